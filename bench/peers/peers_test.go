package main

import (
	"errors"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"
)

// TestAnswers runs each workload at its small size in every engine. It leaves out the
// group machine, whose many builds would only repeat the machine's own tests.
func TestAnswers(t *testing.T) {
	var out strings.Builder
	s := settings{groups: "library,rule,untyped,examples", workloads: "*", engines: "*", rounds: 2, small: true, limit: time.Minute}
	err := run(s, &out)
	if err != nil {
		t.Error(err)
	}
	if strings.Contains(out.String(), "> ") {
		t.Errorf("an engine was stopped:\n%s", &out)
	}
}

// A misspelt section would drop an engine from a workload without a word.
func TestEachSectionHasAnEngine(t *testing.T) {
	for _, g := range groups {
		if g.name == "machine" {
			continue
		}
		workloads, err := readWorkloads(g.folder)
		if err != nil || len(workloads) == 0 {
			t.Fatalf("%s has %d workloads: %v", g.name, len(workloads), err)
		}
		engines := slices.Concat(g.subjects, g.peers)
		for _, w := range workloads {
			for section := range w.sections {
				if !slices.ContainsFunc(engines, func(e engine) bool { return slices.Contains(e.sections, section) }) {
					t.Errorf("no engine runs the section %s of %s/%s", section, g.name, w.name)
				}
			}
		}
	}
}

func TestWrongAndEndlessPrograms(t *testing.T) {
	shop, err := openWorkshop(settings{rounds: 1, limit: time.Minute})
	if err != nil {
		t.Fatal(err)
	}
	defer shop.close()
	outcome := func(program string) *result {
		w := workload{name: "test", sections: map[string]string{"lua": program}}
		results, err := trial{shop: shop, workload: w, size: size{n: 1, answer: 2}}.run([]engine{gopherLua})
		if err != nil {
			t.Fatal(err)
		}
		return results[gopherLua.name]
	}
	for program, want := range map[string]string{"return $N": "should be 2", "error('broken')": "broken"} {
		fault := outcome(program).fault
		if fault == nil || !strings.Contains(fault.Error(), want) {
			t.Errorf("%s gives %v, want a fault with %q", program, fault, want)
		}
	}
	shop.limit = 50 * time.Millisecond
	if !outcome("while true do end").stopped {
		t.Error("an endless program was not stopped")
	}
}

func TestTable(t *testing.T) {
	took := func(ms time.Duration) *result { return &result{time: ms * time.Millisecond} }
	results := table{
		group:   group{title: "Title", subjects: []engine{slift}, baselines: []baseline{{"best", []engine{cLua, plainGo}}}},
		engines: []engine{slift, cLua, plainGo},
		rows: []row{
			{name: "a", results: map[string]*result{"slift": took(20), "c-lua": took(40), "go": took(10)}},
			{name: "b", results: map[string]*result{"slift": {time: time.Second, stopped: true}, "c-lua": took(125)}},
			{name: "c", results: map[string]*result{"slift": {fault: errors.New("broken")}, "go": took(1)}},
		},
	}
	const want = `### Title

| workload | slift | c-lua | go | slift / best |
| --- | --- | --- | --- | --- |
| a | 20.0 ms | 40.0 ms | 10.0 ms | 2.00 |
| b | > 1s | 125.0 ms | | > 8.00 |
| c | failed | | 1.0 ms | |
| geometric mean | | | | > 4.00 |
| worst | | | | > 8.00 |

`
	var got strings.Builder
	results.print(&got)
	if got.String() != want || len(results.faults()) != 1 {
		t.Errorf("got %v and:\n%s", results.faults(), &got)
	}
}

func TestGuppyPassesItsTests(t *testing.T) {
	output, err := exec.Command("go", "tool", "slift", "test", "../languages").CombinedOutput()
	if err != nil {
		t.Errorf("%v\n%s", err, output)
	}
}
