package builtin

import (
	"encoding/base64"
	"encoding/hex"
	"strings"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// A String holds any bytes, as one of Go's does. These functions see those, and not code points.

// ByteCount returns the number of bytes in s.
func ByteCount(s string) int64 { return int64(len(s)) }

// ByteAt returns the byte at an index of s, or ends the run if there is none.
func ByteAt(f *lift.Frame, at lift.Site, s string, index int64) int64 {
	if uint64(index) >= uint64(len(s)) {
		panic(faultf(f, at, "the index %d is outside %d bytes", index, len(s)))
	}
	return int64(s[index])
}

// ByteSlice returns the bytes of s from one index up to another, or ends the run if it has no such range.
func ByteSlice(f *lift.Frame, at lift.Site, s string, from, to int64) string {
	if from < 0 || to < from || to > int64(len(s)) {
		panic(faultf(f, at, "the range %d to %d is outside %d bytes", from, to, len(s)))
	}
	f.Work(at, int(to-from))
	return f.Part(s[from:to])
}

// ToBytes returns the list of the bytes of s.
func ToBytes(f *lift.Frame, at lift.Site, s string) lift.Term {
	bytes := listBuilder{f: f, at: at}
	for i := range len(s) {
		bytes.add(term.Int(int64(s[i])))
	}
	return bytes.list()
}

// FromBytes returns the string of the low eight bits of each number in a list.
func FromBytes(f *lift.Frame, at lift.Site, list lift.Term) string {
	var s strings.Builder
	s.Grow(reserve(f, at, uint64(f.Count(at, list)), 1))
	for v := range list.Elements() {
		f.Spend(at, 1)
		s.WriteByte(byte(v.Int()))
	}
	return s.String()
}

// IsUTF8 reports whether s is valid UTF-8.
func IsUTF8(f *lift.Frame, at lift.Site, s string) bool {
	f.Work(at, len(s))
	return utf8.ValidString(s)
}

// ToHex returns two hexadecimal digits for each byte of s.
func ToHex(f *lift.Frame, at lift.Site, s string) string {
	f.Work(at, reserve(f, at, uint64(len(s)), 2))
	return hex.EncodeToString([]byte(s))
}

// FromHex is the inverse of ToHex. It ends the run if s is no such text.
func FromHex(f *lift.Frame, at lift.Site, s string) string {
	f.Work(at, reserve(f, at, uint64(len(s)), 1))
	bytes, err := hex.DecodeString(s)
	if err != nil {
		panic(faultf(f, at, "%s is not pairs of hexadecimal digits", quoted(s)))
	}
	return string(bytes)
}

// ToBase64 returns the bytes of s in the standard base 64, with padding.
func ToBase64(f *lift.Frame, at lift.Site, s string) string {
	f.Work(at, reserve(f, at, uint64(len(s)+2)/3, 4))
	return base64.StdEncoding.EncodeToString([]byte(s))
}

// FromBase64 is the inverse of ToBase64, but needs no padding. It ends the run if s is no such text.
func FromBase64(f *lift.Frame, at lift.Site, s string) string {
	f.Work(at, reserve(f, at, uint64(len(s)), 1))
	encoding := base64.RawStdEncoding
	if strings.Contains(s, "=") {
		encoding = base64.StdEncoding
	}
	bytes, err := encoding.DecodeString(s)
	if err != nil {
		panic(faultf(f, at, "%s is not in base 64", quoted(s)))
	}
	return string(bytes)
}
