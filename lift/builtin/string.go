package builtin

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// An index in a string counts code points, as Frame.Substring does. A byte that is no part of
// valid UTF-8 counts as one.

// StartsWith reports whether s starts with part.
func StartsWith(f *lift.Frame, at lift.Site, s, part string) bool {
	f.Work(at, min(len(s), len(part)))
	return strings.HasPrefix(s, part)
}

// EndsWith reports whether s ends with part.
func EndsWith(f *lift.Frame, at lift.Site, s, part string) bool {
	f.Work(at, min(len(s), len(part)))
	return strings.HasSuffix(s, part)
}

// Contains reports whether part is in s.
func Contains(f *lift.Frame, at lift.Site, s, part string) bool { return search(f, at, s, part) >= 0 }

// search returns the offset in bytes of the first use of part in s, or -1. It counts only as far as
// it reads, so that finding each use in turn takes linear time.
func search(f *lift.Frame, at lift.Site, s, part string) int {
	offset := strings.Index(s, part)
	if offset < 0 {
		f.Work(at, len(s))
	} else {
		f.Work(at, offset+len(part))
	}
	return offset
}

// IndexOf returns the index of the first use of part in s, or -1.
func IndexOf(f *lift.Frame, at lift.Site, s, part string) int64 { return IndexFrom(f, at, s, part, 0) }

// IndexFrom returns the index of the first use of part in s that is not before an index, or -1.
func IndexFrom(f *lift.Frame, at lift.Site, s, part string, from int64) int64 {
	from = max(from, 0)
	rest, ok := skip(f, at, s, from)
	if !ok {
		return -1
	}
	offset := search(f, at, rest, part)
	if offset < 0 {
		return -1
	}
	return from + f.Length(at, rest[:offset])
}

// LastIndexOf returns the index of the last use of part in s, or -1.
func LastIndexOf(f *lift.Frame, at lift.Site, s, part string) int64 {
	f.Work(at, len(s))
	offset := strings.LastIndex(s, part)
	if offset < 0 {
		return -1
	}
	return f.Length(at, s[:offset])
}

// skip returns s without its first n code points, and whether it has so many.
func skip(f *lift.Frame, at lift.Site, s string, n int64) (rest string, ok bool) {
	const atOnce = 1 << 16
	for n > 0 && s != "" {
		turns := min(n, atOnce)
		rest = ""
		for offset := range s {
			if turns == 0 {
				rest = s[offset:]
				break
			}
			turns--
			n--
		}
		f.Work(at, len(s)-len(rest))
		s = rest
	}
	return s, n == 0
}

// CodePointAt returns the code point at an index of s, or ends the run if there is none.
func CodePointAt(f *lift.Frame, at lift.Site, s string, index int64) int64 {
	rest, ok := skip(f, at, s, index)
	if !ok || rest == "" {
		panic(faultf(f, at, "the index %d is outside a string of length %d", index, f.Length(at, s)))
	}
	r, _ := utf8.DecodeRuneInString(rest)
	return int64(r)
}

// Split returns the list of what stands before, between and after the uses of a separator. An empty
// one parts the code points.
func Split(f *lift.Frame, at lift.Site, s, separator string) lift.Term {
	f.Work(at, len(s))
	parts := listBuilder{f: f, at: at}
	for part := range strings.SplitSeq(s, separator) {
		parts.addPart(part)
	}
	return parts.list()
}

// Words returns the list of the runs of s that have no white space.
func Words(f *lift.Frame, at lift.Site, s string) lift.Term {
	f.Work(at, len(s))
	words := listBuilder{f: f, at: at}
	for word := range strings.FieldsSeq(s) {
		words.addPart(word)
	}
	return words.list()
}

// Join returns the strings of a list, with a separator between them.
func Join(f *lift.Frame, at lift.Site, parts lift.Term, separator string) string {
	size := -int64(len(separator))
	for part := range parts.Elements() {
		f.Spend(at, 1)
		size += int64(len(separator) + len(part.Text()))
	}
	var joined strings.Builder
	joined.Grow(reserve(f, at, uint64(max(size, 0)), 1))
	before := ""
	for part := range parts.Elements() {
		f.Spend(at, 1)
		f.Work(at, len(before)+len(part.Text()))
		joined.WriteString(before)
		joined.WriteString(part.Text())
		before = separator
	}
	return joined.String()
}

// Repeat returns n copies of s.
func Repeat(f *lift.Frame, at lift.Site, s string, n int64) string {
	if n <= 0 || s == "" {
		return ""
	}
	f.Work(at, reserve(f, at, uint64(n), len(s)))
	return strings.Repeat(s, int(n))
}

// Upper returns s with each letter in upper case.
func Upper(f *lift.Frame, at lift.Site, s string) string { return recased(f, at, s, unicode.ToUpper) }

// Lower returns s with each letter in lower case.
func Lower(f *lift.Frame, at lift.Site, s string) string { return recased(f, at, s, unicode.ToLower) }

// recased maps the code points of s. Unlike strings.Map it keeps bytes that are no UTF-8, and polls.
func recased(f *lift.Frame, at lift.Site, s string, recase func(rune) rune) string {
	f.Alloc(at, len(s))
	f.Work(at, len(s))
	var out strings.Builder
	out.Grow(len(s))
	for rest := s; rest != ""; {
		f.Spend(at, 1)
		r, size := utf8.DecodeRuneInString(rest)
		if r == utf8.RuneError {
			out.WriteString(rest[:size])
		} else {
			out.WriteRune(recase(r))
		}
		rest = rest[size:]
	}
	// A few letters are longer in the other case.
	f.Alloc(at, max(out.Len()-len(s), 0))
	return out.String()
}

// TrimStart returns s without the white space that it starts with.
func TrimStart(f *lift.Frame, at lift.Site, s string) string {
	f.Work(at, len(s))
	return f.Part(strings.TrimLeftFunc(s, unicode.IsSpace))
}

// TrimEnd returns s without the white space that it ends with.
func TrimEnd(f *lift.Frame, at lift.Site, s string) string {
	f.Work(at, len(s))
	return f.Part(strings.TrimRightFunc(s, unicode.IsSpace))
}

// FromCodePoint returns the string of one code point; a number that is none gives U+FFFD.
func FromCodePoint(f *lift.Frame, at lift.Site, r int64) string {
	return f.FromCodePoints(at, term.List(term.Int(r)))
}
