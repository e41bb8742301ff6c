package notation

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/source"
)

// A stringKind is one way to write a plain string, which is one token.
type stringKind struct {
	open string
	quoting
}

// stringKinds are a language's ways to write a string.
type stringKinds struct {
	kinds []*stringKind // in the order in which the printer tries them
	opens [256]bool     // by the first byte of a quote
	// apostrophe says that ' opens a string, and so is no part of a name.
	apostrophe bool
}

// usualQuotes are those of every language that does not declare them otherwise.
var usualQuotes = Quotes{Open: `"`, Close: `"`}

func (s *stringKinds) initStrings(declared []Quotes, c *checker) {
	if !slices.ContainsFunc(declared, func(q Quotes) bool { return q.Open == usualQuotes.Open }) {
		s.addString(usualQuotes)
	}
	for _, q := range declared {
		fault := quotesFault(q)
		if fault != "" {
			c.report(-1, -1, fault)
			continue
		}
		s.addString(q)
	}
}

func quotesFault(q Quotes) string {
	for _, mark := range []string{q.Open, q.Close} {
		fault := tokenFault(mark)
		if fault != "" {
			return fmt.Sprintf("the quote %q %s", mark, fault)
		}
	}
	if endsInLetter(q.Open) {
		return fmt.Sprintf("the quote %q ends in a letter or a digit, which the text would run into", q.Open)
	}
	return ""
}

func endsInLetter(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(text)
	return inName(last) && last != '\''
}

func (s *stringKinds) addString(q Quotes) {
	k := &stringKind{open: source.Normal(q.Open), quoting: quoting{Style: q.Style, close: source.Normal(q.Close)}}
	k.addStop(k.close)
	s.kinds = append(s.kinds, k)
	s.opens[k.open[0]] = true
	s.apostrophe = s.apostrophe || k.open[0] == '\''
}

// stayApart reports whether two strings that touch are still two.
func (s *stringKinds) stayApart() bool { return len(s.kinds) == 1 && !s.kinds[0].Doubled }

// stringAt returns the kind with the longest quote that text starts with, or nil.
func (s *stringKinds) stringAt(text string) *stringKind {
	if text == "" || !s.opens[text[0]] {
		return nil
	}
	var longest *stringKind
	for _, k := range s.kinds {
		if strings.HasPrefix(text, k.open) && (longest == nil || len(k.open) > len(longest.open)) {
			longest = k
		}
	}
	return longest
}

// opensString reports whether the lexer takes the start of text for that of a string.
func (s *stringKinds) opensString(text string) bool { return s.stringAt(text) != nil }

// inName reports whether r may go on a name of this language.
func (s *stringKinds) inName(r rune) bool { return inName(r) && !(s.apostrophe && r == '\'') }

// wordLength returns the length of the usual name that text starts with, or 0.
func (s *stringKinds) wordLength(text string) int {
	if !s.apostrophe {
		return nameLength(text)
	}
	for i, r := range text {
		if !startsName(r) && (i == 0 || !s.inName(r)) {
			return i
		}
	}
	return len(text)
}

// scanString returns the string that text starts with. One with a hole in it is no plain
// string, so a slip in the hole cannot pass for text: only its quote is then a token.
func (l *lexicon) scanString(text string) (symbol, int) {
	k := l.stringAt(text)
	n, stop := k.length(text[len(k.open):])
	switch stop {
	case k.close:
		return symString, len(k.open) + n + len(k.close)
	case "":
		return symUnclosed, len(k.open) + n
	}
	return l.symbols[k.open], len(k.open)
}

// shareQuotes settles what belongs to a form that starts with the quote of plain strings. If
// it has holes, it leaves them what has none. Otherwise it takes the quotes from them.
func (l *lexicon) shareQuotes(r *rule) {
	first := &r.items[0]
	if first.kind != Token || !first.delimiter {
		return
	}
	first.cost = costQuoted
	i := slices.IndexFunc(l.kinds, func(k *stringKind) bool { return k.open == first.text })
	if i < 0 {
		return
	}
	k := l.kinds[i]
	if len(r.items) > 1 && r.items[1].quoting != nil {
		first.likePlain = r.items[1].quoting.Style == k.Style && r.items[1].quoting.close == k.close
	}
	for _, hole := range holeMarks(r) {
		if hole != k.close {
			k.addStop(hole)
			first.cost = costTemplate
		}
	}
	if first.cost == costQuoted && r.items[len(r.items)-1].text == k.close {
		l.kinds = append(slices.Delete(l.kinds, i, i+1), k)
	}
}

// holeMarks returns the tokens that open the holes in a form that starts with a quote: those
// that end its text, or else those that start the elements of its groups. An escape that a
// language spells as a token is none.
func holeMarks(r *rule) []string {
	var marks []string
	for it := range eachItem(r.items) {
		if it.quoting != nil {
			marks = append(marks, it.quoting.stops...)
		}
	}
	if marks != nil {
		return marks
	}
	for i := range r.items {
		tokens, _ := firstTokens(followersOf(r.items[i].items, followers{}))
		for _, token := range tokens {
			if token.text[0] != '\\' {
				marks = append(marks, token.text)
			}
		}
	}
	return marks
}

// plainString reads the string that is the next token.
func (p *parser) plainString(it *item, at int32) result {
	next := *p.peek(at)
	k := p.lexicon.stringAt(p.source[next.start:])
	r := p.leaf(LiteralNode, it.sort, at)
	p.decode(r.node, &k.quoting, int(next.start)+len(k.open), int(next.end)-len(k.close))
	return r
}

// unclosedString returns the error for a string that is the next token and has no end.
func (p *parser) unclosedString(at int32) *source.Error {
	next := *p.peek(at)
	k := p.lexicon.stringAt(p.source[next.start:])
	return p.unclosed("string", &k.quoting, int(next.start), int(next.end))
}

// unclosed returns the error for a range of the source that should have ended in a quote.
func (p *parser) unclosed(noun string, q *quoting, start, end int) *source.Error {
	err := &source.Error{Pos: p.file.At(start), End: end, Message: "the " + noun + " is not closed on its line"}
	if q.Multiline {
		err.Message = "the " + noun + " is not closed by " + quote(q.close)
		err.Cause = ErrIncomplete
	}
	text := p.source[start:end]
	if q.close == `"` && strings.ContainsAny(text, "“”") || q.close == "'" && strings.ContainsAny(text, "‘’") {
		err.Message += "; a curly quote does not close it, only a straight " + q.close + " does"
	}
	return err
}

// quoted returns text as a plain string, in the first quotes that can write it. If none
// can, it has the usual ones, and will not read back.
func (p *printer) quoted(text string) string {
	kinds := p.grammar.lexicon.kinds
	i := slices.IndexFunc(kinds, func(k *stringKind) bool { return k.writes(text) })
	k := usualString
	if i >= 0 {
		k = kinds[i]
	}
	var out strings.Builder
	out.WriteString(k.open)
	p.encode(&out, &k.quoting, text)
	out.WriteString(k.close)
	return out.String()
}

var usualString = &stringKind{open: `"`, quoting: quoting{close: `"`, stops: []string{`"`}}}

// encodedAtOnce is how many bytes of a text are encoded before they are counted.
const encodedAtOnce = 1 << 14

func (p *printer) encode(out *strings.Builder, q *quoting, text string) {
	text = q.encode(out, text, encodedAtOnce)
	for text != "" {
		before := out.Len()
		text = q.encode(out, text, encodedAtOnce)
		p.quoting = out.Cap()
		p.spend((out.Len() - before) / bytesPerPiece)
	}
}
