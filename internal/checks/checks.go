// Package checks writes the rules of a language's phases as the text that package recheck reads,
// and whose format lift/recheck/read.go gives. The reference interpreter hands that text to the
// runtime, and a generated package holds it as a constant.
package checks

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/inferred"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// Rules are those of a language's phases.
type Rules struct {
	// Text has a line for each effect, rule and function that the phases may come to.
	Text string
	// Builtins has the built-in functions that the text calls, by its numbers for them.
	Builtins []*prim.Func
	// Interps has the interpretations that the text has the rules of.
	Interps []*model.Interp
}

// Of returns the rules of the phases of lang.
func Of(lang *model.Language) Rules {
	w := &writer{lang: lang, reads: inferred.Find(lang), functionTypes: analysis.FunctionTypes(lang), interps: lang.Phases()}
	var lines []string
	interps := 0
	functions := 0
	// Writing a rule or a function may add to both lists.
	for interps < len(w.interps) || functions < len(w.functions) {
		for ; interps < len(w.interps); interps++ {
			lines = append(lines, w.rules(w.interps[interps])...)
		}
		for ; functions < len(w.functions); functions++ {
			fn := w.functions[functions]
			lines = append(lines, list("function", w.procedure(len(fn.Params), fn.Clauses)))
		}
	}
	var effects []string
	for _, e := range w.effects {
		effects = append(effects, fmt.Sprintf("(effect %q %t)", e.Key(), e.Lasting))
	}
	return Rules{Text: strings.Join(append(effects, lines...), "\n"), Builtins: w.builtins, Interps: w.interps}
}

type writer struct {
	lang          *model.Language
	reads         *inferred.Reads
	functionTypes []*model.Con

	// These have what the text has come to so far.
	interps   []*model.Interp
	functions []*model.Func
	effects   []*model.Effect
	builtins  []*prim.Func

	// body is that of the equation at hand.
	body model.Expr
	// scope has the variable of each slot, or nil for a parameter that patterns take apart.
	scope []*model.Var
}

// numberIn returns the index of an item in a list, to which it adds the item if that is new.
func numberIn[T comparable](items *[]T, item T) string {
	if !slices.Contains(*items, item) {
		*items = append(*items, item)
	}
	return strconv.Itoa(slices.Index(*items, item))
}

func list(items ...string) string { return "(" + strings.Join(items, " ") + ")" }

func (w *writer) rules(h *model.Interp) []string {
	var lines []string
	for _, c := range w.lang.Cons {
		rule := h.Rules[c]
		if rule != nil && !c.Abbreviation {
			lines = append(lines, list("rule", h.Name, c.Name, w.procedure(len(c.Operands)+len(h.Params)-1, rule.Clauses)))
		}
	}
	return lines
}

// procedure returns the number of parameters, and the match of those against some equations.
func (w *writer) procedure(params int, clauses []*model.Clause) string {
	count := strconv.Itoa(params)
	w.scope = make([]*model.Var, params)
	inspected := analysis.Inspected(clauses)
	if len(clauses) == 1 && clauses[0].Guard == nil && len(inspected) == 0 {
		only := w.begin(clauses[0])
		for i, pattern := range only.Patterns {
			w.scope[i] = model.VarOf(pattern)
		}
		return count + " " + w.equationBody(only.Body)
	}
	items := []string{"match", "equations", noSlot}
	for slot := range params {
		items = append(items, strconv.Itoa(slot))
	}
	for _, clause := range clauses {
		read := w.begin(clause)
		items = append(items, w.branch(read.Patterns, read.Guard, read.Body, w.equationBody))
	}
	for _, slot := range inspected {
		items = append(items, list("want", strconv.Itoa(slot)))
	}
	return count + " " + list(items...)
}

const noSlot = "-1"

// begin makes an equation the one at hand, and returns it as it is run.
func (w *writer) begin(clause *model.Clause) *model.Clause {
	read := w.reads.Clause(clause)
	w.body = read.Body
	return read
}

// equationBody is expr for the body of an equation, at whose start its @names are made.
func (w *writer) equationBody(body model.Expr) string {
	var out strings.Builder
	made := 0
	for _, v := range model.Vars(body) {
		if v.Fresh {
			fmt.Fprintf(&out, "(let %s (fresh %q) ", w.bind(v), v.Name)
			made++
		}
	}
	return out.String() + w.expr(body) + strings.Repeat(")", made)
}

// bind gives a variable the next slot, and returns that.
func (w *writer) bind(v *model.Var) string {
	w.scope = append(w.scope, v)
	return strconv.Itoa(len(w.scope) - 1)
}

// slotOf returns the innermost slot of a variable, or -1.
func (w *writer) slotOf(v *model.Var) int {
	for slot, bound := range slices.Backward(w.scope) {
		if v != nil && bound == v {
			return slot
		}
	}
	return -1
}

// unbind ends the scope of all but the first n slots.
func (w *writer) unbind(n int) { w.scope = w.scope[:n] }
