package term

import (
	"slices"
	"sync/atomic"
)

// A Con is a constructor. Fill in its exported fields, then call Declare;
// values are of the same constructor only if they share the *Con.
type Con struct {
	Name     string
	Sort     *Sort
	Operands []Operand

	// Variable marks the constructor that refers to a bound name: its one operand.
	Variable bool
	// Exports lists the operands whose names the term offers to the construct
	// that it stands in, as a pattern or a parameter does.
	Exports []int
	// Opaque marks a constructor whose values hold unevaluated code; or an alias
	// that is itself code, and so shows in a result as what it stands for.
	Opaque bool
	// Holder marks an Opaque constructor whose containers may hold values instead. A result of it
	// shows as data unless it holds a Reducible term, which is one that is no value.
	Holder, Reducible bool
	// Alias, unless zero, is the term that this constructor abbreviates, with
	// Parameter(i) for each operand.
	Alias Value

	layout layout
	arity  int
	fields int // the arity, or 0 if the operand is not in a field
	number int
	infers bool // one of its operands is inferred
	// mutable marks that of cells, arrays or tables, and collection the last two.
	mutable, collection bool
	shared              node // the node of every value that needs none of its own
	// constant is shared if a value can be that alone, and word if it can be that and a number.
	// ofText is the constructor itself if its values hold a text. Otherwise they are nil, so that
	// a wrong use gives nothing that can be read, and a right one takes no test.
	constant, word *node
	ofText         *Con
	eras           *[sharedEras]timeNode // the nodes of its values if they hold a time, and otherwise nil
}

// An Operand describes one argument of a constructor.
type Operand struct {
	Name string
	Sort *Sort
	// Binders lists the operands whose names are in scope in this one; a later
	// name shadows an earlier one. It may list this operand itself.
	Binders []int
	// Sequential marks a list in which each element's names are in scope in the
	// elements after it.
	Sequential bool
	// Sorts lists, for an operand that is a binder or is exported, the sorts of variable
	// that its names bind. If it is nil they bind every sort.
	Sorts []*Sort
	// Inferred marks an operand that programs do not write: type checking fills it.
	Inferred bool
	// Computed marks an operand that programs do not write, and that is filled before they are
	// checked: with an implicit name, or with what a function makes of the operands before it.
	Computed bool
}

// isName reports whether the operand is always one name, and no blank.
func (o *Operand) isName() bool { return o.Sort.Kind == IdKind && o.Written() }

// A layout tells where a value keeps its operands.
type layout uint8

const (
	inFields layout = iota // after the node
	inWord                 // one number, in the Value itself
	inText                 // one string, in the node
	inTime                 // one time, of which the node has the era
)

// Declare completes c and returns it. Call it again if the operands change,
// which they must not once a value of c is in use.
//
//go:noinline
func Declare(c *Con) *Con {
	c.arity = len(c.Operands)
	c.number = int(conCount.Add(1))
	c.shared.con = c
	c.setLayout(inFields)
	c.infers = slices.ContainsFunc(c.Operands, func(o Operand) bool { return o.Inferred })
	if c.arity == 1 && c.Operands[0].Sort != nil && c.Operands[0].Written() {
		switch c.Operands[0].Sort.Kind {
		case IntKind, FloatKind, BoolKind, UintKind, DurationKind:
			c.setLayout(inWord)
		case TimeKind:
			c.setLayout(inTime)
		case StringKind, IdKind:
			c.setLayout(inText)
		}
	}
	return c
}

func (c *Con) setLayout(l layout) {
	c.layout = l
	c.fields = 0
	c.constant = nil
	c.word = nil
	c.ofText = nil
	c.eras = nil
	switch {
	case l == inTime:
		c.eras = erasOf(c)
	case l == inWord:
		c.word = &c.shared
	case l == inText:
		c.ofText = c
	case c.arity == 0:
		c.constant = &c.shared
	default:
		c.fields = c.arity
	}
}

// Compound reports whether the values of c have operands in fields.
func (c *Con) Compound() bool { return c.fields > 0 }

// holdsFloat reports whether the number in a value of c is the bits of a Float.
func (c *Con) holdsFloat() bool {
	return c == floatCon || c.layout == inWord && c.arity == 1 && c.Operands[0].Sort.Kind == FloatKind
}

var conCount atomic.Int64

// Number returns a number that no other constructor has. Those that are declared one after
// another have neighbouring ones, so a table can be indexed by them.
func (c *Con) Number() int { return c.number }

// builtin declares a constructor of a built-in sort.
func builtin(name string, sort *Sort, arity int) *Con {
	return Declare(&Con{Name: name, Sort: sort, Operands: make([]Operand, arity)})
}

// scalar declares the constructor of a base sort, whose values are leaves.
func scalar(sort *Sort, l layout) *Con {
	c := builtin(sort.Name, sort, 0)
	c.setLayout(l)
	return c
}

var (
	intCon       = scalar(IntSort, inWord)
	uintCon      = scalar(UintSort, inWord)
	timeCon      = scalar(TimeSort, inTime)
	durationCon  = scalar(DurationSort, inWord)
	floatCon     = scalar(FloatSort, inWord)
	boolCon      = scalar(BoolSort, inWord)
	stringCon    = scalar(StringSort, inText)
	parameterCon = scalar(&Sort{Kind: ParameterKind, Name: "parameter"}, inWord)
)

// Binds reports whether any operand of c is in the scope of a name.
func (c *Con) Binds() bool {
	for i := range c.Operands {
		if o := &c.Operands[i]; len(o.Binders) > 0 || o.Sequential {
			return true
		}
	}
	return false
}

// IsBinder reports whether the names of operand i are in scope somewhere in a term of c.
func (c *Con) IsBinder(i int) bool {
	return c.Operands[i].Sequential || slices.ContainsFunc(c.Operands, func(o Operand) bool { return slices.Contains(o.Binders, i) })
}
