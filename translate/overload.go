package translate

import (
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// This file turns the cases of an overloaded construct into the equations of an ordinary
// translation rule, as [model.Overload] shows.

// addWitnesses gives each overloaded construct the inferred operand that tells its case. That
// is done before any rule is looked at, so cases may use each other and the sugar over them.
func (p *preparer) addWitnesses() {
	for _, c := range slices.Clone(p.lang.Cons) {
		if c.Overload == nil {
			continue
		}
		p.addCaseOperand(c)
		for _, one := range c.Overload.Cases {
			if one.Refuses {
				continue
			}
			used := model.Vars(one.Equation.Body)
			witness := p.addWitness(c, one.Equation, one.Types)
			for _, v := range model.Vars(one.Types...) {
				if slices.Contains(used, v) {
					extendWitness(one.Equation, v)
				}
			}
			term.Declare(witness)
		}
	}
}

// addCaseOperand gives c the inferred operand that holds a witness. The first declares their sort.
func (p *preparer) addCaseOperand(c *model.Con) {
	if p.caseSort == nil {
		taken := map[string]bool{}
		for _, s := range p.lang.Sorts {
			taken[s.Name] = true
		}
		p.caseSort = term.ProgramSort(unusedName("Case", taken))
		decl := model.Decl{Module: c.Module, Pos: c.Pos, Doc: "Which equation of a construct checking chose, and what it inferred for that."}
		p.lang.Sorts = append(p.lang.Sorts, &model.Sort{Sort: p.caseSort, Decl: decl})
	}
	c.Operands = append(c.Operands, term.Operand{Name: "case", Sort: p.caseSort, Inferred: true})
	p.slots[c]++
	term.Declare(c.Con)
}

// addWitness adds a witness with no operands to an equation of c. It is named after some patterns, as in AddOnTimeDuration.
func (p *preparer) addWitness(c *model.Con, equation *model.Clause, patterns []model.Expr) *term.Con {
	var heads []string
	for _, pattern := range patterns {
		head := "Any"
		b, built := pattern.(*model.Build)
		if built && !b.Con.Container() {
			head = b.Con.Name
		}
		heads = append(heads, head)
	}
	name := p.conName(c.Name + "On" + strings.Join(slices.Compact(heads), ""))
	own := slices.IndexFunc(p.lang.Modules, func(m *model.Module) bool { return m.File == equation.Pos.File })
	witness := &model.Con{
		Con:    &term.Con{Name: name, Sort: p.caseSort},
		Decl:   model.Decl{Module: p.lang.Modules[own], Pos: equation.Pos},
		Hidden: true, WitnessOf: c,
	}
	equation.Patterns = append(slices.Clip(equation.Patterns), &model.Build{Con: witness})
	p.lang.Cons = append(p.lang.Cons, witness)
	return witness.Con
}

func extendWitness(equation *model.Clause, v *model.Var) {
	pattern := equation.Witness()
	pattern.Args = append(pattern.Args, model.Use(v))
	pattern.Con.Operands = append(pattern.Con.Operands, term.Operand{Name: v.Name, Sort: v.Sort})
}

// unusedName returns name, with a number if it is taken.
func unusedName(name string, taken map[string]bool) string {
	unused := name
	for n := 2; taken[unused]; n++ {
		unused = name + strconv.Itoa(n)
	}
	return unused
}

// addCaseOperands is addInferredOperands for an overloaded construct. What a case infers goes into its witness.
func (p *preparer) addCaseOperands(c *model.Con) {
	for _, one := range c.Overload.Cases {
		if one.Refuses {
			continue
		}
		var slots []slot
		p.takeSlots(one.Equation, &slots)
		if len(slots) > maxInferred {
			p.errs.Addf(one.Equation.Pos, "%s needs more than %d inferred types", c.Name, maxInferred)
		}
		nameSlots(slots)
		for _, s := range slots {
			extendWitness(one.Equation, s.v)
		}
		term.Declare(one.Equation.Witness().Con.Con)
		p.checkTypedOperands(c, one)
	}
}

// checkTypedOperands refuses a case that binds a name of the program around an operand whose type
// chooses the case. That type is found first, where the name would not be in scope.
func (p *preparer) checkTypedOperands(c *model.Con, one *model.Case) {
	p.sorts.Walk(one.Equation.Body, sugar.Site{}, func(e model.Expr, at sugar.Site) {
		v := model.VarOf(e)
		typed := slices.ContainsFunc(c.Overload.Typed, func(i int) bool { return model.VarOf(one.Equation.Patterns[i]) == v })
		binder := slices.IndexFunc(at.Scope, func(name model.Expr) bool { return model.VarOf(name) == nil || !model.VarOf(name).Fresh })
		if typed && binder >= 0 {
			p.errs.Addf(within(one.Equation, e.Position()), "the type of %s chooses a case of %s, so %[1]s cannot be in the scope of %[3]s", v.Name, c.Name, nameOf(at.Scope[binder]))
		}
	})
}
