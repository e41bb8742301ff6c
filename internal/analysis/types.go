package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// IsType reports whether the terms of a sort are types: the results of the check, or those of an
// interpretation that only phases apply, if they are of a program sort and not the one interpreted.
func IsType(lang *model.Language, sort *term.Sort) bool {
	if sort == nil {
		return false
	}
	if lang.Check != nil && lang.Check.Result.Equal(sort) {
		return true
	}
	effects := Effects(lang)
	return sort.Kind == term.ProgramKind && lang.Run != nil && slices.ContainsFunc(lang.Interps, func(h *model.Interp) bool {
		reaches := func(phase *model.Interp) bool { return effects.Reaches(phase, h) }
		return h.Result.Equal(sort) && !h.Params[0].Equal(sort) && !lang.Run.Result.Equal(sort) &&
			slices.ContainsFunc(lang.Phases(), reaches) && !effects.Reaches(lang.Run, h)
	})
}

// MarkTypes sets Types on each program sort that IsType, unless programs are of that sort too.
func MarkTypes(lang *model.Language) {
	for _, s := range lang.Sorts {
		s.Types = IsType(lang, s.Sort) && !s.Equal(lang.Start)
	}
}

// FunctionTypes returns the constructors that the rules use as types of functions. One is the
// CalleeType of some match, and is built by the rule of a construct that has names.
func FunctionTypes(lang *model.Language) []*model.Con {
	called := map[*model.Con]bool{}
	built := map[*model.Con]bool{}
	for _, h := range lang.Interps {
		for c, rule := range h.Rules {
			for _, clause := range rule.Clauses {
				model.Walk(clause.Body, func(e model.Expr) bool {
					switch e := e.(type) {
					case *model.Match:
						called[CalleeType(e)] = true
					case *model.Build:
						built[e.Con] = built[e.Con] || hasNames(c)
					}
					return true
				})
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(lang.Cons), func(c *model.Con) bool { return !called[c] || !built[c] || !IsType(lang, c.Sort) })
}

func hasNames(c *model.Con) bool {
	var holdsName func(*term.Sort) bool
	holdsName = func(s *term.Sort) bool { return s.Kind == term.IdKind || slices.ContainsFunc(s.Args, holdsName) }
	return Binds(c) || slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return holdsName(o.Sort) })
}

// CalleeType returns the constructor that a match takes apart as a call does a function's type, or
// nil. Its last operand is a result, and its first is used on the way there:
//
//	let Arrow t1 t2 = T(e1); T(e2) : (t | t1 == t |> t2)
func CalleeType(m *model.Match) *model.Con {
	b := m.Branches[0]
	pattern, isBuild := b.Pattern.(*model.Build)
	if !isBuild || pattern.Con.Container() || len(pattern.Args) < 2 {
		return nil
	}
	parameter := model.VarOf(pattern.Args[0])
	result := model.VarOf(pattern.Args[len(pattern.Args)-1])
	if result == nil || !endsIn(b.Body, result) || !slices.Contains(model.Vars(b.Guard, b.Body), parameter) {
		return nil
	}
	return pattern.Con
}

// endsIn reports whether some branch of e gives the value of a variable.
func endsIn(e model.Expr, v *model.Var) bool {
	m, isMatch := e.(*model.Match)
	if !isMatch {
		return model.VarOf(e) == v
	}
	return slices.ContainsFunc(m.Branches, func(b model.Branch) bool { return endsIn(b.Body, v) })
}
