package derive_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/render"
)

// repeat returns the format filled with (i, i-1) for each i from 1 to n.
func repeat(n int, format string) string {
	var out strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&out, format, i, i-1)
	}
	return out.String()
}

// Unfolding any of these in full would take exponential room, or for ever.
var explosive = map[string]string{
	"chain":     "import bool\nA0 e => e\n" + repeat(2000, "A%[1]d e => Not (A%[2]d e)\n"),
	"doubling":  "import bool\nA0 e => e\n" + repeat(200, "A%[1]d e => Xor (A%[2]d e) (A%[2]d (Not e))\n"),
	"types":     "import pair\nA0 e => e\n" + repeat(60, "A%[1]d e => A%[2]d (A%[2]d (Pair e e))\n"),
	"values":    "import pair, binding\nA e => `let @v0 = e in " + repeat(100, "let @v%[1]d = (@v%[2]d, @v%[2]d) in ") + "@v100`\n",
	"by name":   "import maximum\nA e => `lazy @v0 = e in " + repeat(60, "lazy @v%[1]d = @v%[2]d + @v%[2]d in ") + "@v60`\n",
	"calls":     "import int, binding\nA e => `let @f0 = \\@x : int. @x * e in " + repeat(60, "let @f%[1]d = \\@x : int. @f%[2]d (@f%[2]d @x) in ") + "@f60 1`\n",
	"branches":  "import stlc\nA e => " + strings.Repeat("(If ", 200) + "e" + strings.Repeat(" e False)", 200) + "\n",
	"omega":     "import scheme\nA => `(fn @x => @x @x) (fn @x => @x @x)`\n",
	"self call": "import stlc\nstart Exp check none\nA => `(\\@x : bool. @x @x) (\\@x : bool. @x @x)`\noverride T(App e1 e2) := T(e1)\n",
}

func TestRulesStayInProportion(t *testing.T) {
	for name, text := range explosive {
		t.Run(name, func(t *testing.T) {
			if n := len(render.Derived(loadText(t, text))); n > 2000+40*len(text) {
				t.Errorf("%d bytes of source give %d bytes of rules", len(text), n)
			}
		})
	}
}

func BenchmarkChain(b *testing.B) {
	for b.Loop() {
		if _, err := tryText(explosive["chain"]); err != nil {
			b.Fatal(err)
		}
	}
}

// Whatever language is accepted has a standalone module that is accepted too.
func FuzzDerive(f *testing.F) {
	paths, _ := filepath.Glob(testdata + "*.tr")
	refused, _ := filepath.Glob(testdata + "refused/*.tr")
	for _, path := range append(paths, refused...) {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(text))
	}
	f.Fuzz(func(t *testing.T, text string) {
		// An import in quotes could name any file.
		if strings.Contains(strings.Join(strings.Fields(text), ""), `import"`) {
			return
		}
		lang, err := tryText(text)
		if err != nil {
			return
		}
		render.Derived(lang)
		handle.Of[derive.Language](lang).Report()
		loadText(t, render.Standalone(lang))
	})
}
