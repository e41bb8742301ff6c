// Command workflow runs programs that wait for their host: each pauses at a
// question that has no answer yet, and goes on when it has one.
package main

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"log"

	"github.com/slift-lang/slift/examples/workflow/flow"
)

//go:generate go run ../../cmd/slift gen --out flow --stack explicit --runtime github.com/slift-lang/slift/lift workflow.tr

//go:embed expenses.flow
var expenses string

// A claim is the input of one run, and its flow.Host.
type claim struct {
	amount  int64
	answers map[string]bool
	awaited string
}

func (c *claim) Approves(_ context.Context, person, _ string) (bool, error) {
	answer, given := c.answers[person]
	if !given {
		c.awaited = person
		return false, flow.ErrPaused
	}
	return answer, nil
}

// settle runs the workflow for an amount, and has ask find each answer that it waits for.
func settle(program *flow.Program[*claim, string], amount int64, ask func(person string) bool) (string, error) {
	c := &claim{amount: amount, answers: map[string]bool{}}
	process, err := program.Start(c, flow.Options{})
	if err != nil {
		return "", err
	}
	for {
		outcome, err := process.Resume(context.Background())
		if !errors.Is(err, flow.ErrPaused) {
			return outcome, err
		}
		// The process is only data now, and could wait in a map for days.
		fmt.Println(" ", err)
		c.answers[c.awaited] = ask(c.awaited)
	}
}

func main() {
	program, err := flow.Compile(expenses, flow.AsString, flow.Config[*claim]{
		Name:   "expenses.flow",
		Inputs: []flow.Var[*claim]{flow.Input("amount", flow.AsInt, func(c *claim) int64 { return c.amount })},
	})
	if err != nil {
		log.Fatal(flow.Report(err))
	}
	for _, amount := range []int64{80, 5000} {
		fmt.Println("claim of", amount)
		outcome, err := settle(program, amount, func(person string) bool { return person == "the manager" })
		if err != nil {
			log.Fatal(flow.Report(err))
		}
		fmt.Println(" ", outcome)
	}
}
