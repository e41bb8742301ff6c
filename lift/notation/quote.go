package notation

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// Holes tells what a quotation may hold beyond the notation of programs.
type Holes struct {
	// Operands gives the sort of each name of the rule's left side. A sort that
	// is not yet known is nil, and so may be the elements of a container's. An
	// operand stands for a whole group only if it is known to be a list or an
	// option, or is written with "..." after it.
	Operands map[string]*term.Sort
	// Typeof is the sort of the operand of typeof, which may stand at a place of
	// any other program sort. If it is nil, typeof is a name like any other.
	Typeof *term.Sort
}

// ParseQuotation reads file.Text[start:end] as a term of a sort with holes in
// it. An operand of a base sort may stand at a place of a program sort that has
// such a literal; the HoleNode then has the program sort. An error is a *source.Error.
func (g *Grammar) ParseQuotation(file *source.File, start, end int, sort *term.Sort, holes Holes) (*Node, error) {
	return g.parseComposed(context.Background(), file, start, end, sort, &holes, nil)
}

// maxPrimed is how far the name of an operand may go on after a '.
const maxPrimed = 64

// rescan corrects the token that text starts with, for a quotation.
func (h *Holes) rescan(text string, s symbol, n int) (symbol, int) {
	if text[0] == '@' {
		if name := nameLength(text[1:]); name > 0 && 1+name > n {
			return symFresh, 1 + name
		}
	}
	// An operand keeps its primes, even if ' opens a string.
	primed := nameLength(text[:min(len(text), n+maxPrimed)])
	_, operand := h.Operands[text[:primed]]
	if operand && primed > n {
		s, n = symName, primed
	}
	_, operand = h.Operands[text[:n]]
	switch {
	case operand && strings.HasPrefix(text[n:], "..."):
		return symSplice, n + len("...")
	case operand && s == symName:
		return symHole, n
	case s == symName && text[:n] == "typeof" && h.Typeof != nil:
		return symTypeof, n
	}
	return s, n
}

// hole reads an operand of the rule at a place.
func (p *parser) hole(it *item, at int32, afterToken bool) result {
	if p.holes == nil {
		return result{}
	}
	name, cost := p.text(at), int32(0)
	known, ok := p.holes.Operands[name]
	if p.peek(at).symbol != symHole {
		// A keyword after an operand is likelier to be meant as one.
		cost = costKeyword
		if !ok || !afterToken {
			return result{}
		}
	}
	if !fits(known, it.sort) && (it.table == nil || !isBase(known) || it.table.literals&(1<<known.Kind) == 0) {
		if complete(known) && (it.table != nil || at != p.quiet) {
			p.explain(at, fmt.Sprintf("the operand %s is of sort %s, but %s is wanted here", name, known, it.sort))
		}
		return result{}
	}
	if known == nil && (it.sort.Kind == term.StringKind || it.sort.Kind == term.TimeKind || it.sort.Kind == term.DurationKind) {
		cost += costText
	}
	r := p.leaf(HoleNode, it.sort, at)
	r.node.Name, r.cost = name, cost
	return r
}

// isApplied reports whether an operand or an @name in a quotation is the function of an application,
// and not the capitalised name that a form starts with: "@go x" calls @go, and builds no constructor.
func (p *parser) isApplied(t *table, first *item, s symbol) bool {
	spelt := first.pattern != nil && first.sort.Kind == term.IdKind
	return p.grammar.spec.Capitalised && spelt && (s == symFresh || s == symHole) && len(t.tails.others) > 0
}

// rest reads an operand of the rule that stands for what remains of a group.
func (p *parser) rest(it *item, at int32) *Node {
	s := p.peek(at).symbol
	if s != symHole && s != symSplice || it.operand < 0 {
		return nil
	}
	name := strings.TrimSuffix(p.text(at), "...")
	known := p.holes.Operands[name]
	if known == nil && s == symHole || !fits(known, it.sort) {
		return nil
	}
	return &Node{Kind: HoleNode, Offset: p.offset(at), End: int(p.after(at)), Sort: it.sort, Name: name}
}

func (p *parser) typeof(t *table, at int32) result {
	if p.peek(at).symbol != symTypeof || t.sort.Equal(p.holes.Typeof) {
		return result{}
	}
	subject := p.grammar.place(p.holes.Typeof, 0, application+1)
	r := p.operand(&subject, p.after(at), false)
	if r.node == nil {
		return r
	}
	n := p.node(TypeofNode, t.sort, at, []*Node{r.node})
	return result{node: n, end: r.end, level: closed, open: closed}
}

// fits reports whether what is known of a sort agrees with the sort of a place.
func fits(known, place *term.Sort) bool {
	return known == nil || known.Kind == place.Kind && known.Name == place.Name &&
		(known.Args == nil || slices.EqualFunc(known.Args, place.Args, fits))
}

// complete reports whether all of a sort is known.
func complete(sort *term.Sort) bool {
	return sort != nil && (sort.Name != "" || sort.Args != nil) &&
		!slices.ContainsFunc(sort.Args, func(s *term.Sort) bool { return !complete(s) })
}
