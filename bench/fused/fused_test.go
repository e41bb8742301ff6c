package fused

import (
	"math"
	"testing"
	"time"

	"github.com/slift-lang/slift/bench/script"
	"github.com/slift-lang/slift/lift"
)

// The program uses each of the modules in its inner loop.
const program = `
let calls = ref 0 in
let rec fib : int -> int = \n : int.
  calls := !calls + 1;
  if n < 2 then n else let a = fib (n - 1) in a + fib (n - 2) in
fib 20 + !calls`

func runner(t testing.TB, l *lift.Language) func() {
	p, err := script.Compile(program, script.AsInt, script.Config[struct{}]{Language: l})
	if err != nil {
		t.Fatal(err)
	}
	return func() {
		if got, err := p.Run(t.Context(), struct{}{}); got != 6765+21891 || err != nil {
			t.Fatal(got, err)
		}
	}
}

func TestBothAnswer(t *testing.T) {
	runner(t, joined)()
	runner(t, Language())()
}

// BenchmarkModules runs the two in turn, and reports the least time of each.
func BenchmarkModules(b *testing.B) {
	runs, least := []func(){runner(b, joined), runner(b, Language())}, []float64{math.Inf(1), math.Inf(1)}
	for b.Loop() {
		for i, run := range runs {
			start := time.Now()
			run()
			least[i] = min(least[i], float64(time.Since(start)))
		}
	}
	b.ReportMetric(least[0], "joined-ns")
	b.ReportMetric(least[1], "fused-ns")
	b.ReportMetric(least[0]/least[1], "joined/fused")
}
