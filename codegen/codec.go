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
	byType := map[*model.Con][]*model.Con{}
	var types []*model.Con
	// One extern that returns a term must not cost the API its codecs.
	flow := analysis.Values(g.lang).Flow(analysis.Evaluator(g.lang))
	for _, c := range g.lang.Cons {
		if typ := g.typeOfValue(flow, c); typ != nil {
			if byType[typ.Con] == nil {
				types = append(types, typ.Con)
			}
			byType[typ.Con] = append(byType[typ.Con], c)
		} else if g.lang.Check == nil && ir.Inline(c) != prim.Term && !c.Variable && g.lang.Run.Result.Equal(c.Sort) {
			out.WriteString(g.scalarCodec(c, c, "Term{}"))
		}
	}
	for _, typ := range types {
		out.WriteString(g.codec(typ, byType[typ]))
	}
	return out.String()
}

// typeOfValue returns what the type rule of a value's constructor ends in, or nil.
func (g *generator) typeOfValue(flow *analysis.Flow, c *model.Con) *model.Build {
	check := g.lang.Check
	if check == nil || flow == nil {
		return nil
	}
	if _, isValue := flow.Evaluated(c); !isValue || c.Opaque {
		return nil
	}
	for _, h := range g.lang.Interps {
		if rule := h.Rules[c]; rule != nil && len(rule.Clauses) == 1 && h.Result.Equal(check.Result) && g.effects.Reaches(check, h) {
			end := rule.Clauses[0].Body
			for m, ok := end.(*model.Match); ok && len(m.Branches) == 1; m, ok = end.(*model.Match) {
				end = m.Branches[0].Body
			}
			if typ, ok := end.(*model.Build); ok && analysis.IsTerm(typ) {
				return typ
			}
		}
	}
	return nil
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
