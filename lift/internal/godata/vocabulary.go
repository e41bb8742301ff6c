package godata

import (
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// A role is the constructors that a language has for one kind of data. It is zero if it has none.
type role struct {
	typ *term.Con // nil in a language without types
	// value makes its values. Where that takes two, it makes true, some or a list that is not empty,
	// and other makes false, none or the empty list.
	value, other *term.Con
}

func (r role) exists() bool { return r.value != nil }

// A vocabulary has the role of each kind. That of an opaque type also gives structs their names.
type vocabulary struct {
	roles    [schema.AnyKind + 1]role
	function role
	nothing  *term.Con // the type of the elements of an empty list, or nil
	calls    []*term.Con
	// kinds tells what the values of each constructor are.
	kinds map[*term.Con]schema.Kind
}

// newVocabulary reads the lists of lift.Language.GoTypes.
func newVocabulary(declared map[string][]*term.Con) vocabulary {
	roleOf := func(word string) role {
		var cons [3]*term.Con
		copy(cons[:], declared[word])
		return role{cons[0], cons[1], cons[2]}
	}
	v := vocabulary{function: roleOf("function"), nothing: roleOf("nothing").typ, kinds: map[*term.Con]schema.Kind{}}
	for kind := schema.BoolKind; kind < schema.AnyKind; kind++ {
		r := roleOf(wordFor(kind))
		if kind == schema.ListKind && r.other != nil {
			// A declaration has the empty list first.
			r.value, r.other = r.other, r.value
		}
		v.roles[kind] = r
		v.kinds[r.value] = kind
		v.kinds[r.other] = kind
	}
	if len(declared["calls"]) > 1 {
		v.calls = declared["calls"][1:]
	}
	return v
}

// wordFor returns the word of the declaration that gives a kind its constructors.
func wordFor(kind schema.Kind) string {
	switch kind {
	case schema.StructKind:
		return "record"
	case schema.OpaqueKind:
		return "named"
	}
	return kind.String()
}

// standIn returns the kind that the language has for values of one. A language without unsigned
// integers takes them as integers, and one without those takes them as floats.
func (v *vocabulary) standIn(kind schema.Kind) schema.Kind {
	if kind == schema.UintKind && !v.roles[kind].exists() {
		kind = schema.IntKind
	}
	if kind == schema.IntKind && !v.roles[kind].exists() && v.roles[schema.FloatKind].exists() {
		kind = schema.FloatKind
	}
	return kind
}

// truth returns a Boolean of the language.
func (r *role) truth(b bool) term.Value {
	switch {
	case r.other == nil:
		return r.value.OfBool(b)
	case b:
		return r.value.Constant()
	}
	return r.other.Constant()
}

// isTrue reads a Boolean of the language.
func (r *role) isTrue(v term.Value) bool {
	if r.other == nil {
		return v.Bool()
	}
	return v.Is(r.value)
}

// empty returns none or the empty list, for elements of a type.
func (r role) empty(elem term.Value) term.Value {
	if len(r.other.Operands) == 0 {
		return r.other.Constant()
	}
	return r.other.New(elem)
}

// Calls returns the constructors by which the programs of w call functions, if it offers any.
func (w *World) Calls() []*term.Con {
	if !w.HasFunctions() {
		return nil
	}
	return w.vocabulary.calls
}
