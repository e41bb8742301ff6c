package notation

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/source"
)

// ErrIncomplete is the cause of a syntax error at the end of the text, which
// more text might mend.
var ErrIncomplete = errors.New("the text is incomplete")

// failures keeps what is known of the furthest token that the parser could not pass.
type failures struct {
	far         int32
	wishes      []wish
	advice      string // added to the message
	explanation string // the whole message
	// quiet is a token at which wishes are not worth telling: the start of an
	// operand, whose sort says more, or the end of one, which any operator may follow.
	quiet int32
	fatal *source.Error // a fault that no other reading can avoid
}

// A wish is one thing that could have come next.
type wish struct {
	token, phrase string
	table         *table
}

// reach notes a failure at a token, and reports whether there is none further on.
func (f *failures) reach(at int32) bool {
	if at > f.far {
		f.far, f.wishes, f.advice, f.explanation = at, f.wishes[:0], "", ""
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

func (p *parser) stop(offset int, message string) {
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

// failure returns the error at the furthest failure.
func (p *parser) failure() *source.Error {
	s, text := p.peek(p.far).symbol, p.text(p.far)
	err := &source.Error{Pos: p.file.At(p.offset(p.far))}
	found := quote(shorten(text))
	switch r, _ := utf8.DecodeRuneInString(text); {
	case s == symUnclosed && r == '"':
		err.Message = "the string is not closed on its line"
		if strings.ContainsAny(text, "“”") {
			err.Message += `; a curly quote does not close it, only a straight " does`
		}
		return err
	case s == symUnclosed:
		err.Message = "the comment is not closed by " + quote(p.grammar.lexicon.commentAt(text).close)
		err.Cause = ErrIncomplete
		return err
	case s == symOther && lookalike(r) != "":
		err.Message = "found " + found + ", " + lookalike(r)
		return err
	case s == symOther && !unicode.IsPrint(r):
		found = fmt.Sprintf("the character %U", r)
	case s == symEnd:
		found, err.Cause = p.endPhrase(), ErrIncomplete
		if p.far == 0 && p.holes == nil {
			found = "an empty program"
		}
	case s == symString:
		found = "the string " + shorten(text)
	case s == symSplice:
		p.advice = "an operand with ... stands only at the end of a list of its sort"
	case s == symName && p.advice == "":
		p.advice = strings.TrimPrefix(source.Suggest(text, p.wishedTokens), "; ")
	}
	if err.Message = p.explanation; err.Message == "" {
		err.Message = "found " + found + p.wished()
		if p.advice != "" {
			err.Message += "; " + p.advice
		}
	}
	return err
}

func (p *parser) wishedTokens(yield func(string) bool) {
	for _, w := range p.wishes {
		if w.token != "" && !yield(w.token) {
			return
		}
	}
}

// wished returns the part of a message that lists the wishes.
func (p *parser) wished() string {
	var phrases []string
	for _, w := range p.wishes {
		phrase := w.phrase
		if w.table != nil {
			phrase = w.table.phrase()
		} else if w.token != "" {
			phrase = quote(w.token)
		}
		if !slices.Contains(phrases, phrase) {
			phrases = append(phrases, phrase)
		}
	}
	if len(phrases) == 0 {
		return ", which cannot stand here"
	}
	if len(phrases) > maxWishes {
		phrases[maxWishes] = "another token"
	}
	return ", but wanted " + alternatives(phrases)
}

func alternatives(phrases []string) string {
	last := len(phrases) - 1
	if last == 0 {
		return phrases[0]
	}
	return strings.Join(phrases[:last], ", ") + " or " + phrases[last]
}

// abbreviations spells out the customary short names of sorts.
var abbreviations = map[string]string{
	"exp": "expression", "expr": "expression", "stmt": "statement", "decl": "declaration",
	"def": "definition", "pat": "pattern", "prog": "program", "cmd": "command",
}

// phrase names a sort in prose, with the tokens that start it if they are few.
func (t *table) phrase() string {
	noun := strings.ToLower(t.sort.Name)
	noun = cmp.Or(abbreviations[noun], noun)
	article := "a "
	if strings.IndexAny(noun, "aeiou") == 0 {
		article = "an "
	}
	if utf8.RuneCountInString(noun) == 1 {
		article, noun = "a term of sort ", t.sort.Name
	}
	const few = 4
	if n := len(t.heads.byToken); n == 0 || n > few || len(t.heads.others) > 0 {
		return article + noun
	}
	var tokens []string
	for _, rules := range t.heads.byToken {
		tokens = append(tokens, quote(rules[0].items[0].text))
	}
	slices.Sort(tokens)
	return article + noun + " (" + alternatives(tokens) + ")"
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

// cut returns text in at most limit characters, the last "…" if any were dropped.
func cut(text string, limit int) string {
	count, end := 0, 0
	for i := range text {
		if count++; count == limit {
			end = i
		} else if count > limit {
			return text[:end] + "…"
		}
	}
	return text
}
