package notation

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/lift/term"
)

// A shape is the outermost layer of a value's text: one token, or pieces.
type shape struct {
	text   string
	symbol symbol
	name   bool // text is an Id
	// negative says that it starts with the sign of a number.
	negative bool

	rule   *rule // nil for a container
	level  level
	pieces []piece
	// unfinished holds the groups at its end, which could take another element.
	unfinished []ending
	room       int // how many elements of a list are worth showing
	printer    *printer
	// within has the collections that its pieces are in.
	within *inside
}

type ending struct {
	group *item
	empty bool
}

// The places and tokens that belong to no rule.
var (
	anywhere     = &item{kind: Operand, min: loosest}
	asArgument   = &item{kind: Operand, min: application + 1, argument: true}
	openParen    = &item{text: "(", symbol: symOpen, itemLayout: opensData}
	closeParen   = &item{text: ")", symbol: symClose, itemLayout: closesData}
	openList     = &item{text: "[", symbol: symOpenList, spaced: true, itemLayout: opensData}
	closeList    = &item{text: "]", symbol: symCloseList, itemLayout: closesData}
	openMap      = &item{text: "{", itemLayout: opensData}
	closeMap     = &item{text: "}", itemLayout: closesData}
	comma        = &item{text: ",", symbol: symComma}
	equals       = &item{text: "="}
	some         = &item{text: "some", symbol: symName}
	dots         = &item{text: "..."}
	negationSign = &item{text: "-", symbol: symMinus}

	opensData  = itemLayout{opens: bracketed}
	closesData = itemLayout{closes: true}
)

// expand makes s the shape of c, with at most room elements of each list.
func (p *printer) expand(s *shape, c piece, room int) {
	*s = shape{symbol: symName, level: closed, pieces: s.pieces[:0], unfinished: s.unfinished[:0], room: room, printer: p, within: c.within}
	if c.value.IsZero() {
		s.text = "<nothing>"
		return
	}
	v, sort := c.value.Written(), c.place.sort
	if p.result && v.Con().Opaque {
		v = c.value
	}
	con := v.Con()
	switch {
	case con == placeholderCon:
		s.text = v.Text()
		return
	case con == sketchCon:
		p.construct(s, sketchOf(v).con, sketchOf(v).operands)
		return
	case p.result && p.isCode(v):
		s.text = "<function>"
		return
	case con.Sort == nil:
		s.text = "<" + con.Name + ">"
		return
	}
	switch con.Sort.Kind {
	case term.ProgramKind:
		held := mutableOperand(con)
		if held >= 0 {
			p.mutable(s, p.meter.Syntax(v).Arg(held), con.Operands[held].Sort, c.within)
		} else {
			p.construct(s, con, p.meter.Syntax(v).Args())
		}
	case term.IntKind:
		s.text, s.symbol, s.negative = strconv.FormatInt(v.Int(), 10), symInt, v.Int() < 0
	case term.UintKind:
		s.text = strconv.FormatUint(v.Uint(), 10)
		s.symbol = symInt
	case term.TimeKind, term.DurationKind:
		s.text = p.quoted(timeText(v))
		s.symbol = symString
	case term.FloatKind:
		s.text, s.symbol, s.negative = formatFloat(v.Float()), symFloat, negativeNumber(v)
	case term.BoolKind:
		s.text = strconv.FormatBool(v.Bool())
	case term.StringKind:
		text := v.Text()
		if len(text) > room {
			// Without room, only the kind of its first token is wanted.
			text = cut(text, room+2)
		}
		s.name = sort != nil && sort.Kind == term.IdKind
		if c.place.quoting != nil {
			s.text, s.symbol = p.text(c.place.quoting, text), symSpelt
		} else if c.place.pattern != nil {
			s.text, s.symbol = text, symSpelt
		} else if s.name {
			s.text = cmp.Or(text, `""`)
		} else {
			s.text, s.symbol = p.quoted(text), symString
		}
	case term.CellKind, term.ArrayKind, term.TableKind:
		p.mutable(s, v, cmp.Or(sort, con.Sort), c.within)
	case term.ParameterKind:
		s.text = "_"
	default:
		s.container(v, sort)
	}
}

func (p *printer) construct(s *shape, con *term.Con, args []term.Value) {
	r := p.ruleFor(con, args)
	s.rule, s.level = r, r.level
	s.items(r.items, args)
	s.negative = r.signed() && negativeNumber(s.pieces[0].value)
	if s.negative && r.table.negation != nil {
		s.level = min(s.level, r.table.negation.level)
	}
}

func (s *shape) add(place *item, v term.Value) {
	if len(s.pieces) == cap(s.pieces) {
		s.grow()
	}
	s.pieces = append(s.pieces, piece{value: v, place: place, tight: place.tight, within: s.within})
	s.unfinished = s.unfinished[:0]
}

// grow makes room for more pieces, and lets the printer stop a shape that has no end of them.
func (s *shape) grow() {
	s.pieces = withRoom(s.pieces, 1)
	s.printer.spend(len(s.pieces))
}

func (s *shape) token(it *item) { s.add(it, term.Value{}) }

// tighten takes away the space before the piece at an index, if there is one.
func (s *shape) tighten(index int, tight bool) {
	if tight && index < len(s.pieces) {
		s.pieces[index].tight = true
	}
}

func (s *shape) items(items []item, args []term.Value) {
	first := len(s.pieces)
	for i := range items {
		it, start := &items[i], len(s.pieces)
		switch {
		case it.kind == Token:
			s.token(it)
		case it.kind == Flag:
			s.flag(it, args)
		case it.group():
			s.group(it, args[it.operand])
		case it.via == nil:
			s.add(it, args[it.operand])
		case args[it.operand].Is(it.via):
			s.add(it, args[it.operand].Arg(0))
		default: // something was substituted for the name
			s.add(asArgument, args[it.operand])
		}
		s.tighten(start, it.tight)
		// After groups that are empty, a ~ has nothing to join to.
		if it.tight && i > 0 && start == first && start < len(s.pieces) {
			s.pieces[start].tight = false
		}
	}
}

func (s *shape) flag(it *item, args []term.Value) {
	switch {
	case it.operand >= 0 && args[it.operand].Is(placeholderCon):
		s.add(anywhere, args[it.operand])
	case it.operand >= 0 && args[it.operand].Bool():
		s.items(it.items, nil)
	default:
		s.unfinished = append(s.unfinished, ending{it, true})
	}
}

func (s *shape) group(it *item, v term.Value) {
	n := 0
	var separator *item
	separate := func() {
		if n == 1 && it.text != "" {
			separator = &item{text: it.text, symbol: it.symbol, tight: it.text == ";" || it.items[0].tight}
			separator.ending = it.ending
		}
		if separator != nil {
			s.token(separator)
		}
		n++
	}
	element := func(e term.Value) {
		separate()
		switch {
		case !it.spread:
			s.items(it.items, []term.Value{e})
			if it.list != noList {
				s.pieces[len(s.pieces)-1].statement = true
			}
		case e.Is(placeholderCon):
			s.add(anywhere, e)
		default:
			s.items(it.items, e.Args())
		}
	}
	if v.Is(term.SomeCon) {
		element(v.Field(0))
		return
	}
	for ; v.Is(term.ConsCon) && n <= s.room; v = v.Field(1) {
		element(v.Field(0))
	}
	if v.Is(placeholderCon) {
		separate()
		s.rest(v, n > 1)
	}
	s.unfinished = append(s.unfinished, ending{it, n == 0})
}

// rest adds a placeholder for a whole list, or for its tail.
func (s *shape) rest(v term.Value, tail bool) {
	if s.add(anywhere, v); tail {
		s.token(dots)
		s.tighten(len(s.pieces)-1, true)
	}
}

// placeOfPart returns a place like another, for argument i of a sort that may be unknown.
func placeOfPart(sort *term.Sort, i int, like *item) *item {
	if sort == nil || i >= len(sort.Args) {
		return like
	}
	place := *like
	place.sort = sort.Args[i]
	return &place
}

// container lays out v as the meta-language would. Its sort, which tells names
// from strings, may be unknown.
func (s *shape) container(v term.Value, sort *term.Sort) {
	n := 0
	separate := func() {
		if n++; n > 1 {
			s.token(comma)
		}
	}
	switch v.Kind() {
	case term.OptionKind:
		if v.Is(term.NoneCon) {
			s.text = "none"
			return
		}
		s.level = application
		s.token(some)
		s.add(placeOfPart(sort, 0, asArgument), v.Field(0))
	case term.TupleKind:
		s.token(openParen)
		for i, arg := range v.Args() {
			separate()
			s.add(placeOfPart(sort, i, anywhere), arg)
		}
		s.token(closeParen)
	case term.ListKind:
		s.token(openList)
		for place := placeOfPart(sort, 0, anywhere); v.Is(term.ConsCon) && n <= s.room; v = v.Field(1) {
			separate()
			s.add(place, v.Field(0))
		}
		if v.Is(placeholderCon) {
			separate()
			s.rest(v, true)
		}
		s.token(closeList)
	case term.MapKind:
		s.token(openMap)
		keys, values := placeOfPart(sort, 0, anywhere), placeOfPart(sort, 1, anywhere)
		for key, value := range v.Entries() {
			if n > s.room {
				break
			}
			separate()
			s.add(keys, key)
			s.token(equals)
			s.add(values, value)
		}
		s.token(closeMap)
		s.tighten(1, true)
		s.tighten(len(s.pieces)-1, true)
	}
}

func negativeNumber(v term.Value) bool {
	if v.IsZero() || v.Con().Sort == nil {
		return false
	}
	return v.Kind() == term.IntKind && v.Int() < 0 ||
		v.Kind() == term.FloatKind && math.Signbit(v.Float()) && !math.IsNaN(v.Float())
}

// formatFloat returns the shortest text that reads back as the float x.
func formatFloat(x float64) string {
	size := math.Abs(x)
	switch {
	case math.IsNaN(x) || math.IsInf(x, 0):
		return strings.TrimPrefix(strconv.FormatFloat(x, 'g', -1, 64), "+")
	case size >= 1e21 || size < 1e-6 && size != 0:
		return strings.NewReplacer("e+", "e", "e-0", "e-").Replace(strconv.FormatFloat(x, 'e', -1, 64))
	case x == math.Trunc(x):
		return strconv.FormatFloat(x, 'f', -1, 64) + ".0"
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}
