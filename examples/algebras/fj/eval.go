package fj

import "slices"

// The six carriers that the nine interpreters use.
type (
	Ev      func() Obj
	ClassEv func(classes Classes) Obj
	VarEv   func(this Obj, env Env) Obj
	CallEv  func(this Obj, classes Classes, env Env) Obj
	StoreEv func(classes Classes, store *Store) Obj
	FullEv  func(this Obj, classes Classes, env Env, store *Store) Obj
)

// EvalField finds a field by its offset.
type EvalField struct{}

func (EvalField) Field(object ClassEv, name string) ClassEv {
	return func(classes Classes) Obj {
		o := object(classes)
		return o.Fields[classes.offset(o.Class, name)]
	}
}

// EvalNew makes an object that never changes.
type EvalNew struct{}

func (EvalNew) New(class string, args ...Ev) Ev {
	return func() Obj {
		o := Obj{Class: class}
		for _, arg := range args {
			o.Fields = append(o.Fields, arg())
		}
		return o
	}
}

// EvalCast checks the class of an object.
type EvalCast struct{}

func (EvalCast) Cast(class string, object ClassEv) ClassEv {
	return func(classes Classes) Obj {
		o := object(classes)
		if !slices.Contains(classes.lineage(o.Class), class) {
			panic("cannot cast " + o.Class + " to " + class)
		}
		return o
	}
}

// EvalVar reads the receiver or a parameter.
type EvalVar struct{}

func (EvalVar) Var(name string) VarEv {
	return func(this Obj, env Env) Obj {
		if name == "this" {
			return this
		}
		return env[name]
	}
}

// EvalCall dispatches on the class of the receiver.
type EvalCall struct{}

func (EvalCall) Call(receiver CallEv, method string, args ...CallEv) CallEv {
	return func(this Obj, classes Classes, env Env) Obj {
		o := receiver(this, classes, env)
		m := classes.method(o.Class, method)
		params := Env{}
		for i, arg := range args {
			params[m.Params[i]] = arg(this, classes, env)
		}
		return m.Body(o, classes, params)
	}
}

// EvalSeq has the value of its second operand.
type EvalSeq struct{}

func (EvalSeq) Seq(first, second Ev) Ev {
	return func() Obj {
		first()
		return second()
	}
}

// EvalSetField writes to the store, and has the value that it writes.
type EvalSetField struct{}

func (EvalSetField) SetField(object StoreEv, name string, value StoreEv) StoreEv {
	return func(classes Classes, store *Store) Obj {
		o, v := object(classes, store), value(classes, store)
		store.words[o.addr+classes.offset(o.Class, name)] = v
		return v
	}
}

// StoreNew makes an object in the store.
type StoreNew struct{}

func (StoreNew) New(class string, args ...StoreEv) StoreEv {
	return func(classes Classes, store *Store) Obj {
		o := store.object(classes, class, store.used)
		store.used += len(o.Fields)
		for i, arg := range args {
			o.Fields[i] = arg(classes, store)
		}
		return o
	}
}

// StoreVar reads the object that a variable names from the store.
type StoreVar struct{}

func (StoreVar) Var(name string) FullEv {
	lookup := EvalVar{}.Var(name)
	return func(this Obj, classes Classes, env Env, store *Store) Obj {
		o := lookup(this, env)
		return store.object(classes, o.Class, o.addr)
	}
}
