package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// fixedSorts are the built-in sorts whose names no module may declare. A declared sort hides any
// other built-in one, so that adding a built-in sort breaks no language.
var fixedSorts = []string{"Int", "Float", "Bool", "String", "Id", "Option", "Map", "Cell"}

// builtinSort returns the built-in sort that a name means in m, or nil.
func (m *module) builtinSort(name string) *term.Sort {
	if m.peek(sortKind, name) != nil && !slices.Contains(fixedSorts, name) {
		return nil
	}
	return prim.NamedSorts[name]
}

// builtinSortsNamed returns the built-in sorts that the declarations of the language name. A declared
// sort cannot keep such a name in the whole language, where both must be written side by side.
func (r *resolver) builtinSortsNamed() map[key]bool {
	named := map[key]bool{}
	var visit func(m *module, sorts ...*syntax.Sort)
	visit = func(m *module, sorts ...*syntax.Sort) {
		for _, s := range sorts {
			if s == nil {
				continue
			}
			if m.builtinSort(s.Name) != nil {
				named[keyOf(sortKind, s.Name)] = true
			}
			visit(m, s.Args...)
		}
	}
	signature := func(m *module, s syntax.Signature) {
		visit(m, s.Params...)
		visit(m, s.Result)
	}
	each(r, func(m *module, d *syntax.Typed) { signature(m, d.Signature) })
	each(r, func(m *module, d *syntax.Interp) { signature(m, d.Signature) })
	each(r, func(m *module, d *syntax.Effect) { visit(m, d.Sort) })
	return named
}
