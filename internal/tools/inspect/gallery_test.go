package inspect

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/tools/suite"
	"github.com/slift-lang/slift/lift"
)

// A trace changes no answer and names no helper, and each place of a program can be asked about.
func TestGallery(t *testing.T) {
	paths, err := suite.Find("../../../examples")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no test files: %v", err)
	}
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			s, err := suite.Read(path)
			if err != nil {
				t.Fatal(err)
			}
			lang, err := language.Load(s.Language, language.Options{})
			if err != nil {
				t.Fatal(err)
			}
			quick := lift.Options{Steps: 5000}
			usual, err := NewInterpreter(lang, lang.Run.Name, interp.Options{})
			if err != nil {
				t.Fatal(err)
			}
			for _, c := range s.Cases {
				var plain, traced strings.Builder
				want := usual.Run(t.Context(), c.Given, c.Program, quick, strings.NewReader(c.Input), &plain)
				if errors.Is(want, lift.ErrStepLimit) {
					continue
				}
				got := Trace(t.Context(), lang, c.Given, c.Program, 50, strings.NewReader(c.Input), &traced)
				lines := slices.DeleteFunc(slices.Collect(strings.Lines(traced.String())), func(line string) bool {
					return strings.Contains(line, "  ⇒  ") || strings.HasSuffix(line, " …\n") || strings.HasPrefix(line, "(the trace ")
				})
				if fmt.Sprint(got) != fmt.Sprint(want) || joined(strings.Join(lines, "")) != joined(plain.String()) {
					t.Errorf("%s: got %v and:\n%s\nwant %v and:\n%s", c.Pos, got, &traced, want, &plain)
				}
				for _, con := range lang.Cons {
					if con.LiftedFrom != nil && strings.Contains(traced.String(), con.Name) {
						t.Errorf("%s: the trace names %s:\n%s", c.Pos, con.Name, &traced)
					}
				}
				p, _ := Check(t.Context(), lang, c.Given, c.Program, lift.Options{Output: io.Discard})
				for i := range min(len(c.Program.Text), 100) {
					if part, ok := p.PartAt(i, i+1); ok && (part.Con == nil || part.Text == "") {
						t.Errorf("%s: the part at %d is %+v", c.Pos, i, part)
					}
				}
			}
		})
	}
}

// joined drops line ends, since a trace ends the line that a program leaves open.
func joined(text string) string { return strings.ReplaceAll(text, "\n", "") }
