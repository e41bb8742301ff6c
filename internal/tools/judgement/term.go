package judgement

import (
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// The grammar prints a term, and so decides its parentheses. What is not a term
// goes through it as a numbered hole. The mark around the number is a letter, so
// that a hole is spaced as a name is.
const holeMark = "\u01c1"

// A sketch is a term on its way through the grammar.
type sketch struct {
	*printer
	holes []Text
}

// construct returns a term of a program sort in its notation.
func (p *printer) construct(e *model.Build) (Text, int) {
	s := &sketch{printer: p}
	var parts []Text
	rest := p.lang.Grammar.FormatInline(s.node(e))
	for rest != "" {
		before, after, _ := strings.Cut(rest, holeMark)
		number, next, _ := strings.Cut(after, holeMark)
		if i, err := strconv.ParseUint(number, 10, 31); err == nil && int(i) < len(s.holes) {
			parts, rest = append(parts, token(before), s.holes[i]), next
		} else {
			parts, rest = append(parts, token(rest[:len(rest)-len(after)])), after
		}
	}
	text, level := concat(parts...), termLevel
	if len(text) == 0 {
		text = mark("ε")
	}
	if p.closed(e, text) {
		level = atomLevel
	}
	if inferred := p.inferred(e); len(inferred) > 0 {
		return concat(text, enclose(" {", p.all(inferred, bodyLevel, ", "), "}")), termLevel
	}
	return text, level
}

// closed reports whether the text of e needs no parentheses as an argument.
func (p *printer) closed(e *model.Build, text Text) bool {
	if len(text) == 1 && !strings.Contains(text[0].Text, " ") {
		return true
	} else if len(e.Con.Forms) == 0 || p.byName(e.Con) || p.invisible(e) {
		return false
	}
	items := e.Con.Forms[0].Items
	first, last := items[0], items[len(items)-1]
	return len(items) == 1 && first.Kind == notation.Operand && e.Con.Operands[first.Operand].Sort.Kind != term.ProgramKind ||
		first.Kind == notation.Token && last.Kind == notation.Token && slices.Contains([]string{"()", "[]", "{}"}, first.Text+last.Text)
}

// inferred returns the operands of e that no notation shows.
func (p *printer) inferred(e *model.Build) (args []model.Expr) {
	for i, o := range e.Con.Operands {
		if !o.Written() && !p.ByName {
			args = append(args, e.Args[i])
		}
	}
	return args
}

func (s *sketch) hole(t Text) term.Value {
	s.holes = append(s.holes, t)
	return notation.Placeholder(holeMark + strconv.Itoa(len(s.holes)-1) + holeMark)
}

func (s *sketch) node(e *model.Build) term.Value {
	con, spread := e.Con.Con, len(e.Con.Forms) > 0
	if s.byName(e.Con) || s.invisible(e) {
		con, spread = s.unnoted(e.Con), false
	}
	args := mapped(e.Args, func(arg model.Expr) term.Value { return s.operand(arg, spread) })
	if spread {
		for _, item := range e.Con.Forms[0].Items {
			// The grammar writes such an operand as a bare name only if it is a real term.
			if b := through(e, item); b != nil && b.Con.Operands[0].Sort.Kind == term.IdKind {
				args[item.Operand] = item.Via.OfText(s.operand(b.Args[0], false).Text())
			}
		}
	}
	return notation.Sketch(con, args...)
}

// through returns the operand of e at an item, if it is of the constructor that the item asks for.
func through(e *model.Build, item notation.Item) *model.Build {
	if item.Via != nil {
		if b, ok := e.Args[item.Operand].(*model.Build); ok && b.Con.Con == item.Via {
			return b
		}
	}
	return nil
}

// invisible reports whether e is written as its operand alone, and nothing in that
// would show the constructor: it is a wildcard, or another term of the same sort.
func (p *printer) invisible(e *model.Build) bool {
	if len(e.Con.Forms) == 0 || len(e.Con.Forms[0].Items) > 1 {
		return false
	}
	item := e.Con.Forms[0].Items[0]
	if item.Kind == notation.Operand && p.names[model.VarOf(e.Args[item.Operand])] == "_" {
		return true
	}
	return item.Via != nil && item.Via.Sort.Equal(e.Con.Sort) && through(e, item) == nil
}

// operand returns the sketch of e. With spread, a list is written without
// brackets, and one that is not known gets dots.
func (s *sketch) operand(e model.Expr, spread bool) term.Value {
	switch e := e.(type) {
	case *model.Lit:
		return e.Value
	case *model.Build:
		if e.Con.Container() {
			args := make([]term.Value, len(e.Args))
			for i, arg := range e.Args {
				_, known := arg.(*model.Build)
				// The grammar gives a tail its dots.
				args[i] = s.operand(arg, spread && (known || e.Con != model.Cons || i == 0))
			}
			return notation.Sketch(e.Con.Con, args...)
		} else if len(s.inferred(e)) == 0 {
			return s.node(e)
		}
	}
	text, level := s.text(e)
	switch _, isTerm := e.(*model.Build); {
	case level == atomLevel:
	case isTerm || s.ByName:
		text = enclose("(", text, ")")
	default:
		text = enclose("⟨", text, "⟩")
	}
	if sort := analysis.SortOf(e); spread && sort != nil && sort.Kind == term.ListKind {
		text = concat(text, token("..."))
	}
	return s.hole(text)
}

// byName reports whether c is written "Name a b" even if it has a notation.
func (p *printer) byName(c *model.Con) bool { return p.ByName || p.displaced[c] }

// unnoted returns a constructor like c, for which the grammar has no notation.
func (p *printer) unnoted(c *model.Con) *term.Con {
	operands := slices.Clone(c.Operands)
	for i := range operands {
		operands[i].Inferred = operands[i].Inferred && !p.ByName
		operands[i].Computed = operands[i].Computed && !p.ByName
	}
	return term.Declare(&term.Con{Name: c.Name, Sort: c.Sort, Operands: operands})
}

// displaced returns the hidden constructors whose notation another has taken
// over. A rule that wrote both alike would seem to be its own premise.
func displaced(lang *model.Language) map[*model.Con]bool {
	shape := func(c *model.Con, form notation.Form) string {
		return c.Sort.Name + strings.Join(mapped(form.Items, func(item notation.Item) string {
			switch {
			case item.Kind == notation.Token:
				return strconv.Quote(item.Text)
			case item.Kind == notation.Flag:
				return " " + itemsText(item.Items, nil, nil).String() + "?"
			case item.Via != nil:
				return " " + item.Via.Operands[0].Sort.String()
			}
			return " " + c.Operands[item.Operand].Sort.String()
		}), "")
	}
	visible, found := map[string]bool{}, map[*model.Con]bool{}
	for _, c := range lang.Cons {
		for _, form := range c.Forms {
			visible[shape(c, form)] = visible[shape(c, form)] || !c.Hidden
		}
	}
	for _, c := range lang.Cons {
		found[c] = c.Hidden && len(c.Forms) > 0 && visible[shape(c, c.Forms[0])]
	}
	return found
}
