// Package syntax reads a module of the meta-language into a tree, with the
// place of every part. It knows nothing of what names mean.
//
// The text is cut into tokens by the generated lexer, and into declarations at
// each token in column 1. A pass over each declaration then settles the tokens
// that depend on where they stand, which leaves the grammar LL(1). Each
// declaration is parsed alone, so a fault in one does not spoil the next.
package syntax

import "github.com/slift-lang/slift/lift/source"

// A File is a module as it was written.
type File struct {
	Source *source.File
	Doc    string // the comment that the file starts with
	Decls  []Decl
	// Taken has the words that it gives to functions. Its importers must be read by ParseWith.
	Taken Taken
}

// A Name is a word at a place. Its text is in Unicode normal form C.
type Name struct {
	Text string
	Pos  source.Pos
}

// A Decl is a declaration.
type Decl interface{ Head() *Header }

// A Header is what all declarations have.
type Header struct {
	Pos source.Pos
	End int    // the offset after its last token
	Doc string // the comment just above, without its slashes
	// The word before the declaration, if any.
	Extern, Require, Override bool
}

// Head returns h.
func (h *Header) Head() *Header { return h }

// The declarations.
type (
	// A Broken declaration has a syntax error.
	Broken struct {
		Header
		Keyword string   // the word that tells its kind, or that a misspelt one is meant for; if any
		Name    string   // the word after that, which it may be about
		Others  []string // the capitalised names in its head, which it may be about too
	}

	// Module is "module name".
	Module struct {
		Header
		Name Name
	}

	// Import is "import a, b (X as Y)".
	Import struct {
		Header
		Items []ImportItem
	}

	// Hide is "hide A, b" or, if Keep, "keep A, b".
	Hide struct {
		Header
		Keep  bool
		Names []Name // of constructors and modules
	}

	// SortDecl is "sort Exp".
	SortDecl struct {
		Header
		Name Name
	}

	// Variable is "variable Var".
	Variable struct {
		Header
		Con Name
	}

	// Shadowable is the word "shadowable".
	Shadowable struct{ Header }

	// Implicit is "implicit it, this".
	Implicit struct {
		Header
		Names []Name
	}

	// A Setting is a word with arguments, as in `layout lines ";"`. Package settings knows what they mean.
	Setting struct {
		Header
		Word string
		Args []Argument
	}

	// Start is "start Sort run H check H". A part left out has no text.
	Start struct {
		Header
		Sort, Run, Check Name
	}

	// Interp is "interp E : Exp -> Exp".
	Interp struct {
		Header
		Name Name
		Signature
	}

	// After is "interp E after V, W".
	After struct {
		Header
		Name  Name
		First []Name
	}

	// Effect is "effect name : lasting State Int = 0".
	Effect struct {
		Header
		Name, Kind Name
		Lasting    bool
		Sort       *Sort // may be nil
		Initial    Expr  // may be nil
	}

	// Binds is "binds Abs x t e : x in e".
	Binds struct {
		Header
		Con      Name
		Operands []Name
		Clauses  []BindsClause
	}

	// Notation is `syntax Not e = "not" e [45]`.
	Notation struct {
		Header
		Con      Name
		Operands []Expr
		Items    []Item
		Assoc    Name // has no text if it is left out
		Level    int
		HasLevel bool
	}

	// Typed is "Name : A -> B", of a constructor or a function.
	Typed struct {
		Header
		Name Name
		Signature
	}

	// An Equation defines a part of a rule, a function or a translation rule.
	Equation struct {
		Header
		Kind  EquationKind
		Name  Name
		Args  []Expr // of a rule, what stands between its parentheses
		Guard Expr   // may be nil
		Body  Expr
		Else  Expr // the message after a translation rule; may be nil

		// Overloads marks "overload Add (a : Int) b => ...", whose Args are names.
		// Types has the pattern for the type of each, or nil where there is none.
		Overloads bool
		Types     []Expr
	}
)

// An EquationKind tells what an Equation defines.
type EquationKind uint8

// The kinds of equation.
const (
	Rule        EquationKind = iota // E(Not e) := ...
	Clause                          // size xs := ...
	Translation                     // Not e => ...
	Alias                           // alias Complex = ...
)

// An Argument is a part of a Setting. Its Text is without any quotes.
type Argument struct {
	Name
	Kind ArgumentKind
}

// An ArgumentKind tells how an Argument is written.
type ArgumentKind uint8

// The kinds of argument.
const (
	Word    ArgumentKind = iota // raw
	Capital                     // Exp
	Text                        // ";"
	Pattern                     // `[a-z]+`
)

// String returns the argument as a message shows it.
func (a Argument) String() string {
	switch a.Kind {
	case Text:
		return "a string"
	case Pattern:
		return "a text between backquotes"
	}
	return quoted(a.Text)
}

// An ImportItem names one module to import.
type ImportItem struct {
	Module    Name
	Renamings []Renaming
}

// A Renaming is "From as To", after "sort" or "effect" if it renames one.
type Renaming struct {
	Sort, Effect bool
	From, To     Name
}

// A BindsClause is "x y in e", "bs in later bs", or, with no Scope text, "a : Type" or names alone.
type BindsClause struct {
	Names []Name
	Later bool
	Scope Name
	Sorts []Name
}

// An Item is a token, an operand or a group in a notation.
type Item struct {
	Pos     source.Pos
	Tight   bool
	Spaced  bool       // a token that is written with a blank before it, as " [" is
	Operand string     // the name of an operand; before a group, it is that of a flag
	Pattern string     // the regular expression that spells it, if any
	Style   []Argument // the words in parentheses after it, as in s(text raw)
	Text    string     // a token, or a group's separator
	Items   []Item     // what a group repeats
	Repeat  byte       // a group's '*', '+' or '?'
}

// A Signature gives the sorts of operands and of a result.
type Signature struct {
	Params []*Sort
	Result *Sort
}

// A Sort is a name with any arguments, a list of one sort, or a tuple.
type Sort struct {
	Pos      source.Pos
	Name     string // empty for a list or a tuple
	List     bool
	Args     []*Sort
	Inferred bool
}

// An Expr is an expression or a pattern.
type Expr interface{ Position() source.Pos }

// Position returns where the name stands.
func (n Name) Position() source.Pos { return n.Pos }

// At is where an expression starts.
type At struct{ Pos source.Pos }

// Position returns where the expression starts.
func (a At) Position() source.Pos { return a.Pos }

// The expressions, beside Name.
type (
	// Fresh is "@name".
	Fresh struct {
		At
		Name string
	}

	// Operation is "effect.op".
	Operation struct {
		At
		Effect, Op Name
	}

	// A Literal is a number or a string.
	Literal[T int64 | float64 | string] struct {
		At
		Value T
	}

	// A Quotation is a program between backquotes, at byte offsets From to To.
	Quotation struct {
		At
		From, To int
	}

	// Apply is "Head a b".
	Apply struct {
		At
		Head Expr
		Args []Expr
	}

	// An Operator is applied to two operands, or is the "-" before one.
	Operator struct {
		At
		Op   Name
		Args []Expr
	}

	// Parens is "(a, b)"; around one expression it only groups.
	Parens struct {
		At
		Items []Expr
	}

	// List is "[a, b]".
	List struct {
		At
		Items []Expr
	}

	// Map is "{k = v | rest}".
	Map struct {
		At
		Keys, Values []Expr
		Rest         Expr // may be nil
	}

	// Subst is "Body[Value/Name]".
	Subst struct {
		At
		Body, Value, Name Expr
	}

	// Match is "Subject : (p |> b, ...)", or "let p = Subject; b".
	Match struct {
		At
		Subject  Expr
		Branches []Branch
		Else     Expr // the message if no branch fits; may be nil
	}

	// A Handler is "(Pattern |> Body)".
	Handler struct {
		At
		Pattern, Body Expr
	}

	// If is "if Condition then Then else Else".
	If struct {
		At
		Condition, Then Expr
		Else            Expr // may be nil
	}

	// Sequence is "Step; Rest".
	Sequence struct {
		At
		Step, Rest Expr
	}

	// A Comprehension is "[Result | qualifiers]", or "fold [Result | State = Start, qualifiers]".
	Comprehension struct {
		At
		Result       Expr
		State, Start Expr // nil but for a fold, whose first qualifier is a Generator
		Qualifiers   []Qualifier
	}

	// Or is the pattern "a | b".
	Or struct {
		At
		Items []Expr
	}

	// As is the pattern "Pattern as Name". The parser leaves it an application, since only
	// the number of a constructor's operands tells whether "as" is one of them.
	As struct {
		At
		Pattern Expr
		Name    Name
	}
)

// A Qualifier is one of the parts of a Comprehension after its bar.
type Qualifier struct {
	Kind    QualifierKind
	Pattern Expr // nil for a Filter
	Subject Expr
	Else    Expr // the message of a Naming; may be nil
}

// A QualifierKind tells how a Qualifier is written.
type QualifierKind uint8

// The kinds of qualifier.
const (
	Generator QualifierKind = iota // Pattern <- Subject
	Filter                         // Subject
	Naming                         // let Pattern = Subject
)

// A Branch is one case of a Match. What follows its last bar is its Guard, even if
// that turns out to be one more alternative of its pattern.
type Branch struct {
	Pattern, Guard, Body Expr // Guard may be nil
}

// Bare returns e without the parentheses that only group it.
func Bare(e Expr) Expr {
	for {
		p, ok := e.(*Parens)
		if !ok || len(p.Items) != 1 {
			return e
		}
		e = p.Items[0]
	}
}

// Spine returns the head of an application and its arguments. Any other
// expression is its own head.
func Spine(e Expr) (head Expr, args []Expr) {
	e = Bare(e)
	if a, ok := e.(*Apply); ok {
		return Bare(a.Head), a.Args
	}
	return e, nil
}
