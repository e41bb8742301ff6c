package interp

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/inferred"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// A foreignness tells which expressions may give code that is no part of the construct whose rule is
// running. Only where rules are applied to such code can the program make a call. In
//
//	E(App e1 e2) := let Abs x t e = E(e1); let v = E(e2); E(e[v/x])
//
// e1 and e2 are parts of the construct, but e comes from a result, and so is foreign. So is what
// comes from an effect or an extra operand, and a parameter for which some call gives such a thing.
type foreignness struct {
	effects *analysis.EffectTable
	reads   *inferred.Reads
	vars    map[*model.Var]bool
}

// findForeign goes through the clauses of a language until it finds no more foreign variables.
func findForeign(lang *model.Language, reads *inferred.Reads) *foreignness {
	f := &foreignness{effects: analysis.Effects(lang), reads: reads, vars: map[*model.Var]bool{}}
	var clauses []*model.Clause
	for _, h := range lang.Interps {
		for c, rule := range h.Rules {
			for _, clause := range rule.Clauses {
				clause = reads.Clause(clause)
				clauses = append(clauses, clause)
				f.add(clause.Patterns[len(c.Operands):]...)
			}
		}
	}
	for _, fn := range lang.Funcs {
		for _, clause := range fn.Clauses {
			clauses = append(clauses, reads.Clause(clause))
		}
	}
	for known := -1; known < len(f.vars); {
		known = len(f.vars)
		for _, clause := range clauses {
			model.Walk(clause.Guard, f.spread)
			model.Walk(clause.Body, f.spread)
		}
	}
	return f
}

func (f *foreignness) add(patterns ...model.Expr) {
	for _, pattern := range patterns {
		v := model.VarOf(pattern)
		if v != nil {
			f.vars[v] = true
		}
		f.add(model.Children(pattern)...)
	}
}

// spread adds the variables that e binds to something foreign.
func (f *foreignness) spread(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Match:
		if f.holds(e.Subject) {
			for _, b := range e.Branches {
				f.add(b.Pattern)
			}
		}
	case *model.Delay:
		if e.Param != nil {
			f.vars[e.Param] = true
		}
	case *model.Call:
		for i, arg := range e.Args {
			if e.Func.Clauses != nil && f.holds(arg) {
				for _, clause := range e.Func.Clauses {
					f.add(f.reads.Clause(clause).Patterns[i])
				}
			}
		}
	}
	return true
}

// holds reports whether the value of e may be foreign code. What is substituted in code does not make it so.
func (f *foreignness) holds(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Ref:
		return f.vars[e.Var] && (e.Var.Sort == nil || !prim.IsBase(e.Var.Sort))
	case *model.Subst:
		return f.holds(e.Body)
	case *model.Apply:
		return true
	case *model.Call:
		fn := e.Func
		if fn.Extern || fn.Effect != nil || len(f.effects.OfFunc(fn)) > 0 || f.effects.Interprets(fn) {
			return true
		}
	}
	return slices.ContainsFunc(model.Children(e), f.holds)
}

// source returns the variable that has the foreign code in e, or nil if none has it as it is.
func (f *foreignness) source(e model.Expr) *model.Var {
	switch e := e.(type) {
	case *model.Subst:
		return f.source(e.Body)
	case *model.Build:
		return f.source(e.Args[slices.IndexFunc(e.Args, f.holds)])
	}
	return model.VarOf(e)
}

// markCall tells an instruction what it has to do for a backtrace.
func (c *compiler) markCall(in *instruction) {
	switch e := in.expr.(type) {
	case *model.Apply:
		in.mayCall = e.Interp != c.lang.Check && c.foreign.holds(e.Args[0])
		in.code = in.args[0]
		if in.mayCall && c.foreign.source(e.Args[0]) != nil {
			in.code = c.slotOf(c.foreign.source(e.Args[0]))
		}
	case *model.Subst:
		// A fixed point has the name in what it substitutes for it, and is shared by all its uses.
		unrolls := slices.Contains(model.Vars(e.Value), model.VarOf(e.Name))
		in.byName = !unrolls && !c.foreign.holds(e.Value)
	}
}
