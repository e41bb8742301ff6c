package term

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func newHole() Value { return Tuple(Text("hole"), Int(0)) }

func noLayout([]string) int32 { return 0 }

// instance returns a new term of a blueprint, with the values in its holes.
func instance(b *Blueprint, values ...Value) Value {
	whole, array := b.New()
	for i, v := range values {
		array[b.Hole(i)] = v
	}
	return whole
}

// randomOutline returns a term of tuples, options and lists. It calls leaf for some of the leaves.
func randomOutline(random *rand.Rand, depth int, leaf func() Value) Value {
	kind := random.IntN(5)
	if depth == 0 {
		kind %= 2
	}
	switch kind {
	case 0:
		return Int(random.Int64())
	case 1:
		return leaf()
	case 2:
		return Option(randomOutline(random, depth-1, leaf), true)
	}
	parts := make([]Value, random.IntN(4))
	for i := range parts {
		parts[i] = randomOutline(random, depth-1, leaf)
	}
	if kind == 3 && len(parts) > 1 {
		return Tuple(parts...)
	}
	return List(parts...)
}

func TestBlueprintMakesWhatConstructorsDo(t *testing.T) {
	for seed := range uint64(300) {
		// Each call builds the same outline, around leaves of its own.
		build := func(newLeaf func(int) Value) (whole Value, leaves []Value) {
			leaf := func() Value {
				leaves = append(leaves, newLeaf(len(leaves)))
				return leaves[len(leaves)-1]
			}
			whole = Tuple(randomOutline(rand.New(rand.NewPCG(seed, 1)), 4, leaf), leaf())
			return whole, leaves
		}
		outline, holes := build(func(int) Value { return newHole() })
		wantFirst, firstValues := build(func(i int) Value { return Int(int64(i)) })
		wantSecond, secondValues := build(func(i int) Value { return List(Int(int64(-i))) })

		b := NewBlueprint(outline, holes, noLayout)
		first := instance(b, firstValues...)
		second := instance(b, secondValues...)
		if !Equal(first, wantFirst) || !Equal(second, wantSecond) {
			t.Fatalf("seed %d made\n%v and %v, want\n%v and %v", seed, first, second, wantFirst, wantSecond)
		}
	}
}

func TestBlueprintSharesConstantParts(t *testing.T) {
	constant := List(Int(1), Int(2))
	hole := newHole()
	unused := newHole()
	b := NewBlueprint(Tuple(constant, hole), []Value{hole, unused}, noLayout)
	if instance(b, Int(3)).Field(0) != constant {
		t.Error("the constant part was copied")
	}
	if b.Bytes() != 3*Size {
		t.Errorf("a term takes %d bytes, want the %d of one pair", b.Bytes(), 3*Size)
	}
	if b.Hole(1) != -1 {
		t.Errorf("the unused hole is at %d", b.Hole(1))
	}
}

func TestBlueprintLaysOutPairsWithTexts(t *testing.T) {
	holes := []Value{newHole(), newHole()}
	var keys []string
	outline := List(Tuple(Text("a"), holes[0]), Tuple(Text("b"), Int(2)), Tuple(Text("c"), holes[1]))
	b := NewBlueprint(outline, holes, func(found []string) int32 {
		keys = found
		return 7
	})
	list := instance(b, Int(1), Int(3))
	if Layout(list) != 7 || !slices.Equal(keys, []string{"a", "b", "c"}) {
		t.Fatalf("the list has layout %d for the keys %q", Layout(list), keys)
	}
	rest := list
	for n := range keys {
		if Skip(list, n) != rest {
			t.Errorf("skipping %d gives %v, want %v", n, Skip(list, n), rest)
		}
		rest = rest.Field(1)
		if Layout(rest) > 0 {
			t.Errorf("the tail %v has a layout", rest)
		}
	}
}

func TestBlueprintGivesOtherListsNoLayout(t *testing.T) {
	hole := newHole()
	entry := Tuple(Text("a"), Int(1))
	for name, outline := range map[string]Value{
		"a key is no text":      List(entry, Tuple(Int(1), hole)),
		"a key is a hole":       List(entry, Tuple(hole, Int(1))),
		"an element is no pair": List(entry, Tuple(Text("b"), Int(1), hole)),
		"the tail is a hole":    Prepend([]Value{entry}, hole),
	} {
		b := NewBlueprint(outline, []Value{hole}, func([]string) int32 { return 7 })
		list := instance(b, List())
		if Layout(list) > 0 {
			t.Errorf("%s, but the list has layout %d", name, Layout(list))
		}
	}
}

func TestScratchHoldsTheLatestTerm(t *testing.T) {
	var s Scratch
	first, operands := s.Hold(TupleCon(3))
	*operands = [3]Value{Int(1), Int(2), Int(3)}
	want := Tuple(Int(1), Int(2), Int(3))
	if !Equal(first, want) || !s.Holds(first) || s.Holds(want) {
		t.Fatalf("holds %v, want %v and no copy of it", first, want)
	}
	second, operands := s.Hold(TupleCon(2))
	operands[0] = Int(4)
	operands[1] = Int(5)
	if second != first || !Equal(second, Tuple(Int(4), Int(5))) {
		t.Errorf("holds %v, want a pair in the same place", second)
	}
}

func TestBlueprintWithoutHoles(t *testing.T) {
	outline := List(Int(1), Int(2))
	made, _ := NewBlueprint(outline, nil, nil).New()
	if !Equal(made, outline) {
		t.Errorf("made %v, want %v", made, outline)
	}
}
