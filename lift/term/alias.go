package term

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
