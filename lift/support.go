package lift

import (
	"strings"
	"sync"
	"sync/atomic"
)

// This file is what the built-in functions of package builtin need of a run.

// Work counts the steps of going through so many bytes or elements.
func (f *Frame) Work(at Site, items int) { f.work(at, items) }

// Spend counts the effort of making or moving so many cells of a list, or the like. A long loop
// must call it or Work at each turn, to notice that its run is cancelled.
func (f *Frame) Spend(at Site, cells int) { f.spend(at, cells*itemEffort) }

// Part returns s, which is a part of a longer string. An arena counts a string by its length, so
// there it returns a copy, which does not keep the longer one alive.
func (f *Frame) Part(s string) string {
	if f.run.heap == nil {
		return s
	}
	return strings.Clone(s)
}

// Compare returns -1, 0 or 1 as a is before, equal to or after b in the order of the keys of a map.
func (f *Frame) Compare(at Site, a, b Term) int64 { return int64(f.meterAt(at).Compare(a, b)) }

// Overflow returns the fault of an integer that is out of range.
func Overflow(at Site) Fault { return overflow(at) }

// ZeroDivisor returns the fault of a division by zero.
func ZeroDivisor(at Site) Fault { return zeroDivisor(at) }

func (overflow) ends()    {}
func (zeroDivisor) ends() {}

// Attempt returns the result of a call of a built-in function, or the zero Term if that has a fault.
func (f *Frame) Attempt(at Site, call func() Term) Term {
	result, _ := f.catch(at, call)
	return result
}

// FaultOf returns the message of the fault of a call of a built-in function, or "" if it has none.
func (f *Frame) FaultOf(at Site, call func() Term) string {
	_, message := f.catch(at, call)
	return f.made(at, message)
}

// faultEffort is that of a panic, and of wording its message.
const faultEffort = 8 * panicEffort

// catch returns the result of a call, or the message of its fault. A limit that is passed or a
// cancellation has another cause than the run's own, and goes on to end the run.
func (f *Frame) catch(at Site, call func() Term) (result Term, message string) {
	defer func() {
		recovered := recover()
		if recovered == nil {
			return
		}
		_, isFault := recovered.(Fault)
		if !isFault {
			panic(recovered)
		}
		err := f.run.explain(recovered)
		if err.Cause != f.run.cause {
			panic(recovered)
		}
		f.spend(at, faultEffort)
		message = err.Message
	}()
	return call(), ""
}

// A memo holds what built-in functions have worked out from strings, such as compiled patterns,
// for all the runs of one program. It has room in proportion to the program, so that all which the
// program spells out fits. When strings that a run computes have filled it, it is replaced by an
// empty one, and what is still in use is then worked out again.
type memo struct {
	entries sync.Map // by MemoKey
	bytes   atomic.Int64
}

const (
	leastMemoBytes   = 1 << 20
	memoBytesPerByte = 1 << 10 // of the program
)

// A MemoKey names what was worked out from a string.
type MemoKey struct {
	Kind string // what it is, such as "pattern"
	Text string
}

// Memo returns what Memoize has kept under a key for the running program, or nil.
func (f *Frame) Memo(key MemoKey) any {
	m := f.run.origin.memo.Load()
	if m == nil {
		return nil
	}
	value, _ := m.entries.Load(key)
	return value
}

// Memoize keeps a value that takes about so many bytes. Many runs may use it at once.
func (f *Frame) Memoize(key MemoKey, value any, bytes int) {
	o := f.run.origin
	m := o.memo.Load()
	if m == nil || m.bytes.Add(int64(bytes)) > leastMemoBytes+memoBytesPerByte*o.size {
		m = &memo{}
		m.bytes.Store(int64(bytes))
		o.memo.Store(m)
	}
	// The text may be a part of a long string, or a host's bytes that it will change.
	key.Text = strings.Clone(key.Text)
	m.entries.Store(key, value)
}
