package main

import (
	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/types"

	"github.com/slift-lang/slift/bench/peers/worker"
)

// celOrder gives CEL the inputs that it asks for, as values of its own types and with no map.
type celOrder struct{ order *worker.Order }

func (celOrder) Parent() cel.Activation { return nil }

func (c celOrder) ResolveName(name string) (any, bool) {
	switch name {
	case "country":
		return types.String(c.order.Country), true
	case "member":
		return types.Bool(c.order.Member), true
	case "amount":
		return types.Int(c.order.Amount), true
	case "items":
		return types.Int(c.order.Items), true
	}
	return nil, false
}

func celRule(text string) (worker.Rule, error) {
	env, err := cel.NewEnv(
		cel.Variable("country", cel.StringType),
		cel.Variable("member", cel.BoolType),
		cel.Variable("amount", cel.IntType),
		cel.Variable("items", cel.IntType))
	if err != nil {
		return nil, err
	}
	checked, issues := env.Compile(text)
	if issues.Err() != nil {
		return nil, issues.Err()
	}
	program, err := env.Program(checked, cel.EvalOptions(cel.OptOptimize))
	if err != nil {
		return nil, err
	}
	return func(o *worker.Order) (bool, error) {
		answer, _, err := program.Eval(celOrder{o})
		return answer == types.True, err
	}, nil
}
