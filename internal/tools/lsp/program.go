package lsp

import (
	"cmp"
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/inputs"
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
	var given inputs.Given
	if err == nil {
		given.Types, err = s.inputsFor(d, path)
	}
	if err == nil {
		ctx, cancel := context.WithTimeout(context.Background(), checkTime)
		defer cancel()
		d.known.program = &program{lang: lang}
		d.known.program.Program, err = inspect.Check(ctx, lang, given, d.File, lift.Options{Steps: checkSteps})
	}
	d.known.report(err)
}

// languageFor returns the file of a program's language, or "".
func (s *server) languageFor(d *document, extension string) string {
	path := s.Languages[extension]
	if path == "" && extension != "" {
		path = s.languageNamed(d, extension)
	}
	return cmp.Or(path, s.Languages[""], onlyLanguageBeside(d.path))
}

// languageNamed returns the nearest module that is named for a program's extension, or "".
func (s *server) languageNamed(d *document, extension string) string {
	var folders []string
	for path := d.path; filepath.IsAbs(path) && filepath.Dir(path) != path; path = filepath.Dir(path) {
		folders = append(folders, filepath.Dir(path))
	}
	var paths []string
	for _, folder := range slices.Concat(folders, s.Include) {
		paths = append(paths, modulePaths(filepath.Join(folder, extension))...)
	}
	return s.firstFile(d.known, paths)
}

// modulePaths returns a path with each extension of modules.
func modulePaths(stem string) []string {
	var paths []string
	for _, extension := range moduleExtensions {
		paths = append(paths, stem+extension)
	}
	return paths
}

// firstFile returns the first of some files that is open or on the disk, or "". It notes those that it tries.
func (s *server) firstFile(a *analysis, paths []string) string {
	for _, path := range paths {
		path = absolute(path)
		a.read[path] = true
		if s.documents[path] != nil || inputs.IsFile(path) {
			return path
		}
	}
	return ""
}

// onlyLanguageBeside returns the .tr file in the folder of a path, or "" unless there is just one.
func onlyLanguageBeside(path string) string {
	if !filepath.IsAbs(path) {
		return ""
	}
	names, _ := fs.Glob(os.DirFS(filepath.Dir(path)), "*.tr")
	if len(names) != 1 {
		return ""
	}
	return filepath.Join(filepath.Dir(path), names[0])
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
