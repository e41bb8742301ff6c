#!/usr/bin/env bash
# Installs slift from a clone and from a release archive, and has each do its main
# job away from the checkout: try-install.sh ARCHIVE.
set -euo pipefail
archive=${1:?usage: try-install.sh ARCHIVE}
repo=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git clone -q "file://$repo" "$work/clone"
(cd "$work/clone" && GOBIN=$work/installed go install ./cmd/slift)
rm -rf "$work/clone"
mkdir "$work/unpacked"
tar -C "$work/unpacked" --strip-components 1 -xzf "$archive"

for from in installed unpacked; do
	mkdir "$work/my язык $from"
	cd "$work/my язык $from"
	cp "$work/unpacked/examples/bool/bool.tr" .
	"$work/$from/slift" derive bool.tr | grep -F 'E(And e1 e2)' >/dev/null
	"$work/$from/slift" gen --out pkg --main
	answer=$(cd pkg && GOPROXY=off go run ./cmd/bool -e 'half-adder true true')
	[ "$answer" = '(false, true) : bool * bool' ]
	echo "ok  $from"
done
