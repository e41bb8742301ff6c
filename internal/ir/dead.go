package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// removeDead drops the steps whose results are not used, if they can neither fail nor have an effect.
func removeDead(b Block) Block { return liveSteps(b, map[*Var]bool{}) }

// liveSteps goes through b from its end, and adds to used what the steps that it keeps need.
func liveSteps(b Block, used map[*Var]bool) Block {
	var kept Block
	for i, s := range slices.Backward(b) {
		if i < len(b)-1 && !used[s.Result] && s.isRemovable() {
			continue
		}
		for _, inner := range slices.Backward(s.blocks()) {
			*inner = liveSteps(*inner, used)
		}
		for _, v := range s.Reads() {
			used[v] = true
		}
		kept = append(kept, s)
	}
	slices.Reverse(kept)
	return kept
}

func (s *Step) isRemovable() bool {
	switch s.Op {
	case Move, Build, Fresh, Wanted, Field, Fetch, Load, Keep, Seek:
		return true
	case Fills:
		return false
	case Subst:
		return !s.Has(Many) || s.Result.Static
	case Prim:
		reads := s.Func.Op == model.Get || s.Func.Op == model.Ask || s.Func.Op == model.Read
		return s.Func.Total() || reads && !s.Func.Effect.Extern
	case Match:
		return !slices.ContainsFunc(s.blocks(), func(b *Block) bool {
			return slices.ContainsFunc(*b, func(inner *Step) bool { return !inner.isRemovable() })
		})
	}
	return s.Result.Static
}
