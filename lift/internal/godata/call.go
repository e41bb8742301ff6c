package godata

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unsafe"

	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// Find returns the number and the type of the result, as a pair, of the first function that has a
// name and takes arguments of some types. The name of a method starts with a dot. show gives a type
// as messages do. If there is none, it returns the message for that. w may be nil.
func (w *World) Find(name string, types []term.Value, m *term.Meter, show func(term.Value) string) (found term.Value, message string) {
	var candidates []*function
	if w != nil {
		candidates = w.functions[name]
	}
	fit := fitting{World: w, meter: m}
	for _, f := range candidates {
		if f.takes(types, &fit) {
			return pair(term.Int(f.number), f.resultType), ""
		}
	}
	shown := make([]string, len(types))
	for i, typ := range types {
		shown[i] = show(typ)
	}
	bare, isMethod := strings.CutPrefix(name, ".")
	switch {
	case operators[name] != nil:
		return term.Value{}, fmt.Sprintf("%q does not apply to %s", name, strings.Join(shown, " and "))
	case isMethod && len(types) > 0:
		candidates = slices.DeleteFunc(slices.Clone(candidates), func(f *function) bool { return !fit.fits(types[0], f.Params[0]) })
		if len(candidates) == 0 {
			return term.Value{}, fmt.Sprintf("%s has no method %s%s", shown[0], bare, w.suggest(bare, true))
		}
		shown = shown[1:]
	case candidates == nil:
		return term.Value{}, fmt.Sprintf("there is no function %s%s", name, w.suggest(name, false))
	}
	var wanted []string
	for _, f := range candidates {
		wanted = append(wanted, f.written())
	}
	return term.Value{}, fmt.Sprintf("%s takes %s, not (%s)%s", bare, strings.Join(wanted, " or "), strings.Join(shown, ", "), fit.reason)
}

func (f *function) takes(types []term.Value, fit *fitting) bool {
	if len(types) != len(f.Params) && !(f.Variadic && len(types) >= len(f.Params)-1) {
		return false
	}
	for i, typ := range types {
		if !fit.fits(typ, f.Params[min(i, len(f.Params)-1)]) {
			return false
		}
	}
	return true
}

// written returns the types of what a call of f has in its parentheses.
func (f *function) written() string {
	var params []string
	for i, param := range f.Params {
		if i > 0 || !f.Method {
			params = append(params, param.String())
		}
	}
	if f.Variadic {
		return "(" + strings.Join(params, ", ") + "...)"
	}
	return "(" + strings.Join(params, ", ") + ")"
}

func (w *World) suggest(name string, method bool) string {
	if w == nil {
		return ""
	}
	return source.Suggest(name, func(yield func(string) bool) {
		for _, f := range w.schema.Funcs {
			if f.Method == method && !yield(f.Name) {
				return
			}
		}
	})
}

// Call calls the function with a number, on a list of values.
func (r *Reader) Call(number int64, args term.Value) term.Value {
	found := r.World.lookup(number)
	if found == nil || found.function == nil {
		panic(faultf("this function is of another environment"))
	}
	f := found.function
	if !f.goFunc.IsValid() {
		return r.canned(f, args)
	}
	result := f.call(r, args)
	room := r.scalar(0, result.Type())
	// The proxy of an opaque value keeps its address.
	if !room.IsValid() || !f.result.isScalar() {
		return r.read(f.result, r.addressOf(result), place{step: f.name})
	}
	room.Set(result)
	return r.read(f.result, room.Addr().UnsafePointer(), place{step: f.name})
}

// A scalar is room for a Boolean, a number or a string.
type scalar struct {
	word uint64
	text string
}

// scalar returns the reader's room with an index as a variable of a type, or else the zero Value. What
// reads the variable must copy it.
func (r *Reader) scalar(index int, g reflect.Type) reflect.Value {
	if index >= len(r.scalars) {
		return reflect.Value{}
	}
	r.called = true
	switch kind := g.Kind(); {
	case kind == reflect.String:
		return reflect.NewAt(g, unsafe.Pointer(&r.scalars[index].text)).Elem()
	case reflect.Bool <= kind && kind <= reflect.Float64:
		return reflect.NewAt(g, unsafe.Pointer(&r.scalars[index].word)).Elem()
	}
	return reflect.Value{}
}

// call returns what the Go function does.
func (f *function) call(r *Reader, args term.Value) reflect.Value {
	g := f.goFunc.Type()
	var few [4]reflect.Value
	in := few[:0]
	if f.takesRoot {
		root := r.rootProxy()
		in = append(in, r.argument(f, g.In(0), term.ProxyFrom(&root.Proxy, 0), 0))
	}
	count := 0
	for {
		if len(in) == f.context {
			in = append(in, reflect.ValueOf(r.Context()))
		}
		if !args.Is(term.ConsCon) {
			break
		}
		param := g.In(min(len(in), g.NumIn()-1))
		if f.Variadic && len(in) >= g.NumIn()-1 {
			param = param.Elem()
		}
		arg := args.Field(0)
		wanted := f.Params[min(count, len(f.Params)-1)]
		count++
		if arg.Is(r.World.vocabulary.roles[schema.OptionalKind].other) && wanted.Kind != schema.OptionalKind && wanted.Kind != schema.AnyKind {
			panic(f.target(count).fault("is none"))
		}
		in = append(in, r.argument(f, param, arg, count))
		args = args.Field(1)
	}
	out := f.goFunc.Call(in)
	if len(out) == 2 && !out[1].IsNil() {
		err := out[1].Interface().(error)
		panic(&Fault{Message: fmt.Sprintf("%s: %v", f.Name, err), Cause: err})
	}
	return out[0]
}

// argument returns a value as the one with a number, counted from 1.
func (r *Reader) argument(f *function, g reflect.Type, t term.Value, number int) reflect.Value {
	dst := r.scalar(number, g)
	if dst.IsValid() {
		dst.SetZero()
	} else {
		dst = r.make(g)
	}
	if !r.World.setScalar(dst, t) {
		r.write(dst, t, f.target(number))
	}
	return dst
}

func (f *function) target(number int) target {
	switch {
	case operators[f.Name] != nil:
		return target{what: "an operand of " + strconv.Quote(f.Name)}
	case f.Method && number == 1:
		return target{what: "the receiver of " + f.Name}
	case f.Method:
		number--
	}
	return target{what: "argument " + strconv.Itoa(number) + " of " + f.Name}
}

// holds reports whether f, which is an ==, is true of two values.
func (f *function) holds(r *Reader, a, b term.Value) bool { return f.call(r, term.List(a, b)).Bool() }

// canned reads the result of a function that Go does not supply: under its name among the
// inputs, or for a method in the object that it is called on.
func (r *Reader) canned(f *function, args term.Value) term.Value {
	object := r.rootProxy()
	if f.Method {
		receiver := args.Field(0)
		if receiver.Is(r.World.vocabulary.roles[schema.OptionalKind].value) {
			receiver = receiver.Field(0)
		}
		own, _ := proxyOf(receiver)
		if own != nil && own.accessor().goType == objectType {
			object = own
		}
	}
	var result term.Value
	if object.accessor().goType == objectType {
		result = r.entryOfText(object, f.result, f.Name, place{object, f.name})
	}
	if result.IsZero() {
		panic(faultf("%s is a Go function, which only the program that offers it can call; give its result as the value of %q", f.Name, place{object, f.name}))
	}
	return result
}
