package notation

import (
	"slices"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// literals is what a parser keeps about numbers, strings and texts.
type literals struct {
	composed     *composition // nil if the source is as it was written
	commentRules map[int32]commentRule
	textRead     int64 // the bytes of text operands, in failed readings too

	flaws []flaw
	// verdict gives the error for a failure at verdictAt, which the next token would not explain.
	verdict   func() *source.Error
	verdictAt int32
}

// A flaw is what is wrong with a literal whose extent is clear: a number that is out of range,
// or a bad escape. The literal is read all the same, and its flaw is an error only if that
// reading wins. So a longer pattern beats it, as 99999999999999999999n does, and a worse
// reading cannot hide it.
type flaw struct {
	start, end int
	message    string
}

// flawedNode is the kind of a literal with a flaw. Its Value is the flaw's index. No such
// node leaves the package.
const flawedNode NodeKind = 255

func (p *parser) flaw(n *Node, start, end int, message string) {
	n.Kind = flawedNode
	n.Value = term.Int(int64(len(p.flaws)))
	p.flaws = append(p.flaws, flaw{start, end, message})
}

// flawsIn returns the first flaws of some readings, in the order of the text.
func (p *parser) flawsIn(readings ...*Node) source.Errors {
	if len(p.flaws) == 0 {
		return nil
	}
	var found []flaw
	seen := map[*Node]bool{}
	for work := slices.Clone(readings); len(work) > 0; {
		n := work[len(work)-1]
		work = work[:len(work)-1]
		if n == nil || seen[n] {
			continue
		}
		if n.Kind == flawedNode {
			found = append(found, p.flaws[n.Value.Int()])
		}
		if len(readings) > 1 {
			seen[n] = true
		}
		work = append(work, n.Children...)
	}
	slices.SortFunc(found, func(a, b flaw) int { return a.start - b.start })
	found = slices.CompactFunc(found, func(a, b flaw) bool { return a.start == b.start })
	var errs source.Errors
	for _, f := range found[:min(len(found), maxFaults)] {
		errs = append(errs, &source.Error{Pos: p.file.At(f.start), End: f.end, Message: f.message})
	}
	return errs
}

// addFlaws adds to the faults of a text that has no reading the flaws of the terms that were read
// in it. Where text may have been taken for code, only those before the first fault are sure.
func (d *diagnosis) addFlaws() {
	if len(d.flaws) == 0 {
		return
	}
	var terms []*Node
	for _, m := range d.memos {
		terms = append(terms, m.node)
	}
	first := d.faults[0]
	for _, flaw := range d.flawsIn(terms...) {
		known := slices.ContainsFunc(d.faults, func(err *source.Error) bool { return err.Pos == flaw.Pos })
		if !known && (!d.inText || flaw.Pos.Offset < first.Pos.Offset) {
			d.faults = append(d.faults, flaw)
		}
	}
	slices.SortStableFunc(d.faults, func(a, b *source.Error) int { return a.Pos.Offset - b.Pos.Offset })
	if d.faults[0] != first && first.Cause == ErrIncomplete {
		first.Cause = nil // no more text can mend the flaw
	}
}

// blame notes a failure at a position, and the error to give if there is none further on.
func (p *parser) blame(at int32, err func() *source.Error) {
	if p.reach(at) {
		p.verdict = err
		p.verdictAt = at
	}
}

// literalFailure returns the error at a position if a string or a text is at fault, or else nil.
func (p *parser) literalFailure(at int32) *source.Error {
	next := *p.peek(at)
	switch {
	case p.verdict != nil && p.verdictAt == at:
		return p.verdict()
	case next.symbol == symOther && p.source[next.start] == 0:
		message := "found a NUL character, which may stand only in a string; if the file is UTF-16 or UTF-32, save it as UTF-8"
		return &source.Error{Pos: p.file.At(int(next.start)), End: int(next.end), Message: message}
	case next.symbol == symUnclosed && p.lexicon.opensString(p.source[next.start:]):
		return p.unclosedString(at)
	}
	return nil
}
