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

func (g *Grammar) parse(ctx context.Context, file *source.File, start, end int, sort *term.Sort, holes *Holes, composed *composition, space *workspace) (*Node, error) {
	p := space.newParser()
	p.open(ctx, g, file, start, end, holes)
	p.composed = composed
	if p.space != nil {
		p.hurry()
	}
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
	again := p.anew()
	again.byContext = true
	n = again.whole(sort)
	if n == nil && p.hurried() {
		// The first reading is needed after all, for its failures.
		p = p.anew()
		p.whole(sort)
	}
	return n, []*parser{p, again}
}

// anew returns a parser at the start of the text of p.
func (p *parser) anew() *parser {
	other := p.grammar.newParser(p.ctx, p.file, int(p.origin), len(p.source), p.holes)
	other.composed = p.composed
	return other
}

func (g *Grammar) newParser(ctx context.Context, file *source.File, start, end int, holes *Holes) *parser {
	p := new(parser)
	p.open(ctx, g, file, start, end, holes)
	return p
}

// open sets an empty parser at the start of a range of a file.
func (p *parser) open(ctx context.Context, g *Grammar, file *source.File, start, end int, holes *Holes) {
	p.ctx = ctx
	p.grammar = g
	p.file = file
	p.quiet = -1
	p.lexicon = &g.lexicon
	p.source = file.Text[:end]
	p.origin = int32(start)
	p.holes = holes
	p.startLayout()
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
	space   *workspace // may be nil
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
	costText    = 1 // an operand of a translation rule as a string or a time, where nothing has told its sort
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

// pollEvery is how many operands are tried between two looks at the context.
const pollEvery = 256

func (p *parser) poll(at int32) {
	p.tries++
	if p.tries%pollEvery == 0 && p.ctx.Err() != nil {
		p.halt(p.offset(at), fmt.Sprint("the program was stopped: ", context.Cause(p.ctx)))
		p.fatal.Cause = p.ctx.Err()
	}
}

func (p *parser) node(kind NodeKind, sort *term.Sort, at int32, children []*Node) *Node {
	n := p.space.newNode()
	n.Kind = kind
	n.Offset = p.offset(at)
	n.Sort = sort
	n.Children = children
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
