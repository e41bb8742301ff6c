package inferred

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A rewriter writes out the reads of one clause.
type rewriter struct {
	*Reads
	checking bool
	blanks   map[*model.Var]bool // the variables that may be a blank
	changed  bool
}

// A delayed is a pattern for the content of a blank, which is matched once that has been read.
type delayed struct {
	blank   *model.Var
	pattern model.Expr
}

// rewrite records the clause to run in place of one. The function gives the sort of each
// parameter that may be a blank, and nil for the others.
func (r *Reads) rewrite(clause *model.Clause, checking bool, blankSort func(i int) *term.Sort) {
	w := &rewriter{Reads: r, checking: checking, blanks: map[*model.Var]bool{}}
	result := *clause
	result.Patterns = nil
	var later []delayed
	for i, pattern := range clause.Patterns {
		result.Patterns = append(result.Patterns, w.pattern(pattern, blankSort(i), &later))
	}
	result.Guard, result.Body = w.branch(later, clause.Guard, clause.Body)
	if w.changed {
		r.rewritten[clause] = &result
	}
}

// pattern returns a pattern with a variable wherever it may meet a blank, and adds to later
// what it asked there. If it may meet one itself, blank is its sort.
func (w *rewriter) pattern(pattern model.Expr, blank *term.Sort, later *[]delayed) model.Expr {
	v := model.VarOf(pattern)
	b, isBuild := pattern.(*model.Build)
	switch {
	case blank != nil && v != nil:
		w.blanks[v] = true
	case blank != nil:
		v = &model.Var{Name: "inferred", Sort: blank}
		*later = append(*later, delayed{v, w.pattern(pattern, nil, later)})
		return model.Use(v)
	case isBuild:
		args := make([]model.Expr, len(b.Args))
		for i, arg := range b.Args {
			args[i] = w.pattern(arg, w.blankIn(b.Con.Operands[i]), later)
		}
		return &model.Build{At: b.At, Con: b.Con, Args: args}
	}
	return pattern
}

// blankIn returns the sort of an operand that has to be read when a pattern takes it out of a
// term, or nil. After checking a blank is left only in a part that was not checked. One for a term
// can stay, since it fits no pattern and has no rule.
func (w *rewriter) blankIn(o term.Operand) *term.Sort {
	if o.Inferred && (w.checking || o.Sort.Kind != term.ProgramKind) {
		return o.Sort
	}
	return nil
}

// branch returns a guard, which may be nil, and a body, that first match the delayed patterns.
func (w *rewriter) branch(later []delayed, guard, body model.Expr) (model.Expr, model.Expr) {
	body = w.expr(body)
	if guard != nil {
		guard = w.expr(guard)
	} else if len(later) > 0 {
		guard = model.Boolean(true)
	}
	// An inner pattern comes before the one that binds its blank.
	for _, d := range later {
		test := model.Let(d.pattern, w.read(d.blank), guard)
		other := model.Use(&model.Var{Name: "_", Sort: d.blank.Sort})
		test.Branches = append(test.Branches, model.Branch{Pattern: other, Body: model.Boolean(false)})
		guard = test
		body = model.Let(d.pattern, w.read(d.blank), body)
	}
	return guard, body
}

// isBlank reports whether e makes a blank.
func isBlank(e model.Expr) bool {
	call, ok := e.(*model.Call)
	return ok && call.Func == model.BlankFunc
}

// read returns the content of a variable. A rule may ask whether a term was given, by a
// pattern that a blank does not fit; any other read of an empty blank is a fault.
func (w *rewriter) read(v *model.Var) model.Expr {
	w.changed = true
	if v.Sort.Kind == term.ProgramKind || v.Sort.Kind == term.ParameterKind {
		return &model.Call{Func: content, Args: []model.Expr{model.Use(v)}}
	}
	return &model.Call{Func: filled, Args: []model.Expr{model.Use(v)}}
}

func (w *rewriter) expr(e model.Expr) model.Expr {
	switch e := e.(type) {
	case *model.Ref:
		if w.blanks[e.Var] {
			return w.read(e.Var)
		}
	case *model.Call:
		if isBlank(e) {
			w.changed = true
			return &model.Call{At: e.At, Func: filled, Args: []model.Expr{e}}
		}
		return &model.Call{At: e.At, Func: e.Func, Args: w.args(e.Args, func(i int) bool { return w.takesBlank(e.Func, i) })}
	case *model.Build:
		// A list of new blanks is for the inferred operands of a term for each element.
		takesBlank := func(i int) bool {
			return e.Con.Operands[i].Inferred || e.Con == model.Cons && i == 0 && isBlank(e.Args[0])
		}
		return &model.Build{At: e.At, Con: e.Con, Args: w.args(e.Args, takesBlank)}
	case *model.Match:
		return w.match(e)
	}
	return model.Rewrite(e, w.expr)
}

func (w *rewriter) args(args []model.Expr, takesBlank func(i int) bool) []model.Expr {
	args = slices.Clone(args)
	for i, arg := range args {
		if model.VarOf(arg) == nil && !isBlank(arg) || !takesBlank(i) {
			args[i] = w.expr(arg)
		}
	}
	return args
}

func (w *rewriter) match(m *model.Match) model.Expr {
	result := &model.Match{At: m.At, Subject: m.Subject}
	if (w.blanks[model.VarOf(m.Subject)] || isBlank(m.Subject)) && aliasOf(m) != nil {
		w.blanks[aliasOf(m)] = true
	} else {
		result.Subject = w.expr(m.Subject)
	}
	for _, b := range m.Branches {
		var later []delayed
		b.Pattern = w.pattern(b.Pattern, nil, &later)
		b.Guard, b.Body = w.branch(later, b.Guard, b.Body)
		result.Branches = append(result.Branches, b)
	}
	return result
}
