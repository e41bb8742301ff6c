package syntax

import "github.com/slift-lang/slift/internal/syntax/parser"

// elseWord stands before the message of a failed match. It may also be a name.
const elseWord = "else"

// A clausePart is the part of a let, or of a bracket, in which a token stands.
type clausePart uint8

const (
	elsewhere     clausePart = iota
	letPattern               // between let and its "="
	letSubject               // between that and its ";"
	namingSubject            // after the let of a comprehension
	branchList               // within the parentheses of a match
	translation              // after "=>"
)

// settleMessages marks each else of a declaration that starts a message.
//
// Such a word follows the subject of a let, the branches of a match or the right-hand side of a
// translation rule. No pattern stands there. So if every else of the declaration is at such a
// place, none is bound by it, and none could be a name unless a function has that name.
func (r *reader) settleMessages(tokens []*token) {
	if r.taken.Else {
		return
	}
	var found []*token
	open := []clausePart{elsewhere}
	closed := elsewhere // what the last bracket held
	for i, t := range tokens {
		endsQualifier := t.kind == parser.MetaParserCOMMA || closes(t.kind)
		if endsQualifier && open[len(open)-1] == namingSubject {
			open = open[:len(open)-1]
		}
		top := &open[len(open)-1]
		switch {
		case t.kind == parser.MetaParserLET:
			open = append(open, letPattern)
		case t.kind == parser.MetaParserNAMING:
			open = append(open, namingSubject)
		case t.kind == parser.MetaParserEQUALS && *top == letPattern:
			*top = letSubject
		case t.kind == parser.MetaParserTRANSLATE:
			*top = translation
		case t.text == "(" && i > 0 && tokens[i-1].kind == parser.MetaParserCOLON:
			open = append(open, branchList)
		case opens(t):
			open = append(open, elsewhere)
		case (closes(t.kind) || t.kind == parser.MetaParserSEMICOLON) && len(open) > 1:
			closed = *top
			open = open[:len(open)-1]
		case t.text == elseWord && t.kind == parser.MetaParserLOWER:
			between := i > 0 && endsAtom(tokens[i-1].kind) && i+1 < len(tokens) && startsAtom(tokens[i+1])
			inSubject := *top == letSubject || *top == namingSubject || *top == translation
			if !between || !inSubject && (closed != branchList || !closes(tokens[i-1].kind)) {
				return
			}
			found = append(found, t)
		}
	}
	for _, t := range found {
		t.kind = parser.MetaParserELSE
	}
}
