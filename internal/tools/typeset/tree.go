package typeset

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/tools/judgement"
	"github.com/slift-lang/slift/lift/term"
)

type jsonEquation struct {
	Patterns []*jsonNode `json:"patterns"`
	Guard    *jsonNode   `json:"guard,omitzero"`
	Body     *jsonNode   `json:"body"`
}

// A jsonNode is an expression or a pattern. Its kind tells which fields it has.
type jsonNode struct {
	Kind     string         `json:"kind"`
	Name     string         `json:"name,omitzero"`
	Effect   string         `json:"effect,omitzero"`
	Sort     string         `json:"sort,omitzero"`
	Value    *string        `json:"value,omitzero"`
	Operands []*jsonNode    `json:"operands,omitzero"`
	Branches []jsonEquation `json:"branches,omitzero"`
}

type tree struct{ names judgement.Names }

func equationJSON(clause *model.Clause) jsonEquation {
	return tree{judgement.NamesOf(clause)}.equation(clause.Patterns, clause.Guard, clause.Body)
}

func (t tree) equation(patterns []model.Expr, guard, body model.Expr) jsonEquation {
	return jsonEquation{mapped(patterns, t.node), t.node(guard), t.node(body)}
}

func (t tree) node(e model.Expr) *jsonNode {
	over := func(kind, name string) *jsonNode {
		return &jsonNode{Kind: kind, Name: name, Operands: mapped(model.Children(e), t.node)}
	}
	switch e := e.(type) {
	case *model.Ref:
		if t.names[e.Var] == "_" {
			return &jsonNode{Kind: "wildcard"}
		} else if e.Var.Fresh {
			return &jsonNode{Kind: "fresh", Name: t.names[e.Var]}
		}
		return &jsonNode{Kind: "variable", Name: t.names[e.Var]}
	case *model.Lit:
		// A string, since a reader of JSON may round a number of 64 bits.
		value := render.Expr(e)
		if e.Sort.Kind == term.StringKind || e.Sort.Kind == term.IdKind {
			value = e.Value.Text()
		}
		return &jsonNode{Kind: "literal", Sort: e.Sort.String(), Value: &value}
	case *model.Build:
		if kind, ok := map[*model.Con]string{model.Nil: "nil", model.Cons: "cons", model.None: "none", model.Some: "some"}[e.Con]; ok {
			return over(kind, "")
		} else if e.Con.Container() {
			return over("tuple", "")
		}
		return over("constructor", e.Con.Name)
	case *model.Call:
		if e.Func.IsBuiltin() {
			return &jsonNode{Kind: "builtin", Name: e.Func.Name, Operands: mapped(e.Written(), t.node)}
		} else if e.Func.Effect == nil {
			return over("function", e.Func.Name)
		}
		n := over("operation", e.Func.Name)
		n.Effect = e.Func.Effect.Name
		return n
	case *model.Apply:
		return over("interpretation", e.Interp.Name)
	case *model.Subst:
		return over("substitution", "")
	case *model.Delay:
		var patterns []model.Expr
		if e.Param != nil {
			patterns = append(patterns, model.Use(e.Param))
		}
		return &jsonNode{Kind: "computation", Branches: []jsonEquation{t.equation(patterns, nil, e.Body)}}
	case *model.Match:
		branches := mapped(e.Branches, func(b model.Branch) jsonEquation { return t.equation([]model.Expr{b.Pattern}, b.Guard, b.Body) })
		return &jsonNode{Kind: "match", Operands: []*jsonNode{t.node(e.Subject)}, Branches: branches}
	case *model.Typeof:
		return &jsonNode{Kind: "wildcard"}
	}
	return nil
}
