package derive

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/meta"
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
func (s *simplifier) fold(e *meta.Call) meta.Expr {
	switch e.Func {
	case meta.FillFunc:
		return s.fill(e.Args[0], e.Args[1])
	case meta.EqualFunc, meta.UnequalFunc:
		if v := s.equal(e.Args[0], e.Args[1]); v != maybe {
			return boolean((v == yes) == (e.Func == meta.EqualFunc))
		}
		return e
	}
	if e.Func == meta.NotFunc {
		switch c, _ := e.Args[0].(*meta.Call); {
		case c == nil:
		case c.Func == meta.NotFunc:
			return c.Args[0]
		case c.Func == meta.EqualFunc:
			return call(meta.UnequalFunc, c.Args...)
		}
	}
	if e.Func.Builtin == "Count" {
		n, list := int64(0), s.head(e.Args[0])
		for b, ok := list.(*meta.Build); ok; b, ok = list.(*meta.Build) {
			if b.Con == meta.Nil {
				return &meta.Lit{Value: term.Int(n), Sort: term.IntSort}
			}
			n, list = n+1, s.head(b.Args[1])
		}
	}
	if column := slices.Index([]meta.Builtin{"Firsts", "Seconds"}, e.Func.Builtin); column >= 0 {
		if items := s.column(e.Args[0], column); items != nil {
			return items
		}
	}
	var values []term.Value
	for _, arg := range e.Args {
		lit, ok := arg.(*meta.Lit)
		if !ok {
			return e
		}
		values = append(values, lit.Value)
	}
	switch e.Func.Builtin {
	case "Not":
		return boolean(!values[0].Bool())
	case "Replace":
		return &meta.Lit{Value: term.Text(strings.ReplaceAll(values[0].Text(), values[1].Text(), values[2].Text())), Sort: term.StringSort}
	case "Length":
		return &meta.Lit{Value: term.Int(int64(utf8.RuneCountInString(values[0].Text()))), Sort: term.IntSort}
	case "NameOf":
		return &meta.Lit{Value: values[0], Sort: term.StringSort}
	case "Concat":
		return &meta.Lit{Value: term.Text(values[0].Text() + values[1].Text()), Sort: term.StringSort}
	}
	if len(values) > 0 && e.Func.Params[0].Kind == term.IntKind {
		if result := foldInts(e.Func.Builtin, values[0].Int(), values[len(values)-1].Int()); result != nil {
			return result
		}
	}
	return e
}

// column returns one part of each of a list of pairs, or nil if the list is not known.
func (s *simplifier) column(pairs meta.Expr, i int) meta.Expr {
	var items []meta.Expr
	for {
		b, ok := s.head(pairs).(*meta.Build)
		if !ok {
			return nil
		} else if b.Con == meta.Nil {
			return list(items)
		}
		pair, ok := s.head(b.Args[0]).(*meta.Build)
		if !ok {
			return nil
		}
		items, pairs = append(items, pair.Args[i]), b.Args[1]
	}
}

// foldInts leaves a fault to the run, and with it any operands large enough for one.
func foldInts(f meta.Builtin, i, j int64) meta.Expr {
	const safe = 1 << 31
	integer := func(n int64) meta.Expr { return &meta.Lit{Value: term.Int(n), Sort: term.IntSort} }
	if min(i, j) <= -safe || max(i, j) >= safe {
		return nil
	}
	switch {
	case f == "AddInt":
		return integer(i + j)
	case f == "SubtractInt":
		return integer(i - j)
	case f == "MultiplyInt":
		return integer(i * j)
	case f == "NegateInt":
		return integer(-i)
	case f == "DivideInt" && j != 0:
		return integer(i / j)
	case f == "Remainder" && j != 0:
		return integer(i % j)
	case f == "LessInt":
		return boolean(i < j)
	case f == "AtMostInt":
		return boolean(i <= j)
	case f == "GreaterInt":
		return boolean(i > j)
	case f == "AtLeastInt":
		return boolean(i >= j)
	}
	return nil
}

// equal compares two terms.
func (s *simplifier) equal(a, b meta.Expr) verdict {
	if meta.Same(s.current(a), s.current(b)) {
		return yes
	}
	a, b = s.head(a), s.head(b)
	x, builtA := a.(*meta.Build)
	y, builtB := b.(*meta.Build)
	switch {
	case isLit(a) && isLit(b):
		return verdictOf(meta.Same(a, b))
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
