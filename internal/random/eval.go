package random

import (
	"fmt"
	"slices"
	"strings"
)

// A place is where part of an evaluation rule is written. Its methods write bodies that
// cannot get stuck if the construct's operands fit its scheme.
type place struct {
	*generator
	c *construct
	// operands are those of the construct, and the parts that were taken out of them.
	operands []*operand
	locals   []local
}

// A local is a variable of a rule: a value of some type, or else an Int.
type local struct {
	name string
	typ  *typ
}

// evalRule writes the body of a construct's evaluation rule.
func (g *generator) evalRule(c *construct) string {
	p := place{generator: g, c: c, operands: c.operands}
	for _, o := range c.operands {
		if o.role == asNumber {
			p.locals = append(p.locals, local{name: o.name})
		}
	}
	return p.body(c.result, 2+g.IntN(4))
}

// declaring returns the place after a new variable, and its name.
func (p place) declaring(t *typ) (place, string) {
	name := p.name("v")
	p.locals = with(p.locals, local{name, t})
	return p, name
}

func (p place) withRole(roles ...role) []*operand {
	return filter(p.operands, func(o *operand) bool { return slices.Contains(roles, o.role) })
}

// body writes a computation of a value of a type, with about so many steps.
func (p place) body(t *typ, steps int) string {
	if steps <= 0 {
		return p.result(t)
	}
	rest := func() string { return p.body(t, steps-1) }
	part := func() string { return p.body(t, steps/2) }
	terms := p.withRole(asTerm)
	var m menu
	m.add(len(terms) > 0, 12, func() string {
		o := pick(p.dice, terms...)
		return p.taking(p.run(o), o.typ, t, steps-1)
	})
	m.add(true, 2, func() string {
		other := p.groundType()
		return p.taking("("+p.body(other, steps/2)+")", other, t, steps-1)
	})
	m.add(true, 5, func() string { return "let _ = " + p.effect() + "; " + rest() })
	m.add(true, 2, func() string {
		next, name := p.declaring(nil)
		return fmt.Sprintf("let %s = %s; %s", name, p.number(2), next.body(t, steps-1))
	})
	m.add(true, 2, func() string { return fmt.Sprintf("%s : (true |> %s, false |> %s)", p.condition(), rest(), part()) })
	m.add(true, 1, func() string {
		return fmt.Sprintf("%s : (0 |> %s, k | k > 2 |> %s, _ |> %s)", p.number(1), part(), part(), part())
	})
	m.add(true, 2, func() string { return p.inFunction(t, steps) })
	m.add(true, 2, func() string { return p.built(t) })
	m.add(len(p.withRole(asTerms, asOption)) > 0, 8, func() string { return p.unpacking(t, steps) })
	m.add(len(p.withRole(asNumber)) > 0, 4, func() string { return p.countingDown(t, steps) })
	numbers := filter(terms, func(o *operand) bool { return o.typ == intType && len(o.under) == 0 })
	m.add(len(numbers) > 0 && len(p.measures) > 0, 2, func() string { return p.inspecting(pick(p.dice, numbers...), t, steps) })
	p.handlers(&m, t, steps)
	return m.draw(p.dice)
}

// handlers offers the operations that run computations.
func (p place) handlers(m *menu, t *typ, steps int) {
	rest := func() string { return p.body(t, steps-1) }
	withNumber, number := p.declaring(nil)
	m.add(p.depth, 2, func() string { return fmt.Sprintf("depth.local %s (%s)", p.number(1), rest()) })
	m.add(p.exceptions, 3, func() string {
		return fmt.Sprintf("exception.catch (%s) (%s |> %s)", rest(), number, withNumber.body(t, steps/2))
	})
	m.add(p.choice, 3, func() string { return fmt.Sprintf("choice.or (%s) (%s)", rest(), p.body(t, steps/2)) })
	m.add(p.log, 2, func() string {
		return fmt.Sprintf("let (w, told) = log.listen (%s); let _ = out.print (show told); w", rest())
	})
	// The continuation is resumed at most once, since then it gives some value.
	m.add(p.control && t != stmtType, 5, func() string {
		next, value := p.declaring(t)
		k := p.name("k")
		return fmt.Sprintf("control.capture : ((%s, none) |> let w = (%s); %s : (true |> control.resume %[1]s w, false |> w), (_, some %[4]s) |> %s)",
			k, rest(), p.condition(), value, next.body(t, steps/2))
	})
}

// taking writes a body that starts with a computation of one type, and may take its value apart.
func (p place) taking(computation string, found, t *typ, steps int) string {
	if found == stmtType || p.chance(10) {
		return "let _ = " + computation + "; " + p.body(t, steps)
	}
	if p.chance(25) {
		next, name := p.declaring(found)
		return fmt.Sprintf("let %s = %s; %s", name, computation, next.body(t, steps))
	}
	switch found.name {
	case "Int":
		next, name := p.declaring(nil)
		return fmt.Sprintf("let $Lit %s = %s; %s", name, computation, next.body(t, steps))
	case "Bool":
		return fmt.Sprintf("%s : ($True |> %s, %s |> %s)", computation, p.body(t, steps), pick(p.dice, "$False", "_"), p.body(t, steps/2))
	case "Prod":
		next, left := p.declaring(found.args[0])
		next, right := next.declaring(found.args[1])
		return fmt.Sprintf("let $Pair %s %s = %s; %s", left, right, computation, next.body(t, steps))
	case "List":
		next, first := p.declaring(found.args[0])
		next, rest := next.declaring(found)
		return fmt.Sprintf("%s : ($Cons %s %s |> %s, $Nil _ |> %s)", computation, first, rest, next.body(t, steps), p.body(t, steps/2))
	case "Arrow":
		if p.strategy == bySubstitution && p.chance(40) {
			return p.rebuilding(computation, found, t, steps)
		}
		if p.ticks && found.equal(savedType) && p.chance(30) {
			return fmt.Sprintf("let _ = saved.put (%s :: saved.get); %s", computation, p.body(t, steps))
		}
		return p.taking("("+p.enter(computation, p.valueOf(found.args[0]))+")", found.args[1], t, steps)
	case "Ref":
		next, old := p.declaring(found.args[0])
		return fmt.Sprintf("let $Loc %s = %s; let %s = store.read %[1]s; let _ = store.write %[1]s %[4]s; %s",
			p.name("l"), computation, old, next.valueOf(found.args[0]), next.body(t, steps))
	}
	next, name := p.declaring(found)
	return fmt.Sprintf("let %s = %s; %s", name, computation, next.body(t, steps))
}

// savedType is the type of the functions that rules keep in a State.
var savedType = arrow(intType, intType)

// rebuilding writes a body that takes a function apart, and makes another of its syntax.
func (p place) rebuilding(computation string, found, t *typ, steps int) string {
	x := binderOf(p.name("x"), found.args[0])
	annotation, body := p.name("t"), term(p.name("e"), found.args[1], x)
	inner := p
	inner.operands = with(p.operands, body)
	other := inner.syntax(func(w *writer) string {
		return w.term(scope{under: []*operand{x}}.bind(x.name, x.typ), body.typ, 1)
	})
	rebuilt := apply("Abs", x.name, annotation, apply("Fst", apply("Pair", other, body.name)))
	return fmt.Sprintf("let Abs %s %s %s = %s; %s", x.name, annotation, body.name, computation, p.taking(rebuilt, found, t, steps))
}

// inspecting writes a body that depends on how an operand is written.
func (p place) inspecting(o *operand, t *typ, steps int) string {
	left, right := term(p.name("e"), intType), term(p.name("e"), intType)
	sum := p
	sum.operands = with(p.operands, left, right)
	literal, number := p.declaring(nil)
	return fmt.Sprintf("%s : (Lit %s |> %s, Plus %s %s |> %s, _ |> %s)",
		o.name, number, literal.body(t, steps/2), left.name, right.name, sum.body(t, steps/2), p.body(t, steps-1))
}

// run writes the evaluation of an operand, with something for each name that is bound in it.
func (p place) run(o *operand) string {
	_, interp, _ := sortOf(o.typ)
	var steps strings.Builder
	var bindings []binding
	for _, outer := range o.under {
		b := binding{name: outer.name}
		code := filter(p.withRole(asTerm), func(e *operand) bool { return len(e.under) == 0 && e.typ.equal(outer.typ) })
		switch {
		case outer.role == asParallel:
			b = binding{name: apply("firsts", outer.name), value: "(evalAll (seconds " + outer.name + ")" + p.passEnv() + ")", many: true}
		case len(code) > 0 && p.chance(25):
			b.value = p.delayed(pick(p.dice, code...).name)
		default:
			b.value = p.valueOf(outer.typ)
		}
		if p.chance(60) {
			name := p.name("v")
			fmt.Fprintf(&steps, "let %s = %s; ", name, b.value)
			b.value = name
		}
		bindings = append(bindings, b)
	}
	return "(" + steps.String() + p.callWith(interp, o.name, bindings...) + ")"
}

// result writes the end of a body.
func (p place) result(t *typ) string {
	terms := filter(p.withRole(asTerm), func(o *operand) bool { return o.typ.equal(t) })
	if len(terms) > 0 && p.chance(60) {
		return p.run(pick(p.dice, terms...))
	}
	return p.valueOf(t)
}

// valueOf writes an atom that gives a value of a type.
func (p place) valueOf(t *typ) string {
	locals := filter(p.locals, func(l local) bool { return l.typ != nil && l.typ.equal(t) })
	if len(locals) > 0 && p.chance(75) {
		return pick(p.dice, locals...).name
	}
	terms := filter(p.withRole(asTerm), func(o *operand) bool { return len(o.under) == 0 && o.typ.equal(t) })
	if len(terms) > 0 && (t.isParam() || p.chance(30)) {
		return p.run(pick(p.dice, terms...))
	}
	switch t.name {
	case "Stmt":
		return "()"
	case "Int", "Top":
		return apply("$Lit", p.number(2))
	case "Bool":
		return pick(p.dice, "$True", "$False", "("+p.condition()+" : (true |> $True, false |> $False))")
	case "Unit":
		return "$Skip"
	case "Prod":
		return apply("$Pair", p.valueOf(t.args[0]), p.valueOf(t.args[1]))
	case "List":
		return apply("$Cons", p.valueOf(t.args[0]), "($Nil Int)")
	case "Ref":
		return apply("$Loc", apply("store.new", p.valueOf(t.args[0])))
	}
	function := p.syntax(func(w *writer) string { return w.construction(scope{}, t, p.IntN(3)) })
	if p.strategy != bySubstitution || p.chance(30) {
		function = "(" + p.eval(function) + ")"
	}
	if p.ticks && t.equal(savedType) && p.chance(50) {
		return "(saved.get : (latest :: _ |> latest, [] |> " + function + "))"
	}
	return function
}

// syntax writes a term that the rule builds of its operands, and of its values if those are terms.
func (p place) syntax(write func(*writer) string) string {
	var pieces []*operand
	for _, o := range p.operands {
		if o.role == asInferred {
			o = typeOf(o.name, o.typ)
		}
		pieces = append(pieces, o)
	}
	for _, l := range p.locals {
		if l.typ == nil {
			pieces = append(pieces, &operand{name: l.name, role: asNumber, typ: intType})
		} else if p.strategy == bySubstitution {
			pieces = append(pieces, term(l.name, l.typ))
		}
	}
	for {
		w := &writer{generator: p.generator, inRule: true, pieces: pieces}
		text := write(w)
		if !w.failed {
			return text
		}
	}
}

// built writes the evaluation of a term that the rule builds.
func (p place) built(t *typ) string {
	_, interp, _ := sortOf(t)
	return p.call(interp, p.syntax(func(w *writer) string { return w.term(scope{}, t, 1+p.IntN(2)) }))
}

// inFunction moves a body into a function, which takes all that is in scope.
func (p place) inFunction(t *typ, steps int) string {
	var names, sorts []string
	for _, o := range p.operands {
		if o.role != asNumber {
			names = append(names, o.name)
			sorts = append(sorts, o.sort())
		}
	}
	for _, l := range p.locals {
		names = append(names, l.name)
		if l.typ == nil {
			sorts = append(sorts, "Int")
		} else {
			sorts = append(sorts, p.valueSort())
		}
	}
	result := p.valueSort()
	if t == stmtType {
		result = "()"
	}
	name := p.name("f")
	call := name + " " + strings.Join(names, " ") + p.passEnv()
	body := p.values(p.body(t, steps-1))
	p.declare("%s : (%s%s) -> %s\n%s := %s", name, strings.Join(sorts, ", "), p.envParam(), result, call, body)
	return call
}

// again writes the evaluation of the construct itself, with one operand replaced.
func (p place) again(o *operand, by string, t *typ, steps int) string {
	_, interp, _ := sortOf(p.c.result)
	call := p.call(interp, p.c.head(o, by))
	if t.equal(p.c.result) && p.chance(60) {
		return "let _ = " + p.effect() + "; " + call
	}
	return p.taking(call, p.c.result, t, steps)
}

// unpacking writes a body that takes a list or an option of terms apart.
func (p place) unpacking(t *typ, steps int) string {
	o := pick(p.dice, p.withRole(asTerms, asOption)...)
	first := term(p.name("e"), o.typ)
	next := p
	next.operands = with(p.operands, first)
	if o.role == asOption {
		return fmt.Sprintf("%s : (none |> %s, some %s |> %s)", o.name, p.body(t, steps/2), first.name, next.taking(next.run(first), o.typ, t, steps-1))
	}
	next, value := next.declaring(o.typ)
	if p.chance(40) {
		next.operands = p.operands
		return fmt.Sprintf("reverse (evalAll %s%s) : ([] |> %s, %s :: _ |> %s)", o.name, p.passEnv(), p.body(t, steps/2), value, next.body(t, steps-1))
	}
	rest := p.name("es")
	return fmt.Sprintf("%s : ([] |> %s, %s :: %s |> let %s = %s; %s)",
		o.name, p.body(t, steps/2), first.name, rest, value, p.eval(first.name), next.again(o, rest, t, steps/2))
}

// countingDown writes a loop over an operand that is a number.
func (p place) countingDown(t *typ, steps int) string {
	o := pick(p.dice, p.withRole(asNumber)...)
	return fmt.Sprintf("%s > 0 && %[1]s < 4 : (true |> %s, false |> %s)", o.name, p.again(o, "("+o.name+" - 1)", t, steps/2), p.body(t, steps-1))
}

// effect writes a step that gives no value.
func (p place) effect() string {
	sometimes := func(operation string) string {
		return fmt.Sprintf("(%s : (true |> %s, false |> ()))", p.condition(), operation)
	}
	var m menu
	m.add(true, 4, func() string { return fmt.Sprintf(`out.print (show %s ++ ",")`, p.number(1)) })
	m.add(p.chance(30), 1, func() string { return sometimes(`error "gave up"`) })
	m.add(p.ticks, 2, func() string { return fmt.Sprintf("ticks.put (ticks.get + %s %% 3)", p.number(1)) })
	m.add(p.ticks, 1, func() string { return fmt.Sprintf("stack.put (%s :: stack.get)", p.number(1)) })
	m.add(p.ticks, 1, func() string { return "(stack.get : (i :: j :: more |> stack.put (i + j :: more), _ |> ()))" })
	m.add(p.ticks, 1, func() string { return fmt.Sprintf("table.put (insert %s %s table.get)", p.number(0), p.number(1)) })
	m.add(p.ticks, 1, func() string { return "out.print (show (stack.get, entries table.get))" })
	data := filter(p.locals, func(l local) bool {
		return l.typ != nil && !l.typ.has(func(t *typ) bool { return !slices.Contains([]string{"Int", "Bool", "Prod", "List"}, t.name) })
	})
	m.add(len(data) > 0, 2, func() string { return "out.print (show " + pick(p.dice, data...).name + ")" })
	m.add(p.log, 3, func() string { return "log.tell " + p.number(1) })
	m.add(p.exceptions, 3, func() string { return sometimes("exception.raise " + p.number(1)) })
	m.add(p.choice, 3, func() string { return sometimes("choice.fail") })
	return m.draw(p.dice)
}

func (p place) condition() string {
	test := func() string {
		return p.number(1) + pick(p.dice, " < ", " < ", " == ", " > ", " != ") + p.number(0)
	}
	if p.chance(20) {
		return "(" + test() + pick(p.dice, " && ", " || ") + test() + ")"
	}
	return "(" + test() + ")"
}

// number writes an atom that gives an Int.
func (p place) number(depth int) string {
	locals := filter(p.locals, func(l local) bool { return l.typ == nil })
	terms := filter(p.withRole(asTerm), func(o *operand) bool { return o.typ != stmtType })
	lists := p.withRole(asTerms, asParallel)
	var m menu
	m.add(true, 3, func() string { return fmt.Sprint(p.IntN(5)) })
	m.add(len(locals) > 0, 8, func() string { return pick(p.dice, locals...).name })
	m.add(depth > 0, 5, func() string {
		return "(" + p.number(depth-1) + pick(p.dice, " + ", " + ", " + ", " - ", " - ", " * ", " * ", " / ") + p.number(depth-1) + ")"
	})
	m.add(p.ticks, 2, func() string { return "ticks.get" })
	m.add(p.ticks, 1, func() string {
		return pick(p.dice, "(count stack.get)", "(lookup 1 table.get : (some i |> i, none |> 0))")
	})
	m.add(p.depth, 2, func() string { return "depth.ask" })
	m.add(len(lists) > 0, 1, func() string { return apply("count", pick(p.dice, lists...).name) })
	m.add(len(p.measures) > 0 && len(terms) > 0, 3, func() string { return p.measured(pick(p.dice, terms...).name) })
	return m.draw(p.dice)
}
