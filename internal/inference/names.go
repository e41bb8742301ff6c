package inference

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/lift/term"
)

// Names gives each variable of one formula a name that no other has in its scope.
type Names map[*meta.Var]string

// nameAll names the variables of the expressions. The first to want a name gets
// it, and a variable with no name of its own that occurs once is "_".
func nameAll(exprs ...meta.Expr) Names {
	n := namer{Names{}, map[string]bool{}, map[*meta.Var]int{}}
	bound := map[*meta.Var]bool{}
	for _, e := range exprs {
		meta.Walk(e, func(e meta.Expr) bool {
			if v := meta.VarOf(e); v != nil {
				n.uses[v]++
			}
			for _, v := range boundBy(e) {
				bound[v] = true
			}
			return true
		})
	}
	for _, named := range []bool{true, false} {
		for _, v := range meta.Vars(exprs...) {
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
		meta.Walk(e, n.local)
	}
	return n.Names
}

func boundBy(e meta.Expr) (vars []*meta.Var) {
	switch e := e.(type) {
	case *meta.Match:
		for _, b := range e.Branches {
			vars = append(vars, meta.Vars(b.Pattern)...)
		}
	case *meta.Delay:
		if e.Param != nil {
			vars = append(vars, e.Param)
		}
	}
	return vars
}

type namer struct {
	Names
	taken map[string]bool
	uses  map[*meta.Var]int
}

func anonymous(v *meta.Var) bool { return v.Name == "" || v.Name == "_" }

func (n namer) claim(v *meta.Var) {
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
func (n namer) local(e meta.Expr) bool {
	within := func(vars []*meta.Var, scope ...meta.Expr) {
		for _, v := range vars {
			if n.Names[v] = "_"; n.uses[v] > 0 {
				n.claim(v)
			}
		}
		for _, e := range scope {
			meta.Walk(e, n.local)
		}
		for _, v := range vars {
			delete(n.taken, n.Names[v])
		}
	}
	switch e := e.(type) {
	case *meta.Match:
		meta.Walk(e.Subject, n.local)
		for _, b := range e.Branches {
			within(meta.Vars(b.Pattern), b.Guard, b.Body)
		}
	case *meta.Delay:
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
func operandVars(c *meta.Con) []meta.Expr {
	return mapped(c.Operands, func(o term.Operand) meta.Expr {
		return meta.Use(&meta.Var{Name: strings.TrimPrefix(o.Name, "_"), Sort: o.Sort})
	})
}
