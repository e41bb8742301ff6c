package lsp

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/slift-lang/slift/lift/source"
)

type fault struct {
	*source.Error
	severity protocol.DiagnosticSeverity
}

func (a *analysis) report(err error) { a.reportAs(protocol.DiagnosticSeverityError, err) }

func (a *analysis) reportAs(severity protocol.DiagnosticSeverity, err error) {
	for _, e := range source.All(err) {
		a.faults = append(a.faults, fault{e, severity})
	}
}

// holds reports whether a place is in d.
func (d *document) holds(at source.Pos) bool { return at.File != nil && at.File.Name == d.path }

// diagnostics returns one for each fault in d. The errors of another file make one together,
// where d brings that file in.
func (s *server) diagnostics(d *document) []protocol.Diagnostic {
	s.analyse(d)
	list := []protocol.Diagnostic{}
	others := map[*source.File]int{} // the index in list
	for _, f := range d.known.faults {
		file := f.Pos.File
		i, seen := others[file]
		switch {
		case file == nil || d.holds(f.Pos):
			list = append(list, s.diagnostic(d, f))
		case f.severity != protocol.DiagnosticSeverityError:
		case seen:
			s.relate(&list[i], source.Note{Pos: f.Pos, End: f.End, Message: f.Message})
		default:
			others[file] = len(list)
			list = append(list, s.diagnostic(d, f))
		}
	}
	return list
}

func (s *server) diagnostic(d *document, f fault) protocol.Diagnostic {
	item := protocol.Diagnostic{Range: d.marked(0), Severity: &f.severity, Source: new("slift"), Message: strings.TrimPrefix(f.Message, "warning: ")}
	if d.holds(f.Pos) {
		item.Range = d.faulty(f.Pos.Offset, f.End)
	} else if f.Pos.File != nil {
		item.Message = placed(f.Pos, f.Message)
		if d.known.module != nil {
			item.Range = d.marked(d.known.module.importOf(f.Pos.File))
		}
		s.relate(&item, source.Note{Pos: f.Pos, End: f.End, Message: f.Message})
	}
	for _, note := range f.Notes() {
		related := note.Pos.File != nil && s.relate(&item, note)
		if !related || !s.showsRelated {
			item.Message += "\n" + placed(note.Pos, "note: "+note.Message)
		}
	}
	return item
}

// relate adds a note to the related information of a diagnostic, and reports whether the editor
// can open its place.
func (s *server) relate(item *protocol.Diagnostic, note source.Note) bool {
	place, err := s.location(note.Pos, note.End)
	if err != nil {
		return false
	}
	item.RelatedInformation = append(item.RelatedInformation, protocol.DiagnosticRelatedInformation{Location: place, Message: note.Message})
	return true
}

// placed returns a message after its place, if it has one.
func placed(at source.Pos, message string) string {
	if at.File == nil {
		return message
	}
	line, column := at.LineColumn()
	return fmt.Sprintf("%s:%d:%d: %s", filepath.Base(at.File.Name), line, column, message)
}

func (s *server) notify(d *document, list []protocol.Diagnostic) {
	// If the editor has gone, the input ends too, and with it the server.
	_ = s.conn.Notify(context.Background(), protocol.ServerTextDocumentPublishDiagnostics,
		protocol.PublishDiagnosticsParams{URI: d.uri, Version: &d.version, Diagnostics: list})
}
