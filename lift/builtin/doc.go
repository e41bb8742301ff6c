// Package builtin has the Go functions behind most built-in functions of the meta-language. The
// reference interpreter calls them and generated code names them, so both do the same thing. A
// language that uses none does not import the package.
//
// A function takes, before its operands, the Frame if it counts steps or memory, and the Site if
// it does that or may have a fault. It counts what it will allocate before it does so, and each
// loop over a string or a list counts its turns. It reports a fault by a panic with a lift.Fault.
//
// The names are for generated code. docs/built-ins.md tells what each function means to a rule.
package builtin

import (
	"fmt"
	"math"
	"strconv"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// Maybe returns some v, or none if v is the zero Term.
func Maybe(v lift.Term) lift.Term { return term.Option(v, !v.IsZero()) }

func faultf(f *lift.Frame, at lift.Site, format string, args ...any) lift.Fault {
	return f.Fault(at, fmt.Sprintf(format, args...))
}

// quoted returns the start of a string, for a message.
func quoted(s string) string {
	const most = 60
	start := fmt.Sprintf("%.*s", most, s)
	if len(start) < len(s) {
		start += "…"
	}
	return strconv.Quote(start)
}

// made counts a new string, whose length is in proportion to what is counted already.
func made(f *lift.Frame, at lift.Site, s string) string {
	f.Alloc(at, len(s))
	f.Work(at, len(s))
	return s
}

// mostBytes is the size of the largest string or list that one call makes, whatever the limits.
const mostBytes = math.MaxInt32

// reserve counts the memory of n things of a size, and returns their bytes. Go cannot recover from
// an allocation that is too large, so that is a fault even in a run without a limit.
func reserve(f *lift.Frame, at lift.Site, n uint64, size int) int {
	if size > 0 && n > uint64(mostBytes/size) {
		f.Alloc(at, mostBytes)
		panic(faultf(f, at, "the result would take more than %d bytes", mostBytes))
	}
	bytes := int(n) * size
	f.Alloc(at, bytes)
	return bytes
}
