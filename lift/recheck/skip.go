package recheck

import (
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// This file makes up for code that is not followed, since that would take knowing an unknown. In
//
//	T(Add a b) := T(a) : (Int |> let Int = T(b); Int, String |> let String = T(b); String)
//
// an a of unknown type leaves two branches. Neither is taken, but b has a fault of its own in
// either, so it is swept: checked by itself, in as much of the context as the branches leave alone.

// skipBranches makes up for some branches, of which a program with no fault would take one.
func (c *checker) skipBranches(branches []*branch, subjects []value, fr *frame) {
	for _, b := range branches {
		c.bindAll(b, subjects, fr)
		c.forget(c.skipOf(b.body), fr.slots[:b.body.scope], fr.at)
	}
	for _, b := range branches {
		c.bindAll(b, subjects, fr)
		c.sweepAll(c.skipOf(b.body), fr)
	}
	// The rest of the procedure may be in the scope of what a branch binds.
	if slices.ContainsFunc(branches, func(b *branch) bool { return openBindings(b.body) > 0 }) {
		c.blind()
	}
}

// skipRules makes up for applying h to an unknown.
func (c *checker) skipRules(h *interpretation, args []value, at lift.Site) {
	if c.applications[h] == nil {
		e := &expr{op: opApply, interp: h, scope: len(args)}
		for slot := range args {
			e.args = append(e.args, &expr{op: opVariable, slot: slot})
		}
		c.applications[h] = c.skipOf(e)
	}
	c.forget(c.applications[h], args, at)
}

// openBindings returns how many more pushes than pops e has, on the way through its first branches.
func openBindings(e *expr) int {
	open := 0
	for _, arg := range e.args {
		open += openBindings(arg)
	}
	switch e.op {
	case opPush:
		open++
	case opPop:
		open--
	case opMatch:
		open += openBindings(e.match.branches[0].body)
	}
	return open
}

// forget makes unknown all that some skipped code may change for good.
func (c *checker) forget(s *skip, slots []value, at lift.Site) {
	for _, e := range s.lasting {
		if changesCollection(e.op) {
			c.loseCollections(e.effect)
		}
		switch e.op {
		case opPut:
			lift.State(e.effect.handle).Put(c.f, unknown)
		case opTell:
			c.untold++
		case opRaise, opFail:
			c.unsure = c.unsure || c.handlers[e.effect] > 0
		case opWrite:
			for _, slot := range s.reads {
				c.forgetCells(lift.Store(e.effect.handle), slots[slot].term, at)
			}
		}
	}
}

// forgetCells makes the content of each cell that t leads to unknown.
func (c *checker) forgetCells(store lift.Store, t term.Value, at lift.Site) {
	for work := []term.Value{t}; len(work) > 0; {
		part := work[len(work)-1]
		work = work[:len(work)-1]
		c.f.Step(at)
		switch {
		case part.IsZero() || term.IsBlank(part):
		case part.Kind() == term.CellKind:
			work = append(work, store.Read(c.f, part))
			store.Write(c.f, part, unknown)
		case part.Compound() && !c.forgotten[part]:
			c.f.Alloc(at, entryBytes)
			c.forgotten[part] = true
			work = append(work, part.Args()...)
		}
	}
}

// sweepAll checks the operands that some skipped code would.
func (c *checker) sweepAll(s *skip, fr *frame) {
	floor := c.floor
	if s.binds {
		c.blind()
	}
	for _, reader := range s.locals {
		lift.Reader(reader.handle).Local(c.f, unknown)
	}
	for _, w := range s.sweeps {
		c.sweep(w, fr)
	}
	for _, reader := range s.locals {
		lift.Reader(reader.handle).Restore(c.f)
	}
	c.floor = floor
}

// sweep applies an interpretation to the outermost terms of its sort in a variable, unless it has
// come to them before.
func (c *checker) sweep(w sweep, fr *frame) {
	h := w.interp
	in := fr.application
	args := slices.Repeat([]value{{term: unknown}}, 1+h.extras)
	for i, slot := range w.extras {
		if slot != noSlot {
			args[1+i] = fr.slots[slot]
		}
	}
	for work := []term.Value{fr.slots[w.slot].term}; len(work) > 0; {
		part := work[len(work)-1]
		work = work[:len(work)-1]
		c.f.Step(in.at)
		switch {
		case part.IsZero() || c.markChecked(in.at, h, part):
		case h.sort.Equal(part.Con().Sort):
			args[0].term = part
			c.enter(c.apply(h, args, in))
		case part.Compound():
			for _, operand := range slices.Backward(part.Args()) {
				work = append(work, operand)
			}
		}
	}
}
