package notation

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A text operand is read straight from the source, from where the last item ended up to a
// token that may follow it. In
//
//	"\"" s(text) {"${" e "}" t(text)}+ "\""
//
// both texts stop at ${ and at ". The tokens around them are delimiters: the parser looks
// for those in the source too, since the lexer would run on from them into the text.

// An enclosure is what an item has to do with text between delimiters.
type enclosure struct {
	quoting *quoting // of a text operand

	delimiter bool // the token is looked for in the source
	exact     bool // the delimiter may come right after text, whatever seems to start there
	resumes   bool // the delimiter ends a hole, and text goes on after it
	// likePlain says that it is the quote of plain strings, and starts a text in their style.
	likePlain bool
	cost      int32

	comments commentRule
}

// What a delimiter adds to the cost of a reading.
const (
	costQuoted   = -1 // a form in quotes of its own is meant, and no name or string that looks like it
	costTemplate = 1  // a form that may have holes, where a plain string will do
	costBlanks   = 1  // blanks that are passed over between quotes
)

func hasTextOperand(items []item) bool {
	for i := range items {
		if items[i].quoting != nil || hasTextOperand(items[i].items) {
			return true
		}
	}
	return false
}

// suspendsLayout makes brackets of the quotes of a form that is text from end to end, and
// reports whether it is one. The tokens of its holes then play no part in layout.
func (r *rule) suspendsLayout() bool {
	first, last := &r.items[0], &r.items[len(r.items)-1]
	if first.kind != Token || !first.delimiter || last.kind != Token || !last.exact {
		return false
	}
	first.opens = bracketed
	last.closes = true
	return true
}

// findDelimiters marks the tokens of r that the lexer cannot be trusted to find.
func (l *lexicon) findDelimiters(r *rule) {
	l.findQuotes(r.items)
	if !hasTextOperand(r.items) {
		return
	}
	r.eachFollowed(func(it *item, next followers) {
		for _, f := range next.items {
			if it.kind != Operand && f.quoting != nil {
				it.delimiter = true
				it.resumes = it.kind == Token && it != &r.items[0]
			}
			if it.quoting != nil && f.kind != Operand {
				f.delimiter = true
				f.exact = true
			}
		}
	})
}

func (l *lexicon) findQuotes(items []item) {
	for i := range items {
		items[i].delimiter = l.opensString(items[i].text)
		l.findQuotes(items[i].items)
	}
}

// finishTexts gives each text operand its stops, and each pattern its rule for comments.
// It needs the tables complete.
func (g *Grammar) finishTexts(declared, readable []*rule, c *checker) {
	g.afterNumbers = sync.OnceValue(func() map[*item][]follower { return findAfterNumbers(readable) })
	for _, r := range declared {
		findEnclosed(r.items, false)
		fault := r.findStops()
		if fault != "" {
			c.report(r.form, -1, "the notation of "+r.con.Name+" "+fault)
		}
	}
	for _, r := range readable {
		g.lexicon.shareQuotes(r)
		if r.infix && g.lexicon.opensString(r.items[1].text) && !hasTextOperand(r.items) {
			c.report(r.form, -1, "the notation of "+r.con.Name+" has a first token that starts a string")
		}
	}
}

// findStops tells the texts of r where to stop, and returns the end of a sentence on what is
// wrong with them. If there is a text in a group, all stop at the same tokens: were the last
// in {t(text) "${" e "}"}* last(text) to go past ${, it would take a bad hole for text.
func (r *rule) findStops() (fault string) {
	if !hasTextOperand(r.items) {
		return ""
	}
	const example = `, as in "'" s(text) "'"`
	if slices.ContainsFunc(leading(r.items).operands, func(it *item) bool { return it.quoting != nil }) {
		fault = "starts with a text; put it between tokens" + example
	}
	var texts []*quoting
	var holeEnds []string
	r.eachFollowed(func(it *item, next followers) {
		if it.resumes {
			holeEnds = append(holeEnds, it.text)
		}
		if it.delimiter && endsInLetter(it.text) && slices.ContainsFunc(next.items, func(f follower) bool { return f.quoting != nil }) {
			fault = fmt.Sprintf("has a text after the token %q, whose last letter it would run into", it.text)
		}
		if it.quoting == nil {
			return
		}
		texts = append(texts, it.quoting)
		tokens, only := firstTokens(next)
		if !only {
			fault = "has a text with no token to end it; all that may follow it must start with one" + example
		}
		for _, token := range tokens {
			it.quoting.addStop(token.text)
			it.quoting.close = token.text // the last is that after all groups
		}
	})
	grouped := slices.ContainsFunc(r.items, func(it item) bool { return hasTextOperand(it.items) })
	if grouped {
		shareStops(texts, holeEnds)
	}
	return fault
}

// shareStops gives each text the stops of all, and the tokens that end holes for marks.
func shareStops(texts []*quoting, holeEnds []string) {
	for _, q := range texts {
		q.close = texts[len(texts)-1].close
		for _, other := range texts {
			for _, stop := range other.stops {
				q.addStop(stop)
			}
		}
		for _, mark := range holeEnds {
			q.marks = withMark(q.marks, mark)
		}
	}
}

// textFault returns the end of a sentence on what is wrong with a text operand, or "".
func textFault(it Item, sort *term.Sort) string {
	if it.Via != nil {
		sort = it.Via.Operands[0].Sort
	}
	switch {
	case it.Style == nil:
	case it.Pattern != "":
		return " as a text, and by a pattern too"
	case sort.Kind != term.StringKind && sort.Kind != term.IdKind:
		return " as a text, but its sort " + sort.String() + " is neither String nor Id"
	}
	return ""
}

// A text that is read in vain may be read again from each of its characters. These bounds keep
// the cost linear even then.
const (
	readingsPerByte = 64
	spareReadings   = 1 << 24
)

// textOperand reads a text operand, which starts at the very position at.
func (p *parser) textOperand(it *item, at int32) result {
	start := int(at)
	n, stop := it.quoting.length(p.source[start:])
	p.textRead += int64(n)
	if p.textRead > spareReadings+readingsPerByte*int64(len(p.source)) {
		p.halt(start, "the notation allows too many readings of the text from here on")
	}
	if stop == "" {
		p.blame(at, func() *source.Error {
			_, quote := utf8.DecodeLastRuneInString(p.source[:start])
			return p.unclosed("text", it.quoting, start-quote, start+n)
		})
		return result{}
	}
	node := &Node{Kind: LiteralNode, Offset: start, End: start + n, Sort: it.sort}
	p.decode(node, it.quoting, start, start+n)
	return result{node: node, end: at + int32(n), level: closed, open: closed}
}

// decode gives a node the string or the name that is written in a range of the source.
func (p *parser) decode(n *Node, q *quoting, start, end int) {
	written := p.written(start, end)
	text, bad := q.decode(written)
	switch {
	case bad != "":
		message, length := escapeFault(bad)
		escape := max(start, end-len(source.Normal(bad)))
		p.flaw(n, escape, min(escape+length, end), message)
	case n.Sort.Kind != term.IdKind:
		n.Value = term.Text(text)
	case text == "":
		p.flaw(n, start, end, "a name cannot be empty")
	case strings.Contains(text, "#"):
		p.flaw(n, start, end, freshMarkFault(text))
	default:
		n.Kind = NameNode
		n.Name = source.Normal(text)
	}
}

// delimiter reads a token that is looked for in the source.
func (p *parser) delimiter(it *item, c *cursor) bool {
	start, cost := c.at, it.cost
	if !it.exact || !strings.HasPrefix(p.source[start:], it.text) {
		start = p.peek(c.at).start
		gap, allowed := p.gap(it, c.at, int(start))
		if !allowed || !p.delimiterAt(it, c.at) {
			p.missDelimiter(it, c.at)
			return false
		}
		cost += gap
	}
	end := start + int32(len(it.text))
	if p.laidOut {
		p.crossBracket(it, end)
	}
	*c = cursor{at: end, open: closed, cost: c.cost + cost, written: end, afterToken: true}
	return true
}

// delimiterAt reports whether the next token starts with the delimiter it.
func (p *parser) delimiterAt(it *item, at int32) bool {
	next := p.peek(at)
	if it.likePlain && next.symbol == symUnclosed {
		return false
	}
	return next.end > next.start && p.lexicon.starts(p.source[next.start:], lexeme{text: it.text})
}

// missDelimiter notes that a delimiter is not there. If it would have ended a hole, the
// closing quote may be next, and is then not the start of another string.
func (p *parser) missDelimiter(it *item, at int32) {
	p.want(at, wish{token: it.text})
	next := *p.peek(at)
	k := p.lexicon.stringAt(p.source[next.start:])
	if it.resumes && k != nil && next.symbol == symUnclosed {
		p.blame(at, func() *source.Error {
			message := "found " + quote(k.open) + ", but wanted " + quote(it.text) + " before the text goes on or ends"
			return &source.Error{Pos: p.file.At(int(next.start)), End: int(next.start) + len(k.open), Message: message}
		})
	}
}

// text returns how a text operand is written, after what has been printed so far.
func (p *printer) text(q *quoting, text string) string {
	var out strings.Builder
	// After a hole such as $x, a letter would make the name longer.
	first, size := utf8.DecodeRuneInString(text)
	if q.hasEscapes() && inName(first) && endsInLetter(p.out.text.String()) {
		out.WriteString(escaped(first))
		text = text[size:]
	}
	p.encode(&out, q, text)
	return out.String()
}

// writeText writes a text operand, with no space on either side.
func (p *printer) writeText(s *shape) {
	text := s.text
	if s.name {
		text = p.names.spell(text)
	}
	p.spend(len(text) / bytesPerPiece)
	p.out.tight = true
	p.out.write(text, symSpelt)
	p.out.tight = true
}

// spells reports whether the place it can write a value so that it reads back. It is
// asked only to choose among the forms of a constructor.
func (l *lexicon) spells(it *item, v term.Value) bool {
	if it.table != nil || v.IsZero() {
		return true
	}
	if it.via != nil {
		v = v.Arg(0)
	}
	if v.Con().Sort == nil || v.Kind() != term.StringKind {
		return true
	}
	text := v.Text()
	if it.sort.Kind == term.IdKind {
		text, _, _ = strings.Cut(text, "#")
	}
	switch {
	case it.quoting != nil:
		return it.quoting.writes(text)
	case it.pattern != nil:
		return text != "" && it.pattern.anchored.FindString(text) == text
	case it.sort.Kind == term.IdKind:
		return l.nameLength(text) == len(text) && !l.reserves(text)
	}
	return true
}
