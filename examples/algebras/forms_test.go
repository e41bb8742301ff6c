package algebras

import (
	"sync"
	"testing"

	"github.com/slift-lang/slift/examples/algebras/expr"
	"github.com/slift-lang/slift/examples/algebras/generic"
	"github.com/slift-lang/slift/lift/algebra"
)

// A form is one way to build the same language. Beside the environment, its
// carrier has a store, which neither arithmetic nor binding knows of.
type form[E any] struct {
	expr.Functional[E]
	peek E // the first cell of the store
	run  func(term E, env expr.Env, store *expr.Store) expr.Val
}

func holding(n int) *expr.Store { return &expr.Store{Cells: []expr.Val{expr.Int(n)}} }

// triangle sums 1 to n by self-application. Its Add reads n after the inner
// call has run the very same Add in another environment.
func (a form[E]) triangle() E {
	n, self := a.Var("n"), a.Var("self")
	again := a.Apply(a.Apply(self, self), a.Add(n, a.Lit(-1)))
	f := a.Lambda("self", a.Lambda("n", a.Cond(n, a.Add(again, n), a.peek)))
	return a.Apply(a.Apply(f, f), a.Var("start"))
}

func (a form[E]) test(t *testing.T) {
	t.Run("recursion", func(t *testing.T) {
		if got := a.run(a.triangle(), expr.Env{"start": expr.Int(100)}, holding(7)); got != expr.Int(5057) {
			t.Errorf("got %v, want 5057", got)
		}
	})
	t.Run("closures that outlive a call", func(t *testing.T) {
		term := a.Lambda("x", a.Add(a.Add(a.Var("x"), a.Var("y")), a.peek))
		first := a.run(term, expr.Env{"y": expr.Int(10)}, holding(100)).(expr.Func)
		second := a.run(term, expr.Env{"y": expr.Int(20)}, holding(200)).(expr.Func)
		if x, y := first(expr.Int(1)), second(expr.Int(2)); x != expr.Int(111) || y != expr.Int(222) {
			t.Errorf("got %v and %v, want 111 and 222", x, y)
		}
	})
	t.Run("goroutines", func(t *testing.T) {
		term := a.triangle()
		var group sync.WaitGroup
		for n := range 16 {
			group.Go(func() {
				for range 20 {
					if got, want := a.run(term, expr.Env{"start": expr.Int(n)}, holding(n)), n*(n+1)/2+n; got != expr.Int(want) {
						t.Errorf("goroutine %d got %v, want %d", n, got, want)
						return
					}
				}
			})
		}
		group.Wait()
	})
}

func fixed(a expr.Functional[expr.StatefulE]) form[expr.StatefulE] {
	return form[expr.StatefulE]{
		a,
		func(_ expr.Env, store *expr.Store) expr.Val { return store.Cells[0] },
		func(term expr.StatefulE, env expr.Env, store *expr.Store) expr.Val { return term(env, store) },
	}
}

func TestGenerated(t *testing.T) { fixed(expr.Stateful{}).test(t) }

func TestGeneratedWithAnError(t *testing.T) {
	form[expr.FullE]{
		expr.Full{},
		func(_ expr.Env, store *expr.Store) (expr.Val, error) { return store.Cells[0], nil },
		func(term expr.FullE, env expr.Env, store *expr.Store) expr.Val {
			v, err := term(env, store)
			if err != nil {
				t.Error(err)
			}
			return v
		},
	}.test(t)
}

func TestContextTypeParameter(t *testing.T) {
	type ev = generic.Ev[generic.Context]
	form[ev]{
		generic.Lang{},
		func(c generic.Context) expr.Val { return c.Cells.Cells[0] },
		func(term ev, env expr.Env, store *expr.Store) expr.Val {
			return term(generic.Context{Vars: env, Cells: store})
		},
	}.test(t)
}

// funcs is expr.Functional as a struct of functions.
type funcs[E any] struct {
	LitFunc    func(int) E
	AddFunc    func(E, E) E
	CondFunc   func(E, E, E) E
	VarFunc    func(string) E
	LambdaFunc func(string, E) E
	ApplyFunc  func(E, E) E
}

func (f funcs[E]) Lit(n int) E            { return f.LitFunc(n) }
func (f funcs[E]) Add(l, r E) E           { return f.AddFunc(l, r) }
func (f funcs[E]) Cond(test, a, b E) E    { return f.CondFunc(test, a, b) }
func (f funcs[E]) Var(name string) E      { return f.VarFunc(name) }
func (f funcs[E]) Lambda(x string, e E) E { return f.LambdaFunc(x, e) }
func (f funcs[E]) Apply(fn, arg E) E      { return f.ApplyFunc(fn, arg) }

func TestReflection(t *testing.T) {
	var binding expr.EvalBinding
	a, err := algebra.Union[funcs[expr.StatefulE]](
		funcs[expr.Val]{LitFunc: expr.EagerArith{}.Lit},
		funcs[expr.Ev]{AddFunc: expr.EvalArith{}.Add, CondFunc: expr.EvalCond{}.Cond},
		funcs[expr.EnvEv]{VarFunc: binding.Var, LambdaFunc: binding.Lambda, ApplyFunc: binding.Apply})
	if err != nil {
		t.Fatal(err)
	}
	fixed(a).test(t)
}

func TestAnErrorInAnEscapedClosure(t *testing.T) {
	var a expr.Backtracking
	v, err := a.Lambda("x", a.Fail())(nil)
	if err != nil {
		t.Fatal(err)
	}
	if got, err := a.Or(a.Apply(a.Var("f"), a.Lit(0)), a.Lit(1))(expr.Env{"f": v}); got != expr.Int(1) || err != nil {
		t.Errorf("called by a term, got %v, %v, want 1", got, err)
	}
	if err := algebra.Try(func() { v.(expr.Func)(nil) }); err != expr.ErrFailed {
		t.Errorf("called from Go, got %v, want %v", err, expr.ErrFailed)
	}
}
