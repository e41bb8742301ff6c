package render

import (
	"fmt"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// minShared is the size of the smallest body that is worth writing once for several patterns.
const minShared = 12

// A choice is a branch as it is printed.
type choice struct {
	condition string // all before the body
	body      model.Expr
}

// cases returns the branches of m. Neighbours with the same large body, such as those that were
// written as alternatives, become one.
func (p *printer) cases(m *model.Match) []choice {
	var choices []choice
	earlier := ""
	for i, b := range m.Branches {
		if i+1 < len(m.Branches) && p.alike(b, m.Branches[i+1]) {
			earlier += p.flat(b.Pattern, orLevel) + " | "
			continue
		}
		choices = append(choices, choice{earlier + p.condition(b), b.Body})
		earlier = ""
	}
	return choices
}

// alike reports whether the pattern of b can be written as an alternative after that of a.
func (p *printer) alike(a, b model.Branch) bool {
	lit, isLit := b.Pattern.(*model.Lit)
	readsAsGuard := model.VarOf(b.Pattern) != nil || isLit && lit.Sort.Kind == term.BoolKind
	n := model.Size(a.Body)
	if readsAsGuard || n < minShared || n != model.Size(b.Body) || !slices.Equal(p.bound(a.Pattern), p.bound(b.Pattern)) {
		return false
	}
	return p.flat(a.Guard, bodyLevel) == p.flat(b.Guard, bodyLevel) && p.flat(a.Body, bodyLevel) == p.flat(b.Body, bodyLevel)
}

// bound returns the name and the sort of each variable that a pattern binds, in the order of the names.
func (p *printer) bound(pattern model.Expr) []string {
	var names []string
	for _, v := range model.Vars(pattern) {
		if p.vars[v] != "_" {
			names = append(names, fmt.Sprint(p.vars[v], " ", v.Sort))
		}
	}
	slices.Sort(names)
	return names
}
