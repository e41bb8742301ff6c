// Lifting measures what it costs to pass context through an interpreter that
// does not use it, with the loop of section 8.2 of Inostroza and van der Storm,
// "Modular Interpreters with Implicit Context Propagation".
//
// Every form is timed in short turns, one after another, for many rounds, and
// its least time counts. So a busy machine slows none more than the others.
package main

import (
	"flag"
	"fmt"
	"math"
	"testing"
	"time"
)

// turn is about how long one timing lasts.
const turn = 2 * time.Millisecond

// A cell is one form at one level on one workload.
type cell struct {
	run    func() int
	times  int
	least  float64 // nanoseconds for each pass of the loop
	allocs float64
}

func newCell(interpret interpreter, w workload) *cell {
	const trial = 1000
	c := &cell{run: interpret(w, trial), times: trial, least: math.Inf(1)}
	c.allocs = testing.AllocsPerRun(1, func() { c.run() }) / trial
	for range 5 {
		c.measure()
	}
	c.times = max(int(float64(turn)/c.least), trial)
	c.run, c.least = interpret(w, c.times), math.Inf(1)
	return c
}

func (c *cell) measure() {
	start := time.Now()
	c.run()
	c.least = min(c.least, float64(time.Since(start))/float64(c.times))
}

func main() {
	rounds := flag.Int("rounds", 100, "how often to time each form")
	flag.Parse()
	all := forms()
	for _, w := range workloads {
		rows := make([][levels]*cell, len(all))
		for i, f := range all {
			for level, interpret := range f.levels {
				rows[i][level] = newCell(interpret, w)
			}
		}
		for range max(*rounds, 1) {
			for level := range levels {
				for _, row := range rows {
					row[level].measure()
				}
			}
		}
		fmt.Printf("`sum(n, %s)`\n\n", w)
		fmt.Println("| form | 1 level | 2 levels | 3 levels | 4 levels | allocations |\n| --- | ---: | ---: | ---: | ---: | ---: |")
		for i, row := range rows {
			fmt.Printf("| %s |", all[i].name)
			for level, c := range row {
				if i == 0 {
					fmt.Printf(" %.2f ns |", c.least)
				} else {
					fmt.Printf(" %s |", ratio(c.least/rows[0][level].least))
				}
			}
			fmt.Printf(" %s |\n", span(row[0].allocs, row[levels-1].allocs))
		}
		fmt.Println()
	}
}

func ratio(r float64) string {
	if r < 10 {
		return fmt.Sprintf("%.2f×", r)
	}
	return fmt.Sprintf("%.0f×", r)
}

func span(low, high float64) string {
	if math.Round(low) == math.Round(high) {
		return fmt.Sprintf("%.0f", low)
	}
	return fmt.Sprintf("%.0f to %.0f", low, high)
}
