package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// This file undoes writes for backtracking.
//
// Choices are numbered in the order in which they open. A cell's stamp is the choice
// within which it was made or last saved, so it needs saving only if its stamp is
// below the current choice. Closing a choice leaves its entries where they are,
// which takes constant time however deep choices nest; those that no open choice
// needs are dropped whenever the trail has doubled.

// An undo is the state of a cell before its first write within a choice.
type undo struct {
	// The first is the cell, or the index of an effect as an Int; the second is what
	// it held. They are side by side for a collector.
	values [2]Term
	stamp  int64
	choice int64 // that was current
}

// write replaces the content of a cell. The place stands for the cell in an undo.
func (r *run) write(cell *term.Cell, place Term, lasting bool, v Term) {
	r.effects++
	if cell.Stamp < r.choice && !lasting {
		r.trail = append(r.trail, undo{[2]Term{place, cell.Content}, cell.Stamp, r.choice})
		cell.Stamp = r.choice
	}
	cell.Content = v
}

func (r *run) openChoice() {
	r.serials.Count++
	r.choice = r.serials.Count
	r.choices = append(r.choices, r.choice)
}

// minTrail is the length below which a trail is not worth trimming.
const minTrail = 32

// closeChoices closes all but the outermost n choices. Their writes stay.
func (r *run) closeChoices(n int) {
	r.choices = r.choices[:n]
	if n > 0 {
		r.choice = max(r.choices[n-1], r.reopened)
		if len(r.trail) > 2*r.trimmed+minTrail {
			r.trimTrail()
		}
		return
	}
	r.choice = 0
	clear(r.trail)
	r.trail = r.trail[:0]
	r.trimmed = 0
}

// reopenChoices makes the open choices those of a continuation. They may have been
// closed since, and their entries dropped, so no stamp up to now can be trusted.
func (r *run) reopenChoices(choices []int64) {
	r.serials.Count++
	r.reopened = r.serials.Count
	r.choices = append(r.choices[:0], choices...)
	r.closeChoices(len(choices))
}

// undo takes back the writes since a choice opened.
func (r *run) undo(choice int64) {
	n := len(r.trail)
	for ; n > 0 && r.trail[n-1].choice >= choice; n-- {
		r.spend(1)
		u := &r.trail[n-1]
		cell := r.cellOf(u.values[0])
		cell.Content = u.values[1]
		cell.Stamp = u.stamp
	}
	r.trail = slices.Delete(r.trail, n, len(r.trail))
}

func (r *run) cellOf(place Term) *term.Cell {
	if place.Kind() == term.IntKind {
		return &r.cells[place.Int()]
	}
	return place.Cell()
}

// trimTrail drops the entries of cells that were made, or saved already, within the
// innermost open choice that would undo them.
func (r *run) trimTrail() {
	r.trail = slices.DeleteFunc(r.trail, func(u undo) bool {
		r.spend(itemEffort)
		open, _ := slices.BinarySearch(r.choices, u.choice+1)
		return open == 0 || u.stamp >= max(r.choices[open-1], r.reopened)
	})
	r.trimmed = len(r.trail)
}
