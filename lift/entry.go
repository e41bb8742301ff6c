package lift

import (
	"slices"
	"sync"

	"github.com/slift-lang/slift/lift/term"
)

// An Entry is a way into the values of a constructor that holds code. It has an Open or a Stage.
type Entry struct {
	Interp *Interp
	Con    *term.Con
	// Open binds a slot for each argument, and returns the operand of t to apply Interp to.
	Open func(s Stage, t Term) (Stage, Term)
	// Stage returns any code for t. That finds its Params arguments in the slots from s.Next()
	// on, and must read them before it binds any.
	Stage  func(s Stage, t Term) Code
	Params int
	// Exposes says that the code makes data of a name that t binds.
	Exposes bool
}

// Entries holds the entries of one place in a language's rules.
type Entries struct {
	mutex   sync.Mutex
	entries []*Entry
	effects [][]Effect
}

// Get returns the first entry that it was given with the same effects, which are all that
// the entry may depend on. Callers that share an entry share the code of each function.
func (t *Entries) Get(e Entry, effects ...Effect) *Entry {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	i := slices.IndexFunc(t.effects, func(other []Effect) bool { return slices.Equal(other, effects) })
	if i < 0 {
		i = len(t.entries)
		kept := e
		t.entries = append(t.entries, &kept)
		t.effects = append(t.effects, slices.Clone(effects))
	}
	return t.entries[i]
}

// Call enters v, which is of e's constructor.
func (f *Frame) Call(at Site, e *Entry, v Term, args ...Term) Term {
	if !v.Suspended() {
		v = f.suspended(at, v)
	}
	u := templateOf(v).units.Load()
	if u == nil || u.entry != e || u.spine != 1 || u.lang != f.run.lang {
		u = templateOf(v).unit(f, at, e.Interp, e, 1)
	}
	if e.Stage == nil {
		f.checkCount(at, len(args), u.params)
		return f.call(at, at, u, v, args)
	}
	// A call is the commonest thing that a program does, so this has the fast paths of callee and enter.
	if at.tail() {
		if f.closure != v || f.unit != u {
			f.callee(at, u, v)
		} else {
			f.Step(at)
			f.jumped = true
		}
		f.calls.note(at, u)
		f.setEntry(at, u, args)
		return Term{}
	}
	g := f.next
	if g == nil || g.closure != v || g.unit != u {
		g = f.callee(at, u, v)
	} else {
		g.depth = f.depth + at.depth()
		f.Step(at)
	}
	g.calls.begin(at, u)
	g.setEntry(at, u, args)
	if g.depth > f.run.mark {
		return g.enterSlowly(at)
	}
	v = u.run(g)
	if v.IsZero() {
		v = g.trampoline()
	}
	g.calls = calls{}
	if f.run.interrupted {
		return g.returning(v)
	}
	return v
}

// setEntry fills the slots of an entry that has a Stage: the site of the call, and then the arguments.
func (f *Frame) setEntry(at Site, u *unit, args []Term) {
	slots := f.slots[u.first:]
	slots[0] = term.Int(at.number())
	for i, arg := range args {
		slots[1+i] = arg
	}
}

// CallAll is Call with a list of arguments.
func (f *Frame) CallAll(at Site, e *Entry, v, list Term) Term {
	var few [8]Term
	return f.Call(at, e, v, f.appendElements(at, few[:0], list)...)
}

// enter stages the code of t for an entry that has a Stage. The slot before the arguments
// holds the site of the call.
func (s Stage) enter(e *Entry, t Term) Code {
	s.callerSlot = s.used()
	s = s.Bind(nil, "", ByTerm)
	s.size = max(s.size, s.used()+e.Params)
	s = s.fork()
	s.inEntry = true
	code := e.Stage(s, t)
	if !e.Exposes {
		return code
	}
	caller := s.Caller()
	first := s.used()
	return s.unlessCaptured(t, code, func(f *Frame, substituted Term) Term {
		return f.Call(caller.Site(f), e, substituted, slices.Clone(f.slots[first:first+e.Params])...)
	})
}

// A Caller is the site of a step in an entry. The code of an entry serves every call of a
// function, but its faults belong to the call at hand.
type Caller struct {
	at   Site
	slot int // or -1 outside an entry
}

// Caller returns the site of the construct, or in an entry that of the call.
func (s Stage) Caller() Caller {
	if !s.inEntry {
		return Caller{s.site, -1}
	}
	return Caller{s.site, s.callerSlot}
}

// Site returns the site for the call that f is running.
func (c *Caller) Site(f *Frame) Site {
	if uint(c.slot) < uint(len(f.slots)) {
		return c.at.movedTo(f.slots[c.slot].Int())
	}
	return c.at
}
