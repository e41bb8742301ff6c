package notation

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/term"
)

// A plain number is decimal, with no underscore. A spelt-out one, 0x2a or 1_000, is also a plain
// number that a name touches, and a language may mean it so: 0x2 in a sum like 3x1 + 0x2. So it
// yields to a token, to a name of the language's own pattern, to a pattern that reads as far, and
// to an operand that a form puts after the number.

// number returns the number that text starts with. It may be malformed, as 0x and 1__0 are.
func (l *lexicon) number(text string) (symbol, int) {
	s, n := l.plainNumber(text)
	if n == 0 || n == len(text) || !l.numbers || !strings.ContainsRune("_xXbBoO", rune(text[n])) {
		return s, n
	}
	next, _ := l.scan(text[n:])
	if next >= symOpen {
		return s, n
	}
	base := baseOf(text)
	if base != 10 {
		return symInt, digitsEnd(text, 2, max(base, 10), true)
	}
	return l.decimal(text, true)
}

// numberBeside is number where a name of the language's own pattern takes so many bytes of text.
func (l *lexicon) numberBeside(text string, name int) (symbol, int) {
	s, n := l.plainNumber(text)
	if name > n {
		return s, n
	}
	return l.number(text)
}

func (l *lexicon) plainNumber(text string) (symbol, int) { return l.decimal(text, false) }

func (l *lexicon) decimal(text string, underscores bool) (symbol, int) {
	digitAt := func(i int) bool { return i < len(text) && isDigit(rune(text[i])) }
	if !digitAt(0) {
		return symOther, 0
	}
	s, n := symInt, digitsEnd(text, 0, 10, underscores)
	if !l.floats {
		return s, n
	}
	if digitAt(n+1) && text[n] == '.' {
		s, n = symFloat, digitsEnd(text, n+1, 10, underscores)
	}
	exponent := n + 1
	if exponent < len(text) && (text[n] == 'e' || text[n] == 'E') {
		if text[exponent] == '+' || text[exponent] == '-' {
			exponent++
		}
		if digitAt(exponent) {
			s, n = symFloat, digitsEnd(text, exponent, 10, underscores)
		}
	}
	return s, n
}

// baseOf returns the base that the start of a number gives it. 0b and 0o need a digit, since 0
// may touch a name.
func baseOf(text string) int {
	if len(text) < 2 || text[0] != '0' {
		return 10
	}
	digit := len(text) > 2 && digitsEnd(text, 2, 10, true) > 2
	switch letter := text[1] | ' '; {
	case letter == 'x':
		return 16
	case letter == 'b' && digit:
		return 2
	case letter == 'o' && digit:
		return 8
	}
	return 10
}

// digitsEnd returns where the digits from an index on end. Underscores are among them unless
// they start a name, as in 1_a.
func digitsEnd(text string, i, base int, underscores bool) int {
	for ; i < len(text); i++ {
		if digitValue(rune(text[i])) < base {
			continue
		}
		if !underscores || text[i] != '_' {
			break
		}
		rest := strings.TrimLeft(text[i:], "_")
		next, _ := utf8.DecodeRuneInString(rest)
		if startsName(next) && digitValue(next) >= base {
			break
		}
		i = len(text) - len(rest) - 1
	}
	return i
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// digitValue returns the value of a hexadecimal digit, and 16 for any other character.
func digitValue(r rune) int {
	switch {
	case isDigit(r):
		return int(r - '0')
	case 'a' <= r && r <= 'f':
		return int(r-'a') + 10
	case 'A' <= r && r <= 'F':
		return int(r-'A') + 10
	}
	return 16
}

// costSpeltOut lets a pattern win over a spelt-out number, whatever its sign.
const costSpeltOut = 2

// number reads a number, with a minus sign if one touches it.
func (p *parser) number(it *item, at int32) result {
	digits := *p.peek(at)
	signed := p.sign(at) && it.sort.Kind != term.UintKind
	if signed {
		digits = *p.peek(digits.end)
	}
	plain := true
	if digits.symbol == symInt || digits.symbol == symFloat {
		digits, plain = p.numberAt(it, digits)
	}
	float := it.sort.Kind == term.FloatKind
	if !float && digits.symbol == symFloat {
		p.want(at, wish{phrase: "an integer"})
		end := p.leadingDigits(at)
		if end > 0 {
			digits.symbol = symInt
			digits.end = end
		}
	}
	switch {
	case digits.symbol == symInt, digits.symbol == symFloat && float:
	case float:
		p.want(at, wish{phrase: "a number"})
		return result{}
	default:
		p.want(at, wish{phrase: "an integer"})
		return result{}
	}
	r := p.leaf(LiteralNode, it.sort, at)
	r.end = digits.end
	if float && digits.symbol == symInt {
		r.cost = costWidened
	}
	var fault string
	if !plain {
		r.cost += costSpeltOut
		r.end = p.wordEnd(it, digits)
		fault = malformed(p.source[digits.start:r.end])
	}
	start := p.offset(at)
	text := p.source[start:r.end]
	if fault != "" {
		p.flaw(r.node, start, int(r.end), "the number "+shorten(text)+" is malformed: "+fault)
		return r
	}
	r.node.Value, fault = numberValue(text, it.sort.Kind)
	if fault == "" {
		return r
	}
	// The least integer is in range only when read together with its sign.
	least, _ := numberValue("-"+text, it.sort.Kind)
	if !signed && !least.IsZero() && at > p.origin && p.sign(at-1) {
		p.explain(at, fault)
		return result{}
	}
	p.flaw(r.node, start, int(r.end), fault)
	return r
}

// sign reports whether the token at at is a minus that touches the next one.
func (p *parser) sign(at int32) bool {
	return p.peek(at).symbol == symMinus && p.after(at) == p.peek(p.after(at)).start
}

// numberAt returns as much of a number as the place it takes, and whether that is plain. It
// leaves the x2a of 0x2a to an operand that can read it. A malformed number is first tried as a
// plain one and a name, as in f 0xs, and is a flaw only in the reading by context.
func (p *parser) numberAt(it *item, whole token) (digits token, plain bool) {
	s, n := p.lexicon.plainNumber(p.spelling(whole))
	start := token{symbol: s, start: whole.start, end: whole.start + int32(n)}
	if start.end == whole.end {
		return whole, true
	}
	if !p.byContext && malformed(p.source[whole.start:p.wordEnd(it, whole)]) != "" {
		return start, true
	}
	for _, next := range p.grammar.afterNumbers()[it] {
		if p.reads(next.item, start.end) && !p.comesAfter(whole, next) {
			return start, true
		}
	}
	return whole, false
}

func (p *parser) reads(it *item, at int32) bool {
	r := p.operand(it, at, false)
	return r.node != nil && r.end > at
}

// comesAfter reports whether an operand is rather the text after all of a number, as in 1_000 kg.
// After a base it must be apart, in the form and in the text: the r of 0xbar is none.
func (p *parser) comesAfter(number token, operand follower) bool {
	next := *p.peek(number.end)
	text := p.spelling(number)
	switch {
	case malformed(text) != "", strings.Contains(p.source[number.end:next.start], "\n"):
		return false
	case baseOf(text) != 10 && (operand.touches || next.start == number.end):
		return false
	}
	// An operator, or a keyword that a pattern would match, more likely ends the form.
	starts := next.symbol == symName || operand.table != nil && operand.table.tails.byToken[next.symbol] == nil
	return starts && p.reads(operand.item, number.end)
}

// takesBase reports whether a name such as x1 is read as an operand of its own when it touches
// a zero at the place it.
func (g *Grammar) takesBase(it *item) bool {
	return slices.ContainsFunc(g.afterNumbers()[it], func(next follower) bool { return next.touches })
}

// wordEnd returns the end of a number, with a name that touches it as g does 0x2g, if the base
// makes that look like more digits and no operand is there to take it.
func (p *parser) wordEnd(it *item, digits token) int32 {
	next := *p.peek(digits.end)
	text := p.source[digits.start:digits.end]
	taken := len(p.grammar.afterNumbers()[it]) > 0 && malformed(text) == ""
	if baseOf(text) != 10 && next.start == digits.end && next.symbol == symName && !taken {
		return next.end
	}
	return digits.end
}

var baseNames = map[int]string{2: "binary", 8: "octal", 16: "hexadecimal"}

// malformed tells what is wrong with a spelt-out number, or returns "".
func malformed(text string) string {
	base := baseOf(text)
	if base != 10 {
		digits := strings.ReplaceAll(text[2:], "_", "")
		if digits == "" {
			return text[:2] + " must be followed by " + baseNames[base] + " digits"
		}
		for _, r := range digits {
			if digitValue(r) >= base {
				return quote(string(r)) + " is no " + baseNames[base] + " digit"
			}
		}
	}
	for i := range len(text) {
		if text[i] == '_' && (i+1 == len(text) || digitValue(rune(text[i+1])) >= base) {
			return "an underscore stands only between two digits"
		}
	}
	return ""
}

// numberValue returns the value of a well-formed number, or says that it is out of range.
func numberValue(text string, kind term.Kind) (v term.Value, fault string) {
	float := kind == term.FloatKind
	digits := strings.ReplaceAll(text, "_", "")
	base := 10
	if baseOf(strings.TrimPrefix(digits, "-")) != 10 {
		base = 0 // as its start says
	}
	if float && base == 10 {
		x, _ := strconv.ParseFloat(digits, 64)
		if math.IsInf(x, 0) {
			return v, "the number " + shorten(text) + " is out of range: a float has 64 bits"
		}
		return term.Float(x), ""
	}
	if kind == term.UintKind {
		u, err := strconv.ParseUint(digits, base, 64)
		if err != nil {
			return v, "the integer " + shorten(text) + " is out of range: the limit is 18446744073709551615"
		}
		return term.Uint(u), ""
	}
	i, err := strconv.ParseInt(digits, base, 64)
	switch {
	case err != nil:
		return v, "the integer " + shorten(text) + " is out of range: the limits are -9223372036854775808 and 9223372036854775807"
	case float:
		return term.Float(float64(i)), ""
	}
	return term.Int(i), ""
}

func (it *item) isNumber() bool {
	return it.kind == Operand && (it.sort.Kind == term.IntKind || it.sort.Kind == term.UintKind || it.sort.Kind == term.FloatKind)
}

// findAfterNumbers returns, for each place of a number, the operands that are meant to follow it:
// those next in its form, and, if it may end the form, those that touch a term of its sort.
func findAfterNumbers(rules []*rule) map[*item][]follower {
	after := map[*item][]follower{}
	touching := map[*table][]follower{}
	last := map[*item]*table{}
	for _, r := range rules {
		r.eachFollowed(func(it *item, next followers) {
			for _, f := range next.items {
				switch {
				case f.kind != Operand || f.table == nil && f.sort.Kind != term.IdKind && f.pattern == nil:
				case it.isNumber() && r.form >= 0:
					after[it] = append(after[it], f)
				case it.table != nil && f.touches:
					touching[it.table] = append(touching[it.table], f)
				}
			}
			if it.isNumber() && next.open {
				last[it] = r.table
			}
		})
	}
	for it, t := range last {
		after[it] = append(after[it], touching[t]...)
	}
	return after
}
