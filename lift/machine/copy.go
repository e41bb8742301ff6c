package machine

import (
	"slices"

	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// Terms cross three borders of an arena. What code embeds is detached from it, what
// the host is given is exported, and what the host gives is imported. Each makes a
// copy on Go's heap, and they differ in what they do with continuations, and with
// cells, of which arrays and tables count as two more kinds here.

// A copier copies a graph of terms, and keeps its sharing and its cycles.
type copier struct {
	work      []*Term // places that still refer to originals
	templates map[*term.Template]*term.Template
	last      bool // it is copying the result of the run
}

// copiedBytes is about what a copier takes to note one copy.
const copiedBytes = 80

// copy returns t with what one gives for each term that is not pinned, and how many
// terms there were. It calls one once for a term, and notes the answer in copies.
func (a *arena) copy(t Term, copies map[Term]Term, one func(Term) Term) (Term, int) {
	c := &a.copier
	before := len(copies)
	c.work = append(c.work, &t)
	for len(c.work) > 0 {
		place := c.work[len(c.work)-1]
		c.work = c.work[:len(c.work)-1]
		if movable(*place) {
			a.meter.Spend(entryWork)
			*place = a.copyOf(*place, copies, one)
		}
	}
	*c = copier{}
	return t, len(copies) - before
}

// copyOf returns what one gives, or gave before, for a term.
func (a *arena) copyOf(original Term, copies map[Term]Term, one func(Term) Term) Term {
	r := term.Managed(original)
	if a.copier.last && r != nil {
		// Nothing will read the original again, so its room can note the copy.
		if !r.Reached() {
			r[1] = one(original)
			r.Toggle()
		}
		return r[1]
	}
	copied, known := copies[original]
	if !known {
		copied = one(original)
		copies[original] = copied
		if a.meter != nil {
			a.meter.Bytes += copiedBytes
		}
	}
	return copied
}

// duplicate copies one term, and puts what it refers to on the work list.
func (c *copier) duplicate(t Term) Term {
	t = make(term.Room, len(term.RoomOf(t))).Copy(t)
	c.follow(refsOf(t))
	return t
}

func (c *copier) follow(refs []Term) {
	// The last goes first, so that a list keeps the work short.
	for i := len(refs) - 1; i >= 0; i-- {
		c.work = append(c.work, &refs[i])
	}
}

// across copies a term from one run for another. Code that was staged at run time
// embeds that run's cells, so a closure of it gets a new template.
func (a *arena) across(t Term) Term {
	c := &a.copier
	if !t.Suspended() || !movable(a.run.Embedded(t.Template())) {
		return c.duplicate(t)
	}
	template := c.templates[t.Template()]
	if template == nil {
		var syntax *Term
		template, syntax = a.run.Clone(t.Template())
		c.work = append(c.work, syntax)
		if c.templates == nil {
			c.templates = map[*term.Template]*term.Template{}
		}
		c.templates[t.Template()] = template
	}
	closure, env := term.Suspend(t.Con(), template, len(t.Env()))
	copy(env, t.Env())
	c.follow(env)
	return closure
}

// isDetached reports whether Detach made t, which is no cell. Such a term is marked
// as reached for good, which no other outside the arena is.
func isDetached(t Term) bool { return term.Managed(t) == nil && term.RoomOf(t).Reached() }

func (a *arena) Detach(t Term) (Term, int) {
	if !movable(t) || isMutable(t) || isDetached(t) {
		return t, 0
	}
	if a.detached == nil {
		a.detached = map[Term]Term{}
	}
	return a.copy(t, a.detached, func(t Term) Term {
		if isMutable(t) || isDetached(t) {
			return t
		}
		t = a.copier.duplicate(t)
		term.RoomOf(t).Toggle()
		if t.Is(link.ThunkCon) {
			// It must never keep a value that is in the arena.
			*t.Captured(link.ThunkOwner) = term.Int(0)
		}
		return t
	})
}

// loans are the cells and continuations that the host has seen or given. They stay to
// the end of the run, since the host may give them again.
type loans struct {
	terms    []Term
	bySerial map[int64]int // the index in terms
	imported map[Term]Term // the cell of this run for that of another
}

// loanSize is about what a loan takes beside its term.
const loanSize = 64

func (l *loans) bytes() int64 { return int64(len(l.terms)) * loanSize }

func (l *loans) lend(serial int64, t Term) {
	if _, lent := l.bySerial[serial]; lent {
		return
	}
	if l.bySerial == nil {
		l.bySerial = map[int64]int{}
		l.imported = map[Term]Term{}
	}
	l.bySerial[serial] = len(l.terms)
	l.terms = append(l.terms, t)
}

// serialOf returns the number of a cell or a continuation.
func serialOf(t Term) (serial int64, ok bool) {
	switch {
	case isMutable(t):
		return term.Serial(t), true
	case t.Is(link.ContinuationCon):
		return t.Arg(0).Int(), true
	}
	return 0, false
}

// Export gives the host a cell with the same number and content as each of the run's,
// and a continuation as its number alone.
func (a *arena) Export(t Term) (Term, int) {
	if !movable(t) {
		return t, 0
	}
	return a.copy(t, map[Term]Term{}, func(t Term) Term {
		serial, numbered := serialOf(t)
		switch {
		case !numbered:
			return a.across(t)
		case !a.serials.Owns(serial):
			return t.Syntax()
		}
		a.loans.lend(serial, t)
		if !isMutable(t) {
			return t.Syntax()
		}
		return a.copyCell(t, serial)
	})
}

// copyCell copies a mutable term under a serial number, and puts what it holds on the work list.
func (a *arena) copyCell(t Term, serial int64) Term {
	var cell Term
	if t.IsCollection() {
		old := t.Collection()
		a.meter.Spend(len(old.Items))
		if a.meter != nil {
			a.meter.Bytes += int64(old.Bytes())
		}
		// The only stamp that outlasts a run is that of a lasting store.
		stamp := int64(0)
		if old.Stamp == link.Lasting {
			stamp = link.Lasting
		}
		cell = term.NewCollection(t.Kind(), len(old.Items), stamp, serial)
		c := cell.Collection()
		c.Items = append(c.Items, old.Items...)
		c.Ledger = old.Ledger.Copy()
	} else {
		cell = term.NewCell(t.Cell().Content, 0, serial)
	}
	a.copier.follow(refsOf(cell))
	return cell
}

func (a *arena) Result(t Term) Term {
	a.copier.last = true
	t, _ = a.Export(t)
	return t
}

func (a *arena) Import(t Term) (Term, int) {
	plain, visited := isPlain(t)
	if plain {
		return t, visited
	}
	t, copied := a.copy(t, map[Term]Term{}, func(t Term) Term {
		serial, numbered := serialOf(t)
		if !numbered {
			return a.across(t)
		}
		if i, lent := a.loans.bySerial[serial]; lent {
			return a.loans.terms[i]
		}
		if isMutable(t) {
			return a.importCell(t)
		}
		return t.Syntax()
	})
	return t, visited + copied
}

// importCell returns what stands for the cell of another run. That cell cannot be used
// itself, since it would be left pointing into this arena.
func (a *arena) importCell(other Term) Term {
	if !a.copiesCells || other.Is(cellCon) && other.Cell().Content.IsZero() {
		return term.Blank()
	}
	cell, ok := a.loans.imported[other]
	if !ok {
		cell = a.copyCell(other, a.serials.Next())
		if cell.IsCollection() && cell.Collection().Ledger != nil {
			// A cell in a key gets a new number too, and so a new hash.
			cell.Collection().Ledger.Stale = true
		}
		a.loans.lend(term.Serial(cell), cell)
		a.loans.imported[other] = cell
	}
	return cell
}

// maxPlain bounds the walk of isPlain, which shared parts could make exponential.
const maxPlain = 1 << 20

// isPlain reports whether t surely holds no state or code of a run, and how many terms
// it looked at.
func isPlain(t Term) (plain bool, visited int) {
	var few [16]Term
	for work := append(few[:0], t); len(work) > 0; visited++ {
		t = work[len(work)-1]
		work = work[:len(work)-1]
		if !movable(t) {
			continue
		}
		if visited >= maxPlain || ofRun(t) {
			return false, visited
		}
		for _, ref := range slices.Backward(refsOf(t)) {
			work = append(work, ref)
		}
	}
	return true, visited
}

// ofRun reports whether t itself is a closure, a continuation, or a cell that is no
// blank of a program.
func ofRun(t Term) bool {
	if isMutable(t) {
		return term.Serial(t) != 0
	}
	return t.Suspended() || t.Is(link.ContinuationCon)
}

// pin pins all of a program, so that runs can share it and its code. It reports false,
// and pins nothing, if the program holds a closure or a cell that some run made.
func pin(program Term) bool {
	parts := map[Term]bool{}
	for work := []Term{program}; len(work) > 0; {
		t := work[len(work)-1]
		work = work[:len(work)-1]
		switch {
		case !movable(t) || parts[t]:
		case ofRun(t):
			return false
		case !t.Is(cellCon):
			parts[t] = true
			work = append(work, refsOf(t)...)
		}
	}
	for t := range parts {
		term.Pin(t)
	}
	return true
}
