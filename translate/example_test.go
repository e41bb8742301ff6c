package translate_test

import (
	"fmt"
	"log"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/meta"
	"github.com/slift-lang/slift/translate"
)

func Example() {
	const module = `import stlc

Not e      => If e False True
Nand e1 e2 => Not (If e1 e2 False)
`
	loaded, err := meta.LoadFile(&source.File{Name: "logic.tr", Text: module}, meta.Options{})
	if err != nil {
		log.Fatal(err)
	}
	prepared, err := translate.Prepare(loaded)
	if err != nil {
		log.Fatal(err)
	}
	program, err := prepared.Parse(&source.File{Name: "<expr>", Text: "Nand true false"})
	if err != nil {
		log.Fatal(err)
	}

	desugarer := translate.NewDesugarer(prepared)
	once, _ := desugarer.Step(program)
	fmt.Println(prepared.Format(once))
	fmt.Println(prepared.Format(desugarer.Desugar(program)))
	// Output:
	// Not (if true then false else false)
	// if if true then false else false then false else true
}
