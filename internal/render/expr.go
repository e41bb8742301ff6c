package render

import (
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// The levels of expressions, from the loosest. One that stands where a higher
// level is needed gets parentheses.
const (
	bodyLevel = iota
	matchLevel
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

var operatorLevels = map[string]int{
	"||": orLevel, "&&": andLevel,
	"==": comparisonLevel, "!=": comparisonLevel, "<": comparisonLevel, "<=": comparisonLevel,
	">": comparisonLevel, ">=": comparisonLevel,
	"::": joinLevel, "++": joinLevel, "+": sumLevel, "-": sumLevel,
	"*": productLevel, "/": productLevel, "%": productLevel,
}

// flat returns e on one line, for a place that needs the given level.
func (p *printer) flat(e model.Expr, need int) string {
	text, level := p.text(e)
	if level < need {
		return "(" + text + ")"
	}
	return text
}

func (p *printer) all(exprs []model.Expr, need int, separator string) string {
	return strings.Join(mapped(exprs, func(e model.Expr) string { return p.flat(e, need) }), separator)
}

func (p *printer) text(e model.Expr) (text string, level int) {
	switch e := e.(type) {
	case *model.Ref:
		return p.vars[e.Var], atomLevel
	case *model.Lit:
		if e.Spelt() != nil {
			return p.text(e.Spelt())
		}
		return literal(e)
	case *model.Build:
		return p.build(e)
	case *model.Call:
		if p.opened[e] != nil {
			return p.form(p.opened[e])
		}
		_, isOperator := operatorLevels[e.Func.Name]
		if isOperator {
			return p.operator(e.Func.Name, operandsOf(e))
		}
		return p.application(p.function(e.Func), operandsOf(e))
	case *model.Apply:
		return p.interp(e.Interp) + "(" + p.all(e.Args, bodyLevel, ", ") + ")", applicationLevel
	case *model.Subst:
		return p.flat(e.Body, atomLevel) + "[" + p.flat(e.Value, applicationLevel) + "/" + p.flat(e.Name, applicationLevel) + "]", atomLevel
	case *model.Typeof:
		if e.Term == nil {
			return "_", atomLevel
		}
		return p.application("typeof", []model.Expr{e.Term})
	case *model.Delay:
		return "(" + p.handles(e) + p.flat(e.Body, bodyLevel) + ")", atomLevel
	case *model.Match:
		if isLet(e) {
			b := e.Branches[0]
			step := p.step(e)
			if step == "" {
				step = "let " + p.flat(b.Pattern, orLevel) + " = " + p.flat(explicit(e.Subject), matchLevel)
			}
			return step + p.orElse(e) + "; " + p.flat(b.Body, bodyLevel), bodyLevel
		}
		branches := mapped(p.cases(e), func(c choice) string { return c.condition + " " + p.flat(c.body, bodyLevel) })
		return p.flat(explicit(e.Subject), orLevel) + " : (" + strings.Join(branches, ", ") + ")", matchLevel
	}
	return "_", atomLevel
}

// explicit returns e for a place that does not tell its sort, where a constant
// name would be read back as a string.
func explicit(e model.Expr) model.Expr {
	switch e := e.(type) {
	case *model.Lit:
		if e.Sort.Kind == term.IdKind {
			return &model.Call{Func: toID, Args: []model.Expr{e}}
		}
	case *model.Build:
		if e.Con.Container() {
			return model.Rewrite(e, explicit)
		}
	}
	return e
}

var toID = model.FuncOf(prim.ToId)

func operandsOf(e *model.Call) []model.Expr {
	if e.Caught() != nil {
		return e.Written()
	}
	args := slices.Clone(e.Args)
	for i, sort := range e.Func.Params {
		if polymorphic(sort) {
			args[i] = explicit(args[i])
		}
	}
	return args
}

func polymorphic(sort *term.Sort) bool {
	return sort.Kind == term.ParameterKind || slices.ContainsFunc(sort.Args, polymorphic)
}

func isLet(e model.Expr) bool {
	m, ok := e.(*model.Match)
	return ok && (len(m.Branches) == 1 || letMessage(m) != nil) && m.Branches[0].Guard == nil
}

// letMessage returns the message of m if that is "let p = f a else message; b", or else nil. A
// failure that blames an operand stays a branch, which shows where the error is.
func letMessage(m *model.Match) model.Expr {
	_, onCall := m.Subject.(*model.Call)
	if !onCall || len(m.Branches) != 2 || !m.Branches[1].Fallback {
		return nil
	}
	fail, isCall := m.Branches[1].Body.(*model.Call)
	if !isCall || fail.Func != model.ErrorFunc || slices.Contains(model.Vars(fail), model.VarOf(m.Branches[1].Pattern)) {
		return nil
	}
	return fail.Args[0]
}

// orElse returns what follows the subject of a let.
func (p *printer) orElse(let *model.Match) string {
	message := letMessage(let)
	if message == nil {
		return ""
	}
	return " else " + p.flat(message, orLevel)
}

// condition returns a branch up to its body.
func (p *printer) condition(b model.Branch) string {
	if b.Guard == nil {
		return p.flat(b.Pattern, orLevel) + " |>"
	}
	return p.flat(b.Pattern, orLevel) + " | " + p.flat(b.Guard, orLevel) + " |>"
}

// handles returns a handler up to its body, and "" for any other computation.
func (p *printer) handles(e *model.Delay) string {
	if e.Param == nil {
		return ""
	}
	return p.vars[e.Param] + " |> "
}

func (p *printer) application(head string, args []model.Expr) (string, int) {
	if len(args) == 0 {
		return head, atomLevel
	}
	return head + " " + p.all(args, atomLevel, " "), applicationLevel
}

func (p *printer) operator(op string, args []model.Expr) (string, int) {
	if len(args) == 1 {
		if _, number := args[0].(*model.Lit); number {
			return op + "(" + p.flat(args[0], bodyLevel) + ")", signLevel
		}
		return op + p.flat(args[0], applicationLevel), signLevel
	}
	level := operatorLevels[op]
	left, right := level, level+1
	switch level {
	case joinLevel:
		left, right = right, left
	case comparisonLevel:
		left = right
	}
	return p.flat(args[0], left) + " " + op + " " + p.flat(args[1], right), level
}

func (p *printer) build(e *model.Build) (string, int) {
	switch {
	case e.Con.Sort.Kind == term.TupleKind:
		return "(" + p.all(e.Args, bodyLevel, ", ") + ")", atomLevel
	case e.Con != model.Cons:
		return p.application(p.con(e.Con), e.Args)
	}
	var items []model.Expr
	for rest := model.Expr(e); ; {
		b, ok := rest.(*model.Build)
		switch {
		case ok && b.Con == model.Cons:
			items, rest = append(items, b.Args[0]), b.Args[1]
		case ok && b.Con == model.Nil:
			return "[" + p.all(items, bodyLevel, ", ") + "]", atomLevel
		default:
			return p.all(items, sumLevel, " :: ") + " :: " + p.flat(rest, joinLevel), joinLevel
		}
	}
}

func literal(e *model.Lit) (text string, level int) {
	switch e.Sort.Kind {
	case term.IntKind:
		text = strconv.FormatInt(e.Value.Int(), 10)
	case term.FloatKind:
		text = strconv.FormatFloat(e.Value.Float(), 'g', -1, 64)
		if !strings.ContainsAny(text, ".e") {
			text += ".0"
		}
	case term.BoolKind:
		text = strconv.FormatBool(e.Value.Bool())
	default:
		text = strconv.Quote(e.Value.Text())
	}
	if text[0] == '-' {
		return text, signLevel
	}
	return text, atomLevel
}
