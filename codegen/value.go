package codegen

import (
	"math"
	"strconv"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// A value is a Go expression for a value of the meta-language. It can be an operand of any operator.
type value struct {
	text string
	rep  prim.Rep
	// holder says that it is a string, held as the term that has it for its one operand.
	holder bool
	// bare says that it is an option, held as its content, or as the zero Term for none.
	bare bool
}

func boxed(text string) value { return value{text: text, rep: prim.Term} }

// as returns the text of v in a representation.
func (v value) as(r prim.Rep) string {
	switch {
	case v.bare:
		return call("term.Option", v.text, "!"+v.text+".IsZero()")
	case v.holder && r == prim.Term:
		return call("term.Text", v.text+".Text()")
	case v.rep == r:
		return v.text
	case r == prim.Term:
		return call("term."+v.rep.Word(), v.text)
	}
	return call(v.text + "." + r.Word())
}

// localRep returns how a Proc holds a sort, and how it is passed to that Proc. A name stays
// a term, since that compares faster than a string.
func localRep(p *ir.Proc, s *term.Sort) prim.Rep {
	if s != nil && s.Kind == term.IdKind || p.Keeps(s) {
		return prim.Term
	}
	return prim.RepOf(s)
}

func literal(v term.Value) value {
	lit := value{rep: prim.RepOf(v.Con().Sort)}
	switch lit.rep {
	case prim.Int:
		lit.text = strconv.FormatInt(v.Int(), 10)
	case prim.Uint:
		lit.text = call("uint64", strconv.FormatUint(v.Uint(), 10))
	case prim.Duration:
		lit.text = call("time.Duration", strconv.FormatInt(v.Duration().Nanoseconds(), 10))
	case prim.Time:
		lit.text = call("time.Unix", strconv.FormatInt(v.Time().Unix(), 10), strconv.Itoa(v.Time().Nanosecond())) + ".UTC()"
	case prim.Bool:
		lit.text = strconv.FormatBool(v.Bool())
	case prim.Float:
		// Go would fold constants exactly, and refuse to divide by a zero.
		x := v.Float()
		lit.text = call("lift.Real", strconv.FormatFloat(x, 'g', -1, 64))
		if math.IsInf(x, 0) || math.IsNaN(x) || x == 0 && math.Signbit(x) {
			lit.text = call("math.Float64frombits", strconv.FormatUint(math.Float64bits(x), 10))
		}
	default:
		lit.text = strconv.Quote(v.Text())
	}
	return lit
}

// construct returns the text of c applied to its operands, and the bytes that it allocates.
// The function gives operand i in a representation.
func (g *generator) construct(c *model.Con, operand func(i int, r prim.Rep) string) (text string, bytes int) {
	con := g.con(c)
	arity := len(c.Operands)
	size := (arity + 1) * term.Size
	r := ir.Inline(c)
	switch {
	case !c.Alias.IsZero():
	case arity == 0:
		return con + ".Constant()", 0
	case r == prim.Text:
		return call(con+".OfText", operand(0, r)), size
	case r != prim.Term:
		return call(con+".Of"+r.Word(), operand(0, r)), 0
	}
	args := make([]string, arity)
	for i := range args {
		args[i] = operand(i, prim.Term)
	}
	if !c.Alias.IsZero() || arity > 3 {
		return call(con+".New", args...), size
	}
	return call(con+".Of"+strconv.Itoa(arity), args...), size
}

// operandOf returns operand i of a term of c, which is not suspended.
func operandOf(t string, c *model.Con, i int) value {
	switch r := ir.Inline(c); r {
	case prim.Term:
		return boxed(call("term.Field", t, strconv.Itoa(i)))
	case prim.Text:
		return value{text: t, holder: true}
	default:
		return value{text: boxed(t).as(r), rep: r}
	}
}

// A global is a package-level variable that holds a term.
type global struct{ name, text string }

// globalTerm returns a variable for a term that never changes.
func (g *generator) globalTerm(hint, text string) string {
	for _, known := range g.globals {
		if known.text == text {
			return known.name
		}
	}
	name := g.global.fresh(hint)
	g.globals = append(g.globals, global{name, text})
	return name
}
