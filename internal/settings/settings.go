// Package settings is the one home of the declarations that choose how a whole language
// is written: comment, names, keywords, layout, noun, ungrouped and strings.
//
// They all have one shape, a word followed by words, sorts, strings and patterns, so the
// grammar of modules knows none of them by name. [Read] turns one into choices, each of
// which sets a part of a notation.Spec. [Write] turns a Spec back into declarations, and
// [Describe] into sentences. A new option is a few lines in each, and nothing elsewhere.
package settings

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
)

// A Choice is one thing that a declaration decides. An importer's choices replace
// those of its imports that have the same Subject.
type Choice struct {
	// Subject is what it decides, as a message calls it.
	Subject string
	// Value tells two choices of one Subject apart.
	Value string
	// Joins says that it can stand beside other choices of its Subject.
	Joins bool
	// Token is a token that some form must have for the choice to be of use, if any.
	Token syntax.Name

	apply func(*notation.Spec)
}

// Spec returns a Spec that has the choices, and no forms.
func Spec(choices []Choice) notation.Spec {
	var spec notation.Spec
	for _, c := range choices {
		c.apply(&spec)
	}
	if spec.LineComment == nil {
		spec.LineComment = []string{usualComment}
	}
	return spec
}

const usualComment = "//"

// A kind is the declarations that start with one word.
type kind struct {
	read func(*reader)
	// usage is what a fault in the shape of one is told.
	usage string
}

var kinds = map[string]kind{
	"comment":   {(*reader).comment, `comment "#", comment "(*" "*)" or comment none`},
	"names":     {(*reader).names, "names `[a-z?-]+`"},
	"keywords":  {(*reader).keywords, `keywords soft "match" "case", keywords reserved, keywords caseless or keywords capitalised`},
	"layout":    {(*reader).layout, `layout lines ";", layout indent "{" "}" or layout none`},
	"noun":      {(*reader).noun, `noun Stmt "statement"`},
	"ungrouped": {(*reader).ungrouped, "ungrouped Datum"},
	"strings":   {(*reader).strings, `strings "'" or strings "r\"" "\"" raw multiline`},
}

// Starts reports whether a word starts a setting.
func Starts(word string) bool { return kinds[word].read != nil }

// Read returns the choices that d makes, or its first fault. sortName gives the name in the
// whole language of a sort that d names; it returns "" once it has reported that there is none.
func Read(d *syntax.Setting, sortName func(syntax.Name) string) ([]Choice, *source.Error) {
	r := &reader{end: d.Pos.File.At(d.End), usage: kinds[d.Word].usage, rest: d.Args, sortName: sortName}
	kinds[d.Word].read(r)
	if len(r.rest) > 0 {
		r.expected("the end of the declaration")
	}
	if r.fault != nil {
		return nil, r.fault
	}
	return r.choices, nil
}

func (r *reader) comment() {
	choice := Choice{Subject: "the comments of programs", apply: func(s *notation.Spec) { s.LineComment = nonNil(s.LineComment) }}
	if r.take("none") {
		r.add(choice)
		return
	}
	open := r.mark("the marks of a comment in quotes, or none", "the mark of a comment")
	closing := ""
	if r.sees(syntax.Text) {
		closing = r.mark("", "the mark of a comment")
	}
	choice.Value = open + " " + closing
	choice.Joins = true
	choice.apply = func(s *notation.Spec) {
		s.LineComment = nonNil(s.LineComment)
		if closing == "" {
			s.LineComment = appendNew(s.LineComment, open)
		} else {
			s.BlockComment = appendNew(s.BlockComment, [2]string{open, closing})
		}
	}
	r.add(choice)
}

func (r *reader) names() {
	pattern := r.next(syntax.Pattern, "a regular expression between backquotes")
	choice := Choice{Subject: "the spelling of names", Value: pattern.Text, apply: func(s *notation.Spec) { s.Names = pattern.Text }}
	r.try(choice, pattern.Pos)
}

func (r *reader) keywords() {
	switch r.option("soft", "reserved", "caseless", "capitalised") {
	case "capitalised":
		r.add(Choice{Subject: "capitalised names", apply: func(s *notation.Spec) { s.Capitalised = true }})
	case "reserved":
		r.add(Choice{Subject: "the places of keywords", apply: func(s *notation.Spec) { s.Reserved = true }})
	case "caseless":
		r.add(Choice{Subject: "the letter case of keywords", apply: func(s *notation.Spec) { s.Caseless = true }})
	case "soft":
		for more := true; more; more = r.sees(syntax.Text) {
			word := r.token("a keyword in quotes")
			soften := func(s *notation.Spec) { s.Soft = appendNew(s.Soft, word.Text) }
			r.add(Choice{Subject: "the keyword " + strconv.Quote(word.Text), Token: word, apply: soften})
		}
	}
}

func (r *reader) layout() {
	lines := Choice{Subject: "the meaning of a line end", apply: func(*notation.Spec) {}}
	indent := Choice{Subject: "the meaning of indentation", apply: func(*notation.Spec) {}}
	switch r.option("lines", "indent", "none") {
	case "none":
		r.add(lines)
		r.add(indent)
	case "lines":
		line := r.token("the token that a line end stands for, in quotes")
		lines.Token = line
		lines.Value = line.Text
		lines.apply = func(s *notation.Spec) { s.Layout.Line = line.Text }
		r.add(lines)
	case "indent":
		open := r.token("the token that the start of a block stands for, in quotes")
		closing := r.token("the token that the end of a block stands for, in quotes")
		if open.Text == closing.Text {
			r.fail(closing.Pos, "a block must start and end with different tokens")
		}
		indent.Value = open.Text + " " + closing.Text
		indent.apply = func(s *notation.Spec) {
			s.Layout.Indent = open.Text
			s.Layout.Dedent = closing.Text
		}
		indent.Token = open
		r.add(indent)
		indent.Token = closing
		r.add(indent)
	}
}

func (r *reader) noun() {
	sort := r.sort()
	noun := r.next(syntax.Text, "what messages call the sort, in quotes")
	article, _, several := strings.Cut(noun.Text, " ")
	switch {
	case strings.TrimSpace(noun.Text) == "" || strings.ContainsFunc(noun.Text, unicode.IsControl):
		r.fail(noun.Pos, "a noun is a word or a few, on one line")
	case several && slices.Contains([]string{"a", "an", "the"}, article):
		r.fail(noun.Pos, "leave out %q: messages put an article before the noun", article)
	}
	if sort == "" {
		return
	}
	r.add(Choice{Subject: "the noun of " + sort, Value: noun.Text, apply: func(s *notation.Spec) {
		if s.Nouns == nil {
			s.Nouns = map[string]string{}
		}
		s.Nouns[sort] = noun.Text
	}})
}

func (r *reader) ungrouped() {
	for more := true; more; more = r.sees(syntax.Capital) {
		sort := r.sort()
		if sort != "" {
			r.add(Choice{Subject: "the parentheses of " + sort, apply: func(s *notation.Spec) { s.Ungrouped = appendNew(s.Ungrouped, sort) }})
		}
	}
}

func (r *reader) strings() {
	pos := r.pos()
	quotes := notation.Quotes{Open: r.mark("the quotes of a string, themselves in quotes", "the quote of a string")}
	quotes.Close = quotes.Open
	if r.sees(syntax.Text) {
		quotes.Close = r.mark("", "the quote of a string")
	}
	quotes.Style = r.style()
	add := func(s *notation.Spec) { s.Strings = append(s.Strings, quotes) }
	r.try(Choice{Subject: "the string that opens with " + quotes.Open, Value: writeQuotes(quotes), apply: add}, pos)
}

func nonNil(list []string) []string { return append([]string{}, list...) }

func appendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}
