package unifying_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/internal/tools/inspect"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

func load(t *testing.T, text string) *lift.Language {
	t.Helper()
	lang, err := language.LoadFile(&source.File{Name: "host.meta", Text: text}, language.Options{})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	return interp.New(lang, interp.Options{})
}

// typeOf returns the type of a program, or its first error.
func typeOf(t *testing.T, l *lift.Language, program string, limits lift.Options) (string, error) {
	p, err := command.Compile(t.Context(), l, &source.File{Name: "p", Text: program}, limits)
	if err != nil {
		return source.All(err)[0].Error(), err
	}
	return l.FormatBrief(p.Type(), 100), nil
}

// repeated returns a format once for each number from 1 to n, which it is given with the one before.
func repeated(n int, format string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&text, format, i, i-1)
	}
	return text.String()
}

// Effort counts as steps, so a check that walks each type again and again passes this limit.
func TestCheckingIsLinear(t *testing.T) {
	const n = 4000
	l := load(t, "import ml-core")
	for name, program := range map[string]string{
		"lets":                 "let f0 = fun x -> x in " + repeated(n, "let f%d = fun x -> f%d x in ") + "f4000",
		"a type that grows":    "let x0 = 1 in " + repeated(n, "let x%d = (x%d, 1) in ") + "fst x4000",
		"over a parameter":     "fun x0 -> " + repeated(n, "let x%d = (x%d, 1) in ") + "fst x4000",
		"shared parts":         "fun x0 -> " + repeated(n, "let x%d = (x%[2]d, x%[2]d) in ") + "if true then x4000 else x4000",
		"two with those":       "fun x0 -> fun y0 -> " + repeated(n/2, "let x%d = (x%[2]d, x%[2]d) in let y%[1]d = (y%[2]d, y%[2]d) in ") + "if true then x2000 else y2000",
		"a chain of variables": "fun x0 -> " + repeated(n, "fun x%[1]d -> let y = if true then x%[1]d else x%[2]d in ") + "x0 + 1",
		"many arguments":       "(" + repeated(n, "fun x%[1]d -> ") + "1)" + strings.Repeat(" 1", n),
		"an unknown function":  "fun f -> f" + strings.Repeat(" 1", n),
		"nested calls":         "let f = fun x -> x :: [] in " + strings.Repeat("f (", n) + "[]" + strings.Repeat(")", n),
	} {
		t.Run(name, func(t *testing.T) {
			got, err := typeOf(t, l, program, lift.Options{Steps: 40 * n})
			if err != nil {
				t.Error(got)
			}
		})
	}
}

func TestExponentialTypesMeetALimit(t *testing.T) {
	l := load(t, "import ml-core")
	program := "let f0 = fun x -> (x, x) in " + repeated(60, "let f%d = fun x -> f%[2]d (f%[2]d x) in ") + "1"
	for want, limits := range map[error]lift.Options{
		lift.ErrStepLimit:   {Steps: 10_000},
		lift.ErrMemoryLimit: {Steps: lift.Unlimited, Memory: 1 << 20},
	} {
		got, err := typeOf(t, l, program, limits)
		if !errors.Is(err, want) {
			t.Errorf("got %s, want %v", got, want)
		}
	}
}

// operations has a construct for each thing that ml itself does not do with a Unifier.
const operations = `
import ml-core, record

effect choice : Choice
effect oops   : Error Int

Either  : Exp -> Exp
Tried   : Exp -> Exp
Looks   : Exp -> Exp
Same    : (Exp, Exp) -> Exp
Shown   : (Exp, Exp) -> Exp
Explain : Exp -> Exp
Raises  : Exp -> Exp
Scheme  : Exp -> Exp
Size    : Exp -> Exp

T(Either e) := let t = T(e); choice.or (types.unify (Arrow Int Int) t; choice.fail) (t)
T(Tried e)  := let t = T(e); if types.unifies (Prod Int Int) t then Unit else t
T(Looks e)  := T(e) : (List Int |> Int, List _ |> Bool, _ |> Unit)
T(Same a b) := if T(a) == T(b) then Int else Unit
T(Shown a b) := let s = T(a); let t = T(b); error (show s ++ " and " ++ show t)
T(Explain e) := let _ = types.unify Int (T(e)) else (t |> "no number: " ++ show t); Int
T(Raises e) := oops.catch (types.generalise (oops.raise 1)) (_ |> T(e))
T(Scheme e) := types.unify Int (types.generalise (T(e))); Int
T(Size e)   := error (show (size (T(e))))

size : Type -> Int
size (Arrow a b) := size a + size b
size _           := 1

E(Either e)  := E(e)
E(Tried e)   := E(e)
E(Looks e)   := E(e)
E(Same a b)  := E(a)
E(Shown a b) := E(a)
E(Explain e) := E(e)
E(Raises e)  := E(e)
E(Scheme e)  := E(e)
E(Size e)    := E(e)
`

func TestOperations(t *testing.T) {
	l := load(t, operations)
	for _, test := range []struct{ what, program, want string }{
		{"backtracking undoes a solution", "Either (fun x -> x)", "'a -> 'a"},
		{"a failed attempt changes nothing", "fun x -> Tried (x, true)", "'a -> 'a * bool"},
		{"one that succeeds stays", "fun x -> Tried (x, 1)", "int -> unit"},
		{"a pattern sees a solution", "Looks ((fun x -> x :: []) 1)", "int"},
		{"no constructor fits a variable", "(Looks [], fun x -> Looks x)", "bool * ('a -> unit)"},
		{"== sees solutions", "fun x -> (Same x x, (Same x 1, Same (1, 1) ((fun y -> (y, y)) 1)))", "'a -> int * (unit * int)"},
		{"so do the clauses of a function", "Size ((fun f -> f) (fun x -> fun y -> 1))", "p:1:1: 3"},
		{"a rule that does not infer checks what is known", "((fun r -> r) {a = 1}).a", "int"},
		{"types are unified through lists", "fun x -> if true then {a = x} else {a = 1}", "int -> {a : int}"},
		{"a message names each variable once", "fun x -> fun y -> Shown (y, x) x", "p:1:19: 'a * 'b and 'b"},
		{"a mismatch shows the types as they were", "fun x -> if true then (x, 1) else (true, true)", "p:1:35: type mismatch: found bool * bool, wanted 'a * int"},
		{"a cycle", "fun x -> x :: x", "p:1:15: type mismatch: found 'a, wanted list 'a; a type cannot hold itself"},
		{"a cycle through a solved variable", "fun x -> let y = ref (x, 1) in x := y", "p:1:37: type mismatch: found ref (ref 'a * int), wanted 'a; a type cannot hold itself"},
		{"a message of the rule's own", "Explain []", "p:1:9: no number: list 'a"},
		{"a raise leaves no generalisation open", "fun y -> Raises (let f = fun x -> (x, y) in (f 1, f true))", "'a -> int * 'a * (bool * 'a)"},
		{"a scheme is no type", "Scheme []", "p:1:1: a rule uses a generalised type that it has not instantiated"},
		{"a variable of the context stays one", "fun y -> let f = fun x -> if true then x else y in (f 1, y)", "int -> int * int"},
	} {
		got, _ := typeOf(t, l, test.program, lift.Options{})
		if got != test.want {
			t.Errorf("%s: %s gives %s, want %s", test.what, test.program, got, test.want)
		}
	}
}

func TestSortMustBeDeclared(t *testing.T) {
	_, err := language.LoadFile(&source.File{Name: "host.meta", Text: "effect types : Unifier Int"}, language.Options{})
	if err == nil || !strings.Contains(err.Error(), "stand for terms of a declared sort") {
		t.Errorf("got %v", err)
	}
}

// The type of x is solved only after x has been typed.
func TestAnEditorSeesSolvedTypes(t *testing.T) {
	lang, err := language.LoadFile(&source.File{Name: "host.meta", Text: "import ml-core"}, language.Options{})
	if err != nil {
		t.Fatal(err)
	}
	const program = "fun x -> (x, fst x + 1)"
	p, err := inspect.Check(t.Context(), lang, inputs.Given{}, &source.File{Text: program}, lift.Options{})
	if err != nil {
		t.Fatal(err)
	}
	at := strings.Index(program, "x,")
	part, _ := p.PartAt(at, at+1)
	if part.Type != "int * 'a" {
		t.Errorf("x has the type %s", part.Type)
	}
}

func TestRulesThatCannotBeTyped(t *testing.T) {
	const rules = "import ml-core\nBad e => `if e then 1 else e :: []`\nLoop e => `fun @x -> @x @x e`"
	_, err := language.LoadFile(&source.File{Name: "sugar.tr", Text: rules}, language.Options{})
	for _, want := range []string{
		"no operands could make Bad well typed: its right-hand side has list _ where int is wanted",
		"no operands could make Loop well typed: its right-hand side needs a type that holds itself",
	} {
		if !strings.Contains(source.Report(err), want) {
			t.Errorf("got %s, want %s", source.Report(err), want)
		}
	}
}
