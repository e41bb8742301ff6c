package notation

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A graph joins the forms of a grammar, so that a text can be read from its middle. Its nodes
// are the gaps between items. An edge reads one item, by the parser itself. The end of a form
// leads to the gap after every operand that the form could be, since what came before is unknown.
type graph struct {
	gaps      []*gap
	sorts     map[*table]*uses
	starts    map[*rule]*gap
	layout    Layout
	last      *gap     // after the whole program
	textMarks []string // the tokens that start the forms with free text
	visit     int      // numbers the positions at which gaps are visited, through all walks
	budget    int      // bounds visit
}

// A gap is a place in a form.
type gap struct {
	// item, unless it is empty, holds the one item that leads to next.
	item   []item
	next   *gap
	free   []*gap // those that follow with nothing read
	blocks []*gap // the starts of the indented blocks that its item may start with
	ends   *rule  // the form, if this is its end

	within balance // the brackets of its own form that are open
	// text says that the form holds free text, which a pattern could make of almost anything.
	text bool

	seen strength
}

// uses are the operands of one sort in all forms.
type uses struct {
	places []use
	seen   strength
}

// A use is an operand of a program sort, with the gap after it.
type use struct {
	*item
	after *gap
	tail  *rule // the form, if the operand is its first and the form continues it
}

// A strength tells how freely a reading may go on. To keep a walk linear, all that meet at one
// gap and position go on as one, with the greatest freedom that any of them has.
type strength struct {
	visit       int
	level, open level
	afterToken  bool
	prefix      bool
}

// join adds the freedom of other to s, and reports whether s has gained by it.
func (s *strength) join(other strength) bool {
	old := *s
	if s.visit != other.visit {
		*s = other
		return true
	}
	s.level = max(s.level, other.level)
	s.open = max(s.open, other.open)
	s.afterToken = s.afterToken || other.afterToken
	s.prefix = s.prefix || other.prefix
	return *s != old
}

// newGraph returns the graph of all forms that a program of a sort may hold.
func newGraph(grammar *Grammar, sort *term.Sort) *graph {
	g := &graph{sorts: map[*table]*uses{}, starts: map[*rule]*gap{}, layout: grammar.spec.Layout}
	whole := grammar.place(sort, 0, loosest)
	g.last = g.path([]item{whole}, g.gap(&gap{}), nil)
	for _, name := range slices.Sorted(maps.Keys(grammar.tables)) {
		t := grammar.tables[name]
		for _, r := range slices.Concat(t.heads.rules(), t.tails.rules()) {
			g.form(r)
		}
		if !t.ungrouped {
			inner := item{kind: Operand, sort: t.sort, table: t, min: loosest}
			items := []item{{text: "(", symbol: symOpen}, inner, {text: ")", symbol: symClose}}
			g.form(&rule{table: t, level: closed, items: items})
		}
	}
	g.enterBlocks(grammar)
	return g
}

func (g *graph) form(r *rule) {
	text := holdsText(r.items)
	if text && r.items[0].kind == Token {
		g.textMarks = append(g.textMarks, r.items[0].text)
	}
	g.starts[r] = g.gap(&gap{text: text})
	end := g.path(r.items, g.starts[r], r)
	end.ends = r
}

// gap adds a gap in the same surroundings as another.
func (g *graph) gap(like *gap) *gap {
	added := &gap{within: like.within, text: like.text}
	g.gaps = append(g.gaps, added)
	return added
}

// path adds the gaps of items, which start at from, and returns the last. r is their form, if any.
func (g *graph) path(items []item, from *gap, r *rule) *gap {
	for i := range items {
		it := &items[i]
		to := g.gap(from)
		if it.kind == Token || it.kind == Operand {
			from.item = items[i : i+1]
			from.next = to
		}
		switch {
		case it.kind == Token && (it.text == g.layout.Indent || it.text == g.layout.Dedent):
		case it.kind == Token:
			to.within.add(it.text)
		case it.kind != Operand:
			g.loop(it, from, to)
		case it.table != nil:
			u := use{item: it, after: to}
			if r != nil && r.infix && it == &r.items[0] {
				u.tail = r
			}
			g.usesOf(it.table).places = append(g.usesOf(it.table).places, u)
		case it.items != nil:
			// A container is read whole, but a text may also start within it.
			end := g.path(it.items, g.gap(from), nil)
			end.free = append(end.free, to)
		}
		from = to
	}
	return from
}

// loop adds the gaps of a group that stands between from and to.
func (g *graph) loop(group *item, from, to *gap) {
	first := g.gap(from)
	last := g.path(group.items, first, nil)
	from.free = append(from.free, first)
	last.free = append(last.free, to)
	if group.kind != OneOrMore {
		from.free = append(from.free, to)
	}
	switch {
	case group.kind != ZeroOrMore && group.kind != OneOrMore:
	case group.text == "":
		last.free = append(last.free, first)
	default:
		last.item = []item{{text: group.text, symbol: group.symbol, enclosure: group.enclosure}}
		last.next = first
	}
}

func (g *graph) usesOf(t *table) *uses {
	if g.sorts[t] == nil {
		g.sorts[t] = &uses{}
	}
	return g.sorts[t]
}

// holdsText reports whether items have an operand that is free text, or may start with some.
func holdsText(items []item) bool {
	for i := range items {
		it := &items[i]
		if it.freeText() || holdsText(it.items) || it.table != nil && it.table.startsWithText(nil) {
			return true
		}
	}
	return false
}

// freeText reports whether an operand is a text, or is spelt by a pattern that takes several words.
func (it *item) freeText() bool {
	const words = "a b"
	return it.quoting != nil || it.pattern != nil && it.pattern.anchored.FindString(words) == words
}

// startsWithText reports whether a term of t may start with free text. It passes over the
// sorts in outer, which are being asked already.
func (t *table) startsWithText(outer []*table) bool {
	if slices.Contains(outer, t) {
		return false
	}
	for _, r := range t.heads.others {
		for _, it := range leading(r.items).operands {
			if it.freeText() || it.table != nil && it.table.startsWithText(append(outer, t)) {
				return true
			}
		}
	}
	return false
}
