package doors

import (
	"fmt"
	"os"
)

func Example() {
	var a EvalMachines
	doors := a.Machine("doors",
		a.State("closed", a.On("open", "opened")),
		a.State("opened", a.On("close", "closed")))
	state := "closed"
	for _, event := range []string{"open", "close"} {
		state, _ = doors(state, event)
		fmt.Println(state)
	}
	// Output:
	// opened
	// closed
}

func Example_tokens() {
	var a WithTokens
	doors := a.Machine("doors",
		a.State("closed", a.Emit("open", "opened", "unlatch", "swing")),
		a.State("opened", a.On("close", "closed")))
	fmt.Println(doors("closed", "open", os.Stdout))
	fmt.Println(doors("opened", "close", os.Stdout))
	// Output:
	// unlatch swing
	// opened true
	// closed true
}

func Example_conditions() {
	var a WithGuards
	doors := a.Machine("doors",
		a.State("closed", a.When(a.Not(a.Flag("locked")), "open", "opened"), a.On("open", "rattling")))
	fmt.Println(doors("closed", "open", Flags{"locked": true}))
	fmt.Println(doors("closed", "open", Flags{}))
	// Output:
	// rattling true
	// opened true
}

// WithBoth lifts WithTokens, which is itself lifted.
func Example_tokensAndConditions() {
	var a WithBoth
	doors := a.Machine("doors",
		a.State("closed",
			a.EmitWhen(a.Flag("armed"), "open", "opened", "siren"),
			a.When(a.Flag("locked"), "open", "closed"),
			a.Emit("open", "opened", "chime")))
	for _, flags := range []Flags{{"armed": true}, {"locked": true}, {}} {
		fmt.Println(doors("closed", "open", os.Stdout, flags))
	}
	// Output:
	// siren
	// opened true
	// closed true
	// chime
	// opened true
}
