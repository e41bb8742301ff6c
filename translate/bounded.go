package translate

import (
	"fmt"

	"github.com/slift-lang/slift/lift/term"
)

// A rule that uses itself twice makes a translation of exponential size from a short program.
const (
	// freeParts and partsPerPart give how many different parts a translation may have.
	freeParts    = 1_000_000
	partsPerPart = 20
	// levelsPerStack is the depth that one goroutine's stack takes, since Go cannot recover from a full one.
	levelsPerStack = 1 << 16
)

// A SizeError tells that a translation is out of all proportion to its program.
type SizeError struct {
	Offset int // in the program, of the construct that was being translated; or -1
	Limit  int
	Spot   term.Spot // of that construct
}

func (e *SizeError) Error() string {
	return fmt.Sprintf("the translation is larger than the limit of %d parts", e.Limit)
}

// DesugarBounded is Desugar for a program that is not trusted. It gives up with a *SizeError.
func (d *Desugarer) DesugarBounded(v term.Value) (term.Value, error) {
	w := d.newWalk(freeParts + partsPerPart*countParts(v))
	result := w.desugar(v)
	if w.err != nil {
		return term.Value{}, w.err
	}
	return result, nil
}

// countParts returns how many different parts v has.
func countParts(v term.Value) int {
	seen := map[term.Value]bool{}
	for work := []term.Value{v}; len(work) > 0; {
		part := work[len(work)-1]
		work = work[:len(work)-1]
		if !seen[part] && part.Compound() {
			work = append(work, part.Args()...)
		}
		seen[part] = true
	}
	return len(seen)
}

// A walk translates one term.
type walk struct {
	*Desugarer
	// A rule may copy an operand. Translating it once keeps the copies shared.
	done  map[term.Value]term.Value
	limit int // on the parts that it goes through
	parts int
	depth int
	spot  term.Spot // of the latest sugar that has one
	err   *SizeError
}

func (d *Desugarer) newWalk(limit int) *walk {
	return &walk{Desugarer: d, done: map[term.Value]term.Value{}, limit: limit}
}

func (w *walk) desugar(v term.Value) term.Value {
	result, known := w.done[v]
	if known {
		return result
	}
	w.parts++
	if w.parts > w.limit && w.err == nil {
		w.err = &SizeError{Offset: w.spot.Offset(), Limit: w.limit, Spot: w.spot}
	}
	if w.err != nil {
		return v
	}
	w.depth++
	if w.depth%levelsPerStack == 0 {
		translated := make(chan term.Value)
		go func() { translated <- w.translate(v) }()
		result = <-translated
	} else {
		result = w.translate(v)
	}
	w.depth--
	w.done[v] = result
	return result
}

// translate is desugar for a term that is met for the first time.
func (w *walk) translate(v term.Value) term.Value {
	c := w.sugars[v.Con()]
	if c == nil || w.endless[c] {
		return v.Map(w.desugar)
	}
	result, fits := w.step(c, v)
	if !fits {
		return v.Map(w.desugar)
	}
	if v.Spot() != 0 {
		w.spot = v.Spot()
	}
	return w.desugar(result)
}
