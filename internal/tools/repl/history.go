package repl

import (
	"os"
	"path/filepath"
	"strings"
)

// historySize is how many lines are kept for a language.
const historySize = 1000

// A history holds the lines typed for one language, and keeps them in a file if
// it can. A REPL works without that, so a failure there is not reported.
type history struct {
	path  string // empty if there is no file
	lines []string
}

func openHistory(language string) *history {
	cache, err := os.UserCacheDir()
	if err != nil {
		return &history{}
	}
	h := &history{path: filepath.Join(cache, "slift", "history", filepath.Base(language)+".txt")}
	data, _ := os.ReadFile(h.path)
	h.lines = strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' })
	if extra := len(h.lines) - historySize; extra > 0 {
		h.lines = h.lines[extra:]
		_ = os.WriteFile(h.path, []byte(strings.Join(h.lines, "\n")+"\n"), 0o600)
	}
	return h
}

// keep appends a line at once, so that REPLs side by side lose none of each other's.
func (h *history) keep(line string) {
	if strings.TrimSpace(line) == "" || h.Len() > 0 && h.At(0) == line {
		return
	}
	h.lines = append(h.lines, line)
	if h.path == "" || os.MkdirAll(filepath.Dir(h.path), 0o700) != nil {
		return
	}
	if file, err := os.OpenFile(h.path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600); err == nil {
		_, _ = file.WriteString(line + "\n")
		file.Close()
	}
}

// Add implements term.History. It does nothing, since it also gets the lines that Ctrl-C drops.
func (*history) Add(string) {}

// Len implements term.History.
func (h *history) Len() int { return len(h.lines) }

// At implements term.History: 0 is the latest line.
func (h *history) At(i int) string { return h.lines[len(h.lines)-1-i] }
