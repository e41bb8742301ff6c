// Command machine times each choice of stack and heap on the workloads of peers,
// beside gopher-lua. Run it in the folder bench. It generates the language of
// script once for each choice, and builds them into one worker. All take turns,
// their answers must agree, and the least time of each counts.
package main

import (
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/txtar"
	lua "github.com/yuin/gopher-lua"
)

// A choice is a stack and a heap.
type choice struct{ stack, heap string }

var choices = []choice{
	{"host", "go"}, {"explicit", "go"},
	{"host", "marksweep"}, {"explicit", "marksweep"},
	{"host", "copying"}, {"explicit", "copying"},
}

// A turn is the answer of one run of a program, and its time.
type turn struct {
	Answer int64
	Time   time.Duration
}

func luaTurn(state *lua.LState, main *lua.LFunction) (turn, error) {
	runtime.GC()
	start := time.Now()
	if err := state.CallByParam(lua.P{Fn: main, NRet: 1, Protect: true}); err != nil {
		return turn{}, err
	}
	defer state.Pop(1)
	return turn{state.ToInt64(-1), time.Since(start)}, nil
}

// measure returns the least time of gopher-lua, and then of each choice.
func measure(w *worker, file string, rounds int) ([]time.Duration, error) {
	archive, err := txtar.ParseFile(file)
	if err != nil {
		return nil, err
	}
	texts := map[string]string{}
	for _, section := range archive.Files {
		texts[section.Name] = string(section.Data)
	}
	state := lua.NewState()
	main, err := state.LoadString(texts["gopher-lua"])
	if err != nil {
		return nil, err
	}
	times := make([]time.Duration, 1+len(choices))
	for round := range rounds {
		want, err := luaTurn(state, main)
		for i, got := 0, want; err == nil; i++ {
			if got.Answer != want.Answer {
				return nil, fmt.Errorf("%s: %v answers %d, and gopher-lua %d", file, choices[i-1], got.Answer, want.Answer)
			}
			if round == 0 || got.Time < times[i] {
				times[i] = got.Time
			}
			if i == len(choices) {
				break
			}
			got, err = w.run(i, texts["slift"])
		}
		if err != nil {
			return nil, err
		}
	}
	return times, nil
}

func run(pattern string, rounds int) error {
	files, _ := filepath.Glob(filepath.Join("peers", "programs", pattern+".txtar"))
	if len(files) == 0 {
		return fmt.Errorf("no workload in peers/programs fits %s; run this in the folder bench", pattern)
	}
	w, err := newWorker()
	if err != nil {
		return err
	}
	defer w.close()
	fmt.Print("| workload | gopher-lua |")
	for _, c := range choices {
		fmt.Printf(" %s, %s |", c.stack, c.heap)
	}
	fmt.Printf("\n|%s\n", strings.Repeat(" --- |", len(choices)+2))
	logs, measured := make([]float64, len(choices)), 0.0
	for _, file := range files {
		name := strings.TrimSuffix(filepath.Base(file), ".txtar")
		if name == "rule" {
			continue // it has inputs, and is too short to time by itself
		}
		times, err := measure(w, file, rounds)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %.1f ms |", name, times[0].Seconds()*1e3)
		for i, t := range times[1:] {
			speed := float64(times[0]) / float64(t)
			fmt.Printf(" %.1f ms (%.2f) |", t.Seconds()*1e3, speed)
			logs[i] += math.Log(speed)
		}
		fmt.Println()
		measured++
	}
	fmt.Print("| geometric mean | |")
	for _, sum := range logs {
		fmt.Printf(" %.2f |", math.Exp(sum/measured))
	}
	fmt.Println()
	return nil
}

func main() {
	rounds := flag.Int("rounds", 9, "how many turns each takes")
	only := flag.String("only", "*", "a pattern for the names of the workloads")
	flag.Parse()
	if err := run(*only, max(*rounds, 1)); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
