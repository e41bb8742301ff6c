package notation_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
)

// hypertext has free text between its tags, and code between braces.
const hypertext = "Element Node = '<' ~ Id ~ '>' {* _ ~ Node } ~ '</>'\nText Node = String`[^<{]+\nCode Node = '{' Sum '}'\n" +
	"One Sum = Int\nAdd Sum = Sum '+' Sum @left 60"

// templates has code, in which a string may hold free text and code again.
const templates = statements + "Template Exp = '%' ~ {* _ ~ Part } ~ '%'\nPlain Part = String`[^%$]+\nSplice Part = '${' Exp '}'"

// places returns the line and column of each fault.
func places(err error) string {
	var all []string
	for _, fault := range source.All(err) {
		all = append(all, strings.TrimPrefix(fault.Pos.String(), "p:"))
	}
	return strings.Join(all, " ")
}

func TestRecovery(t *testing.T) {
	for _, c := range []struct{ name, language, text, want string }{
		{"an operator for a separator", library, "f (g (1 +));\nf \"fine\";\nf (g (* 2))", "1:10 3:7"},
		{"on one line", library, "1 + ; 2 * ; 3 / ", "1:5 1:11 1:16"},
		{"fields", library, "{a = , b = , c = 1 +}", "1:6 1:12 1:21"},
		{"a chain of lets", library, "let a = in\nlet b = 2 in\nlet = 3 in\nlet d 4 in a", "1:9 3:5 4:7"},
		{"a lost let", library, "a = 1 in\nlet b = 2 in\nb", "1:3"},
		{"a misspelt keyword", library, "lett a = 1 in\nif a thn 1 else 2;\nwhile a do b ned", "1:1 2:6 3:14"},
		{"levels", library, "1 +;\nx;\na < b < c", "1:4 3:7"},
		{"a spare closing bracket", library, "f (1 +);\nf 2;\nf (3));\nf 4", "1:7 3:6"},
		{"a comma outside brackets", library, "f (1 +);\nf 2, 3;\nf 4", "1:7 2:4"},
		{"a lost opening bracket", library, "f 1,\n  2 + 3\n  + 4);\nf 5", "1:4"},
		{"a lost brace of a record", library, "a = 1,\nb = 2,\nc = 3\n}", "1:3"},
		{"a bracket that the parser reads past", library, "f (1 + 2;\nf 3;\nf (* 4);\nf 5", "3:4 4:4"},
		{"an opening bracket for a closing one", library, "f (1 +\n  2\n{\nf 3;\nf 4", "4:3"},
		{"a wrong closing bracket", library, "f (1 + 2];\nf 3;\nf 4", "1:9"},
		{"unclosed strings", library, "f \"a;\nf 1;\nf \"b;\nf (2 *)", "1:3 3:3 4:7"},
		{"a string over two lines", library, "f \"one\ntwo\";\nf 1", "1:3"},
		{"a lost quote", library, "f (a: b, c: d, e: f and g\");\nf 1", "1:5"},
		{"literals", library, "f \"\\q\";\n1 + ;\nf 99999999999999999999;\n2 * ;\n3", "1:4 2:5 3:3 4:5"},
		{"an unknown operator", library, "a <= b;\nc >= d;\ne", "1:3 2:3"},
		{"and another on its line", library, "a ^ b; c ^ d", "1:3 1:10"},
		{"statements", statements, "x := ;\n{ a; b + ; c; }\nif then a;\nf(1, 2;\ny;", "1:6 2:10 3:4 4:7"},
		{"each line lacks its semicolon", statements, "x := 1\ny := 2\nz := 3\n", "2:1 3:1 3:7"},
		{"a spare brace", statements, "x := ;\n{ a; }\n}\nb;", "1:6 3:1"},
		{"a lost opening brace", statements, "if a then\n  b;\n  c;\n} else {\n  d;\n}", "4:1"},
		{"prose", statements, "a;\n/* this is not\n   a comment in here\n   at all */\nb;\nc := ;", "2:1 6:6"},
		{"S-expressions", lisp, "((if a b)\n (f 1)\n (let* (x) y)\n (g ')\n)", "1:9 3:9 4:6"},
		{"lists that could be data", "Forms Prog = {* _ Exp }" + lisp + "Data Exp = '#' Datum\nList Datum = '(' {* _ Datum } ')'\nAtom Datum = Id`[a-z]+",
			"(f (if a))\n(g (if b))\n(h #(() c))", "1:9 2:9"},
		{"a keyword for a name", library, "let do = 1 in\nf do;\ndo + 1", "2:3"},
		{"both brackets wrong", library, "while a [\n  b\n]", "1:9"},
		{"words", forth, ": ; 1 2 : f 3 ; : 4 ;", "1:3 1:19"},
		{"free text", hypertext, "<a>it's {1 +} (so\n<b>: {2} \"</>\n{+ 3}</>", "1:13 3:2"},
		{"code is not taken for text", templates, "x := ;\ny := 1 +;\nz := %a b%;", "1:6 2:9"},
		{"nor text for code", templates, "x := %a ${1 +} b c\nd e f%;\ny := 2;", "1:14"},
	} {
		_, err := sound(t, c.language).parse(c.text)
		if places(err) != c.want {
			t.Errorf("%s: got %s, want %s\n%v", c.name, places(err), c.want, source.All(err))
		}
	}
}

func TestRecoveryUnderLayout(t *testing.T) {
	python, golang := laidOut(t, separated, byIndent), laidOut(t, terminated, byLines)
	for _, c := range []struct {
		name       string
		language   *language
		text, want string
	}{
		{"lines", golang, "f(1 +)\nif a then {\n  b c d\n  e\n}\nreturn ]", "1:6 3:7 6:8"},
		{"brackets that stay open", golang, "f(1 +, 2,\n  a\n  - b,\n  c)\ng(,)", "1:6 5:3"},
		{"a lost bracket on each line", golang, "f(1\nx\ng(2\ny", "2:1 4:1"},
		{"blocks", python, "if a:\n  x = = 1\n  if b:\n    y = )\n  z\nelse:\n  w = = 2", "2:7 4:9 7:7"},
		{"a lost colon", python, "if a\n  x\n  y\nelse:\n  z\nif b\n  w", "2:3 7:3"},
		{"a header of two lines", python, "if f(a +,\n      b):\n  x\n  if c:\n    y\nz", "1:9"},
		{"lost indentation", python, "if a:\nx\ny\nif b:\nz\nw", "2:1 5:1"},
		{"a margin of no block", python, "if a:\n    x\n  y\n    z\nif b:\n    x\n  y", "3:3 7:3"},
		{"spare indentation", python, "a\n  b\nc\nd\n  e", "2:3 5:3"},
		{"tabs", python, "if a:\n  x\n\ty\n\tz\n  w\nv = = 1", "3:2 6:5"},
	} {
		_, err := c.language.parse(c.text)
		if places(err) != c.want {
			t.Errorf("%s: got %s, want %s\n%s", c.name, places(err), c.want, source.Report(err))
		}
	}
}

func TestOnlyAFirstFaultIsIncomplete(t *testing.T) {
	_, err := sound(t, library).parse("1 + ; f (2 +")
	if len(source.All(err)) != 2 || errors.Is(err, notation.ErrIncomplete) {
		t.Errorf("got %v", source.All(err))
	}
}

func TestFaultsAreBounded(t *testing.T) {
	_, err := sound(t, statements).parse(strings.Repeat("x := 1 + ;\n", 1000))
	all := source.All(err)
	if len(all) != 20 || !strings.Contains(source.Report(all[19]), "there are more syntax errors") {
		t.Errorf("got %d faults, and last %s", len(all), source.Report(all[len(all)-1]))
	}
}

// A countdown is a context that is done after some looks at it. The parser looks once in so many
// steps, so the looks also measure its work.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	c.left--
	if c.left < 0 {
		return context.Canceled
	}
	return nil
}

// work returns how often the parser looks at its context for a text, and its error.
func (l *language) work(text string) (int, error) {
	const plenty = 1 << 30
	ctx := &countdown{context.Background(), plenty}
	_, err := l.ParseContext(ctx, &source.File{Name: "p", Text: text}, l.start)
	return plenty - ctx.left, err
}

func TestRecoveryObeysTheContext(t *testing.T) {
	l := sound(t, library)
	ctx := &countdown{context.Background(), 10}
	_, err := l.ParseContext(ctx, &source.File{Name: "p", Text: "1 + ;" + sum(20_000)}, l.start)
	if !errors.Is(err, context.Canceled) || ctx.left < -5 {
		t.Errorf("got %v, after %d more looks", source.All(err), -ctx.left)
	}
}

func TestRecoveryIsLinear(t *testing.T) {
	for name, c := range map[string]struct{ language, unit, last string }{
		"sums":       {library, "1 + ", "* 1"},
		"sequences":  {library, "f x;\n", "* 1"},
		"lets":       {library, "let x = 1 in ", "* 1"},
		"closers":    {library, "x) ", "(* 1)"},
		"statements": {statements, "x := f(1);\n", "x := ;"},
		"lists":      {lisp, "(f a) b ", "(if)"},
	} {
		l := sound(t, c.language)
		small, _ := l.work("? " + strings.Repeat(c.unit, 500) + c.last)
		large, err := l.work("? " + strings.Repeat(c.unit, 2000) + c.last)
		if large > 5*small || len(source.All(err)) != 2 {
			t.Errorf("%s: four times the text takes %d for %d, and has the faults %s", name, large, small, places(err))
		}
	}
}

func TestRecoveryGivesUpInAHugeChain(t *testing.T) {
	_, err := sound(t, "Lit Exp = Int\nPlus Exp = Exp '+' Exp @left 60").parse("? " + strings.Repeat("1+", 20_000) + "+")
	if places(err) != "1:1" {
		t.Errorf("got %v", source.All(err))
	}
}

// A script is a valid program of several terms, each of which can be broken.
type script struct {
	name, language string
	sort           string // of the random term in each part
	line           string // a format for it
	first, last    string
	layout         notation.Layout
}

var scripts = []script{
	{"statements", statements, "Stmt", "%s", "", "", notation.Layout{}},
	{"block", statements, "Stmt", "  %s", "{", "}", notation.Layout{}},
	{"sequence", library, "Exp", "f (%s);", "", "x", notation.Layout{}},
	{"lets", library, "Exp", "let x = %s in", "", "x", notation.Layout{}},
	{"forms", "Forms Prog = {* _ Exp }" + lisp, "Exp", "(let* ((x 1)) (if x %s y))", "", "", notation.Layout{}},
	{"lines", terminated, "Stmt", "%s", "", "", byLines},
	{"indentation", separated, "Stmt", "%s", "", "", byIndent},
}

var roughToken = regexp.MustCompile(`"(\\.|[^"\\])*"|\d+\.\d+|[\pL\d_']+|[-+*/<>=:!|]+|\S`)

// slip returns a line with one token left out, doubled, put in or replaced by one of others.
func slip(random *rand.Rand, line string, others []string) string {
	tokens := roughToken.FindAllStringIndex(line, -1)
	at := tokens[random.IntN(len(tokens))]
	old := line[at[0]:at[1]]
	other := others[random.IntN(len(others))]
	before, after := line[:at[0]], line[at[1]:]
	changes := []string{strings.TrimPrefix(after, " "), old + " " + old + after, other + " " + old + after, other + " " + after}
	return before + changes[random.IntN(len(changes))]
}

// lineOf returns the index of the line of a fault.
func lineOf(fault *source.Error) int {
	line, _ := fault.Pos.LineColumn()
	return line - 1
}

// broken returns a program with k slips that are four terms apart, and the lines on which an error
// is near one: those of its term, the next, and that of the error which the slip gives alone.
func (s script) broken(t *testing.T, l *language, random *rand.Rand, k int) (text string, near []int) {
	const apart = 4
	terms := []string{s.first}
	for range k * apart {
		v := generator{l, random.IntN}.value(sortNamed(s.sort), 2)
		terms = append(terms, fmt.Sprintf(s.line, strings.TrimSpace(l.Format(v))))
	}
	terms = append(terms, s.last)
	l.read(t, strings.Join(terms, "\n"))
	// A spare bracket can break a program that is too plain for its own tokens to.
	others := roughToken.FindAllString(strings.Join(terms, " ")+" )", -1)
	all := slices.Clone(terms)
	for i := 2; i < k*apart; i += apart {
		var err error
		for err == nil {
			one := slices.Clone(terms)
			one[i] = slip(random, terms[i], others)
			all[i] = one[i]
			_, err = l.parse(strings.Join(one, "\n"))
		}
		near = append(near, lineOf(source.All(err)[0]))
		first := i + strings.Count(strings.Join(terms[:i], ""), "\n")
		for line := range strings.Count(terms[i], "\n") + 2 {
			near = append(near, first+line)
		}
	}
	return strings.Join(all, "\n"), near
}

var rounds = flag.Int("slips", 20, "how many programs of each kind to break")

func TestEachSlipGivesAtMostOneError(t *testing.T) {
	for _, s := range scripts {
		l := laidOut(t, s.language, s.layout)
		random := rand.New(rand.NewPCG(1, 2))
		for _, k := range []int{1, 3} {
			exact, reported := 0, 0
			for range *rounds {
				text, near := s.broken(t, l, random, k)
				_, err := l.parse(text)
				faults := source.All(err)
				if len(faults) > k {
					t.Errorf("%s: %d slips give\n%s\nin\n%s", s.name, k, source.Report(err), text)
				}
				for _, fault := range faults {
					if !slices.Contains(near, lineOf(fault)) {
						t.Errorf("%s: %v is near no slip in\n%s", s.name, fault, text)
					}
				}
				reported += len(faults)
				if len(faults) == k {
					exact++
				}
			}
			t.Logf("%s, %d slips: all found in %d of %d programs, with %d errors in all", s.name, k, exact, *rounds, reported)
			if 2*exact < *rounds {
				t.Errorf("%s: all of %d slips are found in only %d of %d programs", s.name, k, exact, *rounds)
			}
		}
	}
}

// BenchmarkRecovery reads texts with a fault at each end, and all that is between by the walk.
func BenchmarkRecovery(b *testing.B) {
	l := sound(b, library)
	for _, unit := range []string{"1+", "x;", "f (x + 1);\n"} {
		b.Run(strings.TrimSpace(unit), func(b *testing.B) {
			text := "? " + strings.Repeat(unit, 4000/len(unit)) + "(* 1)"
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				_, err := l.parse(text)
				if len(source.All(err)) != 2 {
					b.Fatal(err)
				}
			}
		})
	}
}
