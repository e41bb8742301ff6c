package analysis

import "github.com/slift-lang/slift/internal/model"

// Inputs returns the constructor by which a program refers to a name, and the
// Scope in which checking finds that name's type. Either may be nil.
func Inputs(lang *model.Language) (variable *model.Con, context *model.Effect) {
	variable = lang.VariableOf(lang.Start)
	for _, s := range lang.Sorts {
		if variable == nil && s.Variable != nil && (lang.Check == nil || !s.Sort.Equal(lang.Check.Result)) {
			variable = s.Variable
		}
	}
	if variable == nil {
		return nil, nil
	}
	effects := Effects(lang)
	for _, h := range lang.Interps {
		if rule := h.Rules[variable]; rule != nil && lang.Check != nil && effects.Reaches(lang.Check, h) {
			for _, e := range lang.Effects {
				if e.Kind == model.Scope && e.Sort.Equal(h.Result) && effects.OfExpr(rule.Clauses[0].Body).Uses(e) {
					return variable, e
				}
			}
		}
	}
	return variable, nil
}
