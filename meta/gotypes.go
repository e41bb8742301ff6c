package meta

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// checkGoTypes checks the declarations of what Go's data is in the language. For each kind, that of the
// latest module stands.
func (r *resolver) checkGoTypes() {
	each(r, func(m *module, d *syntax.Setting) {
		if d.Word != model.GoWord {
			return
		}
		declared, ok := r.goType(m, d)
		if ok {
			r.lang.GoTypes = slices.DeleteFunc(r.lang.GoTypes, func(g model.GoType) bool { return g.Kind == declared.Kind })
			r.lang.GoTypes = append(r.lang.GoTypes, declared)
		}
	})
}

func (r *resolver) goType(m *module, d *syntax.Setting) (model.GoType, bool) {
	if len(d.Args) < 2 || d.Args[0].Kind != syntax.Word {
		r.errorf(d.Pos, "a kind of data and its constructors must follow, as in: go list List Nil Cons")
		return model.GoType{}, false
	}
	kind := d.Args[0].Name
	shapes, known := model.GoShapes[kind.Text]
	if !known {
		kinds := model.GoKinds()
		r.errorAt(kind, "%s is none of the kinds %s%s", kind.Text, strings.Join(kinds, ", "), source.Suggest(kind.Text, slices.Values(kinds)))
		return model.GoType{}, false
	}
	var cons []*model.Con
	for _, arg := range d.Args[1:] {
		if arg.Kind != syntax.Capital {
			r.errorAt(arg.Name, "expected a constructor, found %s", arg)
			return model.GoType{}, false
		}
		s := r.lookup(m, conKind, arg.Name)
		if s == nil {
			return model.GoType{}, false
		}
		cons = append(cons, s.con.Con)
	}
	if len(r.errs) > 0 {
		// A signature may be at fault.
		return model.GoType{}, false
	}
	if shapes == nil {
		return model.GoType{Kind: kind.Text, Values: cons}, true
	}
	i := slices.IndexFunc(cons, func(c *model.Con) bool { return len(c.Translation) > 0 })
	if i >= 0 {
		// An importer may have overridden one of the library's with sugar, which is no fault of either.
		if !m.Builtin {
			r.errorAt(d.Args[i+1].Name, "%s has a translation rule, and Go's data needs the constructors that it stands for", cons[i].Name)
		}
		return model.GoType{}, false
	}
	for _, declared := range []model.GoType{{Kind: kind.Text, Type: cons[0], Values: cons[1:]}, {Kind: kind.Text, Values: cons}} {
		if slices.ContainsFunc(shapes, func(s model.GoShape) bool { return hasShape(declared, s) }) {
			return declared, true
		}
	}
	var wanted []string
	for _, shape := range shapes {
		wanted = append(wanted, strings.Join(append([]string{shape.Type}, shape.Values...), " "))
	}
	r.errorAt(kind, "the constructors of go %s must have the operands %s, where t is the sort of the first and v that of the others",
		kind.Text, strings.Join(wanted, ", or "))
	return model.GoType{}, false
}

// hasShape reports whether a declaration has a shape. That of a language without types leaves out the type.
func hasShape(g model.GoType, s model.GoShape) bool {
	letters := map[string]string{}
	if g.Type != nil {
		letters[g.Type.Sort.Name] = "t"
	}
	if len(g.Values) > 0 {
		letters[g.Values[0].Sort.Name] = "v"
	}
	if g.Type != nil && operandsOf(g.Type, letters) != s.Type {
		return false
	}
	return slices.EqualFunc(g.Values, s.Values, func(c *model.Con, wanted string) bool {
		return c.Sort.Equal(g.Values[0].Sort) && operandsOf(c, letters) == wanted
	})
}

// operandsOf returns the sorts of c's operands, with a letter for some program sorts.
func operandsOf(c *model.Con, letters map[string]string) string {
	var lettered func(s *term.Sort) *term.Sort
	lettered = func(s *term.Sort) *term.Sort {
		if s.Kind == term.ProgramKind && letters[s.Name] != "" {
			return term.ProgramSort(letters[s.Name])
		}
		copied := &term.Sort{Kind: s.Kind, Name: s.Name}
		for _, arg := range s.Args {
			copied.Args = append(copied.Args, lettered(arg))
		}
		return copied
	}
	var sorts []string
	for _, operand := range c.Operands {
		if !operand.Written() {
			return ""
		}
		sorts = append(sorts, lettered(operand.Sort).String())
	}
	return "(" + strings.Join(sorts, ", ") + ")"
}
