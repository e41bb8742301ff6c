package random

import (
	"slices"
	"strings"
)

// sugar adds a construct with a translation rule.
func (g *generator) sugar() {
	if g.declarations && g.chance(30) {
		g.declarationSugar()
	}
	for {
		w := &writer{generator: g, inRule: true, open: true, checked: true}
		c := &construct{name: g.name("R"), origin: fromSugar, result: pick(g.dice, intType, intType, paramA, g.groundType())}
		if g.statements && g.chance(25) {
			c.result = stmtType
		}
		kinds := []func(*construct) []string{w.plainSugar, w.plainSugar, w.plainSugar, w.sugarOverNumber, w.sugarOverList, w.sugarOverBinders}
		if g.chance(g.seldomIfCounting(100)) {
			kinds = append(kinds, w.endlessSugar)
		}
		equations := pick(g.dice, kinds...)(c)
		if w.failed {
			continue
		}
		c.infers = w.infers
		g.constructs = append(g.constructs, c)
		g.declare("%s", c.signature())
		for _, equation := range equations {
			left, right, _ := strings.Cut(equation, " => ")
			if g.chance(25) && c.result != stmtType {
				right = "`" + right + "`"
			}
			g.declare("%s => %s", left, right)
		}
		return
	}
}

// side writes a right-hand side.
func (w *writer) side(c *construct) string { return w.term(scope{}, c.result, 1+w.IntN(3)) }

// mentions reports whether a name is a word of a text.
func mentions(text, name string) bool {
	return slices.Contains(strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ()[],", r) }), name)
}

// sideWith writes a right-hand side that uses some pieces.
func (w *writer) sideWith(c *construct, wanted ...*operand) string {
	for range 200 {
		attempt := *w
		text := attempt.term(scope{}, c.result, 2+w.IntN(2))
		if !attempt.failed && !slices.ContainsFunc(wanted, func(o *operand) bool { return !mentions(text, o.name) }) {
			*w = attempt
			return text
		}
	}
	w.failed = true
	return ""
}

// adopt makes operands of the pieces that the texts use, and now and then of one that they drop.
func (w *writer) adopt(c *construct, pieces []*operand, texts ...string) {
	all := strings.Join(texts, " ")
	for _, o := range pieces {
		if mentions(all, o.name) {
			c.operands = append(c.operands, o)
		}
	}
	if w.chance(10) {
		c.operands = append(c.operands, &operand{name: w.name("o"), typ: intType})
	}
	for _, o := range c.operands {
		o.under = filter(o.under, func(outer *operand) bool { return slices.Contains(c.operands, outer) })
	}
}

func (w *writer) plainSugar(c *construct) []string {
	side := w.side(c)
	w.adopt(c, w.pieces, side)
	return []string{c.String() + " => " + side}
}

// sugarOverNumber writes one equation for zero, and one for any other number.
func (w *writer) sugarOverNumber(c *construct) []string {
	zero := w.side(c)
	number := &operand{name: "n", role: asNumber, typ: intType}
	w.pieces = append(w.pieces, number)
	other := w.side(c)
	c.operands = []*operand{number}
	w.adopt(c, filter(w.pieces, func(o *operand) bool { return o != number }), zero, other)
	return []string{c.head(number, "0") + " => " + zero, c.String() + " => " + other}
}

// declarationSugar adds a declaration whose name stands for a term that is made of its operand.
func (g *generator) declarationSugar() {
	c := &construct{name: g.name("D"), result: intType, operands: []*operand{term("e", g.groundType())}}
	w := &writer{generator: g, inRule: true, pieces: c.operands}
	side := w.sideWith(c, c.operands...)
	if !w.failed {
		g.declare("%s x e => Val x %s", c.name, side)
		g.declSugar = append(g.declSugar, c)
	}
}

// endlessSugar writes a rule that uses itself, in one branch of a condition.
func (w *writer) endlessSugar(c *construct) []string {
	condition := w.term(scope{}, boolType, 2)
	if w.ticks {
		condition = apply("Less", "Tick", w.term(scope{}, intType, 0))
	}
	base := w.side(c)
	self := &operand{name: "self", typ: c.result}
	w.pieces = append(w.pieces, self)
	step := w.sideWith(c, self)
	side := apply(conditional(c.result), condition, step, base)
	w.adopt(c, filter(w.pieces, func(o *operand) bool { return o != self }), side)
	again := c.String()
	changeable := filter(c.operands, func(o *operand) bool { return o.role == asTerm && o.typ == intType && len(o.under) == 0 })
	if len(changeable) > 0 && w.chance(50) {
		o := pick(w.dice, changeable...)
		again = c.head(o, apply("Plus", o.name, "(Lit 1)"))
	}
	return []string{c.String() + " => " + strings.ReplaceAll(side, "self", "("+again+")")}
}

// conditional returns the construct that chooses between two terms of a type.
func conditional(t *typ) string {
	if t == stmtType {
		return "When"
	}
	return "If"
}

// sugarOverList writes one equation for an empty list or option, and one for any other.
func (w *writer) sugarOverList(c *construct) []string {
	base := w.side(c)
	whole := &operand{name: "rest", role: pick(w.dice, asTerms, asTerms, asArms, asOption), typ: pick(w.dice, intType, c.result)}
	first := &operand{name: "first", typ: whole.typ}
	self := &operand{name: "self", typ: c.result}
	parts, empty, pattern := []*operand{first, self}, "[]", "(first :: rest)"
	switch whole.role {
	case asArms:
		parts, pattern = append(parts, &operand{name: "test", typ: boolType}), "((test, first) :: rest)"
	case asOption:
		parts, empty, pattern = parts[:1], "none", "(some first)"
	}
	w.pieces = append(w.pieces, parts...)
	step := w.sideWith(c, parts[:min(2, len(parts))]...)
	c.operands = []*operand{whole}
	w.adopt(c, filter(w.pieces, func(o *operand) bool { return !slices.Contains(parts, o) }), base, step)
	return []string{
		c.head(whole, empty) + " => " + base,
		c.head(whole, pattern) + " => " + strings.ReplaceAll(step, "self", "("+c.String()+")"),
	}
}

// sugarOverBinders writes equations that bind each name of a list in the rest of it, and in a body.
func (w *writer) sugarOverBinders(c *construct) []string {
	w.open = false
	whole := &operand{name: "rest", role: asSequential, typ: pick(w.dice, intType, intType, w.groundType())}
	body := &operand{name: "body", typ: c.result}
	w.pieces = []*operand{body}
	base := pick(w.dice, "body", w.sideWith(c, body))
	name := &operand{name: "x", role: asBinder, typ: whole.typ}
	first := &operand{name: "first", typ: whole.typ}
	self := &operand{name: "self", typ: c.result, under: []*operand{name}}
	w.pieces = []*operand{name, first, self}
	step := w.sideWith(c, first, self)
	body.under = []*operand{whole}
	c.operands = []*operand{whole, body}
	return []string{
		c.head(whole, "[]") + " => " + base,
		c.head(whole, "((x, first) :: rest)") + " => " + strings.ReplaceAll(step, "self", "("+c.String()+")"),
	}
}

// abbreviate adds translation rules for some types.
func (g *generator) abbreviate() {
	choices := []*typ{prod(intType, boolType), arrow(intType, paramA), arrow(paramA, paramA), listOf(paramA), intType}
	if g.polymorphic {
		choices = append(choices, polyType, polyType)
	}
	for range g.IntN(3) {
		a := abbreviation{g.name("Ab"), pick(g.dice, choices...)}
		w := &writer{generator: g, inRule: true}
		head := a.name
		if a.means.has((*typ).isParam) {
			w.pieces = []*operand{{name: "t", role: asType, typ: paramA}}
			head += " t"
		}
		g.declare("%s => %s", head, w.typeText(scope{}, a.means))
		g.abbreviations = append(g.abbreviations, a)
	}
}
