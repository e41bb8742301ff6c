package meta_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/internal/forms"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
	"github.com/slift-lang/slift/meta"
)

func load(t testing.TB, text string) *model.Language {
	t.Helper()
	return files{"main.tr": text}.must(t, "main.tr")
}

func (f files) must(t testing.TB, name string) *model.Language {
	t.Helper()
	lang, err := f.load(name, meta.Options{Include: []string{"lib"}})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	return lang
}

func con(lang *model.Language, name string) *model.Con {
	return lang.Cons[slices.IndexFunc(lang.Cons, func(c *model.Con) bool { return c.Name == name })]
}

func equal[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

// show prints an expression with all its structure.
func show(e model.Expr) string {
	head := strings.TrimPrefix(fmt.Sprintf("%T", e), "*model.")
	switch e := e.(type) {
	case nil:
		return "nil"
	case *model.Ref:
		if e.Var.Fresh {
			return "@" + e.Var.Name
		}
		return e.Var.Name
	case *model.Lit:
		return e.Sort.Name
	case *model.Build:
		head = e.Con.Name
	case *model.Call:
		head = e.Func.Name
		if e.Func.IsBuiltin() && len(e.Args) > 0 && prim.IsBase(e.Func.Params[0]) {
			head += e.Func.Params[0].Name
		}
	case *model.Match:
		head = show(e.Subject) + " :"
		for _, b := range e.Branches {
			head += " " + show(b.Pattern)
			if b.Guard != nil {
				head += " | " + show(b.Guard)
			}
			head += " |> " + show(b.Body)
		}
		return "(" + head + ")"
	}
	if len(model.Children(e)) == 0 {
		return head
	}
	for _, child := range model.Children(e) {
		head += " " + show(child)
	}
	return "(" + head + ")"
}

// checkWhole checks what every later stage relies on: that no sort is left
// open, that operands are as many as are taken, and that variables are bound.
func checkWhole(t *testing.T, lang *model.Language) {
	var checkSort func(*term.Sort)
	checkSort = func(s *term.Sort) {
		if s.Kind == term.ParameterKind && (s.Name == "" || s.Name == "?") {
			t.Fatal("a sort is left open")
		}
		for _, a := range s.Args {
			checkSort(a)
		}
	}
	var clauses []*model.Clause
	types := map[*model.Clause][]model.Expr{} // What a case asks of its operands' types binds variables too.
	for _, c := range lang.Cons {
		checkSort(c.Sort)
		for _, o := range c.Operands {
			checkSort(o.Sort)
		}
		equal(t, c.Abbreviation, !c.Alias.IsZero())
		clauses = append(clauses, c.Translation...)
		if c.Overload != nil {
			for _, one := range c.Overload.Cases {
				types[one.Equation] = one.Types
			}
		}
	}
	for _, h := range lang.Interps {
		for c, rule := range h.Rules {
			equal(t, len(rule.Clauses[0].Patterns), len(c.Operands)+len(h.Params)-1)
			clauses = append(clauses, rule.Clauses...)
		}
	}
	for _, f := range lang.Funcs {
		clauses = append(clauses, f.Clauses...)
	}
	for _, clause := range clauses {
		bound := model.Vars(slices.Concat(clause.Patterns, types[clause])...)
		visit := func(e model.Expr) bool {
			switch e := e.(type) {
			case *model.Match:
				for _, b := range e.Branches {
					bound = append(bound, model.Vars(b.Pattern)...)
				}
			case *model.Delay:
				bound = append(bound, e.Param)
			case *model.Lit:
				checkSort(e.Sort)
			case *model.Build:
				equal(t, len(e.Args), len(e.Con.Operands))
			case *model.Ref:
				if checkSort(e.Var.Sort); !e.Var.Fresh && !slices.Contains(bound, e.Var) {
					t.Errorf("%v: %s is not bound", e.Pos, e.Var.Name)
				}
			}
			return true
		}
		model.Walk(clause.Guard, visit)
		model.Walk(clause.Body, visit)
	}
}

var translations = strings.ReplaceAll(`import int, pair, binding, record
Uses e => ~bind @y : int = e in @y~
Bind x t e1 e2 => ~(\x : t. e2) e1~
syntax Bind x t e1 e2 = "bind" x ":" t "=" e1 "in" e2
Self x => ~let x = 1 in x + free~
Number : Int -> Exp
Number i => ~-i~
Cond [] d => d
Cond ((c, e) :: rest) d => ~if c then e else cond rest default d~
syntax Cond [(c, e)] d = "cond" {c "->" e / ","}* "default" d
Even e => ~if e then true else odd e~
Odd e => Even e
syntax Odd e = "odd" e [91]
Same e => ~\@x : (typeof e). @x~
Typed : (Exp, inferred Type) -> Exp
Typed e t => e
Short e => Typed e
Mixed e => Pair ~e + 1~ e
`, "~", "`")

func TestTranslations(t *testing.T) {
	lang := load(t, translations)
	checkWhole(t, lang)
	for name, want := range map[string]string{
		"Uses":   "e:Exp => (Bind @y Int e (Var @y))",
		"Bind":   "x:Id t:Type e1:Exp e2:Exp => (App (Abs x t e2) e1)",
		"Self":   "x:Id => (Let x (Lit Int) (Plus (Var x) (Var Id)))",
		"Number": "i:Int => (Neg (Lit i))",
		"Cond":   "ps:[(Exp, Exp)] d:Exp => (If c e (Cond rest d))",
		"Even":   "e:Exp => (If e True (Odd e))",
		"Same":   "e:Exp => (Abs @x (Typeof e) (Var @x))",
		"Short":  "e:Exp => (Typed e (Typeof nil))",
		"Mixed":  "e:Exp => (Pair (Plus e (Lit Int)) e)",
	} {
		c, got := con(lang, name), ""
		for _, o := range c.Operands {
			got += o.Name + ":" + o.Sort.String() + " "
		}
		equal(t, got+"=> "+show(c.Translation[len(c.Translation)-1].Body), want)
	}
}

func TestBodies(t *testing.T) {
	const head = "import int, pair\nComplex => Prod Int Int\nTwice t => Prod t t\neffect oops : Error Int\n" +
		"f : (Type, Map Int Int, Float, [Int]) -> Bool\nf t m x is := "
	for body, want := range map[string]string{
		"-x * x < x - x - x":                "(<Float (*Float (-Float x) x) (-Float (-Float x x) x))",
		"1 :: is ++ [2] == is || false":     "(||Bool (== (:: Int (++ is (:: Int []))) is) Bool)",
		"{1 = 2 | m} == {}":                 "(== (insert Int Int m) empty)",
		"let Complex = t; t == Complex":     "(t : (Prod Int Int) |> (== t Complex))",
		"let Twice u = t; true":             "(t : (Prod t t) |> ((== t t) : Bool |> (t : u |> Bool)))",
		"oops.catch (true) (i |> i < 1)":    "(catch (Delay Bool) (Delay (<Int i Int)))",
		"let {1 = i} = m; true":             "(m : m |> ((lookup Int m) : (some i) |> ((== (remove Int m) empty) : Bool |> Bool)))",
		"m : ({1 = i | _} | i < 2 |> true)": "(m : m | ((lookup Int m) : (some i) |> (<Int i Int) _ |> Bool) |> ((lookup Int m) : (some i) |> Bool))",
	} {
		lang := load(t, head+body)
		checkWhole(t, lang)
		equal(t, show(lang.Funcs[len(lang.Funcs)-1].Clauses[0].Body), want)
	}
}

// The sort of a string may be told by any use of it in the clause.
func TestStringsAsNames(t *testing.T) {
	const head = "import stlc\nsame : (a, a) -> Bool\nsame a b := a == b\nf : (Id, [Id], String, Exp) -> Bool\nf x xs s e := "
	for body, want := range map[string]string{
		`let ys = "a" :: xs; count ys == 1`:                "Id",
		`let y = "a"; y == x`:                              "Id",
		`"a" == x && "b" == s`:                             "Id String",
		`same "a" x`:                                       "Id",
		`let (y, z) = ("a", "b"); Var y == e && z < s`:     "Id String",
		`let o = some "a"; o == some x`:                    "Id",
		`let m = {"a" = "b"}; lookup x m == some s`:        "Id String",
		`let y = (true : (true |> "a", false |> x)); true`: "Id",
		`let ys = ["a", "b"] ++ xs; true`:                  "Id Id",
		`let ys = ["a"]; e[[e]/ys] == e[e/"b"]`:            "Id Id",
		`let y = "a"; let z = "b"; y == z && [z] == xs`:    "Id Id",
		`let y = "a"; let z = "b" ++ "c"; true`:            "String String String",
	} {
		lang := load(t, head+body)
		checkWhole(t, lang)
		var sorts []string
		model.Walk(lang.Funcs[len(lang.Funcs)-1].Clauses[0].Body, func(e model.Expr) bool {
			lit, ok := e.(*model.Lit)
			if ok && lit.Value.Kind() == term.StringKind {
				sorts = append(sorts, lit.Sort.Name)
			}
			return true
		})
		if strings.Join(sorts, " ") != want {
			t.Errorf("%s: the strings are of the sorts %v, want %s", body, sorts, want)
		}
	}
}

func TestBinders(t *testing.T) {
	lang := load(t, `import stlc
sort S
Param : (Id, Type) -> S
binds Param x t : x
Many : ([(Id, Exp)], S, Exp) -> S
binds Many bs p e : bs in later bs, p bs in e
`)
	equal(t, con(lang, "Param").Exports, []int{0})
	equal(t, con(lang, "Many").Operands[0].Sequential, true)
	equal(t, con(lang, "Many").Operands[2].Binders, []int{1, 0})
}

// reprint reads a program and prints it, or returns "error".
func reprint(lang *model.Language, text string) string {
	v, err := lang.Grammar.Parse(&source.File{Text: text}, lang.Start)
	if err != nil {
		return "error"
	}
	return lang.Grammar.Format(v)
}

func TestComponents(t *testing.T) {
	folder := files{
		"lib/base.tr": "import int\nNot e => `if e then false else true`\nSame e => `not not e`\nsyntax Not e = \"not\" e [45]",
		"main.tr": `import base (Plus as Add, sort Exp as Term, E as Eval)
keep True, Add, Lit, Not
override syntax Not e = "!" ~ e [95]
override Not e => e
override searchCtx x := Bool
interp Size : Term -> Int
Size(_) := 1
Size(Add a b) := Size(a) + Size(b)
interp Eval after Size
start Term run Eval check none
comment "#"
comment "(*" "*)"
`}
	lang := folder.must(t, "main.tr")
	checkWhole(t, lang)
	equal(t, []string{lang.Start.Name, lang.Run.Name, lang.Run.After[0].Name}, []string{"Term", "Eval", "Size"})
	equal(t, lang.Check == nil, true)
	equal(t, show(con(lang, "Not").Translation[0].Body), "e")
	equal(t, show(con(lang, "Same").Translation[0].Body), "(Not (Not e))")
	equal(t, show(lang.Funcs[0].Clauses[0].Body), "Bool")
	equal(t, len(lang.Interp("Size").Rules[con(lang, "If")].Clauses[0].Patterns), 3)
	equal(t, lang.Interp("Size").Rules[con(lang, "Not")] == nil, true)
	equal(t, reprint(lang, "! true (* a *) + 1 # b"), "!true + 1")
	equal(t, reprint(lang, "1 * 2"), "error")

	con(lang, "Times").Hidden = false
	equal(t, forms.BuildGrammar(lang), nil)
	equal(t, reprint(lang, "1 * 2 # b"), "1 * 2")
}

func TestRequirements(t *testing.T) {
	folder := archives(t)["testdata/components.txt"]
	alone, composed := folder.must(t, "alone.meta"), folder.must(t, "composed.meta")
	equal(t, len(alone.Unmet), 5)
	equal(t, alone.Start == nil, true)
	equal(t, len(composed.Unmet), 0)
	equal(t, composed.Start.Name, "Step")
	equal(t, con(composed, "When").Operands[0].Sort == con(composed, "Always").Sort, true)
}

func TestNamesAreUnique(t *testing.T) {
	folder := archives(t)["testdata/imports.txt"]
	reused := folder.must(t, "reused.tr")
	equal(t, []bool{con(reused, "If'").Hidden, con(reused, "If").Hidden}, []bool{true, false})
	pair := folder.must(t, "pair.tr")
	equal(t, []string{pair.Modules[1].Name, pair.Main().Name}, []string{"pair2", "pair"})
}

func TestFilesAsSaved(t *testing.T) {
	lang := load(t, "\uFEFF// The module.\r\nimport\u00A0stlc\r\n\r\n// Says no.\r\n// Always.\r\n"+
		"Ne\u0301e e \u21D2\r\n\tIf e False True  \r\nTwice \u00E9 => `N\u00E9e (Ne\u0301e e\u0301)`")
	equal(t, show(con(lang, "Twice").Translation[0].Body), "(N\u00E9e (N\u00E9e \u00E9))")
	equal(t, lang.Main().Doc, "The module.")
	equal(t, con(lang, "N\u00E9e").Doc, "Says no.\nAlways.")
}

func TestIndex(t *testing.T) {
	lang, err := files{"a.tr": "import stlc\nNot e => If e False True"}.load("a.tr", meta.Options{})
	if err != nil {
		t.Fatal(err)
	}
	declared := map[string]string{}
	for _, use := range lang.Uses {
		if use.Pos.File == lang.Main().File {
			declared[use.Name] = use.Declared.String()
		}
	}
	equal(t, declared["e"], "a.tr:2:5")
	equal(t, declared["If"], con(lang, "If").Pos.String())
}

// chain returns a language of n rules, each quoting the next, whose signatures must be inferred.
func chain(n int) string {
	var text strings.Builder
	text.WriteString("import int\n")
	for i := range n {
		fmt.Fprintf(&text, "R%d t e => `r%d [t] (e + 1)`\nsyntax R%[1]d t e = \"r%[1]d\" \"[\" t \"]\" e [91]\n", i, i+1)
	}
	fmt.Fprintf(&text, "R%d t e => Abs @x t e\nsyntax R%[1]d t e = \"r%[1]d\" \"[\" t \"]\" e [91]\n", n)
	return text.String()
}

func TestCostIsLinear(t *testing.T) {
	cost := func(n int) float64 {
		text := chain(n)
		return testing.AllocsPerRun(1, func() { load(t, text) })
	}
	if small, large := cost(100), cost(1000); large > 11*small {
		t.Errorf("ten times the rules take %.0f allocations, against %.0f", large, small)
	}
}

func BenchmarkLoad(b *testing.B) {
	for _, n := range []int{200, 2000} {
		text := chain(n)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				load(b, text)
			}
		})
	}
}
