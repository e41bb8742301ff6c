package plain

import "errors"

func fib(n int) int {
	if n < 2 {
		return n
	}
	return fib(n-1) + fib(n-2)
}

func tak(x, y, z int) int {
	if y < x {
		return tak(tak(x-1, y, z), tak(y-1, z, x), tak(z-1, x, y))
	}
	return z
}

func loop(turns int) int {
	sum := 0
	for i := range turns {
		sum += i * 3 % 7
	}
	return sum
}

func fibThen(n int, k func(int) int) int {
	if n < 2 {
		return k(n)
	}
	return fibThen(n-1, func(a int) int {
		return fibThen(n-2, func(b int) int { return k(a + b) })
	})
}

func cps(times int) int {
	sum := 0
	for i := 1; i <= times; i++ {
		sum += fibThen(15, func(result int) int { return result + i })
	}
	return sum
}

var errMultiple = errors.New("a multiple of three")

func descend(depth, n int) (int, error) {
	if depth > 0 {
		below, err := descend(depth-1, n)
		if err != nil {
			return 0, err
		}
		return 1 + below, nil
	}
	if n%3 == 0 {
		return 0, errMultiple
	}
	return n, nil
}

func exceptions(calls int) int {
	sum := 0
	for n := 1; n <= calls; n++ {
		result, err := descend(3, n)
		if err != nil {
			result = len(err.Error())
		}
		sum += result
	}
	return sum
}

// A board holds the column of the queen in each row.
type board []int

func (b board) safe(column, row int) bool {
	for d := 1; d <= row; d++ {
		q := b[row-d]
		if q == column || q == column+d || q == column-d {
			return false
		}
	}
	return true
}

func (b board) place(row int) int {
	if row == len(b) {
		return 1
	}
	count := 0
	for column := range b {
		if b.safe(column, row) {
			b[row] = column
			count += b.place(row + 1)
		}
	}
	return count
}

func queens(n int) int { return make(board, n).place(0) }
