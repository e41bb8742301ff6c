package notation_test

import (
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// with declares a language whose Spec has been changed.
func with(t testing.TB, text string, change func(*notation.Spec)) *language {
	t.Helper()
	l := declare(text)
	change(&l.spec)
	l.rebuild()
	if len(l.conflicts) > 0 {
		t.Fatalf("conflicts: %v", l.conflicts)
	}
	return l
}

// expect checks that each text reads as its tree and prints as a text that reads the same.
// A tree that starts with "!" is a part of the first error instead.
func (l *language) expect(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		v, err := l.parse(c[0])
		message, refused := strings.CutPrefix(c[1], "!")
		switch {
		case refused && err == nil:
			t.Errorf("%q reads as %s, want the error %q", c[0], tree(v), message)
		case refused && !strings.Contains(err.Error(), message):
			t.Errorf("%q: %v, want %q", c[0], err, message)
		case refused:
		case err != nil:
			t.Errorf("%q: %v", c[0], err)
		case tree(v) != c[1]:
			t.Errorf("%q reads as %s, want %s", c[0], tree(v), c[1])
		default:
			err = l.readsBack(v)
			if err != nil {
				t.Error(err)
			}
		}
	}
}

func TestKeywordsAsNames(t *testing.T) {
	l := declare(library + `
Size Exp = Exp ~ '.' ~ 'size' '(' ')' @left 96
Label Exp = '<|' Id '=' Exp '|>'
`)
	l.cons["Var"].Variable = true
	l.cons["Let"].Operands[2].Binders = []int{0}
	l.rebuild().expect(t, [][2]string{
		{"{if = 1, then = 2}.if", "(Select (Record [<if 1> <then 2>]) if)"},
		{"if r.then then r.else else r.if", "(If (Select r then) (Select r else) (Select r if))"},
		{"r.size + r.size()", "(Plus (Select r size) (Size r))"},
		{"<|in = 1|>", "(Label in 1)"},
		{"r.half-adder", "(Minus (Select r half) adder)"},
		// A word of types alone is free in expressions.
		{`let int = 1 in (\unit:int. unit) int`, "(Let int 1 (App (Abs unit Int unit) int))"},
		{"let if = 1 in 2", "!1:5: found `if`, but wanted a name or `rec`; it is a keyword"},
		{"1 + then", "!1:5: found `then`"},
		{"add 1 into true", "(AddTo 1 true)"},
		{"let rec true : int = 1 in 2", "!1:9: found `true`"},
		{"$if", "!1:2: found `if`"},
	})
}

func TestWordsOfOtherSorts(t *testing.T) {
	sound(t, `
Program Prog = {* _ Stmt }
Print Stmt = 'print' Exp
Move Stmt = 'move' Int {? Id }
Stop Stmt = 'stop'
StopAt Stmt = 'stop' Id
Paint Stmt = 'paint' Colour 'on' Exp
Red Colour = 'red'
Cast Exp = Exp 'as' Type @left 20
Also Exp = Exp 'also' Exp @left 10
Named Type = Id
Applied Type = Type Type @left 90
Var Exp = Id
App Exp = Exp Exp @left 90
Select Exp = Exp ~ '.' ~ Id @left 96
`).expect(t, [][2]string{
		{"print red.print print red red", "(Program [(Print (Select red print)) (Print (App red red))])"},
		{"move 1 print red", "(Program [(Move 1 none) (Print red)])"},
		{"move 1 red stop print red", "(Program [(Move 1 (some red)) Stop (Print red)])"},
		{"stop red paint red on red", "(Program [(StopAt red) (Paint Red red)])"},
		{"print f as a also b", "(Program [(Print (Also (Cast f (Named a)) b))])"},
		{"print f.print as a also b", "(Program [(Print (Also (Cast (Select f print) (Named a)) b))])"},
		{"print print", "!1:7: found `print`"},
	})
}

// Where a keyword could be a name too, a text that reads with no such name is read so.
func TestKeywordsComeFirst(t *testing.T) {
	sound(t, `
Program Prog = {* _ Stmt }
Say Stmt = 'say' Exp '.'
Var Exp = Id
Select Exp = Exp '.' Id @left 96
`).expect(t, [][2]string{{"say a . say b.c .", "(Program [(Say a) (Say (Select b c))])"}})
}

const query = `
Query Prog = 'select' {! 'distinct' } {+ , Exp {? Id } } 'from' Source {? 'limit' Int }
Table Source = Id
Join Source = Source {- 'inner' } 'join' Source @left 10
Outer Source = Source 'left' {- 'outer' } 'join' Source @left 10
Truth Exp = Bool
Var Exp = Id
In Exp = Exp {! 'not' } 'in' Exp @none 50
Case Exp = 'case' Exp 'of' Exp 'end-case'
App Exp = Exp '$' Exp @left 90
`

func TestCaselessAndOptionalWords(t *testing.T) {
	l := with(t, query, func(s *notation.Spec) { s.Caseless = true })
	l.expect(t, [][2]string{
		{"SELECT Distinct Ab c FROM T", "(Query true [<Ab (some c)>] (Table T) none)"},
		{"select a NOT In b, a in b from t Limit 1", "(Query false [<(In a true b) none> <(In a false b) none>] (Table t) (some 1))"},
		{"select CASE TRUE OF b End-Case from t", "(Query false [<(Case (Truth true) b) none>] (Table t) none)"},
		{"select a from t INNER JOIN u join v left outer join w",
			"(Query false [<a none>] (Outer (Join (Join (Table t) (Table u)) (Table v)) (Table w)) none)"},
		{"select FROM t", "!1:8: found `FROM`"},
	})
	got := l.Format(l.read(t, "SELECT DISTINCT a FROM t INNER JOIN u"))
	if got != "select distinct a from t join u" {
		t.Errorf("printed %s", got)
	}
}

func TestSoftKeywords(t *testing.T) {
	with(t, query, func(s *notation.Spec) { s.Soft = []string{"limit", "from", "distinct"} }).expect(t, [][2]string{
		{"select from from from limit 1", "(Query false [<from none>] (Table from) (some 1))"},
		{"select limit limit from limit", "(Query false [<limit (some limit)>] (Table limit) none)"},
	})
	with(t, library, func(s *notation.Spec) { s.Soft = []string{"match", "with", "fst"} }).expect(t, [][2]string{
		{"match + with", "(Plus match with)"},
		{"match f match with nil -> with | with :: match -> 1", "(Match (App f match) with with match 1)"},
		{"fst p", "(Fst p)"},
		{"let fst = 1 in fst", "(Let fst 1 fst)"},
	})
}

func TestTokensAreSplit(t *testing.T) {
	l := sound(t, library+`
Angles Exp = '<|' ~ Exp ~ '>'
Generic Type = 'List' ~ '<' ~ Type ~ '>'
From Type = Type '<-' Type @left 5
Shift Exp = Exp '>>' Exp @left 55
AtLeast Exp = Exp '>=' Exp @none 50
Power Exp = Exp '!!' Exp @right 75
Part Exp = Exp ~ '.' ~ Int @left 96
`)
	for _, text := range []string{"nil[List<List<List<int>>>]", "<|<|1> > - 2"} {
		got := l.Format(l.read(t, text))
		if got != text {
			t.Errorf("%s prints as %s", text, got)
		}
	}
	l.expect(t, [][2]string{
		{"nil[List<List<int>>] >> 1", "(Shift (Nil (Generic (Generic Int))) 1)"},
		{"let rec f : List<int>= 1 in 2", "(LetRec f (Generic Int) 1 2)"},
		{"!!p !! 2", "(Power (Deref (Deref p)) 2)"},
		{"a<-1", "(Lt a (Neg 1))"},
		{"t.2.1 +. 2.1", "(FloatPlus (Part (Part t 2) 1) (FloatLit 2.1f))"},
		{"t.0.10.2.3", "(Part (Part (Part (Part t 0) 10) 2) 3)"},
		{"let x == 1 in x", "!1:7: found `==`"},
		{"nil[List<int>>]", "!1:13: found `>>`"},
	})
}

func TestUngroupedSort(t *testing.T) {
	with(t, `
Var Exp = Id
Call Exp = '(' Exp {+ _ Exp } ')'
`, func(s *notation.Spec) { s.Ungrouped = []string{"Exp"} }).expect(t, [][2]string{
		{"(f (g x))", "(Call f [(Call g [x])])"},
		{"(f)", "!1:3: found `)`"},
	})
}

func TestFormNestsToTheRight(t *testing.T) {
	sound(t, `
End Prog = 'end'
Def Prog = 'def' Body Prog @right 0
Use Prog = 'use' Body {? Prog } @right 0
Then Prog = Prog ';' Prog @right 0
Wrap Prog = 'wrap' Body Prog @right 5
Also Prog = Prog '&' Prog @left 5
Body Body = '{' Int '}'
`).expect(t, [][2]string{
		{"def {1} def {2} end", "(Def (Body 1) (Def (Body 2) End))"},
		{"use {1} use {2}", "(Use (Body 1) (some (Use (Body 2) none)))"},
		{"def {1} end ; end", "(Def (Body 1) (Then End End))"},
		{"wrap {1} wrap {2} end & end", "(Also (Wrap (Body 1) (Wrap (Body 2) End)) End)"},
	})
}

func TestHiddenOperatorIsWarnedOf(t *testing.T) {
	const remainder = "Lit Exp = Int\nMod Exp = Exp '%' Exp @left 70\n"
	for forms, want := range map[string]int{
		"Percent Exp = Int ~ '%'":                          1,
		"Percent Exp = Float ~ '%' {? Id }":                1,
		"Amount Exp = Share\nPercent Share = Int ~ '%'":    1,
		"Percent Exp = Int ~ 'percent'":                    0,
		"Pay Exp = 'pay' Share\nPercent Share = Int ~ '%'": 0,
	} {
		warnings := sound(t, remainder+forms).Warnings()
		if len(warnings) != want || want > 0 && !strings.Contains(warnings[0].Message, "`9 %` always reads as Percent") {
			t.Errorf("%s: warnings %v, want %d", forms, warnings, want)
		}
	}
}

func TestFreshNameAvoidsCaselessKeyword(t *testing.T) {
	l := with(t, query, func(s *notation.Spec) { s.Caseless = true })
	got := l.Format(l.new("Var", term.Text("From#1")))
	if got != "From'" {
		t.Errorf("printed %s", got)
	}
}
