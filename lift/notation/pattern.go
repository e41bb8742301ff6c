package notation

import (
	"errors"
	"regexp"
	"regexp/syntax"
	"strings"
	"sync"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A pattern spells an operand that is no token, such as the text of a document.
type pattern struct {
	text     string
	anchored *regexp.Regexp
}

// compiledPatterns holds each pattern by its text. A large class such as \pL is slow to compile,
// and a language has a grammar for each of its quotations.
var compiledPatterns sync.Map

// compilePattern returns nil for an empty text.
func compilePattern(text string) (*pattern, error) {
	if text == "" {
		return nil, nil
	}
	text = source.Normal(text)
	known, isKnown := compiledPatterns.Load(text)
	if isKnown {
		return known.(*pattern), nil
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
	compiled := &pattern{text, anchored}
	compiledPatterns.Store(text, compiled)
	return compiled, nil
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
func (p *parser) spelt(it *item, at int32, afterToken bool) result {
	rule := max(it.comments, p.commentRules[at])
	start, end := p.match(it.pattern, int(at), rule)
	text := p.source[start:end]
	isName := it.sort.Kind == term.IdKind
	next := *p.peek(at)
	isToken := int(next.start) == start && int(next.end) == end
	// Between quotes, the name of a rule's operand may be a word of a longer text.
	if isToken || text == "" || rule != noComments {
		hole := p.hole(it, at, afterToken)
		if hole.node != nil {
			return hole
		}
	}
	switch {
	case rule != noComments && p.barred(at, afterToken):
		return result{}
	case next.symbol == symFresh && isName:
		return p.name(it, at)
	case text == "", next.symbol == symHole && isToken, next.symbol == symFresh && rule != noComments:
	case isName && p.lexicon.reserves(text) && p.refuses(it, p.lexicon.lookup(text)):
		if at != p.quiet {
			p.advise(at, "it is a keyword")
		}
	case isName && strings.Contains(text, "#"):
		p.explain(at, freshMarkFault(text))
	default:
		n := p.node(LiteralNode, it.sort, at, nil)
		n.Offset = start
		if isName {
			n.Kind = NameNode
			n.Name = text
		} else {
			n.Value = term.Text(p.written(start, end))
		}
		r := result{node: n, end: int32(end), level: closed, open: closed}
		if isName && p.lexicon.reserves(text) {
			r.cost = costKeyword
		}
		return r
	}
	if isName {
		p.want(at, wish{phrase: "a name"})
	} else {
		p.want(at, wish{phrase: "text that matches " + quote(it.pattern.text)})
	}
	return result{}
}

// freshMarkFault refuses a name with the mark of a fresh one.
func freshMarkFault(name string) string {
	return "the name " + quote(shorten(name)) + " holds a #, which no name may"
}

// match returns where a pattern first matches, from an offset on, with only
// blanks and comments before it. The range is empty if it does not.
func (s *scanner) match(p *pattern, from int, rule commentRule) (start, end int) {
	for start = from; start < len(s.source); {
		rest := s.source[start:]
		symbol, comment := symOther, 0
		if s.lexicon.commentAt(rest).open != "" {
			symbol, comment = s.scanAt(start)
		}
		isComment := symbol == symComment || symbol == symUnclosed
		if !isComment || rule.takes(p, start == from) {
			n := len(p.anchored.FindString(rest))
			if n > 0 {
				return start, start + n
			}
		}
		next := s.skipBlanks(start)
		if symbol == symComment && rule != noComments {
			next = start + comment
		}
		if next == start {
			break
		}
		start = next
	}
	return from, from
}
