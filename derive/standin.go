package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A call that stays folded would check a recursive use within its operands by the rule that
// is being derived, and so for ever. It is given a stand-in: a helper that means the same as
// the use, but has the assumed type as one more operand, and a type rule that returns it.
//
//	While c es => If c (Do es (While c es)) Skip
//
//	T(While c es)    := let Bool = T(c); let Unit = T(Do es (While' c es Unit)); Unit
//	T(While' c es t) := t

// withStandIns returns the operands of a call that stays folded, with a stand-in for each
// recursive use in them. The call may apply the interpretations that applies accepts.
func (s *simplifier) withStandIns(args []model.Expr, applies func(*model.Interp) bool) []model.Expr {
	if len(s.typed) > 0 && applies(s.typer) {
		args = s.withKnownTypes(args)
	}
	// A derivation that is being shown leaves the use itself folded at its last step.
	if len(s.assumptions) == 0 || len(s.unfolded) == s.limit {
		return args
	}
	h := s.assumptions[len(s.assumptions)-1].interp
	if !applies(h) {
		return args
	}
	var replace func(model.Expr, sugar.Site) model.Expr
	replace = func(e model.Expr, at sugar.Site) model.Expr {
		s.burn(1)
		info := s.vars[model.VarOf(e)]
		if info != nil && info.defined {
			shape := replace(info.shape, at)
			if !model.Same(shape, info.shape) {
				return shape
			}
		}
		use, built := e.(*model.Build)
		if built && s.groups[use.Con] == s.group && (h.Rules[use.Con] == nil || h.Rules[use.Con].Derived) {
			return s.standIn(h, use, at)
		}
		return s.sorts.Rewrite(e, at, replace)
	}
	return mapped(args, func(arg model.Expr) model.Expr { return replace(arg, sugar.Site{}) })
}

// standIn returns the stand-in under h for a recursive use at a site within a folded call.
func (s *simplifier) standIn(h *model.Interp, use *model.Build, at sugar.Site) model.Expr {
	i := slices.IndexFunc(s.assumptions, func(a *assumption) bool { return a.interp == h && a.use.Con == use.Con })
	// An operand that the use changes is typed here, without the names that the call would bind.
	if i < 0 || (len(h.Params) > 1 || len(at.Scope) > 0) && !model.Same(use, s.assumptions[i].use) {
		s.cannotInfer()
		return use
	}
	// A pattern that sees through the sugar would not see through its stand-in.
	if s.seenThrough(use.Con, h) {
		s.cannotInfer()
	}
	assumed := s.recur(h, use, s.assumptions[i].extra)
	if assumed == nil {
		return use
	}
	return &model.Build{Con: s.standInFor(h, use.Con), Args: append(slices.Clip(use.Args), assumed)}
}

// seenThrough reports whether a function that h calls has an equation for the sugar c.
func (h *host) seenThrough(c *model.Con, interp *model.Interp) bool {
	return slices.ContainsFunc(h.lang.Funcs, func(f *model.Func) bool {
		return slices.ContainsFunc(f.Clauses, func(clause *model.Clause) bool { return clause.Sugar == c }) && h.effects.Calls(interp, f)
	})
}

// standInFor returns the helper that stands in for c under h.
func (s *simplifier) standInFor(h *model.Interp, c *model.Con) *model.Con {
	for _, rule := range s.standIns {
		if rule.Interp == h && rootOf(rule.Con.Translation[0]) == c {
			return rule.Con
		}
	}
	doc := "A recursive use of " + c.Name + ", with the type that it is assumed to have."
	return s.newStandIn(h, c.Sort, c.Operands, doc, func(operands []model.Expr) model.Expr { return &model.Build{Con: c, Args: operands} })
}

// newStandIn returns a helper that translates to the meaning of some operands. It has one more, which its rule of h returns.
func (s *simplifier) newStandIn(h *model.Interp, sort *term.Sort, operands []term.Operand, doc string, meaning func([]model.Expr) model.Expr) *model.Con {
	helper := &model.Con{
		Con:  &term.Con{Name: s.con.Name + "'", Sort: sort, Operands: append(slices.Clone(operands), term.Operand{Sort: h.Result})},
		Decl: model.Decl{Module: s.con.Module, Pos: s.con.Pos, Doc: doc},

		Hidden: true, LiftedFrom: s.con,
	}
	patterns := mapped(helper.Operands, func(o term.Operand) model.Expr { return model.Use(&model.Var{Name: o.Name, Sort: o.Sort}) })
	last := len(operands)
	extra := mapped(h.Params[1:], func(sort *term.Sort) model.Expr { return model.Use(&model.Var{Sort: sort}) })
	clause := &model.Clause{Pos: s.equation.Pos, Patterns: slices.Concat(patterns, extra), Body: patterns[last]}
	nameVariables(clause)
	for i := range helper.Operands {
		helper.Operands[i].Name = model.VarOf(patterns[i]).Name
		helper.Operands[i].Inferred = false
		helper.Operands[i].Computed = false
	}
	helper.Translation = []*model.Clause{{Pos: clause.Pos, Patterns: patterns, Body: meaning(patterns[:last])}}
	term.Declare(helper.Con)
	s.standIns = append(s.standIns, &model.Rule{Decl: helper.Decl, Interp: h, Con: helper, Clauses: []*model.Clause{clause}, Derived: true})
	return helper
}
