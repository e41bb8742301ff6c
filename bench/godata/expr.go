package main

import (
	"reflect"

	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/vm"
)

// exprOver gives expr the type of in as it compiles, and keeps one VM. Its optimiser is on by default.
func exprOver(in any) compiler {
	call := func(args ...any) (any, error) { return discount(args[0].(string), args[1].(int)), nil }
	options := []expr.Option{expr.Env(in), expr.AsBool(), expr.Function("discount", call, discount)}
	machine := new(vm.VM)
	return func(text string) rule {
		program := must(expr.Compile(text, options...))
		return func() bool { return must(machine.Run(program, in)).(bool) }
	}
}

// exprWide has a struct with the fields of in, and so many in all.
func exprWide(inputs int, in *Request) compiler {
	wide := reflect.New(widened(inputs))
	given := reflect.ValueOf(in).Elem()
	for i := range given.NumField() {
		wide.Elem().Field(i).Set(given.Field(i))
	}
	return exprOver(wide.Interface())
}

// exprFlat has the inputs that sliftGetters offers.
func exprFlat(inputs int, in *Request) compiler {
	flat := map[string]any{"amount": in.Order.Totals.Amount, "limit": in.Limit, "rush": in.Rush}
	for _, name := range spareNames(inputs) {
		flat[name] = in.Limit
	}
	return exprOver(flat)
}
