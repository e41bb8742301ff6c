package model

import "github.com/slift-lang/slift/lift/term"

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
)

// EffectKinds lists the kinds of effect.
var EffectKinds = []EffectKind{Reader, State, Writer, Scope, Store, Error, Choice, Input, Output, Control}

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
	return op == Local && i == 1 || op == Listen || op == Catch || op == Or
}

// DeclareOps gives e the operations of its kind.
func (e *Effect) DeclareOps() {
	s, unit := e.Sort, term.UnitSort
	op := func(op Op, result *term.Sort, params ...*term.Sort) {
		e.Ops = append(e.Ops, &Func{Decl: e.Decl, Name: string(op), Params: params, Result: result, Effect: e, Op: op})
	}
	switch e.Kind {
	case Reader:
		op(Ask, s)
		op(Local, sortA, s, sortA)
	case State:
		op(Get, s)
		op(Put, unit, s)
	case Writer:
		op(Tell, unit, s)
		op(Listen, term.SortOf(term.TupleKind, sortA, listOf(s)), sortA)
	case Scope:
		op(Push, unit, term.IdSort, s)
		op(Pop, unit)
		op(Find, s, term.IdSort)
		op(Has, term.BoolSort, term.IdSort)
	case Store:
		cell := term.SortOf(term.CellKind, s)
		op(New, cell, s)
		op(Read, s, cell)
		op(Write, unit, cell, s)
	case Error:
		op(Raise, sortA, s)
		op(Catch, sortA, sortA, sortA)
	case Choice:
		op(Fail, sortA)
		op(Or, sortA, sortA, sortA)
	case Input:
		op(ReadLine, optionOf(term.StringSort))
	case Output:
		op(Print, unit, term.StringSort)
	case Control:
		continuation := term.SortOf(term.CellKind, s)
		op(Capture, term.SortOf(term.TupleKind, continuation, optionOf(s)))
		op(Resume, sortA, continuation, s)
	}
}

// Key returns a name for e that no effect of another module has.
func (e *Effect) Key() string { return e.Module.Name + "." + e.Name + " " + string(e.Kind) }
