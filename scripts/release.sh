#!/usr/bin/env bash
# Builds the release archives and their checksums: release.sh VERSION [DIR].
set -euo pipefail
version=${1:?usage: release.sh VERSION [DIR]}
mkdir -p "${2:-dist}"
out=$(cd "${2:-dist}" && pwd)
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for target in linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64; do
	os=${target%/*} arch=${target#*/}
	name=slift_${version}_${os}_$arch
	mkdir "$work/$name"
	CGO_ENABLED=0 GOOS=$os GOARCH=$arch go build -trimpath -ldflags "-s -w -X main.version=$version" -o "$work/$name/" ./cmd/slift
	git ls-files -z README.md docs editors examples | grep -zv '\.go$' | tar --null -T - -cf - | tar -C "$work/$name" -xf -
	if [ "$os" = windows ]; then
		rm -f "$out/$name.zip"
		(cd "$work" && zip -qr "$out/$name.zip" "$name")
	else
		tar -C "$work" -czf "$out/$name.tar.gz" "$name"
	fi
	echo "$name"
done
cd "$out"
shasum -a 256 "slift_${version}"_* >SHA256SUMS
