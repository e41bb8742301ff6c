package syntax

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/slift-lang/slift/internal/syntax/parser"
	"github.com/slift-lang/slift/lift/source"
)

// Parse reads a module. It returns a File even if there are errors: each
// declaration at fault is then a *Broken.
func Parse(f *source.File) (*File, source.Errors) { return parseTokens(f, scan(f), Taken{}) }

// ParseWith is Parse for a module that imports functions with the names of words.
func ParseWith(f *source.File, imported Taken) (*File, source.Errors) {
	return parseTokens(f, scan(f), imported)
}

func parseTokens(f *source.File, tokens []*token, imported Taken) (*File, source.Errors) {
	pieces, doc := cut(f, tokens)
	file := &File{Source: f, Doc: doc}
	var errs source.Errors
	if len(pieces) == 0 {
		errs.Addf(f.At(0), `the file is empty: it has no declaration; a language usually starts with "import stlc"`)
		return file, errs
	}
	file.Taken = takenBy(pieces)
	r := newReader(f, pieces)
	r.taken = file.Taken.With(imported)
	for len(pieces) > 0 {
		decl, n, fault := r.next(pieces)
		if fault != nil {
			errs = append(errs, fault)
		}
		last := pieces[n-1].tokens
		head := decl.Head()
		head.Pos = f.At(pieces[0].tokens[0].from)
		head.End = last[len(last)-1].to
		head.Doc = pieces[0].doc
		file.Decls = append(file.Decls, decl)
		pieces = pieces[n:]
	}
	return file, errs
}

// next returns the first declaration of some pieces, how many of them it takes, and its fault, if any.
func (r *reader) next(pieces []piece) (Decl, int, *source.Error) {
	tokens := pieces[0].tokens
	decl, fault := r.read(tokens)
	if fault == nil {
		return decl, 1, nil
	}
	if unfinished(tokens) {
		whole, n := r.unindented(pieces)
		if whole != nil {
			return whole, n, r.faultAt(pieces[1].tokens[0], "this line continues the declaration above, so it must be indented")
		}
	}
	return r.broken(tokens), 1, fault
}

// A reader turns declarations into trees. Its methods panic with a
// *source.Error at a fault, which read recovers.
type reader struct {
	file      *source.File
	functions map[string]bool // the names that the file gives a signature
	taken     Taken
	parser    *parser.MetaParser
	tokens    []*token // of the declaration being read
}

func newReader(f *source.File, pieces []piece) *reader {
	r := &reader{file: f, functions: map[string]bool{}, parser: parser.NewMetaParser(nil)}
	r.parser.RemoveErrorListeners()
	r.parser.SetErrorHandler(stopper{antlr.NewDefaultErrorStrategy(), r})
	for _, p := range pieces {
		if len(p.tokens) > 1 && p.tokens[1].kind == parser.MetaParserCOLON {
			r.functions[p.tokens[0].text] = true
		}
	}
	return r
}

func (r *reader) read(tokens []*token) (decl Decl, err *source.Error) {
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case *source.Error:
			err = fault
		default:
			panic(fault)
		}
	}()
	first := tokens[0]
	if r.startsComment(first) {
		r.fail(first, "unexpected %s; a comment starts with //", quoted(first.text))
	}
	if first.from > 0 && r.file.Text[first.from-1] != '\n' {
		r.fail(first, "the first declaration is indented; a declaration starts in column 1")
	}
	r.settle(tokens)
	r.tokens = tokens
	last := tokens[len(tokens)-1]
	r.parser.SetTokenStream(&stream{tokens: tokens, end: &token{kind: antlr.TokenEOF, from: last.to, to: last.to}})
	r.parser.SetState(antlr.ATNStateInvalidStateNumber)
	r.parser.SetError(nil)
	return r.declaration(r.parser.Declaration()), nil
}

func (r *reader) fail(t antlr.Token, format string, args ...any) {
	panic(r.faultAt(t.(*token), format, args...))
}

func (r *reader) faultAt(t *token, format string, args ...any) *source.Error {
	fault := source.Errorf(r.pos(t), format, args...)
	fault.End = t.to
	return fault
}

func (r *reader) pos(t antlr.Token) source.Pos { return r.file.At(t.(*token).from) }

// name returns the name that t is; one with no text if t is nil.
func (r *reader) name(t antlr.Token) Name {
	if t == nil {
		return Name{}
	}
	return Name{Normal(t.(*token).text), r.pos(t)}
}

// Normal returns a name with its accents composed, as names are compared.
func Normal(name string) string { return source.Normal(name) }

func (r *reader) broken(tokens []*token) *Broken {
	b := &Broken{Keyword: r.meantKeyword(tokens)}
	for _, t := range tokens {
		if openers[t.text] == 0 || openers[t.text] == parser.MetaParserSETTING && t.kind != parser.MetaParserSETTING {
			b.Name = Normal(t.text)
			break
		}
		b.Keyword = t.text
	}
	for _, t := range tokens {
		if slices.Contains([]int{parser.MetaParserCOLON, parser.MetaParserDEFINE, parser.MetaParserTRANSLATE, parser.MetaParserEQUALS}, t.kind) {
			break
		}
		if t.kind == parser.MetaParserUPPER {
			b.Others = append(b.Others, Normal(t.text))
		}
	}
	return b
}

// A stream hands the parser the tokens of one declaration. An LL(1) parser
// needs only the methods here; the embedded interface is nil.
type stream struct {
	antlr.TokenStream
	tokens []*token
	end    *token
	next   int
}

func (s *stream) LT(k int) antlr.Token {
	i := s.next + k
	if k > 0 {
		i--
	}
	switch {
	case i < 0:
		return nil
	case i >= len(s.tokens):
		return s.end
	}
	return s.tokens[i]
}

func (s *stream) LA(k int) int   { return s.LT(k).GetTokenType() }
func (s *stream) Consume()       { s.next++ }
func (s *stream) Index() int     { return s.next }
func (s *stream) Seek(index int) { s.next = index }
