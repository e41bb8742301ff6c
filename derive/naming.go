package derive

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// nameVariables gives each variable of a clause a name of its own. Operands keep
// theirs; the others are called after their hints, and numbered if several share one.
func nameVariables(clause *model.Clause) {
	uses := map[*model.Var]int{}
	countUses(clause.Body, uses, 1)
	params := model.Vars(clause.Patterns...)
	count := map[string]int{}
	for _, v := range params {
		count[v.Name]++
	}
	taken := map[string]bool{}
	var pending []*model.Var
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

func spelling(v *model.Var) string {
	if v.Fresh {
		return "@" + v.Name
	}
	return v.Name
}

// locals returns the variables that e binds, and its fresh names, in the order of the text.
func locals(e model.Expr) (vars []*model.Var) {
	seen := map[*model.Var]bool{}
	var visit func(model.Expr) bool
	visit = func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Ref:
			if e.Var.Fresh && !seen[e.Var] {
				seen[e.Var] = true
				vars = append(vars, e.Var)
			}
		case *model.Delay:
			if e.Param != nil {
				vars = append(vars, e.Param)
			}
		case *model.Match:
			model.Walk(e.Subject, visit)
			for _, b := range e.Branches {
				vars = append(vars, model.Vars(b.Pattern)...)
				model.Walk(b.Guard, visit)
				model.Walk(b.Body, visit)
			}
			return false
		}
		return true
	}
	model.Walk(e, visit)
	return vars
}

// stem returns the name of v without its number, or the usual one for its sort.
func stem(v *model.Var) string {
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
		if sort.Args[0].Kind == term.TupleKind {
			return "ps"
		}
		return usualName(sort.Args[0]) + "s"
	}
	if first, _ := utf8.DecodeRuneInString(sort.Name); unicode.IsLower(unicode.ToLower(first)) {
		return string(unicode.ToLower(first))
	}
	return "a"
}
