package lsp

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// A client is an editor in a folder of its own, which talks to a server over a pipe.
type client struct {
	*testing.T
	conn      *jsonrpc2.Conn
	folder    string
	texts     map[string]string
	version   protocol.Integer
	published chan protocol.PublishDiagnosticsParams
	ended     chan error
}

func connect(t *testing.T, configure func(folder string, options *Options)) *client {
	t.Parallel()
	c := &client{
		T: t, folder: filepath.Join(t.TempDir(), "мои языки #1 100%"), texts: map[string]string{},
		published: make(chan protocol.PublishDiagnosticsParams, 1000), ended: make(chan error, 1),
	}
	options := Options{Cache: t.TempDir(), Log: io.Discard}
	if configure != nil {
		configure(c.folder, &options)
	}
	near, far := net.Pipe()
	go func() { c.ended <- Serve(context.Background(), far, far, options) }()
	c.conn = jsonrpc2.NewConn(context.Background(), jsonrpc2.NewBufferedStream(near, jsonrpc2.VSCodeObjectCodec{}), c)
	t.Cleanup(func() { c.conn.Close() })
	return c
}

func start(t *testing.T, configure func(folder string, options *Options)) *client {
	c := connect(t, configure)
	call[json.RawMessage](c, "initialize", json.RawMessage(`{"capabilities":{"textDocument":{"hover":{"contentFormat":["markdown"]},"publishDiagnostics":{"relatedInformation":true}}}}`))
	return c
}

func (c *client) Handle(_ context.Context, _ *jsonrpc2.Conn, req *jsonrpc2.Request) {
	var params protocol.PublishDiagnosticsParams
	if req.Method == "textDocument/publishDiagnostics" && json.Unmarshal(*req.Params, &params) == nil {
		c.published <- params
	}
}

func call[Result, Params any](c *client, method string, params Params) (result Result) {
	c.Helper()
	if err := c.conn.Call(c.Context(), method, params, &result); err != nil {
		c.Fatalf("%s: %v", method, err)
	}
	return result
}

func notify[Params any](c *client, method string, params Params) {
	c.Helper()
	if err := c.conn.Notify(c.Context(), method, params); err != nil {
		c.Fatalf("%s: %v", method, err)
	}
}

func (c *client) id(name string) protocol.TextDocumentIdentifier {
	return protocol.TextDocumentIdentifier{URI: uriOf(filepath.Join(c.folder, name))}
}

func (c *client) save(name, text string) {
	path := filepath.Join(c.folder, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		c.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		c.Fatal(err)
	}
}

// edit opens or changes a document, and returns its diagnostics.
func (c *client) edit(name, text string) string {
	c.Helper()
	c.version++
	if _, open := c.texts[name]; open {
		notify(c, "textDocument/didChange", protocol.DidChangeTextDocumentParams{
			TextDocument:   protocol.VersionedTextDocumentIdentifier{TextDocumentIdentifier: c.id(name), Version: c.version},
			ContentChanges: []any{protocol.TextDocumentContentChangeEventWhole{Text: text}},
		})
	} else {
		notify(c, "textDocument/didOpen", protocol.DidOpenTextDocumentParams{
			TextDocument: protocol.TextDocumentItem{URI: c.id(name).URI, Version: c.version, Text: text},
		})
	}
	c.texts[name] = text
	return c.diagnostics(name)
}

// diagnostics waits for the next of a document, and returns a line for each, and for each related place.
func (c *client) diagnostics(name string) string {
	for {
		if params := <-c.published; params.URI == c.id(name).URI {
			var lines []string
			for _, d := range params.Diagnostics {
				lines = append(lines, fmt.Sprintf("%s %d %s", shown(d.Range), *d.Severity, d.Message))
				for _, related := range d.RelatedInformation {
					place := related.Location
					lines = append(lines, fmt.Sprintf("  %s %s %s", filepath.Base(pathOf(place.URI)), shown(place.Range), related.Message))
				}
			}
			return strings.Join(lines, "\n")
		}
	}
}

func shown(r protocol.Range) string {
	return fmt.Sprintf("%d:%d-%d:%d", r.Start.Line, r.Start.Character, r.End.Line, r.End.Character)
}

// at returns the place of ‸ in the first occurrence of a piece of a document.
func (c *client) at(name, piece string) protocol.TextDocumentPositionParams {
	c.Helper()
	before, _, found := strings.Cut(c.texts[name], strings.Replace(piece, "‸", "", 1))
	if !found {
		c.Fatalf("%s has no %q", name, piece)
	}
	lines := strings.Split(before+piece[:strings.Index(piece, "‸")], "\n")
	return protocol.TextDocumentPositionParams{TextDocument: c.id(name), Position: protocol.Position{
		Line: uint32(len(lines) - 1), Character: uint32(len(utf16.Encode([]rune(lines[len(lines)-1])))),
	}}
}

func (c *client) hover(name, piece string) string {
	c.Helper()
	return call[struct{ Contents protocol.MarkupContent }](c, "textDocument/hover", c.at(name, piece)).Contents.Value
}

// definition returns "file range" for each place.
func (c *client) definition(name, piece string) string {
	c.Helper()
	var places []string
	for _, l := range call[[]protocol.Location](c, "textDocument/definition", c.at(name, piece)) {
		places = append(places, filepath.Base(pathOf(l.URI))+" "+shown(l.Range))
	}
	return strings.Join(places, ", ")
}

// completions returns the range that each choice replaces.
func (c *client) completions(name, piece string) map[string]string {
	c.Helper()
	ranges := map[string]string{}
	for _, item := range call[[]struct{ TextEdit protocol.TextEdit }](c, "textDocument/completion", c.at(name, piece)) {
		ranges[item.TextEdit.NewText] = shown(item.TextEdit.Range)
	}
	return ranges
}

func (c *client) equal(got, want string) {
	c.Helper()
	if got != want {
		c.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func (c *client) contains(got string, pieces ...string) {
	c.Helper()
	for _, piece := range pieces {
		if !strings.Contains(got, piece) {
			c.Errorf("no %q in:\n%s", piece, got)
		}
	}
}
