package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// Facts are what the passes and the back ends need to know of a whole language.
type Facts struct {
	lang    *model.Language
	Effects *analysis.EffectTable
	// flow is that of valued, the one interpretation whose results are known to evaluate
	// to themselves. Both are nil if there is none.
	flow   *analysis.Flow
	valued *model.Interp

	// Evaluator is the interpretation whose results a thunk keeps, or nil.
	Evaluator *model.Interp
	// DataSorts are the program sorts without variables that running gives as results.
	DataSorts []*term.Sort
	// ValueCons tells, for each constructor that the Evaluator gives back unchanged, which
	// of its operands must be values for that.
	ValueCons map[*model.Con][]bool

	// Computing has the Proc of each function that computes an operand, once that is lowered.
	Computing map[*model.Func]*Proc

	hasVariables bool
	// entered holds the constructors whose operands some rule takes out to interpret.
	entered map[*model.Con]bool
	// holdsNames tells the sorts whose terms can hold a variable, and holdsSlots those
	// whose static terms can hold a variable or a hole.
	holdsNames, holdsSlots func(*term.Sort) bool
}

func newFacts(lang *model.Language) *Facts {
	f := &Facts{lang: lang, Effects: analysis.Effects(lang), holdsNames: analysis.Open(lang)}
	f.valued, f.flow = analysis.Valued(lang)
	if f.flow != nil {
		f.flow.Close()
	}
	f.hasVariables = slices.ContainsFunc(lang.Sorts, func(s *model.Sort) bool { return s.Variable != nil })
	evaluator := analysis.Evaluator(lang)
	if evaluator != nil && len(evaluator.Params) == 1 && lang.VariableOf(evaluator.Params[0]) != nil {
		f.Evaluator = evaluator
	}
	for _, s := range lang.Sorts {
		isResult := slices.ContainsFunc(lang.Interps, func(h *model.Interp) bool { return f.runs(h) && h.Result.Equal(s.Sort) })
		isSyntax := slices.ContainsFunc(lang.Interps, func(h *model.Interp) bool { return h.Params[0].Equal(s.Sort) })
		if f.hasVariables && isResult && !isSyntax && s.Variable == nil {
			f.DataSorts = append(f.DataSorts, s.Sort)
		}
	}
	f.ValueCons = f.valueCons()
	f.holdsSlots = analysis.Containing(lang, f.mayBeSlot)
	if !f.hasVariables {
		f.holdsSlots = f.holdsNames
	}
	return f
}

// runs reports whether running a program may apply h.
func (f *Facts) runs(h *model.Interp) bool {
	return f.lang.Run != nil && f.Effects.Reaches(f.lang.Run, h)
}

// Slots reports whether h never meets a free name, as lift.Interp means it.
func (f *Facts) Slots(h *model.Interp) bool { return analysis.Slots(f.lang, f.holdsNames, h) }

// Values reports whether the results of h are known to evaluate to themselves.
func (f *Facts) Values(h *model.Interp) bool { return h == f.valued }

// Scoped reports whether the rules of h are staged with slots for names. The others, such
// as those of types, are given closed terms and substitute.
func (f *Facts) Scoped(h *model.Interp) bool { return f.hasVariables && (f.runs(h) || f.Slots(h)) }

// isData reports whether a term of a sort is only ever run-time data, so that a hole can
// stand for one in static syntax.
func (f *Facts) isData(s *term.Sort) bool {
	return s != nil && (s.Kind.Mutable() || s.Kind == term.MapKind || slices.ContainsFunc(f.DataSorts, s.Equal))
}

// mayBeSlot reports whether a static term of a sort may be no more than a name for a slot.
func (f *Facts) mayBeSlot(s *term.Sort) bool {
	return f.hasVariables && s != nil && (f.isData(s) || f.lang.VariableOf(s) != nil)
}

// isClosure reports whether the terms of c hold code that is not evaluated. They are
// suspended, and a rule that takes one apart enters it.
func (f *Facts) isClosure(c *model.Con) bool {
	holdsCode := slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return f.holdsNames(o.Sort) && !f.isData(o.Sort) })
	return !c.Container() && (c.Binds() || c.Opaque && f.entered[c]) && holdsCode
}

// findEntered fills entered from the lowered Procs. A value such as Pair a b, whose operands are
// never interpreted again, is plain data even if no rule evaluates them.
func (f *Facts) findEntered(procs []*Proc) {
	f.entered = map[*model.Con]bool{}
	interprets := func(s *Step, v *Var) bool { return (s.Op == Apply || s.Op == Subst) && s.Args[0] == v }
	for _, p := range procs {
		p.Body.Walk(func(s *Step) {
			for _, c := range s.Cases {
				for _, t := range c.Tests {
					if t.Con != nil && t.Con.Opaque && slices.ContainsFunc(t.Fields, func(v *Var) bool { return p.handsOn(v, interprets) }) {
						f.entered[t.Con] = true
					}
				}
			}
		})
	}
}

// isForm reports whether c only makes a term of some data, as Loc does of a cell. A slot
// for such a term holds the data alone.
func (f *Facts) isForm(c *model.Con) bool {
	return !c.Container() && c.Alias.IsZero() && len(c.Operands) == 1 && f.isData(c.Operands[0].Sort) && f.lang.VariableOf(c.Sort) != nil
}

// meetsFreeNames reports whether a running program may hold values with free names, which
// it does if the language has a rule for them.
func (f *Facts) meetsFreeNames() bool {
	return slices.ContainsFunc(f.lang.Interps, func(h *model.Interp) bool {
		variable := f.lang.VariableOf(h.Params[0])
		return variable != nil && f.runs(h) && h.Rules[variable] != nil
	})
}

// handlesSyntax reports whether calling fn may interpret or substitute.
func (f *Facts) handlesSyntax(fn *model.Func) bool {
	return f.Effects.Interprets(fn) || f.Effects.Substitutes(fn)
}

func (f *Facts) valueCons() map[*model.Con][]bool {
	cons := map[*model.Con][]bool{}
	flow := analysis.Values(f.lang).Flow(f.Evaluator)
	if flow == nil {
		return cons
	}
	for _, c := range f.lang.Cons {
		evaluated, isValue := flow.Evaluated(c)
		if isValue && !c.Abbreviation {
			cons[c] = evaluated
		}
	}
	return cons
}

// IsScalar reports whether a sort, which may be nil, is one of numbers or Booleans.
func IsScalar(s *term.Sort) bool { return prim.RepOf(s) != prim.Term && prim.RepOf(s) != prim.Text }

// Inline returns how c holds its one operand if that is of a base sort, and otherwise prim.Term.
func Inline(c *model.Con) prim.Rep {
	if len(c.Operands) != 1 || !c.Operands[0].Written() {
		return prim.Term
	}
	return prim.RepOf(c.Operands[0].Sort)
}
