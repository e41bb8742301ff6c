package ir

import "github.com/slift-lang/slift/internal/model"

// computing makes a root of each function that computes an operand. The root only calls the
// function, so that passes are free to make versions of that.
func (l *lowering) computing() {
	l.Computing = map[*model.Func]*Proc{}
	for _, c := range l.Lang.Cons {
		for _, operand := range c.Computed {
			fn := operand.Func
			if fn == nil || l.Computing[fn] != nil {
				continue
			}
			p := &Proc{Name: "compute" + c.Name, Result: c.Operands[operand.Operand].Sort}
			var params []model.Expr
			for _, before := range c.Operands[:operand.Operand] {
				params = append(params, model.Use(&model.Var{Name: before.Name, Sort: before.Sort}))
				p.Params = append(p.Params, &Var{Name: before.Name, Sort: before.Sort})
			}
			l.newLowerer().equations(p, []*model.Clause{{Patterns: params, Body: &model.Call{Func: fn, Args: params}}})
			l.Computing[fn] = p
			l.roots = append(l.roots, p)
		}
	}
}
