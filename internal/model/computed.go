package model

import "github.com/slift-lang/slift/lift/term"

// A Computed is an operand that programs do not write. It gets its value before they are checked.
type Computed struct {
	Operand int
	// Implicit is an implicit name, or a variable of one. If it is nil, Func computes the
	// operand from all those before it.
	Implicit Expr
	Func     *Func
}

// ImplicitName returns an implicit name as a constant.
func ImplicitName(at At, name string) *Lit {
	return &Lit{At: at, Value: term.Text(name), Sort: term.IdSort, Implicit: true}
}

// Name returns the implicit name that c is or uses, or "".
func (c Computed) Name() string {
	switch e := c.Implicit.(type) {
	case *Lit:
		return e.Value.Text()
	case *Build:
		return e.Args[0].(*Lit).Value.Text()
	}
	return ""
}

// Constant returns Implicit as a term, which is zero if there is none.
func (c Computed) Constant() term.Value {
	switch e := c.Implicit.(type) {
	case *Lit:
		return e.Value
	case *Build:
		return e.Con.OfText(c.Name())
	}
	return term.Value{}
}

// Expr returns the value of c at a place, in a term that has the given operands before it.
func (c Computed) Expr(at At, before []Expr) Expr {
	if c.Func != nil {
		return &Call{At: at, Func: c.Func, Args: before}
	}
	name := ImplicitName(at, c.Name())
	use, isUse := c.Implicit.(*Build)
	if isUse {
		return &Build{At: at, Con: use.Con, Args: []Expr{name}}
	}
	return name
}
