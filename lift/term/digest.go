package term

import (
	"encoding/binary"
	"hash/maphash"
	"math"
	"math/bits"
	"math/rand/v2"
	"unsafe"
)

// The seeds differ from one process to the next, so that no program can choose keys that collide.
var (
	textSeed   = maphash.MakeSeed()
	numberSeed = rand.Uint64()
)

// mix returns a hash of another and a number.
func mix(hash, number uint64) uint64 {
	high, low := bits.Mul64(hash^number^numberSeed, 0x9e3779b97f4a7c15)
	high, low = bits.Mul64(high^low, 0xd6e8feb86659fd93)
	return high ^ low
}

// HoldsText reports whether v is a String or an Id, or has one for its only operand.
func HoldsText(v Value) bool { return v.p.con.layout == inText }

// Digest returns a hash that is the same for values that are Equal, wherever they are in memory.
// For a term that HoldsText it depends on the text alone.
func (m *Meter) Digest(v Value) uint64 {
	if v.Compound() {
		return m.digestParts(v)
	}
	return m.digestLeaf(v)
}

func (m *Meter) digestLeaf(v Value) uint64 {
	c := v.p.con
	switch {
	case c.layout == inText:
		m.Spend(len(v.text()) / bytesPerWork)
		return TextDigest(v)
	case c.holdsFloat():
		return mix(0, floatBits(v.Float()))
	case c.layout != inFields:
		return mix(0, uint64(v.n))
	case c.mutable:
		return mix(0, uint64(Serial(v)))
	}
	return mix(0, uint64(c.number))
}

// TextDigest is Digest for a term that HoldsText. It checks and counts nothing.
func TextDigest(v Value) uint64 {
	text := v.text()
	switch {
	case v.n&longKey == 0:
		return mix(0, uint64(v.n))
	case len(text) <= mediumText:
		return mix(mix(uint64(len(text)), uint64(v.n)), lastWord(text))
	}
	return maphash.String(textSeed, text)
}

// mediumText is the length up to which a long text is all in its key and its last word.
const mediumText = 15

// lastWord returns the last eight bytes of a long text.
func lastWord(text string) uint64 {
	return binary.LittleEndian.Uint64((*[8]byte)(unsafe.Add(unsafe.Pointer(unsafe.StringData(text)), len(text)-8))[:])
}

// IsText reports whether v is what c makes of the text in holder. It takes constant time, and so may give
// false for a text of more than quickText bytes. If the terms of c hold no text, it gives false.
func IsText(v Value, c *Con, holder Value) bool {
	return v.n == holder.n && v.p.con.ofText == c && (v.n&longKey == 0 || v.p == holder.p || len(v.text()) <= quickText && v.text() == holder.text())
}

const quickText = 64

// Address returns where the node of v is for now.
func Address(v Value) uintptr { return uintptr(unsafe.Pointer(v.p)) }

// floatBits returns the same bits for both zeros, and for every NaN.
func floatBits(x float64) uint64 {
	switch {
	case x == 0:
		return 0
	case math.IsNaN(x):
		return 1
	}
	return math.Float64bits(x)
}

// maxDigested is how many parts of a term its hash depends on. Shared parts could make them exponential.
const maxDigested = 1 << 12

// A digestPart is a part of a term, and whether it is within one that binds.
type digestPart struct {
	term  Value
	bound bool
}

// digestParts goes through a term from left to right. Within one that binds it passes over all that
// renaming could change: binders, names, and the order of a map's keys.
func (m *Meter) digestParts(v Value) uint64 {
	var hash uint64
	var room [16]digestPart
	work := append(room[:0], digestPart{term: v})
	for left := maxDigested; left > 0 && len(work) > 0; left-- {
		m.Spend(compareWork)
		part := work[len(work)-1]
		work = work[:len(work)-1]
		c := part.term.p.con
		switch {
		case part.bound && (c.mayBeName() || c == branchCon || IsBlank(part.term)):
		case c == branchCon:
			work = append(work, digestPart{term: m.entryList(part.term)})
		case c.fields == 0:
			hash = mix(hash+uint64(c.number), m.digestLeaf(part.term))
		default:
			hash = mix(hash, uint64(c.number))
			binds := c.Binds()
			operands := m.Syntax(part.term).Args()
			for i := len(operands) - 1; i >= 0; i-- {
				if !binds || !c.IsBinder(i) {
					work = append(work, digestPart{operands[i], part.bound || binds})
				}
			}
		}
	}
	return hash
}

// mayBeName reports whether a value of c may be an Id, or hold just one.
func (c *Con) mayBeName() bool {
	return c == stringCon || c.layout == inText && c.Operands[0].Sort.Kind == IdKind
}
