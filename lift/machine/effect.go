package machine

import (
	"sync/atomic"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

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

// effects is the part of a machine that effects use. All their data is terms, so
// that a collector and a continuation need to know no more.
type effects struct {
	cells      []Term // one for each effect, outside the arena
	nested     []Term // those of the Nested effects
	operations int64  // counted, to tell whether an evaluation had any
	serial     int64  // numbers cells and choices

	trail  []Term // undoSize values for each write that may be undone
	choice int64  // the number of the innermost open choice, or 0

	thrown   int
	thrownAt lift.Site
	raised   Term
}

// The operands of a cell. The stamp is the choice within which it was made or last saved.
const (
	serialField = iota
	stampField
	contentField
	cellFields
)

var cellCon = term.Declare(&term.Con{Name: "cell", Sort: term.SortOf(term.CellKind), Operands: make([]term.Operand, cellFields)})

// runs keeps the serial numbers of one run from those of another.
var runs atomic.Int64

// serialOf returns the number of a machine's cell or continuation.
func serialOf(t Term) (int64, bool) {
	if t.Is(continuationCon) {
		return t.Captured(0).Int(), true
	} else if t.Is(cellCon) {
		return t.Field(serialField).Int(), true
	}
	return 0, false
}

func (m *Machine) makeEffects() {
	for _, e := range m.engine.Effects {
		cell := cellCon.New(term.Int(0), term.Int(0), Term{})
		if m.cells = append(m.cells, cell); e.Nested {
			m.nested = append(m.nested, cell)
		}
	}
}

func (m *Machine) startEffects() {
	m.serial = runs.Add(1) % (1 << 24) << 38
	for i, e := range m.engine.Effects {
		if e.Initial {
			m.Swap(i, m.Import(m.At(), lift.State(e.Effect).Get(m.Run)))
		}
	}
}

func (m *Machine) resetEffects() {
	for _, cell := range m.cells {
		*term.FieldOf(cell, stampField), *term.FieldOf(cell, contentField) = term.Int(0), Term{}
	}
	m.effects = effects{cells: m.cells, nested: m.nested}
	m.forcing, m.loans = Term{}, loans{}
}

// Outward returns the run for a call of an extern.
func (m *Machine) Outward() *lift.Frame {
	m.operations++
	return m.Run
}

// Print writes to the run's output.
func (m *Machine) Print(at lift.Site, s string) Term {
	lift.Output{}.Print(m.Outward(), at, s)
	return term.Unit
}

// ReadLine returns some line of the run's input, or none.
func (m *Machine) ReadLine(at lift.Site) Term {
	m.operations++
	return m.Adopt(at, lift.Input{}.ReadLine(m.Scratch(), at))
}

// Current returns the value of a Reader or a State; for an extern Reader outside
// any local, no value.
func (m *Machine) Current(effect int) Term {
	m.operations++
	return m.cells[effect].Field(contentField)
}

// Swap gives a Reader a value, and returns the one that it had.
func (m *Machine) Swap(effect int, v Term) Term {
	old := m.cells[effect].Field(contentField)
	*term.FieldOf(m.cells[effect], contentField) = v
	return old
}

// Put replaces a State.
func (m *Machine) Put(effect int, v Term) Term { return m.write(effect, m.cells[effect], v) }

// New returns a new cell.
func (m *Machine) New(at lift.Site, v Term) Term {
	m.operations++
	m.serial++
	cell := m.Build(at, cellCon, term.Int(m.serial), term.Int(m.choice), v)
	term.RoomOf(cell).Close()
	return cell
}

// Read returns the content of a cell.
func (m *Machine) Read(at lift.Site, cell Term) Term {
	if m.operations++; !cell.Is(cellCon) {
		panic(m.notOurs(at, "cell"))
	}
	return cell.Field(contentField)
}

// Write replaces the content of a cell.
func (m *Machine) Write(at lift.Site, effect int, cell, v Term) Term {
	m.Read(at, cell)
	return m.write(effect, cell, v)
}

func (m *Machine) notOurs(at lift.Site, what string) lift.Fault {
	return m.Run.Fault(at, "this is no "+what+" of this run")
}

// A Writer's log is a list with the latest first. Only listen can read it, so it
// is no value, and nothing is kept, while nothing listens.

// Tell appends to a log.
func (m *Machine) Tell(at lift.Site, effect int, v Term) Term {
	if log := m.Current(effect); !log.IsZero() {
		m.Put(effect, m.Build(at, term.ConsCon, v, log))
	}
	return term.Unit
}

// Listen returns the end of a log, for Heard.
func (m *Machine) Listen(effect int) Term {
	mark := m.Current(effect)
	if mark.IsZero() {
		m.Put(effect, term.NilCon.Constant())
	}
	return mark
}

// Heard returns the list of what was told since Listen.
func (m *Machine) Heard(at lift.Site, effect int, mark Term) Term {
	told, f := term.NilCon.Constant(), m.Scratch()
	for log := m.Current(effect); log != mark && !log.IsZero() && log.Is(term.ConsCon); log = log.Field(1) {
		f.Alloc(at, 3*term.Size)
		told = term.ConsCon.Of2(log.Field(0), told)
	}
	if mark.IsZero() {
		m.Put(effect, mark)
	}
	return m.Adopt(at, told)
}

// A Scope is a list of maps, one for each push.

func (m *Machine) bindings(effect int) Term {
	if scope := m.Current(effect); !scope.IsZero() {
		return scope.Field(0)
	}
	return term.EmptyMap
}

// Bind is the operation push.
func (m *Machine) Bind(at lift.Site, effect int, name, v Term) Term {
	bindings := m.Scratch().Insert(at, name, v, m.bindings(effect))
	m.Swap(effect, m.Adopt(at, term.ConsCon.Of2(bindings, m.Current(effect))))
	return term.Unit
}

// Unbind is the operation pop.
func (m *Machine) Unbind(effect int) Term {
	m.Swap(effect, m.Current(effect).Field(1))
	return term.Unit
}

// Has reports whether a Scope binds a name.
func (m *Machine) Has(effect int, name Term) bool {
	_, ok := term.Lookup(name, m.bindings(effect))
	return ok
}

// Find returns the latest binding of a name, or ends the run.
func (m *Machine) Find(at lift.Site, effect int, name Term) Term {
	v, ok := term.Lookup(name, m.bindings(effect))
	if ok {
		return v
	}
	suggestion := source.Suggest(name.Text(), func(yield func(string) bool) {
		for key := range m.bindings(effect).Entries() {
			if lift.NameOf(key.Text()) == key.Text() && !yield(key.Text()) {
				return
			}
		}
	})
	panic(m.Run.Fault(at, lift.NameOf(name.Text())+" is not defined"+suggestion))
}

// Fail ends the run. It has a result so that it can stand in an expression.
func Fail(fault lift.Fault) Term { panic(fault) }
