package judgement

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// An Inference is one path through a rule. Its premises are in the order in which they run.
type Inference struct {
	Name       string
	Premises   []Formula
	Conclusion Formula
}

// A Formula is a premise or a conclusion.
type Formula struct {
	Kind Kind
	Text Text
}

// A Kind tells what a Formula says.
type Kind string

// The kinds of formula.
const (
	Judgement   Kind = "judgement"   // an interpretation gives a result
	Abort       Kind = "abort"       // a computation ends in an error or a failure
	Computation Kind = "computation" // a function or an operation is called
	Condition   Kind = "condition"   // something is true
)

// A Form tells how the judgements of an interpretation are written.
type Form uint8

// The forms.
const (
	Applied   Form = iota // Name(e) = r
	Evaluates             // e ⇓ v
	HasType               // e : t
)

// FormOf returns the form of h's judgements. No two interpretations of a sort share a sign.
func FormOf(lang *model.Language, h *model.Interp) Form {
	is := func(chosen *model.Interp, usual string) bool {
		return h == chosen || h.Name == usual && (chosen == nil || !chosen.Params[0].Equal(h.Params[0]))
	}
	switch {
	case h.Result.Equal(term.UnitSort):
	case is(lang.Run, model.Evaluation):
		return Evaluates
	case is(lang.Check, model.Typing):
		return HasType
	}
	return Applied
}

// typingContext returns the Scope that is written Γ: the first that typing uses.
func (d *describer) typingContext() *model.Effect {
	for _, e := range d.lang.Effects {
		if e.Kind == model.Scope && slices.ContainsFunc(d.lang.Interps, func(h *model.Interp) bool {
			return FormOf(d.lang, h) == HasType && d.effects.OfInterp(h).Uses(e)
		}) {
			return e
		}
	}
	return nil
}

func (d *describer) inference(premises []fact, conclusion fact) Inference {
	var exprs []model.Expr
	for _, f := range slices.Concat([]fact{conclusion}, premises) {
		d.suggest(f)
		exprs = append(exprs, f.computation, f.result)
		for _, fr := range f.frames {
			exprs = append(exprs, fr.name, fr.value)
		}
		if m := f.miss; m != nil {
			exprs = append(exprs, m.subject, m.pattern, m.guard)
		}
	}
	p := d.printer(exprs...)
	return Inference{Premises: mapped(premises, p.formula), Conclusion: p.formula(conclusion)}
}

// suggest has a value that nothing names be called v, and not by its sort.
func (d *describer) suggest(f fact) {
	v := model.VarOf(f.result)
	if h := d.evaluation; v != nil && v.Name == "" && h != nil && h.Result.Kind == term.ProgramKind && h.Result.Equal(v.Sort) {
		v.Sort = valueSort
	}
}

var valueSort = &term.Sort{Name: "Value"}

func (p *printer) formula(f fact) Formula {
	if m := f.miss; m != nil && m.guard == nil {
		return Formula{Condition, concat(p.flat(m.subject), mark(" ≠ "), p.flat(m.pattern))}
	} else if m != nil {
		both := concat(p.at(m.subject, joinLevel), mark(" = "), p.at(m.pattern, joinLevel), mark(" ∧ "), p.at(m.guard, andLevel))
		return Formula{Condition, concat(function("not"), enclose(" (", both, ")"))}
	} else if f.result == nil {
		return Formula{Condition, p.flat(f.computation)}
	}
	if apply, ok := f.computation.(*model.Apply); ok {
		return p.judgement(apply, f)
	}
	call, _ := f.computation.(*model.Call)
	switch {
	case f.aborts:
		return Formula{Abort, p.under(f, nil, concat(p.at(f.computation, orLevel), mark(" ⇑ "), p.flat(f.result)))}
	case call.Func.Operation() != nil && call.Func.Operation().Prim == prim.Find:
		scope := p.scope(call.Func.Operation().Effect, f.frames)
		return Formula{Computation, concat(p.flat(call.Args[0]), mark(" : "), p.flat(f.result), mark(" ∈ "), scope)}
	case isBool(f.result) && f.result.(*model.Lit).Value.Bool():
		return Formula{Condition, p.under(f, nil, p.flat(call))}
	case isBool(f.result):
		return Formula{Condition, p.under(f, nil, p.flat(negation(call)))}
	case isLiteral(f.result):
		return Formula{Computation, p.under(f, nil, concat(p.at(call, joinLevel), mark(" = "), p.flat(f.result)))}
	case p.ignored(f.result):
		return Formula{Computation, p.under(f, nil, p.flat(call))}
	}
	return Formula{Computation, p.under(f, nil, concat(p.flat(f.result), mark(" = "), p.at(call, joinLevel)))}
}

func isLiteral(e model.Expr) bool { _, ok := e.(*model.Lit); return ok }

// ignored reports whether a result says nothing.
func (p *printer) ignored(result model.Expr) bool {
	b, ok := result.(*model.Build)
	return ok && b.Con == model.TupleCon(0) || p.names[model.VarOf(result)] == "_"
}

func (p *printer) judgement(e *model.Apply, f fact) Formula {
	left, extra, sign, kind := p.flat(e.Args[0]), e.Args[1:], " ⇓ ", Judgement
	switch FormOf(p.lang, e.Interp) {
	case HasType:
		sign = " : "
	case Applied:
		left, extra, sign = p.flat(e), nil, " = "
	}
	if f.aborts {
		sign, kind = " ⇑ ", Abort
	} else if e.Interp.Result.Equal(term.UnitSort) {
		return Formula{kind, p.under(f, extra, left)}
	}
	return Formula{kind, p.under(f, extra, concat(left, mark(sign), p.flat(f.result)))}
}

// under puts before a turnstile what the computation of f can see: Γ, the other
// effects that the rule has changed for it, and its extra operands.
func (p *printer) under(f fact, extra []model.Expr, text Text) Text {
	var parts []Text
	uses := p.effects.OfExpr(f.computation)
	if p.context != nil && uses.Uses(p.context) {
		parts = append(parts, p.scope(p.context, f.frames))
	}
	for _, e := range p.lang.Effects {
		var last *frame
		for i, fr := range f.frames {
			if fr.effect == e {
				last = &f.frames[i]
			}
		}
		switch {
		case last == nil || e == p.context || !uses.Uses(e):
		case e.Kind == model.Scope:
			parts = append(parts, p.scope(e, f.frames))
		default:
			parts = append(parts, concat(function(e.Name), mark(" = "), p.at(last.value, joinLevel)))
		}
	}
	for _, e := range extra {
		parts = append(parts, p.at(e, orLevel))
	}
	if len(parts) == 0 {
		return text
	}
	return concat(join(parts, "; "), mark(" ⊢ "), text)
}

// scope returns a Scope with the bindings that the rule has pushed on it.
func (p *printer) scope(e *model.Effect, frames []frame) Text {
	parts := []Text{function(e.Name)}
	if e == p.context {
		parts[0] = mark("Γ")
	}
	for _, fr := range frames {
		if fr.effect == e {
			parts = append(parts, concat(p.flat(fr.name), mark(" : "), p.flat(fr.value)))
		}
	}
	return join(parts, ", ")
}

// schema returns the judgement of h about any term.
func (d *describer) schema(h *model.Interp) Text {
	unknown := func(sort *term.Sort) model.Expr { return model.Use(&model.Var{Sort: sort}) }
	f := fact{computation: &model.Apply{Interp: h, Args: mapped(h.Params, unknown)}, result: unknown(h.Result)}
	return d.inference(nil, f).Conclusion.Text
}
