package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// This file checks the cases of an overloaded construct, which any module may add to,
// and puts them in the order in which they are tried.

// overloaded reports whether some module gives c a case.
func (c *constructor) overloaded() bool {
	return slices.ContainsFunc(c.translations, func(l *layer[*syntax.Equation]) bool {
		return slices.ContainsFunc(l.decls, func(d *syntax.Equation) bool { return d.Overloads })
	})
}

// overload checks the cases of c. The first module's give it a signature if it has none.
func (r *resolver) overload(c *constructor) {
	typed, sound := r.typedOperands(c)
	if !sound {
		return
	}
	c.Overload = &model.Overload{Typed: typed}
	modules := map[*model.Case]*module{}
	for _, l := range c.translations {
		before := len(c.Overload.Cases)
		r.equations(c, l)
		added := slices.Clone(c.Overload.Cases[before:])
		for _, one := range added {
			modules[one] = l.module
			one.Refuses = failure(one.Equation) != nil
		}
		c.Overload.Cases = merge(c.Overload.Cases[:before], added)
	}
	r.dropReplaced(c, modules)
	for _, one := range c.Overload.Cases {
		if !one.Refuses {
			c.Translation = append(c.Translation, one.Equation)
		}
	}
	switch {
	case len(c.Translation) == 0 && len(c.Overload.Cases) > 0:
		r.errorf(c.Pos, "every case of %s ends in an error; give it one that translates", c.Name)
	case c.settled && !c.faulty() && r.onlyAbbreviates(c.Sort):
		r.errorf(c.Pos, "%s cannot be overloaded, since nothing checks a term of sort %s", c.Name, c.Sort)
	}
}

// typedOperands returns the operands of c to which some case gives a type. It reports
// whether the declarations of c are all cases, in a language that has types to choose by.
func (r *resolver) typedOperands(c *constructor) (typed []int, sound bool) {
	first := c.translations[0].decls[0]
	for _, l := range c.translations {
		for _, d := range l.decls {
			if d.Overloads != first.Overloads {
				r.errorf(d.Pos, "%s has both a case and a plain translation rule, the other at %s; write overload before each, or before none",
					c.Name, model.Cite(first.Pos, "the other is here"))
				return nil, false
			}
			for i, pattern := range d.Types {
				if pattern != nil && i < len(c.params) {
					typed = append(typed, i)
				}
			}
		}
	}
	slices.Sort(typed)
	switch {
	case r.typing == nil || len(r.typing.Params) > 1:
		r.errorf(first.Pos, "the cases of %s are chosen by types, so the language needs an interpretation T of a term alone", c.Name)
	case len(typed) == 0:
		r.errorf(first.Pos, "no case of %s gives an operand a type, as in (a : Int); leave out overload", c.Name)
	default:
		return slices.Compact(typed), true
	}
	return nil, false
}

// addCase checks the types and the guard of a case, whose operands are bound already.
func (c *checker) addCase(con *constructor, d *syntax.Equation, equation *model.Clause) {
	one := &model.Case{Equation: equation}
	p := c.patterns()
	p.repeats = true
	p.rebuilds = true
	for _, i := range con.Overload.Typed {
		name := d.Args[i].(syntax.Name)
		var pattern syntax.Expr = syntax.Name{Text: "_", Pos: name.Pos}
		if d.Types[i] != nil {
			pattern = d.Types[i]
			c.fit(name.Pos, name.Text, con.params[i], c.typing.Params[0])
		}
		one.Types = append(one.Types, p.pattern(pattern, c.typing.Result))
	}
	one.Guard = p.guard(d.Guard)
	for _, s := range slices.Backward(p.steps) {
		switch {
		case !model.Same(s.pattern, boolean(model.At{}, true)):
			c.errorf(s.pattern.Position(), "the type of an operand cannot match a map, or an abbreviation that repeats an operand")
		case one.Guard == nil:
			one.Guard = s.subject
		default:
			one.Guard = &model.Call{At: model.At{Pos: d.Pos}, Func: model.AndFunc, Args: []model.Expr{s.subject, one.Guard}}
		}
	}
	con.Overload.Cases = append(con.Overload.Cases, one)
}

// sameAs returns the pattern for a variable that a case names again, which must be equal to the first.
func (p *matcher) sameAs(earlier *local, name syntax.Name, sort *term.Sort) model.Expr {
	at := model.At{Pos: name.Pos}
	p.fit(name.Pos, name.Text, earlier.sort, sort)
	again := &model.Ref{At: at, Var: p.newVar(name.Text, sort)}
	p.steps = append(p.steps, step{boolean(at, true), &model.Call{At: at, Func: model.EqualFunc, Args: []model.Expr{earlier.value, again}}})
	return again
}

// merge returns the cases so far with those that one more module adds. These keep their
// order, and go before the earlier ones, except that none goes before a case that is more special.
// So an importer can replace a case, and can add a general one that leaves the others their operands.
func merge(earlier, added []*model.Case) []*model.Case {
	merged := slices.Clone(earlier)
	next := 0
	for _, one := range added {
		for _, other := range earlier {
			if coversTypes(one, other) && (!coversTypes(other, one) || one.Guard == nil && other.Guard != nil) {
				next = max(next, slices.Index(merged, other)+1)
			}
		}
		merged = slices.Insert(merged, next, one)
		next++
	}
	return merged
}

// dropReplaced drops each case that an earlier one covers. That one's module must import its own.
func (r *resolver) dropReplaced(c *constructor, modules map[*model.Case]*module) {
	var kept []*model.Case
	for _, one := range c.Overload.Cases {
		first := slices.IndexFunc(kept, func(earlier *model.Case) bool { return earlier.Guard == nil && coversTypes(earlier, one) })
		if first < 0 {
			kept = append(kept, one)
			continue
		}
		a, b := modules[one], modules[kept[first]]
		if a == b {
			r.errorf(one.Equation.Pos, "this case of %s is never taken: the one at %s already covers it", c.Name, model.Cite(kept[first].Equation.Pos, "this case is taken first"))
		} else if !b.sees[a] {
			r.errorf(r.joinOf(a, b), "modules %s and %s both give %s a case for the same types, at %s and %s; give that case in a module that imports both",
				a.Name, b.Name, c.Name, model.Cite(one.Equation.Pos, "one is here"), model.Cite(kept[first].Equation.Pos, "the other is here"))
		}
	}
	c.Overload.Cases = kept
}

// coversTypes reports whether the patterns of a fit all the types that those of b fit.
func coversTypes(a, b *model.Case) bool { return slices.EqualFunc(a.Types, b.Types, covers) }
