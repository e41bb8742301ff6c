package notation_test

import (
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// chains is a grammar in which Row is sugar for chains of the hidden More and End.
type chains struct {
	*notation.Grammar
	more, end, odd *term.Con
}

func newChains(t *testing.T) chains {
	sort := term.ProgramSort("Exp")
	declare := func(name string, operands ...*term.Sort) *term.Con {
		con := &term.Con{Name: name, Sort: sort}
		for _, operand := range operands {
			con.Operands = append(con.Operands, term.Operand{Sort: operand})
		}
		return term.Declare(con)
	}
	row := declare("Row", term.SortOf(term.ListKind, sort))
	c := chains{more: declare("More", sort, sort), end: declare("End"), odd: declare("Odd")}
	first := term.Parameter(0)
	rest := term.Parameter(1)
	grammar, conflicts := notation.New(notation.Spec{
		Cons: []*term.Con{row, c.odd},
		Resugarings: []notation.Resugaring{
			{Con: row, Operands: []term.Value{term.List()}, Value: c.end.New()},
			{Con: row, Operands: []term.Value{term.ConsCon.New(first, rest)}, Value: c.more.New(first, row.New(rest)), Variables: 2},
		},
	})
	if len(conflicts) > 0 {
		t.Fatal(conflicts)
	}
	c.Grammar = grammar
	return c
}

// chain returns n of an element before a tail.
func (c chains) chain(n int, element, tail term.Value) term.Value {
	for range n {
		tail = c.more.New(element, tail)
	}
	return tail
}

func TestResugaring(t *testing.T) {
	c := newChains(t)
	odd := c.odd.New()
	end := c.end.New()
	const long = 50_000
	for name, test := range map[string]struct{ got, want string }{
		"nested":    {c.FormatResult(c.chain(2, c.chain(1, odd, end), end)), "Row [Row [Odd], Row [Odd]]"},
		"no result": {c.Format(c.chain(1, odd, end)), "More Odd End"},
		"misfit":    {c.FormatResult(c.chain(2, end, odd)), "More (Row []) (More (Row []) Odd)"},
		"long":      {c.FormatResult(c.chain(long, odd, end)), "Row [" + strings.Repeat("Odd, ", long-1) + "Odd]"},
		"cut":       {c.FormatBrief(c.chain(long, odd, end), 14), "Row [Odd, Odd…"},
	} {
		if test.got != test.want {
			t.Errorf("%s: got %.100q, want %.100q", name, test.got, test.want)
		}
	}
}

// A chain that ends wrongly is gone over once, and not again from each of its links.
func TestResugaringFailsOnce(t *testing.T) {
	c := newChains(t)
	const long = 5000
	pieces := 0
	c.FormatPaced(c.chain(long, c.odd.New(), c.odd.New()), 100*long, func(n int) { pieces += n })
	if pieces == 0 || pieces > 50*long {
		t.Errorf("printing %d links took %d pieces", long, pieces)
	}
}
