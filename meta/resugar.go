package meta

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// checkResugarings checks the declarations of how hidden values print.
func (r *resolver) checkResugarings() {
	each(r, func(m *module, d *syntax.Resugaring) {
		s := r.lookup(m, conKind, d.Name)
		if s == nil || !r.checkArity(d.Name, len(s.con.params), len(d.Args)) {
			return
		}
		c := r.checker(m)
		clause := &model.Clause{Pos: d.Pos, Patterns: c.head(d.Args, s.con.params)}
		clause.Body = c.expr(d.Body, s.con.result)
		c.finish(d.Pos, term.UnitSort)
		// An abbreviation with a fault cannot be written out.
		if len(r.errs) > 0 {
			return
		}
		clause.Body = model.Unabbreviated(clause.Body)
		if !model.Invertible(clause) {
			r.errorf(d.Body.Position(), "the right side of resugar only builds a term, and has each variable of the left side once")
			return
		}
		r.lang.Resugarings = append(r.lang.Resugarings, model.Resugaring{Con: s.con.Con, Clause: clause})
	})
}
