package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/knot"
	"github.com/slift-lang/slift/internal/model"
)

// untie lowers again each rule whose sugar defines a recursive function and only calls it, with a
// function of the meta-language in its place. Package knot finds that rule. Staging then makes a
// call in tail position a jump, so a loop that is written with "let rec" is a loop in Go.
func (p *Program) untie() {
	// A value with a free name would be changed by the substitutions that this saves.
	if p.valued == nil || p.meetsFreeNames() {
		return
	}
	l := p.lowering
	isPlain := func(c *model.Clause) bool { return l.reads.Clause(c) == c }
	lang := &knot.Language{Evaluator: p.valued, Flow: p.flow, Plain: isPlain}
	for _, proc := range p.roots {
		if !proc.Running {
			continue
		}
		clauses := mapped(proc.Rule.Clauses, func(c *model.Clause) *model.Clause { return lang.Untie(proc.Rule, c) })
		if !slices.Equal(clauses, proc.Rule.Clauses) {
			l.newLowerer().equations(proc, clauses)
		}
	}
}
