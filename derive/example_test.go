package derive_test

import (
	"fmt"
	"log"

	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/meta"
	"github.com/slift-lang/slift/translate"
)

func Example() {
	const module = `import stlc

Not e => If e False True
`
	loaded, err := meta.LoadFile(&source.File{Name: "logic.tr", Text: module}, meta.Options{})
	if err != nil {
		log.Fatal(err)
	}
	prepared, err := translate.Prepare(loaded)
	if err != nil {
		log.Fatal(err)
	}
	derived, err := derive.Rules(prepared)
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(derived.Derived())
	fmt.Println(derived.Report())
	// Output:
	// Not : Exp -> Exp
	// E(Not e) := E(e) : (True |> False, False |> True)
	// T(Not e) := let Bool = T(e); Bool
	//
	// Not needs True, False (a value); Bool (a type)
}
