// Package loop turns the forms that go through a list into functions, and those functions back
// into forms. So no later stage knows a comprehension, and a rule still prints as it was written.
//
// Each generator becomes the function that one would write by hand. Its operands are the state of
// a fold, the list, and then the variables that it captures:
//
//	[E(e) | (x, e) <- bs, x != y]
//
//	f [] y               := []
//	f ((x, e) :: rest) y := x != y : (true |> E(e) :: f rest y, false |> f rest y)
//
// A Maker makes such functions, and Open reads a call of one.
package loop

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// WithinName is the operation of a Scope that runs a computation with a list of bindings.
const WithinName = "within"

// Within returns the signature of within on a Scope, as if that were an operation.
func Within(scope *model.Effect) *model.Func {
	result := &term.Sort{Kind: term.ParameterKind, Name: "a"}
	bindings := term.SortOf(term.ListKind, term.SortOf(term.TupleKind, term.IdSort, scope.Sort))
	return &model.Func{Decl: scope.Decl, Name: WithinName, Params: []*term.Sort{bindings, result}, Result: result}
}

// A Form is a comprehension, a fold or a within.
type Form struct {
	model.At
	Kind model.LoopKind
	// Sort is that of the whole form.
	Sort *term.Sort
	// Before holds lets that go around the form. Only Open gives any.
	Before []Qualifier
	// State is the variable of a fold, which is in scope after the first of Qualifiers, a Generator.
	State *model.Var
	// Start is the first state of a fold, or the bindings of a within.
	Start      model.Expr
	Qualifiers []Qualifier
	// Result is an element, the next state, or the computation of a within.
	Result model.Expr
	// Dropped is the sort of the Result of an EachLoop. Open leaves it out.
	Dropped *term.Sort
	// Scope is the effect of a within.
	Scope *model.Effect
}

// A Qualifier matches a pattern, whose variables are in scope in the rest of its Form.
type Qualifier struct {
	Kind             Kind
	Pattern, Subject model.Expr
	// Element is the sort of the pattern. Open leaves it out.
	Element *term.Sort
}

// A Kind tells what a Qualifier matches, and what happens if the pattern does not fit.
type Kind uint8

// The kinds of qualifier. A filter is a Test whose pattern is true.
const (
	Generator Kind = iota // each element of the subject; one that does not fit is left out
	Test                  // the subject; if that does not fit, the element at hand is left out
	Let                   // the subject, which must fit
)

// IsFilter reports whether q only asks whether its subject is true.
func (q Qualifier) IsFilter() bool {
	lit, isLit := q.Pattern.(*model.Lit)
	return q.Kind == Test && isLit && lit.Sort.Kind == term.BoolKind && lit.Value.Bool()
}

// Scopes returns an expression that binds and uses variables as f does. It is not to be run.
func (f *Form) Scopes() model.Expr {
	e := f.Result
	for i, q := range slices.Backward(f.Qualifiers) {
		if i == 0 && f.State != nil {
			e = model.Let(model.Use(f.State), unit(f.At), e)
		}
		e = model.Let(q.Pattern, q.Subject, e)
	}
	if f.Start != nil {
		e = tuple(f.At, f.Start, e)
	}
	for _, q := range slices.Backward(f.Before) {
		e = model.Let(q.Pattern, q.Subject, e)
	}
	return e
}

func tuple(at model.At, parts ...model.Expr) model.Expr {
	return &model.Build{At: at, Con: model.TupleCon(len(parts)), Args: parts}
}

func unit(at model.At) model.Expr { return tuple(at) }

func empty(at model.At) model.Expr { return &model.Build{At: at, Con: model.Nil} }

func cons(at model.At, first, rest model.Expr) model.Expr {
	return &model.Build{At: at, Con: model.Cons, Args: []model.Expr{first, rest}}
}

// irrefutable reports whether a pattern is made of variables and tuples alone.
func irrefutable(pattern model.Expr) bool {
	b, isBuild := pattern.(*model.Build)
	if !isBuild || b.Con.Sort.Kind != term.TupleKind {
		return model.VarOf(pattern) != nil
	}
	return !slices.ContainsFunc(b.Args, func(part model.Expr) bool { return !irrefutable(part) })
}
