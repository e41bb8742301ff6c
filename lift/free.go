package lift

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/slift-lang/slift/lift/term"
)

// A value may have a free name, as a function that uses a global does. A real substitution of
// that name would go into the value, and a slot would not. Where a rule could tell the two
// apart it has a Guard, and substitutes if that finds such a value. Since a value gets a free
// name only from syntax that is quoted, a Guard seldom needs to look.

// freeNames holds the names that are free in what one program has quoted so far.
type freeNames struct {
	// version is 0 while there is none, and changes with the set. No two sets share one.
	version atomic.Int64
	sync.Mutex
	names map[string]bool
	// any says that the rules can make values with other free names too.
	any bool
}

var freeVersions atomic.Int64

// newFreeNames returns an empty set, or nil for a language whose rules have no guards.
func newFreeNames(l *Language) *freeNames {
	if l.Staging == nil {
		return nil
	}
	free := &freeNames{any: l.Staging.Opens}
	if free.any {
		free.version.Store(freeVersions.Add(1))
	}
	return free
}

func (free *freeNames) add(uses []term.Variable) {
	if free == nil || len(uses) == 0 {
		return
	}
	free.Lock()
	defer free.Unlock()
	if free.names == nil {
		free.names = map[string]bool{}
	}
	before := len(free.names)
	for _, use := range uses {
		free.names[use.Name] = true
	}
	if len(free.names) > before {
		free.version.Store(freeVersions.Add(1))
	}
}

// exist reports whether any value of the run may have a free name.
func (free *freeNames) exist() bool { return free != nil && free.version.Load() != 0 }

func (free *freeNames) hasOneOf(names []string) bool {
	free.Lock()
	defer free.Unlock()
	return free.any || slices.ContainsFunc(names, func(name string) bool { return free.names[name] })
}

// addFree notes the free names of something that is quoted.
func (s Stage) addFree(names []term.Variable) {
	if s.free == nil {
		s.frame.run.free.add(names)
	} else {
		*s.free = append(*s.free, names...)
	}
}

// QuoteSeldom is Quote for code that most programs never run. The free names of t count
// only once it does.
//
//go:noinline
func (s Stage) QuoteSeldom(t Term) Code {
	var names []term.Variable
	s = s.fork()
	s.free = &names
	quoted := s.Quote(t)
	if len(names) == 0 {
		return quoted
	}
	at := s.site
	return Func(func(f *Frame) Term {
		f.spend(at, len(names)*itemEffort)
		f.run.free.add(names)
		return quoted.Run(f)
	})
}

// Mentions reports whether a name is free in t.
func (f *Frame) Mentions(at Site, t Term, name string) bool {
	free := f.meterAt(at).FreeVariables(t)
	f.spend(at, len(free))
	return slices.ContainsFunc(free, func(use term.Variable) bool { return use.Name == name })
}

// A Guard watches for values in which one of some names is free.
type Guard struct {
	names    []string
	bindings []binding
	// cleared is a version of the free names that has none of them, and found one that has.
	cleared, found atomic.Int64
}

// Guard returns the guard for the names in a list, and for the slots that some terms use.
func (s Stage) Guard(names Term, terms ...Term) *Guard {
	g := &Guard{names: appendNames(nil, names)}
	for _, t := range terms {
		for _, use := range s.meter().FreeVariables(t) {
			b, bound := s.find(use)
			// No name is free in a cell.
			isCell := b.mode == byContent || b.form != nil && b.form.Operands[0].Sort.Kind.Mutable()
			if bound && !isCell {
				s.hold(bindingBytes)
				g.bindings = append(g.bindings, b)
			}
		}
	}
	return g
}

// Watches reports whether Clashes can ever be true, if it is given so many values.
func (g *Guard) Watches(values int) bool { return len(g.names) > 0 && len(g.bindings)+values > 0 }

// Clashes reports whether one of g's names is free in one of its slots, or in one of some values.
func (g *Guard) Clashes(f *Frame, at Site, values ...Term) bool {
	free := f.run.free
	if !free.exist() {
		return false
	}
	version := free.version.Load()
	if version == g.cleared.Load() {
		return false
	}
	if version != g.found.Load() {
		f.spend(at, len(g.names)*itemEffort)
		if !free.hasOneOf(g.names) {
			g.cleared.Store(version)
			return false
		}
		g.found.Store(version)
	}
	for _, b := range g.bindings {
		if g.isFreeIn(f, at, b.term(f.slots[b.slot])) {
			return true
		}
	}
	for _, v := range values {
		if isThunk(v) {
			v = unwrap(v)
		}
		if g.isFreeIn(f, at, v) {
			return true
		}
	}
	return false
}

func (g *Guard) isFreeIn(f *Frame, at Site, v Term) bool {
	free := f.meterAt(at).FreeVariables(v)
	f.spend(at, 1+len(free)*len(g.names))
	return slices.ContainsFunc(free, func(use term.Variable) bool { return slices.Contains(g.names, use.Name) })
}

// unlessCaptured returns code, which is that of t. But if t binds a name that is free in what
// one of its slots holds, a substitution would have renamed the binder. Then it makes that
// substitution, and gives the term to exact.
//
//go:noinline
func (s Stage) unlessCaptured(t Term, code Code, exact func(*Frame, Term) Term) Code {
	guard := s.Guard(term.Unit, t)
	if len(guard.bindings) == 0 {
		return code
	}
	guard.names = s.meter().BoundNames(t)
	s.hold(int64(len(guard.names)) * term.Size)
	if len(guard.names) == 0 {
		return code
	}
	at := s.site
	quoted := s.QuoteSeldom(t)
	return Func(func(f *Frame) Term {
		if guard.Clashes(f, at) {
			return exact(f, f.Syntax(at, quoted.Run(f)))
		}
		return code.Run(f)
	})
}
