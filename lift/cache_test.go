package lift

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/slift-lang/slift/lift/term"
)

// unlimitedFrame returns a frame of a run that has no language and reaches no limit.
func unlimitedFrame() *Frame {
	return &Frame{run: &run{fuel: math.MaxInt64, budget: math.MaxInt64}}
}

// laidOut returns a list of pairs with the keys, made by a blueprint. Layout 0 is none.
func laidOut(layout int32, keys []string) Term {
	var holes, pairs []Term
	for _, key := range keys {
		hole := term.List(term.Int(0))
		holes = append(holes, hole)
		pairs = append(pairs, term.Tuple(term.Text(key), hole))
	}
	b := term.NewBlueprint(term.List(pairs...), holes, func([]string) int32 { return layout })
	list, array := b.New()
	for i := range holes {
		array[b.Hole(i)] = term.Int(int64(i))
	}
	return list
}

// seek finds a key as generated code does.
func seek(f *Frame, cache *Cache, key, list Term) Term {
	if cache != nil && !cache.Found(list).IsZero() {
		return cache.Found(list)
	}
	return f.Seek(Site{}, cache, key, list)
}

func TestSeekFindsTheFirstPairInAnyLayout(t *testing.T) {
	layouts := [][]string{
		{"y", "position1", "x"},
		{"x", "y"},
		{"y", "x", "x"},
		{"y"},
		{"position2", "position1", "y", "x"},
	}
	random := rand.New(rand.NewPCG(1, 2))
	f := unlimitedFrame()
	for _, key := range []string{"x", "position1", "absent"} {
		var cache Cache
		for range 200 {
			layout := random.IntN(len(layouts))
			keys := layouts[layout]
			list := laidOut(int32(layout), keys)
			index := slices.Index(keys, key)
			if index < 0 {
				index = len(keys)
			}
			want := list
			for range index {
				want = want.Field(1)
			}
			for _, c := range []*Cache{&cache, nil} {
				got := seek(f, c, term.Text(key), list)
				if got != want {
					t.Fatalf("seeking %s in %v gives %v, want %v", key, list, got, want)
				}
			}
		}
	}
}

func TestSeekDoesNotSearchALayoutTwice(t *testing.T) {
	// A search of so many pairs costs fuel.
	keys := make([]string, 100)
	for i := range keys {
		keys[i] = strconv.Itoa(i)
	}
	f := unlimitedFrame()
	var cache Cache
	cost := func(layout int32) int64 {
		before := f.run.fuel
		seek(f, &cache, term.Text("99"), laidOut(layout, keys))
		return before - f.run.fuel
	}
	first := cost(1)
	again := cost(1)
	if first == 0 || again != 0 {
		t.Errorf("the first seek costs %d and the next %d, want some and none", first, again)
	}
}

func TestRecallNeedsTheSameCacheKeyAndContext(t *testing.T) {
	f := unlimitedFrame()
	var cache, other Cache
	key := term.Text("position1")
	context := term.Int(1)
	result := term.Int(42)
	if !f.Recall(&cache, key, context).IsZero() {
		t.Error("a new run recalls something")
	}
	f.Remember(&cache, key, context, result)
	for name, c := range map[string]struct{ got, want Term }{
		"the same key":    {f.Recall(&cache, key, context), result},
		"the same name":   {f.Recall(&cache, term.Text("position1"), context), result},
		"a similar name":  {f.Recall(&cache, term.Text("position2"), context), Term{}},
		"another context": {f.Recall(&cache, key, term.Int(2)), Term{}},
		"another cache":   {f.Recall(&other, key, context), Term{}},
	} {
		if c.got != c.want {
			t.Errorf("%s recalls %v, want %v", name, c.got, c.want)
		}
	}
	f.run.recalled.clear()
	f.Remember(&other, term.Text("x"), context, result)
	if !f.Recall(&cache, key, context).IsZero() {
		t.Error("a result outlasts the clearing of its table")
	}
}

func TestAFullRecallTableOnlyForgets(t *testing.T) {
	f := unlimitedFrame()
	var cache Cache
	keys := make([]Term, 4*recallSize)
	for i := range keys {
		keys[i] = term.Text("c" + strconv.Itoa(i))
		f.Remember(&cache, keys[i], Term{}, term.Int(int64(i)))
	}
	for i, key := range keys {
		got := f.Recall(&cache, key, Term{})
		forgotten := got.IsZero() && i < len(keys)-1
		if !forgotten && got != term.Int(int64(i)) {
			t.Errorf("%v recalls %v", key, got)
		}
	}
}
