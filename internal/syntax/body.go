package syntax

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/slift-lang/slift/internal/syntax/parser"
)

// body returns nil for a body that is left out.
func (r *reader) body(c parser.IBodyContext) Expr {
	e, _ := r.nest(c, false)
	return e
}

// bodyAndMessage returns a body, and the message after it unless that is its own match's.
func (r *reader) bodyAndMessage(c parser.IBodyContext) (e, message Expr) { return r.nest(c, true) }

// nest is bodyAndMessage, but refuses a message unless takesMessage.
func (r *reader) nest(c parser.IBodyContext, takesMessage bool) (e, message Expr) {
	if c == nil {
		return nil, nil
	}
	n := &nester{reader: r, parts: c.AllPart(), joints: c.GetJoints(), takesMessage: takesMessage}
	n.openings = n.parts[0].AllOpening()
	e = n.steps()
	if len(n.joints) > 0 {
		n.misplaced()
	}
	return e, n.message
}

// A nester builds a tree from the parts of a body and the joints between them, which are ";", then
// and else. A let reaches as far as it can, a ";" ends a conditional, and an else belongs to the
// nearest then. So
//
//	if a then if b then c else d; let x = e; f; g
//
// is read as
//
//	(if a then (if b then c else d)); (let x = e; (f; g))
type nester struct {
	*reader
	parts    []parser.IPartContext    // from the one at hand
	openings []parser.IOpeningContext // the lets and ifs of that part which are still to be read
	joints   []antlr.Token            // from the one after that part

	thens        int // how many conditionals around the part at hand could take an else
	takesMessage bool
	message      Expr
	// lastBranch is the start of the last branch of a conditional, if that has just ended.
	lastBranch antlr.Token
}

func (n *nester) before(joint int) bool {
	return len(n.joints) > 0 && n.joints[0].GetTokenType() == joint
}

// advance goes past a joint, and returns the token after it.
func (n *nester) advance() antlr.Token {
	n.joints = n.joints[1:]
	n.parts = n.parts[1:]
	n.openings = n.parts[0].AllOpening()
	return n.parts[0].GetStart()
}

func (n *nester) misplaced() {
	joint := n.joints[0]
	afterSteps := slices.ContainsFunc(n.tokens, func(t *token) bool { return t.kind == parser.MetaParserSEQUENCE && t.from < joint.(*token).from })
	hasIf := slices.ContainsFunc(n.tokens, func(t *token) bool { return t.kind == parser.MetaParserIF })
	switch {
	case n.before(parser.MetaParserTHEN_WORD):
		n.fail(joint, "this then has no if; a conditional after an else is written else if c then a")
	case hasIf && afterSteps:
		n.fail(joint, `this else has no if; a ";" ends a conditional, so a branch of several steps stands in parentheses`)
	case hasIf:
		n.fail(joint, "this else has no if, and follows neither the subject of a let nor the branches of a match")
	}
	n.fail(joint, "else follows the subject of a let, the branches of a match or a translation rule")
}

func (n *nester) steps() Expr {
	var steps []Expr
	e := n.step()
	for n.before(parser.MetaParserSEQUENCE) {
		n.checkIndentation(n.advance())
		steps = append(steps, e)
		e = n.step()
	}
	for _, step := range slices.Backward(steps) {
		e = &Sequence{At{step.Position()}, step, e}
	}
	return e
}

// checkIndentation refuses a step that is laid out as a part of the branch before it.
func (n *nester) checkIndentation(step antlr.Token) {
	if n.lastBranch != nil && n.startsLine(n.lastBranch.(*token)) && n.indentation(step) >= n.indentation(n.lastBranch) {
		n.fail(step, `this step is laid out as a part of the branch before it, but the ";" ends the conditional; put parentheses around a branch of several steps`)
	}
}

func (n *nester) indentation(t antlr.Token) int {
	line := n.file.Text[strings.LastIndexByte(n.file.Text[:t.(*token).from], '\n')+1:]
	return len(line) - len(strings.TrimLeft(line, " \t"))
}

func (n *nester) step() Expr {
	n.lastBranch = nil
	if len(n.openings) == 0 {
		return n.plain()
	}
	opening := n.openings[0]
	n.openings = n.openings[1:]
	if opening.IF() != nil {
		return n.conditional(opening.GetStart())
	}
	let := &Match{At: At{n.pos(opening.GetStart())}}
	pattern := Either(each(opening.AllChain(), n.chain)...)
	let.Subject, let.Else = n.bodyAndMessage(opening.Body())
	let.Branches = []Branch{{Pattern: pattern, Body: n.steps()}}
	return let
}

func (n *nester) conditional(word antlr.Token) Expr {
	e := &If{At: At{n.pos(word)}, Condition: n.step()}
	if !n.before(parser.MetaParserTHEN_WORD) {
		n.fail(word, "this if has no then; a conditional is written if c then a else b")
	}
	branch := n.advance()
	n.thens++
	e.Then = n.step()
	n.noteExtent(branch)
	n.thens--
	if n.before(parser.MetaParserELSE) {
		branch = n.advance()
		e.Else = n.step()
		n.noteExtent(branch)
	}
	n.parts[0].GetStop().(*token).ends++
	if n.lastBranch == nil {
		n.lastBranch = branch
	}
	return e
}

// noteExtent marks, for Tokens, the branch that runs from a token to the end of the part at hand.
func (n *nester) noteExtent(first antlr.Token) {
	first.(*token).startsBranch = true
	n.parts[0].GetStop().(*token).ends++
}

// plain reads what the part at hand has after its openings, and any message after that.
func (n *nester) plain() Expr {
	e := n.chain(n.parts[0].Chain())
	var match *Match
	for _, b := range n.parts[0].AllBranches() {
		match = &Match{At: At{e.Position()}, Subject: e, Branches: each(b.AllBranch(), n.branch)}
		e = match
	}
	switch {
	case !n.before(parser.MetaParserELSE) || !isChain(n.parts[1]):
	case match != nil && n.hasSpareElse():
		match.Else = n.chainAfterJoint()
	case n.thens == 0 && n.takesMessage && len(n.joints) == 1:
		n.message = n.chainAfterJoint()
	}
	return e
}

func (n *nester) chainAfterJoint() Expr {
	n.advance()
	return n.chain(n.parts[0].Chain())
}

func isChain(part parser.IPartContext) bool { return part.GetChildCount() == 1 }

// hasSpareElse reports whether the else after a match starts its message: more of them follow than
// the conditionals around it can take. If a single one is over, and the whole body may have a
// message, the match has it only if a string comes next.
func (n *nester) hasSpareElse() bool {
	elses := 1
	for elses < len(n.joints) && isChain(n.parts[elses]) && n.joints[elses].GetTokenType() == parser.MetaParserELSE {
		elses++
	}
	if n.takesMessage && n.thens > 0 && elses == n.thens+1 {
		return n.parts[1].GetStart().GetTokenType() == parser.MetaParserSTRING
	}
	return elses > n.thens
}

func (r *reader) branch(c parser.IBranchContext) Branch {
	items := append([]Expr{r.chain(c.Chain())}, each(c.GetBarred(), r.body)...)
	b := Branch{Pattern: items[0], Body: r.body(c.GetResult())}
	last := len(items) - 1
	if last > 0 {
		b.Pattern = Either(items[:last]...)
		b.Guard = items[last]
	}
	return b
}
