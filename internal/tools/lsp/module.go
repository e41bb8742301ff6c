package lsp

import (
	"path"
	"path/filepath"
	"sort"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// A module is a .tr or .meta document.
type module struct {
	*document
	tree    *syntax.File
	tokens  []syntax.Token
	options language.Options

	lang   *model.Language // may be nil
	faults error           // what keeps lang nil, until salvage has been tried
}

func (s *server) analyseModule(d *document) {
	m := &module{document: d, options: s.loadOptions(d.known)}
	m.tree, _ = syntax.Parse(d.File)
	m.tokens, _ = syntax.Tokens(d.File)
	d.known.module = m
	m.lang, m.faults = language.LoadFile(d.File, m.options)
	if m.faults != nil {
		d.known.report(m.faults)
	} else {
		d.known.reportAs(protocol.DiagnosticSeverityWarning, handle.Of[derive.Language](m.lang).Report().Warnings.Err())
	}
}

// salvageRounds bounds the loads for one text: a blank declaration may put others at fault.
const salvageRounds = 10

// language returns as much of the module's language as is sound, or nil. It makes
// each declaration at fault blank, which keeps the others in their places, and at
// last all but the imports.
func (m *module) language() *model.Language {
	text := []byte(m.Text)
	blank := func(i int) {
		from, to := m.extent(i)
		for ; from < to; from++ {
			if text[from] != '\n' {
				text[from] = ' '
			}
		}
	}
	for round := 1; m.faults != nil && round <= salvageRounds; round++ {
		lost, before := map[string]bool{}, string(text)
		for _, e := range source.All(m.faults) {
			if i := m.declarationAt(e.Pos.Offset); m.holds(e.Pos) && i >= 0 {
				lost[m.declared(i).name] = true
				blank(i)
			}
		}
		last := round == salvageRounds || before == string(text)
		for i, d := range m.tree.Decls {
			_, imports := d.(*syntax.Import)
			if form, ok := d.(*syntax.Notation); ok && lost[form.Con.Text] || last && !imports {
				blank(i)
			}
		}
		if before == string(text) {
			break
		}
		m.lang, m.faults = language.LoadFile(&source.File{Name: m.Name, Text: string(text)}, m.options)
	}
	m.faults = nil
	return m.lang
}

// declarationAt returns the index of the last declaration that starts at or before an offset, or -1.
func (m *module) declarationAt(offset int) int {
	return sort.Search(len(m.tree.Decls), func(i int) bool { return m.tree.Decls[i].Head().Pos.Offset > offset }) - 1
}

// tokenAt returns the index of the last token that starts at or before an offset, or -1.
func (m *module) tokenAt(offset int) int {
	return sort.Search(len(m.tokens), func(i int) bool { return m.tokens[i].From > offset }) - 1
}

// tokensOf returns the tokens of a declaration, without the comments after it.
func (m *module) tokensOf(i int) []syntax.Token {
	first, end := m.tokenAt(m.tree.Decls[i].Head().Pos.Offset), len(m.tokens)
	if i+1 < len(m.tree.Decls) {
		end = m.tokenAt(m.tree.Decls[i+1].Head().Pos.Offset)
	}
	for end > first+1 && m.tokens[end-1].Role == syntax.Remark {
		end--
	}
	return m.tokens[first:end]
}

func (m *module) extent(i int) (from, to int) {
	tokens := m.tokensOf(i)
	return tokens[0].From, tokens[len(tokens)-1].To
}

// A region tells what kind of text an offset is in.
type region uint8

const (
	inCode region = iota
	inComment
	inString
	inQuotation
)

func (m *module) regionAt(offset int) region {
	i := m.tokenAt(offset - 1)
	if i < 0 {
		return inCode
	}
	switch t := m.tokens[i]; {
	case t.Role == syntax.Remark && offset <= t.To:
		return inComment
	case t.Text[0] == '"' && offset < t.To:
		return inString
	case t.Text[0] == '`' && offset < t.To:
		return inQuotation
	}
	// A quotation that is being typed has only its first mark.
	for ; i >= 0 && !m.tokens[i].Starts && m.lineStart(offset) != offset; i-- {
		if m.tokens[i].Text == "`" {
			return inQuotation
		}
	}
	return inCode
}

// importOf returns the offset of the import that names a file, or else of the first.
func (m *module) importOf(file *source.File) int {
	offset, base := 0, filepath.Base(file.Name)
	for _, d := range m.tree.Decls {
		if d, ok := d.(*syntax.Import); ok {
			for _, item := range d.Items {
				if offset == 0 || path.Base(item.Module.Text) == strings.TrimSuffix(base, filepath.Ext(base)) {
					offset = item.Module.Pos.Offset
				}
			}
		}
	}
	return offset
}
