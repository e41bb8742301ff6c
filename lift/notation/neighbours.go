package notation

import (
	"iter"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A symbolSet is a set of symbols, one bit for each.
type symbolSet []uint64

func (set symbolSet) has(s symbol) bool {
	return int(s/64) < len(set) && set[s/64]&(1<<(s%64)) != 0
}

func (set symbolSet) add(s symbol) { set[s/64] |= 1 << (s % 64) }

// include adds the symbols of other, and reports whether any was new.
func (set symbolSet) include(other symbolSet) (grew bool) {
	for i, bits := range other {
		grew = grew || bits&^set[i] != 0
		set[i] |= bits
	}
	return grew
}

// The neighbours of a grammar tell which tokens can stand beside its terms. The parser asks when
// a token could be read in two ways: a keyword that might be a name, or a line end that might end
// a statement. Most programs raise no such question, so they are worked out on first use.
//
// With the forms
//
//	Stmt = "if" Exp "then" Stmt | Exp
//	Exp  = Id | Exp "+" Exp | "new" Type
//
// a Stmt may start with "if", "new" or a name, and "then" may follow an Exp. So an Exp's name
// cannot be spelt new, its own word; nor then; nor if, since a Stmt can start with an Exp. A word
// of Type alone is free.
type neighbours struct {
	grammar *Grammar
	symbols symbol // how many a set has room for
	empty   map[*table]bool
	sorts   map[*table]*sortNeighbours
	groups  map[*item]edges
	// refused holds the keywords that the place of an Id does not take for names.
	refused map[*item]symbolSet
	lone    map[*item]bool // the operands that are a whole form
	// closed holds, for a token that comes after an operand, what the sort of that operand reserves.
	closed map[*item]symbolSet

	statements
}

// The edges of a sort or a group are the tokens at its two ends.
type edges struct {
	first  symbolSet // what a term, or an element, starts with
	follow symbolSet // what may come after a whole term or group
}

// ends reports whether a token can only come after the term or the group, and starts no more of it.
func (e edges) ends(s symbol) bool { return e.follow.has(s) && !e.first.has(s) }

type sortNeighbours struct {
	edges
	reserved symbolSet // the keywords that a name which starts a term cannot be spelt as
	// name stands, in a set, for a name that starts a term of this sort.
	name symbol
}

func (g *Grammar) findNeighbours() *neighbours {
	n := &neighbours{
		grammar: g,
		symbols: symDeclared + symbol(len(g.lexicon.symbols)),
		empty:   emptyTables(g.readable),
		sorts:   map[*table]*sortNeighbours{},
		groups:  map[*item]edges{},
		refused: map[*item]symbolSet{},
		lone:    map[*item]bool{},
		closed:  map[*item]symbolSet{},
	}
	// A sort that has no constructor has a table only where it is an operand.
	for _, r := range g.readable {
		n.number(r.table)
		for it := range eachItem(r.items) {
			n.number(it.table)
		}
	}
	for _, s := range n.sorts {
		s.first = n.newSet()
		s.follow = n.newSet()
		s.reserved = n.newSet()
	}
	n.untilSettled(func(r *rule) bool {
		return n.sorts[r.table].first.include(n.first(r.items, r.table, nil))
	})
	n.untilSettled(func(r *rule) bool { return n.follow(r, r.items, n.sorts[r.table].follow) })
	n.reserve()
	n.findStatementStarts()
	return n
}

func (n *neighbours) number(t *table) {
	if t != nil && n.sorts[t] == nil {
		n.sorts[t] = &sortNeighbours{name: n.symbols}
		n.symbols++
	}
}

func (n *neighbours) newSet() symbolSet { return make(symbolSet, n.symbols/64+1) }

// untilSettled calls step on every rule, again and again until none reports a change.
func (n *neighbours) untilSettled(step func(*rule) bool) {
	for changed := true; changed; {
		changed = false
		for _, r := range n.grammar.readable {
			changed = step(r) || changed
		}
	}
}

// eachItem yields items and all that they hold.
func eachItem(items []item) iter.Seq[*item] {
	return func(yield func(*item) bool) {
		for i := range items {
			if !yield(&items[i]) {
				return
			}
			for inner := range eachItem(items[i].items) {
				if !yield(inner) {
					return
				}
			}
		}
	}
}

// first returns what items of a rule of t may start with, and all of beyond if they may have no text.
func (n *neighbours) first(items []item, t *table, beyond symbolSet) symbolSet {
	set := n.newSet()
	for i := range items {
		it := &items[i]
		switch {
		case it.kind == Token:
			set.add(it.symbol)
			if n.grammar.lexicon.opensString(it.text) {
				set.add(symString)
			}
			if it.opens == indented {
				set.add(symBlock)
			}
			return set
		case it.group():
			set.include(n.first(it.items, t, nil))
			_, open := firstTables(it.items, n.empty)
			if it.kind == OneOrMore && !open {
				return set
			}
		case it.table != nil:
			set.include(n.sorts[it.table].first)
			if !it.table.ungrouped {
				set.add(symOpen)
			}
			if !n.empty[it.table] {
				return set
			}
		default:
			n.addValueStarts(set, it, t)
			return set
		}
	}
	set.include(beyond)
	return set
}

// addValueStarts adds what an operand of a base sort or a container may start with.
func (n *neighbours) addValueStarts(set symbolSet, it *item, t *table) {
	for _, s := range []symbol{symName, symInt, symFloat, symString, symSpelt, symOpen, symMinus, symOpenList} {
		if it.starts(s, true) {
			set.add(s)
		}
	}
	if it.sort.Kind == term.IdKind {
		set.add(n.sorts[t].name)
	}
}

// follow notes what may come after each of some items of r, and reports whether any of it is new.
func (n *neighbours) follow(r *rule, items []item, beyond symbolSet) (grew bool) {
	for i := range items {
		it := &items[i]
		if it.kind == Token {
			continue
		}
		next := n.first(items[i+1:], r.table, beyond)
		switch {
		case it.group():
			n.groups[it] = edges{n.first(it.items, r.table, nil), next}
			grew = n.follow(r, it.items, n.afterElement(r, it, next)) || grew
		case it.table != nil:
			grew = n.sorts[it.table].follow.include(next) || grew
		default:
			grew = n.follow(r, it.items, next) || grew
		}
	}
	return grew
}

// afterElement returns what may come after one element of a group, given what may come after all.
func (n *neighbours) afterElement(r *rule, group *item, beyond symbolSet) symbolSet {
	set := slices.Clone(beyond)
	switch {
	case group.text != "":
		set.add(group.symbol)
	case group.repeats():
		set.include(n.first(group.items, r.table, nil))
	}
	if group.list != noList {
		set.add(symLineEnd)
	}
	return set
}
