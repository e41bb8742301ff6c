package colour

import (
	"fmt"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/source"
)

func TestWanted(t *testing.T) {
	type env = map[string]string
	for _, c := range []struct {
		terminal bool
		env      env
		want     bool
	}{
		{true, env{"TERM": "xterm"}, true},
		{true, env{"TERM": "xterm", "NO_COLOR": ""}, true},
		{true, env{"WT_SESSION": "1"}, true},
		{false, env{"TERM": "xterm"}, false},
		{true, env{"TERM": "xterm", "NO_COLOR": "0"}, false},
		{true, env{"TERM": "dumb"}, false},
		{true, env{}, false},
	} {
		if got := Wanted(c.terminal, func(name string) string { return c.env[name] }); got != c.want {
			t.Errorf("Wanted(%v, %v) = %v", c.terminal, c.env, got)
		}
	}
}

func TestSourceLinesStayPlain(t *testing.T) {
	for _, line := range []string{"a:1:2: b", "^"} {
		var out strings.Builder
		file := &source.File{Name: `C:\my files\a.tr`, Text: line}
		fmt.Fprint(Writer{&out}, source.Report(source.Errorf(file.At(0), "found: this")))
		want := red + `C:\my files\a.tr:1:1:` + reset + bold + " found: this" + reset + "\n  " + line + "\n  " + red + "^" + reset + "\n"
		if out.String() != want {
			t.Errorf("got %q, want %q", out.String(), want)
		}
	}
}
