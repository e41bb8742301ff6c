package ir

import (
	"testing"

	"github.com/slift-lang/slift/internal/language"
)

func TestRightHandSidesAreComputedAtStaging(t *testing.T) {
	for _, name := range []string{"mapping.tr", "sharing.tr"} {
		lang, err := language.Load("../../testdata/run/"+name, language.Options{})
		if err != nil {
			t.Fatal(err)
		}
		p := Compile(lang, Options{})
		for _, slow := range p.SlowRules() {
			t.Errorf("%s: the rule of %s %s", name, slow.Rule.Con.Name, slow.Does)
		}
		for rule, proc := range p.Rules {
			proc.Body.walkFast(func(s *Step) {
				if proc.Running && isRearranged(s) {
					t.Errorf("%s: the rule of %s calls %s at each run", name, rule.Con.Name, s.Proc.Name)
				}
			})
		}
	}
}
