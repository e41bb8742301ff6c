package derive

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// givesTypes reports whether the rule being derived is part of type checking. Any
// other phase may turn a construct down for good, and the language is still sound.
func (s *simplifier) givesTypes() bool {
	return s.typing && slices.ContainsFunc([]*model.Interp{s.typer, s.lang.Check}, func(h *model.Interp) bool {
		return h != nil && s.effects.Reaches(h, s.interp)
	})
}

// clash records that a check fails whatever the operands are.
func (s *simplifier) clash(found, wanted model.Expr) {
	if s.unconditional() {
		s.refuseClash(found, wanted)
	}
	s.cyclic = false
}

// refuseClash is clash for a check that every use of the rule comes to.
func (s *simplifier) refuseClash(found, wanted model.Expr) {
	if !s.givesTypes() {
		return
	}
	const depth = 6
	why, hint := "has "+s.describe(found, depth)+" where "+s.describe(wanted, depth)+" is wanted", ""
	if s.cyclic {
		why = "needs a type that holds itself"
	}
	if s.group != nil && s.group.Endless {
		hint = ", if its recursive use has the same types"
	}
	s.refuse("no operands could make %s well typed%s: its right-hand side %s", s.con.Name, hint, why)
}

// checkTypeRule refuses a derived rule of a checking interpretation that cannot do its job.
func (s *simplifier) checkTypeRule(clause *model.Clause) {
	if s.group != nil && s.group.Endless && !wellScoped(clause) {
		s.cannotInfer()
	} else if s.collection != nil && !wellScoped(clause) {
		s.cannotCollect()
	}
	if s.givesTypes() && diverges(clause.Body) {
		s.refuse("no operands could make %s well typed: checking its right-hand side always fails%s",
			s.con.Name, s.constantMessage(clause.Body))
	}
}

// constantMessage returns the message with which e fails, if that is a constant.
func (s *simplifier) constantMessage(e model.Expr) string {
	fail, isCall := results(e, nil)[0].(*model.Call)
	if !isCall || len(fail.Args) == 0 {
		return ""
	}
	message := s.shown(fail.Args[len(fail.Args)-1])
	if !isLit(message) {
		return ""
	}
	return " with " + render.Expr(message)
}

// shownLength is how much of a term such a message shows.
const shownLength = 200

// shown folds the calls in e, among them those that show a known term.
func (s *simplifier) shown(e model.Expr) model.Expr {
	c, isCall := model.Rewrite(e, s.shown).(*model.Call)
	switch {
	case !isCall || !c.Func.IsBuiltin():
		return e
	case c.Func.Prim == prim.Show && analysis.IsTerm(c.Args[0]) && len(model.Vars(c.Args[0])) == 0:
		text := s.lang.Grammar.FormatBrief(model.ValueOf(c.Args[0], nil), shownLength)
		return &model.Lit{Value: term.Text(text), Sort: term.StringSort}
	}
	return foldLiterals(c)
}

// ruleHead returns the left-hand side of the rule being derived.
func (s *simplifier) ruleHead() string {
	left := &model.Build{Con: s.con, Args: s.equation.Patterns}
	return s.interp.Name + "(" + render.Expr(left) + strings.Repeat(", _", len(s.interp.Params)-1) + ")"
}

// describe returns a type in its notation, with _ for what is not known.
func (s *simplifier) describe(e model.Expr, depth int) string {
	e = s.current(e)
	if !isBuild(e) {
		e = s.head(e)
	}
	b, ok := e.(*model.Build)
	switch {
	case isLit(e):
		return render.Expr(e)
	case !ok:
		return "_"
	case depth == 0 || b.Con.Container():
		return "..."
	}
	operand := func(i int) string {
		text := s.describe(b.Args[i], depth-1)
		if strings.Contains(text, " ") {
			return "(" + text + ")"
		}
		return text
	}
	var words []string
	if len(b.Con.Forms) == 0 {
		words = append(words, b.Con.Name)
		for i := range b.Args {
			words = append(words, operand(i))
		}
		return strings.Join(words, " ")
	}
	for _, item := range b.Con.Forms[0].Items {
		if item.Kind == notation.Token {
			words = append(words, item.Text)
		} else if item.Kind != notation.Flag {
			words = append(words, operand(item.Operand))
		}
	}
	return strings.Join(words, " ")
}
