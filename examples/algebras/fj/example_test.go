package fj

import "fmt"

// ((Pair) new Pair(new A(), new B())).withFirst(new C()), and its fields.
func Example_pure() {
	var a Pure
	classes := Classes{"Pair": {
		Fields: []string{"first", "second"},
		Methods: map[string]Method{
			"withFirst": {[]string{"x"}, a.New("Pair", a.Var("x"), a.Field(a.Var("this"), "second"))},
		},
	}}
	pair := a.Call(a.Cast("Pair", a.New("Pair", a.New("A"), a.New("B"))), "withFirst", a.New("C"))
	fmt.Println(a.Field(pair, "first")(Obj{}, classes, nil).Class)
	fmt.Println(a.Field(pair, "second")(Obj{}, classes, nil).Class)
	// Output:
	// C
	// B
}

// box.put(new B()); alias.content, where both variables name one object.
func Example_stateful() {
	var a Stateful
	store := NewStore(16)
	// A method's body has no parameter for the store, so it is closed over it.
	method := func(body StatefulE, params ...string) Method {
		return Method{params, func(this Obj, classes Classes, env Env) Obj { return body(this, classes, env, store) }}
	}
	classes := Classes{
		"Box": {
			Fields:  []string{"content"},
			Methods: map[string]Method{"put": method(a.SetField(a.Var("this"), "content", a.Var("x")), "x")},
		},
		"Crate": {Super: "Box", Fields: []string{"label"}},
	}
	crate := a.New("Crate", a.New("A"), a.New("Label"))(Obj{}, classes, nil, store)
	env := Env{"box": crate, "alias": crate}
	content := a.Field(a.Cast("Box", a.Var("alias")), "content")
	fmt.Println(content(Obj{}, classes, env, store).Class)
	fmt.Println(a.Seq(a.Call(a.Var("box"), "put", a.New("B")), content)(Obj{}, classes, env, store).Class)
	// Output:
	// A
	// B
}
