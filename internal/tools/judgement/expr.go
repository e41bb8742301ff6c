package judgement

import (
	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// The levels of expressions, from the loosest.
const (
	bodyLevel = iota
	matchLevel
	termLevel // of a program's text, whose own operators could be taken for ours
	orLevel
	andLevel
	comparisonLevel
	joinLevel
	sumLevel
	productLevel
	signLevel
	applicationLevel
	atomLevel
)

// operator returns the sign and the level of a built-in operator, or else no sign.
func operator(name string) (sign string, level int) {
	switch name {
	case "||":
		return "∨", orLevel
	case "&&":
		return "∧", andLevel
	case "==":
		return "=", comparisonLevel
	case "!=":
		return "≠", comparisonLevel
	case "<=":
		return "≤", comparisonLevel
	case ">=":
		return "≥", comparisonLevel
	case "<", ">":
		return name, comparisonLevel
	case "++":
		return name, joinLevel
	case "+", "-":
		return name, sumLevel
	case "*", "/", "%":
		return name, productLevel
	}
	return "", 0
}

// A printer writes the expressions of one formula, with terms in their notation.
type printer struct {
	*describer
	names Names
}

func (d *describer) printer(exprs ...model.Expr) *printer { return &printer{d, nameAll(exprs...)} }

// at returns e for a place that needs the given level.
func (p *printer) at(e model.Expr, need int) Text {
	text, level := p.text(e)
	if level < need {
		return enclose("(", text, ")")
	}
	return text
}

func (p *printer) flat(e model.Expr) Text { return p.at(e, bodyLevel) }

func (p *printer) all(exprs []model.Expr, need int, separator string) Text {
	return join(mapped(exprs, func(e model.Expr) Text { return p.at(e, need) }), separator)
}

func (p *printer) text(e model.Expr) (Text, int) {
	switch e := e.(type) {
	case *model.Ref:
		return p.name(e.Var), atomLevel
	case *model.Lit:
		if e.Spelt() != nil {
			return p.call(e.Spelt())
		}
		text := render.Expr(e)
		if text[0] == '-' {
			return token(text), signLevel
		}
		return token(text), atomLevel
	case *model.Build:
		return p.build(e)
	case *model.Call:
		return p.call(e)
	case *model.Apply:
		return concat(function(e.Interp.Name), enclose("(", p.all(e.Args, bodyLevel, ", "), ")")), atomLevel
	case *model.Subst:
		return concat(p.at(e.Body, atomLevel), mark("["), p.at(e.Value, applicationLevel), mark("/"), p.at(e.Name, applicationLevel), mark("]")), atomLevel
	case *model.Typeof:
		if e.Term != nil {
			return p.application("typeof", e.Term)
		}
	case *model.Delay:
		return enclose("(", concat(p.handles(e), p.flat(e.Body)), ")"), atomLevel
	case *model.Match:
		if isLet(e) {
			return concat(p.let(e), p.at(e.Subject, matchLevel), mark("; "), p.flat(e.Branches[0].Body)), bodyLevel
		}
		branches := mapped(e.Branches, func(b model.Branch) Text { return concat(p.condition(b), mark(" "), p.flat(b.Body)) })
		return concat(p.at(e.Subject, orLevel), enclose(" : (", join(branches, ", "), ")")), matchLevel
	}
	return mark("_"), atomLevel
}

func (p *printer) name(v *model.Var) Text {
	if name := p.names[v]; name != "" && name != "_" {
		return variable(name)
	}
	return mark("_")
}

func isLet(e model.Expr) bool {
	m, ok := e.(*model.Match)
	return ok && len(m.Branches) == 1 && m.Branches[0].Guard == nil
}

// let returns a let up to its subject.
func (p *printer) let(m *model.Match) Text {
	return enclose("let ", p.flat(m.Branches[0].Pattern), " = ")
}

// condition returns a branch up to its body.
func (p *printer) condition(b model.Branch) Text {
	if b.Guard == nil {
		return concat(p.flat(b.Pattern), mark(" ▷"))
	}
	return concat(p.flat(b.Pattern), mark(" | "), p.at(b.Guard, orLevel), mark(" ▷"))
}

// handles returns a handler up to its body, and nothing for another computation.
func (p *printer) handles(e *model.Delay) Text {
	if e.Param == nil {
		return nil
	}
	return concat(p.name(e.Param), mark(" ▷ "))
}

func (p *printer) application(head string, args ...model.Expr) (Text, int) {
	if len(args) == 0 {
		return function(head), atomLevel
	}
	return concat(function(head), mark(" "), p.all(args, atomLevel, " ")), applicationLevel
}

func (p *printer) call(e *model.Call) (Text, int) {
	form := loop.Open(e)
	sign, level := operator(e.Func.Name)
	switch {
	case form != nil:
		return p.form(form)
	case sign == "":
		return p.application(e.Func.FullName(), e.Written()...)
	case len(e.Args) == 1:
		return concat(mark(sign), p.at(e.Args[0], applicationLevel)), signLevel
	}
	left, right := level, level+1
	switch level {
	case joinLevel:
		left, right = right, left
	case comparisonLevel:
		left = right
	}
	return concat(p.at(e.Args[0], left), mark(" "+sign+" "), p.at(e.Args[1], right)), level
}

func (p *printer) build(e *model.Build) (Text, int) {
	switch e.Con.Sort.Kind {
	case term.ProgramKind:
		return p.construct(e)
	case term.TupleKind:
		return enclose("(", p.all(e.Args, bodyLevel, ", "), ")"), atomLevel
	case term.ListKind:
		items, end := sugar.Spine(e)
		if b, ok := end.(*model.Build); end == nil || ok && b.Con == model.Nil {
			return enclose("[", p.all(items, bodyLevel, ", "), "]"), atomLevel
		}
		return concat(p.all(items, sumLevel, " :: "), mark(" :: "), p.at(end, joinLevel)), joinLevel
	}
	return p.application(e.Con.Name, e.Args...)
}
