package codegen

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// syntax returns the declarations of the sorts, constructors, interpretations,
// effects and notation.
func (g *generator) syntax() string {
	var out printer
	out.line("var (")
	for _, s := range g.lang.Sorts {
		if s.Types {
			out.line("%s = &term.Sort{Name: %q, Types: true}", g.sort(s.Sort), s.Name)
		} else {
			out.line("%s = term.ProgramSort(%q)", g.sort(s.Sort), s.Name)
		}
	}
	out.line("")
	for _, h := range g.lang.Interps {
		text := fmt.Sprintf("&lift.Interp{Name: %q, Slots: %t, Values: %t}", h.Name, g.program.Slots(h), g.program.Values(h) && g.program.Slots(h))
		out.line("%s = lift.Shared(%q, %s)", g.interp(h), key(h.Module, h.Name, text+fmt.Sprint(h.Params, h.Result)), text)
	}
	out.line("")
	for _, e := range g.lang.Effects {
		out.line("%s = lift.EffectNamed(%q, %t)", g.effect(e), e.Key(), e.Lasting)
	}
	out.line(")\n")
	var all fields
	for _, c := range g.lang.Cons {
		all = append(all, g.con(c))
		text := g.declaration(c)
		out.line("var %s = lift.Shared(%q, term.Declare(%s))\n", g.con(c), key(c.Module, c.Name, text+g.unusualSorts(c)), text)
	}
	for _, n := range slices.Sorted(maps.Keys(g.tuples)) {
		out.line("var %s = term.TupleCon(%d)\n", g.con(model.TupleCon(n)), n)
	}
	out.line("var constructors = []*term.Con%s\n", all.lines())
	out.WriteString(g.refinements())
	out.WriteString(g.grammar())
	return out.String()
}

// refinements returns the code that says what this language knows of its constructors, or "". It is
// apart from their declarations, since those may come from a package that had no need of it.
func (g *generator) refinements() string {
	var out printer
	for _, c := range g.lang.Cons {
		for i, o := range c.Operands {
			if o.Sorts != nil {
				out.line("%s.Operands[%d].Sorts = []*term.Sort{%s}", g.con(c), i, strings.Join(mapped(o.Sorts, g.sort), ", "))
			}
		}
		if c.Holder {
			out.line("%s.Holder = true", g.con(c))
		}
		if c.Reducible {
			out.line("%s.Reducible = true", g.con(c))
		}
	}
	if out.String() == "" {
		return ""
	}
	return "// Other packages may share these constructors, and know less of them.\nfunc init() {\n" + out.String() + "}\n\n"
}

// key returns what packages share a declaration by.
func key(m *model.Module, name, declaration string) string {
	return fmt.Sprintf("%s.%s %.6x", m.Name, name, sha256.Sum256([]byte(declaration)))
}

// unusualSorts describes the sorts that the binders of c bind, unless they are all the sorts of
// variable that its module knows. So a language that adds a sort of variable to a module
// still shares the module's constructors with one that does not.
func (g *generator) unusualSorts(c *model.Con) string {
	var usual []*term.Sort
	for _, s := range g.lang.Sorts {
		if s.Variable != nil && c.Module.Sees(s.Variable.Module) {
			usual = append(usual, s.Sort)
		}
	}
	text := ""
	for i := range c.Operands {
		sorts := g.lang.BoundSorts(c, i)
		if sorts != nil && !slices.Equal(sorts, usual) {
			text += fmt.Sprint(i, sorts)
		}
	}
	return text
}

var kindNames = map[term.Kind]string{
	term.ListKind: "ListKind", term.TupleKind: "TupleKind", term.OptionKind: "OptionKind",
	term.MapKind: "MapKind", term.CellKind: "CellKind", term.ArrayKind: "ArrayKind", term.TableKind: "TableKind",
}

func (g *generator) sort(s *term.Sort) string {
	switch {
	case s.Kind == term.ProgramKind:
		return g.name(g.global, nameKey{role: "sort", sort: s.Name}, "sort"+exported(s.Name))
	case kindNames[s.Kind] == "":
		return "term." + s.Name + "Sort"
	}
	args := []string{"term." + kindNames[s.Kind]}
	for _, arg := range s.Args {
		args = append(args, g.sort(arg))
	}
	return call("term.SortOf", args...)
}

// fields is the fields of a composite literal that are not zero.
type fields []string

func (f *fields) add(set bool, format string, args ...any) {
	if set {
		*f = append(*f, fmt.Sprintf(format, args...))
	}
}

func (f fields) String() string { return "{" + strings.Join(f, ", ") + "}" }

// lines is String with a line for each field.
func (f fields) lines() string { return "{\n" + strings.Join(append(f, "}"), ",\n") }

func (g *generator) declaration(c *model.Con) string {
	var con, operands fields
	for _, o := range c.Operands {
		var operand fields
		operand.add(true, "Name: %q, Sort: %s", o.Name, g.sort(o.Sort))
		operand.add(len(o.Binders) > 0, "Binders: %#v", o.Binders)
		operand.add(o.Sequential, "Sequential: true")
		operand.add(o.Inferred, "Inferred: true")
		operand.add(o.Computed, "Computed: true")
		operands = append(operands, operand.String())
	}
	con.add(true, "Name: %q, Sort: %s", c.Name, g.sort(c.Sort))
	con.add(c.Variable, "Variable: true")
	con.add(c.Opaque, "Opaque: true")
	con.add(len(c.Exports) > 0, "Exports: %#v", c.Exports)
	if !c.Alias.IsZero() {
		con.add(true, "Alias: %s", g.constant(c.Alias, len(c.Operands)))
	}
	con.add(len(operands) > 0, "Operands: []term.Operand%s", operands.lines())
	return "&term.Con" + con.String()
}

// constant returns a term, in which there may be so many parameters.
func (g *generator) constant(t term.Value, parameters int) string {
	for i := range parameters {
		if t == term.Parameter(i) {
			return fmt.Sprintf("term.Parameter(%d)", i)
		}
	}
	t = t.Written()
	if prim.IsBase(t.Con().Sort) {
		return literal(t).as(prim.Term)
	}
	c := g.metaCons[t.Con()]
	for _, container := range []*model.Con{model.Nil, model.Cons, model.None, model.Some, model.TupleCon(t.Arity())} {
		if t.Is(container.Con) {
			c = container
		}
	}
	args := make([]string, t.Arity())
	for i, arg := range t.Args() {
		args[i] = g.constant(arg, parameters)
	}
	return call(g.con(c)+".New", args...)
}

func (g *generator) grammar() string {
	spec := g.lang.Grammar.Spec()
	var cons, forms, literal fields
	for _, c := range spec.Cons {
		cons = append(cons, g.con(g.metaCons[c]))
	}
	for _, f := range spec.Forms {
		var form fields
		form.add(true, "Con: %s", g.con(g.metaCons[f.Con]))
		form.add(f.HasLevel, "Level: %d, HasLevel: true", f.Level)
		form.add(f.Assoc == notation.Left, "Assoc: notation.Left")
		form.add(f.Assoc == notation.Right, "Assoc: notation.Right")
		form.add(true, "Items: %s", g.items(f.Items))
		forms = append(forms, form.String())
	}
	literal.add(true, "Cons: []*term.Con%s", cons.lines())
	literal.add(true, "Forms: []notation.Form%s", forms.lines())
	literal.add(len(spec.Resugarings) > 0, "Resugarings: []notation.Resugaring%s", g.resugarings(spec.Resugarings))
	// The other fields are settings, which are plain data.
	spec.Cons = nil
	spec.Forms = nil
	spec.Resugarings = nil
	for field, value := range reflect.ValueOf(spec).Fields() {
		literal.add(!value.IsZero(), "%s: %#v", field.Name, value.Interface())
	}
	return "// The notation was checked for conflicts when the package was generated.\n" +
		"var grammar = sync.OnceValue(func() *notation.Grammar {\ng, _ := notation.New(notation.Spec" + literal.lines() + ")\nreturn g\n})\n"
}

var itemKinds = map[notation.ItemKind]string{
	notation.Operand: "Operand", notation.Optional: "Optional", notation.ZeroOrMore: "ZeroOrMore", notation.OneOrMore: "OneOrMore",
	notation.Flag: "Flag",
}

func (g *generator) items(items []notation.Item) string {
	var all fields
	for _, item := range items {
		var f fields
		f.add(item.Kind != notation.Token, "Kind: notation.%s, Operand: %d", itemKinds[item.Kind], item.Operand)
		f.add(item.Text != "", "Text: %q", item.Text)
		f.add(item.Pattern != "", "Pattern: %q", item.Pattern)
		f.add(item.Style != nil, "Style: %#v", item.Style)
		f.add(item.Tight, "Tight: true")
		f.add(item.Spaced, "Spaced: true")
		if item.Via != nil {
			f.add(true, "Via: %s", g.con(g.metaCons[item.Via]))
		}
		if item.Items != nil {
			f.add(true, "Items: %s", g.items(item.Items))
		}
		all = append(all, f.String())
	}
	return "[]notation.Item" + all.lines()
}
