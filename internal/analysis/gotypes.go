package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// TypedValues is a constructor of types, with the constructors of the values that have such types.
type TypedValues struct {
	Type   *model.Con
	Values []*model.Con
}

// ValuesByType reads off the rules which values each type has, in the order of the values. It finds
// those whose type rule is one equation that ends in building their type.
func ValuesByType(lang *model.Language) []TypedValues {
	if lang.Check == nil {
		return nil
	}
	// One extern that returns a term must not hide them all, so the flow is not closed.
	flow := Values(lang).Flow(Evaluator(lang))
	if flow == nil {
		return nil
	}
	effects := Effects(lang)
	var all []TypedValues
	for _, c := range lang.Cons {
		_, isValue := flow.Evaluated(c)
		if !isValue || c.Opaque {
			continue
		}
		typ := typeOfValue(lang, effects, c)
		i := slices.IndexFunc(all, func(known TypedValues) bool { return known.Type == typ })
		switch {
		case typ == nil:
		case i < 0:
			all = append(all, TypedValues{typ, []*model.Con{c}})
		default:
			all[i].Values = append(all[i].Values, c)
		}
	}
	return all
}

// typeOfValue returns the constructor that the type rule of c ends in, or nil.
func typeOfValue(lang *model.Language, effects *EffectTable, c *model.Con) *model.Con {
	for _, h := range lang.Interps {
		rule := h.Rules[c]
		if rule == nil || len(rule.Clauses) != 1 || !h.Result.Equal(lang.Check.Result) || !effects.Reaches(lang.Check, h) {
			continue
		}
		end := rule.Clauses[0].Body
		for m, ok := end.(*model.Match); ok && len(m.Branches) == 1; m, ok = end.(*model.Match) {
			end = m.Branches[0].Body
		}
		typ, ok := end.(*model.Build)
		if ok && IsTerm(typ) {
			return typ.Con
		}
	}
	return nil
}

// scalarKinds has the word of a declaration for each base sort that Go has too.
var scalarKinds = map[term.Kind]string{
	term.BoolKind: "bool", term.IntKind: "int", term.UintKind: "uint", term.FloatKind: "float",
	term.StringKind: "string", term.TimeKind: "time", term.DurationKind: "duration",
}

// GoTypes returns what each kind of Go's data is in a language that can be run. A scalar needs no
// declaration: it is the first type whose values have that shape, or without types the first such value.
func GoTypes(lang *model.Language) []model.GoType {
	variable, _ := Inputs(lang)
	if variable == nil {
		return nil
	}
	candidates := ValuesByType(lang)
	if lang.Check == nil {
		for _, c := range lang.Cons {
			if len(c.Translation) == 0 && c.Sort.Equal(variable.Sort) {
				candidates = append(candidates, TypedValues{Values: []*model.Con{c}})
			}
		}
	}
	all := slices.Clone(lang.GoTypes)
	for _, candidate := range candidates {
		kind := scalarKind(candidate)
		if kind != "" && !slices.ContainsFunc(all, func(g model.GoType) bool { return g.Kind == kind }) {
			all = append(all, model.GoType{Kind: kind, Type: candidate.Type, Values: candidate.Values})
		}
	}
	// An input stands where a variable does, and has a type that checking can give.
	return slices.DeleteFunc(all, func(g model.GoType) bool {
		lacksType := lang.Check != nil && g.Kind != "calls" && (g.Type == nil || !g.Type.Sort.Equal(lang.Check.Result))
		return lacksType || len(g.Values) > 0 && !g.Values[0].Sort.Equal(variable.Sort)
	})
}

// scalarKind returns the word for the kind of scalar that some values are, or "". Of two constants, the first is true.
func scalarKind(t TypedValues) string {
	first := t.Values[0].Operands
	switch {
	case t.Type != nil && len(t.Type.Operands) > 0:
		return ""
	case len(t.Values) == 2 && len(first) == 0 && len(t.Values[1].Operands) == 0:
		return "bool"
	case len(t.Values) == 1 && len(first) == 1 && first[0].Written():
		return scalarKinds[first[0].Sort.Kind]
	}
	return ""
}
