package codegen

import (
	"math"
	"strconv"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A rep is the Go type that holds a value.
type rep string

const (
	boxed    rep = "Term"
	intRep   rep = "int64"
	floatRep rep = "float64"
	boolRep  rep = "bool"
	textRep  rep = "string"
)

// word names a rep in the functions of package term.
var word = map[rep]string{intRep: "Int", floatRep: "Float", boolRep: "Bool", textRep: "Text"}

func repOf(s *term.Sort) rep {
	if s != nil {
		switch s.Kind {
		case term.IntKind:
			return intRep
		case term.FloatKind:
			return floatRep
		case term.BoolKind:
			return boolRep
		case term.StringKind, term.IdKind:
			return textRep
		}
	}
	return boxed
}

// inline returns the rep of c's one operand if c keeps that in itself, or else boxed.
func inline(c *model.Con) rep {
	if len(c.Operands) != 1 {
		return boxed
	}
	return repOf(c.Operands[0].Sort)
}

// A value is a Go expression for a value of the meta-language.
type value struct {
	text string
	rep  rep
	// once says that text has an effect or a cost: it must be used once, and
	// before anything else is emitted.
	once bool
	// operator says that text needs parentheses to be an operand.
	operator bool
	literal  bool
	// bare marks an option that is held as its content, or as the zero Term for none.
	bare bool

	// static says that the value is known when the rule is staged.
	static bool
	// open marks a static term whose names may stand for slots.
	open bool
	// root is one more than the index of the operand that the value is, or, if
	// part is set, that it is within.
	root int
	part bool

	// closure is set on an operand of a dynamic term that binds names.
	closure *closure
}

// A closure is a dynamic term that a pattern has named the operands of.
type closure struct {
	subject value
	pattern *model.Build
}

// as returns the text of v in another rep.
func (v value) as(r rep) string {
	switch {
	case v.rep == r:
		return v.text
	case r == boxed:
		return call("term."+word[v.rep], v.text)
	}
	return call(v.text + "." + word[r])
}

// operand is as, for an operand of an operator.
func (v value) operand(r rep) string {
	if v.operator && v.rep == r {
		return "(" + v.text + ")"
	}
	return v.as(r)
}

func literal(v term.Value) value {
	lit := value{rep: repOf(v.Con().Sort), static: true, literal: true}
	switch lit.rep {
	case intRep:
		lit.text = strconv.FormatInt(v.Int(), 10)
	case boolRep:
		lit.text = strconv.FormatBool(v.Bool())
	case floatRep:
		// Go would fold constants exactly, and refuse to divide by a zero.
		lit.text = call("lift.Real", strconv.FormatFloat(v.Float(), 'g', -1, 64))
		if x := v.Float(); math.IsInf(x, 0) || math.IsNaN(x) || x == 0 && math.Signbit(x) {
			lit.text = call("math.Float64frombits", strconv.FormatUint(math.Float64bits(x), 10))
		}
	default:
		lit.text = strconv.Quote(v.Text())
	}
	return lit
}

// construct returns the text of c applied to args, and the bytes that it allocates.
func (g *generator) construct(c *model.Con, args []value) (text string, bytes int) {
	con, texts := g.con(c), make([]string, len(args))
	for i, arg := range args {
		texts[i] = arg.as(boxed)
	}
	switch r, size := inline(c), (len(args)+1)*term.Size; {
	case !c.Alias.IsZero() || len(args) > 3:
		return call(con+".New", texts...), size
	case len(args) == 0:
		return con + ".Constant()", 0
	case r == textRep:
		return call(con+".OfText", args[0].as(r)), size
	case r != boxed:
		return call(con+".Of"+word[r], args[0].as(r)), 0
	default:
		return call(con+".Of"+strconv.Itoa(len(args)), texts...), size
	}
}
