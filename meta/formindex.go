package meta

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/notation"
)

// A formIndex finds the constructors that a quotation may use, by the tokens in
// its text. Each quotation is read by a small grammar of only those. That tells
// which signatures to infer first, and a new signature never means building the
// grammar of the whole language again.
type formIndex struct {
	settings notation.Spec // those of the module

	byToken map[string][]*spelling
	always  []*spelling // those with no token
	tokens  map[string]bool
	lengths []int // of the tokens
}

// A spelling is a way to write a constructor in one module.
type spelling struct {
	con    *constructor
	name   string             // what the module calls it
	decls  []*syntax.Notation // all its notations there
	tokens []string           // those that this way always has
	lost   bool               // an import hides it
	order  int
}

func (r *resolver) formsOf(m *module) *formIndex {
	if m.notation != nil {
		return m.notation
	}
	x := &formIndex{settings: specOf(r.standingSettings(m)), byToken: map[string][]*spelling{}, tokens: map[string]bool{}}
	seen := map[*symbol]bool{}
	for order, s := range m.known {
		if s.kind != conKind || seen[s.meaning()] {
			continue
		}
		seen[s.meaning()] = true
		base := spelling{con: s.meaning().con, name: m.names[s], order: order}
		_, hidden := m.hidden[s.meaning()]
		base.lost = hidden && m.peek(conKind, base.name) != s.meaning()
		for _, l := range base.con.notations.standing(m) {
			base.decls = append(base.decls, l.decls...)
		}
		if len(base.decls) == 0 {
			x.add(base, []string{base.name})
		}
		for _, d := range base.decls {
			var tokens []string
			for _, item := range base.con.forms[d].Items {
				if item.Kind == notation.Token {
					tokens = append(tokens, item.Text)
				}
			}
			x.add(base, tokens)
		}
	}
	m.notation = x
	return x
}

// add files a spelling under its first word, which tells more than a bracket does.
func (x *formIndex) add(s spelling, tokens []string) {
	s.tokens = tokens
	if len(tokens) == 0 {
		x.always = append(x.always, &s)
		return
	}
	key := x.folded(tokens[max(0, slices.IndexFunc(tokens, startsWord))])
	x.byToken[key] = append(x.byToken[key], &s)
	for _, t := range tokens {
		t = x.folded(t)
		x.tokens[t] = true
		if !slices.Contains(x.lengths, len(t)) {
			x.lengths = append(x.lengths, len(t))
		}
	}
}

// folded returns a text in one letter case, if the case of keywords does not matter.
func (x *formIndex) folded(text string) string {
	if x.settings.Caseless {
		return strings.ToLower(strings.ToUpper(text))
	}
	return text
}

// search returns one spelling for each constructor that a text may use, in the
// order of the language.
func (x *formIndex) search(text string) []*spelling {
	text = x.folded(text)
	present := map[string]bool{}
	for i := range text {
		before, _ := utf8.DecodeLastRuneInString(text[:i])
		if startsWord(text[i:]) && (unicode.IsLetter(before) && before != 'λ' || before == '@') {
			continue
		}
		for _, n := range x.lengths {
			t := text[i:min(i+n, len(text))]
			if x.tokens[t] && !x.runsOn(t, text[i+len(t):]) {
				present[t] = true
			}
		}
	}
	found := slices.Clone(x.always)
	for t := range present {
		for _, s := range x.byToken[t] {
			// To wait for a signature without need could make a false cycle.
			if s.con.settled || !slices.ContainsFunc(s.tokens, func(t string) bool { return !present[x.folded(t)] }) {
				found = append(found, s)
			}
		}
	}
	slices.SortFunc(found, func(a, b *spelling) int { return cmp.Compare(a.order, b.order) })
	return slices.CompactFunc(found, func(a, b *spelling) bool { return a.con == b.con })
}

func isNamePart(r rune) bool {
	return unicode.IsLetter(r) && r != 'λ' || unicode.IsDigit(r) || r == '_' || r == '\''
}

// runsOn reports whether a token is only the start of a name, given the text after it. One such
// as b' may be a quote before a text, and so may the ' after any word.
func (x *formIndex) runsOn(token, rest string) bool {
	next, _ := utf8.DecodeRuneInString(rest)
	opensString := slices.ContainsFunc(x.settings.Strings, func(q notation.Quotes) bool { return strings.HasPrefix(rest, q.Open) })
	return isWord(token) && !strings.HasSuffix(token, "'") && isNamePart(next) && !(next == '\'' && opensString)
}

func startsWord(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(r) && r != 'λ'
}

func isWord(text string) bool {
	return startsWord(text) && !strings.ContainsFunc(text, func(r rune) bool { return !isNamePart(r) })
}
