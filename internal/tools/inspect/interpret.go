package inspect

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// An Interpreter applies one interpretation of a language to programs of the sort that it interprets.
//
// A program first passes its type check, since rules may need inferred operands and may count on a
// program being well typed. Of the other phases it passes only those that the interpretation is after.
type Interpreter struct {
	lang    *model.Language
	options interp.Options
	// takesInputs says that the terms are programs, and pass the type check that knows their inputs.
	takesInputs bool
	// environments has that of each Given so far.
	environments map[inputs.Given]*command.Environment
	// usual says that the interpretation is the one that runs the language's programs.
	usual bool
	// checks says that it is the type check, or comes before that. Its result is then the program's type.
	checks bool
}

// Interpretable returns the names of the interpretations that take a program alone.
func Interpretable(lang *model.Language) []string {
	var names []string
	for _, h := range lang.Interps {
		if len(h.Params) == 1 {
			names = append(names, h.Name)
		}
	}
	return names
}

// NewInterpreter returns an Interpreter for the named interpretation of lang, whose requirements must be met.
func NewInterpreter(lang *model.Language, name string, options interp.Options) (*Interpreter, error) {
	h := lang.Interp(name)
	names := Interpretable(lang)
	switch {
	case h == nil && len(names) == 0:
		return nil, fmt.Errorf("%s has no interpretation %s", lang.Main().Name, name)
	case h == nil:
		return nil, fmt.Errorf("%s has no interpretation %s; it can run %s", lang.Main().Name, name, strings.Join(names, ", "))
	case len(h.Params) > 1:
		return nil, fmt.Errorf("%s takes more than a program; declare an interpretation that gives it its extra operands, as in Whole(e) := %[1]s(e%s)",
			name, strings.Repeat(", ...", len(h.Params)-1))
	case h == lang.Run:
		return &Interpreter{lang: lang, options: options, takesInputs: true, usual: true}, nil
	}
	chosen := *lang
	chosen.Start = h.Params[0]
	chosen.Check = checkOf(lang, h)
	chosen.Run = nil
	checks := slices.Contains(chosen.Phases(), h)
	chosen.Run = h
	if checks {
		// Nothing is left to run.
		chosen.Check = h
		chosen.Run = &model.Interp{Name: h.Name, Params: h.Params, Result: h.Result}
	}
	takesInputs := isOfPrograms(lang, h) && chosen.Check == lang.Check
	return &Interpreter{lang: &chosen, options: options, takesInputs: takesInputs, checks: checks}, nil
}

func isOfPrograms(lang *model.Language, h *model.Interp) bool {
	return lang.Start != nil && lang.Start.Equal(h.Params[0])
}

// checkOf returns what gives a type to the terms that h interprets, or nil.
func checkOf(lang *model.Language, h *model.Interp) *model.Interp {
	if isOfPrograms(lang, h) {
		return lang.Check
	}
	typing := lang.Interp(model.Typing)
	if typing != nil && len(typing.Params) == 1 && typing.Params[0].Equal(h.Params[0]) {
		return typing
	}
	return nil
}

// environment returns the language with what a program is given, or the fault of those files.
func (i *Interpreter) environment(given inputs.Given) (*command.Environment, error) {
	if !i.takesInputs {
		given = inputs.Given{}
	}
	if i.environments[given] != nil {
		return i.environments[given], nil
	}
	e, err := given.Environment(i.lang, i.options)
	if i.environments == nil {
		i.environments = map[inputs.Given]*command.Environment{}
	}
	i.environments[given] = e
	return e, err
}

// Check returns the fault of what programs are given, if there is one.
func (i *Interpreter) Check(given inputs.Given) error {
	_, err := i.environment(given)
	return err
}

// Run applies the interpretation to a program, and prints the result unless that is ().
func (i *Interpreter) Run(ctx context.Context, given inputs.Given, file *source.File, options lift.Options, stdin io.Reader, stdout io.Writer) error {
	e, err := i.environment(given)
	if err != nil {
		return err
	}
	if i.usual {
		return e.Run(ctx, file, options, stdin, stdout)
	}
	options.Input = stdin
	options.Output = stdout
	p, err := e.Compile(ctx, file, options)
	if err != nil {
		return err
	}
	result := p.Type()
	if !i.checks {
		result, err = e.Evaluate(ctx, p)
	}
	if err != nil {
		return err
	}
	answer := e.Language().Answer(result, lift.Term{})
	if answer == "" {
		return nil
	}
	_, err = fmt.Fprintln(stdout, answer)
	if err != nil {
		return fmt.Errorf("cannot write the output: %w", err)
	}
	return nil
}
