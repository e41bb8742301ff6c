package binding_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/meta"
	"github.com/slift-lang/slift/translate"
)

// host has two sorts of variable, each with a binder of which the rules tell.
const host = `sort Exp
sort Type
interp E : Exp -> Exp

Var  : Id -> Exp
Abs  : (Id, Type, Exp) -> Exp
App  : (Exp, Exp) -> Exp
TVar : Id -> Type
All  : (Id, Type) -> Type
variable Var
variable TVar
binds Abs x t e : x in e
binds All a t   : a in t

E(App e1 e2) := let Abs x _ e = E(e1); E(e[e2/x])
E(e)         := e
`

// bind is a binder whose rule a test supplies.
const bind = "Bind : (Id, Type, Exp) -> Exp\nbinds Bind x t e : x in e\n"

const params = `sort Param
Param : (Id, Type) -> Param
Fun   : ([Param], [Exp], Exp) -> Exp
Poly  : ([Param], [Type], Exp) -> Exp
binds Param x t   : x
binds Fun ps _ e  : ps in e
binds Poly ps _ e : ps in e
namesOf : [Param] -> [Id]
namesOf []                := []
namesOf (Param x _ :: ps) := x :: namesOf ps
E(Fun ps es e)  := e[es/namesOf ps]
E(Poly ps ts e) := e[ts/namesOf ps]
`

func TestInfer(t *testing.T) {
	for _, c := range []struct{ name, module, want string }{
		{"the host", "", "Abs.0=[Exp] All.0=[Type]"},
		{"nothing tells", bind, "Bind.0=[Exp Type]"},
		{"substitution", bind + "E(Bind x t e) := e[t/x]", "Bind.0=[Type]"},
		{"both on purpose", bind + "E(Bind x t e) := e[t/x][e/x]", "Bind.0=[Exp Type]"},
		{"a variable is built", bind + "E(Bind x t e) := Abs @y (TVar x) e", "Bind.0=[Type]"},
		{"handed to a binder", bind + "E(Bind x t e) := Abs @y (All x t) e", "Bind.0=[Type]"},
		{"handed from a binder", bind + "again : Exp -> Exp\nagain (Abs x t e) := Bind x t e\nE(Bind x t e) := again e", "Abs.0=[Exp] Bind.0=[Exp]"},
		{"declared", "Bind : (Id, Type, Exp) -> Exp\nbinds Bind x t e : x : Type, x in e", "Bind.0=[Type]"},
		{"a generic function", bind + `second : ((a, b)) -> b
second (_, b) := b
Two : (Id, Id, Type, Exp) -> Exp
binds Two a x t e : a x in e
E(Two a x t e) := e[second (e, t)/second (x, a)][e/second (a, x)]`, "Two.0=[Type] Two.1=[Exp]"},
		{"lists of pairs", `Lets : ([(Id, Type)], Exp) -> Exp
binds Lets bs e : bs in e
E(Lets bs e) := e[seconds bs/reverse (firsts bs)]`, "Lets.0=[Type]"},
		{"one kind of parameter for both", params, "Param.0=[Exp Type] Fun.0=[Exp] Poly.0=[Type]"},
		{"sugar through a parameter", params + "One a x t u e => Poly [Param a t] [t] (Fun [Param x u] [] e)", "One.0=[Type] One.1=[Exp]"},
		{"kept in data", bind + `Held : (Id, Exp) -> Exp
Use : (Exp, Type) -> Exp
E(Bind x t e) := Held x e
E(Use e t) := let Held x b = E(e); b[t/x]`, "Bind.0=[Type]"},
		{"kept in a state", bind + `effect held : State [Id] = []
Use : (Exp, Type) -> Exp
E(Bind x t e) := let _ = held.put [x]; e
E(Use e t) := let [x] = held.get; e[t/x]`, "Bind.0=[Type]"},
		{"a scope", bind + `effect kinds : Scope ()
interp K : Type -> ()
K(TVar a) := kinds.find a
K(All a t) := ()
E(Bind x t e) := let _ = kinds.push x (); let _ = K(t); let _ = kinds.pop; e`, "Bind.0=[Type]"},
		{"one scope for both", bind + `effect all : Scope ()
interp K : Type -> ()
K(TVar a) := all.find a
K(All a t) := ()
E(Var x) := let _ = all.find x; Var x
E(Bind x t e) := let _ = all.push x (); let _ = K(t); let _ = all.pop; e`, "Bind.0=[Exp Type]"},
		{"an environment", bind + `interp V : (Exp, Map Id Exp) -> Option Exp
V(Var x, env) := lookup x env
V(Bind x t e, env) := V(e, insert x e env)
V(_, env) := none`, "Bind.0=[Exp]"},
		{"a list that is searched", bind + `has : (Id, [Id]) -> Bool
has _ [] := false
has x (y :: ys) := x == y || has x ys
E(Bind x t e) := t : (TVar a | has a [x] |> e)`, "Bind.0=[Type]"},
		{"recursive sugar",
			"Funs [] e => e\nFuns (x :: xs) e => Abs x (All @a (TVar @a)) (Funs xs e)", "Funs.0=[Exp]"},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := infer(t, host+c.module)
			for _, want := range strings.SplitAfter(c.want, "]") {
				if !strings.Contains(got, want) {
					t.Errorf("got%s, want %s", got, want)
				}
			}
		})
	}
}

// The variable is declared, so the one binder that there is must be meant to bind it.
func TestAVariableThatNothingBinds(t *testing.T) {
	module := strings.Replace(host, "binds All a t   : a in t\n", "", 1)
	got := infer(t, module)
	if got != " Abs.0=[Exp Type]" {
		t.Errorf("got%s", got)
	}
}

func infer(t *testing.T, module string) string {
	t.Helper()
	loaded, err := meta.LoadFile(&source.File{Name: "sample.meta", Text: module + "\n"}, meta.Options{})
	if err != nil {
		t.Fatal(err)
	}
	prepared, err := translate.Prepare(loaded)
	if err != nil {
		t.Fatal(err)
	}
	return describe(handle.Tree(prepared))
}

func describe(lang *model.Language) string {
	text := ""
	for _, c := range lang.Cons {
		for i := range c.Operands {
			if c.GivesNames(i) {
				text += fmt.Sprintf(" %s.%d=%v", c.Name, i, lang.BoundSorts(c, i))
			}
		}
	}
	return text
}
