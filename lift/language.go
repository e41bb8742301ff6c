package lift

import (
	"context"
	"fmt"
	"sync"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A Language is a notation and the algebras that give it meaning. It must not
// be changed once it is in use.
type Language struct {
	Name    string
	Grammar func() *notation.Grammar
	Start   *term.Sort
	Result  *term.Sort  // of running a program
	Cons    []*term.Con // the hidden ones too

	// Phases must pass, in order, before Run. Check, which gives a program its
	// type, is one of them or nil.
	Phases     []*Interp
	Check, Run *Interp
	// Rules holds, for each interpretation, the fold of one layer of a term
	// with its algebra. It returns the term itself if it has no rule.
	Rules map[*Interp]func(Term) Term
	// Engine, if not nil, runs the interpretations in place of Rules.
	Engine Engine

	// Computed lists the computed operands, those of one constructor in their order.
	Computed []Computed

	// Effects lists each Reader, State and Writer.
	Effects []Initial
	// Variable refers to an input in a program, and InputScope holds the types of
	// inputs while the phases run. Either may be zero.
	Variable   *term.Con
	InputScope Scope
	// GoTypes, if not nil, gives the constructors that stand for each kind of Go's data, by the word of its
	// declaration: that of the type, or nil, and then those of the values. Package env needs it.
	GoTypes func() map[string][]*term.Con
	// Externs says that the language calls its host.
	Externs bool
	// Compiled says that the rules are made by Compiled, but for any that are
	// written by hand. Only then does a raise unwind without a panic.
	Compiled bool

	// Recheck, if not nil, is given each program that fails a phase. It may add further faults, and
	// put one that says more in place of the first.
	Recheck func(*Failure)

	// Staging may be nil.
	Staging *Staging

	joined bool // it is a Union
}

// An Initial gives an effect its first value, if Value is not nil.
type Initial struct {
	Effect Effect
	Value  func(*Frame) Term
}

// An Engine is another way to run a language's rules.
type Engine interface {
	// Prepare returns a function that applies h to a program, with a value for
	// each of the names. The function must be safe for concurrent use.
	Prepare(f *Frame, h *Interp, program Term, names []string) func(f *Frame, values []Term) Term
}

// Parse reads a program. The name stands in the positions of errors.
func (l *Language) Parse(name, text string) (Term, error) {
	_, t, _, err := l.parse(context.Background(), name, text)
	return t, err
}

// read is Parse for a program that is to be compiled.
func (l *Language) read(ctx context.Context, name, text string) (*origin, Term, error) {
	file, t, spans, err := l.parse(ctx, name, text)
	if err != nil {
		return nil, Term{}, err
	}
	o := newOrigin(file, len(file.Text))
	o.spans = spans
	o.constructs = sync.OnceValue(func() map[term.Spot]Term { return constructsOf(t) })
	return o, t, nil
}

func (l *Language) parse(ctx context.Context, name, text string) (file *source.File, t Term, spans notation.Spans, err error) {
	file, err = source.Decode(name, []byte(text))
	if err == nil {
		t, spans, err = l.Grammar().ParseSpans(ctx, file, l.Start)
	}
	if err == nil {
		return file, t, spans, nil
	}
	faults := source.All(err)
	for _, e := range faults {
		switch {
		case e.Cause == nil:
			e.Cause = ErrSyntax
		case e.Cause != ctx.Err():
			e.Cause = fmt.Errorf("%w: %w", ErrSyntax, e.Cause)
		}
	}
	return file, t, spans, source.Join(faults)
}

// maxPrinted bounds a result, which may share its parts and so be of any size as text.
const maxPrinted = 32 << 20

// Format returns a value or a type as results are printed. A text of more than
// 32 Mi characters is cut, and ends in "…".
func (l *Language) Format(t Term) string {
	return l.Grammar().FormatLines(l.abbreviated(t, maxPrinted), maxPrinted)
}

// FormatBrief is Format on one line of at most limit characters. Its time and memory are in proportion
// to the limit, whatever the size of t.
func (l *Language) FormatBrief(t Term, limit int) string {
	return l.Grammar().FormatBrief(l.abbreviated(t, limit), limit)
}

// Answer returns the result of a program as "value : type". If the type is zero or
// the empty tuple it is the value alone, and nothing if that is the empty tuple.
func (l *Language) Answer(v, typ Term) string {
	text := l.Format(v)
	if l.Result != nil && l.Result.Kind == term.IdKind {
		text = NameOf(v.Text())
	}
	switch {
	case !typ.IsZero() && typ != term.Unit:
		return text + " : " + l.Format(typ)
	case v == term.Unit:
		return ""
	}
	return text
}

// prepare is Engine.Prepare, by the language's own engine or else by staging.
func (l *Language) prepare(f *Frame, h *Interp, program Term, names []string) func(*Frame, []Term) Term {
	if l.Engine != nil {
		return l.Engine.Prepare(f, h, program, names)
	}
	return f.Staged(h, program, names)
}

// Staged is Engine.Prepare by the language's algebras, for an interpretation
// that its engine leaves to them.
func (f *Frame) Staged(h *Interp, program Term, names []string) func(*Frame, []Term) Term {
	at := f.run.origin.site(program)
	if !f.run.lang.hasSlots(h) && len(names) > 0 {
		return func(f *Frame, values []Term) Term {
			return f.run.result(f.Eval(at, h, f.substitute(at, program, names, values)))
		}
	}
	u := f.stageProgram(h, program, names)
	return func(f *Frame, values []Term) Term {
		f.load(at, u, values)
		return f.run.result(f.loop())
	}
}

// stageProgram returns the unit of a program, whose arguments are the values of names.
func (f *Frame) stageProgram(h *Interp, program Term, names []string) *unit {
	mode := ByTerm
	if h.Values {
		mode = ByValue
	}
	o := f.run.origin
	u := newUnit(&stager{frame: f, templates: &templateTable{origin: o}}, o.site(program), func(s Stage) Code {
		for _, name := range names {
			s = s.Bind(f.run.lang.Variable, name, mode)
		}
		return s.Tail(h, program)
	})
	u.params = len(names)
	return u
}

// load sets up the first frame of a run for the unit of a program.
func (f *Frame) load(at Site, u *unit, values []Term) {
	f.Step(at)
	f.reserve(u.size)
	copy(f.slots, values)
	f.unit = u
	f.closure = Term{}
}

// begin gives each effect its first value.
func (l *Language) begin(f *Frame) {
	r := f.run
	for _, e := range l.Effects {
		if missing := int(e.Effect.index) + 1 - len(r.cells); missing > 0 {
			r.cells = append(r.cells, make([]term.Cell, missing)...)
		}
		if e.Value != nil {
			r.cells[e.Effect.index].Content = r.result(e.Value(f))
		}
	}
}

// phaseRuns holds the idle runs of exec.
var phaseRuns sync.Pool

// exec calls body as a run of its own.
func (l *Language) exec(ctx context.Context, o *origin, options Options, host Host, body func(*Frame)) (err error) {
	if !options.defaultArena {
		// Checking has no arena, so that limit bounds all that it allocates.
		options.Memory = min(options.Memory, max(options.Arena, leastAllowance))
	}
	runs := &phaseRuns
	if l.Engine != nil {
		runs = new(sync.Pool)
	}
	r := idleRun(runs, l, o, newFreeNames(l))
	f := r.start(ctx, &options, ErrCheck)
	defer func() {
		r.finish(recover(), &err)
		// What it has staged is of no use to the next, which is another phase or another program.
		r.dynamic.forget()
		r.inferring = false
		runs.Put(r)
	}()
	r.host = host
	l.begin(f)
	body(f)
	return nil
}

var sharedValues sync.Map

// Shared returns the first value that was given for a key, so that packages
// which share a runtime and a module also share its constructors. The key must
// describe the value in full.
func Shared[T term.Con | Interp](key string, v *T) *T {
	return share(key, v).(*T)
}

// share is apart so that no generated package has to compile a sync.Map of its own.
//
//go:noinline
func share(key string, v any) any {
	first, _ := sharedValues.LoadOrStore(key, v)
	return first
}
