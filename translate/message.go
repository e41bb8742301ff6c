package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// checkMessage refuses the message of an equation if it uses an expression, which substitution changes.
// It may spell a name that an operand refers to, if it is for a type rule, which still finds a variable there.
func (p *preparer) checkMessage(eq equation) {
	operands := eq.MessageOperands()
	if len(operands) == 0 {
		return
	}
	isExpression := func(e model.Expr) bool {
		v := model.VarOf(e)
		return slices.Contains(operands, v) && p.sorts.HoldsNames(v.Sort) && !p.isType(v.Sort)
	}
	var spell func(model.Expr) model.Expr
	spell = func(e model.Expr) model.Expr {
		call, isCall := e.(*model.Call)
		switch {
		case isCall && call.Func.Prim == prim.NameOf && isExpression(call.Args[0]) && p.lang.Check != nil:
			return p.spelling(call)
		case isExpression(e):
			p.errs.Addf(within(eq.Clause, e.Position()), `a message cannot use %s, whose text changes as the program runs; `+
				`it can show what was found, as in else (t |> "found " ++ show t)`, model.VarOf(e).Name)
		}
		return model.Rewrite(e, spell)
	}
	message := *eq.Message
	message.Body = spell(message.Body)
	eq.Message = &message
}

// spelling returns "nameOf x" for an x that has become an expression. A rule may put any there.
func (p *preparer) spelling(call *model.Call) model.Expr {
	operand := call.Args[0]
	sort := model.VarOf(operand).Sort
	name := model.NewVariable("name", term.IdSort)
	return &model.Match{At: call.At, Subject: operand, Branches: []model.Branch{
		{Pattern: &model.Build{Con: p.lang.VariableOf(sort), Args: []model.Expr{name}}, Body: &model.Call{Func: call.Func, Args: []model.Expr{name}}},
		{Pattern: model.NewVariable("_", sort), Body: &model.Lit{Value: term.Text("this name"), Sort: term.StringSort}},
	}}
}
