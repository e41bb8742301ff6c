package analysis_test

import (
	"testing"

	"github.com/slift-lang/slift/internal/analysis"
)

func TestExhaustive(t *testing.T) {
	for _, c := range []struct {
		params string
		heads  []string
		want   bool
	}{
		{"Int", []string{"i"}, true},
		{"Int", []string{"0", "1"}, false},
		{"Int", []string{"0", "_"}, true},
		{"Int", []string{"i | i > 0", "i | i <= 0"}, false},
		{"Bool", []string{"true"}, false},
		{"Bool", []string{"true", "false"}, true},
		{"[Int]", []string{"[]", "(_ :: _)"}, true},
		{"[Int]", []string{"[]", "[_]"}, false},
		{"[Int]", []string{"[]", "[_]", "(_ :: _ :: _)"}, true},
		{"Option Bool", []string{"none", "(some true)"}, false},
		{"Option Bool", []string{"none", "(some true)", "(some false)"}, true},
		{"((Bool, Int))", []string{"(true, _)", "(false, _)"}, true},
		{"(Bool, Bool)", []string{"true _", "_ true"}, false},
		{"(Bool, Bool)", []string{"true _", "_ true", "false false"}, true},
		// Another module may add a constructor.
		{"Only", []string{"One"}, false},
	} {
		clauses := ""
		for _, head := range c.heads {
			clauses += "f " + head + " := 0\n"
		}
		lang := load(t, "sort Only\nOne : Only\nf : "+c.params+" -> Int\n"+clauses)
		check(t, clauses, analysis.Exhaustive(lang.function("f").Clauses), c.want)
	}
}
