package notation

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/source"
)

// operatorSigns are the characters of which languages usually make operators.
const operatorSigns = "+-*/%^<>=!&|~?:@"

// maxOperator is the length of the longest run of signs that is taken for one operator.
const maxOperator = 4

// synonyms are the tokens that stand for one thing in different languages, or are often
// written for each other. A token may be in several rows, of which the first is the likeliest.
var synonyms = [][]string{
	{"==", "=", "===", "is", "equals"},
	{"=", ":=", "<-", ":"},
	{"!=", "<>", "/=", "~=", "!=="},
	{"&&", "and", "&"},
	{"||", "or", "|"},
	{"!", "not"},
	{"%", "mod", "rem"},
	{"**", "^"},
	{"->", "=>"},
	{"<=", "=<"},
	{">=", "=>"},
}

// synonymsOf returns the tokens that a programmer may have meant by a text.
func synonymsOf(text string) []string {
	var others []string
	for _, row := range synonyms {
		if slices.Contains(row, text) {
			others = append(others, row...)
		}
	}
	return slices.DeleteFunc(others, func(other string) bool { return other == text })
}

// signsAt returns the run of signs around a token of signs, such as <= around its =.
func (s *scanner) signsAt(t token) token {
	if t.start == t.end || strings.Trim(s.spelling(t), operatorSigns) != "" {
		return t
	}
	before := s.source[max(s.origin, t.start-maxOperator):t.start]
	after := s.source[t.end:min(len(s.source), int(t.end)+maxOperator)]
	run := token{start: t.start, end: t.end}
	run.start -= int32(len(before) - len(strings.TrimRight(before, operatorSigns)))
	for i := 0; i < len(after) && strings.IndexByte(operatorSigns, after[i]) >= 0; i++ {
		// A minus may be the sign of the next operand, as in x=-1.
		minus := after[i] == '-' && s.source[run.end-1] != '-'
		if minus || s.lexicon.commentAt(after[i:]).open != "" {
			break
		}
		run.end++
	}
	return run
}

// unknownOperator returns the error if the furthest failure is in a run of signs that follows
// an operand, and is no token. The parser itself may have passed a part of it, as the < of <=.
func (d *diagnosis) unknownOperator() *source.Error {
	run := d.signsAt(d.found())
	text := d.spelling(run)
	if text == "" || len(text) > maxOperator || strings.Trim(text, operatorSigns) != "" || d.lexicon.symbols[text] != symOther {
		return nil
	}
	operators := d.operatorsBefore(run)
	if len(operators) == 0 {
		return nil
	}
	message := "found " + quote(text) + ", but there is no such operator"
	// A token that was wished for is likelier meant than an operator, as -> is by =>.
	for _, other := range synonymsOf(text) {
		if d.wishesFor(other) {
			return nil
		}
	}
	like := likeOperators(text, operators)
	if len(like) > 0 {
		return d.errorAt(run, message+"; the language has "+listed(like, "and"))
	}
	err := d.errorAt(run, message)
	err.AddNote(source.Note{Message: "here the language has " + listed(quoted(operators), "and")})
	return err
}

// operatorsBefore returns the operators of the sorts of the operands that end just before a token.
func (d *diagnosis) operatorsBefore(t token) []string {
	var operators []string
	var seen []*table
	for _, m := range slices.Backward(d.memos) {
		if m.node != nil && m.end < d.resumed {
			break // it is from before the last failure, as all the rest are
		}
		if m.node == nil || m.end > t.start || m.node.Offset >= int(m.end) || slices.Contains(seen, m.table) || d.peek(m.end).start != t.start {
			continue
		}
		seen = append(seen, m.table)
		for _, r := range m.table.tails.rules() {
			sign := &r.items[1]
			binary := len(r.items) == 3 && sign.kind == Token && r.items[2].table != nil
			if binary && !isSeparator(sign.text) && !slices.Contains(operators, sign.text) {
				operators = append(operators, sign.text)
			}
		}
	}
	return operators
}

// likeOperators returns, in quotes, the operators that mean what text does elsewhere, or else
// a few that share a sign with it.
func likeOperators(text string, operators []string) []string {
	const few = 4
	var like []string
	for _, other := range synonymsOf(text) {
		if slices.Contains(operators, other) {
			return []string{quote(other)}
		}
	}
	signs := text
	if strings.ContainsAny(text, "<>") {
		signs += "<>" // a comparison can be turned around
	}
	for _, other := range operators {
		if strings.ContainsAny(other, signs) {
			like = append(like, other)
		}
	}
	// Those with the same first sign come first.
	slices.SortStableFunc(like, func(a, b string) int {
		return strings.Count(b[:1], text[:1]) - strings.Count(a[:1], text[:1])
	})
	return quoted(like[:min(len(like), few)])
}

func quoted(texts []string) []string {
	all := make([]string, len(texts))
	for i, text := range texts {
		all[i] = quote(text)
	}
	return all
}
