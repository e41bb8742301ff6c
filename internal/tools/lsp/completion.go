package lsp

import (
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/slift-lang/slift/internal/library"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/internal/tools/inspect"
)

var (
	declarationWords = syntax.DeclarationWords()
	bodyWords        = []string{"let", "if", "then", "else", "as", "fold", "parts", "super", "true", "false", "none", "some", "typeof"}
	builtinSorts     = slices.Sorted(maps.Keys(prim.NamedSorts))
)

func (s *server) completion(params *protocol.CompletionParams) ([]protocol.CompletionItem, error) {
	items := []protocol.CompletionItem{}
	d := s.analysed(params.TextDocument.URI)
	if d == nil {
		return items, nil
	}
	offset := d.offset(params.Position)
	word, _ := d.word(offset)
	followsDot := strings.HasSuffix(d.Text[:word], ".")
	var choices []entity
	areMembers := false
	if m := d.known.module; m != nil {
		choices = m.choices(offset)
	} else if p := d.known.program; p != nil {
		choices = p.inputsAt(d.text, word)
		areMembers = followsDot && choices != nil
		if !areMembers {
			choices = append(choices, keywords(p.lang, func(c *model.Con) bool { return !c.Hidden })...)
		}
	}
	// A keyword may hold a hyphen, and an operation holds a dot.
	long := len(strings.TrimRightFunc(d.Text[:offset], func(r rune) bool { return inName(r) || r == '-' || r == '.' }))
	type key struct {
		name string
		kind protocol.CompletionItemKind
	}
	seen := map[key]bool{}
	for _, e := range choices {
		from := word
		for start := word - 1; start >= long; start-- {
			if d.boundary(start) && strings.HasPrefix(e.name, d.Text[start:word]) {
				from = start
			}
		}
		mayFollowDot := areMembers || e.kind == kindKeyword || e.kind == kindVariable
		if seen[key{e.name, e.kind}] || from == word && followsDot && !mayFollowDot {
			continue
		}
		seen[key{e.name, e.kind}] = true
		item := protocol.CompletionItem{Label: e.name, Kind: &e.kind, TextEdit: protocol.TextEdit{Range: d.span(from, offset), NewText: e.name}}
		if e.signature != "" {
			item.Detail = &e.signature
		}
		if e.Doc != "" {
			item.Documentation = e.Doc
		}
		items = append(items, item)
	}
	// The dot asks for an effect's operations or an input's members, and is no such request in a notation.
	if c := params.Context; c != nil && !areMembers && c.TriggerKind == protocol.CompletionTriggerKindTriggerCharacter {
		items = slices.DeleteFunc(items, func(item protocol.CompletionItem) bool { return !strings.Contains(item.Label, ".") })
	}
	return items, nil
}

// choices returns what may be written at an offset.
func (m *module) choices(offset int) []entity {
	region, i := m.regionAt(offset), m.declarationAt(offset)
	word, _ := m.word(offset)
	starts := word == m.lineStart(offset)
	switch {
	case region == inComment || region == inString:
		return nil
	case !starts && i >= 0 && m.tokensOf(i)[0].Text == "import" && !strings.Contains(m.Text[m.tokensOf(i)[0].From:offset], "("):
		return m.importable()
	}
	lang := m.language()
	usable := func(c *model.Con) bool { return !c.Hidden || m.holds(c.HiddenAt) }
	if !starts && m.declaresGoType(i) {
		return m.goChoices(word, usable)
	}
	var list []entity
	if !starts && i >= 0 {
		list = m.variables(i, word)
	}
	if region == inQuotation {
		return append(list, keywords(lang, usable)...)
	}
	for _, e := range entities(lang) {
		if e.kind != kindModule && (e.con == nil || usable(e.con)) {
			list = append(list, e)
		}
	}
	for other := range m.tree.Decls {
		if e := m.declared(other); e.name != "" && e.Pos.Offset != word {
			list = append(list, e)
		}
	}
	if starts {
		return append(list, named(kindKeyword, declarationWords)...)
	}
	for _, kind := range prim.Kinds {
		if i >= 0 && slices.ContainsFunc(m.tokensOf(i), func(t syntax.Token) bool { return t.Text == "effect" }) {
			list = append(list, entity{name: kind.Name, kind: kindKeyword})
		}
	}
	return slices.Concat(list, named(kindKeyword, bodyWords), named(kindSort, builtinSorts))
}

func named(kind protocol.CompletionItemKind, names []string) []entity {
	list := make([]entity, len(names))
	for i, name := range names {
		list[i] = entity{name: name, kind: kind}
	}
	return list
}

// variables returns the lower-case names of a declaration before an offset, but for functions.
func (m *module) variables(i, offset int) []entity {
	known := map[string]bool{}
	for _, e := range entities(m.lang) {
		known[e.name] = true
	}
	var names []string
	for _, t := range m.tokensOf(i) {
		if t.Text == "`" {
			break
		}
		first := []rune(t.Text)[0]
		if t.To <= offset && t.Role == syntax.Atom && unicode.IsLetter(first) && !unicode.IsUpper(first) && !known[t.Text] && !slices.Contains(bodyWords, t.Text) {
			names = append(names, t.Text)
		}
	}
	return named(kindVariable, names)
}

// keywords returns the words of some constructors' notations. It takes nil for no language.
func keywords(lang *model.Language, usable func(*model.Con) bool) []entity {
	if lang == nil {
		return nil
	}
	var list []entity
	for _, c := range lang.Cons {
		for _, token := range c.Tokens() {
			if usable(c) && inName([]rune(token)[0]) {
				list = append(list, entity{Decl: c.Decl, name: token, kind: kindKeyword, signature: inspect.ConSignature(c)})
			}
		}
	}
	return list
}

// importable returns the modules of the library, and those in the folders that imports look in.
func (m *module) importable() []entity {
	var files []string
	systems := []fs.FS{os.DirFS(filepath.Dir(m.path))}
	for _, folder := range m.options.Include {
		systems = append(systems, os.DirFS(folder))
	}
	for i, system := range systems {
		more, _ := fs.Glob(system, "*")
		files = append(files, slices.DeleteFunc(more, func(name string) bool { return i == 0 && name == filepath.Base(m.path) })...)
	}
	names := library.Names()
	for _, file := range files {
		suffix := path.Ext(file)
		if slices.Contains(moduleExtensions, suffix) {
			names = append(names, strings.TrimSuffix(path.Base(file), suffix))
		}
	}
	return named(kindModule, names)
}
