package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// This file checks the messages that an author gives to failures: else after a match or
// after a translation rule, and an equation of a translation rule that ends in an error.

// fallback returns the branch that "else message" adds to a match on a subject of some sort.
// The message is a String, or (found |> String).
func (c *checker) fallback(message syntax.Expr, subject *term.Sort) model.Branch {
	defer c.unbind(len(c.bound))
	found := syntax.Name{Text: "_", Pos: message.Position()}
	handler, isHandler := syntax.Bare(message).(*syntax.Handler)
	if isHandler {
		message = handler.Body
		name, isName := syntax.Bare(handler.Pattern).(syntax.Name)
		if !isName || syntax.Capitalised(name.Text) {
			c.errorf(handler.Pattern.Position(), `a message names what was found by a plain variable, as in else (t |> "found " ++ show t)`)
			message = &syntax.Literal[string]{At: handler.At}
		} else {
			found = name
		}
	}
	pattern := c.patterns().variable(found, subject)
	fail := &model.Call{At: model.At{Pos: message.Position()}, Func: model.ErrorFunc, Args: []model.Expr{c.expr(message, term.StringSort)}}
	return model.Branch{Pattern: pattern, Body: fail, Fallback: true}
}

// anyFound is the sort of what the message of a translation rule has found, which may be a type or a value.
var anyFound = &term.Sort{Kind: term.ParameterKind, Name: "any"}

// ruleMessage checks the message after an equation of a translation rule.
func (c *checker) ruleMessage(message syntax.Expr) *model.Branch {
	b := c.fallback(message, anyFound)
	c.checkMessage(b.Body.(*model.Call))
	return &b
}

// checkMessage refuses a failure in a translation rule whose message substitutes, or uses typeof.
func (r *resolver) checkMessage(fail *model.Call) {
	for _, arg := range fail.Args {
		r.checkTerm(arg)
		model.Walk(arg, func(e model.Expr) bool {
			_, isTypeof := e.(*model.Typeof)
			if isTypeof {
				r.errorf(e.Position(), "a message cannot use typeof; pass the type to this rule as an operand")
			}
			return !isTypeof
		})
	}
}

// failure returns the call of error or errorAt that is the whole right-hand side of an equation, or nil.
func failure(clause *model.Clause) *model.Call {
	call, ok := clause.Body.(*model.Call)
	if ok && (call.Func.Prim == prim.Error || call.Func.Prim == prim.ErrorAt) {
		return call
	}
	return nil
}

// splitRefusals parts the equations of c that translate from those that end in an error.
// The latter are tried last, so one that comes earlier must leave the others their operands.
func (r *resolver) splitRefusals(c *constructor, clauses []*model.Clause) (translating, refusing []*model.Clause) {
	for _, clause := range clauses {
		if failure(clause) != nil {
			r.checkTakenApart(clause)
			refusing = append(refusing, clause)
			continue
		}
		translating = append(translating, clause)
		for _, earlier := range refusing {
			same := slices.EqualFunc(earlier.Patterns, clause.Patterns, model.Overlap)
			if same && !slices.EqualFunc(earlier.Patterns, clause.Patterns, covers) {
				r.errorf(earlier.Pos, "an equation that ends in an error takes only what the others leave, but the one at %s would take some of this",
					model.Cite(clause.Pos, "this equation fits the same operands"))
			}
		}
	}
	if len(translating) == 0 && len(refusing) > 0 {
		r.errorf(refusing[0].Pos, "every equation of %s ends in an error; give it one that translates", c.Name)
	}
	return translating, refusing
}
