package main

import (
	"io/fs"
	"testing"
)

func TestAnswersAgree(t *testing.T) {
	for _, file := range must(fs.Glob(programs, "programs/*.txtar")) {
		if _, err := load(file).measure(1); err != nil {
			t.Error(err)
		}
	}
}

// BenchmarkSlift runs the generated interpreter alone, for profiles and allocations.
func BenchmarkSlift(b *testing.B) {
	for _, file := range must(fs.Glob(programs, "programs/*.txtar")) {
		w := load(file)
		b.Run(w.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				w.turn["slift"]()
			}
		})
	}
}
