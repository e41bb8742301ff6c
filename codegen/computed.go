package codegen

// computed returns the elements of the language's list of lift.Computed.
func (g *generator) computed() (all fields) {
	for _, c := range g.lang.Cons {
		for _, operand := range c.Computed {
			all.add(operand.Func == nil, "{Con: %s, Operand: %d, Implicit: %s}", g.con(c), operand.Operand, g.constant(operand.Constant(), 0))
		}
	}
	return all
}
