package term

import (
	"cmp"
	"time"
	"unsafe"
)

// The years 1 to 9999, to the nanosecond, take 69 bits, and a Value's number has 64. So time is cut
// into eras of 2^34 seconds, about 544 years, from the start of year 1. The node tells the era, and
// the number has the seconds into it and, in its low 30 bits, the nanoseconds:
//
//	0001-01-01T00:00:00Z    era 0, number 0
//	2026-03-01T00:00:00.5Z  era 3, number 12368312448<<30 | 500000000
//
// A constructor has a node ready for each era up to year 9999, so such a time needs no allocation.
const (
	eraBits        = 34
	nanosecondBits = 30
	sharedEras     = 19
	// unixStart is the number of seconds from year 1 to 1970.
	unixStart = 62135596800
)

type timeNode struct {
	node
	era int64
}

func erasOf(c *Con) *[sharedEras]timeNode {
	eras := new([sharedEras]timeNode)
	for i := range eras {
		eras[i] = timeNode{node{con: c}, int64(i)}
	}
	return eras
}

// inEra returns the node of c's values in an era.
func (c *Con) inEra(era int64) *node {
	eras := c.eras[:]
	if uint64(era) < sharedEras {
		return &eras[era].node
	}
	return &(&timeNode{node{con: c}, era}).node
}

func (v Value) era() int64 {
	if v.p.con.layout != inTime {
		panic("term: the value holds no time")
	}
	return (*timeNode)(unsafe.Pointer(v.p)).era
}

// OfTime returns c applied to its one operand, a Time. Only the instant is kept, and not the zone.
func (c *Con) OfTime(t time.Time) Value {
	seconds := t.Unix() + unixStart
	within := seconds & (1<<eraBits - 1)
	return Value{c.inEra(seconds >> eraBits), within<<nanosecondBits | int64(t.Nanosecond())}
}

// OfDuration returns c applied to its one operand, a Duration.
func (c *Con) OfDuration(d time.Duration) Value { return Value{c.word, int64(d)} }

// Time returns t as a value of sort Time.
func Time(t time.Time) Value { return timeCon.OfTime(t) }

// Duration returns d as a value of sort Duration.
func Duration(d time.Duration) Value { return durationCon.OfDuration(d) }

// Time returns the Time that v is, or that is v's one operand, in UTC.
func (v Value) Time() time.Time {
	seconds := v.era()<<eraBits | int64(v.Uint()>>nanosecondBits)
	return time.Unix(seconds-unixStart, v.n&(1<<nanosecondBits-1)).UTC()
}

// Duration returns the Duration that v is, or that is v's one operand.
func (v Value) Duration() time.Duration { return time.Duration(v.n) }

func compareTimes(a, b Value) int {
	return cmp.Or(cmp.Compare(a.era(), b.era()), cmp.Compare(a.Uint(), b.Uint()))
}
