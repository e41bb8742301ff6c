package notation_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// Each case is a text, its tree, and how it prints if that differs from the text.
var readings = []struct {
	language string
	cases    [][3]string
}{
	{library, [][3]string{
		{"1 + 2 * 3 - 4", "(Minus (Plus 1 (Times 2 3)) 4)"},
		{"(1 + 2) * ((3))", "(Times (Plus 1 2) 3)", "(1 + 2) * 3"},
		{"a :: b :: nil[list int]", "(Cons a (Cons b (Nil (List Int))))"},
		{"f x y", "(App (App f x) y)"},
		{"f -1", "(Minus f 1)", "f - 1"},
		{"f (-1)", "(App f (Neg 1))"},
		{"1 - -2", "(Minus 1 (Neg 2))"},
		{"--1", "(Neg (Neg 1))", "- -1"},
		{"!!r", "(Deref (Deref r))"},
		{"-7 / 2", "(Div (Neg 7) 2)"},
		{"-9223372036854775808", "-9223372036854775808"},
		{"1.5 +. -2e-9", "(FloatPlus (FloatLit 1.5f) (FloatLit -0.000000002f))"},
		{"- 1.0", "(Neg (FloatLit 1f))"},
		{"-(1.0.a)", "(Neg (Select (FloatLit 1f) a))", "- 1.0.a"},
		{"1 + if a then b else c + 2", "(Plus 1 (If a b (Plus c 2)))"},
		{"1 + (if a then b else c) + 2", "(Plus (Plus 1 (If a b c)) 2)"},
		{"1 + if a then b else c; d", "(Seq (Plus 1 (If a b c)) d)"},
		{"f fst p x", "(App (App f (Fst p)) x)"},
		{"λx : int -> int. x", "(Abs x (Arrow Int Int) x)", `\x : int -> int. x`},
		{`\x : (int → int) -> int * int. x.l`, "(Abs x (Arrow (Arrow Int Int) (Prod Int Int)) (Select x l))", `\x : (int -> int) -> int * int. x.l`},
		{"let rec f : int = f in let g = () in (f, g)", "(LetRec f Int f (Let g Skip (Pair f g)))"},
		{"half-adder a b c", "(App (HalfAdder a b) c)"},
		{"half-adders", "(Minus half adders)", "half - adders"},
		{"half-adder (-1) (f x)", "(HalfAdder (Neg 1) (App f x))"},
		{"a or' android or' b'", "(Either (Either a android) b')"},
		{"not a and not b", "(And (Not a) (Not b))"},
		{"$f ()", "(App (Get f) Skip)"},
		{"add 1 into i; while a do b; c end", "(Seq (AddTo 1 i) (While a (Seq b c)))"},
		{"{a = 1, b = {}}.b", "(Select (Record [<a 1> <b (Record [])>]) b)"},
		{`"a\t\"é\u00e9\x41"`, "(Str a\t\"ééA)", `"a\t\"ééA"`},
		{"größe\u00a0+\u202f面积 // sum", "(Plus größe 面积)", "größe + 面积"},
		{"If a", "(App If a)"},
	}},
	{library + "Declare Exp = 'var' Id '=' Exp ~ ';' Exp\nAll Exp = '{|' {* ; Exp } '|}'", [][3]string{
		{"var x = 1 + 2; x; y", "(Declare x (Plus 1 2) (Seq x y))"},
		{"var x = (a; b); x", "(Declare x (Seq a b) x)"},
		{"{| a; (b; c) |}", "(All [a (Seq b c)])"},
	}},
	{plain, [][3]string{
		{"f Tick (Square 3) + 1", "(Plus (App (App f Tick) (Square 3)) 1)"},
		{"Square Square 3", "(Square (Square 3))", "Square (Square 3)"},
		{"Many [1, a + b] (x, -2) (some (f y)) true", "(Many [1 (Plus a b)] <x -2> (some (App f y)) true)"},
		{"Many [] (x, 0) none false", "(Many [] <x 0> none false)"},
		{"Move (-3) (list int)", "(Move -3 (List Int))"},
		{"Helper Loc", "(App Helper Loc)"},
	}},
	{dangling, [][3]string{
		{"if a then if b then c else d", "(When a (If b c d))"},
		{"if a then (if b then c) else d", "(If a (When b c) d)"},
		{"if a then (if b then c); d else e", "(If a (Seq (When b c) d) e)"},
		{"unless a do (unless b do c) else d", "(Unless a (Unless b c none) (some d))"},
		{"((print a), print b, c)", "(Pair (Print [a]) (Print [b c]))"},
	}},
	{statements, [][3]string{
		{"", "(Program [])"},
		{"x := f(1, g())[2]; (x) + -1;", "(Program [(Set x (Index (Call f [1 (Call g [])]) 2)) (Do (Plus x -1))])", "x := f(1, g())[2]; x + -1;"},
		{"if a then { b; } else { } c;", "(Program [(Cond a (Block [(Do b)]) (some (Block []))) (Do c)])"},
	}},
	{lisp, [][3]string{
		{"((f) () 'a -1)", "(Call [(Call [f]) (Call []) (Quote a) -1])"},
		{"(let* ((a 1) (b a)) (if a b let))", "(LetStar [<a 1> <b a>] (If a b let))"},
	}},
	{markup, [][3]string{
		{`<a b="c" d="e"> "t" <f> </f> </a>`, "(Element a [<b c> <d e>] [(Text t) (Element f [] [] f)] a)"},
	}},
	{forth, [][3]string{
		{": f 2dup - 1 ; 3 -1 f", "(Words [(Define f [TwoDup Minus (Push 1)]) (Push 3) (Push -1) (Call f)])"},
	}},
	{chemistry, [][3]string{
		{"6CO2 + 6 H2O -> C6H12O6", "(Reaction [(Several 6 CO2) (Several 6 H2O)] [(One C6H12O6)])", "6 CO2 + 6 H2O -> C6H12O6"},
	}},
	{numbers, [][3]string{
		{"2+3i", "(Plus (Real 2) (Imaginary 3))", "2 + 3i"},
		{"-3i + - 3i", "(Plus (Imaginary -3) (Neg (Imaginary 3)))"},
		{"1 + 2, (3, 4), |5|", "(Tuple [(Plus (Real 1) (Real 2)) (Tuple [(Real 3) (Real 4)]) (Abs (Real 5))])"},
	}},
	{"Num Exp = Float\nDo Stmt = Exp\nRun Exp = 'run' {+ ; Stmt } 'end'", [][3]string{
		{"run 4; (-1e21) end", "(Run [(Do (Num 4f)) (Do (Num -1000000000000000000000f))])", "run 4.0; -1e21 end"},
	}},
	{"Lit Exp = Int\nDot Exp = Exp ~ '.' ~ Exp @left 9\nStar Exp = '*' ~ Exp\nHalf Exp = '/' ~ Exp\nPow Exp = '**' ~ Exp", [][3]string{
		{"1.5", "(Dot 1 5)"},
		{"* */ /1", "(Star (Star (Half (Half 1))))"},
	}},
}

func TestReadAndPrint(t *testing.T) {
	for _, group := range readings {
		l := sound(t, group.language)
		for _, c := range group.cases {
			text, want, printed := c[0], c[1], c[2]
			if printed == "" {
				printed = text
			}
			v, err := l.parse(text)
			if err != nil {
				t.Errorf("%s: %v", text, err)
			} else if got := tree(v); got != want {
				t.Errorf("%s reads as %s, want %s", text, got, want)
			} else if got := l.Format(v); got != printed {
				t.Errorf("%s prints as %s, want %s", text, got, printed)
			}
		}
	}
}

func TestSyntaxErrors(t *testing.T) {
	for _, c := range []struct{ language, text, want string }{
		{plain, "true and and", "1:10: found `and`, but wanted an expression"},
		{plain, "// nothing\n", "1:1: found an empty program, but wanted an expression"},
		{plain, "let x = 1 \n", "1:10: found the end of the program, but wanted `in`"},
		{plain, "(1 + 2", "1:7: found the end of the program, but wanted `,` or `)`"},
		{plain, "1 + 2)", "1:6: found `)`, but wanted the end of the program"},
		{plain, "let true = 1", "1:5: found `true`, but wanted a name or `rec`; it is a keyword"},
		{plain, `\x : 3. x`, "1:6: found `3`, but wanted a type"},
		{plain, "match l with nill", "1:14: found `nill`, but wanted `nil`; did you mean nil?"},
		{plain, "a < b < c", "1:7: found `<`, but wanted the end of the program; what stands before it needs parentheses"},
		{plain, "a * not b < c < d", "1:15: found `<`, but wanted the end of the program; what stands before it needs parentheses"},
		{plain, `f \x : int. x`, "1:3: found `\\`, but wanted the end of the program; what it starts needs parentheses here"},
		{plain, "1 %% 2", "1:3: found `%%`, but there is no such operator"},
		{plain, "f “a”", "1:3: found `“`, a curly quote; write a straight one, \""},
		{plain, "1 − 2", "1:3: found `−`, a typographic dash; write a plain one, -"},
		{plain, "f（1）", "1:2: found `（`, a full-width character; write a plain one, ("},
		{plain, "1 \x07", "1:3: found the character U+0007, but wanted the end of the program"},
		{plain, "\"a\n\"", "1:1: the string is not closed on its line"},
		{plain, `"ab\q"`, `1:4: the escape \q is unknown or incomplete; a backslash is written \\`},
		{plain, "1 + 9223372036854775808", "1:5: the integer 9223372036854775808 is out of range: the limits are -9223372036854775808 and 9223372036854775807"},
		{plain, "1e999", "1:1: the number 1e999 is out of range: a float has 64 bits"},
		{"Go Move = 'go' Way\nUp Way = 'up'\nDown Way = 'down'", "go on", "1:4: found `on`, but wanted a way (`down` or `up`)"},
		{statements, "a; }", "1:4: found `}`, but wanted a statement or the end of the program"},
	} {
		_, err := sound(t, c.language).parse(c.text)
		if err == nil || err.Error() != "p:"+c.want {
			t.Errorf("%s:\n got %v\nwant p:%s", c.text, err, c.want)
		}
		atEnd := strings.Contains(c.want, "found the end") || strings.Contains(c.want, "empty")
		if errors.Is(err, notation.ErrIncomplete) != atEnd {
			t.Errorf("%s: incomplete is %v", c.text, !atEnd)
		}
	}
}

func TestOffsets(t *testing.T) {
	v := sound(t, library).read(t, " true and (x, (1) + 2)")
	pair := v.Arg(1)
	got := []int{v.Offset(), v.Arg(0).Offset(), pair.Offset(), pair.Arg(0).Offset(), pair.Arg(1).Offset(), pair.Arg(1).Arg(0).Offset()}
	if want := []int{1, 1, 10, 11, 14, 14}; !slices.Equal(got, want) {
		t.Errorf("offsets %v, want %v", got, want)
	}
}

func TestComments(t *testing.T) {
	l := declare(library + "Floor Exp = Exp '//' Exp @left 70")
	l.spec.LineComment, l.spec.BlockComment = []string{"--"}, [][2]string{{"(*", "*)"}}
	if l.rebuild(); len(l.conflicts) > 0 {
		t.Fatal(l.conflicts)
	}
	if got := tree(l.read(t, "1 (* a\nb *) // 2 -- c")); got != "(Floor 1 2)" {
		t.Errorf("read %s", got)
	}
	if _, err := l.parse("1 (* a"); !errors.Is(err, notation.ErrIncomplete) {
		t.Errorf("an open comment gives %v", err)
	}
}

func TestInferredAndAlias(t *testing.T) {
	l := declare(library + "Empty Exp Type Exp\nTwice Type Type")
	l.cons["Empty"].Operands[0].Inferred = true
	l.cons["Twice"].Alias = l.new("Prod", term.Parameter(0), term.Parameter(0))
	const text = "Empty nil[Twice int]"
	v := l.rebuild().read(t, text)
	if got := tree(v); got != "(Empty cell (Nil (Prod Int Int)))" {
		t.Errorf("read %s", got)
	}
	if got := l.Format(v); got != text {
		t.Errorf("printed %s", got)
	}
}

func TestKeywords(t *testing.T) {
	got := sound(t, lisp+"Tick Exp\n!Secret Exp = 'secret'").Keywords()
	if want := []string{"Tick", "if", "let*"}; !slices.Equal(got, want) {
		t.Errorf("keywords %v, want %v", got, want)
	}
}

func sum(n int) string  { return "1" + strings.Repeat(" + 1", n-1) }
func lets(n int) string { return strings.Repeat("let x = 1 in ", n) + "x" }
func nested(n int) string {
	return strings.Repeat("(", n) + "1" + strings.Repeat(", 2)", n)
}

func TestLargePrograms(t *testing.T) {
	l := sound(t, dangling)
	// The last two would take exponential time if operands were not remembered.
	for _, text := range []string{sum(50_000), lets(10_000), nested(10_000), strings.Repeat("if a then ", 10_000) + "b"} {
		if l.Format(l.read(t, text)) != text {
			t.Errorf("%.20s… does not print as it was written", text)
		}
	}
}

func TestTooDeep(t *testing.T) {
	l, n := sound(t, library), notation.MaxDepth+2
	for _, text := range []string{sum(n), strings.Repeat("(", n), strings.Repeat("!", n) + "r", nested(n/2) + strings.Repeat(" x", n/2)} {
		var fault *source.Error
		if _, err := l.parse(text); !errors.As(err, &fault) || !strings.Contains(fault.Message, "limit") || fault.Pos.File == nil {
			t.Errorf("%.20s… gives %v", text, err)
		}
	}
}

func TestTooManyReadings(t *testing.T) {
	// Each "if" looks through all the rest for an "else".
	l := sound(t, dangling+"Then Exp = Exp '&' Exp @left 1")
	if _, err := l.parse(strings.Repeat("if a then b & ", 5000) + "c"); err == nil || !strings.Contains(err.Error(), "too many readings") {
		t.Errorf("got %v", err)
	}
}
