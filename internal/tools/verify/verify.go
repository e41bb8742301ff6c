// Package verify tests, on a user's own language, the correctness equations of
// Guan and Hu's "Semantic Lifting for Domain-Specific Languages": a program has
// by the derived rules the type and the value that its translation has in the
// host. It also holds generated code to the reference interpreter.
//
// Nothing here knows a language. Programs are bred: an edit changes a program
// that the language accepted, and the language's own rules, run with a log of
// what each one gave, tell whether the result is accepted too, what type each
// part has, and where to mend it if not. Parts are pooled by those types for
// later edits, which aim at the constructs that have run least.
package verify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"hash/maphash"
	"time"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
)

// DefaultCount is the number of programs if the options give none.
const DefaultCount = 2000

// ErrNoPrograms says that a language has a sort of programs, and no term of it.
var ErrNoPrograms = errors.New("no program can be written")

// Options tell what to compare, and on how many programs.
type Options struct {
	// Seed decides the programs: those of a smaller count are the first of a larger.
	Seed  uint64
	Count int
	// Time, if not zero, ends the test early. Building generated code does not count.
	Time time.Duration
	// Examples are tested first, and others are bred from them.
	Examples []Example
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
	judge *judge
}

// Run tests lang until it finds a counterexample, which is in the report and is
// no error.
func Run(ctx context.Context, lang *model.Language, options Options) (*Report, error) {
	if err := language.Runnable(lang); err != nil {
		return nil, err
	}
	v := &verifier{newGenerator(lang, options.Seed), newJudge(lang)}
	if len(v.cons) == 0 {
		return nil, fmt.Errorf("%w in %s: no constructor of %s that is not hidden makes a finite term", ErrNoPrograms, lang.Main().Name, lang.Start)
	}
	v.adopt(v.judge.derived.derived, options.Examples)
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
		if repeats++; ctx.Err() != nil {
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
			if r.Unreadable++; r.Misprint == "" || len(text) < len(r.Misprint) {
				r.Misprint = text
			}
			continue
		}
		repeats = 0
		r.count(verdict)
		if verdict.fault != nil {
			r.Counterexample = v.shrink(ctx, p, verdict.fault)
		} else {
			v.learn(ctx, p, verdict)
		}
	}
	return nil
}

func (v *verifier) text(root *node) string {
	return v.judge.lang.Grammar.Format(build(root, v.start, 0))
}
