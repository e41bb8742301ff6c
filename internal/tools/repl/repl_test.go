package repl

import (
	"errors"
	"io"
	"os"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
)

const adders = `import stlc, int, fix, io
HalfAdder a b => If a b False
syntax HalfAdder a b = "half-adder" a b [90]
`

// loader gives the language of each text in turn.
func loader(texts ...string) Sources {
	return Sources{Language: func() (*model.Language, error) {
		text := texts[0]
		texts = texts[1:]
		return language.LoadFile(&source.File{Name: "adders.tr", Text: text}, language.Options{})
	}}
}

func TestReload(t *testing.T) {
	var out strings.Builder
	load := loader(adders, "import nothing", adders+"Two => Lit 2\n")
	err := Run(t.Context(), load, strings.NewReader(":reload\n1\n:reload\nTwo\n"), &out, &out)
	if want := "the language stays as it was\n1 : int\nreloaded adders\n2 : int\n"; err != ErrFailed || !strings.HasSuffix(out.String(), want) {
		t.Errorf("got %v and:\n%s", err, &out)
	}
}

type writerFunc func(text string) error

func (w writerFunc) Write(p []byte) (int, error) { return len(p), w(string(p)) }

func TestInterruptStopsOnlyTheProgram(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a process cannot interrupt itself")
	}
	self, _ := os.FindProcess(os.Getpid())
	for _, endless := range []string{`let rec f : int -> int = \n : int. f n in f 0`, "readint"} {
		stdin, keys := io.Pipe()
		go io.WriteString(keys, `print "now"; `+endless+"\n")
		var out, faults strings.Builder
		stdout := writerFunc(func(text string) error {
			if out.WriteString(text); strings.HasPrefix(text, "now") {
				return self.Signal(os.Interrupt)
			}
			return nil
		})
		stderr := writerFunc(func(text string) error {
			faults.WriteString(text)
			go func() {
				io.WriteString(keys, "1 + 1\n")
				keys.Close()
			}()
			return nil
		})
		Run(t.Context(), loader(adders), stdin, stdout, stderr)
		if out.String() != "now\n2 : int\n" || !strings.Contains(faults.String(), "<input>:1:") {
			t.Errorf("%s gave:\n%s%s", endless, &out, &faults)
		}
	}
}

func TestClosedOutputEnds(t *testing.T) {
	var faults strings.Builder
	stdout := writerFunc(func(string) error { return syscall.EPIPE })
	err := Run(t.Context(), loader(adders), strings.NewReader("print \"a\"\nwrong\n"), stdout, &faults)
	if !errors.Is(err, syscall.EPIPE) || faults.Len() > 0 {
		t.Errorf("got %v and %q", err, &faults)
	}
}

func TestEditor(t *testing.T) {
	const up, left, paste, pasted = "\x1b[A", "\x1b[D", "\x1b[200~", "\x1b[201~"
	for keys, want := range map[string][]string{
		"1 + 3" + left + "2\r":               {"1 + 23\n"},
		"1\r2\r2\r" + up + up + "0\r":        {"1\n", "2\n", "2\n", "10\n"},
		"(half-\ttr\tfa\t)\r":                {"(half-adder true false )\n"},
		"1+qu\t\r":                           {"1+quantity \n"},
		"1-read\t\r":                         {"1-readint \n"},
		":de\t1\r:ru\tHal\t\r":               {":desugar 1\n", ":rule HalfAdder \n"},
		"1 +\r2\x033\r" + up + up + "1\r":    {"cancelled", "3\n", "1 +1\n"},
		paste + "1\r+ 2\r" + pasted + "\r":   {"1\n+ 2\n\n"},
		"λx : int.\r\nx\r\n\x04never read\r": {"λx : int.\nx\n"},
	} {
		r := &repl{sources: loader(adders), in: &input{from: strings.NewReader(keys)}, out: &output{to: io.Discard}}
		r.sources.Values = `{"quantity": 3}`
		if err := r.reload(); err != nil {
			t.Fatal(err)
		}
		r.lines = newEditor(r, &history{})
		var got []string
		for text, err := r.entry(); err != io.EOF; text, err = r.entry() {
			if err != nil {
				text = err.Error()
			}
			got = append(got, text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q gave %q, want %q", keys, got, want)
		}
	}
}

func TestHistoryLasts(t *testing.T) {
	for _, name := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(name, t.TempDir())
	}
	h := openHistory("adders")
	for i := range historySize + 5 {
		h.keep(strings.Repeat("1", 1+i%2))
	}
	h.keep("last")
	h = openHistory("adders")
	if h.Len() != historySize || h.At(0) != "last" || openHistory("other").Len() != 0 {
		t.Errorf("the history has %d lines, the latest %q", h.Len(), h.At(0))
	}
}

func TestIndentedBlockEndsAtAnEmptyLine(t *testing.T) {
	const blocks = `import stlc, int, unit, io, string
layout lines ";"
layout indent "{" "}"
Twice e => Seq e e
syntax Twice e = "twice" "{" e "}"
`
	var out strings.Builder
	entries := "twice\n  print \"a\"\n  print \"b\"\n\n1 + 1\ntwice\n  print (* 1)\n  print (/ 2)\n\n"
	err := Run(t.Context(), loader(blocks), strings.NewReader(entries), &out, &out)
	got := out.String()
	printed := strings.HasPrefix(got, "a\nb\na\nb\n") && strings.Contains(got, "2 : int\n")
	if err != ErrFailed || !printed || !strings.Contains(got, "<input>:2:10: found `*`") || !strings.Contains(got, "<input>:3:10: found `/`") {
		t.Errorf("got %v and:\n%s", err, got)
	}
}
