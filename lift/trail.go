package lift

import (
	"cmp"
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

// An undo is the state of a cell, or of an item of a collection, before its first write within a choice.
type undo struct {
	// The first is the cell, the collection, or the index of an effect as an Int; the
	// second is what it held. They are side by side for a collector.
	values [2]Term
	stamp  int64
	choice int64 // that was current

	// For a collection: which item it is, and if that is a key, its ledger.Mark.
	item  int32
	hash  uint32
	order int64
}

// A choice is an or whose first computation is running.
type choice struct {
	first int64 // its number when it opened, by which a continuation knows it
	// number is that too, unless a continuation has opened it again after it was closed.
	number int64
}

// write replaces the content of a cell. The place stands for the cell in an undo.
func (r *run) write(cell *term.Cell, place Term, lasting bool, v Term) {
	r.effects++
	if cell.Stamp < r.choice && !lasting {
		r.trail = append(r.trail, undo{values: [2]Term{place, cell.Content}, stamp: cell.Stamp, choice: r.choice})
		cell.Stamp = r.choice
	}
	cell.Content = v
}

func (r *run) openChoice() {
	r.serials.Count++
	r.choice = r.serials.Count
	r.choices = append(r.choices, choice{r.choice, r.choice})
}

// minTrail is the length below which a trail is not worth trimming.
const minTrail = 32

// closeChoices closes all but the outermost n choices. Their writes stay.
func (r *run) closeChoices(n int) {
	r.choices = r.choices[:n]
	if n > 0 {
		r.choice = r.choices[n-1].number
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

// reopenChoices makes the open choices those of a continuation. One that has been closed
// since may have lost its entries, so it starts anew, and undoes only what is written from now on.
func (r *run) reopenChoices(choices []choice) {
	open := 0
	for open < min(len(choices), len(r.choices)) && choices[open].first == r.choices[open].first {
		open++
	}
	r.closeChoices(open)
	for _, closed := range choices[open:] {
		r.openChoice()
		r.choices[len(r.choices)-1].first = closed.first
	}
}

// undo takes back the writes since a choice opened. Of the entries for one place only the
// earliest counts, and none does for a place that was made within the choice.
func (r *run) undo(choice int64) {
	n := len(r.trail)
	for ; n > 0 && r.trail[n-1].choice >= choice; n-- {
		switch u := &r.trail[n-1]; {
		case u.stamp >= choice:
		case u.values[0].IsCollection():
			restoreItem(u)
		default:
			cell := r.cellOf(u.values[0])
			cell.Content = u.values[1]
			cell.Stamp = u.stamp
		}
	}
	undone := len(r.trail) - n
	r.trail = slices.Delete(r.trail, n, len(r.trail))
	r.spend(undone)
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
		open, _ := slices.BinarySearchFunc(r.choices, u.choice+1, func(c choice, number int64) int { return cmp.Compare(c.number, number) })
		return open == 0 || u.stamp >= r.choices[open-1].number
	})
	r.trimmed = len(r.trail)
}
