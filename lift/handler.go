package lift

import (
	"cmp"

	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// This file raises and handles. What is raised travels in one of two ways: as the
// zero Term, which Compiled rules pass outward, or as a panic, which crosses any
// code but costs a hundred times as much. Every handler stops both.

// Unwind raises v. It returns the zero Term, which the caller must return.
func (e Error) Unwind(f *Frame, at Site, v Term) Term { return f.raise(e.index, at, v) }

// Unwind fails. It returns the zero Term, which the caller must return.
func (c Choice) Unwind(f *Frame, at Site) Term { return f.raise(c.index, at, Term{}) }

// Guard runs body, and returns its result; or a Term that is Caught, if body raised
// e; or the zero Term, while the run unwinds for another reason. After a
// suspension, the frame that the caller suspends is resumed with the same outcome.
func (e Error) Guard(f *Frame, body func() Term) Term {
	return f.guard(f.run.openHandler(e.index, false), body)
}

// Guard runs body as Error.Guard does, and undoes its writes if it fails.
func (c Choice) Guard(f *Frame, body func() Term) Term {
	return f.guard(f.run.openHandler(c.index, true), body)
}

var caughtCon = term.Declare(&term.Con{Name: "caught"})

// Caught reports whether v, a result of Guard, says that its effect was raised.
func (f *Frame) Caught(v Term) bool { return v == caughtCon.Constant() }

// Raised returns the value that Guard has just caught.
func (f *Frame) Raised() Term { return f.run.raised }

// Raise returns the fault that unwinds to the nearest Catch or Guard of e.
func (e Error) Raise(f *Frame, at Site, v Term) Fault {
	f.spend(at, panicEffort)
	f.run.thrownIn = f
	return f.run.throw(e.index, at, v)
}

// Fail returns the fault that unwinds to the nearest Try or Guard of c.
func (c Choice) Fail(f *Frame, at Site) Fault { return Error(c).Raise(f, at, Term{}) }

// Catch runs body. It returns its result and true, or what it raised and false.
func (e Error) Catch(f *Frame, body func() Term) (Term, bool) {
	return f.protect(f.run.openHandler(e.index, false), body)
}

// Try runs body. It returns its result and true, or undoes its writes and
// returns false if it fails.
func (c Choice) Try(f *Frame, body func() Term) (v Term, ok bool) {
	return f.protect(f.run.openHandler(c.index, true), body)
}

func (r *run) throw(effect int32, at Site, v Term) Fault {
	r.effects++
	r.signal = raising
	r.thrown = effect
	r.thrownAt = at
	r.raised = v
	return unwinding{}
}

func (f *Frame) raise(effect int32, at Site, v Term) Term {
	r := f.run
	if r.foreign {
		panic(Error{index: effect}.Raise(f, at, v))
	}
	r.throw(effect, at, v)
	return Term{}
}

// A handler is what a catch or an or notes when it starts. It has only the heights
// of two stacks, so a handler of another effect can be passed without any work.
type handler struct {
	effect  int32
	undoes  bool // it has opened a choice
	nested  int32
	choices int32 // those outside it
}

func (r *run) openHandler(effect int32, undoes bool) handler {
	h := handler{effect, undoes, int32(len(r.nested)), int32(len(r.choices))}
	if undoes {
		r.openChoice()
	}
	return h
}

// closeHandler ends a handler whose body gave v, or raised something if v is zero.
// It returns what Guard does.
func (r *run) closeHandler(h handler, v Term) Term {
	if v.IsZero() {
		if r.thrown != h.effect {
			return v
		}
		v = caughtCon.Constant()
		r.signal = noSignal
		r.thrown = 0
		r.thrownIn = nil
		r.unwound = r.unwound[:0]
		r.rewind(int(h.nested))
		if h.undoes {
			r.undo(r.choices[h.choices].number)
		}
	}
	r.closeChoices(int(h.choices))
	return v
}

func (f *Frame) guard(h handler, body func() Term) (v Term) {
	r := f.run
	depth := f.depth
	outer := r.bounds
	r.overhead.guards++
	defer func() {
		r.overhead.guards--
		// Any other panic passes by, without the cost of raising it again.
		if r.thrown == h.effect {
			_ = recover()
			f.abandonCallees(cmp.Or(r.thrownIn, f))
			f.depth = depth
			r.setBounds(outer)
			v = r.closeHandler(h, Term{})
		}
	}()
	v = body()
	f.depth = depth
	if v.IsZero() && r.signal != raising {
		return f.Suspend(handlerResumer{}, int(h.effect), 0, h.state())
	}
	return r.closeHandler(h, v)
}

// protect guards body for a caller that cannot pass the zero Term on.
func (f *Frame) protect(h handler, body func() Term) (Term, bool) {
	r := f.run
	outer := f.stiffen()
	v := f.guard(h, body)
	r.setBounds(outer)
	if f.Caught(v) {
		return r.raised, false
	}
	return r.result(v), true
}

// A handlerState is a handler without its effect, in one number. From the low end:
// whether it undoes; its choices in 31 bits; and its nested.
type handlerState int64

func (h handler) state() Term {
	state := handlerState(h.nested)<<32 | handlerState(h.choices)<<1
	if h.undoes {
		state |= 1
	}
	return term.Int(int64(state))
}

func (s handlerState) handler(effect int32) handler {
	return handler{effect: effect, undoes: s&1 != 0, nested: int32(s >> 32), choices: int32(uint32(s) >> 1)}
}

// A handlerResumer is a Guard on the explicit stack. Its point is the effect.
type handlerResumer struct{ link.Handler }

func (handlerResumer) Resume(f *Frame, effect int, saved []Term, result Term) Term {
	return f.run.closeHandler(handlerState(saved[0].Int()).handler(int32(effect)), result)
}

// uncaught returns the error of an effect that nothing handled.
func (r *run) uncaught() fault {
	switch v := r.raised; {
	case v.IsZero():
		return r.errorf(r.thrownAt, r.cause, "the program failed, and no alternative is left")
	case v.Kind() == term.TupleKind && len(v.Args()) == 0:
		return r.errorf(r.thrownAt, r.cause, "this raises an exception, and nothing catches it")
	case v.Kind() == term.StringKind:
		return r.errorf(r.thrownAt, r.cause, "%s", v.Text())
	}
	return r.errorf(r.thrownAt, r.cause, "%s", r.brief(r.raised))
}
