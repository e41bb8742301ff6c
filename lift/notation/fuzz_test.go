package notation_test

import (
	"errors"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
)

// FuzzRecovery reads any text in languages with and without layout.
func FuzzRecovery(f *testing.F) {
	var languages []*language
	for _, text := range []string{library, statements, lisp, forth, hypertext, templates} {
		languages = append(languages, sound(f, text))
	}
	for _, text := range []string{separated, terminated, sequenced, listed} {
		for _, layout := range []notation.Layout{byLines, byIndent, byBlocks} {
			languages = append(languages, laidOut(f, text, layout))
		}
	}
	seeds := []string{
		"f (1 +);\nlett a = 2 in\nif a thn \"b\n{a = 1 b = 2,} <= 3",
		"x := %a ${1 +} b%;\n{ f(1 2); }\n}",
		"(if (f 'a) (let* ((x)) y)\n: f 1 ;",
		"<a>it's {1 +} <b></></>",
		"if a:\n  x = f(1,\n    2)\n\ty\nelse:\n  return\nz = = 1",
		"switch a {\n  case 1:\n    b c\n    return do x end\n}\n",
		"let x = 1\nif x then\n  f x\n  - 1\nelse y",
		"repeat 2\n  say a b\n  x ! 1\nsay",
	}
	for which := range languages {
		for _, text := range seeds {
			f.Add(uint8(which), text)
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		file, err := source.Decode("p", []byte(text))
		if err != nil {
			return
		}
		l := languages[int(which)%len(languages)]
		work, err := l.work(file.Text)
		// The parser looks at its context once in 256 steps.
		if work > 50+len(text) {
			t.Errorf("%d bytes take %d looks", len(text), work)
		}
		if err == nil {
			err = l.readsBack(l.read(t, file.Text))
			if err != nil {
				t.Error(err)
			}
			return
		}
		checkFaults(t, source.All(err))
		// FirstFault reads the text as it is, with no first line passed over and no accents composed.
		if strings.HasPrefix(file.Text, "#!") || strings.ContainsFunc(file.Text, func(r rune) bool { return r > unicode.MaxLatin1 }) {
			return
		}
		alone := l.FirstFault(file, l.start)
		first := source.All(err)[0]
		// A bad literal is no failure of the parser, and may stand before the first that is.
		if alone != nil && first.Pos.Offset >= alone.Pos.Offset && first.Error() != alone.Error() {
			t.Errorf("the first fault is %v, but without recovery %v", first, alone)
		}
	})
}

// checkFaults checks that faults are few, in order, and within their text.
func checkFaults(t *testing.T, faults source.Errors) {
	t.Helper()
	within := func(pos source.Pos, end int) bool {
		text := pos.File.Text
		return 0 <= pos.Offset && pos.Offset <= end && end <= len(text) && utf8.ValidString(text[pos.Offset:end])
	}
	for i, fault := range faults {
		if !within(fault.Pos, fault.End) || i > 0 && fault.Pos.Offset <= faults[i-1].Pos.Offset {
			t.Errorf("%v, which ends at %d, is out of place in\n%v", fault, fault.End, faults)
		}
		if i > 0 && errors.Is(fault, notation.ErrIncomplete) {
			t.Errorf("%v asks for more text, after another fault", fault)
		}
		for _, note := range fault.Notes() {
			if note.Pos.File != nil && !within(note.Pos, note.End) {
				t.Errorf("the note %q of %v is out of place", note.Message, fault)
			}
		}
	}
	if len(faults) > 20 || len(source.Report(faults)) > 2000*len(faults) {
		t.Errorf("too long a report:\n%s", source.Report(faults))
	}
}
