package main

import (
	"fmt"
	"math"
	"slices"
	"time"
)

// A ratio is a subject's time over a baseline's, so less is better.
type ratio struct {
	value float64
	// atLeast tells that the subject was stopped, and that the true ratio is greater.
	atLeast bool
}

func (r ratio) String() string {
	if r.atLeast {
		return fmt.Sprintf("> %.2f", r.value)
	}
	return fmt.Sprintf("%.2f", r.value)
}

// ratio compares a subject with the fastest of a baseline's peers that finished, if both have a time.
func (r row) ratio(subject engine, base baseline) (ratio, bool) {
	var times []time.Duration
	for _, peer := range base.peers {
		result := r.results[peer.name]
		if result != nil && !result.stopped && result.time > 0 {
			times = append(times, result.time)
		}
	}
	own := r.results[subject.name]
	if own == nil || own.fault != nil || len(times) == 0 {
		return ratio{}, false
	}
	return ratio{value: float64(own.time) / float64(slices.Min(times)), atLeast: own.stopped}, true
}

func geometricMean(ratios []ratio) ratio {
	logs := 0.0
	for _, r := range ratios {
		logs += math.Log(r.value)
	}
	return ratio{value: math.Exp(logs / float64(len(ratios))), atLeast: anyStopped(ratios)}
}

func worst(ratios []ratio) ratio {
	greatest := 0.0
	for _, r := range ratios {
		greatest = max(greatest, r.value)
	}
	return ratio{value: greatest, atLeast: anyStopped(ratios)}
}

func anyStopped(ratios []ratio) bool {
	return slices.ContainsFunc(ratios, func(r ratio) bool { return r.atLeast })
}
