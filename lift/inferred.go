package lift

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// This file fills and reads the operands that checking infers.

// Inferred returns an inferred operand: t, or a blank for checking to fill if t is zero.
func Inferred(t Term) Term {
	if t.IsZero() {
		return term.Blank()
	}
	return t
}

// Fill gives an inferred operand its value, and returns the empty tuple. A term has
// one place for it, so a rule that checks the term twice must find the same.
func (f *Frame) Fill(at Site, operand, v Term) Term {
	r := f.run
	r.effects++
	if !term.IsBlank(operand) {
		return term.Unit
	}
	v = f.detach(at, f.contents(at, v))
	earlier := r.filled[operand]
	if !earlier.IsZero() && !f.agree(at, earlier, v) {
		// A bare name may be fresh, and then has no text that a program could know.
		if v.Kind() != term.ProgramKind {
			panic(f.Fault(at, "this is checked twice, and something different is inferred for it each time"))
		}
		panic(f.Fault(at, "this stands in two scopes, which give it different types: "+r.brief(earlier)+" and "+r.brief(v)))
	}
	if r.filled == nil {
		r.filled = map[Term]Term{}
	}
	r.filled[operand] = v
	if r.unifier.used {
		r.unifier.filled = append(r.unifier.filled, operand)
	}
	term.Fill(operand, v)
	return term.Unit
}

// mostSpareFilled is the size of the largest map of filled operands that the next run has again.
const mostSpareFilled = 64

func (r *run) forgetFilled() {
	switch {
	case len(r.filled) > mostSpareFilled:
		r.filled = nil
	case len(r.filled) > 0:
		clear(r.filled)
	}
}

// contents returns v with its value for each filled blank that only lists surround. A rule that
// maps over a list has a blank for each element, and fills its own operand with them all.
func (f *Frame) contents(at Site, v Term) Term {
	if !v.Is(term.ConsCon) {
		return f.Content(at, v)
	}
	return v.Map(func(element Term) Term {
		f.work(at, 1)
		return f.contents(at, element)
	})
}

// Content returns what an inferred operand has been filled with, or else the operand.
func (f *Frame) Content(_ Site, operand Term) Term {
	f.run.effects++
	if term.IsBlank(operand) && !operand.Cell().Content.IsZero() {
		return operand.Cell().Content
	}
	return operand
}

// Filled is Content, and ends the run if the operand is still blank.
func (f *Frame) Filled(at Site, operand Term) Term {
	v := f.Content(at, operand)
	if term.IsBlank(v) {
		panic(f.Fault(at, "a rule reads an inferred operand that has not been filled"))
	}
	return v
}

// Settled returns t as its rule should see it: with no blank that the rule would have to
// read, unless the program is being checked. If it cannot, it returns the fault for the rule.
func (f *Frame) Settled(t Term) (settled Term, fault string) {
	if f.run.inferring {
		return t, ""
	}
	settled, unfilled := term.Settle(t)
	if unfilled != nil {
		return t, "checking did not fill the operand " + unfilled.Name + " of " + t.Con().Name
	}
	return settled, ""
}

// A trial checks a program in which checking fills in binders. The rules may substitute under such a
// binder before they come to it. In
//
//	let it = true in with 2 do it + 1
//
// a rule that puts true for "it" cannot tell yet that "with" will bind that name. So a trial starts
// from the names that the one before it found, and they count once it finds the same.
type trial struct {
	binders []Term     // the blanks at binders
	assumed [][]string // their names at the start
	spent   int64      // the steps of all trials so far
	printed bool
}

// Write notes that there was output, which a trial drops.
func (t *trial) Write(text []byte) (int, error) {
	t.printed = true
	return len(text), nil
}

func (t *trial) confirmed() bool {
	return slices.EqualFunc(t.binders, t.assumed, func(blank Term, assumed []string) bool {
		return slices.Equal(writtenNames(blank), assumed)
	})
}

// writtenNames returns the names in a blank that a program could use too. A fresh one is new at
// each trial, and is in nobody's way.
func writtenNames(blank Term) []string {
	content := blank.Cell().Content
	if content.IsZero() {
		return nil
	}
	return slices.DeleteFunc(appendNames(nil, content), func(name string) bool { return NameOf(name) != name })
}

// infer runs the phases that may fill inferred operands.
func (p *Program[In, Out]) infer(ctx context.Context, host Host, phases []*Interp) (err error) {
	if len(phases) > 0 && p.lang.infersBinders() {
		err = p.try(ctx, host, phases)
	} else {
		err = p.passAll(ctx, host, p.checking, phases, true)
	}
	if err != nil || !p.filledOpen {
		return err
	}
	// What the rules substituted did not reach the names that they filled in later. It will when
	// the program runs, so that program is checked too.
	silent := p.checking
	silent.Output = nil
	return p.passAll(ctx, host, silent, phases, true)
}

// filledOpen reports whether the run has filled in a term that uses a name of the program.
func (f *Frame) filledOpen(at Site) bool {
	variable := f.run.lang.Variable
	for _, v := range f.run.filled {
		if variable == nil || v.Kind() == term.ProgramKind && !v.Con().Sort.Equal(variable.Sort) {
			continue
		}
		if slices.ContainsFunc(f.meterAt(at).FreeVariables(v), func(use term.Variable) bool { return use.Con == variable }) {
			return true
		}
	}
	return false
}

// try runs trials until one finds what it assumed.
func (p *Program[In, Out]) try(ctx context.Context, host Host, phases []*Interp) error {
	l := p.lang
	t := &trial{}
	syntax := p.syntax
	output := io.Writer(t)
	for {
		options := p.checking
		options.Output = output
		var err error
		for i := 0; i < len(phases) && err == nil; i++ {
			err = l.exec(ctx, p.origin, options, host, func(f *Frame) {
				defer t.count(f)()
				if i == 0 {
					syntax = t.start(f, syntax)
					p.syntax = syntax
				}
				p.pass(f, phases[i], true)
			})
		}
		switch {
		case err != nil && !errors.Is(err, ErrCheck) || output != t:
			return err
		case !t.confirmed():
		case t.printed && p.checking.Output != nil:
			output = p.checking.Output
		default:
			return err
		}
	}
}

// start returns the program for the next trial.
func (t *trial) start(f *Frame, program Term) Term {
	at := SiteOn(program.Spot())
	f.work(at, int(f.run.origin.size)*itemsPerStep)
	program, t.binders = f.meterAt(at).Reblank(program)
	t.assumed = t.assumed[:0]
	for _, blank := range t.binders {
		t.assumed = append(t.assumed, writtenNames(blank))
	}
	return program
}

// count lets a run start with the steps that are spent, and returns the function that adds its own.
func (t *trial) count(f *Frame) func() {
	r := f.run
	r.steps -= t.spent
	return func() { t.spent = r.options.Steps - r.steps - r.fuel }
}
