// Package chrono reads and writes times and durations, so that a literal in a program and a
// built-in function agree on their text and their range.
package chrono

import (
	"errors"
	"strings"
	"time"
)

// The first and the last second of the years 1 to 9999, counted from 1970.
const (
	FirstSecond = -62135596800
	LastSecond  = 253402300799
)

// InRange reports whether t is in the years that RFC 3339 can write, which are those of a Time.
func InRange(t time.Time) bool { return FirstSecond <= t.Unix() && t.Unix() <= LastSecond }

// What is wrong with a text, worded to follow it.
var (
	errTime      = errors.New("is no time; write one like 2026-03-01T14:30:00Z or 2026-03-01T14:30:00.5+01:00")
	errTimeRange = errors.New("is outside the years 1 to 9999")
	errDuration  = errors.New("is no duration; write one of at most 292 years, like 90s or 1h30m, in h, m, s, ms, us and ns")
)

// ParseTime reads a time in the form of RFC 3339.
func ParseTime(text string) (time.Time, error) {
	// RFC 3339 allows t and z, which package time does not.
	t, err := time.Parse(time.RFC3339, strings.ToUpper(text))
	if err != nil || !isStrict(text) {
		return time.Time{}, errTime
	}
	if !InRange(t) {
		return time.Time{}, errTimeRange
	}
	return t.UTC(), nil
}

// isStrict reports whether a text that package time takes for RFC 3339 really is: it also takes
// an hour of one digit, a decimal comma, and offsets such as +24:60.
func isStrict(text string) bool {
	if text[len("2006-01-02T15")] != ':' || text[len("2006-01-02T15:04:05")] == ',' {
		return false
	}
	last := text[len(text)-1]
	_, hasOffset := ParseOffset(text[len(text)-len("+01:00"):])
	return last == 'Z' || last == 'z' || hasOffset
}

// ParseOffset returns the seconds east of UTC of an offset such as +05:30. The plus may be left out.
func ParseOffset(text string) (seconds int, ok bool) {
	clock, negative := strings.CutPrefix(text, "-")
	if !negative {
		clock = strings.TrimPrefix(text, "+")
	}
	if len(clock) != len("05:30") || clock[2] != ':' {
		return 0, false
	}
	hours := twoDigits(clock)
	minutes := twoDigits(clock[3:])
	if hours > 23 || minutes > 59 {
		return 0, false
	}
	seconds = (hours*60 + minutes) * 60
	if negative {
		return -seconds, true
	}
	return seconds, true
}

// twoDigits returns the number that text starts with, or 100 if it does not start with two digits.
func twoDigits(text string) int {
	tens := text[0] - '0'
	units := text[1] - '0'
	if tens > 9 || units > 9 {
		return 100
	}
	return int(tens*10 + units)
}

// FormatTime writes t in UTC, with no more decimals than it needs.
func FormatTime(t time.Time) string { return t.UTC().Format(time.RFC3339Nano) }

// ParseDuration reads a duration as Go writes it.
func ParseDuration(text string) (time.Duration, error) {
	d, err := time.ParseDuration(text)
	if err != nil {
		return 0, errDuration
	}
	return d, nil
}
