package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// A matching is a match that is being checked.
type matching struct {
	*checker
	subject, want *term.Sort
	body          elaborator // checks the body of a branch
	// alone says that there is no other branch to try, so what does not fit may fail at once.
	alone bool
	// whole is the variable that has the subject, if there is one or an as-pattern needs one.
	whole *model.Ref
}

// match checks a match, and the body of each branch by body.
func (c *checker) match(e *syntax.Match, want *term.Sort, body elaborator) model.Expr {
	e = c.sharingBody(e)
	x := &matching{checker: c, subject: unknown(), want: want, body: body, alone: len(e.Branches) == 1 && e.Else == nil}
	subject := c.expr(e.Subject, x.subject)
	x.whole, _ = subject.(*model.Ref)
	named := x.whole != nil
	m := &model.Match{At: model.At{Pos: e.Pos}, Subject: subject}
	for _, b := range e.Branches {
		m.Branches = append(m.Branches, x.branches(b)...)
	}
	if e.Else != nil && isEquation(m) {
		return c.explainEquation(m, e.Else)
	}
	if e.Else != nil {
		last := m.Branches[len(m.Branches)-1]
		if model.VarOf(last.Pattern) != nil && last.Guard == nil {
			c.errorf(e.Else.Position(), "this message is never shown: the pattern %s fits anything", model.VarOf(last.Pattern).Name)
		}
		m.Branches = append(m.Branches, c.fallback(e.Else, x.subject))
	}
	if named || x.whole == nil {
		return m
	}
	m.Subject = x.whole
	let := model.Let(x.whole, subject, m)
	let.At = m.At
	return let
}

// sharingBody returns a match like e. If that has one branch, with alternatives, they only hand on
// what they bind. So the rest of a rule is not copied for each of them:
//
//	let A x y | B y x = e; rest    let (x, y) = e : (A x y | B y x |> (x, y)); rest
func (c *checker) sharingBody(e *syntax.Match) *syntax.Match {
	b := c.module.joinGuard(e.Branches[0])
	if len(e.Branches) > 1 || !hasChoiceOrName(b.Pattern) || isData(b.Body) {
		return e
	}
	b.Pattern = c.readPattern(c.module, b.Pattern)
	if countAlternatives(b.Pattern) == 1 {
		return &syntax.Match{At: e.At, Subject: e.Subject, Branches: []syntax.Branch{b}, Else: e.Else}
	}
	bound := &syntax.Parens{At: e.At}
	for _, name := range boundBy(b.Pattern) {
		bound.Items = append(bound.Items, name)
	}
	rest := syntax.Branch{Pattern: bound, Body: b.Body}
	b.Body = bound
	choice := &syntax.Match{At: e.At, Subject: e.Subject, Branches: []syntax.Branch{b}, Else: e.Else}
	return &syntax.Match{At: e.At, Subject: choice, Branches: []syntax.Branch{rest}}
}

// isData reports whether e is a name, or a tuple of such expressions.
func isData(e syntax.Expr) bool {
	parens, isParens := e.(*syntax.Parens)
	_, isName := e.(syntax.Name)
	return isName || isParens && !slices.ContainsFunc(parens.Items, func(item syntax.Expr) bool { return !isData(item) })
}

// joinGuard returns a branch whose pattern also has what follows its last bar, if that is no guard.
func (m *module) joinGuard(b syntax.Branch) syntax.Branch {
	if b.Guard == nil || !m.isAlternative(b.Guard) {
		return b
	}
	earlier := []syntax.Expr{b.Pattern}
	or, isOr := b.Pattern.(*syntax.Or)
	if isOr {
		earlier = or.Items
	}
	return syntax.Branch{Pattern: syntax.Either(append(slices.Clip(earlier), b.Guard)...), Body: b.Body}
}

func (c *checker) handler(e syntax.Expr, effect *model.Effect, want *term.Sort) model.Expr {
	h, ok := syntax.Bare(e).(*syntax.Handler)
	if !ok {
		c.errorf(e.Position(), "the second operand of catch is a handler, as in (x |> body)")
		return bad(e.Position(), want)
	}
	param, body := c.handle(h, effect.Sort, want, c.expr)
	return &model.Delay{At: model.At{Pos: h.Pos}, Param: param, Body: body}
}

// handle checks "(pattern |> body)". It returns a variable for what the pattern is matched against, and the match.
func (c *checker) handle(h *syntax.Handler, subject, want *term.Sort, body elaborator) (*model.Var, model.Expr) {
	at := model.At{Pos: h.Pos}
	x := &matching{checker: c, subject: subject, want: want, body: body, alone: true}
	branches := x.branches(syntax.Branch{Pattern: h.Pattern, Body: h.Body})
	v := model.VarOf(branches[0].Pattern)
	if v != nil && len(branches) == 1 && x.whole == nil {
		return v, branches[0].Body
	}
	return x.name("x", at).Var, &model.Match{At: at, Subject: x.whole, Branches: branches}
}

// name returns the variable that has the subject, which it makes if there is none yet.
func (x *matching) name(hint string, at model.At) *model.Ref {
	if x.whole == nil {
		x.whole = &model.Ref{At: at, Var: x.newVar(hint, x.subject)}
	}
	return x.whole
}

// branches checks a branch, once for each alternative of its pattern unless that makes too many copies.
func (x *matching) branches(b syntax.Branch) []model.Branch {
	b = x.module.joinGuard(b)
	alternatives := []syntax.Expr{b.Pattern}
	if hasChoiceOrName(b.Pattern) {
		alternatives[0] = x.readPattern(x.module, b.Pattern)
		if x.copies*countAlternatives(alternatives[0]) <= maxCopies {
			alternatives = multiplyOut(alternatives[0])
		}
	}
	x.copies *= len(alternatives)
	defer func() { x.copies /= len(alternatives) }()
	var checked []model.Branch
	sorts := map[string]*term.Sort{}
	for _, pattern := range alternatives {
		b.Pattern = pattern
		checked = append(checked, x.branch(b, sorts, x.alone && len(alternatives) == 1))
	}
	return checked
}

func (x *matching) branch(b syntax.Branch, sorts map[string]*term.Sort, alone bool) model.Branch {
	defer x.unbind(len(x.bound))
	p := x.patterns()
	pattern, names := withoutNames(b.Pattern)
	checked := model.Branch{Pattern: p.pattern(pattern, x.subject)}
	for _, name := range names {
		p.bind(name, x.name(name.Text, model.At{Pos: name.Pos}), x.subject)
	}
	p.agreeOn(sorts)
	checked.Guard = p.guard(b.Guard)
	checked.Body = p.before(x.body(b.Body, x.want))
	if !alone || b.Guard != nil {
		checked.Guard = p.guarded(checked.Guard)
	}
	return checked
}
