package lift

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A Config tells how to compile a program whose runs are each given an In.
type Config[In any] struct {
	// Name stands in the positions of errors; the default is "<expr>".
	Name string
	// Inputs are the names that the program may use.
	Inputs []Var[In]
	// Options bound the checking of the program, and are the defaults of its runs.
	Options Options
	// Checking takes the place of Options while the program is checked, where it is not zero.
	Checking Options
	// Context, if not nil, can cancel the parsing and the checking.
	Context context.Context
	// Host implements the externs that checking calls.
	Host In
	// Language, if not nil, is used in place of the generated one.
	Language *Language
}

func (c *Config[In]) context() context.Context {
	if c.Context == nil {
		return context.Background()
	}
	return c.Context
}

// A Program is checked and ready to run, from any number of goroutines.
type Program[In, Out any] struct {
	lang    *Language
	origin  *origin
	syntax  Term
	typ     Term
	inputs  []Var[In]
	result  Codec[Out]
	options Options
	run     func(*Frame, []Term) Term
	free    *freeNames
	runs    sync.Pool

	checking Options // those of its phases
	phase    *Interp // the latest that has begun
	// filledOpen says that checking filled in a term with a free name.
	filledOpen bool
	// typeIsFinal says that checking filled in a type with an unsolved variable. A later check
	// cannot tell which variable that is, and may find a more general type for the program.
	typeIsFinal bool
}

// Compile parses and checks a program of l, whose type must be that of result.
// A fault in the program is a *source.Error.
func Compile[In, Out any](l *Language, text string, result Codec[Out], config Config[In]) (*Program[In, Out], error) {
	l = cmp.Or(config.Language, l)
	o, t, err := l.read(config.context(), cmp.Or(config.Name, "<expr>"), text)
	if err != nil {
		return nil, err
	}
	return compile(l, o, t, result, config)
}

// CompileTerm is Compile for a program that was built, not read.
func CompileTerm[In, Out any](l *Language, t Term, result Codec[Out], config Config[In]) (*Program[In, Out], error) {
	l = cmp.Or(config.Language, l)
	parts, err := wellFormed(t, l.Start)
	if err != nil {
		return nil, fmt.Errorf("the term is no program of %s: %w", l.Name, err)
	}
	return compile(l, newOrigin(nil, parts), composeNames(t, l.Start), result, config)
}

// maxParts bounds a built program as its length bounds a text. Each use of a shared
// part counts, since checking goes through each.
const maxParts = 1 << 24

// wellFormed returns the number of parts in t, or an error unless all are of their sorts.
func wellFormed(t Term, sort *term.Sort) (n int, err error) {
	type part struct {
		Term
		sort *term.Sort
	}
	for work := []part{{t, sort}}; len(work) > 0; n++ {
		p := work[len(work)-1]
		work = work[:len(work)-1]
		switch {
		case n == maxParts:
			return 0, fmt.Errorf("it has more than %d parts", maxParts)
		case p.IsZero():
			return 0, fmt.Errorf("the zero Term stands for a part of sort %s", p.sort)
		case p.sort.Kind == term.ProgramKind && !p.sort.Equal(p.Con().Sort):
			return 0, fmt.Errorf("%s stands for a part of sort %s", p.Con().Name, p.sort)
		case !p.Compound() || p.Suspended():
		case p.Is(term.ConsCon) && p.sort.Kind == term.ListKind:
			work = append(work, part{p.Field(1), p.sort}, part{p.Field(0), p.sort.Args[0]})
		case p.sort.Kind == term.ProgramKind:
			for i, operand := range p.Con().Operands {
				if operand.Written() {
					work = append(work, part{p.Field(i), operand.Sort})
				}
			}
		case p.Kind() == p.sort.Kind && p.Arity() == len(p.sort.Args):
			for i, inner := range p.sort.Args {
				work = append(work, part{p.Field(i), inner})
			}
		}
	}
	return n, nil
}

func compile[In, Out any](l *Language, o *origin, t Term, result Codec[Out], config Config[In]) (*Program[In, Out], error) {
	p := &Program[In, Out]{
		lang: l, origin: o, syntax: t, result: result,
		inputs: slices.Clone(config.Inputs), options: config.Options.or(defaults),
	}
	p.checking = config.Checking.or(p.options)
	names, err := p.names()
	if err != nil {
		return nil, err
	}
	ctx := config.context()
	err = p.computeOperands(ctx)
	if err != nil {
		return nil, err
	}
	checks := slices.Index(l.Phases, l.Check) + 1
	err = p.infer(ctx, config.Host, l.Phases[:checks])
	if err == nil {
		err = p.passAll(ctx, config.Host, p.checking, l.Phases[checks:], false)
	}
	if err != nil {
		return nil, p.withFurtherFaults(ctx, err)
	}
	err = p.checkImplicit(ctx, names)
	if err != nil {
		return nil, err
	}
	err = l.exec(ctx, o, p.options, nil, func(f *Frame) {
		p.free = f.run.free
		p.run = l.prepare(f, l.Run, p.syntax, names)
	})
	if err != nil {
		return nil, err
	}
	p.runs.New = func() any {
		r := newRun(l, o, p.free)
		r.values = make([]Term, len(names))
		r.boxes = make([]term.Box, len(names))
		return r
	}
	return p, nil
}

// names returns the names of the inputs, if the language can take them.
func (p *Program[In, Out]) names() ([]string, error) {
	l := p.lang
	if p.result.Decode == nil {
		return nil, errors.New("the result has no codec")
	}
	if len(p.inputs) > 0 && (l.Variable == nil || l.Check != nil && l.InputScope == Scope{}) {
		return nil, fmt.Errorf("the programs of %s cannot have inputs: it needs a variable constructor whose type is found in a Scope", l.Name)
	}
	var names []string
	for _, in := range p.inputs {
		switch v, err := l.Grammar().Parse(&source.File{Text: in.name}, l.Variable.Sort); {
		case in.get == nil:
			return nil, fmt.Errorf("the input %q has no getter or no codec", in.name)
		case err != nil || !v.Is(l.Variable) || v.Text() != in.name:
			return nil, fmt.Errorf("the input %q is not a name in %s", in.name, l.Name)
		case slices.Contains(names, in.name):
			return nil, fmt.Errorf("the input %q is given twice", in.name)
		case l.Check != nil && in.typ.IsZero():
			return nil, fmt.Errorf("the input %q has no type", in.name)
		}
		names = append(names, in.name)
	}
	return names, nil
}

// passAll runs some phases, until one fails.
func (p *Program[In, Out]) passAll(ctx context.Context, host Host, options Options, phases []*Interp, inferring bool) error {
	for _, h := range phases {
		err := p.lang.exec(ctx, p.origin, options, host, func(f *Frame) { p.pass(f, h, inferring) })
		if err != nil {
			return err
		}
	}
	return nil
}

// pass runs one phase.
func (p *Program[In, Out]) pass(f *Frame, h *Interp, inferring bool) {
	l := p.lang
	f.run.inferring = inferring
	p.phase = h
	p.declareInputs(f)
	v := l.prepare(f, h, p.syntax, nil)(f, nil)
	at := SiteOn(p.syntax.Spot())
	wanted := p.result.Type
	if h == l.Check && !wanted.IsZero() && !f.agree(at, wanted, v) {
		panic(f.Mismatch(at, v, wanted))
	}
	v, unsolved := f.conclude(at, v)
	p.filledOpen = p.filledOpen || f.filledOpen(at)
	if l.Check != nil && h.Name == l.Check.Name && !p.typeIsFinal {
		p.typ = v
		p.typeIsFinal = unsolved
	}
	if h == l.Check {
		p.syntax = f.meterAt(at).Elaborate(p.syntax)
	}
}

// declareInputs gives the inputs their types, for a phase.
func (p *Program[In, Out]) declareInputs(f *Frame) {
	for _, in := range p.inputs {
		p.lang.InputScope.Push(f, in.name, in.typ)
	}
}

// Type returns the program's type, or the zero Term if its language has none.
func (p *Program[In, Out]) Type() Term { return p.typ }

// Term returns the program's syntax.
func (p *Program[In, Out]) Term() Term { return p.syntax }

// Run runs the program. The value in gives its inputs and implements its
// externs. An error is a *source.Error.
func (p *Program[In, Out]) Run(ctx context.Context, in In) (Out, error) {
	return p.runWith(ctx, in, &p.options)
}

// RunWith is Run with other options; those left zero are as in the Config.
func (p *Program[In, Out]) RunWith(ctx context.Context, in In, options Options) (Out, error) {
	options = options.or(p.options)
	return p.runWith(ctx, in, &options)
}

func (p *Program[In, Out]) runWith(ctx context.Context, in In, options *Options) (out Out, err error) {
	l := p.lang
	r := p.runs.Get().(*run)
	f := r.start(ctx, options, ErrRun)
	defer func() {
		r.finish(recover(), &err)
		p.runs.Put(r)
	}()
	// A box is used again by the next run, so nothing may keep a hold on it.
	boxed := p.result.copies && !l.Externs
	if l.Externs {
		r.host = in
	}
	l.begin(f)
	for i := range p.inputs {
		var box *term.Box
		if boxed {
			box = &r.boxes[i]
		}
		r.values[i] = p.inputs[i].get(in, box)
	}
	return p.decode(f, p.run(f, r.values)), nil
}

func (p *Program[In, Out]) decode(f *Frame, v Term) Out {
	v = f.run.shown(v)
	if weigh := p.result.weigh; weigh != nil {
		weigh(f, SiteOn(p.syntax.Spot()), v)
	}
	out, ok := p.result.Decode(v)
	if !ok {
		panic(f.Stuck(SiteOn(p.syntax.Spot()), v))
	}
	return out
}
