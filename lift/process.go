package lift

import (
	"context"
	"errors"
	"fmt"
)

// ErrPaused is the cause of the error with which a Process stops and can go on.
// A method of the host pauses a process by returning it, or an error that wraps
// it; the method is called again, with the same arguments, when the process goes on.
var ErrPaused = errors.New("paused")

// A Process is one run that can stop and go on later. While it is stopped it is
// only data, and holds no goroutine. It is for one goroutine at a time.
type Process[Out any] struct {
	run    *run
	pause  Pause
	first  func() Term
	result func(Term) Out
	out    Out
	err    error

	running bool
}

// Start returns a run of the program that has taken no step yet. Its limits hold
// for the whole of it; those left zero are as in the Config. The package must be
// generated with --stack explicit.
func (p *Program[In, Out]) Start(in In, options Options) (*Process[Out], error) {
	l := p.lang
	if e, ok := l.Engine.(interface{ Pauses() bool }); !ok || !e.Pauses() {
		return nil, fmt.Errorf("a program of %s cannot pause on the host stack: generate its package with --stack explicit, and override no rule that runs it", l.Name)
	}
	r := &Process[Out]{run: newRun(l, p.origin, p.free)}
	options = options.or(p.options)
	options.pause = &r.pause
	f := r.run.start(context.Background(), &options, ErrRun)
	r.run.host = in
	r.first = func() Term {
		l.begin(f)
		return p.runOn(f, in, false)
	}
	r.result = func(v Term) Out { return p.decode(f, v) }
	return r, nil
}

// Resume runs the process until it ends or its host pauses it. In the second case
// the error is a *source.Error, at the place where it stands, that wraps ErrPaused.
// Once the process has ended, each call gives the same result.
func (r *Process[Out]) Resume(ctx context.Context) (Out, error) { return r.Step(ctx, Unlimited) }

// Step is Resume, but also pauses after so many steps, as Options.Steps counts them.
func (r *Process[Out]) Step(ctx context.Context, steps int64) (out Out, err error) {
	if r.run == nil {
		return r.out, r.err
	}
	if r.running {
		return out, errors.New("the process is running already")
	}
	next := r.pause.Resume
	if next == nil {
		next = r.first
	}
	r.run.ctx = ctx
	r.pause = Pause{Steps: steps}
	r.running = true
	defer func() {
		r.running = false
		recovered := recover()
		if recovered != nil || r.pause.Resume == nil {
			r.run.finish(recovered, &err)
			*r = Process[Out]{out: out, err: err}
		}
	}()
	r.run.checkContext(SiteAt(0))
	v := next()
	if r.pause.Resume == nil {
		return r.result(v), nil
	}
	return out, r.run.errorf(r.pause.At, r.pause.Cause, "%v", r.pause.Cause).Error
}
