package derive_test

import (
	"context"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// Each of these types an operand for a typeof, and has it in its right-hand side too. Checking
// it twice would take 2^40 steps.
func TestNestedComprehensionsAreCheckedOnce(t *testing.T) {
	const depth = 40
	lang := interp.New(load(t, "../testdata/run/mapping.tr"), interp.Options{})
	for _, word := range []string{"par", "curried"} {
		text := strings.Repeat(word+" x = ", depth) + "1" + strings.Repeat(" in x", depth)
		_, err := command.Compile(context.Background(), lang, &source.File{Text: text}, lift.Options{Steps: 200 * depth})
		if err != nil {
			t.Errorf("%s: %v", word, err)
		}
	}
}

func TestNamedTermsCannotMultiply(t *testing.T) {
	_, err := tryText("import pair\nA v0 => " + repeat(60, "let v%[1]d = Pair v%[2]d v%[2]d; ") + "v60\n")
	if err == nil || !strings.Contains(err.Error(), "more parts than the limit") {
		t.Errorf("the error is %v", err)
	}
}

func TestComputingWithEndlessSugar(t *testing.T) {
	_, err := tryText(`import stlc, int, unit
interp Size : Exp -> Int
Size(_)         := 1
Size(Seq a b)   := Size(a) + Size(b)
Size(If c a b)  := Size(c) + Size(a) + Size(b)
While c e => If c (Seq e (While c e)) Skip
Sized e   => Lit (Size(e))
`)
	if err == nil || !strings.Contains(err.Error(), "computes with Size, which must end") {
		t.Errorf("the error is %v", err)
	}
}
