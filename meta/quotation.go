package meta

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/forms"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A quoter turns one quotation into a term.
type quoter struct {
	*checker
	text        *source.File // the quotation alone
	origin      int          // the offset of text in the module
	spec        *forms.Spec
	cons        map[*term.Con]*constructor // by what stands for each in the grammar
	exp         *term.Sort                 // the default sort; may be nil
	settledOnly bool                       // constructors whose signatures are unfinished are left out
	suspected   []*spelling                // hidden constructors that the text seems to use
}

func (c *checker) quotation(e *syntax.Quotation, want *term.Sort) model.Expr {
	q := c.quoter()
	if isUnknown(current(want)) && q.exp != nil {
		unify(want, q.exp)
	}
	text := q.read(e)
	if isBad(want) || c.mayBeSpoilt(text) || !q.gather(text) {
		return bad(e.Pos, want)
	}
	if contains(want, isUnknown) {
		advice, told := c.importFor(c.module, sortKind, defaultSort)
		if advice != "" {
			c.errorf(e.Pos, "a quotation is of the sort %s, and there is none%s", defaultSort, advice)
		} else if !told {
			c.errorf(e.Pos, "the sort of this quotation is not known; give %s a signature", c.defining.Name)
		}
		return bad(e.Pos, want)
	}
	grammar, conflicts := q.build()
	if len(conflicts) > 0 && !q.inCycle() {
		c.reportConflicts(conflicts)
		return bad(e.Pos, want)
	}
	node, err := q.parse(grammar, want)
	if q.inCycle() && q.learnSorts(e, node, want) {
		return c.quotation(e, want)
	}
	if err != nil {
		q.explain(source.All(err), want)
		return bad(e.Pos, want)
	}
	q.inferBaseSorts(node)
	return q.term(node)
}

func (c *checker) quoter() *quoter {
	spec := forms.SpecOf(nil, c.formsOf(c.module).settings)
	return &quoter{checker: c, spec: spec, cons: map[*term.Con]*constructor{}, exp: c.expSort(c.module)}
}

func (q *quoter) parse(grammar *notation.Grammar, want *term.Sort) (*notation.Node, error) {
	return grammar.ParseQuotation(q.text, 0, len(q.text.Text), known(want, nil), q.holes())
}

// learnSorts reports whether the quotation e has told more of the operands' sorts, so that it
// must be read again. It was read as node, or not at all if that is nil, with the default
// sort for each operand of an unfinished signature, and a wrong guess can mislead:
//
//	Cast t e => `(\@x : t. @x) e`
//	syntax Cast t e = "(" t ")" e
//
// The text reads as a Cast while t is taken for an Exp, and as an App once t is a Type.
func (q *quoter) learnSorts(e *syntax.Quotation, node *notation.Node, want *term.Sort) bool {
	if node == nil {
		plain := q.quoter()
		plain.settledOnly = true
		plain.gather(plain.read(e))
		grammar, _ := plain.build()
		node, _ = plain.parse(grammar, want)
	}
	return node != nil && q.inferOtherSorts(node)
}

// inferOtherSorts gives their sorts to the operands that have none yet, and stand at
// a place that is not of the default sort. It reports whether there was one.
func (q *quoter) inferOtherSorts(n *notation.Node) (learnt bool) {
	if q.isOperand(n) && !n.Sort.Equal(q.exp) && isUnknown(current(q.locals[n.Name].sort)) {
		learnt = unify(q.locals[n.Name].sort, n.Sort)
	}
	for _, child := range n.Children {
		learnt = q.inferOtherSorts(child) || learnt
	}
	return learnt
}

// isOperand reports whether n is an operand of the rule, and not an implicit name.
func (q *quoter) isOperand(n *notation.Node) bool {
	return n.Kind == notation.HoleNode && q.locals[n.Name] != nil
}

// read takes the text of a quotation. It returns it with its accents composed, as those of tokens are.
func (q *quoter) read(e *syntax.Quotation) string {
	q.text = &source.File{Text: q.module.File.Text[e.From:e.To]}
	q.origin = e.From
	return source.Normal(q.text.Text)
}

func (q *quoter) pos(offset int) source.Pos { return q.module.File.At(q.origin + offset) }

// gather adds to the grammar what a text may use, and reports whether all of that is sound.
func (q *quoter) gather(text string) bool {
	for _, s := range q.formsOf(q.module).search(text) {
		c := s.con
		if q.spellsImplicit(s) {
			continue
		}
		if s.lost {
			q.suspected = append(q.suspected, s)
			continue
		}
		if !c.settled {
			q.translate(c)
		}
		if c.faulty() || q.spoilt[s.name] {
			return false
		}
		if !c.settled && q.settledOnly {
			continue
		}
		con := c.Con.Con
		if !c.settled || s.name != c.Name {
			con = q.standIn(c, s.name)
			if con == nil {
				continue
			}
		}
		q.cons[con], q.spec.Cons = c, append(q.spec.Cons, con)
		for _, d := range s.decls {
			q.settleVias(c.forms[d].Items)
			q.spec.Add(con, c.forms[d], d.Pos)
		}
	}
	return true
}

func (q *quoter) settleVias(items []notation.Item) {
	for _, item := range items {
		if via := q.byTerm[item.Via]; via != nil {
			if !via.settled {
				q.translate(via)
			}
			q.cons[item.Via] = via
		}
		q.settleVias(item.Items)
	}
}

// standIn returns c under the name that the module knows, with the default
// sort for what is not inferred yet; or nil if there is none.
func (q *quoter) standIn(c *constructor, name string) *term.Con {
	if !c.settled && q.exp == nil {
		return nil
	}
	con := &term.Con{Name: name, Sort: known(c.result, q.exp), Operands: slices.Clone(c.Operands), Variable: c.Variable}
	for i, p := range c.params {
		con.Operands[i].Sort = known(p, q.exp)
	}
	return term.Declare(con)
}

func (q *quoter) inCycle() bool {
	for _, c := range q.cons {
		if !c.settled {
			return true
		}
	}
	return false
}

func (q *quoter) holes() notation.Holes {
	holes := notation.Holes{Operands: map[string]*term.Sort{}}
	// As an operand may be, an implicit name is read even where it is a keyword.
	for _, name := range q.module.implicit {
		holes.Operands[name.Text] = term.IdSort
	}
	for _, name := range q.bound {
		if sort := q.locals[name].sort; isBad(sort) {
			holes.Operands[name] = nil
		} else {
			holes.Operands[name] = known(sort, nil)
		}
	}
	if q.typing != nil && q.typing.Params[0] != badSort {
		holes.Typeof = q.typing.Params[0]
	}
	return holes
}

// explain reports the syntax errors of a quotation, with a likely cause if there is one.
func (q *quoter) explain(faults source.Errors, want *term.Sort) {
	if syntax.Spells(q.text.Text, slices.Collect(maps.Keys(q.spoilt))) {
		return
	}
	first := q.inModule(faults[0])
	missing, whole := q.missingImports(want, faults[0])
	hidden := slices.IndexFunc(q.suspected, func(s *spelling) bool { return len(s.tokens) > 0 })
	switch {
	case hidden >= 0:
		s := q.suspected[hidden]
		at := q.module.hidden[s.con.symbol]
		first.Message += "; note that " + s.name + " is hidden, at " + model.Place(at)
		first.AddNote(source.Note{Pos: at, Message: s.name + " is hidden here"})
	case whole && !q.module.lack(missing...):
		return
	case whole:
		first = &source.Error{Pos: first.Pos, End: first.End, Message: "this quotation uses notation from the library, so " + importAdvice(missing)}
	case len(missing) > 0:
		first.Message += "; the library has such a notation, if you " + importAdvice(missing)
	case q.inCycle():
		first.Message += cycleAdvice
	}
	q.errs = append(q.errs, first)
	if hidden < 0 && len(missing) == 0 && !q.inCycle() {
		for _, fault := range faults[1:] {
			q.errs = append(q.errs, q.inModule(fault))
		}
	}
}

// inModule returns a fault of the quotation's text at its place in the module.
func (q *quoter) inModule(fault *source.Error) *source.Error {
	end := func(offset int) int {
		if offset == 0 {
			return 0
		}
		return q.pos(offset).Offset
	}
	moved := &source.Error{Pos: q.pos(fault.Pos.Offset), End: end(fault.End), Message: fault.Message}
	for _, note := range fault.Notes() {
		if note.Pos.File != nil {
			note.Pos = q.pos(note.Pos.Offset)
			note.End = end(note.End)
		}
		moved.AddNote(note)
	}
	return moved
}

const cycleAdvice = "; a recursive rule with an operand that is not an " + defaultSort + " needs a signature"

// inferBaseSorts gives their sorts to the operands that stand at a binder or at
// another place of a base sort, before any is taken for an expression.
func (q *quoter) inferBaseSorts(n *notation.Node) {
	if q.isOperand(n) && n.Sort.Kind != term.ProgramKind {
		unify(q.locals[n.Name].sort, n.Sort)
	}
	for _, child := range n.Children {
		q.inferBaseSorts(child)
	}
}

func (q *quoter) term(n *notation.Node) model.Expr {
	at := model.At{Pos: q.pos(n.Offset)}
	var args []model.Expr
	for _, child := range n.Children {
		args = append(args, q.term(child))
	}
	switch n.Kind {
	case notation.ConNode:
		c := q.cons[n.Con]
		if !c.settled {
			q.fit(at.Pos, c.Name, c.result, n.Con.Sort)
			for i, o := range n.Con.Operands {
				if !unify(c.params[i], o.Sort) {
					q.errorf(at.Pos, "operand %d of %s is of sort %s, but is read as %s here%s", i+1, c.Name, shown(c.params[i]), o.Sort, cycleAdvice)
				}
			}
		}
		return &model.Build{At: at, Con: c.Con, Args: args}
	case notation.LiteralNode:
		return &model.Lit{At: at, Value: n.Value, Sort: n.Sort}
	case notation.NameNode:
		return q.name(at, n.Name)
	case notation.FreshNode:
		return &model.Ref{At: at, Var: q.freshVar(n.Name)}
	case notation.HoleNode, notation.SpliceNode:
		return q.hole(at, n)
	case notation.TypeofNode:
		q.fit(at.Pos, "the result of typeof", q.typing.Result, n.Sort)
		return &model.Typeof{At: at, Term: args[0]}
	case notation.InferredNode:
		return &model.Typeof{At: at}
	case notation.TupleNode:
		return &model.Build{At: at, Con: model.TupleCon(len(args)), Args: args}
	case notation.OptionNode:
		if len(args) == 0 {
			return &model.Build{At: at, Con: model.None}
		}
		return &model.Build{At: at, Con: model.Some, Args: args}
	}
	if last := len(args) - 1; last >= 0 && n.Children[last].Kind == notation.SpliceNode {
		return prepend(at, args[:last], args[last])
	}
	return list(at, args)
}

// name returns a name that is no operand.
func (q *quoter) name(at model.At, name string) model.Expr {
	for _, s := range q.suspected {
		if len(s.tokens) > 0 && s.tokens[0] == name {
			q.errorf(at.Pos, "%s is the notation of %s, which is hidden, at %s", name, s.name, model.Cite(q.module.hidden[s.con.symbol], "it is hidden here"))
		}
	}
	return &model.Lit{At: at, Value: term.Text(name), Sort: term.IdSort}
}

// hole returns an operand or an implicit name.
func (q *quoter) hole(at model.At, n *notation.Node) model.Expr {
	shared := q.implicitName(syntax.Name{Text: n.Name, Pos: at.Pos})
	if shared != nil && q.lang.VariableOf(n.Sort) != nil {
		return q.implicit(shared, n.Sort)
	}
	if shared != nil {
		return q.throughNotation(shared, term.IdSort, n)
	}
	l := q.locals[n.Name]
	q.use(syntax.Name{Text: n.Name, Pos: at.Pos}, l.pos)
	return q.throughNotation(&model.Ref{At: at, Var: model.VarOf(l.value)}, l.sort, n)
}

// throughNotation returns e, which is of some sort, as it stands at the hole n. One of a base sort
// at a place of a program sort goes through the notation that is that operand alone.
func (q *quoter) throughNotation(e model.Expr, sort *term.Sort, n *notation.Node) model.Expr {
	at := model.At{Pos: e.Position()}
	if prim.IsBase(current(sort)) && n.Sort.Kind == term.ProgramKind {
		for _, f := range q.spec.Forms {
			if len(f.Items) == 1 && f.Items[0].Kind == notation.Operand && len(f.Con.Operands) == 1 &&
				f.Con.Sort.Equal(n.Sort) && f.Con.Operands[0].Sort.Equal(current(sort)) {
				return &model.Build{At: at, Con: q.cons[f.Con].Con, Args: []model.Expr{e}}
			}
		}
	}
	if !unify(sort, n.Sort) {
		advice := ""
		if q.inCycle() {
			advice = cycleAdvice
		}
		q.errorf(at.Pos, "the operand %s is of sort %s, but %s is wanted here%s", n.Name, shown(sort), n.Sort, advice)
	}
	return e
}
