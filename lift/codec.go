package lift

import (
	"slices"
	"time"
	"unsafe"

	"github.com/slift-lang/slift/lift/term"
)

// A Codec passes the values of one of a language's types to and from Go.
type Codec[T any] struct {
	// Type is the type in the language. If zero, a result may be of any.
	Type Term
	// Encode returns a value of that type; only an input needs it.
	Encode func(T) Term
	// Decode reads a value, or reports that it is not one that it knows.
	Decode func(Term) (T, bool)

	// copies says that what Decode returns does not point into the term.
	copies bool
	// box, if not nil, is Encode without allocation.
	box func(T, *term.Box) Term
	// weigh, if not nil, counts what Decode would allocate. A small value that
	// shares its parts can be a huge slice.
	weigh func(*Frame, Site, Term)
}

// TermCodec passes the values of a type as they are. The type may be zero.
func TermCodec(typ Term) Codec[Term] {
	return Codec[Term]{
		Type:   typ,
		Encode: func(t Term) Term { return t },
		Decode: func(t Term) (Term, bool) { return t, true },
	}
}

// scalarCodec, like TruthCodec, is not inlined, since then nothing in its closures would be.
//
//go:noinline
func scalarCodec[T any](typ Term, c *term.Con, encode func(T) Term, decode func(Term) T) Codec[T] {
	return Codec[T]{Type: typ, Encode: encode, copies: true, Decode: func(t Term) (v T, ok bool) {
		if !t.Is(c) {
			return v, false
		}
		return decode(t), true
	}}
}

// IntCodec is for a type whose values are c applied to an Int.
func IntCodec(typ Term, c *term.Con) Codec[int64] { return scalarCodec(typ, c, c.OfInt, Term.Int) }

// UintCodec is for a type whose values are c applied to a Uint.
func UintCodec(typ Term, c *term.Con) Codec[uint64] { return scalarCodec(typ, c, c.OfUint, Term.Uint) }

// TimeCodec is for a type whose values are c applied to a Time. Those that it decodes are in UTC.
func TimeCodec(typ Term, c *term.Con) Codec[time.Time] {
	return scalarCodec(typ, c, c.OfTime, Term.Time)
}

// DurationCodec is for a type whose values are c applied to a Duration.
func DurationCodec(typ Term, c *term.Con) Codec[time.Duration] {
	return scalarCodec(typ, c, c.OfDuration, Term.Duration)
}

// FloatCodec is for a type whose values are c applied to a Float.
func FloatCodec(typ Term, c *term.Con) Codec[float64] {
	return scalarCodec(typ, c, c.OfFloat, Term.Float)
}

// BoolCodec is for a type whose values are c applied to a Bool.
func BoolCodec(typ Term, c *term.Con) Codec[bool] { return scalarCodec(typ, c, c.OfBool, Term.Bool) }

// StringCodec is for a type whose values are c applied to a String.
func StringCodec(typ Term, c *term.Con) Codec[string] {
	codec := scalarCodec(typ, c, c.OfText, Term.Text)
	codec.box = func(s string, b *term.Box) Term { return b.Hold(c, s) }
	return codec
}

// TruthCodec is for a type whose values are two constants.
//
//go:noinline
func TruthCodec(typ Term, yes, no *term.Con) Codec[bool] {
	return Codec[bool]{
		Type: typ, copies: true,
		Encode: func(b bool) Term {
			if b {
				return yes.Constant()
			}
			return no.Constant()
		},
		Decode: func(t Term) (bool, bool) { return t.Is(yes), t.Is(yes) || t.Is(no) },
	}
}

// SliceCodec is for a type whose values are chains of link, with an element and
// the rest for operands, that end in end.
func SliceCodec[T any](typ, end Term, link *term.Con, element Codec[T]) Codec[[]T] {
	if element.Type.IsZero() {
		typ = Term{}
	}
	var zero T
	return Codec[[]T]{
		Type: typ, copies: element.copies,
		weigh: func(f *Frame, at Site, t Term) {
			n := 0
			for ; t.Is(link); t, n = t.Arg(1), n+1 {
				f.spend(at, itemEffort)
				if element.weigh != nil {
					element.weigh(f, at, t.Arg(0))
				}
			}
			f.Alloc(at, n*int(unsafe.Sizeof(zero)))
			f.work(at, n)
		},
		Encode: func(items []T) Term {
			list := end
			for _, item := range slices.Backward(items) {
				list = link.Of2(element.Encode(item), list)
			}
			return list
		},
		Decode: func(t Term) (items []T, ok bool) {
			for ; t.Is(link); t = t.Arg(1) {
				item, ok := element.Decode(t.Arg(0))
				if !ok {
					return nil, false
				}
				items = append(items, item)
			}
			return items, t.Is(end.Con())
		},
	}
}

// A Pair is two Go values.
type Pair[A, B any] struct {
	First  A
	Second B
}

// PairCodec is for a type whose values are c applied to two others.
func PairCodec[A, B any](typ Term, c *term.Con, first Codec[A], second Codec[B]) Codec[Pair[A, B]] {
	if first.Type.IsZero() || second.Type.IsZero() {
		typ = Term{}
	}
	return Codec[Pair[A, B]]{
		Type: typ, copies: first.copies && second.copies,
		weigh: func(f *Frame, at Site, t Term) {
			for i, weigh := range [...]func(*Frame, Site, Term){first.weigh, second.weigh} {
				if weigh != nil && t.Is(c) {
					weigh(f, at, t.Arg(i))
				}
			}
		},
		Encode: func(p Pair[A, B]) Term { return c.Of2(first.Encode(p.First), second.Encode(p.Second)) },
		Decode: func(t Term) (p Pair[A, B], ok bool) {
			ok = t.Is(c)
			if ok {
				p.First, ok = first.Decode(t.Arg(0))
			}
			if ok {
				p.Second, ok = second.Decode(t.Arg(1))
			}
			return p, ok
		},
	}
}
