package meta_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/settings"
	"github.com/slift-lang/slift/internal/tools/format"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/meta"
)

func mustLoad(t *testing.T, folder files, name string) *model.Language {
	t.Helper()
	lang, err := folder.load(name, meta.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return lang
}

func TestSettingsPassThroughImports(t *testing.T) {
	folder := files{
		"base.meta": `sort Step
Go : [Step] -> Step
syntax Go [s] = "go" "{" {s / ";"}* "}"
keywords soft "go"
layout lines ";"
layout indent "{" "}"
strings "'"
strings "r\"" "\"" raw
ungrouped Step
noun Step "step"
`,
		"main.meta": `import base (sort Step as Move)
keywords caseless
strings "'" multiline
comment "#"
`,
		"flat.meta": "import main\nlayout none\n",
	}
	want := notation.Spec{
		LineComment: []string{"#"}, Soft: []string{"go"}, Caseless: true,
		Layout:    notation.Layout{Line: ";", Indent: "{", Dedent: "}"},
		Strings:   []notation.Quotes{{Open: "'", Close: "'", Style: notation.Style{Multiline: true}}, {Open: `r"`, Close: `"`, Style: notation.Style{Raw: true}}},
		Ungrouped: []string{"Move"}, Nouns: map[string]string{"Move": "step"},
	}
	folder["written.meta"] = "sort Move\nGo : [Move] -> Move\n" + `syntax Go [s] = "go" "{" {s / ";"}* "}"` + "\n" + strings.Join(settings.Write(want), "\n")
	for _, name := range []string{"main.meta", "written.meta"} {
		got := mustLoad(t, folder, name).Settings
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%s has the settings\n%+v, want\n%+v", name, got, want)
		}
	}
	equal(t, mustLoad(t, folder, "flat.meta").Grammar.Spec().Layout, notation.Layout{})
}

func TestSettingOfNoToken(t *testing.T) {
	lang := mustLoad(t, files{"a.tr": "import stlc\nkeywords soft \"then\" \"esle\"\n"}, "a.tr")
	equal(t, lang.Warnings.Error(), `a.tr:2:22: warning: no notation has the token "esle"; did you mean else?`)
}

func TestFormsAreWrittenBack(t *testing.T) {
	text := `sort S

A : (Bool, String) -> S
syntax A m s = "a" m={"mut" "able"}? {"inner"}? "<" s(text raw multiline) ">"
`
	_, got, _ := strings.Cut(render.Standalone(mustLoad(t, files{"a.meta": text}, "a.meta")), "\n\n")
	equal(t, got, text)
	formatted, err := format.Source(&source.File{Text: text})
	equal(t, err, nil)
	equal(t, formatted, text)
}
