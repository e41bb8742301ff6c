package syntax_test

import (
	"testing"

	"github.com/slift-lang/slift/host"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// The messages of syntax errors are tested with the others, in package meta.

func TestDeclarationsAreReadAlone(t *testing.T) {
	file, errs := syntax.Parse(&source.File{Text: "syntax A = (\n// Größe.\nsort Größe // no doc\nf := 1\n  + 2\n"})
	if len(errs) != 1 || len(file.Decls) != 3 {
		t.Fatalf("got %d declarations and the errors %v", len(file.Decls), errs)
	}
	if d := file.Decls[0].(*syntax.Broken); d.Keyword != "syntax" || d.Name != "A" {
		t.Errorf("the broken declaration is %+v", d)
	}
	if d := file.Decls[1].(*syntax.SortDecl); d.Name.Text != "Größe" || d.Doc != "Größe." {
		t.Errorf("the sort is %+v", d)
	}
	d := file.Decls[2].(*syntax.Equation)
	if at := d.Body.(*syntax.Operator).Op.Pos.String(); at != ":5:3" || d.Doc != "" {
		t.Errorf("the operator is at %s, and the doc is %q", at, d.Doc)
	}
}

func BenchmarkParse(b *testing.B) {
	data, err := host.Files.ReadFile("stlc/stlc.meta")
	if err != nil {
		b.Fatal(err)
	}
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		syntax.Parse(&source.File{Text: string(data)})
	}
}

func TestIntegers(t *testing.T) {
	for text, want := range map[string]int64{"010": 10, "1_000": 1000, "0xfF": 255, "-0x8000_0000_0000_0000": -1 << 63, "0b1_01": 5, "0o17": 15} {
		file, errs := syntax.Parse(&source.File{Text: "f := " + text})
		if len(errs) > 0 {
			t.Fatal(errs)
		}
		got := file.Decls[0].(*syntax.Equation).Body.(*syntax.Literal[int64]).Value
		if got != want {
			t.Errorf("%s is %d, want %d", text, got, want)
		}
	}
}
