package term

import "sync/atomic"

// Substitution loses the place of the variable that it replaces. That matters for code which is
// passed by name, since to run it from there is a call. Such code therefore keeps that place, in
// the field where another term has its alias.

// useCon has the Spot of a variable, or 0 until the code has replaced one.
var useCon = Declare(&Con{Name: "use", Sort: &Sort{Kind: ParameterKind}, Operands: []Operand{{Sort: IntSort}}})

// ByName returns v ready to be substituted so that each copy knows its Use. A term with no
// operands in fields, or that was written as an alias, stays as it is.
func (v Value) ByName() Value {
	if !v.Compound() || v.Suspended() || v.Kind() != ProgramKind || v.Written() != v {
		return v
	}
	return v.usedAt(0)
}

// Use returns the spot of the variable that v was substituted for, if it is from ByName and the
// variable is in the program's text; or else 0.
func (v Value) Use() Spot {
	if !v.isByName() {
		return 0
	}
	return Spot(v.p.field(v.p.con.arity).n)
}

func (v Value) isByName() bool {
	return v.p.has(writtenFlag) && v.p.field(v.p.con.arity).p.con == useCon
}

// inPlaceOf returns what stands for a variable that v is substituted for.
func (v Value) inPlaceOf(variable Value) Value {
	if !v.isByName() || !variable.WasRead() {
		return v
	}
	return v.usedAt(variable.Spot())
}

func (v Value) usedAt(spot Spot) Value {
	c := v.p.con
	p := allocate(c, c.arity+1)
	copy(p.fields(0, c.arity), v.p.fields(0, c.arity))
	*p.field(c.arity) = useCon.OfInt(int64(spot))
	p.spot = v.p.spot
	p.flags = writtenFlag | v.index() | atomic.LoadUint32(&v.p.flags)&closedFlag
	return Value{p: p}
}
