package meta

import (
	"cmp"
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/settings"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// collectForms reads the notations. Whether one suits its constructor's sorts
// is seen when a grammar is made, since they may not be inferred yet.
func (r *resolver) collectForms() {
	each(r, func(m *module, d *syntax.Notation) {
		before := len(r.errs)
		s := r.lookup(m, conKind, d.Con)
		if s == nil {
			r.spoilNotation(d)
			return
		}
		c := s.con
		form, ok := r.form(m, c, d)
		if !ok || len(r.errs) > before {
			r.spoilNotation(d)
			return
		}
		if d.Override && s.module == m {
			r.errorf(d.Pos, "there is nothing to override: %s is this module's own", d.Con.Text)
		}
		if c.forms == nil {
			c.forms = map[*syntax.Notation]notation.Form{}
		}
		c.forms[d] = form
		if !c.settled {
			inferFlags(form.Items, c.params)
		}
		c.notations.add(m, d)
	})
	for _, con := range r.lang.Cons {
		c := r.constructors[con]
		standing := c.notations.standing(r.main)
		overrides := slices.DeleteFunc(slices.Clone(standing), func(l *layer[*syntax.Notation]) bool { return !l.override })
		overrides.only(r, "an override of the notation of "+c.Name, "override it in a module that imports both")
		// An override is what is printed, even beside a notation that it does not replace.
		for _, override := range []bool{true, false} {
			for _, l := range standing {
				for _, d := range l.decls {
					if l.override == override {
						c.Forms, c.FormsAt = append(c.Forms, c.forms[d]), append(c.FormsAt, d.Pos)
					}
				}
			}
		}
	}
}

func (r *resolver) form(m *module, c *constructor, d *syntax.Notation) (notation.Form, bool) {
	form := notation.Form{Con: c.Con.Con, Level: d.Level, HasLevel: d.HasLevel}
	form.Assoc = map[string]notation.Assoc{"left": notation.Left, "right": notation.Right}[d.Assoc.Text]
	head := c.withInferred(d.Operands)
	if !r.checkArity(d.Con, len(c.params), len(head)) {
		return form, false
	}
	head = slices.Clone(head)
	for i, o := range c.Operands {
		if !o.Written() {
			head[i] = nil
		}
	}
	f := &former{resolver: r, module: m, con: d.Con.Text, paths: map[string][]int{}, sound: true}
	parts := f.parts(head, nil)
	if f.sound {
		form.Items = f.items(d.Items, parts, 0)
	}
	return form, f.sound
}

// withInferred returns operands with nil for each inferred or computed one, if they leave those out.
func (c *constructor) withInferred(operands []syntax.Expr) []syntax.Expr {
	var all []syntax.Expr
	rest := operands
	for _, o := range c.Operands {
		switch {
		case !o.Written():
			all = append(all, nil)
		case len(rest) == 0:
			return operands
		default:
			all, rest = append(all, rest[0]), rest[1:]
		}
	}
	if len(rest) > 0 {
		return operands
	}
	return all
}

// A former matches the items of one notation with its head, up to the first fault.
type former struct {
	*resolver
	module *module
	con    string
	paths  map[string][]int // for each name, the index of its part at each depth
	sound  bool
}

// A part is an operand in the head of a notation, or a part of a group's element.
type part struct {
	pos      source.Pos
	name     string // of the operand, or the first within the group
	via      *constructor
	optional bool
	parts    []*part // of a group's element
	written  bool
}

func (f *former) fail(pos source.Pos, format string, args ...any) {
	if f.sound {
		f.errorf(pos, format, args...)
	}
	f.sound = false
}

func (f *former) parts(head []syntax.Expr, path []int) []*part {
	parts := make([]*part, len(head))
	for i, e := range head {
		if e != nil {
			parts[i] = f.part(e, append(slices.Clone(path), i))
		}
	}
	return parts
}

func (f *former) part(e syntax.Expr, path []int) *part {
	head, args := syntax.Spine(e)
	name, _ := head.(syntax.Name)
	p := &part{pos: e.Position(), optional: name.Text == "some"}
	if list, ok := head.(*syntax.List); ok && len(args) == 0 {
		args = list.Items
	} else if syntax.Capitalised(name.Text) && len(args) == 1 {
		if s := f.lookup(f.module, conKind, name); s != nil {
			p.via = s.con
		} else {
			f.sound = false
		}
		name, _ = syntax.Bare(args[0]).(syntax.Name)
		args = nil
	} else if !p.optional && len(args) > 0 {
		name, args = syntax.Name{}, nil
	}
	switch {
	case len(args) == 1:
		element := []syntax.Expr{args[0]}
		if tuple, ok := syntax.Bare(args[0]).(*syntax.Parens); ok && len(tuple.Items) > 1 {
			element = tuple.Items
		}
		p.parts = f.parts(element, path)
		p.name = p.parts[0].name
	case len(args) > 0 || name.Text == "" || reserved[name.Text] || syntax.Capitalised(name.Text):
		f.fail(p.pos, "an operand in the head of a notation is written x, (Var x), [x], [(x, y)] or (some x)")
	case f.paths[name.Text] != nil:
		f.fail(name.Pos, "two operands are named %s", name.Text)
	default:
		p.name, f.paths[name.Text] = name.Text, path
	}
	return p
}

// items converts the items at one depth of groups, which must write each of parts once.
func (f *former) items(items []syntax.Item, parts []*part, depth int) []notation.Item {
	var converted []notation.Item
	for _, item := range items {
		it := notation.Item{Text: item.Text, Pattern: item.Pattern, Tight: item.Tight, Spaced: item.Spaced}
		if item.Style != nil {
			it.Style = f.style(item.Style)
		}
		switch {
		case isFlag(item):
			f.flag(item, &it, parts, depth)
		case item.Operand != "" || item.Repeat != 0:
			f.operand(item, &it, parts, depth)
		}
		converted = append(converted, it)
	}
	for _, p := range parts {
		if p != nil && !p.written {
			f.fail(p.pos, "the notation of %s leaves out the operand %s", f.con, p.name)
		}
	}
	return converted
}

func (f *former) style(words []syntax.Argument) *notation.Style {
	style, fault := settings.ReadText(words)
	if fault != nil {
		f.fail(fault.Pos, "%s", fault.Message)
	}
	return style
}

// isFlag reports whether an item is meant as optional words: it is a group that has a name, or holds no operand.
func isFlag(item syntax.Item) bool {
	return item.Repeat != 0 && (item.Operand != "" || firstOperand(item).Operand == "")
}

// flag converts optional words. Their operand, if they have one, is checked as a plain one.
func (f *former) flag(item syntax.Item, it *notation.Item, parts []*part, depth int) {
	it.Operand = -1
	if item.Operand != "" {
		f.operand(syntax.Item{Pos: item.Pos, Operand: item.Operand}, it, parts, depth)
	}
	it.Kind = notation.Flag
	other := slices.IndexFunc(item.Items, func(inner syntax.Item) bool { return inner.Operand != "" || inner.Repeat != 0 })
	switch {
	case other >= 0:
		f.fail(item.Items[other].Pos, "optional words are only tokens in quotes; an optional operand is written {x}?, with (some x) in the head")
	case item.Repeat != '?' && item.Operand == "":
		f.fail(item.Pos, "a group that repeats must hold an operand, from a list [x] in the head; optional words end in ?")
	case item.Repeat != '?' || item.Text != "":
		f.fail(item.Pos, `optional words stand once or not at all, as in {"mut"}?`)
	case it.Via != nil:
		f.fail(item.Pos, "%s tells whether the words are written, so it is a Bool, and stands alone in the head", item.Operand)
	default:
		it.Items = f.items(item.Items, nil, depth)
	}
}

// inferFlags gives the sort Bool to each operand among sorts that is a flag of the items.
// A group that holds one is a list or an option.
func inferFlags(items []notation.Item, sorts []*term.Sort) {
	for _, item := range items {
		switch {
		case !holdsFlag(item):
		case item.Kind == notation.Flag:
			unify(sorts[item.Operand], term.BoolSort)
		default:
			parts := unknowns(1 + slices.MaxFunc(item.Items, byOperand).Operand)
			inferFlags(item.Items, parts)
			element := parts[0]
			if len(parts) > 1 {
				element = term.SortOf(term.TupleKind, parts...)
			}
			group := listOf(element)
			if item.Kind == notation.Optional {
				group = optionOf(element)
			}
			unify(sorts[item.Operand], group)
		}
	}
}

func byOperand(a, b notation.Item) int { return cmp.Compare(a.Operand, b.Operand) }

func holdsFlag(item notation.Item) bool {
	return item.Kind == notation.Flag && item.Operand >= 0 || slices.ContainsFunc(item.Items, holdsFlag)
}

var groupKinds = map[byte]notation.ItemKind{0: notation.Operand, '?': notation.Optional, '*': notation.ZeroOrMore, '+': notation.OneOrMore}

func (f *former) operand(item syntax.Item, it *notation.Item, parts []*part, depth int) {
	first := firstOperand(item)
	name, path := first.Operand, f.paths[first.Operand]
	switch {
	case path == nil:
		hint := source.Suggest(name, maps.Keys(f.paths))
		if hint == "" {
			hint = "; a token stands in quotes"
		}
		f.fail(first.Pos, "%s is not an operand of %s%s", name, f.con, hint)
		return
	case depth >= len(path) || path[depth] >= len(parts) || !parts[path[depth]].holds(name):
		f.fail(first.Pos, "%s cannot stand in this group: a group writes one list [x] or option (some x) of the head", name)
		return
	}
	p := parts[path[depth]]
	it.Kind, it.Operand = groupKinds[item.Repeat], path[depth]
	switch {
	case p.written:
		f.fail(first.Pos, "the notation of %s writes the operand %s twice", f.con, name)
	case item.Repeat == 0 && p.parts != nil:
		f.fail(item.Pos, "%s is within a list or an option, so it stands in a group, as in {%[1]s}* or {%[1]s}?", name)
	case item.Repeat != 0 && p.parts == nil:
		f.fail(item.Pos, "to stand in this group, %s must be written [%[1]s] or (some %[1]s) in the head", name)
	case item.Repeat != 0 && p.optional != (item.Repeat == '?'):
		f.fail(item.Pos, "the group of a list [%s] ends in * or +, and that of an option (some %[1]s) in ?", name)
	case item.Repeat != 0:
		it.Items = f.items(item.Items, p.parts, depth+1)
	case p.via != nil:
		it.Via = p.via.Con.Con
	}
	p.written = true
}

func (p *part) holds(name string) bool {
	return p != nil && (p.name == name || slices.ContainsFunc(p.parts, func(inner *part) bool { return inner.holds(name) }))
}

// firstOperand returns the first operand that an item is or holds, or the zero Item.
func firstOperand(item syntax.Item) syntax.Item {
	if item.Operand != "" {
		return item
	}
	for _, inner := range item.Items {
		if first := firstOperand(inner); first.Operand != "" {
			return first
		}
	}
	return syntax.Item{}
}
