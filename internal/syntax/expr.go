package syntax

import (
	"slices"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/slift-lang/slift/internal/syntax/parser"
	"github.com/slift-lang/slift/lift/source"
)

// The levels of operators, from the loosest.
const (
	disjunction = iota
	conjunction
	comparison
	joining
	sum
	product
)

var levels = map[string]int{
	"||": disjunction, "&&": conjunction,
	"==": comparison, "!=": comparison, "<": comparison, "<=": comparison, ">": comparison, ">=": comparison,
	"::": joining, "++": joining, "+": sum, "-": sum, "*": product, "/": product, "%": product,
}

func (r *reader) chain(c parser.IChainContext) Expr {
	g := grouper{each(c.AllApplication(), r.application), each(c.GetOperators(), r.name)}
	return g.group(disjunction)
}

// A grouper builds a tree from operands and the operators between them.
type grouper struct {
	operands  []Expr
	operators []Name
}

func (g *grouper) group(least int) Expr {
	left := g.operands[0]
	g.operands = g.operands[1:]
	for len(g.operators) > 0 && levels[g.operators[0].Text] >= least {
		op := g.operators[0]
		g.operators = g.operators[1:]
		level := levels[op.Text]
		next := level + 1
		if level == joining {
			next = level
		}
		left = &Operator{At{left.Position()}, op, []Expr{left, g.group(next)}}
		if level == comparison && len(g.operators) > 0 && levels[g.operators[0].Text] == comparison {
			panic(source.Errorf(g.operators[0].Pos, `comparisons do not chain; join them with "&&"`))
		}
	}
	return left
}

func (r *reader) application(c parser.IApplicationContext) Expr {
	atoms, signs := c.AllAtom(), c.AllMINUS()
	var e Expr
	last := len(signs) - 1
	if last >= 0 && len(atoms) == 1 && atoms[0].GetChildCount() == 1 &&
		(atoms[0].INT() != nil || atoms[0].FLOAT() != nil) {
		// The sign is part of the number, so that the least Int and patterns can have one.
		e, signs = r.number(signs[last].GetSymbol(), "-", atoms[0].GetLeaf()), signs[:last]
	} else {
		e = r.atom(atoms[0])
	}
	if len(atoms) > 1 {
		e = &Apply{At{e.Position()}, e, each(atoms[1:], r.atom)}
	}
	for _, sign := range slices.Backward(signs) {
		op := r.word(sign)
		e = &Operator{At{op.Pos}, op, []Expr{e}}
	}
	return e
}

func (r *reader) number(start antlr.Token, sign string, digits antlr.Token) Expr {
	at, text := At{r.pos(start)}, sign+digits.(*token).text
	if digits.GetTokenType() == parser.MetaParserFLOAT {
		x, err := strconv.ParseFloat(strings.ReplaceAll(text, "_", ""), 64)
		if err != nil {
			r.fail(start, "this number is too large for a Float")
		}
		return &Literal[float64]{at, x}
	}
	i, err := parseInt(text)
	if err != nil {
		r.fail(start, "this number does not fit in the 64 bits of an Int")
	}
	return &Literal[int64]{at, i}
}

// parseInt reads an integer. Only a letter gives it another base, so 010 is ten.
func parseInt(text string) (int64, error) {
	if strings.ContainsAny(text, "xXbBoO") {
		return strconv.ParseInt(text, 0, 64)
	}
	return strconv.ParseInt(strings.ReplaceAll(text, "_", ""), 10, 64)
}

func (r *reader) atom(c parser.IAtomContext) Expr {
	at := At{r.pos(c.GetStart())}
	var e Expr
	switch {
	case c.GetLeaf() != nil:
		e = r.leaf(c.GetLeaf().(*token))
	case c.THEN() != nil:
		e = &Handler{at, r.choice(c.Choice(0)), r.body(c.Body(0))}
	case c.LPAREN() != nil:
		e = &Parens{at, each(c.AllChoice(), r.choice)}
	case len(c.AllQualifier()) > 0:
		e = r.comprehension(c)
	case c.LBRACKET() != nil:
		e = &List{at, each(c.AllBody(), r.body)}
	default:
		m := &Map{At: at, Rest: r.body(c.Body(0))}
		for _, entry := range c.AllEntry() {
			m.Keys, m.Values = append(m.Keys, r.chain(entry.Chain())), append(m.Values, r.body(entry.Body()))
		}
		e = m
	}
	for _, s := range c.AllSubstitution() {
		e = &Subst{at, e, r.body(s.Body(0)), r.body(s.Body(1))}
	}
	return e
}

func (r *reader) leaf(t *token) Expr {
	at := At{r.pos(t)}
	switch t.kind {
	case parser.MetaParserOPERATION:
		effect, op, _ := strings.Cut(t.text, ".")
		return &Operation{at, Name{Normal(effect), at.Pos}, Name{Normal(op), r.file.At(t.from + len(effect) + 1)}}
	case parser.MetaParserFRESH:
		return &Fresh{at, Normal(t.text[1:])}
	case parser.MetaParserINT, parser.MetaParserFLOAT:
		return r.number(t, "", t)
	case parser.MetaParserSTRING:
		return &Literal[string]{at, r.text(t).Text}
	case parser.MetaParserQUOTATION:
		return &Quotation{at, t.from + 1, t.to - 1}
	}
	return r.name(t)
}

func (r *reader) choice(c parser.IChoiceContext) Expr { return Either(each(c.AllBody(), r.body)...) }

// Either returns the pattern that has some alternatives, of which there is at least one.
func Either(alternatives ...Expr) Expr {
	if len(alternatives) == 1 {
		return alternatives[0]
	}
	return &Or{At{alternatives[0].Position()}, alternatives}
}

func (r *reader) comprehension(c parser.IAtomContext) Expr {
	e := &Comprehension{At: At{r.pos(c.GetStart())}, Result: r.body(c.Body(0))}
	qualifiers := c.AllQualifier()
	if c.FOLD() != nil {
		e.State = r.body(qualifiers[0].Body(0))
		e.Start = r.body(qualifiers[0].Body(1))
		qualifiers = qualifiers[1:]
	}
	e.Qualifiers = each(qualifiers, r.qualifier)
	if c.FOLD() != nil && (len(qualifiers) == 0 || e.Qualifiers[0].Kind != Generator) {
		r.fail(c.GetStart(), "a fold has its state and then a list, as in %s", FoldExample)
	}
	return e
}

// FoldExample shows the form of a fold in a message.
const FoldExample = "fold [sum + i | sum = 0, i <- is]"

func (r *reader) qualifier(c parser.IQualifierContext) Qualifier {
	first := r.body(c.Body(0))
	switch {
	case c.NAMING() != nil && c.EQUALS() == nil:
		r.fail(c.GetStart(), "a let in a comprehension is written let p = a")
	case c.NAMING() != nil:
		q := Qualifier{Kind: Naming, Pattern: first}
		q.Subject, q.Else = r.bodyAndMessage(c.Body(1))
		return q
	case c.EQUALS() != nil:
		r.fail(c.EQUALS().GetSymbol(), `unexpected "="; a comprehension has p <- list, let p = a and a == b, and a fold starts as in %s`, FoldExample)
	case c.FROM() != nil:
		return Qualifier{Kind: Generator, Pattern: first, Subject: r.body(c.Body(1))}
	}
	return Qualifier{Kind: Filter, Subject: first}
}
