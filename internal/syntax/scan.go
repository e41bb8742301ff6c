package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/slift-lang/slift/internal/syntax/parser"
	"github.com/slift-lang/slift/lift/source"
)

// A token is one of the lexer's, with the type that its place gives it.
type token struct {
	antlr.Token // nil: the parser asks a token for its type alone
	kind        int
	lexed       int // the kind that the lexer gave it
	from, to    int // byte offsets
	text        string

	startsBranch bool // of a conditional
	ends         int  // how many conditionals and branches
}

func (t *token) GetTokenType() int { return t.kind }

func (t *token) isWord() bool {
	return t.kind == parser.MetaParserLOWER || t.kind == parser.MetaParserUPPER
}

// A piece is the tokens of one declaration.
type piece struct {
	tokens []*token
	doc    string
}

// scan returns the tokens of f, comments included.
func scan(f *source.File) []*token {
	input := &characters{text: f.Text}
	s := &scanner{MetaLexer: parser.NewMetaLexer(input), input: input}
	s.Virt = s
	s.RemoveErrorListeners()
	for s.NextToken() == nil {
	}
	return s.tokens
}

// A scanner is the generated lexer, but keeps tokens of its own in place of ANTLR's, which are large.
// So NextToken gives nil until the end of the text.
type scanner struct {
	*parser.MetaLexer
	input  *characters
	tokens []*token
	spare  []token
}

// Emit is called by the lexer when it has matched a token.
func (s *scanner) Emit() antlr.Token {
	if s.GetType() == antlr.TokenEOF {
		return s.EmitEOF()
	}
	if len(s.spare) == 0 {
		s.spare = make([]token, 64)
	}
	t := &s.spare[0]
	s.spare = s.spare[1:]
	t.kind = s.GetType()
	t.lexed = t.kind
	t.from = s.TokenStartCharIndex
	t.to = s.input.offset
	t.text = s.input.text[t.from:t.to]
	s.tokens = append(s.tokens, t)
	return nil
}

// cut parts tokens into declarations, and returns the comment that opens the file too.
func cut(f *source.File, tokens []*token) (pieces []piece, fileDoc string) {
	var comment []string // the lines of a comment in column 1 that end just above
	for i, t := range tokens {
		first := t.from == 0 || f.Text[t.from-1] == '\n'
		if len(comment) > 0 && strings.Count(f.Text[tokens[i-1].to:t.from], "\n") > 1 {
			if len(pieces) == 0 && fileDoc == "" {
				fileDoc = strings.Join(comment, "\n")
			}
			comment = nil
		}
		switch {
		case t.kind == parser.MetaParserREMARK && first:
			line := strings.TrimPrefix(strings.TrimPrefix(t.text, "//"), " ")
			// A doc comment goes into generated Go, which cannot hold a NUL.
			line = strings.ReplaceAll(line, "\x00", "\uFFFD")
			comment = append(comment, strings.TrimRightFunc(line, unicode.IsSpace))
			continue
		case t.kind == parser.MetaParserREMARK:
		case first && !closes(t.kind) || len(pieces) == 0:
			pieces = append(pieces, piece{[]*token{t}, strings.Join(comment, "\n")})
		default:
			last := &pieces[len(pieces)-1]
			last.tokens = append(last.tokens, t)
		}
		comment = nil
	}
	if fileDoc == "" && len(pieces) > 0 {
		if word := pieces[0].tokens[0].text; word == "module" || word == "import" {
			fileDoc = pieces[0].doc
		}
	}
	return pieces, fileDoc
}

// characters gives the lexer a text by byte offsets, with an ASCII stand-in for
// each other letter, digit, accent and blank.
type characters struct {
	text   string
	offset int
}

// LA returns the next character, the only one that the lexer asks for.
func (c *characters) LA(int) int {
	if c.offset >= len(c.text) {
		return antlr.TokenEOF
	}
	first := c.text[c.offset]
	if ' ' <= first && first < utf8.RuneSelf {
		return int(first)
	}
	r, _ := utf8.DecodeRuneInString(c.text[c.offset:])
	switch {
	case r == '\n':
	case unicode.IsSpace(r), r == '\u200B', r == '\u2060', r == '\uFEFF':
		return ' '
	case r < utf8.RuneSelf, r == 'λ':
	case unicode.IsUpper(r), unicode.IsTitle(r):
		return 'Z'
	case unicode.IsLetter(r):
		return 'z'
	case unicode.IsMark(r), unicode.IsDigit(r):
		return '\''
	}
	return int(r)
}

func (c *characters) Consume() {
	_, size := utf8.DecodeRuneInString(c.text[c.offset:])
	c.offset += size
}

func (c *characters) Mark() int             { return -1 }
func (c *characters) Release(int)           {}
func (c *characters) Index() int            { return c.offset }
func (c *characters) Seek(offset int)       { c.offset = offset }
func (c *characters) Size() int             { return len(c.text) }
func (c *characters) GetSourceName() string { return "" }

func (c *characters) GetText(start, stop int) string {
	return c.text[min(start, len(c.text)):min(stop+1, len(c.text))]
}

func (c *characters) GetTextFromTokens(first, last antlr.Token) string {
	return c.GetText(first.GetStart(), last.GetStop())
}

func (c *characters) GetTextFromInterval(i antlr.Interval) string { return c.GetText(i.Start, i.Stop) }

// Capitalised reports whether a name is that of a constructor, a sort or an interpretation.
func Capitalised(name string) bool {
	r, _ := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(r) || unicode.IsTitle(r)
}
