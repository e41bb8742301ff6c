package lift

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
)

// Options bound a run and connect it to the world. A limit of 0 is the
// default, or for one run that of the program's Config.
type Options struct {
	// Steps limits calls and turns of loops; the default is DefaultSteps.
	Steps int64
	// Depth limits the nesting of evaluation, in which a call in tail position
	// does not count; the default is DefaultDepth, or none with the explicit stack.
	Depth int64
	// Memory limits the bytes of data that the run allocates, whether or not it
	// keeps them; the default is DefaultMemory, or none with an arena.
	Memory int64
	// Arena limits the bytes that the run holds at one time in its arena and on
	// its explicit stack, if the package was generated with either; the default
	// is DefaultArena. With neither, a value given here bounds Memory too.
	Arena int64

	// Input is what the program reads; if nil, the input has ended.
	Input io.Reader
	// Output takes what the program prints; if nil, that is dropped.
	Output io.Writer

	// These tell a default from the same number given, which a machine must keep to.
	defaultDepth, defaultMemory, defaultArena bool

	pause *Pause // of a Process
}

// The default limits, and the value that lifts one.
const (
	DefaultSteps  = 100_000_000
	DefaultDepth  = 500_000
	DefaultMemory = 1 << 30
	DefaultArena  = 2 << 30
	Unlimited     = math.MaxInt64
)

// or returns o with the fields that it leaves zero taken from other.
func (o Options) or(other Options) Options {
	o.defaultDepth, o.defaultMemory = o.Depth == 0 && other.defaultDepth, o.Memory == 0 && other.defaultMemory
	o.defaultArena, o.Arena = o.Arena == 0 && other.defaultArena, cmp.Or(o.Arena, other.Arena)
	o.Steps, o.Depth, o.Memory = cmp.Or(o.Steps, other.Steps), cmp.Or(o.Depth, other.Depth), cmp.Or(o.Memory, other.Memory)
	if o.Input == nil {
		o.Input = other.Input
	}
	if o.Output == nil {
		o.Output = other.Output
	}
	return o
}

var defaults = Options{
	Steps: DefaultSteps, Depth: DefaultDepth, Memory: DefaultMemory, Arena: DefaultArena,
	defaultDepth: true, defaultMemory: true, defaultArena: true,
}

// The causes of a *source.Error, for errors.Is. The cause may also be the error
// of a context, of an extern function or of the output, or a *PanicError.
var (
	ErrSyntax      = errors.New("syntax error")
	ErrCheck       = errors.New("the program does not pass its checks")
	ErrRun         = errors.New("run-time error")
	ErrStepLimit   = errors.New("step limit exceeded")
	ErrDepthLimit  = errors.New("depth limit exceeded")
	ErrMemoryLimit = errors.New("memory limit exceeded")
)

// A PanicError is a panic in Go code that a program called.
type PanicError struct {
	Value any // as recover returned it
	Stack []byte
}

func (e *PanicError) Error() string { return fmt.Sprint("panic: ", e.Value) }
