package godata

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/lift/internal/stacks"
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// Paths returns, in order, the paths into its inputs that a checked program names.
//
// A chain of selections from an input is one path, and the program reads nothing outside the data at
// the ends of those. Any other selection is of something that was found in such data. It is
// noted by its struct, and adds a path wherever one leads to that struct:
//
//	order.items.exists(i, i.price > limit)    limit, order.items, order.items[].price
//
// It leaves out the inputs for which isVisible is false.
func (w *World) Paths(program term.Value, isVisible func(name string) bool) []string {
	isData := func(name string) bool {
		return w.inputs[name] != nil && !w.inputs[name].IsFunction() && isVisible(name)
	}
	program, originals := w.distinguish(program, isData)
	u := &uses{World: w, originals: originals, ends: map[string]*schema.Type{}, loose: map[*named]map[int]bool{}}
	u.end(u.visit(program))
	for _, text := range slices.Sorted(maps.Keys(u.ends)) {
		u.extend(route{text, u.ends[text]}, nil)
	}
	return slices.Sorted(maps.Keys(u.ends))
}

type uses struct {
	*World
	originals map[string]string
	ends      map[string]*schema.Type
	loose     map[*named]map[int]bool // the indices of the fields of other selections
}

// A route is a path from an input, with the type of the data there. The zero route is none.
type route struct {
	text string
	typ  *schema.Type
}

func (p route) to(field schema.Field) route { return route{p.text + "." + field.Name, field.Type} }

func (u *uses) end(p route) {
	if p.typ != nil {
		u.ends[p.text] = p.typ
	}
}

// visit returns the path that t is, if it is one, and notes all others within it.
func (u *uses) visit(t term.Value) route {
	stacks.Relieve(4)
	switch {
	case t.Is(u.variable) && u.originals[t.Text()] != "":
		input := u.schema.Inputs[u.inputs[u.originals[t.Text()]].index]
		return route{input.Name, input.Type}
	case t.Is(term.ConsCon):
		for element := range t.Elements() {
			u.end(u.visit(element))
		}
		return route{}
	}
	var written []term.Value
	var inferred []*numbered
	for i, operand := range t.Args() {
		if t.Kind() == term.ProgramKind && t.Con().Operands[i].Inferred {
			inferred = u.appendNumbered(inferred, operand)
		} else {
			written = append(written, operand)
		}
	}
	if selects(written, inferred) {
		field := inferred[0]
		whole := u.visit(written[0])
		if whole.typ != nil && u.named[present(whole.typ).String()] == field.owner {
			return whole.to(field.owner.Fields[field.index])
		}
		u.end(whole)
		written = nil
	}
	for _, operand := range written {
		u.end(u.visit(operand))
	}
	for _, field := range inferred {
		if field.owner == nil {
			continue
		}
		if u.loose[field.owner] == nil {
			u.loose[field.owner] = map[int]bool{}
		}
		u.loose[field.owner][field.index] = true
	}
	return route{}
}

// appendNumbered appends the fields and functions that checking has put in an operand. It notes the
// paths in any code there.
func (u *uses) appendNumbered(found []*numbered, t term.Value) []*numbered {
	stacks.Relieve(2)
	switch {
	case t.Kind() == term.IntKind && u.lookup(t.Int()) != nil:
		return append(found, u.lookup(t.Int()))
	case t.Kind() == term.ProgramKind && t.Con().Sort.Equal(u.variable.Sort):
		u.end(u.visit(t))
		return found
	}
	for _, part := range t.Args() {
		found = u.appendNumbered(found, part)
	}
	return found
}

// selects reports whether a construct is written as an expression and a name, and reads just that field.
func selects(written []term.Value, inferred []*numbered) bool {
	if len(written) != 2 || len(inferred) != 1 || inferred[0].owner == nil || written[1].Kind() != term.StringKind {
		return false
	}
	return written[1].Text() == inferred[0].owner.Fields[inferred[0].index].Name
}

func present(t *schema.Type) *schema.Type {
	for t.Kind == schema.OptionalKind {
		t = t.Elem
	}
	return t
}

// mostPaths bounds those that extend adds, since recursive types could give any number. One that is
// left out is within one that is there.
const mostPaths = 1000

// extend adds the paths from p by the loose fields. One path has each at most once.
func (u *uses) extend(p route, taken []numbered) {
	p.typ = present(p.typ)
	for p.typ.Kind == schema.ListKind || p.typ.Kind == schema.MapKind {
		p = route{p.text + "[]", present(p.typ.Elem)}
	}
	owner := u.named[p.typ.String()]
	for _, index := range slices.Sorted(maps.Keys(u.loose[owner])) {
		field := numbered{owner: owner, index: index}
		if len(u.ends) < mostPaths && !slices.Contains(taken, field) {
			inner := p.to(owner.Fields[index])
			u.end(inner)
			u.extend(inner, append(slices.Clip(taken), field))
		}
	}
}
