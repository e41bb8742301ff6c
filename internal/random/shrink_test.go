package random_test

import (
	"regexp"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/random"
)

// A shrinker makes a language and a program smaller for as long as they show one kind of fault.
// It edits text, and leaves it to the trial to tell whether the result means anything.
type shrinker struct {
	try   trial
	text  string
	fault *finding
}

// A method shrinks as far as its trials are worth.
type method func(*shrinker)

// briefly is for a trial that takes long on each new language. It leaves the rules as they are.
func briefly(s *shrinker) {
	s.shortenProgram()
	s.accept(withoutUnused(s.text, s.fault.program), s.fault.program)
}

func thoroughly(s *shrinker) {
	briefly(s)
	// An edited rule might deserve its refusal.
	if strings.HasPrefix(s.fault.kind, refused) {
		s.dropNames()
		return
	}
	for size := 0; size != s.size(); {
		size = s.size()
		s.dropNames()
		s.dropLines()
		s.shorten(func() string { return s.text }, func(text string) bool { return s.accept(text, s.fault.program) })
		s.shortenProgram()
	}
}

func (s *shrinker) shortenProgram() {
	s.shorten(func() string { return s.fault.program }, func(program string) bool { return s.accept(s.text, program) })
}

func (s *shrinker) size() int { return len(s.text) + len(s.fault.program) }

// accept goes on from a language and a program if they show the fault.
func (s *shrinker) accept(text, program string) bool {
	if len(text)+len(program) >= s.size() {
		return false
	}
	l := random.Language{Text: text}
	if program != "" {
		l.Programs = []string{program}
	}
	f := s.try(l, tally{})
	if f == nil || f.kind != s.fault.kind || len(text)+len(f.program) >= s.size() {
		return false
	}
	s.text, s.fault = text, f
	return true
}

var (
	word = regexp.MustCompile(`\w+`)
	// declared finds the name that a declaration is about.
	declared = regexp.MustCompile(`^(?:binds |hide |variable |effect |sort |interp |[A-Z]\w*\(|size\d+ \()?(\w+)`)
)

// names returns what a module declares, the latest first.
func names(text string) []string {
	var all []string
	for line := range strings.Lines(text) {
		all = append(all, declared.FindStringSubmatch(line)[1])
	}
	slices.Reverse(all)
	return slices.Compact(all)
}

// without returns a module without all that it declares of a name, unless the rest or a program uses that.
func without(name, text, program string) string {
	rest := strings.Join(slices.DeleteFunc(slices.Collect(strings.Lines(text)), func(line string) bool {
		return declared.FindStringSubmatch(line)[1] == name || strings.HasPrefix(line, name+"(")
	}), "")
	if slices.Contains(word.FindAllString(rest+program, -1), name) {
		return text
	}
	return rest
}

// withoutUnused returns what a program needs of a module.
func withoutUnused(text, program string) string {
	for size := 0; size != len(text); {
		size = len(text)
		for _, name := range names(text) {
			text = without(name, text, program+" E T start Var")
		}
	}
	return text
}

func (s *shrinker) dropNames() {
	for _, name := range names(s.text) {
		s.accept(without(name, s.text, s.fault.program), s.fault.program)
	}
}

func (s *shrinker) dropLines() {
	for line := range strings.Lines(s.text) {
		if !strings.Contains(line, ") -> ") {
			s.accept(strings.Replace(s.text, line, "", 1), s.fault.program)
		}
	}
}

// shorten tries the edits at each place of a text, from left to right.
func (s *shrinker) shorten(current func() string, accept func(string) bool) {
	for at := 0; at < len(current()); at++ {
		for slices.ContainsFunc(edits(current(), at), accept) {
		}
	}
}

// edits returns the texts in which what starts at a place is dropped, or replaced by something shorter.
func edits(text string, at int) []string {
	var texts []string
	replace := func(end int, by string) {
		if len(by) < end-at {
			texts = append(texts, text[:at]+by+text[end:])
		}
	}
	line := text[strings.LastIndex(text[:at], "\n")+1 : at]
	inBody := !strings.Contains(text, "\n") || strings.Contains(line, ":=") || strings.Contains(line, "=>")
	switch rest := text[at:]; {
	case !inBody:
	case strings.HasPrefix(rest, "let "):
		replace(min(closing(text, at, ";")+2, len(text)), "")
	case strings.HasPrefix(rest, ", "):
		replace(closing(text, at+1, ","), "")
	case strings.HasPrefix(rest, "(") || strings.HasPrefix(rest, "["):
		end := min(closing(text, at+1, "")+1, len(text))
		for _, atom := range []string{"(Lit 0)", "True", "0", "[]"} {
			replace(end, atom)
		}
		for _, part := range parts(text[at+1 : max(end-1, at+1)]) {
			replace(end, part)
		}
	}
	return texts
}

// closing returns where the brackets around a place end, or its line, or where one of the stops is outside further brackets.
func closing(text string, at int, stops string) int {
	for depth := 0; at < len(text); at++ {
		switch c := text[at]; {
		case c == '(' || c == '[':
			depth++
		case c == '\n', depth == 0 && strings.IndexByte(")]"+stops, c) >= 0:
			return at
		case c == ')' || c == ']':
			depth--
		}
	}
	return at
}

// parts returns the groups in parentheses of a text, at any depth, and the names of operands in it; the shortest first.
func parts(text string) []string {
	found := regexp.MustCompile(`\b([a-z]+\d+|first|body)\b`).FindAllString(text, -1)
	for at, c := range text {
		if c == '(' {
			found = append(found, text[at:min(closing(text, at+1, "")+1, len(text))])
		}
	}
	slices.SortFunc(found, func(a, b string) int { return len(a) - len(b) })
	return slices.Compact(found)
}
