package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// try, attempt and faultOf catch the faults of the built-in functions that are written in their
// first operand. The checker replaces each such call by a match on the total functions that package
// prim has for it, so no later stage meets a handler:
//
//	try (Lit (a * b + c)) (m |> Failed m)
//
//	attempt (a * b) : (
//	  some x |> attempt (x + c) : (some y |> Lit y, none |> let m = faultOf (x + c); Failed m),
//	  none   |> let m = faultOf (a * b); Failed m)

const tryName = "try"

// maxHandlerCopies bounds how often one handler is repeated, which nested ones make exponential.
const maxHandlerCopies = 256

// catches is what a checker keeps for try.
type catches struct {
	// results has the sort of each call of a built-in function, within the operand of a try.
	results map[model.Expr]*term.Sort
	// handlerCopies is how often the handler that is being checked is repeated, or 0 outside any.
	handlerCopies int
}

// noted returns a call of a built-in function, and notes its sort if a try will need that.
func (c *checker) noted(call model.Expr, sort *term.Sort) model.Expr {
	if c.results != nil {
		c.results[call] = sort
	}
	return call
}

// A riskyCall is one that may have a fault, and the variable that stands for its result.
type riskyCall struct {
	call   *model.Call
	result *model.Var
}

// through returns the call of a function that catches the fault.
func (r riskyCall) through(catcher *prim.Func) *model.Call {
	return &model.Call{At: r.call.At, Func: model.FuncOf(catcher), Args: r.call.Args}
}

func (r riskyCall) attempt() *model.Call { return r.through(r.call.Func.Prim.Attempt) }
func (r riskyCall) faultOf() *model.Call { return r.through(r.call.Func.Prim.FaultOf) }

// catching checks try, attempt or faultOf.
func (c *checker) catching(name syntax.Name, args []syntax.Expr, want *term.Sort) model.Expr {
	if name.Text == tryName {
		return c.try(name, args, want)
	}
	if !c.checkArity(name, 1, len(args)) {
		return elaborator(c.expr).discard(name.Pos, args, want)
	}
	at := model.At{Pos: name.Pos}
	sort := unknown()
	if name.Text == prim.AttemptName {
		c.fit(name.Pos, "the result of attempt", optionOf(sort), want)
	} else {
		c.fit(name.Pos, "the result of faultOf", term.StringSort, want)
	}
	calls, rest := c.riskyCalls(name, args[0], sort)
	if len(calls) == 0 {
		return bad(name.Pos, want)
	}
	// The match on the last call is left out where it would only give back what it found.
	last := calls[len(calls)-1]
	before := calls[:len(calls)-1]
	none := func(riskyCall) model.Expr { return &model.Build{At: at, Con: model.None} }
	switch {
	case name.Text == prim.FaultOfName:
		return guardedBy(before, last.faultOf(), func(r riskyCall) model.Expr { return r.faultOf() })
	case model.VarOf(rest) == last.result:
		return guardedBy(before, last.attempt(), none)
	}
	return guardedBy(calls, &model.Build{At: at, Con: model.Some, Args: []model.Expr{rest}}, none)
}

func (c *checker) try(name syntax.Name, args []syntax.Expr, want *term.Sort) model.Expr {
	if c.defining != nil {
		c.errorf(name.Pos, "try cannot stand on the right of a translation rule; attempt and faultOf can")
		return bad(name.Pos, want)
	}
	if !c.checkArity(name, 2, len(args)) {
		return bad(name.Pos, want)
	}
	_, isHandler := syntax.Bare(args[1]).(*syntax.Handler)
	if !isHandler {
		c.errorf(args[1].Position(), "the second operand of try is a handler, as in (message |> body)")
		return bad(name.Pos, want)
	}
	calls, rest := c.riskyCalls(name, args[0], want)
	outer := c.handlerCopies
	copies := max(outer, 1) * len(calls)
	if copies > maxHandlerCopies {
		c.errorf(name.Pos, "this handler would be repeated for more than the limit of %d calls; move a part of it to a function", maxHandlerCopies)
		return bad(name.Pos, want)
	}
	c.handlerCopies = copies
	caught := guardedBy(calls, rest, func(r riskyCall) model.Expr {
		handler := c.handler(args[1], &model.Effect{Sort: term.StringSort}, want).(*model.Delay)
		if !slices.Contains(model.Vars(handler.Body), handler.Param) {
			return handler.Body
		}
		named := model.Let(model.Use(handler.Param), r.faultOf(), handler.Body)
		named.At = handler.At
		return named
	})
	c.handlerCopies = outer
	return caught
}

// guardedBy returns the matches that make some calls in turn and then give rest. If one has a
// fault, they give what otherwise returns for it.
func guardedBy(calls []riskyCall, rest model.Expr, otherwise func(riskyCall) model.Expr) model.Expr {
	for _, r := range slices.Backward(calls) {
		at := r.call.At
		rest = &model.Match{At: at, Subject: r.attempt(), Branches: []model.Branch{
			{Pattern: &model.Build{At: at, Con: model.Some, Args: []model.Expr{&model.Ref{At: at, Var: r.result}}}, Body: rest},
			{Pattern: &model.Build{At: at, Con: model.None}, Body: otherwise(r)},
		}}
	}
	return rest
}

// riskyCalls checks the first operand of try or the like. It returns the calls in it that may have a fault,
// in the order of evaluation, and the operand with their results in their place. It reports why if
// there are none.
func (c *checker) riskyCalls(name syntax.Name, operand syntax.Expr, want *term.Sort) (calls []riskyCall, rest model.Expr) {
	faults := len(c.errs)
	results := map[model.Expr]*term.Sort{}
	checked := c.checkedAtOnce(operand, want, results)
	if len(c.errs) > faults || isBad(want) {
		return nil, checked
	}
	var separate func(model.Expr) model.Expr
	separate = func(e model.Expr) model.Expr {
		if !isImmediate(e) {
			c.errorf(e.Position(), "%s catches only the faults of built-in functions that are written in it, with no branch; "+
				"give this a name with let before it", name.Text)
			return e
		}
		separated := model.Rewrite(e, separate)
		if !isRisky(e) {
			return separated
		}
		result := c.newVar("result", results[e])
		calls = append(calls, riskyCall{separated.(*model.Call), result})
		return &model.Ref{At: model.At{Pos: e.Position()}, Var: result}
	}
	rest = separate(checked)
	if len(calls) == 0 && len(c.errs) == faults {
		c.errorf(operand.Position(), "%s has nothing to catch: no built-in function here can have a fault", name.Text)
	}
	return calls, rest
}

// checkedAtOnce checks an expression, and chooses the meanings of its operators without waiting for the
// rest of the clause. It adds the sorts of its calls to results.
func (c *checker) checkedAtOnce(e syntax.Expr, want *term.Sort, results map[model.Expr]*term.Sort) model.Expr {
	outer := c.results
	waiting := len(c.pending)
	c.results = results
	checked := c.expr(e, want)
	for _, check := range c.pending[waiting:] {
		check()
	}
	c.pending = c.pending[:waiting]
	c.results = outer
	return checked
}

func isRisky(e model.Expr) bool {
	call, ok := e.(*model.Call)
	return ok && call.Func.Prim != nil && call.Func.Prim.Attempt != nil
}

// isImmediate reports whether e evaluates each operand that matters to a try, and then does nothing but
// build a term or call a pure built-in function.
func isImmediate(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Ref, *model.Lit, *model.Build:
		return true
	case *model.Call:
		if e.Func == model.AndFunc || e.Func == model.OrFunc {
			return !model.Contains(e.Args[1], isRisky)
		}
		return e.Func.IsBuiltin() && !e.Func.Prim.Impure && !e.Func.Diverges()
	}
	return false
}
