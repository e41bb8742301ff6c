package plain

import "strconv"

func sieve(n int) int {
	composite := make([]bool, n)
	count := 0
	for i := 2; i < n; i++ {
		if composite[i] {
			continue
		}
		count++
		for j := i * i; j < n; j += i {
			composite[j] = true
		}
	}
	return count
}

func wordCount(n int) int {
	counts := map[string]int{}
	seed := 1
	for range n {
		seed = seed * 16807 % 2147483647
		counts["word"+strconv.Itoa(seed%5000)]++
	}
	sum := 0
	for _, count := range counts {
		sum += count * count
	}
	return sum
}
