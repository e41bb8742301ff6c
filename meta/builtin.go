package meta

import (
	"slices"
	"strings"
	"sync"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// This file checks the calls of built-in functions and operators. One name may have several
// meanings, and the sorts of the operands choose among them.

// builtins gives the meanings of each name, the default first.
var builtins = sync.OnceValue(func() map[string][]*model.Func {
	byName := map[string][]*model.Func{}
	for _, f := range model.Builtins {
		byName[f.Name] = append(byName[f.Name], f)
	}
	return byName
})

// builtin checks a call by a name that the module does not declare. It returns nil if nothing built
// in has that name.
func (c *checker) builtin(name syntax.Name, args []syntax.Expr, want *term.Sort) model.Expr {
	meanings := builtins()[name.Text]
	switch {
	case name.Text == tryName || name.Text == prim.AttemptName || name.Text == prim.FaultOfName:
		return c.catching(name, args, want)
	case meanings == nil:
		return nil
	case len(meanings) == 1 || len(args) != len(meanings[0].Params):
		return c.noted(c.call(name, meanings[0], args, want), want)
	}
	first := unknown()
	return c.chooseMeaning(name, meanings, typed{c.expr(args[0], first), first}, args, want)
}

// A typed is an operand that has been checked, and its sort.
type typed struct {
	expr model.Expr
	sort *term.Sort
}

// chooseMeaning checks the rest of a call whose first operand is checked. Each operand in turn rules out
// the meanings that it does not fit, and then the sort that is wanted does. The first that is left is taken.
func (c *checker) chooseMeaning(name syntax.Name, meanings []*model.Func, first typed, args []syntax.Expr, want *term.Sort) model.Expr {
	operands := []typed{first}
	in := instance{}
	for i, arg := range args {
		if i > 0 && len(meanings) == 1 {
			// The meaning tells the sort of what is left, which a quotation needs.
			for j, o := range operands {
				unify(o.sort, in.of(meanings[0].Params[j]))
			}
			param := in.of(meanings[0].Params[i])
			operands = append(operands, typed{c.expr(arg, param), param})
			continue
		}
		if i > 0 {
			sort := unknown()
			operands = append(operands, typed{c.expr(arg, sort), sort})
		}
		fitting := selected(meanings, func(f *model.Func) bool { return mayBe(operands[i].sort, f.Params[i]) })
		if len(fitting) == 0 {
			c.errorf(arg.Position(), "%s applies to %s, not to %s", name.Text, operandSorts(meanings, i), shown(operands[i].sort))
			return elaborator(c.expr).discard(name.Pos, args[len(operands):], want)
		}
		meanings = fitting
	}
	chosen := max(slices.IndexFunc(meanings, func(f *model.Func) bool { return mayBe(want, f.Result) }), 0)
	call := &model.Call{At: model.At{Pos: name.Pos}, Func: meanings[chosen]}
	for i, o := range operands {
		c.fit(args[i].Position(), "this operand of "+name.Text, o.sort, in.of(call.Func.Params[i]))
		call.Args = append(call.Args, o.expr)
	}
	c.fit(name.Pos, "the result of "+name.Text, in.of(call.Func.Result), want)
	return c.noted(call, want)
}

func selected(meanings []*model.Func, keep func(*model.Func) bool) []*model.Func {
	return slices.DeleteFunc(slices.Clone(meanings), func(f *model.Func) bool { return !keep(f) })
}

// mayBe reports whether what is known of a sort allows it to be one in the signature of a built-in function.
func mayBe(s, declared *term.Sort) bool {
	s = current(s)
	switch {
	case declared.Kind == term.ParameterKind || s == badSort:
		return true
	case isUnknownText(s):
		return declared.Kind == term.StringKind || declared.Kind == term.IdKind
	}
	return isUnknown(s) || s.Kind == declared.Kind
}

// operandSorts lists the sorts that some meanings have for operand i.
func operandSorts(meanings []*model.Func, i int) string {
	var sorts []string
	for _, f := range meanings {
		sorts = append(sorts, strings.Replace(f.Params[i].String(), "[a]", "lists", 1))
	}
	return listed(slices.Compact(sorts))
}

// isUniform reports whether a meaning takes operands of one sort, and gives that sort or a Bool.
func isUniform(f *model.Func) bool {
	first := f.Params[0]
	return f.Params[len(f.Params)-1] == first && (f.Result == first || f.Result == term.BoolSort)
}

// operator checks an operator. Most meanings are uniform, so the operands can share a sort, and the
// choice can wait until that is known. One like Time + Duration needs its first operand's sort at once.
func (c *checker) operator(e *syntax.Operator, want *term.Sort) model.Expr {
	meanings := selected(builtins()[e.Op.Text], func(f *model.Func) bool { return len(f.Params) == len(e.Args) })
	if len(meanings) == 1 {
		return c.call(e.Op, meanings[0], e.Args, want)
	}
	call := &model.Call{At: model.At{Pos: e.Op.Pos}, Func: meanings[0]}
	operand := unknown()
	result := call.Func.Result
	if result == call.Func.Params[0] {
		result = operand
	}
	if current(want).Kind == term.ListKind {
		unify(result, want)
	}
	call.Args = []model.Expr{c.expr(e.Args[0], operand)}
	mixed := selected(meanings, func(f *model.Func) bool { return !isUniform(f) && f.Params[0] == current(operand) })
	if len(mixed) > 0 {
		return c.chooseMeaning(e.Op, mixed, typed{call.Args[0], operand}, e.Args, want)
	}
	for _, a := range e.Args[1:] {
		call.Args = append(call.Args, c.expr(a, operand))
	}
	choose := func() bool {
		for _, f := range meanings {
			if isUniform(f) && unify(instance{}.of(f.Params[0]), operand) {
				call.Func = f
				return true
			}
		}
		c.errorf(e.Op.Pos, "%s applies to %s, not to %s", e.Op.Text, operandSorts(meanings, 0), shown(operand))
		return false
	}
	if isUnknown(current(operand)) && !isUnknownText(current(operand)) {
		c.pending = append(c.pending, func() { choose() })
	} else if !choose() {
		return bad(e.Pos, want)
	}
	c.fit(e.Op.Pos, "the result of "+e.Op.Text, result, want)
	return c.noted(call, want)
}
