// Package interp is the reference interpreter: it follows a language's rules as
// they are written, and substitutes where they say so. It is the measure of the
// generated code, with which it shares only the effects and the built-in
// functions. So it only numbers the steps and the variables of each rule
// (compile.go), and analyses nothing to run them faster (eval.go). It does not
// make the very same term twice in a row (recent.go).
package interp

import (
	"errors"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/inferred"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
	"github.com/slift-lang/slift/translate"
)

// Options choose how programs are run.
type Options struct {
	// Desugar runs a program by translating it to the host, not by derived rules.
	// Those still check it first, and then the host's rules check the translation.
	Desugar bool
	// Observer, if not nil, follows the rules that are applied.
	Observer Observer
	// OnStuck, if not nil, is called just before a check or a run fails because it is stuck.
	OnStuck func(Stuck)
	// Canned lets decoded JSON stand in for the externs, if a run is given a map[string]any that is not nil.
	Canned bool
}

// New returns lang, which must have a start sort, as a language that the runtime
// can compile and run programs of.
func New(lang *model.Language, options Options) *lift.Language {
	e := &engine{
		lang: lang, reads: inferred.Find(lang), observer: options.Observer, onStuck: options.OnStuck, interps: map[*lift.Interp]*model.Interp{},
		translators: map[*lift.Interp]*Translator{},
		effects:     map[*model.Effect]lift.Effect{},
	}
	if options.Desugar {
		e.desugarer = translate.NewDesugarer(handle.Of[translate.Language](lang))
	}
	e.declareProcedures()
	e.foreign = findForeign(lang, e.reads)
	l := &lift.Language{
		Name: lang.Main().Name, Start: lang.Start, Result: lang.Run.Result, Engine: e, Run: e.handle(lang.Run),
		Grammar: func() *notation.Grammar { return lang.Grammar },
	}
	for _, c := range lang.Cons {
		l.Cons = append(l.Cons, c.Con)
	}
	e.canned = options.Canned && hasExterns(lang)
	l.Externs = e.canned
	l.Computed = e.computed()
	translators := []*Translator{nil}
	if options.Desugar && slices.ContainsFunc(lang.Cons, sugar.Defines) {
		translators = append(translators, NewTranslator(lang))
	}
	// Inferred operands can be read only after the last type check, so both come before any later phase.
	phases := lang.Phases()
	checks := slices.Index(phases, lang.Check) + 1
	for _, group := range [][]*model.Interp{phases[:checks], phases[checks:]} {
		for _, translator := range translators {
			e.addPhases(l, group, translator)
		}
	}
	l.Recheck = e.rechecker()
	for _, effect := range lang.Effects {
		e.effects[effect] = lift.EffectNamed(effect.Key(), effect.Lasting)
		initial := lift.Initial{Effect: e.effects[effect]}
		if effect.Initial != nil {
			p := &procedure{name: effect.Name, clauses: []*model.Clause{{Body: effect.Initial}}}
			initial.Value = func(f *lift.Frame) term.Value {
				r, a := &run{engine: e, f: f}, &frame{}
				r.load(p, a)
				return r.execute(a)
			}
		}
		l.Effects = append(l.Effects, initial)
	}
	variable, context := analysis.Inputs(lang)
	if variable != nil {
		l.Variable, l.InputScope = variable.Con, lift.Scope(e.effects[context])
		l.GoTypes = e.goTypes
	}
	return l
}

func (e *engine) goTypes() map[string][]*term.Con {
	kinds := map[string][]*term.Con{}
	for _, declared := range analysis.GoTypes(e.lang) {
		cons := []*term.Con{nil}
		if declared.Type != nil {
			cons[0] = declared.Type.Con
		}
		for _, c := range declared.Values {
			cons = append(cons, c.Con)
		}
		kinds[declared.Kind] = cons
	}
	return kinds
}

type engine struct {
	lang      *model.Language
	reads     *inferred.Reads
	foreign   *foreignness
	interps   map[*lift.Interp]*model.Interp
	rules     map[*model.Interp]*rules
	functions map[*model.Func]*procedure
	effects   map[*model.Effect]lift.Effect
	desugarer *translate.Desugarer
	// translators holds the phases that check a program's translation, not the program.
	translators map[*lift.Interp]*Translator
	observer    Observer
	onStuck     func(Stuck)
	canned      bool
}

func (e *engine) handle(h *model.Interp) *lift.Interp {
	handle := &lift.Interp{Name: h.Name}
	e.interps[handle] = h
	return handle
}

// addPhases adds some of the language's phases to l. Given a translator, they check the
// translation, and the program's type is that of its translation.
func (e *engine) addPhases(l *lift.Language, phases []*model.Interp, translator *Translator) {
	for _, h := range phases {
		phase := e.handle(h)
		e.translators[phase] = translator
		l.Phases = append(l.Phases, phase)
		if h == e.lang.Check {
			l.Check = phase
		}
	}
}

// Prepare implements lift.Engine.
func (e *engine) Prepare(f *lift.Frame, handle *lift.Interp, program term.Value, names []string) func(*lift.Frame, []term.Value) term.Value {
	h := e.interps[handle]
	var desugarer *translate.Desugarer
	if h == e.lang.Run && e.desugarer != nil {
		desugarer = e.desugarer
		translated, err := desugarer.DesugarBounded(program)
		tooLarge, refused := errors.AsType[*translate.SizeError](err)
		if refused {
			panic(f.Fault(lift.SiteOn(tooLarge.Spot), tooLarge.Error()))
		}
		program = translated
	}
	translator := e.translators[handle]
	if translator != nil {
		program = translator.Translate(term.Elaborate(program))
	}
	term.Index(program)
	subject := &model.Var{}
	start := &procedure{name: h.Name, params: 1, clauses: []*model.Clause{{
		Patterns: []model.Expr{model.Use(subject)},
		Body:     &model.Apply{Interp: h, Args: []model.Expr{model.Use(subject)}},
	}}}
	return func(f *lift.Frame, values []term.Value) term.Value {
		closed := program
		if len(names) > 0 {
			closed = term.Substitute(program, names, values)
		}
		r := &run{engine: e, f: f, unfold: desugarer, silent: translator != nil}
		a := &frame{}
		r.load(start, a)
		a.values[0] = closed
		return r.executeTraced(a)
	}
}
