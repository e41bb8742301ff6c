package machine_test

import (
	"fmt"
	"testing"

	"github.com/slift-lang/slift/lift"
)

func init() {
	operation("Array", 2, func(f *Frame, at Site, v []Term) Term { return store.Array(f, at, v[0].Int(), v[1]) })
	operation("At", 2, func(f *Frame, at Site, v []Term) Term { return store.At(f, at, v[0], v[1].Int()) })
	operation("Append", 2, func(f *Frame, at Site, v []Term) Term {
		store.Push(f, at, v[0], v[1])
		return v[0]
	})
	operation("Table", 0, func(f *Frame, at Site, _ []Term) Term { return store.Table(f, at) })
	operation("Enter", 3, func(f *Frame, at Site, v []Term) Term {
		store.Enter(f, at, v[0], v[1], v[2])
		return v[0]
	})
	operation("Delete", 2, func(f *Frame, at Site, v []Term) Term {
		store.Delete(f, at, v[0], v[1])
		return v[0]
	})
	operation("Lookup", 2, func(f *Frame, at Site, v []Term) Term { return store.Find(f, at, v[0], v[1]).Field(0) })
}

// filled binds t to a table whose keys and values move, and r to a cell that is a key too.
func filled(body string) string {
	fill := repeat(12, `(Enter t (Upto i) (Stray i (Cat 'a 'b)))`)
	return `(Let r (Ref 0) (Let t (Enter (Enter Table r 7) (Cat 'a 'name) (Upto 2)) (Seq ` + fill + ` ` + body + `)))`
}

func TestCollectionsAreTraced(t *testing.T) {
	const found = `(Pair (Fst (Lookup t (Upto 11))) (Pair (Lookup t (Cat 'an 'ame)) (Lookup t r)))`
	expectAll(t, everywhere, map[string]string{
		filled(`(Seq ` + churn + ` ` + found + `)`): "<11 <<2 <1 0>> 7>>",
		// Only the trail has what was deleted.
		filled(`(Or (Seq (Delete (Delete t (Upto 11)) 'aname) (Seq ` + churn + ` Fail)) ` + found + `)`): "<11 <<2 <1 0>> 7>>",
		`(Let a (Array 20 (Upto 1)) (Seq (Append a a) (Seq ` + churn + ` (At (At a 20) 19))))`:           "<1 0>",
	})
}

func TestCollectionsPassBetweenMachines(t *testing.T) {
	each(t, unstressed, func(t *testing.T, from *lift.Language) {
		f, err := run(t, from, filled(`(Abs n (Add (Lookup t r) (Fst (Lookup t (Upto n)))))`), &host{}, lift.Options{})
		if err != nil {
			t.Fatal(err)
		}
		each(t, unstressed, func(t *testing.T, to *lift.Language) {
			expect(t, to, `(Add (in 3) (Seq `+churn+` (in 12)))`, &host{input: f}, lift.Options{}, "29")
		})
	})
}

func TestCollectionsCountInTheArena(t *testing.T) {
	limits := lift.Options{Arena: megabyte}
	full := fmt.Sprintf("limit of %d bytes", megabyte)
	each(t, collected, func(t *testing.T, l *lift.Language) {
		expect(t, l, repeat(200, `(Array 10000 i)`), &host{}, limits, "0")
		fails(t, l, `(Array 200000000 0)`, limits, lift.ErrMemoryLimit, full)
		fails(t, l, `(Let a (Array 0 0) `+repeat(1e6, `(Append a i)`)+`)`, limits, lift.ErrMemoryLimit, full)
		fails(t, l, `(Let t Table `+repeat(1e6, `(Enter t i i)`)+`)`, limits, lift.ErrMemoryLimit, full)
	})
}
