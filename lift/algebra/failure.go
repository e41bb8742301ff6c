package algebra

// A failure is the panic that takes an operand's error through a base that has
// no result for it. Generated liftings have their own type with this method.
type failure struct{ error }

func (f failure) OperandError() error { return f.error }

// Try calls f and returns the error of an operand that failed in it. Other
// panics pass through.
//
// When lifting adds an error to a carrier, the error crosses the base as a
// panic, and the next lifted constructor returns it. Where there is none, as
// when a program calls a closure that an evaluation returned, or a base runs
// an operand in a goroutine of its own, Try takes its place. It serves the
// liftings of this package and of "slift lift" alike.
func Try(f func()) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case interface{ OperandError() error }:
			err = r.OperandError()
		default:
			panic(r)
		}
	}()
	f()
	return nil
}
