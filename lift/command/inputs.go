package command

import (
	"maps"
	"slices"
	"sort"
	"strconv"
	"strings"
	"text/scanner"

	"github.com/slift-lang/slift/lift/env"
	"github.com/slift-lang/slift/lift/internal/ident"
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/source"
)

// This file gives an Environment the types of its inputs, and finds the place of one that the language cannot take.

// over returns the language of e with the inputs of a schema.
func (e *Environment) over(s *schema.Schema) (*env.Env[map[string]any], error) {
	return env.FromSchema(e.lang, s, env.Canned())
}

// overInferred is over for the schema of some values.
func (e *Environment) overInferred(values map[string]any) (*env.Env[map[string]any], error) {
	s, err := schema.Infer(values)
	if err != nil {
		return nil, err
	}
	return e.over(s)
}

// declare takes the inputs in a file.
func (e *Environment) declare(file *source.File) error {
	s, err := schema.Parse(file.Name, file.Text)
	if err != nil {
		return err
	}
	e.inputs, err = e.over(s)
	if err == nil {
		return nil
	}
	// The declaration at fault ends the shortest part of the schema that is refused.
	checkFirst := func(n int) error {
		inputs := min(n, len(s.Inputs))
		_, err := e.over(&schema.Schema{Inputs: s.Inputs[:inputs], Funcs: s.Funcs[:n-inputs]})
		return err
	}
	n := sort.Search(len(s.Inputs)+len(s.Funcs), func(n int) bool { return checkFirst(n) != nil })
	fault := source.Errorf(file.At(0), "%v", checkFirst(n))
	inputs, funcs := declaredNames(file)
	names := slices.Concat(inputs, funcs)
	if n > 0 && n <= len(names) {
		fault.Pos = file.At(names[n-1].from)
		fault.End = names[n-1].to
	}
	return fault
}

// A span is the offsets of a name.
type span struct{ from, to int }

// declaredNames returns the names of the inputs and of the functions in a file that schema.Parse has read.
// Outside all brackets, each declaration of those has one colon, and only a function has a ")" before it.
func declaredNames(file *source.File) (inputs, funcs []span) {
	var s scanner.Scanner
	s.Init(strings.NewReader(file.Text))
	s.IsIdentRune = ident.IsRune
	s.Error = func(*scanner.Scanner, string) {}
	var name, nameOrText span // the latest of each
	var previous rune
	depth := 0
	for token := s.Scan(); token != scanner.EOF; token = s.Scan() {
		here := span{s.Offset, s.Offset + len(s.TokenText())}
		switch {
		case token == '\u00a0':
			continue
		case token == '(' || token == '{':
			depth++
		case token == ')' || token == '}':
			depth--
		case depth > 0:
		case token == scanner.Ident:
			name = here
			nameOrText = here
		case token == scanner.String:
			nameOrText = here
		case token == ':' && previous == ')':
			funcs = append(funcs, nameOrText)
		case token == ':':
			inputs = append(inputs, name)
		}
		previous = token
	}
	return inputs, funcs
}

// infer takes as inputs those of the values, which are from a file, whose types the language has.
func (e *Environment) infer(file *source.File) error {
	_, err := e.over(&schema.Schema{})
	switch {
	case err != nil && e.lang.Externs:
		// The values may be for those alone.
		return nil
	case err != nil:
		return source.Errorf(file.At(0), "%v", err)
	}
	e.inputs, err = e.overInferred(e.values)
	if err == nil {
		return nil
	}
	e.untyped = map[string]func() error{}
	typed := maps.Clone(e.values)
	for key, value := range e.values {
		_, err := e.overInferred(map[string]any{key: value})
		if err != nil {
			delete(typed, key)
			e.untyped[source.Normal(key)] = func() error { return keyFault(file, key, err) }
		}
	}
	e.inputs, err = e.overInferred(typed)
	if err != nil {
		return source.Errorf(file.At(0), "%v", err)
	}
	return nil
}

func keyFault(file *source.File, key string, err error) *source.Error {
	fault := source.Errorf(file.At(keyOffset(file, key)), "%v", err)
	fault.AddNote(source.Note{Message: "with no file of inputs, the type of " + strconv.Quote(key) + " is inferred from its value"})
	return fault
}
