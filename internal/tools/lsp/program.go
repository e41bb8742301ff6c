package lsp

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/inspect"
	"github.com/slift-lang/slift/internal/tools/suite"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
)

// A program is a document in a user's language.
type program struct {
	*inspect.Program
	lang *model.Language
}

// A type rule may loop, and the editor waits for it.
const (
	checkSteps = 2_000_000
	checkTime  = 10 * time.Second
)

func (s *server) analyseProgram(d *document) {
	if filepath.Ext(d.path) == suite.Extension {
		return
	}
	extension := strings.TrimPrefix(filepath.Ext(d.path), ".")
	path := s.languageFor(d, extension)
	if path == "" {
		hint := "start slift lsp with --language FILE"
		if extension != "" {
			hint = "put " + extension + ".tr in its folder or one above, or start slift lsp with --language " + extension + "=FILE"
		}
		d.known.reportAs(protocol.DiagnosticSeverityInformation, source.Errorf(d.At(0), "the language of this program is not known: %s", hint))
		return
	}
	lang, err := language.Load(path, s.loadOptions(d.known))
	if err == nil {
		err = language.Runnable(lang)
	}
	if err == nil {
		ctx, cancel := context.WithTimeout(context.Background(), checkTime)
		defer cancel()
		d.known.program = &program{lang: lang}
		d.known.program.Program, err = inspect.Check(ctx, lang, d.File, lift.Options{Steps: checkSteps})
	}
	d.known.report(err)
}

// languageFor returns the file of a program's language, or "".
func (s *server) languageFor(d *document, extension string) string {
	if path := s.Languages[extension]; path != "" || extension == "" {
		return path
	}
	var folders []string
	for path := d.path; filepath.IsAbs(path) && filepath.Dir(path) != path; path = filepath.Dir(path) {
		folders = append(folders, filepath.Dir(path))
	}
	for _, folder := range slices.Concat(folders, s.Include) {
		for _, suffix := range moduleExtensions {
			path := absolute(filepath.Join(folder, extension+suffix))
			d.known.read[path] = true
			if _, err := os.Stat(path); err == nil || s.documents[path] != nil {
				return path
			}
		}
	}
	return s.Languages[""]
}

// tokensOf returns the tokens that programs of a language are written with.
func tokensOf(lang *model.Language) []string {
	var tokens []string
	for _, c := range lang.Cons {
		if c.LiftedFrom == nil {
			tokens = append(tokens, c.Tokens()...)
		}
	}
	return tokens
}
