package algebra

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
)

// A constructor is a checked plan for one field of the algebra being built.
type constructor struct {
	field    reflect.Value
	base     reflect.Value
	result   *widening  // nil if the base serves as it is
	operands []*operand // for each parameter; nil if it is passed as it is
}

// An operand is a parameter that holds values of a carrier, perhaps in slices and maps.
type operand struct {
	*widening
	// supplies gives, for each parameter of target, the parameter of the
	// result's carrier that provides it, or -1 if the base does.
	supplies []int
}

func plan(algebra reflect.Value, field reflect.StructField, providers []provider, placements []Placement) (*constructor, error) {
	slot, err := algebra.FieldByIndexErr(field.Index)
	switch {
	case err != nil || !field.IsExported() || field.Type.Kind() != reflect.Func:
		return nil, fmt.Errorf("a field of %v must be an exported function or a struct embedded by value", algebra.Type())
	case len(providers) == 0:
		return nil, errors.New("no part provides it")
	case len(providers) > 1:
		return nil, fmt.Errorf("both %v and %v provide it; set one to nil", providers[0].part, providers[1].part)
	}
	c := &constructor{field: slot, base: providers[0].fn}
	base, target := c.base.Type(), field.Type
	if base.AssignableTo(target) && (base.NumOut() != 1 || base.Out(0).Kind() != reflect.Func) {
		return c, nil
	}
	if base.NumIn() != target.NumIn() || base.IsVariadic() != target.IsVariadic() {
		return nil, fmt.Errorf("%v and %v have different operands", base, target)
	}
	if base.NumOut() != 1 || target.NumOut() != 1 {
		return nil, fmt.Errorf("%v cannot be lifted to %v: a constructor returns one sort and nothing else", base, target)
	}
	if c.result, err = widen(base.Out(0), target.Out(0), placements); err != nil {
		return nil, err
	}
	for i := range base.NumIn() {
		o, err := c.planOperand(base.In(i), target.In(i), placements)
		if err != nil {
			return nil, fmt.Errorf("operand %d: %w", i+1, err)
		}
		c.operands = append(c.operands, o)
	}
	return c, nil
}

func (c *constructor) planOperand(base, target reflect.Type, placements []Placement) (*operand, error) {
	inMap := false
	var seen []reflect.Type // a type may be its own element
	for base.Kind() == target.Kind() && !slices.Contains(seen, target) &&
		(base.Kind() == reflect.Slice || base.Kind() == reflect.Map && base.Key() == target.Key()) {
		if inMap = inMap || base.Kind() == reflect.Map; base != target && base.Elem() == target.Elem() {
			break // two names for one container are a mismatch, not a lifting
		}
		seen, base, target = append(seen, target), base.Elem(), target.Elem()
	}
	if base == target && base.Kind() != reflect.Func {
		return nil, nil
	}
	w, err := widen(base, target, placements)
	switch {
	case err != nil || w.identity():
		return nil, err
	case w.eager && inMap:
		return nil, errors.New("a map gives its eager operands no order of evaluation; use a slice")
	case w.addsError && !canFail(c.result.target):
		return nil, fmt.Errorf("it can fail, and %v has no result for the error", c.result.target)
	}
	o := &operand{widening: w}
	for i := range target.NumIn() {
		place := -1
		if !slices.Contains(w.places, i) {
			if place, err = supplier(target, i, c.result.target, placements); err != nil {
				return nil, fmt.Errorf("its context must come from the result, but %w", err)
			}
		}
		o.supplies = append(o.supplies, place)
	}
	return o, nil
}

// supplier finds parameter i of an operand's carrier in the carrier of the result.
func supplier(operand reflect.Type, i int, result reflect.Type, placements []Placement) (int, error) {
	if p := placed(placements, operand, result); p != nil && operand != result {
		return p.places[i], nil
	}
	return counterpart(operand, i, result)
}

// raises reports whether an operand has an error that the base cannot be handed.
func (c *constructor) raises() bool {
	return slices.ContainsFunc(c.operands, func(o *operand) bool { return o != nil && o.addsError && !o.eager })
}

// lifted returns the constructor at the target's type. If any constructor of
// the algebra raises, all that can fail catch, for a closure may take an
// operand anywhere.
func (c *constructor) lifted(anyRaises bool) reflect.Value {
	if c.result == nil {
		return c.base
	}
	catches := canFail(c.result.target) && (anyRaises || c.result.addsError)
	if c.result.identity() && !catches && !slices.ContainsFunc(c.operands, func(o *operand) bool { return o != nil }) {
		return c.base.Convert(c.field.Type())
	}
	return reflect.MakeFunc(c.field.Type(), func(args []reflect.Value) []reflect.Value {
		args = slices.Clone(args)
		return []reflect.Value{reflect.MakeFunc(c.result.target, func(context []reflect.Value) []reflect.Value {
			if catches {
				return c.evaluateCatching(args, context)
			}
			return c.evaluate(args, context)
		})}
	})
}

func (c *constructor) evaluate(args, context []reflect.Value) []reflect.Value {
	lowered := slices.Clone(args)
	for i, o := range c.operands {
		if o != nil {
			lowered[i] = o.lower(args[i], c.base.Type().In(i), context)
		}
	}
	results := call(c.base, lowered)
	if !c.result.eager {
		own := make([]reflect.Value, len(c.result.places))
		for i, place := range c.result.places {
			own[i] = context[place]
		}
		results = call(results[0], own)
	}
	if c.result.addsError {
		results = append(results, reflect.Zero(errorType))
	}
	return results
}

func (c *constructor) evaluateCatching(args, context []reflect.Value) (results []reflect.Value) {
	err := Try(func() { results = c.evaluate(args, context) })
	if err == nil {
		return results
	}
	for t := range c.result.target.Outs() {
		results = append(results, reflect.Zero(t))
	}
	results[len(results)-1] = reflect.ValueOf(&err).Elem()
	return results
}

// lower returns v as the base's type t, closed over the context.
func (o *operand) lower(v reflect.Value, t reflect.Type, context []reflect.Value) reflect.Value {
	switch {
	case v.IsNil():
		return reflect.Zero(t)
	case v.Kind() == reflect.Slice:
		lowered := reflect.MakeSlice(t, v.Len(), v.Len())
		for i := range v.Len() {
			lowered.Index(i).Set(o.lower(v.Index(i), t.Elem(), context))
		}
		return lowered
	case v.Kind() == reflect.Map:
		lowered := reflect.MakeMapWithSize(t, v.Len())
		for key, item := range v.Seq2() {
			lowered.SetMapIndex(key, o.lower(item, t.Elem(), context))
		}
		return lowered
	case o.eager:
		return o.run(v, nil, context)[0]
	}
	return reflect.MakeFunc(t, func(own []reflect.Value) []reflect.Value { return o.run(v, own, context) })
}

// run calls an operand with the base's own arguments and the rest from the context.
func (o *operand) run(fn reflect.Value, own, context []reflect.Value) []reflect.Value {
	args := make([]reflect.Value, len(o.supplies))
	for i, place := range o.supplies {
		if place >= 0 {
			args[i] = context[place]
		}
	}
	for i, place := range o.places {
		args[place] = own[i]
	}
	results := call(fn, args)
	if !o.addsError {
		return results
	}
	last := len(results) - 1
	if err, failed := reflect.TypeAssert[error](results[last]); failed {
		panic(failure{err})
	}
	return results[:last]
}
