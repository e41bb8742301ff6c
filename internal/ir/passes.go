package ir

import "github.com/slift-lang/slift/internal/model"

// Options tell what a back end can do.
type Options struct {
	// Suspends says that a run may leave Go's stack at any call and be taken up again,
	// perhaps twice. A term can then not be built before its parts.
	Suspends bool
}

// A Pass rewrites a Program.
type Pass struct {
	Name string
	run  func(*Program)
	// Essential says that no back end can do without it.
	Essential bool
}

// Passes lists the passes in order. Each is in the file of its name.
var Passes = []Pass{
	{Name: "lower", run: (*Program).lower, Essential: true},
	{Name: "untie", run: (*Program).untie},
	{Name: "replace", run: (*Program).replace},
	{Name: "simplify", run: (*Program).simplify},
	{Name: "view", run: (*Program).view},
	{Name: "unroll", run: (*Program).unroll},
	{Name: "probe", run: (*Program).probe},
	{Name: "search", run: (*Program).search},
	{Name: "stage", run: (*Program).stage, Essential: true},
	{Name: "share", run: (*Program).share},
	{Name: "cells", run: (*Program).cells},
	{Name: "curry", run: (*Program).curry},
	{Name: "assemble", run: (*Program).assemble},
	{Name: "complete", run: (*Program).complete},
	{Name: "recall", run: (*Program).recall},
	{Name: "update", run: (*Program).update},
	{Name: "splice", run: (*Program).splice},
	{Name: "gather", run: (*Program).gather},
	{Name: "borrow", run: (*Program).borrow},
	{Name: "inplace", run: (*Program).inplace},
	{Name: "place", run: (*Program).place, Essential: true},
}

// Compile takes a language through all passes.
func Compile(lang *model.Language, options Options) *Program {
	return compile(lang, options, func(Pass) bool { return true })
}

// Literal takes a language through the essential passes alone, so that each step is one
// that its rules have.
func Literal(lang *model.Language) *Program {
	return compile(lang, Options{Suspends: true}, func(pass Pass) bool { return pass.Essential })
}

func compile(lang *model.Language, options Options, wanted func(Pass) bool) *Program {
	p := &Program{
		Lang: lang, Facts: newFacts(lang), options: options,
		Rules: map[*model.Rule]*Proc{}, Initials: map[*model.Effect]*Proc{},
	}
	for _, pass := range Passes {
		if wanted(pass) {
			pass.run(p)
		}
	}
	return p
}

// running returns the Procs that running a program may come to. Only they are worth more code.
func (p *Program) running() []*Proc {
	var procs []*Proc
	for _, proc := range p.Procs() {
		if proc.Running {
			procs = append(procs, proc)
		}
	}
	return procs
}
