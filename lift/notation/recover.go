package notation

import (
	"errors"
	"fmt"
	"slices"
	"strings"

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
	// All walks together may stop at spareVisits positions, and at one more for each bytesPerVisit
	// of the text. Only a huge chain of short operands, with no brackets or statements, needs more.
	spareVisits   = 1 << 15
	bytesPerVisit = 2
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
	lost     balance
	skipped  []skippedToken
	misnamed []string // the keywords that the program takes for names
	// lineLast and lineEnd are the positions before and after the last token in the line of the last failure.
	lineLast, lineEnd int32
}

// A skippedToken is one that was found at a failure.
type skippedToken struct {
	token
	line   int      // as a nesting counts them
	within *bracket // the innermost around it, if any
}

// diagnose returns the error for a text of a sort that some parsers have failed to read. That of a
// program carries the later faults too.
func diagnose(sort *term.Sort, parsers ...*parser) *source.Error {
	p := furthest(parsers)
	if p.fatal != nil {
		return p.fatal
	}
	d := newDiagnosis(sort, parsers)
	d.faults = source.Errors{d.describe()}
	if p.holes == nil {
		d.recover()
		d.addFlaws()
	}
	if len(d.faults) > maxFaults {
		d.faults = d.faults[:maxFaults]
		d.faults[maxFaults-1].AddNote(source.Note{Message: fmt.Sprintf("there are more syntax errors than these %d", maxFaults)})
	}
	return source.Join(d.faults)
}

func newDiagnosis(sort *term.Sort, parsers []*parser) *diagnosis {
	p := furthest(parsers)
	d := &diagnosis{parser: p, parsers: parsers, sort: sort, resumed: p.origin, graph: newGraph(p.grammar, sort), nesting: newNesting(p)}
	d.graph.budget = spareVisits + len(p.source)/bytesPerVisit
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
		if outcomes[p] == finished || p.fatal != nil {
			return outcomes[p]
		}
	}
	d.parser = furthest(d.parsers)
	d.nesting = nestings[d.parser]
	return outcomes[d.parser]
}

// recover adds the faults after the first.
func (d *diagnosis) recover() {
	for range maxFailures {
		if d.found().symbol == symEnd || len(d.faults) > maxFaults {
			return
		}
		d.skip()
		outcome := d.walk()
		switch {
		case d.fatal != nil && d.fatal.Cause != nil: // the context is done
			d.faults = append(d.faults, d.fatal)
			return
		case d.fatal != nil:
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
	skipped := skippedToken{token: found, line: n.fault(found)}
	if n.innermost() != nil {
		within := *n.innermost()
		skipped.within = &within
	}
	d.skipped = append(d.skipped, skipped)
	wishes := d.spokenWishes()
	for _, w := range wishes {
		// After any name a ( may be wished for among others, but what it encloses is seldom long.
		if len(wishes) == 1 || w.token == "{" {
			d.lost.add(strings.Trim(w.token, closers))
		}
	}
	d.inText = d.inText || slices.ContainsFunc(d.unfinished, attempt.inText)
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

// leftOpen adds a fault if the innermost bracket at the end is one that the indentation left
// earlier, and has to do with no failure. Where anything may stand in brackets, the parser reads on
// past such a one, and fails first at a later fault.
func (d *diagnosis) leftOpen() {
	n := d.nesting
	n.advance(int32(len(d.source)))
	b := n.innermost()
	if b == nil || b.left == 0 || d.hasText || d.failedWithin(b) {
		return
	}
	involves := func(s skippedToken) bool {
		// If an inner bracket of several lines lacks its closing one, it has taken that of b.
		robs := s.within != nil && s.within.kind == b.kind && s.within.start > b.start && s.within.line < s.line
		return robs || b.line <= s.line && s.line <= b.left
	}
	if slices.ContainsFunc(d.skipped, involves) {
		return
	}
	err := d.errorAt(d.next(n.last.end), "found "+d.endPhrase()+", but wanted "+quote(b.kind.closer()))
	err.AddNote(*d.unclosed(*b))
	d.faults = append(d.faults, err)
}

// failedWithin reports whether a bracket was the innermost at an earlier failure.
func (d *diagnosis) failedWithin(b *bracket) bool {
	return slices.ContainsFunc(d.skipped, func(s skippedToken) bool { return s.within != nil && s.within.same(*b) })
}
