package notation

import "github.com/slift-lang/slift/lift/term"

// This file prints cells, arrays and tables. A result shows what the last two hold:
//
//	[|1, 2, 3|]    {|"a" = 1, "b" = 2|}
//
// One that is met again within itself is <array> or <table>, as all are for show.

var mutableTexts = map[term.Kind]string{term.CellKind: "<ref>", term.ArrayKind: "<array>", term.TableKind: "<table>"}

// mutableOperand returns the operand that a term of con prints as, or -1. That is a cell by itself, or
// an array or a table with nothing but types before it.
func mutableOperand(con *term.Con) int {
	for i, operand := range con.Operands {
		kind := operand.Sort.Kind
		if i == len(con.Operands)-1 && kind.Mutable() && (i == 0 || kind != term.CellKind) {
			return i
		}
		if !operand.Sort.Types {
			break
		}
	}
	return -1
}

// An inside is a place within a collection that is being printed, and within those around that.
type inside struct {
	collection term.Value
	outer      *inside
}

// maxInside is how deep collections are printed within each other.
const maxInside = 32

// admits reports whether a collection may show its contents within e, which may be nil.
func (e *inside) admits(collection term.Value) bool {
	for depth := 1; e != nil; depth++ {
		if e.collection == collection || depth == maxInside {
			return false
		}
		e = e.outer
	}
	return true
}

var (
	openArray  = &item{text: "[|", itemLayout: opensData}
	closeArray = &item{text: "|]", itemLayout: closesData}
	openTable  = &item{text: "{|", itemLayout: opensData}
	closeTable = &item{text: "|}", itemLayout: closesData}
)

// mutable makes s the shape of a value of a mutable sort.
func (p *printer) mutable(s *shape, v term.Value, sort *term.Sort, within *inside) {
	if !p.contents || v.IsZero() || !v.IsCollection() || !within.admits(v) {
		s.text = mutableTexts[sort.Kind]
		return
	}
	s.within = &inside{v, within}
	if v.Kind() == term.ArrayKind {
		s.token(openArray)
		s.elements(v.Collection(), sort)
		s.token(closeArray)
	} else {
		s.token(openTable)
		s.entries(v.Collection(), sort)
		s.token(closeTable)
	}
	s.tighten(1, true)
	s.tighten(len(s.pieces)-1, true)
}

func (s *shape) elements(array *term.Collection, sort *term.Sort) {
	place := placeOfPart(sort, 0, anywhere)
	for i, element := range array.Items[:min(len(array.Items), s.room+1)] {
		if i > 0 {
			s.token(comma)
		}
		s.add(place, element)
	}
}

func (s *shape) entries(table *term.Collection, sort *term.Sort) {
	keys := placeOfPart(sort, 0, anywhere)
	values := placeOfPart(sort, 1, anywhere)
	order := s.printer.orderOf(table)
	for i := range min(len(table.Items)/2, s.room+1) {
		entry := i
		if order != nil {
			entry = order[i]
		}
		if i > 0 {
			s.token(comma)
		}
		s.add(keys, table.Items[2*entry])
		s.token(equals)
		s.add(values, table.Items[2*entry+1])
	}
}

// orderOf returns what the ledger's Order does, and asks once for each table.
func (p *printer) orderOf(table *term.Collection) []int {
	order, known := p.orders[table]
	if known || table.Ledger == nil {
		return order
	}
	if p.orders == nil {
		p.orders = map[*term.Collection][]int{}
	}
	p.orders[table] = table.Ledger.Order(len(table.Items)/2, func() {})
	return p.orders[table]
}
