package notation

import "github.com/slift-lang/slift/lift/term"

// A Form is one way to write a constructor.
type Form struct {
	Con   *term.Con
	Items []Item
	// Level is the precedence, if HasLevel: a higher one binds tighter.
	Level    int
	HasLevel bool
	Assoc    Assoc
}

// Assoc tells on which side a form of the same level may stand as an operand.
type Assoc uint8

// The associativities.
const (
	None Assoc = iota
	Left
	Right
)

// An Item is a token, an operand, or a group of items that repeats.
type Item struct {
	Kind ItemKind
	// Text is a token's text, or the separator of a group's elements, if any.
	Text string
	// Operand is the index of the operand that the item stands for. Within a
	// group it is an index into the group's element if that is a tuple, and 0
	// for an element of any other sort.
	Operand int
	// Via, if set, is a constructor with one operand of a base sort: the operand
	// must be of that constructor, and is written as the base value alone.
	Via *term.Con
	// Pattern, if set, is a regular expression: the operand, a String or an Id, is
	// the text that it matches, whatever tokens that text would make.
	Pattern string
	// Style, if set, makes the operand, a String or an Id, the text from here up to
	// a token that may follow it. That text may be empty.
	Style *Style
	// Items is what a group repeats.
	Items []Item
	// Tight says that no space is printed before the item.
	Tight bool
	// Spaced says that a "[" has a space before it, as other tokens do.
	Spaced bool
}

// An ItemKind tells what an Item is.
type ItemKind uint8

// The kinds of item. The last four are groups.
const (
	Token      ItemKind = iota
	Operand             // an operand of any sort
	Optional            // an option
	ZeroOrMore          // a list
	OneOrMore           // a list that is not empty
	// Flag is optional tokens, its Items. Its operand is a Bool that tells whether they are
	// written. If Operand is -1 it has none: the tokens are then read, and never printed.
	Flag
)
