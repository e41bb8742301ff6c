// Package fj is Featherweight Java (Igarashi, Pierce and Wadler) and a variant
// with state. Each construct is a fragment of its own, written for just the
// context that it reads: the receiver, the classes, the variables or the store.
// Programs are taken to be well typed; a failed cast panics.
package fj

import "slices"

//go:generate -command slift go run github.com/slift-lang/slift/cmd/slift

//go:generate slift lift --type Pure Field=EvalField New=EvalNew Cast=EvalCast Var=EvalVar Call=EvalCall
//go:generate slift lift --type Stateful Field=EvalField New=StoreNew Cast=EvalCast Var=StoreVar Call=EvalCall Seq=EvalSeq SetField=EvalSetField

// An Obj is an object. In the language with state its Fields are a window on the store.
type Obj struct {
	Class  string
	Fields []Obj
	addr   int
}

// An Env binds the parameters of a method.
type Env map[string]Obj

// Classes is the class table. The root class is not in it.
type Classes map[string]Class

// A Class lists what it adds to its superclass.
type Class struct {
	Super   string
	Fields  []string
	Methods map[string]Method
}

// A Method has a body that is ready to run.
type Method struct {
	Params []string
	Body   func(this Obj, classes Classes, env Env) Obj
}

// lineage returns a class and its superclasses, nearest first.
func (classes Classes) lineage(class string) (names []string) {
	for ; class != ""; class = classes[class].Super {
		names = append(names, class)
	}
	return names
}

// fields returns the fields of a class, inherited ones first.
func (classes Classes) fields(class string) (fields []string) {
	for _, name := range slices.Backward(classes.lineage(class)) {
		fields = append(fields, classes[name].Fields...)
	}
	return fields
}

func (classes Classes) offset(class, field string) int {
	return slices.Index(classes.fields(class), field)
}

func (classes Classes) method(class, name string) Method {
	for _, owner := range classes.lineage(class) {
		if m, ok := classes[owner].Methods[name]; ok {
			return m
		}
	}
	panic(class + " has no method " + name)
}

// A Store is a heap of fields. It has a fixed size, so that windows on it stay valid.
type Store struct {
	words []Obj
	used  int
}

// NewStore returns a store with room for so many fields.
func NewStore(size int) *Store { return &Store{words: make([]Obj, size)} }

// object returns the object at an address; only its class knows how long it is.
func (s *Store) object(classes Classes, class string, addr int) Obj {
	return Obj{class, s.words[addr : addr+len(classes.fields(class))], addr}
}
