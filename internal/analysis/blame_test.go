package analysis_test

import (
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
)

// lastMatch returns the match that a walk of e comes to last.
func lastMatch(e model.Expr) *model.Match {
	var last *model.Match
	model.Walk(e, func(e model.Expr) bool {
		m, ok := e.(*model.Match)
		if ok {
			last = m
		}
		return true
	})
	return last
}

func TestBlame(t *testing.T) {
	for _, c := range []struct{ name, interp, body, blamed, wanted string }{
		{"a value", "E", "E(a) : (True |> False, False |> True)", "a", "True, False"},
		{"a type", "T", "let Arrow t u = T(b); u", "b", "Arrow _ _"},
		{"a named result", "E", "let v = E(b); let True = v; v", "b", "True"},
		{"a guard that is an equation", "T", "let t = T(a); T(b) : (u | t == u |> u)", "b", "t"},
		{"two parts that must agree", "T", "T(a) : (Arrow t u | t == u |> t)", "a", "Arrow t t"},
		{"another guard", "E", "E(a) : (True |> True, v | v != False |> v)", "a", ""},
		{"another guard on a type", "T", "T(a) : (Bool |> Bool, t | t != Bool |> t)", "a", "Bool"},
		{"a term that the rule builds", "E", "let True = E(App a b); True", "", "True"},
	} {
		t.Run(c.name, func(t *testing.T) {
			bodies := map[string]string{"E": "True", "T": "Bool"}
			bodies[c.interp] = c.body
			lang := load(t, "import stlc\nC : (Exp, Exp) -> Exp\nE(C a b) := "+bodies["E"]+"\nT(C a b) := "+bodies["T"])
			body := lang.body(c.interp, "C")
			fault := analysis.Blame(lang.Language, body, lastMatch(body))

			blamed := ""
			if fault.Blamed != nil {
				blamed = fault.Blamed.Name
			}
			var wanted []string
			for _, w := range fault.Wanted {
				wanted = append(wanted, render.Verbatim(w.Term))
			}
			check(t, "blamed", blamed, c.blamed)
			check(t, "wanted", strings.Join(wanted, ", "), c.wanted)
			check(t, "typing", fault.Typing, c.interp == "T")
		})
	}
}
