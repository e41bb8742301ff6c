package notation

import "github.com/slift-lang/slift/lift/term"

// This file chooses among the rules of a sort: one head, and then tails for as long as the level allows.

// A memo is the result of reading a program sort at a token.
type memo struct {
	result
	memoKey
	previous int32 // as token.memo
}

// A memoKey is all that a reading depends on, but for its position.
type memoKey struct {
	table      *table
	min        level
	region     region
	afterToken bool
	nests      bool
}

// term reads an operand of a program sort, unless it has been read at that place before.
func (p *parser) term(it *item, at int32, afterToken bool) result {
	place := memoKey{table: it.table, min: it.min, region: p.region, afterToken: afterToken, nests: it.nests}
	known := p.recall(at, place)
	if known != nil {
		return known.result
	}
	quiet := p.quiet
	p.quiet = at
	r := p.head(it, at, afterToken)
	for next := r; next.node != nil && p.fatal == nil; next = p.tail(it, at, r) {
		r = next
	}
	p.quiet = quiet
	p.memos = append(p.memos, memo{r, place, p.peek(at).memo})
	p.peek(at).memo = int32(len(p.memos))
	return r
}

func (p *parser) recall(at int32, place memoKey) *memo {
	for i := p.peek(at).memo; i > 0; i = p.memos[i-1].previous {
		m := &p.memos[i-1]
		if m.memoKey == place {
			return m
		}
	}
	return nil
}

// head reads the longest operand that does not start with one of its own sort.
func (p *parser) head(it *item, at int32, afterToken bool) result {
	t, s := it.table, p.peek(at).symbol
	best, spelt := p.hole(it, at, afterToken), false
	if s == symTypeof {
		best = p.typeof(t, at)
	}
	byToken, others, grouped := p.heads(t, at, afterToken)
	for _, rules := range [...][]*rule{byToken, others} {
		for _, r := range rules {
			if !r.admitted(it.min, afterToken || it.nests) {
				if r.items[0].symbol == s && r.prefix && t.tails.byToken[s] == nil && !t.ungrouped {
					p.advise(at, "what it starts needs parentheses here")
				}
				continue
			}
			if p.cannotStart(&r.items[0], s) || p.isApplied(t, &r.items[0], s) {
				continue
			}
			next := p.apply(r, at, nil, cursor{at: at, afterToken: afterToken})
			if next.node == nil {
				continue
			}
			if s == symMinus && r.signed() {
				next = negative(r, next, it.min, afterToken)
			}
			if p.prefers(t, next, best) && !(r.chain && p.single(r, at, afterToken, next)) {
				best = next
				spelt = r.items[0].pattern != nil
			}
		}
	}
	if grouped && !spelt {
		inner := item{kind: Operand, sort: t.sort, table: t, min: loosest}
		next := p.parenthesised(&inner, at)
		if next.node != nil && (best.node == nil || next.end > best.end) {
			best = next
		}
	}
	return best
}

// cannotStart reports whether a plain literal or name is sure not to start with a token. Most
// sorts have several such forms, and to try each at every operand would take much of the time.
func (p *parser) cannotStart(first *item, s symbol) bool {
	if first.kind != Operand || first.pattern != nil || first.quoting != nil || p.holes != nil {
		return false
	}
	switch first.sort.Kind {
	case term.IntKind, term.FloatKind, term.StringKind:
		return s == symName || s == symEnd || s == symClose || s >= symDeclared && first.sort.Kind != term.StringKind
	case term.IdKind:
		return s == symInt || s == symFloat || s == symEnd || s == symClose
	}
	return false
}

// heads returns the rules that may start a term of t at a position: those that start with the
// token there, and the others. It also reports whether the term may be in parentheses.
func (p *parser) heads(t *table, at int32, afterToken bool) (byToken, others []*rule, grouped bool) {
	blocks := p.blockHeads(t, at)
	if blocks != nil {
		return blocks, nil, false
	}
	if p.barred(at, afterToken) {
		return nil, t.heads.others, false // one of them may have no text
	}
	s := p.peek(at).symbol
	byToken = t.heads.byToken[s]
	if byToken == nil {
		byToken = p.shorter(&t.heads, at)
	}
	return byToken, t.heads.others, s == symOpen && !t.ungrouped
}

// tails returns the rules that may go on from a term of t at a position, and whether they start with the token there.
func (p *parser) tails(t *table, at int32) (rules []*rule, operator bool) {
	rules, decided := p.layoutTails(t, at)
	if decided {
		return rules, false
	}
	rules = t.tails.byToken[p.peek(at).symbol]
	if rules == nil {
		rules = p.shorterOperator(t, at)
	}
	if rules == nil {
		return t.tails.others, false
	}
	return rules, true
}

// signed reports whether r starts with a number.
func (r *rule) signed() bool {
	first := &r.items[0]
	return first.kind == Operand && first.sort != nil &&
		(first.sort.Kind == term.IntKind || first.sort.Kind == term.FloatKind)
}

// integer reports whether r is an integer and nothing else.
func (r *rule) integer() bool { return r.lone() && r.signed() && r.items[0].sort.Kind == term.IntKind }

// negative weighs a reading that starts with a negative number against the
// sort's negation. That wins for a plain integer, and yields for the rest.
func negative(r *rule, read result, min level, afterToken bool) result {
	negation := r.table.negation
	if negation == nil {
		return read
	}
	if !negation.admitted(min, afterToken) {
		return result{}
	}
	if negation.level < read.level {
		read.level = negation.level
	}
	if r.integer() {
		read.cost += costSign
	} else {
		read.cost -= costSign
	}
	return read
}

// single reports whether a chain has read no more than its first element.
func (p *parser) single(r *rule, at int32, afterToken bool, read result) bool {
	first := p.operand(&r.items[0].items[0], at, afterToken)
	return first.node != nil && first.end == read.end
}

// tail reads the longest continuation of left, which started at start.
func (p *parser) tail(it *item, start int32, left result) (best result) {
	at := left.end
	rules, operator := p.tails(it.table, at)
	p.quiet = at
	for _, r := range rules {
		switch {
		case r.level < it.min:
		case p.hurried() && p.lacksSecondToken(r, at):
		case left.level < r.items[0].min || r.level >= left.open:
			if operator && !it.table.ungrouped {
				p.advise(at, "what stands before it needs parentheses")
			}
		default:
			next := p.apply(r, start, left.node, cursor{at: at, cost: left.cost})
			if next.end > at && p.prefers(it.table, next, best) && (operator || !p.stealsAsArgument(it.table, next.node, at)) {
				best = next
			}
		}
	}
	return best
}

// lacksSecondToken reports whether a tail goes on with two plain tokens, and the text at a position
// does not. Many tails may share the first, as methods do the dot.
func (p *parser) lacksSecondToken(r *rule, at int32) bool {
	if p.laidOut || len(r.items) < 3 {
		return false
	}
	first, second := &r.items[1], &r.items[2]
	if first.kind != Token || first.delimiter || second.kind != Token || second.delimiter {
		return false
	}
	return p.peek(p.after(at)).symbol != second.symbol
}

// parenthesised reads the operand inner in parentheses, the first of which is at at.
func (p *parser) parenthesised(inner *item, at int32) result {
	depth := p.suspend()
	r := p.operand(inner, p.after(at), true)
	p.leave(depth)
	if r.node == nil {
		return r
	}
	if p.peek(r.end).symbol != symClose {
		p.want(r.end, wish{token: ")"})
		return result{}
	}
	moved := p.space.newNode()
	*moved = *r.node // a memo shares the node
	moved.Offset = p.offset(at)
	moved.End = int(p.after(r.end))
	return result{moved, p.after(r.end), closed, closed, r.cost}
}
