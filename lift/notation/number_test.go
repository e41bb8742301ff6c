package notation_test

import (
	"testing"

	"github.com/slift-lang/slift/lift/source"
)

const numeric = stringy + `
Real Exp = Float
Neg Exp = '-' ~ Exp @none 80
Minus Exp = Exp '-' Exp @left 60
Xor Exp = Exp 'xor' Exp @left 40
Unsigned Exp = Int ~ 'u'
`

func TestNumbers(t *testing.T) {
	withLiterals(numeric).check(t, []reading{
		{"0x2a + 0XfF + 0x_1_e", "(Plus (Plus 42 255) 30)", "42 + 255 + 30"},
		{"0b101 + 0o17 + 017", "(Plus (Plus 5 15) 17)", ""},
		{"1_000 + 1_0.2_5 + 1e0_2", "(Plus (Plus 1000 (Real 10.25f)) (Real 100f))", ""},
		{"0x1e+2 - 0x1Fu", "(Minus (Plus 30 2) (Unsigned 31))", ""},
		{"-0x10", "(Neg 16)", ""},
		{"-0x8000000000000000", "-9223372036854775808", ""},
		{"0xor 1", "(Xor 0 1)", ""},
		{"f 0b 0or 1_a", "(App (App (App (App (App (App f 0) b) 0) or) 1) _a)", ""},
		{"f 0x 0xs 0x2g 1_ 1__0", "(App (App (App (App (App (App (App (App (App (App f 0) x) 0) xs) 0) x2g) 1) _) 1) __0)", ""},
		{"0x8000000000000000", "p:1:1: the integer 0x8000000000000000 is out of range", ""},
		{"1 - 9223372036854775808", "p:1:5: the integer 9223372036854775808 is out of range", ""},
		{"1_0e999", "p:1:1: the number 1_0e999 is out of range", ""},
	})
	withLiterals("Real Exp = Float").check(t, []reading{{"-0x10", "(Real -16f)", "-16.0"}})
}

// With no application, a number and a name that touch have no other reading.
func TestMalformedNumbers(t *testing.T) {
	withLiterals("Var Exp = Id\nLit Exp = Int\nReal Exp = Float\nPlus Exp = Exp '+' Exp @left 60").check(t, []reading{
		{"0x", "p:1:1: the number 0x is malformed: 0x must be followed by hexadecimal digits", ""},
		{"0xZ", "p:1:1: the number 0xZ is malformed: `Z` is no hexadecimal digit", ""},
		{"1 + 0x2g", "p:1:5: the number 0x2g is malformed: `g` is no", ""},
		{"0b12", "p:1:1: the number 0b12 is malformed: `2` is no binary digit", ""},
		{"1__0", "p:1:1: the number 1__0 is malformed: an underscore stands only between two digits", ""},
		{"1_ + 2", "p:1:1: the number 1_ is malformed", ""},
		{"1_.5", "p:1:1: the number 1_.5 is malformed", ""},
	})
}

func TestNumbersThatALanguageSplits(t *testing.T) {
	withLiterals(numeric+"Amount Exp = '$' Int Id @none 95\nTake Exp = 'take' Int Exp").check(t, []reading{
		{"$ 0x2a + 0x2a", "(Plus (Amount 0 x2a) 42)", ""},
		{"$ 1_000", "(Amount 1 _000)", ""},
		{"$ 0xbar", "(Amount 0 xbar)", ""},
		{"$ 1_000kg + $ 0xff kg", "(Plus (Amount 1000 kg) (Amount 255 kg))", ""},
		{"take 1_000 (f x)", "(Take 1000 (App f x))", ""},
		{"take 0x1 - 2", "(Take 0 (Minus x1 2))", ""},
	})
	withLiterals("Var Exp = Id\nLit Exp = Int\nTimes Exp = Exp ~ Exp @left 70").check(t, []reading{
		{"0x1", "(Times 0 x1)", "0x1"},
		{"0xa y", "(Times (Times 0 xa) y)", "0xa y"},
		{"1_ y", "(Times (Times 1 _) y)", ""},
	})
	withLiterals(ticks(stringy+`Size Exp = Int ~ String´x Int`+"\n"+`Hex Exp = String´0x[a-f]+`)).check(t, []reading{
		{"0x10 + 1_0", "(Plus (Size 0 x 10) 10)", ""},
		{"0xff", "(Hex 0xff)", ""},
	})
	withLiterals(words).check(t, []reading{
		{"0x2a 1_000 -1_0 0x 1_ 12", "(Words [(Call 0x2a) (Call 1_000) (Call -1_0) (Call 0x) (Call 1_) (Push 12)])", ""},
		{"99999999999999999999", "p:1:1: the integer 99999999999999999999 is out of range", ""},
	})
	for names, want := range map[string]string{`[\w-]+`: "(Call [0x2a 1_0 -0x1])", `[a-z]\w*`: "(Call [42 10 -1])"} {
		l := declare(lisp)
		l.spec.Names = names
		l.rebuild().check(t, []reading{{"(0x2a 1_0 -0x1)", want, ""}})
	}
}

func TestLongerReadingBeatsAFlaw(t *testing.T) {
	l := withLiterals(ticks(numeric + `Big Exp = String´[0-9]+n|1e999d`))
	l.check(t, []reading{
		{"99999999999999999999n + 1e999d", "(Plus (Big 99999999999999999999n) (Big 1e999d))", ""},
		{"99999999999999999999 n", "p:1:1: the integer 99999999999999999999 is out of range", ""},
		{"99999999999999999999u", "p:1:1: the integer 99999999999999999999 is out of range", ""},
	})
	_, err := l.parse(`0xffffffffffffffff + "\q" + (1e999)`)
	if len(source.All(err)) != 3 {
		t.Errorf("got %v, want three faults", source.All(err))
	}
}
