package notation

import (
	"math"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/term"
)

// Format returns v as a program would write it, with the fewest parentheses
// that read back the same. Base values and containers are written as in the
// meta-language, and a cell as <ref>.
func (g *Grammar) Format(v term.Value) string { return g.format(v, false, unlimited, nil) }

// FormatResult is Format for the result of a run: an Opaque construct prints
// as <function>.
func (g *Grammar) FormatResult(v term.Value) string { return g.format(v, true, unlimited, nil) }

// FormatBrief is FormatResult in at most limit characters, with "…" for what
// is left out. Its cost depends on the limit, not on the size of v.
func (g *Grammar) FormatBrief(v term.Value, limit int) string { return g.FormatPaced(v, limit, nil) }

// FormatPaced is FormatBrief, and calls pace, unless that is nil, after every so
// many pieces. Pace may panic to stop it.
func (g *Grammar) FormatPaced(v term.Value, limit int, pace func(pieces int)) string {
	limit = min(max(limit, 1), unlimited)
	return cut(g.format(v, true, limit, pace), limit)
}

const (
	unlimited = math.MaxInt32 / 8
	paceEvery = 1 << 10
)

func (g *Grammar) format(v term.Value, result bool, limit int, pace func(int)) string {
	p := printer{grammar: g, result: result, limit: limit, pace: pace}
	p.out.lexicon = &g.lexicon
	p.print(v)
	// Only now is it known which names a fresh one must avoid.
	if p.names.settle(&g.lexicon) {
		p.out = writer{lexicon: &g.lexicon}
		p.print(v)
	}
	return p.out.text.String()
}

// A printer works through a stack of pieces, the next on top, since a value may
// be millions deep.
type printer struct {
	grammar *Grammar
	result  bool
	limit   int // in characters
	pace    func(pieces int)
	out     writer
	names   names
	plain   map[*term.Con]*rule // for constructors that the grammar does not know

	stack         []piece
	shape, peeked shape
}

// A piece is a token, or else a value and its place.
type piece struct {
	value term.Value
	place *item // of a token, holds its text
	context
	depth  int32 // how many values start where it does
	tight  bool
	forced bool // it needs parentheses whatever it is
}

func (c *piece) token() bool { return c.place.kind == Token }

func (p *printer) print(v term.Value) {
	p.stack = append(p.stack[:0], piece{value: v, place: anywhere, context: context{afterToken: true}})
	for steps := 0; len(p.stack) > 0; steps++ {
		c := p.stack[len(p.stack)-1]
		p.stack = p.stack[:len(p.stack)-1]
		// Steps are counted too, since a huge value may have little text.
		if p.limit < unlimited && (p.out.count > p.limit || steps/64 > p.limit) {
			p.out.write("…", symOther)
			return
		}
		if p.pace != nil && steps%paceEvery == paceEvery-1 {
			p.pace(paceEvery)
		}
		p.out.tight = p.out.tight || c.tight
		switch {
		case c.token():
			p.out.token(c.place)
		case p.limit < unlimited && int(c.depth) > 4*p.limit:
			p.out.write("…", symOther)
		default:
			p.value(c)
		}
	}
}

// value writes c if it is one token, and pushes its pieces otherwise.
func (p *printer) value(c piece) {
	s := &p.shape
	p.expand(s, c, p.limit)
	if s.text != "" {
		text := s.text
		if s.name {
			text = p.names.spell(text)
		}
		if s.negative && c.place.argument {
			text = "(" + text + ")"
		}
		p.out.literal(text, s.symbol)
		return
	}
	parens := c.forced || s.refused(c) || s.swallows(c.context)
	if parens {
		c.context = context{afterToken: true}
		p.out.token(openParen)
		p.stack = append(p.stack, piece{place: closeParen})
	}
	if r := s.rule; r != nil {
		p.surround(s, c.context)
		p.out.negated = p.out.negated && !r.integer()
		if r == r.table.negation {
			s.pieces[0].place = negationSign
		}
	}
	if len(s.pieces) > 0 {
		s.pieces[0].depth = c.depth + 1
	}
	for _, part := range slices.Backward(s.pieces) {
		p.stack = append(p.stack, part)
	}
}

// ruleFor returns the first rule of con that can write args.
func (p *printer) ruleFor(con *term.Con, args []term.Value) *rule {
	rules := p.grammar.rules[con]
	for _, r := range rules {
		if len(rules) == 1 || r.writes(args) {
			return r
		}
	}
	if len(rules) > 0 {
		return rules[0]
	}
	if p.plain[con] == nil {
		if p.plain == nil {
			p.plain = map[*term.Con]*rule{}
		}
		p.plain[con] = p.grammar.plainRule(con)
	}
	return p.plain[con]
}

func (r *rule) writes(args []term.Value) bool {
	for i := range r.items {
		it := &r.items[i]
		if it.via != nil && !args[it.operand].Is(it.via) || it.kind == OneOrMore && args[it.operand].Is(term.NilCon) {
			return false
		}
	}
	return true
}

// names chooses how fresh names print.
type names struct {
	seen  map[string]bool
	fresh []string          // in order of first use
	final map[string]string // nil until settle
}

func (n *names) spell(name string) string {
	base, _, fresh := strings.Cut(name, "#")
	if final, ok := n.final[name]; ok {
		return final
	}
	if n.seen == nil {
		n.seen = map[string]bool{}
	}
	if fresh && !n.seen[name] {
		n.fresh = append(n.fresh, name)
	}
	n.seen[name] = true
	if base == "" {
		return "x"
	}
	return base
}

// settle gives each fresh name a spelling that no other name or keyword has,
// and reports whether any differs from the one that was printed.
func (n *names) settle(l *lexicon) (changed bool) {
	if len(n.fresh) == 0 {
		return false
	}
	n.final = make(map[string]string, len(n.fresh))
	tried := map[string]int{}
	for _, name := range n.fresh {
		base := n.spell(name)
		final := base
		for n.seen[final] || l.symbols[final] != symOther {
			tried[base]++
			final, changed = primed(base, tried[base]), true
		}
		n.seen[final], n.final[name] = true, final
	}
	return changed
}
