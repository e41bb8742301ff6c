package nfc

import (
	"math/rand/v2"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"
)

func agree(t *testing.T, text string) {
	t.Helper()
	got, want := String(text), norm.NFC.String(text)
	if got != want {
		t.Fatalf("%+q gives %+q, want %+q", text, got, want)
	}
}

func TestEveryCharacter(t *testing.T) {
	if version != norm.Version {
		t.Skipf("the table is of Unicode %s, and x/text has %s; run go generate ./internal/tools/nfctable", version, norm.Version)
	}
	for r := range rune(0x30000) {
		agree(t, string(r))
		agree(t, norm.NFD.String(string(r)))
	}
}

func TestMixtures(t *testing.T) {
	pools := [][]rune{
		[]rune("aeosuAU=\" \u03b1\u03c9"),
		[]rune("\u0301\u0302\u0304\u0307\u0308\u0313\u031b\u0323\u0328\u0338\u0344\u0345"),
		[]rune("\u1100\u1112\u1161\u1175\u11a7\u11a8\u11c2\uac00\uac01"),
		[]rune(composites),
		[]rune(replaced),
		[]rune(classes),
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 50_000 {
		var text []rune
		for range 1 + random.IntN(6) {
			pool := pools[random.IntN(len(pools))]
			text = append(text, pool[random.IntN(len(pool))])
		}
		agree(t, string(text))
	}
}

func TestLongRunOfMarks(t *testing.T) {
	const n = 50_000
	got := String("a" + strings.Repeat("\u0301\u0323", n))
	if got != "\u1ea1"+strings.Repeat("\u0323", n-1)+strings.Repeat("\u0301", n) {
		t.Errorf("got %+.20q", got)
	}
}

func TestStrayBytesStay(t *testing.T) {
	got := String("\xff\u0301\u0323e\u0301\xc3")
	if got != "\xff\u0323\u0301\u00e9\xc3" {
		t.Errorf("got %+q", got)
	}
}

func TestNormalTextIsNotCopied(t *testing.T) {
	for _, text := range []string{"let x = 1", "caf\u00e9", "\u540d\u524d \ud55c"} {
		allocations := testing.AllocsPerRun(3, func() { String(text) })
		if allocations > 0 {
			t.Errorf("%s takes %v allocations", text, allocations)
		}
	}
}

func TestPlainCharactersAreInNoTable(t *testing.T) {
	for r := range rune(0x3000) {
		joins, changes := behaviour(r)
		if isPlain(r) && (joins || changes) {
			t.Errorf("%U is taken for plain", r)
		}
	}
}
