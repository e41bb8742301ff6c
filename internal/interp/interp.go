// Package interp is the reference interpreter: it follows a language's rules as
// they are written, and substitutes where they say so. It is the measure of the
// generated code, with which it shares only the effects and the built-in
// functions, so it stays plain at the cost of speed.
package interp

import (
	"sync"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
	"github.com/slift-lang/slift/translate"
)

// Options choose how programs are run.
type Options struct {
	// Desugar runs a program by translating it to the host, not by derived rules.
	// It is still checked by those.
	Desugar bool
	// Observer, if not nil, follows the rules that are applied.
	Observer Observer
}

// New returns lang, which must have a start sort, as a language that the runtime
// can compile and run programs of.
func New(lang *model.Language, options Options) *lift.Language {
	e := &engine{
		lang: lang, observer: options.Observer, interps: map[*lift.Interp]*model.Interp{},
		cons: map[*term.Con]*model.Con{}, effects: map[*model.Effect]lift.Effect{},
	}
	if options.Desugar {
		e.desugarer = translate.NewDesugarer(handle.Of[translate.Language](lang))
	}
	for _, c := range lang.Cons {
		e.cons[c.Con] = c
	}
	if h := analysis.Evaluator(lang); len(h.Params) == 1 && h.Result.Equal(h.Params[0]) {
		e.marking = h
	}
	l := &lift.Language{
		Name: lang.Main().Name, Start: lang.Start, Result: lang.Run.Result, Engine: e, Run: e.handle(lang.Run),
		Grammar: func() *notation.Grammar { return lang.Grammar },
	}
	for _, h := range lang.Phases() {
		l.Phases = append(l.Phases, e.handle(h))
		if h == lang.Check {
			l.Check = l.Phases[len(l.Phases)-1]
		}
	}
	for _, effect := range lang.Effects {
		e.effects[effect] = lift.EffectNamed(effect.Key(), effect.Lasting)
		initial := lift.Initial{Effect: e.effects[effect]}
		if effect.Initial != nil {
			initial.Value = func(f *lift.Frame) term.Value {
				return (&run{engine: e, f: f}).eval(effect.Initial, activation{body: effect.Initial})
			}
		}
		l.Effects = append(l.Effects, initial)
	}
	variable, context := analysis.Inputs(lang)
	if variable != nil {
		l.Variable, l.InputScope = variable.Con, lift.Scope(e.effects[context])
	}
	return l
}

type engine struct {
	lang      *model.Language
	interps   map[*lift.Interp]*model.Interp
	cons      map[*term.Con]*model.Con
	effects   map[*model.Effect]lift.Effect
	desugarer *translate.Desugarer
	observer  Observer
	fresh     sync.Map // from *model.Clause to its @names
	// marking is the interpretation that skips terms which it once gave back
	// unchanged. Substitution would otherwise walk a long value at each use.
	marking *model.Interp
}

func (e *engine) handle(h *model.Interp) *lift.Interp {
	handle := &lift.Interp{Name: h.Name}
	e.interps[handle] = h
	return handle
}

// Prepare implements lift.Engine.
func (e *engine) Prepare(_ *lift.Frame, handle *lift.Interp, program term.Value, names []string) func(*lift.Frame, []term.Value) term.Value {
	h := e.interps[handle]
	var desugarer *translate.Desugarer
	if h == e.lang.Run && e.desugarer != nil {
		desugarer, program = e.desugarer, e.desugarer.Desugar(program)
	}
	term.Index(program)
	subject := &model.Var{}
	start := &model.Apply{Interp: h, Args: []model.Expr{model.Use(subject)}}
	return func(f *lift.Frame, values []term.Value) term.Value {
		closed := program
		if len(names) > 0 {
			closed = term.Substitute(program, names, values)
		}
		r := &run{engine: e, f: f, unfold: desugarer}
		return r.eval(start, activation{body: start, env: append(make([]binding, 0, 128), binding{subject, closed})})
	}
}
