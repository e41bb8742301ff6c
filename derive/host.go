package derive

import (
	"cmp"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A host holds what the written rules of a language tell about it. A derived
// rule only does what they do, so none of this changes during derivation.
type host struct {
	valued  *model.Interp // the interpretation that values is of
	lang    *model.Language
	typer   *model.Interp // gives expressions their types; may be nil
	sorts   *sugar.Sorts
	effects *analysis.EffectTable
	values  *analysis.Flow // of the interpretation that runs programs; may be nil

	running   map[*model.Interp]bool // those that running a program applies
	checking  map[*model.Interp]bool // those that only checking one does
	computing map[*model.Interp]bool // those that translation rules compute with
	groups    map[*model.Con]*sugar.Group

	rules      map[*model.Rule]*ruleFacts
	extraNames map[*model.Interp][]string
	minding    map[*model.Con]bool
	collectors map[collectorKey]*model.Func
	choosers   []*chooser
}

func newHost(lang *model.Language, groups []*sugar.Group) *host {
	analysis.MarkOpaque(lang)
	h := &host{
		lang: lang, typer: sugar.Typing(lang), sorts: sugar.NewSorts(lang),
		effects: analysis.Effects(lang), values: analysis.Values(lang).Flow(analysis.Evaluator(lang)), valued: analysis.Evaluator(lang),
		running: map[*model.Interp]bool{}, checking: map[*model.Interp]bool{},
		groups: map[*model.Con]*sugar.Group{},
		rules:  map[*model.Rule]*ruleFacts{}, extraNames: map[*model.Interp][]string{},
		minding: map[*model.Con]bool{}, collectors: map[collectorKey]*model.Func{},
	}
	var checks []*model.Interp
	if h.typer != nil {
		checks = append(checks, h.typer, cmp.Or(lang.Check, h.typer))
	}
	for _, interp := range lang.Interps {
		checks = append(checks, interp.After...)
	}
	for _, interp := range lang.Interps {
		checks := slices.ContainsFunc(checks, func(c *model.Interp) bool { return h.effects.Reaches(c, interp) })
		runs := lang.Run != nil && h.effects.Reaches(lang.Run, interp)
		h.checking[interp] = checks && !runs || interp == lang.Check || interp == h.typer && interp != lang.Run
		h.running[interp] = runs && !h.checking[interp]
	}
	h.findComputing()
	for _, g := range groups {
		for _, c := range g.Cons {
			h.groups[c] = g
		}
	}
	return h
}

// repeatable reports whether doing ops again, or earlier, can only repeat a
// result or a fault that ends the run. The pushes of a rule are popped by it.
func repeatable(ops analysis.Set) bool {
	for f := range ops {
		switch f.Prim {
		case prim.Ask, prim.Local, prim.Get, prim.Find, prim.Has, prim.Push, prim.Pop, prim.Claim:
			if f.Effect.Extern {
				return false
			}
		default:
			if f != model.FillFunc {
				return false
			}
		}
	}
	return true
}

// shareable reports whether one application of interp can stand for two.
func (h *host) shareable(interp *model.Interp) bool {
	return !h.running[interp] && repeatable(h.effects.OfInterp(interp))
}

// seesClosedTerms reports whether interp only meets terms without free names: it
// is part of running a program, and no rule gives a name a meaning.
func (h *host) seesClosedTerms(interp *model.Interp) bool {
	for _, sort := range h.lang.Sorts {
		for other, runs := range h.running {
			if runs && sort.Variable != nil && readsName(other.Rules[sort.Variable]) {
				return false
			}
		}
	}
	return h.running[interp]
}

// readsName reports whether the rule for a variable, which may be nil, does other
// than hand it whole to an interpretation, as a default rule does.
func readsName(rule *model.Rule) bool {
	if rule == nil {
		return false
	}
	return slices.ContainsFunc(rule.Clauses, func(clause *model.Clause) bool {
		name, handed, read := model.VarOf(clause.Patterns[0]), false, false
		model.Walk(clause.Body, func(e model.Expr) bool {
			if a, ok := e.(*model.Apply); ok && len(a.Args) == 1 && model.Same(a.Args[0], &model.Build{Con: rule.Con, Args: clause.Patterns[:1]}) {
				handed = true
				return false
			}
			read = read || model.VarOf(e) == name
			return true
		})
		return name == nil || read || !handed
	})
}

// checkerOf returns an interpretation that checks terms of a sort, or nil.
func (h *host) checkerOf(sort *term.Sort) *model.Interp {
	if c := h.typer; c != nil && c.Params[0].Equal(sort) {
		return c
	}
	for _, interp := range h.lang.Interps {
		if h.checking[interp] && interp.Params[0].Equal(sort) {
			return interp
		}
	}
	return nil
}

// code reports whether the terms of a sort are parts of programs that get run,
// and not data that an interpretation folds.
func (h *host) code(sort *term.Sort) bool {
	for interp, runs := range h.running {
		if runs && interp.Params[0].Equal(sort) &&
			(len(interp.Params) > 1 || h.sorts.Holds(sort, h.lang.Start) || h.sorts.HoldsNames(sort)) {
			return true
		}
	}
	return false
}

// buildsValues reports whether running a term of c can give it back.
func (h *host) buildsValues(c *model.Con) bool { return h.givesItself(c) && !sugar.Defines(c) }

// givesItself is buildsValues, but also for sugar that has become the constructor of a tag.
func (h *host) givesItself(c *model.Con) bool {
	if h.values == nil {
		return false
	}
	_, ok := h.values.Evaluated(c)
	return ok
}

// lambda reports whether c builds results that hold code.
func (h *host) lambda(c *model.Con) bool {
	return c.Opaque && !sugar.Defines(c) && (h.buildsValues(c) || !h.code(c.Sort))
}

// mindsNames reports whether giving the binders of c other names could change
// its meaning: its translation spells one out, or refers to one that a program
// could shadow with another.
func (h *host) mindsNames(c *model.Con) bool {
	minds, known := h.minding[c]
	if known {
		return minds
	}
	h.minding[c] = false
	for _, equation := range c.Translation {
		names := h.sorts.Binders(model.List(equation.Patterns...))
		several := len(names) > 1 || len(c.Translation) > 1
		minds = minds || model.Contains(equation.Body, func(e model.Expr) bool {
			b, ok := e.(*model.Build)
			if !ok {
				_, computes := e.(*model.Call)
				return computes
			} else if sugar.Defines(b.Con) {
				return h.mindsNames(b.Con)
			}
			for i, arg := range b.Args {
				if !b.Con.Container() && hasSame(names, arg) && !b.Con.IsBinder(i) && sortOf(arg).Kind == term.IdKind {
					return several || !b.Con.Variable
				}
			}
			return false
		})

	}
	h.minding[c] = minds
	return minds
}

// extraName returns what the written rules of interp call its extra operand i.
func (h *host) extraName(interp *model.Interp, i int) string {
	if h.extraNames[interp] == nil {
		names := make([]string, len(interp.Params)-1)
		for _, c := range h.lang.Cons {
			if rule := interp.Rules[c]; rule != nil {
				for k, pattern := range rule.Clauses[0].Patterns[len(c.Operands):] {
					if v := model.VarOf(pattern); v != nil && unnamed(names[k]) {
						names[k] = v.Name
					}
				}
			}
		}
		h.extraNames[interp] = names
	}
	return h.extraNames[interp][i]
}

// ruleFacts tell what unfolding a rule would cost.
type ruleFacts struct {
	size    int
	loops   bool // unfolding it leaves its own term again, and no smaller
	chooses bool // it has several equations
	knot    bool // it loops by substituting that term for a name, as a fixed point does
	uses    map[*model.Var]int
}

func (h *host) factsOf(rule *model.Rule) *ruleFacts {
	if facts := h.rules[rule]; facts != nil {
		return facts
	}
	facts := &ruleFacts{chooses: len(rule.Clauses) > 1, uses: map[*model.Var]int{}}
	if g := h.groups[rule.Con]; g != nil && g.Endless && rule.Derived && !h.checking[rule.Interp] {
		facts.loops = true
	}
	for _, clause := range rule.Clauses {
		facts.size = max(facts.size, size(clause.Body, maxSize))
		countUses(clause.Body, facts.uses, 1)
		model.Walk(clause.Body, func(e model.Expr) bool {
			switch e := e.(type) {
			case *model.Subst:
				facts.knot = facts.knot || rebuilds(rule.Con, clause, e.Value)
			case *model.Apply:
				facts.loops = facts.loops || e.Interp == rule.Interp && rebuilds(rule.Con, clause, e.Args[0])
			}
			return true
		})
	}
	facts.loops = facts.loops || facts.knot
	h.rules[rule] = facts
	return facts
}

// rebuilds reports whether e has a term of c with no operand smaller than the clause's.
func rebuilds(c *model.Con, clause *model.Clause, e model.Expr) bool {
	return model.Contains(e, func(e model.Expr) bool {
		b, ok := e.(*model.Build)
		return ok && b.Con == c && !anySmaller(b.Args, clause.Patterns)
	})

}

func anySmaller(args, patterns []model.Expr) bool {
	for i, arg := range args {
		if sugar.Smaller(arg, patterns[i]) {
			return true
		}
	}
	return false
}

// loops reports whether running a term of c may run that term again.
func (h *host) loops(c *model.Con) bool {
	return h.someRunningRule(c, func(facts *ruleFacts) bool { return facts.loops })
}

// tiesKnot reports whether running a term of c substitutes that term for a name.
func (h *host) tiesKnot(c *model.Con) bool {
	return h.someRunningRule(c, func(facts *ruleFacts) bool { return facts.knot })
}

func (h *host) someRunningRule(c *model.Con, test func(*ruleFacts) bool) bool {
	for interp, runs := range h.running {
		rule := interp.Rules[c]
		if runs && rule != nil && test(h.factsOf(rule)) {
			return true
		}
	}
	return false
}
