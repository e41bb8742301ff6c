package faults

import _ "example.test/lib"

type (
	Env      map[string]int
	Thunk    func() int
	WithEnv  func(env Env) int
	Fallible func() (int, error)
	Taken    int
	JointE   int
)

var value int

type Neg[E any] interface{ Neg(e E) E }

// At implements Neg at any carrier.
type At[E any] struct{}

func (At[E]) Neg(e E) E { return e }

type Pos[E any] interface{ Pos(e E) E }

func (At[E]) Pos(e E) E { return e }

type Pointer struct{}

func (*Pointer) Neg(e Thunk) Thunk { return e }

type Uneven struct{}

func (Uneven) Neg(uneven Thunk) WithEnv { return nil }

type Short struct{}

func (Short) Neg() Thunk { return nil }

type Broken struct{}

func (Broken) Neg(broken Missing) Missing { return broken }

type Circular struct{ Out }

type (
	If[E, S any]     interface{ If(test E, body S) S }
	Unused[E, U any] interface{ Neg(E) E }
	Callback[E any]  interface{ Each(body func(int) E) E }
	Pair[E any]      interface{ Pair() (E, E) }
	Runner[E any]    interface{ Run(term E) int }
	Split[E any]     interface{ Split(E) (E, error) }
	Record[E any]    interface{ Record(fields map[string]E) E }
	Ordered[E ~int]  interface{ Neg(E) E }
	Plain            interface{ Neg(int) int }
	Loop[E any]      []Loop[E]
	Recursive[E any] interface{ Loop(loop Loop[E]) E }
)

type Eval struct{}

func (Eval) If(Thunk, func()) func()    { return nil }
func (Eval) Each(func(int) int) int     { return 0 }
func (Eval) Pair() (Thunk, Thunk)       { return nil, nil }
func (Eval) Run(Thunk) int              { return 0 }
func (Eval) Split(Thunk) (Thunk, error) { return nil, nil }
func (Eval) Record(map[string]int) int  { return 0 }
func (Eval) Loop(Loop[int]) int         { return 0 }
