package meta_test

import (
	"flag"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var mutations = flag.Int("mutations", 300, "how many mutated modules to load")

// TestMutations swaps words and lines of modules, which reaches the sort checker
// far more often than the fuzzer's changes to bytes do.
func TestMutations(t *testing.T) {
	folder := files{}
	for _, archive := range archives(t) {
		maps.Copy(folder, archive)
	}
	for name, text := range examples(t) {
		_, base, _ := strings.Cut(name, "/")
		folder[base], folder[strings.ReplaceAll(name, "/", "-")] = text, text
	}
	folder["translations"] = translations
	names := slices.Sorted(maps.Keys(folder))
	word := regexp.MustCompile(`@?[\w']+|"[^"\n]*"|\([^()\n]*\)|\[[^][\n]*\]`)
	random := rand.New(rand.NewPCG(1, 2))
	for range *mutations {
		lines := strings.Split(folder[names[random.IntN(len(names))]], "\n")
		lines = slices.DeleteFunc(lines, func(l string) bool { return strings.Contains(l, "// error") && random.IntN(4) > 0 })
		if random.IntN(3) == 0 {
			other := strings.Split(folder[names[random.IntN(len(names))]], "\n")
			lines = append(lines, []string{"", "override ", "require "}[random.IntN(3)]+other[random.IntN(len(other))])
		}
		text := strings.Join(lines, "\n")
		for range 1 + random.IntN(3) {
			if places := word.FindAllStringIndex(text, -1); len(places) > 0 {
				to, from := places[random.IntN(len(places))], places[random.IntN(len(places))]
				text = text[:to[0]] + text[from[0]:from[1]] + text[to[1]:]
			}
		}
		if !t.Run("", func(t *testing.T) { t.Log(text); loadOrRefuse(t, folder, text) }) {
			return
		}
	}
}
