// Command pricing embeds a small language of pricing rules: it compiles one rule,
// and runs it for each of some orders.
package main

import (
	"context"
	_ "embed"
	"fmt"
	"log"

	"github.com/slift-lang/slift/examples/pricing/rules"
)

//go:generate go run ../../cmd/slift gen --out rules --runtime github.com/slift-lang/slift/lift pricing.tr

//go:embed autumn.rule
var autumn string

var catalogue = map[string]int64{"tea": 450, "pot": 2900}

// An order gives a rule its inputs, and as a rules.Host answers its externs.
type order struct {
	article, country string
	quantity         int64
	member           bool
	notes            []string
}

func (o *order) ListPrice(_ context.Context, article string) (int64, error) {
	price, ok := catalogue[article]
	if !ok {
		return 0, fmt.Errorf("we do not sell %s", article)
	}
	return price, nil
}

func (o *order) Notes(_ context.Context, note string) error {
	o.notes = append(o.notes, note)
	return nil
}

// compile checks that a rule uses only these names, and that it gives an amount.
func compile(name, text string) (*rules.Program[*order, int64], error) {
	return rules.Compile(text, rules.AsInt, rules.Config[*order]{
		Name: name,
		Inputs: []rules.Var[*order]{
			rules.Input("article", rules.AsString, func(o *order) string { return o.article }),
			rules.Input("country", rules.AsString, func(o *order) string { return o.country }),
			rules.Input("quantity", rules.AsInt, func(o *order) int64 { return o.quantity }),
			rules.Input("member", rules.AsBool, func(o *order) bool { return o.member }),
		},
	})
}

func main() {
	rule, err := compile("autumn.rule", autumn)
	if err != nil {
		log.Fatal(rules.Report(err))
	}
	for _, o := range []*order{
		{article: "tea", country: "FR", quantity: 2},
		{article: "pot", country: "DE", quantity: 3, member: true},
		{article: "tea", country: "US", quantity: 200},
		{article: "coffee", country: "DE", quantity: 1},
	} {
		cents, err := rule.Run(context.Background(), o)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Printf("%d %s: %d.%02d %v\n", o.quantity, o.article, cents/100, cents%100, o.notes)
	}
}
