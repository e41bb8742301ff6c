package notation_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestWhatASortIsCalled(t *testing.T) {
	const object = "Object Exp = '{' Rest\nLit Exp = Int\n"
	for _, c := range []struct{ language, text, want string }{
		{object + "Last Rest = '}'\nField Rest = Id ':' Exp Rest", "{a: 1", "`}` or a name"},
		{object + "First Rest = Exp More\nLast More = '}'\nNext More = ',' Rest", "{1 2", "`}` or `,`"},
		{object + "Last Rest = 'end'\nCase Rest = 'when' Exp Rest", "{when 1 2", "`end` or `when`"},
		{object + "Skip Rest = 'skip'\nSet Rest = Id '=' Exp", "{1", "a rest"},
		{"Do Exp = 'do' Stmt\nSkip Stmt = ';'\nLoop Stmt = 'loop' Stmt", "do 1", "a statement (`;` or `loop`)"},
		{"Do Exp = 'do' FieldDecl\nField FieldDecl = Id", "do 1", "a field declaration"},
		{"Do Exp = 'do' Unit\nNamed Unit = Id", "do 1", "a unit"},
		{"Do Exp = 'do' P\nAny P = '_'\nPair P = Q ':' Q\nNamed Q = Id", "do 1", "`_` or a name"},
	} {
		_, err := sound(t, c.language).parse(c.text)
		_, got, _ := strings.Cut(fmt.Sprint(err), "but wanted ")
		if got != c.want {
			t.Errorf("%s: got %v, want %s", c.text, err, c.want)
		}
	}
}

func TestTheTokenFoundIsNeverWanted(t *testing.T) {
	l := sound(t, "Def P = 'def' B {? P }\nSeq P = B {? B }\nBody B = '{' Int '}'")
	_, err := l.parse("def {1} {2}")
	want := "p:1:9: found `{`, which cannot stand here; what it starts needs parentheses here"
	if fmt.Sprint(err) != want {
		t.Errorf("got %v, want %s", err, want)
	}
}
