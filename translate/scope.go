package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/library"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/source"
)

// inferScopes finds what the constructors of g bind. A recursive use binds what
// has been found so far, so a recursive group is gone over until nothing is new.
func (p *preparer) inferScopes(g *sugar.Group) {
	for _, c := range g.Cons {
		for _, clause := range p.samples(c) {
			p.inferExports(c, clause)
		}
	}
	for changed := true; changed; changed = changed && g.Recursive {
		changed = false
		for _, c := range g.Cons {
			changed = p.sorts.InferBinders(c, p.samples(c)) || changed
		}
	}
}

// inferExports lets a constructor that an equation takes apart export each name
// that the equation puts in scope in something outside that constructor.
func (p *preparer) inferExports(c *model.Con, clause *model.Clause) {
	operands := model.Vars(clause.Patterns...)
	model.Walk(sugar.Left(c, clause), func(e model.Expr) bool {
		part, ok := e.(*model.Build)
		if !ok || part.Con == c || part.Con.Container() || part.Con.Module != c.Module {
			return true
		}
		inside := model.Vars(part)
		p.sorts.Walk(clause.Body, sugar.Site{}, func(use model.Expr, at sugar.Site) {
			v := model.VarOf(use)
			if !slices.Contains(operands, v) || slices.Contains(inside, v) || !p.sorts.HoldsNames(v.Sort) {
				return
			}
			for i, arg := range part.Args {
				if slices.ContainsFunc(p.sorts.Binders(arg), at.Binds) && !slices.Contains(part.Con.Exports, i) {
					p.sorts.Export(part.Con, i)
				}
			}
		})
		return true
	})
}

// checkInnerScopes refuses an equation that takes a binder apart, and puts another
// name of the program between it and its scope.
func (p *preparer) checkInnerScopes(clause *model.Clause) {
	inner := p.sorts.InnerScopes(clause)
	p.sorts.Walk(clause.Body, sugar.Site{}, func(e model.Expr, at sugar.Site) {
		if own, got := sugar.OperandBinders(sugar.Site{Scope: inner[model.VarOf(e)]}), sugar.OperandBinders(at); len(own) > 0 && p.sorts.HoldsNames(model.VarOf(e).Sort) &&
			len(got) >= len(own) && !slices.Equal(got[len(got)-len(own):], own) {
			p.errs.Addf(within(clause, e.Position()), "%s must be the innermost name around %s, as it is on the left", own[len(own)-1].Name, model.VarOf(e).Name)
		}
	})
}

// A doubt is an equation whose scopes are faulty if each binder binds every sort of variable.
// It may be sound all the same: a term's binder captures nothing in a type. That can be told
// only once all rules are complete, since they show which sorts their binders bind.
type doubt struct {
	con    *model.Con
	clause *model.Clause
	body   model.Expr // as it was written
}

// checkBySort checks the scopes of an equation, or leaves that for settle.
func (p *preparer) checkBySort(c *model.Con, clause *model.Clause) {
	faults := p.scopeFaults(p.sorts, c, clause)
	if len(faults) > 0 && len(p.sorts.Variables()) > 1 {
		p.doubts = append(p.doubts, doubt{c, clause, clause.Body})
		return
	}
	p.errs = append(p.errs, faults...)
}

// settle checks the scopes of a doubtful equation for each sort of variable by itself.
func (p *preparer) settle(d doubt) {
	written := *d.clause
	written.Body = d.body
	// A sample of an equation lacks the inferred operands that were added to that.
	for _, added := range d.con.Operands[len(written.Patterns):] {
		written.Patterns = append(slices.Clip(written.Patterns), model.NewVariable(added.Name, added.Sort))
	}
	for _, variable := range p.sorts.Variables() {
		faults := p.scopeFaults(p.sorts.For(variable.Sort), d.con, &written)
		if len(faults) > 0 {
			p.errs = append(p.errs, faults...)
			return
		}
	}
}

// scopeFaults returns the faults in the scopes of an equation, by the binders of a view.
func (p *preparer) scopeFaults(view *sugar.Sorts, c *model.Con, clause *model.Clause) source.Errors {
	viewed := &preparer{lang: p.lang, sorts: view}
	viewed.checkPlainBinders(clause)
	if len(viewed.errs) == 0 {
		viewed.checkScopes(c, clause)
	}
	return viewed.errs
}

func (p *preparer) checkScopes(c *model.Con, clause *model.Clause) {
	use, binder := p.sorts.ScopeFault(c, clause)
	if use == nil {
		p.checkInnerScopes(clause)
		return
	}
	pos, from := within(clause, use.Pos), sugar.Origins(clause)
	if _, whole := clause.Patterns[from[binder].Operand].(*model.Ref); whole && use.Var != binder && len(c.Translation) == 1 {
		p.errs.Addf(pos, "%s is used both inside and outside the scope of %s", use.Var.Name, binder.Name)
		return
	}
	if use.Var == binder && len(c.Translation) == 1 {
		p.errs.Addf(pos, "the elements of %[1]s are used both inside and outside the scope of its own names; "+
			"a typeof in a fold is such a use, so find the types first, as in let ts = [typeof e | (x, e) <- %[1]s]", binder.Name)
		return
	}
	advice := ""
	if from[binder].Operand == from[use.Var].Operand && len(p.sorts.InnerScopes(clause)[use.Var]) == 0 {
		advice = "; a name in a list is in scope in all its elements or in the later ones, so give an element that binds only in itself a constructor of its own, with binds"
	}
	if len(c.Translation) == 1 && !slices.Contains(c.Translation, clause) && advice == "" && use.Var != binder {
		p.errs.Addf(pos, "%s is in the scope of %s in only some places or for only some elements; a list binds all of its names or none", use.Var.Name, binder.Name)
		return
	}
	p.errs.Addf(pos, "the equations of %s do not agree on whether %s is in the scope of %s%s", equation{clause, c}.owner().Name, use.Var.Name, binder.Name, advice)
}

const leaks = "the plain name %[1]s at a binder would leak into the operands; write @%[1]s, or make it an operand"

// leakOf returns a plain name that the body of an abbreviation binds around an operand, or nil.
func (p *preparer) leakOf(body model.Expr) (leak model.Expr) {
	p.sorts.Walk(body, sugar.Site{}, func(e model.Expr, at sugar.Site) {
		plain := slices.IndexFunc(at.Scope, func(name model.Expr) bool { return model.VarOf(name) == nil && model.PrivateName(name) == "" })
		v := model.VarOf(e)
		if leak == nil && v != nil && plain >= 0 && p.sorts.HoldsNames(v.Sort) {
			leak = at.Scope[plain]
		}
	})
	return leak
}

// checkHostBinders refuses an abbreviation in which a binder of the host leaks a plain name.
// It reports whether the abbreviation is sound so far.
func (p *preparer) checkHostBinders(clause *model.Clause) bool {
	leak := p.leakOf(clause.Body)
	if leak != nil {
		p.errs.Addf(within(clause, leak.Position()), leaks, nameOf(leak))
	}
	return leak == nil
}

// checkAbbreviation refuses an @name that an abbreviation does not bind, and warns if sugar in it leaks
// a plain name. The body is that of its clause, with other abbreviations written out.
func (p *preparer) checkAbbreviation(clause *model.Clause, body model.Expr) {
	leak, before := p.leakOf(body), len(p.errs)
	if leak != nil {
		p.lang.Warnings.Addf(within(clause, leak.Position()), "warning: "+leaks, nameOf(leak))
	}
	p.sorts.Walk(body, sugar.Site{}, func(e model.Expr, at sugar.Site) {
		b, ok := e.(*model.Build)
		if ok && len(p.errs) == before && b.Con.Variable && model.PrivateName(b.Args[0]) != "" && !at.Binds(b.Args[0]) {
			p.errs.Addf(within(clause, b.Pos), "@%s is used outside the scope of its binder", model.PrivateName(b.Args[0]))
		}
	})
}

const (
	captures = "the free name %[1]s would capture a name of the program; bind it as @%[1]s, or make it an operand"
	unbound  = "%s is never bound"
)

// importWith returns a built-in module that has a word in its notation, and
// that the module of an equation could import; or "".
func (p *preparer) importWith(clause *model.Clause, word string) string {
	own := slices.IndexFunc(p.lang.Modules, func(m *model.Module) bool { return m.File == clause.Pos.File })
	for _, m := range library.Importable(p.lang, p.lang.Modules[own]) {
		if m.HasToken(word) {
			return m.Name
		}
	}
	return ""
}

// checkNames refuses the names on the right of an equation that a program could
// see or supply without having written them.
func (p *preparer) checkNames(clause *model.Clause) {
	reported := map[string]bool{}
	refuse := func(name model.Expr, format string) {
		text, pos := nameOf(name), within(clause, name.Position())
		module := ""
		if format == captures {
			module = p.importWith(clause, text)
		}
		switch {
		case reported[text]:
		case module != "":
			p.errs.Addf(pos, "%s is read as a free name here; the library has it as a word, so import %s", text, module)
		case text == "":
			p.errs.Addf(pos, "a name cannot be computed here, since its scope could not be told; write an @name or an operand")
		case model.VarOf(name) == nil && slices.ContainsFunc(p.lang.Cons, func(c *model.Con) bool { return c.Name == text && len(c.Forms) > 0 }):
			p.errs.Addf(pos, "%s has a notation, so a quotation must use that; here it is read as a name", text)
		default:
			p.errs.Addf(pos, format, text)
		}
		reported[text] = true
	}
	bound := map[*model.Var]bool{}
	binder := func(name model.Expr) {
		if model.VarOf(name) == nil && model.PrivateName(name) == "" {
			refuse(name, leaks)
		}
		bound[model.VarOf(name)] = true
	}
	for _, name := range p.sorts.Binders(clause.Body) {
		binder(name)
	}
	p.sorts.Walk(clause.Body, sugar.Site{}, func(e model.Expr, _ sugar.Site) {
		b, ok := e.(*model.Build)
		if !ok {
			return
		}
		for _, name := range p.sorts.BindersOf(b) {
			// A plain name is left to checkPlainBinders.
			if nameOf(name) == "" || model.VarOf(name) != nil {
				binder(name)
			}
		}
		// Another rule may bind a name in a scope that holds none of its operands.
		for _, arg := range b.Args {
			if sugar.Defines(b.Con) {
				bound[model.VarOf(arg)] = true
			}
		}
	})
	p.sorts.Walk(clause.Body, sugar.Site{}, func(e model.Expr, at sugar.Site) {
		if v := model.VarOf(e); v != nil && v.Fresh && !bound[v] {
			refuse(e, unbound)
		}
		b, ok := e.(*model.Build)
		if !ok || !b.Con.Variable || at.Binds(b.Args[0]) {
			return
		}
		switch v := model.VarOf(b.Args[0]); {
		case v == nil:
			refuse(b.Args[0], captures)
		case v.Fresh && !bound[v]:
			refuse(b.Args[0], unbound)
		case v.Fresh:
			refuse(b.Args[0], "%s is used outside the scope of its binder")
		default:
			refuse(b.Args[0], "%s is used both as a binder and outside its own scope")
		}
	})
}

// checkPlainBinders refuses each binder that is a plain name, and has something of the program
// in its scope which it could capture: an operand that is or may use a name.
func (p *preparer) checkPlainBinders(clause *model.Clause) {
	ofProgram := func(e model.Expr) bool {
		v := model.VarOf(e)
		return v != nil && !v.Fresh && (p.sorts.HoldsNames(v.Sort) || p.sorts.OffersNames(v.Sort))
	}
	reported := map[string]bool{}
	p.sorts.Walk(clause.Body, sugar.Site{}, func(e model.Expr, at sugar.Site) {
		// The names that one construct binds may shadow each other.
		var rivals []model.Expr
		b, built := e.(*model.Build)
		if built {
			rivals = p.sorts.BindersOf(b)
		}
		if !ofProgram(e) && !slices.ContainsFunc(rivals, ofProgram) {
			return
		}
		for _, name := range slices.Concat(at.Scope, rivals) {
			if model.VarOf(name) == nil && model.PrivateName(name) == "" && !reported[nameOf(name)] {
				reported[nameOf(name)] = true
				p.errs.Addf(within(clause, name.Position()), leaks, nameOf(name))
			}
		}
	})
}

// nameOf returns a name as a rule writes it, or "" if it is computed.
func nameOf(name model.Expr) string {
	switch name := name.(type) {
	case *model.Lit:
		return name.Value.Text()
	case *model.Ref:
		if name.Var.Fresh && name.Var.Name[0] != '@' {
			return "@" + name.Var.Name
		}
		return name.Var.Name
	}
	return ""
}
