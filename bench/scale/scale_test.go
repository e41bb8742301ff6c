// Package scale measures how time and memory grow with the size of a language or a
// program. Each benchmark runs at one size and at ten times that.
package scale

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/slift-lang/slift"
	"github.com/slift-lang/slift/bench/script"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

func sizes(b *testing.B, name string, n int, run func(b *testing.B, n int)) {
	for _, n := range []int{n / 10, n} {
		b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
			b.ReportAllocs()
			run(b, n)
		})
	}
}

func BenchmarkLanguage(b *testing.B) {
	sizes(b, "rules", 2000, func(b *testing.B, n int) {
		path := filepath.Join(b.TempDir(), "many.tr")
		if err := os.WriteFile(path, []byte(rules(n)), 0o666); err != nil {
			b.Fatal(err)
		}
		for b.Loop() {
			l, err := slift.Load(path)
			if err != nil || l.Derived() == "" {
				b.Fatal(err)
			}
		}
	})
}

// rules returns a language of n operators, each of which uses an earlier one.
func rules(n int) string {
	var text strings.Builder
	text.WriteString("import stlc, int\nOp0 a b => `a + b`\nsyntax Op0 a b = a \"op0\" b [left 60]\n")
	for i := 1; i < n; i++ {
		fmt.Fprintf(&text, "Op%d a b => `if a < %[1]d then b op%[2]d 1 else a`\nsyntax Op%[1]d a b = a \"op%[1]d\" b [left 60]\n", i, i-1)
	}
	return text.String()
}

var programs = []struct {
	name string
	size int
	text func(n int) string
}{
	{"sum", 50_000, func(n int) string { return "0" + strings.Repeat(" + 1", n) }},
	{"lets", 10_000, func(n int) string {
		var text strings.Builder
		for i := range n {
			fmt.Fprintf(&text, "let x%d = x%d + 1 in\n", i+1, i)
		}
		return fmt.Sprintf("let x0 = 0 in %s x%d", &text, n)
	}},
	{"list", 1_000_000, func(n int) string {
		return fmt.Sprintf(`let rec go : int -> list int -> list int = \i : int. \l : list int.
			if i == 0 then l else go (i - 1) (i :: l) in go %d nil[int]`, n)
	}},
}

// BenchmarkProgram parses, checks and runs a program, and prints its result.
func BenchmarkProgram(b *testing.B) {
	definition, err := slift.Load("../script/script.tr")
	if err != nil {
		b.Fatal(err)
	}
	reference, _ := definition.Interpreter()
	for i, l := range []*lift.Language{script.Language(), reference} {
		for _, p := range programs {
			sizes(b, []string{"generated/", "reference/"}[i]+p.name, p.size, func(b *testing.B, n int) {
				file := &source.File{Text: p.text(n)}
				for b.Loop() {
					if err := command.Run(b.Context(), l, file, nil, io.Discard); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
