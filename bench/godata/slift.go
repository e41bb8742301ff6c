package main

import (
	"context"
	"slices"

	"github.com/slift-lang/slift/examples/policy/rules"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/env"
	"github.com/slift-lang/slift/lift/schema"
)

func sliftEnv[In any]() *env.Env[In] {
	return must(env.New[In](rules.Language(), env.Func("discount", discount)))
}

// sliftSchemaEnv has the inputs of a Request, and so many in all.
func sliftSchemaEnv(inputs int) *env.Env[map[string]any] {
	s := *must(env.New[*Request](rules.Language())).Schema()
	s.Inputs = slices.Clone(s.Inputs)
	for _, name := range spareNames(inputs) {
		s.Inputs = append(s.Inputs, schema.Field{Name: name, Type: must(env.TypeOf[int]())})
	}
	return must(env.FromSchema(rules.Language(), &s))
}

func sliftOver[In any](e *env.Env[In], in In) compiler {
	return func(text string) rule { return sliftRule(must(env.Compile[bool](e, text)), in) }
}

// sliftGetters offers limit, rush and the spare inputs through Config.Inputs.
func sliftGetters(inputs int, in *Request) compiler {
	var config lift.Config[*Request]
	limit := func(r *Request) int64 { return int64(r.Limit) }
	config.Inputs = append(config.Inputs,
		rules.Input("amount", rules.AsInt, func(r *Request) int64 { return int64(r.Order.Totals.Amount) }),
		rules.Input("limit", rules.AsInt, limit),
		rules.Input("rush", rules.AsBool, func(r *Request) bool { return r.Rush }))
	for _, name := range spareNames(inputs) {
		config.Inputs = append(config.Inputs, rules.Input(name, rules.AsInt, limit))
	}
	return func(text string) rule { return sliftRule(must(rules.Compile(text, rules.AsBool, config)), in) }
}

func sliftRule[In any](p *lift.Program[In, bool], in In) rule {
	ctx := context.Background()
	return func() bool { return must(p.Run(ctx, in)) }
}
