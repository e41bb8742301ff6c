package verify

import (
	"context"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// A tracer checks and runs programs by a copy of a language whose rules log when
// they start and what they give. This is all that the generator knows of types.
type tracer struct {
	lift.Engine
	lang   *lift.Language
	cons   []*model.Con
	log    lift.Writer
	events []event
}

// An event is the start of a rule, or its end with a result.
type event struct {
	place  int
	con    *model.Con
	result term.Value
}

// eventCon has two operands, so the interpreter gives its terms the offset of
// the construct whose rule builds them.
var eventCon = &model.Con{Con: term.Declare(&term.Con{
	Name: "Event", Sort: term.ProgramSort("Event"),
	Operands: []term.Operand{{Sort: term.IntSort}, {Sort: term.SortOf(term.OptionKind, term.UnitSort)}},
})}

func newTracer(lang *model.Language) *tracer {
	log := &model.Effect{Decl: model.Decl{Module: &model.Module{}}, Name: "trace", Kind: model.Writer, Sort: eventCon.Sort, Lasting: true}
	log.DeclareOps()
	traced := copyRules(lang)
	traced.Effects = append(slices.Clone(lang.Effects), log)
	for _, h := range traced.Interps {
		for i, c := range lang.Cons {
			if rule := h.Rules[c]; rule != nil {
				for _, clause := range rule.Clauses {
					clause.Body = logged(clause.Body, h.Result, i, log.Ops[0])
				}
			}
		}
	}
	t := &tracer{lang: interp.New(traced, interp.Options{}), cons: lang.Cons, log: lift.Writer(lift.EffectNamed(log.Key(), true))}
	t.Engine, t.lang.Engine = t.lang.Engine, t
	return t
}

// logged returns a rule's body between two calls of tell.
func logged(body model.Expr, sort *term.Sort, con int, tell *model.Func) model.Expr {
	after := func(result *model.Build, rest model.Expr) model.Expr {
		event := &model.Build{Con: eventCon, Args: []model.Expr{&model.Lit{Value: term.Int(int64(con)), Sort: term.IntSort}, result}}
		return model.Let(model.Use(&model.Var{Sort: term.UnitSort}), &model.Call{Func: tell, Args: []model.Expr{event}}, rest)
	}
	result := model.Use(&model.Var{Sort: sort})
	return after(&model.Build{Con: model.None}, model.Let(result, body, after(&model.Build{Con: model.Some, Args: []model.Expr{result}}, result)))
}

// copyRules returns lang with interpretations and functions of its own, which
// may be changed.
func copyRules(lang *model.Language) *model.Language {
	copied := *lang
	copied.Interps, copied.Funcs = nil, nil
	interps, funcs := map[*model.Interp]*model.Interp{}, map[*model.Func]*model.Func{}
	for _, h := range lang.Interps {
		interps[h] = new(*h)
		copied.Interps = append(copied.Interps, interps[h])
	}
	for _, f := range lang.Funcs {
		funcs[f] = new(*f)
		copied.Funcs = append(copied.Funcs, funcs[f])
	}
	var rebind func(e model.Expr) model.Expr
	rebind = func(e model.Expr) model.Expr {
		e = model.Rewrite(e, rebind)
		if apply, ok := e.(*model.Apply); ok {
			apply.Interp = interps[apply.Interp]
		} else if call, ok := e.(*model.Call); ok && funcs[call.Func] != nil {
			call.Func = funcs[call.Func]
		}
		return e
	}
	clauses := func(old []*model.Clause) (all []*model.Clause) {
		for _, c := range old {
			c = new(*c)
			c.Body = rebind(c.Body)
			all = append(all, c)
		}
		return all
	}
	for _, f := range copied.Funcs {
		f.Clauses = clauses(f.Clauses)
	}
	for _, h := range copied.Interps {
		rules := h.Rules
		h.Rules, h.After = map[*model.Con]*model.Rule{}, slices.Clone(h.After)
		for c, rule := range rules {
			h.Rules[c] = &model.Rule{Decl: rule.Decl, Interp: h, Con: c, Clauses: clauses(rule.Clauses), Derived: rule.Derived}
		}
		for i, before := range h.After {
			h.After[i] = interps[before]
		}
	}
	copied.Run, copied.Check = interps[lang.Run], interps[lang.Check]
	return &copied
}

// Prepare implements lift.Engine. It keeps the log of the latest interpretation,
// whether or not that fails, unless a phase passes that gives no types.
func (t *tracer) Prepare(f *lift.Frame, h *lift.Interp, program term.Value, names []string) func(*lift.Frame, []term.Value) term.Value {
	run := t.Engine.Prepare(f, h, program, names)
	return func(f *lift.Frame, values []term.Value) (result term.Value) {
		mark := t.log.Mark(f)
		defer func() {
			if !result.IsZero() && h != t.lang.Check && h != t.lang.Run {
				return
			}
			t.events = nil
			// A run that has used up its memory must still give its log.
			f.Allow(lift.Unlimited)
			for told := range t.log.Since(f, lift.Site{}, mark).Elements() {
				e := event{place: told.Offset(), con: t.cons[told.Arg(0).Int()]}
				if told.Arg(1).Is(term.SomeCon) {
					e.result = told.Arg(1).Arg(0)
				}
				t.events = append(t.events, e)
			}
		}()
		return run(f, values)
	}
}

// traceLimits are tight, since most of what is traced is thrown away.
var traceLimits = lift.Options{Steps: 1500, Depth: 20_000, Memory: 2 << 20}

func (t *tracer) check(ctx context.Context, program term.Value) (*compiled, []event, error) {
	t.events = nil
	p, err := lift.CompileTerm(t.lang, program, anyTerm, lift.Config[lift.Host]{Options: traceLimits, Context: ctx})
	return p, t.events, err
}

func (t *tracer) run(ctx context.Context, p *compiled, input string) ([]event, error) {
	t.events = nil
	_, err := p.RunWith(ctx, nil, lift.Options{Input: strings.NewReader(input)})
	return t.events, err
}
