package main

import (
	"cmp"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// luaExecutable is C Lua, by the name that Debian gives it.
const luaExecutable = "lua5.4"

// A result is how one engine did on one workload.
type result struct {
	// time is the least of the engine's turns, or the limit if it was stopped.
	time    time.Duration
	stopped bool
	fault   error
}

// measureGroup runs the chosen workloads of a group in its chosen engines.
func measureGroup(shop *workshop, g group) (*table, error) {
	t := &table{group: g}
	_, luaErr := exec.LookPath(luaExecutable)
	for _, e := range slices.Concat(g.subjects, g.peers) {
		chosen := shop.engines.match(e.name) || e.kind == generated && shop.engines.match("slift")
		switch {
		case chosen && e.kind == luaCommand && luaErr != nil:
			t.notes = append(t.notes, "C Lua is left out, since "+luaExecutable+" is not installed.")
		case chosen:
			t.engines = append(t.engines, e)
		}
	}
	workloads, err := readWorkloads(g.folder)
	if err != nil {
		return nil, err
	}
	for _, w := range workloads {
		if !shop.workloads.match(w.name) {
			continue
		}
		trial := trial{shop: shop, group: g, workload: w, size: w.full}
		if shop.small {
			trial.size = w.small
		}
		results, err := trial.run(t.engines)
		if err != nil {
			return nil, err
		}
		if len(results) > 0 {
			t.rows = append(t.rows, row{name: w.name, runs: max(trial.orders(), 1), results: results})
		}
	}
	return t, nil
}

// A trial is one workload at one size.
type trial struct {
	shop     *workshop
	group    group
	workload workload
	size     size
}

// A runner is an engine that takes part in a trial.
type runner struct {
	process *process
	numbers notation
	result  result
}

// run has the engines take turns, and returns a result for each that has the workload.
func (t trial) run(engines []engine) (map[string]*result, error) {
	results := map[string]*result{}
	var runners []*runner
	for _, e := range engines {
		if t.workload.program(e) == "" {
			continue
		}
		r, err := t.enter(e)
		if err != nil {
			return nil, err
		}
		defer r.process.stop()
		runners = append(runners, r)
		results[e.name] = &r.result
	}
	for round := range t.shop.rounds {
		for _, r := range runners {
			if r.result.stopped || r.result.fault != nil {
				continue
			}
			spent, err := t.turn(r)
			switch {
			case errors.Is(err, errTooSlow):
				r.result = result{time: t.shop.limit, stopped: true}
			case err != nil:
				r.result = result{fault: err}
			case round == 0 || spent < r.result.time:
				r.result.time = spent
			}
		}
	}
	return results, nil
}

// turn runs the program once and checks its answer.
func (t trial) turn(r *runner) (time.Duration, error) {
	reply, err := r.process.turn(t.shop.limit)
	if err != nil {
		return 0, err
	}
	answer, err := r.numbers.read(reply.answer)
	if err != nil || answer != t.size.answer {
		return 0, fmt.Errorf("the answer is %.200s, and should be %d", reply.answer, t.size.answer)
	}
	return reply.time, nil
}

// orders returns how many times a rule runs in one turn, or 0 for a program.
func (t trial) orders() int {
	if t.group.rules {
		return t.size.n
	}
	return 0
}

func (t trial) language(e engine) string { return cmp.Or(e.language, t.workload.language) }

// enter writes an engine's program to a file, and starts its worker.
func (t trial) enter(e engine) (*runner, error) {
	name := strings.Join([]string{t.group.name, t.workload.name, e.name}, "-")
	file := filepath.Join(t.shop.dir, "programs", name)
	cmd, err := t.command(e, file)
	if err != nil {
		return nil, err
	}
	if t.shop.profile != "" && e.kind != luaCommand {
		cmd.Args = append(cmd.Args, "-profile", filepath.Join(t.shop.profile, name+".pprof"))
	}
	r := &runner{numbers: decimal{}}
	if e.kind == generated {
		r.numbers = languages[t.language(e)].numbers
	}
	text := strings.ReplaceAll(t.workload.program(e), "$N", r.numbers.write(t.size.n))
	err = writeFile(file, []byte(text))
	if err != nil {
		return nil, err
	}
	r.process, err = start(cmd)
	return r, err
}

// command returns the worker that runs a file in an engine, and builds it if need be.
func (t trial) command(e engine, file string) (*exec.Cmd, error) {
	orders := strconv.Itoa(t.orders())
	switch e.kind {
	case luaCommand:
		return exec.Command(luaExecutable, t.shop.source("drivers", "worker.lua"), file, orders), nil
	case embedded:
		executable, err := t.shop.command("bench/peers/embedded")
		return exec.Command(executable, "-engine", e.name, "-program", file, "-orders", orders), err
	}
	driver := "program"
	if t.group.rules {
		driver = "rule"
	}
	executable, err := t.shop.generatedWorker(e, t.language(e), driver)
	return exec.Command(executable, "-program", file, "-orders", orders), err
}
