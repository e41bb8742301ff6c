package lift

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"sync"

	"github.com/slift-lang/slift/lift/internal/godata"
	"github.com/slift-lang/slift/lift/term"
)

// A Config tells how to compile a program whose runs are each given an In.
type Config[In any] struct {
	// Name stands in the positions of errors; the default is "<expr>".
	Name string
	// Inputs are the names that the program may use. They are checked once for all programs that are given the same.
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
	result  result[Out]
	options Options
	run     func(*Frame, []Term) Term
	free    *freeNames
	runs    *sync.Pool

	offered offered[In]
	// inputs are those that the program names, in the order in which run takes their values; and
	// functions are those that are written out in it instead.
	inputs    []input[In]
	functions []*godata.Input
	// reuses says that nothing keeps a term of one run, so that the next can have the nodes of its inputs.
	reuses bool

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
	return compile(l, o, t, byCodec(result), nil, config)
}

func byCodec[Out any](codec Codec[Out]) result[Out] { return result[Out]{Codec: codec} }

// CompileOver is Compile for package env, which alone can call it.
func CompileOver[In, Out any](l *Language, world *godata.World, text string, config Config[In]) (*Program[In, Out], error) {
	output, err := world.Output(reflect.TypeFor[Out]())
	if err != nil {
		return nil, err
	}
	o, t, err := l.read(config.context(), cmp.Or(config.Name, "<expr>"), text)
	if err != nil {
		return nil, err
	}
	return compile(l, o, t, result[Out]{output: output}, world, config)
}

// CompileTerm is Compile for a program that was built, not read.
func CompileTerm[In, Out any](l *Language, t Term, result Codec[Out], config Config[In]) (*Program[In, Out], error) {
	l = cmp.Or(config.Language, l)
	parts, err := wellFormed(t, l.Start)
	if err != nil {
		return nil, fmt.Errorf("the term is no program of %s: %w", l.Name, err)
	}
	return compile(l, newOrigin(nil, parts), composeNames(t, l.Start), byCodec(result), nil, config)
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

func compile[In, Out any](l *Language, o *origin, t Term, result result[Out], world *godata.World, config Config[In]) (*Program[In, Out], error) {
	p := &Program[In, Out]{lang: l, origin: o, syntax: t, result: result, options: config.Options.or(defaults)}
	p.checking = config.Checking.or(p.options)
	if result.Decode == nil && result.output == nil {
		return nil, errors.New("the result has no codec")
	}
	err := p.offered.declare(l, config.Inputs, world)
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
	err = l.exec(ctx, o, p.options, nil, func(f *Frame) {
		p.chooseInputs(f)
		p.checkImplicit(f)
		p.free = f.run.free
		p.run = p.prepare(f, p.code(), p.inputs)
	})
	if err != nil {
		return nil, err
	}
	p.runs = &sharedRuns
	if p.offered.isEmpty() || l.Engine != nil {
		p.runs = new(sync.Pool)
	}
	return p, nil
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
	if h == l.Check {
		p.result.require(f, at, v)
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
	r := idleRun(p.runs, p.lang, p.origin, p.free)
	f := r.start(ctx, options, ErrRun)
	defer func() {
		r.finish(recover(), &err)
		p.runs.Put(r)
	}()
	if p.lang.Externs {
		r.host = in
	}
	p.lang.begin(f)
	return p.decode(f, p.runOn(f, in, p.reuses)), nil
}

// A result tells how a program gives its value to Go: by a codec, or else as an output of its World.
type result[Out any] struct {
	Codec[Out]
	output *godata.Output
}

// keepsTerms reports whether what it gives may lead to a term of the run.
func (r *result[Out]) keepsTerms() bool {
	if r.output != nil {
		return r.output.HoldsTerms
	}
	return !r.copies
}

// require ends the check of a program unless it is of a type that the result can have.
func (r *result[Out]) require(f *Frame, at Site, found Term) {
	if r.output == nil {
		if !r.Type.IsZero() && !f.agree(at, r.Type, found) {
			panic(f.Mismatch(at, found, r.Type))
		}
		return
	}
	// This solves any type variables.
	if !r.output.Term.IsZero() && f.agree(at, r.output.Term, found) {
		return
	}
	found = f.run.shown(found)
	accepted, wanted := r.output.Accepts(found, f.meterAt(at))
	if !accepted {
		panic(f.Fault(at, "type mismatch: found "+f.run.brief(found)+", wanted "+wanted))
	}
}

func (p *Program[In, Out]) decode(f *Frame, v Term) Out {
	v = f.run.shown(v)
	at := SiteOn(p.syntax.Spot())
	if p.result.output != nil {
		return godata.Result[Out](f.readerAt(at), p.result.output, v)
	}
	if p.result.weigh != nil {
		p.result.weigh(f, at, v)
	}
	out, ok := p.result.Decode(v)
	if !ok {
		panic(f.Stuck(at, v))
	}
	return out
}
