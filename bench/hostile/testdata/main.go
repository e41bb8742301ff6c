// This command runs each hostile program in a process of its own, and prints what it took.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"syscall"
	"time"

	"hostile/language"
)

var (
	only   = flag.String("only", "", "a pattern for the names of the programs")
	child  = flag.String("child", "", "the one program to run in this process")
	steps  = flag.Int64("steps", 1_000_000, "the limit on steps")
	memory = flag.Int64("memory", 64, "the limit on memory, in MiB")
	arena  = flag.Bool("arena", false, "set no Memory for the run, since the package has an arena")
)

func main() {
	flag.Parse()
	if *child == "" {
		fmt.Printf("%-20s %6s %8s %8s %8s %8s %8s  %s\n", "program", "KiB", "compile", "run", "deaf", "leaving", "peak", "outcome")
	}
	for _, p := range programs {
		switch {
		case p.name == *child:
			measure(p)
		case *child == "" && regexp.MustCompile(*only).MatchString(p.name):
			spawn(p)
		}
	}
}

func spawn(p program) {
	cmd := exec.Command(os.Args[0], append(os.Args[1:], "-child", p.name)...)
	cmd.Stdout = os.Stdout
	err := cmd.Run()
	if err != nil {
		fmt.Printf("%-20s %v\n", p.name, err)
	}
}

// cpu returns the time that this process has taken, and the most bytes that it has held.
func cpu() (time.Duration, int64) {
	var usage syscall.Rusage
	err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	if err != nil {
		log.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano()), usage.Maxrss << 10
}

// A watch is a context that finds the longest time for which nothing looks at it. A run that was
// cancelled at the start of that time would have gone on for so long.
type watch struct {
	context.Context
	latest, deaf time.Duration
}

func (w *watch) Err() error {
	now, _ := cpu()
	w.deaf = max(w.deaf, now-w.latest)
	w.latest = now
	return nil
}

func measure(p program) {
	runtime.GOMAXPROCS(1)
	language.Language().Grammar()
	start, before := cpu()
	w := &watch{Context: context.Background(), latest: start}
	options := language.Options{Steps: *steps, Memory: *memory << 20, Arena: *memory << 20}
	compiled, err := language.Compile(p.text, language.AsTerm, language.Config[int]{Context: w, Options: options})
	_ = w.Err()
	checked := w.latest
	if err == nil {
		if *arena {
			options.Memory = language.Unlimited
		}
		_, err = compiled.RunWith(w, 0, options)
	}
	end, peak := cpu()
	outcome := "a value"
	if err != nil {
		outcome = err.(*language.Error).Message
	}
	fmt.Printf("%-20s %6d %5d ms %5d ms %5d ms %5d ms %4d MiB  %.60s\n", p.name, len(p.text)>>10,
		(checked - start).Milliseconds(), (end - checked).Milliseconds(), w.deaf.Milliseconds(), (end - w.latest).Milliseconds(), (peak-before)>>20, outcome)
}
