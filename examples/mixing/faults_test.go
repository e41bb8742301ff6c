package mixing_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/examples/mixing/tally"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
)

// anyCondition gives an if the type of its first branch, and checks no more.
type anyCondition struct{ tally.UnionT }

func (anyCondition) If(_, then, _ lift.Term) lift.Term { return then }

func TestOneErrorHasAllFaults(t *testing.T) {
	const text = `(n ++ s, if n then itmes else items)`
	first := "p:1:2: type mismatch: found int, wanted string"
	all := []string{first, "p:1:13: type mismatch: found int, wanted bool", "p:1:20: itmes is not defined; did you mean items?"}
	for name, c := range map[string]struct {
		algebras tally.Algebras
		want     []string
	}{
		"its own rules":       {tally.Algebras{}, all},
		"other rules to run":  {tally.Algebras{E: lenient{}}, all},
		"other rules to type": {tally.Algebras{T: anyCondition{}}, []string{first}},
	} {
		own := config
		own.Language = tally.NewLanguage(c.algebras)
		_, err := tally.Compile(text, tally.AsTerm, own)
		var got []string
		for _, fault := range source.All(err) {
			got = append(got, fault.Error())
		}
		diff := cmp.Diff(c.want, got)
		if diff != "" || err.Error() != first {
			t.Errorf("with %s: %v (-want +got)\n%s", name, err, diff)
		}
	}
}
