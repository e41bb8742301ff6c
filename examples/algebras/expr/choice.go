package expr

import "errors"

// Choice is the syntax of local backtracking.
type Choice[E any] interface {
	Or(first, second E) E
	Fail() E
}

// ErrFailed is the result of Fail.
var ErrFailed = errors.New("no alternative is left")

// TryEv is an evaluation that can fail. Lifting takes its error through
// fragments that know nothing of errors.
type TryEv func() (Val, error)

// EvalChoice tries alternatives in turn.
type EvalChoice struct{}

func (EvalChoice) Or(first, second TryEv) TryEv {
	return func() (Val, error) {
		if v, err := first(); !errors.Is(err, ErrFailed) {
			return v, err
		}
		return second()
	}
}

func (EvalChoice) Fail() TryEv {
	return func() (Val, error) { return nil, ErrFailed }
}
