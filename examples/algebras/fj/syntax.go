package fj

// Field is e.f.
type Field[E any] interface {
	Field(object E, name string) E
}

// New is new C(e, ...).
type New[E any] interface {
	New(class string, args ...E) E
}

// Cast is (C) e.
type Cast[E any] interface {
	Cast(class string, object E) E
}

// Var is x, or this.
type Var[E any] interface {
	Var(name string) E
}

// Call is e.m(e, ...).
type Call[E any] interface {
	Call(receiver E, method string, args ...E) E
}

// Seq is e; e.
type Seq[E any] interface {
	Seq(first, second E) E
}

// SetField is e.f = e.
type SetField[E any] interface {
	SetField(object E, name string, value E) E
}
