package sugar

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// Uses returns the terms on the right of an equation that have a translation rule, with those that its
// functions build. In a comprehension the list stands for each part of an element, which is no larger.
func Uses(clause *model.Clause) []*model.Build {
	u := &useFinder{clause: clause, seen: map[*model.Var]bool{}, called: map[*model.Func]bool{}}
	u.find(clause.Body, nil)
	return u.uses
}

type useFinder struct {
	clause *model.Clause
	uses   []*model.Build
	seen   map[*model.Var]bool
	called map[*model.Func]bool
}

// find adds the uses in e, with expressions of the equation for some variables.
func (u *useFinder) find(e model.Expr, with map[*model.Var]model.Expr) {
	switch e := e.(type) {
	case *model.Ref:
		if u.clause.Typeofs[e.Var] != nil && !u.seen[e.Var] {
			u.seen[e.Var] = true
			u.find(u.clause.Typeofs[e.Var], nil)
		}
	case *model.Build:
		if Defines(e.Con) && with == nil {
			u.uses = append(u.uses, e)
		} else if Defines(e.Con) {
			u.uses = append(u.uses, model.Replace(e, with).(*model.Build))
		}
	case *model.Each:
		for _, q := range e.Qualifiers {
			with = standFor(q.Pattern, q.Subject, with)
		}
	case *model.Call:
		u.findInFunction(e, with)
	}
	for _, part := range model.Children(e) {
		u.find(part, with)
	}
}

func (u *useFinder) findInFunction(call *model.Call, outer map[*model.Var]model.Expr) {
	f := call.Func
	if len(f.Clauses) == 0 || u.called[f] || !holdsTerms(f.Result) {
		return
	}
	u.called[f] = true
	for _, clause := range f.Clauses {
		var with map[*model.Var]model.Expr
		if f.Loop == model.MapLoop {
			with = outer
			for i, pattern := range clause.Patterns {
				with = standFor(pattern, call.Args[i], with)
			}
		}
		u.find(clause.Body, with)
	}
}

// standFor returns with, in which a subject also stands for each variable of a pattern.
func standFor(pattern, subject model.Expr, with map[*model.Var]model.Expr) map[*model.Var]model.Expr {
	more := map[*model.Var]model.Expr{}
	maps.Copy(more, with)
	for _, v := range model.Vars(pattern) {
		more[v] = model.Replace(subject, with)
	}
	return more
}

func holdsTerms(sort *term.Sort) bool {
	return sort.Kind == term.ProgramKind || slices.ContainsFunc(sort.Args, holdsTerms)
}
