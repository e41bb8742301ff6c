package lift

import (
	"math"
	"math/bits"
	"strconv"

	"github.com/slift-lang/slift/lift/term"
)

// AddInt returns a + b, or ends the run on overflow.
func AddInt(at Site, a, b int64) int64 {
	c := a + b
	if (a^c)&(b^c) < 0 {
		panic(overflow(at))
	}
	return c
}

// SubtractInt returns a - b, or ends the run on overflow.
func SubtractInt(at Site, a, b int64) int64 {
	c := a - b
	if (a^b)&(a^c) < 0 {
		panic(overflow(at))
	}
	return c
}

// MultiplyInt returns a * b, or ends the run on overflow.
func MultiplyInt(at Site, a, b int64) int64 {
	high, low := bits.Mul64(uint64(a), uint64(b))
	if int64(high)-(a>>63&b)-(b>>63&a) != int64(low)>>63 {
		panic(overflow(at))
	}
	return int64(low)
}

// DivideInt returns a / b, or ends the run on overflow or if b is 0.
func DivideInt(at Site, a, b int64) int64 {
	if b == 0 {
		panic(zeroDivisor(at))
	} else if b == -1 && a == math.MinInt64 {
		panic(overflow(at))
	}
	return a / b
}

// RemainderInt returns a % b, or ends the run if b is 0.
func RemainderInt(at Site, a, b int64) int64 {
	if b == 0 {
		panic(zeroDivisor(at))
	}
	return a % b
}

// NegateInt returns -a, or ends the run on overflow.
func NegateInt(at Site, a int64) int64 { return SubtractInt(at, 0, a) }

// Truncate rounds x toward zero, or ends the run if no Int is that.
func Truncate(at Site, x float64) int64 {
	if !(x >= math.MinInt64 && x < math.MaxInt64) {
		panic(overflow(at))
	}
	return int64(x)
}

// ParseInt returns some Int that s writes in decimal, or none.
func ParseInt(s string) Term {
	i, err := strconv.ParseInt(s, 10, 64)
	return term.Option(term.Int(i), err == nil)
}

// ParseFloat returns some Float that s writes, or none.
func ParseFloat(s string) Term {
	x, err := strconv.ParseFloat(s, 64)
	return term.Option(term.Float(x), err == nil)
}

// Real returns x as a Float that Go does not take for a constant.
func Real[N int | int64 | float64](x N) float64 { return float64(x) }
