package notation

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// The surroundings of a value are what stands around it in the text, as far as its parentheses
// depend on that.
type surroundings struct {
	// operator is the rule whose first operand ends where the value does.
	operator *rule
	// next is the token after the value, if parentheses could keep it out.
	next symbol
	// closer is the token that ends the operand between tokens that the value is in.
	closer     symbol
	afterToken bool
}

// refused reports whether s is too loose for its place.
func (s *shape) refused(c piece) bool {
	prefix := s.rule != nil && (s.rule.prefix || s.negative && s.rule.table.negation != nil)
	// After the name of a constructor a prefix form is read, but is hard on the eye.
	return s.level < c.place.min && !(prefix && c.afterToken && !c.place.argument)
}

// swallows reports whether s itself, as opposed to one of its operands, would
// be read as going on into what follows it.
func (s *shape) swallows(at piece) bool {
	r := s.rule
	c := at.surroundings
	if r == nil || c.operator == nil && c.next == symOther && c.closer == symOther {
		return false
	}
	var last *item
	if len(s.pieces) > 0 {
		last = s.pieces[len(s.pieces)-1].place
	}
	if last != nil && last.takes(c) || s.negative && r.table.negation != nil && r.table.negation.items[1].takes(c) {
		return true
	}
	for _, e := range s.unfinished {
		if e.empty || e.group.text == "" {
			if starts(e.group.items, c.next, false) {
				return true
			}
		} else if e.group.symbol == c.next && c.next != symOther {
			return true
		}
	}
	for _, longer := range r.extensions() {
		if !r.infix && c.operator == nil && !longer.admitted(at.place.min, c.afterToken) {
			continue
		}
		more := longer.items[len(r.items):]
		// In the longer rule the last operand is between tokens, and reaches further.
		if starts(more, c.next, false) || last != nil && last.own && more[0].kind == Token && more[0].symbol == c.closer {
			return true
		}
	}
	return false
}

// takes reports whether an operand at the place it would go on into what follows.
func (it *item) takes(c surroundings) bool {
	if it.table == nil {
		return false
	}
	if c.operator != nil && c.operator.table == it.table {
		return c.operator.level >= it.min
	}
	rules, operator := it.table.tails.byToken[c.next]
	if !operator {
		rules = it.table.tails.others
	}
	return slices.ContainsFunc(rules, func(r *rule) bool { return r.level >= it.min && starts(r.items[1:], c.next, false) })
}

// starts reports whether the text of items can start with a token.
func starts(items []item, s symbol, afterToken bool) bool {
	if s == symOther {
		return false
	}
	for i := range items {
		switch it := &items[i]; {
		case it.kind == Token:
			return it.symbol == s
		case it.kind == Operand:
			return it.starts(s, afterToken)
		case starts(it.items, s, afterToken):
			return true
		case it.kind == OneOrMore:
			return false
		}
	}
	return false
}

func (it *item) starts(s symbol, afterToken bool) bool {
	if it.pattern != nil || it.quoting != nil {
		return s == symSpelt
	}
	switch it.sort.Kind {
	case term.ProgramKind:
		begins := func(r *rule) bool {
			return r.admitted(it.min, afterToken) && (s != symMinus || !r.signed() || r.table.negation == nil) &&
				starts(r.items, s, afterToken)
		}
		heads := &it.table.heads
		return s == symOpen && !it.table.ungrouped || slices.ContainsFunc(heads.byToken[s], begins) || slices.ContainsFunc(heads.others, begins)
	case term.IntKind:
		return s == symInt || s == symMinus
	case term.FloatKind:
		return s == symInt || s == symMinus || s == symFloat
	case term.UintKind:
		return s == symInt
	case term.StringKind, term.TimeKind, term.DurationKind:
		return s == symString
	case term.ListKind, term.TupleKind:
		return s == it.items[0].symbol
	}
	return s == symName
}

// extensions returns the longer rules that start with all of r's items.
func (r *rule) extensions() []*rule {
	r.findLonger.Do(func() {
		x, first := &r.table.heads, &r.items[0]
		if r.infix {
			x, first = &r.table.tails, &r.items[1]
		}
		rules := x.others
		if first.kind == Token {
			rules = x.byToken[first.symbol]
		}
		for _, other := range rules {
			if n := len(r.items); len(other.items) > n && sameItems(r.items, other.items[:n]) {
				r.longer = append(r.longer, other)
			}
		}
	})
	return r.longer
}

func sameItems(a, b []item) bool {
	return slices.EqualFunc(a, b, func(a, b item) bool {
		return a.kind == b.kind && a.text == b.text && a.sort.Equal(b.sort) && a.pattern.equal(b.pattern) && sameItems(a.items, b.items)
	})
}

// surround gives each operand of s its surroundings, from those of s itself.
func (p *printer) surround(s *shape, outer surroundings) {
	infix := s.rule.infix
	for i := range s.pieces {
		c := &s.pieces[i]
		p.spend(1)
		if c.token() {
			continue
		}
		switch left := i == 0 && infix; {
		case i == len(s.pieces)-1:
			c.surroundings = outer
		case c.place.table != nil:
			c.surroundings = p.between(c.place, &s.pieces[i+1], left)
			if left {
				c.operator, c.closer = s.rule, outer.closer
			}
		}
		c.afterToken = i == 0 && !infix && outer.afterToken || i > 0 && s.pieces[i-1].token() || c.place.nests
	}
}

// between returns the surroundings of an operand at place that stands before next,
// and puts next in parentheses if its first token would be taken for an operator.
func (p *printer) between(place *item, next *piece, left bool) surroundings {
	c := surroundings{next: p.first(*next)}
	if next.token() {
		c.closer = c.next
	} else if _, operator := place.table.tails.byToken[c.next]; operator && c.next != symOpen &&
		next.place.table != nil && (left || place.takes(c)) {
		next.forced, c.next = true, symOpen
	}
	if !left && place.takes(c) {
		c.next = symOther // parentheses around the operand would not help
	}
	return c
}

// first returns the token that c starts with, when it follows an operand.
func (p *printer) first(c piece) symbol {
	s := &p.peeked
	for !c.token() {
		p.expand(s, p.resugared(c), 0)
		p.spend(len(s.pieces))
		switch {
		case s.refused(c):
			return symOpen
		case s.negative:
			return symMinus
		case s.text != "":
			return s.symbol
		case len(s.pieces) == 0 || p.exhausted():
			return symOther
		}
		c = s.pieces[0]
	}
	return c.place.symbol
}
