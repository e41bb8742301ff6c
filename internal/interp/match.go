package interp

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// branch moves a into the first branch of m that fits, and returns its body.
func (r *run) branch(m *model.Match, a *activation) model.Expr {
	subject, n := r.operand(m.Subject, a), len(a.env)
	for _, b := range m.Branches {
		if a.match(b.Pattern, subject) && (b.Guard == nil || r.operand(b.Guard, a).Bool()) {
			return b.Body
		}
		a.env = a.env[:n]
	}
	panic(r.stuck(NoBranch, m.Pos, r.mismatch(m, subject, *a)))
}

func (a *activation) match(pattern model.Expr, v term.Value) bool {
	switch p := pattern.(type) {
	case *model.Lit:
		return term.Equal(p.Value, v)
	case *model.Build:
		return v.Is(p.Con.Con) && a.matchAll(p.Args, v.Args())
	}
	a.env = append(a.env, binding{model.VarOf(pattern), v})
	return true
}

func (a *activation) matchAll(patterns []model.Expr, values []term.Value) bool {
	for i, p := range patterns {
		if !a.match(p, values[i]) {
			return false
		}
	}
	return true
}

func (r *run) mismatch(m *model.Match, subject term.Value, a activation) lift.Fault {
	fault, at := analysis.Blame(r.lang, a.body, m), a.site()
	if blamed := a.lookup(fault.Blamed); !blamed.IsZero() {
		at = at.On(blamed)
	}
	var wanted []term.Value
	for _, w := range fault.Wanted {
		scope := activation{env: slices.Clone(a.env)}
		if w.Pattern != nil && !scope.match(w.Pattern, subject) {
			scope.env = a.env
		}
		wanted = append(wanted, scope.wanted(w.Term))
	}
	if fault.Typing {
		return r.f.Mismatch(at, subject, wanted...)
	}
	return r.f.Stuck(at, subject, wanted...)
}

// wanted returns a term for a message, with a wildcard for each unbound variable.
func (a *activation) wanted(e model.Expr) term.Value {
	switch e := e.(type) {
	case *model.Lit:
		return e.Value
	case *model.Build:
		args := make([]term.Value, len(e.Args))
		for i, arg := range e.Args {
			args[i] = a.wanted(arg)
		}
		return lift.Wanted(e.Con.Con, args...)
	}
	if v := a.lookup(model.VarOf(e)); !v.IsZero() {
		return v
	}
	return notation.Wildcard
}
