package judgement

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// Names gives each variable of one formula a name that no other has in its scope.
type Names map[*model.Var]string

// nameAll names the variables of the expressions. The first to want a name gets
// it, and a variable with no name of its own that occurs once is "_".
func nameAll(exprs ...model.Expr) Names {
	n := namer{Names{}, map[string]bool{}, map[*model.Var]int{}}
	bound := map[*model.Var]bool{}
	for _, e := range exprs {
		model.Walk(e, func(e model.Expr) bool {
			if v := model.VarOf(e); v != nil {
				n.uses[v]++
			}
			for _, v := range boundBy(e) {
				bound[v] = true
			}
			return true
		})
	}
	for _, named := range []bool{true, false} {
		for _, v := range model.Vars(exprs...) {
			switch {
			case bound[v] || anonymous(v) == named:
			case v.Name == "_" && n.uses[v] == 1:
				n.Names[v] = "_"
			default:
				n.claim(v)
			}
		}
	}
	for _, e := range exprs {
		model.Walk(e, n.local)
	}
	return n.Names
}

func boundBy(e model.Expr) (vars []*model.Var) {
	switch e := e.(type) {
	case *model.Match:
		for _, b := range e.Branches {
			vars = append(vars, model.Vars(b.Pattern)...)
		}
	case *model.Delay:
		if e.Param != nil {
			vars = append(vars, e.Param)
		}
	}
	return vars
}

type namer struct {
	Names
	taken map[string]bool
	uses  map[*model.Var]int
}

func anonymous(v *model.Var) bool { return v.Name == "" || v.Name == "_" }

func (n namer) claim(v *model.Var) {
	name := strings.TrimPrefix(v.Name, "@")
	if anonymous(v) {
		name = letter(v.Sort)
	}
	if v.Fresh {
		name = "@" + name
	}
	stem, _, _ := Subscript(name)
	for i := 1; n.taken[name]; i++ {
		name = stem + strconv.Itoa(i)
	}
	n.Names[v], n.taken[name] = name, true
}

// local names what e binds. A name is free again after its branch.
func (n namer) local(e model.Expr) bool {
	within := func(vars []*model.Var, scope ...model.Expr) {
		for _, v := range vars {
			n.Names[v] = "_"
			if n.uses[v] > 0 {
				n.claim(v)
			}
		}
		for _, e := range scope {
			model.Walk(e, n.local)
		}
		for _, v := range vars {
			delete(n.taken, n.Names[v])
		}
	}
	switch e := e.(type) {
	case *model.Match:
		model.Walk(e.Subject, n.local)
		for _, b := range e.Branches {
			within(model.Vars(b.Pattern), b.Guard, b.Body)
		}
	case *model.Delay:
		within(boundBy(e), e.Body)
	default:
		return true
	}
	return false
}

// letter returns the usual name for a value of a sort.
func letter(sort *term.Sort) string {
	switch {
	case sort == nil:
	case sort.Kind == term.IdKind:
		return "x"
	case sort.Kind == term.ListKind:
		return letter(sort.Args[0]) + "s"
	case sort.Name != "":
		first, _ := utf8.DecodeRuneInString(sort.Name)
		return string(unicode.ToLower(first))
	}
	return "a"
}

// operandVars returns a variable for each operand of c.
func operandVars(c *model.Con) []model.Expr {
	return mapped(c.Operands, func(o term.Operand) model.Expr {
		return model.Use(&model.Var{Name: strings.TrimPrefix(o.Name, "_"), Sort: o.Sort})
	})
}
