package repl

import (
	"context"
	"errors"
	"strings"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// adopt goes on with a language, a file of inputs, and the values that an argument of --values stands for.
// It changes nothing if they are at fault.
func (r *repl) adopt(lang *model.Language, types *source.File, values string) (err error) {
	given := inputs.Given{Types: types}
	if values != "" {
		given.Values, err = command.ReadValues(values, nil)
	}
	if err != nil {
		return err
	}
	environment, err := given.Environment(lang, interp.Options{})
	if err != nil {
		return err
	}
	r.lang = lang
	r.given = given
	r.environment = environment
	r.sources.Values = values
	return nil
}

func (r *repl) showInputs(context.Context, *source.File) error {
	s := r.environment.Schema()
	if s == nil || len(s.Inputs)+len(s.Funcs) == 0 {
		return r.say("there are no inputs")
	}
	_, declarations, _ := strings.Cut(s.String(), "\n")
	return r.say(strings.TrimSpace(declarations))
}

func (r *repl) takeValues(_ context.Context, file *source.File) error {
	argument := strings.TrimSpace(file.Text)
	if argument == "-" {
		return errors.New("standard input cannot give both the program and the values")
	}
	return r.adopt(r.lang, r.given.Types, argument)
}

// inputNames returns those of the inputs and the functions.
func (r *repl) inputNames() []string {
	var names []string
	for _, name := range inputs.Names(r.environment.Schema()) {
		names = append(names, name.Text)
	}
	return names
}
