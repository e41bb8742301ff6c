package lift

import (
	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// A Mode tells what a slot holds.
type Mode uint8

// The modes.
const (
	ByValue Mode = iota // a result of the interpretation that has Values
	ByThunk             // a result of Stage.Thunk
	ByTerm              // any closed term

	byContent // the content of a cell that is never made
)

// An env maps names to indices in stager.bindings.
type env struct {
	names Term
	size  int // the slots in use
	// parent is the env that this one was made from, by adding name or by renaming.
	parent *env
	name   string
}

// A binding tells what a name stands for.
type binding struct {
	variable *term.Con
	mode     Mode
	slot     int
	// form, if not nil, is a constructor around what the slot holds. The name then stands for
	// that constructor applied to hole, which is a second name for the slot.
	form *term.Con
	hole string
	cell cellKey // in mode byContent
	// other is one more than the index of the next binding of the name, for another variable, or 0.
	other int
}

// holeCon refers to a slot where a term has data, such as a cell, for which there is no variable.
var holeCon = term.Declare(&term.Con{
	Name: "hole", Sort: &term.Sort{Kind: term.ParameterKind}, Variable: true, Operands: []term.Operand{{Sort: term.IdSort}},
})

// Hole returns the term that stands for the slot of a name that was bound with no constructor.
func Hole(name string) Term { return holeCon.OfText(name) }

// used returns the number of slots in use.
func (s Stage) used() int {
	if s.env == nil {
		return 0
	}
	return s.env.size
}

// Bind returns s with the next slot standing for a name, where the given constructor refers
// to it; or with a nil one, where Hole does. The slot must be set just before code that uses it.
func (s Stage) Bind(variable *term.Con, name string, mode Mode) Stage {
	if variable == nil {
		variable = holeCon
	}
	return s.name(name, binding{variable: variable, mode: mode, slot: s.used()})
}

// name returns s with a name for a binding, which hides only one for the same variable.
func (s Stage) name(name string, b binding) Stage {
	names := term.EmptyMap
	if s.env != nil {
		names = s.env.names
	}
	b.other = 0
	for old := s.first(name); old != 0; old = s.bindings[old-1].other {
		kept := s.bindings[old-1]
		if kept.variable != b.variable {
			kept.other = b.other
			s.bindings = append(s.bindings, kept)
			b.other = len(s.bindings)
		}
	}
	names = term.Insert(term.Text(name), term.Int(int64(len(s.bindings))), names)
	s.env = &env{names: names, size: max(s.used(), b.slot+1), parent: s.env, name: name}
	s.bindings = append(s.bindings, b)
	s.size = max(s.size, s.env.size)
	s.weight.nested++
	s.hold(bindingBytes + names.Height()*branchSize)
	s.frame.spend(s.site, stagingEffort)
	return s
}

// BindAll is Bind for each of a list of names.
func (s Stage) BindAll(variable *term.Con, names Term, mode Mode) Stage {
	for name := range names.Elements() {
		s = s.Bind(variable, name.Text(), mode)
	}
	return s
}

// BindOperand is Bind for a term of form, whose slot holds the one operand alone. If the plan
// is for a slot, it holds the content of that operand, a cell.
func (s Stage) BindOperand(variable *term.Con, name string, form *term.Con, plan CellPlan) Stage {
	operand := binding{variable: holeCon, mode: ByTerm, slot: s.used()}
	if plan.inSlot {
		operand.mode = byContent
		operand.cell = plan.key
	}
	whole := operand
	whole.variable = variable
	whole.form = form
	whole.hole = term.Fresh("")
	return s.name(whole.hole, operand).name(name, whole)
}

// rebind binds the next slot as b, of a template, says.
func (s Stage) rebind(name string, b binding) Stage {
	if b.form != nil {
		return s.BindOperand(b.variable, name, b.form, CellPlan{})
	}
	return s.Bind(b.variable, name, b.mode)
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
		if slot > to {
			f.spend(at, 1)
		}
	}
	f.checkCount(at, slot-from, to-from)
}

// first returns one more than the index of the first binding of a name, or 0 if it has none.
func (s Stage) first(name string) int {
	if s.env == nil {
		return 0
	}
	index := term.FindText(name, s.env.names)
	if index.IsZero() {
		return 0
	}
	return int(index.Int()) + 1
}

// find returns the binding of a variable, if it has one.
func (s Stage) find(use term.Variable) (binding, bool) {
	for i := s.first(use.Name); i != 0; i = s.bindings[i-1].other {
		if s.bindings[i-1].variable == use.Con {
			return s.bindings[i-1], true
		}
	}
	return binding{}, false
}

// lookup returns the binding of t, if t is a variable that has one.
func (s Stage) lookup(t Term) (binding, bool) {
	if !t.Con().Variable {
		return binding{}, false
	}
	return s.find(term.Variable{Con: t.Con(), Name: t.Text()})
}

// See returns t as a pattern should see it: not suspended, and if it is a name for a term
// whose constructor is known, that term.
func (s Stage) See(t Term) Term {
	b, bound := s.lookup(t)
	if bound && b.form != nil && s.staging().OwnRules {
		return b.form.Of1(Hole(b.hole))
	}
	return s.frame.Syntax(s.site, t)
}

// IsSlot reports whether only the run can tell what t stands for.
func (s Stage) IsSlot(t Term) bool {
	_, bound := s.lookup(s.See(t))
	return bound
}

// term returns the term that a binding stands for, if its slot holds v.
func (b binding) term(v Term) Term {
	switch {
	case b.form != nil:
		return b.form.Of1(v)
	case b.mode == ByThunk:
		return unwrap(v)
	}
	return v
}

// content returns the code for the term that a slot stands for.
func (s Stage) content(b binding) Code {
	s.escape(b)
	at := s.site
	switch {
	case b.form != nil:
		return Func(func(f *Frame) Term { return f.Build(at, b.form, f.slots[b.slot]) })
	case b.mode == ByThunk:
		return Func(func(f *Frame) Term { return unwrap(f.slots[b.slot]) })
	}
	return inSlot(b.slot)
}

// variable returns the code that applies h to the term that a slot stands for.
//
//go:noinline
func (s Stage) variable(h *Interp, b binding) Code {
	at := s.site
	slot := b.slot
	staging := s.staging()
	evaluates := h.Values || h == staging.Evaluator
	switch {
	case b.form != nil && staging.OwnRules:
		return s.Tail(h, b.form.Of1(Hole(b.hole)))
	case b.form != nil || !evaluates:
	case b.mode == ByValue:
		return inSlot(slot)
	case b.mode == ByThunk:
		return Code{&code{kind: thunkCode, slot: slot, run: func(f *Frame) Term {
			thunk := f.slots[slot]
			v := *term.CapturedOf(thunk, link.ThunkValue)
			if v.IsZero() {
				return f.force(at, h, thunk)
			}
			return v
		}}}
	case h == staging.Evaluator && staging.OwnRules:
		// The rules do not show that the slot holds a value, but it mostly does.
		cons := s.frame.run.cons
		return Func(func(f *Frame) Term {
			v := f.slots[slot]
			if cons.of(v.Con()).isValue {
				return v
			}
			return f.Eval(at, h, v)
		})
	}
	content := s.content(b)
	return Func(func(f *Frame) Term { return f.Eval(at, h, content.Run(f)) })
}
