package builtin

import (
	"math"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/lift"
)

// IsInfinite reports whether x is an infinity of either sign.
func IsInfinite(x float64) bool { return math.IsInf(x, 0) }

// IsFinite reports whether x is neither an infinity nor NaN.
func IsFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// RemainderFloat returns what is left of x when y is taken from it as often as it fits.
func RemainderFloat(x, y float64) float64 {
	// The numbers of a language that has only floats are mostly small integers, on which math.Mod is slow.
	const exact = 1 << 53
	if 0 < x && x < exact && 1 <= y && y < exact && x == math.Trunc(x) && y == math.Trunc(y) {
		return float64(int64(x) % int64(y))
	}
	return math.Mod(x, y)
}

// mostDecimals are enough to write any float exactly.
const mostDecimals = 1074

func formatFloat(x float64, format byte, decimals int64) string {
	text := strconv.FormatFloat(x, format, int(min(max(decimals, -1), mostDecimals)), 64)
	return strings.TrimPrefix(text, "+")
}

// FormatFixed writes x with so many decimals; or if that is negative, with the fewest that read back.
func FormatFixed(f *lift.Frame, at lift.Site, x float64, decimals int64) string {
	return madeSlowly(f, at, formatFloat(x, 'f', decimals))
}

// FormatScientific is FormatFixed with one digit before the point, and an exponent as in 1.5e+3.
func FormatScientific(f *lift.Frame, at lift.Site, x float64, decimals int64) string {
	text := formatFloat(x, 'e', decimals)
	// Package strconv pads the exponent to two digits.
	tens := len(text) - 2
	if text[tens] == '0' && (text[tens-1] == '+' || text[tens-1] == '-') {
		text = text[:tens] + text[tens+1:]
	}
	return madeSlowly(f, at, text)
}

// FormatShortest writes x with the fewest digits that read back, as JSON and JavaScript do.
func FormatShortest(f *lift.Frame, at lift.Site, x float64) string {
	size := math.Abs(x)
	if size >= 1e21 || size < 1e-6 && size != 0 {
		return FormatScientific(f, at, x, -1)
	}
	return FormatFixed(f, at, x, -1)
}

// madeSlowly is made for the digits of a float, each of which takes a pass over a long number.
func madeSlowly(f *lift.Frame, at lift.Site, digits string) string {
	f.Spend(at, 4*len(digits))
	return made(f, at, digits)
}
