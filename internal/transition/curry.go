package transition

import "github.com/slift-lang/slift/internal/model"

// findApplications sets Applies on each staged rule of h that has that shape.
func findApplications(h *Interp) {
	closes := map[*model.Con]bool{}
	for _, p := range h.Staged {
		if b := onlyCase(p.Body); b != nil {
			run, ok := nested(b).(*Run)
			closes[p.Rule.Con] = ok && run.Part.Whole && run.Part.Interp == nil
		}
	}
	for _, p := range h.Staged {
		if entry := p.application(h.Interp); entry != nil && h.Values && closes[entry.Con()] {
			p.Applies = entry
		}
	}
}

// Con returns the constructor of the closures that an entry is for.
func (p *Part) Con() *model.Con { return p.Proc.Places[model.VarOf(p.Term)].Path[0].Con }

// onlyCase returns the body of the one case that a block ends in, or nil.
func onlyCase(b *Block) *Block {
	if m, ok := b.End.(*Match); ok && len(m.Cases) == 1 && m.Cases[0].Guard == nil && len(m.Cases[0].Tests) <= 1 {
		return m.Cases[0].Body
	}
	return nil
}

// application returns the entry of a rule that evaluates its first operand to a
// closure and its second to a value, enters the one with the other, and does no more.
func (p *Proc) application(h *model.Interp) *Part {
	if len(p.Rule.Con.Operands) != 2 || p.Rule.Con.Binds() {
		return nil
	}
	var results [2]*model.Var
	b := p.Body
	for i := range results {
		if b = onlyCase(b); b == nil || len(b.Lets) != 1 {
			return nil
		}
		run, ok := b.Lets[0].Step.(*Run)
		if !ok || run.Part.Interp != h || len(run.Values) > 0 {
			return nil
		}
		if at := p.Places[model.VarOf(run.Part.Term)]; at == nil || len(at.Path) != 1 || at.Path[0].Index != i {
			return nil
		}
		results[i] = b.Lets[0].Var
	}
	enter, ok := nested(&Block{End: b.End}).(*Enter)
	if !ok || enter.Entry.Interp != h || enter.Closure != results[0] || len(enter.Values) != 1 ||
		results[1] == nil || model.VarOf(enter.Values[0]) != results[1] || enter.Entry.Binds[0].Many {
		return nil
	}
	// The body must be in the scope of that name alone, since no other is renamed on the way in.
	name, body := p.Places[model.VarOf(enter.Entry.Binds[0].Names)], p.Places[model.VarOf(enter.Entry.Term)].Path[0]
	if binders := body.Con.Operands[body.Index].Binders; name == nil || len(binders) != 1 || binders[0] != name.Path[0].Index {
		return nil
	}
	return enter.Entry
}
