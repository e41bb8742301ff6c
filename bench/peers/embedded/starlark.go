package main

import (
	"go.starlark.net/starlark"
	"go.starlark.net/starlarkstruct"
	"go.starlark.net/syntax"

	"github.com/slift-lang/slift/bench/peers/worker"
)

// starlarkMain returns the function main that a text defines.
func starlarkMain(thread *starlark.Thread, text string) (starlark.Value, error) {
	options := &syntax.FileOptions{Recursion: true, While: true}
	predeclared := starlark.StringDict{"struct": starlark.NewBuiltin("struct", starlarkstruct.Make)}
	globals, err := starlark.ExecFileOptions(options, thread, "program", text, predeclared)
	return globals["main"], err
}

func starlarkProgram(text string) (worker.Turn, error) {
	thread := &starlark.Thread{}
	function, err := starlarkMain(thread, text)
	if err != nil {
		return nil, err
	}
	return func() (string, error) {
		answer, err := starlark.Call(thread, function, nil, nil)
		if err != nil {
			return "", err
		}
		return answer.String(), nil
	}, nil
}

// starlarkRule passes the inputs as the parameters of main.
func starlarkRule(text string) (worker.Rule, error) {
	thread := &starlark.Thread{}
	function, err := starlarkMain(thread, text)
	if err != nil {
		return nil, err
	}
	args := make(starlark.Tuple, 4)
	return func(o *worker.Order) (bool, error) {
		args[0] = starlark.String(o.Country)
		args[1] = starlark.Bool(o.Member)
		args[2] = starlark.MakeInt64(o.Amount)
		args[3] = starlark.MakeInt64(o.Items)
		answer, err := starlark.Call(thread, function, args, nil)
		if err != nil {
			return false, err
		}
		return bool(answer.Truth()), nil
	}, nil
}
