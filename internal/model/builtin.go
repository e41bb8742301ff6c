package model

import "github.com/slift-lang/slift/lift/term"

// A Builtin identifies a predefined function. It is the name of the function in
// the runtime, where there is one.
type Builtin string

var (
	sortA = &term.Sort{Kind: term.ParameterKind, Name: "a"}
	sortK = &term.Sort{Kind: term.ParameterKind, Name: "k"}
)

func listOf(s *term.Sort) *term.Sort   { return term.SortOf(term.ListKind, s) }
func optionOf(s *term.Sort) *term.Sort { return term.SortOf(term.OptionKind, s) }

// Builtins lists the predefined functions and operators. An overloaded operator
// has an entry for each sort, the default first. Negation is "-" with one operand.
var Builtins []*Func

func builtin(id Builtin, name string, result *term.Sort, params ...*term.Sort) *Func {
	f := &Func{Name: name, Builtin: id, Params: params, Result: result}
	Builtins = append(Builtins, f)
	return f
}

// The built-in functions that stages refer to.
var (
	EqualFunc, UnequalFunc, AndFunc, OrFunc, NotFunc *Func
	EmptyFunc, InsertFunc, RemoveFunc, LookupFunc    *Func
	ErrorFunc, FillFunc                              *Func
)

func init() {
	integer, float, boolean, text, id := term.IntSort, term.FloatSort, term.BoolSort, term.StringSort, term.IdSort
	list, table := listOf(sortA), term.SortOf(term.MapKind, sortK, sortA)

	for _, s := range []*term.Sort{integer, float} {
		suffix := Builtin(s.Name)
		builtin("Add"+suffix, "+", s, s, s)
		builtin("Subtract"+suffix, "-", s, s, s)
		builtin("Multiply"+suffix, "*", s, s, s)
		builtin("Divide"+suffix, "/", s, s, s)
		builtin("Negate"+suffix, "-", s, s)
	}
	builtin("Remainder", "%", integer, integer, integer)
	for _, s := range []*term.Sort{integer, float, text} {
		suffix := Builtin(s.Name)
		builtin("Less"+suffix, "<", boolean, s, s)
		builtin("AtMost"+suffix, "<=", boolean, s, s)
		builtin("Greater"+suffix, ">", boolean, s, s)
		builtin("AtLeast"+suffix, ">=", boolean, s, s)
	}
	builtin("Concat", "++", text, text, text)
	builtin("Append", "++", list, list, list)
	EqualFunc = builtin("Equal", "==", boolean, sortA, sortA)
	UnequalFunc = builtin("Unequal", "!=", boolean, sortA, sortA)
	AndFunc = builtin("And", "&&", boolean, boolean, boolean)
	OrFunc = builtin("Or", "||", boolean, boolean, boolean)
	NotFunc = builtin("Not", "not", boolean, boolean)

	builtin("ToFloat", "toFloat", float, integer)
	builtin("Truncate", "truncate", integer, float)
	builtin("Sqrt", "sqrt", float, float)
	builtin("ParseInt", "parseInt", optionOf(integer), text)
	builtin("ParseFloat", "parseFloat", optionOf(float), text)
	builtin("Show", "show", text, sortA)

	builtin("Length", "length", integer, text)
	builtin("Substring", "substring", text, text, integer, integer)
	builtin("Replace", "replace", text, text, text, text)
	builtin("Trim", "trim", text, text)
	builtin("CodePoints", "codePoints", listOf(integer), text)
	builtin("FromCodePoints", "fromCodePoints", text, listOf(integer))
	builtin("NameOf", "nameOf", text, id)
	builtin("ToId", "toId", id, text)

	builtin("Count", "count", integer, list)
	builtin("Reverse", "reverse", list, list)
	pairs := listOf(term.SortOf(term.TupleKind, sortK, sortA))
	builtin("Firsts", "firsts", listOf(sortK), pairs)
	builtin("Seconds", "seconds", list, pairs)

	EmptyFunc = builtin("Empty", "empty", table)
	InsertFunc = builtin("Insert", "insert", table, sortK, sortA, table)
	RemoveFunc = builtin("Remove", "remove", table, sortK, table)
	LookupFunc = builtin("Lookup", "lookup", optionOf(sortA), sortK, table)
	builtin("Entries", "entries", pairs, table)

	ErrorFunc = builtin("Error", "error", sortA, text)
	builtin("ErrorAt", "errorAt", sortA, sortK, text)
	FillFunc = builtin("Fill", "fill", term.UnitSort, sortA, sortA)
}

// Total reports whether f is built in, cannot fail and has no effect, so that a
// call may be dropped, copied or moved.
func (f *Func) Total() bool {
	switch f.Builtin {
	case "", "AddInt", "SubtractInt", "MultiplyInt", "DivideInt", "NegateInt", "Remainder",
		"Truncate", "Substring", "Error", "ErrorAt", "Fill":
		return false
	}
	return true
}

// Diverges reports whether a call of f never returns.
func (f *Func) Diverges() bool {
	return f.Builtin == "Error" || f.Builtin == "ErrorAt" || f.Op == Raise || f.Op == Fail
}
