package notation

import (
	"math"
	"slices"
	"sync"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A level is a precedence.
type level = int32

const (
	loosest     level = math.MinInt32
	application level = 90 // of a construct without notation
	closed      level = math.MaxInt32

	maxLevel = 1_000_000 // the highest that a form may give
)

// A rule is a form with all that the parser and the printer need worked out.
type rule struct {
	con   *term.Con
	form  int // the index in Spec.Forms; -1 for a construct without notation
	table *table
	items []item
	level level
	assoc Assoc

	prefix bool // it starts with a token
	infix  bool // it starts with an operand of its own sort
	chain  bool // it starts with a group of its own sort
	nests  bool // its form says that it is right associative

	findLonger sync.Once
	longer     []*rule // those that add items to the end of this one
}

// An item is an Item with its sort and its level.
type item struct {
	kind    ItemKind
	text    string
	symbol  symbol // of text
	operand int
	tight   bool
	spaced  bool // it is a "[" that has a space before it
	enclosure

	sort    *term.Sort // of what is written: under via, the base sort
	via     *term.Con
	pattern *pattern
	table   *table // of an operand of a program sort
	own     bool   // table is that of the rule
	min     level  // the lowest level that may stand here
	// argument marks a place in a construct without notation, where a number
	// may stand in parentheses.
	argument bool

	// items is what a group repeats, or how a container operand is written.
	items []item
	// spread says that the items of a group are the parts of a tuple.
	spread bool
	// nests says that a form which starts with a token may stand here, as it may after a token.
	nests bool

	itemLayout
}

func (it *item) group() bool   { return it.kind > Operand }
func (it *item) repeats() bool { return it.kind == ZeroOrMore || it.kind == OneOrMore }

// lone reports whether r is one operand and nothing else.
func (r *rule) lone() bool { return len(r.items) == 1 && r.items[0].kind == Operand }

// admitted reports whether r may start an operand at a place.
func (r *rule) admitted(min level, afterToken bool) bool {
	return r.level >= min || r.prefix && afterToken
}

func (g *Grammar) compile(index int, f Form) *rule {
	r := &rule{con: f.Con, form: index, table: g.table(f.Con.Sort), level: level(f.Level), assoc: f.Assoc}
	r.items = g.compileItems(f.Items, operandSorts(f.Con), r.table)
	g.lexicon.findDelimiters(r)
	first, last := leading(r.items), trailing(r.items)
	r.prefix = len(first.operands) == 0 && !first.open
	r.infix = r.items[0].own && len(r.items) > 1
	r.chain = f.HasLevel && r.items[0].repeats() && r.items[0].items[0].own
	r.nests = f.HasLevel && f.Assoc == Right
	if !f.HasLevel {
		r.level, r.assoc = closed, Right
		nests := slices.ContainsFunc(last.operands, func(it *item) bool { return it.table != nil })
		if r.prefix && len(last.operands) > 0 || nests && !r.lone() {
			r.level = 0
		}
	}
	return r
}

func (g *Grammar) compileItems(items []Item, sorts []*term.Sort, own *table) []item {
	compiled := make([]item, len(items))
	for i, from := range items {
		it := &compiled[i]
		switch {
		case from.Kind == Token:
		case from.Kind == Flag:
			it.sort = term.BoolSort
			it.items = g.compileItems(from.Items, nil, own)
		case from.Kind != Operand:
			it.sort = sorts[from.Operand]
			it.spread = it.sort.Args[0].Kind == term.TupleKind
			it.items = g.compileItems(from.Items, elementSorts(it.sort), own)
		case from.Via != nil:
			*it = g.place(from.Via.Operands[0].Sort, 0, loosest)
		default:
			*it = g.place(sorts[from.Operand], 0, loosest)
			it.own = it.table == own
		}
		it.kind, it.text, it.operand, it.via, it.tight = from.Kind, from.Text, from.Operand, from.Via, from.Tight
		it.text = source.Normal(it.text)
		it.spaced = from.Spaced
		it.pattern, _ = compilePattern(from.Pattern)
		it.quoting = newQuoting(from.Style)
	}
	return compiled
}

// plainRule returns the rule "Name a b" of a construct without notation.
func (g *Grammar) plainRule(con *term.Con) *rule {
	r := &rule{con: con, form: -1, table: g.table(con.Sort), level: closed, prefix: true}
	r.items = []item{{text: con.Name}}
	for i, o := range con.Operands {
		if o.Written() {
			it := g.place(o.Sort, i, application+1)
			it.own, it.argument = it.table == r.table, true
			r.items, r.level = append(r.items, it), application
		}
	}
	return r
}

// place returns the item for an operand. A container is written as in the meta-language.
func (g *Grammar) place(sort *term.Sort, operand int, min level) item {
	it := item{kind: Operand, operand: operand, sort: sort, min: min}
	if sort == nil {
		return it
	}
	switch sort.Kind {
	case term.ProgramKind:
		it.table = g.table(sort)
	case term.ListKind:
		elements := item{kind: ZeroOrMore, text: ",", symbol: symComma, sort: sort}
		elements.items = []item{g.place(sort.Args[0], 0, loosest)}
		it.items = []item{{text: "[", symbol: symOpenList}, elements, {text: "]", symbol: symCloseList}}
	case term.TupleKind:
		it.items = []item{{text: "(", symbol: symOpen}}
		for i, part := range sort.Args {
			if i > 0 {
				it.items = append(it.items, item{text: ",", symbol: symComma})
			}
			it.items = append(it.items, g.place(part, i, loosest))
		}
		it.items = append(it.items, item{text: ")", symbol: symClose})
	case term.OptionKind:
		it.items = []item{g.place(sort.Args[0], 0, application+1)}
		it.items[0].argument = true
	}
	return it
}

func operandSorts(con *term.Con) []*term.Sort {
	sorts := make([]*term.Sort, len(con.Operands))
	for i, o := range con.Operands {
		sorts[i] = o.Sort
	}
	return sorts
}

// elementSorts returns the sorts that the items of a group refer to.
func elementSorts(container *term.Sort) []*term.Sort {
	if element := container.Args[0]; element.Kind == term.TupleKind {
		return element.Args
	}
	return container.Args
}

// A border is what may stand on one side of an item.
type border struct {
	operands []*item
	open     bool // nothing may: it is the edge of the items
}

func leading(items []item) border  { return edge(items, false) }
func trailing(items []item) border { return edge(items, true) }

func edge(items []item, last bool) border {
	var b border
	for i := range items {
		if last {
			i = len(items) - 1 - i
		}
		switch it := &items[i]; it.kind {
		case Token:
			return b
		case Operand:
			b.operands = append(b.operands, it)
			return b
		default:
			inner := edge(it.items, last)
			b.operands = append(b.operands, inner.operands...)
			if it.kind == OneOrMore && !inner.open {
				return b
			}
		}
	}
	b.open = true
	return b
}

// then returns b, with outer for what lies beyond its edge.
func (b border) then(outer border) border {
	if b.open {
		return border{slices.Concat(b.operands, outer.operands), outer.open}
	}
	return b
}

// setLevels decides how tight each operand must be. It needs the tables complete.
func (r *rule) setLevels(items []item, before, after border, repeated bool) {
	for i := range items {
		it := &items[i]
		if it.table == nil && !it.group() {
			continue
		}
		left, right := trailing(items[:i]).then(before), leading(items[i+1:]).then(after)
		if !it.group() {
			it.min = r.operandLevel(it, left, right, repeated)
			if r.nests && r.prefix && it.own && right.open && !repeated {
				r.nest(it)
			}
			if rest := items[i+1:]; len(rest) > 1 && rest[0].kind == Token && rest[1].table == it.table && !(left.open && r.infix) {
				it.stopAt(rest[0].symbol)
			}
			continue
		}
		if it.repeats() && it.text == "" {
			left.operands = slices.Concat(left.operands, trailing(it.items).operands)
			right.operands = slices.Concat(right.operands, leading(it.items).operands)
		}
		r.setLevels(it.items, left, right, repeated || it.repeats())
		if last := &it.items[len(it.items)-1]; last.table != nil && last.table == it.items[0].table {
			last.stopAt(it.symbol)
		}
	}
}

// nest lets the last operand of a form that starts with a token be a form of the same level. An
// operator that is left associative at that level still takes the whole form for its operand.
func (r *rule) nest(last *item) {
	last.nests = true
	for _, tail := range r.table.tails.rules() {
		if tail.level == r.level && tail.assoc == Left {
			return
		}
	}
	last.min = min(last.min, r.level)
}

// stopAt keeps an operand from taking a token for a binary operator, when the
// token and another operand follow it anyway, as in "var x = 1; x".
func (it *item) stopAt(s symbol) {
	for _, tail := range it.table.tails.byToken[s] {
		if len(tail.items) == 3 && tail.items[2].own {
			it.min = max(it.min, tail.level+1)
		}
	}
}

func (r *rule) operandLevel(it *item, left, right border, repeated bool) level {
	min, beside := loosest, len(left.operands)+len(right.operands) > 0
	switch {
	case !it.own || r.level == closed:
	case left.open && !repeated && r.assoc == Left,
		right.open && r.prefix && !beside,
		right.open && !left.open && !r.prefix && !repeated && r.assoc == Right:
		min = r.level
	case left.open, right.open, beside:
		min = r.level + 1
	}
	// An operand must not take its neighbour for an argument.
	argument := func(other *item) bool { return other.table == nil || other.table == it.table }
	alike := func(other *item) bool { return other.table == it.table }
	if it.own && left.open && r.infix {
		return min
	}
	if slices.ContainsFunc(right.operands, argument) || r.level == closed && slices.ContainsFunc(left.operands, alike) {
		for _, tail := range it.table.tails.others {
			if len(leading(tail.items[1:]).operands) > 0 {
				min = max(min, tail.level+1)
			}
		}
	}
	return min
}
