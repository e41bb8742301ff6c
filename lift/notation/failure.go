package notation

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/source"
)

// ErrIncomplete is the cause of a first syntax error at the end of the text, which
// more text might mend.
var ErrIncomplete = errors.New("the text is incomplete")

// failures keeps what is known of the furthest token that the parser could not pass.
type failures struct {
	far         int32
	wishes      []wish
	advice      string    // added to the message
	explanation string    // the whole message
	unfinished  []attempt // the forms given up since far was reached, the innermost first
	// quiet is a token at which wishes are not worth telling: the start of an
	// operand, whose sort says more, or the end of one, which any operator may follow.
	quiet int32
	// cuts holds the positions within a token, at which no failure is told.
	cuts  map[int32]bool
	fatal *source.Error // a limit that was passed, after which nothing is read
}

// A wish is one thing that could have come next.
type wish struct {
	token, phrase string
	table         *table
}

// The phrases for what layout wishes for.
const (
	endOfLine  = "the end of the line"
	endOfBlock = "the end of the block"
)

// An attempt is a form that was read from start, and given up at a later position.
type attempt struct {
	rule      *rule
	start, at int32
}

// hurry makes a reading keep no failure but a fatal one, by putting the furthest beyond every text.
// Most texts are programs, and it is quicker to read the others twice.
func (f *failures) hurry() { f.far = math.MaxInt32 }

func (f *failures) hurried() bool { return f.far == math.MaxInt32 }

// reach notes a failure at a token, and reports whether there is none further on.
func (f *failures) reach(at int32) bool {
	if f.cuts != nil && f.cuts[at] {
		return false
	}
	if at > f.far {
		f.far = at
		f.wishes = f.wishes[:0]
		f.unfinished = f.unfinished[:0]
		f.advice = ""
		f.explanation = ""
	}
	return at == f.far
}

// maxWishes bounds a list of wishes, which is no help when it is long.
const maxWishes = 8

func (f *failures) want(at int32, w wish) {
	if f.reach(at) && at != f.quiet && len(f.wishes) <= maxWishes && !slices.Contains(f.wishes, w) {
		f.wishes = append(f.wishes, w)
	}
}

func (f *failures) advise(at int32, advice string) {
	if f.reach(at) {
		f.advice = cmp.Or(f.advice, advice)
	}
}

func (f *failures) explain(at int32, message string) {
	if f.reach(at) {
		f.explanation = cmp.Or(f.explanation, message)
	}
}

// maxUnfinished bounds the attempts that are kept. Messages tell only of the innermost.
const maxUnfinished = 32

// abandon notes that r, which started at start, could not go on at a position.
func (f *failures) abandon(r *rule, start, at int32) {
	if at > start && !f.hurried() && len(f.unfinished) < maxUnfinished {
		f.unfinished = append(f.unfinished, attempt{r, start, at})
	}
}

// halt ends the reading at a limit.
func (p *parser) halt(offset int, message string) {
	if p.fatal == nil {
		p.fatal = &source.Error{Pos: p.file.At(offset), Message: message}
	}
}

func (p *parser) endPhrase() string {
	if p.holes != nil {
		return "the end of the quotation"
	}
	return "the end of the program"
}

// errorAt returns an error that spans a token.
func (p *parser) errorAt(t token, message string) *source.Error {
	return &source.Error{Pos: p.file.At(int(t.start)), End: int(t.end), Message: message}
}

// noteAt returns a note that spans a token.
func (p *parser) noteAt(t token, message string) *source.Note {
	return &source.Note{Pos: p.file.At(int(t.start)), End: int(t.end), Message: message}
}

// found returns the token at the furthest failure.
func (p *parser) found() token { return *p.peek(p.far) }

func (s *scanner) spelling(t token) string { return s.source[t.start:t.end] }

// badToken returns the error if the token at the furthest failure would be wrong anywhere.
func (p *parser) badToken() *source.Error {
	literal := p.literalFailure(p.far)
	if literal != nil {
		return literal
	}
	t := p.found()
	text := p.spelling(t)
	first, _ := utf8.DecodeRuneInString(text)
	switch {
	case t.symbol == symUnclosed:
		marks := p.lexicon.commentAt(text)
		t.end = t.start + int32(len(marks.open))
		err := p.errorAt(t, "the comment is not closed by "+quote(marks.close))
		err.Cause = ErrIncomplete
		return err
	case t.symbol == symOther && lookalike(first) != "":
		return p.errorAt(t, "found "+quote(shorten(text))+", "+lookalike(first))
	}
	return nil
}

// unwanted returns the error that tells what stands at the furthest failure, and what could.
func (p *parser) unwanted() *source.Error {
	t := p.found()
	if t.symbol == symOther {
		t.end = p.signsAt(t).end
	}
	text := p.spelling(t)
	first, _ := utf8.DecodeRuneInString(text)
	err := p.errorAt(t, p.explanation)
	found := quote(shorten(text))
	advice := p.advice
	switch {
	case t.symbol == symOther && !unicode.IsPrint(first):
		found = fmt.Sprintf("the character %U", first)
	case t.symbol == symEnd:
		found = p.endPhrase()
		err.Cause = ErrIncomplete
		if p.far == 0 && p.holes == nil {
			found = "an empty program"
		}
	case t.symbol == symString:
		found = "the string " + shorten(firstLine(text))
	case t.symbol == symSplice:
		advice = "an operand with ... stands only at the end of a list of its sort"
	case t.symbol == symName && advice == "":
		advice = strings.TrimPrefix(source.Suggest(text, p.startingTokens), "; ")
	}
	wished := p.wished()
	if p.wishesFor(text) {
		// The token starts a form of a sort that was wished for, so that form is too loose for the place.
		wished = nothingWished
		if slices.ContainsFunc(p.wishes, func(w wish) bool { return w.table != nil && !w.table.ungrouped }) {
			advice = cmp.Or(advice, "what it starts needs parentheses here")
		}
	}
	if err.Message == "" {
		err.Message = "found " + found + wished
		if advice != "" {
			err.Message += "; " + advice
		}
	}
	return err
}

// lookalike explains a character that a word processor puts for a plain one.
func lookalike(r rune) string {
	switch {
	case strings.ContainsRune("“”„‟«»", r):
		return `a curly quote; write a straight one, "`
	case strings.ContainsRune("‘’‚‛", r):
		return `a curly quote; write a straight one, ' in a name or " around a string`
	case strings.ContainsRune("‐‑‒–—−", r):
		return "a typographic dash; write a plain one, -"
	case r == '…':
		return "an ellipsis; write three dots"
	case '！' <= r && r <= '～':
		return fmt.Sprintf("a full-width character; write a plain one, %c", r-'！'+'!')
	}
	return ""
}

func quote(text string) string { return "`" + text + "`" }

// shorten keeps a message from echoing a huge token.
func shorten(text string) string { return cut(text, 40) }

// firstLine returns text up to its first line end, with "…" for the rest.
func firstLine(text string) string {
	line, _, more := strings.Cut(text, "\n")
	if more {
		return line + "…"
	}
	return line
}

// cut returns text in at most limit characters, the last "…" if any were dropped.
func cut(text string, limit int) string {
	count, end := 0, 0
	for i := range text {
		count++
		if count == limit {
			end = i
		} else if count > limit {
			return text[:end] + "…"
		}
	}
	return text
}
