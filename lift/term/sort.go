package term

import (
	"slices"
	"strings"
)

// A Kind tells what a sort's values are.
type Kind uint8

// The kinds of sort.
const (
	ProgramKind Kind = iota // built by a language's constructors
	IntKind
	FloatKind
	BoolKind
	StringKind
	IdKind
	ListKind
	TupleKind
	OptionKind
	MapKind
	CellKind
	ParameterKind // any sort, in the signature of a polymorphic function
	ArrayKind
	TableKind
	UintKind
	TimeKind
	DurationKind
)

// Mutable reports whether the values of a kind are cells, arrays or tables. Such a value is known by
// its identity: what it holds is no part of a term that it is in.
func (k Kind) Mutable() bool { return k == CellKind || k == ArrayKind || k == TableKind }

// Base reports whether the values of a kind have no parts: numbers, Booleans, texts, times and durations.
func (k Kind) Base() bool { return IntKind <= k && k <= IdKind || UintKind <= k && k <= DurationKind }

// A Sort is the type of a value of the meta-language.
type Sort struct {
	Kind Kind
	Name string  // of a program sort, a base sort or a parameter
	Args []*Sort // the elements of a container; the key of a map or a table, then its value
	// Types marks a program sort whose terms are types. One that a program wrote goes wherever
	// checking takes it, so its place says nothing of a term that a rule puts around it.
	Types bool
}

// The base sorts, and the empty tuple.
var (
	IntSort    = &Sort{Kind: IntKind, Name: "Int"}
	FloatSort  = &Sort{Kind: FloatKind, Name: "Float"}
	BoolSort   = &Sort{Kind: BoolKind, Name: "Bool"}
	StringSort = &Sort{Kind: StringKind, Name: "String"}
	IdSort     = &Sort{Kind: IdKind, Name: "Id"}
	UnitSort   = &Sort{Kind: TupleKind}

	UintSort     = &Sort{Kind: UintKind, Name: "Uint"}
	TimeSort     = &Sort{Kind: TimeKind, Name: "Time"}
	DurationSort = &Sort{Kind: DurationKind, Name: "Duration"}
)

// ProgramSort returns the program sort with the given name.
func ProgramSort(name string) *Sort { return &Sort{Name: name} }

// SortOf returns a container sort.
//
//go:noinline
func SortOf(kind Kind, args ...*Sort) *Sort { return &Sort{Kind: kind, Args: args} }

// Equal reports whether two sorts are the same.
func (s *Sort) Equal(t *Sort) bool {
	return s == t || s != nil && t != nil &&
		s.Kind == t.Kind && s.Name == t.Name && slices.EqualFunc(s.Args, t.Args, (*Sort).Equal)
}

// String returns the sort as the meta-language writes it.
func (s *Sort) String() string {
	args := make([]string, len(s.Args))
	for i, a := range s.Args {
		args[i] = a.String()
		if s.applied() && a.applied() {
			args[i] = "(" + args[i] + ")"
		}
	}
	switch s.Kind {
	case ListKind:
		return "[" + args[0] + "]"
	case TupleKind:
		return "(" + strings.Join(args, ", ") + ")"
	case OptionKind:
		return "Option " + args[0]
	case MapKind:
		return "Map " + args[0] + " " + args[1]
	case CellKind:
		return "Cell " + args[0]
	case ArrayKind:
		return "Array " + args[0]
	case TableKind:
		return "Table " + args[0] + " " + args[1]
	}
	return s.Name
}

func (s *Sort) applied() bool { return s.Kind == OptionKind || s.Kind == MapKind || s.Kind.Mutable() }
