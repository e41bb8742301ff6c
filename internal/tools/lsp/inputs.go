package lsp

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/source"
)

// isInputs reports whether d is a file of inputs.
func (s *server) isInputs(d *document) bool {
	return filepath.Ext(d.path) == inputs.Extension || s.Inputs != "" && d.path == absolute(s.Inputs)
}

// analyseInputs checks a file of inputs, and that it suits the language of its name, if that is sound.
func (s *server) analyseInputs(d *document) {
	_, err := schema.Parse(d.Name, d.Text)
	path := s.firstFile(d.known, modulePaths(strings.TrimSuffix(d.path, filepath.Ext(d.path))))
	if err != nil || path == "" {
		d.known.report(err)
		return
	}
	lang, err := language.Load(path, s.loadOptions(d.known))
	if err == nil && language.Runnable(lang) == nil {
		_, err = inputs.Given{Types: d.File}.Environment(lang, interp.Options{})
		d.known.report(err)
	}
}

// inputsFor returns the file of inputs of a program in the language at a path, or nil.
func (s *server) inputsFor(d *document, languagePath string) (*source.File, error) {
	path := s.Inputs
	if path == "" {
		path = s.firstFile(d.known, inputs.Candidates(d.path, languagePath))
	}
	if path == "" {
		return nil, nil
	}
	data, err := s.loadOptions(d.known).ReadFile(path)
	if err != nil {
		return nil, err
	}
	return source.Decode(absolute(path), data)
}

// inputsAt returns what the file of inputs offers for a name that starts at an offset: after a dot the
// fields and methods of what is before it, and elsewhere the inputs and functions.
func (p *program) inputsAt(t *text, offset int) []entity {
	names := inputs.Names(p.Inputs)
	if strings.HasSuffix(t.Text[:offset], ".") {
		names = inputs.Members(p.Inputs, pathBefore(t.Text[:offset]))
	}
	var list []entity
	for _, name := range names {
		e := entity{name: name.Text, kind: kindField, signature: name.Declaration}
		if name.IsFunction {
			e.kind = kindFunction
		}
		list = append(list, e)
	}
	return list
}

// pathBefore returns the selections that end a text, which ends in a dot. For "x + order?.items[0]."
// they are order, items and an element.
func pathBefore(text string) []string {
	var path []string
	for strings.HasSuffix(text, ".") {
		text = strings.TrimSuffix(strings.TrimSuffix(text, "."), "?")
		for strings.HasSuffix(text, "]") || strings.HasSuffix(text, ")") {
			if strings.HasSuffix(text, "]") {
				path = append(path, inputs.Element)
			}
			text = beforeBracket(text)
		}
		rest := strings.TrimRightFunc(text, inName)
		path = append(path, source.Normal(text[len(rest):]))
		text = rest
	}
	slices.Reverse(path)
	return path
}

// beforeBracket returns what comes before the opening of the bracket that ends a text.
func beforeBracket(text string) string {
	depth := 0
	for i := len(text) - 1; i >= 0; i-- {
		switch text[i] {
		case ']', ')':
			depth++
		case '[', '(':
			depth--
		}
		if depth == 0 {
			return text[:i]
		}
	}
	return ""
}
