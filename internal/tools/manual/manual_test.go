package manual_test

import (
	"encoding/xml"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/tools/judgement"
	"github.com/slift-lang/slift/internal/tools/manual"
	"github.com/slift-lang/slift/lift/source"
)

// read checks that the manual of a language is well formed, has only elements of
// its own and only links within itself, and returns its text.
func read(t *testing.T, path string) string {
	t.Helper()
	lang, err := language.Load(path, language.Options{})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	head, body, _ := strings.Cut(manual.Page(lang, judgement.DefaultMaxPaths), "</head>")
	for _, fetches := range []string{"url(", "@import", "http:", "https:", "<script"} {
		if strings.Contains(head, fetches) {
			t.Errorf("the head has %s", fetches)
		}
	}
	elements := strings.Fields(`html body header nav main section article h1 h2 h3 h4 p a code b var sub span div table tr th td
		figure figcaption details summary ol li svg marker path g rect text`)
	var text strings.Builder
	ids, links := map[string]bool{}, []string{}
	// The body is also XML, whose reader forgives nothing.
	for decoder := xml.NewDecoder(strings.NewReader("<html>" + body)); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.CharData:
			text.Write(token)
		case xml.StartElement:
			if !slices.Contains(elements, token.Name.Local) {
				t.Errorf("an element %s", token.Name.Local)
			}
			for _, a := range token.Attr {
				if a.Name.Local == "href" {
					links = append(links, a.Value)
				} else if a.Name.Local == "id" && ids["#"+a.Value] {
					t.Errorf("two elements are %s", a.Value)
				} else if a.Name.Local == "id" {
					ids["#"+a.Value] = true
				}
			}
		}
	}
	for _, link := range links {
		if !ids[link] {
			t.Errorf("the link %s leads nowhere", link)
		}
	}
	return text.String()
}

func contains(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("the page does not say %s", want)
		}
	}
}

func TestContents(t *testing.T) {
	contains(t, read(t, "../typeset/testdata/gates.tr"),
		"A few gates.", "False only if both are true.",
		"e1 nand e2"+"40 left"+"Nand", "let x : t = e1 in e2"+"0 "+"Let",
		"e1 and e2 ⇓ false"+"E-And-2", "Γ ⊢ e1 and e2 : bool"+"T-And",
		"by the E rule of Not", "by lambda lifting", "x ∉ free(v)", "ctx : Scope")
}

func TestTextStaysText(t *testing.T) {
	contains(t, read(t, "../typeset/testdata/awkward.tr"),
		`<script>alert("x")</script> & 100% of $5`, "</style></div>", `e1 <%_ é "`, `λ{ α }\#$&^~`, "<b> 名 `*", `"</code>\"%\\_`)
}

func TestExamples(t *testing.T) {
	paths, _ := filepath.Glob("../../../examples/*/*.tr")
	if len(paths) == 0 {
		t.Fatal("no examples")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { contains(t, read(t, path), "Modules and effects") })
	}
}
