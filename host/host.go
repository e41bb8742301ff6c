// Package host embeds the built-in host languages, which are written in the
// meta-language: one folder for each, holding a module of the same name.
package host

import "embed"

// Files holds a folder for each host, with its module and those of its parts.
//
//go:embed */*.*
var Files embed.FS
