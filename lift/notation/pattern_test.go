package notation_test

import (
	"strings"
	"testing"
)

const (
	formulas = `
Formula Prog = {+ _ ~ Part }
Atom Part = String` + "`[A-Z][a-z]?" + ` ~ {? Int }
Group Part = '(' {+ _ ~ Part } ')' ~ {? Int }
`
	document = `
Element Node = '<' ~ String` + "`[a-z-]+" + ` ~ '>' {* _ ~ Node } ~ '</>'
Text Node = String` + "`[^<]+" + `
`
	words = `
Words Prog = {* _ Word }
Push Word = Int
Dup Word = 'DUP'
Say Word = '."' String` + "`[^\"\\s][^\"]*" + ` ~ '"'
Define Word = ':' Id` + "`\\S+" + ` {* _ Word } ';'
Call Word = Id` + "`\\S+" + `
`
)

func TestPatterns(t *testing.T) {
	for _, c := range []struct{ language, text, tree, printed string }{
		{formulas, "C6H12O6", "(Formula [(Atom C (some 6)) (Atom H (some 12)) (Atom O (some 6))])", ""},
		{formulas, "Ca (OH)2", "(Formula [(Atom Ca none) (Group [(Atom O none) (Atom H none)] (some 2))])", "Ca(OH)2"},
		{document, `<p>It's "5 <b-c>é</> <i></></>`, `(Element p [(Text It's "5 ) (Element b-c [(Text é)]) (Text  ) (Element i [])])`, ""},
		{document, "<p>(<b>a</>)</>", "(Element p [(Text () (Element b [(Text a)]) (Text ))])", ""},
		{document, "<p>see http://a</>", "(Element p [(Text see http://a)])", ""},
		{words, `." a \ b" DUP ." c"`, `(Words [(Say a \ b) Dup (Say c)])`, ""},
		{words, ": 2DUP? DUP DUP2 ; -2 1+ // done", "(Words [(Define 2DUP? [Dup (Call DUP2)]) (Push -2) (Call 1+)])", ": 2DUP? DUP DUP2 ; -2 1+"},
	} {
		l := sound(t, c.language)
		v := l.read(t, c.text)
		if got := tree(v); got != c.tree {
			t.Errorf("%s reads as %s, want %s", c.text, got, c.tree)
		}
		if c.printed == "" {
			c.printed = c.text
		}
		if got := l.Format(v); got != c.printed {
			t.Errorf("%s prints as %s", c.text, got)
		}
	}
}

func TestNames(t *testing.T) {
	l := declare(lisp + "Set Exp = '(' 'set!' Id Exp ')'")
	l.spec.Names = `[\pL+*<=!?-][\pL\d+*<=!?-]*`
	l.spec.Reserved = true
	if l.rebuild(); len(l.conflicts) > 0 {
		t.Fatal(l.conflicts)
	}
	for text, want := range map[string]string{
		"(- 7 -7 -x)":         "(Call [- 7 -7 -x])",
		"(null? 'a-1 <=)":     "(Call [null? (Quote a-1) <=])",
		"(set! set!! if-not)": "(Set set!! if-not)",
		"(let* ((+ *)) +)":    "(LetStar [<+ *>] +)",
	} {
		if v := l.read(t, text); tree(v) != want || tree(l.read(t, l.Format(v))) != want {
			t.Errorf("%s reads as %s and prints as %s, want %s", text, tree(v), l.Format(v), want)
		}
	}
	for text, want := range map[string]string{"(1x)": "found `1x`", "(set! let* 1)": "it is a keyword"} {
		if _, err := l.parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
	l.spec.Names = "a*"
	if len(l.rebuild().conflicts) != 1 {
		t.Errorf("an empty name gives the conflicts %v", l.conflicts)
	}
}

func TestSignIsNoKeyword(t *testing.T) {
	if got := tree(sound(t, words).read(t, "- -1")); got != "(Words [(Call -) (Push -1)])" {
		t.Errorf("got %s", got)
	}
}

func TestPatternErrors(t *testing.T) {
	for _, c := range [][3]string{
		{formulas, "H2o", "p:1:3: found `o`"},
		{document, "<1></>", "p:1:2: found `1`, but wanted text that matches `[a-z-]+`"},
		{words, ": DUP ;", "p:1:3: found `DUP`, but wanted a name; it is a keyword"},
		{words, "a#b", "p:1:1: the name `a#b` holds a #"},
	} {
		if _, err := sound(t, c[0]).parse(c[1]); err == nil || !strings.HasPrefix(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %s", c[1], err, c[2])
		}
	}
}

func TestPatternConflicts(t *testing.T) {
	for form, want := range map[string]string{
		"A Exp = String`a)(b":                  "is no regular expression",
		"A Exp = String`a*":                    "matches an empty text",
		"A Exp = Int`a":                        "neither String nor Id",
		"A Exp = String`a+\nB Exp = String`a+": "both read `a+`",
	} {
		if got := declare(form).conflicts; len(got) != 1 || !strings.Contains(got[0].Message, want) {
			t.Errorf("%s: got %v, want %s", form, got, want)
		}
	}
}
