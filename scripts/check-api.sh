#!/usr/bin/env bash
# Fails if the work tree changes a public package in a way that breaks a user of the first
# release. Public packages are all that are not internal, the examples' generated ones too.
set -euo pipefail
cd "$(dirname "$0")/.."

release=e0ab69bfff14f9ac30c53bf2b4f5a0dbf3ff7533
apidiff=golang.org/x/exp/cmd/apidiff@v0.0.0-20261211212107-2c960c75c82f

if ! git cat-file -e "$release^{commit}" 2>/dev/null; then
	echo "The release to compare with, commit ${release:0:7}, is not in this clone." >&2
	echo "If the clone is shallow, run 'git fetch --unshallow' and try again." >&2
	exit 1
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
GOBIN=$work go install "$apidiff"
module=$(go list -m)

mkdir "$work/release"
git archive "$release" | tar -C "$work/release" -xf -
# With -trimpath, the build cache knows the release again in another folder.
(cd "$work/release" && GOFLAGS=-trimpath "$work/apidiff" -m -w "$work/release.api" "$module")

# apidiff succeeds whatever it finds, and names each internal package that it leaves out.
if ! "$work/apidiff" -m -incompatible "$work/release.api" "$module" >"$work/changes" 2>"$work/log"; then
	cat "$work/log" >&2
	exit 1
fi
if [ -s "$work/changes" ]; then
	echo "These changes break users of ${release:0:7}:" >&2
	cat "$work/changes" >&2
	exit 1
fi
echo "ok  compatible with ${release:0:7}"
