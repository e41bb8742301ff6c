package binding

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/lift/term"
)

// A name stands for all the names that come from one binder or variable, at one part of a value.
type name struct {
	origin place
	// path leads to the part through tuples and maps: "1.0." is the first of the second. The
	// key of a map is its part 0. A list, an option or a cell is at the path of what it holds,
	// and so is a term at that of the names which it exports.
	path string
}

// names is what the flow knows of a value: which names it may hold. It is never changed once made.
type names map[name]bool

// maxPath bounds a path, which a function that calls itself at a larger sort makes ever longer.
const maxPath = 32

func union(all ...names) names {
	joined := names{}
	for _, ns := range all {
		maps.Copy(joined, ns)
	}
	return joined
}

// part returns the names in part i of a tuple or a map.
func (ns names) part(i int) names {
	inner := names{}
	for n := range ns {
		rest, ok := strings.CutPrefix(n.path, strconv.Itoa(i)+".")
		if ok {
			inner[name{n.origin, rest}] = true
		}
	}
	return inner
}

// asPart is the inverse of part.
func (ns names) asPart(i int) names {
	outer := names{}
	for n := range ns {
		if len(n.path) < maxPath {
			outer[name{n.origin, strconv.Itoa(i) + "." + n.path}] = true
		}
	}
	return outer
}

func sameNames(a, b []names) bool { return slices.EqualFunc(a, b, maps.Equal) }

// hasParts reports whether the arguments of a sort are at different paths.
func hasParts(sort *term.Sort) bool {
	return sort.Kind == term.TupleKind || sort.Kind == term.MapKind || sort.Kind == term.TableKind
}

// assemble returns the names of a value of some sort, given those at each sort that is no container.
func assemble(sort *term.Sort, leaf func(*term.Sort) names) names {
	if len(sort.Args) == 0 {
		return leaf(sort)
	}
	whole := names{}
	for i, arg := range sort.Args {
		inner := assemble(arg, leaf)
		if hasParts(sort) {
			inner = inner.asPart(i)
		}
		maps.Copy(whole, inner)
	}
	return whole
}

// dismantle is the inverse of assemble.
func dismantle(sort *term.Sort, ns names, leaf func(*term.Sort, names)) {
	if len(sort.Args) == 0 {
		leaf(sort, ns)
	}
	for i, arg := range sort.Args {
		if hasParts(sort) {
			dismantle(arg, ns.part(i), leaf)
		} else {
			dismantle(arg, ns, leaf)
		}
	}
}

// offers reports whether a part of a binder that is of some sort can give names.
func offers(sort *term.Sort) bool { return sort.Kind == term.IdKind || sort.Kind == term.ProgramKind }
