package schema

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"text/scanner"

	"github.com/slift-lang/slift/lift/internal/ident"
	"github.com/slift-lang/slift/lift/source"
)

// Parse reads a file of inputs, in any encoding that a program may have. The name stands in the
// positions of errors, which are of type *source.Error.
func Parse(name, text string) (*Schema, error) {
	s := &Schema{}
	err := parse(name, text, func(p *parser) {
		p.header()
		for p.token != scanner.EOF {
			p.declaration(s)
		}
	})
	if err != nil {
		return nil, err
	}
	return s, nil
}

// ParseType reads one type, such as "{id: int, tags: list(string)}". Declarations of the types
// that it names may follow it.
func ParseType(text string) (*Type, error) {
	var t *Type
	err := parse("<type>", text, func(p *parser) {
		t = p.typ(0)
		for p.token != scanner.EOF {
			p.keyword("type")
			p.typeDeclaration()
		}
	})
	if err != nil {
		return nil, err
	}
	return t, nil
}

// A parser panics with a *source.Error at the first fault.
type parser struct {
	scanner.Scanner
	file  *source.File
	token rune
	// named has each name of a type that has been used or declared. Until it is declared, its
	// kind is 0, and undeclared has its first use.
	named      map[string]*Type
	undeclared map[string]word
}

// A word is a token with its place.
type word struct {
	text   string
	offset int
}

func parse(name, text string, read func(*parser)) (err error) {
	file, err := source.Decode(name, []byte(text))
	if err != nil {
		return err
	}
	p := &parser{file: file, named: map[string]*Type{}, undeclared: map[string]word{}}
	p.Init(strings.NewReader(file.Text))
	p.Mode = scanner.ScanIdents | scanner.ScanInts | scanner.ScanStrings | scanner.ScanComments | scanner.SkipComments
	p.IsIdentRune = ident.IsRune
	p.Error = func(*scanner.Scanner, string) { p.fail(word{offset: p.Offset}, "this is malformed") }
	defer func() {
		recovered := recover()
		fault, isFault := recovered.(*source.Error)
		if isFault {
			err = fault
		} else if recovered != nil {
			panic(recovered)
		}
	}()
	p.next()
	read(p)
	p.checkDeclared()
	return nil
}

func (p *parser) fail(at word, format string, args ...any) {
	offset := min(max(at.offset, 0), len(p.file.Text))
	fault := source.Errorf(p.file.At(offset), format, args...)
	fault.End = offset + len(at.text)
	panic(fault)
}

func (p *parser) current() word { return word{p.TokenText(), p.Offset} }

// next returns the current token, and goes on to the one after it.
func (p *parser) next() word {
	w := p.current()
	p.token = p.Scan()
	for p.token == '\u00a0' {
		p.token = p.Scan()
	}
	return w
}

func (p *parser) take(token rune) bool {
	found := p.token == token
	if found {
		p.next()
	}
	return found
}

func (p *parser) expect(token rune, wanted string) word {
	if p.token != token {
		p.unexpected(wanted)
	}
	return p.next()
}

func (p *parser) mark(token rune) { p.expect(token, strconv.Quote(string(token))) }

func (p *parser) keyword(text string) {
	if p.TokenText() != text {
		p.unexpected(strconv.Quote(text))
	}
	p.next()
}

func (p *parser) unexpected(wanted string) {
	if p.token == scanner.EOF {
		p.fail(p.current(), "expected %s, but the text ends", wanted)
	}
	p.fail(p.current(), "expected %s, found %q", wanted, p.TokenText())
}

func (p *parser) name(wanted string) word { return p.expect(scanner.Ident, wanted) }

func (p *parser) quoted() string {
	w := p.next()
	text, err := strconv.Unquote(w.text)
	if err != nil || text == "" {
		p.fail(w, "this text is empty or malformed")
	}
	return text
}

// header reads the line that names the format, which a file may leave out.
func (p *parser) header() {
	if p.token != scanner.Ident || !strings.HasPrefix(p.file.Text[p.Offset:], formatName) {
		return
	}
	p.keyword("slift")
	p.mark('-')
	p.keyword("inputs")
	version := p.expect(scanner.Int, "the version of the format")
	if version.text != strconv.Itoa(formatVersion) {
		p.fail(version, "this release of slift reads version %d of the format, and not %s", formatVersion, version.text)
	}
}

// declaration reads an input, a type, a function or a method. An input may be named like the word
// that starts one of the others.
func (p *parser) declaration(s *Schema) {
	first := p.name("an input, a type, a func or a method")
	isOperator := p.token == scanner.String && strings.HasPrefix(strings.TrimSpace(p.file.Text[p.Offset+len(p.TokenText()):]), "(")
	switch {
	case first.text == "type" && p.token == scanner.Ident:
		p.typeDeclaration()
	case first.text == "func" && (p.token == scanner.Ident || isOperator):
		s.Funcs = append(s.Funcs, p.function(false))
	case first.text == "method" && p.token == scanner.Ident:
		s.Funcs = append(s.Funcs, p.function(true))
	default:
		s.Inputs = p.field(s.Inputs, first, 0)
	}
	p.take(',')
}

// field reads the rest of a field after its name, and appends it to the others.
func (p *parser) field(others []Field, name word, depth int) []Field {
	field := Field{Name: source.Normal(name.text)}
	if slices.ContainsFunc(others, func(other Field) bool { return other.Name == field.Name }) {
		p.fail(name, "%s is given twice", name.text)
	}
	if p.token == scanner.String {
		field.Key = p.quoted()
	}
	p.mark(':')
	field.Type = p.typ(depth)
	return append(others, field)
}

func (p *parser) fields(depth int) []Field {
	var fields []Field
	p.mark('{')
	for !p.take('}') {
		fields = p.field(fields, p.name(`a field or "}"`), depth)
		p.take(',')
	}
	return fields
}

func (p *parser) typeDeclaration() {
	name := p.name("the name of a type")
	if isBuiltIn(name.text) {
		p.fail(name, "%s is built in", name.text)
	}
	t := p.typeNamed(name)
	if t.Kind != 0 {
		p.fail(name, "the type %s is declared twice", name.text)
	}
	delete(p.undeclared, t.Name)
	t.Kind = OpaqueKind
	if p.token == '{' {
		t.Kind = StructKind
		t.Fields = p.fields(0)
	}
}

func (p *parser) function(isMethod bool) Func {
	at := p.current()
	f := Func{Name: source.Normal(at.text), Method: isMethod}
	if p.token == scanner.String {
		f.Name = p.quoted()
	} else {
		p.next()
	}
	p.mark('(')
	for more := p.token != ')'; more; more = !f.Variadic && p.take(',') {
		param := Any
		if p.TokenText() == "any" {
			p.next()
		} else {
			param = p.typ(0)
		}
		f.Params = append(f.Params, param)
		f.Variadic = p.take('.')
		if f.Variadic {
			p.mark('.')
			p.mark('.')
		}
	}
	p.mark(')')
	p.mark(':')
	f.Result = p.typ(0)
	err := f.checkShape()
	if err != nil {
		p.fail(at, "%v", err)
	}
	return f
}

var plainTypes = map[string]*Type{"bool": Bool, "int": Int, "uint": Uint, "float": Float, "string": String, "time": Time, "duration": Duration}

func (p *parser) typ(depth int) *Type {
	if depth > maxNesting {
		p.fail(p.current(), "this type is nested too deep")
	}
	if p.token == '{' {
		return Struct("", p.fields(depth+1)...)
	}
	name := p.name("a type")
	switch {
	case plainTypes[name.text] != nil:
		return plainTypes[name.text]
	case name.text == "list":
		p.mark('(')
		return List(p.lastOperand(depth))
	case name.text == "optional":
		p.mark('(')
		return Optional(p.lastOperand(depth))
	case name.text == "map":
		p.mark('(')
		at := p.current()
		key := p.typ(depth + 1)
		if !isKey(key) {
			p.fail(at, "the keys of a map are integers, strings or Booleans")
		}
		p.mark(',')
		return Map(key, p.lastOperand(depth))
	case name.text == "any":
		p.fail(name, "only an argument can be of any type")
	}
	return p.typeNamed(name)
}

func (p *parser) lastOperand(depth int) *Type {
	t := p.typ(depth + 1)
	p.mark(')')
	return t
}

func (p *parser) typeNamed(name word) *Type {
	text := source.Normal(name.text)
	if p.named[text] == nil {
		p.named[text] = &Type{Name: text}
		p.undeclared[text] = name
	}
	return p.named[text]
}

// checkDeclared refuses the first use of a type that has no declaration.
func (p *parser) checkDeclared() {
	if len(p.undeclared) == 0 {
		return
	}
	first := slices.MinFunc(slices.Collect(maps.Values(p.undeclared)), func(a, b word) int { return a.offset - b.offset })
	known := slices.Collect(maps.Keys(plainTypes))
	for name, t := range p.named {
		if t.Kind != 0 {
			known = append(known, name)
		}
	}
	p.fail(first, "the type %s is not declared%s", first.text, source.Suggest(first.text, slices.Values(known)))
}
