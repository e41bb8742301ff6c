package lift

import (
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
	"unsafe"

	"github.com/slift-lang/slift/lift/term"
)

// longText is the length from which Concat leaves room to grow.
const longText = 128

// Concat returns a ++ b. Appending to one of the latest long results copies only b,
// so a few strings that are built in a loop take linear time.
func (f *Frame) Concat(at Site, a, b string) string {
	r, n := f.run, len(a)+len(b)
	if a == "" || b == "" {
		return a + b
	} else if n < longText {
		f.Alloc(at, n)
		return r.short(append(append(r.spare(), a...), b...))
	}
	i := slices.IndexFunc(r.texts[:], func(text []byte) bool {
		return len(a) == len(text) && unsafe.StringData(a) == unsafe.SliceData(text)
	})
	growing := i >= 0
	if !growing {
		i = len(r.texts) - 1
	}
	text := r.texts[i]
	if !growing || n > cap(text) {
		size := n
		if growing {
			size += n / 2
		}
		f.Alloc(at, size)
		f.work(at, n)
		text = f.appendText(at, make([]byte, 0, size), a)
	}
	for ; i > 0; i-- {
		r.texts[i] = r.texts[i-1]
	}
	if len(b) <= bytesAtOnce {
		r.texts[0] = append(text, b...)
	} else {
		r.texts[0] = f.appendText(at, text, b)
	}
	return unsafe.String(unsafe.SliceData(text), n)
}

// bytesAtOnce is how much of a string a built-in function goes through before it polls.
const bytesAtOnce = 1 << 18

// appendText appends s to text, which has room for it.
func (f *Frame) appendText(at Site, text []byte, s string) []byte {
	for len(s) > bytesAtOnce {
		text = append(text, s[:bytesAtOnce]...)
		s = s[bytesAtOnce:]
		f.run.checkContext(at)
	}
	return append(text, s...)
}

// dropTexts forgets the long strings with room for more than so many bytes, but for the latest.
func (r *run) dropTexts(bytes int64) {
	for i := 1; i < len(r.texts); i++ {
		if int64(cap(r.texts[i])) > bytes {
			r.texts[i] = nil
		}
	}
}

// shownInMessage is the most characters that Show gives for a message.
const shownInMessage = 2000

// Show returns v as a result is printed.
func (f *Frame) Show(at Site, v Term) string {
	r := f.run
	v = r.shown(v)
	switch {
	case v.Kind() == term.IntKind:
		return f.made(at, r.short(strconv.AppendInt(r.spare(), v.Int(), 10)))
	case r.failing:
		pace := func(pieces int) { f.spend(at, pieces*lookupEffort) }
		return f.made(at, r.lang.Grammar().FormatPaced(v, shownInMessage, pace))
	}
	return f.made(at, r.lang.Grammar().FormatMetered(v, f.meterAt(at)))
}

// Short strings, and the terms that hold strings, are cut from blocks, since Go's
// allocator would take most of the time of a program that works on text. Neither
// points to other terms, so one that is kept keeps little else.
const (
	byteBlock = 1024
	boxBlock  = 16
)

// spare returns an empty slice with room for a short string.
func (r *run) spare() []byte {
	if cap(r.bytes) < longText {
		r.newBlock()
	}
	return r.bytes
}

// newBlock takes a block for short strings, unless each must have its own memory. An arena
// counts a string by its length, so only a few may keep a whole block alive.
//
//go:noinline
func (r *run) newBlock() {
	r.bytes = nil
	if r.heap == nil || r.heap.Texts() < leastAllowance/4/byteBlock {
		r.bytes = make([]byte, 0, byteBlock)
	}
}

// short makes a string of what was appended to spare.
func (r *run) short(text []byte) string {
	r.bytes = text[len(text):]
	return unsafe.String(unsafe.SliceData(text), len(text))
}

// OfText is c.OfText(s), counted.
func (f *Frame) OfText(at Site, c *term.Con, s string) Term {
	r := f.run
	f.Alloc(at, 2*term.Size)
	if r.inArena() {
		return f.arenaText(at, c, s)
	}
	if len(r.spareBoxes) == 0 {
		r.spareBoxes = make([]term.Box, boxBlock)
	}
	box := &r.spareBoxes[0]
	r.spareBoxes = r.spareBoxes[1:]
	return box.Hold(c, s)
}

// made counts the cost of a new string.
func (f *Frame) made(at Site, s string) string {
	f.Alloc(at, len(s))
	f.work(at, len(s))
	return s
}

// Length returns the number of code points in s.
func (f *Frame) Length(at Site, s string) int64 {
	f.work(at, len(s))
	n := 0
	for len(s) > bytesAtOnce {
		end := bytesAtOnce
		for i := 1; i < utf8.UTFMax && end < len(s) && !utf8.RuneStart(s[end]); i++ {
			end++
		}
		n += utf8.RuneCountInString(s[:end])
		s = s[end:]
		f.run.checkContext(at)
	}
	return int64(n + utf8.RuneCountInString(s))
}

// Substring returns the code points of s from one index up to another.
func (f *Frame) Substring(at Site, s string, from, to int64) string {
	start, end, i := -1, -1, int64(0)
	for offset := 0; end < 0 && offset <= len(s); i++ {
		if i == from {
			start = offset
		}
		if i == to {
			end = offset
		}
		_, size := utf8.DecodeRuneInString(s[offset:])
		offset += max(size, 1)
		if i%bytesAtOnce == bytesAtOnce-1 {
			f.run.checkContext(at)
		}
	}
	f.work(at, int(i))
	if start < 0 || end < 0 {
		panic(f.Fault(at, fmt.Sprintf("the range %d to %d is outside a string of length %d", from, to, f.Length(at, s))))
	}
	return s[start:end]
}

// Replace returns s with each use of old replaced.
func (f *Frame) Replace(at Site, s, old, with string) string {
	f.work(at, len(s))
	if len(s) <= bytesAtOnce && len(with) <= longText {
		size := len(s) + strings.Count(s, old)*len(with)
		f.Alloc(at, size)
		f.spend(at, size/bytesPerEffort)
		return strings.ReplaceAll(s, old, with)
	}
	uses := 0
	for range f.pieces(at, s, old) {
		uses++
	}
	uses--
	f.Alloc(at, len(s)+uses*len(with))
	text := make([]byte, 0, len(s)+uses*(len(with)-len(old)))
	for piece := range f.pieces(at, s, old) {
		text = f.appendText(at, text, piece)
		if uses > 0 {
			f.spend(at, len(with)/bytesPerEffort)
			text = f.appendText(at, text, with)
			uses--
		}
	}
	return unsafe.String(unsafe.SliceData(text), len(text))
}

// pieces yields what stands before, between and after the uses of a separator in s. An empty
// one is used at each end, and between code points.
func (f *Frame) pieces(at Site, s, separator string) iter.Seq[string] {
	return func(yield func(string) bool) {
		if separator == "" && !yield("") {
			return
		}
		for piece := range strings.SplitSeq(s, separator) {
			f.spend(at, itemEffort+len(piece)/bytesPerEffort)
			if !yield(piece) {
				return
			}
		}
		if separator == "" {
			yield("")
		}
	}
}

// CodePoints returns the list of the code points of s.
func (f *Frame) CodePoints(at Site, s string) Term {
	f.Alloc(at, int(f.Length(at, s))*consSize)
	list := term.NilCon.Constant()
	for s != "" {
		r, size := utf8.DecodeLastRuneInString(s)
		list = term.ConsCon.Of2(term.Int(int64(r)), list)
		s = s[:len(s)-size]
		f.spend(at, itemEffort)
	}
	return list
}

// FromCodePoints returns the string of a list of code points; a number that is
// none gives U+FFFD.
func (f *Frame) FromCodePoints(at Site, list Term) string {
	var s strings.Builder
	for v := range list.Elements() {
		f.spend(at, 1)
		s.WriteRune(rune(min(max(v.Int(), -1), utf8.MaxRune+1)))
	}
	return f.made(at, s.String())
}

// NameOf returns a name as it was written, without what makes it fresh.
func NameOf(name string) string {
	name, _, _ = strings.Cut(name, "#")
	return name
}
