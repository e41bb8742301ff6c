package ir

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Each language in testdata/slow has one slow rule, that of the constructor Slow.
func TestSlowRules(t *testing.T) {
	for _, c := range []struct{ language, does, reason string }{
		{"names", substitutes, "the names that it replaces are only known then"},
		{"term", substitutes, "the term that it substitutes in"},
		{"pattern", substitutes, "a pattern looks into the code"},
		{"mixed", substitutes, "it uses the code of a function value together with"},
		{"computed", stages, "it interprets a term that it builds around a computed"},
		{"stored", stages, "it interprets a term that is only known then"},
	} {
		t.Run(c.language, func(t *testing.T) {
			lang := load(t, filepath.Join("testdata", "slow", c.language+".meta"))
			found := Compile(lang, Options{}).SlowRules()
			if len(found) != 1 {
				t.Fatalf("found %d slow rules, want 1: %v", len(found), found)
			}
			slow := found[0]
			if slow.Rule.Con.Name != "Slow" {
				t.Errorf("the slow rule is that of %s", slow.Rule.Con.Name)
			}
			if slow.Does != c.does || !strings.HasPrefix(slow.Reason, c.reason) {
				t.Errorf("the rule %s, as %s\nwant that it %s, as %s", slow.Does, slow.Reason, c.does, c.reason)
			}
			if slow.Remedy == "" {
				t.Error("there is no remedy")
			}
		})
	}
}

func TestPlainHostsHaveNoSlowRules(t *testing.T) {
	for _, path := range []string{"../../bench/script/script.tr", "../../examples/minnow/minnow.tr", "../../examples/skiff/skiff.tr", "../../ext/expr/expr.tr", "testdata/accumulated.meta"} {
		lang := load(t, path)
		for _, options := range []Options{{}, {Suspends: true}} {
			for _, slow := range Compile(lang, options).SlowRules() {
				t.Errorf("%s with %+v: the rule of %s %s: %s", path, options, slow.Rule.Con.Name, slow.Does, slow.Reason)
			}
		}
	}
}

// A call that gathers its arguments backward builds no list, and the cell of its last
// parameter can be a slot although the substitution has a guard.
func TestAccumulatedArguments(t *testing.T) {
	program := Compile(load(t, "testdata/accumulated.meta"), Options{})
	var entry *Proc
	for _, p := range program.Procs() {
		if p.Enters != nil && len(p.Params) == 2 && entry == nil {
			entry = p
		}
	}
	var ops []Op
	entry.Body.walkFast(func(s *Step) { ops = append(ops, s.Op) })
	if !slices.Contains(ops, NewCell) || slices.Contains(ops, Build) {
		t.Errorf("the entry for one argument is\n%s", Format(entry))
	}
}
