package derive

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/lift/term"
)

// nameVariables gives each variable of a clause a name of its own. Operands keep
// theirs; the others are called after their hints, and numbered if several share one.
func nameVariables(clause *meta.Clause) {
	uses := map[*meta.Var]int{}
	countUses(clause.Body, uses, 1)
	params := meta.Vars(clause.Patterns...)
	count := map[string]int{}
	for _, v := range params {
		count[v.Name]++
	}
	taken := map[string]bool{}
	var pending []*meta.Var
	for _, v := range params {
		if unnamed(v.Name) && uses[v] == 0 {
			v.Name = "_"
		} else if count[v.Name] == 1 && !unnamed(v.Name) {
			taken[v.Name] = true
		} else {
			pending = append(pending, v)
		}
	}
	for _, v := range locals(clause.Body) {
		if uses[v] == 0 {
			v.Name = "_"
		} else {
			pending = append(pending, v)
		}
	}
	clear(count)
	for _, v := range pending {
		v.Name = stem(v)
		count[spelling(v)]++
	}
	next := map[string]int{}
	for _, v := range pending {
		base, key := v.Name, spelling(v)
		for numbered := count[key] > 1; numbered || taken[spelling(v)]; numbered = false {
			next[key]++
			v.Name = base + strconv.Itoa(next[key])
		}
		taken[spelling(v)] = true
	}
}

func spelling(v *meta.Var) string {
	if v.Fresh {
		return "@" + v.Name
	}
	return v.Name
}

// locals returns the variables that e binds, and its fresh names, in the order of the text.
func locals(e meta.Expr) (vars []*meta.Var) {
	seen := map[*meta.Var]bool{}
	var visit func(meta.Expr) bool
	visit = func(e meta.Expr) bool {
		switch e := e.(type) {
		case *meta.Ref:
			if e.Var.Fresh && !seen[e.Var] {
				seen[e.Var] = true
				vars = append(vars, e.Var)
			}
		case *meta.Delay:
			if e.Param != nil {
				vars = append(vars, e.Param)
			}
		case *meta.Match:
			meta.Walk(e.Subject, visit)
			for _, b := range e.Branches {
				vars = append(vars, meta.Vars(b.Pattern)...)
				meta.Walk(b.Guard, visit)
				meta.Walk(b.Body, visit)
			}
			return false
		}
		return true
	}
	meta.Walk(e, visit)
	return vars
}

// stem returns the name of v without its number, or the usual one for its sort.
func stem(v *meta.Var) string {
	if name := strings.TrimRight(strings.TrimPrefix(v.Name, "@"), "0123456789'"); !unnamed(name) {
		return name
	}
	return usualName(v.Sort)
}

func usualName(sort *term.Sort) string {
	switch sort.Kind {
	case term.IdKind:
		return "x"
	case term.ListKind:
		return usualName(sort.Args[0]) + "s"
	}
	if first, _ := utf8.DecodeRuneInString(sort.Name); unicode.IsLower(unicode.ToLower(first)) {
		return string(unicode.ToLower(first))
	}
	return "a"
}
