package meta

import (
	"strings"
	"unicode"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// This file turns conditionals and sequences into matches:
//
//	if c then a else b    c : (true |> a, false |> b)
//	a; b                  let _ = a; b

// conditional checks an if, and its branches by branch.
func (c *checker) conditional(e *syntax.If, want *term.Sort, branch elaborator) model.Expr {
	if c.testsTerm(e.Condition) && c.lacksBackquotes(e.Pos, "if", want) {
		return bad(e.Pos, want)
	}
	at := model.At{Pos: e.Pos}
	condition := c.expr(e.Condition, term.BoolSort)
	var yes, no model.Expr
	switch {
	case e.Else != nil:
		yes = branch(e.Then, want)
		no = branch(e.Else, want)
	case unify(term.UnitSort, want):
		yes = c.unitStep(e.Then, want)
		no = tuple(at)
	default:
		c.errorf(e.Pos, "this if has no else, so it has no result, but one of sort %s is wanted here", shown(want))
		return bad(e.Pos, want)
	}
	branches := []model.Branch{{Pattern: boolean(at, true), Body: yes}, {Pattern: boolean(at, false), Body: no}}
	return &model.Match{At: at, Subject: condition, Branches: branches}
}

// testsTerm reports whether a condition is only an operand that is a term, or of which nothing is known.
func (c *checker) testsTerm(condition syntax.Expr) bool {
	name, _ := syntax.Bare(condition).(syntax.Name)
	operand := c.locals[name.Text]
	return operand != nil && (isUnknown(current(operand.sort)) || current(operand.sort).Kind == term.ProgramKind)
}

// lacksBackquotes reports a form that gives a term in a translation rule, where it was surely meant as a piece of a program.
func (c *checker) lacksBackquotes(pos source.Pos, form string, want *term.Sort) bool {
	want = current(want)
	lacks := c.defining != nil && (isUnknown(want) || want.Kind == term.ProgramKind)
	if lacks {
		c.errorf(pos, "this %s would be computed as the program is translated, not as it runs; the notation of programs stands between backquotes", form)
	}
	return lacks
}

// sequence checks "a; b", and b by rest.
func (c *checker) sequence(e *syntax.Sequence, want *term.Sort, rest elaborator) model.Expr {
	if c.lacksBackquotes(e.Pos, `";"`, want) {
		return bad(e.Pos, want)
	}
	sort := unknown()
	first := c.step(e.Step, sort)
	return c.drop(first, sort, rest(e.Rest, want))
}

// drop returns "let _ = first; rest".
func (c *checker) drop(first model.Expr, sort *term.Sort, rest model.Expr) model.Expr {
	at := model.At{Pos: first.Position()}
	let := model.Let(&model.Ref{At: at, Var: c.newVar("_", sort)}, first, rest)
	let.At = at
	return let
}

// unitStep checks a step, and gives () in place of its result.
func (c *checker) unitStep(e syntax.Expr, want *term.Sort) model.Expr {
	c.fit(e.Position(), "this step", term.UnitSort, want)
	sort := unknown()
	first := c.step(e, sort)
	if isUnit(sort) || diverges(first) && unify(sort, term.UnitSort) {
		return first
	}
	return c.drop(first, sort, tuple(model.At{Pos: e.Position()}))
}

func isEmptyTuple(e syntax.Expr) bool {
	parens, isParens := e.(*syntax.Parens)
	return isParens && len(parens.Items) == 0
}

func isUnit(sort *term.Sort) bool {
	sort = current(sort)
	return sort.Kind == term.TupleKind && len(sort.Args) == 0
}

func diverges(e model.Expr) bool {
	call, isCall := e.(*model.Call)
	return isCall && call.Func.Diverges()
}

// step checks an expression whose result is dropped. Each result that it may end in must be (), or
// come from something that is worth running without it.
func (c *checker) step(e syntax.Expr, sort *term.Sort) model.Expr {
	switch e := syntax.Bare(e).(type) {
	case *syntax.If:
		// Branches of two sorts suggest that the last was meant to go on past the ";".
		if !isEmptyTuple(e.Then) && !isEmptyTuple(e.Else) {
			return c.conditional(e, sort, c.step)
		}
		return c.conditional(e, sort, c.unitStep)
	case *syntax.Sequence:
		return c.sequence(e, sort, c.step)
	case *syntax.Match:
		if len(e.Branches) == 1 {
			return c.match(e, sort, c.step)
		}
		return c.match(e, sort, c.unitStep)
	case *syntax.Comprehension:
		if e.State == nil {
			return c.forEach(e, sort)
		}
	case *syntax.Apply:
		if c.isWord(e.Head, partsWord) && len(e.Args) > 1 {
			return c.parts(e.Head.(syntax.Name), e.Args, sort, true)
		}
	}
	checked := c.expr(e, sort)
	head, _ := syntax.Spine(e)
	if c.isWord(head, superWord) {
		return checked
	}
	c.pending = append(c.pending, func() {
		if !isUnit(sort) && !isBad(sort) {
			c.dropped = append(c.dropped, checked)
		}
	})
	return checked
}

// checkDropped reports each step that only computes a result, given the functions that have effects.
func (r *resolver) checkDropped(impure map[*model.Func]string) {
	for _, e := range r.dropped {
		what := "this"
		switch e := e.(type) {
		case *model.Apply:
			continue
		case *model.Match:
			// It is a within, whose pushes are written out.
			continue
		case *model.Call:
			if impure[e.Func] != "" || ownEffect(e) != "" || mayFail(e.Func, map[*model.Func]bool{}) {
				continue
			}
			if !e.Func.Unnamed && strings.ContainsFunc(e.Func.Name, unicode.IsLetter) {
				what = e.Func.Name
			}
		}
		r.errorf(e.Position(), `%s only gives a result, which is dropped; name it with let, or return it`, what)
	}
}

// mayFail reports whether f is a check: it may end in an error, or have no equation or branch that fits.
func mayFail(f *model.Func, seen map[*model.Func]bool) bool {
	if f.IsBuiltin() || seen[f] {
		return f.Diverges()
	}
	seen[f] = true
	fails := !analysis.Exhaustive(f.Clauses)
	for _, clause := range f.Clauses {
		model.Walk(clause.Body, func(e model.Expr) bool {
			switch e := e.(type) {
			case *model.Call:
				fails = fails || mayFail(e.Func, seen)
			case *model.Match:
				fails = fails || !analysis.Exhaustive(e.Heads())
			}
			return !fails
		})
	}
	return fails
}

func tuple(at model.At, parts ...model.Expr) model.Expr {
	return &model.Build{At: at, Con: model.TupleCon(len(parts)), Args: parts}
}
