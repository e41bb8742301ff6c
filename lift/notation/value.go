package notation

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/term"
)

// value reads an operand of a base sort or a container.
func (p *parser) value(it *item, at int32, afterToken bool) result {
	if r := p.hole(it, at, afterToken); r.node != nil {
		return r
	}
	s, kind := p.peek(at).symbol, it.sort.Kind
	if it.pattern != nil && s != symFresh {
		return p.spelt(it, at)
	}
	if s == symOpen && (kind == term.OptionKind || it.argument && isBase(it.sort)) {
		return p.parenthesised(it, at)
	}
	switch kind {
	case term.IdKind:
		return p.name(it, at)
	case term.IntKind, term.FloatKind:
		return p.number(it, at)
	case term.StringKind:
		if s == symString {
			return p.literal(it, at, term.Text(p.unquote(at)))
		}
		p.want(at, wish{phrase: "a string"})
	case term.BoolKind:
		if text := p.text(at); text == "true" || text == "false" {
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
	kind, name := NameNode, p.text(at)
	switch s := p.peek(at).symbol; {
	case s == symFresh:
		kind, name = FreshNode, name[1:]
	case s != symName:
		p.want(at, wish{phrase: "a name"})
		if at != p.quiet && s >= symDeclared && p.lexicon.nameLength(name) == len(name) {
			p.advise(at, "it is a keyword")
		}
		return result{}
	}
	r := p.leaf(kind, it.sort, at)
	r.node.Name = name
	return r
}

// number reads a number, with a minus sign if one touches it.
func (p *parser) number(it *item, at int32) result {
	digits := at
	if p.sign(at) {
		digits = p.after(at)
	}
	s, text := p.peek(digits).symbol, p.file.Text[p.peek(at).start:p.peek(digits).end]
	var r result
	switch float := it.sort.Kind == term.FloatKind; {
	case float && (s == symFloat || s == symInt):
		x, _ := strconv.ParseFloat(text, 64)
		if math.IsInf(x, 0) {
			p.stop(p.offset(at), "the number "+shorten(text)+" is out of range: a float has 64 bits")
		}
		if r = p.literal(it, at, term.Float(x)); s == symInt {
			r.cost = costWidened
		}
	case float:
		p.want(at, wish{phrase: "a number"})
		return r
	case s == symInt:
		i, err := strconv.ParseInt(text, 10, 64)
		if err != nil {
			p.outOfRange(at, text)
			return r
		}
		r = p.literal(it, at, term.Int(i))
	default:
		p.want(at, wish{phrase: "an integer"})
		return r
	}
	r.end = p.after(digits)
	return r
}

// sign reports whether the token at at is a minus that touches the next one.
func (p *parser) sign(at int32) bool {
	return p.peek(at).symbol == symMinus && p.after(at) == p.peek(p.after(at)).start
}

func (p *parser) outOfRange(at int32, text string) {
	message := "the integer " + shorten(text) + " is out of range: the limits are -9223372036854775808 and 9223372036854775807"
	// The least integer is in range only when read together with its sign.
	if _, err := strconv.ParseInt("-"+text, 10, 64); err == nil && at > p.origin && p.sign(at-1) {
		p.explain(at, message)
		return
	}
	p.stop(p.offset(at), message)
}

func (p *parser) unquote(at int32) string {
	quoted := p.text(at)
	rest := quoted[1 : len(quoted)-1]
	var out strings.Builder
	for rest != "" {
		r, multibyte, tail, err := strconv.UnquoteChar(rest, '"')
		switch {
		case err != nil:
			_, n := utf8.DecodeRuneInString(rest[1:])
			p.stop(int(p.peek(at).end)-1-len(rest), "the escape "+rest[:1+n]+` is unknown or incomplete; a backslash is written \\`)
			return ""
		case multibyte:
			out.WriteRune(r)
		default:
			out.WriteByte(byte(r))
		}
		rest = tail
	}
	return out.String()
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
	if !p.sequence(it.items, &c) {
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
