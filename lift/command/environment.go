package command

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/env"
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// An Environment is a language with what --inputs and --values give to its programs.
type Environment struct {
	lang *lift.Language
	// inputs and values are nil if there are none.
	inputs *env.Env[map[string]any]
	values map[string]any
	// untyped tells why each of some values is no input, where the types are inferred.
	untyped map[string]func() error
}

// NewEnvironment reads a file of inputs and a JSON object of values, either of which may be nil. The values
// also give the results of Go functions, as with env.Canned. Without a file of inputs, their types are
// inferred, and one that has none in l is an error for a program that uses it.
func NewEnvironment(l *lift.Language, inputs, values *source.File) (*Environment, error) {
	e := &Environment{lang: l}
	var err error
	if values != nil {
		e.values, err = decodeValues(values)
	}
	switch {
	case err != nil:
	case inputs != nil:
		err = e.declare(inputs)
	case values != nil:
		err = e.infer(values)
	}
	if err != nil {
		return nil, err
	}
	return e, nil
}

// Language returns the language as the programs of e are read.
func (e *Environment) Language() *lift.Language {
	if e.inputs == nil {
		return e.lang
	}
	return e.inputs.Language()
}

// Schema returns the types of the inputs, or nil. The caller must not change it.
func (e *Environment) Schema() *schema.Schema {
	if e.inputs == nil {
		return nil
	}
	return e.inputs.Schema()
}

// Compile is the function Compile for a program that may use the inputs.
func (e *Environment) Compile(ctx context.Context, file *source.File, options lift.Options) (*lift.Program[map[string]any, lift.Term], error) {
	config := configFor[map[string]any](ctx, file, options)
	config.Host = e.values
	if e.inputs == nil {
		return lift.Compile(e.lang, file.Text, lift.TermCodec(lift.Term{}), config)
	}
	err := e.checkUntyped(file)
	if err != nil {
		return nil, err
	}
	return env.CompileWith[lift.Term](e.inputs, file.Text, config)
}

// checkUntyped returns the fault of the first value that a program uses although it is no input.
func (e *Environment) checkUntyped(file *source.File) error {
	if len(e.untyped) == 0 {
		return nil
	}
	program, err := e.lang.Parse(file.Name, file.Text)
	if err != nil {
		return err
	}
	for _, use := range term.FreeVariables(program) {
		if use.Con == e.lang.Variable && e.untyped[use.Name] != nil {
			return e.untyped[use.Name]()
		}
	}
	return nil
}

// Evaluate runs a program from e.Compile on the values.
func (e *Environment) Evaluate(ctx context.Context, p *lift.Program[map[string]any, lift.Term]) (lift.Term, error) {
	v, err := p.Run(ctx, e.values)
	var fault *source.Error
	if e.inputs != nil && e.values == nil && errors.As(err, &fault) && lacksValue(fault) {
		fault.AddNote(source.Note{Message: "give the values of the inputs as a JSON object, with --values"})
	}
	return v, err
}

// lacksValue reports whether a run has ended at an input or a Go function for which it has no value.
func lacksValue(fault *source.Error) bool {
	return strings.HasSuffix(fault.Message, " is missing") || strings.Contains(fault.Message, " is a Go function, ")
}

// Run is RunWith for a program that may use the inputs.
func (e *Environment) Run(ctx context.Context, file *source.File, options lift.Options, stdin io.Reader, stdout io.Writer) error {
	out := bufio.NewWriter(stdout)
	options.Input = flushing{out, bufio.NewReader(stdin)}
	options.Output = out
	if IsTerminal(stdout) {
		options.Output = stdout
	}
	answer, err := e.answer(ctx, file, options)
	if answer != "" {
		fmt.Fprintln(out, answer)
	}
	flushed := out.Flush()
	if err == nil && flushed != nil {
		return fmt.Errorf("cannot write the output: %w", flushed)
	}
	return err
}

func (e *Environment) answer(ctx context.Context, file *source.File, options lift.Options) (string, error) {
	p, err := e.Compile(ctx, file, options)
	if err != nil {
		return "", err
	}
	v, err := e.Evaluate(ctx, p)
	if err != nil {
		return "", err
	}
	return e.Language().Answer(v, p.Type()), nil
}
