package checks

import (
	"math"
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

func (w *writer) expr(expr model.Expr) string {
	switch e := expr.(type) {
	case *model.Ref:
		slot := w.slotOf(e.Var)
		if slot < 0 {
			return "_"
		}
		return strconv.Itoa(slot)
	case *model.Lit:
		if e.Spelt() != nil {
			return w.call(e.Spelt())
		}
		return literal(e.Value)
	case *model.Build:
		return w.form(e.Args, conName(e.Con))
	case *model.Apply:
		numberIn(&w.interps, e.Interp)
		return w.form(e.Args, "apply", e.Interp.Name)
	case *model.Subst:
		return w.form(model.Children(e), "subst")
	case *model.Delay:
		return w.expr(e.Body)
	case *model.Match:
		return w.match(e)
	}
	return w.call(expr.(*model.Call))
}

// form returns a list of some words and then some expressions.
func (w *writer) form(args []model.Expr, words ...string) string {
	for _, arg := range args {
		words = append(words, w.expr(arg))
	}
	return list(words...)
}

func literal(v term.Value) string {
	switch v.Kind() {
	case term.IntKind:
		return "#" + strconv.FormatInt(v.Int(), 10)
	case term.FloatKind:
		return "~" + strconv.FormatUint(math.Float64bits(v.Float()), 10)
	case term.BoolKind:
		return strconv.FormatBool(v.Bool())
	}
	return strconv.Quote(v.Text())
}

func conName(c *model.Con) string {
	switch {
	case c == model.Nil:
		return "nil"
	case c == model.Cons:
		return "cons"
	case c.Sort.Kind == term.TupleKind:
		return "tuple"
	}
	return c.Name
}

func (w *writer) pattern(pattern model.Expr) string {
	for _, v := range model.Vars(pattern) {
		w.bind(v)
	}
	return w.expr(pattern)
}

func (w *writer) branch(patterns []model.Expr, guard, body model.Expr, write func(model.Expr) string) string {
	defer w.unbind(len(w.scope))
	items := []string{"case"}
	for _, pattern := range patterns {
		items = append(items, w.pattern(pattern))
	}
	if guard != nil {
		items = append(items, list("if", w.expr(guard)))
	}
	return list(append(items, write(body))...)
}

func (w *writer) match(m *model.Match) string {
	defer w.unbind(len(w.scope))
	subject := w.expr(m.Subject)
	first := m.Branches[0]
	if first.Guard == nil && model.VarOf(first.Pattern) != nil {
		slot := w.bind(model.VarOf(first.Pattern))
		return list("let", slot, subject, w.expr(first.Body))
	}
	fault := analysis.Blame(w.lang, w.body, m)
	kind := "value"
	switch {
	case slices.Contains(w.functionTypes, analysis.CalleeType(m)):
		kind = "callee"
	case fault.Typing:
		kind = "type"
	}
	items := []string{"match", kind, strconv.Itoa(w.slotOf(fault.Blamed)), subject}
	for _, b := range m.Branches {
		items = append(items, w.branch([]model.Expr{b.Pattern}, b.Guard, b.Body, w.expr))
	}
	for _, wanted := range fault.Wanted {
		items = append(items, w.wanted(wanted))
	}
	return list(items...)
}

func (w *writer) wanted(wanted analysis.Wanted) string {
	if wanted.Pattern == nil {
		return list("want", w.expr(wanted.Term))
	}
	defer w.unbind(len(w.scope))
	pattern := w.pattern(wanted.Pattern)
	return list("want", w.expr(wanted.Term), pattern)
}

// ownOperations are the built-in functions that package recheck implements itself.
var ownOperations = map[*prim.Func]string{
	prim.Equal: "equal", prim.Show: "show", prim.Error: "error", prim.ErrorAt: "errorAt",
	prim.Fill: "fill", prim.Filled: "filled", prim.Content: "content", prim.Expose: "expose",
}

func (w *writer) call(e *model.Call) string {
	fn := e.Func
	if fn.Operation() != nil {
		// Only such a function may push and not pop.
		fn = fn.Operation()
	}
	switch {
	case fn.Clauses != nil:
		return w.form(e.Args, "call", numberIn(&w.functions, fn))
	case fn.IsExtern() && fn.Op == model.Local:
		return w.form([]model.Expr{model.Let(model.Use(&model.Var{}), e.Args[0], e.Args[1])}, "outside")
	case fn.IsExtern() || fn.Effect != nil && isOutside(fn.Effect.Kind):
		return w.form(e.Args, "outside")
	case fn.Effect != nil:
		return w.operation(fn, e.Args)
	case fn.Prim == prim.AndAlso || fn.Prim == prim.OrElse:
		decisive := strconv.FormatBool(fn.Prim == prim.OrElse)
		other := strconv.FormatBool(fn.Prim == prim.AndAlso)
		return list("match", "value", noSlot, w.expr(e.Args[0]), list("case", decisive, decisive), list("case", other, w.expr(e.Args[1])))
	case fn.Prim == prim.Unequal:
		return w.expr(&model.Call{Func: model.NotFunc, Args: []model.Expr{&model.Call{Func: model.EqualFunc, Args: e.Args}}})
	case ownOperations[fn.Prim] != "":
		return w.form(e.Args, ownOperations[fn.Prim])
	}
	return w.form(e.Args, "builtin", numberIn(&w.builtins, fn.Prim), strconv.Quote(needs(fn.Prim)))
}

// isOutside reports whether the effects of a kind reach beyond a check.
func isOutside(kind model.EffectKind) bool {
	return kind == model.Input || kind == model.Output || kind == model.Control
}

func (w *writer) operation(op *model.Func, args []model.Expr) string {
	name := string(op.Op)
	if slices.Contains(prim.CollectionOps, op.Prim) {
		// Some have the names of operations of a Scope.
		name = "store." + name
	}
	words := []string{"do", name, numberIn(&w.effects, op.Effect)}
	if op.Op != model.Catch {
		return w.form(args, words...)
	}
	defer w.unbind(len(w.scope))
	attempt := w.expr(args[0])
	slot := w.bind(args[1].(*model.Delay).Param)
	return w.form(args[1:], append(words, slot, attempt)...)
}

// needs returns a digit for each argument of a built-in function, which tells how much of it must be
// known: nothing of a value that it only stores; the outline of a map or a list, and of each pair in
// that; or all.
func needs(fn *prim.Func) string {
	digits := ""
	for i, param := range fn.Params {
		switch {
		case fn == prim.Insert && i == 1:
			digits += "0"
		case param.Kind == term.ListKind && !fn.Parametric:
			digits += "3"
		case param.Kind == term.MapKind || param.Kind == term.ListKind && param.Args[0].Kind == term.ParameterKind:
			digits += "1"
		case param.Kind == term.ListKind && param.Args[0].Kind == term.TupleKind:
			digits += "2"
		default:
			digits += "3"
		}
	}
	return digits
}
