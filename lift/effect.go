package lift

import (
	"maps"
	"slices"
	"sync"

	"github.com/slift-lang/slift/lift/internal/link"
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
	// A Store makes cells, arrays and tables.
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

// effectState is the part of a run that effects use.
type effectState struct {
	cells  []term.Cell // of each Reader, State and Writer
	scopes map[scopedName]Term
	// nested is the part of the effects that goes with the stack, innermost last. A
	// handler cuts it back, and a continuation has a copy.
	nested    []shadowed
	listeners []int // for each Writer, by its index, how many of nested are its own

	trail   []undo
	trimmed int      // its length when it was last trimmed
	choices []choice // the open ones, innermost last
	choice  int64    // a cell with a lower stamp is saved before a write; 0 outside all choices

	serials link.Serials

	thrown   int32 // the effect that is unwinding, or 0
	thrownAt Site
	raised   Term
}

type scopedName struct {
	effect int32
	name   string
}

// shadowed is what a local, a push or a listen hides while it lasts.
type shadowed struct {
	scopedName
	kind nestedKind
	old  Term
}

type nestedKind uint8

const (
	local nestedKind = iota
	push
	listen
)

func (e *effectState) resetEffects() {
	for i := range e.cells {
		if cell := &e.cells[i]; !cell.Content.IsZero() || cell.Stamp != 0 {
			*cell = term.Cell{}
		}
	}
	if e.serials.Count > 0 || e.thrown > 0 || cap(e.nested) > 0 || e.scopes != nil || !e.raised.IsZero() {
		*e = effectState{cells: e.cells}
	}
}

// Ask returns the reader's value; for an extern one outside any Local, no value.
func (r Reader) Ask(f *Frame) Term { return State(r).Get(f) }

// Local gives the reader a value until Restore.
func (r Reader) Local(f *Frame, v Term) {
	e := &f.run.effectState
	cell := &e.cells[r.index]
	e.nested = append(e.nested, shadowed{scopedName{effect: r.index}, local, cell.Content})
	cell.Content = v
}

// Restore ends the latest Local.
func (r Reader) Restore(f *Frame) { f.run.end(r.index) }

// Get returns the state.
func (s State) Get(f *Frame) Term {
	return term.Share(s.Peek(f))
}

// Put replaces the state.
func (s State) Put(f *Frame, v Term) { s.write(f, term.Share(v)) }

// write is Put for a value that may go on changing in place.
func (s State) write(f *Frame, v Term) {
	f.run.write(&f.run.cells[s.index], term.Int(int64(s.index)), s.lasting, v)
}

// Tell appends to the log, which is kept as a list with the latest first. Only a
// listener can read it, so nothing is kept while there is none.
func (w Writer) Tell(f *Frame, at Site, v Term) {
	log := w.log(f)
	if w.heard(f) {
		State(w).Put(f, f.Build(at, term.ConsCon, v, log))
	}
}

func (w Writer) heard(f *Frame) bool {
	listeners := f.run.listeners
	return int(w.index) < len(listeners) && listeners[w.index] > 0
}

func (w Writer) log(f *Frame) Term {
	if log := State(w).Get(f); !log.IsZero() {
		return log
	}
	return term.NilCon.Constant()
}

// Mark starts to listen, and returns the end of the log for Since.
func (w Writer) Mark(f *Frame) Term {
	f.run.nest(scopedName{effect: w.index}, listen, Term{})
	return w.log(f)
}

// Since returns the list of what was told after a Mark, and stops listening.
func (w Writer) Since(f *Frame, at Site, mark Term) Term {
	told := term.NilCon.Constant()
	// After a jump to a continuation, the log may not have the mark any more.
	for log := w.log(f); log != mark && log.Is(term.ConsCon); log = log.Field(1) {
		f.spend(at, itemEffort)
		told = f.Build(at, term.ConsCon, log.Field(0), told)
	}
	f.run.end(w.index)
	if !w.heard(f) {
		State(w).Put(f, Term{})
	}
	return told
}

// Push binds a name until Pop.
func (s Scope) Push(f *Frame, name string, v Term) { f.run.nest(s.key(f, name), push, v) }

// key returns that of a name, and counts the effort of finding it.
func (s Scope) key(f *Frame, name string) scopedName {
	f.run.spend(itemEffort + len(name)/bytesPerEffort)
	return scopedName{s.index, name}
}

// Pop undoes the latest Push.
func (s Scope) Pop(f *Frame) { f.run.end(s.index) }

// Has reports whether a name is bound.
func (s Scope) Has(f *Frame, name string) bool {
	f.run.effects++
	return !s.lookup(f, name).IsZero()
}

// lookup returns the latest binding of a name, or else the type of an input of that name, or the zero Term.
func (s Scope) lookup(f *Frame, name string) Term {
	v := f.run.scopes[s.key(f, name)]
	if v.IsZero() && s.hasInputs(f) {
		return f.run.declared.typeOf(name)
	}
	return v
}

// hasInputs reports whether the program's inputs are in s, beneath all that is pushed.
func (s Scope) hasInputs(f *Frame) bool {
	return f.run.declared != nil && s.index == f.run.lang.InputScope.index
}

// Find returns the latest binding of a name, or ends the run.
func (s Scope) Find(f *Frame, at Site, name string) Term {
	f.run.effects++
	v := s.lookup(f, name)
	if !v.IsZero() {
		return v
	}
	suggestion := f.suggestion(at, name, func(yield func(string) bool) {
		for key := range maps.Keys(f.run.scopes) {
			f.spend(at, lookupEffort)
			if key.effect == s.index && !yield(key.name) {
				return
			}
		}
		if s.hasInputs(f) {
			f.run.declared.names(yield)
		}
	})
	panic(f.Fault(at, NameOf(name)+" is not defined"+suggestion))
}

// nest starts a local, a push or a listen, with the value that it gives.
func (e *effectState) nest(key scopedName, kind nestedKind, v Term) {
	entry := shadowed{scopedName: key, kind: kind}
	switch kind {
	case local:
		entry.old = e.cells[key.effect].Content
		e.cells[key.effect].Content = v
	case push:
		if e.scopes == nil {
			e.scopes = map[scopedName]Term{}
		}
		entry.old = e.scopes[key]
		e.scopes[key] = v
	case listen:
		for len(e.listeners) <= int(key.effect) {
			e.listeners = append(e.listeners, 0)
		}
		e.listeners[key.effect]++
	}
	e.nested = append(e.nested, entry)
}

// end undoes the latest nest of an effect. Two scopes may be pushed and popped in
// different orders, so that need not be the latest of all.
func (r *run) end(effect int32) {
	for i := len(r.nested) - 1; i >= 0; i-- {
		if r.nested[i].effect == effect {
			r.reveal(&r.nested[i])
			r.nested = slices.Delete(r.nested, i, i+1)
			return
		}
		r.spend(1)
	}
}

// rewind undoes the latest nests until n are left.
func (r *run) rewind(n int) {
	for last := len(r.nested) - 1; last >= n; last-- {
		r.spend(itemEffort)
		r.reveal(&r.nested[last])
		r.nested[last] = shadowed{}
		r.nested = r.nested[:last]
	}
}

func (e *effectState) reveal(entry *shadowed) {
	switch {
	case entry.kind == local:
		e.cells[entry.effect].Content = entry.old
	case entry.kind == listen:
		e.listeners[entry.effect]--
	case entry.old.IsZero():
		delete(e.scopes, entry.scopedName)
	default:
		e.scopes[entry.scopedName] = entry.old
	}
}

// New returns a new cell. It is on Go's heap even beside an arena, so it never
// moves: the trail and code that is staged at run time can refer to it.
func (s Store) New(f *Frame, at Site, v Term) Term {
	f.Alloc(at, 3*term.Size)
	r := f.run
	r.effects++
	return term.NewCell(v, r.choice, r.serials.Next())
}

// Read returns the content of a cell.
func (s Store) Read(f *Frame, cell Term) Term {
	return term.Share(s.Peek(f, cell))
}

// Write replaces the content of a cell.
func (s Store) Write(f *Frame, cell, v Term) { f.run.write(cell.Cell(), cell, s.lasting, v) }
