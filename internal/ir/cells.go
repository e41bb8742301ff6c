package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// cells lets a slot stand in for a cell that does not escape. Whether one escapes depends on
// the program, so the runtime decides that as it stages: a cell escapes if a closure captures
// its name, or a rule needs it as a term. This pass gives the rules the steps that allow both.
//
//   - A read or a write of a static cell goes through a place, which may be a slot.
//   - A new cell that is only bound to a name is made only if its plan says so.
//   - Where one rule makes the cell and another binds it, as in let x = ref 0, the code of the
//     first tells that it Fills a new cell, and the second can Unwrap that.
func (p *Program) cells() {
	// A continuation copies the slots, and must share the cells.
	copiesSlots := slices.ContainsFunc(p.Lang.Effects, func(e *model.Effect) bool { return e.Kind == model.Control })
	fills := false
	for _, proc := range p.running() {
		if proc.Scope == nil {
			continue
		}
		locateCells(proc)
		if !copiesSlots {
			proc.Body = sinkIntoVariants(proc.Body)
			proc.Body.rewrite(sinkCells)
			p.planCells(proc)
			fills = p.markFills(proc) || fills
		}
	}
	for _, proc := range p.running() {
		if fills && proc.Scope != nil {
			unwrapResults(proc)
		}
	}
}

func isOperation(s *Step, op *prim.Func) bool {
	return s != nil && s.Op == Prim && s.Func.Prim == op && !s.Func.Effect.Extern
}

// locateCells turns the reads and writes of static cells into those of places.
func locateCells(proc *Proc) {
	// The cell may have been quoted outside a computation that is undone, and be written within.
	if proc.Body.Any(func(s *Step) bool { return s.Op == Barrier }) {
		return
	}
	definitions := proc.Body.Definitions()
	proc.Body.rewrite(func(b Block) Block {
		var out builder
		for _, s := range b {
			accesses := isOperation(s, prim.Read) || isOperation(s, prim.Write)
			if accesses && definitions[s.Args[0]] != nil && definitions[s.Args[0]].Op == Fetch {
				quote := definitions[definitions[s.Args[0]].Args[0]]
				s.Args[0] = out.add(&Var{Name: "place", Kind: PlaceKind, Static: true}, Step{Op: Locate, Args: quote.Args})
				s.Effect = s.Func.Effect
				s.Op = Store
				if s.Func.Prim == prim.Read {
					s.Op = Load
				}
			}
			out.steps = append(out.steps, s)
		}
		return out.steps
	})
	proc.Body = removeDead(proc.Body)
	proc.Variants(func(b *Block) {
		load := b.Last()
		if len(b.dynamic()) == 1 && load.Op == Load && !holdsMap(load.Effect) {
			*load = Step{Op: Content, Result: codeVar("content"), Args: []*Var{proc.Scope, load.Args[0]}}
			*b = append(*b, &Step{Op: Run, Result: &Var{}, Args: []*Var{load.Result}})
		}
	})
}

func codeVar(name string) *Var { return &Var{Name: name, Kind: CodeKind, Static: true} }

// bindsOf returns, for each variable of a Proc whose one use is to fill a slot, the Bind of that slot.
func bindsOf(proc *Proc) map[*Var]*Step {
	bySlot := map[*Var]*Step{}
	var slot *Var
	proc.Body.Walk(func(s *Step) {
		if s.Op == Slot {
			slot = s.Result
		} else if s.Op == Bind && !s.Has(Many) {
			bySlot[slot] = s
		}
	})
	binds := map[*Var]*Step{}
	for v, users := range proc.Body.Users() {
		if len(users) == 1 && users[0].Op == Set && !users[0].Has(Many) && users[0].Args[1] == v {
			binds[v] = bySlot[users[0].Args[0]]
		}
	}
	return binds
}

// sinkCells moves the new cells that come just before a guarded step into both of its cases.
// The fallback needs them as terms, and that should not keep the fast case from using slots.
func sinkCells(b Block) Block {
	definitions := b.Definitions()
	at := slices.IndexFunc(b, func(s *Step) bool { return s.IsGuarded(definitions) })
	if at < 0 {
		return b
	}
	match := b[at]
	for i := at - 1; i >= 0; i-- {
		s := b[i]
		if s.Result.Static || s.AsksOfGuards(definitions) {
			continue
		}
		others := slices.Concat(b[i+1:at], b[at+1:])
		if !isOperation(s, prim.New) || slices.Contains(others.Free(), s.Result) {
			break
		}
		sink(s, match)
		b = slices.Delete(b, i, i+1)
		at--
	}
	return b
}

// sink gives each case of a match a step of its own that makes a cell.
func sink(s, match *Step) {
	for _, c := range match.Cases {
		own := &Step{Op: Prim, Result: like(s.Result), Func: s.Func, Args: s.Args}
		c.Body.replace(s.Result, own.Result)
		c.Body = slices.Insert(c.Body, 0, own)
	}
}

// sinkIntoVariants moves new cells past a choice that staging makes, if nothing else comes before
// that. Each variant then has cells of its own, which it may only bind to names.
func sinkIntoVariants(b Block) Block {
	choice := b.Last()
	before := b[:len(b)-1].dynamic()
	isCell := func(s *Step) bool { return isOperation(s, prim.New) }
	if !choice.IsChoice() || slices.ContainsFunc(before, func(s *Step) bool { return !isCell(s) }) {
		return b
	}
	for _, s := range slices.Backward(before) {
		sink(s, choice)
	}
	for _, c := range choice.Cases {
		c.Body = sinkIntoVariants(c.Body)
	}
	return slices.DeleteFunc(b, isCell)
}

// planCells gives a plan to each new cell that is only bound to a name.
func (p *Program) planCells(proc *Proc) {
	binds := bindsOf(proc)
	count := 0
	proc.Body.rewrite(func(b Block) Block {
		var out builder
		for _, s := range b {
			bind := binds[s.Result]
			if isOperation(s, prim.New) && bind != nil && bind.Mode == ByOperand && p.wrapsCell(bind.Form) {
				plan := out.add(&Var{Name: "plan", Kind: PlanKind, Static: true}, Step{Op: Plan, Args: []*Var{proc.Scope}, Index: count})
				count++
				*s = Step{Op: NewCell, Result: s.Result, Effect: s.Func.Effect, Args: []*Var{plan, s.Args[0]}}
				bind.Mode = ByContent
				bind.Args = append(bind.Args, plan)
			}
			out.steps = append(out.steps, s)
		}
		return out.steps
	})
}

// markFills marks each variant of a rule that only runs some code, and gives a new cell with
// the result. It reports whether there is one.
func (p *Program) markFills(proc *Proc) bool {
	found := false
	proc.Variants(func(b *Block) {
		steps := b.dynamic()
		if proc.Rule == nil || len(steps) != 3 {
			return
		}
		run, cell, built := steps[0], steps[1], steps[2]
		holdsResult := run.Op == Run && len(run.Args) == 1 && isOperation(cell, prim.New) && cell.Args[0] == run.Result
		if holdsResult && built.Op == Build && p.wrapsCell(built.Con) && built.Args[0] == cell.Result {
			fills := &Step{Op: Fills, Result: codeVar("fills"), Con: built.Con, Args: []*Var{proc.Scope, run.Args[0]}}
			*b = slices.Insert(*b, len(*b)-1, fills)
			found = true
		}
	})
	return found
}

// unwrapResults lets each result that is only bound to a name be the content of a new cell.
func unwrapResults(proc *Proc) {
	binds := bindsOf(proc)
	proc.Body.rewrite(func(b Block) Block {
		var out builder
		for _, s := range b {
			bind := binds[s.Result]
			if s.Op == Run && len(s.Args) == 1 && bind != nil && (bind.Mode == ByValue || bind.Mode == ByTerm) {
				s.Args[0] = out.add(codeVar(s.Args[0].Name), Step{Op: Unwrap, Args: []*Var{proc.Scope, s.Args[0]}})
				bind.Args = append(bind.Args, s.Args[0])
			}
			out.steps = append(out.steps, s)
		}
		return out.steps
	})
}
