package notation

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A symbol is a class of tokens, or one token of a language.
type symbol int32

const (
	symOther symbol = iota // no token that programs can write
	symEnd
	symComment
	symUnclosed // a comment or a string
	symName
	symInt
	symFloat
	symString
	symSpelt // what a pattern matches; only the printer meets it

	// These occur only in sets of neighbours.
	symBlock   // the start of an indented block
	symLineEnd // the place between two statements that have no token between them

	// These occur in quotations only.
	symHole
	symSplice
	symFresh
	symTypeof

	// These are tokens that the parser itself knows. A language's own follow.
	symOpen
	symClose
	symMinus
	symComma
	symOpenList
	symCloseList
	symDeclared
)

var knownSymbols = map[string]symbol{
	"(": symOpen, ")": symClose, "-": symMinus, ",": symComma, "[": symOpenList, "]": symCloseList,
}

// spellings pairs a token with a sign that may stand for it.
var spellings = [...][2]string{{"->", "→"}, {"=>", "⇒"}, {":=", "≔"}, {"|>", "▷"}}

// A lexicon is the tokens and comments of a language.
type lexicon struct {
	symbols  map[string]symbol
	byByte   [256][]lexeme // by first byte, the longest first
	comments []comment
	numbers  bool // some form reads a number
	floats   bool
	minus    bool     // some form has the token "-", which is otherwise only a sign
	names    *pattern // nil for the usual ones
	caseless bool     // symbols has its words in lower case
	soft     map[symbol]bool
	laidOut  bool
	line     symbol // the token that a line end stands for, or symOther

	stringKinds
}

type lexeme struct {
	text   string
	symbol symbol
	word   bool // it ends only where a name would
}

// A comment with no closing mark runs to the end of the line.
type comment struct{ open, close string }

func (l *lexicon) init(spec Spec, c *checker) {
	l.symbols = map[string]symbol{"(": symOpen, ")": symClose}
	l.caseless = spec.Caseless
	l.laidOut = spec.Layout.isSet()
	l.initStrings(spec.Strings, c)
	add := func(k comment, marks ...string) {
		k = comment{source.Normal(k.open), source.Normal(k.close)}
		for _, mark := range marks {
			fault := tokenFault(mark)
			if l.opensString(mark) {
				fault = "starts a string"
			}
			if fault != "" {
				c.report(-1, -1, fmt.Sprintf("the comment mark %q %s", mark, fault))
				return
			}
		}
		l.comments = append(l.comments, k)
	}
	if fault := patternFault(Item{Pattern: spec.Names}, term.IdSort); fault != "" {
		c.report(-1, -1, "names are given a pattern"+fault)
	} else {
		l.names, _ = compilePattern(spec.Names)
	}
	if spec.LineComment == nil {
		add(comment{open: "//"})
	}
	for _, mark := range spec.LineComment {
		add(comment{open: mark}, mark)
	}
	for _, marks := range spec.BlockComment {
		add(comment{marks[0], marks[1]}, marks[:]...)
	}
}

// learn adds the tokens of items, and gives the items their symbols.
func (l *lexicon) learn(items []item) {
	for i := range items {
		it := &items[i]
		if it.text != "" {
			it.symbol, l.minus = l.intern(it.text), l.minus || it.text == "-"
		}
		if it.isNumber() {
			l.numbers, l.floats = true, l.floats || it.sort.Kind == term.FloatKind
			l.intern("-")
		}
		l.learn(it.items)
	}
}

// folded returns a token as symbols has it.
func (l *lexicon) folded(text string) string {
	if l.caseless {
		return strings.ToLower(text)
	}
	return text
}

// lookup returns the symbol of the token that is spelt as text, or symOther.
func (l *lexicon) lookup(text string) symbol { return l.symbols[l.folded(text)] }

func (l *lexicon) intern(text string) symbol {
	text = l.folded(text)
	s, ok := l.symbols[text]
	if !ok {
		s = cmp.Or(knownSymbols[text], symDeclared+symbol(len(l.symbols)))
		l.symbols[text] = s
	}
	return s
}

// finish prepares for scanning, once all tokens are learnt.
func (l *lexicon) finish(spec Spec) {
	l.line = l.lookup(spec.Layout.Line)
	l.soft = map[symbol]bool{}
	for _, word := range spec.Soft {
		l.soft[l.lookup(word)] = true
	}
	delete(l.soft, symOther)
	for _, pair := range spellings {
		s := l.symbols[pair[0]]
		if s != symOther && l.symbols[pair[1]] == symOther {
			l.symbols[pair[1]] = s
		}
	}
	for text, s := range l.symbols {
		if l.nameLength(text) == len(text) {
			continue // found by its text
		}
		x := lexeme{text, s, endsInWord(text)}
		l.byByte[text[0]] = append(l.byByte[text[0]], x)
		capital := strings.ToUpper(text)[0]
		if l.caseless && capital != text[0] {
			l.byByte[capital] = append(l.byByte[capital], x)
		}
	}
	for _, list := range l.byByte {
		slices.SortFunc(list, func(a, b lexeme) int { return len(b.text) - len(a.text) })
	}
}

func endsInWord(token string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(token, "'"))
	return inName(last)
}

// starts reports whether text starts with the token x.
func (l *lexicon) starts(text string, x lexeme) bool {
	if len(text) < len(x.text) {
		return false
	}
	start := text[:len(x.text)]
	if start != x.text && !(l.caseless && strings.EqualFold(start, x.text)) {
		return false
	}
	next, _ := utf8.DecodeRuneInString(text[len(x.text):])
	return !x.word || !l.inName(next)
}

// scan returns the longest token or comment mark that text, which is not empty, starts with.
func (l *lexicon) scan(text string) (symbol, int) {
	if l.opensString(text) {
		return l.scanString(text)
	}
	s, n := l.nameOrNumber(text)
	for _, x := range l.byByte[text[0]] {
		if len(x.text) >= n && l.starts(text, x) {
			s, n = x.symbol, len(x.text)
			break
		}
	}
	mark := l.commentAt(text).open
	if mark != "" && len(mark) >= n {
		return symComment, len(mark)
	}
	if n == 0 {
		_, n = utf8.DecodeRuneInString(text)
	}
	return s, n
}

// nameOrNumber returns the name, keyword or number that text starts with, if any.
func (l *lexicon) nameOrNumber(text string) (symbol, int) {
	if l.names != nil {
		return l.spelt(text)
	}
	n := l.nameLength(text)
	if n == 0 {
		return l.number(text)
	}
	return cmp.Or(l.lookup(text[:n]), symName), n
}

// spelt returns the name or the number that text starts with, if names have a pattern.
func (l *lexicon) spelt(text string) (symbol, int) {
	name, unsigned := l.nameLength(text), strings.TrimPrefix(text, "-")
	s, digits := l.numberBeside(unsigned, name-(len(text)-len(unsigned)))
	switch sign := len(text) - len(unsigned); {
	case l.numbers && digits > 0 && sign+digits >= name:
		if sign > 0 {
			return symMinus, sign
		}
		// A name that touches a number makes it no token, as in 1x.
		if more := l.nameLength(text[digits:]); more > 0 && !l.reserves(text[digits:][:more]) {
			return symOther, digits + more
		}
		return s, digits
	case name == 0:
		return symOther, 0
	case l.reserves(text[:name]):
		return l.lookup(text[:name]), name
	}
	return symName, name
}

// nameLength returns the length of the name of this language that text starts with, or 0.
func (l *lexicon) nameLength(text string) int {
	if l.names == nil {
		return l.wordLength(text)
	}
	name, _, _ := strings.Cut(l.names.anchored.FindString(text), "#") // the mark of a fresh name
	return len(name)
}

// reserves reports whether a name that is spelt as text is a keyword.
func (l *lexicon) reserves(text string) bool {
	s := l.lookup(text)
	return s != symOther && (s != symMinus || l.minus)
}

// commentAt returns the comment with the longest mark that text starts with, if any.
func (l *lexicon) commentAt(text string) (longest comment) {
	for _, k := range l.comments {
		if len(k.open) > len(longest.open) && strings.HasPrefix(text, k.open) {
			longest = k
		}
	}
	return longest
}

// nameLength returns the length of the name that text starts with, or 0.
func nameLength(text string) int {
	for i, r := range text {
		if !startsName(r) && (i == 0 || !inName(r)) {
			return i
		}
	}
	return len(text)
}

func startsName(r rune) bool { return r == '_' || unicode.IsLetter(r) && r != 'λ' }

func inName(r rune) bool {
	return startsName(r) || r == '\'' || unicode.IsDigit(r) || r >= utf8.RuneSelf && unicode.IsMark(r)
}

// isBlank takes in the spaces of no width, which come with pasted text.
func isBlank(r rune) bool {
	return unicode.IsSpace(r) || r == '\u200B' || r == '\u2060' || r == '\uFEFF'
}
