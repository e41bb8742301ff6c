package meta

import (
	"io/fs"
	"slices"
	"sync"

	"github.com/slift-lang/slift/internal/forms"
	"github.com/slift-lang/slift/internal/library"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// This file finds the import that a module lacks. A module is told of each once.

// kindOf returns the kind of thing that a declaration declares.
func kindOf(d syntax.Decl) kind {
	switch d.(type) {
	case *syntax.SortDecl:
		return sortKind
	case *syntax.Interp:
		return interpKind
	case *syntax.Effect:
		return effectKind
	}
	if syntax.Capitalised(syntax.Declared(d)) {
		return conKind
	}
	return functionKind
}

// importFor returns advice on the import that would give m a name, or "" if there is none.
// told says that m has had that advice, so that the name needs no message.
func (r *resolver) importFor(m *module, k kind, name string) (advice string, told bool) {
	if len(r.errs) > maxErrors {
		return "", false
	}
	for _, other := range r.modules {
		s := other.peek(k, name)
		if s != nil && s.module == other && !other.Builtin && !m.sees[other] && !other.sees[m] {
			return "; the module " + other.Name + " has one, so import " + other.Name, false
		}
	}
	declares := func(l *library.Module) bool {
		return l.Declares(name, func(d syntax.Decl) bool { return kindOf(d) == k })
	}
	if slices.ContainsFunc(m.lacks, declares) {
		return "", true
	}
	for _, l := range library.Importable(r.lang, m.Module) {
		if declares(l) {
			m.lack(l)
			return "; the library has one, so import " + l.Name, false
		}
	}
	return "", false
}

// lack records that m is told to import some modules, and reports whether any of them is news.
func (m *module) lack(modules ...*library.Module) (news bool) {
	for _, l := range modules {
		for _, needed := range l.Needs {
			if !slices.Contains(m.lacks, needed) {
				m.lacks = append(m.lacks, needed)
				news = true
			}
		}
	}
	return news
}

// resolvedLibrary holds the constructors that each built-in module declares. They must not be changed.
var resolvedLibrary sync.Map

func constructorsOf(l *library.Module) []*model.Con {
	known, ok := resolvedLibrary.Load(l)
	if ok {
		return known.([]*model.Con)
	}
	var cons []*model.Con
	lang, err := resolve(l.File, Options{ReadFile: func(string) ([]byte, error) { return nil, fs.ErrNotExist }})
	if err == nil {
		cons = slices.DeleteFunc(lang.Cons, func(c *model.Con) bool { return c.Module != lang.Main() })
	}
	resolvedLibrary.Store(l, cons)
	return cons
}

// maxImports bounds the modules that one quotation is told to import.
const maxImports = 4

// missingImports returns the built-in modules with whose notations a quotation is read further
// than to its fault, and whether it is then read to its end. It adds one module at a time: the
// one that gets furthest, and of those the one that needs the fewest others.
func (q *quoter) missingImports(want *term.Sort, fault *source.Error) (missing []*library.Module, whole bool) {
	// To try a module is to read it, so one of the library that is at fault would be read for ever.
	if len(q.errs) > maxErrors || q.module.Builtin {
		return nil, false
	}
	if q.module.importable == nil {
		q.module.importable = library.Importable(q.lang, q.module.Module)
	}
	importable := q.module.importable
	if len(q.module.lacks) > 0 {
		_, whole = q.readWith(q.module.lacks, importable, want)
		if whole {
			return q.module.lacks, true
		}
	}
	reached := fault.Pos.Offset
	for len(missing) < maxImports && !whole {
		var best *library.Module
		for _, l := range importable {
			end, read := q.readWith(append(slices.Clip(missing), l), importable, want)
			if !whole && (read || end > reached) {
				best = l
				reached = end
				whole = read
			}
		}
		if best == nil {
			break
		}
		missing = slices.DeleteFunc(missing, func(earlier *library.Module) bool { return slices.Contains(best.Needs, earlier) })
		missing = append(missing, best)
	}
	return missing, whole
}

// readWith reads the quotation with the notations of some modules too, and of those
// that they need among importable. It returns the place of its fault, or that it has none.
func (q *quoter) readWith(modules, importable []*library.Module, want *term.Sort) (end int, read bool) {
	var cons []*model.Con
	for _, l := range importable {
		if slices.ContainsFunc(modules, func(m *library.Module) bool { return slices.Contains(m.Needs, l) }) {
			cons = append(cons, constructorsOf(l)...)
		}
	}
	more := forms.SpecOf(cons, notation.Spec{})
	spec := q.spec.Spec
	spec.Cons = slices.Concat(spec.Cons, more.Cons)
	spec.Forms = slices.Concat(spec.Forms, more.Forms)
	grammar, conflicts := notation.New(spec)
	if len(conflicts) > 0 {
		return 0, false
	}
	_, err := q.parse(grammar, want)
	if err == nil {
		return 0, true
	}
	return source.All(err)[0].Pos.Offset, false
}

// importAdvice returns "import a, b".
func importAdvice(modules []*library.Module) string {
	text := "import " + modules[0].Name
	for _, l := range modules[1:] {
		text += ", " + l.Name
	}
	return text
}
