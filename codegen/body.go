package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A body is a rule or a function while it is compiled.
type body struct {
	*generator
	locals *namespace
	rule   *model.Rule // or nil
	fn     *version    // or nil
	clause model.Expr  // the body of the clause that is being compiled
	// staged says that there is a static part; with slots, that names may have one.
	staged, slots bool

	vars    map[*model.Var]value
	known   analysis.Known
	matched []closure // the patterns that have fitted dynamic terms
	handles map[*model.Effect]string
	params  []value // of the function, or the operands and extra operands of the rule

	hoisted    []hoist
	conditions []string // on static values, under which the code being emitted runs
	code       []statement

	loops bool // it continues a loop in place of a call to itself
	nests bool // it may call itself otherwise
	apart bool // it moves a term in or out of the scope of an operand
	// substitutes says that its static part substitutes one operand in another.
	substitutes bool
}

// A hoist is a definition in the static part.
type hoist struct{ name, goType, text, condition string }

// A dest is where a value goes.
type dest struct {
	variable string // if empty, the value is returned
	rep      rep
	tail     bool
}

func (g *generator) newBody() *body {
	return &body{
		generator: g, locals: &namespace{g.global, map[string]int{}},
		vars: map[*model.Var]value{}, known: analysis.Known{}, handles: map[*model.Effect]string{},
	}
}

// local returns a name for a variable. Package-level names that may come later
// have a capital after their prefix, so a local has none.
func (b *body) local(hint string) string { return b.locals.fresh(strings.ToLower(hint)) }

func (b *body) line(format string, args ...any) {
	b.code = append(b.code, statement{text: fmt.Sprintf(format, args...)})
}

// hoist returns a variable of the static part that holds text.
func (b *body) hoist(hint, goType, text string) string {
	condition := strings.Join(b.conditions, " && ")
	for _, h := range b.hoisted {
		if h.text == text && (h.condition == "" || h.condition == condition) {
			return h.name
		}
	}
	return b.hoistAnew(hint, goType, text)
}

func (b *body) hoistAnew(hint, goType, text string) string {
	name := b.local(hint)
	b.hoisted = append(b.hoisted, hoist{name, goType, text, strings.Join(b.conditions, " && ")})
	return name
}

// static returns the statements of the static part.
func (b *body) static() []statement {
	statements := []statement{{"at", "at := ", "s.Site()", true}}
	for _, h := range b.hoisted {
		if h.condition == "" {
			statements = append(statements, statement{h.name, h.name + " := ", h.text, true})
		} else {
			statements = append(statements,
				statement{h.name, "var " + h.name + " ", h.goType, true},
				statement{h.name, "", fmt.Sprintf("if %s {\n%s = %s\n}", h.condition, h.name, h.text), true})
		}
	}
	return statements
}

// name returns v as a value that can be used any number of times.
func (b *body) name(hint string, v value) value {
	if v.once || v.operator {
		name := b.local(hint)
		b.code = append(b.code, statement{name, name + " := ", v.text, !v.once})
		v = value{text: name, rep: v.rep}
	}
	return v
}

// good reports whether e is known to give a value, or data made of such.
func (b *body) good(e model.Expr) bool {
	return b.staged && b.flow != nil && b.flow.Settled(e, b.known)
}

// put sends a dynamic value to d.
func (b *body) put(v value, d dest) {
	if d.variable == "" {
		b.line("return %s", v.as(d.rep))
	} else {
		b.code = append(b.code, statement{d.variable, d.variable + " = ", v.as(d.rep), !v.once})
	}
}

// emit compiles e as statements that send its value to d.
func (b *body) emit(expr model.Expr, d dest) {
	switch e := expr.(type) {
	case *model.Match:
		b.match(e, d)
	case *model.Apply:
		if v, ok := b.apply(e, d.tail); ok {
			b.put(v, d)
		}
	case *model.Call:
		b.emitCall(e, d)
	default:
		b.put(b.dynamic(e), d)
	}
}

// dynamic compiles e as a value that is right at run time.
func (b *body) dynamic(e model.Expr) value {
	return b.runnable(b.value(e))
}

// runnable returns v with the content of their slots for its names.
func (b *body) runnable(v value) value {
	if v.open {
		b.use(v, nil)
		return b.run(b.hoist("quoted", "lift.Code", call("s.Quote", v.text)))
	}
	return v
}

func (b *body) run(code string) value { return value{text: code + ".Run(f)", rep: boxed, once: true} }

// dynamics is dynamic for operands, which are evaluated in order.
func (b *body) dynamics(exprs []model.Expr) []value {
	values := make([]value, len(exprs))
	for i, e := range exprs {
		values[i] = b.dynamic(e)
		if values[i].once && slices.ContainsFunc(exprs[i+1:], func(later model.Expr) bool { return !analysis.IsTerm(later) }) {
			values[i] = b.name("v", values[i])
		}
	}
	return values
}

// value compiles e as an expression, after any statements that it needs.
func (b *body) value(expr model.Expr) value {
	switch e := expr.(type) {
	case *model.Ref:
		return b.vars[e.Var]
	case *model.Lit:
		return literal(e.Value)
	case *model.Build:
		return b.build(e)
	case *model.Subst:
		return b.substitute(e)
	case *model.Apply:
		v, _ := b.apply(e, false)
		return v
	case *model.Call:
		if !e.Func.Diverges() && !e.Func.Op.Delays(len(e.Args)-1) {
			v, _ := b.call(e, false)
			return v
		}
	}
	result := b.declare(analysis.SortOf(expr))
	if e, ok := expr.(*model.Call); ok && e.Func.Diverges() {
		// Go would call what follows a panic unreachable.
		b.line("lift.Throw(%s)", b.fault(e))
	} else {
		b.emit(expr, result)
	}
	return value{text: result.variable, rep: result.rep}
}

// declare returns a new variable for a value of a sort.
func (b *body) declare(sort *term.Sort) dest {
	d := dest{variable: b.local("result"), rep: repOf(sort)}
	b.code = append(b.code, statement{d.variable, "var " + d.variable + " ", string(d.rep), true})
	return d
}

// expression is dynamic for a place where no statement can stand.
func (b *body) expression(e model.Expr, r rep) value {
	before := b.code
	b.code = nil
	v := b.dynamic(e)
	if len(b.code) > 0 {
		b.line("return %s", v.as(r))
		v = value{text: fmt.Sprintf("func() %s {\n%s}()", r, join(b.code)), rep: r, once: true}
	}
	b.code = before
	return v
}

// rebuilt returns the dynamic term that e would only make a copy of.
func (b *body) rebuilt(e model.Expr) (value, bool) {
	for _, m := range b.matched {
		if model.Same(m.pattern, e) {
			return m.subject, true
		}
	}
	return value{}, false
}

func (b *body) build(e *model.Build) value {
	if v, ok := b.rebuilt(e); ok {
		return v
	}
	if b.slots && (e.Con.Binds() || e.Con.Variable) {
		if e = b.atomize(e).(*model.Build); b.plannable(e, e.Con.Sort, false, true) {
			return b.quote(e, e.Con.Sort)
		}
	}
	args := b.dynamics(e.Args)
	text, bytes := b.construct(e.Con, args)
	v := value{text: text, rep: boxed, once: bytes > 0, static: b.staged}
	for _, arg := range args {
		v.once, v.static = v.once || arg.once, v.static && arg.static
	}
	switch {
	case v.static && v.once:
		return value{text: b.hoist("constant", "Term", text), rep: boxed, static: true}
	case inline(e.Con) == textRep && e.Con.Alias.IsZero():
		v.text = call("f.OfText", "at", b.con(e.Con), args[0].as(textRep))
	case bytes > 0:
		b.line("f.Alloc(at, %d)", bytes)
	}
	return v
}

func (b *body) substitute(e *model.Subst) value {
	if sort := analysis.SortOf(e); b.slots && sort != nil {
		if e = b.atomize(e).(*model.Subst); b.plannable(e, sort, false, true) {
			return b.quote(e, sort)
		}
	}
	args := b.dynamics(model.Children(e))
	text := call("f.Substitute", "at", args[0].as(boxed), args[1].as(boxed), args[2].as(textRep))
	if e.Many {
		text = call("f.SubstituteAll", "at", args[0].as(boxed), args[1].as(boxed), args[2].as(boxed))
	}
	return value{text: text, rep: boxed, once: true}
}

// again continues the loop that the body is, with new values for its dynamic parameters.
func (b *body) again(params, values []value) {
	var left, right []string
	for i, p := range params {
		if text := values[i].as(p.rep); text != p.text {
			left, right = append(left, p.text), append(right, text)
		}
	}
	if len(left) > 0 {
		b.line("%s = %s", strings.Join(left, ", "), strings.Join(right, ", "))
	}
	b.line("continue")
	b.loops = true
}

// counted returns the code, in a loop if it needs one, and with a step if asked.
func (b *body) counted(step bool) []statement {
	code := b.code
	if step || b.loops {
		code = slices.Concat([]statement{{text: "f.Step(at)"}}, code)
	}
	if b.loops {
		code = slices.Concat([]statement{{text: "for {"}}, code, []statement{{text: "}"}})
	}
	return code
}
