package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// The rule
//
//	E(Box es) := Box es
//
// does not tell whether Box keeps code for later or holds data. The rules that build a Box do. If one
// of them puts results in it, as "Box (E(e) :: es)" does, it is a holder, and each Box shows by its
// contents whether it is code.

// markHolders sets Holder on the opaque constructors in whose containers some rule puts values. If
// there is one, it sets Reducible on those that build no value.
func markHolders(values *ValueTable, flow *Flow, isCode func(sort string) bool) {
	lang := values.lang
	var holders map[*model.Con]bool
	if slices.ContainsFunc(lang.Cons, func(c *model.Con) bool { return flow.mayHold(c, isCode) }) {
		holders = findHolders(lang, values.Flow(flow.interp), isCode)
	}
	for _, c := range lang.Cons {
		_, isValue := flow.Evaluated(c)
		c.Holder = holders[c]
		c.Reducible = len(holders) > 0 && !isValue && !c.Abbreviation && c.Sort.Equal(flow.interp.Result)
	}
}

func findHolders(lang *model.Language, flow *Flow, isCode func(sort string) bool) map[*model.Con]bool {
	holders := map[*model.Con]bool{}
	flow.eachWritten(lang, func(body model.Expr, known Known) {
		s := &supply{flow, known, map[*model.Var]model.Expr{}}
		model.Walk(body, func(e model.Expr) bool {
			switch e := e.(type) {
			case *model.Match:
				s.noteSubject(e)
			case *model.Build:
				if flow.mayHold(e.Con, isCode) && slices.ContainsFunc(e.Args, s.fillsContainer) {
					holders[e.Con] = true
				}
			}
			return true
		})
	})
	return holders
}

// mayHold reports whether c is opaque only for the terms in its containers, and may show in a result.
func (f *Flow) mayHold(c *model.Con, isCode func(sort string) bool) bool {
	evaluated, isValue := f.Evaluated(c)
	if !isValue || !c.Opaque || c.Hidden || Binds(c) {
		return false
	}
	for i, operand := range c.Operands {
		plain := operand.Sort.Kind == term.ProgramKind
		code := mentions(operand.Sort, func(sort string) bool { return isCode(sort) && (plain || sort != c.Sort.Name) })
		if code && !evaluated[i] {
			return false
		}
	}
	return true
}

// eachWritten visits the bodies of the rules that were not derived, and of the functions that
// rules call, with the variables that are evaluated in each.
func (f *Flow) eachWritten(lang *model.Language, visit func(body model.Expr, known Known)) {
	for _, h := range lang.Interps {
		for _, rule := range h.Rules {
			for _, c := range rule.Clauses {
				known := f.entry(rule, c)
				f.infer(c.Body, known)
				if !rule.Derived {
					visit(c.Body, known)
				}
			}
		}
	}
	for _, call := range f.calls {
		for _, c := range call.fn.Clauses {
			known := f.arguments(call, c)
			f.infer(c.Body, known)
			visit(c.Body, known)
		}
	}
}

// A supply tells where the values in one clause go.
type supply struct {
	*Flow
	known    Known
	subjects map[*model.Var]model.Expr // what each variable is, or the container that it is in
}

func (s *supply) noteSubject(m *model.Match) {
	for _, b := range m.Branches {
		model.Walk(b.Pattern, func(e model.Expr) bool {
			if model.VarOf(e) != nil {
				s.subjects[model.VarOf(e)] = m.Subject
			}
			part, isBuild := e.(*model.Build)
			return isBuild && part.Con.Container()
		})
	}
}

// fillsContainer reports whether e is a container that may have a computed value in it.
func (s *supply) fillsContainer(e model.Expr) bool {
	sort := SortOf(e)
	return (sort == nil || sort.Kind != term.ProgramKind) && s.hasValue(e)
}

// hasValue reports whether e may be or hold a value that is not a constant of the rule.
func (s *supply) hasValue(e model.Expr) bool {
	if e == nil || !s.holds(SortOf(e)) {
		return false
	}
	switch e := e.(type) {
	case *model.Ref:
		return s.known[e.Var] || s.hasValue(s.subjects[e.Var])
	case *model.Build:
		if !e.Con.Container() {
			return s.infer(e, s.known) && len(model.Vars(e)) > 0
		}
	case *model.Apply:
		return s.infer(e, s.known)
	case *model.Call:
		if !e.Func.IsBuiltin() && s.infer(e, s.known) {
			return true
		}
	case *model.Match:
		s.noteSubject(e)
		return slices.ContainsFunc(e.Branches, func(b model.Branch) bool { return s.hasValue(b.Body) })
	}
	return slices.ContainsFunc(model.Children(e), s.hasValue)
}
