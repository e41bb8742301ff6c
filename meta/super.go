package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// This file checks "super", by which an override uses the definition that it replaces.
//
// The replaced equations of a rule are put in the place of the call, so that blame, staging and
// tail calls are as if the override had copied them:
//
//	E(If c a b)          := E(c) : (True |> E(a), False |> E(b))
//	override E(If c a b) := tick; super
//
//	E(If c a b) := let _ = tick; E(c) : (True |> E(a), False |> E(b))
//
// Those of a function, and of a large rule, become a function of their own.

const superWord = "super"

// maxInlined is the size of the largest rule that is put in the place of super.
const maxInlined = 300

// A definition is what one module says about a rule, a default rule, a function or a translation rule.
type definition struct {
	what   string // as messages call it
	layers layers[*syntax.Equation]
	layer  *layer[*syntax.Equation]
	// Of these, a rule has the first two, and each other kind of definition has one.
	interp   *interp
	con      *constructor
	function *function

	// replaced has the equations beneath this definition, once super has asked for them.
	replaced *model.Func
}

// name returns that of the constructor, function or interpretation that d is for; or "" if d is nil.
func (d *definition) name() string {
	switch {
	case d == nil:
		return ""
	case d.con != nil:
		return d.con.Name
	case d.function != nil:
		return d.function.Name
	}
	return d.interp.Name
}

// checkerOf returns a checker for one equation of d.
func (r *resolver) checkerOf(d *definition) *checker {
	c := r.checker(d.layer.module)
	c.definition = d
	return c
}

// super checks a use of super, with or without operands.
func (c *checker) super(name syntax.Name, args []syntax.Expr, want *term.Sort) model.Expr {
	d := c.definition
	c.use(name, c.replaced(d, name).Pos)
	f := d.replaced
	if len(f.Clauses) == 0 {
		return elaborator(c.expr).discard(name.Pos, args, want)
	}
	at := model.At{Pos: name.Pos}
	in := instance{}
	c.fit(name.Pos, "the result of super", in.of(f.Result), want)
	var operands []model.Expr
	ok := true
	switch {
	case len(args) == 0:
		for i, own := range c.operands {
			unify(in.of(f.Params[i]), f.Params[i])
			operands = append(operands, model.Replace(own, nil))
		}
	case d.interp != nil:
		operands, ok = c.superOperands(name, args)
	case c.checkArity(name, len(f.Params), len(args)):
		operands = elaborator(c.expr).all(args, in.all(f.Params))
	default:
		ok = false
	}
	switch {
	case !ok:
		return bad(name.Pos, want)
	case c.defining != nil:
		return c.superTerm(name, f, operands, want)
	case f.Operation() != nil:
		return &model.Call{At: at, Func: f.Operation(), Args: operands}
	case d.function == nil && size(f.Clauses) <= maxInlined:
		return c.inline(at, f, operands)
	}
	if !f.Unnamed {
		c.addUnnamed(f)
	}
	return &model.Call{At: at, Func: f, Args: operands}
}

// superOperands checks "super(Con a b, extra)", and returns the operands of the term and then the extra ones.
func (c *checker) superOperands(name syntax.Name, args []syntax.Expr) (operands []model.Expr, ok bool) {
	d := c.definition
	written, isParens := args[0].(*syntax.Parens)
	if len(args) > 1 || !isParens {
		c.errorf(name.Pos, "in a rule, super stands alone, or has its operands in parentheses as %s does", d.interp.Name)
		return nil, false
	}
	if !c.checkArity(name, len(d.interp.Params), len(written.Items)) {
		return nil, false
	}
	operands = elaborator(c.expr).all(written.Items, d.interp.Params)
	if d.con == nil {
		return operands, true
	}
	term, isBuild := operands[0].(*model.Build)
	if !isBuild || term.Con != d.con.Con {
		if !isFault(operands[0]) {
			c.errorf(written.Items[0].Position(), "super is %s, so its term is written with %s; for any other, apply %s", d.what, d.con.Name, d.interp.Name)
		}
		return nil, false
	}
	return slices.Concat(term.Args, operands[1:]), true
}

// replaced returns the equations that d replaces, as a function. That has no clauses if there are none, which is reported.
func (r *resolver) replaced(d *definition, use syntax.Name) *model.Func {
	if d.replaced != nil {
		return d.replaced
	}
	f := d.signature()
	d.replaced = f
	beneath := d.layers.beneath(d.layer)
	switch {
	case len(beneath) > 1:
		r.errorAt(use, "super is ambiguous: modules %s and %s both give %s, at %s and %s", beneath[0].module.Name, beneath[1].module.Name,
			d.what, model.Cite(beneath[0].pos(), "one is here"), model.Cite(beneath[1].pos(), "the other is here"))
	case len(beneath) == 1:
		lower := *d
		lower.layer = beneath[0]
		lower.replaced = nil
		f.Decl = lower.layer.module.decl(lower.layer.decls[0])
		f.Doc = "What module " + d.layer.module.Name + " overrides: " + d.what + " in module " + f.Module.Name + "."
		f.Clauses = r.clausesOf(&lower)
	case d.interp != nil && d.con != nil && len(d.con.translations) > 0:
		f.Decl = d.con.Decl
		f.Clauses = r.translated(d, use)
	case d.interp != nil && d.con != nil && d.interp.Default != nil:
		f.Decl = model.Decl{Module: d.layer.module.Module, Pos: d.interp.Default.Pos}
		f.Clauses = []*model.Clause{d.interp.DefaultFor(d.con.Con, plainNames(d.con.params))}
	case d.function != nil && d.layer.override:
		r.errorAt(use, "super has nothing to call: no imported module has clauses for %s", d.function.Name)
	case !d.layer.override:
		r.errorAt(use, "super stands for what an override replaces, and this replaces nothing")
	}
	return f
}

// signature returns a function without clauses that takes what the equations of d do.
func (d *definition) signature() *model.Func {
	switch {
	case d.function != nil:
		return &model.Func{Name: d.function.Name + "'", Params: d.function.Params, Result: d.function.Result}
	case d.interp == nil:
		return &model.Func{Params: d.con.params, Result: d.con.result}
	case d.con == nil:
		return &model.Func{Name: superWord + d.interp.Name, Params: d.interp.Params, Result: d.interp.Result}
	}
	return &model.Func{Name: superWord + d.con.Name + d.interp.Name, Params: slices.Concat(d.con.params, d.interp.Params[1:]), Result: d.interp.Result}
}

func (r *resolver) clausesOf(d *definition) []*model.Clause {
	switch {
	case d.function != nil:
		return r.functionClauses(d)
	case d.interp == nil:
		return r.equations(d.con, d.layer)
	case d.con == nil:
		return r.defaultClauses(d)
	}
	return r.ruleClauses(d)
}

// translated returns the equations that apply the interpretation of a rule to the translation of its sugar.
func (r *resolver) translated(d *definition, use syntax.Name) []*model.Clause {
	var clauses []*model.Clause
	for _, equation := range d.con.Translation {
		lacks := ""
		model.Walk(equation.Body, func(e model.Expr) bool {
			switch e := e.(type) {
			case *model.Typeof:
				lacks = "infers a type"
			case *model.Build:
				if e.Con == d.con.Con && d.interp.Interp != r.lang.Run && !slices.ContainsFunc(equation.Patterns, isBuild) {
					lacks = "has no end"
				}
			}
			return lacks == ""
		})
		if d.con.Overload != nil {
			lacks = "depends on types"
		}
		if lacks != "" {
			r.errorAt(use, "super would apply %s to the translation of %s, but that %s; write the rule out", d.interp.Name, d.con.Name, lacks)
			return nil
		}
		clause := equation.Copy()
		apply := &model.Apply{At: model.At{Pos: use.Pos}, Interp: d.interp.Interp, Args: []model.Expr{clause.Body}}
		for _, sort := range d.interp.Params[1:] {
			extra := model.Use(&model.Var{Name: initial(sort), Sort: sort})
			clause.Patterns = append(clause.Patterns, extra)
			apply.Args = append(apply.Args, extra)
		}
		clauses = append(clauses, &model.Clause{Pos: clause.Pos, Patterns: clause.Patterns, Body: apply})
	}
	return clauses
}

func isBuild(e model.Expr) bool {
	_, ok := e.(*model.Build)
	return ok
}

func size(clauses []*model.Clause) int {
	n := 0
	for _, clause := range clauses {
		n += model.Size(clause.Body)
	}
	return n
}

// inline returns the equations of a rule, applied to some operands.
func (c *checker) inline(at model.At, f *model.Func, operands []model.Expr) model.Expr {
	var lets []step
	for i, operand := range operands {
		if model.VarOf(operand) == nil {
			operands[i] = &model.Ref{At: at, Var: c.newVar(initial(f.Params[i]), f.Params[i])}
			lets = append(lets, step{operands[i], operand})
		}
	}
	return before(lets, matchOf(at, f.Clauses, operands))
}

// matchOf returns copies of some equations as a match on those of some variables that they look at.
func matchOf(at model.At, clauses []*model.Clause, operands []model.Expr) model.Expr {
	inspected := analysis.Inspected(clauses)
	var subjects []model.Expr
	for _, i := range inspected {
		subjects = append(subjects, operands[i])
	}
	m := &model.Match{At: at, Subject: together(at, subjects)}
	for _, clause := range clauses {
		clause = clause.Copy()
		with := map[*model.Var]model.Expr{}
		var patterns []model.Expr
		for i, pattern := range clause.Patterns {
			if slices.Contains(inspected, i) {
				patterns = append(patterns, pattern)
			} else {
				with[model.VarOf(pattern)] = operands[i]
			}
		}
		m.Branches = append(m.Branches, model.Branch{Pattern: together(at, patterns), Guard: clause.Guard, Body: model.Copy(clause.Body, with)})
	}
	if len(inspected) == 0 {
		return m.Branches[0].Body
	}
	return m
}

// together returns a tuple of some expressions, or the one if there is only one.
func together(at model.At, parts []model.Expr) model.Expr {
	if len(parts) == 1 {
		return parts[0]
	}
	return tuple(at, parts...)
}

// superTerm returns the right-hand side of the replaced equation that some operands surely take.
func (c *checker) superTerm(name syntax.Name, f *model.Func, operands []model.Expr, want *term.Sort) model.Expr {
	for _, clause := range f.Clauses {
		if !slices.EqualFunc(clause.Patterns, operands, mayFit) {
			continue
		}
		clause = clause.Copy()
		with := map[*model.Var]model.Expr{}
		if !slices.EqualFunc(clause.Patterns, operands, func(pattern, e model.Expr) bool { return fits(pattern, e, with) }) {
			break
		}
		return model.Replace(clause.Body, with)
	}
	c.errorAt(name, "these operands do not tell which equation of %s super stands for; give the override the same equations", c.defining.Name)
	return bad(name.Pos, want)
}

// fits reports whether a pattern surely matches the term that e builds, and gives its variables their parts of e.
func fits(pattern, e model.Expr, with map[*model.Var]model.Expr) bool {
	switch p := pattern.(type) {
	case *model.Ref:
		with[p.Var] = e
		return true
	case *model.Build:
		b, isBuild := e.(*model.Build)
		return isBuild && p.Con == b.Con && slices.EqualFunc(p.Args, b.Args, func(pattern, e model.Expr) bool { return fits(pattern, e, with) })
	}
	return model.Same(pattern, e)
}

// mayFit reports whether a pattern may match the term that e builds.
func mayFit(pattern, e model.Expr) bool {
	switch e := e.(type) {
	case *model.Build:
		p, isBuild := pattern.(*model.Build)
		return !isBuild || p.Con == e.Con && slices.EqualFunc(p.Args, e.Args, mayFit)
	case *model.Lit:
		return covers(pattern, e)
	}
	return true
}
