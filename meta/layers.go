package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// A layer is what one module says about one thing, such as the equations of a rule.
type layer[D syntax.Decl] struct {
	module   *module
	override bool
	decls    []D
}

func (l *layer[D]) pos() source.Pos { return l.decls[0].Head().Pos }

// layers are what all modules say about one thing, in the order of the modules.
type layers[D syntax.Decl] []*layer[D]

func (ls *layers[D]) add(m *module, d D) *layer[D] {
	if n := len(*ls); n == 0 || (*ls)[n-1].module != m {
		*ls = append(*ls, &layer[D]{module: m})
	}
	l := (*ls)[len(*ls)-1]
	l.decls, l.override = append(l.decls, d), l.override || d.Head().Override
	return l
}

// under returns the last layer of a module that l's imports, or nil.
func (ls layers[D]) under(l *layer[D]) *layer[D] {
	for _, other := range slices.Backward(ls) {
		if other != l && l.module.sees[other.module] {
			return other
		}
	}
	return nil
}

// beneath returns the layers that l replaces: those that would stand in its module without it.
func (ls layers[D]) beneath(l *layer[D]) layers[D] {
	return slices.DeleteFunc(slices.Clone(ls), func(other *layer[D]) bool { return other == l }).standing(l.module)
}

// standing returns the layers that m sees and that none of those overrides.
func (ls layers[D]) standing(m *module) layers[D] {
	return slices.DeleteFunc(slices.Clone(ls), func(l *layer[D]) bool {
		return !m.sees[l.module] || slices.ContainsFunc(ls, func(above *layer[D]) bool {
			return above != l && above.override && m.sees[above.module] && above.module.sees[l.module]
		})
	})
}

// choose returns the one layer that defines a thing in the whole language, or
// nil if there is none. If implicit, the thing has a definition beneath all layers.
func (ls layers[D]) choose(r *resolver, what string, implicit bool) *layer[D] {
	for _, l := range ls {
		switch under := ls.under(l); {
		case l.override && under == nil && !implicit:
			r.errorf(l.pos(), "there is nothing to override: no imported module has %s", what)
		case !l.override && under != nil:
			r.errorf(l.pos(), "%s is defined twice: first in module %s, at %s; write override to replace it",
				what, under.module.Name, model.Cite(under.pos(), "it is first defined here"))
			l.override = true
		}
	}
	return ls.only(r, what, "override it in a module that imports both")
}

// only returns the last standing layer, and reports a conflict if there are several.
func (ls layers[D]) only(r *resolver, what, advice string) *layer[D] {
	standing := ls.standing(r.main)
	if len(standing) == 0 {
		return nil
	}
	a, b := standing[0], standing[len(standing)-1]
	if a != b {
		r.errorf(r.joinOf(a.module, b.module), "modules %s and %s both give %s, at %s and %s; %s",
			a.module.Name, b.module.Name, what, model.Cite(a.pos(), "one is here"), model.Cite(b.pos(), "the other is here"), advice)
	}
	return b
}
