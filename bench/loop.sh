#!/usr/bin/env bash
# The baseline, with no sandbox at all: loop.sh CASES SOURCE
set -euo pipefail
g++ -O2 -o "$2.program" "$2"
for input in "$1"/*.in; do
    "$2.program" <"$input" >"$2.output"
    cmp -s "$2.output" "${input%.in}.out"
done
