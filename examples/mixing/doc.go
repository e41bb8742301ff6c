// Package mixing shows Go that is written by hand beside generated languages: a
// new interpretation, an override, a new construct, and two packages joined. Its
// tests also hold a generated package to what it promises a program that embeds it.
package mixing

//go:generate go run ../../cmd/slift gen --out logic --runtime github.com/slift-lang/slift/lift logic.tr
//go:generate go run ../../cmd/slift gen --out tally --runtime github.com/slift-lang/slift/lift tally.meta
