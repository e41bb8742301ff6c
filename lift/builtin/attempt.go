package builtin

import (
	"math"
	"math/bits"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// A language may catch the fault of every sum that a program makes, and Frame.Attempt would take
// longer than the sum. So each function here does what Attempt does for one arithmetic operator, in
// code that Go inlines: it returns the result, or the zero Term where the operator has a fault.

// AttemptAdd is a + b on Int.
func AttemptAdd(a, b int64) lift.Term {
	c := a + b
	if (a^c)&(b^c) < 0 {
		return lift.Term{}
	}
	return term.Int(c)
}

// AttemptSubtract is a - b on Int.
func AttemptSubtract(a, b int64) lift.Term {
	c := a - b
	if (a^b)&(a^c) < 0 {
		return lift.Term{}
	}
	return term.Int(c)
}

// AttemptMultiply is a * b on Int.
func AttemptMultiply(a, b int64) lift.Term {
	high, low := bits.Mul64(uint64(a), uint64(b))
	if int64(high)-(a>>63&b)-(b>>63&a) != int64(low)>>63 {
		return lift.Term{}
	}
	return term.Int(int64(low))
}

// AttemptDivide is a / b on Int.
func AttemptDivide(a, b int64) lift.Term {
	if b == 0 || b == -1 && a == math.MinInt64 {
		return lift.Term{}
	}
	return term.Int(a / b)
}

// AttemptRemainder is a % b on Int.
func AttemptRemainder(a, b int64) lift.Term {
	if b == 0 {
		return lift.Term{}
	}
	return term.Int(a % b)
}

// AttemptNegate is -a on Int.
func AttemptNegate(a int64) lift.Term { return AttemptSubtract(0, a) }

// AttemptAddUint is a + b on Uint.
func AttemptAddUint(a, b uint64) lift.Term {
	if a+b < a {
		return lift.Term{}
	}
	return term.Uint(a + b)
}

// AttemptSubtractUint is a - b on Uint.
func AttemptSubtractUint(a, b uint64) lift.Term {
	if a < b {
		return lift.Term{}
	}
	return term.Uint(a - b)
}

// AttemptMultiplyUint is a * b on Uint.
func AttemptMultiplyUint(a, b uint64) lift.Term {
	high, low := bits.Mul64(a, b)
	if high != 0 {
		return lift.Term{}
	}
	return term.Uint(low)
}

// AttemptDivideUint is a / b on Uint.
func AttemptDivideUint(a, b uint64) lift.Term {
	if b == 0 {
		return lift.Term{}
	}
	return term.Uint(a / b)
}

// AttemptRemainderUint is a % b on Uint.
func AttemptRemainderUint(a, b uint64) lift.Term {
	if b == 0 {
		return lift.Term{}
	}
	return term.Uint(a % b)
}
