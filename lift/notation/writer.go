package notation

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// A writer joins tokens, with a space where the notation asks for one or where
// two would otherwise be read as one.
type writer struct {
	grammar *Grammar
	lexicon *lexicon
	text    strings.Builder
	count   int  // of characters
	tight   bool // the next token needs no space
	// negated says that the last token is a negation that a number would take for its sign.
	negated bool
	quoted  bool // the last token is a string
	// looseZero says that the last token is a 0 that a name after it gives no base.
	looseZero bool
	last      *item // the last token, unless a literal has come since
	// run holds the offsets of the last few tokens since a space.
	run []int
}

// runLength is how many tokens are watched for joining, as 1 e - 3 would.
const runLength = 4

// stringStart is how many bytes of a string are watched for joining.
const stringStart = 64

func (w *writer) token(it *item) {
	switch it.text {
	case ",", ")", "]":
		w.tight = true
	case "[":
		w.tight = w.tight || !it.spaced
	}
	if w.tight && w.last != nil && w.last.text == it.text && w.joins(it.text) && w.splitsAgain(w.last) {
		w.run = w.run[:0]
	}
	w.write(it.text, it.symbol)
	w.last = it
	w.tight = it.text == "(" || it.text == "["
	w.negated = it == negationSign
}

// splitsAgain reports whether a token that closes an operand can be written several times with no
// space, as in List<List<int>>. The longer tokens that this makes must mean nothing to the operand.
func (w *writer) splitsAgain(it *item) bool {
	meaningful := w.grammar.neighbours().closed[it]
	for times := 2; times <= runLength; times++ {
		s, _ := w.lexicon.scan(strings.Repeat(it.text, times))
		if meaningful == nil || s < symDeclared || s != it.symbol && meaningful.has(s) {
			return false
		}
	}
	return !endsInWord(it.text)
}

func (w *writer) literal(text string, s symbol) {
	if w.negated && (s == symInt || s == symFloat) {
		w.tight = false
	}
	w.write(text, s)
}

func (w *writer) write(text string, s symbol) {
	if w.text.Len() > 0 && (!w.tight || s != symSpelt && w.joins(text)) {
		w.text.WriteByte(' ')
		w.count++
		w.run = w.run[:0]
	}
	if len(w.run) == runLength {
		w.run = append(w.run[:0], w.run[1:]...)
	}
	w.run = append(w.run, w.text.Len())
	w.quoted = s == symString
	w.looseZero = false
	if w.lexicon.opensString(text) || s == symSpelt {
		w.run = w.run[:0]
	}
	w.text.WriteString(text)
	w.count += utf8.RuneCountInString(text)
	w.last = nil
	w.tight = false
	w.negated = false
}

// line starts a new line, with a margin.
func (w *writer) line(margin string) {
	w.text.WriteByte('\n')
	w.text.WriteString(margin)
	w.count += 1 + len(margin)
	w.run = w.run[:0]
	w.tight = true
	w.negated = false
}

// joins reports whether next, with no space before it, would change how one of
// the last tokens is read.
func (w *writer) joins(next string) bool {
	text := w.text.String()
	if len(w.run) > 0 && next[0] == '-' && text[len(text)-1] == '-' {
		return true
	}
	// Two strings could make a doubled quote, or a longer one.
	if w.quoted && next[0] == text[len(text)-1] && !w.lexicon.stayApart() {
		return true
	}
	if w.looseZero && baseOf("0"+next) != 10 {
		return false
	}
	if w.lexicon.opensString(next) {
		// The rest of a string, which may be long, joins nothing.
		next = next[:min(len(next), stringStart)]
	}
	for _, start := range w.run {
		s, n := w.lexicon.scan(text[start:])
		if joined, m := w.lexicon.scan(text[start:] + next); m != n || joined != s {
			return true
		}
	}
	return false
}

// primed returns base with n primes, or with their number if they are many. Where ' opens a
// string, it is an underscore and the number.
func (l *lexicon) primed(base string, n int) string {
	if l.apostrophe {
		return base + "_" + strconv.Itoa(n)
	}
	if n > 3 {
		return base + "'" + strconv.Itoa(n)
	}
	return base + strings.Repeat("'", n)
}
