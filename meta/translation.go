package meta

import (
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

type progress uint8

const (
	untouched progress = iota
	started
	finished
)

// defaultSort names the sort of a quotation, and of an operand of which nothing else is known.
const defaultSort = "Exp"

// maxInferring bounds a chain of translation rules each of which waits for the next.
const maxInferring = 20_000

// maxExpansion bounds the size of what an abbreviation stands for.
const maxExpansion = 10_000

// translate checks c's translation rule, and so infers its signature if it has
// none. A rule that is reached again while it is checked, in a cycle, is used
// with as much of its signature as is known by then.
func (r *resolver) translate(c *constructor) {
	if c.progress != untouched {
		return
	}
	c.progress = started
	r.inferring++
	defer func() { c.progress, r.inferring = finished, r.inferring-1 }()
	if r.inferring > maxInferring {
		r.errorf(c.Pos, "more than %d translation rules wait for each other's signatures; give %s a signature", maxInferring, c.Name)
		r.settleSignature(c, c.Pos, badSort)
		return
	}
	if c.overloaded() {
		r.overload(c)
	} else {
		r.chooseTranslation(c)
	}
	if !c.settled {
		r.settleSignature(c, c.Pos, badSort)
	}
}

// chooseTranslation checks the equations of c that no module overrides.
func (r *resolver) chooseTranslation(c *constructor) {
	chosen := c.translations.choose(r, "the translation rule of "+c.Name, false)
	for i, l := range c.translations {
		// The first gives the signature, which an override must keep.
		if l != chosen && i > 0 {
			continue
		}
		before := len(r.errs)
		clauses := r.equations(c, l)
		_, unsigned := c.symbol.decl.(*syntax.Equation)
		if unsigned && len(c.symbol.needs) > 0 && len(r.errs) > before {
			need := c.symbol.needs[0]
			fault := r.errs[len(r.errs)-1]
			fault.Message += "; " + c.Name + " has the signature that module " + need.module.Name + " requires, at " + model.Place(need.written.Pos)
			fault.AddNote(source.Note{Pos: need.written.Pos, Message: "it is required here"})
		}
		if l == chosen {
			c.Translation, c.Refusals = r.splitRefusals(c, clauses)
			r.abbreviate(c, l.decls[0], len(r.errs) == before && len(clauses) > 0)
		}
	}
}

// expSort returns the default sort in a module, or nil.
func (r *resolver) expSort(m *module) *term.Sort {
	if s := m.peek(sortKind, defaultSort); s != nil {
		return s.sort.Sort
	}
	if r.lang.Start != nil && m == r.main {
		return r.lang.Start
	}
	return nil
}

func (r *resolver) equations(con *constructor, l *layer[*syntax.Equation]) []*model.Clause {
	var clauses []*model.Clause
	var checkers []*checker
	var decls []*syntax.Equation
	before := len(r.errs)
	whole := &definition{what: "the translation rule of " + con.Name, layers: con.translations, layer: l, con: con}
	// All heads come first, since they show which operands are lists.
	for _, d := range l.decls {
		if len(d.Args) != len(con.params) && con.symbol.decl != d && !con.settled {
			r.errorf(d.Pos, "%s is defined twice: the equation at %s has %s, and this one has %d",
				d.Name.Text, model.Cite(con.Pos, "the first equation is here"), counted(len(con.params), "operand"), len(d.Args))
			r.miscounts[r.errs[len(r.errs)-1]] = d.Name.Text
			continue
		}
		if !r.checkArity(d.Name, len(con.params), len(d.Args)) {
			continue
		}
		c := r.checkerOf(whole)
		c.defining = con
		clauses = append(clauses, &model.Clause{Pos: d.Pos, Patterns: c.head(d.Args, con.params)})
		if d.Overloads {
			c.addCase(con, d, clauses[len(clauses)-1])
		}
		checkers = append(checkers, c)
		decls = append(decls, d)
	}
	for i, c := range checkers {
		c.translating = true
		clauses[i].Body = c.rightSide(decls[i].Body, con.result)
		if decls[i].Else != nil {
			clauses[i].Message = c.ruleMessage(decls[i].Else)
		}
	}
	fallback := r.expSort(l.module)
	if !con.settled {
		signature := term.SortOf(term.TupleKind, append([]*term.Sort{con.result}, con.params...)...)
		open := contains(known(signature, unknown()), isUnknown)
		if fallback == nil && open && len(r.errs) == before && len(l.module.lacks) == 0 {
			r.errorf(con.Pos, "the sorts of %s cannot be inferred, and there is no sort %s to assume; give it a signature", con.Name, defaultSort)
		}
		if fallback == nil || len(r.errs) > before {
			fallback = badSort
		}
		r.settleSignature(con, con.Pos, fallback)
	}
	for i, c := range checkers {
		c.finish(clauses[i].Pos, term.UnitSort)
		fail := failure(clauses[i])
		if fail != nil {
			r.checkMessage(fail)
		} else {
			r.checkTerm(clauses[i].Body)
		}
	}
	if con.Overload == nil {
		r.checkReached(clauses, con.Name)
	}
	return clauses
}

// rightSide checks the right-hand side of a translation rule.
func (c *checker) rightSide(e syntax.Expr, want *term.Sort) model.Expr {
	_, isString := e.(*syntax.Literal[string])
	if isString {
		c.errorf(e.Position(), "a translation rule builds a term, not a string; a piece of a program stands between backquotes (`)")
		return bad(e.Position(), want)
	}
	return c.expr(e, want)
}

// checkTerm refuses a substitution in a right-hand side. Package translate checks what that calls.
func (r *resolver) checkTerm(body model.Expr) {
	model.Walk(body, func(e model.Expr) bool {
		_, substitutes := e.(*model.Subst)
		if substitutes {
			r.errorf(e.Position(), "a translation rule only builds a term: it cannot substitute")
		}
		return !substitutes
	})
}

// onlyAbbreviates reports whether every translation rule of a sort is an
// abbreviation: nothing interprets the sort, or it is that of types.
func (r *resolver) onlyAbbreviates(sort *term.Sort) bool {
	for _, h := range []*model.Interp{r.typing, r.lang.Check} {
		if h != nil && h.Result == sort && h.Params[0] != sort && sort != r.lang.Start {
			return true
		}
	}
	for _, h := range r.lang.Interps {
		if h.Params[0] == sort || h.Params[0] == badSort {
			return false
		}
	}
	for _, need := range r.lang.Unmet {
		if need.Kind == string(sortKind) && need.Name == sort.Name {
			return false
		}
	}
	return true
}

// abbreviate makes c an abbreviation if it is one, and expands it if its rule is sound.
func (r *resolver) abbreviate(c *constructor, d *syntax.Equation, sound bool) {
	c.Abbreviation = !c.faulty() && (d.Kind == syntax.Alias || r.onlyAbbreviates(c.Sort))
	if !c.Abbreviation || !sound {
		return
	}
	why := ""
	if d.Kind != syntax.Alias {
		why = ", as is every translation rule for a type or for a sort with no interpretation"
	}
	clause := c.Translation[0]
	if clause.Message != nil || len(c.Refusals) > 0 {
		r.errorf(clause.Pos, "%s is an abbreviation%s, so it cannot fail, and has no message", c.Name, why)
		return
	}
	values := map[*model.Var]term.Value{}
	for i, p := range clause.Patterns {
		if model.VarOf(p) == nil {
			r.errorf(p.Position(), "%s is an abbreviation%s, so its operands are plain variables", c.Name, why)
			return
		}
		values[model.VarOf(p)] = term.Parameter(i)
	}
	// No operand can hold a name that only this abbreviation binds, so one will do for all its uses.
	private := map[*model.Var]model.Expr{}
	for _, v := range model.Vars(clause.Body) {
		if v.Fresh {
			private[v] = &model.Lit{Value: term.Text(strings.TrimPrefix(v.Name, "@") + "#" + c.Name), Sort: term.IdSort}
		}
	}
	clause.Body = model.Replace(clause.Body, private)
	x := expander{resolver: r, con: c, why: why, sound: true}
	if expansion := x.expand(clause.Body); x.sound {
		c.expansion, c.Alias = expansion, model.ValueOf(clause.Body, values)
	}
}

// An expander writes out the abbreviations within an abbreviation.
type expander struct {
	*resolver
	con   *constructor
	why   string
	sound bool
}

func (x *expander) expand(e model.Expr) model.Expr {
	refuse := func(what string) model.Expr {
		if x.sound {
			x.errorf(e.Position(), "%s is an abbreviation%s, so it cannot %s", x.con.Name, x.why, what)
		}
		x.sound = false
		return e
	}
	switch e := e.(type) {
	case *model.Lit:
		x.sound = x.sound && !isFault(e)
		if e.Implicit && x.why == "" {
			return refuse("bind or use the implicit name " + e.Value.Text())
		}
		return e
	case *model.Ref:
		return e
	case *model.Build:
		b := model.Rewrite(e, x.expand).(*model.Build)
		other := x.constructors[b.Con]
		if other == nil || !x.sound {
			return b
		}
		if x.translate(other); other.progress == started && (other.Abbreviation || other.settled && x.onlyAbbreviates(other.Sort)) {
			return refuse("stand for a term that holds itself")
		}
		x.sound = other.settled && (!other.Abbreviation || other.expansion != nil)
		if !other.settled {
			x.sound = true
			return refuse("be in a cycle with " + other.Name + ", which has no signature")
		}
		if !other.Abbreviation || !x.sound {
			return b
		}
		with := map[*model.Var]model.Expr{}
		for i, p := range other.Translation[0].Patterns {
			with[model.VarOf(p)] = b.Args[i]
		}
		expanded, size := model.Replace(other.expansion, with), 0
		if model.Walk(expanded, func(model.Expr) bool { size++; return size <= maxExpansion }); size > maxExpansion {
			return refuse("stand for a term this large")
		}
		return expanded
	}
	return refuse("compute anything")
}
