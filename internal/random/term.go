package random

import (
	"fmt"
	"slices"
)

// A writer writes well-typed terms: a program, the right-hand side of sugar, or a
// term that a rule of the host builds.
type writer struct {
	*generator
	inRule bool
	// pieces are the operands of the rule, and whatever else may be used as they are.
	pieces []*operand
	// open lets the writer add to the pieces, which is how sugar gets its operands.
	open bool
	// checked says that the term will meet the type rules, so that it may leave types to them.
	checked bool
	// infers says that it did.
	infers bool
	// mistakes is how many parts may yet be given a wrong type.
	mistakes int
	// failed says that something had no term, so that the text is of no use.
	failed bool
}

// A scope is what a place in a term can refer to.
type scope struct {
	variables []variable
	types     []*typ
	// under holds the pieces that bind here. Only a piece that is under just these may be used.
	under []*operand
}

type variable struct {
	name string
	typ  *typ
}

// A binder is what an operand that binds adds to a scope.
type binder func(scope) scope

func (s scope) bind(name string, t *typ) scope {
	s.variables = filter(s.variables, func(v variable) bool { return v.name != name })
	s.variables = append(s.variables, variable{name, t})
	return s
}

// someType returns a type that has terms in a scope.
func (w *writer) someType(s scope) *typ {
	choices := []*typ{intType, intType, intType, w.groundType(), w.groundType()}
	for _, v := range s.variables {
		choices = append(choices, v.typ)
	}
	for _, t := range s.types {
		choices = append(choices, listOf(t))
	}
	if w.open {
		choices = append(choices, paramA)
	}
	return pick(w.dice, choices...)
}

// groundType returns a type with no variable.
func (g *generator) groundType() *typ {
	choices := []*typ{intType, intType, boolType, boolType, unitType, arrow(intType, intType), prod(intType, boolType), listOf(intType)}
	if g.store {
		choices = append(choices, ref(intType))
	}
	if g.subtyping {
		choices = append(choices, topType, arrow(intType, topType))
	}
	if g.polymorphic {
		choices = append(choices, polyType, polyType)
	}
	if g.chance(5) {
		return arrow(g.groundType(), g.groundType())
	}
	return pick(g.dice, choices...)
}

// piece returns a piece that may stand at a place, or nil. It may make one.
func (w *writer) piece(s scope, r role, t *typ) *operand {
	under := s.under
	wanted := &operand{role: r, typ: t}
	if r == asNumber || r == asBinder || r == asTypeBinder || r == asPattern {
		under = nil
	}
	fitting := filter(w.pieces, func(o *operand) bool {
		return o.role == r && o.typ.equal(t) && slices.Equal(o.under, under) && !slices.Contains(s.under, o)
	})
	const most = 6
	mayAdd := w.open && !t.has((*typ).isBound) && (len(w.pieces) < most || t.isParam())
	if len(fitting) > 0 && (!mayAdd || w.chance(50)) {
		return pick(w.dice, fitting...)
	}
	if !mayAdd {
		return nil
	}
	wanted.name = w.name(map[string]string{"Id": "x", "Type": "t", "Int": "n", "Pat": "p"}[wanted.sort()] + "o")
	wanted.under = under
	w.pieces = append(w.pieces, wanted)
	return wanted
}

// perhapsPiece is piece, some of the time.
func (w *writer) perhapsPiece(percent int, s scope, r role, t *typ) *operand {
	if !w.chance(percent) {
		return nil
	}
	return w.piece(s, r, t)
}

// newName returns a name for a binder: in a program one of a few, so that they clash.
func (w *writer) newName() string {
	if w.inRule {
		return pick(w.dice, "@a", "@b", "@c", "@d")
	}
	return pick(w.dice, "a", "b", "c")
}

// typeText writes a type.
func (w *writer) typeText(s scope, t *typ) string {
	piece := w.perhapsPiece(15, s, asType, t)
	if piece != nil {
		return piece.name
	}
	typed := filter(w.pieces, func(o *operand) bool {
		return o.role == asTerm && o.typ.equal(t) && slices.Equal(o.under, s.under) && o.name != "self"
	})
	if w.checked && w.typed && len(typed) > 0 && w.chance(w.seldomIfCounting(30)) {
		w.infers = true
		return apply("typeof", pick(w.dice, typed...).name)
	}
	for _, a := range w.abbreviations {
		in := instance{}
		if !in.match(a.means, t) || w.chance(50) {
			continue
		}
		if in[paramA] == nil {
			return a.name
		}
		return apply(a.name, w.typeText(s, in[paramA]))
	}
	switch {
	case t.isParam():
		piece = w.piece(s, asType, t)
		if piece == nil {
			w.failed = true
			return ""
		}
		return piece.name
	case t.isBound():
		return apply("TVar", t.bound)
	case t == polyType:
		name := w.newName()
		return fmt.Sprintf("(All %s (Arrow (TVar %[1]s) (TVar %[1]s)))", name)
	}
	var args []string
	for _, arg := range t.args {
		args = append(args, w.typeText(s, arg))
	}
	return apply(t.name, args...)
}

// term writes a term of a type.
func (w *writer) term(s scope, t *typ, depth int) string {
	if w.mistakes > 0 && t != stmtType && w.chance(10) {
		w.mistakes--
		return pick(w.dice, w.term(s, w.groundType(), depth), w.term(s, w.groundType(), 0), "(Var z)")
	}
	if t == topType && w.chance(70) {
		t = w.groundType()
	}
	if depth <= 0 || w.chance(12) {
		return w.leaf(s, t, 0)
	}
	var m menu
	m.add(true, 4, func() string { return w.leaf(s, t, depth-1) })
	m.add(t != stmtType, 2, func() string { return w.redex(s, t, depth) })
	m.add(w.polymorphic && t != stmtType, 3, func() string {
		return apply("App", apply("TApp", w.term(s, polyType, depth-1), w.typeText(s, t)), w.term(s, t, depth-1))
	})
	for _, c := range w.constructs {
		in := instance{}
		usable := (w.inRule || !c.hidden) && (!w.inRule || w.checked || !c.infers)
		weight := map[origin]int{fromCore: 1, fromHost: 5, fromSugar: 5}[c.origin]
		m.add(usable && in.match(c.result, t), weight, func() string { return w.use(s, c, in, depth) })
	}
	return m.draw(w.dice)
}

// redex writes a function that is applied at once.
func (w *writer) redex(s scope, t *typ, depth int) string {
	from := w.someType(s)
	return apply("App", w.construction(s, arrow(from, t), depth-1), w.term(s, from, depth-1))
}

// leaf writes a piece or a variable as a rule, or else the construct that makes values of a type.
func (w *writer) leaf(s scope, t *typ, depth int) string {
	variables := filter(s.variables, func(v variable) bool { return v.typ.equal(t) })
	opaque := t.isParam() || t.isBound()
	if len(variables) > 0 && (w.chance(55) || opaque && !w.open) {
		return apply("Var", pick(w.dice, variables...).name)
	}
	if opaque || w.chance(65) {
		piece := w.piece(s, asTerm, t)
		if piece != nil {
			return piece.name
		}
	}
	if opaque && len(variables) > 0 {
		return apply("Var", variables[0].name)
	}
	return w.construction(s, t, depth)
}

// construction writes the construct that makes values of a type.
func (w *writer) construction(s scope, t *typ, depth int) string {
	switch t.name {
	case "Int", "Top":
		literal := apply("Lit", w.number(s))
		if w.ticks && w.chance(20) {
			return "Tick"
		}
		return pick(w.dice, literal, literal, apply("Say", literal))
	case "Bool":
		return pick(w.dice, "True", "False")
	case "Unit":
		return "Skip"
	case "Stmt":
		return apply("Do", w.term(s, intType, depth))
	case "Arrow":
		name, bind := w.binder(s, t.args[0])
		return apply("Abs", name, w.typeText(s, t.args[0]), w.term(bind(s), t.args[1], depth))
	case "Prod":
		return apply("Pair", w.term(s, t.args[0], depth), w.term(s, t.args[1], depth))
	case "List":
		empty := apply("Nil", w.typeText(s, t.args[0]))
		if t.has((*typ).isBound) || w.chance(40) {
			return empty
		}
		return apply("Cons", w.term(s, t.args[0], depth), empty)
	case "Ref":
		return apply("Alloc", w.term(s, t.args[0], depth))
	case "All":
		name, bind := w.typeBinder(s)
		own := &typ{name: "TVar", bound: name}
		return apply("TAbs", name, w.construction(bind(s), arrow(own, own), depth))
	}
	// Only a program may go on with a name that another has come to shadow.
	w.failed = w.inRule
	return "(Var a)"
}

func (w *writer) number(s scope) string {
	piece := w.perhapsPiece(10, s, asNumber, intType)
	if piece != nil {
		return piece.name
	}
	return fmt.Sprint(w.IntN(5))
}

// use writes a construct, with types for the parameters that the instance leaves open.
func (w *writer) use(s scope, c *construct, in instance, depth int) string {
	for _, param := range []*typ{paramA, paramB} {
		if in[param] == nil {
			in[param] = w.someType(s)
		}
	}
	w.infers = w.infers || c.infers
	binders := map[*operand]binder{}
	var operands []string
	// beside holds the pieces that bind in this use, so that none stands at two of its binders.
	beside := s
	for _, o := range c.operands {
		inner := s
		for _, outer := range o.under {
			inner = binders[outer](inner)
		}
		text := ""
		switch {
		case o.role == asInferred:
			continue
		case o.role == asBinder || o.role == asTypeBinder || o.role == asPattern:
			text, binders[o] = w.naming(beside, o.role, in.of(o.typ))
			beside = binders[o](beside)
		case o.binds():
			text, binders[o] = w.definitions(inner, o.role, in.of(o.typ), depth-1)
		default:
			text = w.operand(inner, o.role, in.of(o.typ), depth-1-w.IntN(2))
		}
		operands = append(operands, text)
	}
	return apply(c.name, operands...)
}

// operand writes an operand that binds nothing.
func (w *writer) operand(s scope, r role, t *typ, depth int) string {
	switch r {
	case asTerm:
		return w.term(s, t, depth)
	case asType:
		return w.typeText(s, t)
	case asNumber:
		return w.number(s)
	}
	piece := w.perhapsPiece(35, s, r, t)
	if piece != nil {
		return piece.name
	}
	if r == asOption {
		return pick(w.dice, "none", apply("some", w.term(s, t, depth)))
	}
	var elements []string
	for range w.IntN(4) {
		element := w.term(s, t, depth)
		if r == asArms {
			element = "(" + w.term(s, boolType, depth) + ", " + element + ")"
		}
		elements = append(elements, element)
	}
	return list(elements...)
}

// program writes a program, which most often has a construct that is not in the core near its root.
func (g *generator) program() string {
	w := &writer{generator: g}
	if g.chance(15) {
		w.mistakes = 1
	}
	s := scope{}.bind("a", intType).bind("b", intType)
	if g.globals {
		s = s.bind("c", intType)
	}
	c := pick(g.dice, filter(g.constructs, func(c *construct) bool { return c.origin != fromCore && !c.hidden })...)
	in := instance{}
	text := w.use(s, c, in, 1+g.IntN(3))
	switch t := in.of(c.result); {
	case t == stmtType:
		text = apply("After", text, "(Var a)")
	case t.name == "Arrow" && g.chance(80):
		text = apply("App", text, w.term(s, t.args[0], 1))
	case g.chance(25):
		text = w.term(s, g.groundType(), 4)
	}
	if g.ticks && g.chance(50) {
		text = apply("Pair", text, "Tick")
	}
	text = apply("Let", "a", "(Lit 5)", apply("Let", "b", "(Lit 7)", text))
	if g.typed && g.chance(20) {
		text = apply("Note", text)
	}
	if g.strategy == byOperand {
		return "Main " + text
	}
	return text
}
