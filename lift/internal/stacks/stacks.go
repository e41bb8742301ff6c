// Package stacks keeps deep recursions within the stack of the platform.
//
// Go's own stack grows as far as it must, up to a limit. Under WebAssembly each Go call is a call
// of the engine too, whose stack has about a megabyte and whose overflow kills the process. Go
// empties that stack whenever it switches goroutines, and fills it only with the calls made since.
package stacks

import "runtime"

// Shallow says that calls also take a small stack that cannot grow.
const Shallow = runtime.GOARCH == "wasm"

// maxCalls is how many calls may be made on a shallow stack before it is emptied.
const maxCalls = 1 << 10

// calls counts them. WebAssembly has one thread.
var calls int

// Relieve is for a recursion to call at each level, with about the number of calls that one takes.
// It does nothing unless the stack is Shallow.
func Relieve(callsPerLevel int) {
	if !Shallow {
		return
	}
	calls += callsPerLevel
	if calls > maxCalls {
		calls = 0
		runtime.Gosched()
	}
}

// Call calls body on a new stack. A panic in it goes on in the caller.
func Call(body func()) {
	done := make(chan any)
	go func() {
		returned := false
		defer func() {
			recovered := recover()
			if !returned && recovered == nil {
				recovered = "runtime.Goexit was called"
			}
			done <- recovered
		}()
		body()
		returned = true
	}()
	recovered := <-done
	if recovered != nil {
		panic(recovered)
	}
}
