package notation

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// Recovery does not guess what the text before a fault was meant to be, since a wrong guess
// makes faults of its own. It forgets that text and the token found, and asks whether the rest
// could be the end of any program. If not, the rest has a fault whatever was meant. In
//
//	print (1 +);
//	print (* 2)
//
// the first fault is at the first `)`. The rest starts with `; print (`, as the end of many
// programs does, but none goes on with `*`. So one wrong, spare or missing token gives one
// error. The price is that a fault which shows only beside the forgotten text is missed.

const (
	// maxFaults bounds the errors that are reported for one text.
	maxFaults = 20
	// maxFailures bounds the failures, with those that are too near another to be reported.
	maxFailures = 200
)

// A diagnosis finds the faults of a text on which a parser has failed.
type diagnosis struct {
	// Each way to read tokens has a parser. The text is at fault only where all of them fail,
	// so the one that came furthest tells of it.
	*parser
	parsers []*parser

	sort    *term.Sort
	graph   *graph
	nesting *nesting // it stands at the furthest failure, or where the walk is
	ending  *nesting // one at the end of the text, if that was needed
	faults  source.Errors
	// hasText says that the text may hold free text which is not scanned as a string. Its brackets
	// then cannot be counted.
	hasText bool
	spent   int      // of the trialBudget
	typos   []string // the names that were meant as keywords

	previous token // the last failure, with all that was skipped after it
	resumed  int32 // where the present reading started
	garbled  bool  // the last failure was too near the one before it
	inText   bool  // a failure was within free text, so that more may follow

	// lost counts the opening brackets that were wished for, and may have been left out.
	lost balance
	// lines are those of the failures, as nesting counts them, and blamed the starts of the
	// brackets that were innermost there.
	lines  []int
	blamed []int32
	// skipped holds the tokens found at all failures, and misnamed those that are keywords in a name's place.
	skipped  []token
	misnamed []string
	// lineLast and lineEnd are the positions before and after the last token in the line of the last failure.
	lineLast, lineEnd int32
}

// diagnose returns the error for a text of a sort that some parsers have failed to read. That of a
// program carries the later faults too.
func diagnose(sort *term.Sort, parsers ...*parser) *source.Error {
	p := furthest(parsers)
	if p.halted {
		return p.fatal
	}
	d := newDiagnosis(sort, parsers)
	d.faults = source.Errors{d.describe()}
	if p.holes == nil {
		d.recover()
		d.addFlaws()
	}
	return source.Join(d.faults)
}

func newDiagnosis(sort *term.Sort, parsers []*parser) *diagnosis {
	p := furthest(parsers)
	d := &diagnosis{parser: p, parsers: parsers, sort: sort, resumed: p.origin, graph: newGraph(p.grammar, sort), nesting: newNesting(p)}
	d.inText = p.grammar.table(sort).startsWithText(nil)
	d.hasText = d.inText || slices.ContainsFunc(d.graph.textMarks, func(mark string) bool {
		return !p.lexicon.opensString(mark) && strings.Contains(p.source, mark)
	})
	return d
}

// furthest returns a parser that was stopped, or else the last of those that failed furthest.
func furthest(parsers []*parser) *parser {
	best := parsers[0]
	for _, p := range parsers {
		if best.fatal == nil && (p.fatal != nil || p.offset(p.far) >= best.offset(best.far)) {
			best = p
		}
	}
	return best
}

// walk goes on after the last failure with each parser, and keeps the one that comes furthest.
func (d *diagnosis) walk() outcome {
	outcomes := map[*parser]outcome{}
	start := d.nesting
	nestings := map[*parser]*nesting{}
	for _, p := range d.parsers {
		d.parser = p
		d.nesting = start.clone()
		nestings[p] = d.nesting
		outcomes[p] = d.graph.walk(p, d.resumed, d.lineLast, d)
		if outcomes[p] == finished || p.halted {
			return outcomes[p]
		}
	}
	d.parser = furthest(d.parsers)
	d.nesting = nestings[d.parser]
	return outcomes[d.parser]
}

// found returns the token at which the reading failed.
func (d *diagnosis) found() token {
	if d.fatal == nil {
		return *d.peek(d.far)
	}
	offset := int32(d.fatal.Pos.Offset)
	for _, t := range slices.Backward(d.tokens) {
		if t.start <= offset && offset < t.end {
			return t
		}
	}
	return d.next(offset)
}

// describe returns the error for the present failure.
func (d *diagnosis) describe() *source.Error {
	d.nesting.advance(d.found().start)
	if d.fatal != nil {
		if d.fatal.End == 0 {
			d.fatal.End = int(d.found().end)
		}
		return d.fatal
	}
	d.speakOfLines()
	err := d.badToken()
	if err == nil && d.explanation != "" {
		err = d.unwanted()
	}
	note := d.foreign()
	if err == nil && note == nil {
		err = d.unknownOperator()
	}
	if err == nil && note == nil {
		err = d.misspelt()
	}
	if err != nil {
		return err
	}
	if note == nil {
		note = d.keywordAsName()
	}
	if note == nil {
		note = d.repair()
	}
	if note != nil && d.nesting.startsLine(d.found()) {
		d.advice = "" // it takes the line for a part of the one before
	}
	err = d.unwanted()
	if note != nil {
		err.AddNote(*note)
	} else {
		d.noteOpen(err)
	}
	return err
}

// recover adds the faults after the first.
func (d *diagnosis) recover() {
	for range maxFailures {
		if d.found().symbol == symEnd {
			return
		}
		d.skip()
		outcome := d.walk()
		switch {
		case d.halted && d.fatal.Cause != nil:
			d.faults = append(d.faults, d.fatal)
			return
		case d.halted:
			return
		case outcome == finished:
			d.leftOpen()
			return
		case outcome == failedOutside && d.found().symbol == symEnd && strings.Contains(d.source[d.resumed:d.far], "\n"):
			// The walk has taken a wrong token for a part of some form, and cannot tell which.
			return
		}
		d.garbled = !d.independent(outcome)
		if d.garbled {
			continue
		}
		if len(d.faults) == maxFaults {
			d.faults[maxFaults-1].AddNote(source.Note{Message: fmt.Sprintf("there are more syntax errors than these %d", maxFaults)})
			return
		}
		err := d.describe()
		if errors.Is(err, ErrIncomplete) {
			err.Cause = nil // no more text can mend the earlier ones
		}
		// An unclosed text is told at its start, which may be a mere quote in what was skipped.
		if err.Pos.Offset >= int(d.resumed) {
			d.faults = append(d.faults, err)
		}
	}
}

// skip chooses where to go on after the present failure, and keeps what it tells of the surroundings.
func (d *diagnosis) skip() {
	found := d.found()
	n := d.nesting
	n.advance(found.start)
	d.lines = append(d.lines, n.fault(found))
	if n.innermost() != nil {
		d.blamed = append(d.blamed, n.innermost().start)
	}
	wishes := d.spokenWishes()
	for _, w := range wishes {
		// After any name a ( may be wished for among others, but what it encloses is seldom long.
		if len(wishes) == 1 || w.token == "{" {
			d.lost.add(strings.Trim(w.token, closers))
		}
	}
	d.inText = d.inText || slices.ContainsFunc(d.unfinished, attempt.inText)

	d.skipped = append(d.skipped, found)
	if d.wantsNameForKeyword() {
		d.misnamed = append(d.misnamed, d.spelling(found))
	}

	d.previous = found
	d.previous.end = max(d.signsAt(found).end, d.far, d.foreignComment(found))
	d.findLineEnd()
	d.resumed = d.previous.end
}

func (a attempt) inText() bool { return holdsText(a.rule.items) || a.rule.table.startsWithText(nil) }

// findLineEnd finds the last token in the line of a failure. If that is an unclosed string it is
// skipped too: a quote is missing, so what seems to be outside the line's strings may be inside.
func (d *diagnosis) findLineEnd() {
	d.lineEnd = max(d.lineEnd, d.previous.end)
	for !d.inText {
		t := d.next(d.lineEnd)
		if t.symbol == symEnd || strings.Contains(d.source[d.lineEnd:t.start], "\n") {
			return
		}
		d.lineLast = d.lineEnd
		d.lineEnd = t.end
		if t.symbol == symUnclosed {
			d.previous.end = t.end
		}
	}
}

// unknownSetting is the setting that knows only whether a walk may be in free text. If it may not,
// that keeps the walk from taking code for text.
type unknownSetting struct{ inText bool }

func (a unknownSetting) admits(g *gap, _ int32) bool { return a.inText || !g.text }
func (unknownSetting) mayEndStatement(int32) bool    { return true }
func (unknownSetting) mayBeEnclosed(int32) bool      { return true }

// admits keeps a walk from assuming a bracket that is not there.
func (d *diagnosis) admits(g *gap, at int32) bool {
	if g.within != (balance{}) && d.knowsBrackets(at) {
		for kind, count := range g.within {
			if count > d.nesting.depth[kind]+d.lost[kind] {
				return false
			}
		}
	}
	return unknownSetting{d.inText}.admits(g, at)
}

func (d *diagnosis) mayBeEnclosed(at int32) bool {
	d.nesting.advance(at)
	b := d.nesting.innermost()
	return d.hasText || b != nil && b.left == 0 && !d.nesting.isFresh(*d.peek(at))
}

// mayEndStatement reports whether a line end can end a statement, if indentation makes blocks.
// It cannot before a deeper line, unless the line before is no guide to the block's margin.
func (d *diagnosis) mayEndStatement(at int32) bool {
	n := d.nesting
	if !d.knowsBrackets(at) || n.fresh < d.resumed {
		return true
	}
	indent, _ := n.indentOf(*d.peek(at))
	return indent <= n.indent || n.depth != balance{} || n.lineDepth != balance{} || d.lost != balance{}
}

// knowsBrackets reports whether the nesting is to be trusted at a position. The last fault may be
// an opening bracket that was left out, but what that encloses ends before a fresh line.
func (d *diagnosis) knowsBrackets(at int32) bool {
	d.nesting.advance(at)
	return !d.hasText && (d.nesting.fresh >= d.resumed || d.nesting.isFresh(*d.peek(at)))
}

// independent reports whether the present failure is another fault. Several tokens of one mistake
// may fail: a phrase from some other language, both of two wrong brackets, each use of a bad name.
func (d *diagnosis) independent(o outcome) bool {
	found := d.found()
	n := d.nesting
	n.advance(found.start)
	switch {
	case d.previous.symbol == symUnclosed && found.symbol == symUnclosed && d.closesString(found):
	case slices.Contains(d.misnamed, d.spelling(found)), slices.Contains(d.misnamed, d.spelling(n.last)):
	case closerKind(n.signs(found)) != noBracket && n.innermost() != nil && slices.ContainsFunc(d.skipped, n.innermost().sameStart):
	case o == failedOutside && found.start <= d.next(d.lineEnd).start && !d.wishesToPart() && d.unknownOperator() == nil:
		// It follows the faulty line, whose forms the walk has only guessed.
	default:
		return d.farEnough(found)
	}
	return false
}

// wishesToPart reports whether a separator, or the end of a line, was wished for.
func (p *parser) wishesToPart() bool {
	return slices.ContainsFunc(p.wishes, func(w wish) bool { return isSeparator(w.token) || w.phrase == endOfLine })
}

// farEnough reports whether enough stands between the last failure and the token found now.
func (d *diagnosis) farEnough(found token) bool {
	const enough, plenty = 3, 12
	previous := d.spelling(d.previous)
	parted := isSeparator(previous) || found.symbol == symEnd || strings.Contains(d.source[d.previous.start:found.start], "\n")
	count := 0
	for t := d.next(d.resumed); t.start < found.start && t.symbol != symEnd && count < plenty; t = d.next(t.end) {
		count++
		parted = parted || isSeparator(d.spelling(t))
	}
	switch {
	case count == plenty:
		return true
	case d.garbled:
		return parted && count >= enough
	case parted:
		return count > 0
	}
	// A keyword or a closing bracket that came too early says nothing against the rest of its line.
	early := d.previous.symbol >= symOpen && !strings.ContainsAny(previous, openers)
	return early && count >= enough
}

// closesString reports whether the quote of an unclosed string looks like the end of one: a
// word comes before it, and none after it.
func (d *diagnosis) closesString(t token) bool {
	before, _ := utf8.DecodeLastRuneInString(d.source[:t.start])
	after, _ := utf8.DecodeRuneInString(d.source[t.start+1:])
	return !unicode.IsSpace(before) && !strings.ContainsRune(openers, before) && !inName(after)
}

// leftOpen adds a fault for a bracket that is open at the end, though the indentation left it
// earlier. Where anything may stand in brackets, the parser reads on past such a one, and fails first
// at a later fault. A bracket that has to do with any failure is passed over.
func (d *diagnosis) leftOpen() {
	n := d.nesting
	n.advance(int32(len(d.source)))
	for _, b := range slices.Backward(n.open) {
		near := slices.ContainsFunc(d.lines, func(line int) bool { return b.line <= line && line <= b.left })
		if b.left == 0 || near || slices.Contains(d.blamed, b.start) || d.hasText || len(d.faults) == maxFaults {
			continue
		}
		err := d.errorAt(d.next(n.last.end), "found "+d.endPhrase()+", but wanted "+quote(b.kind.closer()))
		err.AddNote(d.unclosed(b))
		d.faults = append(d.faults, err)
		return
	}
}
