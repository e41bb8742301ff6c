package recheck_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

func load(t *testing.T, name string) *lift.Language {
	t.Helper()
	lang, err := language.Load("testdata/"+name+".meta", language.Options{})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	return interp.New(lang, interp.Options{})
}

func check(l *lift.Language, program string, options lift.Options) error {
	_, err := lift.Compile(l, program, lift.TermCodec(term.Value{}), lift.Config[lift.Host]{Options: options})
	return err
}

// blamed returns the text that each fault is at.
func blamed(err error) []string {
	var texts []string
	for _, e := range source.All(err) {
		texts = append(texts, e.Pos.File.Text[e.Pos.Offset:e.End])
	}
	return texts
}

func TestFaultsInEachWayOfChecking(t *testing.T) {
	type slip struct {
		program string
		want    []string
	}
	for name, slips := range map[string][]slip{
		"passed": {
			{`let x = 1 + true in (x + "a"; x + 1; 2 + "b")`, []string{"true", `"b"`}},
			{`let y = 1 in nope + (y + "a") + other`, []string{"nope", `"a"`, "other"}},
			{`nope; nope; nope`, []string{"nope"}},
			{`(fun (a : int, b : text) a)(true, 2)`, []string{"true", "2"}},
			{`let f = fun (a : int, b : text) a in f("b"); f(1 + true)`, []string{"f", "f", "true"}},
			{`let y = 1 in nope(y + true, other)`, []string{"nope", "true", "other"}},
			{`[true, 1, 2]`, []string{"1"}},
			{`[1, true, "a"]`, []string{"true", `"a"`}},
			{`[nope, 1, true + 2]`, []string{"nope", "true"}},
		},
		"tabled": {
			{`a = true; b = 1 + true; c = a + 1; b + z`, []string{"true", "a", "z"}},
			{`a = nope; b = true; a + b`, []string{"nope", "b"}},
			// Whether c is defined depends on the type of nope.
			{`when nope then c; c + true`, []string{"nope", "true"}},
		},
		"stated": {
			{`true + "a"`, []string{"true", `"a"`}},
			{`x := nope; x := 1; x := true; y := 1; y := "a"; y + z`, []string{"nope", `"a"`, "z"}},
			{`x := 1; x := true; x := "a"; x + 1`, []string{"true", `"a"`}},
			{`let x = 1 in let x = true in (x + 1; x := true; y := 1; y := "a")`, []string{"x", `"a"`}},
			{`1 + true; (nope else 1) + "a"; other`, []string{"true", `"a"`, "other"}},
			{`x := nope; (x else "a") + 1`, []string{"nope"}},
		},
		"unified": {
			{`true + "a"`, []string{"true", `"a"`}},
			{`let f = fun x. x + 1 in (f true; f 1; f "a")`, []string{"true", `"a"`}},
			{`let f = fun x. x in (f nope; f 1; f true; 1 + "a")`, []string{"nope", `"a"`}},
		},
		"bound": {
			{`(1 + true, inline it = false in with 2 do it + 1)`, []string{"true"}},
			{`(nope, inline x = 1 + true in (x, x))`, []string{"nope", "true"}},
			{`(nope, (Asked + 1, (if Asked then 1 else 2, 1 + true)))`, []string{"nope", "true"}},
		},
	} {
		l := load(t, name)
		for _, s := range slips {
			err := check(l, s.program, lift.Options{})
			if !slices.Equal(blamed(err), s.want) {
				t.Errorf("%s: want faults at %q, got\n%s", name, s.want, source.Report(err))
			}
		}
	}
}

func TestOutputIsNotRepeated(t *testing.T) {
	var out strings.Builder
	err := check(load(t, "stated"), `say; nope; say; other`, lift.Options{Output: &out})
	if out.String() != "said" || len(source.All(err)) != 2 {
		t.Errorf("printed %q, and reported\n%s", &out, source.Report(err))
	}
}

func TestFaultsAreBoundedInNumber(t *testing.T) {
	l := load(t, "stated")
	for _, n := range []int{20, 21, 5000} {
		faults := source.All(check(l, strings.Repeat("1 + true; ", n)+"1", lift.Options{}))
		saysMore := len(faults[len(faults)-1].Notes()) > 0
		if len(faults) != 20 || saysMore != (n > 20) {
			t.Errorf("of %d faults, %d are reported; it says that there are more: %t", n, len(faults), saysMore)
		}
	}
}

// Steps are counted, so a recheck that comes to the last fault within a linear limit is linear.
func TestWorkIsLinear(t *testing.T) {
	const n = 4000
	var lets strings.Builder
	for i := range n {
		fmt.Fprintf(&lets, "let x%d = nope in ", i)
	}
	for name, c := range map[string]struct{ language, program string }{
		"overloads to the right": {"passed", strings.Repeat("nope + (", n/4) + "1 + true" + strings.Repeat(")", n/4)},
		"overloads to the left":  {"passed", "nope" + strings.Repeat(" + 1", n) + " + (1 + true)"},
		"statements":             {"stated", strings.Repeat("x := nope; ", n) + "1 + true"},
		"scopes":                 {"unified", "nope; " + lets.String() + "1 + true"},
	} {
		err := check(load(t, c.language), c.program, lift.Options{Steps: 8 * int64(len(c.program))})
		if !slices.Equal(blamed(err), []string{"nope", "true"}) {
			t.Errorf("%s: %v", name, source.All(err))
		}
	}
}

func TestALimitOnlyCutsTheSearchShort(t *testing.T) {
	// Each inline doubles the work.
	program := "(nope, (1 + true, inline x = 1 in " + strings.Repeat("inline x = x + x in ", 60) + "(x, other)))"
	err := check(load(t, "bound"), program, lift.Options{Steps: 50_000})
	if !slices.Equal(blamed(err), []string{"nope", "true"}) || !errors.Is(err, lift.ErrCheck) || errors.Is(err, lift.ErrStepLimit) {
		t.Error(source.Report(err))
	}
}
