package lift

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// This file finds the words by which messages speak of constructs, types and values.

// Suggestion returns "; did you mean X?" for the one of a list of names that is nearest to a
// misspelt name, or "" if none is near.
func (f *Frame) Suggestion(at Site, name string, names Term) string {
	return f.suggestion(at, name, func(yield func(string) bool) {
		for candidate := range names.Elements() {
			if !yield(candidate.Text()) {
				return
			}
		}
	})
}

// suggestion is Suggestion for any names. It passes over those that no program can write.
func (f *Frame) suggestion(at Site, name string, names iter.Seq[string]) string {
	return source.Suggest(name, func(yield func(string) bool) {
		for candidate := range names {
			f.spend(at, lookupEffort*(1+len(candidate)))
			if NameOf(candidate) == candidate && !yield(candidate) {
				return
			}
		}
	})
}

// series returns "a, b or c", or the like with another last joint.
func series(texts []string, joint string) string {
	last := len(texts) - 1
	if last == 0 {
		return texts[0]
	}
	return strings.Join(texts[:last], ", ") + " " + joint + " " + texts[last]
}

// describe returns the words for a term from Wanted: "a pair" for one with nothing but wildcards.
func (r *run) describe(wanted Term, isType bool) string {
	c := wanted.Con()
	if !wanted.Compound() || wanted.Suspended() {
		return r.brief(wanted)
	}
	isKnown := func(operand Term) bool { return operand != notation.Wildcard }
	switch {
	case !slices.ContainsFunc(wanted.Args(), isKnown):
		return withArticle(r.lang.noun(c, isType))
	case c.Sort.Kind == term.ProgramKind && !c.Opaque && hasWildcard(wanted, wildcardDepth):
		return withArticle(r.lang.noun(c, isType)) + " of the form " + r.brief(wanted)
	}
	return r.brief(wanted)
}

// wildcardDepth is deeper than the patterns of rules are, and keeps a search out of large types.
const wildcardDepth = 3

func hasWildcard(t Term, depth int) bool {
	if depth == 0 || !t.Compound() || t.Suspended() {
		return t == notation.Wildcard
	}
	return slices.ContainsFunc(t.Args(), func(part Term) bool { return hasWildcard(part, depth-1) })
}

// noun returns what messages call the terms of a constructor: what the language says, or else the
// keyword that a type starts with, or else the constructor's name as words.
func (l *Language) noun(c *term.Con, isType bool) string {
	declared := l.Grammar().Spec().Nouns[c.Name]
	items := l.firstForm(c)
	switch {
	case c == term.SomeCon:
		return "value"
	case c.Sort.Kind == term.TupleKind:
		return "tuple"
	case declared != "":
		return declared
	case c.Opaque && c.Binds():
		return "function"
	case isType && len(items) > 0 && items[0].Kind == notation.Token && !strings.ContainsFunc(items[0].Text, isNoLetter):
		return items[0].Text
	}
	words := wordsOf(c.Name)
	if isType && len(words) > 1 {
		// As in TList and RecordType.
		words = slices.DeleteFunc(words, func(word string) bool { return word == "t" || word == "ty" || word == "type" })
	}
	return strings.Join(words, " ")
}

func isNoLetter(r rune) bool { return !unicode.IsLetter(r) }

// wordsOf returns the words of a name such as RecordType', in lower case.
func wordsOf(name string) []string {
	var spaced strings.Builder
	for _, r := range name {
		if unicode.IsUpper(r) || isNoLetter(r) {
			spaced.WriteByte(' ')
		}
		if unicode.IsLetter(r) {
			spaced.WriteRune(unicode.ToLower(r))
		}
	}
	return strings.Fields(spaced.String())
}

func withArticle(noun string) string {
	if strings.IndexAny(strings.ToLower(noun), "aeio") == 0 {
		return "an " + noun
	}
	return "a " + noun
}

// firstForm returns the items of the notation by which c is printed, if it has one.
func (l *Language) firstForm(c *term.Con) []notation.Item {
	for _, form := range l.Grammar().Spec().Forms {
		if form.Con == c {
			return form.Items
		}
	}
	return nil
}

// constructAt returns how the program wrote the construct at a site, as in "if … then … else" with
// its quotes; or "this".
func (f *Frame) constructAt(at Site) string {
	written := f.writtenAt(at)
	if written.IsZero() {
		return "this"
	}
	items := f.run.lang.firstForm(written.Con())
	if items == nil {
		return `"` + written.Con().Name + `"`
	}
	text := ""
	gap := ""
	for _, item := range items {
		switch {
		case item.Kind == notation.Token:
			text += gap + item.Text
			gap = " "
			if strings.ContainsFunc(item.Text, isNoLetter) {
				gap = ""
			}
		case text != "":
			gap = " … "
		}
	}
	if text == "" {
		return "this"
	}
	return `"` + text + `"`
}

// missingAt returns the message for a rule that has looked something up in vain. If the construct at
// the site is a name alone, that is what it has looked for.
func (f *Frame) missingAt(at Site) string {
	construct := f.constructAt(at)
	written := f.writtenAt(at)
	isAlone := construct == "this" && !written.IsZero() && !written.Compound() && written.Arity() == 1
	if isAlone && written.Con().Operands[0].Sort.Kind == term.IdKind {
		return NameOf(written.Text()) + " is not defined"
	}
	return construct + " needs something that is missing"
}

// writtenAt returns the term that the parser read at a site, or the zero Term.
func (f *Frame) writtenAt(at Site) Term {
	o := f.run.originOf(at)
	if o == nil || o.constructs == nil {
		return Term{}
	}
	return o.constructs()[at.spot()]
}

// constructsOf returns the outermost construct of a program at each spot.
func constructsOf(program Term) map[term.Spot]Term {
	constructs := map[term.Spot]Term{}
	for work := []Term{program}; len(work) > 0; {
		t := work[len(work)-1].Written()
		work = work[:len(work)-1]
		if t.Kind() == term.ProgramKind && t.Spot() != 0 && constructs[t.Spot()].IsZero() {
			constructs[t.Spot()] = t
		}
		if t.Compound() {
			work = append(work, t.Args()...)
		}
	}
	return constructs
}
