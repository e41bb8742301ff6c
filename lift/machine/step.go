package machine

import (
	"fmt"
	"slices"
	"unsafe"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// A Machine is a run as the steps of an Engine see it. A step that has no value returns
// the zero Term, as lift.Compiled code does.
type Machine struct {
	// Args are the arguments of the function that is called next, or the term and
	// the extra operands of an interpretation. The callee reads them first of all.
	Args []Term
	// Run is the frame of the current call.
	Run *lift.Frame

	engine  *Engine
	serials *link.Serials
	at      lift.Site // of the current function, in tail position

	// While the run unwinds: the latest code on the way, and the slots that it needs.
	waiting *Code
	height  int

	// While a part is staged: the built of its code, and the latest Code to be made.
	built  int
	latest *Code
}

// A Resume goes on with a rule once the step that it waited for has a result.
type Resume func(m *Machine, c *Code, result Term) Term

// Tail stands for the number of values that a caller keeps, if it has nothing left to do.
const Tail = -1

// At returns the site of the current function, or rule on terms.
func (m *Machine) At() lift.Site { return m.at.Nested() }

// Set fills place i above the names in scope at c.
func (m *Machine) Set(c *Code, i int, v Term) { m.Run.Set(c.height+i, v) }

// Get returns what Set put in a place, wherever the collector has moved it.
func (m *Machine) Get(c *Code, i int) Term { return m.Run.Get(c.height + i) }

// Value returns the result of code that is Ready.
func (m *Machine) Value(c *Code) Term {
	if c.slot == constant {
		return c.Term
	}
	return m.Run.Get(c.slot)
}

// Spread is Set for the values of part i, when some are lists.
func (m *Machine) Spread(c *Code, i int, values ...Term) {
	p := &c.rule.Parts[i]
	part := m.part(c, i, values)
	runtime.Guest(m.Run, part.height)
	slot := c.height + max(p.Kept, 0)
	for j, v := range values {
		if p.Binds[j].Many {
			m.Run.SetAll(c.At(), slot, slot+part.counts[j], v)
		} else {
			m.Run.Set(slot, v)
		}
		slot += part.counts[j]
	}
}

// A frame is a Resume as a lift.Resumer. Its variables are in the slots, and its point
// is the offset of Machine.At.
type frame struct {
	resume Resume
	code   *Code
}

type handlerFrame struct {
	frame
	link.Handler
}

func (fr *frame) Resume(f *lift.Frame, offset int, _ []Term, result Term) Term {
	m := machineOf(f, 0)
	m.Run = f
	m.at = runtime.TailSite(offset)
	return fr.resume(m, fr.code, result)
}

// Push is what a rule does when the step that it waits for returns no value.
func (m *Machine) Push(c *Code, resume Resume) Term { return m.push(c, resume, false) }

// PushHandler is Push for a frame that may catch what is raised.
func (m *Machine) PushHandler(c *Code, resume Resume) Term { return m.push(c, resume, true) }

func (m *Machine) push(c *Code, resume Resume, handles bool) Term {
	// The places that a rule keeps are all below the height of the part that it waits for.
	if c != m.waiting {
		m.height = m.waiting.height
		m.waiting = c
	}
	key := *(*unsafe.Pointer)(unsafe.Pointer(&resume))
	resumer, ok := c.frames.find(key)
	if !ok {
		resumer = c.frames.add(key, func() lift.Resumer {
			if handles {
				return &handlerFrame{frame: frame{resume, c}}
			}
			return &frame{resume, c}
		})
	}
	return m.Run.Suspend(resumer, int(m.at.Offset()), m.height)
}

// wait notes that a step of c has no value, and that c keeps so many places meanwhile.
func (m *Machine) wait(c *Code, kept int) {
	m.waiting = c
	m.height = c.height + max(kept, 0)
}

// site returns that of a call from c.
func (m *Machine) site(c *Code, kept int) lift.Site {
	at := c.site
	if c.call != nil {
		at = m.at
	}
	if kept != Tail {
		return at.Nested()
	}
	return at
}

// A caller is what a call changes in a Machine.
type caller struct {
	frame *lift.Frame
	at    lift.Site
}

func (m *Machine) caller() caller { return caller{m.Run, m.at} }

// back returns v, the result of a call from c, to its caller.
func (m *Machine) back(to caller, c *Code, kept int, v Term) Term {
	m.Run = to.frame
	m.at = to.at
	if v.IsZero() {
		m.wait(c, kept)
	}
	return v
}

// Call calls a function, whose arguments are in Args.
func (m *Machine) Call(c *Code, kept int, function *Code) Term {
	from := m.caller()
	at := m.site(c, kept)
	if function.call == nil {
		// An operation of a Control needs no frame.
		m.at = at
		return m.back(from, c, kept, function.Run(m, function))
	}
	return m.back(from, c, kept, function.call(m.Run, at))
}

// Apply applies h to the term in Args, which is only known at run time. It stages a
// part of the program, and a term that binds names; any other is likely to run once.
func (m *Machine) Apply(c *Code, kept int, h *Interp) Term {
	t := m.Args[0]
	switch {
	case h.Values && t.Marked():
		return t
	case h.Rules != nil && t.Compound() && (t.Suspended() || term.Pinned(t) || t.Con().Binds()):
		from := m.caller()
		return m.back(from, c, kept, m.Run.Eval(m.site(c, kept), m.engine.interp(h), t))
	}
	return m.applyOnTerms(c, kept, h, t)
}

func (m *Machine) applyOnTerms(c *Code, kept int, h *Interp, t Term) Term {
	at := m.site(c, kept)
	if t.Suspended() {
		t = m.Adopt(at, m.Run.Syntax(at, t))
	}
	m.Args[0] = t
	from := m.caller()
	return m.back(from, c, kept, h.Terms.call(m.Run, at.On(t)))
}

// Enter interprets a part of v, a term that binds names, with values for them.
func (m *Machine) Enter(c *Code, kept int, entry *Part, v Term, values ...Term) Term {
	e := m.engine.entry(entry, entryKey{thunks: thunksIn(values)})
	at := m.site(c, kept)
	var few [8]Term
	args := few[:0]
	for i, value := range values {
		if !entry.Binds[i].Many {
			args = append(args, value)
			continue
		}
		before := len(args)
		// Counting them counts the work of this too.
		m.Run.Count(at, value)
		args = slices.AppendSeq(args, value.Elements())
		if len(values) > 1 {
			// The call checks only the sum.
			m.checkCount(at, entry, v, i, len(args)-before)
		}
	}
	from := m.caller()
	return m.back(from, c, kept, m.Run.Call(at, e, v, args...))
}

func (m *Machine) checkCount(at lift.Site, entry *Part, v Term, bind, values int) {
	_, names := entry.Open(m.Run, at, lift.Shape(v))
	if wanted := len(names[bind].Slice()); values != wanted {
		panic(m.Run.Fault(at, fmt.Sprintf("wrong number of values: found %d, wanted %d", values, wanted)))
	}
}

// Substitute returns body[v/name] on Go's heap. It marks what is a value, so
// that evaluating the result does not go through that again.
func (m *Machine) Substitute(at lift.Site, body, v, name Term, b Bind) Term {
	if !b.Many {
		if b.Value {
			v.Mark()
		}
		return m.Run.Substitute(at, body, v, name.Text())
	}
	for item := range v.Elements() {
		if b.Value {
			item.Mark()
		}
	}
	return m.Run.SubstituteAll(at, body, v, name)
}

// String is the constructor of the strings and names of the meta-language.
var String = term.Text("").Con()

// Scratch returns the run for a built-in function that allocates.
func (m *Machine) Scratch() *lift.Frame { return m.Run }

// Keep does nothing, since no allocation collects.
func (m *Machine) Keep(c *Code, kept int) {}

// Build returns c applied to operands that are in fields.
func (m *Machine) Build(at lift.Site, c *term.Con, operands ...Term) Term {
	t := m.Run.Build(at, c, operands...)
	if len(operands) < 2 || c.Sort.Kind != term.ProgramKind || t.Place() >= 0 {
		return t
	}
	// The term may run long after this rule, and its errors belong here.
	return term.RoomOf(t).Term(c, at.Offset())
}

// Text returns c applied to a string.
func (m *Machine) Text(at lift.Site, c *term.Con, s string) Term { return m.Run.OfText(at, c, s) }

// Adopt returns t, which is new on Go's heap. The next collection takes it to the arena.
func (m *Machine) Adopt(at lift.Site, t Term) Term {
	runtime.Hasten(m.Run, at, len(term.RoomOf(t))*term.Size)
	return t
}
