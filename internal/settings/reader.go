package settings

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
)

// A reader takes the arguments of one declaration in order. After a fault it has none left.
type reader struct {
	end      source.Pos // of the declaration
	usage    string
	sortName func(syntax.Name) string

	rest    []syntax.Argument
	choices []Choice
	fault   *source.Error
}

func (r *reader) add(c Choice) { r.choices = append(r.choices, c) }

// try adds a choice that a grammar can refuse whatever its forms are.
func (r *reader) try(c Choice, pos source.Pos) {
	_, conflicts := notation.New(Spec([]Choice{c}))
	if len(conflicts) > 0 {
		r.fail(pos, "%s", conflicts[0].Message)
	}
	r.add(c)
}

func (r *reader) fail(pos source.Pos, format string, args ...any) {
	if r.fault == nil {
		r.fault = source.Errorf(pos, format, args...)
	}
	r.rest = nil
}

// pos returns the place of the next argument, or the end of the declaration.
func (r *reader) pos() source.Pos {
	if len(r.rest) == 0 {
		return r.end
	}
	return r.rest[0].Pos
}

func (r *reader) expected(wanted string) {
	found := "the end of the declaration"
	if len(r.rest) > 0 {
		found = r.rest[0].String()
	}
	r.fail(r.pos(), "expected %s, found %s; write it as in %s", wanted, found, r.usage)
}

func (r *reader) sees(kind syntax.ArgumentKind) bool {
	return len(r.rest) > 0 && r.rest[0].Kind == kind
}

func (r *reader) next(kind syntax.ArgumentKind, wanted string) syntax.Name {
	if !r.sees(kind) {
		r.expected(wanted)
		return syntax.Name{}
	}
	argument := r.rest[0]
	r.rest = r.rest[1:]
	return argument.Name
}

// take passes over a word, and reports whether it was next.
func (r *reader) take(word string) bool {
	found := r.sees(syntax.Word) && r.rest[0].Text == word
	if found {
		r.rest = r.rest[1:]
	}
	return found
}

// option takes one of two or more words, and returns it; or "" after a fault.
func (r *reader) option(words ...string) string {
	i := slices.IndexFunc(words, r.take)
	if i >= 0 {
		return words[i]
	}
	last := len(words) - 1
	wanted := strings.Join(words[:last], ", ") + " or " + words[last]
	if r.sees(syntax.Word) {
		typed := r.rest[0].Text
		hint := source.Suggest(typed, slices.Values(words))
		if hint != "" {
			r.fail(r.pos(), "expected %s, found %s%s", wanted, strconv.Quote(typed), hint)
		}
	}
	r.expected(wanted)
	return ""
}

// mark takes a string that programs write as it is.
func (r *reader) mark(wanted, what string) string {
	mark := r.next(syntax.Text, wanted)
	if mark.Text == "" || strings.ContainsFunc(mark.Text, unicode.IsSpace) {
		r.fail(mark.Pos, "%s cannot be empty or hold a blank", what)
	}
	return mark.Text
}

// token takes a string that is a token of the forms.
func (r *reader) token(wanted string) syntax.Name {
	pos := r.pos()
	return syntax.Name{Text: r.mark(wanted, "a token"), Pos: pos}
}

// sort takes a sort, and returns its name in the whole language; or "" after a fault.
func (r *reader) sort() string {
	name := r.next(syntax.Capital, "a sort")
	if name.Text == "" {
		return ""
	}
	return r.sortName(name)
}
