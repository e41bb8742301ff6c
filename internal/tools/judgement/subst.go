package judgement

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A Substitution is one case of substituting into a construct.
type Substitution struct {
	Left, Right Text
	Conditions  []Text
}

// Block returns the case as an equation.
func (s Substitution) Block() Block {
	b := Block{{Text: s.Left}}.then(" ", concat(mark("= "), s.Right))
	if len(s.Conditions) == 0 {
		return b
	}
	return b.then("   ", concat(mark("if "), join(s.Conditions, ", ")))
}

// maxScopes bounds the scopes of a construct for which every case is listed.
const maxScopes = 6

// substitutions returns the equations that c's binders give: one for each choice
// of the scopes that shadow the name.
func (d *describer) substitutions(c *model.Con) (cases []Substitution) {
	if !d.open(c.Sort) || c.Abbreviation {
		return nil
	}
	operands := operandVars(c)
	whole := &model.Build{Con: c, Args: operands}
	value, name := model.Use(&model.Var{Sort: valueSort}), model.Use(&model.Var{Name: "z", Sort: term.IdSort})
	into := func(e model.Expr) model.Expr { return &model.Subst{Body: e, Value: value, Name: name} }
	p := d.printer(into(whole))
	left, z := p.flat(into(whole)), p.flat(name)

	// binders returns the names of some operands as a set, or as one name.
	binders := func(scope []int) (text Text, single bool) {
		all := p.all(mapped(scope, func(i int) model.Expr { return operands[i] }), bodyLevel, ", ")
		if len(scope) == 1 && c.Operands[scope[0]].Sort.Kind == term.IdKind {
			return all, true
		}
		return concat(function("names"), enclose("(", all, ")")), false
	}
	among := func(scope []int, is bool) Text {
		text, single := binders(scope)
		signs := map[[2]bool]string{{true, true}: " = ", {true, false}: " ≠ ", {false, true}: " ∈ ", {false, false}: " ∉ "}
		return concat(z, mark(signs[[2]bool{single, is}]), text)
	}
	if c.Variable {
		return []Substitution{{left, p.flat(value), []Text{among([]int{0}, true)}}, {left, p.flat(whole), []Text{among([]int{0}, false)}}}
	}

	scopes, choices := scopesOf(c), 1
	if len(scopes) <= maxScopes {
		choices <<= len(scopes)
	}
	for choice := range choices {
		var shadowing [][]int
		var clear []int // the binders that are not the name
		for i, scope := range scopes {
			if choice>>i&1 == 1 {
				shadowing = append(shadowing, scope)
			} else {
				clear = append(clear, scope...)
			}
		}
		clear = sorted(clear)
		var conditions []Text
		for _, scope := range shadowing {
			if rest := slices.DeleteFunc(slices.Clone(scope), func(i int) bool { return slices.Contains(clear, i) }); len(rest) > 0 {
				conditions = append(conditions, among(rest, true))
			}
		}
		if len(conditions) < len(shadowing) {
			continue
		}
		shadows := func(scope []int) bool {
			return slices.ContainsFunc(shadowing, func(s []int) bool { return slices.Equal(s, scope) })
		}
		args, exposed := slices.Clone(operands), slices.Clone(clear)
		for i, o := range c.Operands {
			if !d.open(o.Sort) || shadows(sorted(o.Binders)) {
				continue
			}
			args[i] = into(operands[i])
			if o.Sequential && shadows([]int{i}) {
				conditions = append(conditions, concat(p.flat(args[i]), mark(" stops after the element that binds "), z))
				exposed = sorted(append(exposed, i))
			}
		}
		if len(clear) > 0 {
			conditions = append(conditions, among(clear, false))
		}
		if text, single := binders(exposed); single {
			conditions = append(conditions, concat(text, mark(" ∉ "), function("free"), enclose("(", p.flat(value), ")")))
		} else if len(exposed) > 0 {
			conditions = append(conditions, concat(text, mark(" ∩ "), function("free"), enclose("(", p.flat(value), ") = ∅")))
		}
		cases = append(cases, Substitution{left, p.flat(&model.Build{Con: c, Args: args}), conditions})
	}
	return cases
}

// scopesOf returns the different sets of binders that the operands of c are under.
func scopesOf(c *model.Con) (scopes [][]int) {
	add := func(scope []int) {
		if len(scope) > 0 && !slices.ContainsFunc(scopes, func(s []int) bool { return slices.Equal(s, scope) }) {
			scopes = append(scopes, scope)
		}
	}
	for i, o := range c.Operands {
		if add(sorted(o.Binders)); o.Sequential {
			add([]int{i})
		}
	}
	return scopes
}

func sorted(indices []int) []int { return slices.Compact(slices.Sorted(slices.Values(indices))) }
