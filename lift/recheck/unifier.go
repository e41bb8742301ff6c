package recheck

import (
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// This file has the operations of a Unifier. An unknown unifies with any type and solves nothing, so
// a recheck has only some of the equations that a mended program would give. If those fail, all do.

// The operations of a Unifier beside opFresh, once package unifying has lowered the others.
const (
	opUnifies     operation = "unifies"
	opBegin       operation = "begin"
	opEnd         operation = "end"
	opInstantiate operation = "instantiate"
	opFreshen     operation = "freshen"
	opExpose      operation = "expose" // a value and a depth; it is of no effect
)

// infers reports whether e is one of those.
func (e *expr) infers() bool {
	switch e.op {
	case opFresh, opUnifies, opBegin, opEnd, opInstantiate, opFreshen:
		return e.effect != nil
	}
	return e.op == opExpose
}

// infer performs an operation of a Unifier. A type that it makes of another is from where that is.
func (c *checker) infer(e *expr, fr *frame) value {
	args := c.values(e.args, fr)
	var from *origin
	var operation func() term.Value
	types := lift.Unifier{}
	switch e.op {
	case opFresh:
		return value{term: types.Fresh(c.f, fr.at)}
	case opBegin:
		// To generalise more is to refuse less.
		return value{term: term.Int(types.Begin(c.f, args[0].term != term.Bool(false)))}
	case opUnifies:
		operation = func() term.Value { return term.Bool(types.Unifies(c.f, fr.at, args[0].term, args[1].term)) }
	case opEnd:
		from = args[1].from
		operation = func() term.Value {
			return types.End(c.f, fr.at, args[0].term.Int(), args[1].term, args[2].term.Bool() || c.guessing)
		}
	case opInstantiate:
		return value{types.Instantiate(c.f, fr.at, args[0].term), args[0].from}
	case opFreshen:
		return value{types.Freshen(c.f, fr.at, args[0].term), args[0].from}
	case opExpose:
		depth := args[1].term.Int()
		return value{c.blurred(fr.at, c.f.Expose(fr.at, args[0].term, depth), depth), args[0].from}
	}
	return value{c.try(fr, operation), from}
}

// blurred returns t with unknown for each variable within some depth of its top, which a negative depth
// does not bound, if an equation that would have solved it may have been missed.
func (c *checker) blurred(at lift.Site, t term.Value, depth int64) term.Value {
	switch {
	case !c.guessing || depth == 0:
		return t
	case t.Kind() == term.CellKind && !term.IsBlank(t):
		return unknown
	}
	return deeper(c, at, 1, func() term.Value {
		return t.Map(func(part term.Value) term.Value { return c.blurred(at, part, depth-1) })
	})
}
