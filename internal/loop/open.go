package loop

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

// Opens reports whether Open reads the calls of f. It does not if f stands for no form, or if a
// later stage has changed its shape.
func Opens(f *model.Func) bool {
	if f.Loop == model.NoLoop {
		return false
	}
	call := &model.Call{Func: f}
	for _, sort := range f.Params {
		call.Args = append(call.Args, model.Use(&model.Var{Sort: sort}))
	}
	return Open(call) != nil
}

// Open returns the form that a call stands for, with new variables for all that it binds; or nil.
func Open(call *model.Call) *Form {
	fn := call.Func
	if fn.Loop == model.NoLoop || len(fn.Clauses) != 2 {
		return nil
	}
	f := &Form{At: call.At, Kind: fn.Loop, Sort: fn.Result}
	list := 0
	if fn.Loop == model.FoldLoop {
		list = 1
	}
	args := f.nameOperands(call, list+1)
	clause := fn.Clauses[1].Copy()
	if fn.Loop == model.WithinLoop {
		f.Scope = clause.Body.(*model.Match).Subject.(*model.Call).Func.Effect
		clause = fn.Clauses[0].Copy()
	}
	captured := map[*model.Var]model.Expr{}
	for i := list + 1; i < len(args); i++ {
		captured[model.VarOf(clause.Patterns[i])] = args[i]
	}
	body := model.Replace(clause.Body, captured)
	switch fn.Loop {
	case model.WithinLoop:
		f.Start = args[0]
		f.Result = body
		return f
	case model.FoldLoop:
		f.State = model.VarOf(clause.Patterns[0])
		f.Start = args[0]
	}
	element := clause.Patterns[list].(*model.Build).Args[0]
	f.Qualifiers = []Qualifier{{Kind: Generator, Pattern: element, Subject: args[list]}}
	if !f.read(fn, body) {
		return nil
	}
	f.joinTest()
	return f
}

// nameOperands returns the operands of a call. Those from some index on go into the body of the
// form, so if one of them is computed, all that are get a let, which keeps their order.
func (f *Form) nameOperands(call *model.Call, from int) []model.Expr {
	args := slices.Clone(call.Args)
	if analysis.IsTerm(tuple(call.At, args[from:]...)) {
		return args
	}
	for i, arg := range args {
		if !analysis.IsTerm(arg) {
			args[i] = model.Use(&model.Var{Name: "v", Sort: call.Func.Params[i]})
			f.Before = append(f.Before, Qualifier{Kind: Let, Pattern: args[i], Subject: arg})
		}
	}
	return args
}

// read takes the later qualifiers and the result of f from the body of its function.
func (f *Form) read(fn *model.Func, body model.Expr) bool {
	recurs := func(e model.Expr) bool {
		call, isCall := e.(*model.Call)
		return isCall && call.Func == fn
	}
	switch e := body.(type) {
	case *model.Build:
		if e.Con == model.Cons && recurs(e.Args[1]) {
			f.Result = e.Args[0]
		}
	case *model.Call:
		if f.Kind == model.FoldLoop && recurs(e) {
			f.Result = e.Args[0]
		} else if e.Func == model.AppendFunc && recurs(e.Args[1]) {
			f.joinInner(e.Args[0])
		}
	case *model.Match:
		b := e.Branches[0]
		q := Qualifier{Kind: Test, Pattern: b.Pattern, Subject: e.Subject}
		switch {
		case b.Guard != nil || len(e.Branches) > 2 || len(e.Branches) == 2 && !recurs(e.Branches[1].Body):
			return false
		case len(e.Branches) == 1 && f.Kind == model.EachLoop && recurs(b.Body):
			f.Result = e.Subject
			f.joinInner(e.Subject)
			return true
		case len(e.Branches) == 1:
			q.Kind = Let
		}
		f.Qualifiers = append(f.Qualifiers, q)
		return f.read(fn, b.Body)
	}
	return f.Result != nil
}

// joinInner makes e the rest of f, if it is a form of the same kind.
func (f *Form) joinInner(e model.Expr) {
	call, isCall := e.(*model.Call)
	if !isCall || call.Func.Loop != f.Kind {
		return
	}
	inner := Open(call)
	if inner != nil {
		f.Qualifiers = slices.Concat(f.Qualifiers, inner.Before, inner.Qualifiers)
		f.Result = inner.Result
	}
}

// joinTest makes "x <- xs, p <- [x]" into "p <- xs", if x has no other use.
func (f *Form) joinTest() {
	element := model.VarOf(f.Qualifiers[0].Pattern)
	if element == nil || len(f.Qualifiers) < 2 {
		return
	}
	test := f.Qualifiers[1]
	later := &Form{Qualifiers: f.Qualifiers[2:], Result: f.Result}
	if test.Kind == Test && model.VarOf(test.Subject) == element && !slices.Contains(model.Vars(later.Scopes()), element) {
		f.Qualifiers[0].Pattern = test.Pattern
		f.Qualifiers = slices.Delete(f.Qualifiers, 1, 2)
	}
}
