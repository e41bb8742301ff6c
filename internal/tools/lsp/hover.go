package lsp

import (
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/slift-lang/slift/internal/tools/inspect"
)

func (s *server) hover(params *protocol.HoverParams) (*protocol.Hover, error) {
	d, t := s.target(params.TextDocumentPositionParams)
	p := page{markdown: s.markdown}
	p.code("text", t.typing)
	for _, e := range t.entities {
		switch {
		case e.con == nil:
			p.code("slift", e.signature)
		case d.known.module != nil:
			p.code("slift", inspect.Rules(d.known.module.lang, e.con))
		default:
			p.code("slift", inspect.Rules(d.known.program.lang, e.con))
		}
		p.prose(e.Doc)
	}
	if p.blocks == nil {
		return nil, nil
	}
	return &protocol.Hover{Contents: p.content(), Range: new(d.span(t.from, t.to))}, nil
}

// A page is text for the editor to show, in which nothing of a user's is taken for markup.
type page struct {
	markdown bool
	blocks   []string
}

// maxLines bounds a block of code, since a derived rule can be very long.
const maxLines = 80

func (p *page) code(language, text string) {
	text = strings.TrimSpace(text)
	if text == "" {
		return
	}
	if lines := strings.SplitN(text, "\n", maxLines+1); len(lines) > maxLines {
		text = strings.Join(lines[:maxLines], "\n") + "\n// slift derive prints the rest."
	}
	if p.markdown {
		fence := "```"
		for strings.Contains(text, fence) {
			fence += "`"
		}
		text = fence + language + "\n" + text + "\n" + fence
	}
	p.blocks = append(p.blocks, text)
}

func (p *page) prose(text string) {
	text = strings.TrimSpace(text)
	if p.markdown {
		text = escaped(text)
	}
	if text != "" {
		p.blocks = append(p.blocks, text)
	}
}

// escaped leaves alone what cannot be markup, since some editors show the backslashes.
func escaped(text string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		line = strings.TrimLeft(line, " \t")
		digits := len(line) - len(strings.TrimLeft(line, "0123456789"))
		for i, r := range line {
			if strings.ContainsRune("\\`*_[]<>&~|$", r) || i == 0 && strings.ContainsRune("#+-=", r) || i > 0 && i == digits && (r == '.' || r == ')') {
				out.WriteByte('\\')
			}
			out.WriteRune(r)
		}
	}
	return out.String()
}

func (p *page) content() protocol.MarkupContent {
	kind := protocol.MarkupKindPlainText
	if p.markdown {
		kind = protocol.MarkupKindMarkdown
	}
	return protocol.MarkupContent{Kind: kind, Value: strings.Join(p.blocks, "\n\n")}
}
