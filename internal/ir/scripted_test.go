package ir

import (
	"testing"

	"github.com/slift-lang/slift/internal/prim"
)

// Sugar over a host with calls, cells and exceptions keeps to the fast steps.
func TestSugarOverAnImperativeHost(t *testing.T) {
	program := Compile(load(t, "testdata/scripted.tr"), Options{})
	isLazy := func(s *Step) bool { return s.Has(Lazy) }
	for _, c := range []struct {
		rule, what string
		test       func(*Step) bool
		want       bool
	}{
		{"Exec(For)", "gives its loop a frame of its own", isLazy, false},
		{"Exec(Again)", "gives its loop a frame of its own", isLazy, true},
		{"Exec(Block)", "gives its rest a frame of its own", isLazy, false},
		{"E(CallInner)", "evaluates a value again", func(s *Step) bool { return s.Op == Bind && s.Mode == ByTerm }, false},
		{"E(Call)", "makes a cell that could be a slot", func(s *Step) bool { return s.Op == Bind && s.Mode == ByOperand }, false},
		{"E(Call)", "asks whether a body mentions a name as it runs", isDynamicMentions, false},
		{"E(Field)", "lends the option of an inherited field", func(s *Step) bool { return s.Op == Build && s.Has(Borrowed) }, true},
		{"E(Add)", "leaves its fault to a call", func(s *Step) bool { return s.Has(Raises) }, true},
	} {
		got := rulesOf(program, c.rule)[0].Reaches(c.test)
		if got != c.want {
			t.Errorf("%s %s: got %t, want %t", c.rule, c.what, got, c.want)
		}
	}
	for _, rule := range rulesOf(program, "E(Call") {
		if rule.Reaches(func(s *Step) bool { return s.Op == Entry && s.Proc.Rule != nil }) {
			t.Errorf("%s has an entry of its own", rule.Name)
		}
	}
}

func isDynamicMentions(s *Step) bool {
	return s.Op == Prim && s.Func.Prim == prim.Mentions && !s.Result.Static
}
