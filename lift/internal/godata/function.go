package godata

import (
	"context"
	"fmt"
	"reflect"
	"slices"

	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// This file checks the functions that are offered to programs.

// An Offer is a Go function, with the name that programs know it by.
type Offer struct {
	Name   string
	Method bool
	Func   reflect.Value
}

// A function is one that programs can call.
type function struct {
	schema.Func
	goFunc reflect.Value // not valid if its results are canned
	// context is the index of the parameter that takes the run's, or -1. takesRoot says that the first
	// takes what the run was given. Programs give the others.
	context   int
	takesRoot bool

	number     int64
	name       term.Value
	result     *accessor
	resultType term.Value
}

var (
	contextType = reflect.TypeFor[context.Context]()
	errorType   = reflect.TypeFor[error]()
)

// operators gives the number of operands that each can have. Those that are left out follow from these.
var operators = map[string][]int{"+": {2}, "-": {1, 2}, "*": {2}, "/": {2}, "%": {2}, "<": {2}, "==": {2}, "in": {2}, "[]": {2}}

// functionsOf returns those that are offered, and those of the schema whose results are canned.
func (d *deriver) functionsOf(setup Setup) ([]*function, error) {
	var functions []*function
	for _, offer := range setup.Funcs {
		f, err := d.functionOf(offer, setup)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(functions, f.takesAs) {
			return nil, fmt.Errorf("%s is offered twice for the same arguments", f.Name)
		}
		functions = append(functions, f)
	}
	if setup.Schema == nil {
		return functions, nil
	}
	for _, signature := range setup.Schema.Funcs {
		switch {
		case slices.ContainsFunc(functions, func(f *function) bool { return f.String() == signature.String() }):
		case setup.Canned:
			functions = append(functions, &function{Func: signature})
		default:
			return nil, fmt.Errorf("the schema has %s, but no such Go function is offered", signature)
		}
	}
	return functions, nil
}

// takesAs reports whether two functions would be called alike.
func (f *function) takesAs(other *function) bool {
	a, b := f.Func, other.Func
	a.Result = nil
	b.Result = nil
	return a.String() == b.String()
}

func (d *deriver) functionOf(offer Offer, setup Setup) (*function, error) {
	name := source.Normal(offer.Name)
	if offer.Func.Kind() != reflect.Func || offer.Func.IsNil() {
		return nil, fmt.Errorf("what is offered as %s is no function", name)
	}
	g := offer.Func.Type()
	if g.NumOut() != 1 && (g.NumOut() != 2 || g.Out(1) != errorType) || g.Out(0) == errorType {
		return nil, fmt.Errorf("%s must return one value, and perhaps an error", name)
	}
	f := &function{Func: schema.Func{Name: name, Method: offer.Method, Variadic: g.IsVariadic()}, goFunc: offer.Func, context: -1}
	for i := range g.NumIn() {
		param := g.In(i)
		switch {
		case param == contextType && i <= 1 && f.context < 0:
			f.context = i
			continue
		case i == 0 && offer.Method && setup.Schema == nil && pointedTo(param) == pointedTo(setup.Root):
			f.takesRoot = true
			f.Method = false
			continue
		case i == g.NumIn()-1 && f.Variadic:
			param = param.Elem()
		}
		t, err := d.paramOf(fmt.Sprintf("argument %d of %s", len(f.Params)+1, name), param)
		if err != nil {
			return nil, err
		}
		// A receiver or an operand must be there, even if Go takes a pointer to it.
		if t.Kind == schema.OptionalKind && (f.Method && f.Params == nil || operators[name] != nil) {
			t = t.Elem
		}
		f.Params = append(f.Params, t)
	}
	var err error
	f.Result, err = d.typeOf("the result of "+name, g.Out(0))
	return f, err
}

func pointedTo(g reflect.Type) reflect.Type {
	if g.Kind() == reflect.Pointer {
		return g.Elem()
	}
	return g
}

func (d *deriver) paramOf(place string, g reflect.Type) (*schema.Type, error) {
	if g == anyType {
		return schema.Any, nil
	}
	return d.typeOf(place, g)
}

// add lets programs call a function.
func (w *World) add(f *function) error {
	err := w.checkOperator(f)
	if err != nil {
		return err
	}
	f.resultType, err = w.termOf("the result of "+f.Name, f.Result)
	if err != nil {
		return err
	}
	f.name = term.Text(f.Name)
	f.number = w.number(numbered{function: f})
	resultGoType := anyType
	if f.goFunc.IsValid() {
		resultGoType = f.goFunc.Type().Out(0)
	}
	f.result = w.accessorOf(f.Result, resultGoType)
	if w.vocabulary.calls == nil {
		return w.addAsInput(f)
	}
	key := f.Name
	if f.Method {
		key = "." + key
	}
	w.functions[key] = append(w.functions[key], f)
	return w.addEquality(f)
}

func (w *World) checkOperator(f *function) error {
	counts := operators[f.Name]
	isNamed := func(t *schema.Type) bool { return t.Kind == schema.StructKind || t.Kind == schema.OpaqueKind }
	switch {
	case counts == nil && schema.IsName(f.Name), f.Method:
		return nil
	case counts == nil:
		return fmt.Errorf("%q is no name, and none of the operators + - * / %% < == in and []; the other comparisons follow from < and ==", f.Name)
	case w.vocabulary.calls == nil:
		return fmt.Errorf("%s cannot be given the operator %s: it lacks a declaration \"go calls\"", w.language, f.Name)
	case f.Variadic || !slices.Contains(counts, len(f.Params)):
		return fmt.Errorf("the operator %s takes %d operands", f.Name, counts[len(counts)-1])
	case !slices.ContainsFunc(f.Params, isNamed):
		return fmt.Errorf("an operand of the operator %s must be a struct or opaque", f.Name)
	case (f.Name == "<" || f.Name == "==" || f.Name == "in") && f.Result.Kind != schema.BoolKind:
		return fmt.Errorf("the operator %s must return a bool", f.Name)
	}
	return nil
}

// addEquality lets an == for two values of one type decide wherever they are compared, as in a list.
func (w *World) addEquality(f *function) error {
	if f.Name != "==" || f.Params[0].String() != f.Params[1].String() || !f.goFunc.IsValid() {
		return nil
	}
	if f.context >= 0 {
		return fmt.Errorf("the operator == for two of %s cannot take a context", f.Params[0])
	}
	_, err := w.termOf("an operand of ==", f.Params[0])
	if err == nil {
		w.named[f.Params[0].String()].equal = f
	}
	return err
}

// addAsInput makes a function a name, in a language that has functions of its own and no other calls.
// It takes its arguments one at a time. Without any, it is called where it is named.
func (w *World) addAsInput(f *function) error {
	arrow := w.vocabulary.function
	switch {
	case w.inputs[f.Name] != nil:
		return fmt.Errorf("%s is given twice, and in %s a name has one meaning", f.Name, w.language)
	case len(f.Params) > 0 && !arrow.exists():
		return fmt.Errorf("the programs of %s cannot call %s: it lacks a declaration \"go function\" or \"go calls\"", w.language, f.Name)
	case f.Variadic || slices.Contains(f.Params, schema.Any):
		return fmt.Errorf("in %s each argument of %s must have one type, and their number must be fixed", w.language, f.Name)
	}
	typ := f.resultType
	for i, param := range slices.Backward(f.Params) {
		from, err := w.termOf(fmt.Sprintf("argument %d of %s", i+1, f.Name), param)
		if err != nil {
			return err
		}
		if w.typed {
			typ = arrow.typ.New(from, typ)
		}
	}
	w.inputs[f.Name] = &Input{Name: f.Name, Type: typ, function: f}
	return nil
}
