package builtin

import (
	"math"
	"math/bits"
)

// Go's own operators would not do for these, since it refuses a constant expression that overflows.

// A Word is how Go holds an Int or a Uint.
type Word interface{ int64 | uint64 }

// BitAnd returns the bits that are set in both a and b.
func BitAnd[W Word](a, b W) W { return a & b }

// BitOr returns the bits that are set in a or b.
func BitOr[W Word](a, b W) W { return a | b }

// BitXor returns the bits that are set in just one of a and b.
func BitXor[W Word](a, b W) W { return a ^ b }

// BitNot returns the bits that are not set in a.
func BitNot[W Word](a W) W { return ^a }

// ShiftLeft returns a moved left by n bits, or right if n is negative.
func ShiftLeft[W Word](a W, n int64) W {
	if n < 0 {
		return a >> uint64(-n)
	}
	return a << n
}

// ShiftRight returns a moved right by n bits, or left if n is negative. An Int keeps its sign.
func ShiftRight[W Word](a W, n int64) W {
	if n < 0 {
		return a << uint64(-n)
	}
	return a >> n
}

// WrappingAdd returns the low 64 bits of a + b.
func WrappingAdd[W Word](a, b W) W { return a + b }

// WrappingSubtract returns the low 64 bits of a - b.
func WrappingSubtract[W Word](a, b W) W { return a - b }

// WrappingMultiply returns the low 64 bits of a * b.
func WrappingMultiply[W Word](a, b W) W { return a * b }

// OnesCount returns how many bits of a are set.
func OnesCount[W Word](a W) int64 { return int64(bits.OnesCount64(uint64(a))) }

// LeadingZeros returns how many bits of a are above its highest one.
func LeadingZeros[W Word](a W) int64 { return int64(bits.LeadingZeros64(uint64(a))) }

// TrailingZeros returns how many bits of a are below its lowest one.
func TrailingZeros[W Word](a W) int64 { return int64(bits.TrailingZeros64(uint64(a))) }

// WrapSigned returns the low bits of i, read as a signed number of that width.
func WrapSigned(i, width int64) int64 {
	unused := 64 - min(max(width, 0), 64)
	return i << unused >> unused
}

// WrapUnsigned returns the low bits of i.
func WrapUnsigned(i, width int64) int64 {
	unused := 64 - min(max(width, 0), 64)
	return int64(uint64(i) << unused >> unused)
}

// WrappingTruncate returns the low 64 bits of x rounded toward zero, or 0 if x is not finite.
func WrappingTruncate(x float64) int64 {
	if -1<<63 < x && x < 1<<63 {
		return int64(x)
	}
	return wrapLarge(x)
}

func wrapLarge(x float64) int64 {
	if !IsFinite(x) {
		return 0
	}
	low := int64(uint64(math.Mod(math.Abs(x), 1<<64)))
	if x < 0 {
		return -low
	}
	return low
}
