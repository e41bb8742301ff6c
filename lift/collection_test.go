package lift

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/slift-lang/slift/lift/term"
)

// A shadow is what an array, a table and a cell should hold.
type shadow struct {
	elements     []Term
	keys, values []Term
	content      Term
}

func (s shadow) clone() shadow {
	return shadow{slices.Clone(s.elements), slices.Clone(s.keys), slices.Clone(s.values), s.content}
}

// A storeTrial changes an array, a table and a cell at random, and their shadow with them.
type storeTrial struct {
	f                  *Frame
	random             *rand.Rand
	array, table, cell Term
	shadow
	// saved has the shadow at the start of each open choice.
	saved []shadow
}

func (s *storeTrial) key() Term {
	n := s.random.IntN(24)
	return []Term{
		term.Text(fmt.Sprint(n)), term.Text(fmt.Sprint("a long key ", n)), term.Int(int64(n)), term.List(term.Int(int64(n))),
	}[n%4]
}

func (s *storeTrial) change() {
	f := s.f
	v := term.Int(s.random.Int64())
	key := s.key()
	entry := slices.IndexFunc(s.keys, func(other Term) bool { return term.Equal(key, other) })
	switch choice := s.random.IntN(9); {
	case choice == 0 && len(s.elements) > 0:
		i := s.random.IntN(len(s.elements))
		testStore.Set(f, nowhere, s.array, int64(i), v)
		s.elements[i] = v
	case choice <= 1:
		testStore.Push(f, nowhere, s.array, v)
		s.elements = append(s.elements, v)
	case choice == 2:
		testStore.Pop(f, nowhere, s.array)
		s.elements = s.elements[:max(len(s.elements)-1, 0)]
	case choice == 3:
		n := s.random.IntN(20)
		testStore.Resize(f, nowhere, s.array, int64(n), v)
		s.elements = append(s.elements, slices.Repeat([]Term{v}, n)...)[:n]
	case choice == 4:
		testStore.Write(f, s.cell, v)
		s.content = v
	case choice <= 6:
		testStore.Delete(f, nowhere, s.table, key)
		if entry >= 0 {
			s.keys = slices.Delete(s.keys, entry, entry+1)
			s.values = slices.Delete(s.values, entry, entry+1)
		}
	case entry >= 0:
		testStore.Enter(f, nowhere, s.table, key, v)
		s.values[entry] = v
	default:
		testStore.Enter(f, nowhere, s.table, key, v)
		s.keys = append(s.keys, key)
		s.values = append(s.values, v)
	}
}

// backtrack opens a choice, ends one in either way, or jumps to a continuation with the given choices.
func (s *storeTrial) backtrack(continuation []choice) {
	r := s.f.run
	last := len(s.saved) - 1
	switch choice := s.random.IntN(7); {
	case choice == 0:
		open := 0
		for open < min(len(continuation), len(r.choices)) && continuation[open].first == r.choices[open].first {
			open++
		}
		s.saved = s.saved[:open]
		for range continuation[open:] {
			s.saved = append(s.saved, s.clone())
		}
		r.reopenChoices(continuation)
	case choice <= 3 || last < 0:
		s.saved = append(s.saved, s.clone())
		r.openChoice()
	case choice <= 5:
		r.undo(r.choices[last].number)
		s.shadow = s.saved[last]
		fallthrough
	default:
		r.closeChoices(last)
		s.saved = s.saved[:last]
	}
}

func (s *storeTrial) agrees() bool {
	f := s.f
	for i, key := range s.keys {
		if testStore.Lookup(f, nowhere, s.table, key) != s.values[i] {
			return false
		}
	}
	key := s.key()
	has := slices.ContainsFunc(s.keys, func(other Term) bool { return term.Equal(key, other) })
	return testStore.Has(f, nowhere, s.table, key) == has &&
		slices.Equal(testStore.Items(f, nowhere, s.array).Slice(), s.elements) &&
		slices.EqualFunc(testStore.Keys(f, nowhere, s.table).Slice(), s.keys, term.Equal) &&
		slices.Equal(testStore.Values(f, nowhere, s.table).Slice(), s.values) &&
		testStore.Read(f, s.cell) == s.content
}

func TestCollectionsFollowTheirShadowsThroughBacktracking(t *testing.T) {
	for seed := range uint64(200) {
		inRun(t, &Language{Compiled: true}, func(f *Frame) {
			s := &storeTrial{f: f, random: rand.New(rand.NewPCG(seed, 1))}
			s.array = testStore.Array(f, nowhere, 0, term.Unit)
			s.table = testStore.Table(f, nowhere)
			s.content = term.Unit
			s.cell = testStore.New(f, nowhere, s.content)
			var continuation []choice
			for step := range 300 {
				switch s.random.IntN(20) {
				case 0:
					continuation = slices.Clone(f.run.choices)
				case 1, 2, 3, 4:
					s.backtrack(continuation)
				default:
					s.change()
				}
				if !s.agrees() {
					t.Errorf("seed %d: after step %d the store is not %v", seed, step, s.shadow)
					return
				}
			}
		})
	}
}

func TestFailureLeavesWhatItsChoiceMadeAndWhatLasts(t *testing.T) {
	lasting := Store(EffectNamed("test.lasting", true))
	inRun(t, &Language{Compiled: true}, func(f *Frame) {
		old := lasting.Array(f, nowhere, 1, term.Int(0))
		var made Term
		testChoice.Guard(f, func() Term {
			made = testStore.Array(f, nowhere, 2, term.Int(0))
			testChoice.Guard(f, func() Term { return testStore.Pop(f, nowhere, made) })
			testStore.Pop(f, nowhere, made)
			testStore.Push(f, nowhere, old, term.Int(1))
			return testChoice.Unwind(f, nowhere)
		})
		if testStore.Size(f, made) != 0 || testStore.Size(f, old) != 2 {
			t.Errorf("the arrays are %v and %v", made.Collection().Items, old.Collection().Items)
		}
	})
}

func TestLoopUnderOneChoiceKeepsTheTrailShort(t *testing.T) {
	inRun(t, &Language{Compiled: true}, func(f *Frame) {
		array := testStore.Array(f, nowhere, 3, term.Unit)
		table := testStore.Table(f, nowhere)
		testStore.Enter(f, nowhere, table, term.Int(-1), term.Unit)
		testChoice.Guard(f, func() Term {
			for i := range int64(10_000) {
				testChoice.Guard(f, func() Term {
					testStore.Set(f, nowhere, array, i%3, term.Int(i))
					testStore.Push(f, nowhere, array, testStore.Pop(f, nowhere, array))
					testStore.Enter(f, nowhere, table, term.Int(i), term.Unit)
					testStore.Delete(f, nowhere, table, term.Int(i-1))
					return term.Unit
				})
				f.run.reopenChoices(slices.Clone(f.run.choices))
			}
			if cap(f.run.trail) > 4*minTrail || table.Collection().Bytes() > 1024 {
				t.Errorf("the trail has room for %d, and the table takes %d bytes", cap(f.run.trail), table.Collection().Bytes())
			}
			return term.Unit
		})
	})
}

func TestKeysAreTheSameIfTheyAreEqual(t *testing.T) {
	exp := term.ProgramSort("Exp")
	variable := term.Declare(&term.Con{Name: "Var", Sort: exp, Variable: true, Operands: []term.Operand{{Sort: term.IdSort}}})
	lambda := term.Declare(&term.Con{Name: "Abs", Sort: exp, Operands: []term.Operand{{Sort: term.IdSort}, {Sort: exp, Binders: []int{0}}}})
	number := term.Declare(&term.Con{Name: "Number", Sort: exp, Operands: []term.Operand{{Sort: term.FloatSort}}})
	abs := func(x, y string) Term { return lambda.New(term.Text(x), variable.OfText(y)) }
	mapOf := func(keys ...int64) Term {
		m := term.EmptyMap
		for _, key := range keys {
			m = term.Insert(term.Int(key), term.Unit, m)
		}
		return m
	}
	shared := func() Term {
		v := term.Unit
		for range 200 {
			v = term.Tuple(v, v)
		}
		return v
	}
	inRun(t, &Language{Compiled: true}, func(f *Frame) {
		array := testStore.Array(f, nowhere, 0, term.Unit)
		classes := [][]Term{
			{term.Float(0), term.Float(math.Copysign(0, -1))},
			{term.Float(math.NaN()), term.Float(-math.NaN())},
			{term.List(number.OfFloat(0)), term.List(number.OfFloat(math.Copysign(0, -1)))},
			{abs("x", "x"), abs("y", "y")},
			{abs("x", "z"), abs("y", "z")},
			{abs("x", "w")},
			{variable.OfText("x"), variable.OfText("x").At(3)},
			{term.Text("x")},
			{term.Text("abcdefgh"), term.Text(strings.Clone("abcdefgh"))},
			{term.Text("abcdefgi")},
			{term.Text(strings.Repeat("a", 300)), term.Text(strings.Repeat("a", 300))},
			{term.Time(time.Unix(1, 0)), term.Time(time.Unix(1, 0).UTC())},
			{mapOf(1, 2, 3, 4), mapOf(4, 3, 2, 1)},
			{shared(), shared()},
			{array, array},
			{testStore.Array(f, nowhere, 0, term.Unit)},
			{testStore.New(f, nowhere, term.Unit)},
			{testStore.New(f, nowhere, term.Unit)},
		}
		whole := testStore.Table(f, nowhere)
		for i, class := range classes {
			testStore.Enter(f, nowhere, whole, class[0], term.Int(int64(i)))
		}
		testStore.Push(f, nowhere, array, array)
		for i, class := range classes {
			small := testStore.Table(f, nowhere)
			testStore.Enter(f, nowhere, small, class[0], term.Int(int64(i)))
			for _, table := range []Term{small, whole} {
				got := testStore.Lookup(f, nowhere, table, class[len(class)-1])
				if got != term.Int(int64(i)) {
					t.Errorf("class %d has the value %v", i, got)
				}
			}
		}
	})
}

func TestOneGuessServesTablesWithTheSameKeys(t *testing.T) {
	inRun(t, &Language{Compiled: true}, func(f *Frame) {
		object := func() Term {
			table := testStore.Table(f, nowhere)
			for i := range 20 {
				testStore.EnterText(f, nowhere, table, term.Text(fmt.Sprint("a field ", i)), term.Int(int64(i)))
			}
			return table
		}
		first := object()
		second := object()
		name := term.Text("a field 13")
		testStore.LookupText(f, nowhere, first, name)
		// Hashing could not find a key now.
		second.Collection().Ledger.Reset(20)
		got := testStore.LookupText(f, nowhere, second, name)
		if got != term.Int(13) {
			t.Errorf("the field is %v", got)
		}
	})
}

func TestSmallTableIsOneAllocation(t *testing.T) {
	keys := []Term{term.Text("x"), term.Text("y"), term.Text("velocity"), term.Text("mass")}
	inRun(t, &Language{Compiled: true}, func(f *Frame) {
		allocations := testing.AllocsPerRun(100, func() {
			table := testStore.Table(f, nowhere)
			for _, key := range keys {
				testStore.EnterText(f, nowhere, table, key, key)
			}
		})
		if allocations != 1 {
			t.Errorf("it takes %v", allocations)
		}
	})
}

func TestSizesAreLimited(t *testing.T) {
	for _, test := range []struct {
		size    int64
		options Options
		cause   error
		message string
	}{
		{-1, Options{}, ErrCheck, "cannot have the size -1"},
		{math.MaxInt64, Options{Memory: Unlimited}, ErrMemoryLimit, "9223372036854775807 elements"},
		{maxItems, Options{Memory: 1 << 20}, ErrMemoryLimit, "1048576 bytes"},
		{1 << 20, Options{Steps: 1000}, ErrStepLimit, "1000 steps"},
	} {
		for _, resizes := range []bool{false, true} {
			options := test.options.or(defaults)
			err := (&Language{Compiled: true}).exec(context.Background(), newOrigin(nil, 0), options, nil, func(f *Frame) {
				if resizes {
					testStore.Resize(f, nowhere, testStore.Array(f, nowhere, 1, term.Unit), test.size, term.Unit)
				} else {
					testStore.Array(f, nowhere, test.size, term.Unit)
				}
			})
			if !errors.Is(err, test.cause) || !strings.Contains(err.Error(), test.message) {
				t.Errorf("the size %d gives %v", test.size, err)
			}
		}
	}
}
