package repl

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"
)

// terminalLines returns a source of lines for a person, or nil if either stream is no terminal.
func terminalLines(r *repl, stdin io.Reader, stdout io.Writer) lineSource {
	in, _ := stdin.(*os.File)
	out, _ := stdout.(*os.File)
	if in == nil || out == nil || !term.IsTerminal(int(in.Fd())) || !term.IsTerminal(int(out.Fd())) {
		return nil
	}
	if name := os.Getenv("TERM"); name == "dumb" || name == "" && os.Getenv("WT_SESSION") == "" {
		return &plainLines{r.in, r.out}
	}
	return &terminal{newEditor(r, openHistory(r.lang.Main().Name)), int(in.Fd()), int(out.Fd())}
}

// A terminal is an editor on a real device.
type terminal struct {
	*editor
	in, out int
}

func (t *terminal) readLine(prompt string) (string, bool, error) {
	old, err := term.MakeRaw(t.in)
	if err != nil {
		return "", false, err
	}
	defer term.Restore(t.in, old)
	if width, height, err := term.GetSize(t.out); err == nil && width > 0 {
		t.screen.SetSize(width, height)
	}
	t.screen.SetBracketedPasteMode(true)
	defer t.screen.SetBracketedPasteMode(false)
	return t.editor.readLine(prompt)
}

// An editor makes lines of keys.
type editor struct {
	*repl
	screen    *term.Terminal
	history   *history
	cancelled bool
}

func newEditor(r *repl, h *history) *editor {
	e := &editor{repl: r, history: h}
	e.screen = term.NewTerminal(e, "")
	e.screen.History, e.screen.AutoCompleteCallback = h, e.key
	return e
}

func (e *editor) readLine(prompt string) (string, bool, error) {
	e.screen.SetPrompt(prompt)
	e.cancelled = false
	line, err := e.screen.ReadLine()
	switch {
	case e.cancelled:
		return "", false, errCancelled
	case err != nil && err != term.ErrPasteIndicator:
		fmt.Fprint(e.out, "\r\n")
		return "", false, err
	}
	e.history.keep(line)
	return line + "\n", err != nil, nil
}

// Read gives the screen one key at a time, so that what is typed ahead stays for
// the program. The screen would take Ctrl-C for the end of the input, so that
// becomes the keys that mark the line and end it.
func (e *editor) Read(p []byte) (int, error) {
	if err := e.in.fill(context.Background()); err != nil {
		return 0, err
	}
	const ctrlC, endOfLine = 3, "\x05"
	p[0] = e.in.take(1)[0]
	if p[0] == ctrlC {
		e.cancelled = true
		return copy(p, endOfLine+"^C\r"), nil
	}
	if p[0] == '\r' && len(e.in.buffer) > 0 && e.in.buffer[0] == '\n' {
		e.in.take(1)
	}
	return 1, nil
}

func (e *editor) Write(p []byte) (int, error) { return e.out.Write(p) }

// key completes a word at a tab as far as it is certain, and else lists the choices.
func (e *editor) key(line string, cursor int, key rune) (string, int, bool) {
	if key != '\t' {
		return "", 0, false
	}
	start, words := e.complete(line[:cursor])
	if len(words) == 0 {
		return "", 0, false
	}
	word := commonPrefix(words)
	if len(words) == 1 {
		word += " "
	} else if word == line[start:cursor] {
		fmt.Fprintln(e.screen, strings.Join(words, "  "))
	}
	return line[:start] + word + line[cursor:], start + len(word), true
}
