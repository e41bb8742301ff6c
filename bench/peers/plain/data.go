package plain

import (
	"cmp"
	"strconv"
	"strings"
)

func mapped(f func(int) int, xs []int) []int {
	ys := make([]int, len(xs))
	for i, x := range xs {
		ys[i] = f(x)
	}
	return ys
}

func fold(f func(int, int) int, total int, xs []int) int {
	for _, x := range xs {
		total = f(total, x)
	}
	return total
}

func folds(times int) int {
	xs := make([]int, 1000)
	for i := range xs {
		xs[i] = i + 1
	}
	total := 0
	for k := 1; k <= times; k++ {
		scaled := mapped(func(x int) int { return x * k }, xs)
		total += fold(func(a, b int) int { return a + b }, 0, scaled)
	}
	return total
}

func numberedItems(count int) int {
	var text strings.Builder
	for i := range count {
		text.WriteString("item ")
		text.WriteString(strconv.Itoa(i))
		text.WriteString(";")
	}
	return text.Len()
}

type ball struct{ x, y, dx, dy int }

func bounce(position, speed int) int {
	if position+speed < 0 || position+speed > 1000 {
		return -speed
	}
	return speed
}

func (b ball) moved() ball {
	dx := bounce(b.x, b.dx)
	dy := bounce(b.y, b.dy)
	return ball{x: b.x + dx, y: b.y + dy, dx: dx, dy: dy}
}

func records(steps int) int {
	b := ball{x: 1, y: 2, dx: 7, dy: 11}
	sum := 0
	for range steps {
		b = b.moved()
		sum += b.x + b.y
	}
	return sum
}

type list struct {
	head int
	tail *list
}

func merge(xs, ys *list) *list {
	var front list
	last := &front
	for xs != nil && ys != nil {
		if ys.head < xs.head {
			last.tail = &list{head: ys.head}
			ys = ys.tail
		} else {
			last.tail = &list{head: xs.head}
			xs = xs.tail
		}
		last = last.tail
	}
	last.tail = cmp.Or(xs, ys)
	return front.tail
}

func sorted(xs *list) *list {
	if xs == nil || xs.tail == nil {
		return xs
	}
	var left, right *list
	for ; xs != nil; xs = xs.tail {
		link := &list{head: xs.head, tail: right}
		right = left
		left = link
	}
	return merge(sorted(left), sorted(right))
}

func sortedDigest(count int) int {
	var xs *list
	seed := 1
	for range count {
		xs = &list{head: seed, tail: xs}
		seed = seed * 48271 % 2147483647
	}
	hash := 0
	for link := sorted(xs); link != nil; link = link.tail {
		hash = (hash*31 + link.head) % 1000003
	}
	return hash
}

type tree struct {
	left  *tree
	label int
	right *tree
}

func build(depth, label int) *tree {
	if depth == 0 {
		return nil
	}
	return &tree{left: build(depth-1, 2*label), label: label, right: build(depth-1, 2*label+1)}
}

func (t *tree) total() int {
	if t == nil {
		return 0
	}
	return t.left.total() + t.label + t.right.total()
}

func trees(count int) int {
	kept := build(15, 1)
	sum := 0
	for i := 1; i <= count; i++ {
		sum += build(12, i).total()
	}
	return sum + kept.total()
}
