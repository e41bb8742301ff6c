package verify

import (
	"context"
	"os"
	"path/filepath"

	"github.com/slift-lang/slift/internal/tools/suite"
)

// An Example is a program that a person wrote. Examples lead to what chance seldom
// finds, such as a class whose methods are called.
type Example struct{ Text, Input string }

// Examples returns the programs that the test files beside a language's file have
// for it. It passes over a file that it cannot read, which is for slift test to report.
func Examples(path string) []Example {
	own, err := os.Stat(path)
	if err != nil {
		return nil
	}
	var examples []Example
	entries, _ := os.ReadDir(filepath.Dir(path))
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != suite.Extension {
			continue
		}
		s, err := suite.Read(filepath.Join(filepath.Dir(path), entry.Name()))
		if err != nil {
			continue
		}
		if tested, err := os.Stat(s.Language); err == nil && os.SameFile(own, tested) {
			for _, c := range s.Cases {
				examples = append(examples, Example{c.Program.Text, c.Input})
			}
		}
	}
	return examples
}

// Larger examples take too long to try again and again.
const maxExampleSize, maxExampleDepth = 500, 60

// adopt keeps the examples that can be read.
func (g *generator) adopt(examples []Example) {
	for _, e := range examples {
		if t, err := g.tracer.Parse("", e.Text); err == nil {
			if n := g.written(t, g.start, maxExampleDepth); n != nil && n.size <= maxExampleSize {
				g.examples = append(g.examples, program{root: n, input: e.Input})
			}
		}
	}
}

// nextExample returns an example as it is.
func (g *generator) nextExample(ctx context.Context) program {
	p := g.examples[0]
	g.examples = g.examples[1:]
	if t := g.try(ctx, p.root, p.input); t.accepted {
		g.label(t)
		g.models = append(g.models, p)
		p.accepted = t
	}
	return p
}
