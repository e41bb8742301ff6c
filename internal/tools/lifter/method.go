package lifter

import (
	"fmt"
	"go/types"
	"maps"
	"slices"
	"strings"
)

// A method writes one lifted constructor.
type method struct {
	*emitter
	*plan
	locals  namer
	context []string // the parameters of the function that it returns
	err     string   // the name of that function's error
}

func (e *emitter) constructor(f *fragment, c *constructor) {
	m := &method{emitter: e, plan: c.plan, locals: maps.Clone(e.reserved)}
	lifted := carrierOf(m.lifted)
	params := m.locals.params(lifted.params)
	receiver := m.locals.fresh("a")
	name := c.method.Name()
	callee := receiver + "." + strings.Join(m.path, ".") + "." + name

	e.printf("\n")
	wraps := m.result != nil && (!m.result.identity() || slices.ContainsFunc(m.operands, (*operand).needsContext) || m.mustCatch())
	if wraps {
		e.comment("%s lifts %s.%s.", name, e.show(f.base), name)
		// The compiler does not optimise the closures of a function that it has inlined.
		e.printf("//\n//go:noinline\n")
	} else {
		e.comment("%s calls %s.%s, which needs no more context.", name, e.show(f.base), name)
	}
	e.printf("func (%s %s) %s(%s) %s {\n", receiver, e.name, name, m.declare(lifted, params), m.results(lifted.results))
	if wraps {
		m.evaluation(callee, params)
	} else {
		e.printf("%s\n", returning(m.call(callee, params), len(lifted.results)))
	}
	e.printf("}\n")
}

// mustCatch reports whether a failed operand's panic may arrive here. It need
// not be this constructor's operand: a closure can bring one from anywhere.
func (m *method) mustCatch() bool {
	return !m.result.target.eager && m.result.target.fails() && (m.raises || m.bypasses || m.result.addsError())
}

// evaluation writes the function of the target carrier.
func (m *method) evaluation(callee string, params []string) {
	base, target := m.result.base, m.result.target
	m.context = m.locals.params(target.params)
	results := m.results(target.results)
	if target.fails() {
		m.err = m.locals.fresh("err")
		var named []string
		for _, t := range target.values() {
			named = append(named, "_ "+m.typ(t))
		}
		results = "(" + strings.Join(append(named, m.err+" error"), ", ") + ")"
	}
	m.printf("return func(%s) %s {\n", m.declare(target, m.context), results)
	if m.mustCatch() {
		m.catches = true
		m.printf("defer %s(&%s)\n", m.catch, m.err)
	}
	run := m.call(callee, params)
	if !base.eager {
		var args []string
		for _, place := range m.result.places {
			args = append(args, m.context[place])
		}
		run += arguments(args, base.variadic)
	}
	switch count := len(base.results); {
	case !m.result.addsError():
		m.printf("%s\n", returning(run, count))
	case count == 0:
		m.printf("%s\nreturn nil\n", run)
	case count == 1:
		m.printf("return %s, nil\n", run)
	default:
		m.printf("%[1]s := %[2]s\nreturn %[1]s, nil\n", strings.Join(values(m.locals, count), ", "), run)
	}
	m.printf("}\n")
}

// call writes the statements that lower the operands, and returns the call of the base's constructor.
func (m *method) call(callee string, params []string) string {
	args := slices.Clone(params)
	literals := false
	for i, o := range m.operands {
		switch {
		case o == nil || o.identity():
		case o.depth == 0 && !o.base.eager:
			// Written in place, the closure is one that the compiler can inline.
			args[i], literals = m.closure(o, params[i]), true
		default:
			args[i] = m.locals.fresh(params[i] + "Base")
			m.lower(o, args[i], ":=", params[i], m.base.Params().At(i).Type(), o.depth)
		}
	}
	if !literals {
		return callee + arguments(args, m.base.Variadic())
	}
	if m.base.Variadic() {
		args[len(args)-1] += "..."
	}
	return callee + "(\n" + strings.Join(args, ",\n") + ",\n)"
}

// lower writes statements that set dst, of the base's type t, from src.
func (m *method) lower(o *operand, dst, assign, src string, t types.Type, depth int) {
	switch {
	case depth > 0:
		index, item := m.locals.fresh("i"), m.locals.fresh("operand")
		m.printf("%s %s make(%s, len(%s))\n", dst, assign, m.typ(t), src)
		// Before Go 1.22 the closures would share a variable of the range clause.
		m.printf("for %[1]s := range %[2]s {\n%[3]s := %[2]s[%[1]s]\n", index, src, item)
		m.lower(o, dst+"["+index+"]", "=", item, element(t, 1), depth-1)
		m.printf("}\n")
	case !o.base.eager:
		m.printf("%s %s %s\n", dst, assign, m.closure(o, src))
	case o.addsError():
		if assign == ":=" {
			m.printf("var %s %s\n", dst, m.typ(t))
		}
		m.printf("if %[1]s, %[2]s = %[3]s; %[2]s != nil {\nreturn\n}\n", dst, m.err, m.run(o, src, nil))
	default:
		m.printf("%s %s %s\n", dst, assign, m.run(o, src, nil))
	}
}

// closure returns the operand src as a function of the base's carrier.
func (m *method) closure(o *operand, src string) string {
	locals := maps.Clone(m.locals)
	own := locals.params(o.base.params)
	head := fmt.Sprintf("func(%s) %s", m.declare(o.base, own), m.results(o.base.results))
	run := m.run(o, src, own)
	if !o.addsError() {
		return fmt.Sprintf("%s { %s }", head, returning(run, len(o.base.results)))
	}
	results, err := values(locals, len(o.base.results)), locals.fresh("failure")
	body := fmt.Sprintf("%s := %s\nif %[3]s != nil {\npanic(%[4]s{%[3]s})\n}\n", strings.Join(append(results, err), ", "), run, err, m.failure)
	if len(results) > 0 {
		body += "return " + strings.Join(results, ", ") + "\n"
	}
	return head + " {\n" + body + "}"
}

// run returns the call of the operand src: with own, which the base passes, and the rest from the context.
func (m *method) run(o *operand, src string, own []string) string {
	args := make([]string, len(o.target.params))
	for i, place := range o.places {
		args[place] = own[i]
	}
	for i, place := range o.supplies {
		args[i] = m.context[place]
	}
	return src + arguments(args, o.target.variadic)
}

// declare returns the parameter list of c with the given names.
func (m *method) declare(c *carrier, names []string) string {
	spelt := make([]string, len(names))
	for i, p := range c.params {
		if c.variadic && i == len(names)-1 {
			spelt[i] = "..." + m.typ(element(p.typ, 1))
		} else {
			spelt[i] = m.typ(p.typ)
		}
	}
	params := slices.Clone(names)
	for i := range params {
		if i == len(params)-1 || spelt[i] != spelt[i+1] {
			params[i] += " " + spelt[i]
		}
	}
	return strings.Join(params, ", ")
}

// results returns a result list; gofmt drops parentheses that are not needed.
func (m *method) results(results []types.Type) string {
	spelt := make([]string, len(results))
	for i, t := range results {
		spelt[i] = m.typ(t)
	}
	return "(" + strings.Join(spelt, ", ") + ")"
}

func arguments(args []string, variadic bool) string {
	if variadic {
		return "(" + strings.Join(args, ", ") + "...)"
	}
	return "(" + strings.Join(args, ", ") + ")"
}

// returning makes a statement of a call that has count results.
func returning(call string, count int) string {
	if count == 0 {
		return call
	}
	return "return " + call
}

// values names count results.
func values(locals namer, count int) []string {
	names := make([]string, count)
	for i := range names {
		names[i] = locals.fresh("v")
	}
	return names
}
