package main

import (
	"fmt"

	"github.com/slift-lang/slift/examples/pricing/rules"
)

func Example() {
	main()
	// Output:
	// 2 tea: 9.00 []
	// 3 pot: 50.00 [member's price]
	// 200 tea: 720.00 [wholesale]
	// autumn.rule:1:23: listPrice: we do not sell coffee
}

func Example_mistakes() {
	for _, text := range []string{"quantty * 100", "quantity >= 10"} {
		_, err := compile("draft", text)
		fmt.Print(rules.Report(err))
	}
	// Output:
	// draft:1:1: quantty is not defined; did you mean quantity?
	//   quantty * 100
	//   ^^^^^^^
	// draft:1:1: type mismatch: found bool, wanted int
	//   quantity >= 10
	//   ^^^^^^^^^^^^^^
}
