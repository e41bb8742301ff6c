// Command peers times generated interpreters against other engines, and prints Markdown.
//
// A workload is a file in programs that holds one algorithm, as each engine's users would
// write it, and its answer. The languages are generated and built when the command runs,
// so it can measure any release of slift. Each engine runs in a process of its own and
// reports its CPU time, which counts a concurrent collector too. The engines take turns,
// and the least time of each counts, since noise only ever adds.
//
// Run it anywhere in the module bench:
//
//	go run ./peers                                    # library, rule, untyped and examples
//	go run ./peers -group machine                     # each stack and heap
//	go run ./peers -group library -only fib -engines slift -profile /tmp/p -work /tmp/w
//	go run ./peers -slift path/to/another/slift
//	go run ./peers -build                             # the time to generate and to build
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path"
	"slices"
	"strings"
	"time"
)

// settings are the choices of the command line.
type settings struct {
	groups    patterns
	workloads patterns
	engines   patterns
	rounds    int
	small     bool
	limit     time.Duration
	profile   string
	build     bool

	slift    string
	runtime  string
	genFlags string
	work     string
}

// patterns is a list of path.Match patterns, with commas between them.
type patterns string

func (p patterns) match(name string) bool {
	return slices.ContainsFunc(strings.Split(string(p), ","), func(pattern string) bool {
		// A malformed pattern matches nothing, and an empty choice is reported.
		matched, _ := path.Match(pattern, name)
		return matched
	})
}

func parseFlags() settings {
	var s settings
	flag.StringVar((*string)(&s.groups), "group", "library,rule,untyped,examples", "the groups to run: these, or machine")
	flag.StringVar((*string)(&s.workloads), "only", "*", "patterns for the workloads, or with -build for the languages")
	flag.StringVar((*string)(&s.engines), "engines", "*", "patterns for the engines; slift stands for all that it generates")
	flag.IntVar(&s.rounds, "rounds", 5, "how many turns each engine takes")
	flag.BoolVar(&s.small, "small", false, "run the small sizes, which only check answers")
	flag.DurationVar(&s.limit, "limit", 20*time.Second, "stop an engine whose turn takes longer than this")
	flag.StringVar(&s.profile, "profile", "", "write a CPU profile for each workload and engine in Go to this `folder`")
	flag.BoolVar(&s.build, "build", false, "time slift gen and a cold build of each language, and run no workload")
	flag.StringVar(&s.slift, "slift", "", "the slift `command`; by default it is built from this checkout")
	flag.StringVar(&s.runtime, "runtime", "", "import lift from this `checkout`, in place of the copy that the command writes")
	flag.StringVar(&s.genFlags, "gen", "", "more `flags` for slift gen, such as \"--stack explicit\"")
	flag.StringVar(&s.work, "work", "", "generate and build in this `folder` and keep it, so that pprof finds the sources")
	flag.Parse()
	if flag.NArg() > 0 || s.rounds < 1 || s.limit <= 0 {
		flag.Usage()
		os.Exit(2)
	}
	return s
}

func run(s settings, out io.Writer) error {
	shop, err := openWorkshop(s)
	if err != nil {
		return err
	}
	defer shop.close()
	if s.build {
		return printBuildTimes(out, shop)
	}

	var faults []error
	printed := false
	for _, g := range groups {
		if !s.groups.match(g.name) {
			continue
		}
		t, err := measureGroup(shop, g)
		if err != nil {
			return err
		}
		if len(t.rows) > 0 {
			t.print(out)
			printed = true
			faults = append(faults, t.faults()...)
		}
	}
	if !printed {
		return errors.New("-group, -only and -engines leave nothing to run")
	}
	return errors.Join(faults...)
}

func main() {
	err := run(parseFlags(), os.Stdout)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
