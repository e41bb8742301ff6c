package notation

import (
	"math"
	"slices"
	"strings"
	"unsafe"

	"github.com/slift-lang/slift/lift/term"
)

// Format returns v as a program would write it, with the fewest parentheses
// that read back the same. Base values and containers are written as in the
// meta-language, and a cell as <ref>. A value that shares its parts can be of any
// size as text, so one of more than 128 Mi characters is cut, and ends in "…".
// In a language with a Layout the text has lines and indentation.
func (g *Grammar) Format(v term.Value) string { return g.format(v, &printer{limit: longest}) }

// FormatInline is Format on one line: it writes the tokens that layout would stand for.
func (g *Grammar) FormatInline(v term.Value) string {
	return g.format(v, &printer{limit: longest, inline: true})
}

// FormatResult is Format for the result of a run: an Opaque construct prints
// as <function>, and an array or a table with what it holds.
func (g *Grammar) FormatResult(v term.Value) string { return g.FormatLines(v, longest) }

// FormatLines is FormatResult in at most limit characters, with "…" for what
// is left out. Its cost depends on the limit, not on the size of v.
func (g *Grammar) FormatLines(v term.Value, limit int) string {
	return g.format(v, &printer{result: true, contents: true, limit: bounded(limit)})
}

// FormatBrief is FormatLines on one line, as a message needs it.
func (g *Grammar) FormatBrief(v term.Value, limit int) string {
	return g.format(v, &printer{result: true, contents: true, inline: true, limit: bounded(limit)})
}

// FormatPaced is FormatBrief, and calls pace, unless that is nil, after every so
// many pieces. Pace may panic to stop it. It is for show, whose text never
// changes, so it does not look into an array or a table.
func (g *Grammar) FormatPaced(v term.Value, limit int, pace func(pieces int)) string {
	return g.format(v, &printer{result: true, inline: true, limit: bounded(limit), pace: pace})
}

func bounded(limit int) int { return min(max(limit, 1), 2*longest) }

// FormatMetered is FormatResult with nothing cut, for show. Only the meter bounds it.
func (g *Grammar) FormatMetered(v term.Value, meter *term.Meter) string {
	return g.format(v, &printer{result: true, limit: unlimited, meter: meter})
}

const (
	longest   = 128 << 20
	unlimited = math.MaxInt

	paceEvery = 1 << 10
	// pieceWork is what a meter is told of each piece, when it is made and when it is written.
	pieceWork = 16
	// bytesPerPiece is how much of a text costs as much as a piece.
	bytesPerPiece = 8

	// A huge value may have little text, so a printer with a limit also stops after so many
	// pieces for each character, and some to spare; or if too many are waiting.
	piecesPerCharacter = 16
	sparePieces        = 1 << 16
	maxWaiting         = 1 << 22
)

func (g *Grammar) format(v term.Value, p *printer) string {
	p.grammar = g
	p.out = writer{grammar: g, lexicon: &g.lexicon}
	p.print(v)
	// Only now is it known which names a fresh one must avoid.
	if p.names.settle(&g.lexicon) {
		p.out = writer{grammar: g, lexicon: &g.lexicon}
		p.print(v)
	}
	if p.out.count <= p.limit {
		return p.out.text.String()
	}
	return cut(p.out.text.String(), p.limit)
}

// A printer works through a stack of pieces, the next on top, since a value may
// be millions deep.
type printer struct {
	grammar *Grammar
	result  bool
	// contents says that arrays and tables show what they hold.
	contents bool
	inline   bool
	limit    int // in characters
	pace     func(pieces int)
	meter    *term.Meter
	out      writer
	lines    lines
	names    names
	plain    map[*term.Con]*rule // for constructors that the grammar does not know
	// inverted holds the answers that resugaring has found; nil is none.
	inverted map[sugarQuery][]term.Value

	orders map[*term.Collection][]int // of the entries of the tables so far

	stack         []piece
	shape, peeked shape

	pieces  int64 // that have been made or written
	paced   int64 // as many as pace and the meter know of
	widest  int   // the most pieces that one value had
	quoting int   // the bytes of the latest long string
}

// spend counts pieces.
func (p *printer) spend(pieces int) {
	p.pieces += int64(pieces)
	if p.pieces-p.paced >= paceEvery {
		p.report()
	}
}

// report tells pace and the meter of the latest pieces.
func (p *printer) report() {
	pieces := int(p.pieces - p.paced)
	p.paced = p.pieces
	if p.pace != nil {
		p.pace(pieces)
	}
	if p.meter != nil {
		// Each of them is held twice while it grows.
		room := cap(p.stack) + cap(p.shape.pieces) + cap(p.peeked.pieces)
		p.meter.Bytes = 2 * (int64(room)*int64(unsafe.Sizeof(piece{})) + int64(p.out.text.Cap()+p.quoting))
		p.meter.Spend(pieces * pieceWork)
	}
}

// exhausted reports whether the printer has come to its limit.
func (p *printer) exhausted() bool {
	if p.limit == unlimited {
		return false
	}
	return p.out.count > p.limit ||
		p.pieces > piecesPerCharacter*int64(p.limit)+sparePieces ||
		len(p.stack) > maxWaiting+2*p.widest
}

// A piece is a token, or else a value and its place.
type piece struct {
	value term.Value
	place *item // of a token, holds its text
	surroundings
	within *inside
	depth  int32 // how many values start where it does
	tight  bool
	forced bool // it needs parentheses whatever it is
	// statement says that it starts an element of a list of statements.
	statement bool
}

func (c *piece) token() bool { return c.place.kind == Token }

func (p *printer) print(v term.Value) {
	p.stack = append(p.stack[:0], piece{value: v, place: anywhere, surroundings: surroundings{afterToken: true}})
	p.pieces = 0
	p.paced = 0
	p.startLines()
	for len(p.stack) > 0 {
		c := p.stack[len(p.stack)-1]
		p.stack = p.stack[:len(p.stack)-1]
		if p.exhausted() {
			p.out.write("…", symOther)
			return
		}
		p.spend(1)
		p.out.tight = p.out.tight || c.tight
		if c.statement {
			p.startStatement(c)
		}
		switch {
		case c.token():
			p.writeToken(c.place)
		case int(c.depth)/4 > p.limit:
			p.out.write("…", symOther)
		default:
			p.value(c)
		}
	}
	p.settleEnding(symEnd)
}

// value writes c if it is one token, and pushes its pieces otherwise.
func (p *printer) value(c piece) {
	s := &p.shape
	p.expand(s, p.resugared(c), p.limit)
	if c.place.quoting != nil {
		p.writeText(s)
		return
	}
	if s.text != "" {
		text := s.text
		if s.name {
			text = p.names.spell(text)
		}
		if s.negative && c.place.argument {
			text = "(" + text + ")"
		}
		p.spend(len(text) / bytesPerPiece)
		p.beforeText(s.symbol)
		p.out.literal(text, s.symbol)
		p.out.looseZero = text == "0" && p.grammar.takesBase(c.place)
		return
	}
	parens := c.forced || s.refused(c) || s.swallows(c)
	if parens {
		c.surroundings = surroundings{afterToken: true}
		p.writeToken(openParen)
		p.stack = append(p.stack, piece{place: closeParen})
	}
	if r := s.rule; r != nil {
		p.surround(s, c.surroundings)
		p.out.negated = p.out.negated && !r.integer()
		if r == r.table.negation {
			s.pieces[0].place = negationSign
		}
	}
	if len(s.pieces) > 0 {
		s.pieces[0].depth = c.depth + 1
	}
	p.spend(len(s.pieces))
	p.widest = max(p.widest, len(s.pieces))
	p.stack = withRoom(p.stack, len(s.pieces))
	for _, part := range slices.Backward(s.pieces) {
		p.stack = append(p.stack, part)
	}
}

// withRoom returns pieces with room for n more. It doubles, so as to leave less garbage than append.
func withRoom(pieces []piece, n int) []piece {
	if len(pieces)+n <= cap(pieces) {
		return pieces
	}
	return slices.Grow(pieces, max(n, len(pieces)))
}

// ruleFor returns the first rule of con that can write args.
func (p *printer) ruleFor(con *term.Con, args []term.Value) *rule {
	rules := p.grammar.rules[con]
	for _, r := range rules {
		if len(rules) == 1 || r.writes(args, &p.grammar.lexicon) {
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

func (r *rule) writes(args []term.Value, l *lexicon) bool {
	for i := range r.items {
		it := &r.items[i]
		if it.via != nil && !args[it.operand].Is(it.via) || it.kind == OneOrMore && args[it.operand].Is(term.NilCon) {
			return false
		}
		if it.kind == Operand && !l.spells(it, args[it.operand]) {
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
		for n.seen[final] || l.lookup(final) != symOther {
			tried[base]++
			final, changed = l.primed(base, tried[base]), true
		}
		n.seen[final], n.final[name] = true, final
	}
	return changed
}
