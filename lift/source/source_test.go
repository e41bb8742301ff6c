package source_test

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/source"
)

func TestDecode(t *testing.T) {
	for data, want := range map[string]string{
		"":                              "",
		"a\r\nb\rc\n":                   "a\nb\nc\n",
		"\xEF\xBB\xBFé\uFFFD":           "é\uFFFD",
		"\xFF\xFEa\x00\r\x00\n\x00":     "a\n",
		"\xFE\xFF\x00a\xD8\x3D\xDE\x00": "a😀",
		"\"a\x00\"":                     "\"a\x00\"",
		"\"\x00\"\n":                    "\"\x00\"\n",
		"\"\x00a\x00\"\x00":             `"a"`,
		"a\x00\xBB\x03":                 "aλ",
		"\x00a\x03\xBB":                 "aλ",
	} {
		if f, err := source.Decode("f", []byte(data)); err != nil || f.Text != want {
			t.Errorf("%q gives %v, %v; want %q", data, f, err, want)
		}
	}
}

func TestDecodeRefuses(t *testing.T) {
	for _, c := range [][2]string{
		{"ok\ncaf\xE9", "f:2:4: byte 0xE9 is not UTF-8"},
		{"\xFF\xFE\x00\x00a\x00\x00\x00", "f:1:1: the text is UTF-32"},
		{"\x00\x00\x00a\x00\x00\x00b", "f:1:1: the text is UTF-32"},
		{"\xFF\xFEa\x00b", "f:1:2: the text is broken UTF-16"},
		{"\xFF\xFEa\x00\x3D\xD8b\x00", "f:1:2: the text is broken UTF-16"},
		{strings.Repeat("a", source.MaxSize+1), "f:1:1: the text is larger than the limit"},
	} {
		if _, err := source.Decode("f", []byte(c[0])); err == nil || !strings.HasPrefix(source.Report(err), c[1]) {
			t.Errorf("got %v, want %s", err, c[1])
		}
	}
}

func TestPositions(t *testing.T) {
	f := &source.File{Name: "f", Text: "aλb\n\nc\n"}
	for offset, want := range map[int]string{0: "f:1:1", 3: "f:1:3", 4: "f:1:4", 5: "f:2:1", 6: "f:3:1", 8: "f:4:1"} {
		if got := f.At(offset).String(); got != want {
			t.Errorf("offset %d is %s, want %s", offset, got, want)
		}
	}
}

func TestReport(t *testing.T) {
	long := strings.Repeat("a", 80)
	// The fault is at the "?".
	for text, want := range map[string]string{
		"one\ntw?o\nthree":             "f:2:3: bad\n  tw?o\n    ^\n",
		"\te\u0301 面?":                 "f:1:6: bad\n  \te\u0301 面?\n  \t    ^\n",
		"\x1b?":                        "f:1:2: bad\n  \uFFFD?\n   ^\n",
		long + long + "?" + long + "b": "f:1:161: bad\n  ..." + long + "?" + long[1:] + "...\n" + strings.Repeat(" ", 85) + "^\n",
	} {
		f := &source.File{Name: "f", Text: text}
		if got := source.Report(source.Errorf(f.At(strings.Index(text, "?")), "bad")); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestSeveralErrors(t *testing.T) {
	var list source.Errors
	if list.Err() != nil {
		t.Error("an empty list is an error")
	}
	list.Addf((&source.File{Name: "f", Text: "x"}).At(0), "number %d", 1)
	list = append(list, &source.Error{Message: "nowhere", Cause: io.EOF})
	err := fmt.Errorf("wrapped: %w", list.Err())
	if got, want := source.Report(err), "f:1:1: number 1\n  x\n  ^\nnowhere\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if !errors.Is(err, io.EOF) || source.Report(io.EOF) != "EOF\n" {
		t.Error("a plain error is lost")
	}
}

func TestSuggest(t *testing.T) {
	known := []string{"False", "True", "length", "cot", "cat", "x"}
	for name, want := range map[string]string{
		"Flase": "False", "true": "True", "lenth": "length", "cut": "cat", "y": "", "True": "", "banana": "",
	} {
		if want != "" {
			want = "; did you mean " + want + "?"
		}
		if got := source.Suggest(name, slices.Values(known)); got != want {
			t.Errorf("%s gives %q, want %q", name, got, want)
		}
	}
}
