package verify

import (
	"flag"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
)

var (
	seeds  = flag.Int("seeds", 0, "print how many programs each planted fault takes, over so many seeds")
	faults = flag.String("faults", "testdata/unsound/*.meta", "the languages for -seeds")
)

func loadFile(t *testing.T, path string) *model.Language {
	t.Helper()
	lang, err := language.Load(path, language.Options{})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	return lang
}

func glob(t *testing.T, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no file matches %s: %v", pattern, err)
	}
	return paths
}

// Each fault is planted in a language that TestSoundLanguagesPass passes. The seeds are
// those that find it soonest, to keep the test short.
func TestUnsoundLanguagesAreCaught(t *testing.T) {
	for _, test := range []struct {
		name string
		seed uint64
		// The shrunk program has this in it, and at most so many words.
		holds string
		words int
	}{
		{"argument-as-result", 3, "\\", 16},
		{"assignment-premise", 2, ":=", 16},
		{"case-branches", 5, "case", 18},
		{"missing-rule", 2, "match", 16},
		{"shadowed-name", 2, "\\", 22},
		{"covariant-argument", 2, "top", 18},
		{"covariant-reference", 1, "ref top", 20},
		{"type-capture", 2, "poly", 30},
		{"generalised-parameter", 4, "let", 16},
		{"polymorphic-reference", 4, "ref", 22},
		{"more/leaked-declaration", 1, "var", 14},
		{"more/record-width", 1, "{}", 12},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			r := report(t, loadFile(t, "testdata/unsound/"+test.name+".meta"), Options{Seed: test.seed})
			c := r.Counterexample
			if c == nil || c.Breach == nil || !strings.Contains(c.Program, test.holds) || len(strings.Fields(c.Program)) > test.words {
				t.Error(r)
			}
		})
	}
}

func TestSoundLanguagesPass(t *testing.T) {
	for _, path := range glob(t, "testdata/sound/*.meta") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			r := report(t, loadFile(t, path), Options{Seed: 1, Count: 55})
			if !r.Passed() || !r.Sound || r.Probes < 150 {
				t.Error(r)
			}
		})
	}
}

// These take too long to catch in every run of the tests, and are kept for -faults.
func TestMoreUnsoundLanguagesLoad(t *testing.T) {
	for _, path := range glob(t, "testdata/unsound/more/*.meta") {
		if loadFile(t, path).Check == nil {
			t.Errorf("%s has no check", path)
		}
	}
}

// TestProgramsNeeded prints the figures of the table in docs/verify.md.
func TestProgramsNeeded(t *testing.T) {
	if *seeds == 0 {
		t.Skip("needs -seeds")
	}
	for _, path := range glob(t, *faults) {
		lang := loadFile(t, path)
		var counts []int // by seed; 0 if it missed the fault
		longest := ""
		for seed := range *seeds {
			r := report(t, lang, Options{Seed: uint64(seed + 1)})
			if r.Counterexample == nil {
				counts = append(counts, 0)
				continue
			}
			counts = append(counts, r.Programs)
			if len(r.Counterexample.Program) > len(longest) {
				longest = r.Counterexample.Program
			}
		}
		fmt.Printf("%-28s %v; the longest counterexample is %s\n", filepath.Base(path), counts, longest)
	}
}

const (
	twice = "import stlc, int\nTwice : Exp -> Exp\nE(Twice e) := let Lit i = E(e); Lit (i + i)\nT(Twice e) := let _ = T(e); Int\n"
	zero  = "import stlc, int\nZero : Exp\nE(Zero) := False\nT(Zero) := Int\n"
)

func TestBreachIsPrinted(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		twice + "keep True, Bool, Int, Lit, Plus\n": `test: a well-typed program gets stuck
  program  Twice true
  type     int
  run      failed at 1:7: unexpected value: found true, wanted an integer
  cause    no branch fits at test.tr:3
`,
		zero: `test: a value does not have its program's type
  program   Zero
  type      int
  value     false
  its type  bool
`,
	} {
		r := report(t, load(t, text), Options{Seed: 1})
		got := strings.Replace(r.String(), fmt.Sprintf(" (seed 1, program %d)", r.Programs), "", 1)
		if got != want || r.Passed() {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

// dynamic has values of two kinds, and gets stuck if it adds the wrong one.
const dynamic = `sort Exp
sort Type
interp E : Exp -> Exp
effect names : Scope ()
Num : Int -> Exp
Yes : Exp
Add : (Exp, Exp) -> Exp
Var : Id -> Exp
Let : (Id, Exp, Exp) -> Exp
variable Var
binds Let x a b : x in b
E(Num i)     := Num i
E(Yes)       := Yes
E(Add a b)   := let Num i = E(a); let Num j = E(b); Num (i + j)
E(Let x a b) := let v = E(a); E(b[v/x])
`

const unityped = dynamic + "interp T : Exp -> Type\nAny : Type\nT(_) := Any\n"

func TestOnlyATypeSystemIsHeldToSoundness(t *testing.T) {
	for name, text := range map[string]string{
		"one type": unityped,
		"scopes": dynamic + `interp T : Exp -> ()
T(_)         := ()
T(Var x)     := names.find x
T(Add a b)   := let _ = T(a); T(b)
T(Let x a b) := let _ = T(a); let _ = names.push x (); let _ = T(b); names.pop
`,
		"costs": dynamic + `interp T : Exp -> Type
Cost : Int -> Type
T(_)       := Cost 1
T(Add a b) := let Cost i = T(a); let Cost j = T(b); i + j < 9 : (true |> Cost (i + j + 1))
`,
		"constancy": dynamic + `interp T : Exp -> Type
Constant : Type
Varying  : Type
T(_)         := Constant
T(Var x)     := Varying
T(Add a b)   := T(a) : (Constant |> T(b), t |> t)
T(Let x a b) := let _ = T(a); T(b)
`,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := report(t, load(t, text), Options{Seed: 1, Count: 50})
			if !r.Passed() || !strings.Contains(r.String(), "the check is no type system") {
				t.Error(r)
			}
		})
	}
}

// The one premise that is left refuses only a few of the programs that get stuck.
func TestASmallLanguageWithAFaultStillHasTypes(t *testing.T) {
	t.Parallel()
	r := report(t, load(t, `import stlc, int
keep True, Bool, If, Int, Lit, Plus
override T(Plus a b) := let _ = T(a); let _ = T(b); Int
`), Options{Seed: 1, Count: 50})
	if r.Counterexample == nil {
		t.Error(r)
	}
}

func TestSoundnessCanBeChosen(t *testing.T) {
	t.Parallel()
	forced := report(t, load(t, unityped), Options{Seed: 1, Count: 50, Soundness: Tested})
	if forced.Counterexample == nil {
		t.Error(forced)
	}
	spared := report(t, load(t, twice), Options{Seed: 1, Count: 50, Soundness: Untested})
	if !spared.Passed() || spared.Probes > 0 {
		t.Error(spared)
	}
}

// In each of these languages some value has another type than its program, or some
// run fails, and nothing is wrong.
func TestNoFalseAlarm(t *testing.T) {
	for name, text := range map[string]string{
		"deliberate failures": `import stlc, int, error, choice
Quit : Exp
Ask  : Exp
extern answer : Int
E(Quit) := error "unexpected value: found true, wanted an integer"
E(Ask)  := Lit answer
T(Quit) := Int
T(Ask)  := Int
`,
		"an abstract type": `import stlc, int
Length : Type
Metres : Exp -> Exp
Number : Exp -> Exp
E(Metres e) := E(e)
E(Number e) := E(e)
T(Metres e) := let Int = T(e); Length
T(Number e) := let Length = T(e); Int
`,
		"subtypes with no annotation": `import stlc, int
keep True, Bool, If, Int, Lit, Minus
Nat : Type
override T(Lit i)     := i < 0 : (true |> Int, false |> Nat)
override T(Minus a b) := let _ = number (T(a)); number (T(b))
number : Type -> Type
number Nat := Int
number Int := Int
`,
		"a null that only a join admits": `import stlc, int, pair
keep stlc, Int, Lit, pair
Null : Exp
None : Type
E(Null) := Null
T(Null) := None
override T(If a b c) := let Bool = T(a); (T(b), T(c)) : ((t, u) | t == u |> t, (None, Prod t u) |> Prod t u)
override E(Fst e) := E(e) : (Pair v _ |> v, Null |> error "null")
override E(Snd e) := E(e) : (Pair _ v |> v, Null |> error "null")
`,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := report(t, load(t, text), Options{Seed: 1, Count: 80})
			if !r.Passed() || !r.Sound {
				t.Error(r)
			}
		})
	}
}
