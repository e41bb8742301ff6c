package notation

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/term"
)

// This file puts into words what the parser wished for. A sort is named if a programmer
// would know it by a name. Any other is replaced by what its terms start with.

const nothingWished = ", which cannot stand here"

// wished returns the part of a message that lists the wishes.
func (p *parser) wished() string {
	var phrases []string
	for _, w := range p.spokenWishes() {
		phrase := w.phrase
		if w.table != nil {
			phrase = p.grammar.phrase(w.table)
		} else if w.token != "" {
			phrase = quote(w.token)
		}
		if !slices.Contains(phrases, phrase) {
			phrases = append(phrases, phrase)
		}
	}
	if len(phrases) == 0 {
		return nothingWished
	}
	if len(phrases) > maxWishes {
		phrases = append(phrases[:maxWishes], "another token")
	}
	return ", but wanted " + listed(phrases, "or")
}

// spokenWishes returns the wishes without the sorts that have no name for programmers.
func (p *parser) spokenWishes() []wish {
	var spoken []wish
	seen := map[*table]bool{}
	var add func(wish)
	add = func(w wish) {
		t := w.table
		switch {
		case t == nil:
			spoken = append(spoken, w)
		case seen[t]:
		case p.grammar.noun(t) == "":
			seen[t] = true
			for _, r := range t.headRules() {
				firstWishes(r.items, add)
			}
		case t.helper():
			// The author's noun is for an element, and not for what ends the list.
			seen[t] = true
			if slices.ContainsFunc(t.headRules(), (*rule).element) {
				spoken = append(spoken, wish{phrase: withArticle(p.grammar.noun(t))})
			}
			for _, r := range t.headRules() {
				if !r.element() {
					firstWishes(r.items, add)
				}
			}
		default:
			spoken = append(spoken, w)
		}
	}
	for _, w := range p.wishes {
		add(w)
	}
	return spoken
}

// wishesFor reports whether a message would name a token as wanted.
func (p *parser) wishesFor(token string) bool {
	return slices.Contains(p.spokenWishes(), wish{token: token})
}

// startingTokens yields each token that was wished for, or that starts a sort that was.
func (p *parser) startingTokens(yield func(string) bool) {
	for _, w := range p.startingWishes() {
		if w.token != "" && !yield(w.token) {
			return
		}
	}
}

// startingWishes returns the wishes, with all that the sorts among them may start with.
func (p *parser) startingWishes() []wish {
	var all []wish
	seen := map[*table]bool{}
	var visit func(wish)
	visit = func(w wish) {
		all = append(all, w)
		if w.table != nil && !seen[w.table] {
			seen[w.table] = true
			for _, r := range w.table.headRules() {
				firstWishes(r.items, visit)
			}
		}
	}
	for _, w := range p.wishes {
		visit(w)
	}
	return all
}

// firstWishes passes on each thing that items may start with, and reports whether they may be empty.
func firstWishes(items []item, add func(wish)) (empty bool) {
	for i := range items {
		it := &items[i]
		switch {
		case it.kind == Token:
			add(wish{token: it.text})
		case it.kind != Operand:
			if firstWishes(it.items, add) || it.kind != OneOrMore {
				continue
			}
		case it.table != nil:
			add(wish{table: it.table})
		case it.sort.Kind == term.ListKind, it.sort.Kind == term.TupleKind:
			firstWishes(it.items, add)
		case it.sort.Kind == term.OptionKind:
			add(wish{token: "none"})
			add(wish{token: "some"})
		case it.sort.Kind == term.BoolKind:
			add(wish{token: "true"})
			add(wish{token: "false"})
		case it.pattern != nil && it.sort.Kind == term.StringKind:
			add(wish{phrase: "text"})
		default:
			add(wish{phrase: cmp.Or(basePhrases[it.sort.Kind], "a value")})
		}
		return false
	}
	return true
}

var basePhrases = map[term.Kind]string{
	term.IdKind: "a name", term.IntKind: "an integer", term.FloatKind: "a number", term.StringKind: "a string",
	term.UintKind: "an integer", term.TimeKind: "a time in quotes", term.DurationKind: "a duration in quotes",
}

// rules returns the rules of an index in the order of their forms.
func (x *index) rules() []*rule {
	rules := slices.Concat(slices.Collect(maps.Values(x.byToken))...)
	rules = append(rules, x.others...)
	slices.SortFunc(rules, func(a, b *rule) int {
		return cmp.Or(cmp.Compare(a.form, b.form), cmp.Compare(a.con.Name, b.con.Name))
	})
	return slices.Compact(rules)
}

func (t *table) headRules() []*rule { return t.heads.rules() }

func (t *table) hasTails() bool { return len(t.tails.byToken)+len(t.tails.others) > 0 }

// customary spells out the usual short names of sorts.
var customary = map[string]string{
	"exp": "expression", "expr": "expression", "stmt": "statement", "stm": "statement", "decl": "declaration",
	"def": "definition", "pat": "pattern", "prog": "program", "cmd": "command", "ty": "type", "typ": "type",
	"arg": "argument", "param": "parameter", "attr": "attribute", "op": "operator",
}

// noun returns what messages call a term of a sort, or "" if its name would tell a programmer nothing.
func (g *Grammar) noun(t *table) string {
	name := t.sort.Name
	switch {
	case g.spec.Nouns[name] != "":
		return g.spec.Nouns[name]
	case len(t.headRules()) == 0:
	case t.helper(), t.onlyList(), utf8.RuneCountInString(strings.TrimRight(name, "0123456789'")) == 1:
		return ""
	}
	return spelledOut(name)
}

// spelledOut returns the words of a sort's name: "field declaration" for FieldDecl.
func spelledOut(name string) string {
	var spaced strings.Builder
	var previous rune
	for _, r := range name {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	words := strings.Fields(spaced.String())
	for i, word := range words {
		words[i] = cmp.Or(customary[word], word)
	}
	return strings.Join(words, " ")
}

// helper reports whether a sort only serves to write a list by recursion, as Rest does here:
//
//	Object = "{" Rest
//	Rest   = "}"  |  name ":" Value Rest
//
// Either a form of it starts with punctuation, or it has forms that end the list with tokens
// alone, and all the others end with the sort again.
func (t *table) helper() bool {
	if t.hasTails() || slices.Contains(slices.Collect(maps.Values(customary)), spelledOut(t.sort.Name)) {
		return false
	}
	rules := t.headRules()
	ends, recursions := 0, 0
	for _, r := range rules {
		switch {
		case r.punctuates() && (len(r.items) > 1 || closerKind(r.items[0].text) != noBracket):
			return true
		case r.bare():
			ends++
		case r.items[len(r.items)-1].own:
			recursions++
		}
	}
	return ends > 0 && recursions > 0 && ends+recursions == len(rules)
}

// onlyList reports whether a sort has one form, which starts with a list, as that of programs often does.
func (t *table) onlyList() bool {
	rules := t.headRules()
	return len(rules) == 1 && !t.hasTails() && rules[0].items[0].repeats()
}

// element reports whether a rule of a helper sort starts an element of its list.
func (r *rule) element() bool { return !r.bare() && !r.punctuates() }

// bare reports whether r is tokens alone.
func (r *rule) bare() bool {
	return !slices.ContainsFunc(r.items, func(it item) bool { return it.kind != Token })
}

// punctuates reports whether r starts with a separator or a closing bracket.
func (r *rule) punctuates() bool {
	first := &r.items[0]
	return first.kind == Token && (isSeparator(first.text) || closerKind(first.text) != noBracket)
}

func isSeparator(text string) bool { return text == "," || text == ";" }

// phrase names a sort in prose, with the tokens that start it if they are few.
func (g *Grammar) phrase(t *table) string {
	const few = 4
	phrase := withArticle(g.noun(t))
	var tokens []string
	for _, r := range t.headRules() {
		if r.items[0].kind != Token {
			return phrase
		}
		tokens = append(tokens, quote(r.items[0].text))
	}
	slices.Sort(tokens)
	tokens = slices.Compact(tokens)
	if len(tokens) == 0 || len(tokens) > few {
		return phrase
	}
	return phrase + " (" + listed(tokens, "or") + ")"
}

func withArticle(noun string) string {
	// These start with the sound of a consonant.
	for _, start := range []string{"uni", "us", "eu", "one"} {
		if strings.HasPrefix(noun, start) {
			return "a " + noun
		}
	}
	if strings.IndexAny(noun, "aeiouAEIO") == 0 {
		return "an " + noun
	}
	return "a " + noun
}

// listed joins phrases as in "a, b or c".
func listed(phrases []string, conjunction string) string {
	last := len(phrases) - 1
	if last == 0 {
		return phrases[0]
	}
	return strings.Join(phrases[:last], ", ") + " " + conjunction + " " + phrases[last]
}
