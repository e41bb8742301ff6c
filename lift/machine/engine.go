package machine

import (
	"sync"
	"sync/atomic"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// An Engine is a machine that was generated as tables, with its choice of stack and heap.
type Engine struct {
	Explicit bool
	Heap     heap.Kind
	// Stress unwinds the stack and collects at every safepoint.
	Stress bool

	// Start is the interpretation that the machine runs, which is Replaces in the language.
	Start    *Interp
	Replaces *lift.Interp
	Variable *term.Con
	Effects  []Effect
	// Args is the most arguments of a call, Room the most places that one rule
	// sets, and Entries the number of ways into a suspended term.
	Args, Room, Entries int

	// The tables do not list the interpretations, but Entries bounds their number. So
	// rules has a key for each that there could be, and they are given out on demand.
	once    sync.Once
	rules   map[*lift.Interp]func(Term) Term
	unused  chan *liftedInterp
	interps table[*Interp, *liftedInterp]
	entries []table[entryKey, *lift.Entry]
}

// An Interp is an interpretation.
type Interp struct {
	// Rules work on the program's syntax and an environment; nil if the
	// interpretation must see what is substituted.
	Rules map[*term.Con]*Rule
	// Terms applies the rules, as they are written, to the term in Args.
	Terms *Code
	// Whole is the entry that interprets a suspended term.
	Whole  *Part
	Extras int
	// Values says that its results evaluate to themselves.
	Values bool
}

// A Rule is the code of a constructor.
type Rule struct {
	Run   func(*Machine, *Code) Term
	Parts []Part
	// Constant says that the rule returns its own term.
	Constant bool
	// Rescopes says that it moves operands in or out of the scope of its names,
	// which must then differ from those outside.
	Rescopes bool
	// Applies is set if the rule only applies a function.
	Applies *Application
}

// An Application describes a rule that evaluates its first operand to a closure
// of Function, evaluates its second, and enters the one with the other; where
// evaluating a term of Function only makes its closure.
type Application struct {
	Function *term.Con
	Entry    *Part
}

// A Part is a term that a rule makes of its operands, to interpret or to keep,
// with the names that it substitutes in it. An entry is a part of a suspended term.
type Part struct {
	// Interp is nil if the result is the term itself.
	Interp *Interp
	// Open returns the term, and a name or a list of them for each of Binds. If
	// nil, the part is the whole term.
	Open  func(f *lift.Frame, at lift.Site, t Term) (Term, []Term)
	Binds []Bind
	// Kept is the number of values that the rule keeps meanwhile, or Tail.
	Kept int
	// Built says that the term is new, and so might lead back to the rule.
	Built bool
	// Substitutes says that Open substitutes one operand in another.
	Substitutes bool
	// Thunk says that the term is kept to be evaluated, perhaps many times.
	Thunk bool
	// Entry numbers an entry.
	Entry int
}

// A Bind is a substitution.
type Bind struct {
	Variable *term.Con
	// Value says that what is put in evaluates to itself, and Many that it is a list.
	Value, Many bool
}

// An Effect is one that the machine's rules use. Operations name it by its index.
type Effect struct {
	Effect lift.Effect
	// Initial says that the language gives it a first value.
	Initial bool
	// Lasting says that backtracking keeps its writes.
	Lasting bool
	// Nested marks a Reader or a Scope, whose value goes with the stack.
	Nested bool
}

// Function returns the code of a function, or of the rules on terms.
func (e *Engine) Function(run func(*Machine, *Code) Term) *Code {
	c := &Code{Run: run, slot: computed, site: lift.SiteAt(-1), size: e.Room}
	c.call = runtime.Function(e.Room, func(f *lift.Frame, at lift.Site, guest any) Term {
		m := guest.(*Machine)
		m.Run = f
		m.at = at
		return run(m, c)
	})
	return c
}

// Constant returns a term of the rules, which no arena needs a copy of.
func Constant(t Term) Term {
	pin(t)
	return t
}

// Pauses reports whether a run can be a lift.Process.
func (e *Engine) Pauses() bool { return e.Explicit }

// Prepare implements lift.Engine. The phases stay with the language's algebras.
func (e *Engine) Prepare(f *lift.Frame, h *lift.Interp, syntax Term, names []string) func(*lift.Frame, []Term) Term {
	if h != e.Replaces {
		return f.Staged(h, syntax, names)
	}
	e.once.Do(e.makeRules)
	mode := Config{e.Explicit, e.Heap, e.Stress}.mode(false)
	mode.Extras = e.Args + 1
	mode.NewGuest = func(extras []Term, serials *link.Serials) any {
		return &Machine{Args: extras, engine: e, serials: serials}
	}
	shared := pin(syntax) || e.Heap == heap.Go
	return runtime.Prepare(f, mode, e.rules, e.interp(e.Start), syntax, names, shared)
}

// A liftedInterp is an Interp as lift knows it.
type liftedInterp struct {
	lift.Interp
	source *Interp
}

func (e *Engine) makeRules() {
	e.rules = map[*lift.Interp]func(Term) Term{}
	e.entries = make([]table[entryKey, *lift.Entry], e.Entries)
	e.unused = make(chan *liftedInterp, e.Entries+1)
	for range cap(e.unused) {
		h := &liftedInterp{Interp: lift.Interp{Slots: true}}
		e.rules[&h.Interp] = func(t Term) Term {
			return lift.Compiled(func(s lift.Stage) lift.Code { return e.stage(s, h.source, t) })
		}
		e.unused <- h
	}
}

func (e *Engine) interp(source *Interp) *lift.Interp {
	h, ok := e.interps.find(source)
	if !ok {
		h = e.interps.add(source, func() *liftedInterp {
			h := <-e.unused
			h.source = source
			h.Values = source.Values
			return h
		})
	}
	return &h.Interp
}

// An entryKey tells apart the lift.Entry values of one entry.
type entryKey struct {
	thunks   thunkSet
	function *term.Con // if it is for an application
}

func (e *Engine) entry(p *Part, key entryKey) *lift.Entry {
	entries := &e.entries[p.Entry]
	if entry, ok := entries.find(key); ok {
		return entry
	}
	h := e.interp(p.Interp)
	return entries.add(key, func() *lift.Entry {
		return &lift.Entry{Interp: h, Con: key.function, Open: func(s lift.Stage, t Term) (lift.Stage, Term) {
			if p.Open != nil {
				s, t, _ = s.Apart(t, false)
			}
			s, t, _ = p.open(s, t, key.thunks)
			return s, t
		}}
	})
}

// A table is a map of a few keys that runs share. Reading it takes no lock.
type table[K comparable, V any] struct {
	adding sync.Mutex
	first  atomic.Pointer[row[K, V]]
}

type row[K comparable, V any] struct {
	key   K
	value V
	next  *row[K, V]
}

func (t *table[K, V]) find(key K) (value V, ok bool) {
	for r := t.first.Load(); r != nil; r = r.next {
		if r.key == key {
			return r.value, true
		}
	}
	return value, false
}

// add returns the value of a key, which it gets from create if there is none yet.
func (t *table[K, V]) add(key K, create func() V) V {
	t.adding.Lock()
	defer t.adding.Unlock()
	value, ok := t.find(key)
	if !ok {
		value = create()
		t.first.Store(&row[K, V]{key, value, t.first.Load()})
	}
	return value
}
