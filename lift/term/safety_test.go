package term_test

import (
	"math"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/slift-lang/slift/lift/term"
)

// samples has a value of each layout.
func samples() []term.Value {
	template := &term.Template{Realize: func([]term.Value) term.Value { return abs("x", lit(1)) }}
	suspended, env := term.Suspend(absCon, template, 1)
	env[0] = lit(2)
	return []term.Value{
		{}, term.Int(7), term.Text("text"), term.Unit, lit(42), use("x"), app(lit(1), lit(2)), suspended,
		term.List(lit(1)), term.Blank(), term.Insert(lit(1), lit(2), term.EmptyMap),
		term.Uint(7), term.Duration(time.Hour), term.Time(time.Date(2026, 3, 1, 0, 0, 0, 1, time.UTC)),
	}
}

// attempt calls a function, and returns what it panics with.
func attempt(call func()) (recovered any) {
	defer func() { recovered = recover() }()
	call()
	return nil
}

func TestAWrongIndexPanics(t *testing.T) {
	for _, v := range samples()[1:] {
		for _, i := range []int{-1, 0, 1, 2, 5, 1 << 20} {
			hasField := v.Compound() && !v.Suspended() && i >= 0 && i < v.Arity()
			if hasField != (attempt(func() { v.Field(i) }) == nil) {
				t.Errorf("Field(%d) of %v", i, v)
			}
			if (v.Suspended() && i == 0) != (attempt(func() { v.Captured(i) }) == nil) {
				t.Errorf("Captured(%d) of %v", i, v)
			}
		}
		if v.Suspended() != (attempt(func() { v.Env() }) == nil) || v.Suspended() != (attempt(func() { v.Template() }) == nil) {
			t.Errorf("Env or Template of %v", v)
		}
	}
}

// Whatever a method makes of any receiver and arguments, its result has no constructor, or the
// room that its constructor needs. Under the race detector, Go checks each pointer too.
func TestNoMethodMakesAMalformedTerm(t *testing.T) {
	arguments := map[reflect.Type][]any{
		reflect.TypeFor[int]():     {-5, 0, 1, 9, math.MaxInt},
		reflect.TypeFor[int64]():   {int64(3)},
		reflect.TypeFor[uint64]():  {uint64(math.MaxUint64)},
		reflect.TypeFor[float64](): {1.5},
		reflect.TypeFor[bool]():    {true},
		reflect.TypeFor[string]():  {"a name that is long"},

		reflect.TypeFor[time.Duration](): {time.Hour},
		reflect.TypeFor[time.Time]():     {time.Time{}, time.Date(2026, 3, 1, 0, 0, 0, 1, time.UTC)},

		reflect.TypeFor[term.Spot]():    {term.Spot(-1), term.ReadAt(3, 9), term.Spot(math.MaxInt32)},
		reflect.TypeFor[*term.Con]():    {litCon},
		reflect.TypeFor[term.Value]():   {lit(1)},
		reflect.TypeFor[[]term.Value](): {[]term.Value{}, []term.Value{lit(1)}, []term.Value{lit(1), lit(2)}},

		reflect.TypeFor[func(term.Value) term.Value](): {func(term.Value) term.Value { return term.Unit }},
	}
	var each func(method reflect.Value, name string, args []reflect.Value)
	each = func(method reflect.Value, name string, args []reflect.Value) {
		if len(args) < method.Type().NumIn() {
			choices := arguments[method.Type().In(len(args))]
			if choices == nil {
				t.Fatalf("%s takes a kind of argument that is not tried", name)
			}
			for _, choice := range choices {
				each(method, name, append(args[:len(args):len(args)], reflect.ValueOf(choice)))
			}
			return
		}
		call := method.Call
		if method.Type().IsVariadic() {
			call = method.CallSlice
		}
		var results []reflect.Value
		attempt(func() { results = call(args) })
		for _, result := range results {
			v, isTerm := result.Interface().(term.Value)
			if isTerm && !v.IsZero() && v.Con() != nil && !wellMade(v) {
				t.Errorf("%s%v makes a malformed term", name, args)
			}
		}
	}
	for _, v := range samples() {
		receivers := []reflect.Value{reflect.ValueOf(v)}
		if !v.IsZero() {
			receivers = append(receivers, reflect.ValueOf(v.Con()))
		}
		for _, receiver := range receivers {
			for i := range receiver.NumMethod() {
				each(receiver.Method(i), v.String()+"."+receiver.Type().Method(i).Name, nil)
			}
		}
	}
}

// wellMade reports whether all of v can be read, and is as one of the tests made it.
func wellMade(v term.Value) bool {
	whole := true
	recovered := attempt(func() {
		for _, operand := range v.Args() {
			whole = whole && !operand.IsZero()
		}
		if v.Kind() == term.StringKind {
			whole = v.Text() == "a name that is long" || v.Text() == "x" || v.Text() == "text"
		}
		runtime.KeepAlive(v.String())
	})
	return whole && recovered == nil && term.Layout(v) <= 0
}

// stopAfter returns a meter that panics after so much work.
func stopAfter(work int64) *term.Meter {
	return &term.Meter{Left: work, Refill: func() { panic("stopped") }}
}

func TestAMeterStopsEachWalk(t *testing.T) {
	chain := func(leaf term.Value) term.Value {
		for range 1000 {
			leaf = app(lit(0), leaf)
		}
		return leaf
	}
	binders := func() term.Value {
		body := use("x")
		for range 30 {
			body = abs(term.Fresh("y"), app(body, use("x")))
		}
		return abs("x", body)
	}
	wide := term.List(use("x"))
	for range 1000 {
		wide = term.ConsCon.Of2(lit(0), wide)
	}
	long := func() term.Value { return term.Text(strings.Repeat("a", 100_000)) }
	table := term.Insert(chain(lit(1)), lit(1), term.EmptyMap)
	x := []string{"x"}
	one := []term.Value{lit(1)}
	for name, walk := range map[string]func(*term.Meter){
		"terms":        func(m *term.Meter) { m.Equal(chain(lit(1)), chain(lit(1))) },
		"binders":      func(m *term.Meter) { m.Equal(binders(), binders()) },
		"texts":        func(m *term.Meter) { m.Equal(long(), long()) },
		"Find":         func(m *term.Meter) { m.Find(chain(lit(1)), table) },
		"Insert":       func(m *term.Meter) { m.Insert(chain(lit(1)), lit(1), table) },
		"Put":          func(m *term.Meter) { m.Put(chain(lit(1)), lit(1), table) },
		"Remove":       func(m *term.Meter) { m.Remove(chain(lit(1)), table) },
		"free":         func(m *term.Meter) { m.FreeVariables(chain(use("x"))) },
		"bound":        func(m *term.Meter) { m.BoundNames(chain(use("x"))) },
		"substitution": func(m *term.Meter) { m.SubstituteCounting(chain(use("x")), x, one) },
		"a long list":  func(m *term.Meter) { m.SubstituteCounting(wide, x, one) },
		"Elaborate":    func(m *term.Meter) { m.Elaborate(chain(lit(1))) },
	} {
		if attempt(func() { walk(stopAfter(1000)) }) != "stopped" || attempt(func() { walk(stopAfter(1_000_000)) }) != nil {
			t.Errorf("the meter does not follow the walk for %s", name)
		}
	}
}

func TestAMeterStopsAWalkOnAnotherStack(t *testing.T) {
	deep := use("x")
	for range 70_000 {
		deep = app(lit(0), deep)
	}
	m := stopAfter(math.MaxInt64)
	m.FreeVariables(deep)
	if attempt(func() { stopAfter(math.MaxInt64 - m.Left - 1).FreeVariables(deep) }) != "stopped" {
		t.Error("the walk went on")
	}
}
