package slift_test

import (
	"context"
	"embed"
	"fmt"
	"log"

	"github.com/slift-lang/slift"
	"github.com/slift-lang/slift/lift"
)

func ExampleLoad() {
	language, err := slift.Load("examples/bool/bool.tr")
	if err != nil {
		log.Fatal(err)
	}
	l, err := language.Interpreter()
	if err != nil {
		log.Fatal(err)
	}
	p, err := lift.Compile(l, "half-adder true true", lift.TermCodec(lift.Term{}), lift.Config[struct{}]{})
	if err != nil {
		log.Fatal(err)
	}
	v, err := p.Run(context.Background(), struct{}{})
	fmt.Println(l.Answer(v, p.Type()), err)
	// Output: (false, true) : bool * bool <nil>
}

//go:embed examples/pricing/pricing.tr examples/pricing/shop.meta
var definition embed.FS

func ExampleLoadFS() {
	language, err := slift.LoadFS(definition, "examples/pricing/pricing.tr")
	if err != nil {
		log.Fatal(err)
	}
	l, err := language.Interpreter()
	if err != nil {
		log.Fatal(err)
	}
	p, err := lift.Compile(l, "10 percent off 250", lift.TermCodec(lift.Term{}), lift.Config[struct{}]{})
	if err != nil {
		log.Fatal(err)
	}
	v, err := p.Run(context.Background(), struct{}{})
	fmt.Println(l.Answer(v, p.Type()), err)
	// Output: 225 : int <nil>
}
