package random_test

import (
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/slift-lang/slift/internal/random"
)

var (
	first     = flag.Uint64("seed", 0, "the seed of the first language")
	languages = flag.Uint64("languages", 12, "how many random languages to test")
	generated = flag.Uint64("generated", 3, "how many of them to test in generated code too")
	programs  = flag.Int("programs", 20, "how many programs to write for each")
	bred      = flag.Int("bred", 20, "how many more verify breeds from those")
	duration  = flag.Duration("time", 0, "start no language after a test has run so long; 0 for no limit")
	shrinking = flag.Int("shrink", 3, "how many findings of each kind to shrink and show")
)

// deadline returns a function that reports whether a test that starts now may still go on.
func deadline() func() bool {
	start := time.Now()
	return func() bool { return *duration == 0 || time.Since(start) < *duration }
}

// A finding is a fault that a language shows.
type finding struct {
	// kind stays the same while the language and the program shrink.
	kind            string
	program, detail string
}

// A tally counts what was tested.
type tally map[string]int

func (c tally) String() string {
	var out strings.Builder
	for _, key := range slices.Sorted(maps.Keys(c)) {
		fmt.Fprintf(&out, "\n%8d  %s", c[key], key)
	}
	return out.String()
}

// A trial tests a language, and returns the first fault that it finds, or nil.
type trial func(random.Language, tally) *finding

// report fails the test with a finding, as a module that ends in a comment.
func report(t *testing.T, seed uint64, s *shrinker, shrink method, counts tally) {
	t.Helper()
	f := s.fault
	counts["FOUND: "+f.kind]++
	if strings.HasSuffix(f.kind, endless) {
		t.Fatalf("seed %d: %s\n%s%s", seed, f.kind, f.detail, counts)
	}
	if counts["FOUND: "+f.kind] > *shrinking {
		t.Errorf("seed %d: %s", seed, f.kind)
		return
	}
	shrink(s)
	f = s.fault
	remarks := strings.Join([]string{f.kind, f.program, strings.TrimSpace(f.detail)}, "\n")
	t.Errorf("seed %d:\n%s// %s", seed, s.text, strings.ReplaceAll(remarks, "\n", "\n// "))
}

// The derived rules, desugaring and the standalone module agree on random programs of random languages.
func TestInterpreted(t *testing.T) {
	counts := tally{}
	try := func(l random.Language, counts tally) *finding { return interpreted(t.Context(), l, counts) }
	inTime := deadline()
	for seed := *first; seed < *first+*languages && inTime(); seed++ {
		l := random.New(seed, *programs)
		f := try(l, counts)
		if f != nil {
			report(t, seed, &shrinker{try, l.Text, f}, thoroughly, counts)
		}
	}
	t.Log(counts)
	if *languages > 1 && counts[finished] < counts[written]/3 {
		t.Errorf("too few programs ran to a value:%s", counts)
	}
}

func TestSeedDecidesTheLanguage(t *testing.T) {
	a, b := random.New(1, 5), random.New(1, 5)
	if a.Text != b.Text || !slices.Equal(a.Programs, b.Programs) {
		t.Error("one seed gave two languages")
	}
	if a.Text == random.New(2, 5).Text {
		t.Error("two seeds gave one language")
	}
}
