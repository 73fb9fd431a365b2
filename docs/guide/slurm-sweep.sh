#!/usr/bin/env bash
# Runs one sweep on a Slurm cluster: a private Redis server and the coordinator on this machine, and
# an array of workers. However the sweep ends, the server and the workers end with it.
#
#   bash slurm-sweep.sh --n 1024 --k 1 --exact --checkpoint run.ckpt --out result.json
#
# The arguments are those of "polyevac sweep". The same line carries on from the checkpoint.
set -euo pipefail

HEAD=${HEAD:-$(hostname)} # this machine, as the compute nodes know it
PORT=${PORT:-6390}
BIND=${BIND:-}            # the address to listen on; all of this machine's if empty
TASKS=${TASKS:-125}
CORES=${CORES:-8}         # for each task

fail() {
  echo "slurm-sweep: $1" >&2
  exit "${2:-1}"
}

for tool in polyevac redis-server sbatch scancel; do
  command -v "$tool" >/dev/null || fail "$tool is not on the PATH"
done
[[ " $*" == *" --checkpoint"[\ =]* ]] || fail "give --checkpoint FILE: the server keeps nothing" 2

server= array= sweep=
folder=$(mktemp -d)
clean_up() {
  trap '' INT TERM HUP
  [[ -z $array ]] || scancel "$array" || echo "slurm-sweep: cancel job $array yourself" >&2
  [[ -z $server ]] || { kill "$server" 2>/dev/null && wait "$server"; } || true
  rm -rf "$folder"
}
trap clean_up EXIT

# Each child gets its own process group, so Ctrl-C reaches this script alone, and the server outlives
# the sweep's last save.
set -m

# A new password for each run. It is never on a command line, where others could read it.
POLYEVAC_REDIS_PASSWORD=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
export POLYEVAC_REDIS_PASSWORD
cat >"$folder/redis.conf" <<EOF
port $PORT
${BIND:+bind $BIND}
requirepass $POLYEVAC_REDIS_PASSWORD
save ""
dir "$folder"
EOF
: >"$folder/redis.log"
redis-server "$folder/redis.conf" </dev/null >>"$folder/redis.log" 2>&1 &
server=$!

# Only our own server's log will do: an answer on the port could be a stranger's.
until grep -qi 'ready to accept connections' "$folder/redis.log"; do
  kill -0 "$server" 2>/dev/null ||
    fail "Redis did not start on port $PORT; if that is taken, set PORT. It said:
$(tail -n 3 "$folder/redis.log")"
  sleep 0.1
done

# The idle limit frees the cores even if this machine crashes.
array=$(
  sbatch --parsable --export=ALL --array="1-$TASKS" --cpus-per-task="$CORES" <<EOF
#!/bin/bash
#SBATCH --job-name=polyevac
#SBATCH --mem=2G
#SBATCH --time=12:00:00
#SBATCH --requeue
exec polyevac worker --redis "redis://$HEAD:$PORT" --threads "$CORES" --idle-limit 300
EOF
)
array=${array%%;*}

polyevac sweep "$@" --redis "redis://$HEAD:$PORT" </dev/null &
sweep=$!
trap 'kill -INT "$sweep" 2>/dev/null || true' INT
trap 'kill -TERM "$sweep" 2>/dev/null || true' TERM HUP

# A signal ends the wait before it ends the sweep.
while kill -0 "$sweep" 2>/dev/null; do wait "$sweep" || true; done
wait "$sweep"
