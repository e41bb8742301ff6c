package algebra

import (
	"fmt"
	"reflect"
	"slices"
)

var errorType = reflect.TypeFor[error]()

// A widening says how a base's carrier lies within a target, which is a function.
type widening struct {
	base, target reflect.Type
	places       []int // for each parameter of base, its index in target
	eager        bool  // base is the value itself
	addsError    bool
}

func widen(base, target reflect.Type, placements []Placement) (*widening, error) {
	if target.Kind() != reflect.Func {
		return nil, fmt.Errorf("%v cannot be lifted to %v, which is not a function", base, target)
	}
	w := &widening{base: base, target: target, eager: base.Kind() != reflect.Func}
	have, want := []reflect.Type{base}, slices.Collect(target.Outs())
	if !w.eager {
		have = slices.Collect(base.Outs())
	}
	w.addsError = !endsInError(have) && slices.Equal(append(have, errorType), want)
	if !w.addsError && !slices.Equal(have, want) {
		return nil, fmt.Errorf("%v and %v have different results; lifting can add only a final error", base, target)
	}
	if p := placed(placements, base, target); p != nil {
		w.places = p.places
	} else if !w.eager {
		for i := range base.NumIn() {
			place, err := counterpart(base, i, target)
			if err != nil {
				return nil, err
			}
			w.places = append(w.places, place)
		}
	}
	return w, nil
}

func endsInError(results []reflect.Type) bool {
	return len(results) > 0 && results[len(results)-1] == errorType
}

func canFail(fn reflect.Type) bool { return endsInError(slices.Collect(fn.Outs())) }

// identity reports whether a value of the base's carrier serves as it is.
func (w *widening) identity() bool { return w.base == w.target && slices.IsSorted(w.places) }

// counterpart finds parameter i of one carrier among those of another.
func counterpart(from reflect.Type, i int, to reflect.Type) (int, error) {
	t := from.In(i)
	rivals, candidates := ofType(from, t), ofType(to, t)
	switch {
	case len(candidates) < len(rivals):
		return 0, fmt.Errorf("%v lacks a parameter of type %v that %v has", to, t, from)
	case len(candidates) > len(rivals):
		return 0, fmt.Errorf("cannot tell which %v of %v is meant by %v; say so with Place", t, to, from)
	}
	return candidates[slices.Index(rivals, i)], nil
}

// ofType returns the indices of fn's parameters of type t.
func ofType(fn, t reflect.Type) (indices []int) {
	for i := range fn.NumIn() {
		if fn.In(i) == t {
			indices = append(indices, i)
		}
	}
	return indices
}

// placed returns the placement of base in target, or nil.
func placed(placements []Placement, base, target reflect.Type) *Placement {
	if i := slices.IndexFunc(placements, func(p Placement) bool { return p.base == base && p.target == target }); i >= 0 {
		return &placements[i]
	}
	return nil
}

func (p Placement) check() error {
	fault := func(format string, args ...any) error {
		return fmt.Errorf("algebra: Place[%v, %v]: %s", p.base, p.target, fmt.Sprintf(format, args...))
	}
	if p.base == nil || p.base.Kind() != reflect.Func || p.target.Kind() != reflect.Func {
		return fault("both carriers must be functions")
	}
	if len(p.places) != p.base.NumIn() {
		return fault("it needs one place for each parameter: %d, not %d", p.base.NumIn(), len(p.places))
	}
	for i, place := range p.places {
		if !slices.Contains(ofType(p.target, p.base.In(i)), place) {
			return fault("parameter %d of the target is not a %v", place, p.base.In(i))
		}
		if slices.Contains(p.places[:i], place) {
			return fault("place %d is given twice", place)
		}
	}
	return nil
}

// call is Call, for arguments whose variadic part is already a slice.
func call(fn reflect.Value, args []reflect.Value) []reflect.Value {
	if fn.Type().IsVariadic() {
		return fn.CallSlice(args)
	}
	return fn.Call(args)
}
