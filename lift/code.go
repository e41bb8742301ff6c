package lift

// Code is a construct made ready to run.
type Code struct{ c *code }

type code struct {
	run  func(*Frame) Term // nil if the result is simply in a slot
	slot int               // that slot; or isConstant; or isThunk minus the slot of a thunk
	site Site
}

const (
	isConstant = -1
	isThunk    = -2
)

// Func returns the Code that calls run. Code from Stage.Tail must be the last
// thing that run does, and its result must be returned unread.
func Func(run func(*Frame) Term) Code { return Code{&code{run: run}} }

// Constant returns the Code whose result is v.
func Constant(v Term) Code { return Code{&code{run: func(*Frame) Term { return v }, slot: isConstant}} }

func inSlot(slot int) Code { return Code{&code{slot: slot}} }

// Run runs c.
func (c Code) Run(f *Frame) Term {
	if c.c.run == nil {
		return f.slots[c.c.slot]
	}
	return c.c.run(f)
}

// Site returns the site of the term that c was staged from.
func (c Code) Site() Site { return c.c.site }

// Constant returns the result of c, if that is known before it runs.
func (c Code) Constant() (Term, bool) {
	if c.c.slot == isConstant {
		return c.c.run(nil), true
	}
	return Term{}, false
}

// Slot returns the slot that holds the result of c, if c does nothing else.
func (c Code) Slot() (int, bool) { return c.c.slot, c.c.run == nil }

func (c Code) function() func(*Frame) Term {
	if slot := c.c.slot; c.c.run == nil {
		return func(f *Frame) Term { return f.slots[slot] }
	}
	return c.c.run
}
