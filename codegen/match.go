package codegen

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A subject is a value that patterns are matched against.
type subject struct {
	value
	good bool
}

// A test is what a pattern asks of a value.
type test struct {
	text   string
	static bool
}

func (b *body) match(m *model.Match, d dest) {
	if b.completes(m, d) {
		return
	}
	parts, branches, spread := analysis.Spread(m)
	subjects := make([]subject, len(parts))
	for i, part := range parts {
		hint := "v"
		if v := model.VarOf(branches[0].Patterns[i]); v != nil {
			hint = v.Name
		}
		if !spread && onlyTestsLookup(m) {
			subjects[i] = subject{b.find(part.(*model.Call)), b.good(part)}
			continue
		}
		subjects[i] = subject{b.name(hint, b.value(part)), b.good(part)}
		subjects[i].value = b.inspectable(subjects[i].value, branches, i)
	}
	clause := b.clause
	b.branches(branches, subjects, d, func(c *model.Clause) { b.emit(c.Body, d) }, func() string {
		found := subjects[0].as(boxed)
		if subjects[0].bare {
			found = fmt.Sprintf("term.Option(%s, !%[1]s.IsZero())", found)
		}
		if spread {
			values := make([]value, len(subjects))
			for i, s := range subjects {
				values[i] = s.value
			}
			found, _ = b.construct(model.TupleCon(len(values)), values)
		}
		return b.mismatch(analysis.Blame(b.lang, clause, m), found)
	})
}

// inspectable returns v as a dynamic value, if a pattern looks where it may have a name.
func (b *body) inspectable(v value, clauses []*model.Clause, i int) value {
	looks := slices.ContainsFunc(clauses, func(c *model.Clause) bool { return analysis.LooksAtNames(b.lang, c.Patterns[i]) })
	if !v.open || !looks {
		return v
	}
	return b.name("syntax", b.runnable(v))
}

// clauses compiles the equations of the rule or function.
func (b *body) clauses(name string, clauses []*model.Clause, good []bool, d dest) {
	subjects := make([]subject, len(b.params))
	for i, p := range b.params {
		subjects[i] = subject{b.inspectable(p, clauses, i), good[i]}
	}
	b.branches(clauses, subjects, d, func(c *model.Clause) {
		b.clause = inlineTerms(c.Body)
		b.freshNames(b.clause)
		b.emit(b.clause, d)
	}, func() string { return call("f.NoEquation", "at", strconv.Quote(name)) })
}

// branches compiles a choice of the first clause that fits.
func (b *body) branches(clauses []*model.Clause, subjects []subject, d dest, emit func(*model.Clause), fault func() string) {
	conditions, matched := len(b.conditions), len(b.matched)
	failure := "panic(" + fault() + ")"
	for i, c := range clauses {
		tests := b.bindAll(c.Patterns, subjects)
		var texts []string
		for _, t := range tests {
			if texts = append(texts, t.text); t.static {
				b.conditions = append(b.conditions, t.text)
			}
		}
		if c.Guard != nil {
			guard := b.expression(c.Guard, boolRep)
			if guard.operator = guard.operator && strings.Contains(guard.text, "||"); !guard.literal || guard.text != "true" {
				texts = append(texts, guard.operand(boolRep))
			}
		}
		condition := strings.Join(texts, " && ")
		switch {
		case i == 0 && condition == "":
		case len(clauses) == 1 && len(tests) == 1 && c.Guard == nil && strings.HasSuffix(condition, ")") && !strings.Contains(condition, " "):
			b.line("if %s {\n%s\n}", strings.TrimPrefix("!"+condition, "!!"), failure)
		case len(clauses) == 1:
			b.line("if !(%s) {\n%s\n}", condition, failure)
		case i == 0:
			b.line("if %s {", condition)
		case condition == "":
			b.line("} else {")
		default:
			b.line("} else if %s {", condition)
		}
		emit(c)
		b.conditions, b.matched = b.conditions[:conditions], b.matched[:matched]
		switch {
		case i == 0 && (condition == "" || len(clauses) == 1):
			return
		case condition == "":
			b.line("}")
			return
		}
	}
	if d.variable == "" {
		b.line("}\n%s", failure)
	} else {
		b.line("} else {\n%s\n}", failure)
	}
}

func (b *body) bindAll(patterns []model.Expr, subjects []subject) []test {
	var tests []test
	for i, p := range patterns {
		if b.flow != nil {
			b.flow.Bind(p, subjects[i].good, b.known)
		}
		tests = append(tests, b.bind(p, subjects[i].value, subjects[i].good)...)
	}
	return tests
}

// bind gives the variables of a pattern the parts of v, and returns its tests.
func (b *body) bind(pattern model.Expr, v value, good bool) []test {
	switch p := pattern.(type) {
	case *model.Ref:
		v.open = v.open && b.open(p.Var.Sort)
		b.vars[p.Var] = v
		return nil
	case *model.Lit:
		return []test{{equality(v, literal(p.Value), true), v.static}}
	}
	p := pattern.(*model.Build)
	c := p.Con
	if v.bare && len(p.Args) == 0 {
		return []test{{text: v.text + ".IsZero()"}}
	} else if v.bare {
		return append([]test{{text: "!" + v.text + ".IsZero()"}}, b.bind(p.Args[0], value{text: v.text, rep: boxed, part: true}, good)...)
	}
	var tests []test
	if c.Sort.Kind != term.TupleKind {
		tests = []test{{call(v.text+".Is", b.con(c)), v.static}}
	}
	var opened *closure
	if !v.static && len(p.Args) > 0 {
		b.matched = append(b.matched, closure{v, p})
		if c.Binds() && !slices.ContainsFunc(p.Args, func(arg model.Expr) bool { return model.VarOf(arg) == nil && b.open(analysis.SortOf(arg)) }) {
			opened = &closure{v, p}
		}
	}
	suspended := !c.Container() && b.open(c.Sort) && (!good || c.Binds())
	for i, arg := range p.Args {
		part := value{rep: inline(c), static: v.static, open: v.open, root: v.root, part: true, closure: opened}
		switch {
		case part.rep != boxed:
			part.text = v.as(part.rep)
		case !suspended:
			part.text = fmt.Sprintf("%s.Field(%d)", v.text, i)
		case b.open(c.Operands[i].Sort):
			part.text = fmt.Sprintf("%s.Arg(%d)", v.text, i)
		default:
			part.text = fmt.Sprintf("lift.Shape(%s).Field(%d)", v.text, i)
		}
		tests = append(tests, b.bind(arg, part, good && b.keepsGood(c, i))...)
	}
	return tests
}

// keepsGood reports whether operand i of a good term of c is good.
func (b *body) keepsGood(c *model.Con, i int) bool {
	if b.flow == nil || !c.Sort.Equal(b.valued.Result) {
		return b.flow != nil
	}
	evaluated, ok := b.flow.Evaluated(c)
	return ok && evaluated[i]
}

// mismatch returns the fault of a match that no branch fits.
func (b *body) mismatch(fault analysis.Fault, found string) string {
	at := "at"
	if v, ok := b.vars[fault.Blamed]; ok && v.rep == boxed {
		at = call("at.On", v.text)
		// The closure has the operand's code, and need not capture the term too.
		for _, h := range b.hoisted {
			if h.condition == "" && strings.HasPrefix(h.text, "s.Operand(") && strings.HasSuffix(h.text, ", "+v.text+")") {
				at = h.name + ".Site()"
			}
		}
	}
	args := []string{at, found}
	for _, w := range fault.Wanted {
		text := b.wanted(w.Term, model.Vars(w.Pattern))
		if w.Pattern != nil {
			vars, matched := maps.Clone(b.vars), len(b.matched)
			var tests []string
			for _, t := range b.bind(w.Pattern, value{text: found, rep: boxed}, false) {
				tests = append(tests, t.text)
			}
			if len(tests) == 0 {
				text = b.wanted(w.Term, nil)
			} else {
				text = fmt.Sprintf("func() Term {\nif %s {\nreturn %s\n}\nreturn %s\n}()", strings.Join(tests, " && "), b.wanted(w.Term, nil), text)
			}
			b.vars, b.matched = vars, b.matched[:matched]
		}
		args = append(args, text)
	}
	if fault.Typing {
		return call("f.Mismatch", args...)
	}
	return call("f.Stuck", args...)
}

// wanted returns a term for a message, with a wildcard for each unknown variable.
func (b *body) wanted(expr model.Expr, unknown []*model.Var) string {
	switch e := expr.(type) {
	case *model.Lit:
		return literal(e.Value).as(boxed)
	case *model.Build:
		if len(e.Args) == 0 {
			text, _ := b.construct(e.Con, nil)
			return text
		}
		args := []string{b.con(e.Con)}
		for _, arg := range e.Args {
			args = append(args, b.wanted(arg, unknown))
		}
		return call("lift.Wanted", args...)
	}
	if v, ok := b.vars[model.VarOf(expr)]; ok && !slices.Contains(unknown, model.VarOf(expr)) {
		return v.as(boxed)
	}
	return "notation.Wildcard"
}
