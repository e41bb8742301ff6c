package use

import (
	"os"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift"
)

// An example is a program, its input, and its output followed by its result.
type example struct{ text, input, want string }

// readExamples reads the lines of a file that start with >, < or =, as slift test would.
func readExamples(t *testing.T, path string) []example {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var examples []example
	for block := range strings.SplitSeq(string(data), "\n\n") {
		marked := map[string]string{}
		for line := range strings.SplitSeq(block, "\n") {
			mark, rest, _ := strings.Cut(line, " ")
			marked[mark] += rest + "\n"
		}
		if marked[">"] == "" {
			t.Fatalf("%s has no program in %q", path, block)
		}
		examples = append(examples, example{text: marked[">"], input: marked["<"], want: marked["="]})
	}
	return examples
}

// checkExamples runs all on one engine, so that each finds what the one before it left.
func checkExamples(t *testing.T, l *lift.Language, path string) {
	for _, e := range readExamples(t, path) {
		var output strings.Builder
		program := compile(t, l, e.text)
		options := lift.Options{Input: strings.NewReader(e.input), Output: &output}
		value, err := program.RunWith(t.Context(), &host{}, options)
		if err != nil {
			t.Errorf("%s%v", e.text, err)
			continue
		}
		got := output.String() + l.Answer(value, program.Type()) + "\n"
		if got != e.want {
			t.Errorf("%sgot:\n%swant:\n%s", e.text, got, e.want)
		}
	}
}

func TestAnswers(t *testing.T) {
	each(t, anywhere, func(t *testing.T, l *lift.Language) { checkExamples(t, l, "broad.answers") })
}

func TestContinuations(t *testing.T) {
	each(t, onExplicitStack, func(t *testing.T, l *lift.Language) { checkExamples(t, l, "jumps.answers") })
}

func TestErrorsHavePlaces(t *testing.T) {
	places := map[string]string{
		`1 + raise[int] "uncaught"`:      "1:5",
		`1 + fail[int]`:                  "1:5",
		`2 * readint`:                    "1:5",
		`9223372036854775807 + 1`:        "1:1",
		`switch 2 { 1 => 10 }`:           "1:1",
		`let f = \n : int. 1 / n in f 0`: "1:19",
	}
	each(t, anywhere, func(t *testing.T, l *lift.Language) {
		for text, want := range places {
			got := fails(t, l, text, lift.Options{}, lift.ErrRun)
			if got != want {
				t.Errorf("%s fails at %s, want %s", text, got, want)
			}
		}
	})
}
