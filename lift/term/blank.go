package term

import (
	"slices"

	"github.com/slift-lang/slift/lift/internal/stacks"
)

// A blank stands for an inferred operand until its program has been checked. It is a cell that no
// store made. At a binder it binds the names that it has been filled with, and none before.

// Blank returns a placeholder for an inferred operand.
func Blank() Value { return NewCell(Value{}, 0, 0) }

// IsBlank reports whether v was made by Blank.
func IsBlank(v Value) bool { return v.Is(cellCon) && v.Cell().serial == 0 }

func (v Value) isFilled() bool { return IsBlank(v) && !v.Cell().Content.IsZero() }

// Fill gives an inferred operand its value, unless it is no Blank.
func Fill(operand, v Value) {
	if IsBlank(operand) {
		operand.Cell().Content = v
	}
}

// Elaborate returns a program with each filled Blank replaced by its value.
func Elaborate(program Value) Value { return unmetered.Elaborate(program) }

// Elaborate is the function of that name, counted.
func (m *Meter) Elaborate(program Value) Value {
	if program.isFilled() {
		return program.Cell().Content
	}
	m.Spend(compareWork)
	stacks.Relieve(4)
	return program.Map(m.Elaborate)
}

// Settle is Elaborate for the operands of v alone, which Elaborate has missed if v is within the
// value of a blank. It also returns an operand that is still blank and of no program sort, or nil.
func Settle(v Value) (Value, *Operand) {
	if !v.p.con.infers {
		return v, nil
	}
	return settle(v)
}

func settle(v Value) (Value, *Operand) {
	args := v.Args()
	if !slices.ContainsFunc(args, IsBlank) {
		return v, nil
	}
	settled := v
	for i, arg := range args {
		operand := &v.p.con.Operands[i]
		switch {
		case !operand.Inferred || !IsBlank(arg):
		case arg.isFilled():
			settled = settled.With(slices.Replace(slices.Clone(settled.Args()), i, i+1, arg.Cell().Content)...)
		case operand.Sort.Kind != ProgramKind:
			return v, operand
		}
	}
	return settled, nil
}

// InfersBinder reports whether checking fills in names that c binds or exports.
func (c *Con) InfersBinder() bool {
	for i := 0; c.infers && i < len(c.Operands); i++ {
		if c.infersBinder(i) {
			return true
		}
	}
	return false
}

func (c *Con) infersBinder(i int) bool {
	return c.Operands[i].Inferred && (c.IsBinder(i) || slices.Contains(c.Exports, i))
}

// Reblank returns a program with new blanks, and those among them that are at binders. These
// alone keep their values.
func (m *Meter) Reblank(program Value) (copied Value, binders []Value) {
	var visit func(Value) Value
	visit = func(v Value) Value {
		m.Spend(visitWork)
		stacks.Relieve(4)
		c := v.p.con
		if !c.infers {
			return v.Map(visit)
		}
		args := slices.Clone(v.Args())
		for i, arg := range args {
			if !IsBlank(arg) {
				args[i] = visit(arg)
				continue
			}
			args[i] = Blank()
			if c.infersBinder(i) {
				Fill(args[i], arg.Cell().Content)
				binders = append(binders, args[i])
			}
		}
		return v.With(args...)
	}
	return visit(program), binders
}
