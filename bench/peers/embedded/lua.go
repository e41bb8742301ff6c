package main

import (
	"strconv"

	lua "github.com/yuin/gopher-lua"

	"github.com/slift-lang/slift/bench/peers/worker"
)

func luaProgram(text string) (worker.Turn, error) {
	state := lua.NewState()
	chunk, err := state.LoadString(text)
	if err != nil {
		return nil, err
	}
	return func() (string, error) {
		state.Push(chunk)
		err := state.PCall(0, 1, nil)
		if err != nil {
			return "", err
		}
		answer := state.ToInt64(-1)
		state.Pop(1)
		return strconv.FormatInt(answer, 10), nil
	}, nil
}

// luaRule passes the inputs as the parameters of the function that the text returns.
func luaRule(text string) (worker.Rule, error) {
	state := lua.NewState()
	err := state.DoString(text)
	if err != nil {
		return nil, err
	}
	function := state.Get(-1)
	return func(o *worker.Order) (bool, error) {
		state.Push(function)
		state.Push(lua.LString(o.Country))
		state.Push(lua.LBool(o.Member))
		state.Push(lua.LNumber(o.Amount))
		state.Push(lua.LNumber(o.Items))
		err := state.PCall(4, 1, nil)
		if err != nil {
			return false, err
		}
		accepted := state.ToBool(-1)
		state.Pop(1)
		return accepted, nil
	}, nil
}
