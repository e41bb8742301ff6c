package analysis_test

import (
	"testing"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/lift/term"
)

func TestOpenSorts(t *testing.T) {
	lang := load(t, lambda+`
sort Stmt
sort Block
sort Colour
sort Box
Body : [Stmt] -> Block
Do   : Exp -> Stmt
Grey : Int -> Colour
Ref  : Cell Exp -> Box`)
	open := analysis.Open(lang.Language)
	var names []string
	for _, s := range lang.Sorts {
		if open(s.Sort) {
			names = append(names, s.Sort.Name)
		}
	}
	check(t, "the open sorts", sorted(names), "Block Exp Stmt")
	check(t, "a list of terms is open", open(term.SortOf(term.ListKind, lang.Start)), true)
	check(t, "a cell is open", open(term.SortOf(term.CellKind, lang.Start)), false)
	check(t, "a name is open", open(term.IdSort), false)
}

func TestSlots(t *testing.T) {
	for _, c := range []struct {
		name, module, interp string
		want                 bool
	}{
		{"evaluation", "import stlc", "E", true},
		{"typing, which has a rule for variables", "import stlc", "T", false},
		{"a language without names", "sort Exp\ninterp E : Exp -> Exp\nNil : Exp\nE(Nil) := Nil", "E", false},
		{"a sort that holds terms", lambda + "sort S\ninterp R : S -> Exp\nDo : Exp -> S\nR(Do e) := E(e)", "R", true},
		{"a sort that holds none", lambda + "sort S\ninterp R : S -> Int\nDo : Int -> S\nR(Do i) := i", "R", false},
	} {
		lang := load(t, c.module)
		check(t, c.name, analysis.Slots(lang.Language, analysis.Open(lang.Language), lang.Interp(c.interp)), c.want)
	}
}

func TestBinders(t *testing.T) {
	lang := load(t, lambda+"Fun : ([Id], Exp) -> Exp\nbinds Fun xs e : xs in e\nE(Fun xs e) := Fun xs e")
	check(t, "Abs binds", analysis.Binds(lang.con("Abs")), true)
	check(t, "App binds", analysis.Binds(lang.con("App")), false)
	check(t, "Abs has simple binders", analysis.SimpleBinders(lang.con("Abs").Con), true)
	check(t, "Fun has simple binders", analysis.SimpleBinders(lang.con("Fun").Con), false)
}
