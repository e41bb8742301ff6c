package notation

import "github.com/slift-lang/slift/lift/term"

// A Spec is what a Grammar is made from.
type Spec struct {
	// Cons are the constructors that programs may write.
	Cons []*term.Con
	// Forms are the notations; the first of a constructor is the one printed.
	// One whose constructor is not in Cons is only printed.
	Forms []Form
	// Resugarings tell how values print that programs cannot write. The first that fits is taken.
	Resugarings []Resugaring
	// LineComment lists the marks that start a comment to the end of the line.
	// If it is nil, "//" does.
	LineComment []string
	// BlockComment lists the marks that open and close a comment. Comments do not nest.
	BlockComment [][2]string
	// Names, if set, is a regular expression for the names of programs.
	Names string
	// Soft lists the keywords that are names too, where they do not read as keywords.
	Soft []string
	// Reserved says that no other keyword is a name, even where only a name can stand.
	Reserved bool
	// Caseless says that programs may write keywords in any letter case.
	Caseless bool
	// Capitalised says that a name which starts with a capital letter yields to any other
	// reading of the same text, as a soft keyword does.
	Capitalised bool
	// Strings are the ways to write a string beside the usual one.
	Strings []Quotes
	// Layout tells what line ends and indentation mean.
	Layout Layout
	// Ungrouped names the sorts in which parentheses do not group.
	Ungrouped []string
	// Nouns gives, by the name of a sort, what messages call its terms, without an article.
	Nouns map[string]string
}

// A Layout tells which tokens line ends and indentation stand for. With the zero Layout they
// mean nothing.
type Layout struct {
	// Line is the token that a line end stands for.
	Line string
	// Indent and Dedent are the tokens that the start and the end of an indented block stand for.
	Indent, Dedent string
}

// Quotes are one way to write a string.
type Quotes struct {
	Open, Close string
	Style
}

// A Style tells how text is written between its delimiters. The zero Style is
// that of the usual string: on one line, with escapes.
type Style struct {
	// Raw says that a backslash is itself.
	Raw bool
	// Guarded is Raw, but a delimiter after a backslash is text too.
	Guarded bool
	// Multiline says that the text may hold line ends.
	Multiline bool
	// Doubled says that a delimiter that is written twice is text, once.
	Doubled bool
	// CodePoints says that the escapes \xe9 and \351 are a character, not a byte.
	CodePoints bool
}
