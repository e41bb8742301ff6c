package verify

import (
	"context"
	"errors"
	"flag"
	"io/fs"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
)

func TestMain(m *testing.M) {
	// The interpreter makes much garbage and keeps little.
	debug.SetGCPercent(800)
	m.Run()
}

func load(t *testing.T, text string) *model.Language {
	t.Helper()
	file, err := source.Decode("test.tr", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	lang, err := language.LoadFile(file, language.Options{})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	return lang
}

func report(t *testing.T, lang *model.Language, options Options) *Report {
	t.Helper()
	r, err := Run(t.Context(), lang, options)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

var everyLanguage = flag.Bool("every", false, "verify each language of the repository")

func TestEveryLanguageOfTheRepository(t *testing.T) {
	if !*everyLanguage {
		t.Skip("it runs with -every, as in .ci/run")
	}
	found := 0
	visit := func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() && (entry.Name() == "refused" || strings.HasSuffix(entry.Name(), "sound")) {
			return fs.SkipDir
		}
		// One language is there to differ from its desugaring, as check warns.
		extension := filepath.Ext(path)
		if entry.Name() != "differences.tr" && (extension == ".tr" || extension == ".meta") {
			found++
			t.Run(strings.TrimPrefix(filepath.ToSlash(path), "../../../"), func(t *testing.T) {
				t.Parallel()
				lang, err := language.Load(path, language.Options{})
				if err != nil {
					t.Fatal(source.Report(err))
				}
				r, err := Run(t.Context(), lang, Options{Seed: 1, Count: 30, Examples: Examples(path)})
				switch {
				case language.Runnable(lang) != nil || errors.Is(err, ErrNoPrograms):
					t.Skip("the module has no programs")
				case err != nil:
					t.Fatal(err)
				// A part of a language may accept no program on its own.
				case r.Counterexample != nil || !r.Passed() && filepath.Ext(path) == ".tr":
					t.Error(r)
				}
			})
		}
		return nil
	}
	for _, dir := range []string{"host", "ext", "examples", "bench", "testdata/derive", "testdata/run", "internal/tools/verify/testdata"} {
		if err := filepath.WalkDir(filepath.Join("../../..", dir), visit); err != nil {
			t.Error(err)
		}
	}
	if found < 30 {
		t.Errorf("found only %d modules", found)
	}
}

func TestProgramsCoverTheLanguage(t *testing.T) {
	for name, count := range map[string]int{"library.tr": 600, "blocks.tr": 300} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			lang, err := language.Load(filepath.Join("testdata", name), language.Options{})
			if err != nil {
				t.Fatal(err)
			}
			r := report(t, lang, Options{Seed: 1, Count: count, Soundness: Untested})
			refused, missed := r.Outcomes[Refused], len(r.Unreached())+len(r.Unevaluated())
			if r.Programs != count || r.Unreadable > 0 || refused < count/20 || refused > count/5 ||
				r.Outcomes[Finished] < count/2 || missed > 1+len(r.Constructs)/20 {
				t.Error(r)
			}
		})
	}
}

func TestASeedDecidesThePrograms(t *testing.T) {
	t.Parallel()
	const text = "import stlc, int, list, io\nTwice e => `e + e`\n"
	coverage := func(seed uint64) []Coverage {
		return report(t, load(t, text), Options{Seed: seed, Count: 40}).Constructs
	}
	if first := coverage(1); !slices.Equal(first, coverage(1)) || slices.Equal(first, coverage(2)) {
		t.Error("one seed must give the same programs, and another others")
	}
}

const tiny = `sort Exp
interp E : Exp -> Int
One : Exp
E(One) := 1
`

func TestReportTellsWhatWasMissed(t *testing.T) {
	t.Parallel()
	lang := load(t, tiny+`interp T : Exp -> ()
Never : Exp
Spin  : Exp
Dead  : Part -> Exp
Idle  : Part
sort Part
interp P : Part -> Int
E(Never)  := 0
E(Spin)   := E(Spin)
E(Dead p) := E(One) : (0 |> P(p), i |> i)
P(Idle)   := 2
T(One)    := ()
T(Spin)   := ()
T(Dead p) := ()
T(Never)  := error "never"
`)
	const want = `test: derived rules and desugaring agree on 4 programs (seed 3)
  well typed                 3 (75%)
  ran to a value             2 (50%)
  failed at run time         0 (0%)
  hit a limit, not compared  1 (25%)
  constructs reached         4 of 5
  never reached              Never
  never evaluated            Idle
  ended early                no new program was found
`
	if got := report(t, lang, Options{Seed: 3, Soundness: Untested}).String(); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestExamplesLeadWhereChanceDoesNot(t *testing.T) {
	t.Parallel()
	// The one program that checks is too unlikely to be guessed.
	lang := load(t, "sort Exp\ninterp E : Exp -> Int\ninterp T : Exp -> ()\nKey : Int -> Exp\n"+
		"E(Key i) := i\nT(Key i) := i / 1000 : (777 |> ())\n")
	if r := report(t, lang, Options{Count: 5}); r.Passed() || !strings.Contains(r.String(), "no program was found") {
		t.Error(r)
	}
	if r := report(t, lang, Options{Count: 5, Examples: []Example{{Text: "Key"}, {Text: "Key 777500"}}}); !r.Passed() {
		t.Error(r)
	}
}

func TestLanguageWithoutPrograms(t *testing.T) {
	if _, err := Run(t.Context(), load(t, tiny+"hide One\n"), Options{}); !errors.Is(err, ErrNoPrograms) {
		t.Errorf("got %v", err)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := Run(ctx, load(t, "import stlc\n"), Options{Progress: func(done int) {
		if done == 5 {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
