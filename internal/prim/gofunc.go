package prim

import (
	"path"
	"reflect"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// A Go is the Go function of a record. The interpreter calls it and generated
// code names it, so both do the same thing.
type Go struct {
	Params []Rep
	Result Rep // Nothing for one that diverges

	// What it takes before its arguments, in this order.
	TakesHandle bool
	TakesFrame  bool
	TakesSite   bool

	// Bare, if not nil, is a quicker way to a result that is an option: it gives the content, or the
	// zero Term for none.
	Bare *Go

	quick *Go // see attempted
	// write, if not nil, returns the text of a call.
	write    func(frame, site string, args []string) string
	call     caller
	entry    uintptr // the address of the function, which gives its name
	template string  // if not empty, the text of a call; see written
}

// A caller unboxes arguments, calls a Go function, and boxes its result.
type caller func(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value

// Call calls the function within a run. Only an operation uses the effect.
func (g Go) Call(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value {
	return g.call(f, at, effect, args)
}

// Text returns a call as a Go expression, which can be an operand of any operator:
//
//	lift.AddInt(at, a, b)    f.Concat(at, a, b)    store.Read(f, l)    (a < b)
//
// Each argument must be such an operand too, in the representation that Params
// gives. For a function that diverges it is the lift.Fault to panic with.
func (g Go) Text(handle, frame, site string, args []string) string {
	if g.write != nil {
		return g.write(frame, site, args)
	}
	if g.template != "" {
		holes := []string{"$frame", frame, "$site", site}
		for i, arg := range args {
			holes = append(holes, "$"+strconv.Itoa(i), arg)
		}
		return strings.NewReplacer(holes...).Replace(g.template)
	}
	var leading []string
	if g.TakesHandle {
		leading = append(leading, handle)
	}
	if g.TakesFrame {
		leading = append(leading, frame)
	}
	if g.TakesSite {
		leading = append(leading, site)
	}
	// The name is "lift.AddInt", or for a method "lift.(*Frame).Concat", whose
	// receiver is the first operand.
	name := strings.Split(path.Base(g.symbol()), ".")
	callee := name[0] + "." + name[1]
	operands := slices.Concat(leading, args)
	if len(name) > 2 {
		callee = operands[0] + "." + name[2]
		operands = operands[1:]
	}
	return callee + "(" + strings.Join(operands, ", ") + ")"
}

// Import returns the path of the standard package that Text mentions, or "".
func (g Go) Import() string {
	if g.template != "" || g.write != nil || g.call == nil {
		return ""
	}
	// Only a path outside the standard library has a dot in it.
	importPath, rest, _ := strings.Cut(g.symbol(), ".")
	if strings.Contains(rest, "/") {
		return ""
	}
	return importPath
}

// symbol returns the function's name after its import path, as in "math/bits.Len64".
func (g Go) symbol() string { return runtime.FuncForPC(g.entry).Name() }

// written returns g with the text of its calls spelt out, for a function that
// generated code cannot name. The holes are $frame, $site, $0, $1 and so on.
func (g Go) written(template string) Go {
	g.template = template
	return g
}

// describe reads the signature of fn, which call calls.
func describe[F any](fn F, call caller) Go {
	g := Go{call: call, entry: reflect.ValueOf(fn).Pointer()}
	signature := reflect.TypeFor[F]()
	for i := range signature.NumIn() {
		param := signature.In(i)
		rep, isArgument := repOfType(param)
		switch {
		case isArgument:
			g.Params = append(g.Params, rep)
		case param == reflect.TypeFor[*lift.Frame]():
			g.TakesFrame = true
		case param == reflect.TypeFor[lift.Site]():
			g.TakesSite = true
		default:
			g.TakesHandle = true
		}
	}
	g.Result = Nothing
	if signature.NumOut() > 0 {
		g.Result, _ = repOfType(signature.Out(0))
	}
	return g
}

// repOfType returns the representation that has a Go type, or Nothing and false.
func repOfType(t reflect.Type) (Rep, bool) {
	for rep := range Nothing {
		if reflect.TypeOf(conversions[rep].box).In(0) == t {
			return rep, true
		}
	}
	return Nothing, false
}

// conversions holds, for each representation with the Go type T, a func(T) Term
// and a func(Term) T. A Fault is boxed by ending the run with it.
var conversions = [...]struct{ box, unbox any }{
	Term:     {itself, itself},
	Int:      {term.Int, term.Value.Int},
	Float:    {term.Float, term.Value.Float},
	Bool:     {term.Bool, term.Value.Bool},
	Text:     {term.Text, term.Value.Text},
	Uint:     {term.Uint, term.Value.Uint},
	Time:     {term.Time, term.Value.Time},
	Duration: {term.Duration, term.Value.Duration},
	Nothing:  {box: func(fault lift.Fault) term.Value { panic(fault) }},
}

func itself(v term.Value) term.Value { return v }

// boxer returns the function that makes a term of a T.
func boxer[T any]() func(T) term.Value {
	rep, _ := repOfType(reflect.TypeFor[T]())
	return conversions[rep].box.(func(T) term.Value)
}

// unboxer returns the function that takes a T out of a term.
func unboxer[T any]() func(term.Value) T {
	rep, _ := repOfType(reflect.TypeFor[T]())
	return conversions[rep].unbox.(func(term.Value) T)
}
