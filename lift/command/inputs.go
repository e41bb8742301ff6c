package command

import (
	"maps"
	"slices"
	"sort"
	"strconv"
	"strings"
	"text/scanner"

	"github.com/slift-lang/slift/lift/env"
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/source"
)

// This file gives an Environment the types of its inputs, and finds the place of one that the language cannot take.

// take makes those of a schema the inputs of e.
func (e *Environment) take(s *schema.Schema) (err error) {
	e.inputs, err = env.FromSchema(e.lang, s, env.Canned())
	return err
}

// declare takes the inputs in a file.
func (e *Environment) declare(file *source.File) error {
	s, err := schema.Parse(file.Name, file.Text)
	if err != nil {
		return err
	}
	if e.take(s) == nil {
		return nil
	}
	// The declaration at fault ends the shortest part of the schema that is refused.
	first := func(n int) *schema.Schema {
		inputs := min(n, len(s.Inputs))
		return &schema.Schema{Inputs: s.Inputs[:inputs], Funcs: s.Funcs[:n-inputs]}
	}
	n := sort.Search(len(s.Inputs)+len(s.Funcs), func(n int) bool { return e.take(first(n)) != nil })
	fault := source.Errorf(file.At(0), "%v", e.take(first(n)))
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
	s.IsIdentRune = func(r rune, i int) bool { return schema.IsName(strings.Repeat("_", min(i, 1)) + string(r)) }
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
	err := e.take(&schema.Schema{})
	switch {
	case err != nil && e.lang.Externs:
		// The values may be for those alone.
		return nil
	case err != nil:
		return source.Errorf(file.At(0), "%v", err)
	}
	all, err := schema.Infer(e.values)
	if err == nil && e.take(all) == nil {
		return nil
	}
	e.untyped = map[string]func() error{}
	typed := maps.Clone(e.values)
	for key, value := range e.values {
		one, err := schema.Infer(map[string]any{key: value})
		if err == nil {
			err = e.take(one)
		}
		if err != nil {
			delete(typed, key)
			e.untyped[source.Normal(key)] = func() error { return keyFault(file, key, err) }
		}
	}
	all, err = schema.Infer(typed)
	if err == nil {
		err = e.take(all)
	}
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
