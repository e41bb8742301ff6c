// Package judgement turns the rules of a language into what a paper would print:
// premises over a conclusion, in the language's own notation.
//
// A rule of the meta-language is a program with branches. It is run on unknown
// operands, and each path through it becomes one inference rule, as in Fig. 1 of
// Guan and Hu, "Semantic Lifting for Domain-Specific Languages". What a path
// applies or calls is a premise. What it matches is solved by unification, and so
// shows in the premise that gave the value. A branch that it passes over leaves a
// condition, so that no two rules overlap. Paths multiply, so beyond a bound a
// rule stays in its compact form, as equations.
//
// The result is a Document of styled text, which knows no output format.
package judgement

import (
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// DefaultMaxPaths is the usual bound on the paths through one equation.
const DefaultMaxPaths = 8

// Options tell what a Document holds.
type Options struct {
	Cons    []*model.Con // each comes with its helpers
	Interps []*model.Interp
	Funcs   []*model.Func // besides those that derivation made for Cons
	// MaxPaths bounds the inference rules that one equation may become.
	MaxPaths int
	Steps    bool // add the derivations
	Subst    bool // add the rules of substitution
	// ByName writes terms with their constructors, and not in their notation.
	ByName bool
}

// A Document describes a part of a language.
type Document struct {
	Options
	Language        *model.Language
	Interpretations []Interpretation
	Constructs      []*Construct
	Functions       []Definition
	// Loops holds the functions whose calls are written as comprehensions.
	Loops []Definition
}

// An Interpretation comes with the shape of its judgements.
type Interpretation struct {
	*model.Interp
	Schema  Text
	Effects []*model.Effect // those that it may use
}

// A Construct is all that is said of one constructor.
type Construct struct {
	*model.Con
	OperandNames  []string
	Notations     []Notation
	Translations  []Block
	Rules         []Rule
	Substitutions []Substitution
	lang          *model.Language
}

// A Rule is one interpretation of a construct.
type Rule struct {
	*model.Rule
	// Inferences is empty if the paths are too many, and then Compact is shown.
	Inferences []Inference
	Compact    Block
	// Derivations has one for each equation of the translation rule.
	Derivations [][]Step
}

// A Step is a line of a derivation. The first has no reason.
type Step struct {
	model.Step
	Block Block
}

// A Definition is a function, with its equations. An extern one has none.
type Definition struct {
	*model.Func
	Equations Block
}

type describer struct {
	Options
	lang       *model.Language
	effects    *analysis.EffectTable
	open       func(*term.Sort) bool
	displaced  map[*model.Con]bool
	context    *model.Effect
	evaluation *model.Interp
}

// Describe returns the document for a loaded language.
func Describe(lang *model.Language, options Options) *Document {
	d := &describer{Options: options, lang: lang,
		effects: analysis.Effects(lang), open: analysis.Open(lang), displaced: displaced(lang)}
	d.context = d.typingContext()
	for _, h := range lang.Interps {
		if FormOf(lang, h) == Evaluates && d.evaluation == nil {
			d.evaluation = h
		}
	}
	doc := &Document{Options: options, Language: lang, Constructs: mapped(withHelpers(lang, options.Cons), d.construct)}
	for _, h := range options.Interps {
		uses := d.effects.OfInterp(h)
		effects := slices.DeleteFunc(slices.Clone(lang.Effects), func(e *model.Effect) bool { return !uses.Uses(e) })
		doc.Interpretations = append(doc.Interpretations, Interpretation{h, d.schema(h), effects})
	}
	for _, f := range lang.Funcs {
		shown := slices.Contains(options.Funcs, f) || slices.ContainsFunc(doc.Constructs, func(c *Construct) bool { return c.Delegates(f) })
		if shown && loop.Opens(f) {
			doc.Loops = append(doc.Loops, d.definition(f))
		} else if shown {
			doc.Functions = append(doc.Functions, d.definition(f))
		}
	}
	return doc
}

// Delegates reports whether derivation made f to do the work of one of c's rules.
func (c *Construct) Delegates(f *model.Func) bool {
	return f.Pos == c.Pos && len(c.Translation) > 0 && slices.ContainsFunc(c.Rules, func(rule Rule) bool {
		return rule.Derived && (strings.EqualFold(f.Name, c.Name+rule.Interp.Name) || f.Chooses != nil && calls(rule.Rule, f))
	})
}

func calls(rule *model.Rule, f *model.Func) bool {
	callsIt := func(e model.Expr) bool {
		call, isCall := e.(*model.Call)
		return isCall && call.Func == f
	}
	return slices.ContainsFunc(rule.Clauses, func(clause *model.Clause) bool { return model.Contains(clause.Body, callsIt) })
}

// Comment returns what the construct's author says of it, or what a helper is for.
func (c *Construct) Comment() string { return render.Doc(c.Con) }

// SeenThrough returns, in the meta-language, the equations by which functions see through the construct.
func (c *Construct) SeenThrough() string { return render.SeenThrough(c.lang, c.Con) }

func (d *describer) construct(con *model.Con) *Construct {
	operands := operandVars(con)
	p := d.printer(operands...)
	c := &Construct{
		Con:          con,
		lang:         d.lang,
		OperandNames: mapped(operands, func(e model.Expr) string { return p.names[model.VarOf(e)] }),
		Notations:    p.notations(con, operands),
		Translations: mapped(con.Translation, func(clause *model.Clause) Block { return d.translation(con, clause) }),
	}
	for _, h := range d.Interps {
		if rule := h.Rules[con]; rule != nil {
			c.Rules = append(c.Rules, d.rule(rule))
		}
	}
	if d.Subst {
		c.Substitutions = d.substitutions(con)
	}
	return c
}

func (d *describer) translation(c *model.Con, clause *model.Clause) Block {
	left := sugar.Left(c, clause)
	exprs := []model.Expr{left, clause.Body}
	inferred := slices.DeleteFunc(model.Vars(left), func(v *model.Var) bool { return clause.Typeofs[v] == nil })
	for _, v := range inferred {
		exprs = append(exprs, clause.Typeofs[v])
	}
	p := d.printer(exprs...)
	b := Block{{Text: p.flat(left)}}.then("  ", concat(mark("⇒  "), p.flat(clause.Body)))
	if len(inferred) == 0 {
		return b
	}
	return b.then("   ", concat(mark("where "), join(mapped(inferred, func(v *model.Var) Text {
		if clause.Early[v] != nil && clause.Early[v].Elements != nil {
			return concat(p.name(v), mark(" = "), p.flat(model.Children(clause.Typeofs[v])[0]))
		}
		return concat(p.name(v), mark(" = "), p.flat(&model.Typeof{Term: clause.Typeofs[v]}))
	}), ", ")))
}

func (d *describer) rule(rule *model.Rule) Rule {
	r, fits := Rule{Rule: rule}, d.MaxPaths > 0
	for i, clause := range rule.Clauses {
		left := leftSide(rule, clause.Patterns)
		p := d.printer(left, clause.Body)
		r.Compact = append(r.Compact, p.block(concat(p.flat(left), mark(" :=")), clause.Body)...)
		if fits {
			var paths []Inference
			paths, fits = d.paths(rule, i)
			r.Inferences = append(r.Inferences, paths...)
		}
	}
	if !fits {
		r.Inferences = nil
	}
	for i := range r.Inferences {
		r.Inferences[i].Name = rule.Interp.Name + "-" + rule.Con.Name
		if len(r.Inferences) > 1 {
			r.Inferences[i].Name += "-" + strconv.Itoa(i+1)
		}
	}
	if d.Steps && rule.Steps != nil {
		r.Derivations = d.derivations(rule)
	}
	return r
}

func (d *describer) derivations(rule *model.Rule) (all [][]Step) {
	var left model.Expr
	for _, step := range rule.Steps() {
		if step.Reason == "" {
			left, all = step.Expr, append(all, nil)
		}
		last := &all[len(all)-1]
		*last = append(*last, Step{step, d.printer(left, step.Expr).block(nil, step.Expr)})
	}
	return all
}

func (d *describer) definition(f *model.Func) Definition {
	def := Definition{Func: f}
	for _, clause := range f.Clauses {
		left := &model.Call{Func: f, Args: clause.Patterns}
		p := d.printer(left, clause.Guard, clause.Body)
		head := p.flat(left)
		if clause.Guard != nil {
			head = concat(head, mark(" | "), p.at(clause.Guard, orLevel))
		}
		def.Equations = append(def.Equations, p.block(concat(head, mark(" :=")), clause.Body)...)
	}
	return def
}

// NamesOf returns the names that the compact form gives to the variables of a clause.
func NamesOf(clause *model.Clause) Names {
	return nameAll(tuple(clause.Patterns), clause.Guard, clause.Body)
}
