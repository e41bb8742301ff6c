package lsp

import (
	"fmt"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/internal/tools/inspect"
	"github.com/slift-lang/slift/lift/source"
)

// An entity is anything that a name can refer to.
type entity struct {
	model.Decl // has no place if it is built in
	name       string
	kind       protocol.CompletionItemKind
	signature  string
	con        *model.Con
}

// The kinds of entity, by the icons that editors have.
const (
	kindModule   = protocol.CompletionItemKindModule
	kindSort     = protocol.CompletionItemKindClass
	kindCon      = protocol.CompletionItemKindConstructor
	kindInterp   = protocol.CompletionItemKindInterface
	kindFunction = protocol.CompletionItemKindFunction
	kindEffect   = protocol.CompletionItemKindProperty
	kindVariable = protocol.CompletionItemKindVariable
	kindField    = protocol.CompletionItemKindField
	kindKeyword  = protocol.CompletionItemKindKeyword
)

func conEntity(c *model.Con) entity {
	return entity{c.Decl, c.Name, kindCon, inspect.ConSignature(c), c}
}

func functionEntity(name string, f *model.Func) entity {
	return entity{f.Decl, name, kindFunction, inspect.Signature(name, f.Params, f.Result), nil}
}

// entities lists what a language declares, and then what is built in. It takes nil for no language.
func entities(lang *model.Language) []entity {
	if lang == nil {
		lang = &model.Language{}
	}
	var list []entity
	for _, c := range lang.Cons {
		if c.LiftedFrom == nil {
			list = append(list, conEntity(c))
		}
	}
	for _, s := range lang.Sorts {
		list = append(list, entity{s.Decl, s.Name, kindSort, "sort " + s.Name, nil})
	}
	for _, h := range lang.Interps {
		list = append(list, entity{h.Decl, h.Name, kindInterp, "interp " + inspect.Signature(h.Name, h.Params, h.Result), nil})
	}
	for _, e := range lang.Effects {
		signature := fmt.Sprintf("effect %s : %s", e.Name, e.Kind)
		if e.Sort != nil && len(e.Sort.Args) > 0 && !strings.ContainsAny(e.Sort.String()[:1], "([") {
			signature += " (" + e.Sort.String() + ")"
		} else if e.Sort != nil {
			signature += " " + e.Sort.String()
		}
		list = append(list, entity{e.Decl, e.Name, kindEffect, signature, nil})
		for _, op := range e.Ops {
			list = append(list, functionEntity(e.Name+"."+op.Name, op))
		}
		if e.Kind == model.Scope {
			list = append(list, functionEntity(e.Name+"."+loop.WithinName, loop.Within(e)))
		}
	}
	for _, f := range slices.Concat(lang.Funcs, model.Builtins) {
		if inName([]rune(f.Name)[0]) && !f.Unnamed {
			list = append(list, functionEntity(f.Name, f))
		}
	}
	for _, m := range lang.Modules {
		list = append(list, entity{model.Decl{Module: m, Pos: m.File.At(0), Doc: m.Doc}, m.Name, kindModule, "module " + m.Name, nil})
	}
	return list
}

// A target is a piece of a document, and what it means.
type target struct {
	from, to int
	entities []entity // several, for a token that constructs share
	typing   string   // "part : type", in a program
}

func (s *server) target(at protocol.TextDocumentPositionParams) (*document, target) {
	switch d := s.analysed(at.TextDocument.URI); {
	case d != nil && d.known.module != nil:
		return d, d.known.module.target(d.offset(at.Position))
	case d != nil && d.known.program != nil:
		return d, d.known.program.target(d.text, d.offset(at.Position))
	}
	return nil, target{}
}

func (p *program) target(text *text, offset int) (t target) {
	t.from, t.to = text.token(offset, tokensOf(p.lang))
	if t.from == t.to {
		return t
	}
	part, ok := p.PartAt(t.from, t.to)
	declared := slices.DeleteFunc(p.inputsAt(text, t.from), func(e entity) bool { return e.name != source.Normal(text.Text[t.from:t.to]) })
	if !ok {
		t.entities = append(declared, byToken(p.lang, text.Text[t.from:t.to])...)
		return t
	}
	// Checking knows whether a name is that of an input, so the file has a say only for what has no type yet, and for calls.
	if part.Type == "" || strings.HasPrefix(text.Text[t.to:], "(") {
		t.entities = declared
	}
	if part.Type != "" {
		t.typing = part.Text + " : " + part.Type
	}
	// A name or a number is no mention of the construct that holds it.
	if slices.Contains(part.Con.Tokens(), text.Text[t.from:t.to]) {
		t.entities = []entity{conEntity(part.Con)}
	}
	return t
}

// byToken returns the constructors that are written with a token: the visible
// ones, or else those that only a quotation can use.
func byToken(lang *model.Language, token string) []entity {
	found := map[bool][]entity{}
	for _, c := range lang.Cons {
		if slices.Contains(c.Tokens(), token) {
			found[c.Hidden] = append(found[c.Hidden], conEntity(c))
		}
	}
	if found[false] != nil {
		return found[false]
	}
	return found[true]
}

func (m *module) target(offset int) (t target) {
	lang, region := m.language(), m.regionAt(offset)
	t.from, t.to = m.word(offset)
	if region == inComment {
		return t
	}
	all, i := entities(lang), m.tokenAt(t.from)
	if lang != nil {
		if e, ok := m.used(lang, all, t.from); ok {
			t.entities = []entity{e}
			if e.kind != kindEffect {
				return t
			}
		}
		if region == inQuotation {
			t.from, t.to = m.token(offset, tokensOf(lang))
			t.entities = byToken(lang, m.Text[t.from:t.to])
		}
	}
	if region != inCode || t.from == t.to || m.tokens[i].Role == syntax.Keyword || m.isGoKind(t.from) {
		return t
	}
	// The index has neither a name where it is declared, nor one in a declaration at fault.
	if token := m.tokens[i]; token.Role == syntax.Atom && token.From < t.from && m.Text[t.from-1] == '.' {
		t.from = token.From
	}
	name, sort := syntax.Normal(m.Text[t.from:t.to]), m.wantsSort(t.from)
	for _, e := range all {
		if e.name == name && (t.entities == nil || strings.Contains(name, ".")) && (e.kind == kindSort || !sort) {
			t.entities = []entity{e}
		}
	}
	for i := 0; t.entities == nil && i < len(m.tree.Decls); i++ {
		if e := m.declared(i); e.name == name && (e.kind == kindSort || !sort) {
			t.entities = []entity{e}
		}
	}
	return t
}

// used returns what the name at an offset refers to, by the compiler's index.
func (m *module) used(lang *model.Language, all []entity, offset int) (entity, bool) {
	i := slices.IndexFunc(lang.Uses, func(use model.NameUse) bool {
		return m.holds(use.Pos) && use.Pos.Offset <= offset && offset < use.Pos.Offset+len(use.Name)
	})
	if i < 0 {
		return entity{}, false
	}
	use := lang.Uses[i]
	_, importing := m.tree.Decls[max(m.declarationAt(offset), 0)].(*syntax.Import)
	for _, e := range all {
		if e.kind == kindModule && importing && e.Pos == use.Declared {
			return e, true
		}
	}
	for _, e := range all {
		if e.Pos.File == use.Declared.File && e.kind != kindModule && nameIn(e) == use.Declared {
			return e, true
		}
	}
	return entity{Decl: model.Decl{Pos: use.Declared}, name: use.Name, kind: kindVariable}, true
}

// nameIn returns the place of an entity's name in its declaration, which only keywords come before.
func nameIn(e entity) source.Pos {
	at := e.Pos
	for at.File != nil && e.kind != kindModule && e.kind != kindVariable {
		rest := at.File.Text[at.Offset:]
		word := rest[:len(rest)-len(strings.TrimLeftFunc(rest, inName))]
		if word == e.name || !slices.Contains(declarationWords, word) {
			break
		}
		at.Offset += len(rest) - len(strings.TrimLeft(rest[len(word):], " \t\n\u00a0"))
	}
	return at
}

// wantsSort reports whether a name at an offset would be that of a sort.
func (m *module) wantsSort(offset int) bool {
	i := m.declarationAt(offset)
	if i < 0 {
		return false
	}
	switch d := m.tree.Decls[i].(type) {
	case *syntax.SortDecl:
		return true
	case *syntax.Typed:
		return offset > d.Name.Pos.Offset
	case *syntax.Interp:
		return offset > d.Name.Pos.Offset
	}
	return false
}

func (s *server) definition(params *protocol.DefinitionParams) ([]protocol.Location, error) {
	_, t := s.target(params.TextDocumentPositionParams)
	var places []protocol.Location
	for _, e := range t.entities {
		if e.Pos.File != nil {
			place, err := s.location(nameIn(e), 0)
			if err != nil {
				return nil, err
			}
			places = append(places, place)
		}
	}
	return places, nil
}
