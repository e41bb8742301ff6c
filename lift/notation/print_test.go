package notation_test

import (
	"math"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

func TestFormat(t *testing.T) {
	l := sound(t, plain)
	lit := func(i int64) term.Value { return l.new("Lit", term.Int(i)) }
	use := func(name string) term.Value { return l.new("Var", term.Text(name)) }
	abs := func(name string, body term.Value) term.Value {
		return l.new("Abs", term.Text(name), l.new("Int"), body)
	}
	cell, wild := term.NewCell(lit(1), 0, 1), notation.Wildcard
	fields := term.Prepend([]term.Value{term.Tuple(term.Text("a"), wild)}, notation.Placeholder("fs"))
	for want, v := range map[string]term.Value{
		"-19":                   lit(-19),
		"f (-1)":                l.new("App", use("f"), lit(-1)),
		"(-1) x":                l.new("App", lit(-1), use("x")),
		"-1 - -2":               l.new("Minus", lit(-1), lit(-2)),
		"- -1":                  l.new("Neg", lit(-1)),
		"(-1).a":                l.new("Select", lit(-1), term.Text("a")),
		"[1.0, 1e-7, NaN, Inf]": term.List(term.Float(1), term.Float(1e-7), term.Float(math.NaN()), term.Float(math.Inf(1))),
		`("a\n", true, ())`:     term.Tuple(term.Text("a\n"), term.Bool(true), term.Unit),
		"[[], [none]]":          term.List(term.List(), term.List(term.Option(term.Value{}, false))),
		"some (some (-1))":      term.Option(term.Option(term.Int(-1), true), true),
		"{1 = {}, 2 = {}}":      term.Insert(term.Int(1), term.EmptyMap, term.Insert(term.Int(2), term.EmptyMap, term.EmptyMap)),
		"(<ref>, <ref>)":        term.Tuple(cell, l.new("Loc", cell)),
		"$<ref>":                l.new("Get", l.new("Loc", cell)),
		"Helper (1 %% 2)":       l.new("Helper", l.new("Secret", lit(1), lit(2))),
		"1 + (not 2) %% 3":      l.new("Secret", l.new("Plus", lit(1), l.new("Not", lit(2))), lit(3)),
		"_ -> _":                l.new("Arrow", wild, wild),
		"{_}":                   l.new("Record", wild),
		"{a = _, fs...}":        l.new("Record", fields),
		"f i":                   l.new("App", use("f"), notation.Sketch(l.cons["Lit"], notation.Placeholder("i"))),
		`\x : int. x`:           abs("x#1", use("x#1")),
		`\x' : int. x' x`:       abs("x#1", l.new("App", use("x#1"), use("x"))),
		`\x : int. x' x`:        abs("x#1", l.new("App", use("x#2"), use("x#1"))),
		`\in' : int. in'`:       abs("in#1", use("in#1")),
	} {
		if got := l.Format(v); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestResultsHideCode(t *testing.T) {
	l := sound(t, library)
	l.cons["Abs"].Opaque = true
	closure, _ := term.Suspend(l.cons["Abs"], &term.Template{Realize: func([]term.Value) term.Value {
		t.Fatal("the function was turned into syntax")
		return term.Value{}
	}}, 0)
	v := l.new("Pair", closure, l.new("App", closure, closure))
	const want = "(<function>, <function> <function>)"
	if got, brief := l.FormatResult(v), l.FormatBrief(v, len(want)); got != want || brief != want {
		t.Errorf("got %s and %s, want %s", got, brief, want)
	}
}

// fold applies step n times, starting from 1.
func (l *language) fold(n int, step func(v, one term.Value) term.Value) term.Value {
	one := l.new("Lit", term.Int(1))
	v := one
	for range n {
		v = step(v, one)
	}
	return v
}

func TestDeepValues(t *testing.T) {
	l := sound(t, library)
	const long, deep = 1_000_000, 200_000
	if l.Format(l.fold(long, func(v, one term.Value) term.Value { return l.cons["Cons"].Of2(one, v) })) != strings.Repeat("1 :: ", long)+"1" {
		t.Error("a long list prints wrongly")
	}
	if l.Format(l.fold(deep, func(v, one term.Value) term.Value { return l.cons["App"].Of2(v, one) })) != strings.Repeat("1 ", deep)+"1" {
		t.Error("a long application prints wrongly")
	}
}

func TestFormatBrief(t *testing.T) {
	l := sound(t, library)
	for want, v := range map[string]term.Value{
		"1 :: 1 :: 1…": l.fold(1000, func(v, one term.Value) term.Value { return l.new("Cons", one, v) }),
		"(((((((((((…": l.fold(200, func(v, _ term.Value) term.Value { return l.new("Pair", v, v) }),
		"… + 1 + 1 +…": l.fold(1000, func(v, one term.Value) term.Value { return l.new("Plus", v, one) }),
		`"éééééééééé…`: term.Text(strings.Repeat("é", 1000)),
		"[(), (), ()…": term.List(term.Unit, term.Unit, term.Unit, term.Unit),
		"[(), (), ()]": term.List(term.Unit, term.Unit, term.Unit),
	} {
		if got := l.FormatBrief(v, utf8.RuneCountInString(want)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
