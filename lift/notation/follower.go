package notation

import "slices"

// followers are the items that may be read next at some point of a form. A group
// among them stands for its separator.
type followers struct {
	items []follower
	open  bool // the form may end there
}

type follower struct {
	*item
	touches bool // a ~ stands before it, or before a group that it starts
}

// followersOf returns what items may start with, and all of beyond if they may have no text.
func followersOf(items []item, beyond followers) followers {
	var first []follower
	for i := range items {
		it := &items[i]
		if !it.group() {
			return followers{items: append(first, follower{it, it.tight})}
		}
		inner := followersOf(it.items, followers{open: true})
		for _, f := range inner.items {
			first = append(first, follower{f.item, f.touches || it.tight})
		}
		if it.kind == OneOrMore && !inner.open {
			return followers{items: first}
		}
	}
	return followers{append(first, beyond.items...), beyond.open}
}

// eachFollowed calls visit with each token, separator and operand of r, and what may follow it.
func (r *rule) eachFollowed(visit func(*item, followers)) {
	var walk func(items []item, beyond followers)
	walk = func(items []item, beyond followers) {
		for i := range items {
			it := &items[i]
			next := followersOf(items[i+1:], beyond)
			if !it.group() {
				visit(it, next)
				continue
			}
			again := followersOf(it.items, followers{})
			if it.text != "" {
				visit(it, again)
				again.items = []follower{{item: it}}
			}
			if it.repeats() {
				next.items = slices.Concat(again.items, next.items)
			}
			walk(it.items, next)
		}
	}
	walk(r.items, followers{open: true})
}

// firstTokens returns the tokens that some followers start with, through the forms of their
// sorts too, and whether they can start with nothing else. It needs the tables complete.
func firstTokens(next followers) (tokens []*item, only bool) {
	only = !next.open
	seen := map[*table]bool{}
	for work := slices.Clone(next.items); len(work) > 0; work = work[1:] {
		switch it := work[0].item; {
		case it.kind != Operand:
			tokens = append(tokens, it)
		case it.table == nil:
			only = false
		case !seen[it.table]:
			seen[it.table] = true
			for _, r := range it.table.heads.rules() {
				first := followersOf(r.items, followers{open: true})
				work = append(work, first.items...)
				only = only && !first.open
			}
		}
	}
	return tokens, only
}
