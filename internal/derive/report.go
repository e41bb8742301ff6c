package derive

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/internal/translate"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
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
	Con   *meta.Con
	Needs []Need
}

// A Need is a constructor that a derived rule names.
type Need struct {
	Con    *meta.Con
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
func Report(lang *meta.Language) *Summary {
	h, summary := newHost(lang, translate.Groups(lang)), &Summary{}
	helpers := map[*meta.Con][]*meta.Con{}
	for _, c := range lang.Cons {
		helpers[c.LiftedFrom] = append(helpers[c.LiftedFrom], c)
	}
	for _, c := range helpers[nil] {
		if c.Module == lang.Main() && translate.Sugar(c) {
			summary.Constructs = append(summary.Constructs, Construct{c, h.needs(append([]*meta.Con{c}, helpers[c]...))})
			h.warnOfRepeats(c, &summary.Warnings)
		}
		h.warnOfUndeclaredBinders(c, &summary.Warnings)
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
func (h *host) needs(own []*meta.Con) (needs []Need) {
	seen := map[*meta.Con]bool{}
	for _, c := range own {
		seen[c] = true
	}
	note := func(c *meta.Con) {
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

func (h *host) reason(c *meta.Con) Reason {
	interpreted := slices.ContainsFunc(h.lang.Interps, func(interp *meta.Interp) bool { return interp.Rules[c] != nil })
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

// warnOfRepeats warns of each operand of c that one run of its rule may evaluate twice.
func (h *host) warnOfRepeats(c *meta.Con, warnings *source.Errors) {
	for _, interp := range h.lang.Interps {
		rule := interp.Rules[c]
		if !h.running[interp] || rule == nil || !rule.Derived || repeatable(h.effects.OfInterp(h.lang.Run)) {
			continue
		}
		for _, clause := range rule.Clauses {
			for i, pattern := range clause.Patterns[:len(c.Operands)] {
				for _, v := range meta.Vars(pattern) {
					if h.code(v.Sort) && !onlyNames(c, i) && (&counter{h, map[*meta.Var]int{}}).runs(rule, clause, v) > 1 {
						warnings.Addf(clause.Pos, "warning: %s evaluates %s more than once, so its effects repeat; "+
							"bind its value to an @name first if they should not", c.Name, v.Name)
					}
				}
			}
		}
	}
}

// warnOfUndeclaredBinders warns if a written rule of c substitutes for one operand in
// another, and c does not say that the one binds there.
func (h *host) warnOfUndeclaredBinders(c *meta.Con, warnings *source.Errors) {
	for _, interp := range h.lang.Interps {
		rule := interp.Rules[c]
		if rule == nil || rule.Derived {
			continue
		}
		for _, clause := range rule.Clauses {
			operand := func(e meta.Expr) int {
				return slices.IndexFunc(clause.Patterns[:len(c.Operands)], func(p meta.Expr) bool { return meta.VarOf(p) != nil && meta.VarOf(p) == meta.VarOf(e) })
			}
			meta.Walk(clause.Body, func(e meta.Expr) bool {
				if s, ok := e.(*meta.Subst); ok {
					if name, body := operand(s.Name), operand(s.Body); name >= 0 && body >= 0 && !slices.Contains(c.Operands[body].Binders, name) {
						warnings.Addf(clause.Pos, "warning: this rule substitutes for %s in %s, but no binds declaration of %s says %[1]s in %[2]s, "+
							"so an outer %[1]s will not be shadowed", meta.VarOf(s.Name).Name, meta.VarOf(s.Body).Name, c.Name)
					}
				}
				return true
			})
		}
	}
}

// onlyNames reports whether programs can only write a name for operand i of c.
func onlyNames(c *meta.Con, i int) bool {
	var names func(notation.Item) bool
	names = func(item notation.Item) bool {
		return item.Via != nil || len(item.Items) == 1 && names(item.Items[0])
	}
	return len(c.Forms) > 0 && slices.ContainsFunc(c.Forms[0].Items, func(item notation.Item) bool { return item.Operand == i && names(item) })
}

// A counter counts how often a rule evaluates an operand on its longest path. The
// turns of a loop and the calls of a lambda are meant to repeat, and do not count.
type counter struct {
	*host
	known map[*meta.Var]int
}

func (c *counter) runs(rule *meta.Rule, clause *meta.Clause, v *meta.Var) int {
	n, ok := c.known[v]
	if !ok {
		c.known[v] = 1
		n = min(c.count(rule, clause.Body, v, false), 2)
		c.known[v] = n
	}
	return n
}

func (c *counter) count(rule *meta.Rule, e meta.Expr, v *meta.Var, evaluated bool) (n int) {
	switch e := e.(type) {
	case *meta.Ref:
		if evaluated && e.Var == v {
			return 1
		}
	case *meta.Apply:
		return c.count(rule, e.Args[0], v, c.running[e.Interp])
	case *meta.Match:
		for _, b := range e.Branches {
			n = max(n, c.count(rule, b.Body, v, false))
		}
		return max(n+c.count(rule, returning(e.Subject), v, false), c.count(rule, e.Subject, v, false))
	case *meta.Build:
		if g := c.groups[e.Con]; c.lambda(e.Con) || g != nil && g == c.groups[rule.Con] {
			return 0
		}
		if inner := rule.Interp.Rules[e.Con]; inner != nil && inner.Derived && len(inner.Clauses) == 1 {
			for i, arg := range e.Args {
				if uses, w := c.count(rule, arg, v, evaluated), meta.VarOf(inner.Clauses[0].Patterns[i]); uses > 0 && w != nil {
					n += uses * c.runs(inner, inner.Clauses[0], w)
				}
			}
			return n
		}
	}
	for _, part := range meta.Children(e) {
		n += c.count(rule, part, v, evaluated)
	}
	return n
}

// returning returns e without the handlers that never return, whose evaluations
// nothing after e can repeat.
func returning(e meta.Expr) meta.Expr {
	if handler, ok := e.(*meta.Delay); ok && !slices.ContainsFunc(results(handler.Body, nil), func(result meta.Expr) bool {
		c, ok := result.(*meta.Call)
		return !ok || !c.Func.Diverges()
	}) {
		return &meta.Delay{Body: boolean(true)}
	}
	return meta.Rewrite(e, returning)
}
