package term

// A Spot tells which construct of a program a term stands for. An offset alone would not, since
// several constructs may start at one. So a Spot also has a rank, which counts those from the
// shortest. In "f x + 1" the name f has rank 0, the application 1 and the sum 2.
//
// The zero Spot is no place. From the low end, any other has one more than the offset; the rank;
// and in two bits its tier, which tells where the one ends and the other begins. The nearer a
// construct is to the start of its text, the more room it has for a rank.
type Spot int32

const (
	// SpotBits is the number of bits that a Spot from Value.Spot takes.
	SpotBits = tierShift + 2
	spotMask = 1<<SpotBits - 1

	tierShift = 26 // enough for the longest text
	// readBit marks the Spot of a term that the parser made. What rules put in its place lacks it.
	readBit = 1 << SpotBits
)

// offsetBits is how many bits each tier gives to the offset. So there are 8 ranks in the first
// 8 MiB of a text, 64 in the first MiB, and 1024 in the first 64 KiB.
var offsetBits = [4]uint8{tierShift, 23, 20, 16}

// SpotAt returns the spot of the shortest construct at a byte offset. An offset that no text can
// have is no place.
func SpotAt(offset int) Spot {
	if offset < 0 || offset+1 >= 1<<tierShift {
		return 0
	}
	return Spot(offset + 1)
}

// ReadAt returns the spot for a parser to give to a term. If there is no room for the rank, it is
// the spot of the longest construct at the offset that has room.
func ReadAt(offset, rank int) Spot {
	first := SpotAt(offset)
	if first == 0 {
		return 0
	}
	spot := first
	for tier, bits := range offsetBits {
		if first >= 1<<bits {
			break
		}
		highest := 1<<(tierShift-bits) - 1
		spot = Spot(tier<<tierShift|min(rank, highest)<<bits) | first
		if rank <= highest {
			break
		}
	}
	return spot | readBit
}

func (s Spot) offsetBits() uint8 { return offsetBits[s>>tierShift&3] }

// Offset returns the byte offset at which the construct starts, or -1.
func (s Spot) Offset() int { return int(s&(1<<s.offsetBits()-1)) - 1 }

// Rank returns the number of shorter constructs that start at the same offset.
func (s Spot) Rank() int { return int(s & (1<<tierShift - 1) >> s.offsetBits()) }

// Spot returns the construct that v was read as, or that a rule made it for; or the zero Spot.
func (v Value) Spot() Spot { return max(v.p.spot, 0) & spotMask }

// WasRead reports whether v is in the program's text, but for what was substituted in it.
func (v Value) WasRead() bool { return v.p.spot >= readBit }

// Offset returns the byte offset of v in the program that it was read from, or -1.
func (v Value) Offset() int { return v.Spot().Offset() }

// Locate is Spot, but a term that a rule has put around syntax of another sort,
// or around a list of such, is where that is. A type by itself does not count.
func (v Value) Locate() Spot {
	if v.p.spot > 0 || !v.Compound() || v.Suspended() {
		return v.Spot()
	}
	inner := v.Field(0)
	if inner.Is(ConsCon) {
		inner = inner.Field(0)
	}
	sort := v.p.con.Sort
	innerSort := inner.p.con.Sort
	if sort == nil || innerSort == nil || innerSort.Kind != ProgramKind || innerSort.Name == sort.Name || innerSort.Types && inner == v.Field(0) {
		return 0
	}
	return inner.Spot()
}

// Place returns the offset of the spot that Locate gives.
func (v Value) Place() int { return v.Locate().Offset() }

// At returns v placed at a byte offset in a program; -1 is no place.
func (v Value) At(offset int) Value {
	if v.Offset() == offset {
		return v
	}
	return v.On(SpotAt(offset))
}

// NewAt is New followed by At.
func (c *Con) NewAt(offset int, args ...Value) Value { return c.NewOn(SpotAt(offset), args...) }

// NewOn is New followed by On.
func (c *Con) NewOn(spot Spot, args ...Value) Value {
	v := c.New(args...)
	// Only a node that New has just made may be changed.
	isNew := v.Compound() || c.layout == inText && !v.p.has(parameterFlag)
	if !isNew || !c.Alias.IsZero() {
		return v.On(spot)
	}
	v.p.spot = max(spot, 0)
	return v
}

// With returns a term like v, at the same place, with other operands.
func (v Value) With(args ...Value) Value { return v.p.con.NewOn(v.p.spot, args...) }
