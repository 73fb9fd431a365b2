#!/usr/bin/env bash
# Tests what the proofs do not: that true certificates pass, and that the driver reads and refuses
# as it should. It needs Coq, and a built package (npm run build).
set -euo pipefail
cd "$(dirname "$0")/.."
proof/build.sh
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
failures=0

# expect CODES PATTERN COMMAND…
expect() {
  local codes=$1 pattern=$2 code=0 output
  shift 2
  output=$("$@" 2>&1) || code=$?
  if [[ $code != [$codes] || $output != *$pattern* ]]; then
    echo "FAILED: $* gave $code: $output"
    failures=$((failures + 1))
  fi
}
with_hints() { proof/build/checker "$1" <"$2"; }

formats=test/fixtures/formats
# 2.1402687 + 1 + 2π/21 and 2.7771223 + 1 + 2π/14
expect 0 '7-gon costs at least 2.140268700, and the disk at least 3.439468000' proof/check.sh $formats/certificate-2.json
expect 0 'w = 3/10*2.777122300, and the disk at least 4.225921250' proof/check.sh $formats/certificate-2-weighted.json
expect 0 proved proof/check.sh $formats/certificate-2-split.json
expect 2 'not a file' proof/check.sh "$scratch/missing.json"
gzip <$formats/certificate-2.json | head -c -4 >"$scratch/cut.json.gz"
expect 1 'unexpected end' proof/check.sh "$scratch/cut.json.gz"

# Each invalid certificate gets its own hints, and those of the certificate that most were made from.
node proof/build/hints.mjs <$formats/certificate-2.json >"$scratch/honest"
for file in test/fixtures/invalid-certificates/*; do
  expect 13 '@(refused|not covered): ' proof/check.sh "$file"
  expect 13 '@(refused|not covered): ' with_hints "$scratch/honest" "$file"
done
expect 1 'hints do not fit' with_hints /dev/null $formats/certificate-2.json
head -1 "$scratch/honest" >"$scratch/no-moves"
expect 1 'not refuted' with_hints "$scratch/no-moves" $formats/certificate-2.json

# Each optimum is proved, and refused once it is raised by a millionth.
while read -r problem; do
  # shellcheck disable=SC2086
  node dist/cli/main.js sweep --exact $problem --threads 1 --certificate "$scratch/true.json" >/dev/null 2>&1 </dev/null
  expect 0 proved proof/check.sh "$scratch/true.json"
  node -e 'const c = require(process.argv[1]); c.lower += 1e-6; console.log(JSON.stringify(c))' \
    "$scratch/true.json" >"$scratch/false.json"
  expect 1 'not refuted' proof/check.sh "$scratch/false.json"
  rm "$scratch/true.json"
done <<'PROBLEMS'
--n 3 --k 1
--n 24 --k 1
--n 20 --k 3
--n 12 --k 1 --w 0.05
--n 12 --k 1 --w 1
--n 12 --k 2 --evacuate 3
--n 9 --k 2 --evacuate 2
--n 10 --speeds 1,1.3 --evacuate 2 --start 0,0
--n 9 --speeds 0.7,1,1
--n 9 --speeds 1.5,1 --w 0.4 --start 0,0
PROBLEMS

echo "$failures failed"
[ $failures = 0 ]
