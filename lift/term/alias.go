package term

import "github.com/slift-lang/slift/lift/internal/stacks"

// Parameter returns the placeholder for operand i in the body of an alias.
func Parameter(i int) Value { return parameterCon.OfInt(int64(i)) }

func expandAlias(c *Con, args []Value) Value {
	return instantiate(c.Alias, args).writtenAs(c.plain(args))
}

func instantiate(body Value, args []Value) Value {
	if body.Is(parameterCon) {
		return args[body.n]
	}
	body = body.Written()
	if body.Arity() == 0 && body.Con().Alias.IsZero() {
		return body
	}
	parts := make([]Value, body.Arity())
	for i, part := range body.Args() {
		parts[i] = instantiate(part, args)
	}
	return body.Con().New(parts...)
}

// Blank returns a placeholder for an inferred operand.
func Blank() Value { return NewCell(Value{}, 0, 0) }

// Fill gives an inferred operand its value, unless it is no Blank.
func Fill(operand, v Value) {
	if operand.Is(cellCon) {
		operand.Cell().Content = v
	}
}

// Elaborate returns a program with each filled Blank replaced by its value.
func Elaborate(program Value) Value { return unmetered.Elaborate(program) }

// Elaborate is the function of that name, counted.
func (m *Meter) Elaborate(program Value) Value {
	if program.Is(cellCon) && !program.Cell().Content.IsZero() {
		return program.Cell().Content
	}
	m.Spend(compareWork)
	stacks.Relieve(4)
	return program.Map(m.Elaborate)
}

// Map returns v with f applied to each operand, or to each element if v is a
// list; or v itself if that changes none. A lone operand of a base sort is left.
func (v Value) Map(f func(Value) Value) Value {
	if !v.Compound() {
		return v
	}
	if v.Is(ConsCon) {
		if items, changed := mapAll(v.Slice(), f); changed {
			return List(items...)
		}
	} else if args, changed := mapAll(v.Args(), f); changed {
		return v.With(args...)
	}
	return v
}

func mapAll(old []Value, f func(Value) Value) (mapped []Value, changed bool) {
	for i, a := range old {
		if b := f(a); b != a {
			if mapped == nil {
				mapped = append(mapped, old...)
			}
			mapped[i] = b
		}
	}
	return mapped, mapped != nil
}
