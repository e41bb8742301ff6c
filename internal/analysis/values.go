package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A ValueTable tells which terms are values. A value of an interpretation is a
// term that it returns unchanged, with no effect and no failure.
type ValueTable struct {
	lang  *model.Language
	flows map[*model.Interp]*Flow
}

// Values returns the table for lang. It is filled on demand, and is not safe for
// concurrent use.
func Values(lang *model.Language) *ValueTable {
	return &ValueTable{lang, map[*model.Interp]*Flow{}}
}

// Flow returns where h's values flow, or nil if h does not map a sort to itself.
func (t *ValueTable) Flow(h *model.Interp) *Flow {
	f := t.unsettled(h)
	if f != nil && !f.settled {
		f.settle(t.lang)
	}
	return f
}

// unsettled is Flow without the search for the fixed point, which Flow.Evaluated does not need.
func (t *ValueTable) unsettled(h *model.Interp) *Flow {
	if h == nil || len(h.Params) != 1 || !h.Result.Equal(h.Params[0]) {
		return nil
	}
	if t.flows[h] == nil {
		t.flows[h] = newFlow(t.lang, h)
	}
	return t.flows[h]
}

// A Flow knows which expressions are evaluated: their results are values of one
// interpretation, or data in which each outermost term of its sort is a value. It is
// a greatest fixed point: every place is taken to be evaluated until a rule spoils it.
type Flow struct {
	interp  *model.Interp
	holds   func(*term.Sort) bool
	replays map[*model.Con][]bool
	spoiled map[place]bool
	calls   []place // the calls met so far
	met     map[place]bool
	changed bool
	settled bool
	closed  bool
	// scratch has the variables of the clause at hand.
	scratch Known
	// trusting takes what an extern returns to be evaluated.
	trusting bool
}

// A place is where values are kept or passed.
type place struct {
	effect *model.Effect
	interp *model.Interp
	param  int // of interp; 0 for its result
	fn     *model.Func
	args   string // for the result of fn, 'e' for each evaluated argument and '-' for each other
}

// Known holds the variables that are evaluated.
type Known map[*model.Var]bool

func newFlow(lang *model.Language, h *model.Interp) *Flow {
	f := &Flow{
		interp: h, holds: Containing(lang, h.Result.Equal),
		replays: map[*model.Con][]bool{}, spoiled: map[place]bool{}, met: map[place]bool{}, scratch: Known{},
	}
	for c, rule := range h.Rules {
		operands, ok := replay(rule)
		if ok {
			f.replays[c] = operands
		}
	}
	return f
}

// settle finds the fixed point.
func (f *Flow) settle(lang *model.Language) {
	f.settled = true
	for f.changed = true; f.changed; {
		f.changed = false
		for _, e := range lang.Effects {
			if e.Extern || e.Initial != nil && !f.infer(e.Initial, Known{}) {
				f.require(place{effect: e}, !f.holds(e.Sort))
			}
		}
		for _, other := range lang.Interps {
			for _, rule := range other.Rules {
				for _, c := range rule.Clauses {
					evaluated := f.infer(c.Body, f.entry(rule, c)) || other == f.interp && f.evaluatedOnTrust(rule, c)
					f.require(place{interp: other}, evaluated || !f.holds(other.Result))
				}
			}
		}
		f.settleCalls()
	}
}

// evaluatedOnTrust is infer for a clause of the interpretation itself. A rule that gives
// the host's answer as its result says that this is a value; anywhere else it may be code.
func (f *Flow) evaluatedOnTrust(rule *model.Rule, c *model.Clause) bool {
	f.trusting = true
	defer func() { f.trusting = false }()
	return f.infer(c.Body, f.entry(rule, c))
}

func (f *Flow) settleCalls() {
	for i := 0; i < len(f.calls); i++ {
		call := f.calls[i]
		for _, c := range call.fn.Clauses {
			f.require(call, f.infer(c.Body, f.arguments(call, c)))
		}
	}
}

// arguments returns the variables that are evaluated on entry to a clause of a function. The result
// lasts until the next call of arguments or entry.
func (f *Flow) arguments(call place, c *model.Clause) Known {
	known := f.scratch
	clear(known)
	for i, p := range c.Patterns {
		f.Bind(p, call.args[i] == 'e', known)
	}
	return known
}

// Close says that the language's rules are all that can run. A later question about an expression may
// know less of its variables than those rules do, and then no longer spoils an effect or an extra operand.
func (f *Flow) Close() { f.closed = true }

func (f *Flow) require(p place, evaluated bool) {
	if f.closed && p.fn == nil {
		return
	}
	if !evaluated && !f.spoiled[p] {
		f.spoiled[p] = true
		f.changed = true
	}
}

// entry is arguments for a clause of a rule.
func (f *Flow) entry(rule *model.Rule, c *model.Clause) Known {
	known := f.scratch
	clear(known)
	for i, p := range c.Patterns {
		extra := i - len(rule.Con.Operands) + 1
		f.Bind(p, extra > 0 && f.ExtraIsEvaluated(rule.Interp, extra), known)
	}
	return known
}

// ExtraIsEvaluated reports whether parameter i of h, an extra operand, is always evaluated.
func (f *Flow) ExtraIsEvaluated(h *model.Interp, i int) bool {
	return !f.spoiled[place{interp: h, param: i}]
}

// Evaluated reports whether c builds values, and if so which of its operands
// must be evaluated for it to do so.
func (f *Flow) Evaluated(c *model.Con) (operands []bool, ok bool) {
	operands, ok = f.replays[c]
	return operands, ok
}

// Bind records which variables of a pattern are evaluated, given whether its subject is.
func (f *Flow) Bind(pattern model.Expr, evaluated bool, known Known) {
	switch p := pattern.(type) {
	case *model.Ref:
		known[p.Var] = evaluated
	case *model.Build:
		for i, arg := range p.Args {
			f.Bind(arg, evaluated && f.KeepsEvaluated(p.Con, i), known)
		}
	}
}

// KeepsEvaluated reports whether operand i of a term of c is evaluated if that term is.
func (f *Flow) KeepsEvaluated(c *model.Con, i int) bool {
	operands, isValue := f.replays[c]
	return !c.Sort.Equal(f.interp.Result) || isValue && operands[i]
}

// IsEvaluated reports whether the result of e is evaluated, and adds its variables to
// known. If e calls a function in a way that no rule does, it settles that call first.
func (f *Flow) IsEvaluated(e model.Expr, known Known) bool {
	for {
		f.changed = false
		evaluated := f.infer(e, known)
		if !f.changed {
			return evaluated
		}
		for f.changed {
			f.changed = false
			f.settleCalls()
		}
	}
}

// infer is IsEvaluated by what is known so far, which is too hopeful while f.changed is set.
func (f *Flow) infer(e model.Expr, known Known) bool {
	switch e := e.(type) {
	case *model.Ref:
		return known[e.Var] || !f.holds(e.Var.Sort)
	case *model.Lit:
		return true
	case *model.Build:
		args := f.all(e.Args, known)
		if !e.Con.Sort.Equal(f.interp.Result) {
			return !slices.Contains(args, false)
		}
		needed, isValue := f.replays[e.Con]
		for i := range needed {
			isValue = isValue && (args[i] || !needed[i])
		}
		return isValue
	case *model.Apply:
		for i, evaluated := range f.all(e.Args, known) {
			f.require(place{interp: e.Interp, param: i}, evaluated || i == 0)
		}
		return !f.spoiled[place{interp: e.Interp}]
	case *model.Call:
		return f.call(e, known) || !f.holds(SortOf(e))
	case *model.Delay:
		return f.infer(e.Body, known)
	case *model.Match:
		subject := f.infer(e.Subject, known)
		evaluated := true
		for _, b := range e.Branches {
			f.Bind(b.Pattern, subject, known)
			evaluated = f.infer(b.Body, known) && evaluated
		}
		return evaluated
	}
	f.all(model.Children(e), known)
	return !f.holds(SortOf(e))
}

func (f *Flow) all(args []model.Expr, known Known) []bool {
	evaluated := make([]bool, len(args))
	for i, a := range args {
		evaluated[i] = f.infer(a, known)
	}
	return evaluated
}

func (f *Flow) call(e *model.Call, known Known) bool {
	fn := e.Func
	content := place{effect: fn.Effect}
	if fn.Op == model.Catch {
		handler, ok := e.Args[1].(*model.Delay)
		if ok && handler.Param != nil {
			known[handler.Param] = !f.spoiled[content]
		}
	}
	args := f.all(e.Args, known)
	switch {
	case fn.Effect != nil:
		evaluated := true
		for i, arg := range args {
			if fn.Op.Delays(i) {
				evaluated = evaluated && arg
			} else {
				f.require(content, arg)
			}
		}
		if fn.Diverges() || fn.Op == model.Local || fn.Op == model.Catch || fn.Op == model.Or {
			return evaluated
		}
		return evaluated && !f.spoiled[content]
	case fn.Diverges():
		return true
	case fn.Extern:
		return f.trusting
	case fn.IsBuiltin():
		return !slices.Contains(args, false)
	}
	mask := make([]byte, len(args))
	for i, evaluated := range args {
		mask[i] = '-'
		if evaluated {
			mask[i] = 'e'
		}
	}
	call := place{fn: fn, args: string(mask)}
	if !f.met[call] {
		f.met[call] = true
		f.changed = true
		f.calls = append(f.calls, call)
	}
	return !f.spoiled[call]
}

// Evaluator returns the interpretation whose values matter: E if it maps a sort to
// itself, and otherwise the one that runs programs, which may be nil.
func Evaluator(lang *model.Language) *model.Interp {
	h := lang.Interp(model.Evaluation)
	if h != nil && len(h.Params) == 1 && h.Result.Equal(h.Params[0]) {
		return h
	}
	return lang.Run
}
