package typeset_test

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/tools/judgement"
	"github.com/slift-lang/slift/internal/tools/typeset"
	"github.com/slift-lang/slift/lift/source"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func load(t *testing.T, path string) *model.Language {
	t.Helper()
	lang, err := language.Load(path, language.Options{})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	return lang
}

// everything returns the options that show all about the named constructs, or about the language's own.
func everything(lang *model.Language, names ...string) judgement.Options {
	cons := slices.DeleteFunc(judgement.Own(lang), func(c *model.Con) bool { return names != nil && !slices.Contains(names, c.Name) })
	return judgement.Options{Cons: cons, Interps: lang.Interps, MaxPaths: judgement.DefaultMaxPaths, Steps: true, Subst: true}
}

func golden(t *testing.T, name, got string) {
	t.Helper()
	path := filepath.Join("testdata", name)
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if diff := cmp.Diff(string(want), got); err != nil || diff != "" {
		t.Errorf("%s: %v\n%s", name, err, diff)
	}
}

func TestGolden(t *testing.T) {
	lang := load(t, "testdata/gates.tr")
	options := everything(lang, "Nand", "Let", "Negation")
	options.Interps = []*model.Interp{lang.Run}
	golden(t, "gates.rules", typeset.Terminal(judgement.Describe(lang, options)))
	options.ByName = true
	golden(t, "gates.steps", typeset.Meta(judgement.Describe(lang, options)))
	golden(t, "gates.tex", typeset.LaTeX(judgement.Describe(lang, everything(lang, "Let"))))
}

func TestEveryLanguage(t *testing.T) {
	paths, _ := filepath.Glob("../../../testdata/derive/*.tr")
	examples, _ := filepath.Glob("../../../examples/*/*.tr")
	if len(paths) == 0 || len(examples) == 0 {
		t.Fatal("no languages")
	}
	for _, path := range append(paths, examples...) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			lang := load(t, path)
			if own := judgement.Own(lang); len(own) > 0 {
				got := typeset.Meta(judgement.Describe(lang, judgement.Options{Cons: own, Interps: lang.Interps, ByName: true}))
				if diff := cmp.Diff(render.Derived(lang), got); diff != "" {
					t.Errorf("with no filter, the meta format is not what plain derive prints:\n%s", diff)
				}
			}
			options := everything(lang)
			options.Cons, options.Funcs = judgement.Reachable(lang)
			doc := judgement.Describe(lang, options)
			if text := typeset.Terminal(doc); strings.ContainsAny(text, "\u01c1\ufffd") || strings.Contains(text, "<nothing>") {
				t.Errorf("a hole is left in\n%s", text)
			}
			checkLaTeX(t, typeset.LaTeX(doc))
		})
	}
}

var (
	unknownCharacter = regexp.MustCompile(`\\slcharacter\{[0-9A-F]+\}\{.\}`)
	mathematics      = regexp.MustCompile(`\$[^$]*\$`)
)

// checkLaTeX looks in the body for what would stop pdflatex, or swallow text.
func checkLaTeX(t *testing.T, text string) {
	t.Helper()
	_, body, _ := strings.Cut(text, `\begin{document}`)
	if strings.Count(body, `\end{document}`) != 1 {
		t.Error("the document does not end once")
	}
	for line := range strings.Lines(body) {
		rest := mathematics.ReplaceAllString(unknownCharacter.ReplaceAllString(line, ""), "")
		rest = strings.NewReplacer(`\"{`, "{", `\^{`, "{", `\~{`, "{").Replace(rest)
		if strings.ContainsAny(rest, `$%&#_^"<>|`) || strings.ContainsFunc(rest, func(r rune) bool { return r > '~' }) ||
			strings.Count(rest, "{") != strings.Count(rest, "}") && !strings.HasPrefix(line, "  ") {
			t.Errorf("not escaped: %s", line)
		}
	}
}

func TestTextStaysTextInLaTeX(t *testing.T) {
	lang := load(t, "testdata/awkward.tr")
	text := typeset.LaTeX(judgement.Describe(lang, everything(lang)))
	checkLaTeX(t, text)
	if strings.Contains(text, `\input`) {
		t.Error("a comment became a command")
	}
	typewriter := strings.NewReplacer(`{\normalfont\ttfamily\char`, "(", "}", ")").Replace(text)
	for _, want := range []string{"(60)(37)(95)", "(34)", "(92)(35)(36)(38)(94)(126)", `$\lambda$(123)`, `Gr\"{o)`, `\slcyrillic{86)`, `\slcharacter{540D){名)`} {
		if !strings.Contains(typewriter, want) {
			t.Errorf("no %s", want)
		}
	}
}
