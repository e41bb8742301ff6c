package script

//go:generate go tool slift gen --out . --runtime github.com/slift-lang/slift/lift
