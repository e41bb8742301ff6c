package lsp

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/tools/format"
	"github.com/slift-lang/slift/lift/source"
)

// A document is a file that the editor has open.
type document struct {
	uri, path string
	version   protocol.UInteger
	raw       string // as the editor has it
	*text

	known     *analysis // nil after an edit
	published bool
}

// An analysis is what the compiler made of a document.
type analysis struct {
	read    map[string]bool // the paths that it tried
	faults  []fault
	module  *module
	program *program
}

func (d *document) isModule() bool {
	return slices.Contains(moduleExtensions, filepath.Ext(d.path))
}

var moduleExtensions = []string{".tr", ".meta"}

func (s *server) open(params *protocol.DidOpenTextDocumentParams) {
	item := params.TextDocument
	d := &document{uri: item.URI, path: pathOf(item.URI)}
	s.documents[d.path] = d
	s.edit(d, item.Text, item.Version)
}

func (s *server) change(params *protocol.DidChangeTextDocumentParams) {
	d := s.documents[pathOf(params.TextDocument.URI)]
	for _, change := range params.ContentChanges {
		if whole, ok := change.(protocol.TextDocumentContentChangeEventWhole); ok && d != nil {
			s.edit(d, whole.Text, params.TextDocument.Version)
		}
	}
}

func (s *server) edit(d *document, raw string, version protocol.Integer) {
	d.raw, d.text, d.version = raw, newText(d.path, raw), protocol.UInteger(max(version, 0))
	s.forget(func(other *document) bool { return other == d || other.known != nil && other.known.read[d.path] })
}

func (s *server) close(params *protocol.DidCloseTextDocumentParams) {
	if d := s.documents[pathOf(params.TextDocument.URI)]; d != nil {
		delete(s.documents, d.path)
		s.notify(d, []protocol.Diagnostic{})
		s.forget(func(other *document) bool { return other.known != nil && other.known.read[d.path] })
	}
}

// pause is how long typing must stop before diagnostics are sent.
const pause = 60 * time.Millisecond

// forget drops what is known of some documents, whose diagnostics then follow.
func (s *server) forget(stale func(*document) bool) {
	for _, d := range s.documents {
		if stale(d) {
			d.known, d.published = nil, false
		}
	}
	if s.timer != nil {
		s.timer.Reset(pause)
		return
	}
	s.timer = time.AfterFunc(pause, func() {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		for _, path := range slices.Sorted(maps.Keys(s.documents)) {
			if d := s.documents[path]; !d.published && !s.shutDown {
				d.published = true
				s.notify(d, s.diagnostics(d))
			}
		}
	})
}

// analysed returns the open document with a URI, or nil.
func (s *server) analysed(uri string) *document {
	d := s.documents[pathOf(uri)]
	if d != nil {
		s.analyse(d)
	}
	return d
}

func (s *server) analyse(d *document) {
	if d.known != nil {
		return
	}
	d.known = &analysis{read: map[string]bool{}}
	defer func() {
		if fault := recover(); fault != nil {
			d.known.report(source.Errorf(d.At(0), "internal error in slift: %v", fault))
		}
	}()
	if _, err := source.Decode(d.path, []byte(d.raw)); err != nil {
		d.known.report(err)
	} else if d.isModule() {
		s.analyseModule(d)
	} else if s.isInputs(d) {
		s.analyseInputs(d)
	} else {
		s.analyseProgram(d)
	}
}

// loadOptions make the compiler read the editor's texts, and note what it reads.
func (s *server) loadOptions(a *analysis) language.Options {
	return language.Options{Include: s.Include, ReadFile: func(path string) ([]byte, error) {
		path = absolute(path)
		a.read[path] = true
		if s.documents[path] != nil {
			return []byte(s.documents[path].raw), nil
		}
		return os.ReadFile(path)
	}}
}

func (s *server) formatting(params *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	d := s.documents[pathOf(params.TextDocument.URI)]
	if d == nil || !d.isModule() {
		return nil, nil
	}
	formatted, err := format.Source(d.File)
	if err != nil || formatted == d.Text {
		// The diagnostics show a syntax error; one more message at each save would only annoy.
		return []protocol.TextEdit{}, nil
	}
	if strings.Contains(d.raw, "\r\n") {
		formatted = strings.ReplaceAll(formatted, "\n", "\r\n")
	}
	return []protocol.TextEdit{{Range: d.span(0, len(d.Text)), NewText: formatted}}, nil
}
