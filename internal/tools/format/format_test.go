package format_test

import (
	"flag"
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/internal/library"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/internal/tools/format"
	"github.com/slift-lang/slift/lift/source"
)

var update = flag.Bool("update", false, "rewrite the golden file")

func read(t testing.TB, files fs.FS, name string) string {
	data, err := fs.ReadFile(files, name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func builtIn(t testing.TB) map[string]string {
	texts := map[string]string{}
	for _, name := range library.Names() {
		file, _ := library.Path(name)
		data, err := library.Read(file)
		if err != nil {
			t.Fatal(err)
		}
		texts[file] = string(data)
	}
	return texts
}

func formatted(t *testing.T, text string) string {
	t.Helper()
	out, err := format.Source(&source.File{Name: "test.meta", Text: text})
	if err != nil {
		t.Fatalf("%v\nin:\n%s", err, text)
	}
	return out
}

func TestGolden(t *testing.T) {
	got := formatted(t, read(t, os.DirFS("testdata"), "untidy.input"))
	if *update {
		if err := os.WriteFile("testdata/untidy.golden", []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(read(t, os.DirFS("testdata"), "untidy.golden"), got); diff != "" {
		t.Error(diff)
	}
}

func TestLibraryIsFormatted(t *testing.T) {
	for name, text := range builtIn(t) {
		if diff := cmp.Diff(text, formatted(t, text)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestSyntaxErrorIsReturned(t *testing.T) {
	_, err := format.Source(&source.File{Name: "test.meta", Text: "f := (1"})
	if err == nil || !strings.HasPrefix(err.Error(), "test.meta:1:6: ") {
		t.Errorf("got %v", err)
	}
}

// meaning returns all that a reader takes from a text: its tokens and its doc comments.
func meaning(text string) (tokens []syntax.Token, docs []string) {
	file := &source.File{Text: text}
	tokens, _ = syntax.Tokens(file)
	for i, t := range tokens {
		tokens[i] = syntax.Token{Text: strings.TrimSpace(t.Text), Role: t.Role, Starts: t.Starts}
	}
	tree, _ := syntax.Parse(file)
	for _, d := range tree.Decls {
		docs = append(docs, d.Head().Doc)
	}
	return tokens, append(docs, tree.Doc)
}

func FuzzRoundTrip(f *testing.F) {
	f.Add(read(f, os.DirFS("testdata"), "untidy.input"))
	for _, text := range builtIn(f) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := source.Decode("test.meta", []byte(text))
		if err != nil {
			return
		}
		once, err := format.Source(file)
		if err != nil {
			return
		}
		if diff := cmp.Diff(once, formatted(t, once)); diff != "" {
			t.Errorf("a second formatting changes the text: %s", diff)
		}
		tokens, docs := meaning(file.Text)
		newTokens, newDocs := meaning(once)
		if diff := cmp.Diff(tokens, newTokens) + cmp.Diff(docs, newDocs); diff != "" {
			t.Errorf("formatting changes the meaning: %s", diff)
		}
	})
}
