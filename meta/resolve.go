package meta

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/folders"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// resolve returns the tree of the module in a file, with all that it imports.
func resolve(file *source.File, options Options) (*model.Language, error) {
	r := &resolver{
		options: options, tree: folders.Of(options.FS), lang: &model.Language{},
		loaded: map[string]*module{}, damage: newDamage(),
		constructors: map[*model.Con]*constructor{}, byTerm: map[*term.Con]*constructor{},
	}
	r.main = r.load(file, r.tree.Identity(file.Name))
	if !r.incomplete {
		r.resolve()
	}
	if len(r.errs) > 0 {
		return nil, syntax.WithSpans(r.sortedErrors())
	}
	return r.lang, nil
}

// maxErrors is how many faults are reported before the rest are only counted.
const maxErrors = 100

// A resolver turns syntax trees into a language in which every name is a pointer
// and every sort is checked.
//
// It works in passes over the whole language, because a module may require what
// a later one provides, or give rules to constructors that it does not own:
//
//  1. read the files (load.go);
//  2. give each module a scope, join requirements to their providers, and choose
//     one final name for each thing (scope.go);
//  3. read signatures, choices and notations (declare.go, choices.go, settings.go, forms.go);
//  4. check translation rules on demand, so that a signature is inferred before
//     it is used (translation.go, quotation.go);
//  5. check rules and functions by unification (rules.go, expr.go, pattern.go),
//     and then their effects (effects.go).
//
// A pass goes on after an error. What is at fault gets a sort that fits every
// other, so that one mistake gives one message (spoilt.go).
type resolver struct {
	options Options
	tree    folders.Tree
	lang    *model.Language
	errs    source.Errors

	main    *module
	modules []*module // each after its imports
	loaded  map[string]*module
	loading []*module

	damage

	symbols       []*symbol // all but the requirements that are met
	constructors  map[*model.Con]*constructor
	byTerm        map[*term.Con]*constructor
	settings      []layers[setting] // for each subject
	typing        *model.Interp     // what typeof applies; may be nil
	inferring     int               // how many translation rules wait for another
	guards        []model.Expr
	functionNames map[string]int // how often each has been wanted; filled on demand
	dropped       []model.Expr   // the calls of functions whose results a ";" drops
}

func (r *resolver) resolve() {
	for _, m := range r.modules {
		r.buildScope(m)
	}
	r.chooseNames()
	r.declare()
	if !r.checkRequirements() {
		// The rules of the module that was let down would all be at fault.
		return
	}
	r.chooseStart()
	r.orderInterps()
	r.collectSettings()
	r.collectEquations()
	r.declareVariables()
	r.collectImplicit()
	r.declareComputed()
	r.collectForms()
	for _, con := range r.lang.Cons {
		r.translate(r.constructors[con])
	}
	r.declareBinders()
	r.checkRules()
	r.checkFunctions()
	r.checkEffects()
	r.checkResugarings()
	r.checkGoTypes()
	r.nameOperands()
	r.buildGrammar()
	r.warnOfUnusedTokens()
}

func (r *resolver) errorf(pos source.Pos, format string, args ...any) {
	r.errs = append(r.errs, model.Errorf(pos, format, args...))
}

// errorAt reports a fault of a name. It returns it, for notes to be added.
func (r *resolver) errorAt(name syntax.Name, format string, args ...any) *source.Error {
	fault := model.Errorf(name.Pos, format, args...)
	if strings.HasPrefix(name.Pos.File.Text[name.Pos.Offset:], name.Text) {
		fault.End = name.Pos.Offset + len(name.Text)
	}
	r.errs = append(r.errs, fault)
	return fault
}

func (r *resolver) sortedErrors() source.Errors {
	r.errs = r.withoutFollowers(r.errs)
	order := map[*source.File]int{}
	for i, m := range r.modules {
		order[m.File] = i
	}
	slices.SortStableFunc(r.errs, func(a, b *source.Error) int {
		return cmp.Or(order[a.Pos.File]-order[b.Pos.File], a.Pos.Offset-b.Pos.Offset)
	})
	errs := slices.CompactFunc(r.errs, func(a, b *source.Error) bool { return a.Pos == b.Pos && a.Message == b.Message })
	if more := len(errs) - maxErrors; more > 1 {
		errs = append(errs[:maxErrors], source.Errorf(errs[maxErrors].Pos, "%d more errors are not shown", more))
	}
	return errs
}

// use records for the index that a name refers to a declaration.
func (r *resolver) use(name syntax.Name, declared source.Pos) {
	if declared.File != nil {
		r.lang.Uses = append(r.lang.Uses, model.NameUse{Name: name.Text, Pos: name.Pos, Declared: declared})
	}
}

// each calls f on the declarations of one type in the whole language.
func each[D syntax.Decl](r *resolver, f func(*module, D)) {
	for _, m := range r.modules {
		for d := range declarations[D](m) {
			f(m, d)
		}
	}
}

// counted returns "no operands", "1 operand" or "2 operands".
func counted(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// listed returns "A, B and C", cut short if there are many.
func listed(names []string) string {
	const most = 8
	if len(names) > most {
		names = append(names[:most-1:most-1], fmt.Sprintf("%d more", len(names)-most+1))
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return strings.Join(names, "")
}
