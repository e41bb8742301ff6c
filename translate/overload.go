package translate

import (
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// This file turns the cases of an overloaded construct into the equations of an ordinary
// translation rule, as [model.Overload] shows.

// addWitnesses gives each overloaded construct the inferred operand that tells its case. That
// is done before any rule is looked at, so cases may use each other and the sugar over them.
func (p *preparer) addWitnesses() {
	var sort *term.Sort
	taken := map[string]bool{}
	for _, c := range p.lang.Cons {
		taken[c.Name] = true
	}
	for _, c := range slices.Clone(p.lang.Cons) {
		if c.Overload == nil {
			continue
		}
		if sort == nil {
			sort = p.newCaseSort(c)
		}
		for _, one := range c.Overload.Cases {
			if !one.Refuses {
				p.addWitness(c, one, unusedName(witnessName(c, one), taken), sort)
			}
		}
		c.Operands = append(c.Operands, term.Operand{Name: "case", Sort: sort, Inferred: true})
		p.slots[c] = 1
		term.Declare(c.Con)
	}
}

// newCaseSort declares the sort of all witnesses, beside the first overloaded construct.
func (p *preparer) newCaseSort(first *model.Con) *term.Sort {
	taken := map[string]bool{}
	for _, s := range p.lang.Sorts {
		taken[s.Name] = true
	}
	sort := &model.Sort{
		Sort: term.ProgramSort(unusedName("Case", taken)),
		Decl: model.Decl{Module: first.Module, Pos: first.Pos, Doc: "Which case of an overloaded construct checking chose."},
	}
	p.lang.Sorts = append(p.lang.Sorts, sort)
	return sort.Sort
}

// addWitness declares the witness of a case, and adds it to the case's equation.
func (p *preparer) addWitness(c *model.Con, one *model.Case, name string, sort *term.Sort) {
	equation := one.Equation
	own := slices.IndexFunc(p.lang.Modules, func(m *model.Module) bool { return m.File == equation.Pos.File })
	witness := &model.Con{
		Con:    &term.Con{Name: name, Sort: sort},
		Decl:   model.Decl{Module: p.lang.Modules[own], Pos: equation.Pos},
		Hidden: true, WitnessOf: c,
	}
	equation.Patterns = append(equation.Patterns, &model.Build{Con: witness})
	used := model.Vars(equation.Body)
	for _, v := range model.Vars(one.Types...) {
		if slices.Contains(used, v) {
			extendWitness(one, v)
		}
	}
	term.Declare(witness.Con)
	p.lang.Cons = append(p.lang.Cons, witness)
}

func extendWitness(one *model.Case, v *model.Var) {
	pattern := one.Witness()
	pattern.Args = append(pattern.Args, model.Use(v))
	pattern.Con.Operands = append(pattern.Con.Operands, term.Operand{Name: v.Name, Sort: v.Sort})
}

// witnessName names a case after the types that it asks for, as in AddOnTimeDuration.
func witnessName(c *model.Con, one *model.Case) string {
	var heads []string
	for _, pattern := range one.Types {
		head := "Any"
		b, built := pattern.(*model.Build)
		if built {
			head = b.Con.Name
		}
		heads = append(heads, head)
	}
	name := c.Name + "On"
	for _, head := range slices.Compact(heads) {
		name += head
	}
	return name
}

// unusedName returns name, with a number if it is taken, and takes the result.
func unusedName(name string, taken map[string]bool) string {
	unused := name
	for n := 2; taken[unused]; n++ {
		unused = name + strconv.Itoa(n)
	}
	taken[unused] = true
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
		for _, s := range slots {
			extendWitness(one, s.v)
		}
		term.Declare(one.Witness().Con.Con)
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
