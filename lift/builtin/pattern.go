package builtin

import (
	"errors"
	"io"
	"iter"
	"regexp"
	"regexp/syntax"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift"
)

// A search takes time in proportion to the size of the pattern times the length of the text, and
// package regexp cannot be interrupted. So a search that may be long reads its text through a
// countingReader, which ends the run at a limit.

const (
	maxPatternBytes = 1 << 15
	maxPatternSize  = 1 << 16
	// directWork is the most work of a search that is counted beforehand, and then runs undisturbed.
	directWork = 1 << 16
	// bytesPerSize is about what a compiled pattern takes for each unit of its size.
	bytesPerSize = 128
	// compileCells is the effort of compiling, for each byte and each unit of size.
	compileCells = 32
)

// A pattern is a regular expression, compiled.
type pattern struct {
	text  string
	first *regexp.Regexp // nil if the text is at fault
	fault string
	size  int // about the number of its instructions
	// onward returns what finds a match that is not at the start of a text. Package regexp cannot start in
	// the middle of one, where ^ and \b must see the character before. So onward is given that
	// character too, passes over it, and has the match for its first group.
	onward func() (*regexp.Regexp, error)
}

// compiled returns the pattern of a text, or ends the run if that is none.
func compiled(f *lift.Frame, at lift.Site, text string) *pattern {
	if len(text) > maxPatternBytes {
		panic(faultf(f, at, "the pattern %s is longer than %d bytes", quoted(text), maxPatternBytes))
	}
	f.Work(at, len(text))
	key := lift.MemoKey{Kind: "pattern", Text: text}
	p, known := f.Memo(key).(*pattern)
	if !known {
		p = compile(strings.Clone(text))
		f.Memoize(key, p, (len(text)+p.size+8)*bytesPerSize)
		f.Spend(at, (len(text)+p.size)*compileCells)
	}
	if p.first == nil {
		panic(p.faultAt(f, at, p.fault))
	}
	return p
}

func (p *pattern) faultAt(f *lift.Frame, at lift.Site, reason string) lift.Fault {
	return faultf(f, at, "the pattern %s is malformed: %s", quoted(p.text), reason)
}

func compile(text string) *pattern {
	p := &pattern{text: text}
	tree, err := syntax.Parse(text, syntax.Perl)
	if err != nil {
		p.fault = reason(err)
		return p
	}
	p.size = sizeOf(tree)
	if p.size > maxPatternSize {
		p.fault = "it is too large"
		return p
	}
	p.first = regexp.MustCompile(text)
	p.onward = sync.OnceValues(func() (*regexp.Regexp, error) {
		// A \Q that is open at the end of the text would take in the last parenthesis.
		onward, err := regexp.Compile(`\A(?s:..*?)(` + text + `)`)
		if err != nil {
			return regexp.Compile(`\A(?s:..*?)(` + text + `\E)`)
		}
		return onward, nil
	})
	return p
}

func reason(err error) string {
	var fault *syntax.Error
	if !errors.As(err, &fault) {
		return err.Error()
	}
	return fault.Code.String() + " in " + quoted(fault.Expr)
}

// sizeOf returns about how many instructions a pattern takes, or more than maxPatternSize. A class
// counts by its ranges, which take memory.
func sizeOf(tree *syntax.Regexp) int {
	size := 1
	if tree.Op == syntax.OpLiteral {
		size = len(tree.Rune)
	} else {
		size += len(tree.Rune) / 32
	}
	for _, sub := range tree.Sub {
		size += sizeOf(sub)
	}
	if tree.Op == syntax.OpRepeat {
		size *= max(tree.Min, tree.Max, 1)
	}
	return min(size, maxPatternSize+1)
}

// A countingReader counts the work of a search for each character that it gives.
type countingReader struct {
	f    *lift.Frame
	at   lift.Site
	rest string
	cost int // of one character
}

// ReadRune implements io.RuneReader.
func (r *countingReader) ReadRune() (character rune, size int, err error) {
	if r.rest == "" {
		return 0, 0, io.EOF
	}
	r.f.Spend(r.at, r.cost)
	character, size = utf8.DecodeRuneInString(r.rest)
	r.rest = r.rest[size:]
	return character, size, nil
}

func (p *pattern) matches(f *lift.Frame, at lift.Site, s string) bool {
	if len(s) < directWork/p.size {
		f.Spend(at, (len(s)+1)*p.size)
		return p.first.MatchString(s)
	}
	return p.first.MatchReader(&countingReader{f, at, s, p.size})
}

// A match holds the offsets of the start and the end of a match, and then of each group, or -1.
type match []int

func (m match) start() int { return m[0] }
func (m match) end() int   { return m[1] }

// group returns the text of a group in s, where 0 is the whole match. It is "" if the group took no part.
func (m match) group(s string, i int) string {
	if m[2*i] < 0 {
		return ""
	}
	return s[m[2*i]:m[2*i+1]]
}

// find returns the first match in s that is not before an offset, or nil.
func (p *pattern) find(f *lift.Frame, at lift.Site, s string, from int) match {
	// Each thread of the search has the offsets of all groups, which it copies as it goes.
	offsets := 2 * (p.first.NumSubexp() + 2)
	cost := p.size * (1 + offsets/16)
	f.Alloc(at, 8*offsets*(1+p.size*(offsets/64)))
	f.Spend(at, cost)
	if from == 0 && len(s) < directWork/cost {
		f.Spend(at, len(s)*cost)
		return p.first.FindStringSubmatchIndex(s)
	}
	if from == 0 {
		return p.first.FindReaderSubmatchIndex(&countingReader{f, at, s, cost})
	}
	onward, err := p.onward()
	if err != nil {
		panic(p.faultAt(f, at, "it is too large"))
	}
	_, before := utf8.DecodeLastRuneInString(s[:from])
	start := from - before
	found := onward.FindReaderSubmatchIndex(&countingReader{f, at, s[start:], cost})
	if found == nil {
		return nil
	}
	for i, offset := range found {
		if offset >= 0 {
			found[i] = start + offset
		}
	}
	return found[2:]
}

// all yields the matches in s that do not overlap. An empty one is left out if it touches the one before.
func (p *pattern) all(f *lift.Frame, at lift.Site, s string) iter.Seq[match] {
	return func(yield func(match) bool) {
		previousEnd := -1
		for from := 0; from <= len(s); {
			m := p.find(f, at, s, from)
			if m == nil {
				return
			}
			if m.end() != previousEnd && !yield(m) {
				return
			}
			previousEnd = m.end()
			from = m.end()
			if m.start() == m.end() {
				_, size := utf8.DecodeRuneInString(s[from:])
				from += max(size, 1)
			}
		}
	}
}
