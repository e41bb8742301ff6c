package lift

import (
	"iter"
	"slices"

	"github.com/slift-lang/slift/lift/source"
)

// This file makes the backtrace of a fault from the calls that calls.go has noted.

const (
	// maxCycle is the most calls that are folded when they repeat, as in a mutual recursion.
	maxCycle = 8
	// A backtrace keeps so many of its innermost lines, and so many of its outermost.
	innerLines = 20
	outerLines = 10
)

// A tracedCall is the place of a call, with the bit of a tail call if it took the place of its caller.
type tracedCall Site

// takeCalls returns the calls that have not returned, from the innermost out, and empties all frames of theirs.
func (r *run) takeCalls() []tracedCall {
	r.root.abandonCallees(nil)
	r.root.abandon()
	var traced []tracedCall
	for _, c := range r.unwound {
		traced = c.appendTo(traced)
	}
	r.unwound = nil
	if r.driver == nil {
		return traced
	}
	for _, repeated := range slices.Backward(r.driver.stack.calls.appendTo(nil)) {
		for range repeated.frames {
			traced = repeated.appendTo(traced)
		}
	}
	return traced
}

func (c calls) appendTo(traced []tracedCall) []tracedCall {
	first := c.first.bits & placeMask
	last := c.last.bits & placeMask
	if c.last.spot() != 0 && last != first {
		traced = append(traced, tracedCall{last | tailBit})
	}
	if c.first.spot() != 0 {
		traced = append(traced, tracedCall{first})
	}
	return traced
}

// addBacktrace gives the fault that ends a run the calls that led to it.
func (r *run) addBacktrace(e *source.Error) {
	traced := r.takeCalls()
	if r.cause != ErrRun || e.Pos.File == nil {
		return
	}
	// A call that is itself at fault, as for its number of arguments, may have been noted already.
	if len(traced) > 0 {
		innermost := r.note(Site(traced[0]), "")
		if innermost.Pos == e.Pos && innermost.End == e.End {
			traced = traced[1:]
		}
	}
	var backtrace []source.Call
	for _, line := range shorten(fold(traced)) {
		at := Site(line.call)
		place := r.note(at, "")
		backtrace = append(backtrace, source.Call{Pos: place.Pos, End: place.End, Tail: at.tail(), Omitted: line.omitted, Cycle: line.cycle})
	}
	if backtrace != nil {
		e.SetBacktrace(backtrace)
	}
}

// A traceLine is a source.Call whose place has not been looked up.
type traceLine struct {
	call           tracedCall
	omitted, cycle int
}

// fold yields a line for each call, but only one round of a cycle that repeats. For the calls
// a b c b c b c d, it yields a, b, c with 4 omitted in a cycle of 2, and d.
func fold(traced []tracedCall) iter.Seq[traceLine] {
	return func(yield func(traceLine) bool) {
		for rest := traced; len(rest) > 0; {
			cycle, rounds := leadingCycle(rest)
			for i, call := range rest[:cycle] {
				line := traceLine{call: call}
				if i == cycle-1 && rounds > 1 {
					line.omitted = cycle * (rounds - 1)
					line.cycle = cycle
				}
				if !yield(line) {
					return
				}
			}
			rest = rest[cycle*rounds:]
		}
	}
}

// leadingCycle returns the length of the shortest cycle that some calls start with three times or
// more, and its number of rounds; or else 1 and 1.
func leadingCycle(traced []tracedCall) (cycle, rounds int) {
	for cycle = 1; cycle <= maxCycle; cycle++ {
		end := cycle
		for end < len(traced) && traced[end] == traced[end-cycle] {
			end++
		}
		if end >= 3*cycle {
			return cycle, end / cycle
		}
	}
	return 1, 1
}

// shorten returns the lines, without those in the middle if they are many. A cycle that loses
// some of its lines is no longer told as one.
func shorten(lines iter.Seq[traceLine]) []traceLine {
	var kept []traceLine
	for line := range lines {
		kept = append(kept, line)
		if len(kept) > innerLines+outerLines {
			kept = dropMiddle(kept)
		}
	}
	for i := innerLines; i < len(kept); i++ {
		cut := kept[innerLines-1].omitted > 0 && kept[innerLines-1].cycle == 0
		if cut && i-kept[i].cycle+1 < innerLines {
			kept[i].cycle = 0
		}
	}
	return kept
}

// dropMiddle drops the line after the innermost ones, and counts its calls as omitted.
func dropMiddle(kept []traceLine) []traceLine {
	before := &kept[innerLines-1]
	before.omitted += 1 + kept[innerLines].omitted
	before.cycle = 0
	return slices.Delete(kept, innerLines, innerLines+1)
}
