// Package plain has the library's workloads in plain Go, as the floor for any engine. The
// code checks no overflow and counts no steps. Each workload's file says what it computes.
package plain

// A Program computes the answer of a workload of some size.
type Program func(size int) int

// Programs holds each program under the name of its workload.
var Programs = map[string]Program{
	"cps":        cps,
	"exceptions": exceptions,
	"fib":        fib,
	"fold":       folds,
	"loop":       loop,
	"mandelbrot": mandelbrot,
	"nbody":      nbody,
	"queens":     queens,
	"records":    records,
	"sieve":      sieve,
	"sort":       sortedDigest,
	"strings":    numberedItems,
	"tak":        func(n int) int { return tak(3*n, 2*n, n) },
	"trees":      trees,
	"words":      wordCount,
}
