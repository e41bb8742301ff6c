package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// Open returns a test for the sorts whose values can hold a variable.
func Open(lang *model.Language) func(*term.Sort) bool {
	if !slices.ContainsFunc(lang.Sorts, func(s *model.Sort) bool { return s.Variable != nil }) {
		return func(*term.Sort) bool { return false }
	}
	return Containing(lang, func(s *term.Sort) bool { return lang.VariableOf(s) != nil })
}

// Slots reports whether h can keep names in an environment: its terms can have
// some, as open tells, and it never meets one free.
func Slots(lang *model.Language, open func(*term.Sort) bool, h *model.Interp) bool {
	return open(h.Params[0]) && !slices.ContainsFunc(lang.Sorts, func(s *model.Sort) bool { return h.Rules[s.Variable] != nil })
}

// Valued returns the interpretation that running is built on and its Flow, if its
// results are known to evaluate to themselves; otherwise both are nil.
func Valued(lang *model.Language) (*model.Interp, *Flow) {
	h := Evaluator(lang)
	flow := Values(lang).Flow(h)
	if flow == nil || flow.spoiled[place{interp: h}] {
		return nil, nil
	}
	return h, flow
}
