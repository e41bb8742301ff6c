package main

import (
	"path"
	"reflect"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/ast"
	"cel.dev/cel-go/common/operators"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/ext"
)

// celInputs gives CEL the inputs that it asks for, with no map.
type celInputs struct {
	order   any // a pointer to a struct, or decoded JSON
	request *Request
}

func (*celInputs) Parent() cel.Activation { return nil }

func (c *celInputs) ResolveName(name string) (any, bool) {
	switch name {
	case "order":
		return c.order, true
	case "amount":
		return types.Int(c.request.Order.Totals.Amount), true
	case "limit":
		return types.Int(c.request.Limit), true
	case "rush":
		return types.Bool(c.request.Rush), true
	}
	return nil, false
}

// celOver makes one environment, with so many inputs, for all the rules that it compiles.
func celOver(inputs int, order any, request *Request) compiler {
	call := func(tier, amount ref.Val) ref.Val {
		return types.Int(discount(string(tier.(types.String)), int(amount.(types.Int))))
	}
	options := []cel.EnvOption{
		ext.NativeTypes(ext.ParseStructTag("json"), reflect.TypeFor[Order](), reflect.TypeFor[LinkedOrder]()),
		cel.Variable("order", celType(order)),
		cel.Variable("amount", cel.IntType),
		cel.Variable("limit", cel.IntType),
		cel.Variable("rush", cel.BoolType),
		cel.Function("discount", cel.Overload("discount", []*cel.Type{cel.StringType, cel.IntType}, cel.IntType, cel.BinaryBinding(call))),
		cel.Macros(celSum),
	}
	for _, name := range spareNames(inputs) {
		options = append(options, cel.Variable(name, cel.IntType))
	}
	env := must(cel.NewEnv(options...))
	given := &celInputs{order, request}
	return func(text string) rule {
		checked, issues := env.Compile(text)
		check(issues.Err())
		program := must(env.Program(checked, cel.EvalOptions(cel.OptOptimize)))
		return func() bool {
			answer, _, err := program.Eval(given)
			check(err)
			return answer == types.True
		}
	}
}

func celType(order any) *cel.Type {
	g := reflect.TypeOf(order)
	if g.Kind() == reflect.Map {
		return cel.MapType(cel.StringType, cel.DynType)
	}
	return cel.ObjectType(path.Base(g.Elem().PkgPath()) + "." + g.Elem().Name())
}

// celSum is list.sum(x, term), as one comprehension. CEL has no sum of its own.
var celSum = cel.ReceiverMacro("sum", 2, func(m cel.MacroExprFactory, list ast.Expr, args []ast.Expr) (ast.Expr, *cel.Error) {
	step := m.NewCall(operators.Add, m.NewAccuIdent(), args[1])
	return m.NewComprehension(list, args[0].AsIdent(), m.AccuIdentName(), m.NewLiteral(types.IntZero), m.NewLiteral(types.True), step, m.NewAccuIdent()), nil
})
