package main

import (
	"errors"

	"github.com/d5/tengo/v2"
	"github.com/d5/tengo/v2/parser"
	"github.com/d5/tengo/v2/stdlib"

	"github.com/slift-lang/slift/bench/peers/worker"
)

// tengoProgram makes the text the body of a function, so that its variables are local.
func tengoProgram(text string) (worker.Turn, error) {
	script := tengo.NewScript([]byte("result := func() {\n" + text + "}()"))
	script.SetImports(stdlib.GetModuleMap("text", "math"))
	compiled, err := script.Compile()
	if err != nil {
		return nil, err
	}
	return func() (string, error) {
		err := compiled.Run()
		return compiled.Get("result").String(), err
	}, nil
}

// tengoRule writes the inputs into the globals of one VM, and reads the global result.
// A tengo.Script would make a new VM for each run, which takes far longer than the rule.
func tengoRule(text string) (worker.Rule, error) {
	source := parser.NewFileSet().AddFile("rule", -1, len(text))
	file, err := parser.NewParser(source, []byte(text), nil).ParseFile()
	if err != nil {
		return nil, err
	}
	symbols := tengo.NewSymbolTable()
	country := symbols.Define("country").Index
	member := symbols.Define("member").Index
	amount := symbols.Define("amount").Index
	items := symbols.Define("items").Index
	compiler := tengo.NewCompiler(source, symbols, nil, nil, nil)
	err = compiler.Compile(file)
	if err != nil {
		return nil, err
	}
	result, _, ok := symbols.Resolve("result", false)
	if !ok {
		return nil, errors.New("the rule does not define result")
	}
	globals := make([]tengo.Object, tengo.GlobalsSize)
	machine := tengo.NewVM(compiler.Bytecode(), globals, -1)
	return func(o *worker.Order) (bool, error) {
		globals[country] = &tengo.String{Value: o.Country}
		globals[member] = tengoBool(o.Member)
		globals[amount] = &tengo.Int{Value: o.Amount}
		globals[items] = &tengo.Int{Value: o.Items}
		err := machine.Run()
		return globals[result.Index] == tengo.TrueValue, err
	}, nil
}

func tengoBool(b bool) tengo.Object {
	if b {
		return tengo.TrueValue
	}
	return tengo.FalseValue
}
