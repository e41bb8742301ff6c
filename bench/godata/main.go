// Command godata compares slift with expr and cel-go on rules that read Go's own data, and prints a table.
// The language is that of examples/policy. A ratio is slift's figure over the other's, so less is better.
package main

import (
	"flag"
	"fmt"
	"log"
	"strings"
	"time"
)

func main() {
	rounds := flag.Int("rounds", 30, "how many turns each engine has; the least time counts")
	turn := flag.Duration("turn", 25*time.Millisecond, "how long a turn is")
	only := flag.String("only", "", "give only the rows whose names contain this")
	flag.Parse()

	printRow("task", "slift", "expr", "cel-go", "slift / expr", "slift / cel-go", "allocations")
	printRow("---", "---", "---", "---", "---", "---", "---")
	for _, t := range tasks {
		if !strings.Contains(t.name, *only) {
			continue
		}
		operations, err := t.operations()
		if err != nil {
			log.Fatal(err)
		}
		printCosts(t.name, measure(operations, *rounds, *turn))
	}
	if strings.Contains(memoryRow, *only) {
		printMemory()
	}
}

const (
	memoryRow = "memory of a rule, with 10,000 kept"
	keptRules = 10_000
)

func printCosts(name string, costs [len(engines)]cost) {
	var times [len(engines)]float64
	var allocations []string
	for i, c := range costs {
		times[i] = c.nanoseconds
		allocations = append(allocations, fmt.Sprintf("%.0f", c.allocations))
	}
	printFigures(name, times, timeText, strings.Join(allocations, ", "))
}

func printMemory() {
	var sizes [len(engines)]float64
	for i, compile := range values(0)() {
		sizes[i] = keptBytes(compile, keptRules)
	}
	printFigures(memoryRow, sizes, func(bytes float64) string { return fmt.Sprintf("%.1f KB", bytes/1000) }, "")
}

func printFigures(name string, figures [len(engines)]float64, text func(float64) string, allocations string) {
	cells := []string{name}
	for _, figure := range figures {
		cells = append(cells, text(figure))
	}
	for _, figure := range figures[1:] {
		cells = append(cells, fmt.Sprintf("%.2f", figures[0]/figure))
	}
	printRow(append(cells, allocations)...)
}

func timeText(nanoseconds float64) string {
	if nanoseconds < 2000 {
		return fmt.Sprintf("%.0f ns", nanoseconds)
	}
	return fmt.Sprintf("%.1f µs", nanoseconds/1000)
}

func printRow(cells ...string) { fmt.Println("|", strings.Join(cells, " | "), "|") }
