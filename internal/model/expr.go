package model

import (
	"slices"
	"strings"
	"sync"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// An Expr is a rule body, a pattern or a term. Operands are evaluated from left
// to right. A pattern is made of Ref, Lit and Build alone; each of its Refs
// binds a variable, and none of its constructors is an abbreviation.
// Expressions are not changed once built, and may be shared.
type Expr interface{ Position() source.Pos }

// At is the position of an expression; a derived one may have none.
type At struct{ Pos source.Pos }

// Position returns where the expression was written.
func (a At) Position() source.Pos { return a.Pos }

// A Var is a variable of the meta-language. Its identity is its address: the
// name is only a hint for printing. A wildcard is a variable that is never used.
type Var struct {
	Name string
	Sort *term.Sort
	// Fresh marks an @name: an Id that no pattern binds, new at each use of the clause.
	Fresh bool
}

// A Ref uses a variable, or in a pattern binds it.
type Ref struct {
	At
	Var *Var
}

// A Lit is a constant of a base sort.
type Lit struct {
	At
	Value term.Value
	Sort  *term.Sort
	// Implicit marks a name that a translation rule shares with programs.
	Implicit bool
}

// A Build applies a constructor, a language's own or that of a container.
type Build struct {
	At
	Con  *Con
	Args []Expr
}

// A Call applies a meta-function, an operator or an operation of an effect.
type Call struct {
	At
	Func *Func
	Args []Expr
}

// An Apply applies an interpretation to a term and any extra operands.
type Apply struct {
	At
	Interp *Interp
	Args   []Expr
}

// A Subst is Body[Value/Name]. If Many, Value and Name are lists of one length.
type Subst struct {
	At
	Body, Value, Name Expr
	Many              bool
}

// A Match takes the first branch that fits its subject, and fails if none does.
// "let p = a; b" is a Match with one branch and no guard.
type Match struct {
	At
	Subject  Expr
	Branches []Branch
}

// A Branch is one case of a Match.
type Branch struct {
	Pattern Expr
	Guard   Expr // may be nil; has no effect
	Body    Expr
	// Fallback marks a last branch that only gives the failure of the others a message,
	// as else does. Its pattern is a variable, and its body ends in an error.
	Fallback bool
}

// A Delay is an argument that an operation runs when it chooses. A handler has
// a Param, which is the error.
type Delay struct {
	At
	Param *Var
	Body  Expr
}

// A Typeof is the type of a term, on the right of a translation rule. The
// translate package replaces it with an inferred operand. With a nil Term it
// holds the place of an inferred operand that the rule leaves out.
type Typeof struct {
	At
	Term Expr
	// Early says that it is found before the right-hand side binds any name, and not at the
	// construct that it stands in.
	Early bool
	// Elements is nil unless it stands for a list.
	Elements *Elements
}

// The constructors of lists and options.
var (
	Nil  = &Con{Con: term.NilCon}
	Cons = &Con{Con: term.ConsCon}
	None = &Con{Con: term.NoneCon}
	Some = &Con{Con: term.SomeCon}
)

var tupleCons sync.Map

// TupleCon returns the constructor of tuples of n values.
func TupleCon(n int) *Con {
	c, known := tupleCons.Load(n)
	if !known {
		c, _ = tupleCons.LoadOrStore(n, &Con{Con: term.TupleCon(n)})
	}
	return c.(*Con)
}

// Container reports whether c builds a list, a tuple or an option.
func (c *Con) Container() bool { return c.Sort.Kind != term.ProgramKind }

// Use returns a reference to v.
func Use(v *Var) *Ref { return &Ref{Var: v} }

// Let returns "let pattern = subject; body".
func Let(pattern, subject, body Expr) *Match {
	return &Match{Subject: subject, Branches: []Branch{{Pattern: pattern, Body: body}}}
}

// VarOf returns the variable that e is, or nil.
func VarOf(e Expr) *Var {
	if r, ok := e.(*Ref); ok {
		return r.Var
	}
	return nil
}

// Children returns the expressions directly within e, without its patterns.
func Children(e Expr) []Expr {
	switch e := e.(type) {
	case *Build:
		return e.Args
	case *Call:
		return e.Args
	case *Apply:
		return e.Args
	case *Subst:
		return []Expr{e.Body, e.Value, e.Name}
	case *Delay:
		return []Expr{e.Body}
	case *Typeof:
		return []Expr{e.Term}
	case *Each:
		return e.children()
	case *Match:
		children := append(make([]Expr, 0, 1+len(e.Branches)), e.Subject)
		for _, b := range e.Branches {
			if b.Guard != nil {
				children = append(children, b.Guard)
			}
			children = append(children, b.Body)
		}
		return children
	}
	return nil
}

// Walk visits e and, while visit returns true, the expressions within it.
func Walk(e Expr, visit func(Expr) bool) {
	if e == nil || !visit(e) {
		return
	}
	// Loading a language is mostly walks, so the commonest lists of children are not made.
	switch e := e.(type) {
	case *Ref:
	case *Match:
		Walk(e.Subject, visit)
		for i := range e.Branches {
			Walk(e.Branches[i].Guard, visit)
			Walk(e.Branches[i].Body, visit)
		}
	default:
		for _, child := range Children(e) {
			Walk(child, visit)
		}
	}
}

// Contains reports whether test accepts e or an expression within it.
func Contains(e Expr, test func(Expr) bool) (found bool) {
	Walk(e, func(e Expr) bool {
		found = found || test(e)
		return !found
	})
	return found
}

// Heads returns each branch of m as a clause without a body, to ask what they cover.
func (m *Match) Heads() []*Clause {
	var heads []*Clause
	for _, b := range m.Branches {
		heads = append(heads, &Clause{Patterns: []Expr{b.Pattern}, Guard: b.Guard})
	}
	return heads
}

// Rewrite returns a copy of e with f applied to each of its Children.
func Rewrite(e Expr, f func(Expr) Expr) Expr {
	all := func(args []Expr) []Expr {
		mapped := make([]Expr, len(args))
		for i, a := range args {
			mapped[i] = f(a)
		}
		return mapped
	}
	switch e := e.(type) {
	case *Build:
		return &Build{e.At, e.Con, all(e.Args)}
	case *Call:
		return &Call{e.At, e.Func, all(e.Args)}
	case *Apply:
		return &Apply{e.At, e.Interp, all(e.Args)}
	case *Subst:
		return &Subst{e.At, f(e.Body), f(e.Value), f(e.Name), e.Many}
	case *Delay:
		return &Delay{e.At, e.Param, f(e.Body)}
	case *Typeof:
		return &Typeof{e.At, f(e.Term), e.Early, e.Elements}
	case *Each:
		return e.rewrite(f)
	case *Match:
		m := &Match{e.At, f(e.Subject), slices.Clone(e.Branches)}
		for i := range m.Branches {
			b := &m.Branches[i]
			if b.Guard != nil {
				b.Guard = f(b.Guard)
			}
			b.Body = f(b.Body)
		}
		return m
	}
	return e
}

// Vars returns the variables that occur in the expressions, in order of first
// use. For patterns they are the variables bound.
func Vars(exprs ...Expr) []*Var {
	var vars []*Var
	seen := map[*Var]bool{}
	for _, e := range exprs {
		Walk(e, func(e Expr) bool {
			if v := VarOf(e); v != nil && !seen[v] {
				seen[v] = true
				vars = append(vars, v)
			}
			return true
		})
	}
	return vars
}

// Replace returns e with expressions for some of its free variables.
func Replace(e Expr, with map[*Var]Expr) Expr {
	if r, ok := with[VarOf(e)]; ok {
		return r
	}
	return Rewrite(e, func(child Expr) Expr { return Replace(child, with) })
}

// Same reports whether a and b are the same expression. One that binds a
// variable is the same only as itself.
func Same(a, b Expr) bool {
	if a == b {
		return true
	}
	heads := false
	switch a := a.(type) {
	case *Ref:
		return a.Var == VarOf(b)
	case *Lit:
		b, ok := b.(*Lit)
		return ok && term.Equal(a.Value, b.Value)
	case *Build:
		b, ok := b.(*Build)
		heads = ok && a.Con == b.Con
	case *Call:
		b, ok := b.(*Call)
		heads = ok && a.Func == b.Func
	case *Apply:
		b, ok := b.(*Apply)
		heads = ok && a.Interp == b.Interp
	case *Subst:
		_, heads = b.(*Subst)
	case *Typeof:
		b, ok := b.(*Typeof)
		heads = ok && a.Early == b.Early
	}
	return heads && slices.EqualFunc(Children(a), Children(b), Same)
}

// PrivateName returns x if e is what @x became in an abbreviation: a name that no
// program can write. Otherwise it returns "".
func PrivateName(e Expr) string {
	if lit, ok := e.(*Lit); ok && lit.Sort.Kind == term.IdKind {
		if name, _, private := strings.Cut(lit.Value.Text(), "#"); private {
			return name
		}
	}
	return ""
}
