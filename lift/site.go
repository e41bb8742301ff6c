package lift

// A Site is a place in a program at which something may fail or call. It is one
// word, since a closure loads all that it has captured each time that it runs.
type Site struct {
	// From the low end: the offset in 32 bits; whether the site is in tail position;
	// and the levels that a call from here adds to the depth.
	bits uint64
}

const (
	tailBit  = 1 << 32
	oneLevel = tailBit << 1
)

// SiteAt returns the site at a byte offset of the program.
func SiteAt(offset int) Site { return Site{uint64(uint32(offset)) | oneLevel} }

// Offset returns the byte offset of the site in the program, or -1.
func (s Site) Offset() int32 { return int32(s.bits) }

func (s Site) tail() bool   { return s.bits&tailBit != 0 }
func (s Site) depth() int64 { return int64(s.bits / oneLevel) }

// On returns the site of t, or s if t is not from the program's text.
func (s Site) On(t Term) Site {
	offset := t.Place()
	if offset < 0 {
		return s
	}
	return s.withOffset(int32(offset))
}

func (s Site) withOffset(offset int32) Site {
	return Site{s.bits&^(tailBit-1) | uint64(uint32(offset))}
}

// Nested returns s as a site that is not in tail position.
func (s Site) Nested() Site { return Site{s.bits &^ tailBit} }

// outermost returns s as the site of the whole of a unit, which is in tail position.
func (s Site) outermost() Site { return Site{SiteAt(int(s.Offset())).bits | tailBit} }
