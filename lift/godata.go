package lift

import (
	"context"

	"github.com/slift-lang/slift/lift/internal/godata"
	"github.com/slift-lang/slift/lift/term"
)

// This file is what rules do with Go's data and functions. Package godata has the idea.

// readerAt returns the run's reader, for work that starts now on behalf of a site.
func (f *Frame) readerAt(at Site) *godata.Reader {
	f.run.busyAt = at
	return &f.run.reader
}

// connectReader lets the reader of a new run count for it.
func (r *run) connectReader() {
	r.reader.Meter = &r.meter
	r.reader.Alloc = func(bytes int) { r.root.Alloc(r.busyAt, bytes) }
	r.reader.Context = func() context.Context { return r.ctx }
}

// world returns that of the program, or nil.
func (r *run) world() *godata.World { return r.reader.World }

func isProxy(t Term) bool {
	proxy, _ := term.ProxyOf(t)
	return proxy != nil
}

// GoFields returns the fields of a named type, as a list of (name, (number, type)).
func (f *Frame) GoFields(_ Site, typ Term) Term { return f.run.world().Fields(typ) }

// GoFunction returns the number and the result's type, as a pair, of the Go function that has a name and
// takes a list of types. It ends the run if there is none.
func (f *Frame) GoFunction(at Site, name string, types Term) Term {
	found, message := f.run.world().Find(name, f.appendElements(at, nil, types), f.meterAt(at), f.run.brief)
	if found.IsZero() {
		panic(f.Fault(at, message))
	}
	return found
}

// ReadGo returns the field with a number from GoFields, of a value of that type.
func (f *Frame) ReadGo(at Site, number int64, v Term) Term {
	f.run.busyAt = at
	return f.run.reader.Field(number, v)
}

// CallGo calls the function with a number from GoFunction, on a list of values.
func (f *Frame) CallGo(at Site, number int64, args Term) Term {
	f.callHost(at)
	return f.readerAt(at).Call(number, args)
}

// Invoke is for an Engine that has no rule for t. If that is the call in a function that stands for one
// of Go's, it returns the result, and otherwise the zero Term.
func (f *Frame) Invoke(at Site, t Term) Term {
	number, args, isInvocation := f.run.world().Invocation(t)
	if !isInvocation {
		return Term{}
	}
	return f.CallGo(at.On(t), number, args)
}

// invocation stages such a call.
func (s Stage) invocation(h *Interp, number int64, args Term) Code {
	var codes []Code
	mayHaveNoValue := false
	for arg := range args.Elements() {
		code := s.Operand(h, arg)
		codes = append(codes, code)
		mayHaveNoValue = mayHaveNoValue || code.c.kind != slotCode
	}
	at := s.site
	call := Func(func(f *Frame) Term {
		values := make([]Term, len(codes))
		for i, code := range codes {
			values[i] = code.Run(f)
		}
		return f.CallGo(at, number, term.List(values...))
	})
	if mayHaveNoValue {
		return foreignCode(call)
	}
	return call
}

// The functions below let generated code take a proxy to stand for the list in it. Count, Firsts, Seek,
// SeekEqual and builtin.Nth take such a list too, and nothing else does.

// InPlace is Syntax, but leaves a proxy as it is. It is apart from ListIn so that Go can inline both.
func (f *Frame) InPlace(at Site, t Term) Term {
	if t.Suspended() {
		return f.realizeUnlessProxy(at, t)
	}
	return t
}

//go:noinline
func (f *Frame) realizeUnlessProxy(at Site, t Term) Term {
	if isProxy(t) {
		return t
	}
	return f.realize(at, t)
}

// ListIn returns the list that is the one operand of a result of InPlace, or else the proxy that this is.
func ListIn(t Term) Term {
	if t.Suspended() {
		return t
	}
	return term.Field(t, 0)
}

// Next returns such a list as a pattern should see it, which must be at once. Its tail is such a list again.
func (f *Frame) Next(at Site, list Term) Term {
	if list.Suspended() {
		return f.nextOfProxy(at, list)
	}
	return list
}

//go:noinline
func (f *Frame) nextOfProxy(at Site, list Term) Term { return f.readerAt(at).Next(list) }

// NthInPlace returns an element of a proxy that stands for a list, which must have it.
func (f *Frame) NthInPlace(at Site, list Term, index int64) Term {
	return f.readerAt(at).Nth(list, int(index))
}
