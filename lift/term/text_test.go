package term

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// similarTexts returns two texts with a common start, of lengths around that of a key.
// Their bytes include the one that pads a key, and some with the high bit.
func similarTexts(random *rand.Rand) (a, b string) {
	const alphabet = "\x00\x01\x08a\x7f\x80\xff"
	text := func(limit int) string {
		bytes := make([]byte, random.IntN(limit+1))
		for i := range bytes {
			bytes[i] = alphabet[random.IntN(len(alphabet))]
		}
		return string(bytes)
	}
	start := text(longKey + 1)
	return start + text(2), start + text(2)
}

func TestTextKeysFollowTheirLayout(t *testing.T) {
	for text, want := range map[string]textKey{
		"":           0,
		"\x00":       1,
		"if":         0x69660000_00000002,
		"velocit":    0x76656c6f_63697407,
		"velocity":   0x76656c6f_63697408,
		"velocities": 0x76656c6f_63697408,
	} {
		got := keyOf(text)
		if got != want {
			t.Errorf("the key of %q is %016x, want %016x", text, got, want)
		}
	}
}

func TestTextsCompareAsStrings(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20000 {
		a, b := similarTexts(random)
		x := Text(a)
		y := Text(b)
		want := strings.Compare(a, b)
		if compareTexts(x, y) != want || unmetered.compareKeys(x, y) != want || Compare(x, y) != want {
			t.Fatalf("%q and %q compare as %d, %d and %d, want %d", a, b, compareTexts(x, y), unmetered.compareKeys(x, y), Compare(x, y), want)
		}
		if SameText(x, y) != (a == b) {
			t.Fatalf("SameText(%q, %q) is %t", a, b, SameText(x, y))
		}
		if a == b && Hash(x) != Hash(y) {
			t.Fatalf("%q has two hashes", a)
		}
	}
}

func TestTextsAreFoundInAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	m := EmptyMap
	want := map[string]Value{}
	for i := range int64(2000) {
		added, sought := similarTexts(random)
		m = Insert(Text(added), Int(i), m)
		want[added] = Int(i)
		for _, got := range []Value{Find(Text(sought), m), FindText(sought, m), FindName(Text(sought), m)} {
			if got != want[sought] {
				t.Fatalf("found %v for %q, want %v", got, sought, want[sought])
			}
		}
	}
}
