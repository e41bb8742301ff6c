package typeset_test

import (
	"encoding/json"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/judgement"
	"github.com/slift-lang/slift/internal/tools/typeset"
)

// A change to this file that is more than a new field needs a new JSONVersion.
func TestJSONShape(t *testing.T) {
	lang := load(t, "testdata/gates.tr")
	options := everything(lang, "Let")
	options.Interps = []*model.Interp{lang.Run}
	golden(t, "gates.json", typeset.JSON(judgement.Describe(lang, options)))
}

func TestJSONIsDocumented(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/rules.md")
	if err != nil {
		t.Fatal(err)
	}
	word, seen := regexp.MustCompile(`(?m)^ *"(\w+)": (?:"([a-z]+)",?$)?`), map[string]bool{}
	for _, name := range []string{"lists", "control", "inferred"} {
		lang := load(t, "../../../testdata/derive/"+name+".tr")
		options := everything(lang)
		options.Cons, options.Funcs = judgement.Reachable(lang)
		text := typeset.JSON(judgement.Describe(lang, options))
		if regexp.MustCompile(`(?m): null,?$`).MatchString(text) {
			t.Errorf("%s has a null", name)
		}
		for _, match := range word.FindAllStringSubmatch(text, -1) {
			seen[match[1]] = true
			if match[1] == "kind" && match[2] != "" {
				seen[match[2]] = true
			}
		}
	}
	for name := range seen {
		if !strings.Contains(string(manual), "`"+name+"`") {
			t.Errorf("the manual does not have %s", name)
		}
	}
}

func TestTextStaysTextInJSON(t *testing.T) {
	lang := load(t, "testdata/awkward.tr")
	var got struct {
		Doc        string
		Constructs []struct {
			Name        string
			Notations   []struct{ Text string }
			Translation []struct {
				Body struct{ Operands []struct{ Value string } }
			}
		}
	}
	if err := json.Unmarshal([]byte(typeset.JSON(judgement.Describe(lang, everything(lang)))), &got); err != nil {
		t.Fatal(err)
	}
	first, last := got.Constructs[0], got.Constructs[len(got.Constructs)-1]
	for got, want := range map[string]string{
		got.Doc:                 lang.Main().Doc,
		first.Notations[0].Text: `e1 <%_ é "`,
		last.Name:               "N名前",
		last.Translation[0].Body.Operands[0].Value: "</code>\"%\\_ -- \x1b",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
