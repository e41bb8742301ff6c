package codegen

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// codecs returns a codec for each type whose values have a shape that Go has too.
// The shapes are read off the rules.
func (g *generator) codecs() string {
	var out printer
	for _, c := range g.lang.Cons {
		if g.lang.Check == nil && ir.Inline(c) != prim.Term && !c.Variable && g.lang.Run.Result.Equal(c.Sort) {
			out.WriteString(g.scalarCodec(c, c, "Term{}"))
		}
	}
	for _, typed := range analysis.ValuesByType(g.lang) {
		out.WriteString(g.codec(typed.Type, typed.Values))
	}
	return out.String()
}

// goTypes returns the function for the language's GoTypes.
func (g *generator) goTypes() string {
	var kinds fields
	for _, declared := range analysis.GoTypes(g.lang) {
		cons := fields{"nil"}
		if declared.Type != nil {
			cons[0] = g.con(declared.Type)
		}
		kinds.add(true, "%q: %s", declared.Kind, append(cons, mapped(declared.Values, g.con)...))
	}
	return "func() map[string][]*term.Con {\nreturn map[string][]*term.Con" + kinds.lines() + "\n}"
}

func (g *generator) codecName(c *model.Con) string {
	return g.name(g.global, nameKey{role: "codec", con: c}, "As"+exported(c.Name))
}

func (g *generator) scalarCodec(named, c *model.Con, typ string) string {
	var out printer
	maker := strings.Replace(ir.Inline(c).Word(), "Text", "String", 1)
	out.line("// %s passes the values of %s as %s.\nvar %[1]s = lift.%[4]sCodec(%[5]s, %[6]s)\n", g.codecName(named), g.method(named), ir.Inline(c).GoType(), maker, typ, g.con(c))
	return out.String()
}

// codec returns the codec of a type constructor whose values are of the given constructors.
func (g *generator) codec(typ *model.Con, values []*model.Con) string {
	var out printer
	if slices.ContainsFunc(typ.Operands, func(o term.Operand) bool { return !o.Sort.Equal(typ.Sort) }) {
		return ""
	}
	// shape has a letter for each operand: a value, a type, or a base value.
	shape := func(c *model.Con) (s string) {
		for _, o := range c.Operands {
			switch {
			case o.Sort.Equal(c.Sort):
				s += "v"
			case o.Sort.Equal(typ.Sort):
				s += "t"
			case ir.Inline(c) != prim.Term:
				s += "b"
			default:
				s += "?"
			}
		}
		return s
	}
	is := func(arity int, shapes ...string) bool {
		return len(typ.Operands) == arity && slices.EqualFunc(values, shapes, func(c *model.Con, s string) bool { return shape(c) == s })
	}
	if is(1, "vv", "t") {
		slices.Reverse(values)
	}
	switch con := g.con(typ); {
	case is(0, "b"):
		return g.scalarCodec(typ, values[0], con+".New()")
	case is(0, "", ""):
		out.line("// %s passes %s as true and %s as false.\nvar %[1]s = lift.TruthCodec(%[4]s.New(), %[5]s, %[6]s)\n",
			g.codecName(typ), g.method(values[0]), g.method(values[1]), con, g.con(values[0]), g.con(values[1]))
	case is(1, "t", "vv"):
		out.line("// %s passes the values of %s as slices.\nfunc %[1]s[T any](element Codec[T]) Codec[[]T] {\n"+
			"return lift.SliceCodec(%[3]s.New(element.Type), %[4]s.New(element.Type), %[5]s, element)\n}\n",
			g.codecName(typ), g.method(typ), con, g.con(values[0]), g.con(values[1]))
	case is(2, "vv"):
		out.line("// %s passes the values of %s as pairs.\nfunc %[1]s[A, B any](first Codec[A], second Codec[B]) Codec[Pair[A, B]] {\n"+
			"return lift.PairCodec(%[3]s.New(first.Type, second.Type), %[4]s, first, second)\n}\n", g.codecName(typ), g.method(typ), con, g.con(values[0]))
	}
	return out.String()
}
