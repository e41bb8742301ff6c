package notation

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/source"
)

// This file guesses what was meant. Each guess is a small edit, and is told only if the parser
// then gets past the failure. A guess changes a message, and never what is read next.

// An edit replaces the text from start to end.
type edit struct {
	start, end int32
	text       string
}

const (
	// So many tokens after the failure must be read once an edit is made. A name that looks like
	// a keyword needs less proof.
	repairLookahead = 4
	typoLookahead   = 2
	// trialBudget bounds all trials of one text together, in bytes read and nodes built.
	trialBudget = spareNodes
)

// mends reports whether an edit, at or before the furthest failure, lets the parser pass it.
func (d *diagnosis) mends(e edit) bool { return d.readsOn(e, repairLookahead) }

// readsOn reports whether, after an edit, the parser passes the furthest failure and some tokens more.
func (d *diagnosis) readsOn(e edit, lookahead int) bool {
	horizon := d.after(d.far)
	for range lookahead {
		horizon = d.next(horizon).end
	}
	whole := d.next(horizon).symbol == symEnd
	length := int(horizon - d.resumed)
	if e.start < d.resumed || d.spent+length > trialBudget || d.graph.visit > d.graph.budget/2 {
		return false
	}
	// The text starts with its line, on whose indentation the reading may depend.
	line := int32(strings.LastIndexByte(d.source[:d.resumed], '\n') + 1)
	text := d.source[line:e.start] + e.text + d.source[e.end:horizon]
	trial := d.sibling(&source.File{Text: text}, d.resumed-line)
	trial.nodes = d.spent + length
	var read bool
	if d.faults == nil {
		read = trial.whole(d.sort) != nil
	} else {
		read = d.graph.walk(trial, trial.origin, trial.origin, unknownSetting{d.inText}) == finished
	}
	d.spent = trial.nodes
	return trial.fatal == nil && (read || !whole && trial.peek(trial.far).symbol == symEnd)
}

// The search for a misspelt keyword looks at so many tokens before the failure, and tries so many words.
const (
	typoDistance = 500
	typoTrials   = 3
)

// misspelt returns the error if a name at or before the furthest failure was meant as a keyword.
// In `if a thn b else c` the parser takes thn for an argument, and fails only at the else.
func (d *diagnosis) misspelt() *source.Error {
	found := d.found()
	var names []token
	uses := map[string]int{}
	for _, t := range slices.Backward(d.tokens[max(len(d.tokens)-typoDistance, 0):]) {
		if t.symbol == symName && t.start <= found.start && !slices.ContainsFunc(names, t.sameStart) {
			names = append(names, t)
			uses[d.spelling(t)]++
		}
	}
	slices.SortFunc(names, func(a, b token) int { return int(b.start - a.start) })
	keywords := d.grammar.Keywords()
	trials := 0
	for _, t := range names {
		word := d.spelling(t)
		// A name that is used again is likelier a variable.
		if uses[word] > 1 && !slices.Contains(d.typos, word) {
			continue
		}
		keyword := nearestKeyword(word, keywords)
		if keyword == "" {
			continue
		}
		if d.readsOn(edit{t.start, t.end, keyword}, typoLookahead) {
			return d.typo(t, keyword)
		}
		trials++
		if trials == typoTrials {
			break
		}
	}
	return nil
}

func (t token) sameStart(other token) bool { return t.start == other.start }

// typo returns the error for a name that was meant as a keyword.
func (d *diagnosis) typo(name token, keyword string) *source.Error {
	question := "did you mean " + keyword + "?"
	found := d.found()
	d.typos = append(d.typos, d.spelling(name))
	if name.sameStart(found) {
		d.advice = question
		return d.unwanted()
	}
	err := d.errorAt(name, "found "+quote(shorten(d.spelling(name)))+", which is no keyword; "+question)
	if found.symbol == symEnd {
		err.Cause = ErrIncomplete // it may be a name after all
	}
	return err
}

// nearestKeyword returns the keyword that a word is a misspelling of, or a longer or shorter
// form of, as function is of fun. It returns "" if there is none.
func nearestKeyword(word string, keywords []string) string {
	question := source.Suggest(word, slices.Values(keywords))
	if question != "" {
		return strings.TrimSuffix(question[strings.LastIndexByte(question, ' ')+1:], "?")
	}
	const stem = 3
	for _, keyword := range keywords {
		shared := min(len(word), len(keyword))
		if shared >= stem && word != keyword && word[:shared] == keyword[:shared] {
			return keyword
		}
	}
	return ""
}

// repair returns a note with the first edit of one token that mends the furthest failure, if any.
func (d *diagnosis) repair() *source.Note {
	found := d.found()
	for _, try := range []func(token) *source.Note{d.spareSeparator, d.missingToken, d.wrongToken} {
		note := try(found)
		if note != nil {
			return note
		}
	}
	return nil
}

// spareSeparator tries without the last comma in [1, 2,].
func (d *diagnosis) spareSeparator(found token) *source.Note {
	before := d.nesting.last
	text := d.spelling(before)
	if !isSeparator(text) || !d.mends(edit{before.start, before.end, " "}) {
		return nil
	}
	message := "remove this " + quote(text)
	if found.symbol == symEnd || closerKind(d.spelling(found)) != noBracket {
		message += ": it may stand between two items, but not after the last"
	}
	return d.noteAt(before, message)
}

// missingToken tries a comma before the token found, and at the end of the line before it a
// semicolon or a token that was wished for. Where operands may stand side by side the parser has
// gone too far, as in {a = 1 b = 2}, so earlier places are tried too.
func (d *diagnosis) missingToken(found token) *source.Note {
	if found.symbol == symEnd {
		return nil
	}
	type insertion struct {
		after token
		text  string
	}
	var tries []insertion
	n := d.nesting
	if d.wishesFor(",") {
		tries = append(tries, insertion{n.last, ","}, insertion{n.secondLast, ","})
	}
	lineEnd := n.lineEnd
	if n.startsLine(found) {
		lineEnd = n.last
	}
	// The last wish is that of the outermost form.
	wishes := d.spokenWishes()
	if len(wishes) > 0 && closerKind(wishes[len(wishes)-1].token) == noBracket {
		tries = append(tries, insertion{lineEnd, wishes[len(wishes)-1].token})
	}
	if !d.laidOut && !slices.Contains(tries, insertion{lineEnd, ";"}) {
		tries = append(tries, insertion{lineEnd, ";"})
	}
	for _, try := range tries {
		at := try.after.end
		if at > try.after.start && d.lexicon.reserves(try.text) && d.mends(edit{at, at, " " + try.text + " "}) {
			return d.noteAt(try.after, quote(try.text)+" may be missing after this")
		}
	}
	return nil
}

// wrongToken tries the synonyms of the token found, such as == for =.
func (d *diagnosis) wrongToken(found token) *source.Note {
	for _, other := range synonymsOf(d.spelling(found)) {
		if d.lexicon.reserves(other) && !d.wishesFor(other) && d.mends(edit{found.start, found.end, " " + other + " "}) {
			return &source.Note{Message: "did you mean " + quote(other) + "?"}
		}
	}
	return nil
}
