package prim

import (
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// UnifierKind is the kind of effect that makes type variables.
var UnifierKind = &Kind{
	Name: "Unifier", TakesSort: true,
	Ops: operations(Fresh, Unify, Unifies, Resolve, Generalise, GeneraliseIf, Instantiate, Freshen),
}

// The operations of a Unifier. Package unifying lowers those that have no Go function. Each that
// takes a type apart fails if it comes upon one that is generalised.
var (
	Fresh        = &Func{Name: "fresh", Result: Carried, NeverFails: true, Go: SitedQuery0(lift.Unifier.Fresh)}
	Unify        = &Func{Name: "unify", Params: sorts{Carried, Carried}, Result: unit, Fails: true}
	Unifies      = &Func{Name: "unifies", Params: sorts{Carried, Carried}, Result: boolean, Fails: true, Cost: Counted, Go: unifies()}
	Resolve      = &Func{Name: "resolve", Params: sorts{sortA}, Result: sortA, NeverFails: true, Cost: Counted}
	Generalise   = &Func{Name: "generalise", Params: sorts{Carried}, Result: Carried, Fails: true, Delays: []int{0}}
	GeneraliseIf = &Func{Name: "generaliseIf", Params: sorts{boolean, Carried}, Result: Carried, Fails: true, Delays: []int{1}}
	Instantiate  = &Func{Name: "instantiate", Params: sorts{Carried}, Result: Carried, NeverFails: true, Cost: Counted, Go: SitedQuery1(lift.Unifier.Instantiate)}
	Freshen      = &Func{Name: "freshen", Params: sorts{Carried}, Result: Carried, NeverFails: true, Cost: Counted, Go: SitedQuery1(lift.Unifier.Freshen)}
)

// What package unifying lowers them to. No rule can write these.
var (
	Begin  = &Func{Name: "begin", Params: sorts{boolean}, Result: integer, NeverFails: true, Impure: true, Go: Query1(lift.Unifier.Begin)}
	End    = &Func{Name: "end", Params: sorts{integer, Carried, boolean}, Result: Carried, Fails: true, Impure: true, Cost: Counted, Go: end()}
	Expose = &Func{Name: "expose", Params: sorts{sortA, integer}, Result: sortA, NeverFails: true, Impure: true, Cost: Counted, Go: Method2((*lift.Frame).Expose)}
)

func unifies() Go {
	return describe(lift.Unifier.Unifies, func(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value {
		return term.Bool(lift.Unifier(effect).Unifies(f, at, args[0], args[1]))
	})
}

func end() Go {
	return describe(lift.Unifier.End, func(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value {
		return lift.Unifier(effect).End(f, at, args[0].Int(), args[1], args[2].Bool())
	})
}
