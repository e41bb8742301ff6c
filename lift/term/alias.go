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
		return v.mapElements(f)
	}
	args := v.Args()
	for i, arg := range args {
		mapped := f(arg)
		if mapped != arg {
			return v.mapRest(args, i, mapped, f)
		}
	}
	return v
}

// mapRest is Map for a term with some operands, of which f has just changed the first.
func (v Value) mapRest(args []Value, changed int, mapped Value, f func(Value) Value) Value {
	var room [5]Value
	operands := append(room[:0], args...)
	operands[changed] = mapped
	for i := changed + 1; i < len(args); i++ {
		operands[i] = f(args[i])
	}
	return v.With(operands...)
}

func (v Value) mapElements(f func(Value) Value) Value {
	items := v.Slice()
	changed := false
	for i, item := range items {
		items[i] = f(item)
		changed = changed || items[i] != item
	}
	if changed {
		return List(items...)
	}
	return v
}
