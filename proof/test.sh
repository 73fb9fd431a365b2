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
with_hints() { proof/build/checker "$2" <"$1"; }

formats=test/fixtures/formats
# 2.1402687 + 1 + 2π/21 and 2.7771223 + 1 + 2π/14
expect 0 'servants = 2, speeds = (1, 1, 1), goal = LastOf 1
  lower_bound agents Anywhere (polygon 7) 2.1402687
  lower_bound agents AtCentre circle 3.439468000341' proof/check.sh $formats/certificate-2.json
gzip <$formats/certificate-2-weighted.json >"$scratch/weighted.json.gz"
expect 0 'Mean 0.3*) 2.7771223*circle 4.225921250512' proof/check.sh "$scratch/weighted.json.gz"
expect 0 proved proof/check.sh $formats/certificate-2-split.json
# 2.6 + 1 + 2π/72
expect 0 'polygon 24) 2.6*circle 3.687266462599' proof/check.sh $formats/certificate-3.json
expect 1 'only formats' proof/check.sh $formats/certificate-1.json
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
head -c $(($(wc -c <"$scratch/honest") / 2)) "$scratch/honest" >"$scratch/half"
expect 1 'not refuted' with_hints "$scratch/half" $formats/certificate-2.json

certify() {
  rm -f "$scratch/true.json"
  node dist/cli/main.js sweep "$@" --threads 1 --certificate "$scratch/true.json" >/dev/null 2>&1 </dev/null
}

# True certificates of problems that the theorems do not cover.
certify --n 6 --k 1
expect 3 'the LP' proof/check.sh "$scratch/true.json"
certify --n 6 --k 1 --exact --start 0.5,0
expect 3 'a start other' proof/check.sh "$scratch/true.json"
echo '[[0, 0], [2, 0], [2, 1], [0, 1]]' >"$scratch/targets.json"
certify --targets "$scratch/targets.json" --k 1 --exact
expect 3 'targets other' proof/check.sh "$scratch/true.json"

# Each optimum is proved, and refused once it is raised by a millionth.
while read -r problem; do
  # shellcheck disable=SC2086
  certify --exact $problem
  expect 0 proved proof/check.sh "$scratch/true.json"
  node -e 'const c = require(process.argv[1]); c.lower *= 1 + 1e-6; console.log(JSON.stringify(c))' \
    "$scratch/true.json" >"$scratch/false.json"
  expect 1 'not refuted' proof/check.sh "$scratch/false.json"
done <<'PROBLEMS'
--n 3 --k 1
--n 24 --k 1
--n 20 --k 3
--n 12 --k 1 --w 0.05
--n 12 --k 1 --w 1
--n 9 --k 1 --w 1e-12
--n 9 --k 1 --w 1/3
--n 12 --k 6
--n 12 --k 2 --evacuate 3
--n 9 --k 2 --evacuate 2
--n 10 --speeds 1,1.3 --evacuate 2 --start 0,0
--n 9 --speeds 0.7,1,1
--n 7 --speeds 0.001,1000 --evacuate 2
--n 9 --speeds 1.5,1 --w 0.4 --start 0,0
PROBLEMS

# The same where witnesses are replaced, and the bound is raised past the best strategy's cost.
while read -r problem; do
  # shellcheck disable=SC2086
  node dist/cli/main.js disk $problem --threads 1 --certificate "$scratch/true.json" >/dev/null 2>&1 </dev/null
  expect 0 proved proof/check.sh "$scratch/true.json"
  node -e 'const c = require(process.argv[1]); c.lower += 0.05; console.log(JSON.stringify(c))' \
    "$scratch/true.json" >"$scratch/false.json"
  expect 1 'not refuted' proof/check.sh "$scratch/false.json"
  rm "$scratch/true.json"
done <<'PROBLEMS'
--k 1 --at-least 4.79
--k 4 --at-least 3.06
--k 1 --w 0.2 --at-least 4.53
--k 2 --evacuate 3 --at-least 4.2
--speeds 1,2 --evacuate 2 --at-least 3.4
PROBLEMS

echo "$failures failed"
[ $failures = 0 ]
