package source

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/internal/nfc"
)

// MaxSize is the size in bytes of the largest text that Decode accepts.
const MaxSize = 32 << 20

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Decode makes a File of text as an editor saved it: UTF-8 or UTF-16, with or
// without a byte-order mark, with any kind of line end. Any other encoding is
// an *Error, since a code page cannot be guessed.
func Decode(name string, data []byte) (*File, error) {
	if len(data) > MaxSize {
		return nil, Errorf((&File{Name: name}).At(0), "the text is larger than the limit of %d MiB", MaxSize>>20)
	}
	if isUTF32(data) {
		return nil, Errorf((&File{Name: name}).At(0), "the text is UTF-32; save it as UTF-8")
	}
	text, whole := string(data), true
	order := utf16Order(data)
	if order != nil {
		text, whole = fromUTF16(data, order)
	}
	f := &File{Name: name, Text: lineEnds.Replace(strings.TrimPrefix(text, "\uFEFF"))}
	if !whole {
		return nil, Errorf(f.At(len(f.Text)), "the text is broken UTF-16; save it as UTF-8")
	}
	for offset, r := range f.Text {
		if r == utf8.RuneError && !strings.HasPrefix(f.Text[offset:], "\uFFFD") {
			return nil, Errorf(f.At(offset), "byte 0x%02X is not UTF-8 text; save the file as UTF-8", f.Text[offset])
		}
	}
	return f, nil
}

// Normal returns a name with its accents composed, in Unicode's Normalization Form C.
// Two names are the same if that form of them is.
func Normal(name string) string { return nfc.String(name) }

// isUTF32 reports whether data starts as UTF-32 does, with a mark or with two ASCII characters.
// Taken for UTF-16, it would seem to be full of NULs.
func isUTF32(data []byte) bool {
	if len(data) < 8 {
		return false
	}
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		first, second := order.Uint32(data), order.Uint32(data[4:])
		if first == '\uFEFF' || first != 0 && second != 0 && first|second < utf8.RuneSelf {
			return true
		}
	}
	return false
}

// utf16Order returns the byte order of data if it is UTF-16, which shows in a
// mark or in the zero byte beside an ASCII first character.
func utf16Order(data []byte) binary.ByteOrder {
	switch {
	case len(data) < 2, startsWithQuotedNUL(data):
		return nil
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}), data[0] != 0 && data[1] == 0:
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}), data[0] == 0 && data[1] != 0:
		return binary.BigEndian
	}
	return nil
}

// startsWithQuotedNUL reports whether data is UTF-8 that starts with a string, and that with a
// NUL. In UTF-16, a closing quote or a line end would make the last byte zero.
func startsWithQuotedNUL(data []byte) bool {
	return strings.IndexByte("\"'`", data[0]) >= 0 && data[1] == 0 && data[len(data)-1] != 0 && utf8.Valid(data)
}

// fromUTF16 decodes data up to the first fault, and reports whether there was none.
func fromUTF16(data []byte, order binary.ByteOrder) (string, bool) {
	var text strings.Builder
	for ; len(data) >= 2; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) {
			if len(data) < 4 {
				break
			}
			r = utf16.DecodeRune(r, rune(order.Uint16(data[2:])))
			if r == utf8.RuneError {
				break
			}
			data = data[2:]
		}
		text.WriteRune(r)
	}
	return text.String(), len(data) == 0
}
