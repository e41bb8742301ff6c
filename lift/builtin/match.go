package builtin

import (
	"regexp"
	"strings"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// These take a string and then a regular expression, and end the run if that is malformed.

// Matches reports whether a pattern matches anywhere in s.
func Matches(f *lift.Frame, at lift.Site, s, pattern string) bool {
	return compiled(f, at, pattern).matches(f, at, s)
}

// FindMatch returns some index and text of the first match in s, or none.
func FindMatch(f *lift.Frame, at lift.Site, s, pattern string) lift.Term {
	m := compiled(f, at, pattern).find(f, at, s, 0)
	if m == nil {
		return term.NoneCon.Constant()
	}
	text := m.group(s, 0)
	f.Alloc(at, 2*cellSize+len(text))
	return term.SomeCon.Of1(pairCon.Of2(term.Int(f.Length(at, s[:m.start()])), term.Text(f.Part(text))))
}

// FindGroups returns some list of the first match in s and then its groups, or none.
func FindGroups(f *lift.Frame, at lift.Site, s, pattern string) lift.Term {
	m := compiled(f, at, pattern).find(f, at, s, 0)
	if m == nil {
		return term.NoneCon.Constant()
	}
	groups := listBuilder{f: f, at: at}
	for i := range len(m) / 2 {
		groups.addPart(m.group(s, i))
	}
	return term.SomeCon.Of1(groups.list())
}

// FindMatches returns the list of the matches in s.
func FindMatches(f *lift.Frame, at lift.Site, s, pattern string) lift.Term {
	found := listBuilder{f: f, at: at}
	for m := range compiled(f, at, pattern).all(f, at, s) {
		found.addPart(m.group(s, 0))
	}
	return found.list()
}

// SplitMatches returns the list of what stands before, between and after the matches in s. An empty
// match at either end of s parts nothing.
func SplitMatches(f *lift.Frame, at lift.Site, s, pattern string) lift.Term {
	parts := listBuilder{f: f, at: at}
	done := 0
	for m := range compiled(f, at, pattern).all(f, at, s) {
		if m.end() > 0 && m.start() < len(s) {
			parts.addPart(s[done:m.start()])
			done = m.end()
		}
	}
	parts.addPart(s[done:])
	return parts.list()
}

// ReplaceMatches returns s with a template in place of each match. In that, $1 or ${name} stands for
// a group.
func ReplaceMatches(f *lift.Frame, at lift.Site, s, pattern, template string) string {
	p := compiled(f, at, pattern)
	f.Work(at, len(template))
	references := strings.Count(template, "$")
	var out []byte
	done := 0
	for m := range p.all(f, at, s) {
		// No group is longer than its match.
		f.Work(at, reserve(f, at, uint64(references), m.end()-m.start()))
		f.Work(at, reserve(f, at, uint64(m.start()-done+len(template)), 1))
		// A group is found by its name in a list of all.
		f.Spend(at, references*len(m))
		out = append(out, s[done:m.start()]...)
		out = p.first.ExpandString(out, template, s, m)
		done = m.end()
	}
	f.Alloc(at, len(s)-done)
	return string(append(out, s[done:]...))
}

// QuotePattern returns the pattern that matches just s.
func QuotePattern(f *lift.Frame, at lift.Site, s string) string {
	f.Work(at, reserve(f, at, uint64(len(s)), 2))
	return regexp.QuoteMeta(s)
}
