package main

import (
	"regexp"
	"strconv"
	"strings"
)

// A language is a definition that slift generates an engine from.
type language struct {
	file    string // from the root of the repository
	numbers notation
}

var languages = map[string]language{
	"script":      {"bench/script/script.tr", decimal{}},
	"wide":        {"bench/languages/wide.tr", decimal{}},
	"collections": {"bench/languages/collections.tr", decimal{}},
	"minnow":      {"examples/minnow/minnow.tr", decimal{}},
	"guppy":       {"bench/languages/guppy.meta", decimal{}},
	"forth":       {"examples/forth/forth.tr", decimal{}},
	"scheme":      {"examples/scheme/scheme.tr", decimal{}},
	"fj":          {"examples/fj/fj.tr", peano{}},
}

// A notation writes a size into a program, and finds the number in an answer.
type notation interface {
	write(n int) string
	read(answer string) (int64, error)
}

// decimal takes the first number in an answer such as "ok 42".
type decimal struct{}

var digits = regexp.MustCompile(`-?\d+`)

func (decimal) write(n int) string { return strconv.Itoa(n) }

func (decimal) read(answer string) (int64, error) {
	return strconv.ParseInt(digits.FindString(answer), 10, 64)
}

// peano spells numbers with the classes Nat and Succ, since Featherweight Java has no others.
type peano struct{}

func (peano) write(n int) string {
	return strings.Repeat("new Succ(", n) + "new Nat()" + strings.Repeat(")", n)
}

func (peano) read(answer string) (int64, error) {
	return int64(strings.Count(answer, "new Succ(")), nil
}
