package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// An Entry is a way into the values of a constructor that binds names: it
// stands for applying Interp to an operand with arguments for those names.
type Entry struct {
	Interp *Interp
	Con    *term.Con
	// Open binds a slot for each argument, and returns the operand of t.
	Open func(s Stage, t Term) (Stage, Term)
}

// maxSpine is how many arguments a curried function can take at once.
const maxSpine = 6

// Call enters v, which is of e's constructor.
func (f *Frame) Call(at Site, e *Entry, v Term, args ...Term) Term {
	v = f.suspended(at, v)
	u := templateOf(v).unit(f, e.Interp, e, 1)
	f.checkCount(at, len(args), u.params)
	return f.call(at, u, v, args)
}

// CallAll is Call with a list of arguments.
func (f *Frame) CallAll(at Site, e *Entry, v, list Term) Term {
	var room [8]Term
	return f.Call(at, e, v, slices.AppendSeq(room[:0], list.Elements())...)
}

func (f *Frame) call(at Site, u *unit, v Term, args []Term) Term {
	g := f.callee(at, u, v)
	for i, arg := range args {
		g.slots[u.first+i] = arg
	}
	return g.enter(at)
}

// suspended returns v, a closed term, with a template.
func (f *Frame) suspended(at Site, v Term) Term {
	if v.Suspended() {
		return v
	}
	cache := &f.m.dynamic
	closure, ok := cache.closures[v]
	if !ok {
		t := &template{syntax: v, site: at.On(v), templates: cache.stager(f).templates, generation: freeGenerations + 1}
		t.Realize = t.realize
		closure, _ = term.Suspend(v.Con(), &t.Template, 0)
		cache.closures[v] = closure
	}
	return closure
}

// An application is a function with arguments for one call after another.
type application struct {
	entry *Entry
	at    Site
	head  Code
	args  []Code
	// blamed[i] is the site of what is applied to args[i].
	blamed []Site

	// Copies of the head and the first arguments, which save a call some loads.
	fn   code
	near [3]code
	last int // the index of the last argument
}

// Apply returns the code of a construct c whose rule evaluates fn to a value of
// e's constructor, evaluates arg, and enters the one with the other. Evaluating
// that constructor must do nothing. If fn is of c too, a function that is ready
// for several arguments gets them at once.
func (s Stage) Apply(e *Entry, c *term.Con, fn, arg Term) Code {
	args, blamed := []Term{arg}, []Site{s.site.On(fn)}
	for len(args) < maxSpine && fn.Is(c) && !fn.Suspended() {
		fn, args = fn.Field(0), append(args, fn.Field(1))
		blamed = append(blamed, s.site.On(fn))
	}
	slices.Reverse(args)
	slices.Reverse(blamed)
	a := &application{entry: e, at: s.site, head: s.Operand(e.Interp, fn), blamed: blamed}
	for _, arg := range args {
		a.args = append(a.args, s.Operand(e.Interp, arg))
	}
	return Func(a.code())
}

// known returns the result of c if it is in a slot, or is a thunk that has its value.
func (c *code) known(f *Frame) (v Term) {
	if c.slot <= isThunk {
		v = *f.slots[isThunk-c.slot].Captured(0)
	} else if c.run == nil {
		v = f.slots[c.slot]
	}
	return v
}

// code returns the application as one Go function. A call is the commonest thing
// that a program does, so one with few arguments has no loop and no call of enter.
// If Go inlined this method, it would inline nothing in the copy of that function.
//
//go:noinline
func (a *application) code() func(*Frame) Term {
	if len(a.args) > len(a.near) {
		return func(f *Frame) Term { return a.stepwise(f, a.head.Run(f)) }
	}
	a.fn, a.last = *a.head.c, len(a.args)-1
	for i, arg := range a.args {
		a.near[i] = *arg.c
	}
	return func(f *Frame) Term {
		v := a.fn.known(f)
		if v.IsZero() {
			v = a.fn.run(f)
		}
		var u *unit
		if v.Suspended() {
			u = templateOf(v).curried[a.last&3].Load()
		}
		if u == nil || u.entry != a.entry {
			return a.stepwise(f, v)
		}
		var y, z Term
		x := Code{&a.near[0]}.Run(f)
		if a.last > 0 {
			if y = (Code{&a.near[1]}).Run(f); a.last > 1 {
				z = Code{&a.near[2]}.Run(f)
			}
		}
		// This is callee, for a frame that has all in place.
		g := f
		if !a.at.tail() {
			g = f.next
		}
		if g == nil || g.closure != v || g.unit != u {
			g = f.callee(a.at, u, v)
		} else if f.Step(a.at); g == f {
			f.jumped = true
		} else {
			g.depth = f.depth + a.at.depth()
		}
		if g.slots[u.first] = x; a.last > 0 {
			if g.slots[u.first+1] = y; a.last > 1 {
				g.slots[u.first+2] = z
			}
		}
		if a.at.tail() {
			return Term{}
		} else if g.depth > g.m.mark {
			return g.enter(a.at)
		}
		for v = u.run(g); v.IsZero(); {
			v = g.resume()
		}
		return v
	}
}

// stepwise applies v to as many arguments as it is ready for, and so on.
func (a *application) stepwise(f *Frame, v Term) Term {
	e := a.entry
	for done := 0; done < len(a.args); {
		if !v.Is(e.Con) {
			panic(f.Stuck(a.blamed[done], v, Wanted(e.Con, slices.Repeat([]Term{notation.Wildcard}, len(e.Con.Operands))...)))
		}
		v = f.suspended(a.at, v)
		u := templateOf(v).widest(f, e, len(a.args)-done)
		var values [maxSpine]Term
		for i := range u.spine {
			values[i] = a.args[done+i].Run(f)
		}
		at := a.at
		if done += u.spine; done < len(a.args) {
			at = at.Nested()
		}
		v = f.call(at, u, v, values[:u.spine])
	}
	return v
}

// widest returns the unit that takes the most arguments, up to n.
func (t *template) widest(f *Frame, e *Entry, n int) *unit {
	if u := t.widths[n-1].Load(); u != nil && u.entry == e {
		return u
	}
	spine := 1
	s, body := e.Open(Stage{stager: &stager{frame: f}}, t.syntax)
	for ; spine < n && body.Is(e.Con) && !body.Suspended(); spine++ {
		s, body = e.Open(s, body)
	}
	u := t.unit(f, e.Interp, e, spine)
	t.widths[n-1].Store(u)
	t.curried[spine-1].Store(u)
	return u
}
