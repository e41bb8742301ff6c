package meta_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/meta"
)

const casesBase = `import stlc, int, string
overload Pick (a : Int) (b : Int) => a
overload Pick (a : t) (b : t)     => a
`

// places returns the module and the line of each case of Pick, in the order in which they are tried.
func places(lang *model.Language) string {
	pick := lang.Cons[slices.IndexFunc(lang.Cons, func(c *model.Con) bool { return c.Name == "Pick" })]
	var all []string
	for _, one := range pick.Overload.Cases {
		all = append(all, strings.Replace(model.Place(one.Equation.Pos), ".meta", "", 1))
	}
	return strings.Join(all, " ")
}

func TestOrderOfCases(t *testing.T) {
	for _, c := range []struct{ name, main, want string }{
		{"an importer's case goes first", "import base\noverload Pick (a : Bool) (b : Int) => b", "main:2 base:2 base:3"},
		{"it replaces one for the same types", "import base\noverload Pick (a : Int) (b : Int) => b", "main:2 base:3"},
		{"it follows a more special one", "import base\noverload Pick (a : Int) b => b", "base:2 main:2 base:3"},
		{"it follows one with a guard", "import base\noverload Pick (a : _) b => b", "base:2 base:3 main:2"},
		{"it settles two rivals", "import left, right\noverload Pick (a : Bool) (b : Int) => b", "main:2 base:2 base:3"},
		{"rivals conflict", "import left, right", "modules left and right both give Pick a case for the same types"},
		{"a plain rule is no case", "import base\noverride Pick a b => b", "both a case and a plain translation rule"},
	} {
		rival := "import base\noverload Pick (a : Bool) (b : Int) => a"
		all := files{"base.meta": casesBase, "left.meta": rival, "right.meta": rival, "main.meta": c.main}
		lang, err := all.load("main.meta", meta.Options{})
		switch {
		case err != nil && !strings.Contains(err.Error(), c.want):
			t.Errorf("%s: %v", c.name, err)
		case err == nil && places(lang) != c.want:
			t.Errorf("%s: the cases are %s, want %s", c.name, places(lang), c.want)
		}
	}
}

func TestShadowableNames(t *testing.T) {
	const logic = "import stlc\nAnd a b => If a b False\nsyntax And a b = a \"&&\" b [left 40]\n"
	const own = "And a b => If a b True\n"
	for _, c := range []struct{ name, marker, main, want string }{
		{"an importer declares it again", "shadowable", "import logic\n" + own, "And' And"},
		{"an earlier neighbour does", "shadowable", "import other, logic", "And And'"},
		{"a later neighbour does", "shadowable", "import logic, other", "And' And"},
		{"without the declaration", "", "import logic\n" + own, "already declared"},
	} {
		all := files{"logic.meta": logic + c.marker, "other.meta": "import stlc\n" + own, "main.meta": c.main}
		lang, err := all.load("main.meta", meta.Options{})
		if err != nil {
			if !strings.Contains(err.Error(), c.want) {
				t.Errorf("%s: %v", c.name, err)
			}
			continue
		}
		last := lang.Cons[len(lang.Cons)-2:]
		got := last[0].Name + " " + last[1].Name
		if got != c.want {
			t.Errorf("%s: the constructors are %s, want %s", c.name, got, c.want)
		}
	}
}
