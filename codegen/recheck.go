package codegen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/checks"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// recheck returns the declaration of the language's lift.Language.Recheck, and the statement of
// NewLanguage that sets it. Both are empty if it has no phase.
func (g *generator) recheck() (declaration, statement string) {
	rules := checks.Of(g.lang)
	if len(rules.Interps) == 0 {
		return "", ""
	}
	name := g.global.fresh("recheckPhases")
	args := []string{"\n" + textLines(rules.Text)}
	for _, fn := range rules.Builtins {
		args = append(args, "\n"+builtinAdapter(fn))
	}
	doc := comment(name + " finds the further faults of a program that has failed a phase, by the rules of the phases as data.")
	declaration = fmt.Sprintf("%svar %s = recheck.By(%s,\n)\n", doc, name, strings.Join(args, ","))
	isPhase := func(h *model.Interp) bool { return slices.Contains(rules.Interps, h) }
	return declaration, fmt.Sprintf("if %s {\nl.Recheck = %s\n}\n", g.notReplaced(isPhase), name)
}

// textLines returns a string constant that has a line of Go for each of its own.
func textLines(text string) string {
	if strconv.CanBackquote(strings.ReplaceAll(text, "\n", "")) {
		return "`" + text + "`"
	}
	return strings.Join(mapped(strings.SplitAfter(text, "\n"), strconv.Quote), " +\n")
}

// builtinAdapter returns a recheck.Builtin.
func builtinAdapter(fn *prim.Func) string {
	args := make([]string, len(fn.Go.Params))
	for i, rep := range fn.Go.Params {
		args[i] = boxed("args[" + strconv.Itoa(i) + "]").as(rep)
	}
	result := value{text: fn.Go.Text("", "f", "at", args), rep: fn.Go.Result}
	return "func(f *lift.Frame, at lift.Site, args []Term) Term { return " + result.as(prim.Term) + " }"
}
