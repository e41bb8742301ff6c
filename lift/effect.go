package lift

import (
	"maps"
	"slices"
	"sync"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// An Effect names one place in the state of every run. Convert it to the type
// of its kind, such as State, for its operations.
type Effect struct {
	index   int32
	lasting bool
}

var effectIndex struct {
	sync.Mutex
	byName map[string]int32
}

// EffectNamed returns the effect with a name that is unique among modules, so
// that packages which share a module share its effects. Backtracking does not
// undo the writes of a lasting one.
func EffectNamed(name string, lasting bool) Effect {
	effectIndex.Lock()
	defer effectIndex.Unlock()
	if effectIndex.byName == nil {
		effectIndex.byName = map[string]int32{}
	}
	if effectIndex.byName[name] == 0 {
		effectIndex.byName[name] = int32(len(effectIndex.byName) + 1)
	}
	return Effect{effectIndex.byName[name], lasting}
}

// The kinds of effect.
type (
	// A Reader has a value that a computation can be run under.
	Reader Effect
	// A State has a value that can be replaced.
	State Effect
	// A Writer has a log.
	Writer Effect
	// A Scope is a stack of bindings.
	Scope Effect
	// A Store makes cells.
	Store Effect
	// An Error is raised and caught.
	Error Effect
	// A Choice fails and backtracks.
	Choice Effect
	// An Input reads the lines of Options.Input.
	Input Effect
	// An Output writes to Options.Output.
	Output Effect
)

// effectState is the part of a machine that effects use.
type effectState struct {
	cells  []term.Cell // of each Reader, State and Writer
	scopes map[scopedName]Term
	nested []shadowed // what locals and pushes hide, innermost last

	trail  []undo
	choice int64 // the stamp of the innermost open choice, or 0
	serial int64

	thrown   int32 // the effect that is unwinding, or 0
	thrownAt Site
	raised   Term
}

type scopedName struct {
	effect int32
	name   string
}

// shadowed is the former value of a name in a Scope, or of a Reader.
type shadowed struct {
	scopedName
	reader bool
	old    Term
}

func (e *effectState) resetEffects() {
	for i := range e.cells {
		if cell := &e.cells[i]; !cell.Content.IsZero() {
			*cell = term.Cell{}
		}
	}
	if e.serial > 0 || e.thrown > 0 || cap(e.nested) > 0 {
		*e = effectState{cells: e.cells}
	}
}

// Ask returns the reader's value; for an extern one outside any Local, no value.
func (r Reader) Ask(f *Frame) Term { return State(r).Get(f) }

// Local gives the reader a value until Restore.
func (r Reader) Local(f *Frame, v Term) {
	m := f.m
	cell := &m.cells[r.index]
	m.nested = append(m.nested, shadowed{scopedName{effect: r.index}, true, cell.Content})
	cell.Content = v
}

// Restore ends the latest Local.
func (r Reader) Restore(f *Frame) { f.m.rewind(len(f.m.nested) - 1) }

// Get returns the state.
func (s State) Get(f *Frame) Term {
	f.m.effects++
	return f.m.cells[s.index].Content
}

// Put replaces the state.
func (s State) Put(f *Frame, v Term) { f.m.write(&f.m.cells[s.index], s.lasting, v) }

// Tell appends to the log, which is kept as a list with the latest first.
func (w Writer) Tell(f *Frame, at Site, v Term) {
	f.Alloc(at, 3*term.Size)
	State(w).Put(f, term.ConsCon.Of2(v, w.Mark(f)))
}

// Mark returns the end of the log, for Since.
func (w Writer) Mark(f *Frame) Term {
	if log := State(w).Get(f); !log.IsZero() {
		return log
	}
	return term.NilCon.Constant()
}

// Since returns the list of what was told after a Mark.
func (w Writer) Since(f *Frame, at Site, mark Term) Term {
	told := term.NilCon.Constant()
	for log := w.Mark(f); log != mark; log = log.Field(1) {
		f.Alloc(at, 3*term.Size)
		told = term.ConsCon.Of2(log.Field(0), told)
	}
	return told
}

// Push binds a name until Pop.
func (s Scope) Push(f *Frame, name string, v Term) {
	m, key := f.m, scopedName{s.index, name}
	if m.scopes == nil {
		m.scopes = map[scopedName]Term{}
	}
	m.nested = append(m.nested, shadowed{key, false, m.scopes[key]})
	m.scopes[key] = v
}

// Pop undoes the latest Push.
func (s Scope) Pop(f *Frame) {
	m := f.m
	// Two scopes may be pushed and popped in different orders.
	for i, entry := range slices.Backward(m.nested) {
		if entry.effect == s.index {
			m.reveal(entry)
			m.nested = slices.Delete(m.nested, i, i+1)
			return
		}
	}
}

// Has reports whether a name is bound.
func (s Scope) Has(f *Frame, name string) bool {
	f.m.effects++
	return !f.m.scopes[scopedName{s.index, name}].IsZero()
}

// Find returns the latest binding of a name, or ends the run.
func (s Scope) Find(f *Frame, at Site, name string) Term {
	if s.Has(f, name) {
		return f.m.scopes[scopedName{s.index, name}]
	}
	suggestion := source.Suggest(name, func(yield func(string) bool) {
		for key := range maps.Keys(f.m.scopes) {
			if key.effect == s.index && NameOf(key.name) == key.name && !yield(key.name) {
				return
			}
		}
	})
	panic(f.Fault(at, NameOf(name)+" is not defined"+suggestion))
}

// rewind undoes locals and pushes until n are left.
func (m *machine) rewind(n int) {
	for _, entry := range slices.Backward(m.nested[n:]) {
		m.reveal(entry)
	}
	clear(m.nested[n:])
	m.nested = m.nested[:n]
}

func (m *machine) reveal(entry shadowed) {
	switch {
	case entry.reader:
		m.cells[entry.effect].Content = entry.old
	case entry.old.IsZero():
		delete(m.scopes, entry.scopedName)
	default:
		m.scopes[entry.scopedName] = entry.old
	}
}

// New returns a new cell.
func (s Store) New(f *Frame, at Site, v Term) Term {
	f.Alloc(at, 3*term.Size)
	m := f.m
	m.effects++
	m.serial++
	return term.NewCell(v, m.choice, m.serial)
}

// Read returns the content of a cell.
func (s Store) Read(f *Frame, cell Term) Term {
	f.m.effects++
	return cell.Cell().Content
}

// Write replaces the content of a cell.
func (s Store) Write(f *Frame, cell, v Term) { f.m.write(cell.Cell(), s.lasting, v) }
