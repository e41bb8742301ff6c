package term_test

import (
	"slices"
	"testing"

	"github.com/slift-lang/slift/lift/term"
)

// twoSorts builds the terms of a language in which Fun binds an expression and Poly a type.
type twoSorts struct{ exp, typ, fun, poly, typed, unit, base *term.Con }

func newTwoSorts() twoSorts {
	exp, typ := term.ProgramSort("Exp"), term.ProgramSort("Type")
	variable := func(name string, sort *term.Sort) *term.Con {
		return term.Declare(&term.Con{Name: name, Sort: sort, Variable: true, Operands: []term.Operand{{Sort: term.IdSort}}})
	}
	binder := func(name string, sort *term.Sort) *term.Con {
		operands := []term.Operand{{Sort: term.IdSort, Sorts: []*term.Sort{sort}}, {Sort: exp, Binders: []int{0}}}
		return term.Declare(&term.Con{Name: name, Sort: exp, Operands: operands})
	}
	return twoSorts{
		exp: variable("Var", exp), typ: variable("TVar", typ), fun: binder("Fun", exp), poly: binder("Poly", typ),
		typed: term.Declare(&term.Con{Name: "Typed", Sort: exp, Operands: []term.Operand{{Sort: exp}, {Sort: typ}}}),
		unit:  term.Declare(&term.Con{Name: "Unit", Sort: exp}),
		base:  term.Declare(&term.Con{Name: "Base", Sort: typ}),
	}
}

// both returns the term that uses x as an expression and a as a type.
func (l twoSorts) both(x, a string) term.Value { return l.typed.New(l.exp.OfText(x), l.typ.OfText(a)) }

func TestABinderBindsItsOwnSort(t *testing.T) {
	l := newTwoSorts()
	a, b := term.Text("a"), term.Text("b")
	free := term.FreeVariables(l.poly.New(a, l.both("a", "a")))
	if !slices.Equal(free, []term.Variable{{Con: l.exp, Name: "a"}}) {
		t.Errorf("free: %v", free)
	}
	names := term.FreeNames(l.both("a", "a"))
	if !slices.Equal(names, []string{"a"}) {
		t.Errorf("free names: %v", names)
	}
	if !term.Equal(l.poly.New(a, l.both("a", "a")), l.poly.New(b, l.both("a", "b"))) {
		t.Error("renaming a type changed a term")
	}
	if term.Equal(l.poly.New(a, l.both("a", "a")), l.poly.New(b, l.both("b", "b"))) {
		t.Error("a binder of types binds an expression")
	}
}

func TestSubstitutionPassesOtherSorts(t *testing.T) {
	l := newTwoSorts()
	a := term.Text("a")
	unit, base := l.unit.Constant(), l.base.Constant()
	for name, c := range map[string]struct {
		body   term.Value
		values []term.Value // each for a
		want   term.Value
	}{
		"closed":  {l.poly.New(a, l.both("a", "a")), []term.Value{unit}, l.poly.New(a, l.typed.New(unit, l.typ.OfText("a")))},
		"hidden":  {l.poly.New(a, l.both("a", "a")), []term.Value{base}, l.poly.New(a, l.both("a", "a"))},
		"open":    {l.fun.New(a, l.both("a", "a")), []term.Value{l.typ.OfText("b")}, l.fun.New(a, l.both("a", "b"))},
		"at once": {l.both("a", "a"), []term.Value{l.exp.OfText("b"), base, unit}, l.typed.New(unit, base)},
		"no capture": {
			l.fun.New(term.Text("b"), l.both("b", "a")), []term.Value{l.typ.OfText("b")}, l.fun.New(term.Text("b"), l.both("b", "b")),
		},
	} {
		for _, indexed := range []bool{false, true} {
			if indexed {
				term.Index(c.body)
			}
			got := term.Substitute(c.body, slices.Repeat([]string{"a"}, len(c.values)), c.values)
			if got.String() != c.want.String() {
				t.Errorf("%s: got %v, want %v", name, got, c.want)
			}
		}
	}
	got := term.Substitute(l.fun.New(term.Text("b"), l.both("a", "b")), []string{"a"}, []term.Value{l.exp.OfText("b")})
	if !term.Equal(got, l.fun.New(term.Text("c"), l.both("b", "b"))) {
		t.Errorf("avoiding a capture gave %v", got)
	}
}
