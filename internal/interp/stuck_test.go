package interp_test

import (
	"testing"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

const failing = `import stlc, int, error
start Exp run E check none
Case : Int -> Exp
extern outside : Int
one : Int -> Exp
one 1 := True
E(Case 0) := E(True) : (False |> False)
E(Case 1) := one 2
E(Case 2) := let _ = ctx.find "x"; True
E(Case 3) := True[[True]/[@x, @y]]
E(Case 4) := error "no equation of Case fits"
E(Case 5) := Lit outside
E(Case 6) := E(Case 6)
T(Case _) := Int
`

func TestStuckIsToldFromOtherFailures(t *testing.T) {
	lang, err := language.LoadFile(&source.File{Name: "failing.meta", Text: failing}, language.Options{})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	for _, test := range []struct {
		program string
		reason  interp.Reason
		line    int
	}{
		{"Case 0", interp.NoBranch, 7},
		{"Case 1", interp.NoEquation, 6},
		{"Case 2", interp.FreeName, 9},
		{"Case 3", interp.WrongCount, 10},
		{"Case 7", interp.NoEquation, 7},
		{"x", interp.FreeName, 0},
		{program: "Case 4"},
		{program: "Case 5"},
		{program: "Case 6"},
		{program: "1 / 0"},
		{program: `raise[int] "x"`},
	} {
		var got interp.Stuck
		l := interp.New(lang, interp.Options{OnStuck: func(s interp.Stuck) { got = s }})
		p, err := lift.Compile(l, test.program, lift.TermCodec(term.Value{}), lift.Config[lift.Host]{Options: lift.Options{Steps: 100}})
		if err != nil {
			t.Fatal(err)
		}
		_, err = p.Run(t.Context(), nil)
		line := 0
		if got.Pos.File != nil {
			line, _ = got.Pos.LineColumn()
		}
		if err == nil || got.Reason != test.reason || line != test.line {
			t.Errorf("%s: got %q at line %d and the error %v; want %q at line %d", test.program, got.Reason, line, err, test.reason, test.line)
		}
	}
}
