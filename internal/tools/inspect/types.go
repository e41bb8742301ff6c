package inspect

import (
	"context"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A Program is a checked program, with the type that each part was given.
type Program struct {
	text *written // nil if the program cannot be read
	file *source.File
	typer
}

// Check checks a program within the limits, without running it. After a type
// error, the parts that were checked before it have their types.
func Check(ctx context.Context, lang *model.Language, file *source.File, limits lift.Options) (*Program, error) {
	p := &Program{file: file, typer: typer{check: lang.Check, types: map[term.Value]term.Value{}}}
	compiled, err := command.Compile(ctx, interp.New(lang, interp.Options{Observer: &p.typer}), file, limits)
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
	if owner.IsZero() {
		return Part{}, false
	}
	part := Part{Con: p.text.cons[owner.Written().Con()], Text: p.text.subject(owner, owner)}
	if typ := p.types[owner]; !typ.IsZero() {
		part.Type = p.text.lang.Grammar.FormatBrief(lift.Resolved(typ), 10*maxWidth)
	}
	return part, true
}

// closes reports whether a notation of c ends with the token.
func closes(c *model.Con, token string) bool {
	return slices.ContainsFunc(c.Forms, func(f notation.Form) bool {
		last := f.Items[len(f.Items)-1]
		return last.Kind == notation.Token && last.Text == token
	})
}
