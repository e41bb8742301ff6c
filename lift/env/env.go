// Package env gives programs the data and the functions of the Go program that embeds them.
//
// An [Env] is made once, from a struct type or from a schema, and any number of programs are compiled in it:
//
//	requests, err := env.New[*Request](policy.Language(), env.Func("risk", risk))
//	rule, err := env.Compile[bool](requests, `user.admin || risk(order.country) < 0.5`)
//	allowed, err := rule.Run(ctx, request)
//
// Nothing is copied or converted beforehand. A run reads what its program comes to, where it lies, and
// changes none of it. Data that cannot be read, such as a nil pointer or JSON of another type, ends the
// run with an error that has the place in the program and the path in the data.
package env

import (
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/internal/godata"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// An Env is the inputs and the functions of programs whose runs are each given an In. It does not
// change, and any number of goroutines may use it.
type Env[In any] struct {
	lang  *lift.Language
	world *godata.World
}

// New returns the environment whose inputs are the exported fields of In, a struct or a pointer to one.
//
// A field has the name in its tag `slift:"name"`, or else in its json tag, or else its own. The
// name "-" leaves it out. An error names any field whose type the language cannot take.
func New[In any](l *lift.Language, options ...Option) (*Env[In], error) {
	return build[In](l, nil, options)
}

// FromSchema returns the environment of a schema, for data such as encoding/json decodes. Any part of that
// may also be a Go value with the fields or the elements that its type asks for. Each function of the
// schema must be offered. The schema must not be changed afterward.
func FromSchema(l *lift.Language, s *schema.Schema, options ...Option) (*Env[map[string]any], error) {
	if s == nil {
		return nil, errors.New("the schema is nil")
	}
	return build[map[string]any](l, s, options)
}

func build[In any](l *lift.Language, s *schema.Schema, options []Option) (*Env[In], error) {
	err := l.CheckInputs()
	if err != nil {
		return nil, err
	}
	if l.GoTypes == nil {
		return nil, fmt.Errorf("the package of %s is from a release without environments; generate it again", l.Name)
	}
	setup := apply(options)
	setup.Language = l.Name
	setup.Vocabulary = l.GoTypes()
	setup.Variable = l.Variable
	setup.HasTypes = l.Check != nil
	setup.IsName = l.IsName
	setup.Root = reflect.TypeFor[In]()
	setup.Schema = s
	world, err := godata.New(setup)
	if err != nil {
		return nil, err
	}
	l, err = withCalls(l, world.Calls())
	if err != nil {
		return nil, err
	}
	return &Env[In]{l, world}, nil
}

// withCalls returns l with some hidden constructors that programs can write. So the notation for calling Go
// takes nothing from a program that has no function to call.
func withCalls(l *lift.Language, calls []*term.Con) (*lift.Language, error) {
	if calls == nil {
		return l, nil
	}
	spec := l.Grammar().Spec()
	spec.Cons = slices.Clone(spec.Cons)
	for _, c := range calls {
		if !slices.Contains(spec.Cons, c) {
			spec.Cons = append(spec.Cons, c)
		}
	}
	// Of two forms that read the same text the first wins, and that should be the language's own.
	isCall := func(form notation.Form) bool { return slices.Contains(calls, form.Con) }
	own := slices.DeleteFunc(slices.Clone(spec.Forms), isCall)
	spec.Forms = append(own, slices.DeleteFunc(slices.Clone(spec.Forms), func(form notation.Form) bool { return !isCall(form) })...)
	grammar, conflicts := notation.New(spec)
	if len(conflicts) > 0 {
		return nil, fmt.Errorf("%s has a notation of its own where that for calling Go would be: %s", l.Name, conflicts[0].Message)
	}
	widened := *l
	widened.Grammar = func() *notation.Grammar { return grammar }
	return &widened, nil
}

// Compile parses and checks a program, whose result must fit Out. That is any type that an input may have;
// a record fits a struct with its fields. It may also be any, or lift.Term. A fault in the program is
// a *source.Error.
func Compile[Out, In any](e *Env[In], text string) (*lift.Program[In, Out], error) {
	return CompileWith[Out](e, text, lift.Config[In]{})
}

// CompileWith is Compile with a name for the program, limits, or further inputs that have getters.
func CompileWith[Out, In any](e *Env[In], text string, config lift.Config[In]) (*lift.Program[In, Out], error) {
	if config.Language != nil {
		return nil, errors.New("the language of a program is that of its environment; leave Config.Language nil")
	}
	return lift.CompileOver[In, Out](e.lang, e.world, text, config)
}

// Schema returns the types of the inputs and the functions. Its String is a file of inputs, for slift's
// commands and the editor. The caller must not change it.
func (e *Env[In]) Schema() *schema.Schema { return e.world.Schema() }

// Language returns the language as the programs of e are read, with its notation for calls.
func (e *Env[In]) Language() *lift.Language { return e.lang }

// TypeOf returns the type that a field of type T has, for a schema that is built at run time. Of the
// options, only Opaque, Typed and Omit count.
func TypeOf[T any](options ...Option) (*schema.Type, error) {
	return godata.TypeOf(reflect.TypeFor[T](), apply(options).Mapping)
}
