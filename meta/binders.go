package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// declareVariables marks the constructors that refer to names.
func (r *resolver) declareVariables() {
	each(r, func(m *module, d *syntax.Variable) {
		s := r.lookup(m, conKind, d.Con)
		if s == nil || s.con.faulty() {
			return
		}
		c := s.con
		if len(c.translations) > 0 || len(c.params) != 1 || c.params[0].Kind != term.IdKind {
			r.errorf(d.Con.Pos, "a variable is a constructor with one Id and no translation rule, but %s is %s",
				d.Con.Text, signatureText(c.params, c.result))
			return
		}
		for _, sort := range r.lang.Sorts {
			switch {
			case sort.Sort != c.Sort:
			case sort.Variable != nil && sort.Variable != c.Con:
				r.errorf(d.Con.Pos, "the sort %s already has the variable %s, declared at %s", sort.Name, sort.Variable.Name, model.Cite(sort.Variable.Pos, "the variable is declared here"))
			default:
				sort.Variable, c.Variable = c.Con, true
			}
		}
	})
}

// declareBinders records what each constructor binds.
func (r *resolver) declareBinders() {
	each(r, func(m *module, d *syntax.Binds) {
		s := r.lookup(m, conKind, d.Con)
		if s == nil || !r.checkArity(d.Con, len(s.con.params), len(d.Operands)) {
			return
		}
		c := s.con
		if c.binds != nil {
			r.errorf(d.Pos, "what %s binds is given twice; first at %s", d.Con.Text, model.Cite(c.binds.Pos, "it is first given here"))
			return
		}
		c.binds = d
		var names []string
		for _, name := range d.Operands {
			if name.Text != "_" && slices.Contains(names, name.Text) {
				r.errorf(name.Pos, "two operands are named %s", name.Text)
				return
			}
			names = append(names, name.Text)
		}
		for _, clause := range d.Clauses {
			if clause.Sorts == nil {
				r.bind(c, names, clause)
			}
		}
		for _, clause := range d.Clauses {
			if clause.Sorts != nil {
				r.restrict(m, c, names, clause)
			}
		}
	})
}

// operandNamed returns the index of a name among those that a binds gives to the operands of c, or -1.
func (r *resolver) operandNamed(c *constructor, names []string, name syntax.Name) int {
	i := slices.Index(names, name.Text)
	if i < 0 {
		r.errorf(name.Pos, "%s is not an operand of %s%s", name.Text, c.Name, source.Suggest(name.Text, slices.Values(names)))
	}
	return i
}

// restrict records a clause such as "a : Type", which says what sorts of variable some binders bind.
func (r *resolver) restrict(m *module, c *constructor, names []string, clause syntax.BindsClause) {
	var sorts []*term.Sort
	for _, name := range clause.Sorts {
		s := r.lookup(m, sortKind, name)
		switch {
		case s == nil:
		case r.lang.VariableOf(s.sort.Sort) == nil:
			r.errorf(name.Pos, "no name can be of sort %s, which has no \"variable\" constructor", name.Text)
		default:
			sorts = append(sorts, s.sort.Sort)
		}
	}
	for _, name := range clause.Names {
		i := r.operandNamed(c, names, name)
		switch {
		case i < 0 || c.faulty():
		case !c.GivesNames(i):
			r.errorf(name.Pos, "%s has a sort but no scope; add a clause such as: %[1]s in e", name.Text)
		default:
			c.Operands[i].Sorts = append(c.Operands[i].Sorts, sorts...)
		}
	}
}

func (r *resolver) bind(c *constructor, names []string, clause syntax.BindsClause) {
	scope := -1
	if clause.Scope.Text != "" {
		scope = r.operandNamed(c, names, clause.Scope)
		if scope < 0 {
			return
		}
		if prim.IsBase(c.params[scope]) && (len(clause.Names) > 1 || clause.Names[0].Text != clause.Scope.Text) {
			r.errorf(clause.Scope.Pos, "no name can be in scope in %s, which is of sort %s", clause.Scope.Text, c.params[scope])
			return
		}
	}
	for _, name := range clause.Names {
		i := r.operandNamed(c, names, name)
		switch {
		case i < 0 || c.faulty():
		case !holdsNames(c.params[i]):
			r.errorf(name.Pos, "%s is of sort %s, which holds no name to bind", name.Text, c.params[i])
		case clause.Later && (i != scope || c.params[i].Kind != term.ListKind):
			r.errorf(name.Pos, "\"later\" binds the names of a list in the same list, as in: bs in later bs")
		case clause.Later:
			c.Operands[i].Sequential = true
		case scope < 0 && !slices.Contains(c.Exports, i):
			c.Exports = append(c.Exports, i)
		case scope >= 0 && !slices.Contains(c.Operands[scope].Binders, i):
			c.Operands[scope].Binders = append(c.Operands[scope].Binders, i)
		}
	}
}

// holdsNames reports whether an operand of a sort can be a binder.
func holdsNames(s *term.Sort) bool {
	switch s.Kind {
	case term.IdKind, term.ProgramKind:
		return true
	case term.ListKind, term.TupleKind, term.OptionKind:
		return slices.ContainsFunc(s.Args, holdsNames)
	}
	return false
}

// checkArity reports whether a thing is given as many operands as it takes.
func (r *resolver) checkArity(name syntax.Name, takes, given int) bool {
	if takes != given && !r.spoilt[name.Text] {
		fault := r.errorAt(name, "%s takes %s, but is given %d", name.Text, counted(takes, "operand"), given)
		r.noteDeclaration(fault, name)
		r.miscounts[fault] = name.Text
	}
	return takes == given
}

// noteDeclaration adds to a fault where the name that was last resolved at its place is declared.
func (r *resolver) noteDeclaration(fault *source.Error, name syntax.Name) {
	if len(r.errs) > maxErrors {
		return
	}
	for _, use := range slices.Backward(r.lang.Uses) {
		if use.Pos == name.Pos {
			if use.Declared != name.Pos {
				fault.AddNote(source.Note{Pos: use.Declared, Message: name.Text + " is declared here"})
			}
			return
		}
	}
}
