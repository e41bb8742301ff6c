//go:build !race

package env_test

const raceIsOn = false
