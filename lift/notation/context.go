package notation

import (
	"slices"
	"strings"
)

// The scanner finds the longest token, whatever is around it. This file lets the place correct
// that: it takes a keyword for a name, or only the start of a token.
//
// A text is first read with no such correction, and with them only if that fails. So they make
// more texts programs, and never change what a program means.

// nameEnd returns the end of the name that the next token is at the place it, or 0 if it is none.
func (p *parser) nameEnd(it *item, at int32) int32 {
	next := *p.peek(at)
	if next.symbol == symName {
		return next.end
	}
	if next.symbol < symOpen || !p.byContext && !p.lexicon.soft[next.symbol] {
		return 0
	}
	// The name is shorter than a token such as end-if.
	word := p.source[next.start:][:p.lexicon.nameLength(p.source[next.start:])]
	if word == "" || p.refuses(it, next.symbol) || p.refuses(it, p.lexicon.lookup(word)) {
		return 0
	}
	return next.start + int32(len(word))
}

// refuses reports whether the place it, that of a name, does not take a keyword.
func (p *parser) refuses(it *item, keyword symbol) bool {
	if keyword == symOther || p.lexicon.soft[keyword] {
		return false
	}
	if !p.byContext || p.grammar.spec.Reserved {
		return true
	}
	// A quotation is read before the sorts of its places are sure, and a type must not pass for a variable.
	n := p.grammar.neighbours()
	return n.refused[it].has(keyword) || p.holes != nil && n.lone[it]
}

// mayBeName reports whether the next token is a keyword that some place could take for a name.
func (p *parser) mayBeName(at int32) bool {
	s := p.peek(at).symbol
	return s >= symDeclared && (p.byContext || p.lexicon.soft[s])
}

// stealsFromGroup reports whether an element that a group need not have, which was read at a
// position, has taken for a name the keyword that ends the group. In `select a from t` the
// optional alias of a is not from.
func (p *parser) stealsFromGroup(group *item, element []part, at int32) bool {
	if !p.mayBeName(at) {
		return false
	}
	around := p.grammar.neighbours().groups[group]
	return around.ends(p.peek(at).symbol) &&
		slices.ContainsFunc(element, func(operand part) bool { return operand.node.hasNameAt(p.offset(at)) })
}

// stealsAsArgument is stealsFromGroup for a term that goes on at a position with no operator.
// In `case f x of`, a soft keyword of is no argument.
func (p *parser) stealsAsArgument(t *table, whole *Node, at int32) bool {
	return p.mayBeName(at) && p.grammar.neighbours().sorts[t].ends(p.peek(at).symbol) && whole.hasNameAt(p.offset(at))
}

// hasNameAt reports whether the part of n that is at an offset is a name.
func (n *Node) hasNameAt(offset int) bool {
	holds := func(part *Node) bool { return part.Offset <= offset && offset < part.End }
	for n.Kind != NameNode {
		i := slices.IndexFunc(n.Children, holds)
		if i < 0 {
			return false
		}
		n = n.Children[i]
	}
	return holds(n)
}

// splittable reports whether the next token is one that a place may take the start of.
func (p *parser) splittable(at int32) bool {
	next := p.peek(at)
	return p.byContext && next.symbol >= symDeclared && next.end-next.start > 1
}

// split returns the end of a token that the next one starts with, as > does >>, or else 0.
func (p *parser) split(text string, at int32) int32 {
	if !p.splittable(at) || endsInWord(text) || !strings.HasPrefix(p.text(at), text) {
		return 0
	}
	return p.cutAt(p.peek(at).start + int32(len(text)))
}

// cutAt notes that a position is within a token, and returns it. A failure there is told of the
// whole token instead: `let x == 1` has "found ==, wanted =", and not "found =, wanted an expression".
func (p *parser) cutAt(position int32) int32 {
	if p.cuts == nil {
		p.cuts = map[int32]bool{}
	}
	p.cuts[position] = true
	return position
}

// leadingDigits returns the end of the integer that a float starts with, if the text has a dot
// right before it, or else 0. So t.2.1 is two selections.
func (p *parser) leadingDigits(at int32) int32 {
	next := p.peek(at)
	if !p.byContext || next.symbol != symFloat || !strings.HasSuffix(p.source[:next.start], ".") {
		return 0
	}
	digits, _, cut := strings.Cut(p.text(at), ".")
	if !cut {
		return 0
	}
	return p.cutAt(next.start + int32(len(digits)))
}

// shorter returns the rules of an index for the longest token that the next one starts with.
// So **p is two prefix operators, even if ** is a binary one.
func (p *parser) shorter(x *index, at int32) []*rule {
	if !p.splittable(at) {
		return nil
	}
	text := p.text(at)
	for _, candidate := range p.lexicon.byByte[text[0]] {
		rules := x.byToken[candidate.symbol]
		if rules != nil && !candidate.word && strings.HasPrefix(text, candidate.text) {
			return rules
		}
	}
	return nil
}

// shorterOperator is shorter for the tails of t, if the next token has no meaning beside that
// sort. So a<-1 is a comparison where only types have the token <-.
func (p *parser) shorterOperator(t *table, at int32) []*rule {
	if !p.splittable(at) {
		return nil
	}
	s := p.grammar.neighbours().sorts[t]
	if s == nil || s.reserved.has(p.peek(at).symbol) {
		return nil
	}
	return p.shorter(&t.tails, at)
}
