package notation_test

import (
	"fmt"
	"testing"

	"github.com/slift-lang/slift/lift/notation"
)

func BenchmarkNew(b *testing.B) {
	spec := sound(b, library).Spec()
	for b.Loop() {
		notation.New(spec)
	}
}

// atEachSize runs a benchmark on texts ten times apart in size: its cost is
// linear if their MB/s agree.
func atEachSize(b *testing.B, run func(b *testing.B, l *language, text string)) {
	l := sound(b, library)
	for _, shape := range []struct {
		name string
		text func(int) string
	}{{"sum", sum}, {"lets", lets}, {"nested", nested}} {
		for _, n := range []int{500, 5_000, 50_000} {
			b.Run(fmt.Sprint(shape.name, "/", n), func(b *testing.B) {
				text := shape.text(n)
				b.SetBytes(int64(len(text)))
				run(b, l, text)
			})
		}
	}
}

func BenchmarkParse(b *testing.B) {
	atEachSize(b, func(b *testing.B, l *language, text string) {
		for b.Loop() {
			l.read(b, text)
		}
	})
}

func BenchmarkFormat(b *testing.B) {
	atEachSize(b, func(b *testing.B, l *language, text string) {
		v := l.read(b, text)
		for b.Loop() {
			l.Format(v)
		}
	})
}
