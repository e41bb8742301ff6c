package codegen

import (
	"fmt"
	"go/scanner"
	"go/token"
	"slices"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/internal/ir"
)

// A printer collects Go source, which go/format lays out later.
type printer struct{ strings.Builder }

func (p *printer) line(format string, args ...any) { fmt.Fprintf(p, format+"\n", args...) }

// comment returns paragraphs as a comment. A user's text cannot end it, or make
// a directive of it.
func comment(paragraphs ...string) string {
	paragraphs = slices.DeleteFunc(paragraphs, func(p string) bool { return strings.TrimSpace(p) == "" })
	var out strings.Builder
	for line := range strings.Lines(strings.Join(paragraphs, "\n\n")) {
		line = strings.Map(func(r rune) rune {
			if r == '\t' || unicode.IsGraphic(r) {
				return r
			}
			return -1
		}, strings.ReplaceAll(line, "+build", "+ build"))
		if !strings.HasPrefix(line, "\t") {
			line = " " + line
		}
		out.WriteString(strings.TrimRight("//"+line, " \t") + "\n")
	}
	return out.String()
}

// preformatted returns text as a paragraph that documentation shows as it is.
func preformatted(text string) string {
	return "\t" + strings.ReplaceAll(strings.TrimSpace(text), "\n", "\n\t")
}

// scan calls visit with each identifier of some Go text that is not a selected
// name, and the token that follows it.
func scan(text string, visit func(name string, next token.Token)) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), []byte(text), nil, 0)
	name := ""
	for before, tok := token.ILLEGAL, token.ILLEGAL; tok != token.EOF; before = tok {
		var literal string
		_, tok, literal = s.Scan()
		if name != "" {
			visit(name, tok)
		}
		name = ""
		if tok == token.IDENT && before != token.PERIOD {
			name = literal
		}
	}
}

func qualifiers(text string) map[string]bool {
	used := map[string]bool{}
	scan(text, func(name string, next token.Token) { used[name] = used[name] || next == token.PERIOD })
	return used
}

// freeNames returns the identifiers of some Go text, but for the variables that it declares.
// Those of a function literal may be spelt like variables of the function around it.
func freeNames(text string) []string {
	var names []string
	declared := map[string]bool{}
	scan(text, func(name string, next token.Token) {
		names = append(names, name)
		// A variable comes before ":=", or before its type.
		declared[name] = declared[name] || next == token.DEFINE || next == token.IDENT
	})
	return slices.DeleteFunc(names, func(name string) bool { return declared[name] })
}

// A statement is a line of a function. One that sets a variable is dropped, or
// kept for its effect alone, if nothing turns out to read the variable.
type statement struct {
	sets   string // the variable, if any
	prefix string // what stands before text in that case
	text   string
	pure   bool

	// A statement without text marks where a static variable has its value, or a case has
	// passed its static tests.
	defines *ir.Var
	fits    *ir.Case
}

// join returns the lines of a function in which each variable has its own name.
func join(statements []statement) string {
	read := map[string]bool{}
	kept := make([]bool, len(statements))
	// A variable is mostly read after it is set, so going backward finds nearly all at once.
	for changed := true; changed; {
		changed = false
		for i, s := range slices.Backward(statements) {
			if kept[i] || s.text == "" || s.pure && !read[s.sets] {
				continue
			}
			kept[i] = true
			changed = true
			for _, name := range freeNames(s.text) {
				read[name] = true
			}
		}
	}
	var out strings.Builder
	for i, s := range statements {
		switch {
		case !kept[i]:
		case s.sets == "" || read[s.sets]:
			out.WriteString(s.prefix + s.text + "\n")
		default:
			out.WriteString("_ = " + s.text + "\n")
		}
	}
	return out.String()
}

// call returns the text of a call.
func call(function string, args ...string) string {
	return function + "(" + strings.Join(args, ", ") + ")"
}
