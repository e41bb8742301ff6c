package meta_test

import (
	"fmt"
	"log"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/meta"
)

func Example() {
	const module = `import stlc, int

Double : Exp -> Exp

E(Double e) := let Lit i = E(e); Lit (2 * i)
T(Double e) := let Int = T(e); Int
`
	lang, err := meta.LoadFile(&source.File{Name: "double.meta", Text: module}, meta.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(lang.Name())
	// Output: double
}

// A fault comes with its place in the module.
func Example_fault() {
	const module = `import stlc, int

Double : Exp -> Exp

E(Double e) := Lit (2 * e)
T(Double e) := let Int = T(e); Int
`
	_, err := meta.LoadFile(&source.File{Name: "double.meta", Text: module}, meta.Options{})
	fmt.Println(err)
	// Output: double.meta:5:25: e is of sort Exp, but Int is wanted here
}
