package generic

import (
	"fmt"

	"github.com/slift-lang/slift/examples/algebras/expr"
)

func Example() {
	var a Lang
	term := expr.Let(a, "x", a.Next(0), a.Add(a.Var("x"), a.Next(0)))
	store := &expr.Store{Cells: []expr.Val{expr.Int(10)}}
	fmt.Println(term(Context{Cells: store}), store.Cells)
	// Output: 23 [12]
}
