package syntax

import (
	"fmt"
	"maps"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/slift-lang/slift/internal/syntax/parser"
	"github.com/slift-lang/slift/lift/source"
)

// stopper is an error strategy that gives up on a declaration at its first
// fault. ANTLR's own BailErrorStrategy panics with "implement me" in Go.
type stopper struct {
	*antlr.DefaultErrorStrategy
	r *reader
}

func (stopper) Sync(antlr.Parser) {}

func (s stopper) RecoverInline(antlr.Parser) antlr.Token { panic(s.r.unexpected()) }

func (s stopper) ReportError(antlr.Parser, antlr.RecognitionException) { panic(s.r.unexpected()) }

// unexpected explains why the parser cannot go on.
func (r *reader) unexpected() *source.Error {
	t := r.parser.GetCurrentToken().(*token)
	first := r.tokens[0]
	meant := r.meantKeyword(r.tokens)
	if meant != "" {
		return r.faultAt(first, "no declaration starts with %s; did you mean %s?", quoted(first.text), meant)
	}
	if t == first {
		return r.faultAt(t, "no declaration starts with %s; indent a line that continues the one before", describe(t))
	}
	wanted := r.wanted()
	slip := r.slip(t, wanted)
	switch {
	case slip != nil:
		return slip
	case wanted != "":
		return r.faultAt(t, "expected %s, found %s", wanted, describe(t))
	case r.startsLine(t):
		return r.faultAt(t, "unexpected %s; a new declaration starts in column 1", describe(t))
	}
	return r.faultAt(t, "unexpected %s after a whole declaration", describe(t))
}

// meantKeyword returns the word that a faulty declaration seems meant to start with, if it misspells one; or "".
func (r *reader) meantKeyword(tokens []*token) string {
	first := tokens[0]
	if first.kind != parser.MetaParserLOWER || len(tokens) == 1 || r.functions[first.text] || openers[first.text] != 0 {
		return ""
	}
	hint := source.Suggest(first.text, maps.Keys(openers))
	return strings.TrimSuffix(hint[strings.LastIndexByte(hint, ' ')+1:], "?")
}

func describe(t *token) string {
	if t.kind == antlr.TokenEOF {
		return "the end of the declaration"
	}
	return quoted(t.text)
}

const anItem = "a token in quotes, an operand or a group"

// wanted describes what the parser could take next, or is "" if only the end.
func (r *reader) wanted() string {
	p := r.parser
	can := p.IsExpectedToken
	switch p.GetParserRuleContext().(type) {
	case *parser.DefinitionContext:
		if p.GetParserRuleContext().GetChildCount() > 0 {
			return `":" and a signature, ":=" and a body, or "=>" and a translation`
		}
	case *parser.ModuleNameContext:
		return "a name"
	case *parser.SortTermContext, *parser.SortAtomContext:
		if can(parser.MetaParserLBRACKET) {
			return "a sort"
		}
	case *parser.ItemContext, *parser.GroupContext, *parser.SyntaxDeclContext:
		if can(parser.MetaParserLBRACE) && !can(parser.MetaParserSTRING) {
			return `optional words, as in m={"mut"}?`
		}
		if can(parser.MetaParserLBRACE) {
			return anItem
		}
	}
	if can(parser.MetaParserFRESH) {
		return "an expression"
	}
	var words []string
	for _, w := range tokenWords {
		if can(w.kind) {
			words = append(words, w.text)
		}
	}
	return strings.Join(words, " or ")
}

var tokenWords = []struct {
	kind int
	text string
}{
	{parser.MetaParserUPPER, "a capitalised name"}, {parser.MetaParserLOWER, "a lower-case name"},
	{parser.MetaParserINT, "a number"}, {parser.MetaParserSTRING, "a string"},
	{parser.MetaParserCOLON, `":"`}, {parser.MetaParserEQUALS, `"="`}, {parser.MetaParserTHEN, `"|>"`},
	{parser.MetaParserSEMICOLON, `";"`}, {parser.MetaParserLPAREN, `"("`}, {parser.MetaParserRPAREN, `")"`},
	{parser.MetaParserRBRACKET, `"]"`}, {parser.MetaParserRBRACE, `"}"`}, {parser.MetaParserFOR, `"/"`},
	{parser.MetaParserSTAR, `"*"`}, {parser.MetaParserPLUS, `"+"`}, {parser.MetaParserQUESTION, `"?"`},
	{parser.MetaParserAS, `"as"`}, {parser.MetaParserAFTER, `"after"`},
}

// quoted returns a token as a message shows it.
func quoted(text string) string {
	switch {
	case strings.HasPrefix(text, "`"):
		return "a quotation"
	case strings.HasPrefix(text, `"`):
		return "a string"
	case utf8.RuneCountInString(text) > 40:
		text = string([]rune(text)[:40]) + "..."
	}
	return strconv.Quote(text)
}

// describeStray explains a character that starts no token.
func describeStray(text string) string {
	r, _ := utf8.DecodeRuneInString(text)
	switch {
	case strings.ContainsRune("“”„‟«»", r):
		return fmt.Sprintf(`%c is a curly quote; a string stands between straight ones (")`, r)
	case strings.ContainsRune("‘’‚‛´", r):
		return fmt.Sprintf("%c is a curly quote; write a backquote (`) around a quotation, and a straight prime (') in a name", r)
	case r == '"':
		return "this string is never closed on its line"
	case r == '`':
		return "this quotation is never closed; the lines that continue it must be indented"
	case r == '\'':
		return `a string stands between double quotes ("), and a quotation between backquotes (` + "`)"
	case r == '#':
		return `unexpected "#"; a comment starts with //`
	case r == '@':
		return `expected a name just after "@"`
	case r == 0:
		return "unexpected NUL character"
	case !unicode.IsGraphic(r):
		return fmt.Sprintf("unexpected invisible character %U", r)
	}
	return fmt.Sprintf("unexpected character %q", text)
}
