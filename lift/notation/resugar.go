package notation

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A Resugaring is an equation of a translation rule, which the printer reads from right to left.
// It shows a value that programs cannot write as the sugar that builds it:
//
//	Row []        => Node "End" []
//	Row (x :: xs) => Node "More" [x, Row xs]
//
// prints Node "More" [1, Node "End" []] as Row [1].
type Resugaring struct {
	// Con and Operands are the left side, and Value is the right.
	Con      *term.Con
	Operands []term.Value
	Value    term.Value
	// Variables is how many the equation has. Each is a term.Parameter, once on either side.
	Variables int
}

// resugarings finds the equations of a grammar.
type resugarings struct {
	byValue map[*term.Con][]*Resugaring // by the outermost constructor on the right
	bySugar map[*term.Con][]*Resugaring
	hidden  map[*term.Con]bool // those of byValue that programs cannot write
}

func newResugarings(spec Spec) resugarings {
	if len(spec.Resugarings) == 0 {
		return resugarings{}
	}
	r := resugarings{map[*term.Con][]*Resugaring{}, map[*term.Con][]*Resugaring{}, map[*term.Con]bool{}}
	for i := range spec.Resugarings {
		equation := &spec.Resugarings[i]
		root := equation.Value.Con()
		r.byValue[root] = append(r.byValue[root], equation)
		r.bySugar[equation.Con] = append(r.bySugar[equation.Con], equation)
		r.hidden[root] = !slices.Contains(spec.Cons, root)
	}
	return r
}

// resugared returns c with sugar for its value, if that is a hidden constructor in a result, or
// one that none of its forms can write.
func (p *printer) resugared(c piece) piece {
	all := &p.grammar.resugarings
	if c.value.IsZero() || all.byValue[c.value.Con()] == nil {
		return c
	}
	con := c.value.Con()
	written := c.value.Written().Con()
	switch {
	case written != con && !(p.result && written.Opaque):
		return c
	case !(p.result && all.hidden[con]) && p.canWrite(con, p.meter.Syntax(c.value).Args()):
		return c
	}
	for _, equation := range all.byValue[con] {
		if p.grammar.rules[equation.Con] == nil {
			continue
		}
		operands := p.invert(p.startInversion(equation, c.value))
		if operands != nil && p.canWrite(equation.Con, operands) {
			c.value = Sketch(equation.Con, operands...)
			break
		}
	}
	return c
}

func (p *printer) canWrite(con *term.Con, operands []term.Value) bool {
	return p.ruleFor(con, operands).writes(operands, &p.grammar.lexicon)
}

// A sugarQuery asks for the operands from which some sugar builds a value.
type sugarQuery struct {
	sugar *term.Con
	value term.Value
}

// An inversion is an equation that fits the outer layers of a value.
type inversion struct {
	sugarQuery
	equation  *Resugaring
	variables []term.Value
	// waiting holds the uses of sugar on the right whose operands are yet to be found, the next one first.
	waiting []sugarUse
}

// A sugarUse is a query, and the patterns for its answer.
type sugarUse struct {
	sugarQuery
	operands []term.Value
}

// startInversion returns nil if the equation does not fit v.
func (p *printer) startInversion(equation *Resugaring, v term.Value) *inversion {
	in := &inversion{sugarQuery: sugarQuery{equation.Con, v}, equation: equation, variables: make([]term.Value, equation.Variables)}
	if !v.Is(equation.Value.Con()) || !p.fitAll(in, equation.Value.Args(), p.meter.Syntax(v).Args()) {
		return nil
	}
	return in
}

func (p *printer) fitAll(in *inversion, patterns, values []term.Value) bool {
	return slices.EqualFunc(patterns, values, func(pattern, v term.Value) bool { return p.fit(in, pattern, v) })
}

// fit matches v against a part of a right side, and puts off the uses of sugar in that.
func (p *printer) fit(in *inversion, pattern, v term.Value) bool {
	i := variableOf(pattern, len(in.variables))
	switch {
	case i >= 0:
		in.variables[i] = v
		return true
	case v.IsZero():
		return false
	case !v.Is(pattern.Con()) && p.grammar.resugarings.bySugar[pattern.Con()] != nil:
		in.waiting = append(in.waiting, sugarUse{sugarQuery{pattern.Con(), v}, pattern.Args()})
		return true
	case !v.Is(pattern.Con()):
		return false
	case pattern.Arity() == 0:
		return term.Equal(pattern, v)
	}
	return p.fitAll(in, pattern.Args(), p.meter.Syntax(v).Args())
}

// variableOf returns which of n variables a pattern is, or -1.
func variableOf(pattern term.Value, n int) int {
	for i := range n {
		if pattern == term.Parameter(i) {
			return i
		}
	}
	return -1
}

// invert finishes an inversion, which may be nil, and returns the operands of its sugar or else nil.
// It keeps its own stack, since a value may be millions deep. It answers each query once, so that
// neither shared parts nor a misfit deep within make it go over a value again.
func (p *printer) invert(first *inversion) (operands []term.Value) {
	if first == nil {
		return nil
	}
	for stack := []*inversion{first}; len(stack) > 0; {
		in := stack[len(stack)-1]
		if len(in.waiting) > 0 {
			use := in.waiting[0]
			answer, inner := p.answer(use.sugarQuery)
			if inner != nil {
				stack = append(stack, inner)
				continue
			}
			in.waiting = in.waiting[1:]
			if answer != nil && p.fitAll(in, use.operands, answer) {
				continue
			}
			operands = nil
		} else {
			operands = in.fill(in.equation.Operands)
		}
		stack = stack[:len(stack)-1]
		if len(stack) > 0 {
			p.inverted[in.sugarQuery] = operands
		}
	}
	return operands
}

// answer returns the operands that a query asks for, or an inversion that will find them, or neither.
func (p *printer) answer(query sugarQuery) ([]term.Value, *inversion) {
	operands, known := p.inverted[query]
	if known {
		return operands, nil
	}
	if p.inverted == nil {
		p.inverted = map[sugarQuery][]term.Value{}
	}
	// Until it is answered, a query has failed.
	p.inverted[query] = nil
	p.spend(1)
	holdsBase := func(o term.Operand) bool { return isBase(o.Sort) }
	if len(p.inverted) > p.limit && !slices.ContainsFunc(query.sugar.Operands, holdsBase) {
		// The text is cut before it comes to this.
		return slices.Repeat([]term.Value{Placeholder("…")}, len(query.sugar.Operands)), nil
	}
	for _, equation := range p.grammar.resugarings.bySugar[query.sugar] {
		in := p.startInversion(equation, query.value)
		if in != nil {
			return nil, in
		}
	}
	return nil, nil
}

// fill returns some patterns with the values of their variables. The result is not nil.
func (in *inversion) fill(patterns []term.Value) []term.Value {
	filled := make([]term.Value, len(patterns))
	for i, pattern := range patterns {
		variable := variableOf(pattern, len(in.variables))
		switch {
		case variable >= 0:
			filled[i] = in.variables[variable]
		case pattern.Arity() == 0:
			filled[i] = pattern
		default:
			filled[i] = pattern.Con().New(in.fill(pattern.Args())...)
		}
	}
	return filled
}
