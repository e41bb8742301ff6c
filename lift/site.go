package lift

import "github.com/slift-lang/slift/lift/term"

// A Site is a place in a program at which something may fail or call. It is one
// word, since a closure loads all that it has captured each time that it runs.
type Site struct {
	// From the low end: the term.Spot; the number of its origin; whether the site is in
	// tail position; and the levels that a call from here adds to the depth.
	bits uint64
}

const (
	spotMask  = 1<<term.SpotBits - 1
	tailBit   = 1 << (term.SpotBits + 16)
	placeMask = tailBit - 1 // the spot and the origin
	oneLevel  = tailBit << 1
)

// SiteAt returns the site at a byte offset of the program.
func SiteAt(offset int) Site { return SiteOn(term.SpotAt(offset)) }

// SiteOn returns the site of a construct of the program.
func SiteOn(spot term.Spot) Site { return Site{uint64(spot)&spotMask | oneLevel} }

// Offset returns the byte offset of the site in the program, or -1.
func (s Site) Offset() int32 { return int32(s.spot().Offset()) }

func (s Site) spot() term.Spot      { return term.Spot(s.bits & spotMask) }
func (s Site) origin() originNumber { return originNumber(s.bits >> term.SpotBits) }
func (s Site) tail() bool           { return s.bits&tailBit != 0 }
func (s Site) depth() int64         { return int64(s.bits / oneLevel) }

// site returns the site of t, which is the whole of the program.
func (o *origin) site(t Term) Site {
	return Site{SiteOn(t.Spot()).bits | uint64(o.number)<<term.SpotBits}
}

// On returns the site of t, or s if t is not from the program's text.
func (s Site) On(t Term) Site {
	spot := t.Locate()
	if spot == 0 {
		return s
	}
	return s.onSpot(spot)
}

func (s Site) onSpot(spot term.Spot) Site { return Site{s.bits&^spotMask | uint64(spot)} }

// number returns s as a number, for a slot to hold.
func (s Site) number() int64 { return int64(s.bits) }

// movedTo returns s at the spot and origin of the site with a number.
func (s Site) movedTo(number int64) Site {
	return Site{s.bits&^placeMask | uint64(number)&placeMask}
}

// Nested returns s as a site that is not in tail position.
func (s Site) Nested() Site { return Site{s.bits &^ tailBit} }

// deeper returns s with one more level, if it has room for that.
func (s Site) deeper() Site { return Site{max(s.bits, s.bits+oneLevel)} }

// outermost returns s as the site of the whole of a unit, which is in tail position.
func (s Site) outermost() Site { return Site{s.bits&placeMask | oneLevel | tailBit} }
