package lifter

import (
	"fmt"
	"go/types"
	"slices"
)

// A carrier is the type that stands for a sort: a function of the context or,
// if it is eager, the value itself.
type carrier struct {
	typ      types.Type
	eager    bool
	params   []param
	variadic bool
	results  []types.Type // of an eager carrier, typ alone
}

// A param is one piece of context. Its name may be empty.
type param struct {
	name string
	typ  types.Type
}

var errorType = types.Universe.Lookup("error").Type()

func carrierOf(t types.Type) *carrier {
	sig, ok := t.Underlying().(*types.Signature)
	if !ok {
		return &carrier{typ: t, eager: true, results: []types.Type{t}}
	}
	c := &carrier{typ: t, variadic: sig.Variadic()}
	for v := range sig.Params().Variables() {
		p := param{typ: v.Type()}
		if isName(v.Name()) {
			p.name = v.Name()
		}
		c.params = append(c.params, p)
	}
	for v := range sig.Results().Variables() {
		c.results = append(c.results, v.Type())
	}
	return c
}

// fails reports whether the last result is an error.
func (c *carrier) fails() bool {
	return len(c.results) > 0 && types.Identical(c.results[len(c.results)-1], errorType)
}

// values returns the results without the error.
func (c *carrier) values() []types.Type {
	if c.fails() {
		return c.results[:len(c.results)-1]
	}
	return c.results
}

func sameTypes(a, b []types.Type) bool { return slices.EqualFunc(a, b, types.Identical) }

// ofType returns the indices of the parameters of type t.
func ofType(params []param, t types.Type) (indices []int) {
	for i, p := range params {
		if types.Identical(p.typ, t) {
			indices = append(indices, i)
		}
	}
	return indices
}

// counterpart finds parameter i of one carrier among those of another: by
// type, then by name, and by order where a side has no names to go by.
func (s *scope) counterpart(from *carrier, i int, to *carrier) (int, error) {
	p := from.params[i]
	rivals, candidates := ofType(from.params, p.typ), ofType(to.params, p.typ)
	for _, j := range candidates {
		if p.name != "" && to.params[j].name == p.name {
			return j, nil
		}
	}
	nameless := func(c *carrier, indices []int) bool {
		return !slices.ContainsFunc(indices, func(k int) bool { return c.params[k].name != "" })
	}
	switch {
	case len(rivals) == len(candidates) && (len(rivals) == 1 || nameless(from, rivals) || nameless(to, candidates)):
		return candidates[slices.Index(rivals, i)], nil
	case len(candidates) == 0:
		return 0, fmt.Errorf("%s has no parameter of type %s", s.showCarrier(to), s.show(p.typ))
	case p.name == "":
		return 0, fmt.Errorf("cannot tell which %s of %s is meant; name the parameters of both", s.show(p.typ), s.showCarrier(to))
	}
	return 0, fmt.Errorf("%s has no parameter %s %s; parameters of one type are told apart by name", s.showCarrier(to), p.name, s.show(p.typ))
}

// showCarrier spells out a function type, since its name does not show the parameters.
func (s *scope) showCarrier(c *carrier) string {
	if c.eager {
		return s.show(c.typ)
	}
	return s.show(c.typ.Underlying())
}

// A widening says how a base's carrier lies within a target.
type widening struct {
	base, target *carrier
	places       []int // for each parameter of base, its index in target
}

func (s *scope) widen(base, target *carrier) (*widening, error) {
	w := &widening{base: base, target: target}
	switch {
	case target.eager && !types.Identical(base.typ, target.typ):
		return nil, fmt.Errorf("%s is not a function type", s.show(target.typ))
	case sameTypes(base.results, target.results), !base.fails() && sameTypes(base.results, target.values()):
	case base.fails() && sameTypes(base.values(), target.results):
		return nil, fmt.Errorf("%s has no result for the error", s.showCarrier(target))
	default:
		return nil, fmt.Errorf("%s has other results; lifting can add only a final error", s.showCarrier(target))
	}
	for i := range base.params {
		place, err := s.counterpart(base, i, target)
		if err != nil {
			return nil, err
		}
		w.places = append(w.places, place)
	}
	return w, nil
}

// identity reports whether the base's carrier serves as the target as it is.
// Equal types are not enough: names may put their parameters in another order.
func (w *widening) identity() bool {
	return types.Identical(w.base.typ, w.target.typ) && slices.IsSorted(w.places)
}

// reorders reports whether the base has all that the target has, the names that matter included.
func (w *widening) reorders() bool {
	for i, p := range w.base.params {
		if len(ofType(w.base.params, p.typ)) > 1 && p.name != w.target.params[w.places[i]].name {
			return false
		}
	}
	return !w.grows()
}

// grows reports whether the target has something that the base lacks.
func (w *widening) grows() bool { return len(w.added()) > 0 || w.addsError() || w.delays() }

// delays reports whether a value becomes a function.
func (w *widening) delays() bool { return w.base.eager && !w.target.eager }

// addsError reports whether only the target can fail.
func (w *widening) addsError() bool { return len(w.target.results) > len(w.base.results) }

// added returns the indices of the target's parameters that the base does not know.
func (w *widening) added() (indices []int) {
	for i := range w.target.params {
		if !slices.Contains(w.places, i) {
			indices = append(indices, i)
		}
	}
	return indices
}

// then returns the widening that does w and next in one step.
func (w *widening) then(next *widening) *widening {
	both := &widening{base: w.base, target: next.target}
	for _, place := range w.places {
		both.places = append(both.places, next.places[place])
	}
	return both
}
