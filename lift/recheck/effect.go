package recheck

import (
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// effectState tells how far the state of the run's effects can be relied on. A Reader, a State or
// a cell that cannot be is simply unknown.
type effectState struct {
	// pushes counts the bindings that have been made, from 1. Those below floor may be shadowed by
	// code that was skipped; so if that is not 0, any name but a later one is unknown.
	pushes, floor int64
	// untold counts the skips of code that may tell a Writer.
	untold int
	// handlers counts those that are open. unsure says that skipped code may have raised to one,
	// so that what comes after it may never be reached.
	handlers map[*effect]int
	unsure   bool
}

// perform evaluates an operation of an effect.
func (c *checker) perform(e *expr, fr *frame) value {
	switch e.op {
	case opLocal:
		reader := lift.Reader(e.effect.handle)
		reader.Local(c.f, fr.kept(c.eval(e.args[0], fr).term))
		result := c.eval(e.args[1], fr)
		reader.Restore(c.f)
		return result
	case opListen:
		return c.listen(e, fr)
	case opCatch, opOr:
		return c.handle(e, fr)
	case opFind:
		return c.find(e.effect, c.eval(e.args[0], fr).term, fr)
	}
	return value{term: c.operate(e, c.terms(e.args, fr), fr)}
}

// operate performs an operation on values.
func (c *checker) operate(e *expr, args []term.Value, fr *frame) term.Value {
	_, isOnCollection := collectionNeeds[e.op]
	if isOnCollection {
		return c.operateOnCollection(e, args, fr)
	}
	handle := e.effect.handle
	switch e.op {
	case opAsk, opGet:
		return lift.State(handle).Get(c.f)
	case opPut:
		c.put(lift.State(handle), args[0], fr)
	case opTell:
		lift.Writer(handle).Tell(c.f, fr.at, fr.kept(args[0]))
	case opPush:
		c.push(e.effect, args[0], fr.kept(args[1]), fr)
	case opPop:
		c.pop(e.effect, fr)
	case opHas:
		return c.has(e.effect, args[0]).truth()
	case opClaim:
		if args[0] == unknown {
			return unknown
		}
		return lift.Register(handle).Claim(c.f, fr.at, args[0].Text(), fr.kept(args[1]))
	case opNew:
		return lift.Store(handle).New(c.f, fr.at, fr.kept(args[0]))
	case opRead:
		if args[0] == unknown {
			return unknown
		}
		return lift.Store(handle).Read(c.f, args[0])
	case opWrite:
		if args[0] != unknown {
			lift.Store(handle).Write(c.f, args[0], fr.kept(args[1]))
		}
	case opRaise:
		return c.raise(e.effect, args[0], fr)
	case opFail:
		return c.raise(e.effect, term.Value{}, fr)
	}
	return term.Unit
}

// put replaces a state. After a fault, a list is kept only if it has just gained an element: a
// stack that was found too short, say, is of no known length.
func (c *checker) put(state lift.State, v term.Value, fr *frame) {
	old := state.Get(c.f)
	grown := v == old || v.Is(term.ConsCon) && v.Field(1) == old
	if fr.doubtful && v.Kind() == term.ListKind && !grown {
		v = unknown
	}
	state.Put(c.f, fr.kept(v))
}

func (c *checker) listen(e *expr, fr *frame) value {
	writer := lift.Writer(e.effect.handle)
	untold := c.untold
	mark := writer.Mark(c.f)
	result := c.eval(e.args[0], fr)
	told := writer.Since(c.f, fr.at, mark)
	if c.untold > untold {
		told = unknown
	}
	return value{term: term.Tuple(result.term, told)}
}

// blind makes every name unknown, until the procedure at hand returns.
func (c *checker) blind() { c.floor = c.pushes + 1 }

func (c *checker) push(scope *effect, name, v term.Value, fr *frame) {
	text := ""
	if name == unknown {
		c.blind()
	} else {
		text = name.Text()
	}
	c.pushes++
	lift.Scope(scope.handle).Push(c.f, text, v)
	scope.declarations.Push(c.f, text, term.Tuple(name, term.Int(c.pushes)))
	fr.pushed = append(fr.pushed, scope)
}

// pop ends a binding, unless the code that makes it was skipped.
func (c *checker) pop(scope *effect, fr *frame) {
	i := slices.Index(fr.pushed, scope)
	if i >= 0 {
		lift.Scope(scope.handle).Pop(c.f)
		scope.declarations.Pop(c.f)
		fr.pushed = slices.Delete(fr.pushed, i, i+1)
	}
}

// endBindings ends those that a procedure has left by a fault or a skip. All others balance.
func (c *checker) endBindings(fr *frame) {
	for len(fr.pushed) > 0 {
		c.pop(fr.pushed[0], fr)
	}
}

// declaration returns the name of a binding as it was pushed, and its number. An input of the
// program has neither.
func (c *checker) declaration(scope *effect, name string) (term.Value, int64) {
	if !scope.declarations.Has(c.f, name) {
		return term.Value{}, 0
	}
	declared := scope.declarations.Find(c.f, lift.Site{}, name)
	return declared.Field(0), declared.Field(1).Int()
}

func (c *checker) has(scope *effect, name term.Value) answer {
	if name == unknown {
		return maybe
	}
	_, number := c.declaration(scope, name.Text())
	if number < c.floor {
		return maybe
	}
	return answerOf(lift.Scope(scope.handle).Has(c.f, name.Text()))
}

func (c *checker) find(scope *effect, name term.Value, fr *frame) value {
	find := func() term.Value { return lift.Scope(scope.handle).Find(c.f, fr.at, name.Text()) }
	switch c.has(scope, name) {
	case yes:
		declared, _ := c.declaration(scope, name.Text())
		return value{find(), &origin{name: declared}}
	case no:
		c.undefined(fr.application, name.Text(), func() { find() })
	}
	return value{term: unknown}
}

// raise unwinds to a handler. If there is none, it is a fault.
func (c *checker) raise(raised *effect, v term.Value, fr *frame) term.Value {
	raise := func() term.Value { panic(lift.Error(raised.handle).Raise(c.f, fr.at, v)) }
	switch {
	case c.handlers[raised] > 0:
		return raise()
	case v.IsZero() || c.isKnown(fr.at, v):
		return c.try(fr, raise)
	}
	c.admitSilently(fr.application)
	return unknown
}

// handle evaluates a catch or an or.
func (c *checker) handle(e *expr, fr *frame) value {
	attempt := lift.Error(e.effect.handle).Catch
	if e.op == opOr {
		attempt = lift.Choice(e.effect.handle).Try
	}
	floor := c.floor
	pushed := len(fr.pushed)
	wasUnsure := c.unsure
	var result value
	raised, completed := attempt(c.f, func() term.Value {
		c.handlers[e.effect]++
		defer func() { c.handlers[e.effect]-- }()
		result = c.eval(e.args[0], fr)
		return result.term
	})
	c.floor = floor
	fr.pushed = fr.pushed[:min(pushed, len(fr.pushed))]
	unsure := c.unsure
	c.unsure = wasUnsure
	if e.op == opCatch {
		fr.slots[e.slot] = value{term: unknown}
	}
	if unsure {
		c.forget(c.skipOf(e), fr.slots[:e.scope], fr.at)
		return value{term: unknown}
	}
	if completed {
		return result
	}
	if e.op == opCatch {
		fr.slots[e.slot].term = raised
	}
	return c.eval(e.args[1], fr)
}
