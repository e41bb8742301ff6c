package term

import (
	"math/rand/v2"
	"strconv"
	"testing"
)

// sameTree reports whether two maps have the same entries in the same places, and the same heights.
func sameTree(a, b Value) bool {
	if a.Is(leafCon) || b.Is(leafCon) {
		return a == b
	}
	sameRoot := Equal(a.Field(0), b.Field(0)) && Equal(a.Field(1), b.Field(1)) && a.Height() == b.Height()
	return sameRoot && sameTree(a.Field(2), b.Field(2)) && sameTree(a.Field(3), b.Field(3))
}

// Several cells change their maps and copy them from one another. Each must keep to a twin
// that only the persistent operations have made.
func TestPutAgainstInsert(t *testing.T) {
	type twins struct{ owned, persistent Value }
	for name, keyFor := range map[string]func(int) Value{
		"integers": func(i int) Value { return Int(int64(i)) },
		"texts":    func(i int) Value { return Text("field " + strconv.Itoa(i)) },
	} {
		t.Run(name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(5, 6))
			cells := make([]twins, 4)
			for i := range cells {
				cells[i] = twins{EmptyMap, EmptyMap}
			}
			for turn := range int64(5000) {
				cell := &cells[random.IntN(len(cells))]
				other := cells[random.IntN(len(cells))]
				key := keyFor(random.IntN(40))
				switch random.IntN(40) {
				case 0:
					*cell = twins{EmptyMap, EmptyMap}
				case 1, 2:
					*cell = twins{Share(other.owned), other.persistent}
				case 3, 4:
					*cell = twins{Remove(key, Share(other.owned)), Remove(key, other.persistent)}
				case 5, 6:
					*cell = twins{Insert(key, Int(turn), Share(other.owned)), Insert(key, Int(turn), other.persistent)}
				default:
					cell.owned, _ = Put(key, Int(turn), cell.owned)
					cell.persistent = Insert(key, Int(turn), cell.persistent)
				}
				for i, c := range cells {
					if !sameTree(c.owned, c.persistent) {
						t.Fatalf("after turn %d, cell %d has\n%v, want\n%v", turn, i, c.owned, c.persistent)
					}
				}
			}
		})
	}
}

func TestPutCopiesOnlyWhatIsShared(t *testing.T) {
	m := EmptyMap
	for i := range int64(7) {
		m = Insert(Int(i), Int(0), m)
	}
	// The tree is full, and the even keys are at its bottom.
	for i, step := range []struct {
		shared bool
		key    int64
		made   int
	}{
		{key: 0, made: 3},
		{key: 0, made: 0},
		{key: 2, made: 1},
		{key: 6, made: 2},
		{key: 7, made: 1},
		{key: 0, made: 3, shared: true},
	} {
		if step.shared {
			Share(m)
		}
		var made int
		m, made = Put(Int(step.key), Int(1), m)
		if made != step.made {
			t.Errorf("step %d made %d branches, want %d", i, made, step.made)
		}
	}
}

func TestShareReturnsAnyValue(t *testing.T) {
	for _, v := range []Value{{}, Int(1), Text("a"), EmptyMap, List(Int(1))} {
		if Share(v) != v {
			t.Errorf("Share(%v) is %v", v, Share(v))
		}
	}
}
