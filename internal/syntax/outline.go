package syntax

import (
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/syntax/parser"
	"github.com/slift-lang/slift/lift/source"
)

// This file tells what a declaration is about, even one with a syntax error, so
// that what depends on a faulty declaration is not said to be at fault too.

// Declared returns the name that d declares or defines, or "". A rule has none.
func Declared(d Decl) string {
	switch d := d.(type) {
	case *SortDecl:
		return d.Name.Text
	case *Interp:
		return d.Name.Text
	case *Effect:
		return d.Name.Text
	case *Typed:
		return d.Name.Text
	case *Equation:
		if d.Kind != Rule {
			return d.Name.Text
		}
	}
	return ""
}

func tokensOf(d Decl) []*token {
	h := d.Head()
	tokens := scan(&source.File{Text: h.Pos.File.Text[h.Pos.Offset:h.End]})
	return slices.DeleteFunc(tokens, func(t *token) bool { return t.kind == parser.MetaParserREMARK })
}

// Subject returns the constructor or the function to which d gives a signature, a rule, a
// notation or binders. It returns "" for any other declaration, and for an override.
func Subject(d Decl) string {
	tokens := tokensOf(d)
	if len(tokens) > 1 && slices.Contains([]string{"syntax", "binds", "alias", "extern", "overload"}, tokens[0].text) && tokens[1].isWord() {
		tokens = tokens[1:]
	}
	equation, parsed := d.(*Equation)
	isRule := len(tokens) > 2 && Capitalised(tokens[0].text) && tokens[1].text == "(" && tokens[1].from == tokens[0].to
	if parsed {
		isRule = equation.Kind == Rule
	}
	switch {
	case !tokens[0].isWord() || openers[tokens[0].text] != 0:
		return ""
	case !isRule:
		return Normal(tokens[0].text)
	case tokens[2].kind == parser.MetaParserUPPER:
		return Normal(tokens[2].text)
	}
	return ""
}

// Spellings returns the tokens that d seems to give a constructor, if it is a notation
// or may be meant as one: its strings, and the words and symbols that lack their quotes.
func Spellings(d Decl) []string {
	_, isNotation := d.(*Notation)
	_, isBroken := d.(*Broken)
	tokens := tokensOf(d)
	split := slices.IndexFunc(tokens, func(t *token) bool { return t.kind == parser.MetaParserEQUALS })
	if !isNotation && !(isBroken && len(tokens) > 1 && tokens[0].kind == parser.MetaParserLOWER && tokens[1].kind == parser.MetaParserUPPER) {
		return nil
	}
	head := []string{"left", "right", "none", "~", "{", "}", "[", "]"}
	for _, t := range tokens[:split+1] {
		head = append(head, t.text)
	}
	var spellings []string
	for _, t := range tokens[split+1:] {
		text, err := strconv.Unquote(t.text)
		if t.kind != parser.MetaParserSTRING || err != nil {
			text = strings.Trim(t.text, `"'`)
		}
		if text != "" && !slices.Contains(head, t.text) && t.kind != parser.MetaParserINT {
			spellings = append(spellings, Normal(text))
		}
	}
	return spellings
}

// Mentions are what a declaration may refer to.
type Mentions struct {
	words      []string // its tokens, and the words of its quotations
	quotations []string
}

// MentionsOf returns the mentions of d.
func MentionsOf(d Decl) Mentions {
	var m Mentions
	for _, t := range tokensOf(d) {
		text := Normal(t.text)
		if t.kind != parser.MetaParserQUOTATION {
			m.words = append(m.words, text)
			continue
		}
		m.quotations = append(m.quotations, text)
		for ; text != ""; text = text[wordLength(text):] {
			text = strings.TrimLeft(text, " \t\n")
			m.words = append(m.words, text[:wordLength(text)])
		}
	}
	return m
}

// Any reports whether one of some names is mentioned, or a quotation may have one of some tokens.
func (m Mentions) Any(names map[string]bool, tokens []string) bool {
	return slices.ContainsFunc(m.words, func(word string) bool { return names[word] }) ||
		slices.ContainsFunc(m.quotations, func(text string) bool { return Spells(text, tokens) })
}

// Spells reports whether the text of a quotation may have one of some tokens, in any letter case.
func Spells(text string, tokens []string) bool {
	text = strings.ToLower(text)
	return slices.ContainsFunc(tokens, func(token string) bool { return strings.Contains(text, strings.ToLower(token)) })
}
