package main

import (
	"context"
	"strings"

	"cel.dev/cel-go/cel"
	"github.com/d5/tengo/v2"
	"github.com/d5/tengo/v2/stdlib"
	"github.com/dop251/goja"
	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/vm"
	lua "github.com/yuin/gopher-lua"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"github.com/slift-lang/slift/bench/script"
)

// An order holds the inputs of the rule.
type order struct {
	Country       string
	Member        bool
	Amount, Items int64
}

// An engine compiles a program once, and keeps what it can from run to run. A
// rule is given an order and answers 1 or 0; any other program ignores the order.
type engine func(text string, rule bool) func(*order) int64

var engines = map[string]engine{
	"slift": sliftEngine, "gopher-lua": luaEngine, "goja": gojaEngine, "starlark": starlarkEngine,
	"tengo": tengoEngine, "expr": exprEngine, "cel-go": celEngine,
}

func must[T any](v T, err error) T {
	check(err)
	return v
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func bit(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

func sliftEngine(text string, rule bool) func(*order) int64 {
	ctx := context.Background()
	if !rule {
		p := must(script.Compile(text, script.AsInt, script.Config[*order]{}))
		return func(o *order) int64 { return must(p.Run(ctx, o)) }
	}
	p := must(script.Compile(text, script.AsBool, script.Config[*order]{Inputs: []script.Var[*order]{
		script.Input("country", script.AsString, func(o *order) string { return o.Country }),
		script.Input("member", script.AsBool, func(o *order) bool { return o.Member }),
		script.Input("amount", script.AsInt, func(o *order) int64 { return o.Amount }),
		script.Input("items", script.AsInt, func(o *order) int64 { return o.Items }),
	}}))
	return func(o *order) int64 { return bit(must(p.Run(ctx, o))) }
}

func luaEngine(text string, rule bool) func(*order) int64 {
	state := lua.NewState()
	if rule {
		text = "local country, member, amount, items = ...\n" + text
	}
	main := must(state.LoadString(text))
	return func(o *order) int64 {
		call := lua.P{Fn: main, NRet: 1, Protect: true}
		check(state.CallByParam(call, lua.LString(o.Country), lua.LBool(o.Member), lua.LNumber(o.Amount), lua.LNumber(o.Items)))
		defer state.Pop(1)
		if rule {
			return bit(state.ToBool(-1))
		}
		return state.ToInt64(-1)
	}
}

func gojaEngine(text string, _ bool) func(*order) int64 {
	js := goja.New()
	main, _ := goja.AssertFunction(must(js.RunString("(function (country, member, amount, items) {'use strict';\n" + text + "})")))
	return func(o *order) int64 {
		return must(main(goja.Undefined(), js.ToValue(o.Country), js.ToValue(o.Member), js.ToValue(o.Amount), js.ToValue(o.Items))).ToInteger()
	}
}

func starlarkEngine(text string, rule bool) func(*order) int64 {
	thread := &starlark.Thread{}
	main := must(starlark.ExecFileOptions(&syntax.FileOptions{Recursion: true, While: true}, thread, "program", text, nil))["main"]
	return func(o *order) (n int64) {
		if rule {
			args := starlark.Tuple{starlark.String(o.Country), starlark.Bool(o.Member), starlark.MakeInt64(o.Amount), starlark.MakeInt64(o.Items)}
			return bit(bool(must(starlark.Call(thread, main, args, nil)).Truth()))
		}
		check(starlark.AsInt(must(starlark.Call(thread, main, nil, nil)), &n))
		return n
	}
}

func tengoEngine(text string, rule bool) func(*order) int64 {
	if rule {
		text = "result := " + strings.TrimPrefix(text, "return ")
	} else {
		text = "result := func() {\n" + text + "}()"
	}
	s := tengo.NewScript([]byte(text))
	s.SetImports(stdlib.GetModuleMap("text"))
	for _, name := range []string{"country", "member", "amount", "items"} {
		check(s.Add(name, nil))
	}
	compiled := must(s.Compile())
	return func(o *order) int64 {
		check(compiled.Set("country", o.Country))
		check(compiled.Set("member", o.Member))
		check(compiled.Set("amount", o.Amount))
		check(compiled.Set("items", o.Items))
		check(compiled.Run())
		return compiled.Get("result").Int64()
	}
}

func exprEngine(text string, _ bool) func(*order) int64 {
	p, machine := must(expr.Compile(text, expr.Env(&order{}), expr.AsBool())), &vm.VM{}
	return func(o *order) int64 { return bit(must(machine.Run(p, o)).(bool)) }
}

func celEngine(text string, _ bool) func(*order) int64 {
	env := must(cel.NewEnv(
		cel.Variable("country", cel.StringType), cel.Variable("member", cel.BoolType),
		cel.Variable("amount", cel.IntType), cel.Variable("items", cel.IntType)))
	ast, issues := env.Compile(text)
	check(issues.Err())
	p, inputs := must(env.Program(ast, cel.EvalOptions(cel.OptOptimize))), map[string]any{}
	return func(o *order) int64 {
		inputs["country"], inputs["member"], inputs["amount"], inputs["items"] = o.Country, o.Member, o.Amount, o.Items
		v, _, err := p.Eval(inputs)
		check(err)
		return bit(v.Value().(bool))
	}
}
