package meta

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// nameOperands gives each operand the name that its author first used for it.
func (r *resolver) nameOperands() {
	for _, con := range r.lang.Cons {
		c := r.constructors[con]
		taken := map[string]bool{"_": true}
		offer := func(i int, name string) {
			if i < len(c.Operands) && c.Operands[i].Name == "" && name != "" && !taken[name] {
				c.Operands[i].Name, taken[name] = name, true
			}
		}
		offerAll := func(clauses []*model.Clause) {
			for _, clause := range clauses {
				for i, p := range clause.Patterns {
					if v := model.VarOf(p); v != nil {
						offer(i, v.Name)
					}
				}
			}
		}
		offerAll(c.Translation)
		for _, l := range c.notations {
			if head := l.decls[0].Operands; len(head) == len(c.Operands) {
				for i, p := range head {
					name, _ := syntax.Bare(p).(syntax.Name)
					offer(i, name.Text)
				}
			}
		}
		if c.binds != nil {
			for i, name := range c.binds.Operands {
				offer(i, name.Text)
			}
		}
		for _, h := range r.lang.Interps {
			if rule := h.Rules[con]; rule != nil {
				offerAll(rule.Clauses)
			}
		}
		for i, name := range plainNames(c.params) {
			for ; c.Operands[i].Name == ""; name += "'" {
				offer(i, name)
			}
		}
	}
}

// plainNames returns names for operands that have only sorts: e1, e2, t.
func plainNames(sorts []*term.Sort) []string {
	names, total, seen := make([]string, len(sorts)), map[string]int{}, map[string]int{}
	for i, s := range sorts {
		names[i] = initial(s)
		total[names[i]]++
	}
	for i, name := range names {
		if seen[name]++; total[name] > 1 {
			names[i] += strconv.Itoa(seen[name])
		}
	}
	return names
}

func initial(s *term.Sort) string {
	switch s.Kind {
	case term.IdKind:
		return "x"
	case term.ListKind:
		return strings.TrimSuffix(initial(s.Args[0]), "s") + "s"
	case term.OptionKind:
		return initial(s.Args[0])
	case term.TupleKind:
		return "p"
	case term.MapKind:
		return "m"
	case term.CellKind:
		return "l"
	case term.ArrayKind:
		return "a"
	case term.TableKind:
		return "h"
	}
	if letter := string(unicode.ToLower([]rune(s.Name)[0])); !syntax.Capitalised(letter) && letter != "λ" {
		return letter
	}
	return "a"
}
