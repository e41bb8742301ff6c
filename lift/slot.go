package lift

import "github.com/slift-lang/slift/lift/term"

// A Mode tells what a slot holds.
type Mode uint8

// The modes.
const (
	ByValue Mode = iota // a result of the interpretation that has Values
	ByThunk             // a result of Stage.Thunk
	ByTerm              // any closed term
)

// An env maps names to indices in stager.bindings.
type env struct {
	names Term
	size  int // the slots in use
}

type binding struct {
	variable *term.Con
	mode     Mode
	slot     int
}

// used returns the number of slots in use.
func (s Stage) used() int {
	if s.env == nil {
		return 0
	}
	return s.env.size
}

// Bind returns s with the next slot standing for a name, where the given
// constructor refers to it. The slot must be set just before code that uses it.
func (s Stage) Bind(variable *term.Con, name string, mode Mode) Stage {
	names, slot := term.EmptyMap, s.used()
	if s.env != nil {
		names = s.env.names
	}
	s.env = &env{term.Insert(term.Text(name), term.Int(int64(len(s.bindings))), names), slot + 1}
	s.bindings = append(s.bindings, binding{variable, mode, slot})
	s.size = max(s.size, slot+1)
	return s
}

// BindAll is Bind for each of a list of names.
func (s Stage) BindAll(variable *term.Con, names Term, mode Mode) Stage {
	for name := range names.Elements() {
		s = s.Bind(variable, name.Text(), mode)
	}
	return s
}

// Next returns the slot that the next Bind takes.
func (s Stage) Next() int { return s.used() }

// Get returns the content of a slot.
func (f *Frame) Get(slot int) Term { return f.slots[slot] }

// Set fills a slot.
func (f *Frame) Set(slot int, v Term) { f.slots[slot] = v }

// SetAll fills the slots from one up to another with a list.
func (f *Frame) SetAll(at Site, from, to int, list Term) {
	slot := from
	for v := range list.Elements() {
		if slot < to {
			f.slots[slot] = v
		}
		slot++
	}
	f.checkCount(at, slot-from, to-from)
}

// Substitute returns body[v/name] for terms that are known now, and may be open.
func (s Stage) Substitute(body, v Term, name string) Term {
	return term.Substitute(body, []string{name}, []Term{v})
}

// Apart reports whether t binds a name that has a slot, and returns s and t with
// fresh names for such slots. A rule that moves operands in or out of a scope needs
// this; one that substitutes an operand sets within, as for term.RenameOuter.
func (s Stage) Apart(t Term, within bool) (Stage, Term, bool) {
	if s.env == nil {
		return s, t, false
	}
	t, renamed := term.RenameOuter(t, within, func(name string) bool {
		_, bound := s.find(name)
		return bound
	})
	if renamed != nil {
		s.env = &env{term.RenameKeys(s.env.names, renamed), s.env.size}
	}
	return s, t, renamed != nil
}

func (s Stage) find(name string) (binding, bool) {
	if s.env != nil {
		if i, ok := term.Lookup(term.Text(name), s.env.names); ok {
			return s.bindings[i.Int()], true
		}
	}
	return binding{}, false
}

// lookup returns the binding of t, if t is a variable that has one.
func (s Stage) lookup(t Term) (binding, bool) {
	if !t.Con().Variable {
		return binding{}, false
	}
	b, ok := s.find(t.Text())
	return b, ok && t.Is(b.variable)
}

// content returns the code for the term that a slot stands for.
func (b binding) content() Code {
	if b.mode == ByThunk {
		return Func(func(f *Frame) Term { return unwrap(f.slots[b.slot]) })
	}
	return inSlot(b.slot)
}

// variable returns the code that applies h to the term that a slot stands for.
func (s Stage) variable(h *Interp, b binding) Code {
	at, slot := s.site, b.slot
	switch {
	case h.Values && b.mode == ByValue:
		return b.content()
	case h.Values && b.mode == ByThunk:
		return Code{&code{slot: isThunk - slot, run: func(f *Frame) Term {
			thunk := f.slots[slot]
			if v := *thunk.Captured(0); !v.IsZero() {
				return v
			}
			return f.force(at, h, thunk)
		}}}
	}
	return s.dynamic(h, b.content())
}
