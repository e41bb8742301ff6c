package main

import (
	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/vm"

	"github.com/slift-lang/slift/bench/peers/worker"
)

// exprRule keeps one VM and one map of inputs. expr reads a map directly and a struct by
// reflection, and has its shortest paths for int.
func exprRule(text string) (worker.Rule, error) {
	inputs := map[string]any{"country": "", "member": false, "amount": 0, "items": 0}
	program, err := expr.Compile(text, expr.Env(inputs), expr.AsBool())
	if err != nil {
		return nil, err
	}
	var machine vm.VM
	return func(o *worker.Order) (bool, error) {
		inputs["country"] = o.Country
		inputs["member"] = o.Member
		inputs["amount"] = int(o.Amount)
		inputs["items"] = int(o.Items)
		answer, err := machine.Run(program, inputs)
		return answer == true, err
	}, nil
}
