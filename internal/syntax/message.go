package syntax

import "github.com/slift-lang/slift/internal/syntax/parser"

// elseWord stands before the message of a failed match. It may also be a name.
const elseWord = "else"

// A clausePart is the part of a let, or of a bracket, in which a token stands.
type clausePart uint8

const (
	elsewhere   clausePart = iota
	letPattern             // between let and its "="
	letSubject             // between that and its ";"
	branchList             // within the parentheses of a match
	translation            // after "=>"
)

// settleMessages marks each else of a declaration that starts a message.
//
// Such a word follows the subject of a let, the branches of a match or the right-hand side of a
// translation rule. No pattern stands there. So if every else of the declaration is at such a
// place, none is bound by it, and none could be a name unless a function has that name.
func (r *reader) settleMessages(tokens []*token) {
	if r.elseIsName {
		return
	}
	var found []*token
	open := []clausePart{elsewhere}
	closed := elsewhere // what the last bracket held
	afterIf := false
	for i, t := range tokens {
		top := &open[len(open)-1]
		switch {
		case t.kind == parser.MetaParserLET:
			open = append(open, letPattern)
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
		case t.text == elseWord:
			between := i > 0 && endsAtom(tokens[i-1].kind) && i+1 < len(tokens) && startsMessage(tokens[i+1])
			if !between || *top != letSubject && *top != translation && (closed != branchList || !closes(tokens[i-1].kind)) {
				return
			}
			found = append(found, t)
		case t.text == "if":
			afterIf = true
		case t.text == "then" && *top == translation && afterIf:
			// This is a program that lacks its backquotes.
			return
		}
	}
	for _, t := range found {
		t.kind = parser.MetaParserELSE
	}
}

func startsMessage(t *token) bool { return t.text == "(" || endsAtom(t.kind) && !closes(t.kind) }

// namesElse reports whether a declaration gives a function the name else, by a signature or a renaming.
func namesElse(tokens []*token) bool {
	for i, t := range tokens {
		signed := i < 2 && i+1 < len(tokens) && tokens[i+1].kind == parser.MetaParserCOLON
		renamed := i > 0 && tokens[0].text == "import" && tokens[i-1].text == "as"
		if t.text == elseWord && (signed || renamed) {
			return true
		}
	}
	return false
}
