package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

var reserved = map[string]bool{"true": true, "false": true, "none": true, "some": true, "typeof": true, "_": true}

// A checker resolves one clause and infers its sorts.
type checker struct {
	*resolver
	module *module
	// defining is the constructor whose translation rule this is, if it is one.
	defining    *constructor
	translating bool // the right-hand side has begun, where inferred operands may be left out

	locals  map[string]*local
	bound   []string // the names in locals, in the order of binding
	fresh   map[string]*model.Var
	vars    []*model.Var
	texts   []*model.Lit // the strings, any of which may turn out to be a name
	pending []func()     // checks that wait for the sorts of the whole clause
	unknown map[string]bool
	catches

	definition    *definition   // that the clause belongs to; nil for an initial value
	operands      []model.Expr  // the patterns of its head
	copies        int           // how often the alternatives around the expression at hand have it checked
	earlierFaults int           // how many the language had when the clause was begun
	misreading    *source.Error // the fault that shows that the clause does not read as it was meant, if any
	loops         *loop.Maker   // makes the functions of its comprehensions; nil until one is needed
}

// A local is a name that a pattern binds.
type local struct {
	value    model.Expr // a Ref, or the pattern that an as-pattern in a head names
	sort     *term.Sort
	pos      source.Pos
	shadowed *local
	order    int // its index in bound
}

func (r *resolver) checker(m *module) *checker {
	return &checker{resolver: r, module: m, locals: map[string]*local{}, copies: 1, earlierFaults: len(r.errs)}
}

func (c *checker) newVar(name string, sort *term.Sort) *model.Var {
	v := &model.Var{Name: name, Sort: sort}
	c.vars = append(c.vars, v)
	return v
}

func (c *checker) define(name syntax.Name, value model.Expr, sort *term.Sort) {
	c.locals[name.Text] = &local{value, sort, name.Pos, c.locals[name.Text], len(c.bound)}
	c.bound = append(c.bound, name.Text)
}

// unbind ends the scope of all but the first n names.
func (c *checker) unbind(n int) {
	for _, name := range slices.Backward(c.bound[n:]) {
		c.locals[name] = c.locals[name].shadowed
	}
	c.bound = c.bound[:n]
}

func (c *checker) freshVar(name string) *model.Var {
	if c.fresh[name] == nil {
		if c.fresh == nil {
			c.fresh = map[string]*model.Var{}
		}
		c.fresh[name] = &model.Var{Name: name, Sort: term.IdSort, Fresh: true}
	}
	return c.fresh[name]
}

// fit checks that what is at pos, of sort found, can stand where want is wanted.
func (c *checker) fit(pos source.Pos, what string, found, want *term.Sort) bool {
	switch {
	case tooLarge(found) || tooLarge(want):
		c.errorf(pos, "the sort of %s has more than the limit of %d parts", what, maxSortSize)
		want = current(want)
		if isUnknown(want) {
			unify(want, badSort)
		}
	case unify(found, want):
		return true
	default:
		c.errorf(pos, "%s is of sort %s, but %s is wanted here%s", what, shown(found), shown(want), c.literalHint(what, found, want))
	}
	return false
}

// literalHint names the constructor that programs write as a constant of the meta-language, if
// one of a base sort stands where a term is wanted. It returns "" if there is none.
func (c *checker) literalHint(what string, found, want *term.Sort) string {
	found = known(found, badSort)
	if !prim.IsBase(found) {
		return ""
	}
	for _, s := range c.module.known {
		con := s.meaning().con
		if con == nil || !con.settled || con.result != current(want) || len(con.Forms) == 0 || len(con.Forms[0].Items) > 1 {
			continue
		}
		item := con.Forms[0].Items[0]
		switch {
		case item.Kind == notation.Token && item.Text == what && reserved[what]:
			return "; did you mean " + c.module.names[s] + "?"
		case item.Kind == notation.Operand && len(con.params) == 1 && con.params[0].Equal(found):
			return "; apply " + c.module.names[s] + " to it"
		}
	}
	return ""
}

// finish runs the checks that waited, and gives each variable its sort. What
// nothing has constrained, such as the elements of a lone [], gets fallback.
func (c *checker) finish(pos source.Pos, fallback *term.Sort) {
	for _, check := range c.pending {
		check()
	}
	for _, v := range c.vars {
		if tooLarge(v.Sort) {
			c.errorf(pos, "a sort here has more than the limit of %d parts", maxSortSize)
			v.Sort = badSort
		}
		v.Sort = settle(v.Sort, fallback)
	}
	for _, lit := range c.texts {
		if current(lit.Sort).Kind == term.IdKind {
			lit.Sort = term.IdSort
			lit.Value = term.Text(syntax.Normal(lit.Value.Text()))
			lit.Implicit = c.isImplicit(lit.Value.Text())
		} else {
			settle(lit.Sort, nil)
			lit.Sort = term.StringSort
		}
	}
	c.finishLoops(fallback)
	if c.misreading != nil {
		follows := func(fault *source.Error) bool {
			return fault != c.misreading && fault.Pos.File == pos.File && fault.Pos.Offset >= pos.Offset
		}
		earlier := min(c.earlierFaults, len(c.errs))
		c.errs = append(c.errs[:earlier], slices.DeleteFunc(c.errs[earlier:], follows)...)
	}
}

// misread reports a habit from another language. The other faults of the clause follow from it, and are dropped.
func (c *checker) misread(pos source.Pos, format string, args ...any) {
	if c.misreading == nil {
		c.errorf(pos, format, args...)
		c.misreading = c.errs[len(c.errs)-1]
	}
}

// bad stands for an expression whose fault is reported.
func bad(pos source.Pos, want *term.Sort) model.Expr {
	if !tooLarge(want) {
		unify(want, badSort)
	}
	return &model.Lit{At: model.At{Pos: pos}, Value: term.Unit, Sort: badSort}
}

func isFault(e model.Expr) bool {
	lit, ok := e.(*model.Lit)
	return ok && lit.Sort == badSort
}

func boolean(at model.At, b bool) model.Expr {
	return &model.Lit{At: at, Value: term.Bool(b), Sort: term.BoolSort}
}

// An elaborator checks an expression or a pattern against a sort.
type elaborator func(e syntax.Expr, want *term.Sort) model.Expr

func (f elaborator) all(args []syntax.Expr, sorts []*term.Sort) []model.Expr {
	var checked []model.Expr
	for i, a := range args {
		checked = append(checked, f(a, sorts[i]))
	}
	return checked
}

// discard checks the operands of something at fault, for faults of their own.
func (f elaborator) discard(pos source.Pos, args []syntax.Expr, want *term.Sort) model.Expr {
	for _, a := range args {
		f(a, badSort)
	}
	return bad(pos, want)
}

// data checks the forms that expressions and patterns share: constants and
// containers. It returns nil for any other.
func (c *checker) data(e syntax.Expr, want *term.Sort, part elaborator) model.Expr {
	at := model.At{Pos: e.Position()}
	constant := func(what string, v term.Value, sort *term.Sort) *model.Lit {
		c.fit(at.Pos, what, sort, want)
		return &model.Lit{At: at, Value: v, Sort: sort}
	}
	build := func(what string, con *model.Con, sort *term.Sort, args []syntax.Expr, sorts ...*term.Sort) model.Expr {
		c.fit(at.Pos, what, sort, want)
		return &model.Build{At: at, Con: con, Args: part.all(args, sorts)}
	}
	switch e := e.(type) {
	case *syntax.Literal[int64]:
		return constant("this number", term.Int(e.Value), term.IntSort)
	case *syntax.Literal[float64]:
		return constant("this number", term.Float(e.Value), term.FloatSort)
	case *syntax.Literal[string]:
		lit := constant("this string", term.Text(e.Value), unknownText())
		c.texts = append(c.texts, lit)
		return lit
	case *syntax.Parens:
		sorts := unknowns(len(e.Items))
		return build("this tuple", model.TupleCon(len(sorts)), term.SortOf(term.TupleKind, sorts...), e.Items, sorts...)
	case *syntax.List:
		element := unknown()
		c.fit(at.Pos, "this list", listOf(element), want)
		return list(at, part.all(e.Items, slices.Repeat([]*term.Sort{element}, len(e.Items))))
	case *syntax.Operator:
		if e.Op.Text == "::" {
			element := unknown()
			return build("this list", model.Cons, listOf(element), e.Args, element, listOf(element))
		}
	}
	head, args := syntax.Spine(e)
	name, _ := head.(syntax.Name)
	takes := 0
	switch name.Text {
	case "some":
		takes = 1
	case "none", "true", "false":
	default:
		return nil
	}
	switch element := unknown(); {
	case !c.checkArity(name, takes, len(args)):
		return part.discard(at.Pos, args, want)
	case name.Text == "some":
		return build("some", model.Some, optionOf(element), args, element)
	case name.Text == "none":
		return build("none", model.None, optionOf(element), nil)
	}
	return constant(name.Text, term.Bool(name.Text == "true"), term.BoolSort)
}

func list(at model.At, items []model.Expr) model.Expr {
	return prepend(at, items, &model.Build{At: at, Con: model.Nil})
}

func prepend(at model.At, items []model.Expr, rest model.Expr) model.Expr {
	for _, item := range slices.Backward(items) {
		rest = &model.Build{At: at, Con: model.Cons, Args: []model.Expr{item, rest}}
	}
	return rest
}

// construct checks a constructor applied to operands.
func (c *checker) construct(name syntax.Name, args []syntax.Expr, want *term.Sort, part elaborator) model.Expr {
	s := c.lookup(c.module, conKind, name)
	if s == nil {
		return part.discard(name.Pos, args, want)
	}
	con, operands := s.con, args
	if c.translating {
		operands = con.withInferred(args)
	}
	if len(args) == 1 && len(con.params) > 1 {
		if tuple, ok := args[0].(*syntax.Parens); ok && len(tuple.Items) == len(con.params) {
			c.errorf(name.Pos, "the operands of %s stand side by side, with no parentheses or commas around them", name.Text)
			return part.discard(name.Pos, args, want)
		}
	}
	bare := slices.IndexFunc(args, c.lacksOperands)
	if len(operands) > len(con.params) && bare >= 0 {
		c.errorAt(name, "%s takes %s, but is given %d; put parentheses around %s and its own operands",
			name.Text, counted(len(con.params), "operand"), len(operands), args[bare].(syntax.Name).Text)
		return part.discard(name.Pos, slices.DeleteFunc(slices.Clone(args), c.lacksOperands), want)
	}
	if !c.checkArity(name, len(con.params), len(operands)) {
		return part.discard(name.Pos, args, want)
	}
	if !con.settled {
		c.translate(con)
	}
	if con.faulty() {
		return part.discard(name.Pos, args, want)
	}
	c.fit(name.Pos, name.Text, con.result, want)
	b := &model.Build{At: model.At{Pos: name.Pos}, Con: con.Con}
	for i, operand := range operands {
		if operand == nil {
			b.Args = append(b.Args, &model.Typeof{At: b.At})
		} else {
			b.Args = append(b.Args, part(operand, con.params[i]))
		}
	}
	return b
}

// lacksOperands reports whether e is only the name of a constructor or a function that takes operands.
func (c *checker) lacksOperands(e syntax.Expr) bool {
	name, _ := e.(syntax.Name)
	con := c.module.peek(conKind, name.Text)
	f := c.module.peek(functionKind, name.Text)
	return con != nil && len(con.con.params) > 0 || f != nil && c.locals[name.Text] == nil && len(f.function.Params) > 0
}
