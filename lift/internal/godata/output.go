package godata

import (
	"reflect"
	"slices"
	"unsafe"

	"github.com/slift-lang/slift/lift/internal/stacks"
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// An Output is a Go type that programs give their results as.
type Output struct {
	world *World
	typ   *schema.Type
	// direct is the kind of a value that Go holds as the term does, or 0. role is that of the kind.
	direct schema.Kind
	role   role
	// Term is the language's type for it, if it is sure to have just one.
	Term term.Value
	// HoldsTerms says that a result may lead to the terms of its run. IsScalar says that it leads to no data.
	HoldsTerms, IsScalar bool
}

// Output returns that for a Go type.
func (w *World) Output(g reflect.Type) (*Output, error) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.outputs[g] != nil {
		return w.outputs[g], nil
	}
	w.deriver.writing = true
	t, err := w.deriver.typeOf("the result", g)
	w.deriver.writing = false
	if err != nil {
		return nil, err
	}
	o := &Output{world: w, typ: t, IsScalar: t.Kind <= schema.DurationKind, HoldsTerms: holdsTerms(g, map[reflect.Type]bool{})}
	o.role = w.vocabulary.roles[t.Kind]
	isWord := g.Size() == 8 && (reflect.Zero(g).CanInt() || g.Kind() == reflect.Float64)
	if o.IsScalar && (isWord || g.Kind() == reflect.Bool || g.Kind() == reflect.String) {
		o.direct = t.Kind
	}
	if isStructural(t) {
		// A type that the language lacks fits no program, and each is then refused for its type.
		o.Term, _ = w.termOf("the result", t)
	}
	w.outputs[g] = o
	return o, nil
}

// isStructural reports whether t is made of scalars and lists alone.
func isStructural(t *schema.Type) bool {
	return t.Kind <= schema.DurationKind || t.Kind == schema.ListKind && isStructural(t.Elem)
}

func holdsTerms(g reflect.Type, seen map[reflect.Type]bool) bool {
	if g == termType || seen[g] {
		return g == termType
	}
	seen[g] = true
	switch g.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Array, reflect.Map:
		return holdsTerms(g.Elem(), seen)
	case reflect.Struct:
		return slices.ContainsFunc(fieldsOf(g).list, func(f goField) bool { return holdsTerms(f.Type, seen) })
	}
	return false
}

// Accepts reports whether a program of a type can give its result so. If not, wanted is what a
// message says was wanted, with any reason.
func (o *Output) Accepts(typ term.Value, m *term.Meter) (ok bool, wanted string) {
	f := fitting{World: o.world, meter: m}
	if f.fits(typ, o.typ) {
		return true, ""
	}
	return false, o.typ.String() + f.reason
}

// Result returns a value as an Out, which must be the Go type of o.
func Result[Out any](r *Reader, o *Output, t term.Value) Out {
	var out Out
	switch {
	case o.direct == 0 || !t.Is(o.role.value) && !t.Is(o.role.other):
		return written[Out](r, t)
	case o.direct == schema.BoolKind:
		*(*bool)(unsafe.Pointer(&out)) = o.role.isTrue(t)
	case o.direct == schema.StringKind:
		*(*string)(unsafe.Pointer(&out)) = t.Text()
	default:
		*(*int64)(unsafe.Pointer(&out)) = t.Int()
	}
	return out
}

// written is apart, since its result is on the heap.
func written[Out any](r *Reader, t term.Value) Out {
	out := new(Out)
	r.write(reflect.ValueOf(out).Elem(), t, target{what: "the result"})
	return *out
}

// Plain returns t with each proxy realised, but for those of opaque values and those that a function
// has captured. It then no longer depends on data that may change, or be at fault.
func (r *Reader) Plain(t term.Value) term.Value {
	if r.root == nil && !r.World.HasFunctions() {
		return t
	}
	p := plainer{r, map[term.Value]term.Value{}}
	return p.plain(t, target{what: "the result"})
}

type plainer struct {
	*Reader
	done map[term.Value]term.Value // parts may be shared
}

// plain works in two steps, so that a long list takes no stack. For a proxy of the slice [a, b], in a
// language whose lists are linked:
//
//  1. It follows the last operands in a loop, and realises each: Cons a rest, then Cons b Nil.
//  2. It builds those terms again from the last to the first, and recurs into their other operands, a and b.
//
// Only a proxy at its start counts toward the depth. So a cycle in the data ends at the limit, and the tails of a slice do not.
func (p plainer) plain(t term.Value, to target) term.Value {
	type link struct{ original, realised term.Value }
	var chain []link
	for p.hasParts(t) && p.done[t].IsZero() {
		p.Meter.Spend(sortWork)
		p.Alloc(2 * cellBytes)
		v, position := proxyOf(t)
		if v != nil && position == 0 {
			to = to.inner()
		}
		realised := p.Meter.Syntax(t)
		chain = append(chain, link{t, realised})
		t = realised.Field(realised.Arity() - 1)
	}
	if p.hasParts(t) {
		t = p.done[t]
	}
	for _, l := range slices.Backward(chain) {
		operands := slices.Clone(l.realised.Args())
		last := len(operands) - 1
		for i := range last {
			stacks.Relieve(2)
			operands[i] = p.plain(operands[i], to)
		}
		operands[last] = t
		t = l.realised
		if !slices.Equal(operands, t.Args()) {
			t = t.With(operands...)
		}
		p.done[l.original] = t
	}
	return t
}

func (plainer) hasParts(t term.Value) bool {
	v, _ := proxyOf(t)
	if v != nil {
		return v.accessor().kind != opaqueAccess
	}
	return t.Compound() && !t.Suspended() && t.Kind() != term.MapKind && !t.Con().Binds()
}
