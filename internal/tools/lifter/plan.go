package lifter

import (
	"errors"
	"fmt"
	"go/types"
	"reflect"
	"slices"
	"strings"
)

// A plan says how one lifted constructor reaches its base.
type plan struct {
	lifted *types.Signature // at the target carriers
	base   *types.Signature
	path   []string // the fields that lead from the receiver to the base

	result   *widening  // nil if the method returns no sort
	operands []*operand // for each parameter; nil if it holds none
	bypasses bool       // the base lies behind an earlier lifting
}

// An operand is a parameter that holds values of a sort.
type operand struct {
	*widening
	depth int
	// supplies maps each added parameter to the parameter of the result's carrier that provides it.
	supplies map[int]int
}

// raises reports whether the base cannot be handed the operand's error.
func (o *operand) raises() bool { return o != nil && o.addsError() && !o.base.eager }

// needsContext reports whether the operand can be lowered only during an evaluation.
func (o *operand) needsContext() bool { return o != nil && o.grows() }

// tagKey marks a field of a generated struct. Its value, "Type:A,B", lists
// the constructors that the field's base provides. Tags survive in export
// data; comments do not.
const tagKey = "slift"

func (u *union) planConstructors() {
	for _, f := range u.fragments {
		before := len(u.faults)
		widenings := make([]*widening, len(f.sorts))
		for i, s := range f.sorts {
			var err error
			widenings[i], err = u.widen(f.carriers[i], s.target)
			if err != nil {
				at := f.start
				if s.isGiven() {
					at = s.given
				}
				u.faults.Addf(at, "cannot lift sort %s of %s from %s: %v", s.name, u.show(f.base), u.showCarrier(f.carriers[i]), err)
			}
		}
		instance, err := f.instance()
		if err != nil {
			u.faults.Addf(f.start, "the target does not fit %s: %v", typeName(f.algebra), err)
		}
		if len(u.faults) > before {
			continue
		}
		for _, c := range f.constructors {
			c.plan = u.plan(f, c, widenings, u.method(instance, c).Signature())
		}
	}
}

// instance returns the algebra at the target carriers.
func (f *fragment) instance() (types.Type, error) {
	var targets []types.Type
	for _, s := range f.sorts {
		targets = append(targets, s.target.typ)
	}
	return types.Instantiate(nil, f.algebra, targets, true)
}

func (u *union) plan(f *fragment, c *constructor, widenings []*widening, lifted *types.Signature) *plan {
	p := &plan{lifted: lifted, base: u.method(f.base, c).Signature(), path: []string{f.field}}
	declared, name := c.method.Signature(), c.method.Name()
	if c.result != noSort {
		p.result = widenings[c.result]
	} else if !types.Identical(p.base.Results(), lifted.Results()) {
		u.faults.Addf(u.at(c.method), "cannot lift %s: it returns %s, and a constructor returns one sort and nothing else", name, u.show(declared.Results()))
		return nil
	}
	before := len(u.faults)
	for i, slot := range c.slots {
		var o *operand
		var err error
		if slot.sort != noSort {
			o = &operand{widening: widenings[slot.sort], depth: slot.depth}
			err = u.supply(p, o, lifted.Params().At(i).Type())
		} else if !types.Identical(p.base.Params().At(i).Type(), lifted.Params().At(i).Type()) {
			err = fmt.Errorf("%s holds a sort, but not in a slice or a map", u.show(declared.Params().At(i).Type()))
		}
		if err != nil {
			param := declared.Params().At(i)
			at, label := u.at(param), param.Name()
			if at.File == nil || !isName(label) {
				at, label = u.at(c.method), fmt.Sprint(i+1)
			}
			u.faults.Addf(at, "cannot lift operand %s of %s: %v", label, name, err)
		}
		p.operands = append(p.operands, o)
	}
	for base := f.base; base != nil && len(u.faults) == before; {
		base = u.bypass(p, c, base)
	}
	return p
}

// supply finds, in the carrier of the result, all that the operand needs and the base does not give it.
func (u *union) supply(p *plan, o *operand, container types.Type) error {
	switch {
	case !o.needsContext():
		return nil
	case p.result == nil:
		return fmt.Errorf("the method returns no sort, so it has no context for %s", u.showCarrier(o.target))
	case p.result.target.eager:
		return fmt.Errorf("the eager result %s has no context for %s", u.showCarrier(p.result.target), u.showCarrier(o.target))
	case o.addsError() && !p.result.target.fails():
		return fmt.Errorf("it can fail, and %s has no result for the error", u.showCarrier(p.result.target))
	}
	for depth := range o.depth {
		if _, isMap := element(container, depth).Underlying().(*types.Map); isMap && o.delays() {
			return errors.New("a map gives its eager operands no order of evaluation; use a slice")
		}
	}
	o.supplies = map[int]int{}
	for _, i := range o.added() {
		place, err := u.counterpart(o.target, i, p.result.target)
		if err != nil {
			return fmt.Errorf("its context must come from the result, but %w", err)
		}
		o.supplies[i] = place
	}
	return nil
}

// bypass makes p skip a base whose method was itself generated, so that any
// number of liftings cost as much as one. It returns the new base, or nil if p
// stays as it is.
func (u *union) bypass(p *plan, c *constructor, base types.Type) types.Type {
	path, inner := u.liftedFrom(base, c.method.Name())
	if inner == nil || p.result == nil {
		return nil
	}
	method := u.method(inner, c)
	if method == nil || method.Signature().Params().Len() != len(p.operands) || method.Signature().Results().Len() != 1 {
		return nil
	}
	next := &plan{lifted: p.lifted, base: method.Signature(), path: slices.Concat(p.path, path), bypasses: true}
	next.result = u.behind(next.base.Results().At(0).Type(), p.result)
	if next.result == nil {
		return nil
	}
	for i, o := range p.operands {
		if o != nil {
			o = &operand{widening: u.behind(element(next.base.Params().At(i).Type(), o.depth), o.widening), depth: o.depth}
			if o.widening == nil || u.supply(next, o, p.lifted.Params().At(i).Type()) != nil {
				return nil
			}
		} else if !types.Identical(next.base.Params().At(i).Type(), p.base.Params().At(i).Type()) {
			return nil
		}
		next.operands = append(next.operands, o)
	}
	*p = *next
	return inner
}

// behind repeats the earlier lifting from t and joins w to it, or returns nil if it cannot be sure.
func (u *union) behind(t types.Type, w *widening) *widening {
	if t == nil || !u.nameable(t) {
		return nil
	}
	inner := carrierOf(t)
	for _, p := range inner.params {
		// The earlier lifting may have read the names from another spelling of this type.
		if declaration(t) == nil && len(ofType(w.base.params, p.typ)) > 1 {
			return nil
		}
	}
	earlier, err := u.widen(inner, w.base)
	if err != nil {
		return nil
	}
	return earlier.then(w)
}

// liftedFrom returns the base to which a generated method of t delegates, and
// the fields that lead to it. A method written by hand, an override, has none.
func (u *union) liftedFrom(t types.Type, method string) (path []string, base types.Type) {
	_, index, _ := types.LookupFieldOrMethod(t, false, u.pkg, method)
	for _, embedded := range index[:len(index)-1] {
		field := structOf(t).Field(embedded)
		if !field.Exported() && field.Pkg().Path() != u.pkg.Path() {
			return nil, nil
		}
		path, t = append(path, field.Name()), field.Type()
	}
	fields := structOf(t)
	if fields == nil {
		return nil, nil
	}
	for i := range fields.NumFields() {
		// A type defined as the generated one has its tags and not its methods.
		owner, methods, _ := strings.Cut(reflect.StructTag(fields.Tag(i)).Get(tagKey), ":")
		if owner == typeName(types.Unalias(t)) && slices.Contains(strings.Split(methods, ","), method) {
			return append(path, fields.Field(i).Name()), fields.Field(i).Type()
		}
	}
	return nil, nil
}
