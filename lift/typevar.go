package lift

import (
	"math"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// This file keeps the variables of a Unifier, and walks the types that hold them.
//
// A variable stands in a type for a term of any program sort. It is a cell, so the trail undoes what
// is learnt of it and a collector traces it. The cell holds one of three states:
//
//	unsolved rank
//	solved type rank     no unsolved variable in the type has a higher rank
//	scheme type rank     the variables in the type from that rank up are generalised
//
// The rank of a solved variable lets a walk pass by a type that it cannot change. So a type that is
// given to a variable first gets a solved variable around each of its parts, and is walked whole
// only that once.

var (
	stateSort   = &term.Sort{Kind: term.ParameterKind, Name: "variable"}
	unsolvedCon = term.Declare(&term.Con{Name: "unsolved", Sort: stateSort, Operands: []term.Operand{{Sort: term.IntSort}}})
	solvedCon   = term.Declare(&term.Con{Name: "solved", Sort: stateSort, Operands: make([]term.Operand, 2)})
	schemeCon   = term.Declare(&term.Con{Name: "scheme", Sort: stateSort, Operands: make([]term.Operand, 2)})
)

// A rank orders unsolved variables by their level, which is the number of generalisations that they
// are local to, and within a level by age, the oldest first. The level is in the bits above ageBits.
type rank int64

const (
	ageBits = 36
	// ground is the rank of a type that has no unsolved variable.
	ground  rank = -1
	highest rank = math.MaxInt64
)

func lowestAt(level int64) rank { return rank(level) << ageBits }

func (r rank) level() int64 { return int64(r >> ageBits) }

// stateOf returns the constructor of the state of t, or nil if t is no variable.
func stateOf(t Term) *term.Con {
	if t.IsZero() || t.Kind() != term.CellKind {
		return nil
	}
	state := t.Cell().Content
	if state.IsZero() || state.Con().Sort != stateSort {
		return nil
	}
	return state.Con()
}

// rankOf returns the rank in the state of a variable.
func rankOf(v Term) rank {
	state := v.Cell().Content
	if state.Is(unsolvedCon) {
		return rank(state.Int())
	}
	return rank(state.Field(1).Int())
}

// contentOf returns the type of a solved variable or of a scheme.
func contentOf(v Term) Term { return v.Cell().Content.Field(0) }

// hasParts reports whether a variable may stand within t. A function's code is passed by.
func hasParts(t Term) bool { return !t.IsZero() && t.Compound() && !t.Suspended() }

// A solver works on types on behalf of a site. Without a frame it counts nothing, and only reads.
type solver struct {
	f  *Frame
	at Site
}

// What it takes to come to one part of a type, and to remember it.
const (
	typePartEffort = 2 * lookupEffort
	typePartBytes  = 192
)

func (f *Frame) solverAt(at Site) solver {
	f.run.effects++
	f.meterAt(at)
	return solver{f, at}
}

// visit counts one part of a walk.
func (s solver) visit() {
	if s.f != nil {
		s.f.run.meter.Bytes += typePartBytes
		s.f.run.meter.Spend(typePartEffort)
	}
}

func (s solver) newVariable(state Term) Term { return Store{}.New(s.f, s.at, state) }

func (s solver) set(v, state Term) { Store{}.Write(s.f, v, state) }

func (s solver) solved(t Term, r rank) Term {
	return s.f.Build(s.at, solvedCon, t, term.Int(int64(r)))
}

// fresh returns a variable that is younger than all others.
func (s solver) fresh() Term {
	u := &s.f.run.unifier
	u.made = min(u.made+1, 1<<ageBits-1)
	return s.newVariable(unsolvedCon.OfInt(int64(lowestAt(u.level)) + u.made))
}

// lower gives an unsolved variable the lowest rank of a level. Any other would do too, but a
// later walk can pass this one by.
func (s solver) lower(v Term, level int64) { s.set(v, unsolvedCon.OfInt(int64(lowestAt(level)))) }

// find returns t, or if that was solved by another variable, the last of that chain. It shortens the chain.
func (s solver) find(t Term) Term {
	last := t
	for stateOf(last) == solvedCon && stateOf(contentOf(last)) != nil {
		s.visit()
		last = contentOf(last)
	}
	for s.f != nil && t != last && contentOf(t) != last {
		next := contentOf(t)
		s.set(t, s.solved(last, highest))
		t = next
	}
	return last
}

// head returns t with its outermost constructor showing, if it has one yet.
func (s solver) head(t Term) Term {
	t = s.find(t)
	if stateOf(t) == solvedCon {
		return contentOf(t)
	}
	return t
}

// with returns t with other operands; t itself if they are the same.
func (s solver) with(t Term, operands []Term) Term {
	if slices.Equal(t.Args(), operands) {
		return t
	}
	if s.f != nil {
		s.f.Alloc(s.at, (len(operands)+1)*term.Size)
	}
	return t.With(operands...)
}

// A ranked is a type, and a rank that none of its unsolved variables is above.
type ranked struct {
	Term
	rank rank
	// copied says that it has a new variable in place of one that was generalised.
	copied bool
}

// A typeWalk rebuilds a type from its leaves up.
type typeWalk struct {
	solver
	// enter is given each part, as find returns it. It returns the result for that part and false,
	// or true to have the operands of its head walked.
	enter func(part Term) (ranked, bool)
	// leave returns the result for such a part, given its head with the results for the operands.
	leave func(part Term, rebuilt ranked) ranked
	// done makes the walk come to a shared part once. It may serve several runs.
	done map[Term]ranked
}

// An openPart is one whose operands are being walked.
type openPart struct {
	part, head Term
	first      int    // the place of its first operand among the results
	rebuilt    ranked // as far as its operands so far tell
}

// run returns the result for t. It keeps a stack of its own, since a type may be millions deep.
func (w *typeWalk) run(t Term) ranked {
	if w.done == nil {
		w.done = map[Term]ranked{}
	}
	var open []openPart
	var results []Term
	for {
		w.visit()
		part := w.find(t)
		result, known := w.done[part]
		if !known {
			var descends bool
			result, descends = w.enter(part)
			if descends {
				head := w.head(part)
				open = append(open, openPart{part, head, len(results), ranked{rank: ground}})
				t = head.Field(0)
				continue
			}
			w.done[part] = result
		}
		// Hand the result up, through each part that it is the last operand of.
		for {
			if len(open) == 0 {
				return result
			}
			top := &open[len(open)-1]
			results = append(results, result.Term)
			top.rebuilt.rank = max(top.rebuilt.rank, result.rank)
			top.rebuilt.copied = top.rebuilt.copied || result.copied
			operands := results[top.first:]
			if len(operands) < top.head.Arity() {
				t = top.head.Field(len(operands))
				break
			}
			top.rebuilt.Term = w.with(top.head, operands)
			result = w.leave(top.part, top.rebuilt)
			w.done[top.part] = result
			results = results[:top.first]
			open = open[:len(open)-1]
		}
	}
}

// refresh returns a solved variable whose type has been walked, and gives it the rank that was found.
func (s solver) refresh(v Term, r rank) ranked {
	if r < rankOf(v) {
		s.set(v, s.solved(contentOf(v), r))
	}
	return ranked{Term: v, rank: r}
}

// wrap returns a part of a type of some sort with a solved variable around it. A list or a term of
// another sort stays bare, since rules look at those without asking for their heads.
func (s solver) wrap(part ranked, sort *term.Sort) ranked {
	if part.Con().Sort.Equal(sort) {
		part.Term = s.newVariable(s.solved(part.Term, part.rank))
	}
	return part
}
