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
	*parser
	sort    *term.Sort
	graph   *graph
	nesting *nesting // it stands at the furthest failure, or where the walk is
	faults  source.Errors
	spent   int      // of the trialBudget
	typos   []string // the names that were meant as keywords

	previous token // the last failure, with all that was skipped after it
	resumed  int32 // where the present reading started
	garbled  bool  // the last failure was too near the one before it
	inText   bool  // a failure was within free text, so that more may follow

	// lost has a 1 for each kind of opening bracket that was wished for, and may have been left out.
	lost balance
	// lines are those of the failures, as nesting counts them, and blamed the starts of the
	// brackets that were innermost there.
	lines  []int
	blamed []int32
	// sound is an offset up to which the line of the last failure has no unclosed string.
	sound int32
}

// diagnose returns the error for a text of a sort that p has failed to read. That of a program
// carries the later faults too.
func (p *parser) diagnose(sort *term.Sort) *source.Error {
	if p.halted {
		return p.fatal
	}
	d := &diagnosis{parser: p, sort: sort, graph: newGraph(p.grammar, sort), nesting: newNesting(&p.scanner), resumed: p.origin}
	d.faults = source.Errors{d.describe()}
	if p.holes == nil {
		d.recover()
		d.addFlaws()
	}
	return source.Join(d.faults)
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
	err := d.badToken()
	if err == nil && d.explanation != "" {
		err = d.unwanted()
	}
	if err == nil {
		err = d.unknownOperator()
	}
	if err == nil {
		err = d.misspelt()
	}
	if err == nil {
		err = d.unwanted()
		if !d.noteRepair(err) {
			d.noteOpen(err)
		}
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
		outcome := d.graph.walk(d.parser, d.resumed, d.admits)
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
		d.garbled = !d.independent()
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
		d.faults = append(d.faults, err)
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
	for _, w := range d.spokenWishes() {
		var opens balance
		opens.add(w.token)
		for kind, count := range opens {
			d.lost[kind] = max(d.lost[kind], count)
		}
	}
	d.inText = d.inText || d.grammar.table(d.sort).startsWithText(nil) || slices.ContainsFunc(d.unfinished, attempt.inText)

	d.previous = found
	d.previous.end = max(d.signsAt(found).end, d.far)
	d.skipUnclosed()
	d.resumed = d.previous.end
}

func (a attempt) inText() bool { return holdsText(a.rule.items) || a.rule.table.startsWithText(nil) }

// skipUnclosed skips the rest of a line that ends in an unclosed string. One of its quotes is
// missing, so what seems to be outside its strings may be inside.
func (d *diagnosis) skipUnclosed() {
	for d.sound = max(d.sound, d.previous.end); !d.inText; {
		t := d.next(d.sound)
		if t.symbol == symEnd || strings.Contains(d.source[d.sound:t.end], "\n") || d.source[d.sound-1] == '\n' {
			return
		}
		d.sound = t.end
		if t.symbol == symUnclosed {
			d.previous.end = t.end
			return
		}
	}
}

// admitsText keeps a walk from taking code for free text, unless it may truly be in some.
func (d *diagnosis) admitsText(g *gap, _ int32) bool { return d.inText || !g.text }

// admits also keeps a walk from assuming a bracket that is not there. The last fault may be an
// opening bracket that was left out, but what that encloses ends before a fresh line.
func (d *diagnosis) admits(g *gap, at int32) bool {
	if g.within == (balance{}) || d.graph.hasText {
		return d.admitsText(g, at)
	}
	d.nesting.advance(at)
	if d.nesting.fresh < d.resumed {
		return true
	}
	for kind, count := range g.within {
		if count > d.nesting.depth[kind]+d.lost[kind] {
			return false
		}
	}
	return true
}

// independent reports whether the present failure is far enough from the last to be another
// fault. A phrase from some other language fails every few tokens, and is one fault.
func (d *diagnosis) independent() bool {
	const enough = 3
	found := d.found()
	if d.previous.symbol == symUnclosed && found.symbol == symUnclosed && d.closesString(found) {
		return false
	}
	count := 0
	parted := strings.Contains(d.source[d.previous.start:found.start], "\n")
	parted = parted || isSeparator(d.spelling(d.previous)) || found.symbol == symEnd
	for t := d.next(d.resumed); t.start < found.start && t.symbol != symEnd; t = d.next(t.end) {
		count++
		parted = parted || isSeparator(d.spelling(t))
		if parted && count >= enough {
			return true
		}
	}
	return !d.garbled && (count >= enough || parted && count > 0)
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
		if b.left == 0 || near || slices.Contains(d.blamed, b.start) || d.graph.hasText || len(d.faults) == maxFaults {
			continue
		}
		err := d.errorAt(d.next(n.last.end), "found "+d.endPhrase()+", but wanted "+quote(b.kind.closer()))
		err.AddNote(d.unclosed(b))
		d.faults = append(d.faults, err)
		return
	}
}
