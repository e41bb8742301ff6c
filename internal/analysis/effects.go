// Package analysis answers questions about a language's rules that several
// stages ask: which effects a body has, whether results evaluate to themselves,
// and whom a failed match blames. Each answer is a fixed point over the rules
// as they stand, so a language may still lack some.
package analysis

import (
	"maps"

	"github.com/slift-lang/slift/internal/model"
)

// A Set holds operations of effects, extern functions, and the built-in fill.
type Set map[*model.Func]bool

// Uses reports whether s has an operation of e.
func (s Set) Uses(e *model.Effect) bool {
	for _, op := range e.Ops {
		if s[op] {
			return true
		}
	}
	return false
}

// A summary is what running something may come to, through any depth of calls.
type summary struct {
	ops     Set
	interps map[*model.Interp]bool
	funcs   map[*model.Func]bool
	// substitutes says that it may substitute.
	substitutes bool
	// table, if not nil, tells what each interpretation comes to, so that its rules need no walk.
	table *EffectTable
}

// An EffectTable knows what each interpretation and function can reach.
type EffectTable struct {
	interps map[*model.Interp]*summary
	funcs   map[*model.Func]*summary
}

// Effects returns the table for lang. It is filled on demand, and is not safe
// for concurrent use.
func Effects(*model.Language) *EffectTable {
	return &EffectTable{map[*model.Interp]*summary{}, map[*model.Func]*summary{}}
}

// OfInterp returns the operations that applying h may perform.
func (t *EffectTable) OfInterp(h *model.Interp) Set { return t.interp(h).ops }

// OfFunc returns the operations that calling f may perform.
func (t *EffectTable) OfFunc(f *model.Func) Set { return t.function(f).ops }

// OfExpr returns the operations that evaluating e may perform.
func (t *EffectTable) OfExpr(e model.Expr) Set {
	ops := Set{}
	model.Walk(e, func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Call:
			maps.Copy(ops, t.OfFunc(e.Func))
		case *model.Apply:
			maps.Copy(ops, t.OfInterp(e.Interp))
		}
		return true
	})
	return ops
}

// Reaches reports whether applying h may apply other, or is other.
func (t *EffectTable) Reaches(h, other *model.Interp) bool { return t.interp(h).interps[other] }

// Calls reports whether applying h may call f.
func (t *EffectTable) Calls(h *model.Interp, f *model.Func) bool { return t.interp(h).funcs[f] }

// Applies reports whether calling f may apply h.
func (t *EffectTable) Applies(f *model.Func, h *model.Interp) bool { return t.function(f).interps[h] }

// Interprets reports whether calling f may apply an interpretation.
func (t *EffectTable) Interprets(f *model.Func) bool { return len(t.function(f).interps) > 0 }

// Substitutes reports whether calling f may substitute.
func (t *EffectTable) Substitutes(f *model.Func) bool { return t.function(f).substitutes }

// Recursive reports whether calling f may call it again.
func (t *EffectTable) Recursive(f *model.Func) bool {
	s := newSummary(t)
	s.clauses(f.Clauses)
	return s.funcs[f]
}

// Forget drops what is known of f and of the functions that call it, since f has new clauses.
func (t *EffectTable) Forget(f *model.Func) {
	maps.DeleteFunc(t.funcs, func(_ *model.Func, s *summary) bool { return s.funcs[f] })
}

func (t *EffectTable) interp(h *model.Interp) *summary {
	if t.interps[h] == nil {
		t.interps[h] = newSummary(nil)
		t.interps[h].visit(&model.Apply{Interp: h})
	}
	return t.interps[h]
}

func (t *EffectTable) function(f *model.Func) *summary {
	if t.funcs[f] == nil {
		t.funcs[f] = newSummary(t)
		t.funcs[f].visit(&model.Call{Func: f})
	}
	return t.funcs[f]
}

func newSummary(t *EffectTable) *summary {
	return &summary{table: t, ops: Set{}, interps: map[*model.Interp]bool{}, funcs: map[*model.Func]bool{}}
}

func (s *summary) clauses(clauses []*model.Clause) {
	for _, c := range clauses {
		model.Walk(c.Guard, s.visit)
		model.Walk(c.Body, s.visit)
	}
}

func (s *summary) visit(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Call:
		if f := e.Func; f.Effect != nil || f.Extern || f == model.FillFunc {
			s.ops[f] = true
		} else if !s.funcs[f] {
			s.funcs[f] = true
			s.clauses(f.Clauses)
		}
	case *model.Subst:
		s.substitutes = true
	case *model.Apply:
		s.apply(e.Interp)
	}
	return true
}

func (s *summary) apply(h *model.Interp) {
	switch {
	case s.interps[h]:
	case s.table != nil:
		known := s.table.interp(h)
		maps.Copy(s.ops, known.ops)
		maps.Copy(s.interps, known.interps)
		maps.Copy(s.funcs, known.funcs)
		s.substitutes = s.substitutes || known.substitutes
	default:
		s.interps[h] = true
		for _, rule := range h.Rules {
			s.clauses(rule.Clauses)
		}
	}
}
