package codegen

import (
	"slices"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/prim"
)

// A message shows only the start of a value, whose whole text may be of exponential length. So
// a block that ends in an error tells the run once nothing is left to do but to make the message:
//
//	error (show t ++ " has no field")    f.Failing()
//	                                     v := f.Show(at, t)
//	                                     ...

// startsMessage reports whether the first step of b may show a value, and all the others only
// compute on their way to an error.
func startsMessage(b ir.Block) bool {
	last := b.Last()
	if last.Op != ir.Prim || last.Func.Prim != prim.Error && last.Func.Prim != prim.ErrorAt {
		return false
	}
	reaches := func(s *ir.Step, test func(*ir.Step) bool) bool {
		return ir.Block{s}.Any(func(s *ir.Step) bool { return test(s) || s.Op == ir.Call && s.Proc.Reaches(test) })
	}
	return reaches(b[0], showsTerm) && !slices.ContainsFunc(b, func(s *ir.Step) bool { return reaches(s, isObservable) })
}

func showsTerm(s *ir.Step) bool {
	return s.Op == ir.Prim && s.Func.Prim == prim.Show && prim.RepOf(s.Args[0].Sort) != prim.Int
}

// isObservable reports whether a step may have an effect, or run a rule.
func isObservable(s *ir.Step) bool {
	switch s.Op {
	case ir.Prim:
		return s.Func.IsExtern() || s.Func.Prim.Impure
	case ir.Move, ir.Build, ir.Field, ir.Match, ir.Call, ir.Jump, ir.Tick, ir.Keep, ir.Fetch, ir.Subst, ir.Fresh,
		ir.Seek, ir.Recall, ir.Remember, ir.Wanted, ir.Stuck, ir.NoEquation:
		return false
	}
	return !s.Result.Static
}
