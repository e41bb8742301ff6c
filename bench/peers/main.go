// Command peers times a generated interpreter against other engines that Go
// programs embed. Each file in programs holds one workload, as each engine's users
// would write it. The engines take turns, their answers must agree, and the least
// time of each counts, since noise only ever adds.
package main

import (
	"embed"
	"flag"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path"
	"runtime"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/txtar"
)

//go:embed programs/*.txtar
var programs embed.FS

// A workload is one algorithm, ready to run in each engine that has it.
type workload struct {
	name    string
	runs    int // of a program, in one turn
	engines []string
	turn    map[string]func() int64
}

var orders = []order{{"DE", false, 120, 5}, {"FR", true, 300, 12}, {"US", false, 999, 1}, {"FR", true, 250, 2}}

func load(file string) workload {
	w := workload{name: strings.TrimSuffix(path.Base(file), ".txtar"), runs: 1, turn: map[string]func() int64{}}
	rule := w.name == "rule"
	if rule {
		w.runs = 20_000
	}
	for _, section := range txtar.Parse(must(programs.ReadFile(file))).Files {
		run, runs := engines[section.Name](string(section.Data), rule), w.runs
		w.engines = append(w.engines, section.Name)
		w.turn[section.Name] = func() (sum int64) {
			for i := range runs {
				sum += run(&orders[i%len(orders)])
			}
			return sum
		}
	}
	return w
}

// measure returns each engine's least time for one run, in nanoseconds.
func (w workload) measure(rounds int) (map[string]float64, error) {
	times, want := map[string]float64{}, w.turn["slift"]()
	for round := range rounds {
		for _, name := range w.engines {
			runtime.GC()
			start := time.Now()
			if got := w.turn[name](); got != want {
				return nil, fmt.Errorf("%s: %s answers %d, and slift %d", w.name, name, got, want)
			}
			if t := float64(time.Since(start)) / float64(w.runs); round == 0 || t < times[name] {
				times[name] = t
			}
		}
	}
	return times, nil
}

func main() {
	rounds := flag.Int("rounds", 7, "how many turns each engine takes")
	only := flag.String("only", "*", "a pattern for the names of the workloads")
	flag.Parse()
	columns := []string{"slift", "gopher-lua", "goja", "starlark", "tengo", "expr", "cel-go"}
	fmt.Printf("| workload | %s | fastest peer / slift |\n|%s\n", strings.Join(columns, " | "), strings.Repeat(" --- |", len(columns)+2))
	files, logs := must(fs.Glob(programs, "programs/"+*only+".txtar")), 0.0
	for _, file := range files {
		w := load(file)
		times, err := w.measure(max(*rounds, 1))
		if err != nil {
			fmt.Fprintln(os.Stderr, err)
			os.Exit(1)
		}
		fastest := math.Inf(1)
		fmt.Printf("| %s |", w.name)
		for _, name := range columns {
			switch t, ok := times[name]; {
			case !ok:
				fmt.Print(" |")
				continue
			case w.runs > 1:
				fmt.Printf(" %.0f ns |", t)
			default:
				fmt.Printf(" %.1f ms |", t/1e6)
			}
			if name != "slift" {
				fastest = min(fastest, times[name])
			}
		}
		fmt.Printf(" %.2f |\n", fastest/times["slift"])
		logs += math.Log(fastest / times["slift"])
	}
	fmt.Printf("\ngeometric mean: %.2f\n", math.Exp(logs/float64(len(files))))
}
