package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// A line is one step of a rule that has been derived: "subject : (pattern | guard |> ..., fallback)".
type line struct {
	subject, pattern model.Expr
	guard            model.Expr    // may be nil
	fallback         *model.Branch // may be nil
}

// uses returns the variables that a line mentions outside its pattern.
func (l line) uses() []*model.Var {
	if l.fallback != nil {
		return model.Vars(l.subject, l.guard, l.fallback.Body)
	}
	return model.Vars(l.subject, l.guard)
}

// mapped returns the line with f applied to all but its pattern.
func (l line) mapped(f func(model.Expr) model.Expr) line {
	l.subject = f(l.subject)
	if l.guard != nil {
		l.guard = f(l.guard)
	}
	if l.fallback != nil {
		l.fallback = &model.Branch{Pattern: l.fallback.Pattern, Body: f(l.fallback.Body), Fallback: true}
	}
	return l
}

// flatten returns the steps that e starts with, with those of their subjects, and what it then ends in.
func flatten(e model.Expr) (lines []line, result model.Expr) {
	for {
		m, isStep := e.(*model.Match)
		if !isStep || len(withoutFallback(m.Branches)) != 1 {
			return lines, e
		}
		before, subject := flatten(m.Subject)
		b := m.Branches[0]
		next := line{subject: subject, pattern: b.Pattern, guard: b.Guard}
		if hasFallback(m.Branches) {
			next.fallback = &m.Branches[1]
		}
		lines = append(append(lines, before...), next)
		e = b.Body
	}
}

// unflatten undoes flatten.
func unflatten(lines []line, result model.Expr) model.Expr {
	for _, l := range slices.Backward(lines) {
		m := &model.Match{Subject: l.subject, Branches: []model.Branch{{Pattern: l.pattern, Guard: l.guard, Body: result}}}
		if l.fallback != nil {
			m.Branches = append(m.Branches, *l.fallback)
		}
		result = m
	}
	return result
}
