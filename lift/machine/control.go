package machine

import (
	"slices"
	"unsafe"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// What the trail has for one write.
const (
	undoCell = iota
	undoContent
	undoStamp
	undoChoice
	undoSize
)

// write changes a cell. It saves the cell for backtracking at its first write
// within a choice, unless it was made there.
func (m *Machine) write(effect int, cell, v Term) Term {
	m.operations++
	if stamp := cell.Field(stampField); stamp.Int() < m.choice && !m.engine.Effects[effect].Lasting {
		if len(m.trail)+undoSize > cap(m.trail) {
			m.trail = grow(m, m.trail, len(m.trail)+undoSize, term.Size)
		}
		m.trail = append(m.trail, cell, cell.Field(contentField), stamp, term.Int(m.choice))
		*term.FieldOf(cell, stampField) = term.Int(m.choice)
	}
	*term.FieldOf(cell, contentField) = v
	return term.Unit
}

// Raise starts to unwind toward a handler of an Error, or with no value of a Choice.
func (m *Machine) Raise(at lift.Site, effect int, v Term) Term {
	m.operations++
	m.signal, m.thrown, m.thrownAt, m.raised = raise, effect, at, v
	return Term{}
}

// Raising reports whether a step returned no value because something is raised.
func (m *Machine) Raising() bool { return m.signal == raise }

func (m *Machine) uncaught() lift.Fault {
	return lift.Error(m.engine.Effects[m.thrown].Effect).Raise(m.Run, m.thrownAt, m.raised)
}

// Protect starts a catch or, if undoes, an or. From place i on it keeps the choice
// that it opens, the one outside, and the value of each Nested effect.
func (m *Machine) Protect(c *Code, i int, undoes bool) {
	own, outer := int64(0), m.choice
	if undoes {
		m.serial++
		own, m.choice = m.serial, m.serial
	}
	m.Set(c, i, term.Int(own))
	m.Set(c, i+1, term.Int(outer))
	for j, cell := range m.nested {
		m.Set(c, i+2+j, cell.Field(contentField))
	}
}

// Leave ends what Protect started, and keeps of its trail what the outer choice needs.
func (m *Machine) Leave(c *Code, i int) {
	own, outer := m.Get(c, i).Int(), m.Get(c, i+1).Int()
	if own == 0 {
		return
	}
	kept := m.since(own)
	for undo := range slices.Chunk(m.trail[kept:], undoSize) {
		if undo[undoStamp].Int() < outer {
			kept += copy(m.trail[kept:], undo)
		}
	}
	m.choice, m.trail = outer, slices.Delete(m.trail, kept, len(m.trail))
}

// since returns where the writes within a choice start on the trail.
func (m *Machine) since(choice int64) int {
	n := len(m.trail)
	for n > 0 && m.trail[n-undoSize+undoChoice].Int() >= choice {
		n -= undoSize
	}
	return n
}

// Catch is Leave while something is raised. If that is of the effect, it undoes
// what it must, and returns the value and true.
func (m *Machine) Catch(c *Code, i, effect int) (Term, bool) {
	caught := m.thrown == effect
	if own := m.Get(c, i).Int(); caught && own != 0 {
		for start := m.since(own); len(m.trail) > start; {
			undo := m.trail[len(m.trail)-undoSize:]
			*term.FieldOf(undo[undoCell], contentField) = undo[undoContent]
			*term.FieldOf(undo[undoCell], stampField) = undo[undoStamp]
			m.trail = m.trail[:len(m.trail)-undoSize]
		}
	}
	if m.Leave(c, i); !caught {
		return Term{}, false
	}
	for j, cell := range m.nested {
		*term.FieldOf(cell, contentField) = m.Get(c, i+2+j)
	}
	return m.raised, true
}

// A continuation is a suspended term. Its template has a copy of the frames, and
// its environment the fields below, the Nested effects, and a copy of the values.
type continuation struct {
	term.Template
	frames []frame
}

const (
	weightField = serialField + 1 + iota // the bytes of its frames
	choiceField
	continuationFields
)

var (
	continuationCon = term.Declare(&term.Con{Name: "continuation", Sort: term.SortOf(term.CellKind), Operands: make([]term.Operand, 1)})
	pairCon         = term.TupleCon(2)
)

// Capture and Jump are the operations of a Control, as functions.
var (
	Capture = &Code{at: -1, Run: func(m *Machine, _ *Code) Term {
		m.signal, m.callee = capture, m.activation()
		return Term{}
	}}
	Jump = &Code{at: -1, Run: func(m *Machine, _ *Code) Term {
		if !m.Args[0].Is(continuationCon) {
			panic(m.notOurs(m.At(), "continuation"))
		}
		m.signal, m.callee = jump, m.activation()
		return Term{}
	}}
)

// captureStack returns the pair of the current continuation and none.
func (m *Machine) captureStack() Term {
	m.operations++
	m.serial++
	at, serial := lift.SiteAt(int(m.callee.at)), term.Int(m.serial)
	m.top = int(m.callee.base)
	weight := int64(len(m.frames)+2) * frameSize
	if m.arena == nil {
		m.Run.Alloc(at, int(weight))
	}
	r := m.room(at, 2+continuationFields+len(m.nested)+m.top, weight, nil)
	env := r[2:]
	env[serialField], env[weightField], env[choiceField] = serial, term.Int(weight), term.Int(m.choice)
	for i, cell := range m.nested {
		env[continuationFields+i] = cell.Field(contentField)
	}
	copy(env[continuationFields+len(m.nested):], m.values[:m.top])
	k := &continuation{frames: slices.Clone(m.frames)}
	k.Realize = func(env []Term) Term { return continuationCon.Of1(env[serialField]) }
	m.pace(at, len(r))
	return m.Build(at, pairCon, r.Suspend(continuationCon, &k.Template, -1), term.NoneCon.Constant())
}

// restoreStack goes back to the continuation in Args, and returns the pair of it
// and some of the value.
func (m *Machine) restoreStack() Term {
	m.operations++
	at, k := lift.SiteAt(int(m.callee.at)), m.Args[0]
	env := k.Env()
	m.frames = append(m.frames[:0], (*continuation)(unsafe.Pointer(k.Template())).frames...)
	for i, cell := range m.nested {
		*term.FieldOf(cell, contentField) = env[continuationFields+i]
	}
	// A new number, since the choices that it is within may have ended.
	if m.serial++; env[choiceField].Int() != 0 {
		m.choice = m.serial
	} else {
		m.choice, m.trail = 0, m.trail[:0]
	}
	m.top = copy(m.values, env[continuationFields+len(m.nested):])
	m.pace(at, len(env))
	return m.Adopt(at, pairCon.Of2(k, term.SomeCon.Of1(m.Args[1])))
}

// pace counts steps for going through so many values.
func (m *Machine) pace(at lift.Site, values int) {
	for range values >> 5 {
		m.Run.Step(at)
	}
}
