package builtin

import (
	"math"
	"math/bits"
	"strconv"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// AddUint returns a + b, or ends the run on overflow.
func AddUint(at lift.Site, a, b uint64) uint64 {
	if a+b < a {
		panic(lift.Overflow(at))
	}
	return a + b
}

// SubtractUint returns a - b, or ends the run if that is negative.
func SubtractUint(at lift.Site, a, b uint64) uint64 {
	if a < b {
		panic(lift.Overflow(at))
	}
	return a - b
}

// MultiplyUint returns a * b, or ends the run on overflow.
func MultiplyUint(at lift.Site, a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	if high != 0 {
		panic(lift.Overflow(at))
	}
	return low
}

// DivideUint returns a / b, or ends the run if b is 0.
func DivideUint(at lift.Site, a, b uint64) uint64 {
	if b == 0 {
		panic(lift.ZeroDivisor(at))
	}
	return a / b
}

// RemainderUint returns a % b, or ends the run if b is 0.
func RemainderUint(at lift.Site, a, b uint64) uint64 {
	if b == 0 {
		panic(lift.ZeroDivisor(at))
	}
	return a % b
}

// AbsInt returns the size of i, or ends the run on overflow.
func AbsInt(at lift.Site, i int64) int64 {
	if i < 0 {
		return lift.NegateInt(at, i)
	}
	return i
}

// FloorDivide returns a / b rounded down, or ends the run on overflow or if b is 0.
func FloorDivide(at lift.Site, a, b int64) int64 {
	quotient := lift.DivideInt(at, a, b)
	if a%b != 0 && (a < 0) != (b < 0) {
		return quotient - 1
	}
	return quotient
}

// Modulo returns what FloorDivide leaves, which has the sign of b. It ends the run if b is 0.
func Modulo(at lift.Site, a, b int64) int64 {
	remainder := lift.RemainderInt(at, a, b)
	if remainder != 0 && (remainder < 0) != (b < 0) {
		return remainder + b
	}
	return remainder
}

// PowInt returns base to the power of n, or ends the run on overflow or if n is negative.
func PowInt(f *lift.Frame, at lift.Site, base, n int64) int64 {
	if n < 0 {
		panic(faultf(f, at, "an integer has no negative power, such as %d", n))
	}
	result := int64(1)
	for {
		if n&1 == 1 {
			result = lift.MultiplyInt(at, result, base)
		}
		n >>= 1
		if n == 0 {
			return result
		}
		// A later bit of n takes this square into the result, so if it overflows the result does.
		base = lift.MultiplyInt(at, base, base)
	}
}

// UintToInt returns u as an Int, or ends the run if none is that.
func UintToInt(at lift.Site, u uint64) int64 {
	if u > math.MaxInt64 {
		panic(lift.Overflow(at))
	}
	return int64(u)
}

// IntToUint returns i as a Uint, or ends the run if it is negative.
func IntToUint(at lift.Site, i int64) uint64 {
	if i < 0 {
		panic(lift.Overflow(at))
	}
	return uint64(i)
}

// FloatToUint rounds x toward zero, or ends the run if no Uint is that.
func FloatToUint(at lift.Site, x float64) uint64 {
	if !(x > -1 && x < 1<<64) {
		panic(lift.Overflow(at))
	}
	return uint64(max(x, 0))
}

// UintToFloat returns the Float that is nearest to u.
func UintToFloat(u uint64) float64 { return float64(u) }

// AsInt returns the Int with the bits of u.
func AsInt(u uint64) int64 { return int64(u) }

// AsUint returns the Uint with the bits of i.
func AsUint(i int64) uint64 { return uint64(i) }

// ParseUint returns some Uint that s writes in decimal, or none.
func ParseUint(f *lift.Frame, at lift.Site, s string) lift.Term {
	f.Work(at, len(s))
	u, err := strconv.ParseUint(s, 10, 64)
	return term.Option(term.Uint(u), err == nil)
}

// ParseRadix returns some Int that s writes in a base from 2 to 36, or none.
func ParseRadix(f *lift.Frame, at lift.Site, s string, base int64) lift.Term {
	if !isBase(base) {
		return term.NoneCon.Constant()
	}
	f.Work(at, len(s))
	i, err := strconv.ParseInt(s, int(base), 64)
	return term.Option(term.Int(i), err == nil)
}

// FormatRadix writes i in a base, or ends the run if that is not from 2 to 36.
func FormatRadix(f *lift.Frame, at lift.Site, i, base int64) string {
	return made(f, at, strconv.FormatInt(i, checkedBase(f, at, base)))
}

// FormatUintRadix is FormatRadix for a Uint.
func FormatUintRadix(f *lift.Frame, at lift.Site, u uint64, base int64) string {
	return made(f, at, strconv.FormatUint(u, checkedBase(f, at, base)))
}

func isBase(base int64) bool { return 2 <= base && base <= 36 }

func checkedBase(f *lift.Frame, at lift.Site, base int64) int {
	if !isBase(base) {
		panic(faultf(f, at, "the base %d is not from 2 to 36", base))
	}
	return int(base)
}
