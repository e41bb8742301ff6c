package notation

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/term"
)

// A checker collects conflicts. This file finds those of one form alone.
type checker struct{ conflicts []Conflict }

func (c *checker) report(form, other int, message string) {
	c.conflicts = append(c.conflicts, Conflict{form, other, message})
}

// wellFormed reports whether f can become a rule.
func (c *checker) wellFormed(index int, f Form) bool {
	fault := formFault(f)
	if fault != "" {
		c.report(index, -1, "the notation of "+f.Con.Name+" "+fault)
	}
	return fault == ""
}

func formFault(f Form) string {
	if len(f.Items) == 0 {
		return "is empty"
	}
	if f.Level < -maxLevel || f.Level > maxLevel {
		return fmt.Sprintf("has a level beyond the limit of %d", maxLevel)
	}
	if fault := itemsFault(f.Items, f.Con.Operands, "operand"); fault != "" {
		return fault
	}
	first := f.Items[0]
	if !f.HasLevel && len(f.Items) > 1 && first.Kind == Operand && first.Via == nil &&
		f.Con.Operands[first.Operand].Sort.Equal(f.Con.Sort) {
		return "starts with an operand of its own sort, so it needs a level, such as [left 50]"
	}
	return ""
}

// itemsFault checks that items write each of operands once.
func itemsFault(items []Item, operands []term.Operand, noun string) string {
	name := func(i int) string {
		if operands[i].Name != "" {
			return noun + " " + operands[i].Name
		}
		return fmt.Sprintf("%s %d", noun, i+1)
	}
	written := make([]bool, len(operands))
	for _, it := range items {
		if it.Kind == Token || it.Kind != Operand && it.Text != "" {
			if fault := tokenFault(it.Text); fault != "" {
				return fmt.Sprintf("has the token %q, which %s", it.Text, fault)
			}
		}
		switch {
		case it.Kind == Token:
			continue
		case it.Kind == Flag && flagFault(it) != "":
			return flagFault(it)
		case it.Kind == Flag && it.Operand == -1:
			continue
		case it.Operand < 0 || it.Operand >= len(operands):
			return "writes an operand that the constructor does not have"
		case written[it.Operand]:
			return "writes " + name(it.Operand) + " twice"
		case operands[it.Operand].Inferred:
			return "writes " + name(it.Operand) + ", which is inferred"
		case operands[it.Operand].Computed:
			return "writes " + name(it.Operand) + ", which is computed"
		}
		written[it.Operand] = true
		if fault := operandFault(it, operands[it.Operand].Sort, name); fault != "" {
			return fault
		}
	}
	for i := range operands {
		if !written[i] && operands[i].Written() {
			return "leaves out " + name(i)
		}
	}
	return ""
}

func operandFault(it Item, sort *term.Sort, name func(int) string) string {
	switch {
	case !writable(sort):
		return fmt.Sprintf("writes %s, but no program can write a value of sort %s", name(it.Operand), sort)
	case it.Kind == Operand:
		if v := it.Via; v != nil && (!v.Sort.Equal(sort) || len(v.Operands) != 1 || !isBase(v.Operands[0].Sort)) {
			return fmt.Sprintf("writes %s through %s, which is no constructor of %s with one operand of a base sort",
				name(it.Operand), v.Name, sort)
		}
		if fault := patternFault(it, sort); fault != "" {
			return "gives " + name(it.Operand) + " a pattern" + fault
		}
		fault := textFault(it, sort)
		if fault != "" {
			return "writes " + name(it.Operand) + fault
		}
		return ""
	case it.Kind == Flag && sort.Kind != term.BoolKind:
		return fmt.Sprintf("writes %s as optional words, but its sort %s is not Bool", name(it.Operand), sort)
	case it.Kind == Flag:
		return ""
	case it.Kind == Optional && sort.Kind != term.OptionKind:
		return fmt.Sprintf("makes %s optional, but its sort %s is no option", name(it.Operand), sort)
	case it.Kind != Optional && sort.Kind != term.ListKind:
		return fmt.Sprintf("repeats %s, but its sort %s is no list", name(it.Operand), sort)
	case it.Kind == Optional && it.Text != "":
		return "gives a separator to an optional part"
	case !slices.ContainsFunc(it.Items, required):
		return "has a group whose elements may be empty"
	}
	var parts []term.Operand
	for _, part := range elementSorts(sort) {
		parts = append(parts, term.Operand{Sort: part})
	}
	return itemsFault(it.Items, parts, "the group's part")
}

// required reports whether an item always has some text.
func required(it Item) bool {
	return it.Kind == Token || it.Kind == Operand && it.Style == nil || it.Kind == OneOrMore
}

func flagFault(it Item) string {
	if len(it.Items) == 0 || it.Text != "" || slices.ContainsFunc(it.Items, func(inner Item) bool { return inner.Kind != Token }) {
		return "has optional words that are not tokens alone"
	}
	return itemsFault(it.Items, nil, "")
}

func tokenFault(text string) string {
	switch {
	case text == "":
		return "is empty"
	case strings.ContainsFunc(text, isBlank):
		return "holds a blank; write two tokens"
	case !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl):
		return "is not printable text"
	}
	return ""
}

// tokens reports the tokens that the lexer reads as something else.
func (c *checker) tokens(rules []*rule, l *lexicon) {
	var visit func(r *rule, items []item)
	visit = func(r *rule, items []item) {
		for i := range items {
			it, fault := &items[i], ""
			_, digits := l.plainNumber(it.text)
			switch {
			case it.text == "":
			case l.commentAt(it.text).open == it.text:
				fault = "starts a comment"
			case l.numbers && digits == len(it.text):
				fault = "is a number"
			}
			if fault != "" {
				c.report(r.form, -1, fmt.Sprintf("the notation of %s has the token %q, which %s", r.con.Name, it.text, fault))
			}
			visit(r, it.items)
		}
	}
	for _, r := range rules {
		visit(r, r.items)
	}
}

func isBase(sort *term.Sort) bool {
	return sort != nil && sort.Kind.Base()
}

// writable reports whether programs have a way to write values of a sort.
func writable(sort *term.Sort) bool {
	switch sort.Kind {
	case term.MapKind, term.CellKind, term.ArrayKind, term.TableKind, term.ParameterKind:
		return false
	}
	return !slices.ContainsFunc(sort.Args, func(s *term.Sort) bool { return !writable(s) })
}

func writableCon(con *term.Con) bool {
	return !slices.ContainsFunc(con.Operands, func(o term.Operand) bool { return o.Written() && !writable(o.Sort) })
}
