package render

import (
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
)

// names holds the declarations that are printed under another name than their
// own. A nil *names renames none.
type names struct {
	cons    map[*model.Con]string
	funcs   map[*model.Func]string
	effects map[*model.Effect]string
	interps map[*model.Interp]string
}

func (n *names) con(c *model.Con) string {
	if n != nil && n.cons[c] != "" {
		return n.cons[c]
	}
	return c.Name
}

func (n *names) interp(h *model.Interp) string {
	if n != nil && n.interps[h] != "" {
		return n.interps[h]
	}
	return h.Name
}

func (n *names) effect(e *model.Effect) string {
	if n != nil && n.effects[e] != "" {
		return n.effects[e]
	}
	return e.Name
}

func (n *names) function(f *model.Func) string {
	switch {
	case f.Effect != nil:
		return n.effect(f.Effect) + "." + f.Name
	case n != nil && n.funcs[f] != "":
		return n.funcs[f]
	}
	return f.Name
}

// A nameSpace gives out names that differ from each other.
type nameSpace map[string]int

// claim returns the wanted name, or if that is taken one like it.
func (s nameSpace) claim(wanted string) string {
	name := wanted
	for s[name] > 0 {
		s[wanted]++
		name = wanted + strconv.Itoa(s[wanted])
		if strings.TrimRight(wanted, "0123456789") != wanted {
			name = wanted + "_" + strconv.Itoa(s[wanted])
		}
	}
	s[name] = 1
	return name
}

// A printer writes the expressions of one clause.
type printer struct {
	*names
	vars map[*model.Var]string
	// opened has the form that each call of a loop's function stands for.
	opened map[*model.Call]*loop.Form
}

func newPrinter(n *names, clause *model.Clause) *printer {
	p := &printer{n, map[*model.Var]string{}, map[*model.Call]*loop.Form{}}
	outer := nameSpace{"let": 1, "true": 1, "false": 1, "none": 1, "some": 1, "typeof": 1, "else": 1}
	used := map[*model.Var]bool{}
	var survey func(model.Expr) bool
	survey = func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Ref:
			used[e.Var] = true
		case *model.Call:
			form := p.open(e)
			if form != nil {
				model.Walk(form.Scopes(), survey)
				return false
			}
			outer[n.function(e.Func)] = 1
			if e.Caught() != nil {
				outer[e.Caught().Func.Name] = 1
			}
		case *model.Lit:
			if e.Spelt() != nil {
				outer[e.Spelt().Func.Name] = 1
			}
		}
		return true
	}
	model.Walk(clause.Guard, survey)
	model.Walk(clause.Body, survey)
	claim := func(v *model.Var) {
		wanted := strings.TrimPrefix(v.Name, "@")
		if wanted == "" || wanted == "_" {
			wanted = "a"
		}
		if v.Fresh {
			wanted = "@" + wanted
		} else if syntax.Capitalised(wanted) {
			wanted = "x" + wanted // it stands for an @name, which may have a capital
		}
		if p.vars[v] == "" {
			p.vars[v] = outer.claim(wanted)
		}
	}
	for _, v := range model.Vars(clause.Patterns...) {
		p.vars[v] = "_"
		if used[v] || v.Name != "_" && v.Name != "" {
			delete(p.vars, v)
			claim(v)
		}
	}
	// A name is given back at the end of its branch, so that the next can have it.
	var visit func(model.Expr) bool
	bind := func(vars []*model.Var, scope ...model.Expr) {
		for _, v := range vars {
			p.vars[v] = "_"
			if used[v] {
				delete(p.vars, v)
				claim(v)
			}
		}
		for _, e := range scope {
			model.Walk(e, visit)
		}
		for _, v := range vars {
			delete(outer, p.vars[v])
		}
	}
	visit = func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Ref:
			claim(e.Var)
		case *model.Call:
			if p.opened[e] != nil {
				model.Walk(p.opened[e].Scopes(), visit)
				return false
			}
		case *model.Delay:
			if e.Param != nil {
				bind([]*model.Var{e.Param}, e.Body)
				return false
			}
		case *model.Match:
			model.Walk(e.Subject, visit)
			for _, b := range e.Branches {
				bind(model.Vars(b.Pattern), b.Guard, b.Body)
			}
			return false
		}
		return true
	}
	bind(nil, clause.Guard, clause.Body)
	return p
}
