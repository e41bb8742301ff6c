package notation_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
)

const operators = `
Var Exp = Id
Lit Exp = Int
Call Exp = Exp ~ '(' {* , Exp } ')' @left 90
Select Exp = Exp ~ '.' ~ Id @left 90
Items Exp = '[' {* , Exp } ']'
Table Exp = '{' ~ {+ , Id ':' Exp } ~ '}'
Plus Exp = Exp '+' Exp @left 60
Minus Exp = Exp '-' Exp @left 60
Neg Exp = '-' ~ Exp @none 80
`

// Statements with a separator, as in Go and, with indentation, Python.
const separated = `
Program Prog = {* ; Stmt }
Do Stmt = Exp
Set Stmt = Id '=' Exp
Return Stmt = 'return' {? Exp }
If Stmt = 'if' Exp ~ ':' Block {? 'else' ~ ':' Block }
For Stmt = 'for' Exp ~ ';' Exp ~ ';' Exp ~ ':' Block
Repeat Stmt = 'repeat' Block 'if' Exp
Import Stmt = 'import' '(' {* _ Exp ~ ';' } ')'
Block Block = '{' {* ; Stmt } '}'
Fun Exp = 'fun' Block
` + operators

// Statements that end in their own token, as in C.
const terminated = `
Program Prog = {* _ Stmt }
Do Stmt = Exp ~ ';'
Declare Stmt = Id Id ~ ';'
Leave Stmt = 'return' ~ ';'
Return Stmt = 'return' Exp ~ ';'
If Stmt = 'if' Exp 'then' Stmt {? 'else' Stmt }
Block Stmt = '{' {* _ Stmt } '}'
Switch Stmt = 'switch' Exp '{' {* _ Case } '}'
Case Case = 'case' Int ~ ':' {* _ Stmt }
Fun Exp = 'do' {* _ Stmt } 'end'
` + operators

// Expressions alone, with an operator for the sequence.
const sequenced = `
Var Exp = Id
Lit Exp = Int
App Exp = Exp Exp @left 90
Minus Exp = Exp '-' Exp @left 60
Seq Exp = Exp ~ ';' Exp @right 2
Let Exp = 'let' Id '=' Exp ~ ';' Exp @none 0
If Exp = 'if' Exp 'then' Exp 'else' Exp @none 5
Block Exp = '{' Exp '}'
`

// Statements with nothing between them.
const listed = `
Program Prog = {* _ Stmt }
Say Stmt = 'say' {* _ Exp }
Do Stmt = Id '!' Exp
Repeat Stmt = 'repeat' Exp '{' {+ _ Stmt } '}'
Var Exp = Id
Lit Exp = Int
`

var (
	byLines  = notation.Layout{Line: ";"}
	byIndent = notation.Layout{Line: ";", Indent: "{", Dedent: "}"}
	byBlocks = notation.Layout{Indent: "{", Dedent: "}"}
)

func laidOut(t testing.TB, text string, layout notation.Layout) *language {
	t.Helper()
	return with(t, text, func(s *notation.Spec) { s.Layout = layout })
}

// expectLike checks that each text reads as the other, which is written with no layout.
func (l *language) expectLike(t *testing.T, cases [][2]string) {
	t.Helper()
	plain := &language{spec: l.spec, start: l.start}
	plain.spec.Layout = notation.Layout{}
	plain.rebuild()
	for i, c := range cases {
		if !strings.HasPrefix(c[1], "!") {
			cases[i][1] = tree(plain.read(t, c[1]))
		}
	}
	l.expect(t, cases)
}

func TestLineEnds(t *testing.T) {
	laidOut(t, separated, byLines).expectLike(t, [][2]string{
		{"\n\na = 1 // one\n\n  b = 2\n", "a = 1; b = 2"},
		{"a\n-b\n(c)\n[d]", "a; -b; c; [d]"},
		{"a -\nb\n.c\n+ d", "a - b.c + d"},
		{"a =\n1;\nb", "a = 1; b"},
		{"return\na\nreturn b", "return; a; return b"},
		{"f(a\n- b,\n[c\n(d)],\n{k: a\n- b})", "f(a - b, [c(d)], {k: a - b})"},
		{"(a\n- b)", "a - b"},
		{"import (\na\n-b\n)", "import (a; -b;)"},
		{"import (a)", "import (a;)"},
		{"f(fun {\na\n-b\n})", "f(fun {a; -b})"},
		{"if a: {\nb\n}\nelse:\n{\n}\nc", "if a: {b} else: {}; c"},
		{"a b", "!1:3: found `b`, but wanted `=`, the end of the line or"},
		{"(a\nb)", "!2:1: found `b`"},
	})
	laidOut(t, terminated, byLines).expectLike(t, [][2]string{
		{"a\nb\nc d", "a; b; c d;"},
		{"return\na", "return; a;"},
		{"a;\nb;\n", "a; b;"},
		{"if a then b\nelse { c }\nd", "if a then b; else { c; } d;"},
		{"switch a {\ncase 1:\nb\n-c\ncase 2:\n}", "switch a { case 1: b; -c; case 2: }"},
		{"f(do\na\n-b\nend)", "f(do a; -b; end);"},
	})
	laidOut(t, sequenced, byLines).expectLike(t, [][2]string{
		{"let x = f 1\nf x\n(g\nx)\n", "let x = f 1; f x; g x"},
		{"if a\nthen b\nelse {\nc\nd\n}", "if a then b else {c; d}"},
	})
	laidOut(t, listed, byLines).expectLike(t, [][2]string{{"say a b\nc ! 1\nsay\nd ! 2", "say a b (c ! 1) say (d ! 2)"}})
}

func TestIndentation(t *testing.T) {
	laidOut(t, separated, byIndent).expectLike(t, [][2]string{
		{"if a:\n  b\n  if c:\n      d\n\n // note\ne", "if a: {b; if c: {d}}; e"},
		{"if a:\n  if b:\n    c\nelse:\n  d\n", "if a: {if b: {c}} else: {d}"},
		{"if a:\n\tif b:\n\t  c\n\telse:\n\t\td", "if a: {if b: {c} else: {d}}"},
		{"  a\n  if b:\n    c\n  d", "a; if b: {c}; d"},
		{"if a:\n  f(b,\nc)\n  d", "if a: {f(b, c); d}"},
		{"if (a +\n        b):\n  c", "if a + b: {c}"},
		{"a = b +\n    c\n    - d\n-e", "a = b + c - d; -e"},
		{"a =\n  {k: 1}", "a = {k: 1}"},
		{"if a:\n  {k: 1}.k", "if a: {{k: 1}.k}"},
		{"if a: {b\n      c\n}\nd", "if a: {b; c}; d"},
		{"if a:\n  return\nb", "if a: {return}; b"},
		{"if a:\nb", "!2:1: found `b`, but wanted"},
		{"a = 1 +\nb", "!must be indented more"},
		{"if a:\n  b = 1 +\nc", "!3:1: found `c`"},
		{"a\n  b", "!2:3: this line is indented more than the one before, but no block starts here"},
		{"if a:\n    b\n  c", "!3:3: this line is indented less than the one before, but lines up with no block"},
		{"  a\nb", "!2:1: this line is indented less than the first line"},
		{"if a:\n    b\n\tc", "!3:2: this line's indentation mixes tabs and spaces"},
		{"if a:\n\tif b:\n        c", "!3:9: this line's indentation mixes tabs and spaces"},
	})
	laidOut(t, terminated, byIndent).expectLike(t, [][2]string{
		{"if a then\n  b\n  if c then\n    return\nelse d\ne", "if a then {b; if c then {return;}} else d; e;"},
		{"switch a\n  case 1:\n    -b\n  case 2: c\nd", "switch a {case 1: {-b;} case 2: c;} d;"},
	})
	laidOut(t, sequenced, byIndent).expectLike(t, [][2]string{
		{"let x =\n  f 1\n  2\nif x then\n  a\nelse\n  b\nc", "let x = {f 1; 2}; if x then {a} else {b}; c"},
	})
	laidOut(t, listed, byBlocks).expectLike(t, [][2]string{
		{"repeat 2\n  say a\n  b ! 1\nsay\nc ! 2", "repeat 2 {say a (b ! 1)} say (c ! 2)"},
		{"a ! 1\n  b ! 2", "!2:3: this line is indented more"},
	})
}

func TestLayoutPrints(t *testing.T) {
	const program = "a = 1; if a: {for b; c; d: {e}; return} else: {}; f(fun {g; h})"
	for layout, want := range map[notation.Layout]string{
		byLines:  "a = 1\nif a: {\n    for b; c; d: {\n        e\n    }\n    return\n} else: { }\nf(fun {\n    g\n    h\n})",
		byIndent: "a = 1\nif a:\n    for b; c; d:\n        e\n    return\nelse: { }\nf(fun {\n    g\n    h\n})",
	} {
		l := laidOut(t, separated, layout)
		v := l.read(t, program)
		if l.Format(v) != want {
			t.Errorf("printed\n%s\nwant\n%s", l.Format(v), want)
		}
		inline := l.FormatInline(v)
		if strings.Contains(inline, "\n") || tree(l.read(t, inline)) != tree(v) {
			t.Errorf("on one line: %s", inline)
		}
	}
}

// Whatever reads back when its tokens are written also does with layout.
func TestLayoutPrintsThenParses(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, text := range []string{separated, terminated, sequenced, listed} {
		for _, layout := range []notation.Layout{byLines, byIndent, byBlocks} {
			l := laidOut(t, text, layout)
			g := generator{l, random.IntN}
			for i := range 400 {
				v := g.value(l.start, 1+i%6)
				back, err := l.parse(l.FormatInline(v))
				if err != nil || tree(back) != tree(v) {
					continue
				}
				err = l.readsBack(v)
				if err != nil {
					t.Fatalf("%+v: %v", layout, err)
				}
			}
		}
	}
}

// A layout may name any tokens. The text need not read back then, but nothing may crash.
func TestOddLayouts(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	tokens := []string{"(", ")", "{", "}", ",", ":", "end", "do", "if", "+", "absent"}
	pick := func() string { return tokens[random.IntN(len(tokens))] }
	for i := range 60 {
		layout := notation.Layout{Line: pick(), Indent: pick(), Dedent: pick()}
		l := laidOut(t, []string{separated, terminated, sequenced}[i%3], layout)
		g := generator{l, random.IntN}
		for range 5 {
			_, err := l.parse(l.Format(g.value(l.start, 4)))
			if err != nil {
				checkFaults(t, source.All(err))
			}
		}
	}
}

func TestDeepBlocksPrintInLinearSpace(t *testing.T) {
	const depth = 2000
	l := laidOut(t, separated, byIndent)
	v := l.read(t, strings.Repeat("if a: {b; ", depth)+"c"+strings.Repeat("}", depth))
	text := l.Format(v)
	if len(text) > 20*depth || tree(l.read(t, text)) != tree(v) {
		t.Errorf("the text has %d bytes, or reads as another term", len(text))
	}
}
