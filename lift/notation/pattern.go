package notation

import (
	"errors"
	"regexp"
	"regexp/syntax"
	"strings"

	"github.com/slift-lang/slift/lift/term"
)

// A pattern spells an operand that is no token, such as the text of a document.
type pattern struct {
	text     string
	anchored *regexp.Regexp
}

// compilePattern returns nil for an empty text.
func compilePattern(text string) (*pattern, error) {
	if text == "" {
		return nil, nil
	}
	// Alone first, since the parentheses below could close a stray one.
	if _, err := syntax.Parse(text, syntax.Perl); err != nil {
		return nil, err
	}
	anchored, err := regexp.Compile(`^(?:` + text + `)`)
	if err != nil {
		return nil, err
	}
	anchored.Longest()
	return &pattern{text, anchored}, nil
}

func (p *pattern) equal(other *pattern) bool {
	return p == other || p != nil && other != nil && p.text == other.text
}

// patternFault returns the end of a sentence on what is wrong with an operand's pattern.
func patternFault(it Item, sort *term.Sort) string {
	if it.Via != nil {
		sort = it.Via.Operands[0].Sort
	}
	p, err := compilePattern(it.Pattern)
	var fault *syntax.Error
	switch {
	case errors.As(err, &fault):
		return " that is no regular expression: " + fault.Code.String()
	case p == nil:
	case sort.Kind != term.StringKind && sort.Kind != term.IdKind:
		return ", but its sort " + sort.String() + " is neither String nor Id"
	case p.anchored.MatchString(""):
		return " that matches an empty text"
	}
	return ""
}

// spelt reads an operand by its pattern.
func (p *parser) spelt(it *item, at int32) result {
	start, end := p.match(it.pattern, int(at))
	text, name := p.source[start:end], it.sort.Kind == term.IdKind
	switch next := p.peek(at); {
	case text == "", next.symbol == symHole && int(next.end) == end && int(next.start) == start:
	case name && p.lexicon.reserves(text) && p.refuses(it, p.lexicon.lookup(text)):
		if at != p.quiet {
			p.advise(at, "it is a keyword")
		}
	case name && strings.Contains(text, "#"): // it marks a fresh name
		p.explain(at, "the name "+quote(shorten(text))+" holds a #, which no name may")
	default:
		n := p.node(LiteralNode, it.sort, at, nil)
		if n.Offset = start; name {
			n.Kind, n.Name = NameNode, text
		} else {
			n.Value = term.Text(text)
		}
		r := result{node: n, end: int32(end), level: closed, open: closed}
		if name && p.lexicon.reserves(text) {
			r.cost = costKeyword
		}
		return r
	}
	if name {
		p.want(at, wish{phrase: "a name"})
	} else {
		p.want(at, wish{phrase: "text that matches " + quote(it.pattern.text)})
	}
	return result{}
}

// match returns where a pattern first matches, from an offset on, with only
// blanks and comments before it. The range is empty if it does not.
func (s *scanner) match(p *pattern, from int) (start, end int) {
	for rest := s.source[from:]; rest != ""; {
		// A comment comes first, or a pattern such as \S+ would take its mark.
		if s.lexicon.commentAt(rest).open != "" {
			symbol, n := s.lexicon.scan(rest)
			if symbol == symUnclosed {
				break
			} else if symbol == symComment {
				rest = rest[n:]
				continue
			}
		}
		if n := len(p.anchored.FindString(rest)); n > 0 {
			start = len(s.source) - len(rest)
			return start, start + n
		}
		trimmed := strings.TrimLeftFunc(rest, isBlank)
		if len(trimmed) == len(rest) {
			break
		}
		rest = trimmed
	}
	return from, from
}
