// Package notation reads and prints programs by a language's syntax declarations.
//
// New turns each form into a rule and files it, by its first token, in the
// table of its sort: among the heads, which start an operand, or, if it starts
// with an operand of its own sort, among the tails, which continue one. The
// parser climbs precedence over those tables. It tries every rule that can
// apply and keeps the longest match, and it remembers each operand that it has
// read, so forms may share a prefix at no cost. If that fails it reads once more,
// with tokens by context (context.go), and only then looks for what is wrong.
//
// The printer asks the same tables the converse question: would this operand be
// refused here, or swallow what follows it? Only then does it add parentheses.
package notation

import (
	"cmp"
	"slices"
	"sync"

	"github.com/slift-lang/slift/lift/term"
)

// A Conflict is a reason why a notation cannot be used.
type Conflict struct {
	// Form is the index in Spec.Forms of the form at fault, and Other that of
	// the one it clashes with. Either is -1 for none.
	Form, Other int
	Message     string
}

// A Grammar reads and prints the terms of a language. It is safe for concurrent use.
type Grammar struct {
	spec    Spec
	lexicon lexicon
	tables  map[string]*table     // by the name of the sort
	rules   map[*term.Con][]*rule // those of hidden constructors too

	resugarings resugarings

	// readable holds the rules by which programs are read.
	readable   []*rule
	neighbours func() *neighbours

	afterNumbers func() map[*item][]follower
}

// A table holds the rules by which programs write one sort.
type table struct {
	sort         *term.Sort
	heads, tails index
	// negation is the form "-" e, whose level a negative number shares.
	negation *rule
	// literals has a bit for each kind of base value that is a term by itself.
	literals uint
	// ungrouped says that parentheses do not group in this sort.
	ungrouped bool
}

// An index finds the rules that may apply at a token.
type index struct {
	byToken map[symbol][]*rule
	others  []*rule // those that go on with an operand or a group
}

func (x *index) add(first *item, r *rule) {
	if first.kind != Token || first.delimiter {
		x.others = append(x.others, r)
		return
	}
	if x.byToken == nil {
		x.byToken = map[symbol][]*rule{}
	}
	x.byToken[first.symbol] = append(x.byToken[first.symbol], r)
}

// New returns the grammar of spec, and its conflicts in the order of the forms.
// A grammar with conflicts is still safe to use, but may lack the forms at fault.
func New(spec Spec) (*Grammar, []Conflict) {
	g := &Grammar{spec: spec, tables: map[string]*table{}, rules: make(map[*term.Con][]*rule, len(spec.Cons))}
	g.resugarings = newResugarings(spec)
	var c checker
	g.lexicon.init(spec, &c)
	visible := make(map[*term.Con]bool, len(spec.Cons))
	for _, con := range spec.Cons {
		visible[con] = true
		g.tables[con.Sort.Name] = g.table(con.Sort)
	}
	for _, f := range spec.Forms {
		g.tables[f.Con.Sort.Name] = g.table(f.Con.Sort)
	}

	var declared, readable []*rule
	for i, f := range spec.Forms {
		if !c.wellFormed(i, f) {
			continue
		}
		r := g.compile(i, f)
		declared = append(declared, r)
		g.rules[f.Con] = append(g.rules[f.Con], r)
		if visible[f.Con] {
			readable = append(readable, r)
		}
	}
	for _, con := range spec.Cons {
		if g.rules[con] == nil && writableCon(con) {
			r := g.plainRule(con)
			g.rules[con] = []*rule{r}
			readable = append(readable, r)
		}
	}

	readable = c.withoutCycles(readable)
	for _, r := range readable {
		g.lexicon.learn(r.items)
		r.table.add(r)
	}
	g.lexicon.finish(spec)
	g.finishTexts(declared, readable, &c)
	for _, r := range declared {
		r.setLevels(r.items, border{open: true}, border{open: true}, false)
	}
	g.readable = readable
	g.neighbours = sync.OnceValue(g.findNeighbours)
	if spec.Layout.isSet() {
		g.findLayout()
	}
	c.tokens(readable, &g.lexicon)
	c.overlaps(readable)
	slices.SortStableFunc(c.conflicts, func(a, b Conflict) int { return cmp.Compare(a.Form, b.Form) })
	return g, c.conflicts
}

// Spec returns what g was made from. The caller must not change its slices.
func (g *Grammar) Spec() Spec { return g.spec }

// Warnings returns the conflicts that leave the notation usable, but may surprise its users.
func (g *Grammar) Warnings() []Conflict { return hiddenOperators(g.readable) }

// Keywords returns, in order, the word tokens and the names of the constructors that have no form.
// Any other word can be a name at every place of one.
func (g *Grammar) Keywords() []string {
	var words []string
	for text := range g.lexicon.symbols {
		if nameLength(text) > 0 {
			words = append(words, text)
		}
	}
	slices.Sort(words)
	return words
}

// table returns the table of a program sort: an empty one if it has no rules.
func (g *Grammar) table(sort *term.Sort) *table {
	if t := g.tables[sort.Name]; t != nil {
		return t
	}
	return &table{sort: sort, ungrouped: slices.Contains(g.spec.Ungrouped, sort.Name)}
}

func (t *table) add(r *rule) {
	first := &r.items[0]
	if r.infix {
		// An operator with optional words starts with any of them.
		rest := r.items[1:]
		for ; len(rest) > 1 && rest[0].kind == Flag; rest = rest[1:] {
			t.tails.add(&rest[0].items[0], r)
		}
		if rest[0].kind == Flag {
			rest = rest[0].items
		}
		t.tails.add(&rest[0], r)
		return
	}
	t.heads.add(first, r)
	switch {
	case r.lone() && first.table == nil:
		t.literals |= 1 << first.sort.Kind
	case first.symbol == symMinus && r.prefix && len(r.items) == 2 && r.items[1].own:
		t.negation = r
	}
}
