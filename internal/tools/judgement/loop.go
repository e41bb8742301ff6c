package judgement

import (
	"maps"

	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
)

// form returns a comprehension, a fold or a within.
func (p *printer) form(f *loop.Form) (Text, int) {
	p = p.inside(f)
	var text Text
	level := applicationLevel
	switch f.Kind {
	case model.WithinLoop:
		text, _ = p.application(f.Scope.Name+"."+loop.WithinName, f.Start, &model.Delay{Body: f.Result})
	case model.FoldLoop:
		state := concat(p.name(f.State), mark(" = "), p.at(f.Start, matchLevel))
		text = concat(mark("fold "), p.comprehension(f, state))
	default:
		text = p.comprehension(f)
		level = atomLevel
	}
	if len(f.Before) == 0 {
		return text, level
	}
	return join(append(mapped(f.Before, p.qualifier), text), "; "), bodyLevel
}

// inside returns a printer that also has names for what f binds.
func (p *printer) inside(f *loop.Form) *printer {
	n := namer{maps.Clone(p.names), map[string]bool{}, map[*model.Var]int{}}
	scopes := f.Scopes()
	for _, v := range model.Vars(scopes) {
		n.uses[v]++
	}
	for _, name := range p.names {
		n.taken[name] = true
	}
	model.Walk(scopes, n.local)
	return &printer{p.describer, n.Names}
}

func (p *printer) comprehension(f *loop.Form, first ...Text) Text {
	qualifiers := append(first, mapped(f.Qualifiers, p.qualifier)...)
	return enclose("[", concat(p.flat(f.Result), mark(" | "), join(qualifiers, ", ")), "]")
}

func (p *printer) qualifier(q loop.Qualifier) Text {
	subject := p.at(q.Subject, matchLevel)
	switch {
	case q.IsFilter():
		return subject
	case q.Kind == loop.Let:
		return concat(enclose("let ", p.flat(q.Pattern), " = "), subject)
	case q.Kind == loop.Test:
		subject = enclose("[", subject, "]")
	}
	return concat(p.flat(q.Pattern), mark(" ← "), subject)
}
