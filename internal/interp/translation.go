package interp

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
	"github.com/slift-lang/slift/translate"
)

// A Translator translates programs so that the host's own rules can check them.
//
// A whole translation would not serve: it may be endless, or exponential where rules
// copy their operands. So each part of a program is translated once, and a further copy
// keeps its sugar, which the derived rules check. With
//
//	While c e => If c (Seq e (While c e)) Skip
//
// "While (Not a) b" becomes "If (If a False True) (Seq b (While (Not a) b)) Skip". That
// also holds the derived rule of While to one unfolding of itself.
type Translator struct {
	desugarer *translate.Desugarer
	// groups holds the sugar that is translated. Sugar with a checking rule written
	// by hand is not, since that rule takes the place of its translation's.
	groups map[*term.Con]*sugar.Group
}

// NewTranslator returns a Translator for the phases of lang.
func NewTranslator(lang *model.Language) *Translator {
	t := &Translator{translate.NewDesugarer(handle.Of[translate.Language](lang)), map[*term.Con]*sugar.Group{}}
	effects := analysis.Effects(lang)
	checks := slices.DeleteFunc(slices.Clone(lang.Interps), func(h *model.Interp) bool {
		return !slices.ContainsFunc(lang.Phases(), func(phase *model.Interp) bool { return h == phase || effects.Reaches(phase, h) })
	})
	for _, g := range sugar.Groups(lang) {
		for _, c := range g.Cons {
			byHand := slices.ContainsFunc(checks, func(h *model.Interp) bool { return h.Rules[c] != nil && !h.Rules[c].Derived })
			if !byHand {
				t.groups[c.Con] = g
			}
		}
	}
	return t
}

// Translate returns the term to check in place of a program whose inferred operands are filled.
func (t *Translator) Translate(program term.Value) term.Value {
	w := &translation{Translator: t, written: map[term.Value]bool{}, met: map[term.Value]bool{}}
	w.noteWritten(program)
	return w.translate(program, nil)
}

// A translation is one use of a Translator.
type translation struct {
	*Translator
	written map[term.Value]bool // the parts of the program
	met     map[term.Value]bool // the constructs that have been translated
	depth   int
}

// Past so many constructs beyond those of the program, or so deep, the rest keeps its sugar too.
const (
	maxNewConstructs = 500_000
	maxDepth         = 300_000
)

func (w *translation) noteWritten(v term.Value) term.Value {
	if w.written[v] {
		return v
	}
	w.written[v] = true
	return v.Map(w.noteWritten)
}

// translate returns the translation of v. Endless sugar has been unfolded on the way
// from the nearest part of the program if it is among open.
func (w *translation) translate(v term.Value, open []*term.Con) term.Value {
	if w.depth == maxDepth || len(w.met) > maxNewConstructs+2*len(w.written) {
		return v
	}
	w.depth++
	defer func() { w.depth-- }()
	if v.Kind() == term.ProgramKind && v.Compound() {
		if w.met[v] {
			return v
		}
		w.met[v] = true
		if w.written[v] {
			open = nil
		}
	}
	g := w.groups[v.Con()]
	if g != nil && !slices.Contains(open, v.Con()) {
		result, ok := w.desugarer.Step(v)
		if ok && g.Endless {
			return w.translate(result, append(slices.Clip(open), v.Con()))
		} else if ok {
			return w.translate(result, open)
		}
	}
	return v.Map(func(part term.Value) term.Value { return w.translate(part, open) })
}
