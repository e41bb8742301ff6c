package syntax

import (
	"github.com/slift-lang/slift/internal/syntax/parser"
	"github.com/slift-lang/slift/lift/source"
)

// A Token is a piece of a module's text, for tools that keep its layout.
type Token struct {
	Text     string // with := => |> -> for their Unicode alternatives
	Role     Role
	From, To int  // byte offsets
	Starts   bool // it is the first of a declaration
	// StartsBranch says that it is the first of a branch of a conditional.
	StartsBranch bool
	// Ends tells how many conditionals, and branches of those, it is the last token of.
	Ends int
}

// A Role tells what a Token is where it stands.
type Role uint8

// The roles.
const (
	Symbol       Role = iota // an operator, a bracket or a separator
	Atom                     // a name, a constant or a quotation
	Keyword                  // a word that is special where it stands
	Remark                   // a comment
	Substitution             // the "[" or the "/" of a substitution
)

var plainSpelling = map[int]string{
	parser.MetaParserDEFINE: ":=", parser.MetaParserTRANSLATE: "=>", parser.MetaParserTHEN: "|>", parser.MetaParserARROW: "->",
}

// Tokens returns all the tokens of a module, comments included, and its syntax
// errors. In a declaration with an error the roles are a guess.
func Tokens(f *source.File) ([]Token, source.Errors) {
	scanned := scan(f)
	words := make([]bool, len(scanned))
	for i, t := range scanned {
		words[i] = t.isWord() || t.kind == parser.MetaParserLET
	}
	file, errs := parseTokens(f, scanned, Taken{})
	tokens := make([]Token, 0, len(scanned))
	decls := file.Decls
	for i, t := range scanned {
		if i > 0 && scanned[i-1].kind == parser.MetaParserFROM {
			continue
		}
		token := Token{Text: t.text, From: t.from, To: t.to, StartsBranch: t.startsBranch, Ends: t.ends}
		switch {
		case t.kind == parser.MetaParserREMARK:
			token.Role = Remark
		case t.kind == parser.MetaParserSUBSTITUTE, t.kind == parser.MetaParserFOR:
			token.Role = Substitution
		case t.kind == parser.MetaParserFROM:
			token.Text = "<-"
			token.To++
		case endsAtom(t.kind) && !closes(t.kind):
			token.Role = Atom
		case words[i]:
			token.Role = Keyword
		case plainSpelling[t.kind] != "":
			token.Text = plainSpelling[t.kind]
		}
		if len(decls) > 0 && decls[0].Head().Pos.Offset == t.from {
			token.Starts, decls = true, decls[1:]
		}
		tokens = append(tokens, token)
	}
	return tokens, errs
}
