package syntax

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/syntax/parser"
	"github.com/slift-lang/slift/lift/source"
)

// This file knows the habits that users bring from other languages.

// foreignComments are what other languages start a comment with.
var foreignComments = []string{"--", "/*", "(*", "{-", ";", "%"}

// startsComment reports whether a declaration looks like a comment of another language.
func (r *reader) startsComment(first *token) bool {
	return slices.ContainsFunc(foreignComments, func(mark string) bool { return strings.HasPrefix(r.file.Text[first.from:], mark) })
}

// slip returns the fault of a declaration that cannot go on at t, if it has a likely cause; or else nil.
func (r *reader) slip(t *token, wanted string) *source.Error {
	first := r.tokens[0]
	if first.kind == parser.MetaParserOVERRIDE && len(r.tokens) > 1 {
		first = r.tokens[1]
	}
	isSymbol := t.text != "" && !t.isWord() && !endsAtom(t.kind) && !opens(t)
	_, inDefinition := r.parser.GetParserRuleContext().(*parser.DefinitionContext)
	in := slices.IndexFunc(r.tokens, func(other *token) bool { return other.text == "in" && other.from < t.from })
	last := r.parser.GetTokenStream().LT(-1).(*token)
	switch {
	case first.kind == parser.MetaParserIMPORT && t.kind == parser.MetaParserOPERATION:
		name, _, _ := strings.Cut(t.text, ".")
		return r.faultAt(t, "an import names a module, not its file; write %s", name)
	case (first.kind == parser.MetaParserIMPORT || first.kind == parser.MetaParserHIDE) && wanted == "" && t.isWord() && !r.startsLine(t):
		return r.faultAt(t, `expected "," before %s`, t.text)
	case first.kind == parser.MetaParserSYNTAX && r.inLevel(t):
		return r.faultAt(t, "expected a level, as in [45] or [left 40], found %s", describe(t))
	case isSymbol && (first.kind == parser.MetaParserSETTING || first.kind == parser.MetaParserSYNTAX && r.inForm(t, wanted)):
		return r.faultAt(t, "unexpected %s; a token of programs stands in quotes", describe(t))
	case inDefinition && t.text == "::":
		return r.faultAt(t, `found "::", but a signature has one colon`)
	case inDefinition && (t.kind == parser.MetaParserEQUALS || t.kind == parser.MetaParserARROW):
		return r.faultAt(t, "found %s, but %s", describe(t), r.separator(first))
	case t.kind == parser.MetaParserIF || t.kind == parser.MetaParserLET && strings.Contains(wanted, "expression"):
		return r.faultAt(t, "this %s is an operand, so it needs parentheses around it", t.text)
	case last.kind == parser.MetaParserSEQUENCE && (t.text == "" || closes(t.kind) || t.text == ","):
		return r.faultAt(last, `nothing follows this ";"; it stands between two steps, and the last gives the result`)
	case t.kind == parser.MetaParserSEQUENCE && !strings.Contains(wanted, "expression"):
		return r.faultAt(t, `unexpected ";", which stands only between the steps of a body`)
	case t.kind == parser.MetaParserEQUALS && slices.ContainsFunc(r.before(t), func(t *token) bool { return t.kind == parser.MetaParserDEFINE }) && wanted == "":
		return r.faultAt(t, `unexpected "="; a comparison is written a == b, and a name is given by let x = a; b`)
	case t.kind == parser.MetaParserARROW && wanted == `"]"`:
		return r.faultAt(t, `found "->", but a comprehension takes each element of a list by x <- xs`)
	case wanted == `";"` && in >= 0:
		return r.faultAt(r.tokens[in], `expected ";", found "in"; a rule writes let p = a; b`)
	case wanted == `")"` && t.kind == parser.MetaParserTHEN:
		return r.faultAt(t, `found the "|>" of another branch, with no "," before its pattern`)
	}
	return nil
}

// separator tells what follows the head of the definition that starts with a name.
func (r *reader) separator(name *token) string {
	next := r.tokens[slices.Index(r.tokens, name)+1]
	switch {
	case !Capitalised(name.text):
		return `a function's clause has ":="`
	case next.text == "(" && next.from == name.to:
		return `a rule has ":="`
	}
	return `a translation rule has "=>"`
}

// before returns the tokens of the declaration that come before t.
func (r *reader) before(t *token) []*token {
	return slices.DeleteFunc(slices.Clone(r.tokens), func(other *token) bool { return other.from >= t.from })
}

// inForm reports whether t is on the right of a notation, where it could end or have another item.
func (r *reader) inForm(t *token, wanted string) bool {
	isEquals := func(other *token) bool { return other.kind == parser.MetaParserEQUALS }
	return slices.ContainsFunc(r.before(t), isEquals) && (wanted == "" || wanted == anItem)
}

// inLevel reports whether t is within square brackets on the right of a notation.
func (r *reader) inLevel(t *token) bool {
	for _, other := range slices.Backward(r.before(t)) {
		if other.text == "[" {
			return r.inForm(other, "")
		}
		if other.text == "]" {
			break
		}
	}
	return false
}

func (r *reader) startsLine(t *token) bool {
	line := r.file.Text[strings.LastIndexByte(r.file.Text[:t.from], '\n')+1 : t.from]
	return strings.TrimSpace(line) == ""
}

// maxJoined bounds the lines that are tried as the rest of an unfinished declaration.
const maxJoined = 20

// unindented reads pieces[0], which is unfinished, together with those after it that were
// meant to continue it. It returns the declaration and how many pieces it has, or nil.
func (r *reader) unindented(pieces []piece) (Decl, int) {
	var tokens []*token
	for n := 1; n <= min(len(pieces), maxJoined); n++ {
		more := pieces[n-1].tokens
		if n > 1 && r.standsAlone(more) {
			break
		}
		tokens = append(tokens, more...)
		decl, fault := r.read(unsettled(tokens))
		if fault == nil {
			return decl, n
		}
	}
	return nil, 0
}

// standsAlone reports whether some tokens are a declaration, or are surely meant as one.
func (r *reader) standsAlone(tokens []*token) bool {
	defines := func(t *token) bool { return t.kind == parser.MetaParserDEFINE || t.kind == parser.MetaParserTRANSLATE }
	if openers[tokens[0].text] != 0 || slices.ContainsFunc(tokens, defines) {
		return true
	}
	_, fault := r.read(unsettled(tokens))
	return fault == nil
}

// unsettled returns copies of tokens, with the types that the lexer gave them.
func unsettled(tokens []*token) []*token {
	return each(tokens, func(t *token) *token {
		plain := *t
		plain.kind = t.lexed
		return &plain
	})
}

// unfinished reports whether a declaration ends where more must follow.
func unfinished(tokens []*token) bool {
	depth := 0
	for _, t := range tokens {
		if opens(t) {
			depth++
		} else if closes(t.kind) {
			depth--
		}
	}
	last := tokens[len(tokens)-1]
	return depth > 0 || !endsAtom(last.kind) && last.kind != parser.MetaParserSTRAY
}
