package ir

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

var opNames = map[Op]string{
	Build: "build", Call: "call", Apply: "apply", Subst: "subst", Fresh: "fresh", Match: "match", Handle: "handle",
	Local: "local", Restore: "restore", Listen: "listen", Heard: "heard", NoEquation: "no-equation", Stuck: "stuck", Wanted: "wanted",
	Relocate: "relocate", Apart: "apart", Hide: "hide", Private: "private", Rename: "rename", Barrier: "barrier", Slot: "slot", Bind: "bind",
	Stage: "stage", Quote: "quote", Thunk: "thunk", Instantiate: "instantiate", Counted: "counted", Site: "site", Entry: "entry",
	Guard: "guard", Watches: "watches", Locate: "locate", Plan: "plan", Unwrap: "unwrap", Cache: "cache", Nth: "nth", Aliases: "aliases", Hole: "hole",
	Field: "field", Run: "run", Fetch: "fetch", Set: "set", Eval: "eval", Enter: "enter", Clashes: "clashes", Jump: "jump", Tick: "tick",
	NewCell: "new-cell", Load: "load", Store: "store", Keep: "keep", Update: "update", Splice: "splice", Share: "share", Seek: "seek", Next: "next", Recall: "recall",
	Remember: "remember", Complete: "complete", Curry: "curry", Content: "content", Fills: "fills", Assemble: "assemble",
	Gather: "gather", Gathered: "gathered", Opaque: "opaque", Outline: "outline",
}

var flagNames = []string{"many", "tail", "lazy", "typing", "borrowed", "shape", "probe", "fallback", "peeks", "unfolds", "raises", "shares", "by-equality"}

var modeNames = []string{ByValue: "value", ByThunk: "thunk", ByTerm: "term", ByOperand: "operand", ByContent: "content"}

// Format returns some Procs, and those that they lead to, as text. A star marks the
// definition of a static variable. The steps that only explain a fault are left out.
func Format(procs ...*Proc) string {
	all := (&Program{roots: procs}).Procs()
	w := &writer{procs: map[*Proc]string{}}
	taken := map[string]int{}
	for _, p := range all {
		name := p.Name
		if p.Enters != nil {
			name += "." + p.Enters.Name
		}
		w.procs[p] = name + strings.Repeat("'", taken[name])
		taken[name]++
	}
	for _, p := range all {
		w.proc(p)
	}
	return strings.TrimPrefix(w.out.String(), "\n")
}

type writer struct {
	out   strings.Builder
	procs map[*Proc]string
	names map[*Var]string
	taken map[string]bool
	users map[*Var][]*Step
}

func (w *writer) proc(p *Proc) {
	w.names = map[*Var]string{}
	w.taken = map[string]bool{}
	w.users = p.Body.Users()
	params := p.Params
	if p.Scope != nil {
		params = slices.Concat([]*Var{p.Scope}, params)
	}
	head := slices.Concat([]string{w.procs[p]}, mapped(params, w.definition))
	for _, param := range p.Params {
		if param.Sort != nil && p.KeepsWithin(param.Sort) {
			head = append(head, "(keeps "+w.name(param)+")")
		}
	}
	fmt.Fprintf(&w.out, "\n%s:\n", strings.Join(head, " "))
	w.block(p.Body, "  ")
}

func (w *writer) name(v *Var) string {
	switch {
	case v == Wildcard:
		return "_"
	case v.IsConst():
		return v.Const.String()
	case w.names[v] != "":
		return w.names[v]
	}
	stem := strings.TrimPrefix(v.Name, "@")
	if stem == "" || stem == "_" {
		stem = "r"
	}
	name := stem
	for n := 1; w.taken[name]; n++ {
		name = strings.TrimRight(stem, "0123456789") + strconv.Itoa(n)
	}
	w.taken[name] = true
	w.names[v] = name
	return name
}

func (w *writer) definition(v *Var) string {
	switch {
	case len(w.users[v]) == 0:
		return "_"
	case v.Static:
		return w.name(v) + "*"
	}
	return w.name(v)
}

func (w *writer) block(b Block, indent string) {
	if b.isFault() {
		b = Block{{Op: b.Last().Op, Result: &Var{}}}
	}
	for _, s := range b {
		start := ""
		if len(w.users[s.Result]) > 0 {
			start = w.definition(s.Result) + " = "
		}
		fmt.Fprintf(&w.out, "%s%s%s\n", indent, start, w.step(s))
		for i, c := range s.Cases {
			w.heading(s, i, indent+"  ")
			if c.Guard != nil {
				w.block(c.Guard, indent+"    ")
				fmt.Fprintf(&w.out, "%s  then:\n", indent)
			}
			w.block(c.Body, indent+"    ")
		}
	}
}

func (w *writer) step(s *Step) string {
	var words []string
	add := func(present bool, word func() string) {
		if present {
			words = append(words, word())
		}
	}
	add(opNames[s.Op] != "", func() string { return opNames[s.Op] })
	for i, name := range flagNames {
		add(s.Has(1<<i), func() string { return name })
	}
	add(s.Op == Bind, func() string { return modeNames[s.Mode] })
	add(s.Form != nil, func() string { return s.Form.Name })
	add(s.Con != nil && s.Op != Bind, func() string { return conName(s.Con) })
	add(s.Op == Prim, func() string { return s.Func.FullName() })
	add(s.Effect != nil, func() string { return s.Effect.Name })
	add(s.Interp != nil, func() string { return s.Interp.Name })
	add(s.Proc != nil, func() string { return w.procs[s.Proc] })
	add(s.Text != "", func() string { return s.Text })
	add(slices.Contains([]Op{Field, Nth, Counted, Complete, Splice}, s.Op), func() string { return "#" + strconv.Itoa(s.Index) })
	return strings.Join(append(words, mapped(s.Args, w.name)...), " ")
}

func conName(c *model.Con) string {
	if c.Sort.Kind == term.TupleKind {
		return "(" + strings.Repeat(",", max(len(c.Operands)-1, 0)) + ")"
	}
	return c.Name
}

// heading prints the line that starts case i of a step.
func (w *writer) heading(s *Step, i int, indent string) {
	c := s.Cases[i]
	text := strings.Join(mapped(c.Tests, w.test), ", ")
	switch {
	case s.Op == Handle && i == 0:
		text = "try"
	case s.Op == Handle:
		text = "caught " + w.definition(c.Tests[0].Fields[0])
	case text == "":
		text = "else"
	}
	if c.Guard != nil {
		text += " if"
	}
	fmt.Fprintf(&w.out, "%s%s:\n", indent, text)
}

func (w *writer) test(t *Test) string {
	switch {
	case t.Subject == nil:
		return ""
	case t.Equals != nil:
		return w.name(t.Subject) + " == " + w.name(t.Equals)
	case t.Con == nil:
		return w.name(t.Subject) + " is a slot"
	}
	words := slices.Concat([]string{w.name(t.Subject), "is", conName(t.Con)}, mapped(t.Fields, w.definition))
	if t.Access == InPlace {
		words = append(words, "in place")
	}
	return strings.Join(words, " ")
}
