package lift

import (
	"unsafe"

	"github.com/slift-lang/slift/lift/term"
)

// This file stages the functions of the meta-language that work on syntax.

// A functionTable holds the versions of functions that a unit has staged. A version is found
// by a chain of keys, each of which gives a number for the next to start from.
type functionTable struct {
	ids      map[functionKey]int
	versions map[int]unsafe.Pointer
}

type functionKey struct {
	prefix int
	text   string
	term   Term
	env    *env
}

func (t *functionTable) id(key functionKey) int {
	if t.ids == nil {
		t.ids = map[functionKey]int{}
		t.versions = map[int]unsafe.Pointer{}
	}
	if t.ids[key] == 0 {
		t.ids[key] = len(t.ids) + 1
	}
	return t.ids[key]
}

// versionID returns the number of a function at s, for some arguments.
func (s Stage) versionID(name string, known []Term) int {
	place := term.Int(int64(s.site.spot())<<32 | int64(s.barrier)<<1)
	if s.site.tail() {
		place = term.Int(place.Int() | 1)
	}
	id := s.functions.id(functionKey{text: name, term: place, env: s.env})
	for _, v := range known {
		if v.Kind() == term.StringKind {
			id = s.functions.id(functionKey{prefix: id, text: v.Text()})
		} else {
			id = s.functions.id(functionKey{prefix: id, term: v})
		}
	}
	return id
}

// Specialize returns the version of a function for arguments that are known now.
// The name must tell it from every other function. A recursive use gets the
// pointer before it is set.
func Specialize[F any](s Stage, name string, known []Term, stage func(Stage) F) *F {
	id := s.versionID(name, known)
	if s.functions.versions[id] == nil {
		version := new(F)
		s.functions.versions[id] = unsafe.Pointer(version)
		*version = descend(s, stage)
	}
	return (*F)(s.functions.versions[id])
}

// Function returns the code of a function for arguments that are known now. It takes the others
// as extra operands. The name must tell it from every other function. A use within its own
// staging gets code that counts a step and a level for each call.
func (s Stage) Function(name string, stage func(Stage) Code, known ...Term) Code {
	id := s.versionID(name, known)
	version := (*weighed)(s.functions.versions[id])
	switch {
	case version == nil:
		version = new(weighed)
		s.functions.versions[id] = unsafe.Pointer(version)
		outer := s.beginWeighing()
		*version = s.endWeighing(outer, s.follow(&rule{stage: stage, compiled: true}), 0)
	case version.code == Code{}:
		return Func((&recursion{code: &version.code, at: s.site, height: s.used()}).run)
	default:
		s.addWeight(version.weight)
	}
	return version.code
}

// A recursion is a call of a staged function from within itself.
type recursion struct {
	code   *Code
	at     Site
	height int
}

func (r *recursion) run(f *Frame) Term {
	f.Step(r.at)
	var result Term
	switch {
	case !f.Descend(1):
		result = r.code.Run(f)
	case f.Leave(r.at):
		result = f.Suspend(r, 0, r.height)
	default:
		result = Hop(f, r.at, func() Term { return r.code.Run(f) })
	}
	f.Ascend(1)
	return result
}

// Resume makes the call that was put off.
func (r *recursion) Resume(f *Frame, _ int, _ []Term, _ Term) Term { return r.code.Run(f) }
