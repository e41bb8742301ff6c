package lift

import (
	"errors"
	"slices"
	"unsafe"

	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// A Control captures continuations, which only the explicit stack can do.
type Control Effect

// Take is the operation capture. It returns the zero Term, and the caller must return
// Suspend. That is resumed with the pair of the continuation and none, and again with
// the pair of it and some value at each Jump.
func (Control) Take(f *Frame, at Site) Term {
	f.checkControl(at)
	f.run.suspend(at).capturing = true
	return Term{}
}

// Jump is the operation resume: it drops the stack for that of k, with its readers,
// scopes and handlers. It returns the zero Term, which the caller must return.
func (Control) Jump(f *Frame, at Site, k, v Term) Term {
	f.checkControl(at)
	r := f.run
	if !k.Is(link.ContinuationCon) || !k.Suspended() || !r.serials.Owns(k.Captured(link.ContinuationSerial).Int()) {
		panic(f.Fault(at, "this is no continuation of this run"))
	}
	r.signal = abandoning
	r.driver.at = at
	r.driver.target = k
	r.driver.result = f.Build(at, pairCon, k, f.Build(at, term.SomeCon, v))
	return Term{}
}

func (f *Frame) checkControl(at Site) {
	if !f.run.suspendable() || !f.run.driver.mode.Explicit {
		panic(f.NoControl(at))
	}
	f.Step(at)
	f.run.effects++
}

// NoControl returns the fault of a continuation where there is no explicit stack.
func (f *Frame) NoControl(at Site) Fault {
	return f.Exceeded(at, errors.ErrUnsupported, "a first-class continuation needs the explicit stack: generate the language with slift gen --stack explicit")
}

// Capture ends the run, since Go's stack cannot be captured.
func (Control) Capture(f *Frame) Term { panic(f.NoControl(SiteAt(0))) }

// Resume ends the run, as Capture does.
func (c Control) Resume(f *Frame, _, _ Term) Term { return c.Capture(f) }

var pairCon = term.TupleCon(2)

// A continuation is the template of a suspended term, and has the part of a copy of
// the stack that is no value. After link.ContinuationPlaces, the environment has the
// value that each of nested gave, the saved values, and the slots.
type continuation struct {
	term.Template
	records []record
	calls   []repeatedCalls
	saved   int
	nested  []shadowed // without what they hide
	choices []choice
}

func realizeContinuation(env []Term) Term {
	return link.ContinuationCon.Of1(env[link.ContinuationSerial])
}

// capture makes the result the pair of the current continuation and none.
func (d *driver) capture() {
	r := d.run
	f := &r.root
	s := &d.stack
	d.capturing = false
	weight := int64(unsafe.Sizeof(continuation{})) + int64(s.records.len())*recordSize + s.callBytes() +
		int64(len(r.nested))*int64(unsafe.Sizeof(shadowed{})) + int64(len(r.choices))*int64(unsafe.Sizeof(choice{}))
	size := link.ContinuationPlaces + len(r.nested) + s.saved.len() + s.slots.len()
	f.Alloc(d.at, int(weight))
	f.work(d.at, size+s.records.len())
	k := &continuation{
		Template: term.Template{Realize: realizeContinuation},
		records:  s.records.appendTo(make([]record, 0, s.records.len())),
		calls:    s.calls.appendTo(nil),
		saved:    s.saved.len(),
		nested:   slices.Clone(r.nested),
		choices:  slices.Clone(r.choices),
	}
	v, env := f.newClosure(d.at, link.ContinuationCon, &k.Template, size)
	env[link.ContinuationSerial] = term.Int(r.serials.Next())
	env[link.ContinuationWeight] = term.Int(weight)

	// The value that an entry gave shows once those inside it are undone.
	given := env[link.ContinuationPlaces:][:len(k.nested)]
	for i := range slices.Backward(k.nested) {
		given[i] = r.given(&k.nested[i])
		k.nested[i].old = Term{}
		r.rewind(i)
	}
	r.nestAll(k.nested, given)

	s.slots.appendTo(s.saved.appendTo(env[:link.ContinuationPlaces+len(given)]))
	d.result = f.Build(d.at, pairCon, v, term.NoneCon.Constant())
}

// restore replaces the stack with that of the target.
func (d *driver) restore() {
	r := d.run
	k := (*continuation)(unsafe.Pointer(d.target.Template()))
	env := d.target.Env()[link.ContinuationPlaces:]
	d.target = Term{}
	r.root.work(d.at, len(env)+len(k.records))
	r.rewind(0)
	r.nestAll(k.nested, env)
	r.reopenChoices(k.choices)
	env = env[len(k.nested):]
	d.stack.clear()
	d.stack.records.pushAll(k.records)
	d.stack.calls.pushAll(k.calls)
	d.stack.saved.pushAll(env[:k.saved])
	d.stack.slots.pushAll(env[k.saved:])
}

// given returns the value that the innermost of nested gives.
func (e *effectState) given(entry *shadowed) Term {
	switch entry.kind {
	case local:
		return e.cells[entry.effect].Content
	case push:
		return e.scopes[entry.scopedName]
	}
	return Term{}
}

func (e *effectState) nestAll(entries []shadowed, given []Term) {
	for i, entry := range entries {
		e.nest(entry.scopedName, entry.kind, given[i])
	}
}
