package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// update lets a map that is kept in a cell or a State change in place. Maps are persistent,
// so an insert copies a path of the tree. But in
//
//	store.write l (insert k v (store.read l))
//
// nothing can see the old map, unless an earlier read has let it out. So a read marks the map
// as shared, and an Update copies only what is. A read that only serves a lookup or an
// Update is flagged Peeks, and marks nothing.
func (p *Program) update() {
	for _, proc := range p.running() {
		users := proc.Body.Users()
		proc.Body.rewrite(func(b Block) Block {
			for i := 1; i < len(b); i++ {
				insert := b[i-1]
				write := b[i]
				writes := isOperation(write, prim.Write) || isOperation(write, prim.Put)
				inserts := insert.Op == Prim && insert.Func.Prim == prim.Insert && !insert.Result.Static
				if writes && inserts && write.Args[len(write.Args)-1] == insert.Result && len(users[insert.Result]) == 1 {
					args := slices.Concat(insert.Args, write.Args[:len(write.Args)-1])
					b = slices.Replace(b, i-1, i+1, &Step{Op: Update, Result: write.Result, Effect: write.Func.Effect, Args: args})
				}
			}
			return b
		})
	}
	for _, proc := range p.Procs() {
		proc.Body.rewrite(func(b Block) Block {
			for i, s := range b {
				reads := isOperation(s, prim.Read) || isOperation(s, prim.Get)
				mayBeOwned := reads && (holdsMap(s.Func.Effect) || s.Func.Prim == prim.Get && holdsList(s.Func.Effect))
				if reads && (!mayBeOwned || i < len(b)-1 && isUsedAtOnce(s.Result, b[i+1:], peeks, mayUpdate)) {
					s.Flags |= Peeks
				}
			}
			return b
		})
	}
}

func holdsMap(e *model.Effect) bool { return e.Sort.Kind == term.MapKind }

// peeks reports whether a step uses v only as the map of a lookup or an Update.
func peeks(s *Step, v *Var) bool {
	place := slices.Index(s.Args, v)
	return s.Op == Prim && s.Func.Prim == prim.Lookup && place == 1 || s.Op == Update && place == 2
}

func mayUpdate(s *Step) bool { return s.Op == Update || s.MayRunRules() }

// MayRunRules reports whether a step may go on in another Proc.
func (s *Step) MayRunRules() bool {
	switch s.Op {
	case Call, Run, Eval, Enter, Complete:
		return !s.Result.Static
	case Prim:
		return s.Func.Prim == prim.Capture
	}
	return false
}

// isUsedAtOnce reports whether, in some steps, each use of v is one that harmless accepts and
// comes before any step that spoils accepts. A step may do both, since it reads first.
func isUsedAtOnce(v *Var, steps Block, harmless func(*Step, *Var) bool, spoils func(*Step) bool) bool {
	for i, s := range steps {
		if slices.Contains(s.Reads(), v) && !harmless(s, v) {
			return false
		}
		spoiled := false // by the guard of an earlier case, or by the attempt of a Handle
		for _, c := range s.Cases {
			inner := slices.Concat(c.Guard, c.Body)
			isTested := slices.ContainsFunc(c.Tests, func(t *Test) bool { return t.Subject == v })
			if spoiled && (isTested || slices.Contains(inner.Free(), v)) || !isUsedAtOnce(v, inner, harmless, spoils) {
				return false
			}
			spoiled = spoiled || c.Guard.Any(spoils) || s.Op == Handle && c.Body.Any(spoils)
			if spoiled && isTested {
				return false
			}
		}
		if (Block{s}).Any(spoils) {
			return !slices.Contains(steps[i+1:].Free(), v)
		}
	}
	return true
}
