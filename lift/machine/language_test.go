package machine_test

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/machine"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// This file has an untyped language whose rules are written as a generator writes
// them. Its programs are S-expressions of its constructors, numbers, names and 'texts.

type (
	Term  = lift.Term
	Frame = lift.Frame
	Site  = lift.Site
	Stage = lift.Stage
	Code  = lift.Code
)

var (
	exp    = term.ProgramSort("Exp")
	eval   = &lift.Interp{Name: "E", Slots: true, Values: true}
	cons   []*term.Con
	stages = map[*term.Con]func(Stage, Term) Code{}

	level   = lift.Reader(lift.EffectNamed("test.level", false))
	counter = lift.State(lift.EffectNamed("test.counter", false))
	log     = lift.Writer(lift.EffectNamed("test.log", false))
	names   = lift.Scope(lift.EffectNamed("test.names", false))
	store   = lift.Store(lift.EffectNamed("test.store", false))
	failure = lift.Error(lift.EffectNamed("test.failure", false))
	choice  = lift.Choice(lift.EffectNamed("test.choice", false))
	control = lift.Control(lift.EffectNamed("test.control", false))
)

func declare(name string, operands ...term.Operand) *term.Con {
	c := term.Declare(&term.Con{Name: name, Sort: exp, Operands: operands, Variable: name == "Var"})
	cons = append(cons, c)
	return c
}

func expressions(n int) []term.Operand { return slices.Repeat([]term.Operand{{Sort: exp}}, n) }

var (
	binder = term.Operand{Sort: term.IdSort}
	scoped = term.Operand{Sort: exp, Binders: []int{0}}

	variable = declare("Var", binder)
	number   = declare("Lit", term.Operand{Sort: term.IntSort})
	text     = declare("Str", term.Operand{Sort: term.StringSort})
	location = declare("Loc", term.Operand{Sort: term.SortOf(term.CellKind, exp)})
	lambda   = declare("Abs", binder, scoped)
	apply    = declare("App", expressions(2)...)
	let      = declare("Let", binder, term.Operand{Sort: exp}, scoped)
	fix      = declare("Fix", binder, scoped)
	pair     = declare("Pair", expressions(2)...)
	legacy   = declare("Legacy", expressions(2)...)

	enter = &lift.Entry{Interp: eval, Con: lambda, Open: func(s Stage, t Term) (Stage, Term) {
		return s.Bind(variable, t.Field(0).Text(), lift.ByValue), t.Field(1)
	}}
)

// A rule is the code of a construct. It starts as if it were resumed at point 0.
type rule struct {
	at       Site
	height   int
	operands []Code
	resume   func(r *rule, f *Frame, point int, saved []Term, result Term) Term
}

func (r *rule) Resume(f *Frame, point int, saved []Term, result Term) Term {
	return r.resume(r, f, point, saved, result)
}

// then goes on from a point with the result of a step, now or after a suspension.
func (r *rule) then(f *Frame, result Term, point int, saved ...Term) Term {
	if result.IsZero() {
		return f.Suspend(r, point, r.height, saved...)
	}
	return r.resume(r, f, point, saved, result)
}

// define gives a constructor a rule. Its last tails operands are in tail position.
func define(c *term.Con, tails int, resume func(r *rule, f *Frame, point int, saved []Term, result Term) Term) {
	stages[c] = func(s Stage, t Term) Code {
		r := &rule{at: s.Site(), height: s.Next(), resume: resume}
		for i, operand := range t.Args() {
			if i < t.Arity()-tails {
				r.operands = append(r.operands, s.Operand(eval, operand))
			} else {
				r.operands = append(r.operands, s.Tail(eval, operand))
			}
		}
		return lift.Func(func(f *Frame) Term { return resume(r, f, 0, nil, Term{}) })
	}
}

// strict gives c the rule that evaluates all its operands and then calls do, in tail position.
func strict(c *term.Con, do func(f *Frame, at Site, v []Term) Term) {
	define(c, 0, func(r *rule, f *Frame, point int, saved []Term, result Term) Term {
		values := slices.Clone(saved)
		if point > 0 {
			values = append(values, result)
		}
		if point == len(r.operands) {
			return do(f, r.at, values)
		}
		return r.then(f, r.operands[point].Run(f), point+1, values...)
	})
}

func operation(name string, arity int, do func(f *Frame, at Site, v []Term) Term) {
	strict(declare(name, expressions(arity)...), do)
}

// around declares a construct that evaluates its second operand between begin and end.
func around(name string, begin func(f *Frame, v Term) Term, end func(f *Frame, at Site, began, v Term) Term) {
	define(declare(name, expressions(2)...), 0, func(r *rule, f *Frame, point int, saved []Term, result Term) Term {
		switch point {
		case 0:
			return r.then(f, r.operands[0].Run(f), 1)
		case 1:
			began := begin(f, result)
			return r.then(f, r.operands[1].Run(f), 2, began)
		}
		return end(f, r.at, saved[0], result)
	})
}

// handler declares a construct that runs its second operand if guard catches something
// in the first. It leaves what was raised in the counter.
func handler(name string, guard func(*Frame, func() Term) Term) {
	define(declare(name, expressions(2)...), 1, func(r *rule, f *Frame, point int, _ []Term, result Term) Term {
		switch {
		case point == 0:
			return r.then(f, guard(f, func() Term { return r.operands[0].Run(f) }), 1)
		case !f.Caught(result):
			return result
		case !f.Raised().IsZero():
			counter.Put(f, f.Raised())
		}
		return r.operands[1].Run(f)
	})
}

// upto is a recursive meta-function, which builds the list from n down to 1.
type upto struct{}

func (u upto) call(f *Frame, n int64) Term {
	at := lift.SiteAt(0)
	if n == 0 {
		return number.OfInt(0)
	}
	f.Step(at)
	var rest Term
	switch {
	case !f.Descend(1):
		rest = u.call(f, n-1)
	case f.Leave(at):
		f.Ascend(1)
		return f.Suspend(u, 0, 0, term.Int(n))
	default:
		rest = lift.Hop(f, at, func() Term { return u.call(f, n-1) })
	}
	f.Ascend(1)
	if rest.IsZero() {
		return f.Suspend(u, 1, 0, term.Int(n))
	}
	return f.Build(at, pair, number.OfInt(n), rest)
}

func (u upto) Resume(f *Frame, point int, saved []Term, result Term) Term {
	if point == 0 {
		return u.call(f, saved[0].Int())
	}
	return f.Build(lift.SiteAt(0), pair, number.OfInt(saved[0].Int()), result)
}

// A host answers Echo, and gives the program its input.
type host struct {
	input Term
	echo  func(Term) (Term, error)
}

// echo calls the host.
type echo struct{}

func (e echo) Resume(f *Frame, _ int, saved []Term, _ Term) Term {
	at := lift.SiteAt(0)
	v, err := lift.HostFor[*host](f, at, "echo").echo(f.Export(at, saved[0]))
	if err != nil {
		f.Refuse(at, "echo", err)
		return f.Suspend(e, 0, 0, saved[0])
	}
	return f.Import(at, v)
}

func init() {
	for _, c := range []*term.Con{number, text, location, lambda} {
		stages[c] = Stage.Quote
	}
	stages[apply] = func(s Stage, t Term) Code { return s.Apply(enter, apply, t.Field(0), t.Field(1)) }
	stages[let] = func(s Stage, t Term) Code {
		value := s.Operand(eval, t.Field(1))
		body := s.Bind(variable, t.Field(0).Text(), lift.ByValue).Tail(eval, t.Field(2))
		r := &rule{height: s.Next(), resume: func(r *rule, f *Frame, _ int, _ []Term, v Term) Term {
			f.Set(r.height, v)
			return body.Run(f)
		}}
		return lift.Func(func(f *Frame) Term { return r.then(f, value.Run(f), 0) })
	}
	stages[fix] = func(s Stage, t Term) Code {
		self := s.Thunk(t)
		slot := s.Next()
		body := s.Bind(variable, t.Field(0).Text(), lift.ByThunk).Tail(eval, t.Field(1))
		return lift.Func(func(f *Frame) Term {
			f.Set(slot, self.Run(f))
			return body.Run(f)
		})
	}
	define(declare("If0", expressions(3)...), 2, func(r *rule, f *Frame, point int, _ []Term, v Term) Term {
		switch {
		case point == 0:
			return r.then(f, r.operands[0].Run(f), 1)
		case v.Is(number) && v.Int() == 0:
			return r.operands[1].Run(f)
		}
		return r.operands[2].Run(f)
	})
	define(declare("Seq", expressions(2)...), 1, func(r *rule, f *Frame, point int, _ []Term, _ Term) Term {
		if point == 0 {
			return r.then(f, r.operands[0].Run(f), 1)
		}
		return r.operands[1].Run(f)
	})
	// Until evaluates its operand until that gives 0.
	define(declare("Until", expressions(1)...), 0, func(r *rule, f *Frame, point int, _ []Term, v Term) Term {
		for {
			if point == 0 {
				v = r.operands[0].Run(f)
			}
			point = 0
			switch {
			case v.IsZero():
				return f.Suspend(r, 1, r.height)
			case v.Int() == 0:
				return v
			case f.Yield(r.at):
				return f.Suspend(r, 0, r.height)
			}
		}
	})
	defineData()
	defineEffects()
}

func defineData() {
	strict(pair, func(f *Frame, at Site, v []Term) Term { return f.Build(at, pair, v...) })
	operation("Add", 2, func(_ *Frame, _ Site, v []Term) Term { return number.OfInt(v[0].Int() + v[1].Int()) })
	operation("Fst", 1, func(_ *Frame, _ Site, v []Term) Term { return v[0].Field(0) })
	operation("Snd", 1, func(_ *Frame, _ Site, v []Term) Term { return v[0].Field(1) })
	operation("Upto", 1, func(f *Frame, _ Site, v []Term) Term { return upto{}.call(f, v[0].Int()) })
	operation("Cat", 2, func(f *Frame, at Site, v []Term) Term {
		return f.OfText(at, text, f.Concat(at, v[0].Text(), v[1].Text()))
	})
	// Stray makes a pair on Go's heap, as a built-in function does.
	operation("Stray", 2, func(f *Frame, at Site, v []Term) Term {
		f.Alloc(at, 3*term.Size)
		return pair.Of2(v[0], v[1])
	})
	// Splice builds (Abs x (App v1 (Pair v2 x))), and evaluates that.
	operation("Splice", 2, func(f *Frame, at Site, v []Term) Term {
		body := f.Build(at, apply, v[0], f.Build(at, pair, v[1], f.OfText(at, variable, "x")))
		return f.Eval(at, eval, f.Build(at, lambda, term.Text("x"), body))
	})
	// Rerun builds (Seq (App v1 0) v2), and evaluates that.
	operation("Rerun", 2, func(f *Frame, at Site, v []Term) Term {
		return f.Eval(at, eval, f.Build(at, conNamed("Seq"), f.Build(at, apply, v[0], number.OfInt(0)), v[1]))
	})
	// Pass calls a function with an extra operand, which Extra reads.
	operation("Pass", 2, func(f *Frame, at Site, v []Term) Term {
		f.SetExtra(0, v[1])
		return f.Call(at, enter, v[0], number.OfInt(0))
	})
	operation("Extra", 0, func(f *Frame, _ Site, _ []Term) Term { return f.Extra(0) })
	operation("Echo", 1, func(f *Frame, _ Site, v []Term) Term { return echo{}.Resume(f, 0, v, Term{}) })
	operation("Nothing", 0, func(*Frame, Site, []Term) Term { return Term{} })
}

func defineEffects() {
	operation("Ref", 1, func(f *Frame, at Site, v []Term) Term { return f.Build(at, location, store.New(f, at, v[0])) })
	operation("Read", 1, func(f *Frame, _ Site, v []Term) Term { return store.Read(f, v[0].Field(0)) })
	operation("Write", 2, func(f *Frame, _ Site, v []Term) Term {
		store.Write(f, v[0].Field(0), v[1])
		return v[1]
	})
	operation("Get", 0, func(f *Frame, _ Site, _ []Term) Term { return counter.Get(f) })
	operation("Put", 1, func(f *Frame, _ Site, v []Term) Term {
		counter.Put(f, v[0])
		return v[0]
	})
	operation("Ask", 0, func(f *Frame, _ Site, _ []Term) Term { return level.Ask(f) })
	around("Local", func(f *Frame, v Term) Term {
		level.Local(f, v)
		return v
	}, func(f *Frame, _ Site, _, v Term) Term {
		level.Restore(f)
		return v
	})
	operation("Find", 0, func(f *Frame, at Site, _ []Term) Term { return names.Find(f, at, "it") })
	around("Push", func(f *Frame, v Term) Term {
		names.Push(f, "it", v)
		return v
	}, func(f *Frame, _ Site, _, v Term) Term {
		names.Pop(f)
		return v
	})
	operation("Tell", 1, func(f *Frame, at Site, v []Term) Term {
		log.Tell(f, at, v[0])
		return v[0]
	})
	around("Listen", func(f *Frame, _ Term) Term { return log.Mark(f) }, func(f *Frame, at Site, mark, _ Term) Term {
		list := number.OfInt(0)
		for _, v := range slices.Backward(log.Since(f, at, mark).Slice()) {
			list = f.Build(at, pair, v, list)
		}
		return list
	})
	operation("Raise", 1, func(f *Frame, at Site, v []Term) Term { return failure.Unwind(f, at, v[0]) })
	operation("Panic", 1, func(f *Frame, at Site, v []Term) Term { panic(failure.Raise(f, at, v[0])) })
	operation("Fail", 0, func(f *Frame, at Site, _ []Term) Term { return choice.Unwind(f, at) })
	handler("Catch", failure.Guard)
	handler("Or", choice.Guard)
	// Protect is Catch by the operations that cannot give the zero Term.
	define(declare("Protect", expressions(1)...), 0, func(r *rule, f *Frame, _ int, _ []Term, _ Term) Term {
		v, _ := failure.Catch(f, func() Term { return r.operands[0].Run(f) })
		return v
	})
	// Here gives the pair of its continuation and 0, and later of it and what Jump gives.
	define(declare("Here"), 0, func(r *rule, f *Frame, point int, _ []Term, result Term) Term {
		if point == 0 {
			return r.then(f, control.Take(f, r.at), 1)
		}
		v := number.OfInt(0)
		if option := result.Field(1); option.Is(term.SomeCon) {
			v = option.Field(0)
		}
		return f.Build(r.at, pair, f.Build(r.at, location, result.Field(0)), v)
	})
	operation("Jump", 2, func(f *Frame, at Site, v []Term) Term { return control.Jump(f, at, v[0].Field(0), v[1]) })
}

func rules(t Term) Term {
	if t.Is(legacy) {
		// It adds, and does not expect the zero Term.
		return lift.Rule(func(s Stage) Code {
			left := s.Operand(eval, t.Field(0))
			right := s.Operand(eval, t.Field(1))
			return lift.Func(func(f *Frame) Term { return left.Run(f).Con().OfInt(1 + right.Run(f).Int()) })
		})
	}
	if stage := stages[t.Con()]; stage != nil {
		return lift.Compiled(func(s Stage) Code { return stage(s, t) })
	}
	return t
}

// A setup is a machine, or the default stack and heap if it is zero.
type setup machine.Config

func (s setup) language() *lift.Language {
	grammar, _ := notation.New(notation.Spec{Cons: cons, Forms: []notation.Form{{Con: variable, Items: []notation.Item{{Kind: notation.Operand}}}}})
	first := func(*Frame) Term { return pair.Of2(number.OfInt(0), number.OfInt(0)) }
	l := &lift.Language{
		Name: "test", Grammar: func() *notation.Grammar { return grammar }, Start: exp, Result: exp, Cons: cons,
		Run: eval, Rules: map[*lift.Interp]func(Term) Term{eval: rules}, Variable: variable, Externs: true, Compiled: true,
		Effects: []lift.Initial{{Effect: lift.Effect(level), Value: first}, {Effect: lift.Effect(counter), Value: first}, {Effect: lift.Effect(log)}},
	}
	if s != (setup{}) {
		l.Engine = machine.New(machine.Config(s))
	}
	return l
}

func everywhere(setup) bool   { return true }
func explicit(s setup) bool   { return s.Explicit }
func unstressed(s setup) bool { return !s.Stress }
func machines(s setup) bool   { return !s.Stress && s != setup{} }
func collected(s setup) bool  { return !s.Stress && s.Heap != heap.Go }

// each runs a test on each setup that wanted accepts.
func each(t *testing.T, wanted func(setup) bool, test func(*testing.T, *lift.Language)) {
	for _, kind := range []heap.Kind{heap.Go, heap.MarkSweep, heap.Copying} {
		for _, s := range []setup{{}, {Explicit: true}, {Stress: true}, {Explicit: true, Stress: true}} {
			s.Heap = kind
			if wanted(s) {
				t.Run(fmt.Sprintf("%+v", s), func(t *testing.T) { test(t, s.language()) })
			}
		}
	}
}

func conNamed(name string) *term.Con {
	for _, c := range cons {
		if c.Name == name {
			return c
		}
	}
	return nil
}

// read returns the term that some tokens start with, and the rest of them. A list that
// starts with no constructor is an application.
func read(tokens []string) (Term, []string) {
	token := tokens[0]
	tokens = tokens[1:]
	n, err := strconv.ParseInt(token, 10, 64)
	switch {
	case err == nil:
		return number.OfInt(n), tokens
	case token[0] == '\'':
		return text.OfText(token[1:]), tokens
	case conNamed(token) != nil:
		return conNamed(token).New(), tokens
	case token != "(":
		return variable.OfText(token), tokens
	}
	c := conNamed(tokens[0])
	if c != nil {
		tokens = tokens[1:]
	}
	var args []Term
	for tokens[0] != ")" {
		var arg Term
		arg, tokens = read(tokens)
		args = append(args, arg)
	}
	if c == nil {
		for _, arg := range args[1:] {
			args[0] = apply.Of2(args[0], arg)
		}
		return args[0], tokens[1:]
	}
	if c.Binds() {
		args[0] = term.Text(args[0].Text())
	}
	return c.New(args...), tokens[1:]
}

// show returns a value, with <a b> for a pair.
func show(v Term) string {
	switch {
	case v.Is(number):
		return fmt.Sprint(v.Int())
	case v.Is(text):
		return "'" + v.Text()
	case v.Is(pair):
		return "<" + show(v.Arg(0)) + " " + show(v.Arg(1)) + ">"
	}
	return v.Con().Name
}

// compile returns a program, in which "in" is the host's input.
func compile(t *testing.T, l *lift.Language, program string) *lift.Program[*host, Term] {
	t.Helper()
	syntax, _ := read(strings.Fields(strings.NewReplacer("(", " ( ", ")", " ) ").Replace(program)))
	codec := lift.TermCodec(Term{})
	input := lift.NewVar("in", codec, func(h *host) Term {
		if h.input.IsZero() {
			return number.OfInt(0)
		}
		return h.input
	})
	p, err := lift.CompileTerm(l, syntax, codec, lift.Config[*host]{Inputs: []lift.Var[*host]{input}})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func run(t *testing.T, l *lift.Language, program string, h *host, options lift.Options) (Term, error) {
	t.Helper()
	return compile(t, l, program).RunWith(context.Background(), h, options)
}

func expect(t *testing.T, l *lift.Language, program string, h *host, options lift.Options, want string) {
	t.Helper()
	v, err := run(t, l, program, h, options)
	if err != nil {
		t.Errorf("%.200s: %v", program, err)
	} else if got := show(v); got != want {
		t.Errorf("%.200s gives %.200s, want %s", program, got, want)
	}
}
