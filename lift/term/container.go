package term

import (
	"iter"
	"slices"
	"sync"
)

// The constructors of lists and options.
var (
	NilCon  = builtin("[]", &Sort{Kind: ListKind}, 0)
	ConsCon = builtin("::", &Sort{Kind: ListKind}, 2)
	NoneCon = builtin("none", &Sort{Kind: OptionKind}, 0)
	SomeCon = builtin("some", &Sort{Kind: OptionKind}, 1)
)

// Unit is the empty tuple.
var Unit = Tuple()

var tupleCons struct {
	sync.Mutex
	byArity map[int]*Con
}

// TupleCon returns the constructor of tuples of n values.
func TupleCon(n int) *Con {
	tupleCons.Lock()
	defer tupleCons.Unlock()
	if tupleCons.byArity == nil {
		tupleCons.byArity = map[int]*Con{}
	}
	if tupleCons.byArity[n] == nil {
		tupleCons.byArity[n] = builtin("()", &Sort{Kind: TupleKind}, n)
	}
	return tupleCons.byArity[n]
}

// Tuple returns the tuple of items.
func Tuple(items ...Value) Value { return TupleCon(len(items)).New(items...) }

// List returns the list of items.
func List(items ...Value) Value { return Prepend(items, NilCon.Constant()) }

// Prepend returns the list of items followed by the list rest.
func Prepend(items []Value, rest Value) Value {
	for _, item := range slices.Backward(items) {
		rest = ConsCon.Of2(item, rest)
	}
	return rest
}

// Option returns some v if ok, and none otherwise.
func Option(v Value, ok bool) Value {
	if ok {
		return SomeCon.Of1(v)
	}
	return NoneCon.Constant()
}

// Elements yields the elements of the list v.
func (v Value) Elements() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for rest := v; rest.Is(ConsCon) && yield(Field(rest, 0)); {
			rest = Field(rest, 1)
		}
	}
}

// Slice returns the elements of the list v.
func (v Value) Slice() []Value { return slices.Collect(v.Elements()) }
