package main

import (
	"errors"

	"github.com/dop251/goja"

	"github.com/slift-lang/slift/bench/peers/worker"
)

// gojaFunction evaluates an expression whose value is a function.
func gojaFunction(js *goja.Runtime, expression string) (goja.Callable, error) {
	value, err := js.RunString("'use strict';" + expression)
	if err != nil {
		return nil, err
	}
	function, ok := goja.AssertFunction(value)
	if !ok {
		return nil, errors.New("the program gives no function")
	}
	return function, nil
}

// gojaProgram makes the text the body of a function, so that its variables are local.
func gojaProgram(text string) (worker.Turn, error) {
	function, err := gojaFunction(goja.New(), "(function () {"+text+"})")
	if err != nil {
		return nil, err
	}
	return func() (string, error) {
		answer, err := function(goja.Undefined())
		if err != nil {
			return "", err
		}
		return answer.String(), nil
	}, nil
}

// gojaRule passes the inputs as the parameters of the function that the text returns.
func gojaRule(text string) (worker.Rule, error) {
	js := goja.New()
	function, err := gojaFunction(js, "(function () {"+text+"})()")
	if err != nil {
		return nil, err
	}
	args := make([]goja.Value, 4)
	return func(o *worker.Order) (bool, error) {
		args[0] = js.ToValue(o.Country)
		args[1] = js.ToValue(o.Member)
		args[2] = js.ToValue(o.Amount)
		args[3] = js.ToValue(o.Items)
		answer, err := function(goja.Undefined(), args...)
		if err != nil {
			return false, err
		}
		return answer.ToBoolean(), nil
	}, nil
}
