package prim

import (
	"slices"
	"testing"
)

// records returns every built-in function and operation.
func records() []*Func {
	all := slices.Clone(Funcs)
	for _, kind := range Kinds {
		all = append(all, kind.Ops...)
	}
	return all
}

func TestRecordsAreConsistent(t *testing.T) {
	for _, f := range records() {
		check := func(ok bool, fault string) {
			if !ok {
				t.Errorf("%s %v: %s", f.Name, f.Params, fault)
			}
		}
		check(f.Fails != f.NeverFails, "it must set one of Fails and NeverFails")
		check(f.Fails || !f.Diverges, "it diverges, so it fails")
		check(!f.Folds || !f.Impure && IsBase(f.Result) && RepOf(f.Result) != Float, "it must be pure, and its results literals, to fold")
		check(len(f.Delays) == 0 || f.Control(), "a Go function cannot run a computation")
		if f.Control() {
			continue
		}
		var reps []Rep
		for _, param := range f.Params {
			reps = append(reps, RepOf(param))
		}
		check(slices.Equal(f.Go.Params, reps), "its Go function takes other arguments")
		switch f.Go.Result {
		case Nothing:
			check(f.Diverges || f.Result.Equal(unit), "its Go function has no result")
		default:
			check(f.Go.Result == RepOf(f.Result), "its Go function has another result")
		}
	}
}

func TestText(t *testing.T) {
	less := Funcs[slices.IndexFunc(Funcs, func(f *Func) bool { return f.Name == "<" })]
	for _, test := range []struct {
		f          *Func
		text, uses string
	}{
		{AddInt, "lift.AddInt(at, a, b)", ""},
		{less, "(a < b)", ""},
		{Not, "!(a)", ""},
		{Concat, "f.Concat(at, a, b)", ""},
		{Trim, "strings.TrimSpace(a)", "strings"},
		{ToId, "a", ""},
		{Empty, "term.EmptyMap", ""},
		{Lookup, "f.Lookup(at, a, b)", ""},
		{ErrorAt, "f.Fault(at.On(a), b)", ""},
		{Ask, "e.Ask(f)", ""},
		{Read, "e.Read(f, a)", ""},
		{Raise, "e.Raise(f, at, a)", ""},
	} {
		args := []string{"a", "b"}[:len(test.f.Params)]
		text := test.f.Go.Text("e", "f", "at", args)
		if text != test.text {
			t.Errorf("%s: the text is %s, not %s", test.f.Name, text, test.text)
		}
		if uses := test.f.Go.Import(); uses != test.uses {
			t.Errorf("%s: it imports %q, not %q", test.f.Name, uses, test.uses)
		}
	}
}
