package main

import "testing"

func TestEnginesAgree(t *testing.T) {
	for _, task := range tasks {
		_, err := task.operations()
		if err != nil {
			t.Error(err)
		}
	}
	// The amount is 300, so the answer changes there.
	for i, compile := range values(0)() {
		if !compile(variant(299))() || compile(variant(300))() {
			t.Errorf("%s does not find the amount", engines[i])
		}
	}
}

func Benchmark(b *testing.B) {
	for _, task := range tasks {
		b.Run(task.name, func(b *testing.B) {
			operations, err := task.operations()
			if err != nil {
				b.Fatal(err)
			}
			for i, operation := range operations {
				b.Run(engines[i], func(b *testing.B) {
					b.ReportAllocs()
					for b.Loop() {
						operation()
					}
				})
			}
		})
	}
}
