package syntax

import (
	"maps"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/syntax/parser"
	"github.com/slift-lang/slift/lift/source"
)

// The limits on one declaration, which keep every later pass within Go's stack.
const (
	MaxNesting = 1000
	MaxTokens  = 200_000
)

var openers = map[string]int{
	"module": parser.MetaParserMODULE, "import": parser.MetaParserIMPORT,
	"hide": parser.MetaParserHIDE, "keep": parser.MetaParserKEEP,
	"sort": parser.MetaParserSORT, "variable": parser.MetaParserVARIABLE,
	"binds": parser.MetaParserBINDS, "interp": parser.MetaParserINTERP,
	"extern": parser.MetaParserEXTERN, "effect": parser.MetaParserEFFECT,
	"syntax": parser.MetaParserSYNTAX, "alias": parser.MetaParserALIAS, resugarWord: parser.MetaParserALIAS,
	"require": parser.MetaParserREQUIRE, "override": parser.MetaParserOVERRIDE,
	"start": parser.MetaParserSTART, "implicit": parser.MetaParserIMPLICIT,
	"overload": parser.MetaParserOVERLOAD, "shadowable": parser.MetaParserSHADOWABLE,
	"comment": parser.MetaParserSETTING, "names": parser.MetaParserSETTING,
	"keywords": parser.MetaParserSETTING, "layout": parser.MetaParserSETTING,
	"noun": parser.MetaParserSETTING, "ungrouped": parser.MetaParserSETTING,
	"strings": parser.MetaParserSETTING, "go": parser.MetaParserSETTING,
}

// DeclarationWords returns, in order, the words that start a declaration.
func DeclarationWords() []string { return slices.Sorted(maps.Keys(openers)) }

// innerWords gives the words that are special within each kind of declaration.
var innerWords = map[int]map[string]int{
	parser.MetaParserIMPORT: {"as": parser.MetaParserAS},
	parser.MetaParserBINDS:  {"in": parser.MetaParserIN, "later": parser.MetaParserLATER},
	parser.MetaParserINTERP: {"after": parser.MetaParserAFTER},
	parser.MetaParserEFFECT: {"lasting": parser.MetaParserLASTING},
	parser.MetaParserSTART:  {"run": parser.MetaParserRUN, "check": parser.MetaParserCHECK},
	parser.MetaParserCOLON:  {"inferred": parser.MetaParserINFERRED},
}

// settle gives the tokens of a declaration the types that depend on their
// place, and checks its brackets and its size.
func (r *reader) settle(tokens []*token) {
	if len(tokens) > MaxTokens {
		r.fail(tokens[0], "the declaration is longer than the limit of %d tokens; split it up", MaxTokens)
	}
	kind, rest := r.settleOpeners(tokens)
	for i, t := range rest {
		switch {
		case t.kind == parser.MetaParserSTRAY:
			r.fail(t, "%s", describeStray(t.text))
		case i+1 < len(rest) && kind != parser.MetaParserIMPORT && misspellsNumber(t, rest[i+1]):
			fault := source.Errorf(r.pos(t), "the number %s is malformed", t.text+rest[i+1].text)
			fault.End = rest[i+1].to
			panic(fault)
		case t.kind == parser.MetaParserCOMMA && i+1 < len(rest) && closes(rest[i+1].kind):
			t.kind = parser.MetaParserLAST_COMMA
		case t.kind != parser.MetaParserLOWER:
		case innerWords[kind][t.text] != 0:
			t.kind = innerWords[kind][t.text]
		case kind == parser.MetaParserIMPORT && i+2 < len(rest) && rest[i+2].text == "as" && rest[i+1].isWord() &&
			(t.text == "sort" || t.text == "effect"):
			t.kind = openers[t.text]
		}
		if kind == parser.MetaParserEFFECT && t.kind == parser.MetaParserEQUALS {
			kind = 0
		}
	}
	r.settleBrackets(rest)
	if kind == 0 || kind == parser.MetaParserALIAS || kind == parser.MetaParserOVERLOAD {
		settleComprehensions(rest)
		settleSequences(rest)
		r.settleConditionals(rest)
	}
	r.settleMessages(rest)
}

// misspellsNumber reports whether two tokens are the parts of a malformed number, such as 0x2g.
// A decimal number may touch a name, as in "take 0xs" or "f 1_".
func misspellsNumber(t, next *token) bool {
	hasBase := t.kind == parser.MetaParserINT && strings.ContainsAny(t.text, "xXbBoO")
	goesOn := next.isWord() || next.kind == parser.MetaParserINT || next.kind == parser.MetaParserFLOAT
	return hasBase && goesOn && t.to == next.from
}

// settleOpeners marks the words that open a declaration. It returns the type of
// the last, or COLON for a signature, and the tokens after them.
func (r *reader) settleOpeners(tokens []*token) (kind int, rest []*token) {
	for i, t := range tokens {
		if i+1 < len(tokens) && tokens[i+1].kind == parser.MetaParserCOLON && t.isWord() {
			return parser.MetaParserCOLON, tokens[i:]
		}
		kind = openers[t.text]
		prefix := kind == parser.MetaParserEXTERN || kind == parser.MetaParserREQUIRE || kind == parser.MetaParserOVERRIDE
		// Only a function's clause has both such a word and a ":=".
		isClause := (!prefix || r.functions[t.text]) && r.mayDefine(t.text, i > 0) &&
			slices.ContainsFunc(tokens, func(t *token) bool { return t.kind == parser.MetaParserDEFINE })
		if kind == 0 || isClause {
			return 0, tokens[i:]
		}
		t.kind = kind
		if !prefix {
			return kind, tokens[i+1:]
		}
	}
	return 0, nil
}

// mayDefine reports whether a declaration can be a clause of the named function.
func (r *reader) mayDefine(name string, overrides bool) bool {
	return r.functions[name] || openers[name] == parser.MetaParserSETTING || overrides && name != "syntax" && name != "alias"
}

// settleBrackets pairs brackets, bounds their nesting, and finds substitutions.
func (r *reader) settleBrackets(tokens []*token) {
	type bracket struct {
		open, slash *token
		touches     bool
		lets        int // those open outside it
	}
	var stack []bracket
	lets, inBody := 0, false
	for i, t := range tokens {
		switch t.kind {
		case parser.MetaParserDEFINE, parser.MetaParserTRANSLATE, parser.MetaParserBAR:
			inBody = true
		case parser.MetaParserLET:
			lets++
		case parser.MetaParserSEMICOLON:
			lets = max(lets-1, 0)
		case parser.MetaParserSLASH:
			if len(stack) > 0 {
				stack[len(stack)-1].slash = t
			}
		case parser.MetaParserLPAREN, parser.MetaParserLBRACKET, parser.MetaParserLBRACE:
			touches := inBody && t.kind == parser.MetaParserLBRACKET && tokens[i-1].to == t.from && endsAtom(tokens[i-1].kind)
			stack = append(stack, bracket{open: t, touches: touches, lets: lets})
		case parser.MetaParserRPAREN, parser.MetaParserRBRACKET, parser.MetaParserRBRACE:
			if len(stack) == 0 {
				r.fail(t, "this %q closes nothing", t.text)
			}
			b := stack[len(stack)-1]
			stack, lets = stack[:len(stack)-1], b.lets
			want := closer(b.open.text)
			if want != t.text {
				line, column := r.file.At(b.open.from).LineColumn()
				fault := r.faultAt(t, "expected %q to close the %q at %d:%d, found %q", want, b.open.text, line, column, t.text)
				fault.AddNote(source.Note{Pos: r.pos(b.open), End: b.open.to, Message: "it is opened here"})
				panic(fault)
			}
			if b.touches && b.slash == nil {
				r.fail(b.open, `a "[" that touches what is before it starts a substitution, as in e[v/x]; put a space before a list`)
			} else if b.touches {
				b.open.kind, b.slash.kind = parser.MetaParserSUBSTITUTE, parser.MetaParserFOR
			}
		}
		if len(stack)+lets > MaxNesting {
			r.fail(t, "the nesting is deeper than the limit of %d", MaxNesting)
		}
	}
	if len(stack) > 0 {
		open := stack[len(stack)-1].open
		fault := r.faultAt(open, "this %q is never closed", open.text)
		end := tokens[len(tokens)-1].to
		fault.AddNote(source.Note{Pos: r.file.At(end), End: end, Message: "the declaration ends here; a line that continues it is indented"})
		panic(fault)
	}
}

func closer(open string) string {
	i := strings.Index("([{", open)
	return ")]}"[i : i+1]
}

func closes(kind int) bool {
	return kind == parser.MetaParserRPAREN || kind == parser.MetaParserRBRACKET || kind == parser.MetaParserRBRACE
}

func endsAtom(kind int) bool {
	switch kind {
	case parser.MetaParserUPPER, parser.MetaParserLOWER, parser.MetaParserOPERATION, parser.MetaParserFRESH,
		parser.MetaParserINT, parser.MetaParserFLOAT, parser.MetaParserSTRING, parser.MetaParserQUOTATION:
		return true
	}
	return closes(kind)
}
