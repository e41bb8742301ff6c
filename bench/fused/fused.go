// Package fused is the baseline for the cost of modules: the evaluation rules of
// stlc, int, binding, fix and ref, with unit's sequence, written by hand as one
// function. It has no algebra and no context, and uses its store directly. The
// generated package in ../script joins the same rules from separate modules.
package fused

import (
	"maps"

	"github.com/slift-lang/slift/bench/script"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

type value = lift.Term

var (
	joined = script.Language()
	eval   = joined.Run
	store  = lift.Store(lift.EffectNamed("fused.store", false))

	yes, no, lit, skip      = con("True"), con("False"), con("Lit"), con("Skip")
	variable, abs, fix, loc = con("Var"), con("Abs"), con("Fix"), con("Loc")
	byValue, byName         = entry(lift.ByValue), entry(lift.ByThunk)
)

func con(name string) *term.Con {
	for _, c := range joined.Cons {
		if c.Name == name {
			return c
		}
	}
	panic("no constructor " + name)
}

func entry(mode lift.Mode) *lift.Entry {
	return &lift.Entry{Interp: eval, Con: abs, Open: func(s lift.Stage, t value) (lift.Stage, value) {
		return s.Bind(variable, t.Field(0).Text(), mode), t.Field(2)
	}}
}

// Language has the notation and the types of script, and evaluates by hand.
func Language() *lift.Language {
	l := *joined
	l.Rules = maps.Clone(l.Rules)
	l.Rules[eval] = func(t value) value { return lift.Rule(func(s lift.Stage) lift.Code { return stage(s, t) }) }
	return &l
}

// expect checks a value, as generated code does.
func expect(at lift.Site, v value, c *term.Con) value {
	if !v.Is(c) {
		panic(stuck{at})
	}
	return v
}

type stuck struct{ at lift.Site }

func truth(b bool) value {
	if b {
		return yes.Constant()
	}
	return no.Constant()
}

func stage(s lift.Stage, t value) lift.Code {
	at := s.Site()
	switch t.Con().Name {
	case "True", "False", "Lit", "Skip":
		return lift.Constant(t)
	case "Abs":
		return s.Quote(t)
	case "App":
		return s.Apply(byValue, t.Con(), t.Field(0), t.Field(1))
	case "If":
		test, then, otherwise := s.Operand(eval, t.Field(0)), s.Tail(eval, t.Field(1)), s.Tail(eval, t.Field(2))
		return lift.Func(func(f *lift.Frame) value {
			v := test.Run(f)
			if v.Is(yes) {
				return then.Run(f)
			}
			expect(at, v, no)
			return otherwise.Run(f)
		})
	case "Let":
		return let(s, t.Field(0).Text(), t.Field(1), t.Field(2))
	case "LetRec":
		return let(s, t.Field(0).Text(), fix.Of1(abs.Of3(t.Field(0), t.Field(1), t.Field(2))), t.Field(3))
	case "Fix":
		name, slot, function := term.Fresh(""), s.Next(), s.Operand(eval, t.Field(0))
		thunk := s.Bind(variable, name, lift.ByValue).Thunk(fix.Of1(variable.OfText(name)))
		return lift.Func(func(f *lift.Frame) value {
			v := expect(at, function.Run(f), abs)
			f.Set(slot, v)
			return f.Call(at, byName, v, thunk.Run(f))
		})
	case "Seq":
		first, second := s.Operand(eval, t.Field(0)), s.Tail(eval, t.Field(1))
		return lift.Func(func(f *lift.Frame) value {
			expect(at, first.Run(f), skip)
			return second.Run(f)
		})
	case "Alloc":
		e := s.Operand(eval, t.Field(0))
		return lift.Func(func(f *lift.Frame) value {
			cell := store.New(f, at, e.Run(f))
			f.Alloc(at, 2*term.Size)
			return loc.Of1(cell)
		})
	case "Deref":
		e := s.Operand(eval, t.Field(0))
		return lift.Func(func(f *lift.Frame) value { return store.Read(f, expect(at, e.Run(f), loc).Field(0)) })
	case "Assign":
		place, e := s.Operand(eval, t.Field(0)), s.Operand(eval, t.Field(1))
		return lift.Func(func(f *lift.Frame) value {
			store.Write(f, expect(at, place.Run(f), loc).Field(0), e.Run(f))
			return skip.Constant()
		})
	}
	return operator(at, t.Con().Name, s.Operand(eval, t.Field(0)), s.Operand(eval, t.Field(1)))
}

func let(s lift.Stage, name string, bound, body value) lift.Code {
	first, slot, rest := s.Operand(eval, bound), s.Next(), s.Bind(variable, name, lift.ByValue).Tail(eval, body)
	return lift.Func(func(f *lift.Frame) value {
		f.Set(slot, first.Run(f))
		return rest.Run(f)
	})
}

func operator(at lift.Site, name string, a, b lift.Code) lift.Code {
	v, isConstant := b.Constant()
	if slot, isVariable := a.Slot(); isConstant && isVariable {
		switch k := v.Int(); name {
		case "Plus":
			return lift.Func(func(f *lift.Frame) value { return lit.OfInt(lift.AddInt(at, expect(at, f.Get(slot), lit).Int(), k)) })
		case "Minus":
			return lift.Func(func(f *lift.Frame) value {
				return lit.OfInt(lift.SubtractInt(at, expect(at, f.Get(slot), lit).Int(), k))
			})
		case "Lt":
			return lift.Func(func(f *lift.Frame) value { return truth(expect(at, f.Get(slot), lit).Int() < k) })
		}
	}
	switch name {
	case "Plus":
		return lift.Func(func(f *lift.Frame) value {
			return lit.OfInt(lift.AddInt(at, expect(at, a.Run(f), lit).Int(), expect(at, b.Run(f), lit).Int()))
		})
	case "Minus":
		return lift.Func(func(f *lift.Frame) value {
			return lit.OfInt(lift.SubtractInt(at, expect(at, a.Run(f), lit).Int(), expect(at, b.Run(f), lit).Int()))
		})
	case "Lt":
		return lift.Func(func(f *lift.Frame) value {
			return truth(expect(at, a.Run(f), lit).Int() < expect(at, b.Run(f), lit).Int())
		})
	}
	panic("the benchmark does not use " + name)
}
