package render_test

import (
	"io/fs"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/lift/source"
)

func load(t *testing.T, text string) *model.Language {
	t.Helper()
	lang, err := language.LoadFile(&source.File{Name: "test.meta", Text: text}, language.Options{})
	if err != nil {
		t.Fatalf("%sin\n%s", source.Report(err), text)
	}
	return lang
}

func TestExpr(t *testing.T) {
	for _, text := range []string{
		"i - (1 - 2) * -3",
		"-(i + 1) - -i",
		"count (1 :: 2 :: is) + count ([i, 2] ++ is)",
		"let (a, _) = (i, ()); a",
		"(let a = i; a) + 1",
		"i < 1 && not (i == 0 || true) : (true |> 1, _ |> truncate (-2.0 * 1e+100))",
		"some i : (some j | j > 0 |> length \"\\n\\\"\", none |> 0)",
		"let Lit j = E(e[Lit (-1)/@x][[e]/[@y]]); j",
		"exception.catch (exception.raise \"no\") (s |> length s)",
		"toId \"a\" == @x : (true |> 1, false |> 0)",
	} {
		lang := load(t, "import error\nf : (Int, [Int], Exp) -> Int\nf i is e := "+text+"\n")
		if got := render.Expr(lang.Funcs[len(lang.Funcs)-1].Clauses[0].Body); got != text {
			t.Errorf("got %s, want %s", got, text)
		}
	}
}

func TestStandaloneReadsBack(t *testing.T) {
	for name, text := range map[string]string{
		"library": "import fix, pair, list, ref, io, error, choice, sum, record, float\n",
		"settings": `sort S
interp Go : S -> Int
interp Fine : S -> ()
interp Go after Fine
start S run Go check none
comment none
extern rate : ((Int, Int)) -> Int
extern effect today : Reader (Option Int)
effect seen : lasting State (Map String [Int]) = {"a" = [1]}
A : S
Go(A) := seen.get : ({"a" = [i] | _} |> rate (i, i), _ |> 0)
Fine(A) := ()
`,
		"requirements": `require sort Exp
require interp E : Exp -> Exp
require If : (Exp, Exp, Exp) -> Exp
Same e => If e e e
`,
	} {
		t.Run(name, func(t *testing.T) {
			first := render.Standalone(load(t, text))
			if diff := cmp.Diff(first, render.Standalone(load(t, first))); diff != "" {
				t.Errorf("(-first +second):\n%s", diff)
			}
		})
	}
}

func TestStandaloneSettlesClashes(t *testing.T) {
	// Each module means its own Size and its own count.
	files := map[string]string{"inner.meta": `import int
hide Size, Unused
Size : Exp
E(Size) := Lit (count [1, 2])
T(Size) := Int
Unused => Size
Boxed : Exp
E(Boxed) := E(Size)
T(Boxed) := Int
`}
	main := "import inner\ncount : Int\ncount := 7\nSize : Exp\nE(Size) := Lit count\nT(Size) := Int\n"
	lang, err := language.LoadFile(&source.File{Name: "main.meta", Text: main}, language.Options{ReadFile: func(path string) ([]byte, error) {
		if text, ok := files[path]; ok {
			return []byte(text), nil
		}
		return nil, fs.ErrNotExist
	}})
	if err != nil {
		t.Fatal(err)
	}
	text := render.Standalone(lang)
	load(t, text)
	for _, want := range []string{"E(Boxed) := E(Size')\n", "hide Size'\n", "E(Size) := Lit count2\n"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in\n%s", want, text)
		}
	}
	if strings.Contains(text, "Unused") {
		t.Error("a hidden constructor that nothing needs was kept")
	}
}
