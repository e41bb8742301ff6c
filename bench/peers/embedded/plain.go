package main

import (
	"fmt"
	"strconv"

	"github.com/slift-lang/slift/bench/peers/plain"
	"github.com/slift-lang/slift/bench/peers/worker"
)

// plainProgram takes the name of a function and its size, as in "fib 30".
func plainProgram(text string) (worker.Turn, error) {
	var name string
	var size int
	_, err := fmt.Sscan(text, &name, &size)
	if err != nil {
		return nil, err
	}
	program := plain.Programs[name]
	if program == nil {
		return nil, fmt.Errorf("the package plain has no program %q", name)
	}
	return func() (string, error) { return strconv.Itoa(program(size)), nil }, nil
}

func plainRule(string) (worker.Rule, error) {
	return func(o *worker.Order) (bool, error) {
		return (o.Country == "DE" || o.Member) && o.Amount*o.Items >= 500 && o.Items < 10, nil
	}, nil
}
