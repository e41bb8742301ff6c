// Package verify tests, on a user's own language, the correctness equations of
// Guan and Hu's "Semantic Lifting for Domain-Specific Languages": a program has
// by the derived rules the type and the value that its translation has in the
// host. It also holds generated code to the reference interpreter, and a
// language with types to type soundness.
//
// Nothing here knows a language. Programs are bred: an edit changes a program
// that the language accepted, and the language's own rules, run with a log of
// what each one gave, tell whether the result is accepted too, what type each
// part has, and where to mend it if not. Parts are pooled by those types for
// later edits, which aim at the constructs that have run least.
//
// The generator breeds those programs, and the judge compares what the
// implementations make of them. For soundness, the prober makes many smaller
// programs that rely on the types which the language claims. The oracle decides
// whether one of them went wrong, and asks the survey what the language's check
// promises.
package verify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"hash/maphash"
	"math/rand/v2"
	"sync"
	"time"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
)

// DefaultCount is the number of programs if the options give none.
const DefaultCount = 2000

// ErrNoPrograms says that a language has a sort of programs, and no term of it.
var ErrNoPrograms = errors.New("no program can be written")

// Soundness tells when type soundness is tested. It never is in a language with no check.
type Soundness int

// The choices.
const (
	IfTyped Soundness = iota // if the check turns out to be a type system
	Tested
	Untested
)

// Options tell what to compare, and on how many programs.
type Options struct {
	// Seed decides the programs: those of a smaller count are the first of a larger.
	Seed  uint64
	Count int
	// Time, if not zero, ends the test early. Building generated code does not count.
	Time time.Duration
	// Examples are tested first, and others are bred from them.
	Examples []Example
	// Soundness says whether a well-typed program that goes wrong is a counterexample.
	Soundness Soundness
	// Go adds the generated package, made with Codegen, to what is compared.
	Go      bool
	Codegen codegen.Options
	// Progress, if not nil, is called before each program with the number done.
	Progress func(done int)
}

// giveUp returns how many programs in a row may be old ones before a language
// counts as having no more than those found.
func giveUp(found int) int { return min(100+5*found, 2000) }

type verifier struct {
	*generator
	judge  *judge
	oracle *oracle
	prober *prober
}

// probesDue returns how many trials the prober may have made once n programs are compared.
// Most come early, so that a test which runs out of time has had them; but not before
// there are some programs to learn from.
func probesDue(n int) int { return 8*n + 32*min(max(n-40, 0), 500) }

func newVerifier(ctx context.Context, lang *model.Language, options Options) *verifier {
	v := &verifier{generator: newGenerator(lang, options.Seed), judge: newJudge(lang)}
	v.adopt(options.Examples)
	v.oracle = &oracle{mode: options.Soundness, survey: sync.OnceValue(func() *survey { return newSurvey(ctx, lang, options.Examples) })}
	if lang.Check == nil {
		v.oracle.mode = Untested
	}
	v.prober = newProber(ctx, v.generator, dice{rand.New(rand.NewPCG(options.Seed, 1))})
	v.prober.suspect = func(t *probe) bool { return v.oracle.breaks(t.trial, t.run) }
	return v
}

// Run tests lang until it finds a counterexample, which is in the report and is
// no error.
func Run(ctx context.Context, lang *model.Language, options Options) (*Report, error) {
	if err := language.Runnable(lang); err != nil {
		return nil, err
	}
	v := newVerifier(ctx, lang, options)
	if len(v.cons) == 0 {
		return nil, fmt.Errorf("%w in %s: no constructor of %s that is not hidden makes a finite term", ErrNoPrograms, lang.Main().Name, lang.Start)
	}
	if options.Go {
		d, err := newDriver(ctx, lang, options.Codegen)
		if err != nil {
			return nil, err
		}
		defer d.close()
		v.judge.generated = d
	}
	r := &Report{Language: lang.Main().Name, Seed: options.Seed, Go: options.Go, Checked: len(lang.Phases()) > 0, Outcomes: map[Outcome]int{}}
	if err := v.test(ctx, options, r); err != nil {
		return nil, err
	}
	r.Probes = v.prober.accepted
	r.Sound = v.oracle.testing()
	r.Untyped = v.oracle.excused
	for _, c := range v.cons {
		u := v.uses[c]
		r.Constructs = append(r.Constructs, Coverage{c.Name, u.runs, u.reached, u.evaluated})
	}
	return r, nil
}

func (v *verifier) test(ctx context.Context, options Options, r *Report) error {
	start, hashing, seen := time.Now(), maphash.MakeSeed(), map[uint64]bool{}
	for repeats := 0; r.Programs < cmp.Or(options.Count, DefaultCount) && r.Counterexample == nil; {
		r.OutOfTime = options.Time > 0 && time.Since(start) > options.Time
		if r.OutOfTime {
			break
		}
		r.Exhausted = repeats == giveUp(r.Programs)
		if r.Exhausted {
			break
		}
		if options.Progress != nil {
			options.Progress(r.Programs)
		}
		p := v.next(ctx)
		text := v.text(p.root)
		repeats++
		if ctx.Err() != nil {
			return ctx.Err()
		}
		key := maphash.String(hashing, text)
		if seen[key] {
			continue
		}
		seen[key] = true
		verdict, err := v.judge.judge(ctx, text, p.input)
		if err != nil {
			return err
		}
		if verdict.outcome == Unreadable {
			r.Unreadable++
			if r.Misprint == "" || len(text) < len(r.Misprint) {
				r.Misprint = text
			}
			continue
		}
		repeats = 0
		r.count(verdict)
		if verdict.fault != nil {
			r.Counterexample = v.shrink(p, verdict.fault, v.disagreement(ctx, verdict.fault))
			break
		}
		v.learn(ctx, p, verdict)
		if v.oracle.testing() {
			r.Counterexample = v.probe(ctx, p, r.Programs)
		}
	}
	return ctx.Err()
}

// probe tests soundness on p, which is the nth program, and on the probes that are due.
func (v *verifier) probe(ctx context.Context, p program, n int) *Counterexample {
	if p.accepted != nil {
		v.prober.study(p.accepted)
	}
	v.prober.input = p.input
	v.prober.test(p.root)
	v.prober.search(probesDue(n))
	found := v.prober.found
	if found == nil {
		return nil
	}
	v.prober.found = nil
	p = program{root: found.root(), input: found.input}
	// If a derived rule is at fault and not the host, that is the better thing to say.
	verdict, err := v.judge.judge(ctx, v.text(p.root), p.input)
	if err == nil && verdict.fault != nil {
		return v.shrink(p, verdict.fault, v.disagreement(ctx, verdict.fault))
	}
	retry := func(p program) *Counterexample { return v.breach(ctx, p) }
	fault := retry(p)
	if fault == nil {
		return nil
	}
	return v.shrink(p, fault, retry)
}

// disagreement returns a test for a program on which the same two disagree as in fault.
func (v *verifier) disagreement(ctx context.Context, fault *Counterexample) func(program) *Counterexample {
	return func(p program) *Counterexample {
		verdict, err := v.judge.judge(ctx, v.text(p.root), p.input)
		if err != nil || verdict.fault == nil || verdict.fault.Names != fault.Names {
			return nil
		}
		return verdict.fault
	}
}

// breach returns p as a counterexample to soundness, or nil if it is none or its text does not show it.
func (v *verifier) breach(ctx context.Context, p program) *Counterexample {
	t := v.try(ctx, p.root, p.input)
	if !t.accepted {
		return nil
	}
	r := v.tracer.result(ctx, t.compiled, p.input)
	if !v.oracle.breaks(t, r) {
		return nil
	}
	text := v.text(p.root)
	a, _ := answer(ctx, v.judge.derived.derived, text, p.input)
	c := &Counterexample{Program: text, Input: p.input, Breach: &Breach{Answer: a, Stuck: a.stuck}}
	switch {
	case r.stuck != nil && a.stuck != nil:
		return c
	case r.stuck == nil && a.Outcome == Finished:
		c.Breach.Answer.Value = v.judge.lang.Grammar.Format(r.value)
		c.Breach.ValueType = v.judge.lang.Grammar.FormatBrief(r.valueType, printed)
		return c
	}
	return nil
}

func (v *verifier) text(root *node) string {
	return v.judge.lang.Grammar.Format(build(root, v.start, 0))
}
