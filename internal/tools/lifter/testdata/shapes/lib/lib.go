// Package lib reaches the lifter only as export data.
package lib

import "time"

type Clock[E any] interface {
	Twice(E) E
	Now() E
}

type Eval struct{}

func (Eval) Twice(e func(time.Duration) int) func(time.Duration) int {
	return func(d time.Duration) int { return 2 * e(d) }
}

func (Eval) Now() func(time.Duration) int {
	return func(d time.Duration) int { return int(d) }
}
