package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// A verdict is the answer to a question that the known parts of terms may not decide.
type verdict int

// The verdicts are ordered so that a conjunction is the least of its parts.
const (
	no verdict = iota
	maybe
	yes
)

func verdictOf(b bool) verdict {
	if b {
		return yes
	}
	return no
}

// fold returns the result of a built-in function if its operands decide it, and else the call.
func (s *simplifier) fold(e *model.Call) model.Expr {
	switch e.Func {
	case model.FillFunc:
		return s.fill(e.Args[0], e.Args[1])
	case model.EqualFunc, model.UnequalFunc:
		if v := s.equal(e.Args[0], e.Args[1]); v != maybe {
			return model.Boolean((v == yes) == (e.Func == model.EqualFunc))
		}
		return e
	}
	if e.Func == model.InsertFunc && s.trying {
		return call(e.Func, e.Args[0], e.Args[1], s.withoutKey(e.Args[0], e.Args[2]))
	}
	if e.Func == model.LookupFunc {
		return s.lookUpKey(e.Args[0], e.Args[1])
	}
	if result := s.foldLists(e); result != nil {
		return result
	} else if result := withoutIdentity(e); result != nil {
		return result
	}
	return foldLiterals(e)
}

// lookUpKey derives "lookup key m", past the insertions into m that are known.
func (s *simplifier) lookUpKey(key, m model.Expr) model.Expr {
	for insert := s.insertion(m); insert != nil; insert = s.insertion(m) {
		switch s.equal(key, insert.Args[0]) {
		case yes:
			return &model.Build{Con: model.Some, Args: insert.Args[1:2]}
		case maybe:
			return call(model.LookupFunc, key, m)
		}
		m = insert.Args[2]
	}
	rest, isCall := s.current(m).(*model.Call)
	if isCall && rest.Func == model.EmptyFunc {
		return &model.Build{Con: model.None}
	}
	return call(model.LookupFunc, key, m)
}

// withoutKey returns m without the latest insertion that is surely of a key. So a map that a trial
// keeps changing does not grow.
func (s *simplifier) withoutKey(key, m model.Expr) model.Expr {
	insert := s.insertion(m)
	switch {
	case insert == nil:
		return m
	case s.equal(key, insert.Args[0]) == yes:
		return insert.Args[2]
	}
	return call(insert.Func, insert.Args[0], insert.Args[1], s.withoutKey(key, insert.Args[2]))
}

// insertion returns the call of insert that the term e is or names, or nil.
func (s *simplifier) insertion(e model.Expr) *model.Call {
	e = s.current(e)
	info := s.vars[model.VarOf(e)]
	if info != nil && info.home != nil && model.Same(info.home.pattern, e) {
		e = info.home.subject
	}
	c, ok := e.(*model.Call)
	if !ok || c.Func != model.InsertFunc {
		return nil
	}
	return c
}

// negation returns "not e", without the "not" if it cancels one in e.
func negation(e model.Expr) model.Expr {
	switch c, _ := e.(*model.Call); {
	case c == nil:
	case c.Func == model.NotFunc:
		return c.Args[0]
	case c.Func == model.EqualFunc:
		return call(model.UnequalFunc, c.Args...)
	case c.Func == model.AndFunc && negated(c.Args[0]) && !slices.ContainsFunc(results(c.Args[1], nil), func(e model.Expr) bool { return !negated(e) }):
		return call(model.OrFunc, negation(c.Args[0]), replaceResults(c.Args[1], negation))
	}
	return foldLiterals(call(model.NotFunc, e))
}

func negated(e model.Expr) bool {
	c, ok := e.(*model.Call)
	return ok && c.Func == model.NotFunc
}

// maxFolded bounds the integers that are folded, so that a result is never one,
// such as the least Int, that has no literal.
const maxFolded = 1 << 31

// foldLiterals returns the result of a call whose operands are all literals, and
// else the call. A call that fails is left for the run to report.
func foldLiterals(e *model.Call) model.Expr {
	if !e.Func.Prim.Folds {
		return e
	}
	var values []term.Value
	for _, arg := range e.Args {
		lit, ok := arg.(*model.Lit)
		switch {
		case !ok:
			return e
		case e.Func.Prim == prim.Show:
			// The text of any other value depends on the language's notation.
			ok = lit.Value.Kind() == term.IntKind
		case lit.Value.Kind() == term.IntKind:
			ok = -maxFolded < lit.Value.Int() && lit.Value.Int() < maxFolded
		}
		if !ok {
			return e
		}
		values = append(values, lit.Value)
	}
	result, err := e.Func.Prim.Compute(nil, values)
	if err != nil {
		return e
	}
	return &model.Lit{Value: result, Sort: e.Func.Result}
}

// foldLists returns the result of a function on lists whose lengths are known, or nil.
func (s *simplifier) foldLists(e *model.Call) model.Expr {
	switch e.Func.Prim {
	case prim.Firsts:
		return s.column(e.Args[0], 0)
	case prim.Seconds:
		return s.column(e.Args[0], 1)
	case prim.Count:
		if items, ok := s.elements(e.Args[0]); ok {
			return &model.Lit{Value: term.Int(int64(len(items))), Sort: term.IntSort}
		}
	case prim.Reverse:
		if items, ok := s.elements(e.Args[0]); ok {
			slices.Reverse(items)
			return model.List(items...)
		}
	case prim.Append:
		if items, ok := s.elements(e.Args[0]); ok {
			rest := e.Args[1]
			for _, item := range slices.Backward(items) {
				rest = &model.Build{Con: model.Cons, Args: []model.Expr{item, rest}}
			}
			return rest
		} else if items, ok := s.elements(e.Args[1]); ok && len(items) == 0 {
			return e.Args[0]
		}
	}
	return nil
}

// withoutIdentity returns the other operand of an addition of 0 or the like, or nil.
func withoutIdentity(e *model.Call) model.Expr {
	is := func(i int, n int64) bool {
		return model.Same(e.Args[i], &model.Lit{Value: term.Int(n), Sort: term.IntSort})
	}
	switch f := e.Func.Prim; {
	case f == prim.AddInt && is(0, 0), f == prim.MultiplyInt && (is(0, 1) || is(1, 0)):
		return e.Args[1]
	case (f == prim.AddInt || f == prim.SubtractInt) && is(1, 0), f == prim.MultiplyInt && (is(1, 1) || is(0, 0)):
		return e.Args[0]
	}
	return nil
}

// column returns one part of each of a list of pairs, or nil if the list is not known.
func (s *simplifier) column(pairs model.Expr, i int) model.Expr {
	var items []model.Expr
	for {
		b, ok := s.head(pairs).(*model.Build)
		if !ok {
			return nil
		} else if b.Con == model.Nil {
			return model.List(items...)
		}
		pair, ok := s.head(b.Args[0]).(*model.Build)
		if !ok {
			return nil
		}
		items, pairs = append(items, pair.Args[i]), b.Args[1]
	}
}

// equal compares two terms.
func (s *simplifier) equal(a, b model.Expr) verdict {
	if model.Same(s.current(a), s.current(b)) {
		return yes
	}
	a, b = s.head(a), s.head(b)
	x, builtA := a.(*model.Build)
	y, builtB := b.(*model.Build)
	switch {
	case isLit(a) && isLit(b):
		return verdictOf(model.Same(a, b))
	case s.distinct(a, b):
		return no
	case !builtA || !builtB:
		return maybe
	case x.Con != y.Con:
		return no
	case analysis.Binds(x.Con):
		return maybe
	}
	v := yes
	for i := range x.Args {
		v = min(v, s.equal(x.Args[i], y.Args[i]))
	}
	return v
}
