package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"strings"
	"sync"
	"testing"
)

var update = flag.Bool("update", false, "write policy.inputs")

func Example() {
	main()
	// Output:
	// allowed: €9.00
	// refused: €720.00 needs approval
	// allowed: €720.00
	// refused: the coupon XMAS has expired
	// refused: too risky
	// checkout/fraud.policy:2:10: device.trusted is a string, not a bool
	// checkout/approval.policy:3:35: this is none, so it has no field manager
}

func TestTheFileOfInputsIsUpToDate(t *testing.T) {
	requests, err := environment()
	if err != nil {
		t.Fatal(err)
	}
	text := requests.Schema().String()
	if *update {
		err := os.WriteFile("policy.inputs", []byte(text), 0o666)
		if err != nil {
			t.Fatal(err)
		}
	}
	stored, err := os.ReadFile("policy.inputs")
	if err != nil || strings.ReplaceAll(string(stored), "\r\n", "\n") != text {
		t.Errorf("policy.inputs is stale; run this test with -update (%v)", err)
	}
}

// The goroutines share the environment, the policies and the requests.
func TestManyGoroutinesDecideAlike(t *testing.T) {
	requests, err := environment()
	if err != nil {
		t.Fatal(err)
	}
	shared, err := load(requests)
	if err != nil {
		t.Fatal(err)
	}
	all := samples()
	answers := make([]string, 8)
	var group sync.WaitGroup
	for i := range answers {
		group.Go(func() {
			own, err := load(requests)
			if err != nil {
				t.Error(err)
				return
			}
			for range 50 {
				for _, r := range all {
					answers[i] += fmt.Sprintln(decide(context.Background(), shared, r), decide(context.Background(), own, r))
				}
			}
		})
	}
	group.Wait()
	var alone strings.Builder
	for _, r := range all {
		answer := decide(context.Background(), shared, r)
		fmt.Fprintln(&alone, answer, answer)
	}
	for i, answer := range answers {
		if answer != strings.Repeat(alone.String(), 50) {
			t.Errorf("goroutine %d has other answers", i)
		}
	}
}
