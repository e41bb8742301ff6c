package notation

import "github.com/slift-lang/slift/lift/term"

// This file reads the items of one rule, from left to right.

type part struct {
	operand int
	node    *Node
}

// A cursor is the state of a rule part of the way through its items.
type cursor struct {
	at   int32
	open level
	cost int32
	// written is the end of the last item, if that is a token in the text or only layout has come since.
	written    int32
	afterToken bool
}

// apply reads the items of r: all but the first, if left is given for it.
func (p *parser) apply(r *rule, start int32, left *Node, c cursor) result {
	mark, items := len(p.parts), r.items
	if left != nil {
		p.parts, items = append(p.parts, part{items[0].operand, left}), items[1:]
	}
	c.open = closed
	if !p.sequence(items, &c) {
		p.abandon(r, start, c.at)
		p.parts = p.parts[:mark]
		return result{}
	}
	children := p.collect(mark, len(r.con.Operands))
	for i, child := range children {
		if child == nil {
			children[i] = p.node(InferredNode, r.con.Operands[i].Sort, start, nil)
		}
	}
	n := p.node(ConNode, r.con.Sort, start, children)
	n.Con = r.con
	n.End = max(n.End, int(c.written))
	return result{n, c.at, r.level, c.open, c.cost}
}

// sequence reads items, and leaves their operands in p.parts.
func (p *parser) sequence(items []item, c *cursor) bool {
	depth := len(p.outer)
	for i := range items {
		it := &items[i]
		var n *Node
		switch it.kind {
		case Token:
			if !p.token(it, c) {
				p.leave(depth)
				return false
			}
			continue
		case Operand:
			r := p.enclosedOperand(it, c.at, c.afterToken)
			n = r.node
			if n != nil && it.via != nil {
				children := p.space.newChildren(1)
				children[0] = n
				n = p.node(ConNode, it.via.Sort, c.at, children)
				n.Con = it.via
			}
			*c = cursor{at: r.end, open: closed, cost: c.cost + r.cost}
			if it.own {
				c.open = min(it.min, r.open)
			}
		case Flag:
			n = p.flag(it, c)
			if it.operand < 0 {
				continue
			}
		default:
			n = p.group(it, c)
		}
		if n == nil {
			p.leave(depth)
			return false
		}
		p.parts = append(p.parts, part{it.operand, n})
	}
	return true
}

// token reads the token of it, or its separator.
func (p *parser) token(it *item, c *cursor) bool {
	if p.region.kind != bracketed && !it.exact {
		read, settled := p.impliedToken(it, c)
		if settled {
			return read
		}
	}
	if it.delimiter {
		return p.delimiter(it, c)
	}
	next := *p.peek(c.at)
	if next.symbol != it.symbol {
		p.wantToken(it, c.at)
		next.end = p.split(it.text, c.at)
		if next.end == 0 {
			return false
		}
		c.cost += costSplit
	}
	if p.laidOut {
		p.crossBracket(it, next.end)
	}
	*c = cursor{at: next.end, open: closed, cost: c.cost, written: next.end, afterToken: true}
	return true
}

// group reads as many elements as it can. It returns nil if they are too few.
func (p *parser) group(it *item, c *cursor) *Node {
	start := c.at
	var elements []*Node
	for len(elements) == 0 || it.repeats() {
		element := p.element(it, c, len(elements))
		if element == nil {
			break
		}
		// In a quotation, an operand of the rule may stand for all the elements, or for the rest.
		isRest := element.Kind == HoleNode && element.Sort == it.sort
		if isRest && len(elements) == 0 {
			return element
		}
		elements = append(elements, element)
		if isRest {
			element.Kind = SpliceNode
			break
		}
	}
	switch {
	case it.kind == Optional:
		return p.node(OptionNode, it.sort, start, elements)
	case it.kind == OneOrMore && len(elements) == 0:
		return nil
	}
	return p.node(ListNode, it.sort, start, elements)
}

// element reads one more element of a group that has some already, with the separator before it.
// If there is none it returns nil, and leaves the cursor where it was.
func (p *parser) element(group *item, c *cursor, have int) *Node {
	optional := have > 0 || group.kind != OneOrMore
	if optional && !p.startsElement(group, c.at) {
		return nil
	}
	next := *c
	p.startLine(group, &next)
	start := next.at
	separated := have > 0 && group.text != ""
	if separated && !p.token(group, &next) {
		return nil
	}
	from := next.at
	rest := p.rest(group, from)
	if rest != nil {
		*c = cursor{at: p.after(from), open: closed, cost: c.cost}
		return rest
	}
	mark := len(p.parts)
	read := p.sequence(group.items, &next) && next.at > start
	if !read || optional && !separated && p.stealsFromGroup(group, p.parts[mark:], from) {
		p.parts = p.parts[:mark]
		return nil
	}
	*c = next
	if group.spread {
		tuple := group.sort.Args[0]
		return p.node(TupleNode, tuple, from, p.collect(mark, len(tuple.Args)))
	}
	element := p.parts[mark].node
	p.parts = p.parts[:mark]
	return element
}

// flag reads optional tokens, and returns whether they were there.
func (p *parser) flag(it *item, c *cursor) *Node {
	hole := p.rest(it, c.at)
	if hole != nil {
		*c = cursor{at: p.after(c.at), open: closed, cost: c.cost}
		return hole
	}
	n := p.node(LiteralNode, it.sort, c.at, nil)
	next := *c
	written := p.startsElement(it, c.at) && p.sequence(it.items, &next)
	n.Value = term.Bool(written)
	if written {
		*c = next
		n.End = max(n.End, int(c.written))
	}
	return n
}

// collect takes the parts from mark on, in the order of the n operands.
func (p *parser) collect(mark, n int) []*Node {
	children := p.space.newChildren(n)
	for _, part := range p.parts[mark:] {
		children[part.operand] = part.node
	}
	p.parts = p.parts[:mark]
	return children
}
