package meta

import (
	"maps"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// expr checks an expression against the sort that is wanted of it.
func (c *checker) expr(e syntax.Expr, want *term.Sort) model.Expr {
	e = syntax.Bare(e)
	if checked := c.data(e, want, c.expr); checked != nil {
		return checked
	}
	at := model.At{Pos: e.Position()}
	switch e := e.(type) {
	case *syntax.Fresh:
		if current(want).Kind == term.ProgramKind && c.defining != nil {
			c.errorf(at.Pos, "@%s is of sort Id, but %s is wanted here; apply the sort's variable constructor to it", e.Name, shown(want))
		} else {
			c.fit(at.Pos, "@"+e.Name, term.IdSort, want)
		}
		return &model.Ref{At: at, Var: c.freshVar(e.Name)}
	case *syntax.Quotation:
		if c.defining == nil {
			c.errorf(at.Pos, "a quotation can stand only on the right of a translation rule")
			return bad(at.Pos, want)
		}
		return c.quotation(e, want)
	case *syntax.Operator:
		return c.operator(e, want)
	case *syntax.Map:
		return c.mapLiteral(e, want)
	case *syntax.Subst:
		return c.subst(e, want)
	case *syntax.Match:
		return c.match(e, want, c.expr)
	case *syntax.If:
		return c.conditional(e, want, c.expr)
	case *syntax.Sequence:
		return c.sequence(e, want, c.expr)
	case *syntax.Comprehension:
		return c.comprehension(e, want)
	case *syntax.Or:
		c.errorf(e.Items[1].Position(), `"|" stands between the alternatives of a pattern; to join two conditions, write "||"`)
		return bad(at.Pos, want)
	case *syntax.Handler:
		c.errorf(at.Pos, "a branch in parentheses is the handler of a catch; a match is written subject : (pattern |> body)")
		return bad(at.Pos, want)
	}
	return c.application(e, want)
}

func (c *checker) application(e syntax.Expr, want *term.Sort) model.Expr {
	if a, ok := e.(*syntax.Apply); ok {
		c.checkForeignLoop(a)
		parts := c.joinInterps(append([]syntax.Expr{a.Head}, a.Args...))
		if _, ok := parts[0].(*syntax.Subst); ok && len(parts) == 1 {
			return c.expr(parts[0], want)
		}
		e = parts[0]
		if len(parts) > 1 {
			e = &syntax.Apply{At: a.At, Head: e, Args: parts[1:]}
		}
	}
	head, args := syntax.Spine(e)
	switch head := head.(type) {
	case *syntax.Operation:
		return c.operation(head, args, want)
	case syntax.Name:
		if s := c.module.peek(interpKind, head.Text); s != nil {
			c.use(head, s.written.Pos)
			return c.apply(head, s.interp.Interp, args, want)
		}
		if syntax.Capitalised(head.Text) {
			return c.construct(head, args, want, c.expr)
		}
		return c.named(head, args, want)
	}
	advice := ""
	if startsLine(args[0].Position()) {
		advice = `; if this is the next step, put a ";" before it`
	}
	c.errorf(args[0].Position(), "unexpected operand: only a constructor, a function or an operation can be applied%s", advice)
	return bad(e.Position(), want)
}

func startsLine(pos source.Pos) bool {
	return strings.HasSuffix(strings.TrimRight(pos.File.Text[:pos.Offset], " \t"), "\n")
}

// joinInterps makes one part of each interpretation and the parentheses after
// it, so that E(e) is an atom, as in Pair E(a) E(b) or E(e)[v/x].
func (c *checker) joinInterps(parts []syntax.Expr) []syntax.Expr {
	var joined []syntax.Expr
	for i := 0; i < len(parts); i++ {
		part := parts[i]
		if name, ok := part.(syntax.Name); ok && i+1 < len(parts) && c.module.peek(interpKind, name.Text) != nil {
			if whole := appliedWithin(name, parts[i+1]); whole != nil {
				part = whole
				i++
			}
		}
		joined = append(joined, part)
	}
	return joined
}

func appliedWithin(name syntax.Name, operand syntax.Expr) syntax.Expr {
	switch e := operand.(type) {
	case *syntax.Parens:
		return &syntax.Apply{At: syntax.At{Pos: name.Pos}, Head: name, Args: []syntax.Expr{e}}
	case *syntax.Subst:
		if body := appliedWithin(name, e.Body); body != nil {
			return &syntax.Subst{At: syntax.At{Pos: name.Pos}, Body: body, Value: e.Value, Name: e.Name}
		}
	}
	return nil
}

func (c *checker) apply(name syntax.Name, h *model.Interp, args []syntax.Expr, want *term.Sort) model.Expr {
	var operands *syntax.Parens
	if len(args) == 1 {
		operands, _ = args[0].(*syntax.Parens)
	}
	if operands == nil {
		c.errorf(name.Pos, "an interpretation takes its operands in parentheses, as in %s(e)", name.Text)
		return bad(name.Pos, want)
	}
	if !c.checkArity(name, len(h.Params), len(operands.Items)) {
		return elaborator(c.expr).discard(name.Pos, operands.Items, want)
	}
	c.fit(name.Pos, "the result of "+name.Text, h.Result, want)
	return &model.Apply{At: model.At{Pos: name.Pos}, Interp: h, Args: elaborator(c.expr).all(operands.Items, h.Params)}
}

// named checks a variable, or a call of a function.
func (c *checker) named(name syntax.Name, args []syntax.Expr, want *term.Sort) model.Expr {
	if l := c.locals[name.Text]; l != nil {
		c.use(name, l.pos)
		if len(args) > 0 {
			c.errorf(name.Pos, "%s is a variable, which cannot be applied to operands", name.Text)
			return bad(name.Pos, want)
		}
		c.fit(name.Pos, name.Text, l.sort, want)
		if v := model.VarOf(l.value); v != nil {
			return &model.Ref{At: model.At{Pos: name.Pos}, Var: v}
		}
		return l.value
	}
	shared := c.implicitName(name)
	if shared != nil && len(args) == 0 {
		return c.implicit(shared, want)
	}
	if s := c.module.peek(functionKind, name.Text); s != nil {
		c.use(name, s.written.Pos)
		return c.call(name, s.function.Func, args, want)
	}
	builtin := c.builtin(name, args, want)
	if builtin != nil {
		return builtin
	}
	switch {
	case name.Text == "typeof":
		return c.typeof(name, args, want)
	case name.Text == superWord && c.definition != nil:
		return c.super(name, args, want)
	case name.Text == constantsWord && len(args) == 0:
		return c.constants(name, want)
	case name.Text == partsWord:
		return c.parts(name, args, want, false)
	}
	c.undefined(name, len(args) > 0)
	return elaborator(c.expr).discard(name.Pos, args, want)
}

func (c *checker) undefined(name syntax.Name, applied bool) {
	if c.spoilt[name.Text] || c.unknown[name.Text] || len(c.errs) > 10*maxErrors {
		return
	}
	if c.unknown == nil {
		c.unknown = map[string]bool{}
	}
	c.unknown[name.Text] = true
	names := slices.Concat(c.bound, slices.Collect(c.module.namesOf(functionKind)), slices.Collect(c.module.namesOf(conKind)))
	advice, told := c.importFor(c.module, functionKind, name.Text)
	hint := advice + source.Suggest(name.Text, slices.Values(slices.AppendSeq(names, maps.Keys(builtins()))))
	effect := c.module.peek(effectKind, name.Text)
	switch {
	case told:
	case name.Text == "_":
		c.errorf(name.Pos, "_ can stand only in a pattern")
	case effect != nil && len(effect.effect.Ops) > 0:
		c.errorf(name.Pos, "%s is an effect; name one of its operations, as in %[1]s.%s", name.Text, effect.effect.Ops[0].Name)
	case name.Text == "else":
		c.errorf(name.Pos, `else stands before a message, as in let Bool = T(e) else "...", or after the branches of a match or a translation rule`)
	case slices.Contains([]string{"if", "then"}, name.Text):
		c.misread(name.Pos, "unexpected %s; a conditional is written if c then a else b, in parentheses if it is an operand", name.Text)
		c.unknown["then"], c.unknown["else"] = true, true
	case name.Text == "fold":
		c.misread(name.Pos, "a fold starts with its state, as in %s", syntax.FoldExample)
	case applied:
		c.errorf(name.Pos, "there is no function %s%s", name.Text, hint)
	case c.defining != nil:
		c.errorf(name.Pos, "%s is not an operand of %s%s", name.Text, c.defining.symbol.written.Text, hint)
		// The head may lack this operand, and with it the signature that is inferred.
		if isTranslation(c.defining.symbol.decl) {
			c.doubted[c.defining.symbol.written.Text] = true
		}
	default:
		c.errorf(name.Pos, "%s is not defined%s", name.Text, hint)
	}
}

func (c *checker) typeof(name syntax.Name, args []syntax.Expr, want *term.Sort) model.Expr {
	switch {
	case c.defining == nil:
		c.errorf(name.Pos, "typeof can stand only on the right of a translation rule; a rule applies %s", model.Typing)
	case c.typing == nil:
		c.errorf(name.Pos, "typeof needs an interpretation %s, and this language has no types", model.Typing)
	case c.checkArity(name, 1, len(args)):
		c.fit(name.Pos, "the result of typeof", c.typing.Result, want)
		return &model.Typeof{At: model.At{Pos: name.Pos}, Term: c.expr(args[0], c.typing.Params[0])}
	}
	return bad(name.Pos, want)
}

func (c *checker) operation(e *syntax.Operation, args []syntax.Expr, want *term.Sort) model.Expr {
	s := c.lookup(c.module, effectKind, e.Effect)
	if s == nil || len(s.effect.Ops) == 0 {
		return bad(e.Pos, want)
	}
	var names []string
	for _, f := range s.effect.Ops {
		if f.Name == e.Op.Text {
			return c.call(syntax.Name{Text: e.Effect.Text + "." + f.Name, Pos: e.Pos}, f, args, want)
		}
		names = append(names, f.Name)
	}
	if s.effect.Kind == model.Scope {
		if e.Op.Text == loop.WithinName {
			return c.within(syntax.Name{Text: e.Effect.Text + "." + e.Op.Text, Pos: e.Pos}, s.effect, args, want)
		}
		names = append(names, loop.WithinName)
	}
	c.errorf(e.Op.Pos, "the %s effect %s has no operation %s; it has %s", s.effect.Kind, e.Effect.Text, e.Op.Text, listed(names))
	return bad(e.Pos, want)
}

func (c *checker) call(name syntax.Name, f *model.Func, args []syntax.Expr, want *term.Sort) model.Expr {
	if !c.checkArity(name, len(f.Params), len(args)) {
		if f.Prim == prim.Catch {
			args = nil
		}
		return elaborator(c.expr).discard(name.Pos, args, want)
	}
	in, call := instance{}, &model.Call{At: model.At{Pos: name.Pos}, Func: f}
	c.fit(name.Pos, "the result of "+name.Text, in.of(f.Result), want)
	for i, a := range args {
		switch sort := in.of(f.Params[i]); {
		case f.Prim == prim.Catch && i == 1:
			call.Args = append(call.Args, c.handler(a, f.Effect, sort))
		case f.Prim.Delayed(i):
			call.Args = append(call.Args, &model.Delay{At: model.At{Pos: a.Position()}, Body: c.expr(a, sort)})
		default:
			call.Args = append(call.Args, c.expr(a, sort))
		}
	}
	return call
}

func (c *checker) mapLiteral(e *syntax.Map, want *term.Sort) model.Expr {
	at, key, value := model.At{Pos: e.Pos}, unknown(), unknown()
	sort := term.SortOf(term.MapKind, key, value)
	c.fit(e.Pos, "this map", sort, want)
	var entries [][]model.Expr
	for i := range e.Keys {
		entries = append(entries, []model.Expr{c.expr(e.Keys[i], key), c.expr(e.Values[i], value)})
	}
	var rest model.Expr = &model.Call{At: at, Func: model.EmptyFunc}
	if e.Rest != nil {
		rest = c.expr(e.Rest, sort)
	}
	// The first entry is the outermost, so that the parts are evaluated as they are written.
	for _, entry := range slices.Backward(entries) {
		rest = &model.Call{At: at, Func: model.InsertFunc, Args: append(entry, rest)}
	}
	return rest
}

func (c *checker) subst(e *syntax.Subst, want *term.Sort) model.Expr {
	value, name := unknown(), unknown()
	s := &model.Subst{At: model.At{Pos: e.Pos}, Body: c.expr(e.Body, want), Value: c.expr(e.Value, value), Name: c.expr(e.Name, name)}
	s.Many = current(name).Kind == term.ListKind
	if s.Many {
		element := unknown()
		c.fit(e.Name.Position(), "this list of names", name, listOf(term.IdSort))
		if !c.fit(e.Value.Position(), "what replaces a list of names", value, listOf(element)) {
			return s
		}
		value = element
	} else {
		c.fit(e.Name.Position(), "the name to replace", name, term.IdSort)
	}
	c.pending = append(c.pending, func() {
		sort := known(value, unknown())
		if c.lang.VariableOf(sort) == nil && !isUnknown(sort) && !isBad(sort) && len(c.lang.Unmet) == 0 && len(c.spoilt) == 0 {
			c.errorf(e.Value.Position(), "a value of sort %s cannot replace a name: the sort has no \"variable\" constructor", shown(sort))
		}
	})
	return s
}
