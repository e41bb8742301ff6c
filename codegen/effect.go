package codegen

import (
	"slices"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
)

// ownEffects returns the effects that some clauses use themselves or through
// functions. Those of the terms that they interpret are no concern of theirs.
// It reads the rules as they are written, so that no pass changes a package's API.
func (g *generator) ownEffects(clauses []*model.Clause) []*model.Effect {
	used := map[*model.Effect]bool{}
	seen := map[*model.Func]bool{}
	for work := slices.Clone(clauses); len(work) > 0; work = work[1:] {
		model.Walk(work[0].Body, func(e model.Expr) bool {
			call, ok := e.(*model.Call)
			if ok && !seen[call.Func] {
				seen[call.Func] = true
				used[call.Func.Effect] = true
				work = append(work, call.Func.Clauses...)
			}
			return true
		})
	}
	return g.effectsIn(used)
}

// effectsOf returns the effects whose handles a Proc needs, for itself or for what it calls.
func (g *generator) effectsOf(p *ir.Proc) []*model.Effect {
	used := map[*model.Effect]bool{}
	p.Reaches(func(s *ir.Step) bool {
		used[s.Effect] = true
		if s.Op == ir.Prim {
			used[s.Func.Effect] = true
		}
		return false
	})
	return g.effectsIn(used)
}

func (g *generator) effectsIn(set map[*model.Effect]bool) []*model.Effect {
	return slices.DeleteFunc(slices.Clone(g.lang.Effects), func(e *model.Effect) bool { return !set[e] })
}

func handleType(e *model.Effect) string { return e.Kind.Prim().Handle() }
