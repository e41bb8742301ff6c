package derive

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A rule that recurses over an operand has the inferred types of all its steps in
// one list. A type rule cannot fill a part of that, so its equations become the
// clauses of a function, which returns the list beside the type. An interpretation that
// fills nothing may be applied before the list is there, so its function gives an empty one.

// collects reports whether h of c is derived as such a function.
func (h *host) collects(interp *model.Interp, c *model.Con) bool {
	g := h.groups[c]
	return g != nil && h.beforeTypes(interp) && g.Stepwise()
}

type collectorKey struct {
	interp *model.Interp
	con    *model.Con
}

// collector returns the function for interp of c, which may have no clauses yet.
func (h *host) collector(interp *model.Interp, c *model.Con) *model.Func {
	key, last := collectorKey{interp, c}, len(c.Operands)-1
	if h.collectors[key] == nil {
		doc := interp.Name + " of " + c.Name + ", and the types that it infers."
		if !h.fills(interp) {
			doc = interp.Name + " of " + c.Name + ", which infers no types."
		}
		h.collectors[key] = &model.Func{
			Decl: model.Decl{Module: c.Module, Pos: c.Pos, Doc: doc},
			Name: functionName(c, interp.Name),
			Params: slices.Concat(
				mapped(c.Operands[:last], func(o term.Operand) *term.Sort { return o.Sort }), interp.Params[1:]),
			Result: term.SortOf(term.TupleKind, interp.Result, c.Operands[last].Sort),
		}
	}
	return h.collectors[key]
}

// functionName names a function that derivation makes for c, as in applyT.
func functionName(c *model.Con, suffix string) string {
	first, n := utf8.DecodeRuneInString(c.Name)
	return string(unicode.ToLower(first)) + c.Name[n:] + suffix
}

// delegate moves the clauses of a rule to its function, and has the rule call that.
func (h *host) delegate(rule *model.Rule) {
	f, last := h.collector(rule.Interp, rule.Con), len(rule.Con.Operands)-1
	f.Clauses = rule.Clauses
	h.lang.Funcs = append(h.lang.Funcs, f)

	patterns := mapped(rule.Con.Operands, func(o term.Operand) model.Expr { return model.NewVariable(o.Name, o.Sort) })
	for i, sort := range rule.Interp.Params[1:] {
		patterns = append(patterns, model.NewVariable(h.extraName(rule.Interp, i), sort))
	}
	result, found := model.NewVariable("", rule.Interp.Result), model.NewVariable("", f.Result.Args[1])
	var fill model.Expr = model.Let(model.NewVariable("", term.UnitSort), call(model.FillFunc, patterns[last], found), result)
	if !h.fills(rule.Interp) {
		fill = result
	}
	body := model.Let(model.Tuple(result, found), call(f, slices.Concat(patterns[:last], patterns[last+1:])...), fill)
	rule.Clauses = []*model.Clause{{Pos: rule.Pos, Patterns: patterns, Body: body}}
	nameVariables(rule.Clauses[0])
}

// A collection holds the inferred types of one step, as they are found.
type collection struct {
	operands []*model.Var
	types    env // for each of those; the operand itself until it is found
	// The result of the recursive use, and the types of the later steps.
	result, later model.Expr
	// Another recursive use gives that result under interp in the epoch holdsIn, which may be -1.
	interp  *model.Interp
	holdsIn int
}

// collect returns the result of run with the list that the pattern stands for.
func (s *simplifier) collect(pattern model.Expr, run func() model.Expr) model.Expr {
	own, _ := sugar.Spine(pattern)
	if !s.fills(s.interp) {
		own = nil
	}
	result, found := s.gather(model.Vars(own...), run)
	types := s.collection.later
	for _, operand := range slices.Backward(own) {
		types = &model.Build{Con: model.Cons, Args: []model.Expr{model.Replace(operand, found), types}}
	}
	return model.Tuple(result, types)
}

// fillWitness returns the result of run, after filling an operand with the witness of what run infers.
func (s *simplifier) fillWitness(operand, witness model.Expr, run func() model.Expr) model.Expr {
	result, found := s.gather(model.Vars(witness), run)
	s.result(call(model.FillFunc, operand, model.Replace(witness, found)), nil)
	return result
}

// gather returns the result of run, and what that fills each of some inferred operands with. One that it fills
// only in a branch or in a folded call stands for itself; withBlanks must then give it a place.
func (s *simplifier) gather(operands []*model.Var, run func() model.Expr) (result model.Expr, found env) {
	s.collection = &collection{operands: operands, types: env{}, later: model.List()}
	for _, v := range operands {
		s.collection.types[v] = model.Use(v)
	}
	return s.result(run(), nil), s.collection.types
}

// withBlanks returns body after a step that makes each of some inferred operands which it mentions.
func withBlanks(operands []*model.Var, body model.Expr) model.Expr {
	for _, v := range slices.Backward(operands) {
		if mentions(body, v) {
			body = model.Let(model.Use(v), call(model.BlankFunc), body)
		}
	}
	return body
}

// asCheck splits a match of which all branches but one fail, so that the types which that one
// finds are found on every path. It returns nil for another match, or if there is nothing to find.
//
//	e : (List t |> body, _ |> error m)    becomes    let t = e : (List t |> t, _ |> error m); body
func asCheck(branches []model.Branch) (check, rest []model.Branch) {
	returns := func(b model.Branch) bool { return !diverges(b.Body) }
	i := slices.IndexFunc(branches, returns)
	if i < 0 || slices.ContainsFunc(branches[i+1:], returns) || pure(branches[i].Body) {
		return nil, nil
	}
	used := slices.DeleteFunc(model.Vars(branches[i].Pattern), func(v *model.Var) bool { return !mentions(branches[i].Body, v) })
	bound := model.Tuple(mapped(used, func(v *model.Var) model.Expr { return model.Use(v) })...)
	check = slices.Clone(branches)
	check[i].Body = bound
	return check, []model.Branch{{Pattern: bound, Body: branches[i].Body}}
}

// fill derives "fill operand found".
func (s *simplifier) fill(operand, found model.Expr) model.Expr {
	// A list may be one of blanks, and only a real fill takes the values out of those.
	isList := sortOf(operand).Kind == term.ListKind
	if s.collection != nil && !isList && s.unconditional() && s.collection.types[model.VarOf(operand)] != nil {
		s.collection.types[model.VarOf(operand)] = found
		return unit()
	}
	return call(model.FillFunc, operand, found)
}

// collectLater derives h of b, the recursive use. An equation has only one, though perhaps
// in several places. The first that is checked gives the types of the later steps.
func (s *simplifier) collectLater(h *model.Interp, b *model.Build, extra []model.Expr) model.Expr {
	c := s.collection
	if c.interp == h && s.shareable(h) && c.holdsIn == s.epoch {
		return s.current(c.result)
	}
	first := c.result == nil && s.fills(s.interp) && s.fills(h)
	if first && !s.unconditional() {
		s.cannotCollect()
		return nil
	}
	if !s.shareable(h) && !s.sharesScheme(h) {
		s.epoch++
	}
	f := s.collector(h, b.Con)
	result := model.Use(s.newVar("", h.Result))
	later := model.Use(s.newVar("", f.Result.Args[1]))
	s.emit(call(f, slices.Concat(b.Args[:len(b.Args)-1], extra)...), model.Tuple(result, later), nil)
	if first {
		c.result, c.later = result, later
		c.interp, c.holdsIn = h, s.epoch
		s.block.undo = append(s.block.undo, func() { c.holdsIn = -1 })
	}
	return s.current(result)
}

func (s *simplifier) cannotCollect() {
	s.refuse("the %s rule of %s does not find each inferred type on every path; let the program write the types",
		s.interp.Name, s.con.Name)
}
