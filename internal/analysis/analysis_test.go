package analysis_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/meta"
)

// lambda is an untyped host, to which a test adds constructs that need one rule each.
const lambda = `sort Exp
interp E : Exp -> Exp

Lit : Int -> Exp
Var : Id -> Exp
Abs : (Id, Exp) -> Exp
App : (Exp, Exp) -> Exp

variable Var
binds Abs x e : x in e

E(Lit i)     := Lit i
E(Abs x e)   := Abs x e
E(App e1 e2) := let Abs x e = E(e1); let v = E(e2); E(e[v/x])
`

// A language is a resolved module, whose parts a test finds by their names.
type language struct {
	*model.Language
	t *testing.T
}

// load resolves a module. It derives nothing, so no analysis has run yet.
func load(t *testing.T, module string) language {
	t.Helper()
	loaded, err := meta.LoadFile(&source.File{Name: "sample.meta", Text: module + "\n"}, meta.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return language{handle.Tree(loaded), t}
}

func (l language) con(name string) *model.Con {
	l.t.Helper()
	i := slices.IndexFunc(l.Cons, func(c *model.Con) bool { return c.Name == name })
	if i < 0 {
		l.t.Fatalf("no constructor %s", name)
	}
	return l.Cons[i]
}

func (l language) function(name string) *model.Func {
	l.t.Helper()
	i := slices.IndexFunc(l.Funcs, func(f *model.Func) bool { return f.Name == name })
	if i < 0 {
		l.t.Fatalf("no function %s", name)
	}
	return l.Funcs[i]
}

// body returns that of the first clause of a rule.
func (l language) body(interp, con string) model.Expr {
	l.t.Helper()
	return l.Interp(interp).Rules[l.con(con)].Clauses[0].Body
}

// sorted joins some words in alphabetical order.
func sorted(words []string) string {
	slices.Sort(words)
	return strings.Join(words, " ")
}

func check[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}
