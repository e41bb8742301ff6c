package machine

import (
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// This file passes the operations of an Engine's steps on to the effects of lift.

func (m *Machine) effect(i int) lift.Effect { return m.engine.Effects[i].Effect }

// Current returns the value of a Reader or a State; for an extern Reader outside
// any local, no value.
func (m *Machine) Current(effect int) Term { return lift.State(m.effect(effect)).Get(m.Run) }

var formerCon = term.Declare(&term.Con{Name: "former"})

// Swap gives a Reader a value. It returns a term that stands for the value before, and
// is good only for the Swap that ends this one.
func (m *Machine) Swap(effect int, v Term) Term {
	reader := lift.Reader(m.effect(effect))
	if v.Is(formerCon) {
		reader.Restore(m.Run)
	} else {
		reader.Local(m.Run, v)
	}
	return formerCon.Constant()
}

// Put replaces a State.
func (m *Machine) Put(effect int, v Term) Term {
	lift.State(m.effect(effect)).Put(m.Run, v)
	return term.Unit
}

// New returns a new cell.
func (m *Machine) New(at lift.Site, v Term) Term { return lift.Store{}.New(m.Run, at, v) }

// Read returns the content of a cell.
func (m *Machine) Read(at lift.Site, cell Term) Term {
	if !m.owns(cell) {
		panic(m.Run.Fault(at, notOwned))
	}
	return lift.Store{}.Read(m.Run, cell)
}

// Write replaces the content of a cell.
func (m *Machine) Write(at lift.Site, effect int, cell, v Term) Term {
	if !m.owns(cell) {
		panic(m.Run.Fault(at, notOwned))
	}
	lift.Store(m.effect(effect)).Write(m.Run, cell, v)
	return term.Unit
}

func (m *Machine) owns(cell Term) bool { return cell.Is(cellCon) && m.serials.Owns(term.Serial(cell)) }

const notOwned = "this is no cell of this run"

// Tell appends to a log.
func (m *Machine) Tell(at lift.Site, effect int, v Term) Term {
	lift.Writer(m.effect(effect)).Tell(m.Run, at, v)
	return term.Unit
}

// Listen returns the end of a log, for Heard.
func (m *Machine) Listen(effect int) Term { return lift.Writer(m.effect(effect)).Mark(m.Run) }

// Heard returns the list of what was told since Listen.
func (m *Machine) Heard(at lift.Site, effect int, mark Term) Term {
	return lift.Writer(m.effect(effect)).Since(m.Run, at, mark)
}

// Bind is the operation push.
func (m *Machine) Bind(at lift.Site, effect int, name, v Term) Term {
	lift.Scope(m.effect(effect)).Push(m.Run, name.Text(), v)
	return term.Unit
}

// Unbind is the operation pop.
func (m *Machine) Unbind(effect int) Term {
	lift.Scope(m.effect(effect)).Pop(m.Run)
	return term.Unit
}

// Has reports whether a Scope binds a name.
func (m *Machine) Has(effect int, name Term) bool {
	return lift.Scope(m.effect(effect)).Has(m.Run, name.Text())
}

// Find returns the latest binding of a name, or ends the run.
func (m *Machine) Find(at lift.Site, effect int, name Term) Term {
	return lift.Scope(m.effect(effect)).Find(m.Run, at, name.Text())
}

// Print writes to the run's output.
func (m *Machine) Print(at lift.Site, s string) Term {
	lift.Output{}.Print(m.Run, at, s)
	return term.Unit
}

// ReadLine returns some line of the run's input, or none.
func (m *Machine) ReadLine(at lift.Site) Term { return lift.Input{}.ReadLine(m.Run, at) }

// Fail ends the run. It has a result so that it can stand in an expression.
func Fail(fault lift.Fault) Term { panic(fault) }

// Raise starts to unwind toward a handler of an Error, or with no value of a Choice.
func (m *Machine) Raise(at lift.Site, effect int, v Term) Term {
	// Nothing is recorded on the way, so any code will do as the latest.
	m.waiting = Jump
	return lift.Error(m.effect(effect)).Unwind(m.Run, at, v)
}

// Raising reports whether a step returned no value because something is raised.
func (m *Machine) Raising() bool { return runtime.Raising(m.Run) }

// Protect starts a catch or, if undoes, an or. It keeps its state in place i.
func (m *Machine) Protect(c *Code, i int, undoes bool) {
	m.Set(c, i, runtime.OpenHandler(m.Run, undoes))
}

// Leave ends what Protect started.
func (m *Machine) Leave(c *Code, i int) {
	runtime.CloseHandler(m.Run, m.Get(c, i), lift.Effect{}, term.Unit)
}

// Catch is Leave while something is raised. If that is of the effect, it undoes
// what it must, and returns the value and true.
func (m *Machine) Catch(c *Code, i, effect int) (Term, bool) {
	if runtime.CloseHandler(m.Run, m.Get(c, i), m.effect(effect), Term{}).IsZero() {
		return Term{}, false
	}
	return m.Run.Raised(), true
}

// Capture and Jump are the operations of a Control, as functions.
var (
	Capture = &Code{slot: computed, Run: func(m *Machine, _ *Code) Term {
		return lift.Control{}.Take(m.Run, m.At())
	}}
	Jump = &Code{slot: computed, Run: func(m *Machine, _ *Code) Term {
		return lift.Control{}.Jump(m.Run, m.At(), m.Args[0], m.Args[1])
	}}
)

// Outward returns the run for a call of an extern.
func (m *Machine) Outward() *lift.Frame { return m.Run }

// Export returns a term that the host may keep.
func (m *Machine) Export(t Term) Term { return m.Run.Export(m.At(), t) }

// Import returns a term from the host as one of this run. A cell that this run did
// not make cannot be read or written.
func (m *Machine) Import(at lift.Site, t Term) Term { return m.Run.Import(at, t) }

// Refused is what the code of an extern does with its host's error: it pauses a
// process, to run again, if the host asks for that, and otherwise ends the run.
func (m *Machine) Refused(extern *Code, name string, err error) Term {
	m.Run.Refuse(m.At(), name, err)
	m.wait(extern, 0)
	return m.Push(extern, again)
}

func again(m *Machine, c *Code, _ Term) Term { return c.Run(m, c) }
