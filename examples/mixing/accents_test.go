package mixing_test

import (
	"testing"

	"github.com/slift-lang/slift/examples/mixing/tally"
)

// A name from Go is the program's name, however its accents are written.
func TestAccentsInNamesFromGo(t *testing.T) {
	spellings := []string{"caf\u00e9", "cafe\u0301"}
	var b tally.Builder
	for _, input := range spellings {
		config := tally.Config[*host]{Inputs: []tally.Var[*host]{tally.Input(input, tally.AsInt, func(h *host) int64 { return h.n })}}
		expect := func(p *tally.Program[*host, int64], err error) {
			t.Helper()
			if err != nil {
				t.Fatal(err)
			}
			got, err := p.Run(t.Context(), &host{n: 7})
			if got != 8 || err != nil {
				t.Errorf("with the input %+q, got %v, %v", input, got, err)
			}
		}
		for _, name := range spellings {
			expect(tally.Compile("let "+input+" = "+name+" + 1 in "+name, tally.AsInt, config))
			expect(tally.CompileTerm(b.Let(input, b.Plus(b.Var(name), b.Lit(1)), b.Var(name)), tally.AsInt, config))
		}
	}
}
