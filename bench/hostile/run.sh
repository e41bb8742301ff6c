#!/usr/bin/env bash
# Measures the time and memory that hostile programs take within their limits, on Linux. The
# arguments are for slift gen, and FLAGS has those of testdata/main.go:
#
#     FLAGS='-arena -memory 256' hostile/run.sh --stack explicit --heap copying
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

go build -C "$here/../.." -o "$work/slift" ./cmd/slift
cd "$work"
printf 'module hostile\n\ngo 1.24\n' >go.mod
cp "$here"/testdata/*.go .
./slift gen --out language "$@" "$here/testdata/hostile.meta"
go build -trimpath -o hostile .
read -ra flags <<<"${FLAGS:-}"
./hostile "${flags[@]}"
