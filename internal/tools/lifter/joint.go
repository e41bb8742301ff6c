package lifter

import (
	"go/token"
	"go/types"
	"slices"

	"github.com/slift-lang/slift/lift/source"
)

// A sort is a syntactic category. Type parameters of one name are one sort.
type sort struct {
	name   string
	target *carrier
	given  source.Pos // the --to that names target; zero if it is worked out
	alias  *types.Alias
}

func (s *sort) isGiven() bool { return s.given.File != nil }

func (u *union) findSort(name string) *sort {
	if i := slices.IndexFunc(u.sorts, func(s *sort) bool { return s.name == name }); i >= 0 {
		return u.sorts[i]
	}
	return nil
}

func (u *union) sortNamed(name string) *sort {
	s := u.findSort(name)
	if s == nil {
		s = &sort{name: name}
		u.sorts = append(u.sorts, s)
	}
	return s
}

// readTargets gives the sorts the carriers that --to names.
func (u *union) readTargets(args []string) {
	rest := &sort{name: "every sort"}
	for _, arg := range args {
		text := argument("--to", arg)
		name, expr := cutLabel(arg)
		s := rest
		if name != "" {
			s = u.findSort(name)
		}
		switch {
		case s == nil:
			var names []string
			for _, s := range u.sorts {
				names = append(names, s.name)
			}
			u.faults.Addf(text.At(0), "there is no sort %s; the sorts are %s", name, list(names))
		case s.isGiven():
			u.faults.Addf(text.At(0), "%s has a carrier already, from --to %s", s.name, s.given.File.Text)
		default:
			s.given = text.At(len(arg) - len(expr))
			if t := u.resolveConcrete(s.given, expr); t != nil {
				s.target = carrierOf(t)
			}
		}
	}
	for _, s := range u.sorts {
		if !s.isGiven() {
			s.given, s.target = rest.given, rest.target
		}
	}
}

// joinCarriers gives each remaining sort the least carrier that holds its
// carrier in every fragment, and all that it must pass down to its operands.
func (u *union) joinCarriers() {
	for _, f := range u.fragments {
		for i, s := range f.sorts {
			if s.isGiven() {
				continue
			}
			base := f.carriers[i]
			if s.target == nil {
				s.target = &carrier{typ: base.typ, eager: true, results: base.results}
			}
			if !sameTypes(base.values(), s.target.values()) {
				u.faults.Addf(f.start, "sort %s has no joint carrier: %s of %s and %s have different results",
					s.name, u.showCarrier(base), u.show(f.base), u.showCarrier(s.target))
			}
			s.target.absorb(base.params, !base.eager, base.fails())
		}
	}
	for len(u.faults) == 0 && u.propagate() {
	}
	for _, s := range u.sorts {
		if !s.isGiven() {
			u.declare(s)
		}
	}
}

// propagate passes what operands need outward by one level, and reports whether that changed anything.
func (u *union) propagate() (changed bool) {
	for _, f := range u.fragments {
		for _, c := range f.constructors {
			if c.result == noSort || f.sorts[c.result].isGiven() {
				continue
			}
			for _, slot := range c.slots {
				if slot.sort == noSort || f.sorts[slot.sort] == f.sorts[c.result] {
					continue
				}
				w, err := u.widen(f.carriers[slot.sort], f.sorts[slot.sort].target)
				if err != nil {
					continue // planning reports it
				}
				var needed []param
				for _, i := range w.added() {
					needed = append(needed, w.target.params[i])
				}
				if f.sorts[c.result].target.absorb(needed, w.delays(), w.addsError()) {
					changed = true
				}
			}
		}
	}
	return changed
}

// absorb widens a joint carrier and reports whether it grew. Parameters with
// different names stay apart: to merge them wrongly would go unnoticed.
func (c *carrier) absorb(params []param, delayed, fails bool) (grew bool) {
	taken := map[int]bool{}
	claim := func(p param, fits func(name string) bool) bool {
		for _, i := range ofType(c.params, p.typ) {
			if !taken[i] && fits(c.params[i].name) {
				taken[i] = true
				if c.params[i].name == "" {
					c.params[i].name = p.name
				}
				return true
			}
		}
		return false
	}
	for _, p := range params {
		if !claim(p, func(name string) bool { return name == p.name }) &&
			!claim(p, func(name string) bool { return name == "" || p.name == "" }) {
			taken[len(c.params)] = true
			c.params, grew = append(c.params, p), true
		}
	}
	if fails && !c.fails() {
		c.results, grew = append(slices.Clone(c.results), errorType), true
	}
	if c.eager && (delayed || grew) {
		c.eager, grew = false, true
	}
	if !c.eager {
		c.typ = c.signature()
	}
	return grew
}

// signature returns the function type of c, with a distinct name for each parameter.
func (c *carrier) signature() *types.Signature {
	var params, results []*types.Var
	for i, name := range (namer{}).params(c.params) {
		params = append(params, types.NewParam(token.NoPos, nil, name, c.params[i].typ))
	}
	for _, t := range c.results {
		results = append(results, types.NewParam(token.NoPos, nil, "", t))
	}
	return types.NewSignatureType(nil, nil, nil, types.NewTuple(params...), types.NewTuple(results...), false)
}

// declare names the joint carrier of s. If a fragment has that carrier
// already, its type is adopted, so that it needs no lifting.
func (u *union) declare(s *sort) {
	if widest := u.widest(s); widest != nil {
		s.target = widest
	}
	name := u.name + upperFirst(s.name)
	u.claim(name)
	s.alias = types.NewAlias(types.NewTypeName(token.NoPos, u.pkg, name, nil), s.target.typ)
	named := *s.target
	named.typ = s.alias
	s.target = &named
}

func (u *union) widest(s *sort) *carrier {
	for _, f := range u.fragments {
		for i, base := range f.carriers {
			if f.sorts[i] != s || !u.nameable(base.typ) {
				continue
			}
			if w, err := u.widen(base, s.target); err == nil && w.reorders() {
				return base
			}
		}
	}
	return nil
}

// nameable reports whether the output can write the name of t.
func (s *scope) nameable(t types.Type) bool {
	obj := declaration(t)
	return obj == nil || obj.Exported() || obj.Pkg() == nil || obj.Pkg().Path() == s.pkg.Path()
}
