// Package ext embeds the built-in extensions of STLC, which are written in the
// meta-language.
package ext

import "embed"

// Files holds NAME.meta or NAME.tr for each extension. The parts of a large one share a folder.
//
//go:embed *
var Files embed.FS
