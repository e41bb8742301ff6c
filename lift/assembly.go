package lift

import (
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/slift-lang/slift/lift/term"
)

// An assembly is code whose result has a known outline: a term with a hole for the result of
// each of some other codes, which run in order. A rule for a list of operands puts the outline
// of the rest of the list into its own, so only the outermost assembly ever runs, and it
// allocates once.
type assembly struct {
	outline Term
	// parts are assemblies too. One without parts has code if its outline is a hole.
	parts []*assembly
	code  Code
	// effort is what a meter around its code would have counted.
	effort int
}

var outlineHole = term.Declare(&term.Con{Name: "hole", Sort: holeCon.Sort, Operands: make([]term.Operand, 1)})

func (c Code) assembled(a *assembly) Code {
	return c.with(func(c *code) { c.more = &details{assembly: a} })
}

// Opaque returns c as an assembly whose outline is one hole.
func (c Code) Opaque() Code {
	return c.assembled(&assembly{outline: outlineHole.Of1(term.Unit), code: c})
}

// Outline returns the outline of code from Opaque or Assemble.
func (c Code) Outline() Term { return c.c.more.assembly.outline }

// Assemble returns the code that gives an outline with its holes filled. It is made of the
// outlines of parts, and of constants.
//
//go:noinline
func (s Stage) Assemble(outline Term, parts ...Code) Code {
	a := &assembly{outline: outline}
	if len(parts) == 0 {
		return Constant(outline).assembled(a)
	}
	for _, part := range parts {
		a.parts = append(a.parts, part.c.more.assembly)
	}
	at := s.site
	templates := s.templates
	var laidOut atomic.Pointer[assemblyLine]
	return Func(func(f *Frame) Term {
		line := laidOut.Load()
		if line == nil {
			line = a.layOut(templates)
			laidOut.Store(line)
		}
		if line.effort > 0 {
			f.spend(at, line.effort)
		}
		return line.run(f, at)
	}).assembled(a)
}

// An assemblyLine is an assembly that is ready to run.
type assemblyLine struct {
	blueprint *term.Blueprint
	operands  []Operand
	effort    int
}

func (a *assembly) layOut(templates *templateTable) *assemblyLine {
	line := &assemblyLine{}
	var holes []Term
	for work := []*assembly{a}; len(work) > 0; {
		next := work[len(work)-1]
		work = work[:len(work)-1]
		line.effort += next.effort
		if next.code != (Code{}) {
			holes = append(holes, next.outline)
			line.operands = append(line.operands, next.code.Operand())
		}
		for i := len(next.parts) - 1; i >= 0; i-- {
			work = append(work, next.parts[i])
		}
	}
	line.blueprint = term.NewBlueprint(a.outline, holes, templates.layouts.number)
	return line
}

func (line *assemblyLine) run(f *Frame, at Site) Term {
	f.Alloc(at, line.blueprint.Bytes())
	t, values := line.blueprint.New()
	for i := range line.operands {
		operand := &line.operands[i]
		v := operand.Peek(f)
		if v.IsZero() {
			v = operand.run(f)
			if v.IsZero() {
				return v
			}
		}
		place := line.blueprint.Hole(i)
		if place >= 0 {
			values[place] = v
		}
	}
	return t
}

// A layoutTable numbers the sequences of keys in one program, so that two places that make
// records with the same fields give them one layout.
type layoutTable struct {
	sync.Mutex
	numbers map[string]int32
}

// layoutCount keeps the numbers of all programs apart, since a value may pass from one to another.
var layoutCount atomic.Int64

func (t *layoutTable) number(keys []string) int32 {
	var joined strings.Builder
	for _, key := range keys {
		joined.WriteString(strconv.Quote(key))
	}
	t.Lock()
	defer t.Unlock()
	if t.numbers == nil {
		t.numbers = map[string]int32{}
	}
	number, known := t.numbers[joined.String()]
	if !known {
		// Once the numbers are used up, lists have none and are searched.
		next := layoutCount.Add(1)
		if next == int64(int32(next)) {
			number = int32(next)
		}
		t.numbers[joined.String()] = number
	}
	return number
}
