package notation

import (
	"math"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/lift/term"
)

func (l *lexicon) number(text string) (symbol, int) {
	digits := func(i int) int {
		for i < len(text) && '0' <= text[i] && text[i] <= '9' {
			i++
		}
		return i
	}
	s, n := symInt, digits(0)
	if n == 0 {
		return symOther, 0
	}
	if !l.floats {
		return s, n
	}
	if strings.HasPrefix(text[n:], ".") && digits(n+1) > n+1 {
		s, n = symFloat, digits(n+1)
	}
	if i := n + 1; i < len(text) && (text[n] == 'e' || text[n] == 'E') {
		if text[i] == '+' || text[i] == '-' {
			i++
		}
		if digits(i) > i {
			s, n = symFloat, digits(i)
		}
	}
	return s, n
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
	case s == symFloat && p.leadingDigits(at) > 0:
		p.want(at, wish{phrase: "an integer"})
		end := p.leadingDigits(at)
		i, err := strconv.ParseInt(p.source[p.offset(at):end], 10, 64)
		if err == nil {
			r = p.literal(it, at, term.Int(i))
			r.end = end
		}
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
