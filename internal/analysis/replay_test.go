package analysis_test

import (
	"fmt"
	"testing"

	"github.com/slift-lang/slift/internal/analysis"
)

func TestWhichTermsAreValues(t *testing.T) {
	const each = "\neach : [Exp] -> [Exp]\neach [] := []\neach (e :: es) := "
	for _, c := range []struct{ name, operands, rule, want string }{
		{"a constant", "Int", "E(C i) := C i", "[false]"},
		{"a strict pair", "(Exp, Exp)", "E(C a b) := let v = E(a); let w = E(b); C v w", "[true true]"},
		{"a lazy tail", "(Exp, Exp)", "E(C a b) := C (E(a)) b", "[true false]"},
		{"swapped operands", "(Exp, Exp)", "E(C a b) := C (E(b)) (E(a))", "no value"},
		{"a changed number", "Int", "E(C i) := C (i + 1)", "no value"},
		{"a match that may fail", "Exp", "E(C e) := let Lit i = E(e); C (Lit i)", "no value"},
		{"an effect", "Int", "E(C i) := let _ = ticks.put i; C i\neffect ticks : State Int = 0", "no value"},
		{"a recursive rule", "[Exp]", "E(C []) := C []\nE(C (e :: es)) := let v = E(e); let C vs = E(C es); C (v :: vs)", "[true]"},
		{"a missing case", "[Exp]", "E(C []) := C []", "no value"},
		{"a rule that loops", "Exp", "E(C e) := E(C e)", "no value"},
		{"a map by a function", "[Exp]", "E(C es) := C (each es)" + each + "E(e) :: each es", "[true]"},
		{"a function that drops", "[Exp]", "E(C es) := C (each es)" + each + "each es", "no value"},
	} {
		t.Run(c.name, func(t *testing.T) {
			lang := load(t, lambda+"C : "+c.operands+" -> Exp\n"+c.rule)
			operands, isValue := analysis.Values(lang.Language).Flow(lang.Interp("E")).Evaluated(lang.con("C"))
			got := "no value"
			if isValue {
				got = fmt.Sprint(operands)
			}
			check(t, "the operands that must be evaluated", got, c.want)
		})
	}
}
