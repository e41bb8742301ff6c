package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// replay reports whether a rule gives its term back whenever the operands that
// it evaluates give themselves back, and which operands those are. The proof is
// by induction, so a rule or a function may recurse on a part of its operand.
func replay(rule *model.Rule) (evaluated []bool, ok bool) {
	evaluated = make([]bool, len(rule.Con.Operands))
	if !coversSimply(rule.Clauses) {
		return nil, false
	}
	for _, c := range rule.Clauses {
		r := replayer{rule: rule, clause: c, needs: map[*model.Var]bool{}, assumed: map[*model.Func]bool{}}
		result := r.run(c.Body, map[*model.Var]model.Expr{})
		if result == nil || !model.Same(result, &model.Build{Con: rule.Con, Args: c.Patterns}) {
			return nil, false
		}
		for i, p := range c.Patterns {
			evaluated[i] = evaluated[i] || slices.ContainsFunc(model.Vars(p), func(v *model.Var) bool { return r.needs[v] })
		}
	}
	return evaluated, true
}

// coversSimply reports whether some clause must fit: one takes nothing apart, or
// two cover the empty and the other case of one list or option.
func coversSimply(clauses []*model.Clause) bool {
	covered := map[int]*model.Con{}
	for _, c := range clauses {
		at := slices.IndexFunc(c.Patterns, refutable)
		if c.Guard != nil {
			continue
		}
		if at < 0 {
			return true
		}
		p, ok := c.Patterns[at].(*model.Build)
		if !ok || !p.Con.Container() || slices.ContainsFunc(p.Args, refutable) || slices.ContainsFunc(c.Patterns[at+1:], refutable) {
			continue
		}
		if other := covered[at]; other != nil && other != p.Con {
			return true
		}
		covered[at] = p.Con
	}
	return false
}

func refutable(pattern model.Expr) bool {
	if p, ok := pattern.(*model.Build); ok && p.Con == model.TupleCon(len(p.Args)) {
		return slices.ContainsFunc(p.Args, refutable)
	}
	return model.VarOf(pattern) == nil
}

// A replayer runs one clause on symbolic operands.
type replayer struct {
	rule    *model.Rule
	clause  *model.Clause
	needs   map[*model.Var]bool // the variables taken to be values
	assumed map[*model.Func]bool
}

// run returns the result of e over the clause's variables, or nil if unknown.
func (r *replayer) run(e model.Expr, env map[*model.Var]model.Expr) model.Expr {
	switch e := e.(type) {
	case *model.Lit:
		return e
	case *model.Ref:
		if known, ok := env[e.Var]; ok {
			return known
		}
		return e
	case *model.Build:
		built := model.Rewrite(e, func(arg model.Expr) model.Expr { return r.run(arg, env) })
		if !slices.Contains(model.Children(built), nil) {
			return built
		}
	case *model.Apply:
		arg := r.run(e.Args[0], env)
		if e.Interp == r.rule.Interp && (model.VarOf(arg) != nil || r.smaller(arg)) {
			r.needs[model.VarOf(arg)] = true
			return arg
		}
	case *model.Call:
		if len(e.Args) != 1 {
			return nil
		}
		arg := r.run(e.Args[0], env)
		if model.VarOf(arg) == nil {
			return nil
		}
		isIdentity := r.identity(e.Func, arg)
		if isIdentity {
			r.needs[model.VarOf(arg)] = true
			return arg
		}
	case *model.Match:
		subject := r.run(e.Subject, env)
		first := e.Branches[0]
		taken := subject != nil && first.Guard == nil && fits(first.Pattern, subject, env)
		if taken {
			return r.run(first.Body, env)
		}
	}
	return nil
}

// smaller reports whether e is the rule's own term with a part for an operand.
func (r *replayer) smaller(e model.Expr) bool {
	b, ok := e.(*model.Build)
	return ok && b.Con == r.rule.Con && len(b.Args) == len(r.clause.Patterns) && descends(b.Args, r.clause.Patterns) &&
		!slices.ContainsFunc(b.Args, func(arg model.Expr) bool { return model.VarOf(arg) == nil })
}

// descends reports whether one of args is a proper part of the pattern at its place.
func descends(args, patterns []model.Expr) bool {
	for i, arg := range args {
		if model.VarOf(patterns[i]) == nil && slices.Contains(model.Vars(patterns[i]), model.VarOf(arg)) {
			return true
		}
	}
	return false
}

// identity reports whether f gives back any argument that is evaluated.
func (r *replayer) identity(f *model.Func, arg model.Expr) bool {
	if r.assumed[f] {
		return !slices.ContainsFunc(r.clause.Patterns, func(p model.Expr) bool { return model.Same(p, arg) })
	}
	r.assumed[f] = true
	defer delete(r.assumed, f)
	for _, c := range f.Clauses {
		inner := replayer{r.rule, c, map[*model.Var]bool{}, r.assumed}
		result := inner.run(c.Body, map[*model.Var]model.Expr{})
		if result == nil || !model.Same(result, c.Patterns[0]) {
			return false
		}
	}
	return coversSimply(f.Clauses)
}

// fits reports whether a pattern surely fits a symbolic value, and binds its variables.
func fits(pattern, value model.Expr, env map[*model.Var]model.Expr) bool {
	if v := model.VarOf(pattern); v != nil {
		env[v] = value
		return true
	}
	p, isPattern := pattern.(*model.Build)
	b, isBuilt := value.(*model.Build)
	return isPattern && isBuilt && p.Con == b.Con &&
		slices.EqualFunc(p.Args, b.Args, func(p, v model.Expr) bool { return fits(p, v, env) })
}
