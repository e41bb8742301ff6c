package lsp

import (
	"context"
	"errors"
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
	for _, e := range faultsOf(err) {
		a.faults = append(a.faults, fault{e, severity})
	}
}

func faultsOf(err error) source.Errors {
	if list, ok := errors.AsType[source.Errors](err); ok || err == nil {
		return list
	} else if one, ok := errors.AsType[*source.Error](err); ok {
		return source.Errors{one}
	}
	return source.Errors{{Message: err.Error()}}
}

// holds reports whether a place is in d.
func (d *document) holds(at source.Pos) bool { return at.File != nil && at.File.Name == d.path }

// diagnostics shows the first fault of each other file too, where d brings that in.
func (s *server) diagnostics(d *document) []protocol.Diagnostic {
	s.analyse(d)
	list, seen := []protocol.Diagnostic{}, map[*source.File]bool{}
	for _, f := range d.known.faults {
		item := protocol.Diagnostic{Range: d.marked(0), Severity: &f.severity, Source: new("slift"), Message: strings.TrimPrefix(f.Message, "warning: ")}
		switch file := f.Pos.File; {
		case d.holds(f.Pos):
			item.Range = d.marked(f.Pos.Offset)
		case file == nil:
		case seen[file] || f.severity != protocol.DiagnosticSeverityError:
			continue
		default:
			seen[file] = true
			line, column := f.Pos.LineColumn()
			item.Message = fmt.Sprintf("%s:%d:%d: %s", filepath.Base(file.Name), line, column, f.Message)
			if d.known.module != nil {
				item.Range = d.marked(d.known.module.importOf(file))
			}
			if place, err := s.location(f.Pos); err == nil {
				item.RelatedInformation = []protocol.DiagnosticRelatedInformation{{Location: place, Message: f.Message}}
			}
		}
		list = append(list, item)
	}
	return list
}

func (s *server) notify(d *document, list []protocol.Diagnostic) {
	// If the editor has gone, the input ends too, and with it the server.
	_ = s.conn.Notify(context.Background(), protocol.ServerTextDocumentPublishDiagnostics,
		protocol.PublishDiagnosticsParams{URI: d.uri, Version: &d.version, Diagnostics: list})
}
