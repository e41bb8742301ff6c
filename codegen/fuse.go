package codegen

import (
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

// This file has the matches that are compiled together with what they match.

// onlyTestsLookup reports whether m takes the result of a lookup apart, and keeps no option.
func onlyTestsLookup(m *model.Match) bool {
	c, ok := m.Subject.(*model.Call)
	return ok && c.Func.Builtin == "Lookup" && !slices.ContainsFunc(m.Branches, func(b model.Branch) bool {
		v := model.VarOf(b.Pattern)
		return v != nil && slices.Contains(model.Vars(b.Guard, b.Body), v)
	})
}

// find returns the result of a lookup as a bare option.
func (b *body) find(e *model.Call) value {
	args := b.dynamics(e.Args)
	if analysis.Scans(e) {
		args[0] = scanned(args[0])
	}
	text := call("term.Find", args[0].as(boxed), args[1].text)
	if args[0].rep == textRep {
		text = call("term.FindText", args[0].text, args[1].text)
	}
	v := b.name("found", value{text: text, rep: boxed, once: true})
	v.bare = true
	return v
}

// completes compiles m and reports true, if it ends a rule by evaluating an operand
// and putting the result in a new term, as that of a list's cons does.
func (b *body) completes(m *model.Match, d dest) bool {
	first := m.Branches[0]
	result := model.VarOf(first.Pattern)
	last, applies := m.Subject.(*model.Apply)
	built, builds := first.Body.(*model.Build)
	if !applies || !builds || result == nil || first.Guard != nil || !d.tail || d.variable != "" || b.rule == nil ||
		last.Interp != b.valued || b.rule.Interp != b.valued || !b.slots ||
		built.Con.Binds() || !built.Con.Alias.IsZero() || len(built.Args) < 2 {
		return false
	}
	if operand := b.vars[model.VarOf(last.Args[0])]; !operand.static || b.good(last.Args[0]) || !b.stageable(last.Interp, last.Args[0], nil) {
		return false
	}
	hole, args := -1, make([]value, len(built.Args))
	for i, arg := range built.Args {
		switch v := model.VarOf(arg); {
		case v == result && hole < 0:
			hole, args[i] = i, value{text: "Term{}", rep: boxed}
		case v == nil || v == result || b.vars[v].open || b.vars[v].closure != nil:
			return false
		default:
			args[i] = b.vars[v]
		}
	}
	if hole < 0 {
		return false
	}
	code, _ := b.apply(last, true)
	text, bytes := b.construct(built.Con, args)
	b.line("f.Alloc(at, %d)", bytes)
	b.line("return %s", call("f.Complete", "at", text, strconv.Itoa(hole), strings.TrimSuffix(code.text, ".Run(f)")))
	return true
}
