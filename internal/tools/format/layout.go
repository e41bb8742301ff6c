package format

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

const indentStep = 2

// A layout turns tokens into lines.
type layout struct {
	lines []*line
	code  strings.Builder // of the last line
	depth int             // the indentation of the last line

	// The declaration that is being laid out.
	first     *line
	keywords  string // those that it starts with
	inHead    bool   // its separator is yet to come
	separator syntax.Token
	last      syntax.Token
	negates   bool // last is a prefix "-"
	count     int  // of its tokens so far
	frames    []frame
	branch    int // len(frames) if the last line starts a branch whose "|>" is yet to come
}

// A frame is the inside of a declaration or of a bracket.
type frame struct {
	indent int
	// hanging holds the token that ends each body which started on a line of its own.
	hanging []string
	// steps holds what each open conditional, and each open branch of one, adds to the indentation.
	steps []int
}

func layOut(f *source.File, tokens []syntax.Token) []*line {
	l := &layout{}
	for i, t := range tokens {
		breaks := 1
		if i > 0 {
			breaks = strings.Count(f.Text[tokens[i-1].To:t.From], "\n")
		}
		if breaks > 0 {
			l.endLine()
			l.lines = append(l.lines, &line{parted: breaks > 1, bare: t.Role == syntax.Remark})
		}
		if t.Role != syntax.Remark {
			l.token(t, breaks > 0)
			continue
		}
		l.line().remark = strings.TrimRightFunc(t.Text, unicode.IsSpace)
		// Only a comment in column 1 documents what follows, so none moves there or away.
		if breaks > 0 && t.From > 0 && f.Text[t.From-1] != '\n' {
			l.code.WriteString(strings.Repeat(" ", l.indentation()))
		}
	}
	l.endLine()
	return l.lines
}

func (l *layout) line() *line { return l.lines[len(l.lines)-1] }

func (l *layout) endLine() {
	if len(l.lines) == 0 {
		return
	}
	last := l.line()
	last.code = l.code.String()
	l.code.Reset()
	if strings.Contains(last.code, "\n") {
		last.column = ""
	}
	if end := map[string]string{"|>": ",", "=": ";"}[l.last.Text]; end != "" && !last.bare && !(end == ";" && l.inFirstSeparator()) {
		top := &l.frames[len(l.frames)-1]
		top.hanging = append(top.hanging, end)
	}
}

// inFirstSeparator reports whether the last token is the declaration's own "=",
// and not that of a let.
func (l *layout) inFirstSeparator() bool { return l.keywords != "" && len(l.frames) == 1 }

func (l *layout) indentation() int {
	if len(l.frames) == 0 {
		return indentStep
	}
	top := l.frames[len(l.frames)-1]
	depth := top.indent + indentStep*len(top.hanging)
	for _, step := range top.steps {
		depth += step
	}
	return depth
}

// open notes a conditional or a branch that starts at the next token, and whether its lines are indented.
func (l *layout) open(indented bool) {
	top := &l.frames[len(l.frames)-1]
	top.steps = append(top.steps, 0)
	if indented {
		top.steps[len(top.steps)-1] = indentStep
	}
}

func (l *layout) token(t syntax.Token, startsLine bool) {
	if t.StartsBranch {
		l.open(startsLine)
	}
	switch {
	case t.Starts:
		l.first, l.keywords, l.inHead, l.count, l.branch = l.line(), "", true, 0, 0
		l.frames, l.depth = []frame{{indent: indentStep}}, 0
	case startsLine:
		l.first.column, l.branch, l.depth = "", 0, l.indentation()
		if isCloser(t) {
			l.depth = max(l.frames[len(l.frames)-1].indent-indentStep, indentStep)
		} else if l.last.Text == "(" || l.last.Text == "," {
			l.branch = len(l.frames)
		}
		l.code.WriteString(strings.Repeat(" ", l.depth))
	case l.spaced(t):
		l.markColumn(t)
		l.code.WriteByte(' ')
	}
	if t.Role == syntax.Keyword && l.count == strings.Count(l.keywords, " ") {
		l.keywords += t.Text + " "
	}
	if t.Role == syntax.Keyword && t.Text == "if" {
		// One that starts within a line is indented below it, unless what it is in has done that.
		l.open(!startsLine && !t.StartsBranch && !isOpener(l.last) && l.line() != l.first)
	}
	l.code.WriteString(t.Text)
	l.follow(t)
}

// markColumn notes where the line is to be aligned, if that is before t.
func (l *layout) markColumn(t syntax.Token) {
	if t.Text == "|>" && l.branch == len(l.frames) {
		l.line().column, l.line().split, l.branch = "|>"+strconv.Itoa(l.depth), l.code.Len(), 0
	}
	if l.isSeparator(t) && l.line() == l.first {
		l.line().column, l.line().split = l.keywords+t.Text, l.code.Len()
	}
}

// isSeparator reports whether t ends the head of the declaration.
func (l *layout) isSeparator(t syntax.Token) bool {
	if !l.inHead || len(l.frames) > 1 {
		return false
	}
	// The ":" or "=" of a guard is not one.
	return t.Text == ":=" || t.Text == "=>" || (t.Text == ":" || t.Text == "=") && (l.count == 1 || l.keywords != "")
}

// follow keeps track of brackets and of what the next token stands after.
func (l *layout) follow(t syntax.Token) {
	if l.isSeparator(t) {
		l.inHead = false
		l.separator = t
	}
	top := &l.frames[len(l.frames)-1]
	switch n := len(top.hanging); {
	case isOpener(t):
		l.frames = append(l.frames, frame{indent: l.depth + indentStep})
	case isCloser(t):
		l.frames = l.frames[:len(l.frames)-1]
	case t.Text == ",":
		top.hanging = nil
	case n > 0 && top.hanging[n-1] == t.Text:
		top.hanging = top.hanging[:n-1]
	}
	top = &l.frames[len(l.frames)-1]
	top.steps = top.steps[:len(top.steps)-t.Ends]
	l.negates = t.Text == "-" && !endsOperand(l.last)
	l.last = t
	l.count++
}

// spaced reports whether a space stands between the last token and t.
func (l *layout) spaced(t syntax.Token) bool {
	last := l.last
	switch {
	case isOpener(last), isCloser(t), t.Text == ",", t.Text == ";", l.negates,
		t.Role == syntax.Substitution, last.Role == syntax.Substitution:
		return false
	case l.keywords == "import " || l.keywords == "module " || l.keywords == "hide " || l.keywords == "keep ":
		return t.Text != "-" && last.Text != "-"
	case strings.HasSuffix(l.keywords, "syntax "):
		// The "=" of a flag touches both its sides, and a style touches its operand.
		joined := last.Text == "}" || t.Text == "(" || t.Text == "=" || last.Text == "=" && last != l.separator
		return !joined || l.inHead
	case t.Text == "(" && last.Role == syntax.Atom && (syntax.Capitalised(last.Text) || last.Text == "super"):
		// Only the author knows whether this is an interpretation, as in E(e), or a rule that is replaced.
		return last.To != t.From
	}
	return true
}

func isOpener(t syntax.Token) bool    { return t.Text == "(" || t.Text == "[" || t.Text == "{" }
func isCloser(t syntax.Token) bool    { return t.Text == ")" || t.Text == "]" || t.Text == "}" }
func endsOperand(t syntax.Token) bool { return t.Role == syntax.Atom || isCloser(t) }
