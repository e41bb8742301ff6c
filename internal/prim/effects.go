package prim

import (
	"slices"

	"github.com/slift-lang/slift/lift"
)

// A Kind is a kind of effect. A module declares named effects of it, as in
// "effect count : State Int = 0".
type Kind struct {
	Name string

	TakesSort    bool // a declaration gives the sort that Carried stands for
	TakesInitial bool // it gives an initial value, unless it is extern
	MayLast      bool // it may say that backtracking does not undo its writes
	MayBeExtern  bool // it may leave the operations to the embedding program

	Ops []*Func
}

// Handle returns the type, in generated code, whose methods are k's operations.
func (k *Kind) Handle() string { return "lift." + k.Name }

// handle is the set of the types that Handle names.
type handle interface {
	lift.Reader | lift.State | lift.Writer | lift.Scope | lift.Register | lift.Store | lift.Error | lift.Choice | lift.Input | lift.Output | lift.Unifier
}

// Kinds lists the kinds of effect.
var Kinds = []*Kind{ReaderKind, StateKind, WriterKind, ScopeKind, RegisterKind, StoreKind, ErrorKind, ChoiceKind, InputKind, OutputKind, ControlKind, UnifierKind}

// KindNamed returns the kind of effect with a name, or nil.
func KindNamed(name string) *Kind {
	for _, k := range Kinds {
		if k.Name == name {
			return k
		}
	}
	return nil
}

// The kinds of effect.
var (
	ReaderKind   = &Kind{Name: "Reader", TakesSort: true, TakesInitial: true, MayBeExtern: true, Ops: operations(Ask, Local)}
	StateKind    = &Kind{Name: "State", TakesSort: true, TakesInitial: true, MayLast: true, MayBeExtern: true, Ops: operations(Get, Put)}
	WriterKind   = &Kind{Name: "Writer", TakesSort: true, MayLast: true, MayBeExtern: true, Ops: operations(Tell, Listen)}
	ScopeKind    = &Kind{Name: "Scope", TakesSort: true, Ops: operations(Push, Pop, Find, Has)}
	RegisterKind = &Kind{Name: "Register", TakesSort: true, Ops: operations(Claim)}
	StoreKind    = &Kind{Name: "Store", TakesSort: true, MayLast: true, Ops: operations(slices.Concat([]*Func{New, Read, Write}, CollectionOps)...)}
	ErrorKind    = &Kind{Name: "Error", TakesSort: true, Ops: operations(Raise, Catch)}
	ChoiceKind   = &Kind{Name: "Choice", Ops: operations(Fail, Or)}
	InputKind    = &Kind{Name: "Input", Ops: operations(ReadLine)}
	OutputKind   = &Kind{Name: "Output", Ops: operations(Print)}
	ControlKind  = &Kind{Name: "Control", TakesSort: true, Ops: operations(Capture, Resume)}
)

// The operations. Any of an extern effect may fail, whatever its record says.
var (
	Ask   = &Func{Name: "ask", Result: Carried, NeverFails: true, Go: Query0(lift.Reader.Ask)}
	Local = &Func{Name: "local", Params: sorts{Carried, sortA}, Result: sortA, NeverFails: true, Delays: []int{1}}

	Get = &Func{Name: "get", Result: Carried, NeverFails: true, Go: Query0(lift.State.Get)}
	Put = &Func{Name: "put", Params: sorts{Carried}, Result: unit, NeverFails: true, Go: Command1(lift.State.Put)}

	Tell   = &Func{Name: "tell", Params: sorts{Carried}, Result: unit, NeverFails: true, Go: SitedCommand1(lift.Writer.Tell)}
	Listen = &Func{Name: "listen", Params: sorts{sortA}, Result: pairOf(sortA, listOf(Carried)), NeverFails: true, Delays: []int{0}}

	Push = &Func{Name: "push", Params: sorts{id, Carried}, Result: unit, NeverFails: true, Go: Command2(lift.Scope.Push)}
	Pop  = &Func{Name: "pop", Result: unit, NeverFails: true, Go: Command0(lift.Scope.Pop)}
	Find = &Func{Name: "find", Params: sorts{id}, Result: Carried, Fails: true, Go: SitedQuery1(lift.Scope.Find)}
	Has  = &Func{Name: "has", Params: sorts{id}, Result: boolean, NeverFails: true, Go: Query1(lift.Scope.Has)}

	Claim = &Func{Name: "claim", Params: sorts{id, Carried}, Result: Carried, NeverFails: true, Go: SitedQuery2(lift.Register.Claim)}

	New   = &Func{Name: "new", Params: sorts{Carried}, Result: cellOf(Carried), NeverFails: true, Go: SitedQuery1(lift.Store.New)}
	Read  = &Func{Name: "read", Params: sorts{cellOf(Carried)}, Result: Carried, NeverFails: true, Go: Query1(lift.Store.Read)}
	Write = &Func{Name: "write", Params: sorts{cellOf(Carried), Carried}, Result: unit, NeverFails: true, Go: Command2(lift.Store.Write)}

	Raise = &Func{Name: "raise", Params: sorts{Carried}, Result: sortA, Fails: true, Diverges: true, Go: SitedQuery1(lift.Error.Raise)}
	Catch = &Func{Name: "catch", Params: sorts{sortA, sortA}, Result: sortA, NeverFails: true, Delays: []int{0, 1}}

	Fail = &Func{Name: "fail", Result: sortA, Fails: true, Diverges: true, Go: SitedQuery0(lift.Choice.Fail)}
	Or   = &Func{Name: "or", Params: sorts{sortA, sortA}, Result: sortA, NeverFails: true, Delays: []int{0, 1}}

	ReadLine = &Func{Name: "readLine", Result: optionOf(text), Fails: true, Cost: Counted, Go: SitedQuery0(lift.Input.ReadLine)}
	Print    = &Func{Name: "print", Params: sorts{text}, Result: unit, Fails: true, Cost: Counted, Go: SitedCommand1(lift.Output.Print)}

	// These two fail wherever the stack is Go's own.
	Capture = &Func{Name: "capture", Result: pairOf(cellOf(Carried), optionOf(Carried)), Fails: true}
	Resume  = &Func{Name: "resume", Params: sorts{cellOf(Carried), Carried}, Result: sortA, Fails: true}
)

// operations marks records as those of operations, and returns them.
func operations(ops ...*Func) []*Func {
	for _, op := range ops {
		op.Impure = true
	}
	return ops
}
