package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// An Id operand that refers to a name cannot survive substitution, which puts a
// value there. So it becomes an expression, and only the notation insists on a name.

// A reference is the place of such an Id within a term.
type reference struct {
	path []int      // an operand or a part of a tuple by index, or an element
	via  *model.Con // the constructor that refers to the name
}

// element is the step of a path into a list or an option.
const element = -1

func samePlace(a, b reference) bool { return slices.Equal(a.path, b.path) }

// under returns the references that start with the given steps, without those steps.
func under(refs []reference, steps ...int) []reference {
	var rest []reference
	for _, r := range refs {
		if len(r.path) >= len(steps) && slices.Equal(r.path[:len(steps)], steps) {
			rest = append(rest, reference{r.path[len(steps):], r.via})
		}
	}
	return rest
}

// stepsTo returns the path from a term to its operand i.
func stepsTo(b *model.Build, i int) []int {
	switch {
	case b.Con == model.Cons && i == 1:
		return nil
	case b.Con == model.Cons || b.Con == model.Some:
		return []int{element}
	}
	return []int{i}
}

// wanted returns the references within operand i of b, given those within b.
func (p *preparer) wanted(b *model.Build, i int, refs []reference) []reference {
	switch {
	case b.Con.Container():
		return under(refs, stepsTo(b, i)...)
	case b.Con.Variable:
		return []reference{{via: b.Con}}
	}
	return under(p.references[b.Con], i)
}

// paths returns the place of each variable of a left-hand side that only
// containers surround.
func paths(clause *model.Clause) map[*model.Var][]int {
	found := map[*model.Var][]int{}
	var visit func(model.Expr, []int)
	visit = func(e model.Expr, path []int) {
		if v := model.VarOf(e); v != nil {
			found[v] = path
		} else if b, ok := e.(*model.Build); ok && b.Con.Container() {
			for i, arg := range b.Args {
				visit(arg, slices.Concat(path, stepsTo(b, i)))
			}
		}
	}
	for i, pattern := range clause.Patterns {
		visit(pattern, []int{i})
	}
	return found
}

// convertReferences rewrites the rules of g, and reports whether an operand of g changed.
func (p *preparer) convertReferences(g *sugar.Group) (converted bool) {
	for changed := true; changed; changed = changed && g.Recursive {
		changed = false
		for _, c := range g.Cons {
			for _, clause := range p.samples(c) {
				changed = p.findReferences(c, clause) || changed
			}
		}
		converted = converted || changed
	}
	if len(p.references) == 0 {
		return false
	}
	for _, c := range g.Cons {
		for _, clause := range c.Translation {
			own := map[*model.Var][]reference{}
			for v, path := range paths(clause) {
				own[v] = under(p.references[c], path...)
				v.Sort = convertSort(v.Sort, own[v])
			}
			clause.Body = (&converter{p, clause, own}).convert(clause.Body, nil)
		}
		if p.references[c] != nil {
			convertSignature(c, p.references[c])
		}
	}
	return converted
}

// findReferences records the operands that an equation uses as names which it does not bind.
func (p *preparer) findReferences(c *model.Con, clause *model.Clause) (changed bool) {
	free := paths(clause)
	model.Walk(clause.Body, func(e model.Expr) bool {
		if b, ok := e.(*model.Build); ok {
			for _, name := range p.sorts.BindersOf(b) {
				delete(free, model.VarOf(name))
			}
		}
		return true
	})
	var visit func(model.Expr, []reference)
	visit = func(e model.Expr, refs []reference) {
		if path, ok := free[model.VarOf(e)]; ok {
			for _, r := range refs {
				r.path = slices.Concat(path, r.path)
				if !slices.ContainsFunc(p.references[c], func(old reference) bool { return samePlace(old, r) }) {
					p.references[c], changed = append(p.references[c], r), true
				}
			}
		}
		for i, part := range model.Children(e) {
			if b, ok := e.(*model.Build); ok {
				visit(part, p.wanted(b, i, refs))
			} else {
				visit(part, nil)
			}
		}
	}
	visit(clause.Body, nil)
	return changed
}

// A converter rewrites one clause for the operands that became expressions.
type converter struct {
	*preparer
	clause *model.Clause
	own    map[*model.Var][]reference // within the clause's own variables
}

// convert returns e with an expression at each of refs.
func (c *converter) convert(e model.Expr, refs []reference) model.Expr {
	v := model.VarOf(e)
	own := c.own[v]
	if len(own) == 0 && len(refs) > 0 && len(refs[0].path) == 0 {
		return &model.Build{At: model.At{Pos: e.Position()}, Con: refs[0].via, Args: []model.Expr{e}}
	}
	switch e := e.(type) {
	case *model.Ref:
		if len(own) != len(refs) {
			c.errs.Addf(within(c.clause, e.Pos),
				"%s refers to a name in scope, so it cannot also be a binder or a label", v.Name)
		}
		return e
	case *model.Build:
		args := make([]model.Expr, len(e.Args))
		for i, arg := range e.Args {
			args[i] = c.convert(arg, c.wanted(e, i, refs))
		}
		if e.Con.Variable {
			return args[0]
		}
		return &model.Build{At: e.At, Con: e.Con, Args: args}
	case *model.Each:
		return c.convertEach(e, refs)
	case *model.Call:
		// The function that computes an operand takes the others as they have become.
		i := -1
		return model.Rewrite(e, func(arg model.Expr) model.Expr {
			i++
			return c.convert(arg, under(c.references[c.computing[e.Func]], i))
		})
	}
	converted := model.Rewrite(e, func(part model.Expr) model.Expr { return c.convert(part, nil) })
	if m, ok := converted.(*model.Match); ok {
		for i := range m.Branches {
			m.Branches[i].Pattern = c.convert(m.Branches[i].Pattern, nil)
		}
	}
	return converted
}

// convertEach is convert for a comprehension, whose variables are parts of the lists that it goes through.
func (c *converter) convertEach(e *model.Each, refs []reference) model.Expr {
	converted := *e
	converted.Qualifiers = slices.Clone(e.Qualifiers)
	for i, q := range e.Qualifiers {
		given := c.own[model.VarOf(q.Subject)]
		converted.Qualifiers[i].Subject = c.convert(q.Subject, given)
		if q.Generator {
			given = under(given, element)
		}
		for v, path := range paths(&model.Clause{Patterns: []model.Expr{q.Pattern}}) {
			c.own[v] = under(given, path[1:]...)
			v.Sort = convertSort(v.Sort, c.own[v])
		}
	}
	converted.Sort = convertSort(e.Sort, refs)
	converted.Result = c.convert(e.Result, under(refs, element))
	return &converted
}

// adaptComputing is adaptReferences for the function that computes an operand of c.
func (p *preparer) adaptComputing(c *model.Con, f *model.Func) {
	clause := f.Clauses[0]
	var read []reference
	for i, pattern := range clause.Patterns {
		f.Params[i] = c.Operands[i].Sort
		if mentions(clause.Body, model.Vars(pattern)) {
			read = append(read, slices.DeleteFunc(slices.Clone(p.references[c]), func(r reference) bool { return r.path[0] != i })...)
		} else {
			clause.Patterns[i] = model.NewVariable("_", f.Params[i])
		}
	}
	p.adaptReferences(read, clause)
}

// adaptReferences lets a written rule or function go on seeing names where a
// constructor now has expressions. Those within the operands of its head are given.
func (p *preparer) adaptReferences(head []reference, clause *model.Clause) {
	if len(p.references) == 0 {
		return
	}
	c := &converter{preparer: p, clause: clause}
	clause.Body = c.convert(clause.Body, nil)
	if clause.Guard != nil {
		clause.Guard = c.convert(clause.Guard, nil)
	}
	for i, pattern := range clause.Patterns {
		refs := under(head, i)
		clause.Patterns[i] = c.convert(pattern, refs)
		// The head of a rule may not take an expression apart.
		if v := model.VarOf(pattern); v != nil && len(refs) == 1 && len(refs[0].path) == 0 {
			whole := model.Use(&model.Var{Name: v.Name, Sort: refs[0].via.Sort})
			clause.Patterns[i], clause.Body = whole, model.Let(clause.Patterns[i], whole, clause.Body)
		}
	}
}

func convertSort(sort *term.Sort, refs []reference) *term.Sort {
	if len(refs) == 0 {
		return sort
	}
	if len(refs[0].path) == 0 {
		return refs[0].via.Sort
	}
	args := make([]*term.Sort, len(sort.Args))
	for i, arg := range sort.Args {
		step := element
		if sort.Kind == term.TupleKind {
			step = i
		}
		args[i] = convertSort(arg, under(refs, step))
	}
	return term.SortOf(sort.Kind, args...)
}

func convertSignature(c *model.Con, refs []reference) {
	if len(c.Forms) == 0 && !slices.ContainsFunc(c.Operands, isContainer) {
		c.Forms, c.FormsAt = []notation.Form{plainForm(c)}, []source.Pos{c.Pos}
	}
	for i := range c.Forms {
		c.Forms[i].Items = convertItems(c.Forms[i].Items, refs)
	}
	for i := range c.Operands {
		c.Operands[i].Sort = convertSort(c.Operands[i].Sort, under(refs, i))
	}
	term.Declare(c.Con)
}

func isContainer(o term.Operand) bool { return len(o.Sort.Args) > 0 }

// plainForm returns the notation that a constructor has when it declares none.
func plainForm(c *model.Con) notation.Form {
	form := notation.Form{Con: c.Con, Level: 90, HasLevel: true, Items: []notation.Item{{Text: c.Name}}}
	for i, o := range c.Operands {
		if o.Written() {
			form.Items = append(form.Items, notation.Item{Kind: notation.Operand, Operand: i})
		}
	}
	return form
}

func convertItems(items []notation.Item, refs []reference) []notation.Item {
	items = slices.Clone(items)
	for i := range items {
		item := &items[i]
		switch here := under(refs, item.Operand); {
		case item.Kind == notation.Token || item.Kind == notation.Flag || len(here) == 0:
		case item.Kind == notation.Operand && len(here[0].path) == 0:
			item.Via = here[0].via.Con
		case item.Kind != notation.Operand:
			inner := under(here, element)
			for k, r := range inner {
				// An element that is no tuple is operand 0 of its group.
				if len(r.path) == 0 || r.path[0] == element {
					inner[k].path = slices.Concat([]int{0}, r.path)
				}
			}
			item.Items = convertItems(item.Items, inner)
		}
	}
	return items
}
