// Command embedded is the worker for the engines that Go programs embed, and for plain Go.
// Each compiles its program once and keeps what it can from run to run, and a rule takes
// its inputs in the fastest way that the engine documents.
package main

import (
	"flag"
	"fmt"

	"github.com/slift-lang/slift/bench/peers/worker"
)

// An engine compiles programs and rules. One that only evaluates expressions has no program.
type engine struct {
	program func(text string) (worker.Turn, error)
	rule    func(text string) (worker.Rule, error)
}

var engines = map[string]engine{
	"go":         {program: plainProgram, rule: plainRule},
	"gopher-lua": {program: luaProgram, rule: luaRule},
	"goja":       {program: gojaProgram, rule: gojaRule},
	"starlark":   {program: starlarkProgram, rule: starlarkRule},
	"tengo":      {program: tengoProgram, rule: tengoRule},
	"expr":       {rule: exprRule},
	"cel-go":     {rule: celRule},
}

var engineName = flag.String("engine", "", "the engine to run")

func compile(job worker.Job) (worker.Turn, error) {
	chosen := engines[*engineName]
	switch {
	case job.Orders == 0 && chosen.program != nil:
		return chosen.program(job.Text)
	case job.Orders > 0 && chosen.rule != nil:
		rule, err := chosen.rule(job.Text)
		if err != nil {
			return nil, err
		}
		return rule.Decide(job.Orders), nil
	}
	return nil, fmt.Errorf("no engine %q runs such a program", *engineName)
}

func main() { worker.Main(compile) }
