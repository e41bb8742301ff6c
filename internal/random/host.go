package random

import (
	"fmt"
	"strings"
)

// hostConstruct adds a construct with a random signature and random rules.
func (g *generator) hostConstruct() {
	c := &construct{name: g.name("H"), origin: fromHost}
	types := []*typ{intType, intType, g.groundType(), g.groundType()}
	add := func(r role, t *typ, under ...*operand) *operand {
		o := &operand{name: g.name("o"), role: r, typ: t, under: under}
		c.operands = append(c.operands, o)
		return o
	}
	// The first operand is where the rules can always get a value of the parameter's type.
	if g.chance(50) {
		add(asTerm, paramA)
		types = append(types, paramA, paramA, paramA, pick(g.dice, prod(paramA, intType), arrow(intType, paramA)))
		if g.typed && g.chance(25) {
			add(asInferred, paramA)
			c.infers = true
		} else if g.chance(20) {
			add(asType, paramA)
		}
	}
	termType := func() *typ {
		if g.statements && g.chance(20) {
			return stmtType
		}
		return pick(g.dice, types...)
	}
	c.result = termType()
	var binders []*operand
	for range 1 + g.IntN(3) {
		switch r := pick(g.dice, asTerm, asTerm, asTerm, asBinder, asBinder, asBinder, asParallel, asTerms, asOption, asNumber); r {
		case asBinder, asParallel:
			if g.chance(50) {
				binders = nil
			}
			binders = with(binders, add(r, pick(g.dice, types...)))
			add(asTerm, pick(g.dice, c.result, termType()), binders...)
		case asNumber:
			add(r, intType)
		case asTerm:
			add(r, termType())
		default:
			add(r, pick(g.dice, types...))
		}
	}
	g.define(c, g.evalRule(c))
}

// measure adds a function or an interpretation that makes a number of a term's syntax.
func (g *generator) measure() {
	name := g.name("size")
	call := func(subject string) string { return name + " (" + subject + ")" }
	isInterp := g.chance(35)
	if isInterp {
		name = g.name("Cost")
		call = func(subject string) string { return name + "(" + subject + ")" }
		g.declare("interp %s : Exp -> Int", name)
	} else {
		g.declare("%s : Exp -> Int", name)
	}
	candidates := filter(g.constructs, func(c *construct) bool { return c.result != stmtType })
	for _, i := range g.Perm(len(candidates))[:2+g.IntN(6)] {
		c := candidates[i]
		parts := []string{fmt.Sprint(1 + g.IntN(3))}
		for _, o := range c.operands {
			switch {
			case o.role == asNumber:
				parts = append(parts, o.name)
			case o.role == asTerm && o.typ != stmtType && g.chance(70):
				parts = append(parts, call(o.name))
			}
		}
		nested := filter(c.operands, func(o *operand) bool { return o.role == asTerm && o.typ != stmtType })
		if !isInterp && len(nested) > 0 && g.chance(25) {
			g.declare("%s := 9", call(c.head(pick(g.dice, nested...), pick(g.dice, "(Lit _)", "(Abs _ _ _)", "(Var _)", "(Plus _ _)"))))
		}
		g.declare("%s := %s", call(c.String()), strings.Join(parts, " + "))
	}
	g.declare("%s := 0", call("_"))
	g.measures = append(g.measures, name)
}

// measured writes some measure of a term.
func (g *generator) measured(subject string) string {
	name := pick(g.dice, g.measures...)
	if strings.HasPrefix(name, "Cost") {
		return "(" + name + "(" + subject + "))"
	}
	return apply(name, subject)
}
