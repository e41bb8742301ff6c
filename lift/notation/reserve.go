package notation

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/term"
)

// reserve finds the keywords that each sort reserves, and those that each place of a name refuses.
func (n *neighbours) reserve() {
	for _, r := range n.grammar.readable {
		for it := range eachItem(r.items) {
			n.sorts[r.table].reserved.add(it.symbol)
		}
	}
	for _, s := range n.sorts {
		s.reserved.include(s.first)
		s.reserved.include(s.follow)
	}
	// The first word of a term is also the first of each term that starts with it.
	n.untilSettled(func(r *rule) (grew bool) {
		first, _ := firstTables(r.items, n.empty)
		for _, t := range first {
			grew = n.sorts[t].reserved.include(n.sorts[r.table].reserved) || grew
		}
		return grew
	})
	constants := n.constants()
	for _, r := range n.grammar.readable {
		n.reserveIn(r)
		n.refuse(r.introduced(), constants)
		n.noteClosers(r.items)
		n.lone[&r.items[0]] = r.lone() && r.items[0].pattern == nil
	}
}

func (n *neighbours) noteClosers(items []item) {
	for i := range items {
		before := trailing(items[:i]).operands
		if items[i].kind == Token && len(before) == 1 && before[0].table != nil {
			n.closed[&items[i]] = n.sorts[before[0].table].reserved
		}
		n.noteClosers(items[i].items)
	}
}

// constants returns the keywords that are a term alone in a sort where a name is one too, as true is.
func (n *neighbours) constants() symbolSet {
	words := n.newSet()
	for _, r := range n.grammar.readable {
		if len(r.items) == 1 && r.items[0].kind == Token && r.table.readsAlone(term.IdKind) {
			words.add(r.items[0].symbol)
		}
	}
	return words
}

// introduced returns the item after the first tokens of r, if it stands as x does in "var" x and
// not as a label does in "<" x or "#" ~ x. Such a name is likely to be defined there, whatever
// the form says that it binds, and no use could tell it from a constant.
func (r *rule) introduced() *item {
	i := slices.IndexFunc(r.items, func(it item) bool { return it.kind != Token })
	if i < 1 || r.items[i].tight || strings.ContainsAny(r.items[i-1].text, "([{<|") {
		return nil
	}
	return &r.items[i]
}

// reserveIn restricts the places of r at which something other than a name could stand, and
// those that make a name which no variable could then use. Any other takes every keyword.
func (n *neighbours) reserveIn(r *rule) {
	own := n.sorts[r.table].reserved
	for _, it := range leading(r.items).operands {
		if it.pattern != nil && n.grammar.spec.Capitalised {
			// A capitalised word that follows a term starts another, so it is no reason to refuse one here.
			n.refuse(it, n.sorts[r.table].first)
			continue
		}
		n.refuse(it, own)
	}
	// Beside "break", the form "break" x must leave the first word of the next statement alone.
	for _, longer := range r.extensions() {
		for _, it := range leading(longer.items[len(r.items):]).operands {
			n.refuse(it, own)
		}
	}
	for i := range r.items {
		var unusable symbolSet
		if r.items[i].kind != Token && r.items[i].operand >= 0 {
			unusable = n.unusable(r.con, r.items[i].operand)
		}
		for it := range eachItem(r.items[i : i+1]) {
			n.refuse(it, unusable)
			if it.via != nil {
				n.refuse(it, n.reservedIn(it.via.Sort))
			}
		}
	}
}

func (n *neighbours) refuse(it *item, words symbolSet) {
	if it == nil || it.kind != Operand || it.sort.Kind != term.IdKind || words == nil {
		return
	}
	if n.refused[it] == nil {
		n.refused[it] = n.newSet()
	}
	n.refused[it].include(words)
}

func (n *neighbours) reservedIn(sort *term.Sort) symbolSet {
	s := n.sorts[n.grammar.tables[sort.Name]]
	if s == nil {
		return nil
	}
	return s.reserved
}

// unusable returns, for an operand that binds names, the keywords that none of its variables can be spelt as.
func (n *neighbours) unusable(con *term.Con, operand int) symbolSet {
	sorts := con.Operands[operand].Sorts
	binds := func(o term.Operand) bool { return slices.Contains(o.Binders, operand) }
	if sorts == nil && !slices.ContainsFunc(con.Operands, binds) {
		return nil
	}
	var words symbolSet
	for _, variable := range n.grammar.spec.Cons {
		if !variable.Variable || sorts != nil && !slices.ContainsFunc(sorts, variable.Sort.Equal) {
			continue
		}
		reserved := n.reservedIn(variable.Sort)
		if words == nil {
			words = slices.Clone(reserved)
		}
		for i, bits := range reserved {
			words[i] &= bits
		}
	}
	return words
}
