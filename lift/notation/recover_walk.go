package notation

import "slices"

// An outcome tells how a walk ended.
type outcome int

const (
	// finished: the text is the end of some program.
	finished outcome = iota
	// failedInside: it fails within an operand that started in the walk, so the wishes are exact.
	failedInside
	// failedOutside: it fails in a form that started before the walk, and is only assumed.
	failedOutside
)

// A thread is one way to have read a text up to a position.
type thread struct {
	gap *gap
	cursor
}

// A walker reads a text through a graph, along all ways at once.
type walker struct {
	*parser
	graph   *graph
	setting setting
	at      int32
	here    []thread // at the position, and not yet followed
	waiting []thread // at later positions, in their order
	lineMargins
}

// walk reads the text of p from a position to its end, as if any text might stand before it.
// If it gets beyond again, it forgets there too what was before. It takes only the gaps
// that its setting admits. Each gap is followed a few times for each position at most,
// and p remembers the operands, so the time is linear.
func (g *graph) walk(p *parser, from, again int32, s setting) outcome {
	w := &walker{parser: p, graph: g, setting: s}
	p.failures = failures{far: from, quiet: -1, cuts: p.cuts}
	from = w.settle(from)
	again = w.settle(max(again, from))
	w.startAt(from)
	var inside failures
	for p.fatal == nil {
		if from < again && w.passed(again) {
			from = again
			w.startAt(again)
		}
		if len(w.waiting) == 0 {
			break
		}
		w.moveOn()
		p.poll(w.at)
		if g.visit > g.budget {
			p.halt(p.offset(w.at), "the search for more faults takes too long")
		}
		if p.far <= w.at {
			inside = w.failuresHere()
			p.reach(w.at)
		}
		for len(w.here) > 0 {
			last := len(w.here) - 1
			t := w.here[last]
			w.here = w.here[:last]
			w.follow(t)
		}
		if g.last.seen.visit == g.visit && p.peek(w.at).symbol == symEnd && p.fatal == nil {
			return finished
		}
	}
	if p.fatal != nil || p.far > w.at {
		return failedInside
	}
	// The walk itself came as far as any operand. What it wished for there may not be
	// what the true surroundings allow, and is told only if it is little.
	const few = 2
	if len(inside.wishes) == 0 && inside.explanation == "" && len(p.wishes) <= few {
		p.advice = inside.advice
		return failedOutside
	}
	p.failures = inside
	if len(p.wishes) == 0 && p.explanation == "" {
		return failedOutside
	}
	return failedInside
}

// failuresHere returns what operands have failed on at the next token, before the walk tries its own edges.
func (w *walker) failuresHere() failures {
	if w.settle(w.far) != w.at {
		return failures{far: w.at, quiet: -1, cuts: w.cuts}
	}
	here := w.failures
	here.wishes = slices.Clone(here.wishes)
	here.unfinished = slices.Clone(here.unfinished)
	return here
}

// passed reports whether no thread waits at or before a position, and some reading got beyond it.
func (w *walker) passed(at int32) bool {
	if len(w.waiting) == 0 {
		return w.far > at
	}
	return w.waiting[0].at > at
}

// startAt adds a thread for each gap at a position that is before all waiting ones.
func (w *walker) startAt(at int32) {
	threads := make([]thread, len(w.graph.gaps))
	for i, gap := range w.graph.gaps {
		threads[i] = thread{gap, cursor{at: at, open: closed, afterToken: true}}
	}
	w.waiting = append(threads, w.waiting...)
}

// moveOn goes to the nearest position at which threads wait.
func (w *walker) moveOn() {
	w.at = w.waiting[0].at
	w.graph.visit++
	for len(w.waiting) > 0 && w.waiting[0].at == w.at {
		w.add(w.waiting[0])
		w.waiting = w.waiting[1:]
	}
}

// add adds a thread at the walker's position, unless it can do no more than those before it.
func (w *walker) add(t thread) {
	if w.setting.admits(t.gap, w.at) && t.gap.seen.join(strength{visit: w.graph.visit, open: t.open, afterToken: t.afterToken}) {
		w.here = append(w.here, t)
	}
}

// follow takes each edge that leaves the gap of a thread.
func (w *walker) follow(t thread) {
	for _, gap := range t.gap.free {
		w.add(thread{gap, t.cursor})
	}
	if t.gap.ends != nil {
		w.finish(t.gap.ends, t.cursor)
	}
	if t.gap.item != nil {
		w.readItem(t)
	}
}

// readIn reads the item after a thread's gap in a region of the layout.
func (w *walker) readIn(r region, t thread) {
	w.region = r
	w.outer = append(w.outer[:0], r) // some region is around it
	next := thread{t.gap.next, t.cursor}
	read := w.sequence(t.gap.item, &next.cursor)
	w.parts = w.parts[:0]
	if read {
		next.at = w.settle(next.at)
	}
	switch {
	case !read:
	case next.at == w.at:
		w.add(next)
	default:
		w.wait(next)
	}
}

// wait keeps a thread for a later position.
func (w *walker) wait(t thread) {
	t.cost = 0
	t.written = 0
	i, _ := slices.BinarySearchFunc(w.waiting, t.at, func(other thread, at int32) int { return int(other.at - at) })
	for j := i; j < len(w.waiting) && w.waiting[j].at == t.at; j++ {
		if w.waiting[j] == t {
			return
		}
	}
	w.waiting = slices.Insert(w.waiting, i, t)
}

// finish goes on after each operand that a whole r may be. The conditions are those of head and tail.
func (w *walker) finish(r *rule, c cursor) {
	uses := w.graph.usesOf(r.table)
	if !uses.seen.join(strength{visit: w.graph.visit, level: r.level, open: c.open, prefix: r.prefix}) {
		return
	}
	whole := uses.seen
	for _, u := range uses.places {
		if whole.level < u.min && (u.tail != nil || !whole.prefix) || u.tail != nil && u.tail.level >= whole.open {
			continue
		}
		next := thread{u.after, c}
		next.afterToken = false
		next.open = closed
		if u.own {
			next.open = min(u.min, whole.open)
		}
		w.add(next)
	}
}
