package command_test

import (
	"strings"
	"testing"

	"github.com/slift-lang/slift/examples/policy/rules"
	"github.com/slift-lang/slift/lift/command"
)

func TestMainWithInputs(t *testing.T) {
	const inputs = "--inputs=../../examples/policy/policy.inputs"
	const sample = "--values=../../examples/policy/sample.json"
	for _, c := range []struct {
		args   []string
		stdin  string
		status int
		want   string
	}{
		{[]string{inputs, sample, "-e", "order.country"}, "", 0, `"DE" : string`},
		{[]string{inputs, sample}, "risk(\norder.country)\n", 0, "0.1 : float"},
		{[]string{"--values", "-", "-e", "n + 1"}, `{"n": 1}`, 0, "2 : int"},
		{[]string{inputs, "-e", "now"}, "", 1, "with --values"},
		{[]string{"--values", `{"n": }`, "-e", "1"}, "", 1, "<values>:1:7: malformed JSON"},
		{[]string{"--inputs", "absent.inputs", "-e", "1"}, "", 2, "absent.inputs"},
		{[]string{"--values", "-", "-"}, "", 2, "standard input cannot give both"},
		{[]string{"--values", "-"}, "", 2, "standard input cannot give both"},
	} {
		var out strings.Builder
		status := command.Main(rules.Language(), c.args, strings.NewReader(c.stdin), &out, &out)
		if status != c.status || !strings.Contains(out.String(), c.want) {
			t.Errorf("%q gave status %d and:\n%s", c.args, status, &out)
		}
	}
}
