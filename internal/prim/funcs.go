package prim

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/builtin"
	"github.com/slift-lang/slift/lift/term"
)

// Funcs lists the built-in functions and operators. A name with several meanings has a
// record for each, the default first. Negation is "-" with one operand.
var Funcs = functions(
	[]*Func{
		AddInt,
		SubtractInt,
		MultiplyInt,
		{Name: "/", Params: sorts{integer, integer}, Result: integer, Fails: true, Folds: true, Go: Sited2(lift.DivideInt).attempted(Plain2(builtin.AttemptDivide))},
		{Name: "-", Params: sorts{integer}, Result: integer, Fails: true, Folds: true, Go: Sited1(lift.NegateInt).attempted(Plain1(builtin.AttemptNegate))},

		arithmetic("+", func(a, b float64) float64 { return a + b }),
		arithmetic("-", func(a, b float64) float64 { return a - b }),
		arithmetic("*", func(a, b float64) float64 { return a * b }),
		arithmetic("/", func(a, b float64) float64 { return a / b }),
		{Name: "-", Params: sorts{float}, Result: float, NeverFails: true, Go: prefix("-", func(a float64) float64 { return -a })},

		{Name: "%", Params: sorts{integer, integer}, Result: integer, Fails: true, Folds: true, Go: Sited2(lift.RemainderInt).attempted(Plain2(builtin.AttemptRemainder))},
	},
	comparisons[int64](Func{Params: sorts{integer, integer}, Folds: true}),
	comparisons[float64](Func{Params: sorts{float, float}}),
	comparisons[string](Func{Params: sorts{text, text}, Cost: Scans}),
	[]*Func{
		Concat,
		Append,
		Equal,
		Unequal,
		AndAlso,
		OrElse,
		Not,

		{Name: "toFloat", Params: sorts{integer}, Result: float, NeverFails: true, Go: Plain1(lift.Real[int64]).written("lift.Real($0)")},
		{Name: "truncate", Params: sorts{float}, Result: integer, Fails: true, Go: Sited1(lift.Truncate)},
		{Name: "sqrt", Params: sorts{float}, Result: float, NeverFails: true, Go: Plain1(math.Sqrt)},
		{Name: "parseInt", Params: sorts{text}, Result: optionOf(integer), NeverFails: true, Cost: Scans, Go: Plain1(lift.ParseInt)},
		{Name: "parseFloat", Params: sorts{text}, Result: optionOf(float), NeverFails: true, Cost: Scans, Go: Plain1(lift.ParseFloat)},
		Show,

		{Name: "length", Params: sorts{text}, Result: integer, NeverFails: true, Cost: Counted, Folds: true, Go: Method1((*lift.Frame).Length)},
		Substring,
		{Name: "replace", Params: sorts{text, text, text}, Result: text, NeverFails: true, Cost: Counted, Folds: true, Go: Method3((*lift.Frame).Replace)},
		Trim,
		{Name: "codePoints", Params: sorts{text}, Result: listOf(integer), NeverFails: true, Cost: Counted, Go: Method1((*lift.Frame).CodePoints)},
		{Name: "fromCodePoints", Params: sorts{listOf(integer)}, Result: text, NeverFails: true, Cost: Counted, Go: Method1((*lift.Frame).FromCodePoints)},
		NameOf,
		ToId,
		Mentions,
		{Name: "suggest", Params: sorts{id, listOf(id)}, Result: text, NeverFails: true, Cost: Counted, Go: Method2((*lift.Frame).Suggestion)},

		Count,
		Reverse,
		Firsts,
		Seconds,

		Empty,
		Insert,
		Remove,
		Lookup,
		{Name: "entries", Params: sorts{table}, Result: pairs, NeverFails: true, Cost: Counted, Go: Method1((*lift.Frame).Entries)},

		Error,
		ErrorAt,
		Fill,
		Blank,

		GoFields,
		GoFunction,
		ReadGo,
		CallGo,
	},
	integerFuncs(),
	floatFuncs(),
	stringFuncs(),
	listFuncs(),
	timeFuncs(),
)

// The functions on numbers and Booleans that stages single out.
var (
	AddInt      = &Func{Name: "+", Params: sorts{integer, integer}, Result: integer, Fails: true, Folds: true, Go: Sited2(lift.AddInt).attempted(Plain2(builtin.AttemptAdd))}
	SubtractInt = &Func{Name: "-", Params: sorts{integer, integer}, Result: integer, Fails: true, Folds: true, Go: Sited2(lift.SubtractInt).attempted(Plain2(builtin.AttemptSubtract))}
	MultiplyInt = &Func{Name: "*", Params: sorts{integer, integer}, Result: integer, Fails: true, Folds: true, Go: Sited2(lift.MultiplyInt).attempted(Plain2(builtin.AttemptMultiply))}

	AndAlso = &Func{Name: "&&", Params: sorts{boolean, boolean}, Result: boolean, NeverFails: true}
	OrElse  = &Func{Name: "||", Params: sorts{boolean, boolean}, Result: boolean, NeverFails: true}
	Not     = &Func{Name: "not", Params: sorts{boolean}, Result: boolean, NeverFails: true, Folds: true, Go: prefix("!", func(a bool) bool { return !a })}
)

// The functions on strings and names that stages single out.
var (
	Concat    = &Func{Name: "++", Params: sorts{text, text}, Result: text, NeverFails: true, Cost: Counted, Folds: true, Go: Method2((*lift.Frame).Concat)}
	Substring = &Func{Name: "substring", Params: sorts{text, integer, integer}, Result: text, Fails: true, Cost: Counted, Go: Method3((*lift.Frame).Substring)}
	Trim      = &Func{Name: "trim", Params: sorts{text}, Result: text, NeverFails: true, Cost: Scans, Go: Plain1(strings.TrimSpace)}
	NameOf    = &Func{Name: "nameOf", Params: sorts{id}, Result: text, NeverFails: true, Folds: true, Go: Plain1(lift.NameOf)}
	ToId      = &Func{Name: "toId", Params: sorts{text}, Result: id, NeverFails: true, Go: identity(Text)}
)

// The functions on lists that stages single out.
var (
	Append  = rearranging("++", sorts{list, list}, list, Method2((*lift.Frame).Append))
	Count   = rearranging("count", sorts{list}, integer, Method1((*lift.Frame).Count))
	Reverse = rearranging("reverse", sorts{list}, list, Method1((*lift.Frame).Reverse))
	Firsts  = rearranging("firsts", sorts{pairs}, listOf(sortK), Method1((*lift.Frame).Firsts))
	Nth     = parametric(partial("nth", sorts{list, integer}, sortA, Method2(builtin.Nth)))
	Seconds = rearranging("seconds", sorts{pairs}, list, Method1((*lift.Frame).Seconds))
)

// The functions on maps that stages single out.
var (
	Empty  = &Func{Name: "empty", Result: table, NeverFails: true, Go: constant("term.EmptyMap", term.EmptyMap)}
	Insert = &Func{Name: "insert", Params: sorts{sortK, sortA, table}, Result: table, NeverFails: true, Cost: Scans, Go: Method3((*lift.Frame).Insert)}
	Remove = &Func{Name: "remove", Params: sorts{sortK, table}, Result: table, NeverFails: true, Cost: Scans, Go: Method2((*lift.Frame).Remove)}
	Lookup = &Func{Name: "lookup", Params: sorts{sortK, table}, Result: optionOf(sortA), NeverFails: true, Cost: Scans, Go: Method2((*lift.Frame).Lookup)}
)

// The functions on values of any sort.
var (
	Equal   = &Func{Name: "==", Params: sorts{sortA, sortA}, Result: boolean, NeverFails: true, Cost: Scans, Go: Method2((*lift.Frame).Equal)}
	Unequal = &Func{Name: "!=", Params: sorts{sortA, sortA}, Result: boolean, NeverFails: true, Cost: Scans, Go: Method2(unequal).written("!$frame.Equal($site, $0, $1)")}
	Show    = &Func{Name: "show", Params: sorts{sortA}, Result: text, NeverFails: true, Cost: Counted, Folds: true, Go: Method1((*lift.Frame).Show)}
	Error   = &Func{Name: "error", Params: sorts{text}, Result: sortA, Fails: true, Diverges: true, Go: Method1((*lift.Frame).Fault)}
	ErrorAt = &Func{Name: "errorAt", Params: sorts{sortK, text}, Result: sortA, Fails: true, Diverges: true, Go: Method2(faultAt).written("$frame.Fault($site.On($0), $1)")}
	Fill    = &Func{Name: "fill", Params: sorts{sortA, sortA}, Result: unit, Fails: true, Impure: true, Go: Method2((*lift.Frame).Fill)}
)

// Blank makes an inferred operand that has not been filled. It fails where it is read at once.
var Blank = &Func{Name: "blank", Result: sortA, Fails: true, Impure: true, Go: Go{
	Result:   Term,
	call:     func(*lift.Frame, lift.Site, lift.Effect, []term.Value) term.Value { return term.Blank() },
	template: "term.Blank()",
}}

// The reads of an inferred operand, which package inferred adds to rules. No rule can write them.
var (
	Content = &Func{Name: "content", Params: sorts{sortA}, Result: sortA, NeverFails: true, Impure: true, Go: Method1((*lift.Frame).Content)}
	Filled  = &Func{Name: "filled", Params: sorts{sortA}, Result: sortA, Fails: true, Impure: true, Go: Method1((*lift.Frame).Filled)}
)

func unequal(f *lift.Frame, at lift.Site, a, b term.Value) bool { return !f.Equal(at, a, b) }

func faultAt(f *lift.Frame, at lift.Site, place term.Value, message string) lift.Fault {
	return f.Fault(at.On(place), message)
}

// functions joins groups of records, sets what follows from their signatures, and adds the
// records that catch their faults.
func functions(groups ...[]*Func) []*Func {
	funcs := slices.Concat(groups...)
	for _, f := range funcs {
		if !slices.ContainsFunc(f.Params, IsGeneric) {
			f.Parametric = true
		}
	}
	return append(funcs, catchers(funcs)...)
}

// total returns the record of a pure function that has no fault. One that takes the frame counts its own steps.
func total(name string, params sorts, result *term.Sort, code Go) *Func {
	f := &Func{Name: name, Params: params, Result: result, NeverFails: true, Go: code}
	if code.TakesFrame {
		f.Cost = Counted
	}
	return f
}

// partial is total for a function that may have a fault.
func partial(name string, params sorts, result *term.Sort, code Go) *Func {
	f := total(name, params, result, code)
	f.NeverFails = false
	f.Fails = true
	return f
}

func parametric(f *Func) *Func {
	f.Parametric = true
	return f
}

func growing(f *Func) *Func {
	f.Grows = true
	return f
}

// arithmetic returns the record of one of Go's own operators on floats.
func arithmetic(operator string, fn func(a, b float64) float64) *Func {
	// The conversion keeps Go from fusing two operations into one rounding.
	code := Plain2(fn).written("float64($0 " + operator + " $1)")
	return &Func{Name: operator, Params: sorts{float, float}, Result: float, NeverFails: true, Go: code}
}

// comparisons returns the records of the four orderings of a sort that Go holds
// as a T. They take their other fields from shared.
func comparisons[T cmp.Ordered](shared Func) []*Func {
	comparison := func(operator string, fn func(a, b T) bool) *Func {
		f := shared
		f.Name = operator
		f.Result = boolean
		f.NeverFails = true
		f.Go = infix(operator, fn)
		return &f
	}
	return []*Func{
		comparison("<", func(a, b T) bool { return a < b }),
		comparison("<=", func(a, b T) bool { return a <= b }),
		comparison(">", func(a, b T) bool { return a > b }),
		comparison(">=", func(a, b T) bool { return a >= b }),
	}
}

// rearranging returns the record of a function that needs only the spine of a list.
func rearranging(name string, params sorts, result *term.Sort, code Go) *Func {
	return &Func{Name: name, Params: params, Result: result, NeverFails: true, Parametric: true, Cost: Counted, Go: code}
}
