package interp

import (
	"cmp"
	"math"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

type (
	value   = term.Value
	builtin func(f *lift.Frame, at lift.Site, args []value) value
)

var builtins = map[model.Builtin]builtin{
	"AddInt":      checked(lift.AddInt),
	"SubtractInt": checked(lift.SubtractInt),
	"MultiplyInt": checked(lift.MultiplyInt),
	"DivideInt":   checked(lift.DivideInt),
	"Remainder":   checked(lift.RemainderInt),
	"NegateInt":   func(_ *lift.Frame, at lift.Site, v []value) value { return term.Int(lift.NegateInt(at, v[0].Int())) },
	"Truncate":    func(_ *lift.Frame, at lift.Site, v []value) value { return term.Int(lift.Truncate(at, v[0].Float())) },

	"AddFloat":      binary(value.Float, term.Float, func(a, b float64) float64 { return a + b }),
	"SubtractFloat": binary(value.Float, term.Float, func(a, b float64) float64 { return a - b }),
	"MultiplyFloat": binary(value.Float, term.Float, func(a, b float64) float64 { return a * b }),
	"DivideFloat":   binary(value.Float, term.Float, func(a, b float64) float64 { return a / b }),
	"NegateFloat":   unary(value.Float, term.Float, func(x float64) float64 { return -x }),
	"Sqrt":          unary(value.Float, term.Float, math.Sqrt),
	"ToFloat":       unary(value.Int, term.Float, func(i int64) float64 { return float64(i) }),
	"Not":           unary(value.Bool, term.Bool, func(b bool) bool { return !b }),

	"ParseInt":   unary(value.Text, itself, lift.ParseInt),
	"ParseFloat": unary(value.Text, itself, lift.ParseFloat),
	"Trim":       unary(value.Text, term.Text, strings.TrimSpace),
	"NameOf":     unary(value.Text, term.Text, lift.NameOf),
	"ToId":       unary(itself, itself, itself),

	"Show":           method(itself, term.Text, (*lift.Frame).Show),
	"Length":         method(value.Text, term.Int, (*lift.Frame).Length),
	"CodePoints":     method(value.Text, itself, (*lift.Frame).CodePoints),
	"FromCodePoints": method(itself, term.Text, (*lift.Frame).FromCodePoints),
	"Count":          method(itself, term.Int, (*lift.Frame).Count),
	"Reverse":        method(itself, itself, (*lift.Frame).Reverse),
	"Firsts":         method(itself, itself, (*lift.Frame).Firsts),
	"Seconds":        method(itself, itself, (*lift.Frame).Seconds),
	"Entries":        method(itself, itself, (*lift.Frame).Entries),

	"Equal":   func(f *lift.Frame, at lift.Site, v []value) value { return term.Bool(f.Equal(at, v[0], v[1])) },
	"Unequal": func(f *lift.Frame, at lift.Site, v []value) value { return term.Bool(!f.Equal(at, v[0], v[1])) },
	"Append":  func(f *lift.Frame, at lift.Site, v []value) value { return f.Append(at, v[0], v[1]) },
	"Empty":   func(*lift.Frame, lift.Site, []value) value { return term.EmptyMap },
	"Insert":  func(f *lift.Frame, at lift.Site, v []value) value { return f.Insert(at, v[0], v[1], v[2]) },
	"Remove":  func(f *lift.Frame, at lift.Site, v []value) value { return f.Remove(at, v[0], v[1]) },
	"Lookup":  func(_ *lift.Frame, _ lift.Site, v []value) value { return term.Option(term.Lookup(v[0], v[1])) },
	"Error":   func(f *lift.Frame, at lift.Site, v []value) value { panic(f.Fault(at, v[0].Text())) },
	"ErrorAt": func(f *lift.Frame, at lift.Site, v []value) value { panic(f.Fault(at.On(v[0]), v[1].Text())) },
	"Concat": func(f *lift.Frame, at lift.Site, v []value) value {
		return term.Text(f.Concat(at, v[0].Text(), v[1].Text()))
	},
	"Substring": func(f *lift.Frame, at lift.Site, v []value) value {
		return term.Text(f.Substring(at, v[0].Text(), v[1].Int(), v[2].Int()))
	},
	"Replace": func(f *lift.Frame, at lift.Site, v []value) value {
		return term.Text(f.Replace(at, v[0].Text(), v[1].Text(), v[2].Text()))
	},
	"Fill": func(f *lift.Frame, at lift.Site, v []value) value { return f.Fill(at, v[0], v[1]) },
}

func init() {
	comparisons("Int", value.Int)
	comparisons("Float", value.Float)
	comparisons("String", value.Text)
}

func comparisons[T cmp.Ordered](sort model.Builtin, get func(value) T) {
	builtins["Less"+sort] = binary(get, term.Bool, func(a, b T) bool { return a < b })
	builtins["AtMost"+sort] = binary(get, term.Bool, func(a, b T) bool { return a <= b })
	builtins["Greater"+sort] = binary(get, term.Bool, func(a, b T) bool { return a > b })
	builtins["AtLeast"+sort] = binary(get, term.Bool, func(a, b T) bool { return a >= b })
}

func itself(v value) value { return v }

func unary[A, R any](get func(value) A, put func(R) value, op func(A) R) builtin {
	return func(_ *lift.Frame, _ lift.Site, v []value) value { return put(op(get(v[0]))) }
}

func binary[A, R any](get func(value) A, put func(R) value, op func(a, b A) R) builtin {
	return func(_ *lift.Frame, _ lift.Site, v []value) value { return put(op(get(v[0]), get(v[1]))) }
}

func checked(op func(at lift.Site, a, b int64) int64) builtin {
	return func(_ *lift.Frame, at lift.Site, v []value) value { return term.Int(op(at, v[0].Int(), v[1].Int())) }
}

func method[A, R any](get func(value) A, put func(R) value, op func(*lift.Frame, lift.Site, A) R) builtin {
	return func(f *lift.Frame, at lift.Site, v []value) value { return put(op(f, at, get(v[0]))) }
}
