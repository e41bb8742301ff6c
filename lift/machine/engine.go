package machine

import (
	"sync"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/term"
)

// An Engine is a generated machine, with its choice of stack and heap.
type Engine struct {
	Explicit bool
	Heap     heap.Kind
	// Stress collects at each allocation, and puts each frame on the explicit stack.
	Stress bool

	// Start is the interpretation that the machine runs, which is Replaces in the language.
	Start    *Interp
	Replaces *lift.Interp
	Variable *term.Con
	Effects  []Effect
	// Args is the most arguments of a call, Room the most places that one rule
	// sets, and Entries the number of ways into a suspended term.
	Args, Room, Entries int

	machines sync.Pool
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

// Function returns the code of a function, or of the rules on terms.
func (e *Engine) Function(run func(*Machine, *Code) Term) *Code {
	return &Code{Run: run, slot: computed, at: -1, tail: true, room: e.Room}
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
	p := newProgram(e, syntax, names)
	return func(f *lift.Frame, inputs []Term) Term {
		m, ok := e.machines.Get().(*Machine)
		if !ok {
			m = newMachine(e)
		}
		m.start(f, p)
		m.reserve(p.root.room)
		for i, v := range inputs {
			m.top = i
			m.values[i] = m.Import(m.At(), v)
		}
		f.Step(m.At())
		m.signal, m.next = tailCall, p.root
		return m.finish()
	}
}
