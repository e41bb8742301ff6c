package derive

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/translate"
)

// A Summary tells how far the derived rules of a main module stand on their own.
type Summary struct {
	// Constructs has an entry for each translation rule, in the order of the source.
	Constructs []Construct
	// Warnings are about rules that are sound, but may not do what their author meant.
	Warnings source.Errors
}

// A Construct lists what the derived rules of a constructor and its helpers still name.
type Construct struct {
	Con   *model.Con
	Needs []Need
}

// A Need is a constructor that a derived rule names.
type Need struct {
	Con    *model.Con
	Reason Reason
}

// A Reason tells why derivation leaves a constructor in a rule.
type Reason string

// The reasons.
const (
	Value     Reason = "a value"
	Lambda    Reason = "a lambda"
	Type      Reason = "a type"
	Name      Reason = "a name"
	Data      Reason = "data"
	Recursion Reason = "recursion"
	Folded    Reason = "left folded"
)

// Report returns the summary of a loaded language.
func Report(lang *model.Language) *Summary {
	h, summary := newHost(lang, translate.Groups(lang)), &Summary{}
	helpers := map[*model.Con][]*model.Con{}
	for _, c := range lang.Cons {
		helpers[c.LiftedFrom] = append(helpers[c.LiftedFrom], c)
	}
	for _, c := range helpers[nil] {
		if c.Module == lang.Main() && translate.Sugar(c) {
			summary.Constructs = append(summary.Constructs, Construct{c, h.needs(append([]*model.Con{c}, helpers[c]...))})
			h.warnOfRepeats(c, &summary.Warnings)
		}
		h.warnOfUndeclaredBinders(c, &summary.Warnings)
		h.warnOfHiddenTypes(c, &summary.Warnings)
	}
	return summary
}

// String returns a line for each construct. It leaves out the warnings.
func (s *Summary) String() string {
	var out strings.Builder
	for _, c := range s.Constructs {
		var reasons []Reason
		names := map[Reason][]string{}
		for _, need := range c.Needs {
			if names[need.Reason] == nil {
				reasons = append(reasons, need.Reason)
			}
			names[need.Reason] = append(names[need.Reason], need.Con.Name)
		}
		parts := mapped(reasons, func(r Reason) string { return fmt.Sprintf("%s (%s)", strings.Join(names[r], ", "), r) })
		if len(parts) == 0 {
			parts = []string{"nothing"}
		}
		fmt.Fprintf(&out, "%s needs %s\n", c.Con.Name, strings.Join(parts, "; "))
	}
	return out.String()
}

// needs returns the other constructors that the derived rules of own name.
func (h *host) needs(own []*model.Con) (needs []Need) {
	seen := map[*model.Con]bool{}
	for _, c := range own {
		seen[c] = true
	}
	note := func(c *model.Con) {
		if !seen[c] {
			seen[c] = true
			needs = append(needs, Need{c, h.reason(c)})
		}
	}
	for _, interp := range h.lang.Interps {
		for _, c := range own {
			if rule := interp.Rules[c]; rule != nil && rule.Derived {
				for _, clause := range rule.Clauses {
					for _, e := range append(patternsOf(clause), clause.Body) {
						eachCon(e, note)
					}
				}
			}
		}
	}
	return needs
}

func (h *host) reason(c *model.Con) Reason {
	interpreted := slices.ContainsFunc(h.lang.Interps, func(interp *model.Interp) bool { return interp.Rules[c] != nil })
	switch {
	case c.Variable:
		return Name
	case h.lambda(c):
		return Lambda
	case h.typer != nil && c.Sort.Equal(h.typer.Result):
		return Type
	case h.buildsValues(c) || !interpreted && h.lang.Run != nil && c.Sort.Equal(h.lang.Run.Result):
		return Value
	case !interpreted:
		return Data
	case h.loops(c):
		return Recursion
	}
	return Folded
}
