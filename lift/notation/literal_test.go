package notation_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// styleOf returns the style that some words name.
func styleOf(words string) notation.Style {
	has := func(word string) bool { return strings.Contains(words, word) }
	return notation.Style{Raw: has("raw"), Guarded: has("guarded"), Multiline: has("multiline"), Doubled: has("doubled"), CodePoints: has("codepoints")}
}

// withLiterals declares a language with the comments of C. A pattern such as text,raw makes a
// text operand, and each of quotes is "open close words".
func withLiterals(forms string, quotes ...string) *language {
	l := declare(forms)
	var restyle func(items []notation.Item)
	restyle = func(items []notation.Item) {
		for i, it := range items {
			if strings.HasPrefix(it.Pattern, "text") {
				items[i].Style = new(styleOf(it.Pattern))
				items[i].Pattern = ""
			}
			restyle(it.Items)
		}
	}
	for _, f := range l.spec.Forms {
		restyle(f.Items)
	}
	for _, q := range quotes {
		words := strings.Fields(q)
		l.spec.Strings = append(l.spec.Strings, notation.Quotes{Open: words[0], Close: words[1], Style: styleOf(q)})
	}
	l.spec.BlockComment = [][2]string{{"/*", "*/"}}
	return l.rebuild()
}

// ticks lets a raw string of Go hold the back quote of a pattern, as a ´.
func ticks(forms string) string { return strings.ReplaceAll(forms, "´", "`") }

// A reading is a text, and its tree or the start of its error. If printed is empty, any text
// that reads back will do.
type reading struct{ text, want, printed string }

func (l *language) check(t *testing.T, readings []reading) {
	t.Helper()
	if len(l.conflicts) > 0 {
		t.Fatalf("conflicts: %v", l.conflicts)
	}
	for _, r := range readings {
		v, err := l.parse(r.text)
		if err != nil {
			if !strings.HasPrefix(r.want, "p:") || !strings.HasPrefix(err.Error(), r.want) {
				t.Errorf("%q gives %v, want %q", r.text, err, r.want)
			}
			continue
		}
		if tree(v) != r.want {
			t.Errorf("%q reads as %q, want %q", r.text, tree(v), r.want)
		}
		if r.printed != "" && l.Format(v) != r.printed {
			t.Errorf("%q prints as %q, want %q", r.text, l.Format(v), r.printed)
		}
		l.survives(t, v)
	}
}

func (l *language) survives(t *testing.T, v term.Value) {
	t.Helper()
	printed := l.Format(v)
	back, err := l.parse(printed)
	if err != nil || !term.Equal(back, v) {
		t.Errorf("%q prints as %q, which does not read back: %v", tree(v), printed, err)
	}
}

const stringy = `
Var Exp = Id
Lit Exp = Int
Str Exp = String
App Exp = Exp Exp @left 90
Plus Exp = Exp '+' Exp @left 60
In Exp = Exp 'in' Exp @none 50
`

func TestEscapes(t *testing.T) {
	withLiterals(stringy).check(t, []reading{
		{`""`, "(Str )", `""`},
		{`"\a\b\f\n\r\t\v\\\"\'\?\/"`, "(Str \a\b\f\n\r\t\v\\\"'?/)", `"\a\b\f\n\r\t\v\\\"'?/"`},
		{`"\\n\\\\"`, `(Str \n\\)`, ""},
		{`"\x41\X41\101\xff\0."`, "(Str AAA\xff\x00.)", `"AAA\xff\x00."`},
		{`"\u00e9\U0001F600\u{1f600}\ud83d\ude00"`, "(Str é😀😀😀)", `"é😀😀😀"`},
		{"\"a\x00b\"", "(Str a\x00b)", ""},
		{"\"\uFFFD\u2028\"", "(Str \uFFFD\u2028)", "\"\uFFFD\\u2028\""},
		{`"a\q"`, `p:1:3: the escape \q is unknown`, ""},
		{`"\x4"`, `p:1:2: the escape \x is unknown or incomplete; it takes two`, ""},
		{`"\400"`, `p:1:2: the escape \4`, ""},
		{`"\1"`, `p:1:2: the escape \1`, ""},
		{`"\ud83d"`, `p:1:2: the escape \u`, ""},
		{`"\u{110000}"`, `p:1:2: the escape \u`, ""},
		{`"\u{}"`, `p:1:2: the escape \u`, ""},
		{`"\u{e9 and more"`, `p:1:2: the escape \u`, ""},
		{"\"a\nb\"", "p:1:1: the string is not closed on its line", ""},
		{"a \x00", "p:1:3: found a NUL character", ""},
	})
}

func TestKindsOfString(t *testing.T) {
	python := withLiterals(stringy, `' ' codepoints`, `" " codepoints`, `""" """ multiline`, `r" " guarded`, `r' ' guarded`)
	python.check(t, []reading{
		{`'' + "" + """"""`, "(Plus (Plus (Str ) (Str )) (Str ))", `'' + '' + ''`},
		{`"it's \xe9"`, "(Str it's é)", `'it\'s é'`},
		{"\"\"\"a\"\"\n// b\\\nc\"\"\"", "(Str a\"\"\n// bc)", ""},
		{`r"\d\"" + r'\\'`, `(Plus (Str \d\") (Str \\))`, ""},
		{`x'a'in'b'`, "(In (App x (Str a)) (Str b))", ""},
		{`for"a" r "b"`, "(App (App (App for (Str a)) r) (Str b))", ""},
		{`1 + """a"`, `p:1:5: the string is not closed by ` + "`\"\"\"`", ""},
		{`'a’`, "p:1:1: the string is not closed on its line; a curly quote", ""},
	})
	_, err := python.parse(`"""a`)
	if !errors.Is(err, notation.ErrIncomplete) {
		t.Errorf("more lines could close the string, but the error is %v", err)
	}
	withLiterals(stringy, `" " raw multiline`).check(t, []reading{
		{"\"a\\n\n\\\"", "(Str a\\n\n\\)", "\"a\\n\n\\\""},
	})
	withLiterals(stringy, `[[ ]] raw multiline`, `" "`).check(t, []reading{
		{`"a\\"`, `(Str a\)`, `[[a\]]`},
		{`"a]"`, "(Str a])", `"a]"`},
		{`"\r"`, "(Str \r)", `"\r"`},
	})
}

var sqlish = ticks(stringy + `
Var Exp = '"' Id´text,raw,doubled '"'
Both Exp = 'both' String ~ String
`)

func TestQuotesOfAConstructor(t *testing.T) {
	withLiterals(sqlish, `' ' raw doubled multiline`).check(t, []reading{
		{`'it''s \' + '' + ''''`, `(Plus (Plus (Str it's \) (Str )) (Str '))`, `'it''s \' + '' + ''''`},
		{`"a ""b""" + "in" + "c"`, `(Plus (Plus a "b" in) c)`, `"a ""b""" + "in" + c`},
		{`"a\"`, `a\`, ""},
		{`both 'a' 'b'`, "(Both a b)", `both 'a' 'b'`},
		{`""`, "p:1:2: a name cannot be empty", ""},
		{`"a#1"`, "p:1:2: the name `a#1` holds a #", ""},
	})
	chars := ticks(stringy + `
Char Exp = ''' String´text '''
Bytes Exp = 'b'' String´text '''
Regex Exp = '/' String´text,guarded '/'
Tag Exp = '<' String´text '>'
Less Exp = Exp '<=' Exp @none 50
`)
	withLiterals(chars).check(t, []reading{
		{`f 'a' '' '\'' ' ' x'`, "(App (App (App (App (App f (Char a)) (Char )) (Char ')) (Char  )) x')", `f 'a' '' '\'' ' ' x'`},
		{`'/*' + '//' + '"'`, `(Plus (Plus (Char /*) (Char //)) (Char "))`, ""},
		{`b'abc' + b'\xff' + b 'a'`, "(Plus (Plus (Bytes abc) (Bytes \xff)) (App b (Char a)))", ""},
		{`/a\/*/ + <=>`, `(Plus (Regex a\/*) (Tag =))`, ""},
		{`1 + 'a b`, "p:1:5: the text is not closed on its line", ""},
		{`'a\z'`, `p:1:3: the escape \z`, ""},
	})
}

var interpolating = ticks(stringy + `
Template Exp = '"' String´text {+ _ '${' ~ Exp ~ '}' String´text } '"'
Set Exp = '{' Exp '}}'
`)

func TestInterpolation(t *testing.T) {
	withLiterals(interpolating).check(t, []reading{
		{`"a ${x} b"`, "(Template a  [<x  b>])", `"a ${x} b"`},
		{`"${x}${ y /* c */ }"`, "(Template  [<x > <y >])", `"${x}${y}"`},
		{`f "//${"<${"in"}>"}}\n$"`, "(App f (Template // [<(Template < [<(Str in) >>]) }\n$>]))", `f "//${"<${"in"}>"}}\n$"`},
		{`"a \${x} $ {"`, "(Str a ${x} $ {)", `"a \${x} $ {"`},
		{`"$${x}\${"`, "(Template $ [<x ${>])", `"$${x}\${"`},
		{`"a ${1 +} b"`, "p:1:9: found `}`, but wanted an expression", ""},
		{`"a ${x"`, "p:1:7: found `\"`, but wanted `}`", ""},
		{`"a ${x} b`, "p:1:7: the text is not closed on its line", ""},
		{`"${x} \q"`, `p:1:7: the escape \q`, ""},
	})
	withLiterals(ticks(stringy+`Format Exp = 'f"' {* _ String´text,doubled '{' ~ Exp ~ '}' } String´text,doubled '"'`)).check(t, []reading{
		{`f"{{{x}}}" + f""`, "(Plus (Format [<{ x>] }) (Format [] ))", `f"{{{x}}}" + f""`},
		{`f"a {+} b"`, "p:1:6: found `+`", ""},
	})
	kotlin := withLiterals(ticks(stringy + `
Template Exp = '"' String´text {* _ Hole String´text } '"'
Name Hole = '$' ~ Id
Any Hole = '${' ~ Exp ~ '}'
`))
	kotlin.check(t, []reading{
		{`"a"`, "(Str a)", ""},
		{`"$x-${x + 1}\$"`, "(Template  [<(Name x) -> <(Any (Plus x 1)) $>])", `"$x-${x + 1}\$"`},
		{`"$x\u0079"`, "(Template  [<(Name x) y>])", `"$x\u0079"`},
	})
	withLiterals(ticks(stringy+`
Parts Exp = '"' {* _ ~ Part } ~ '"'
Piece Part = String´[^"$]+
Hole Part = '${' ~ Exp ~ '}'
`)).check(t, []reading{
		{`"// ${x} ${"a\n"}/*"`, "(Parts [(Piece // ) (Hole x) (Piece  ) (Hole (Str a\n)) (Piece /*)])", ""},
		{`"${1 +}"`, "p:1:7: found `}`", ""},
	})
}

func TestEveryTextReadsBack(t *testing.T) {
	alphabet := []string{"", "a", " ", `"`, "'", `\`, "$", "{", "}", "]", "\n", "/*", "e\u0301", "\x00"}
	raw := withLiterals(stringy, `""" """ raw multiline`, `[[ ]] guarded`, `' ' raw doubled`, `" "`)
	template := withLiterals(interpolating)
	format := withLiterals(ticks(stringy + `Format Exp = 'f"' String´text,doubled {+ _ '{' ~ Exp ~ '}' String´text,doubled } '"'`))
	x := term.Text("x")
	for i := range len(alphabet) * len(alphabet) * len(alphabet) {
		n := len(alphabet)
		text := term.Text(alphabet[i%n] + alphabet[i/n%n] + alphabet[i/n/n])
		raw.survives(t, raw.new("Str", text))
		template.survives(t, template.new("Str", text))
		for name, l := range map[string]*language{"Template": template, "Format": format} {
			hole := term.TupleCon(2).New(l.new("Var", x), text)
			l.survives(t, l.new(name, text, term.List(hole, hole)))
		}
	}
}

func TestTextConflicts(t *testing.T) {
	for form, want := range map[string]string{
		`A Exp = String´text ';'`:                                            "starts with a text",
		`A Exp = '<' String´text`:                                            "no token to end it",
		`A Exp = '<' String´text Int '>'`:                                    "no token to end it",
		`A Exp = 'rem' String´text ';'`:                                      "whose last letter it would run into",
		`A Exp = '<' Int´text '>'`:                                           "neither String nor Id",
		`A Exp = '<' {* , String´text } '>'`:                                 "elements may be empty",
		`A Exp = Exp '"' @left 5`:                                            "starts a string",
		`A Exp = '<' String´text '>'` + "\n" + `B Exp = '<' Id´text,raw '>'`: "both read",
	} {
		got := withLiterals(ticks(form)).conflicts
		if len(got) != 1 || !strings.Contains(got[0].Message, want) {
			t.Errorf("%s: got %v, want %s", form, got, want)
		}
	}
	for quotes, want := range map[string]string{"q q": "ends in a letter", "/ /": "starts a string"} {
		got := withLiterals(stringy, quotes).conflicts
		if len(got) == 0 || !strings.Contains(got[0].Message, want) {
			t.Errorf("%s: got %v, want %s", quotes, got, want)
		}
	}
}

func TestCommentsBetweenDelimiters(t *testing.T) {
	withLiterals(ticks(stringy+`
Empty Exp = ''' ~ '''
Quoted Exp = ''' ~ String´[^']+ ~ '''
Word Exp = '|' ~ String´[a-z]+ ~ '|'
Letters Exp = '%' {* _ ~ String´[a-z/*] } ~ '%'
Path Exp = '@' ~ {? String´\S+ }
Bare Exp = 'open' String´\S+
Unit Exp = '$' Int ~ {? String´[a-z/]+ }
Say Exp = '."' String´[^"\s][^"]* ~ '"'
Angled Exp = '<' ~ Prose ~ '>'
Words Prose = String´[^>]+
`)).check(t, []reading{
		{`'/*/*/x'`, "(Quoted /*/*/x)", ""},
		{`'//cdn' + '/*' + 'a /* b */'`, "(Plus (Plus (Quoted //cdn) (Quoted /*)) (Quoted a /* b */))", ""},
		{`'' + ' ' + '/**/'`, "(Plus (Plus Empty (Quoted  )) (Quoted /**/))", ""},
		{`'a'/* c */ + 1 // d`, "(Plus (Quoted a) 1)", ""},
		{`| a |`, "(Word a)", ""},
		{`|/**/a|`, "p:1:2: found `/*`, which this text cannot hold", ""},
		{`|a /**/|`, "p:1:4: found `/*`, which this text cannot hold", ""},
		{`%/*a*/b//%`, "(Letters [/ * a * / b / /])", ""},
		{"@//cdn", "(Path (some //cdn))", ""},
		{"@ // remark\n a", "(Path (some a))", ""},
		{"open // remark\n a", "(Bare a)", ""},
		{"$ 5// remark", "(Unit 5 none)", ""},
		{`." /* a */ b"`, "(Say /* a */ b)", ""},
		{"<//a>", "(Angled (Words //a))", ""},
	})
	markup := declare(document)
	markup.spec.BlockComment = [][2]string{{"<!--", "-->"}}
	markup.rebuild().check(t, []reading{
		{"<a>//cdn/a</>", "(Element a [(Text //cdn/a)])", ""},
		{"<p><!-- remark -->a<b></>//b<!-- c --></> // d", "(Element p [(Text a) (Element b []) (Text //b)])", ""},
	})
	withLiterals(ticks(`
Atom Exp = Id´[^\s()|]+
List Exp = '(' ~ {* _ Exp } ~ ')'
Abs Exp = '|' ~ Exp ~ '|'
`)).check(t, []reading{
		{"(// remark\n a // more\n |/* c */ b /* d */|)", "(List [(Atom a) (Abs (Atom b))])", ""},
	})
}

func TestLiteralsInQuotations(t *testing.T) {
	l := withLiterals(interpolating+ticks(`Quoted Exp = '|' ~ String´[^|]+ ~ '|'`), `' '`)
	holes := notation.Holes{Operands: map[string]*term.Sort{"e": l.start, "e'": l.start, "s": term.StringSort}}
	var show func(n *notation.Node) string
	show = func(n *notation.Node) string {
		switch n.Kind {
		case notation.HoleNode:
			return "?" + n.Name
		case notation.LiteralNode:
			return "[" + tree(n.Value) + "]"
		}
		text := n.Name
		for _, child := range n.Children {
			text += show(child)
		}
		return text
	}
	for text, want := range map[string]string{
		`"e ${e}s"`:            "[e ]?e[s]",
		`e' + 'e' + 0x10`:      "?e'[e][16]",
		`|s| |s t| | s| |@s|`:  "?s[s t][ s][@s]",
		"cafe\u0301 'e\u0301'": "caf\u00e9[e\u0301]",
	} {
		n, err := l.ParseQuotation(&source.File{Text: text}, 0, len(text), l.start, holes)
		if err != nil {
			t.Errorf("%s: %v", text, err)
		} else if show(n) != want {
			t.Errorf("%s reads as %s, want %s", text, show(n), want)
		}
	}
}

func TestAccents(t *testing.T) {
	const composed, apart = "\u00e9", "e\u0301"
	l := withLiterals(ticks(interpolating + `
Twice Exp = 'doubl` + apart + `' Exp
Differ Exp = Exp '≠' Exp @none 50
Symbol Exp = ':' ~ Id´[a-z` + apart + `]+
Word Exp = '#' ~ String´\pL+ @none 95
Quoted Exp = '|' Id´text '|'
`))
	for _, e := range []string{composed, apart} {
		l.check(t, []reading{
			{"doubl" + e + " caf" + e + " =\u0338 :" + e, "(Twice (Differ café (Symbol é)))", ""},
			{"|" + e + "| + |e\\u0301|", "(Plus (Quoted é) (Quoted é))", ""},
			{e + ` "` + e + `${` + e + `}` + e + `" "` + e + `" #` + e + "s", fmt.Sprintf("(App (App (App é (Template %s [<é %[1]s>])) (Str %[1]s)) (Word %[1]ss))", e), ""},
		})
	}
	l.check(t, []reading{
		{"\u1112\u1161\u11ab + q\u0307\u0323", "(Plus \ud55c q\u0323\u0307)", ""},
		{"\"\u0307\u0323\\n\u0303\u037e\"", "(Str \u0307\u0323\n\u0303\u037e)", ""},
		{apart + "\n" + apart + apart + " + )", "p:2:8: found `)`", ""},
		{apart + ` "` + apart + `\q` + apart + `"`, `p:1:7: the escape \q`, ""},
	})
	got := fmt.Sprint(spanTexts(t, l, apart+" + a"+apart+"b"))
	if got != fmt.Sprintf("[%s + a%[1]sb %[1]s a%[1]sb]", apart) {
		t.Errorf("the constructs are at %+q", got)
	}
}

func TestFirstLineOfAScript(t *testing.T) {
	withLiterals(stringy).check(t, []reading{
		{"#!/usr/bin/env \"a\n1 + 1", "(Plus 1 1)", ""},
		{"#!run\n1 + )", "p:2:5: found `)`", ""},
		{"1\n#!/bin/a", "p:2:1: found `#`", ""},
	})
	withLiterals(stringy+"Size Exp = '#' Exp @none 95\nNot Exp = '!' Exp @none 95").check(t, []reading{
		{"#!a\n+ 1", "(Plus (Size (Not a)) 1)", ""},
		{"#!a + )", "p:1:7: found `)`", ""},
		{"#!/bin/a\n1", "1", ""},
		{"#! /bin/a\n1 + )", "p:2:5: found `)`", ""},
	})
}

func TestTextsUnderLayout(t *testing.T) {
	l := withLiterals(separated+ticks(`
Str Exp = String
Format Exp = 'f"' String´text,multiline {* _ '{' Exp '}' String´text,multiline } '"'
Quoted Exp = ''' ~ String´[^']+ ~ '''
`), `""" """ raw multiline`)
	l.spec.Layout = byIndent
	l.rebuild().check(t, []reading{
		{"if a:\n    \"\"\"(\n\tb\"\"\"\n    c", "(Program [(If a (Block [(Do (Str (\n\tb)) (Do c)]) none)])", ""},
		{"if a:\n    f\"\n(;{b +\n1}\n\t}\"\n    c", "(Program [(If a (Block [(Do (Format \n(; [<(Plus b 1) \n\t}>])) (Do c)]) none)])", ""},
		{"if a:\n    '\nb['\n    c", "(Program [(If a (Block [(Do (Quoted \nb[)) (Do c)]) none)])", ""},
		{"#!/bin/a\nf\"{a}\"\nf\"\"", "(Program [(Do (Format  [<a >])) (Do (Format  []))])", "f\"{ a }\"\nf\"\""},
	})
}

func TestEachFaultOfALiteralIsToldOnce(t *testing.T) {
	l := withLiterals(interpolating+"Seq Exp = Exp ';' Exp @right 2", `' '`, `''' ''' multiline`)
	for text, want := range map[string]string{
		"\"a ${1 +} b ) c\";\n\"${x}\";\n1":                      "1:9",
		"\"a ${1 +} b\";\n1 + ;\n\"${x +}\"":                     "1:9 2:5 3:7",
		"\"a ${x} b;\n\"c\";\n1 + ;\n2":                          "1:7 3:5",
		"\"a ${x\";\n\"c ${y}\";\n2":                             "1:7",
		"'a;\n'b';\n1 + ;\n2":                                    "1:1 3:5",
		"1 + ;\n'''a ) \n ) b''';\n0xffffffffffffffff;\n\"\\q\"": "1:5 4:1 5:2",
	} {
		_, err := l.parse(text)
		var places []string
		for _, fault := range source.All(err) {
			places = append(places, strings.TrimPrefix(fault.Pos.String(), "p:"))
		}
		if strings.Join(places, " ") != want {
			t.Errorf("%q gives\n%v\nwant faults at %s", text, source.All(err), want)
		}
	}
}

func TestFreshNamesBesideApostrophes(t *testing.T) {
	l := withLiterals(stringy, `' '`)
	x, fresh := l.new("Var", term.Text("x")), l.new("Var", term.Text(term.Fresh("x")))
	got := l.Format(l.new("Plus", x, fresh))
	if got != "x + x_1" {
		t.Errorf("got %s", got)
	}
}
