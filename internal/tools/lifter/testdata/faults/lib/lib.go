package lib

type Sealed[E any] interface{ sealed() E }

type Eval struct{}

func (Eval) sealed() int { return 0 }

type Open[E any] interface {
	Peek(inside *E) E
}

func (Eval) Peek(*int) int { return 0 }

type secret int

type Hidden struct{}

func (Hidden) Neg(func(secret) int) func(secret) int { return nil }
