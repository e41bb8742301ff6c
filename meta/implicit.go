package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// This file resolves the names that rules share with programs, and the operands that carry them:
//
//	implicit it
//	With     : (Exp, Exp, implicit Id it) -> Exp
//	Function : ([Id], Exp, computed [Id] localsOf) -> Exp

// collectImplicit gives each module the implicit names that it or its imports declare.
func (r *resolver) collectImplicit() {
	each(r, func(m *module, d *syntax.Implicit) {
		for _, name := range d.Names {
			if reserved[name.Text] {
				r.errorAt(name, "%s is a word of the meta-language, so it cannot be an implicit name", name.Text)
				continue
			}
			for _, importer := range r.modules {
				if importer.sees[m] {
					importer.implicit = append(importer.implicit, name)
				}
			}
		}
	})
}

// implicitName returns the implicit name that a translation rule means by a word, or nil.
func (c *checker) implicitName(word syntax.Name) *model.Lit {
	i := slices.IndexFunc(c.module.implicit, func(name syntax.Name) bool { return name.Text == word.Text })
	if i < 0 || c.defining == nil || c.locals[word.Text] != nil {
		return nil
	}
	c.use(word, c.module.implicit[i].Pos)
	return model.ImplicitName(model.At{Pos: word.Pos}, word.Text)
}

// implicit checks an implicit name outside a quotation. In the place of a term it is a variable.
func (c *checker) implicit(name *model.Lit, want *term.Sort) model.Expr {
	sort := current(want)
	if isUnknown(sort) && !isUnknownText(sort) && c.expSort(c.module) != nil {
		sort = c.expSort(c.module)
	}
	variable := c.lang.VariableOf(sort)
	if variable == nil {
		c.fit(name.Pos, "the implicit name "+name.Value.Text(), term.IdSort, want)
		return name
	}
	unify(want, sort)
	return &model.Build{At: name.At, Con: variable, Args: []model.Expr{name}}
}

// spellsImplicit reports whether a notation starts with an implicit name. The construct's own
// rule means the name by that word, as in: This => `this`.
func (c *checker) spellsImplicit(s *spelling) bool {
	return s.con == c.defining && len(s.tokens) > 0 && c.isImplicit(s.tokens[0])
}

// isImplicit reports whether the clause is of a translation rule that sees an implicit name.
func (c *checker) isImplicit(text string) bool {
	return c.defining != nil && slices.ContainsFunc(c.module.implicit, func(name syntax.Name) bool { return name.Text == text })
}

// The words that mark a computed operand in a signature.
const (
	implicitWord = "implicit"
	computedWord = "computed"
)

// isComputed reports whether an operand in the signature of a constructor is marked as computed.
func isComputed(operand *syntax.Sort) bool {
	return (operand.Name == implicitWord || operand.Name == computedWord) && len(operand.Args) == 2 && !operand.Inferred
}

// declareComputed resolves what the signatures say of their computed operands.
func (r *resolver) declareComputed() {
	for _, s := range r.symbols {
		d, signed := s.decl.(*syntax.Typed)
		if s.kind != conKind || !signed || s.con.faulty() {
			continue
		}
		for i, operand := range d.Signature.Params {
			if isComputed(operand) {
				r.computedOperand(s, i, operand)
			}
		}
	}
}

// computedOperand resolves operand i of a constructor, which is written "implicit Id it" or "computed [Id] f".
func (r *resolver) computedOperand(s *symbol, i int, written *syntax.Sort) {
	c := s.con
	name := syntax.Name{Text: written.Args[1].Name, Pos: written.Args[1].Pos}
	computed := model.Computed{Operand: i}
	variable := r.lang.VariableOf(c.params[i])
	switch {
	case name.Text == "" || syntax.Capitalised(name.Text):
		r.errorf(name.Pos, "a name must follow the sort here, as in implicit Id it, or computed [Id] localsOf")
		return
	case written.Name == computedWord:
		computed.Func = r.computingFunction(s, i, name)
		if computed.Func == nil {
			return
		}
	case c.params[i].Kind == term.IdKind:
		computed.Implicit = model.ImplicitName(model.At{Pos: name.Pos}, name.Text)
	case variable != nil:
		computed.Implicit = &model.Build{Con: variable, Args: []model.Expr{model.ImplicitName(model.At{Pos: name.Pos}, name.Text)}}
	default:
		r.errorf(written.Args[0].Pos, "an implicit operand is an Id, or of a sort that has a variable, and %s has none", shown(c.params[i]))
		return
	}
	c.Computed = append(c.Computed, computed)
}

// computingFunction returns the function of a name, if it can compute operand i of a constructor; and otherwise nil.
func (r *resolver) computingFunction(s *symbol, i int, name syntax.Name) *model.Func {
	c := s.con
	found := r.lookup(s.module, functionKind, name)
	if found == nil {
		return nil
	}
	f := found.function.Func
	if slices.ContainsFunc(c.Operands[:i], func(o term.Operand) bool { return o.Inferred }) {
		r.errorAt(name, "an operand is computed before checking infers any, so it must stand before those")
		return nil
	}
	in := instance{}
	if !slices.EqualFunc(in.all(f.Params), c.params[:i], unify) || !unify(in.of(f.Result), c.params[i]) {
		r.errorAt(name, "%s is given the operands before this one, so it must be %s, but it is %s",
			name.Text, signatureText(c.params[:i], c.params[i]), signatureText(f.Params, f.Result))
		return nil
	}
	return f
}
