package model

import "slices"

// MessageOperands returns the variables of a translation rule's equation that its message uses.
func (c *Clause) MessageOperands() []*Var {
	if c.Message == nil {
		return nil
	}
	return slices.DeleteFunc(Free(c.Message.Body), func(v *Var) bool { return v == VarOf(c.Message.Pattern) })
}

// MessageWith returns the message of an equation with expressions for its operands, or nil if it has none.
func (c *Clause) MessageWith(operands map[*Var]Expr) *Branch {
	if len(c.MessageOperands()) == 0 {
		return c.Message
	}
	message := *c.Message
	message.Body = Replace(message.Body, operands)
	return &message
}

// Overlap reports whether some term fits both of two patterns.
func Overlap(a, b Expr) bool {
	x, builtA := a.(*Build)
	y, builtB := b.(*Build)
	if builtA && builtB {
		return x.Con == y.Con && slices.EqualFunc(x.Args, y.Args, Overlap)
	}
	return VarOf(a) != nil || VarOf(b) != nil || Same(a, b)
}
