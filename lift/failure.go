package lift

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A Failure is a program that has failed a phase, for Language.Recheck to go through again.
type Failure struct {
	Language *Language
	Phase    *Interp
	Program  Term
	// Frame is that of a run of its own, in which the effects are as the phase first had them.
	Frame *Frame
	// Faults starts with the one that ended the phase.
	Faults source.Errors

	hasMore bool
}

// maxFaults bounds the faults that are reported of one program.
const maxFaults = 20

// Add adds a fault, and reports whether there was room for it.
func (f *Failure) Add(fault *source.Error) bool {
	f.hasMore = len(f.Faults) == maxFaults
	if !f.hasMore {
		f.Faults = append(f.Faults, fault)
	}
	return !f.hasMore
}

// Try calls an operation of the runtime, and returns the fault in the program that it panics with,
// if any. A limit that it passes still ends the run.
func (f *Failure) Try(operation func()) (fault *source.Error) {
	defer func() {
		recovered := recover()
		if recovered == nil {
			return
		}
		err := f.Frame.run.explain(recovered)
		if !errors.Is(err, ErrCheck) {
			panic(recovered)
		}
		fault = source.All(err)[0]
	}()
	operation()
	return nil
}

// Note returns a remark about the construct at a site.
func (f *Failure) Note(at Site, message string) source.Note { return f.Frame.run.note(at, message) }

// Brief returns as much of a term as a message shows.
func (f *Failure) Brief(t Term) string { return f.Frame.run.brief(t) }

// Shown returns a term with its type variables as a message shows them.
func (f *Failure) Shown(t Term) Term { return f.Frame.run.shown(t) }

// What follows a fault may never have been meant to be checked, such as a class that inherits from
// itself. So the limits of a recheck are also in proportion to the size of the program.
const (
	leastRecheckSteps   = 1 << 20
	recheckStepsPerByte = 64
	leastRecheckDepth   = 1 << 14
	recheckDepthPerByte = 32
	// recheckTrials is how often a recheck may start again from the binders that it has filled in.
	recheckTrials = 4
)

// withFurtherFaults returns the error of the phase that has just failed, with all that a recheck adds.
func (p *Program[In, Out]) withFurtherFaults(ctx context.Context, err error) error {
	l := p.lang
	first, placed := err.(*source.Error)
	if !placed || first.Cause != ErrCheck || l.Recheck == nil || p.phase == nil {
		return err
	}
	options := p.checking
	options.Input = nil
	options.Output = nil
	options.Steps = min(options.Steps, leastRecheckSteps+recheckStepsPerByte*p.origin.size)
	options.Depth = min(options.Depth, leastRecheckDepth+recheckDepthPerByte*p.origin.size)
	t := &trial{}
	for range recheckTrials {
		failure := &Failure{Language: l, Phase: p.phase, Faults: source.Errors{source.Join(source.Errors{first})}}
		// A limit only cuts the search short.
		_ = l.exec(ctx, p.origin, options, nil, func(f *Frame) {
			defer t.count(f)()
			if slices.ContainsFunc(l.Cons, (*term.Con).InfersBinder) {
				p.syntax = t.start(f, p.syntax)
			}
			p.declareInputs(f)
			failure.Frame = f
			failure.Program = p.syntax
			l.Recheck(failure)
		})
		if t.confirmed() {
			return failure.joined()
		}
	}
	return err
}

// joined returns the first fault, carrying the others in the order of the text.
func (f *Failure) joined() *source.Error {
	slices.SortStableFunc(f.Faults[1:], func(a, b *source.Error) int { return cmp.Compare(a.Pos.Offset, b.Pos.Offset) })
	if f.hasMore {
		f.Faults[len(f.Faults)-1].AddNote(source.Note{Message: fmt.Sprintf("there are more errors than these %d", maxFaults)})
	}
	return source.Join(f.Faults)
}
