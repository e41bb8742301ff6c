package main

import (
	"runtime"
	"time"
)

// A cost is that of one operation.
type cost struct {
	nanoseconds, allocations float64
}

// measure returns the least cost of each operation in some rounds. The operations take turns, each
// for about the time of a turn, which includes the collections that it causes.
func measure(operations [len(engines)]func(), rounds int, turn time.Duration) [len(engines)]cost {
	var least [len(engines)]cost
	var counts [len(engines)]int
	for i, operation := range operations {
		counts[i] = countFor(operation, turn)
		least[i] = repeat(operation, counts[i])
	}
	for range rounds - 1 {
		for i, operation := range operations {
			c := repeat(operation, counts[i])
			least[i] = cost{min(least[i].nanoseconds, c.nanoseconds), min(least[i].allocations, c.allocations)}
		}
	}
	return least
}

// countFor returns how often an operation fits into a turn.
func countFor(operation func(), turn time.Duration) int {
	for count := 1; ; count *= 4 {
		fits := float64(turn) / repeat(operation, count).nanoseconds
		if fits < float64(8*count) {
			return max(int(fits), 1)
		}
	}
}

func repeat(operation func(), count int) cost {
	runtime.GC()
	operation()
	before := memory()
	start := time.Now()
	for range count {
		operation()
	}
	elapsed := time.Since(start)
	return cost{float64(elapsed) / float64(count), float64(memory().Mallocs-before.Mallocs) / float64(count)}
}

// keptBytes returns what a rule holds, when so many different ones are kept and each has run once.
func keptBytes(compile compiler, count int) float64 {
	compile(variant(count))()
	kept := make([]rule, count)
	before := liveBytes()
	for i := range kept {
		kept[i] = compile(variant(i))
		kept[i]()
	}
	after := liveBytes()
	runtime.KeepAlive(kept)
	runtime.KeepAlive(compile)
	return (after - before) / float64(count)
}

// liveBytes collects twice, which empties every sync.Pool.
func liveBytes() float64 {
	runtime.GC()
	runtime.GC()
	return float64(memory().HeapAlloc)
}

func memory() *runtime.MemStats {
	stats := new(runtime.MemStats)
	runtime.ReadMemStats(stats)
	return stats
}
