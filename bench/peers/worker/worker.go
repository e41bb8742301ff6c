// Package worker is the main loop of a process that runs one program in one engine.
//
// Each engine has a process to itself, so that no other's heap paces its collector and
// all the CPU time of the process is its own. For each line of its input, a worker runs
// the program once and writes a line with the nanoseconds that it took and the answer.
//
// The package uses only the standard library, since it is copied beside generated code.
package worker

import (
	"bufio"
	"flag"
	"fmt"
	"log"
	"os"
	"runtime"
	"runtime/pprof"
	"strings"
)

// A Job is what a worker is started for.
type Job struct {
	// Text is the program.
	Text string
	// Orders is how many orders a rule decides in one turn, or 0 if the program is no rule.
	Orders int
}

// A Turn runs a compiled program, and returns its answer.
type Turn func() (string, error)

// Main reads the command line, compiles the program, and serves until its input ends.
func Main(compile func(Job) (Turn, error)) {
	program := flag.String("program", "", "the file that holds the program")
	orders := flag.Int("orders", 0, "how many orders a rule decides in one turn")
	profile := flag.String("profile", "", "write a CPU profile of the turns to this file")
	flag.Parse()
	log.SetFlags(0)

	text, err := os.ReadFile(*program)
	if err != nil {
		log.Fatal(err)
	}
	turn, err := compile(Job{Text: string(text), Orders: *orders})
	if err != nil {
		log.Fatal(err)
	}
	if *profile == "" {
		err = serve(turn)
	} else {
		err = serveProfiled(turn, *profile)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func serve(turn Turn) error {
	requests := bufio.NewScanner(os.Stdin)
	for requests.Scan() {
		runtime.GC()
		start := cpuTime()
		answer, err := turn()
		spent := cpuTime() - start
		if err != nil {
			return err
		}
		fmt.Println(spent.Nanoseconds(), strings.ReplaceAll(answer, "\n", " "))
	}
	return requests.Err()
}

func serveProfiled(turn Turn, path string) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	defer file.Close()
	err = pprof.StartCPUProfile(file)
	if err != nil {
		return err
	}
	defer pprof.StopCPUProfile()
	return serve(turn)
}
