// Package lsp is the language server, for modules and for the programs of the
// languages that they define.
//
// A language loads in milliseconds, so nothing is incremental: an edit drops
// what was known of each document that read the edited file, and the compiler
// runs again on the editor's texts. A module with errors is still answered for,
// from a copy in which the declarations at fault are blank (module.go).
package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// Options configure a server.
type Options struct {
	// Include lists more folders to look in, for imports and for languages.
	Include []string
	// Languages gives the language file for programs with an extension, which
	// has no dot. That of "" serves each program for which no other is found.
	Languages map[string]string
	// Inputs, if not empty, is the file of inputs of every program.
	Inputs string
	// Cache is where copies of the library's modules go; by default the user's cache folder.
	Cache   string
	Version string
	Log     io.Writer
}

// Serve answers one client, until that says exit or closes the input.
func Serve(ctx context.Context, in io.Reader, out io.Writer, options Options) error {
	s := &server{Options: options, documents: map[string]*document{}, log: log.New(options.Log, "slift lsp: ", 0)}
	stream := jsonrpc2.NewBufferedStream(pipe{in, out}, jsonrpc2.VSCodeObjectCodec{})
	<-jsonrpc2.NewConn(ctx, stream, jsonrpc2.HandlerWithError(s.handle).SuppressErrClosed(), jsonrpc2.SetLogger(s.log)).DisconnectNotify()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	clear(s.documents)
	if s.exited && !s.shutDown {
		return errors.New("the editor said exit before shutdown")
	}
	return nil
}

type pipe struct {
	io.Reader
	io.Writer
}

func (pipe) Close() error { return nil }

type server struct {
	Options
	log *log.Logger

	mutex                     sync.Mutex // held for each message, and by the timer
	conn                      *jsonrpc2.Conn
	documents                 map[string]*document // by path
	timer                     *time.Timer
	markdown                  bool
	showsRelated              bool // the editor shows the related information of a diagnostic
	started, shutDown, exited bool
}

// A method answers one kind of message. The types of its result and its
// parameters are those of the function that it was made from.
type method func(*server, json.RawMessage) (any, error)

func request[Params, Result any](answer func(*server, *Params) (Result, error)) method {
	return func(s *server, raw json.RawMessage) (any, error) {
		var params Params
		if err := json.Unmarshal(raw, &params); err != nil {
			return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: err.Error()}
		}
		return answer(s, &params)
	}
}

func notification[Params any](take func(*server, *Params)) method {
	return request(func(s *server, params *Params) (*struct{}, error) {
		take(s, params)
		return nil, nil
	})
}

func methodNamed(name string) method {
	switch name {
	case protocol.MethodInitialize:
		return request((*server).initialize)
	case protocol.MethodShutdown:
		return notification(func(s *server, _ *struct{}) { s.shutDown = true })
	case protocol.MethodTextDocumentDidOpen:
		return notification((*server).open)
	case protocol.MethodTextDocumentDidChange:
		return notification((*server).change)
	case protocol.MethodTextDocumentDidClose:
		return notification((*server).close)
	case protocol.MethodTextDocumentDidSave, protocol.MethodWorkspaceDidChangeWatchedFiles:
		return notification(func(s *server, _ *struct{}) { s.forget(func(*document) bool { return true }) })
	case protocol.MethodTextDocumentHover:
		return request((*server).hover)
	case protocol.MethodTextDocumentDefinition:
		return request((*server).definition)
	case protocol.MethodTextDocumentCompletion:
		return request((*server).completion)
	case protocol.MethodTextDocumentDocumentSymbol:
		return request((*server).symbols)
	case protocol.MethodTextDocumentFormatting:
		return request((*server).formatting)
	}
	return nil
}

const codeNotInitialized = -32002

func (s *server) handle(_ context.Context, conn *jsonrpc2.Conn, req *jsonrpc2.Request) (result any, err error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer func() {
		// A fault of ours on one text must not take the server from the others.
		if fault := recover(); fault != nil {
			err = &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: fmt.Sprint("internal error: ", fault)}
		}
	}()
	s.conn = conn
	switch m := methodNamed(req.Method); {
	case req.Method == protocol.MethodExit:
		s.exited = true
		return nil, conn.Close()
	case m == nil && req.Notif:
		return nil, nil
	case !s.started && req.Method != protocol.MethodInitialize:
		return nil, &jsonrpc2.Error{Code: codeNotInitialized, Message: "the server is not initialized"}
	case s.shutDown:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidRequest, Message: "the server is shut down"}
	case m == nil:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeMethodNotFound, Message: "there is no method " + req.Method}
	case req.Params == nil:
		return m(s, json.RawMessage("null"))
	default:
		return m(s, *req.Params)
	}
}

// initializeParams has only what is used, so that a newer client's other fields cannot be refused.
type initializeParams struct {
	Capabilities struct {
		TextDocument struct {
			Hover              struct{ ContentFormat []protocol.MarkupKind }
			PublishDiagnostics struct{ RelatedInformation bool }
		}
	}
}

func (s *server) initialize(params *initializeParams) (protocol.InitializeResult, error) {
	s.started = true
	s.showsRelated = params.Capabilities.TextDocument.PublishDiagnostics.RelatedInformation
	for _, kind := range params.Capabilities.TextDocument.Hover.ContentFormat {
		s.markdown = s.markdown || kind == protocol.MarkupKindMarkdown
	}
	return protocol.InitializeResult{
		ServerInfo: &protocol.InitializeResultServerInfo{Name: "slift", Version: &s.Version},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync:           protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindFull), Save: true},
			CompletionProvider:         &protocol.CompletionOptions{TriggerCharacters: []string{"."}},
			HoverProvider:              true,
			DefinitionProvider:         true,
			DocumentSymbolProvider:     true,
			DocumentFormattingProvider: true,
		},
	}, nil
}
