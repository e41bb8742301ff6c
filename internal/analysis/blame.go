package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/lift/term"
)

// A Fault describes a match that no branch fits.
type Fault struct {
	// Blamed is the variable whose term is at fault, or nil for the whole construct.
	Blamed *meta.Var
	// Typing says that the subject is a type.
	Typing bool
	// Wanted holds what would have fitted, for each branch that can show it.
	Wanted []Wanted
}

// Wanted is a term over the variables in scope at a match, with Wildcard for any part.
type Wanted struct {
	Term meta.Expr
	// Pattern, if set, binds more variables of Term. If it does not fit the
	// subject, they are wildcards.
	Pattern meta.Expr
}

// Wildcard is the variable that stands for any term in Fault.Wanted.
var Wildcard = &meta.Var{Name: "_"}

// Blame explains the failure of m, which stands in the clause with the given body.
func Blame(lang *meta.Language, body meta.Expr, m *meta.Match) Fault {
	lets := map[*meta.Var]meta.Expr{}
	meta.Walk(body, func(e meta.Expr) bool {
		if let, ok := e.(*meta.Match); ok {
			for _, b := range let.Branches {
				for _, v := range meta.Vars(b.Pattern) {
					lets[v] = let.Subject
				}
			}
		}
		return true
	})
	fault := Fault{Blamed: origin(lang, m.Subject, lets)}
	fault.Typing = lang.Check != nil && lang.Check.Result.Equal(SortOf(m.Subject))
	for _, b := range m.Branches {
		w := Wanted{Term: wanted(b)}
		if w.Term == nil && !fault.Typing {
			// A guard may take in anything, so the other branches would mislead.
			fault.Wanted = nil
			break
		}
		if w.Term == nil || slices.ContainsFunc(fault.Wanted, func(other Wanted) bool { return meta.Same(other.Term, w.Term) }) {
			continue
		}
		if slices.ContainsFunc(meta.Vars(b.Pattern), func(v *meta.Var) bool { return slices.Contains(meta.Vars(w.Term), v) }) {
			w.Pattern = b.Pattern
		}
		fault.Wanted = append(fault.Wanted, w)
	}
	return fault
}

// origin returns the operand that e is, or that an interpretation made e from.
func origin(lang *meta.Language, e meta.Expr, lets map[*meta.Var]meta.Expr) *meta.Var {
	switch e := e.(type) {
	case *meta.Ref:
		if subject, ok := lets[e.Var]; ok {
			return origin(lang, subject, lets)
		}
		if e.Var.Sort != nil && e.Var.Sort.Kind == term.ProgramKind && isOperand(lang, e.Var) {
			return e.Var
		}
	case *meta.Apply:
		// A part of an operand has a place of its own.
		if v := meta.VarOf(e.Args[0]); v != nil {
			return v
		}
		return origin(lang, e.Args[0], lets)
	case *meta.Subst:
		return origin(lang, e.Body, lets)
	}
	return nil
}

// isOperand reports whether v is in a constructor's operand. An extra operand or a
// function's parameter may be a result, whose place is wherever it was made.
func isOperand(lang *meta.Language, v *meta.Var) (found bool) {
	for _, h := range lang.Interps {
		for c, rule := range h.Rules {
			for _, clause := range rule.Clauses {
				for _, pattern := range clause.Patterns[:len(c.Operands)] {
					meta.Walk(pattern, func(e meta.Expr) bool { found = found || meta.VarOf(e) == v; return !found })
				}
			}
		}
	}
	return found
}

// wanted returns a branch's pattern with the equations of its guard put in, or
// nil if that would not show why the branch did not fit.
func wanted(b meta.Branch) meta.Expr {
	own := meta.Vars(b.Pattern)
	with := map[*meta.Var]meta.Expr{}
	for _, v := range own {
		with[v] = meta.Use(Wildcard)
	}
	for _, test := range conjuncts(b.Guard) {
		call, ok := test.(*meta.Call)
		if !ok || call.Func != meta.EqualFunc {
			return nil
		}
		// Of two of the pattern's own variables, the later is held to the earlier.
		v, other := meta.VarOf(call.Args[1]), call.Args[0]
		if !slices.Contains(own, v) {
			v, other = meta.VarOf(call.Args[0]), call.Args[1]
		}
		if !slices.Contains(own, v) || !IsTerm(other) {
			return nil
		}
		for _, used := range meta.Vars(other) {
			if slices.Contains(own, used) {
				with[used] = meta.Use(used)
			}
		}
		with[v] = other
	}
	return meta.Replace(b.Pattern, with)
}

func conjuncts(guard meta.Expr) []meta.Expr {
	if call, ok := guard.(*meta.Call); ok && call.Func == meta.AndFunc {
		return append(conjuncts(call.Args[0]), conjuncts(call.Args[1])...)
	}
	if guard == nil {
		return nil
	}
	return []meta.Expr{guard}
}

// IsTerm reports whether e is made of variables, literals and constructors alone.
func IsTerm(e meta.Expr) bool {
	switch e := e.(type) {
	case *meta.Ref, *meta.Lit:
		return true
	case *meta.Build:
		return !slices.ContainsFunc(e.Args, func(arg meta.Expr) bool { return !IsTerm(arg) })
	}
	return false
}
