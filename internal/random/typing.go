package random

import (
	"fmt"
	"slices"
	"strings"
)

// typing declares T, its effects, and the functions that type rules share.
func (g *generator) typing() {
	g.declare("interp T : Exp -> Type")
	switch {
	case g.readerCtx && g.globals:
		g.declare("effect ctx : Reader (Map Id Type) = {}\nT(Var x) := lookup x ctx.ask : (some t |> t, none |> Int)")
	case g.readerCtx:
		g.declare("effect ctx : Reader (Map Id Type) = {}\nT(Var x) := let some t = lookup x ctx.ask; t")
	case g.globals:
		g.declare("effect ctx : Scope Type\nT(Var x) := ctx.has x : (true |> ctx.find x, false |> Int)")
	default:
		g.declare("effect ctx : Scope Type\nT(Var x) := ctx.find x")
	}
	refusal := `error "wrong type"`
	if g.faults {
		refusal = "faults.raise 1"
		g.declare("effect faults : Error Int")
	}
	if g.uses {
		g.declare("effect uses : State Int = 0")
	}
	if g.notes {
		g.declare("effect notes : Writer Int")
	}
	if g.level {
		g.declare("effect level : Reader Int = 0")
	}
	if g.labels {
		g.declare("effect labels : Scope Int")
	}
	if g.subtyping {
		g.declare(`Top : Type
below : (Type, Type) -> Bool
below _ Top := true
below (Arrow a b) (Arrow c d) := below c a && below b d
below (Prod a b) (Prod c d) := below a c && below b d
below a b := a == b
join : (Type, Type) -> Type
join a b | below a b := b
join a b | below b a := a
join _ _ := Top`)
	}
	g.declare("expect : (Type, Type) -> ()\nexpect t u | %s := ()\nexpect _ _ := %s", g.conforms("t", "u"), refusal)
	g.declare("check : (Exp, Type) -> ()\ncheck e t := expect (T(e)) t")
	g.declare("checkAll : ([Exp], Type) -> ()\ncheckAll [] _ := ()\ncheckAll (e :: es) t := let _ = check e t; checkAll es t")
	g.declare("each : ([Id], Type) -> [(Id, Type)]\neach [] _ := []\neach (x :: xs) t := (x, t) :: each xs t")
	g.declare("typeIn : ([(Id, Type)], Exp) -> Type\ntypeIn [] e := T(e)\ntypeIn ((x, t) :: rest) e := %s", g.assuming("x", "t", "typeIn rest e"))
}

// conforms writes the test that a term of one type may stand where another is wanted.
func (g *generator) conforms(found, wanted string) string {
	if g.subtyping {
		return apply("below", found, wanted)
	}
	return found + " == " + wanted
}

// assuming writes a computation in the scope of a name.
func (g *generator) assuming(name, t, computation string) string {
	if g.readerCtx {
		return fmt.Sprintf("ctx.local (insert %s %s ctx.ask) (%s)", name, t, computation)
	}
	return g.pushing("ctx", name, t, computation)
}

func (g *generator) pushing(effect, name, value, computation string) string {
	return fmt.Sprintf("(let _ = %s.push %s %s; let %s = (%s); let _ = %[1]s.pop; %[4]s)", effect, name, value, g.name("t"), computation)
}

// note declares a construct whose type shows what the effects of T have come to.
func (g *generator) note() {
	typed, numbers := "let t = T(e); let ns = [0]", []string{}
	if g.notes {
		typed = "let (t, ns) = notes.listen (T(e))"
	}
	if g.uses {
		numbers = append(numbers, "uses.get")
	}
	if len(g.measures) > 0 {
		numbers = append(numbers, g.measured("e"))
	}
	g.declare("Noted : ([Int], Type) -> Type\nNote : Exp -> Exp\n%s := error \"noted\"", g.eval("Note e"))
	g.declare("T(Note e) := %s; Noted (ns ++ %s) t", typed, list(numbers...))
}

// A typeRule is the type rule of a construct, as far as it is written.
type typeRule struct {
	*generator
	c     *construct
	steps []string
	// known holds the variables that have the types of the scheme's parameters.
	known map[*typ]string
}

// typeRule declares a rule that checks a construct's scheme, with random effects between its steps.
func (g *generator) typeRule(c *construct) {
	r := &typeRule{generator: g, c: c, known: map[*typ]string{}}
	operands := slices.Clone(c.operands)
	for _, o := range operands {
		if o.role == asType {
			r.known[o.typ] = o.name
		}
	}
	if c.origin == fromHost {
		rest := operands[1:]
		g.Shuffle(len(rest), func(i, j int) { rest[i], rest[j] = rest[j], rest[i] })
	}
	for _, o := range operands {
		r.aside()
		r.operand(o)
	}
	r.aside()
	_, _, check := sortOf(c.result)
	g.declare("%s(%s) := %s", check, c, strings.Join(append(r.steps, r.text(c.result)), "; "))
}

func (r *typeRule) step(format string, args ...any) {
	r.steps = append(r.steps, "let "+fmt.Sprintf(format, args...))
}

// text writes a type whose parameters are known.
func (r *typeRule) text(t *typ) string {
	switch {
	case t == stmtType:
		return "()"
	case t == polyType:
		return "(All @k (Arrow (TVar @k) (TVar @k)))"
	case t.isParam():
		return r.known[t]
	}
	var args []string
	for _, arg := range t.args {
		args = append(args, r.text(arg))
	}
	return apply(t.name, args...)
}

// pattern writes a pattern for a type, which makes its parameters known.
func (r *typeRule) pattern(t *typ) string {
	if t.isParam() {
		r.known[t] = r.name("t")
		return r.known[t]
	}
	var args []string
	for _, arg := range t.args {
		args = append(args, r.pattern(arg))
	}
	return apply(t.name, args...)
}

func (r *typeRule) operand(o *operand) {
	switch o.role {
	case asTerm:
		r.term(o)
	case asTerms:
		r.step("_ = checkAll %s %s", o.name, r.text(o.typ))
	case asParallel:
		r.step("_ = checkAll (seconds %s) %s", o.name, r.text(o.typ))
	case asOption:
		r.step("_ = %s : (none |> (), some e |> check e %s)", o.name, r.text(o.typ))
	case asInferred:
		r.step("_ = fill %s %s", o.name, r.text(o.typ))
	}
}

// term checks an operand in one of the ways that people write that.
func (r *typeRule) term(o *operand) {
	found := r.found(o)
	if o.typ == stmtType {
		r.step("_ = %s", found)
		return
	}
	if o.typ.has(func(t *typ) bool { return t.isParam() && r.known[t] == "" }) {
		r.step("%s = %s", r.pattern(o.typ), found)
		return
	}
	// Only branches may be joined: nothing else takes a value of their type.
	if r.subtyping && o.typ == r.c.result && o.typ.isParam() && slices.Contains([]string{"If", "Match", "Case"}, r.c.name) {
		earlier := r.known[o.typ]
		r.step("%s = join %s (%s)", r.pattern(o.typ), earlier, found)
		return
	}
	wanted := r.text(o.typ)
	plain := !o.typ.has(func(t *typ) bool { return t.isParam() || t == polyType || t == topType })
	var m menu
	m.add(plain, 4, func() string { return wanted + " = " + found })
	m.add(true, 2, func() string { return fmt.Sprintf("_ = (%s) : (u | %s |> ())", found, r.conforms("u", wanted)) })
	m.add(true, 1, func() string { return fmt.Sprintf("_ = expect (%s) %s", found, wanted) })
	m.add(len(o.under) == 0, 1, func() string { return fmt.Sprintf("_ = check %s %s", o.name, wanted) })
	r.step("%s", m.draw(r.dice))
}

// found writes the computation of an operand's type, in the scope of its binders.
func (r *typeRule) found(o *operand) string {
	_, _, check := sortOf(o.typ)
	text := check + "(" + o.name + ")"
	if slices.ContainsFunc(o.under, func(b *operand) bool { return b.role != asBinder }) || len(o.under) > 0 && r.chance(15) {
		return r.around(r.foundByFunction(o))
	}
	for _, b := range slices.Backward(o.under) {
		text = r.assuming(b.name, r.text(b.typ), text)
	}
	return r.around(text)
}

func (r *typeRule) foundByFunction(o *operand) string {
	var lists []string
	for _, b := range o.under {
		form := map[role]string{asBinder: "[(%s, %s)]", asParallel: "each (firsts %s) %s", asPattern: "Names(%s, %s)"}[b.role]
		lists = append(lists, fmt.Sprintf(form, b.name, r.text(b.typ)))
	}
	subject := o.name
	if o.typ == stmtType {
		subject = apply("After", o.name, "Skip")
	}
	return fmt.Sprintf("typeIn (%s) %s", strings.Join(lists, " ++ "), subject)
}

// eventful is the percentage of its places at which the rule has an effect.
func (r *typeRule) eventful() int {
	if r.c.origin == fromHost {
		return 45
	}
	return 6
}

// around perhaps runs a computation under an operation of some effect.
func (r *typeRule) around(computation string) string {
	if !r.chance(r.eventful()) {
		return computation
	}
	var m menu
	m.add(true, 1, func() string { return computation })
	m.add(r.c.origin == fromHost, 1, func() string { return fmt.Sprintf("(let _ = %s; %[1]s)", computation) })
	m.add(r.level, 3, func() string { return fmt.Sprintf("level.local (%s + 1) (%s)", r.number(), computation) })
	m.add(r.labels, 3, func() string { return r.pushing("labels", `"loop"`, r.number(), computation) })
	m.add(r.faults, 3, func() string {
		return fmt.Sprintf("faults.catch (%s) (code |> let _ = %s; faults.raise (code + 1))", computation, r.effect())
	})
	m.add(r.notes, 2, func() string {
		return fmt.Sprintf("(let (u, ns) = notes.listen (%s); let _ = notes.tell (count ns); u)", computation)
	})
	return m.draw(r.dice)
}

// aside perhaps adds a step that has only an effect.
func (r *typeRule) aside() {
	if r.chance(r.eventful()) && (r.uses || r.notes || r.level || r.labels || r.faults || len(r.measures) > 0) {
		r.step("_ = %s", r.effect())
	}
}

func (r *typeRule) effect() string {
	terms := r.expressions()
	var m menu
	m.add(r.uses, 4, func() string { return fmt.Sprintf("uses.put ((uses.get * 3 + %s) %% 1009)", r.number()) })
	m.add(r.notes, 4, func() string { return "notes.tell " + r.number() })
	m.add(r.c.origin == fromHost, 1, func() string {
		return fmt.Sprintf(`(%s %% 7 == 6 : (true |> error "not here", false |> ()))`, r.number())
	})
	m.add(r.faults && r.uses && len(terms) > 0 && r.c.origin == fromHost, 2, func() string {
		return fmt.Sprintf("faults.catch (check %s Int) (_ |> uses.put (uses.get + 1))", pick(r.dice, terms...).name)
	})
	m.add(len(m) == 0, 1, func() string { return "()" })
	return m.draw(r.dice)
}

// expressions returns the operands that are expressions under no binder.
func (r *typeRule) expressions() []*operand {
	return filter(r.c.operands, func(o *operand) bool { return o.role == asTerm && o.typ != stmtType && len(o.under) == 0 })
}

// number writes an Int that depends on the effects of T, or on the syntax of an operand.
func (r *typeRule) number() string {
	terms := r.expressions()
	var m menu
	m.add(true, 1, func() string { return fmt.Sprint(r.IntN(5)) })
	m.add(r.uses, 1, func() string { return "uses.get" })
	m.add(r.level, 2, func() string { return "level.ask" })
	m.add(r.labels, 2, func() string { return `(labels.has "loop" : (true |> labels.find "loop" + 1, false |> 0))` })
	m.add(len(r.measures) > 0 && len(terms) > 0, 3, func() string { return r.measured(pick(r.dice, terms...).name) })
	return m.draw(r.dice)
}
