package model

import (
	"slices"

	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// An Effect is a named instance of a kind of effect.
type Effect struct {
	Decl
	Name    string
	Kind    EffectKind
	Sort    *term.Sort // nil for Choice, Input and Output
	Initial Expr       // of a Reader or a State that is not extern; has no effect
	Lasting bool       // backtracking does not undo its writes
	Extern  bool       // a Reader, State or Writer that the embedding program implements
	Ops     []*Func
}

// An EffectKind is named as the meta-language writes it.
type EffectKind string

// The kinds of effect.
const (
	Reader EffectKind = "Reader"
	State  EffectKind = "State"
	Writer EffectKind = "Writer"
	Scope  EffectKind = "Scope"
	Store  EffectKind = "Store"
	Error  EffectKind = "Error"
	Choice EffectKind = "Choice"
	Input  EffectKind = "Input"
	Output EffectKind = "Output"

	Control EffectKind = "Control"
	Unifier EffectKind = "Unifier"
)

// Prim returns the record of k, or nil if there is no such kind.
func (k EffectKind) Prim() *prim.Kind { return prim.KindNamed(string(k)) }

// An Op is an operation of a kind of effect, named as rules write it.
type Op string

// The operations.
const (
	Ask      Op = "ask"
	Local    Op = "local"
	Get      Op = "get"
	Put      Op = "put"
	Tell     Op = "tell"
	Listen   Op = "listen"
	Push     Op = "push"
	Pop      Op = "pop"
	Find     Op = "find"
	Has      Op = "has"
	New      Op = "new"
	Read     Op = "read"
	Write    Op = "write"
	Raise    Op = "raise"
	Catch    Op = "catch"
	Fail     Op = "fail"
	Or       Op = "or"
	ReadLine Op = "readLine"
	Print    Op = "print"
	Capture  Op = "capture"
	Resume   Op = "resume"
)

// Delays reports whether argument i of the operation is a computation, which is
// a *Delay in a Call. Its sort in Func.Params is that of its result.
func (op Op) Delays(i int) bool {
	for _, kind := range prim.Kinds {
		for _, p := range kind.Ops {
			if p.Name == string(op) {
				return p.Delayed(i)
			}
		}
	}
	return false
}

// DeclareOps gives e the operations of its kind.
func (e *Effect) DeclareOps() {
	for _, p := range e.Kind.Prim().Ops {
		op := &Func{Decl: e.Decl, Name: p.Name, Result: e.specialise(p.Result), Prim: p, Effect: e, Op: Op(p.Name)}
		for _, param := range p.Params {
			op.Params = append(op.Params, e.specialise(param))
		}
		e.Ops = append(e.Ops, op)
	}
}

// Op returns the operation of e that has a record.
func (e *Effect) Op(p *prim.Func) *Func { return e.Ops[slices.Index(e.Kind.Prim().Ops, p)] }

// specialise returns s with e's own sort in place of prim.Carried.
func (e *Effect) specialise(s *term.Sort) *term.Sort {
	if s == prim.Carried {
		return e.Sort
	}
	if len(s.Args) == 0 {
		return s
	}
	args := make([]*term.Sort, len(s.Args))
	for i, arg := range s.Args {
		args[i] = e.specialise(arg)
	}
	return term.SortOf(s.Kind, args...)
}

// Key returns a name for e that no effect of another module has.
func (e *Effect) Key() string { return e.Module.Name + "." + e.Name + " " + string(e.Kind) }
