package interp

import (
	"maps"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// mismatch returns the fault of a match that no branch fits.
func (r *run) mismatch(in *instruction, a *frame) lift.Fault {
	subject := a.values[in.args[0]]
	known := bindings{}
	for s := in.scope; s.variable != nil; s = s.outer {
		if known[s.variable].IsZero() {
			known[s.variable] = a.values[s.slot]
		}
	}
	fault, at := analysis.Blame(r.lang, in.scope.clause.Body, in.expr.(*model.Match)), a.site()
	if !known[fault.Blamed].IsZero() {
		at = at.On(known[fault.Blamed])
	}
	var wanted []term.Value
	for _, w := range fault.Wanted {
		// The message can show the parts of the subject only if it has the pattern's shape.
		shown := maps.Clone(known)
		if w.Pattern != nil && !shown.match(w.Pattern, subject) {
			shown = known
		}
		wanted = append(wanted, shown.wanted(w.Term))
	}
	if fault.Typing {
		return r.f.Mismatch(at, subject, wanted...)
	}
	return r.f.Stuck(at, subject, wanted...)
}

// bindings gives the values of variables, for a message.
type bindings map[*model.Var]term.Value

// match reports whether v fits a pattern, and binds its variables.
func (b bindings) match(pattern model.Expr, v term.Value) bool {
	switch p := pattern.(type) {
	case *model.Lit:
		return term.Equal(p.Value, v)
	case *model.Build:
		fits := v.Is(p.Con.Con)
		for i, arg := range p.Args {
			fits = fits && b.match(arg, v.Arg(i))
		}
		return fits
	}
	b[model.VarOf(pattern)] = v
	return true
}

// wanted returns a term for a message, with a wildcard for each unbound variable.
func (b bindings) wanted(e model.Expr) term.Value {
	switch e := e.(type) {
	case *model.Lit:
		return e.Value
	case *model.Build:
		args := make([]term.Value, len(e.Args))
		for i, arg := range e.Args {
			args[i] = b.wanted(arg)
		}
		return lift.Wanted(e.Con.Con, args...)
	}
	v := b[model.VarOf(e)]
	if v.IsZero() {
		return notation.Wildcard
	}
	return v
}
