package lift

import "embed"

// Sources holds the runtime's own files, which slift copies beside a package
// that it generates. The copy is without this file.
//
//go:embed *.go builtin/*.go command/*.go env/*.go heap/*.go internal/*/*.go machine/*.go notation/*.go recheck/*.go schema/*.go source/*.go term/*.go
var Sources embed.FS
