package notation

import (
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/term"
)

// value reads an operand of a base sort or a container.
func (p *parser) value(it *item, at int32, afterToken bool) result {
	if it.quoting != nil {
		return p.textOperand(it, at)
	}
	if it.pattern != nil {
		return p.spelt(it, at, afterToken)
	}
	hole := p.hole(it, at, afterToken)
	if hole.node != nil || p.barred(at, afterToken) {
		return hole
	}
	s, kind := p.peek(at).symbol, it.sort.Kind
	if s == symOpen && (kind == term.OptionKind || it.argument && isBase(it.sort)) {
		return p.parenthesised(it, at)
	}
	switch kind {
	case term.IdKind:
		return p.name(it, at)
	case term.IntKind, term.UintKind, term.FloatKind:
		return p.number(it, at)
	case term.StringKind:
		if s == symString {
			return p.plainString(it, at)
		}
		p.want(at, wish{phrase: "a string"})
	case term.TimeKind, term.DurationKind:
		if s == symString {
			return p.timeString(it, at)
		}
		p.want(at, wish{phrase: basePhrases[kind]})
	case term.BoolKind:
		text := p.lexicon.folded(p.text(at))
		if text == "true" || text == "false" {
			return p.literal(it, at, term.Bool(text == "true"))
		}
		p.want(at, wish{token: "true"})
		p.want(at, wish{token: "false"})
	case term.OptionKind:
		return p.option(it, at)
	case term.ListKind:
		return p.bracketed(it, at, ListNode)
	case term.TupleKind:
		return p.bracketed(it, at, TupleNode)
	default:
		p.want(at, wish{phrase: "a value of sort " + it.sort.String() + ", which no program can write"})
	}
	return result{}
}

func (p *parser) literal(it *item, at int32, v term.Value) result {
	r := p.leaf(LiteralNode, it.sort, at)
	r.node.Value = v
	return r
}

func (p *parser) name(it *item, at int32) result {
	s, text := p.peek(at).symbol, p.text(at)
	if s == symFresh {
		r := p.leaf(FreshNode, it.sort, at)
		r.node.Name = text[1:]
		return r
	}
	end := p.nameEnd(it, at)
	if end == 0 {
		p.want(at, wish{phrase: "a name"})
		if at != p.quiet && s >= symDeclared && p.lexicon.nameLength(text) == len(text) {
			p.advise(at, "it is a keyword")
		}
		return result{}
	}
	r := p.leaf(NameNode, it.sort, at)
	r.node.Name = p.source[r.node.Offset:end]
	r.end = end
	if s != symName || p.grammar.spec.Capitalised && startsWithCapital(text) {
		r.cost = costKeyword
	}
	return r
}

func startsWithCapital(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first)
}

func (p *parser) option(it *item, at int32) result {
	switch p.text(at) {
	case "none":
		return p.leaf(OptionNode, it.sort, at)
	case "some":
		r := p.operand(&it.items[0], p.after(at), true)
		if r.node != nil {
			r.node = p.node(OptionNode, it.sort, at, []*Node{r.node})
		}
		return r
	}
	p.want(at, wish{token: "none"})
	p.want(at, wish{token: "some"})
	return result{}
}

// bracketed reads a list or a tuple as the meta-language writes it.
func (p *parser) bracketed(it *item, at int32, kind NodeKind) result {
	// The language may have made one token of the two brackets.
	if text := p.text(at); kind == ListNode && text == "[]" || len(it.sort.Args) == 0 && text == "()" {
		return p.leaf(kind, it.sort, at)
	}
	mark, c := len(p.parts), cursor{at: at}
	depth := p.suspend()
	read := p.sequence(it.items, &c)
	p.leave(depth)
	if !read {
		p.parts = p.parts[:mark]
		return result{}
	}
	r := result{end: c.at, cost: c.cost}
	if children := p.collect(mark, len(it.sort.Args)); kind == ListNode {
		r.node = children[0]
		r.node.Offset = p.offset(at)
	} else {
		r.node = p.node(kind, it.sort, at, children)
	}
	return r
}
