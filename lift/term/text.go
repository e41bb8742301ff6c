package term

import (
	"cmp"
	"encoding/binary"
	"strings"
	"unsafe"
)

// A term with a text has a key in its number, so that two texts are mostly compared without
// being read. From the high end, the key is the first seven bytes of the text, padded with
// zeros, and then its length, or longKey if that is more than seven:
//
//	"if"        69 66 00 00 00 00 00 02
//	"velocity"  76 65 6c 6f 63 69 74 08
//
// Keys that differ are in the order of their texts. Equal keys mean equal texts, unless they are long.
type textKey uint64

const longKey = 8

//go:noinline
func keyOf(s string) textKey {
	n := len(s)
	bytes := unsafe.Slice(unsafe.StringData(s), n)
	// A short text is read in pieces that may overlap, so that there is no loop.
	switch {
	case n >= longKey:
		return textKey(binary.BigEndian.Uint64(bytes))&^0xff | longKey
	case n >= 4:
		first := textKey(binary.BigEndian.Uint32(bytes))
		last := textKey(binary.BigEndian.Uint32(bytes[n-4:]))
		return first<<32 | last<<((64-8*n)&63) | textKey(n)
	case n > 0:
		at := func(i int) textKey { return textKey(s[i]) << ((56 - 8*i) & 63) }
		return at(0) | at(n/2) | at(n-1) | textKey(n)
	}
	return 0
}

func (v Value) key() textKey { return textKey(v.n) }

// text is Text for a value that is known to have one.
func (v Value) text() string { return (*textNode)(unsafe.Pointer(v.p)).text }

// SameText reports whether a and b, which must each be or hold a text, have the same one.
func SameText(a, b Value) bool { return a.n == b.n && (a.n&longKey == 0 || a.text() == b.text()) }

func compareTexts(a, b Value) int {
	if a.n != b.n || a.n&longKey == 0 {
		return cmp.Compare(a.key(), b.key())
	}
	return strings.Compare(a.text(), b.text())
}

// Hash returns a number that is the same for a and b if a == b, or if both have the same text.
func Hash(v Value) uint64 {
	bits := uint64(v.n)
	if v.p != nil && v.p.con.layout != inText {
		bits ^= uint64(uintptr(unsafe.Pointer(v.p)))
	}
	return bits
}
