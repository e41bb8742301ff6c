package notation_test

import (
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/notation"
)

func wantConflict(t *testing.T, l *language, form, other int, message string) {
	t.Helper()
	if c := l.conflicts; len(c) != 1 || c[0].Form != form || c[0].Other != other || !strings.Contains(c[0].Message, message) {
		t.Errorf("conflicts %v, want one of %d and %d with %q", c, form, other, message)
	}
	// A grammar with conflicts must still end.
	if _, err := l.parse("a ? b"); err == nil || strings.Contains(err.Error(), "limit") {
		t.Errorf("with the conflict %q, parsing gives %v", message, err)
	}
}

func TestConflicts(t *testing.T) {
	for _, c := range []struct {
		language    string
		form, other int
		message     string
	}{
		{"A Exp = Exp '+' Exp @left 1\nB Exp = Exp '+' Exp @left 2", 1, 0, `B and A both read Exp "+" Exp`},
		{"A Exp = Id\nB Exp = Id", 1, 0, "both read Id"},
		{"A Exp = '(' Exp ',' Exp ')'\nB Exp = '(' {* , Exp } ')'", 1, 0, `both read "(" Exp "," Exp ")"`},
		{"A Exp = Id\nB Stmt = Exp\nC Stmt = Id", 2, 1, "both read Id"},
		{"A Exp = 'B'\nB Exp", 0, -1, `A and B both read "B"`},
		{"A Exp = Exp '!' Exp @left 1\nB Exp = Exp '!' @left 2", 1, 0, `operator "!" two levels`},
		{"A Exp = Exp", 0, -1, "start with itself"},
		{"A Exp = {? '-' } Exp '!' @none 3", 0, -1, "start with itself"},
		{"A Exp = Stmt '!'\nB Stmt = Exp", 1, 0, "lets Stmt start with Exp"},
		{"A Exp = Marks Exp\nB Marks = {* _ '#' }", 0, -1, "start with itself"},
		{"A Exp = Exp '+' Exp", 0, -1, "needs a level"},
		{"A Exp = 'at' Cell", 0, -1, "no program can write a value of sort Cell Int"},
		{"A Exp = '(' {* _ Exp } Exp ')'", 0, -1, "would take the operand after it"},
		{"A Exp = '<' {* _ {? Id } } '>'", 0, -1, "may be empty"},
		{"A Exp = '//' Exp", 0, -1, "starts a comment"},
		{"A Exp = '0'\nB Exp = Int", 0, -1, "is a number"},
		{"A Exp = ''", 0, -1, "is empty"},
		{`A Exp = Exp '"a' @left 5`, 0, -1, "starts a string"},
		{"A Exp = '-' Exp @none 9999999999", 0, -1, "limit"},
	} {
		wantConflict(t, declare(c.language), c.form, c.other, c.message)
	}
}

func TestIllFormed(t *testing.T) {
	for message, spoil := range map[string]func(f *notation.Form){
		"leaves out operand 2":   func(f *notation.Form) { f.Items = f.Items[:3] },
		"writes operand 1 twice": func(f *notation.Form) { f.Items[3].Operand = 0 },
		"does not have":          func(f *notation.Form) { f.Items[3].Operand = 2 },
		"which is inferred":      func(f *notation.Form) { f.Con.Operands[0].Inferred = true },
		"holds a blank":          func(f *notation.Form) { f.Items[0].Text = "go to" },
		"is no list":             func(f *notation.Form) { f.Items[1].Kind = notation.OneOrMore },
		"through A":              func(f *notation.Form) { f.Items[1].Via = f.Con },
	} {
		l := declare("A Exp = 'go' Exp 'by' Exp")
		spoil(&l.spec.Forms[0])
		wantConflict(t, l.rebuild(), 0, -1, message)
	}
}

func TestHiddenFormsDoNotClash(t *testing.T) {
	l := sound(t, library+"!Old Exp = Exp '+' Exp @right 3")
	if got := tree(l.read(t, "1 + 2")); got != "(Plus 1 2)" {
		t.Errorf("read %s", got)
	}
}
