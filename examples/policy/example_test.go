package main

import (
	"context"
	"encoding/json"
	"fmt"
	"log"

	"github.com/slift-lang/slift/examples/policy/rules"
	"github.com/slift-lang/slift/lift/env"
	"github.com/slift-lang/slift/lift/schema"
)

func Example_oneRule() {
	ctx := context.Background()
	request := samples()[0]
	requests, err := env.New[*Request](rules.Language(), env.Func("risk", risk))
	if err != nil {
		log.Fatal(err)
	}
	rule, err := env.Compile[bool](requests, `"buyer" in user.roles && risk(order.country) < 0.5`)
	if err != nil {
		log.Fatal(rules.Report(err))
	}
	fmt.Println(rule.Run(ctx, request))
	// Output: true <nil>
}

func Example_json() {
	types, err := schema.Parse("event.inputs", "kind: string, lines: list({sku: string, count: int})")
	if err != nil {
		log.Fatal(err)
	}
	events, err := env.FromSchema(rules.Language(), types)
	if err != nil {
		log.Fatal(err)
	}
	rule, err := env.Compile[int](events, `kind == "sale" ? lines.map(l, l.count).sum() : 0`)
	if err != nil {
		log.Fatal(err)
	}
	var event map[string]any
	err = json.Unmarshal([]byte(`{"kind": "sale", "lines": [{"count": 2}, {"count": "many"}]}`), &event)
	if err != nil {
		log.Fatal(err)
	}
	_, err = rule.Run(context.Background(), event)
	fmt.Println(err)
	// Output: <expr>:1:31: lines[1].count is a string, not an int
}

func Example_uses() {
	requests, err := environment()
	if err != nil {
		log.Fatal(err)
	}
	rule, err := env.Compile[bool](requests, `user.manager == none && order.items.exists(i, i.quantity > 9)`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(rule.Inputs(), rule.Fields())
	// Output: [order user] [order.items order.items[].quantity user.manager]
}
