// Package translate gives a construct its meaning by rewriting it to others:
//
//	Or e1 e2 => Let @x e1 (If (Var @x) (Var @x) e2)
//
// [Prepare] completes each such translation rule: it infers what the new
// constructor binds, refuses a rule that would leak or capture a name, turns an
// operand that only refers to a name into an expression, and turns each typeof
// into an inferred operand. A [Desugarer] then applies the rules to programs. Its
// Step and Desugar are D1 and D of Guan and Hu, "Semantic Lifting for
// Domain-Specific Languages".
//
// This is the second stage, after package meta and before package derive.
package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/binding"
	"github.com/slift-lang/slift/internal/forms"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
	"github.com/slift-lang/slift/meta"
)

// A Language is one whose translation rules are checked and complete, and whose
// notation is therefore settled.
type Language handle.Language

// Prepare checks and completes the translation rules of lang. Their faults come
// as source.Errors.
func Prepare(lang *meta.Language) (*Language, error) {
	return handle.Advance[Language](lang, func(tree *model.Language) error { return syntax.WithSpans(source.All(prepare(tree))).Err() })
}

// Parse reads a program. An error is a *source.Error.
func (l *Language) Parse(file *source.File) (term.Value, error) {
	tree := handle.Tree(l)
	if tree.Start == nil {
		return term.Value{}, source.Errorf(file.At(0), "%s has no programs", tree.Main().Name)
	}
	return tree.Grammar.Parse(file, tree.Start)
}

// Format returns a term in the language's notation.
func (l *Language) Format(t term.Value) string { return handle.Tree(l).Grammar.Format(t) }

func prepare(lang *model.Language) error {
	p := newPreparer(lang)
	var abbreviations []*model.Clause
	for _, c := range lang.Cons {
		if c.Abbreviation && p.checkHostBinders(c.Translation[0]) {
			abbreviations = append(abbreviations, c.Translation[0])
		}
	}
	p.addWitnesses()
	expand := p.expandBinders()
	p.lowerForms()
	if len(p.errs) > 0 && slices.ContainsFunc(lang.Cons, isTooLarge) {
		return p.errs.Err()
	}
	groups := sugar.Groups(lang)
	for _, g := range groups {
		p.prepare(g)
	}
	// An abbreviation may use sugar, whose binders are known only now.
	for _, clause := range abbreviations {
		p.checkAbbreviation(clause, expand(clause.Body))
	}
	for _, c := range lang.Cons {
		if c.Abbreviation {
			p.checkAbbreviated(c)
		}
	}
	p.adaptWrittenRules()
	if len(p.errs) == 0 {
		p.abbreviateInspected(groups)
	}
	if len(p.errs) > 0 {
		return p.errs.Err()
	}
	binding.Infer(lang)
	for _, doubt := range p.doubts {
		p.settle(doubt)
	}
	if len(p.errs) > 0 {
		return p.errs.Err()
	}
	p.findResugarings()
	// An operand that became an expression is read differently.
	return forms.BuildGrammar(lang)
}

type preparer struct {
	lang  *model.Language
	sorts *sugar.Sorts
	errs  source.Errors

	references map[*model.Con][]reference      // the Id places that became expressions
	slots      map[*model.Con]int              // how many inferred operands were added
	added      map[*model.Con][]model.Computed // the computed operands that were added
	usedEarly  map[*model.Con]bool             // the rules of the cycles that overloading parts
	standIns   map[*model.Con]*model.Con       // for each rule, the helper that stands for a part with a known type
	hoisted    map[*model.Clause][]hoistedCall
	caseSort   *term.Sort // that of witnesses; nil until there is one
	doubts     []doubt

	opened    map[*model.Func]bool       // those of comprehensions and folds, which are no longer called
	made      map[*model.Func]bool       // those that no module declares
	adapted   map[*model.Func]bool       // those that were made after operands were changed
	computing map[*model.Func]*model.Con // those that compute an operand which was added
	lacks     map[callee]*lack           // nil for one that is total
}

func newPreparer(lang *model.Language) *preparer {
	return &preparer{
		lang: lang, sorts: sugar.NewSorts(lang),
		references: map[*model.Con][]reference{}, slots: map[*model.Con]int{}, added: map[*model.Con][]model.Computed{},
		usedEarly: map[*model.Con]bool{}, standIns: map[*model.Con]*model.Con{}, hoisted: map[*model.Clause][]hoistedCall{},
		opened: map[*model.Func]bool{}, made: map[*model.Func]bool{}, adapted: map[*model.Func]bool{},
		computing: map[*model.Func]*model.Con{}, lacks: map[callee]*lack{},
	}
}

// equationsOf returns those of the rules of g.
func equationsOf(g *sugar.Group) (equations []equation) {
	for _, c := range g.Cons {
		for _, clause := range c.Translation {
			equations = append(equations, equation{clause, c})
		}
	}
	return equations
}

// prepare completes the rules of g. Those that they use are complete.
func (p *preparer) prepare(g *sugar.Group) {
	before := len(p.errs)
	for _, c := range g.Cycle {
		p.usedEarly[c] = true
	}
	for _, eq := range equationsOf(g) {
		p.checkShape(eq.Clause)
		supplyPatterns(eq.Clause)
		eq.Body = supply(eq.Body, nil)
		p.liftComputed(g, eq)
	}
	p.beforeWitness(g, func() { p.hoistCalls(g) })
	if p.sorts.Hygienic() && len(p.errs) == before {
		p.prepareNames(g)
	}
	recursesInElement := false
	for _, eq := range equationsOf(g) {
		p.checkMessage(eq)
		recursesInElement = p.closeEach(g, eq) || recursesInElement
	}
	c := g.Cons[0]
	if c.Overload != nil {
		p.addCaseOperands(c)
		return
	}
	p.addInferredOperands(g)
	if recursesInElement && p.slots[c] > 0 {
		p.errs.Addf(c.Translation[0].Pos, "a rule with inferred types cannot recurse within a comprehension; let the program write the types")
	}
	if p.sorts.Hygienic() && len(p.errs) == before && p.slots[c] > 0 {
		p.checkInferredBinders(g)
	}
}

// prepareNames finds what the rules of g bind and refer to, and checks that they are hygienic.
func (p *preparer) prepareNames(g *sugar.Group) {
	before := len(p.errs)
	p.inferScopes(&sugar.Group{Cons: g.Cycle, Recursive: true})
	p.inferScopes(g)
	if p.convertReferences(g) {
		p.inferScopes(g)
	}
	p.beforeWitness(g, func() {
		if p.shareNames(g) {
			p.inferScopes(g)
		}
	})
	for _, c := range g.Cons {
		for _, clause := range p.samples(c) {
			if len(p.errs) == before {
				p.checkNames(clause)
			}
			if len(p.errs) == before {
				p.checkBySort(c, clause)
			}
		}
	}
}

// within returns pos, or that of the equation if pos is no place.
func within(clause *model.Clause, pos source.Pos) source.Pos {
	if pos.File == nil {
		return clause.Pos
	}
	return pos
}

// eachWrittenClause visits the clauses of every rule and function, with the
// constructor that a rule is for.
func (p *preparer) eachWrittenClause(visit func(*model.Rule, *model.Clause)) {
	for _, h := range p.lang.Interps {
		for _, c := range p.lang.Cons {
			if rule := h.Rules[c]; rule != nil {
				for _, clause := range rule.Clauses {
					visit(rule, clause)
				}
			}
		}
	}
	for _, f := range p.lang.Funcs {
		if p.adapted[f] {
			continue
		}
		for _, clause := range f.Clauses {
			visit(nil, clause)
		}
	}
}

// adaptWrittenRules brings rules and functions in line with the constructors
// whose operands have changed.
func (p *preparer) adaptWrittenRules() {
	if len(p.references) == 0 && len(p.slots) == 0 && len(p.added) == 0 {
		return
	}
	for _, f := range p.lang.Funcs {
		if p.computing[f] != nil {
			p.adaptComputing(p.computing[f], f)
			p.adapted[f] = true
		}
	}
	p.eachWrittenClause(func(rule *model.Rule, clause *model.Clause) {
		if rule == nil {
			p.adaptReferences(nil, clause)
		} else {
			p.adaptReferences(p.references[rule.Con], clause)
		}
		p.adaptComputed(rule, clause)
		p.adaptInferred(rule, clause)
	})
	for _, c := range p.lang.Cons {
		for _, clause := range c.Translation {
			supplyPatterns(clause)
		}
		for _, clause := range c.Refusals {
			supplyPatterns(clause)
			p.adaptReferences(p.references[c], clause)
			p.adaptInferred(nil, clause)
		}
	}
}
