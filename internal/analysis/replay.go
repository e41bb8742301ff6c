package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/meta"
)

// replay reports whether a rule gives its term back whenever the operands that
// it evaluates give themselves back, and which operands those are. The proof is
// by induction, so a rule or a function may recurse on a part of its operand.
func replay(rule *meta.Rule) (evaluated []bool, ok bool) {
	evaluated = make([]bool, len(rule.Con.Operands))
	if !exhaustive(rule.Clauses) {
		return nil, false
	}
	for _, c := range rule.Clauses {
		r := replayer{rule: rule, clause: c, needs: map[*meta.Var]bool{}, assumed: map[*meta.Func]bool{}}
		result := r.run(c.Body, map[*meta.Var]meta.Expr{})
		if result == nil || !meta.Same(result, &meta.Build{Con: rule.Con, Args: c.Patterns}) {
			return nil, false
		}
		for i, p := range c.Patterns {
			evaluated[i] = evaluated[i] || slices.ContainsFunc(meta.Vars(p), func(v *meta.Var) bool { return r.needs[v] })
		}
	}
	return evaluated, true
}

// exhaustive reports whether some clause must fit: one takes nothing apart, or
// two cover the empty and the other case of one list or option.
func exhaustive(clauses []*meta.Clause) bool {
	covered := map[int]*meta.Con{}
	for _, c := range clauses {
		at := slices.IndexFunc(c.Patterns, refutable)
		if c.Guard != nil {
			continue
		} else if at < 0 {
			return true
		}
		p, ok := c.Patterns[at].(*meta.Build)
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

func refutable(pattern meta.Expr) bool {
	if p, ok := pattern.(*meta.Build); ok && p.Con == meta.TupleCon(len(p.Args)) {
		return slices.ContainsFunc(p.Args, refutable)
	}
	return meta.VarOf(pattern) == nil
}

// A replayer runs one clause on symbolic operands.
type replayer struct {
	rule    *meta.Rule
	clause  *meta.Clause
	needs   map[*meta.Var]bool // the variables taken to be values
	assumed map[*meta.Func]bool
}

// run returns the result of e over the clause's variables, or nil if unknown.
func (r *replayer) run(e meta.Expr, env map[*meta.Var]meta.Expr) meta.Expr {
	switch e := e.(type) {
	case *meta.Lit:
		return e
	case *meta.Ref:
		if known, ok := env[e.Var]; ok {
			return known
		}
		return e
	case *meta.Build:
		built := meta.Rewrite(e, func(arg meta.Expr) meta.Expr { return r.run(arg, env) })
		if !slices.Contains(meta.Children(built), nil) {
			return built
		}
	case *meta.Apply:
		if arg := r.run(e.Args[0], env); e.Interp == r.rule.Interp && (meta.VarOf(arg) != nil || r.smaller(arg)) {
			r.needs[meta.VarOf(arg)] = true
			return arg
		}
	case *meta.Call:
		if len(e.Args) != 1 {
			return nil
		}
		if arg := r.run(e.Args[0], env); meta.VarOf(arg) != nil && r.identity(e.Func, arg) {
			r.needs[meta.VarOf(arg)] = true
			return arg
		}
	case *meta.Match:
		if subject, first := r.run(e.Subject, env), e.Branches[0]; subject != nil && first.Guard == nil && fits(first.Pattern, subject, env) {
			return r.run(first.Body, env)
		}
	}
	return nil
}

// smaller reports whether e is the rule's own term with a part for an operand.
func (r *replayer) smaller(e meta.Expr) bool {
	b, ok := e.(*meta.Build)
	return ok && b.Con == r.rule.Con && len(b.Args) == len(r.clause.Patterns) && Descends(b.Args, r.clause.Patterns) &&
		!slices.ContainsFunc(b.Args, func(arg meta.Expr) bool { return meta.VarOf(arg) == nil })
}

// Descends reports whether one of args is a proper part of the pattern at its place.
func Descends(args, patterns []meta.Expr) bool {
	for i, arg := range args {
		if meta.VarOf(patterns[i]) == nil && slices.Contains(meta.Vars(patterns[i]), meta.VarOf(arg)) {
			return true
		}
	}
	return false
}

// identity reports whether f gives back any good argument.
func (r *replayer) identity(f *meta.Func, arg meta.Expr) bool {
	if r.assumed[f] {
		return !slices.ContainsFunc(r.clause.Patterns, func(p meta.Expr) bool { return meta.Same(p, arg) })
	}
	r.assumed[f] = true
	defer delete(r.assumed, f)
	for _, c := range f.Clauses {
		inner := replayer{r.rule, c, map[*meta.Var]bool{}, r.assumed}
		if result := inner.run(c.Body, map[*meta.Var]meta.Expr{}); result == nil || !meta.Same(result, c.Patterns[0]) {
			return false
		}
	}
	return exhaustive(f.Clauses)
}

// fits reports whether a pattern surely fits a symbolic value, and binds its variables.
func fits(pattern, value meta.Expr, env map[*meta.Var]meta.Expr) bool {
	if v := meta.VarOf(pattern); v != nil {
		env[v] = value
		return true
	}
	p, isPattern := pattern.(*meta.Build)
	b, isBuilt := value.(*meta.Build)
	return isPattern && isBuilt && p.Con == b.Con &&
		slices.EqualFunc(p.Args, b.Args, func(p, v meta.Expr) bool { return fits(p, v, env) })
}
