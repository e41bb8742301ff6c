package inspect

import (
	"context"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A Program is a checked program, with the type that each part was given.
type Program struct {
	// Inputs is nil unless the program has a sound file of inputs.
	Inputs *schema.Schema

	text    *written // nil if the program cannot be read
	file    *source.File
	grammar *notation.Grammar
	typer
}

// Check checks a program within the limits, without running it. After a type
// error, the parts that were checked before it have their types.
func Check(ctx context.Context, lang *model.Language, given inputs.Given, file *source.File, limits lift.Options) (*Program, error) {
	p := &Program{file: file, typer: typer{check: lang.Check, types: map[term.Value]term.Value{}}}
	e, err := given.Environment(lang, interp.Options{Observer: &p.typer})
	if err != nil {
		return p, err
	}
	p.Inputs = e.Schema()
	p.grammar = e.Language().Grammar()
	compiled, err := e.Compile(ctx, file, limits)
	if p.root.IsZero() && err == nil {
		p.root = compiled.Term()
	}
	if !p.root.IsZero() {
		p.text = newWritten(lang, p.root)
	}
	return p, err
}

// A typer notes what the type rules give.
type typer struct {
	check *model.Interp
	root  term.Value
	open  []term.Value
	types map[term.Value]term.Value
}

// Enter implements interp.Observer.
func (t *typer) Enter(h *model.Interp, subject term.Value) bool {
	if t.root.IsZero() {
		t.root = subject
	}
	if h != t.check || subject.Offset() < 0 {
		return false
	}
	t.open = append(t.open, subject)
	return true
}

// Leave implements interp.Observer.
func (t *typer) Leave(result term.Value) {
	last := len(t.open) - 1
	t.types[t.open[last]], t.open = result, t.open[:last]
}

// A Part is one construct of a program.
type Part struct {
	Con  *model.Con
	Text string // cut short if it is long
	Type string // empty if it has none
}

// PartAt returns the construct that the token between two offsets belongs to.
// Terms know only where they start, so it is the innermost one before the token
// that can still be open there.
func (p *Program) PartAt(from, to int) (Part, bool) {
	if p.text == nil {
		return Part{}, false
	}
	token := p.file.Text[from:to]
	var owner term.Value
	for t := p.root; !t.IsZero() && t.Offset() <= from; {
		c, next, more := p.text.cons[t.Written().Con()], term.Value{}, false
		for _, part := range parts(t.Written()) {
			if part.Offset() > from {
				more = true
			} else if part.Offset() >= 0 && (next.IsZero() || part.Offset() > next.Offset()) {
				next = part
			}
		}
		first := strings.Trim(p.file.Text[max(t.Offset(), 0):from], "( \t\n") == ""
		if c != nil && (more && (owner.IsZero() || next.IsZero() || slices.Contains(c.Tokens(), token)) || first && next.IsZero() || closes(c, token)) {
			owner = t
		}
		t = next
	}
	selection := p.selectionAt(from, to)
	if !selection.IsZero() {
		owner = selection
	}
	if owner.IsZero() {
		return Part{}, false
	}
	part := Part{Con: p.text.cons[owner.Written().Con()], Text: p.text.subject(owner, owner)}
	if typ := p.types[owner]; !typ.IsZero() {
		part.Type = p.text.lang.Grammar.FormatBrief(lift.Resolved(typ), 10*maxWidth)
	}
	return part, true
}

// selectionAt returns the construct that ends with the name between two offsets, as a selection
// does with its field, or zero.
func (p *Program) selectionAt(from, to int) term.Value {
	_, spans, err := p.grammar.ParseSpans(context.Background(), p.file, p.text.lang.Start)
	if err != nil {
		return term.Value{}
	}
	name := source.Normal(p.file.Text[from:to])
	isName := func(operand term.Value) bool { return operand.Kind() == term.StringKind && operand.Text() == name }
	var innermost term.Value
	for pending := []term.Value{p.root}; len(pending) > 0; pending = pending[1:] {
		t := pending[0]
		if spans.End(t.Spot()) == to && slices.ContainsFunc(t.Written().Args(), isName) {
			innermost = t
		}
		pending = append(pending, parts(t.Written())...)
	}
	return innermost
}

// closes reports whether a notation of c ends with the token.
func closes(c *model.Con, token string) bool {
	return slices.ContainsFunc(c.Forms, func(f notation.Form) bool {
		last := f.Items[len(f.Items)-1]
		return last.Kind == notation.Token && last.Text == token
	})
}
