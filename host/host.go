// Package host embeds the built-in host languages, which are written in the
// meta-language: one folder for each, holding a module of the same name.
package host

import "embed"

// Files holds NAME/NAME.meta for each host.
//
//go:embed */*.meta
var Files embed.FS
