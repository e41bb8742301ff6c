package notation

import "github.com/slift-lang/slift/lift/term"

// A Spec is what a Grammar is made from.
type Spec struct {
	// Cons are the constructors that programs may write.
	Cons []*term.Con
	// Forms are the notations; the first of a constructor is the one printed.
	// One whose constructor is not in Cons is only printed.
	Forms []Form
}

// A Grammar reads and prints the terms of a language. It is safe for concurrent use.
type Grammar struct{ spec Spec }
