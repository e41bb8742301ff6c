// Check evaluates every constructor of every generated algebra, and prints how
// many of each there were. The test writes the lists derived and combinations.
package main

import (
	"fmt"
	"log"
	"reflect"

	fj "example.test"
)

var classes = fj.Classes{"Box": {
	Fields: []string{"content"},
	Methods: map[string]fj.Method{"pass": {
		Params: []string{"x"},
		Body:   func(_ fj.Obj, _ fj.Classes, env fj.Env) fj.Obj { return env["x"] },
	}},
}}

// evaluate builds one term, checks that its operands get the whole context, and returns its class.
func evaluate(constructor reflect.Value, name string) string {
	store := fj.NewStore(8)
	object := func(class string) fj.FullEv { return fj.Stateful{}.New(class) }
	box := fj.Stateful{}.New("Box", object("Content"))(fj.Obj{}, classes, nil, store)

	carrier := constructor.Type().Out(0)
	var context []reflect.Value
	for t := range carrier.Ins() {
		for _, piece := range []any{fj.Obj{Class: "This"}, classes, fj.Env{"x": box}, store} {
			if reflect.TypeOf(piece) == t {
				context = append(context, reflect.ValueOf(piece))
			}
		}
	}
	operand := func(o fj.Obj) reflect.Value {
		return reflect.MakeFunc(carrier, func(got []reflect.Value) []reflect.Value {
			for i := range got {
				if !reflect.DeepEqual(got[i].Interface(), context[i].Interface()) {
					log.Fatalf("%s at %v: an operand got the wrong %v", name, carrier, got[i].Type())
				}
			}
			return []reflect.Value{reflect.ValueOf(o)}
		})
	}
	text, boxed, other := reflect.ValueOf, operand(box), operand(fj.Obj{Class: "Other"})
	args := map[string][]reflect.Value{
		"Field":    {boxed, text("content")},
		"New":      {text("Box"), other},
		"Cast":     {text("Box"), boxed},
		"Var":      {text("x")},
		"Call":     {boxed, text("pass"), other},
		"Seq":      {boxed, other},
		"SetField": {boxed, text("content"), other},
	}
	return constructor.Call(args[name])[0].Call(context)[0].Interface().(fj.Obj).Class
}

func report(label string, algebras []any) {
	results := map[string]int{}
	for _, a := range algebras {
		for method, constructor := range reflect.ValueOf(a).Methods() {
			results[method.Name+"="+evaluate(constructor, method.Name)]++
		}
	}
	fmt.Println(label, len(algebras), results)
}

func main() {
	report("derived", derived)
	report("combinations", combinations)
}
