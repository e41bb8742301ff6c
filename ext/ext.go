// Package ext embeds the built-in extensions of STLC, which are written in the
// meta-language.
package ext

import "embed"

// Files holds NAME.meta for each extension.
//
//go:embed *.meta
var Files embed.FS
