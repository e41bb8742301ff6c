package notation_test

import (
	"fmt"
	"strings"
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

// The MB/s of each text agree if it is read in linear time.
func BenchmarkText(b *testing.B) {
	l := withLiterals(interpolating + ticks(`
List Exp = '[' {* , Exp } ']'
Quoted Exp = ''' ~ String´[^']+ ~ '''
Letters Exp = '%' {* _ ~ String´[^%] } ~ '%'
`))
	for _, shape := range [][3]string{
		{"[", "'/*',", "1]"}, {"[", "'//',", "1]"}, {"[", `"${x}/*",`, "1]"},
		{"%", "/**/", "%"}, {"%", " ", "%"}, {"%", "a", "%"}, {"a", "\u0301\u0323", ""}, {"[", "e\u0301,", "1]"},
	} {
		for _, n := range []int{2_000, 64_000} {
			b.Run(fmt.Sprintf("%+q/%d", shape[1], n), func(b *testing.B) {
				text := shape[0] + strings.Repeat(shape[1], n) + shape[2]
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					l.read(b, text)
				}
			})
		}
	}
}
