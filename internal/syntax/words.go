package syntax

import (
	"github.com/slift-lang/slift/internal/syntax/parser"
)

// This file gives their types to the tokens of conditionals, sequences and comprehensions.
// Each of their words may also be a name, and is special only where no name could stand.

// Taken tells which words of the meta-language are the names of functions.
type Taken struct{ If, Else bool }

// With returns the words that either has.
func (t Taken) With(other Taken) Taken { return Taken{t.If || other.If, t.Else || other.Else} }

// takenBy returns the words that some declarations give to functions, by a signature or a renaming.
func takenBy(pieces []piece) Taken {
	var taken Taken
	for _, p := range pieces {
		for i, t := range p.tokens {
			signed := i < 2 && i+1 < len(p.tokens) && p.tokens[i+1].kind == parser.MetaParserCOLON
			renamed := i > 0 && p.tokens[0].text == "import" && p.tokens[i-1].text == "as"
			if signed || renamed {
				taken = taken.With(Taken{t.text == "if", t.text == elseWord})
			}
		}
	}
	return taken
}

func startsAtom(t *token) bool {
	return opens(t) && t.kind != parser.MetaParserSUBSTITUTE || t.kind == parser.MetaParserFOLD || endsAtom(t.kind) && !closes(t.kind)
}

// settleConditionals marks the words of each conditional.
//
// A variable cannot be applied. So an if that starts an application is a word, unless a function
// has that name. In "if -x" it may be a variable, but only if another if is no word and binds it.
// After the first conditional, a then or an else is a word wherever it follows an operand.
func (r *reader) settleConditionals(tokens []*token) {
	if r.taken.If {
		return
	}
	bound := false
	seen := false
	for i, t := range tokens {
		if t.kind != parser.MetaParserLOWER || i == 0 {
			continue
		}
		follows := endsAtom(tokens[i-1].kind)
		switch {
		case t.text == "if" && !follows && i+1 < len(tokens) && startsCondition(tokens[i+1], bound):
			t.kind = parser.MetaParserIF
			seen = true
		case t.text == "if":
			bound = true
		case t.text == "then" && seen && follows:
			t.kind = parser.MetaParserTHEN_WORD
		case t.text == elseWord && seen && follows:
			t.kind = parser.MetaParserELSE
		}
	}
}

func startsCondition(t *token, ifIsBound bool) bool {
	return startsAtom(t) || t.kind == parser.MetaParserLET || t.kind == parser.MetaParserMINUS && !ifIsBound
}

// settleSequences marks each ";" before which no let of the same bracket is open.
func settleSequences(tokens []*token) {
	lets := []int{0} // for each open bracket
	for _, t := range tokens {
		top := &lets[len(lets)-1]
		switch {
		case opens(t):
			lets = append(lets, 0)
		case closes(t.kind):
			lets = lets[:len(lets)-1]
		case t.kind == parser.MetaParserLET:
			*top++
		case t.kind == parser.MetaParserSEMICOLON && *top > 0:
			*top--
		case t.kind == parser.MetaParserSEMICOLON:
			t.kind = parser.MetaParserSEQUENCE
		}
	}
}

// settleComprehensions marks the tokens that are special after the bar of a list, and the fold
// before a list whose first qualifier has a "=".
func settleComprehensions(tokens []*token) {
	type bracket struct {
		open      int // the index of its token
		qualifier int // the index of the bar or the comma that the latest qualifier follows, or 0
	}
	stack := []bracket{{}}
	for i, t := range tokens {
		top := &stack[len(stack)-1]
		switch {
		case opens(t):
			stack = append(stack, bracket{open: i})
		case closes(t.kind):
			stack = stack[:len(stack)-1]
		case top.qualifier == 0:
			if t.kind == parser.MetaParserBAR && tokens[top.open].kind == parser.MetaParserLBRACKET {
				top.qualifier = i
			}
		case t.kind == parser.MetaParserCOMMA:
			top.qualifier = i
		case t.kind == parser.MetaParserLET && i == top.qualifier+1:
			t.kind = parser.MetaParserNAMING
		case t.text == "<" && tokens[i+1].text == "-" && tokens[i+1].from == t.to:
			t.kind = parser.MetaParserFROM
		case t.kind == parser.MetaParserEQUALS && top.open > 0 && tokens[top.open-1].text == "fold":
			hasState := tokens[top.qualifier].kind == parser.MetaParserBAR && tokens[top.qualifier+1].kind != parser.MetaParserNAMING
			if hasState {
				tokens[top.open-1].kind = parser.MetaParserFOLD
			}
		}
	}
}
