package verify

import (
	"cmp"
	"regexp"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A lexicon holds the names and the constants that programs are written with.
type lexicon struct {
	names []string // few, so that they clash
	// own lists the names that each construct's rules use, and so might capture.
	own      map[*model.Con][]string
	literals map[term.Kind][]term.Value // those that the rules mention

	keywords  []string
	spelling  *regexp.Regexp // of names
	patterns  map[string]*regexp.Regexp
	spellings map[spelling][]string
}

// A spelling is what slots that take the same texts have in common, as a binder and its uses do.
type spelling struct {
	pattern string
	kind    term.Kind
}

const usualNames = `[\pL_][\pL\pN_']*`

var plainNames = []string{"x", "y", "z", "u", "v", "w", "X", "Y", "Z"}

func newLexicon(lang *model.Language, d dice) *lexicon {
	l := &lexicon{
		own: map[*model.Con][]string{}, literals: map[term.Kind][]term.Value{}, keywords: lang.Grammar.Keywords(),
		patterns: map[string]*regexp.Regexp{}, spellings: map[spelling][]string{},
	}
	pattern := cmp.Or(lang.Grammar.Spec().Names, usualNames)
	l.spelling = l.whole(pattern)
	l.names = l.matching(d, pattern, plainNames, 3)
	for _, c := range lang.Cons {
		l.scan(c, c.Translation)
		for _, computed := range c.Computed {
			if computed.Implicit != nil && l.addName(c, computed.Name()) && !slices.Contains(l.names, computed.Name()) {
				l.names = append(l.names, computed.Name())
			}
		}
		for _, h := range lang.Interps {
			if rule := h.Rules[c]; rule != nil {
				l.scan(c, rule.Clauses)
			}
		}
	}
	for _, f := range lang.Funcs {
		if !f.Module.Builtin {
			l.scan(nil, f.Clauses)
		}
	}
	return l
}

func (l *lexicon) scan(owner *model.Con, clauses []*model.Clause) {
	var visit func(e model.Expr) bool
	visit = func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Ref:
			if e.Var.Fresh {
				l.addName(owner, e.Var.Name)
			}
		case *model.Lit:
			l.addLiteral(owner, e.Sort.Kind, e.Value)
		case *model.Match:
			for _, b := range e.Branches {
				model.Walk(b.Pattern, visit)
			}
		}
		return true
	}
	for _, c := range clauses {
		for _, e := range append([]model.Expr{c.Body, c.Guard}, c.Patterns...) {
			model.Walk(e, visit)
		}
	}
}

// addName reports whether programs can write the name.
func (l *lexicon) addName(owner *model.Con, name string) bool {
	ok := l.spelling.MatchString(name) && !slices.Contains(l.keywords, name)
	if ok && !slices.Contains(l.own[owner], name) {
		l.own[owner] = append(l.own[owner], name)
	}
	return ok
}

func (l *lexicon) addLiteral(owner *model.Con, k term.Kind, v term.Value) {
	switch {
	case k == term.IdKind && !l.addName(owner, v.Text()):
	case k == term.StringKind && len(strings.Fields(v.Text())) > 1:
		// A long text is a message, or a table that its words are looked up in.
		for word := range strings.FieldsSeq(v.Text()) {
			l.addLiteral(owner, k, term.Text(word))
		}
	case !slices.ContainsFunc(l.literals[k], func(old term.Value) bool { return term.Equal(old, v) }):
		l.literals[k] = append(l.literals[k], v)
	}
}

// whole returns the expression for all of a text. The grammar has accepted the pattern.
func (l *lexicon) whole(pattern string) *regexp.Regexp {
	if l.patterns[pattern] == nil {
		l.patterns[pattern] = regexp.MustCompile(`^(?:` + pattern + `)$`)
	}
	return l.patterns[pattern]
}

// fitting returns those of the names that can stand in s.
func (l *lexicon) fitting(s *slot, names []string) []string {
	pattern := l.spelling
	if s.pattern != "" {
		pattern = l.whole(s.pattern)
	}
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !pattern.MatchString(name) })
}

// spelt returns the few texts that programs write in a slot with a pattern.
func (g *generator) spelt(s *slot) []string {
	key := spelling{s.pattern, s.sort.Kind}
	if g.spellings[key] == nil {
		var mentioned []string
		for _, v := range g.literals[s.sort.Kind] {
			mentioned = append(mentioned, v.Text())
		}
		g.Shuffle(len(mentioned), func(i, j int) { mentioned[i], mentioned[j] = mentioned[j], mentioned[i] })
		n := 6
		if s.sort.Kind == term.IdKind {
			n = len(g.names)
		}
		g.spellings[key] = g.matching(g.dice, s.pattern, slices.Concat(g.names, mentioned), n)
	}
	return g.spellings[key]
}

// matching returns up to n texts that match a pattern and are no keywords, and at
// least one. It takes those preferred first.
func (l *lexicon) matching(d dice, pattern string, preferred []string, n int) []string {
	candidates := slices.Clone(preferred)
	if parsed, err := syntax.Parse(pattern, syntax.Perl); err == nil {
		for range 10 * n {
			candidates = append(candidates, instance(d, parsed.Simplify()))
		}
	}
	var texts []string
	for _, text := range candidates {
		if len(texts) < n && text != "" && l.whole(pattern).MatchString(text) && !slices.Contains(l.keywords, text) && !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	if texts == nil {
		return plainNames[:1]
	}
	return texts
}

// instance returns a short text that is likely to match a simplified expression.
func instance(d dice, re *syntax.Regexp) string {
	switch re.Op {
	case syntax.OpLiteral:
		return string(re.Rune)
	case syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		return pick(d, plainNames)
	case syntax.OpCharClass:
		var r rune
		for tries := 0; tries < 20 && len(re.Rune) > 0 && (!unicode.IsGraphic(r) || unicode.IsSpace(r)); tries++ {
			// The first ranges are those of ASCII.
			i := 2 * d.IntN(min(len(re.Rune)/2, 4))
			r = re.Rune[i] + d.Int32N(min(re.Rune[i+1]-re.Rune[i]+1, 80))
		}
		return string(r)
	case syntax.OpAlternate:
		return instance(d, pick(d, re.Sub))
	case syntax.OpStar, syntax.OpQuest:
		if d.chance(50) {
			return ""
		}
	}
	var text strings.Builder
	for _, sub := range re.Sub {
		text.WriteString(instance(d, sub))
	}
	return text.String()
}
