package render

import (
	"strings"

	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
)

// open returns the form that a call stands for, or nil, and keeps it for printing.
func (p *printer) open(call *model.Call) *loop.Form {
	if p.opened[call] == nil {
		p.opened[call] = loop.Open(call)
	}
	return p.opened[call]
}

func (p *printer) form(f *loop.Form) (text string, level int) {
	switch f.Kind {
	case model.WithinLoop:
		text = p.effect(f.Scope) + "." + loop.WithinName + " " + p.flat(f.Start, atomLevel) + " (" + p.flat(f.Result, bodyLevel) + ")"
		level = applicationLevel
	case model.FoldLoop:
		text = "fold " + p.comprehension(f)
		level = applicationLevel
	case model.EachLoop:
		text = p.comprehension(f) + "; ()"
		level = bodyLevel
	default:
		text = p.comprehension(f)
		level = atomLevel
	}
	if len(f.Before) == 0 {
		return text, level
	}
	return strings.Join(append(mapped(f.Before, p.qualifier), text), "; "), bodyLevel
}

func (p *printer) comprehension(f *loop.Form) string {
	var qualifiers []string
	if f.State != nil {
		qualifiers = append(qualifiers, p.vars[f.State]+" = "+p.flat(explicit(f.Start), matchLevel))
	}
	qualifiers = append(qualifiers, mapped(f.Qualifiers, p.qualifier)...)
	return "[" + p.flat(explicit(f.Result), bodyLevel) + " | " + strings.Join(qualifiers, ", ") + "]"
}

func (p *printer) qualifier(q loop.Qualifier) string {
	pattern := p.flat(q.Pattern, orLevel)
	subject := p.flat(explicit(q.Subject), matchLevel)
	switch {
	case q.IsFilter():
		return subject
	case q.Kind == loop.Test:
		return pattern + " <- [" + subject + "]"
	case q.Kind == loop.Let:
		return "let " + pattern + " = " + subject
	}
	return pattern + " <- " + subject
}

// step returns the comprehension that a let only runs for its effects, or "" for any other let.
func (p *printer) step(let *model.Match) string {
	call, _ := let.Subject.(*model.Call)
	f := p.opened[call]
	if f == nil || f.Kind != model.EachLoop || len(f.Before) > 0 || p.flat(let.Branches[0].Pattern, atomLevel) != "_" {
		return ""
	}
	return p.comprehension(f)
}
