package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// maxSpine is how many arguments a curried function can take at once.
const maxSpine = 6

// call enters a function. A backtrace shows the call as written, which may be a part of the construct at the site.
func (f *Frame) call(at, written Site, u *unit, v Term, args []Term) Term {
	g := f.callee(at, u, v)
	g.calls.note(written, u)
	for i, arg := range args {
		g.slots[u.first+i] = arg
	}
	return g.enter(at)
}

// An application is a function with arguments for one call after another.
type application struct {
	entry *Entry
	at    Site
	head  Code
	args  []Code
	// blamed[i] is the site of what is applied to args[i].
	blamed []Site
	height int // the slots in scope

	// Copies of the head and the first arguments, which save a call some loads.
	fn   code
	near [3]code
}

// Apply returns the code of a construct c whose rule evaluates fn to a value of
// e's constructor, evaluates arg, and enters the one with the other. Evaluating
// that constructor must do nothing. If fn is of c too, a function that is ready
// for several arguments gets them at once.
func (s Stage) Apply(e *Entry, c *term.Con, fn, arg Term) Code {
	args := []Term{arg}
	blamed := []Site{s.site.On(fn)}
	for len(args) < maxSpine && fn.Is(c) && !fn.Suspended() {
		args = append(args, fn.Field(1))
		fn = fn.Field(0)
		blamed = append(blamed, s.site.On(fn))
	}
	slices.Reverse(args)
	slices.Reverse(blamed)
	a := &application{entry: e, at: s.site, head: s.Operand(e.Interp, fn), blamed: blamed, height: s.Next()}
	for _, arg := range args {
		a.args = append(a.args, s.Operand(e.Interp, arg))
	}
	if d := s.frame.run.driver; d != nil && d.mode.NewHeap != nil && !s.site.tail() {
		return Func(collecting(a.code()))
	}
	return Func(a.looping(a.code()))
}

// collecting returns code that has a safepoint after a call, as enter does.
//
//go:noinline
func collecting(call func(*Frame) Term) func(*Frame) Term {
	return func(f *Frame) Term {
		v := call(f)
		if f.run.interrupted {
			return f.returning(v)
		}
		return v
	}
}

// known returns the result of c if it is in a slot, or is a thunk that has its value.
func (c *code) known(f *Frame) (v Term) {
	if c.kind == thunkCode {
		v = *term.CapturedOf(f.slots[c.slot], link.ThunkValue)
	} else if c.run == nil {
		v = f.slots[c.slot]
	}
	return v
}

// code returns the application as one Go function.
func (a *application) code() func(*Frame) Term {
	if len(a.args) > len(a.near) {
		return func(f *Frame) Term { return a.stepwise(f, 0, a.head.Run(f), nil) }
	}
	a.fn = *a.head.c
	for i, arg := range a.args {
		a.near[i] = *arg.c
	}
	switch len(a.args) {
	case 1:
		return callOfFew[[1]Term](a)
	case 2:
		return callOfFew[[2]Term](a)
	}
	return callOfFew[[3]Term](a)
}

// callOfFew is the code of an application with as many arguments as the array type has elements.
// A call is the commonest thing that a program does, so it has no loop and no call of enter, and Go
// compiles it for each number. If Go inlined this function, it would inline nothing in the copy.
//
//go:noinline
func callOfFew[Args [1]Term | [2]Term | [3]Term](a *application) func(*Frame) Term {
	return func(f *Frame) Term {
		var args Args
		count := len(args)
		v := a.fn.known(f)
		if v.IsZero() {
			v = a.fn.run(f)
			if v.IsZero() {
				return a.await(f, Term{}, Term{}, Term{})
			}
		}
		// In a recursion this frame has the unit, which saves a chain of loads.
		u := f.unit
		if f.closure != v || u.spine != count {
			u = nil
			if v.Suspended() {
				u = templateOf(v).curried[count-1].Load()
			}
		}
		if u == nil || u.entry != a.entry {
			return a.stepwise(f, 0, v, nil)
		}
		var y, z Term
		x := Code{&a.near[0]}.Run(f)
		if x.IsZero() {
			return a.await(f, v, Term{}, Term{})
		}
		if count > 1 {
			y = Code{&a.near[1]}.Run(f)
			if y.IsZero() {
				return a.await(f, v, x, Term{})
			}
			if count > 2 {
				z = Code{&a.near[2]}.Run(f)
				if z.IsZero() {
					return a.await(f, v, x, y)
				}
			}
		}
		// This is callee, for a frame that has all in place, and then enter, but for its safepoint.
		at := a.at
		if at.tail() {
			if f.closure != v || f.unit != u {
				f.callee(at, u, v)
			} else {
				f.Step(at)
				f.jumped = true
			}
			f.calls.note(a.at, u)
			f.setArguments(u.first, count, x, y, z)
			return Term{}
		}
		g := f.next
		if g == nil || g.closure != v || g.unit != u {
			g = f.callee(at, u, v)
		} else {
			g.depth = f.depth + at.depth()
			f.Step(at)
		}
		g.calls.begin(a.at, u)
		g.setArguments(u.first, count, x, y, z)
		if g.depth > g.run.mark {
			return g.enterSlowly(a.at)
		}
		v = u.run(g)
		if v.IsZero() {
			v = g.trampoline()
		}
		g.calls = calls{}
		return v
	}
}

// setArguments fills the slots from first on with so many of three arguments.
func (f *Frame) setArguments(first, count int, x, y, z Term) {
	slots := f.slots
	slots[first] = x
	if count > 1 {
		slots[first+1] = y
		if count > 2 {
			slots[first+2] = z
		}
	}
}

// await suspends an application that has made no call yet. It has the function and the
// arguments up to the first that is zero. They are no slice, which would make the frame
// of the fast path larger.
//
//go:noinline
func (a *application) await(f *Frame, fn, x, y Term) Term {
	saved := []Term{fn, x, y, {}}
	return f.Suspend(a, 0, a.height, saved[:slices.Index(saved, Term{})]...)
}

// Resume goes on after done arguments have been passed. What is saved is the
// function and the next arguments so far, or nothing if the function is awaited.
func (a *application) Resume(f *Frame, done int, saved []Term, result Term) Term {
	if len(saved) == 0 {
		return a.stepwise(f, done, result, nil)
	}
	var ready [maxSpine]Term
	return a.stepwise(f, done, saved[0], append(append(ready[:0], saved[1:]...), result))
}

// stepwise applies v to as many arguments as it is ready for, and so on. It starts
// after done of them, and has the values of the next few already.
func (a *application) stepwise(f *Frame, done int, v Term, ready []Term) Term {
	e := a.entry
	for done < len(a.args) {
		if v.IsZero() {
			return f.Suspend(a, done, a.height)
		}
		if !v.Is(e.Con) {
			panic(f.Stuck(a.blamed[done], v, Any(e.Con)))
		}
		v = f.suspended(a.at, v)
		u := templateOf(v).widest(f, a.at, e, len(a.args)-done)
		operands := [1 + maxSpine]Term{v}
		values := operands[1 : 1+u.spine]
		for i := copy(values, ready); i < len(values); i++ {
			values[i] = a.args[done+i].Run(f)
			if values[i].IsZero() {
				return f.Suspend(a, done, a.height, operands[:1+i]...)
			}
		}
		ready = nil
		done += u.spine
		at := a.at
		written := at
		if done < len(a.args) {
			at = at.Nested()
			written = a.blamed[done]
		}
		v = f.call(at, written, u, v, values)
	}
	return v
}

// widest returns the unit that takes the most arguments, up to n.
func (t *template) widest(f *Frame, at Site, e *Entry, n int) *unit {
	u := t.widths[n-1].Load()
	if u != nil && u.entry == e {
		return u
	}
	outer := f.beginStaging()
	spine := 1
	s, body := e.Open(newStage(&stager{frame: f}, Site{}), t.syntax)
	for ; spine < n && body.Is(e.Con) && !body.Suspended(); spine++ {
		s, body = e.Open(s, body)
	}
	f.run.setBounds(outer)
	u = t.unit(f, at, e.Interp, e, spine)
	t.widths[n-1].Store(u)
	t.curried[spine-1].Store(u)
	return u
}
