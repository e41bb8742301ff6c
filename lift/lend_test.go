package lift

import (
	"testing"

	"github.com/slift-lang/slift/lift/term"
)

// lenders has, for each number of operands, a function that lends a term and an equal term.
var lenders = []struct {
	lend func(*Frame) Term
	want Term
}{
	{
		func(f *Frame) Term { return f.Lend1(term.SomeCon, term.Int(1)) },
		term.Option(term.Int(1), true),
	},
	{
		func(f *Frame) Term { return f.Lend2(term.TupleCon(2), term.Int(2), term.Int(3)) },
		term.Tuple(term.Int(2), term.Int(3)),
	},
	{
		func(f *Frame) Term { return f.Lend3(term.TupleCon(3), term.Int(4), term.Int(5), term.Int(6)) },
		term.Tuple(term.Int(4), term.Int(5), term.Int(6)),
	},
}

func TestAKeptTermOutlastsTheNextLoan(t *testing.T) {
	for _, l := range lenders {
		f := unlimitedFrame()
		budget := f.run.budget
		lent := l.lend(f)
		if !term.Equal(lent, l.want) || f.run.budget != budget {
			t.Errorf("lent %v for %d bytes, want %v for none", lent, budget-f.run.budget, l.want)
		}
		kept := f.Keep(Site{}, lent)
		if f.Lend1(term.SomeCon, term.Int(0)) != lent {
			t.Errorf("the node of %v is not used again", l.want)
		}
		if !term.Equal(kept, l.want) {
			t.Errorf("kept %v, want %v", kept, l.want)
		}
		if f.Keep(Site{}, kept) != kept {
			t.Errorf("%v is copied twice", kept)
		}
	}
}

func TestNothingIsLentOnceForeignCodeHasRun(t *testing.T) {
	for _, l := range lenders {
		f := unlimitedFrame()
		f.run.foreign = true
		budget := f.run.budget
		owned := l.lend(f)
		counted := budget - f.run.budget
		f.Lend1(term.SomeCon, term.Int(0))
		if !term.Equal(owned, l.want) {
			t.Errorf("%v became %v", l.want, owned)
		}
		if counted != int64(1+l.want.Arity())*term.Size {
			t.Errorf("%v counts for %d bytes", l.want, counted)
		}
	}
}
