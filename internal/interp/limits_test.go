package interp_test

import (
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

func TestACallThatWaitsTakesLittleMemory(t *testing.T) {
	lang, err := language.LoadFile(&source.File{Name: "deep.tr", Text: "import stlc, int, fix\n"}, language.Options{})
	if err != nil {
		t.Fatal(err)
	}
	const calls = 100_000
	text := fmt.Sprintf(`let rec f : int -> int = \n : int. if n == 0 then 0 else 1 + f (n - 1) in f %d`, calls)
	var out strings.Builder
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	err = command.Run(t.Context(), interp.New(lang, interp.Options{}), &source.File{Text: text}, nil, &out)
	runtime.ReadMemStats(&after)
	if err != nil || out.String() != fmt.Sprintln(calls, ": int") {
		t.Fatalf("got %q, %v", out.String(), err)
	}
	perCall := (after.TotalAlloc - before.TotalAlloc) / calls
	if perCall > 1000 {
		t.Errorf("each call allocated %d bytes", perCall)
	}
}

func TestACommandBoundsChecking(t *testing.T) {
	lang := loadSugared(t, `Doubled : Exp -> Exp
Growing : Exp
E(Doubled e) := E(e)
E(Growing)   := True
T(Doubled e) := let _ = T(e); T(e)
T(Growing)   := let _ = grown "a" 60; Bool
grown : (String, Int) -> String
grown s 0 := s
grown s n := grown (s ++ s) (n - 1)
`)
	l := interp.New(lang, interp.Options{})
	for text, want := range map[string]error{
		strings.Repeat("Doubled (", 60) + "1" + strings.Repeat(")", 60): lift.ErrStepLimit,
		"Growing": lift.ErrMemoryLimit,
	} {
		_, err := command.Compile(t.Context(), l, &source.File{Text: text}, command.Limits)
		if !errors.Is(err, want) {
			t.Errorf("%.20s: got %v, want %v", text, err, want)
		}
	}
}

func TestTheLimitsOfCheckingAreNotThoseOfARun(t *testing.T) {
	l := interp.New(loadSugared(t, "Spin : Exp\nT(Spin) := Int\nE(Spin) := spin 100\nspin : Int -> Exp\nspin 0 := Lit 0\nspin n := spin (n - 1)\n"), interp.Options{})
	p, err := lift.Compile(l, "Spin", lift.TermCodec(lift.Term{}), lift.Config[lift.Host]{Checking: lift.Options{Steps: 10}})
	if err == nil {
		_, err = p.Run(t.Context(), nil)
	}
	if err != nil {
		t.Error(err)
	}
}

func TestAnExponentialTranslationIsRefused(t *testing.T) {
	lang := loadSugared(t, `Fork : ([Int], Exp) -> Exp
Fork [] e        => e
Fork (_ :: is) e => If False (Fork is (Neg e)) (Fork is (Neg (Neg e)))
T(Fork _ e) := T(e)
`)
	got := runDesugared(lang, "1 + Fork [1"+strings.Repeat(", 1", 40)+"] 1")
	if !strings.HasPrefix(got, "<expr>:1:5: the translation is larger than the limit") {
		t.Errorf("got %q", got)
	}
}
