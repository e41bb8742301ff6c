package derive

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// A Report tells how far the derived rules of the module that was loaded stand on their own.
type Report struct {
	// Warnings are about rules that are sound, but may not do what their author meant.
	Warnings source.Errors

	constructs []construct // one for each translation rule, in the order of the source
}

// A construct lists what the derived rules of a constructor and its helpers still name.
type construct struct {
	con   *model.Con
	needs []need
}

// A need is a constructor that a derived rule names.
type need struct {
	con    *model.Con
	reason reason
}

// A reason tells why derivation leaves a constructor in a rule.
type reason string

const (
	asValue      reason = "a value"
	asLambda     reason = "a lambda"
	asType       reason = "a type"
	asName       reason = "a name"
	asData       reason = "data"
	asRecursion  reason = "recursion"
	asOverloaded reason = "overloaded"
	leftFolded   reason = "left folded"
)

// Report examines the derived rules.
func (l *Language) Report() *Report {
	lang := handle.Tree(l)
	h := newHost(lang, sugar.Groups(lang))
	report := &Report{Warnings: slices.Clone(lang.Warnings)}
	helpers := map[*model.Con][]*model.Con{}
	for _, c := range lang.Cons {
		helpers[c.LiftedFrom] = append(helpers[c.LiftedFrom], c)
	}
	for _, c := range helpers[nil] {
		own := append([]*model.Con{c}, helpers[c]...)
		if c.Module == lang.Main() && sugar.Defines(c) {
			report.constructs = append(report.constructs, construct{c, h.needs(own)})
			h.warnOfRepeats(c, &report.Warnings)
		}
		// These depend on the host, which may have come together only in the module that was loaded.
		if sugar.Defines(c) {
			h.warnOfEndlessRules(c, &report.Warnings)
			h.warnOfMeasures(c, &report.Warnings)
			h.warnOfStateInTypes(c, &report.Warnings)
			h.warnOfLastingNames(c, own, &report.Warnings)
		}
		h.warnOfUndeclaredBinders(c, &report.Warnings)
		h.warnOfHiddenTypes(c, &report.Warnings)
	}
	report.Warnings = syntax.WithSpans(report.Warnings)
	return report
}

// String returns a line for each translation rule, with the other constructors
// that its derived rules still name, and why. It leaves out the warnings.
func (r *Report) String() string {
	var out strings.Builder
	for _, c := range r.constructs {
		var reasons []reason
		names := map[reason][]string{}
		for _, need := range c.needs {
			if names[need.reason] == nil {
				reasons = append(reasons, need.reason)
			}
			names[need.reason] = append(names[need.reason], need.con.Name)
		}
		parts := mapped(reasons, func(why reason) string { return fmt.Sprintf("%s (%s)", strings.Join(names[why], ", "), why) })
		if len(parts) == 0 {
			parts = []string{"nothing"}
		}
		fmt.Fprintf(&out, "%s needs %s\n", c.con.Name, strings.Join(parts, "; "))
	}
	return out.String()
}

// needs returns the other constructors that the derived rules of own name.
func (h *host) needs(own []*model.Con) (needs []need) {
	seen := map[*model.Con]bool{}
	for _, c := range own {
		seen[c] = true
	}
	called := map[*model.Func]bool{}
	note := func(c *model.Con) {
		if !seen[c] && c.WitnessOf == nil {
			seen[c] = true
			needs = append(needs, need{c, h.reason(c)})
		}
	}
	for _, interp := range h.lang.Interps {
		for _, c := range own {
			rule := interp.Rules[c]
			if rule != nil && rule.Derived && !rule.Default {
				for _, clause := range rule.Clauses {
					for _, e := range append(patternsOf(clause), clause.Body) {
						eachCon(e, note)
						eachRearranged(e, note, called)
					}
				}
			}
		}
	}
	return needs
}

// eachRearranged visits the constructors in the functions that e builds a right-hand side with, but for those already called.
func eachRearranged(e model.Expr, visit func(*model.Con), called map[*model.Func]bool) {
	model.Walk(e, func(e model.Expr) bool {
		c, isCall := e.(*model.Call)
		if !isCall || !c.Func.Rearranges || called[c.Func] {
			return true
		}
		called[c.Func] = true
		for _, clause := range c.Func.Clauses {
			eachCon(clause.Body, visit)
			eachRearranged(clause.Body, visit, called)
		}
		return true
	})
}

func (h *host) reason(c *model.Con) reason {
	interpreted := slices.ContainsFunc(h.lang.Interps, func(interp *model.Interp) bool { return interp.Rules[c] != nil })
	switch {
	case c.Variable:
		return asName
	case c.Overload != nil:
		return asOverloaded
	case h.lambda(c):
		return asLambda
	case h.typer != nil && c.Sort.Equal(h.typer.Result):
		return asType
	case h.givesItself(c) || !interpreted && h.lang.Run != nil && c.Sort.Equal(h.lang.Run.Result):
		return asValue
	case !interpreted:
		return asData
	case h.loops(c):
		return asRecursion
	}
	return leftFolded
}
