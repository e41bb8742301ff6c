package transition

import (
	"fmt"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A builder makes one Machine.
type builder struct {
	*Machine
	effects *analysis.EffectTable
	// flow is that of the one interpretation, valued, whose results are known to
	// evaluate to themselves; both are nil if there is none.
	flow   *analysis.Flow
	valued *model.Interp
	open   func(*term.Sort) bool // whether a value of a sort can hold a variable
	// syntax holds the sorts whose terms may be closures.
	syntax map[string]bool

	versions map[version]*Proc
	procs    map[*model.Func]*Proc // of the stand-ins by which expressions call direct functions
	names    map[string]int
	entries  map[string]*Part
	pending  []*Proc
}

type version struct {
	fn   *model.Func
	good string
}

// Derive returns the machine that runs the programs of lang, which must have some.
func Derive(lang *model.Language) *Machine {
	b := &builder{
		Machine: &Machine{Lang: lang, Room: 2}, effects: analysis.Effects(lang),
		open: analysis.Open(lang), syntax: map[string]bool{},
		versions: map[version]*Proc{}, procs: map[*model.Func]*Proc{}, names: map[string]int{}, entries: map[string]*Part{},
	}
	b.valued, b.flow = analysis.Valued(lang)
	for _, h := range lang.Interps {
		if b.staged(h) && b.effects.Reaches(lang.Run, h) {
			b.addSyntax(h.Params[0])
		}
	}
	used := b.effects.OfInterp(lang.Run)
	b.Effects = slices.DeleteFunc(slices.Clone(lang.Effects), func(e *model.Effect) bool { return !used.Uses(e) })
	b.reach(lang.Run)
	for ; len(b.pending) > 0; b.pending = b.pending[1:] {
		p := b.pending[0]
		if p.Body == nil {
			b.transform(p)
		}
		b.layOut(p)
	}
	for _, h := range b.Interps {
		findApplications(h)
	}
	return b.Machine
}

// Callee returns the direct function that a call in an expression is of, or nil.
func (m *Machine) Callee(fn *model.Func) *Proc {
	if i := slices.IndexFunc(m.Functions, func(p *Proc) bool { return p.Direct && p.Func == fn }); i >= 0 {
		return m.Functions[i]
	}
	return nil
}

// Nested reports whether the value of an effect goes with the stack, so that a
// handler or a continuation restores it.
func (*Machine) Nested(e *model.Effect) bool { return e.Kind == model.Reader || e.Kind == model.Scope }

func (b *builder) staged(h *model.Interp) bool { return analysis.Slots(b.Lang, b.open, h) }

func (b *builder) addSyntax(s *term.Sort) {
	if s.Kind != term.ProgramKind {
		for _, arg := range s.Args {
			if s.Kind != term.CellKind {
				b.addSyntax(arg)
			}
		}
		return
	}
	if b.syntax[s.Name] || !b.open(s) {
		return
	}
	b.syntax[s.Name] = true
	for _, c := range b.Lang.Cons {
		for _, operand := range c.Operands {
			if c.Sort.Equal(s) {
				b.addSyntax(operand.Sort)
			}
		}
	}
}

// reach adds an interpretation that the machine applies.
func (b *builder) reach(h *model.Interp) {
	if slices.ContainsFunc(b.Interps, func(i *Interp) bool { return i.Interp == h }) {
		return
	}
	interp := &Interp{Interp: h, Values: h == b.valued}
	b.Interps, b.Args = append(b.Interps, interp), max(b.Args, len(h.Params))
	for _, c := range b.Lang.Cons {
		rule := h.Rules[c]
		if rule == nil || c.Abbreviation {
			continue
		}
		name := c.Name
		if b.names[name] > 0 {
			name = h.Name + name
		}
		name = b.unique(name)
		// An environment would hide from such a pattern what substitution shows it.
		inspects := slices.ContainsFunc(rule.Clauses, func(clause *model.Clause) bool {
			return analysis.LooksAtNames(b.Lang, clause.Patterns[:len(c.Operands)]...)
		})
		if b.staged(h) && !inspects {
			interp.Staged = append(interp.Staged, &Proc{Name: name, Rule: rule, Staged: true})
		}
		interp.OnTerms = append(interp.OnTerms, &Proc{Name: name, Rule: rule})
	}
	b.pending = slices.Concat(b.pending, interp.Staged, interp.OnTerms)
}

// unique returns a name like the given one that no Proc has yet.
func (b *builder) unique(name string) string {
	for b.names[name] > 0 {
		name += "'"
	}
	b.names[name]++
	return name
}

// function returns the version of fn for arguments of which some are good.
func (b *builder) function(fn *model.Func, good []bool) *Proc {
	key := version{fn, fmt.Sprint(good)}
	if b.versions[key] != nil {
		return b.versions[key]
	}
	p := &Proc{Name: b.unique(fn.Name), Func: fn, good: good}
	b.versions[key] = p
	if !b.effects.Recursive(fn) {
		b.transform(p)
		if p.Direct = classOf(p.Body) == Computes; p.Direct {
			// Each version has a Func of its own, for expressions to call.
			own := *fn
			own.Name, p.Func = p.Name, &own
			b.procs[p.Func] = p
		}
	}
	return p
}

// use adds a function that the machine calls.
func (b *builder) use(p *Proc) {
	if p != nil && !p.laid {
		p.laid = true
		b.Functions, b.pending, b.Args = append(b.Functions, p), append(b.pending, p), max(b.Args, len(p.Func.Params))
	}
}

// classOf returns the most that a block can do.
func classOf(b *Block) (class Class) {
	for _, let := range b.Lets {
		class = max(class, let.Step.Class())
	}
	switch end := b.End.(type) {
	case *Return:
		return max(class, end.Step.Class())
	case *Match:
		for _, c := range end.Cases {
			class = max(class, classOf(c.Body))
		}
		return class
	}
	return Recurses
}
