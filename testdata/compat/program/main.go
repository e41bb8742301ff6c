// This program uses a generated package and the runtime as the first release had them.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"example.com/compat/rules"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

type shop struct{ quantity int64 }

func (shop) ListPrice(_ context.Context, article string) (int64, error) {
	return int64(len(article)), nil
}
func (shop) Notes(_ context.Context, note string) error { _, err := fmt.Println(note); return err }

// flat makes every price of an article 7.
type flat struct{ rules.UnionE }

func (flat) PriceOf(lift.Term) lift.Term {
	return lift.Rule(func(lift.Stage) lift.Code { return lift.Constant(rules.AsInt.Encode(7)) })
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(rules.Report(err))
	}
	return v
}

func main() {
	ctx := context.Background()
	config := rules.Config[shop]{
		Name:    "rule",
		Inputs:  []rules.Var[shop]{rules.Input("quantity", rules.AsInt, func(s shop) int64 { return s.quantity })},
		Options: rules.Options{Steps: 1000, Depth: 100, Memory: rules.Unlimited, Output: io.Discard},
	}
	const text = `quantity * price of "tea" because "plain"`
	p := must(rules.Compile(text, rules.AsInt, config))
	fmt.Println(must(p.Run(ctx, shop{2})), must(p.RunWith(ctx, shop{3}, rules.Options{Steps: 10})), rules.Format(p.Type()))
	fmt.Println(must(rules.Eval(ctx, `"a" is "b"`, shop{})))

	_, err := rules.Compile("1 + true", rules.AsInt, config)
	var fault *rules.Error
	fmt.Println(errors.Is(err, rules.ErrCheck), errors.As(err, &fault), fault.Pos)

	var b rules.Builder
	copied := rules.FoldExp(b, must(rules.Parse("t", "quantity + 1")))
	fmt.Println(must(must(rules.CompileTerm(b.Times(copied, b.Lit(2)), rules.AsInt, config)).Run(ctx, shop{4})))

	l := rules.NewLanguage(rules.Algebras{E: flat{}})
	dozen := term.Declare(&term.Con{Name: "Dozen", Sort: l.Start})
	twelve := func(lift.Term) lift.Term { return b.Lit(12) }
	config.Language = must(lift.Union("both", must(l.Extend(lift.Construct{
		Con:   dozen,
		Forms: []notation.Form{{Items: []notation.Item{{Kind: notation.Token, Text: "dozen"}}}},
		Rules: map[*lift.Interp]func(lift.Term) lift.Term{l.Check: twelve, l.Run: twelve},
	})), rules.Language()))
	fmt.Println(must(must(rules.Compile(`dozen * price of "tea"`, rules.AsInt, config)).Run(ctx, shop{})))
}
