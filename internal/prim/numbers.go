package prim

import (
	"cmp"
	"math"
	"slices"

	"github.com/slift-lang/slift/lift/builtin"
	"github.com/slift-lang/slift/lift/term"
)

// integerFuncs are the functions on Int and Uint, beside the operators on Int.
func integerFuncs() []*Func {
	ints := sorts{integer, integer}
	uints := sorts{unsigned, unsigned}
	return slices.Concat(
		[]*Func{
			partial("+", uints, unsigned, Sited2(builtin.AddUint).attempted(Plain2(builtin.AttemptAddUint))),
			partial("-", uints, unsigned, Sited2(builtin.SubtractUint).attempted(Plain2(builtin.AttemptSubtractUint))),
			partial("*", uints, unsigned, Sited2(builtin.MultiplyUint).attempted(Plain2(builtin.AttemptMultiplyUint))),
			partial("/", uints, unsigned, Sited2(builtin.DivideUint).attempted(Plain2(builtin.AttemptDivideUint))),
			partial("%", uints, unsigned, Sited2(builtin.RemainderUint).attempted(Plain2(builtin.AttemptRemainderUint))),

			partial("abs", sorts{integer}, integer, Sited1(builtin.AbsInt)),
			partial("pow", ints, integer, Method2(builtin.PowInt)),
			partial("floorDivide", ints, integer, Sited2(builtin.FloorDivide)),
			partial("modulo", ints, integer, Sited2(builtin.Modulo)),

			partial("toInt", sorts{unsigned}, integer, Sited1(builtin.UintToInt)),
			partial("toUint", sorts{integer}, unsigned, Sited1(builtin.IntToUint)),
			partial("toUint", sorts{float}, unsigned, Sited1(builtin.FloatToUint)),
			total("toFloat", sorts{unsigned}, float, Plain1(builtin.UintToFloat)),
			total("asInt", sorts{unsigned}, integer, Plain1(builtin.AsInt)),
			AsUint,
			total("parseUint", sorts{text}, optionOf(unsigned), Method1(builtin.ParseUint)),
			total("parseRadix", sorts{text, integer}, optionOf(integer), Method2(builtin.ParseRadix)),
			partial("formatRadix", ints, text, Method2(builtin.FormatRadix)),
			partial("formatRadix", sorts{unsigned, integer}, text, Method2(builtin.FormatUintRadix)),

			total("wrapSigned", ints, integer, Plain2(builtin.WrapSigned)),
			total("wrapUnsigned", ints, integer, Plain2(builtin.WrapUnsigned)),
			total("wrappingTruncate", sorts{float}, integer, Plain1(builtin.WrappingTruncate)),
		},
		comparisons[uint64](Func{Params: uints}),
		extremes[int64](integer),
		extremes[uint64](unsigned),
		bitFuncs[int64](integer),
		bitFuncs[uint64](unsigned),
	)
}

// AsUint makes any Uint of an Int.
var AsUint = total("asUint", sorts{integer}, unsigned, Plain1(builtin.AsUint))

// bitFuncs returns the functions on the bits of a sort that Go holds as a W.
func bitFuncs[W builtin.Word](word *term.Sort) []*Func {
	// Go would take a constant for an int, so a call names the type.
	of := "[" + RepOf(word).GoType() + "]"
	unary := func(name string, result *term.Sort, code Go, goName string) *Func {
		return total(name, sorts{word}, result, code.written("builtin."+goName+of+"($0)"))
	}
	binary := func(name string, second *term.Sort, code Go, goName string) *Func {
		return total(name, sorts{word, second}, word, code.written("builtin."+goName+of+"($0, $1)"))
	}
	return []*Func{
		binary("bitAnd", word, Plain2(builtin.BitAnd[W]), "BitAnd"),
		binary("bitOr", word, Plain2(builtin.BitOr[W]), "BitOr"),
		binary("bitXor", word, Plain2(builtin.BitXor[W]), "BitXor"),
		unary("bitNot", word, Plain1(builtin.BitNot[W]), "BitNot"),
		binary("shiftLeft", integer, Plain2(builtin.ShiftLeft[W]), "ShiftLeft"),
		binary("shiftRight", integer, Plain2(builtin.ShiftRight[W]), "ShiftRight"),
		binary("wrappingAdd", word, Plain2(builtin.WrappingAdd[W]), "WrappingAdd"),
		binary("wrappingSubtract", word, Plain2(builtin.WrappingSubtract[W]), "WrappingSubtract"),
		binary("wrappingMultiply", word, Plain2(builtin.WrappingMultiply[W]), "WrappingMultiply"),
		unary("onesCount", integer, Plain1(builtin.OnesCount[W]), "OnesCount"),
		unary("leadingZeros", integer, Plain1(builtin.LeadingZeros[W]), "LeadingZeros"),
		unary("trailingZeros", integer, Plain1(builtin.TrailingZeros[W]), "TrailingZeros"),
	}
}

// extremes returns min and max for a sort that Go holds as a T.
func extremes[T cmp.Ordered](s *term.Sort) []*Func {
	typed := RepOf(s).GoType() + "($0)"
	return []*Func{
		total("min", sorts{s, s}, s, Plain2(func(a, b T) T { return min(a, b) }).written("min("+typed+", $1)")),
		total("max", sorts{s, s}, s, Plain2(func(a, b T) T { return max(a, b) }).written("max("+typed+", $1)")),
	}
}

// floatFuncs are the functions on Float, beside its first operators.
func floatFuncs() []*Func {
	unary := func(name string, fn func(float64) float64) *Func {
		return total(name, sorts{float}, float, Plain1(fn))
	}
	binary := func(name string, fn func(x, y float64) float64) *Func {
		return total(name, sorts{float, float}, float, Plain2(fn))
	}
	number := func(name string, x float64, goText string) *Func {
		code := constant(goText, term.Float(x))
		code.Result = Float
		return total(name, nil, float, code)
	}
	return append(
		extremes[float64](float),
		binary("%", builtin.RemainderFloat),
		unary("abs", math.Abs),
		binary("copySign", math.Copysign),
		unary("floor", math.Floor),
		unary("ceil", math.Ceil),
		unary("trunc", math.Trunc),
		unary("round", math.Round),
		unary("roundEven", math.RoundToEven),

		binary("pow", math.Pow),
		unary("cbrt", math.Cbrt),
		binary("hypot", math.Hypot),
		unary("exp", math.Exp),
		unary("log", math.Log),
		unary("log2", math.Log2),
		unary("log10", math.Log10),
		unary("sin", math.Sin),
		unary("cos", math.Cos),
		unary("tan", math.Tan),
		unary("asin", math.Asin),
		unary("acos", math.Acos),
		unary("atan", math.Atan),
		binary("atan2", math.Atan2),
		unary("sinh", math.Sinh),
		unary("cosh", math.Cosh),
		unary("tanh", math.Tanh),

		number("pi", math.Pi, "lift.Real(math.Pi)"),
		number("infinity", math.Inf(1), "math.Inf(1)"),
		number("nan", math.NaN(), "math.NaN()"),
		total("isNaN", sorts{float}, boolean, Plain1(math.IsNaN)),
		total("isInfinite", sorts{float}, boolean, Plain1(builtin.IsInfinite)),
		total("isFinite", sorts{float}, boolean, Plain1(builtin.IsFinite)),

		total("formatFixed", sorts{float, integer}, text, Method2(builtin.FormatFixed)),
		total("formatScientific", sorts{float, integer}, text, Method2(builtin.FormatScientific)),
		total("formatShortest", sorts{float}, text, Method1(builtin.FormatShortest)),
	)
}
