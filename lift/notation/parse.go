package notation

import (
	"context"
	"fmt"

	"github.com/slift-lang/slift/lift/internal/stacks"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// MaxDepth is how deeply a program may nest, in its text and in its term.
const MaxDepth = 100_000

// Some notations make the parser read a long stretch again from each of its
// tokens, and in vain. These bounds keep the cost linear even then.
const (
	nodesPerToken = 32
	spareNodes    = 1 << 20
)

// Parse reads a whole file as a term of a sort. Each part of the term has the
// offset at which its text starts, and each inferred operand is a term.Blank.
// An error is a *source.Error.
func (g *Grammar) Parse(file *source.File, sort *term.Sort) (term.Value, error) {
	return g.ParseContext(context.Background(), file, sort)
}

// ParseContext is Parse, and stops once ctx is done. The error then has that of ctx for its cause.
func (g *Grammar) ParseContext(ctx context.Context, file *source.File, sort *term.Sort) (term.Value, error) {
	t, _, err := g.ParseSpans(ctx, file, sort)
	return t, err
}

func (g *Grammar) parse(ctx context.Context, file *source.File, start, end int, sort *term.Sort, holes *Holes, composed *composition) (*Node, error) {
	p := g.newParser(ctx, file, start, end, holes)
	p.composed = composed
	n, tried := p.read(sort)
	if n == nil {
		return nil, diagnose(sort, tried...)
	}
	flaws := tried[len(tried)-1].flawsIn(n)
	if flaws != nil {
		return nil, source.Join(flaws)
	}
	return n, nil
}

// read reads all of the text as a sort, and if that fails again with tokens by context. It returns
// the term or nil, and the parser of each reading.
func (p *parser) read(sort *term.Sort) (*Node, []*parser) {
	n := p.whole(sort)
	if n != nil || p.fatal != nil {
		return n, []*parser{p}
	}
	again := p.grammar.newParser(p.ctx, p.file, int(p.origin), len(p.source), p.holes)
	again.composed = p.composed
	again.byContext = true
	return again.whole(sort), []*parser{p, again}
}

func (g *Grammar) newParser(ctx context.Context, file *source.File, start, end int, holes *Holes) *parser {
	p := &parser{ctx: ctx, grammar: g, file: file, failures: failures{quiet: -1}}
	p.scanner = scanner{lexicon: &g.lexicon, source: file.Text[:end], origin: int32(start), holes: holes}
	p.startLayout()
	return p
}

// sibling returns a parser that reads another text, from a position on, as p reads its own.
func (p *parser) sibling(file *source.File, start int32) *parser {
	other := p.grammar.newParser(p.ctx, file, int(start), len(file.Text), p.holes)
	other.byContext = p.byContext
	return other
}

// whole reads all of the text as a sort. It returns nil if it cannot.
func (p *parser) whole(sort *term.Sort) *Node {
	whole := p.grammar.place(sort, 0, loosest)
	r := p.operand(&whole, p.origin, true)
	switch {
	case p.fatal != nil, r.node == nil:
	case p.peek(r.end).symbol == symEnd:
		return r.node
	case p.outside(r.end):
	default:
		p.want(r.end, wish{phrase: p.endPhrase()})
	}
	return nil
}

// A parser reads one text. Its positions are those of its scanner.
type parser struct {
	ctx     context.Context
	grammar *Grammar
	file    *source.File
	memos   []memo
	parts   []part // the operands read so far by the rules being tried
	depth   int
	nodes   int // how many were built, in failed readings too
	tries   int // how many operands were asked for
	// byContext says that the place may correct a token; see context.go.
	byContext bool
	scanner
	regions
	failures
	literals
}

// A result is an operand that was read, unless its node is nil.
type result struct {
	node  *Node
	end   int32
	level level
	// open is the lowest level that the operands at its right edge would have
	// taken in. An operator of that level that they left was refused by them.
	open level
	// cost breaks a tie between readings of one length: the lower wins.
	cost int32
}

// The costs of the less likely readings.
const (
	costSign    = 1 // a minus as the sign of an integer, not as negation
	costKeyword = 1 // a keyword as a name, or as an operand of a translation rule
	costSplit   = 1 // the start of a token as a token
	costWidened = 3 // an integer as a Float, whatever its sign
)

func (r result) beats(other result) bool {
	switch {
	case r.node == nil || other.node == nil:
		return r.node != nil
	case r.node.Offset != other.node.Offset:
		// A pattern took blanks that the other reading skipped.
		return r.node.Offset < other.node.Offset
	}
	return r.end > other.end || r.end == other.end && r.cost < other.cost
}

// A memo is the result of reading a program sort at a token.
type memo struct {
	result
	table      *table
	min        level
	previous   int32 // as token.memo
	region     region
	afterToken bool
}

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

// operand reads what stands at the place it.
func (p *parser) operand(it *item, at int32, afterToken bool) result {
	if p.fatal != nil {
		return result{}
	}
	if p.depth > MaxDepth {
		p.tooDeep(at)
		return result{}
	}
	p.poll(at)
	stacks.Relieve(6)
	p.depth++
	var r result
	if it.table == nil {
		r = p.value(it, at, afterToken)
		if r.node != nil {
			r.node.End = int(r.end)
		}
	} else {
		r = p.term(it, at, afterToken)
	}
	p.depth--
	if it.table != nil && (r.node == nil || r.end == at) {
		p.want(at, wish{table: it.table})
	}
	return r
}

// term reads an operand of a program sort, unless it has been read at that place before.
func (p *parser) term(it *item, at int32, afterToken bool) result {
	known := p.recall(it, at, afterToken)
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
	p.memos = append(p.memos, memo{r, it.table, it.min, p.peek(at).memo, p.region, afterToken})
	p.peek(at).memo = int32(len(p.memos))
	return r
}

// pollEvery is how many operands are tried between two looks at the context.
const pollEvery = 256

func (p *parser) poll(at int32) {
	p.tries++
	if p.tries%pollEvery == 0 && p.ctx.Err() != nil {
		p.halt(p.offset(at), fmt.Sprint("the program was stopped: ", context.Cause(p.ctx)))
		p.fatal.Cause = p.ctx.Err()
	}
}

func (p *parser) recall(it *item, at int32, afterToken bool) *memo {
	for i := p.peek(at).memo; i > 0; i = p.memos[i-1].previous {
		m := &p.memos[i-1]
		if m.table == it.table && m.min == it.min && m.afterToken == afterToken && m.region == p.region {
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
			next := p.apply(r, at, nil, cursor{at: at, afterToken: afterToken})
			if s == symMinus && next.node != nil && r.signed() {
				next = negative(r, next, it.min, afterToken)
			}
			if p.prefers(t, next, best) && !(r.chain && p.single(r, at, afterToken, next)) {
				best, spelt = next, r.items[0].pattern != nil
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
				n = p.node(ConNode, it.via.Sort, c.at, []*Node{n})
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
		next := *c
		optional := len(elements) > 0 || it.kind != OneOrMore
		if optional && !p.startsElement(it, c.at) {
			break
		}
		p.startLine(it, &next)
		separated := len(elements) > 0 && it.text != ""
		if separated && !p.token(it, &next) {
			break
		}
		rest := p.rest(it, next.at)
		if rest != nil {
			*c = cursor{at: p.after(next.at), open: closed, cost: c.cost}
			if len(elements) == 0 {
				return rest
			}
			rest.Kind, elements = SpliceNode, append(elements, rest)
			break
		}
		mark, from := len(p.parts), next.at
		if !p.sequence(it.items, &next) || next.at == c.at || optional && !separated && p.stealsFromGroup(it, p.parts[mark:], from) {
			p.parts = p.parts[:mark]
			break
		}
		element := it.sort.Args[0]
		if it.spread {
			elements = append(elements, p.node(TupleNode, element, from, p.collect(mark, len(element.Args))))
		} else {
			elements, p.parts = append(elements, p.parts[mark].node), p.parts[:mark]
		}
		*c = next
	}
	switch {
	case it.kind == Optional:
		return p.node(OptionNode, it.sort, start, elements)
	case it.kind == OneOrMore && len(elements) == 0:
		return nil
	}
	return p.node(ListNode, it.sort, start, elements)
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
	moved := *r.node // a memo shares the node
	moved.Offset = p.offset(at)
	moved.End = int(p.after(r.end))
	return result{&moved, p.after(r.end), closed, closed, r.cost}
}

// collect takes the parts from mark on, in the order of the n operands.
func (p *parser) collect(mark, n int) []*Node {
	children := make([]*Node, n)
	for _, part := range p.parts[mark:] {
		children[part.operand] = part.node
	}
	p.parts = p.parts[:mark]
	return children
}

func (p *parser) node(kind NodeKind, sort *term.Sort, at int32, children []*Node) *Node {
	n := &Node{Kind: kind, Offset: p.offset(at), Sort: sort, Children: children}
	for _, child := range children {
		n.height = max(n.height, child.height+1)
		n.Offset = min(n.Offset, child.Offset)
		if child.End > child.Offset {
			n.End = max(n.End, child.End)
		}
	}
	n.End = max(n.End, n.Offset)
	if n.height > MaxDepth {
		p.tooDeep(at)
	}
	p.nodes++
	if p.nodes > spareNodes+nodesPerToken*len(p.tokens) {
		p.halt(p.offset(at), "the notation allows too many readings of the text from here on; add parentheses")
	}
	return n
}

// leaf returns the result of reading one token.
func (p *parser) leaf(kind NodeKind, sort *term.Sort, at int32) result {
	n := p.node(kind, sort, at, nil)
	n.End = int(p.after(at))
	return result{node: n, end: p.after(at), level: closed, open: closed}
}

func (p *parser) tooDeep(at int32) {
	p.halt(p.offset(at), fmt.Sprintf("the program nests more deeply than the limit of %d levels", MaxDepth))
}

func (p *parser) offset(at int32) int { return int(p.peek(at).start) }

func (p *parser) text(at int32) string { return p.file.Text[p.peek(at).start:p.peek(at).end] }
