package notation

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/term"
)

// withoutCycles reports and drops each rule by which a sort could start with
// itself before any token is read.
func (c *checker) withoutCycles(rules []*rule) []*rule {
	empty := emptyTables(rules)
	starts := map[*table][]*table{}
	by := map[[2]*table]*rule{}
	return slices.DeleteFunc(rules, func(r *rule) bool {
		if r.prefix {
			return false
		}
		items := r.items
		if r.infix {
			if !empty[r.table] {
				return false
			}
			items = items[1:]
		}
		first, _ := firstTables(items, empty)
		// A rule that starts with its own sort asks for it at a higher level.
		if r.infix || r.chain {
			first = slices.DeleteFunc(first, func(t *table) bool { return t == r.table })
		}
		for _, t := range first {
			if t == r.table {
				c.report(r.form, -1, fmt.Sprintf("the notation of %s lets %s start with itself, without end; "+
					"put a token first, or start with an operand or a list and give a level", r.con.Name, t.sort))
				return true
			}
			if last := pathEnd(t, r.table, starts, map[*table]bool{}); last != nil {
				other := by[[2]*table{last, r.table}]
				c.report(r.form, other.form, fmt.Sprintf("the notation of %s lets %s start with %s, "+
					"which by that of %s can start with %[2]s again, without end", r.con.Name, r.table.sort, t.sort, other.con.Name))
				return true
			}
		}
		for _, t := range first {
			if by[[2]*table{r.table, t}] == nil {
				starts[r.table], by[[2]*table{r.table, t}] = append(starts[r.table], t), r
			}
		}
		return false
	})
}

// pathEnd returns the last table before to on a path that leads there, or nil.
func pathEnd(from, to *table, starts map[*table][]*table, seen map[*table]bool) *table {
	if seen[from] {
		return nil
	}
	seen[from] = true
	for _, next := range starts[from] {
		if next == to {
			return from
		}
		if last := pathEnd(next, to, starts, seen); last != nil {
			return last
		}
	}
	return nil
}

// emptyTables returns the sorts that have a term with no text.
func emptyTables(rules []*rule) map[*table]bool {
	empty := map[*table]bool{}
	for changed := true; changed; {
		changed = false
		for _, r := range rules {
			if r.prefix || empty[r.table] {
				continue
			}
			if _, open := firstTables(r.items, empty); open {
				empty[r.table], changed = true, true
			}
		}
	}
	return empty
}

// firstTables returns the sorts that items may start with, and whether they may have no text.
func firstTables(items []item, empty map[*table]bool) (first []*table, open bool) {
	for i := range items {
		switch it := &items[i]; {
		case it.group():
			inner, open := firstTables(it.items, empty)
			first = append(first, inner...)
			if it.kind == OneOrMore && !open {
				return first, false
			}
		case it.table == nil:
			return first, false
		default:
			first = append(first, it.table)
			if !empty[it.table] {
				return first, false
			}
		}
	}
	return first, true
}

// overlaps reports rules that read the same text, and operators with two levels.
func (c *checker) overlaps(rules []*rule) {
	type key struct {
		table *table
		text  string
	}
	readers, operators := make(map[key]*rule, len(rules)), map[key]*rule{}
	clash := func(r, other *rule, format, text string) {
		if r.form < 0 {
			r, other = other, r
		}
		c.report(r.form, other.form, fmt.Sprintf("the notations of %s and %s "+format, r.con.Name, other.con.Name, text))
	}
	for _, r := range rules {
		if !r.infix {
			continue
		}
		if k := (key{r.table, r.operator()}); operators[k] == nil || operators[k].extends(r) {
			operators[k] = r
		}
	}
next:
	for _, r := range rules {
		for _, text := range r.samples() {
			if other := readers[key{r.table, text}]; other != nil && other != r {
				if text == "" {
					text = " an empty text"
				}
				clash(r, other, "both read%s", text)
				continue next
			}
			readers[key{r.table, text}] = r
		}
		if r.infix {
			k := key{r.table, r.operator()}
			if other := operators[k]; r.extends(other) {
				// Until the shorter one ends, nothing tells the two apart.
				r.items[0].min = other.items[0].min
			} else if other.level != r.level || other.assoc != r.assoc {
				clash(r, other, "give the operator%s two levels or associativities", k.text)
			}
		}
		if greedy(r.items) {
			c.report(r.form, -1, "the notation of "+r.con.Name+" has a list that would take the operand after it; put a token between them")
		}
	}
}

// extends reports whether r is a postfix rule with more after it, at a lower level, as
// an assignment to an element is.
func (r *rule) extends(postfix *rule) bool {
	n := len(postfix.items)
	return r.level < postfix.level && len(r.items) > n && r.items[n].kind == Token && !postfix.items[n-1].own &&
		slices.Equal(samples(r.items[:n]), samples(postfix.items))
}

// Samples of groups stop at these bounds, so that the check stays linear.
const (
	sampleRepeats = 4
	maxSamples    = 64
)

// samples returns texts that r reads, with sorts for operands and a blank before each item.
func (r *rule) samples() []string {
	texts := samples(r.items)
	switch first := &r.items[0]; {
	case r.chain:
		// It is not read without a second item.
		texts = slices.DeleteFunc(texts, func(text string) bool { return text == first.items[0].sample() })
	case r.lone() && first.table != nil:
		// An injection reads the literals of the other sort.
		for _, inner := range first.table.heads.others {
			if inner.lone() {
				texts = append(texts, inner.samples()...)
			}
		}
	}
	return texts
}

func samples(items []item) []string {
	texts := []string{""}
	for i := range items {
		it := &items[i]
		if !it.group() {
			for j := range texts {
				texts[j] += it.sample()
			}
			continue
		}
		var longer []string
		if it.kind != OneOrMore {
			longer = slices.Clone(texts)
		}
		separator := ""
		if it.text != "" {
			separator = it.sample()
		}
		elements := samples(it.items)
		for n := 0; n == 0 || n < sampleRepeats && it.repeats(); n++ {
			for _, element := range elements {
				for _, text := range texts {
					if len(longer) < maxSamples {
						longer = append(longer, text+element+strings.Repeat(separator+element, n))
					}
				}
			}
		}
		texts = longer
	}
	return texts
}

func (it *item) sample() string {
	if it.quoting != nil {
		return " text"
	}
	if it.pattern != nil {
		return " " + quote(it.pattern.text)
	}
	if it.kind == Operand {
		return " " + it.sort.String()
	}
	return ` "` + it.text + `"`
}

// operator returns the tokens after the first operand of an infix rule, or its
// next operand if there is no token.
func (r *rule) operator() string {
	text := ""
	for i := 1; i < len(r.items) && r.items[i].kind == Token; i++ {
		text += r.items[i].sample()
	}
	if text == "" {
		texts := samples(r.items[1:2])
		return texts[len(texts)-1]
	}
	return text
}

// greedy reports whether a list of bare operands is followed by one more of them.
func greedy(items []item) bool {
	for i := range items {
		it := &items[i]
		if it.group() && greedy(it.items) {
			return true
		}
		if !it.repeats() || len(it.items) != 1 || it.items[0].kind != Operand {
			continue
		}
		rest := items[i+1:]
		if it.text != "" {
			if len(rest) == 0 || rest[0].kind != Token || rest[0].text != it.text {
				continue
			}
			rest = rest[1:]
		}
		if len(rest) > 0 && rest[0].kind == Operand && rest[0].sample() == it.items[0].sample() {
			return true
		}
	}
	return false
}

// hiddenOperators warns of each form that is a literal or a name and then a token, where that token is also a
// binary operator. The form wins, so with i "%" the text 9 % -4 is (9%) - 4.
func hiddenOperators(rules []*rule) []Conflict {
	// holders gives the sorts in which each sort's terms can stand by themselves.
	holders := map[*table][]*table{}
	for _, r := range rules {
		if r.lone() && r.items[0].table != nil {
			holders[r.items[0].table] = append(holders[r.items[0].table], r.table)
		}
	}
	var warnings []Conflict
	for _, r := range rules {
		first := &r.items[0]
		if len(r.items) < 2 || first.kind != Operand || !isBase(first.sort) || r.items[1].kind != Token {
			continue
		}
		_, optional := firstTables(r.items[2:], nil)
		if !optional {
			continue
		}
		for _, t := range append([]*table{r.table}, holders[r.table]...) {
			operators := t.tails.byToken[r.items[1].symbol]
			i := slices.IndexFunc(operators, func(operator *rule) bool { return len(operator.items) > 2 })
			if i >= 0 && t.readsAlone(first.sort.Kind) {
				warnings = append(warnings, Conflict{r.form, operators[i].form, hiddenOperator(r, operators[i])})
				break
			}
		}
	}
	return warnings
}

// readsAlone reports whether the text of a base value is a term of t by itself.
func (t *table) readsAlone(kind term.Kind) bool {
	kinds := uint(1) << kind
	if kind == term.IntKind || kind == term.FloatKind {
		kinds = 1<<term.IntKind | 1<<term.FloatKind
	}
	return t.literals&kinds != 0
}

func hiddenOperator(r, operator *rule) string {
	example := map[term.Kind]string{term.IdKind: "a", term.StringKind: `"a"`, term.BoolKind: "true"}[r.items[0].sort.Kind]
	return fmt.Sprintf("the notation of %[1]s ends in `%[2]s`, which is also the operator of %[3]s; "+
		"`%[4]s %[2]s` always reads as %[1]s, and %[3]s needs `(%[4]s) %[2]s`",
		r.con.Name, r.items[1].text, operator.con.Name, cmp.Or(example, "9"))
}
