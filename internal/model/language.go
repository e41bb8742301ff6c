// Package model is the meta-language once it has been read: a language as
// modules of sorts, constructors, effects, functions and rules, with every name
// resolved to a pointer and every sort checked. All later stages work on it.
//
// One small expression type serves for rule bodies, patterns and the right-hand
// sides of translation rules, so that a derivation can turn one into another.
package model

import (
	"slices"

	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// The interpretations that commands know by name.
const (
	Evaluation = "E"
	Typing     = "T"
)

// A Language is a module with all that it imports. Each list is in the order of
// Modules, and then of the source.
type Language struct {
	Modules []*Module // each after its imports; the last is the one that was loaded
	Sorts   []*Sort
	Cons    []*Con
	Interps []*Interp
	Effects []*Effect
	Funcs   []*Func // those that modules define or declare extern

	Start   *term.Sort        // the sort of programs; nil if the language has none
	Run     *Interp           // runs programs, E by default; nil if there is no Start
	Check   *Interp           // gives programs a type, T by default; nil if they have none
	Grammar *notation.Grammar // reads the constructors that are not hidden, and prints all

	// Settings tells how programs are written, apart from the constructors and their forms.
	Settings notation.Spec
	// Resugarings tell how values that programs cannot write print. The first that fits is taken.
	Resugarings []Resugaring
	// GoTypes are the declarations of what Go's data is in the language, one for each kind.
	GoTypes []GoType
	// Unmet lists what modules require and none provides. Each stands in the
	// lists above, without rules or clauses, and the language then has no Start.
	Unmet []Requirement
	// Warnings are those that translation and derivation came upon.
	Warnings source.Errors
	// Uses tells where each name is declared.
	Uses []NameUse
}

// Main returns the module that was loaded.
func (l *Language) Main() *Module { return l.Modules[len(l.Modules)-1] }

// Interp returns the interpretation with the given name, or nil.
func (l *Language) Interp(name string) *Interp {
	if i := slices.IndexFunc(l.Interps, func(h *Interp) bool { return h.Name == name }); i >= 0 {
		return l.Interps[i]
	}
	return nil
}

// VariableOf returns the constructor that refers to a name at a sort, or nil.
func (l *Language) VariableOf(sort *term.Sort) *Con {
	for _, s := range l.Sorts {
		if s.Sort.Equal(sort) {
			return s.Variable
		}
	}
	return nil
}

// BoundSorts returns the sorts of variable that the names at operand i of c bind. It returns
// none if that goes without saying: the operand gives no names, or only one sort has a variable.
func (l *Language) BoundSorts(c *Con, i int) []*term.Sort {
	var all []*term.Sort
	for _, s := range l.Sorts {
		if s.Variable != nil {
			all = append(all, s.Sort)
		}
	}
	if len(all) < 2 || !c.GivesNames(i) {
		return nil
	}
	return slices.DeleteFunc(all, func(sort *term.Sort) bool { return !c.BindsSort(i, sort) })
}

// A Module is one file.
type Module struct {
	Name    string
	File    *source.File
	Doc     string
	Imports []*Module
	Builtin bool
}

// Sees reports whether other is m, or is imported by it directly or not.
func (m *Module) Sees(other *Module) bool {
	reached := []*Module{m}
	for i := 0; i < len(reached); i++ {
		for _, imported := range reached[i].Imports {
			if !slices.Contains(reached, imported) {
				reached = append(reached, imported)
			}
		}
	}
	return slices.Contains(reached, other)
}

// A Decl tells where something was declared.
type Decl struct {
	Module *Module
	Pos    source.Pos
	Doc    string // the comment just above, without its slashes
}

// A Requirement is something that a module needs from another.
type Requirement struct {
	Decl
	Kind string // "sort", "constructor", "interpretation", "function" or "effect"
	Name string
}

// A NameUse leads from a name in a module to its declaration.
type NameUse struct {
	Name     string
	Pos      source.Pos
	Declared source.Pos
}

// A Sort is a declared program sort.
type Sort struct {
	*term.Sort
	Decl
	Variable *Con // may be nil
}

// A Con is a constructor.
type Con struct {
	*term.Con
	Decl
	Forms []notation.Form // its declared notations; the first is the one printed
	// FormsAt gives the place of each of Forms, where it is known.
	FormsAt []source.Pos

	// Hidden says that programs cannot write it. HiddenAt is the place of the
	// hide that says so, if there is one.
	Hidden   bool
	HiddenAt source.Pos

	// Computed tells, in their order, how the operands that are marked so get their values.
	Computed []Computed

	// Translation holds the equations of its translation rule, if it has one.
	Translation []*Clause
	// Refusals are the equations of that rule which end in an error. They hold where no other fits.
	Refusals []*Clause
	// Abbreviation marks an alias: Translation is one equation, and Con.Alias is set.
	Abbreviation bool
	// LiftedFrom is set on a helper that lambda lifting made, to the rule's constructor.
	LiftedFrom *Con
	// Overload is set if the types of its operands choose among its equations.
	Overload *Overload
	// WitnessOf is set on the witness of an equation, to the constructor that the equation defines.
	WitnessOf *Con
}

// Tokens returns the tokens of c's notations, or its name if it has none.
func (c *Con) Tokens() []string {
	if len(c.Forms) == 0 {
		return []string{c.Name}
	}
	var tokens []string
	var add func([]notation.Item)
	add = func(items []notation.Item) {
		for _, item := range items {
			if item.Text != "" {
				tokens = append(tokens, item.Text)
			}
			add(item.Items)
		}
	}
	for _, form := range c.Forms {
		add(form.Items)
	}
	return tokens
}

// GivesNames reports whether operand i of c is a binder, or is exported to one.
func (c *Con) GivesNames(i int) bool { return c.IsBinder(i) || slices.Contains(c.Exports, i) }

// BindsSort reports whether the names at operand i of c, which GivesNames, bind the variables
// of a sort. A name that is exported binds it only if each operand on its way does.
func (c *Con) BindsSort(i int, sort *term.Sort) bool {
	sorts := c.Operands[i].Sorts
	return sorts == nil || slices.ContainsFunc(sorts, sort.Equal)
}

// An Interp is an interpretation: a function defined by a rule for each constructor of a sort.
type Interp struct {
	Decl
	Name   string
	Params []*term.Sort // the program sort that it interprets, then its extra operands
	Result *term.Sort
	Rules  map[*Con]*Rule
	// Default is the rule for the constructors that have none of their own, or nil.
	// Its patterns are variables: the whole term, then each extra operand.
	Default *Clause
	// After lists, in order, the interpretations that a program must pass before
	// this one runs it. They are of the same sort, and have no extra operands.
	After []*Interp
}

// A Rule gives an interpretation of one constructor. The patterns of each
// clause are the constructor's operands, then a variable for each extra operand.
type Rule struct {
	Decl
	Interp  *Interp
	Con     *Con
	Clauses []*Clause
	Derived bool
	// Default says that it is Interp.Default, written out for Con.
	Default bool
	// Steps works out, on demand, how a derived rule came about; it may be nil.
	Steps func() []Step
}

// A Step is one line of a derivation.
type Step struct {
	// Reason tells why Expr equals the expression of the step before.
	Reason string
	Expr   Expr
	// Equation is the index of the equation of the translation rule that is being
	// derived. The first step of each has no reason: it is the left-hand side.
	Equation int
}

// A Clause is one equation of a rule, a function or a translation rule. The
// first clause that matches is taken.
type Clause struct {
	Pos      source.Pos
	Patterns []Expr
	Guard    Expr // may be nil; only a function's clause has one
	Body     Expr
	// Typeofs gives, in a translation rule, the term whose type each inferred
	// operand of this equation stands for.
	Typeofs map[*Var]Expr
	// Early gives the typeof itself for each of those that is early.
	Early map[*Var]*Typeof
	// Message is, in a translation rule, the fallback for the matches of the rules derived from this equation; or nil.
	Message *Branch
	// Sugar is set on a clause that derivation added so that the patterns of the
	// others see through sugar, to the constructor that it translates.
	Sugar *Con
}

// A Func is a meta-function: defined by clauses, built in, an operation of an
// effect, or supplied by the Go program that embeds the language.
type Func struct {
	Decl
	Name   string // for an operation, without the effect's name
	Params []*term.Sort
	Result *term.Sort

	Clauses []*Clause
	Prim    *prim.Func // of a built-in function or an operation
	Effect  *Effect
	Op      Op
	Extern  bool
	// View marks a function that derivation made, which gives its operand back
	// with some sugar translated.
	View bool
	// Untied marks a function that stands for a recursive one of sugar; see package knot.
	Untied bool
	// Unnamed says that no module can call it by its name, which was made up.
	Unnamed bool
	// Loop marks a function that stands for a form within a body, and tells which; see package loop.
	Loop LoopKind
	// Rearranges marks a total function that a translation rule builds its right-hand side with. It does
	// not look into an expression, and is hygienic, so it may as well be called before a substitution as after.
	Rearranges bool
	// Parts holds the sorts that a use of parts looks for. Derivation replaces each call of such a function.
	Parts []*term.Sort
	// Chooses marks a function that derivation made, which chooses the case of this overloaded constructor.
	Chooses *Con
}

// A LoopKind is a form that goes through a list.
type LoopKind uint8

// The kinds of loop.
const (
	NoLoop     LoopKind = iota
	MapLoop             // [E(e) | e <- es]
	EachLoop            // the same, where the list of results is dropped
	FoldLoop            // fold [sum + i | sum = 0, i <- is]
	WithinLoop          // ctx.within bindings (T(e))
)

// Operation returns the operation that f is, or that it only gives another
// name to by passing on its parameters in order; otherwise nil.
func (f *Func) Operation() *Func {
	if f.Effect != nil {
		return f
	}
	if len(f.Clauses) != 1 || f.Clauses[0].Guard != nil {
		return nil
	}
	call, ok := f.Clauses[0].Body.(*Call)
	if ok && call.Func.Effect != nil && slices.EqualFunc(call.Args, f.Clauses[0].Patterns, sameVar) {
		return call.Func
	}
	return nil
}

func sameVar(a, b Expr) bool { return VarOf(a) != nil && VarOf(a) == VarOf(b) }

// Phases returns the interpretations that a program passes before it runs, in order.
func (l *Language) Phases() []*Interp {
	var phases []*Interp
	var add func(h *Interp)
	add = func(h *Interp) {
		if h != nil && !slices.Contains(phases, h) {
			for _, before := range h.After {
				add(before)
			}
			phases = append(phases, h)
		}
	}
	add(l.Check)
	if l.Run != nil {
		for _, h := range l.Run.After {
			add(h)
		}
	}
	return phases
}
