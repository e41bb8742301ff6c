package prim

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A Rep is how Go holds a value.
type Rep uint8

// The representations. Nothing is for results only.
const (
	Term Rep = iota
	Int
	Float
	Bool
	Text
	Uint
	Time
	Duration
	Nothing // Go returns no result, and the value is the empty tuple
)

// repNames holds the two names of each representation that an argument can have.
var repNames = [Nothing + 1]struct{ goType, word string }{
	Term:     {"Term", ""},
	Int:      {"int64", "Int"},
	Float:    {"float64", "Float"},
	Bool:     {"bool", "Bool"},
	Text:     {"string", "Text"},
	Uint:     {"uint64", "Uint"},
	Time:     {"time.Time", "Time"},
	Duration: {"time.Duration", "Duration"},
}

// GoType returns the name of r's type in generated code.
func (r Rep) GoType() string { return repNames[r].goType }

// Word returns what stands for r in the names term.Int(x), v.Int() and
// con.OfInt(x). It is "" for Term, which needs no conversion.
func (r Rep) Word() string { return repNames[r].word }

// A Base is a sort whose values have no parts.
type Base struct {
	Sort *term.Sort
	Rep  Rep
	// Samples are expressions of the sort, an ordinary one first and then those at
	// its edges. The tests try every record on them, in every back end.
	Samples []string
}

// Bases lists the base sorts.
var Bases = []Base{
	{term.IntSort, Int, []string{"2", "0", "1", "-1", "7", "-3", "3037000500", "9223372036854775807", "-9223372036854775807 - 1"}},
	{term.FloatSort, Float, []string{"1.5", "0.0", "-0.0", "-2.5", "0.1", "1e308", "5e-324", "1.0 / 0.0", "0.0 / 0.0"}},
	{term.BoolSort, Bool, []string{"true", "false"}},
	{term.StringSort, Text, []string{`"a"`, `""`, `"banana"`, `" (x\n"`, `"-12"`, `"1e3"`, `"é😀"`, `"+05:30"`, `"a#b"`}},
	{term.IdSort, Text, []string{`"x"`, `"y"`, `"a#b"`}},
	{term.UintSort, Uint, []string{"asUint 2", "asUint 0", "asUint 1", "asUint 4294967296", "asUint (-1)"}},
	{term.TimeSort, Time, []string{`toTime "2026-03-01T00:00:00.5Z"`, `toTime "0001-01-01T00:00:00Z"`, `toTime "9999-12-31T23:59:59.999999999Z"`}},
	{term.DurationSort, Duration, []string{`toDuration "1.5s"`, `toDuration "0s"`, "fromNanoseconds 9223372036854775807", "fromNanoseconds (-9223372036854775807 - 1)"}},
}

// RepOf returns how Go holds the values of a sort. It is Term for nil, and for
// any sort that is not a base sort.
func RepOf(s *term.Sort) Rep {
	for _, base := range Bases {
		if s != nil && s.Kind == base.Sort.Kind {
			return base.Rep
		}
	}
	return Term
}

// IsBase reports whether s, which may be nil, is a base sort.
func IsBase(s *term.Sort) bool { return RepOf(s) != Term }

// NamedSorts gives each built-in sort that is written with a name. A container
// has a nil for each argument that it takes.
var NamedSorts = namedSorts()

func namedSorts() map[string]*term.Sort {
	named := map[string]*term.Sort{
		"Option": optionOf(nil),
		"Cell":   cellOf(nil),
		"Array":  term.SortOf(term.ArrayKind, nil),
		"Table":  term.SortOf(term.TableKind, nil, nil),
		"Map":    term.SortOf(term.MapKind, nil, nil),
	}
	for _, base := range Bases {
		named[base.Sort.Name] = base.Sort
	}
	return named
}

// Carried stands, in the signature of an operation, for the sort that its effect
// is declared with: the Int of "effect count : State Int".
var Carried = &term.Sort{Kind: term.ParameterKind, Name: "s"}

// These keep the signatures in the table short.
var (
	integer = term.IntSort
	float   = term.FloatSort
	boolean = term.BoolSort
	text    = term.StringSort
	id      = term.IdSort
	unit    = term.UnitSort

	unsigned = term.UintSort
	instant  = term.TimeSort
	duration = term.DurationSort

	sortA = &term.Sort{Kind: term.ParameterKind, Name: "a"}
	sortK = &term.Sort{Kind: term.ParameterKind, Name: "k"}
	list  = listOf(sortA)
	pairs = listOf(pairOf(sortK, sortA))
	table = term.SortOf(term.MapKind, sortK, sortA)
)

type sorts = []*term.Sort

func listOf(s *term.Sort) *term.Sort    { return term.SortOf(term.ListKind, s) }
func optionOf(s *term.Sort) *term.Sort  { return term.SortOf(term.OptionKind, s) }
func cellOf(s *term.Sort) *term.Sort    { return term.SortOf(term.CellKind, s) }
func pairOf(a, b *term.Sort) *term.Sort { return term.SortOf(term.TupleKind, a, b) }

// IsGeneric reports whether s mentions a sort parameter.
func IsGeneric(s *term.Sort) bool {
	return s.Kind == term.ParameterKind || slices.ContainsFunc(s.Args, IsGeneric)
}
