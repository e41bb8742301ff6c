package codegen

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// chain takes e[v1/x1][v2/x2] apart into e and its substitutions, the last first.
func chain(e model.Expr) (model.Expr, []*model.Subst) {
	var substs []*model.Subst
	for s, ok := e.(*model.Subst); ok; s, ok = e.(*model.Subst) {
		substs, e = append(substs, s), s.Body
	}
	return e, substs
}

// isSyntax reports whether e only builds and substitutes.
func isSyntax(e model.Expr) bool {
	switch e.(type) {
	case *model.Ref, *model.Lit, *model.Build, *model.Subst:
		return !slices.ContainsFunc(model.Children(e), func(child model.Expr) bool { return !isSyntax(child) })
	}
	return false
}

// interpreted calls visit with each term that body applies an interpretation to.
func interpreted(body model.Expr, visit func(model.Expr)) {
	model.Walk(body, func(e model.Expr) bool {
		if apply, ok := e.(*model.Apply); ok {
			visit(apply.Args[0])
		}
		return true
	})
}

// inlineTerms puts each term that a let names, and that is then interpreted, in
// the place of its name, where it can be staged.
func inlineTerms(e model.Expr) model.Expr {
	if m, ok := e.(*model.Match); ok && model.VarOf(m.Subject) == nil && isSyntax(m.Subject) {
		first, run := m.Branches[0], false
		if v := model.VarOf(first.Pattern); v != nil && first.Guard == nil {
			interpreted(first.Body, func(t model.Expr) { run = run || slices.Contains(model.Vars(t), v) })
			if run {
				return inlineTerms(model.Replace(first.Body, map[*model.Var]model.Expr{v: m.Subject}))
			}
		}
	}
	return model.Rewrite(e, inlineTerms)
}

// freshNames makes the @names of a clause. One that only serves as syntax can be
// the same at each run of the code, since scopes keep its uses apart.
func (b *body) freshNames(clause model.Expr) {
	var syntax []*model.Var
	interpreted(clause, func(t model.Expr) { syntax = append(syntax, model.Vars(t)...) })
	model.Walk(clause, func(e model.Expr) bool {
		if built, ok := e.(*model.Build); ok && built.Con.Binds() {
			syntax = append(syntax, model.Vars(built)...)
		}
		return true
	})
	for _, v := range model.Vars(clause) {
		if !v.Fresh {
			continue
		}
		name := value{text: call("term.Fresh", quoted(v.Name)), rep: textRep, once: true}
		if b.staged && slices.Contains(syntax, v) {
			b.vars[v] = value{text: b.hoistAnew(v.Name, "string", name.text), rep: textRep, static: true}
		} else {
			b.vars[v] = b.name(v.Name, name)
		}
	}
}

// repeats reports whether a clause may interpret one of its variables twice. Nested,
// such rules can take exponential time with no call, so they count a step.
func repeats(clauses []*model.Clause) bool {
	seen, twice := map[*model.Var]bool{}, false
	for _, c := range clauses {
		clear(seen)
		operands := model.Vars(c.Patterns...)
		interpreted(inlineTerms(c.Body), func(t model.Expr) {
			model.Walk(t, func(e model.Expr) bool {
				if v := model.VarOf(e); slices.Contains(operands, v) && repOf(v.Sort) == boxed {
					twice, seen[v] = twice || seen[v], true
				}
				return true
			})
		})
	}
	return twice
}

// An owner is a constructor, for its rules, or a function.
type owner struct {
	con *model.Con
	fn  *model.Func
}

// A useGraph tells whose staging leads to whose.
type useGraph struct {
	users   map[owner][]owner
	leading map[owner]map[owner]bool
}

func newUseGraph(lang *model.Language) *useGraph {
	g := &useGraph{map[owner][]owner{}, map[owner]map[owner]bool{}}
	for _, h := range lang.Interps {
		for c, rule := range h.Rules {
			g.add(owner{con: c}, rule.Clauses)
		}
	}
	for _, fn := range lang.Funcs {
		g.add(owner{fn: fn}, fn.Clauses)
	}
	return g
}

func (g *useGraph) add(user owner, clauses []*model.Clause) {
	for _, c := range clauses {
		body := inlineTerms(c.Body)
		interpreted(body, func(t model.Expr) {
			eachStaged(t, func(e *model.Build) { g.users[owner{con: e.Con}] = append(g.users[owner{con: e.Con}], user) })
		})
		model.Walk(body, func(e model.Expr) bool {
			if call, ok := e.(*model.Call); ok && call.Func.Clauses != nil {
				g.users[owner{fn: call.Func}] = append(g.users[owner{fn: call.Func}], user)
			}
			return true
		})
	}
}

// eachStaged visits the constructs of a term that are staged with it; what is
// substituted is staged only when it runs.
func eachStaged(t model.Expr, visit func(*model.Build)) {
	t, _ = chain(t)
	if e, ok := t.(*model.Build); ok {
		visit(e)
		for _, arg := range e.Args {
			eachStaged(arg, visit)
		}
	}
}

// leads reports whether staging one owner may come to stage another, or is it.
func (g *useGraph) leads(from, to owner) bool {
	if g.leading[to] == nil {
		found := map[owner]bool{to: true}
		for work := []owner{to}; len(work) > 0; work = work[1:] {
			for _, user := range g.users[work[0]] {
				if !found[user] {
					found[user], work = true, append(work, user)
				}
			}
		}
		g.leading[to] = found
	}
	return g.leading[to][from]
}
