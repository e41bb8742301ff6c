package derive

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/forms"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A host may have one constructor for many kinds of value, which a name tells apart:
//
//	Branch l r => Node "Branch" [l, r]
//
//	E(Branch l r) := let v1 = E(l); let v2 = E(r); Node "Branch" [v1, v2]
//
// If programs cannot write it, and every rule that they can reach knows the name and the length
// of the list, then nothing needs what the kinds have in common. Each gets a constructor of its own:
// the sugar that only builds it, or else a new hidden one with such a translation rule.
//
//	E(Branch l r) := let v1 = E(l); let v2 = E(r); Branch v1 v2
//
// Only derived rules change, so a program that is translated still runs on the host's values.

// A tag is one kind of value of such a constructor.
type tag struct {
	name  string
	parts int
}

// A splitter gives each tag of one constructor its own.
type splitter struct {
	*deriver
	whole *model.Con
	cons  map[tag]*model.Con
}

// splitTagged splits each constructor that can be.
func (d *deriver) splitTagged() {
	for _, c := range d.lang.Cons {
		s := &splitter{deriver: d, whole: c, cons: map[tag]*model.Con{}}
		if c.Hidden && isTagged(c) && d.buildsValues(c) && s.knownWhereReached() {
			s.split()
			forms.RebuildGrammar(d.lang)
		}
	}
}

// isTagged reports whether the operands of c are a name and a list of terms of its own sort.
func isTagged(c *model.Con) bool {
	return len(c.Operands) == 2 && !c.Binds() && c.Operands[0].Sort.Kind == term.IdKind &&
		c.Operands[1].Sort.Equal(term.SortOf(term.ListKind, c.Sort))
}

// tagOf returns the tag and the parts of e, if it is a term of the constructor and these are known.
func (s *splitter) tagOf(e model.Expr) (t tag, parts []model.Expr, known bool) {
	b, built := e.(*model.Build)
	if built && b.Con.Abbreviation {
		b, built = expand(b).(*model.Build)
	}
	if !built || b.Con != s.whole {
		return tag{}, nil, false
	}
	name, isNamed := b.Args[0].(*model.Lit)
	parts, end := sugar.Spine(b.Args[1])
	if !isNamed || !isBuild(end) {
		return tag{}, nil, false
	}
	first, _ := utf8.DecodeRuneInString(name.Value.Text())
	return tag{name.Value.Text(), len(parts)}, parts, unicode.IsUpper(first)
}

// knownWhereReached reports whether programs reach the constructor only in derived rules that know its tag.
func (s *splitter) knownWhereReached() bool {
	cons := map[*model.Con]bool{}
	funcs := map[*model.Func]bool{}
	known := true
	var visitCon func(c *model.Con)
	var visit func(e model.Expr, derived bool)
	visitClauses := func(clauses []*model.Clause, derived bool) {
		for _, clause := range clauses {
			for _, e := range append(patternsOf(clause), clause.Guard, clause.Body) {
				visit(e, derived)
			}
		}
	}
	visit = func(e model.Expr, derived bool) {
		_, parts, tagged := s.tagOf(e)
		if !tagged || !derived {
			parts = model.Children(e)
			switch e := e.(type) {
			case *model.Build:
				visitCon(e.Con)
			case *model.Call:
				if !funcs[e.Func] {
					funcs[e.Func] = true
					visitClauses(e.Func.Clauses, false)
				}
			}
		}
		for _, part := range parts {
			visit(part, derived)
		}
	}
	visitCon = func(c *model.Con) {
		known = known && c != s.whole
		if cons[c] || !known {
			return
		}
		cons[c] = true
		if c.Abbreviation {
			visitClauses(c.Translation, false)
		}
		for _, h := range s.lang.Interps {
			rule := h.Rules[c]
			if rule != nil {
				visitClauses(rule.Clauses, rule.Derived)
			}
		}
	}
	for _, c := range s.lang.Cons {
		if !c.Hidden {
			visitCon(c)
		}
	}
	for _, effect := range s.lang.Effects {
		visit(effect.Initial, false)
	}
	return known
}

func (s *splitter) split() {
	for _, c := range s.lang.Cons {
		s.adopt(c)
	}
	// A new constructor joins the list, and its own rules are rewritten in their turn.
	for i := 0; i < len(s.lang.Cons); i++ {
		c := s.lang.Cons[i]
		for _, h := range s.lang.Interps {
			rule := h.Rules[c]
			if rule != nil && rule.Derived {
				rule.Clauses = mapped(rule.Clauses, func(clause *model.Clause) *model.Clause { return s.clause(clause, c) })
			}
		}
	}
	// Values of either form may have to be printed.
	for _, r := range s.lang.Resugarings {
		own := model.Resugaring{Con: r.Con, Clause: s.clause(r.Clause, r.Con)}
		if !r.Con.Abbreviation && !model.Same(own.Body, r.Body) && (own.Root() != r.Con || r.Con.Hidden) {
			s.lang.Resugarings = append(s.lang.Resugarings, own)
		}
	}
}

// adopt makes c the constructor of a tag, if it is the first sugar that does nothing but build one.
func (s *splitter) adopt(c *model.Con) {
	written := func(h *model.Interp) bool { return h.Rules[c] != nil && !h.Rules[c].Derived }
	if !sugar.Defines(c) || c.LiftedFrom != nil || len(c.Translation) > 1 || len(c.Refusals) > 0 || slices.ContainsFunc(s.lang.Interps, written) {
		return
	}
	equation := c.Translation[0]
	t, parts, tagged := s.tagOf(equation.Body)
	isOperand := func(part, pattern model.Expr) bool { return model.VarOf(part) != nil && model.Same(part, pattern) }
	if tagged && s.cons[t] == nil && slices.EqualFunc(parts, equation.Patterns, isOperand) {
		s.cons[t] = c
	}
}

// clause returns a clause of owner with the constructors of the tags in its body.
func (s *splitter) clause(clause *model.Clause, owner *model.Con) *model.Clause {
	var rewrite func(e model.Expr) model.Expr
	rewrite = func(e model.Expr) model.Expr {
		t, parts, tagged := s.tagOf(e)
		if tagged {
			return &model.Build{At: model.At{Pos: e.Position()}, Con: s.conOf(t, owner), Args: mapped(parts, rewrite)}
		}
		e = model.Rewrite(e, rewrite)
		m, isMatch := e.(*model.Match)
		for i := 0; isMatch && i < len(m.Branches); i++ {
			m.Branches[i].Pattern = rewrite(m.Branches[i].Pattern)
		}
		return e
	}
	rewritten := *clause
	rewritten.Body = rewrite(clause.Body)
	return &rewritten
}

// conOf returns the constructor of a tag. It makes one, as a helper of owner, if there is none.
func (s *splitter) conOf(t tag, owner *model.Con) *model.Con {
	if s.cons[t] != nil {
		return s.cons[t]
	}
	if owner.LiftedFrom != nil {
		owner = owner.LiftedFrom
	}
	c := &model.Con{
		Con:  &term.Con{Name: t.name, Sort: s.whole.Sort},
		Decl: model.Decl{Module: owner.Module, Pos: owner.Pos, Doc: "A value that programs cannot write."},

		Hidden: true, HiddenAt: s.whole.HiddenAt, LiftedFrom: owner,
	}
	for s.helpers.names[c.Name] || s.lang.Interp(c.Name) != nil {
		c.Name += "'"
	}
	equation := &model.Clause{Pos: owner.Pos}
	for range t.parts {
		equation.Patterns = append(equation.Patterns, model.Use(&model.Var{Name: usualName(c.Sort), Sort: c.Sort}))
	}
	name := &model.Lit{Value: term.Text(t.name), Sort: term.IdSort}
	equation.Body = &model.Build{Con: s.whole, Args: []model.Expr{name, model.List(equation.Patterns...)}}
	nameVariables(equation)
	c.Translation = []*model.Clause{equation}
	for _, v := range model.Vars(equation.Patterns...) {
		c.Operands = append(c.Operands, term.Operand{Name: v.Name, Sort: v.Sort})
	}
	term.Declare(c.Con)
	s.cons[t] = c
	s.helpers.add(c)
	for helper := s.helpers.next(); helper != nil; helper = s.helpers.next() {
		s.deriveAll(helper, nil)
	}
	return c
}
