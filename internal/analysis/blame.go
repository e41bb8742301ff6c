package analysis

import (
	"cmp"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// A Fault describes a match that no branch fits.
type Fault struct {
	// Blamed is the variable whose term is at fault, or nil for the whole construct.
	Blamed *model.Var
	// Typing says that the subject is a type, or a tuple of types.
	Typing bool
	// Wanted holds what would have fitted, for each branch that can show it.
	Wanted []Wanted
}

// Wanted is a term over the variables in scope at a match, with Wildcard for any part.
type Wanted struct {
	Term model.Expr
	// Pattern, if set, binds more variables of Term. If it does not fit the
	// subject, they are wildcards.
	Pattern model.Expr
}

// Wildcard is the variable that stands for any term in Fault.Wanted.
var Wildcard = &model.Var{Name: "_"}

// Blame explains the failure of m, which stands in the clause with the given body.
func Blame(lang *model.Language, body model.Expr, m *model.Match) Fault {
	fault := Fault{Blamed: origin(lang, m.Subject, subjectsIn(body))}
	fault.Typing = givesTypes(lang, m.Subject)
	for _, b := range m.Branches {
		w := Wanted{Term: wanted(b)}
		if w.Term == nil && !fault.Typing {
			// A guard may take in anything, so the other branches would mislead.
			fault.Wanted = nil
			break
		}
		if w.Term == nil || slices.ContainsFunc(fault.Wanted, func(other Wanted) bool { return model.Same(other.Term, w.Term) }) {
			continue
		}
		if slices.ContainsFunc(model.Vars(b.Pattern), func(v *model.Var) bool { return slices.Contains(model.Vars(w.Term), v) }) {
			w.Pattern = b.Pattern
		}
		fault.Wanted = append(fault.Wanted, w)
	}
	return fault
}

// subjectsIn returns, for each variable that a match in body binds, the subject of that match.
func subjectsIn(body model.Expr) map[*model.Var]model.Expr {
	lets := map[*model.Var]model.Expr{}
	model.Walk(body, func(e model.Expr) bool {
		let, isMatch := e.(*model.Match)
		if isMatch {
			for _, b := range let.Branches {
				for _, v := range model.Vars(b.Pattern) {
					lets[v] = let.Subject
				}
			}
		}
		return true
	})
	return lets
}

// givesTypes reports whether e is a type, or a tuple of types.
func givesTypes(lang *model.Language, e model.Expr) bool {
	tuple, isBuild := e.(*model.Build)
	if !isBuild || tuple.Con.Sort.Kind != term.TupleKind || len(tuple.Args) == 0 {
		return IsType(lang, SortOf(e))
	}
	return !slices.ContainsFunc(tuple.Args, func(part model.Expr) bool { return !givesTypes(lang, part) })
}

// origin returns the operand that e is, or that an interpretation made e from.
func origin(lang *model.Language, e model.Expr, lets map[*model.Var]model.Expr) *model.Var {
	switch e := e.(type) {
	case *model.Ref:
		if subject, ok := lets[e.Var]; ok {
			return origin(lang, subject, lets)
		}
		if e.Var.Sort != nil && e.Var.Sort.Kind == term.ProgramKind && isOperand(lang, e.Var) {
			return e.Var
		}
	case *model.Apply:
		// A part of an operand has a place of its own.
		if v := model.VarOf(e.Args[0]); v != nil {
			return v
		}
		return origin(lang, e.Args[0], lets)
	case *model.Subst:
		return origin(lang, e.Body, lets)
	case *model.Match:
		// This is a within whose bindings are written out.
		push, isCall := e.Subject.(*model.Call)
		if !isCall || push.Func.Prim != prim.Push {
			return nil
		}
		v := origin(lang, resultOf(e), lets)
		if slices.Contains(model.Free(e), v) {
			return v
		}
	case *model.Call:
		if e.Func.View {
			return origin(lang, e.Args[0], lets)
		}
		if e.Func.Loop == model.WithinLoop {
			return originWithin(lang, e, lets)
		}
		switch e.Func.Prim {
		case prim.Instantiate, prim.Freshen, prim.Resolve, prim.Expose, prim.Generalise:
			return origin(lang, e.Args[0], lets)
		case prim.Unifies, prim.GeneraliseIf, prim.End:
			return origin(lang, e.Args[1], lets)
		}
	case *model.Delay:
		return origin(lang, e.Body, lets)
	}
	return nil
}

// resultOf returns what follows the lets that e starts with.
func resultOf(e model.Expr) model.Expr {
	for {
		let, isMatch := e.(*model.Match)
		if !isMatch || len(let.Branches) > 1 {
			return e
		}
		e = let.Branches[0].Body
	}
}

// originWithin is origin for the call that a within has become. The first clause has its computation.
func originWithin(lang *model.Language, call *model.Call, lets map[*model.Var]model.Expr) *model.Var {
	clause := call.Func.Clauses[0]
	inner := origin(lang, clause.Body, subjectsIn(clause.Body))
	i := slices.IndexFunc(clause.Patterns, func(pattern model.Expr) bool { return model.VarOf(pattern) == inner })
	if inner == nil || i < 0 {
		return nil
	}
	return cmp.Or(model.VarOf(call.Args[i]), origin(lang, call.Args[i], lets))
}

// isOperand reports whether v is in a constructor's operand. An extra operand or a
// function's parameter may be a result, whose place is wherever it was made.
func isOperand(lang *model.Language, v *model.Var) (found bool) {
	for _, h := range lang.Interps {
		for c, rule := range h.Rules {
			for _, clause := range rule.Clauses {
				for _, pattern := range clause.Patterns[:len(c.Operands)] {
					model.Walk(pattern, func(e model.Expr) bool {
						found = found || model.VarOf(e) == v
						return !found
					})
				}
			}
		}
	}
	return found
}

// wanted returns a branch's pattern with the equations of its guard put in, or
// nil if that would not show why the branch did not fit.
func wanted(b model.Branch) model.Expr {
	own := model.Vars(b.Pattern)
	with := map[*model.Var]model.Expr{}
	for _, v := range own {
		with[v] = model.Use(Wildcard)
	}
	for _, test := range conjuncts(b.Guard) {
		call, ok := test.(*model.Call)
		if !ok || call.Func != model.EqualFunc {
			return nil
		}
		// Of two of the pattern's own variables, the later is held to the earlier.
		v, other := model.VarOf(call.Args[1]), call.Args[0]
		if !slices.Contains(own, v) {
			v, other = model.VarOf(call.Args[0]), call.Args[1]
		}
		if !slices.Contains(own, v) || !IsTerm(other) {
			return nil
		}
		for _, used := range model.Vars(other) {
			if slices.Contains(own, used) {
				with[used] = model.Use(used)
			}
		}
		with[v] = other
	}
	return model.Replace(b.Pattern, with)
}

func conjuncts(guard model.Expr) []model.Expr {
	if call, ok := guard.(*model.Call); ok && call.Func == model.AndFunc {
		return append(conjuncts(call.Args[0]), conjuncts(call.Args[1])...)
	}
	if guard == nil {
		return nil
	}
	return []model.Expr{guard}
}

// IsTerm reports whether e is made of variables, literals and constructors alone.
func IsTerm(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Ref, *model.Lit:
		return true
	case *model.Build:
		return !slices.ContainsFunc(e.Args, func(arg model.Expr) bool { return !IsTerm(arg) })
	}
	return false
}

// Inspected returns the parameters that some equations look at, by a pattern or in a guard. Those
// are what a message shows if none fits.
func Inspected(clauses []*model.Clause) []int {
	var inspected []int
	for _, clause := range clauses {
		guarded := model.Vars(clause.Guard)
		for i, pattern := range clause.Patterns {
			if isTest(pattern) || slices.Contains(guarded, model.VarOf(pattern)) {
				inspected = append(inspected, i)
			}
		}
	}
	slices.Sort(inspected)
	return slices.Compact(inspected)
}
