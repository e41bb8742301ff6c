package lsp

import (
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
)

// declared returns what a declaration defines, from its syntax alone. It has no name if there is nothing.
func (m *module) declared(i int) entity {
	var name syntax.Name
	kind := kindCon
	switch d := m.tree.Decls[i].(type) {
	case *syntax.SortDecl:
		name, kind = d.Name, kindSort
	case *syntax.Interp:
		name, kind = d.Name, kindInterp
	case *syntax.Effect:
		name, kind = d.Name, kindEffect
	case *syntax.Typed:
		name = d.Name
	case *syntax.Equation:
		if d.Kind != syntax.Rule {
			name = d.Name
		}
	case *syntax.Broken:
		if d.Keyword == "" && d.Name != "" && inName([]rune(d.Name)[0]) {
			name = syntax.Name{Text: d.Name, Pos: d.Pos}
		}
	}
	if name.Text == "" {
		return entity{}
	}
	if first := string([]rune(name.Text)[0]); kind == kindCon && strings.ToLower(first) == first {
		kind = kindFunction
	}
	return entity{Decl: model.Decl{Pos: name.Pos, Doc: m.tree.Decls[i].Head().Doc}, name: name.Text, kind: kind}
}

func symbolKind(kind protocol.CompletionItemKind) protocol.SymbolKind {
	switch kind {
	case kindSort:
		return protocol.SymbolKindClass
	case kindInterp:
		return protocol.SymbolKindInterface
	case kindEffect:
		return protocol.SymbolKindProperty
	case kindFunction:
		return protocol.SymbolKindFunction
	}
	return protocol.SymbolKindConstructor
}

// symbols lists what a module declares, and its rules. Neighbouring declarations of one thing are one symbol.
func (s *server) symbols(params *protocol.DocumentSymbolParams) ([]protocol.DocumentSymbol, error) {
	list := []protocol.DocumentSymbol{}
	d := s.analysed(params.TextDocument.URI)
	if d == nil || d.known.module == nil {
		return list, nil
	}
	m, previous := d.known.module, -1
	for i, decl := range m.tree.Decls {
		e := m.declared(i)
		symbol := protocol.DocumentSymbol{Name: e.name, Kind: symbolKind(e.kind), Range: m.span(m.extent(i)), SelectionRange: m.marked(e.Pos.Offset)}
		if rule, ok := decl.(*syntax.Equation); ok && rule.Kind == syntax.Rule && len(rule.Args) > 0 {
			head, _ := syntax.Spine(rule.Args[0])
			subject, _ := head.(syntax.Name)
			symbol.Name, symbol.Kind = rule.Name.Text+"("+subject.Text+")", protocol.SymbolKindMethod
			symbol.SelectionRange = m.marked(rule.Name.Pos.Offset)
		}
		switch last := len(list) - 1; {
		case symbol.Name == "":
			continue
		case last >= 0 && previous == i-1 && list[last].Name == symbol.Name && list[last].Kind == symbol.Kind:
			list[last].Range.End = symbol.Range.End
		default:
			list = append(list, symbol)
		}
		previous = i
	}
	return list, nil
}
