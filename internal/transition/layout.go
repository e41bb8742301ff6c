package transition

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

// A layout finds the live variables of a Proc's frames and gives them places, and
// tells the builder what the Proc leads to.
type layout struct {
	*builder
	*Proc
	frames int
	// order numbers the variables, so that frames list them as the rule does.
	order map[*model.Var]int
}

type varSet map[*model.Var]bool

func (b *builder) layOut(p *Proc) {
	l := &layout{builder: b, Proc: p, order: map[*model.Var]int{}}
	l.declare(p.Self)
	l.declare(p.Params...)
	l.live(p.Body)
	l.place(p.Body, Tail)

	seen := varSet{}
	for _, part := range p.Parts {
		for _, v := range model.Vars(part.Term) {
			if part.Interp != nil && b.open(v.Sort) {
				p.Repeats, seen[v] = p.Repeats || seen[v], true
			}
		}
	}
	if m, ok := p.Body.End.(*Match); ok && p.Staged && m.Fault == nil && len(m.Cases) == 1 {
		own, ok := nested(m.Cases[0].Body).(*Compute)
		p.Constant = ok && model.VarOf(own.Expr) == p.Self
	}
}

func (l *layout) declare(vars ...*model.Var) {
	for _, v := range vars {
		if _, ok := l.order[v]; !ok {
			l.order[v] = len(l.order)
		}
	}
}

func (l *layout) sorted(set varSet) []*model.Var {
	var vars []*model.Var
	for v := range set {
		vars = append(vars, v)
	}
	slices.SortFunc(vars, func(a, b *model.Var) int { return l.order[a] - l.order[b] })
	return vars
}

// Root returns the variable that must be kept for v, or nil if the code has v.
func (p *Proc) Root(v *model.Var) *model.Var {
	if at := p.Places[v]; at != nil && at.Lazy {
		v = at.Root
	}
	if v.Fresh || v == analysis.Wildcard || p.Staged && v == p.Self {
		return nil
	}
	return v
}

// roots returns what must be kept for some variables.
func (l *layout) roots(live varSet) varSet {
	roots := varSet{}
	for v := range live {
		if root := l.Root(v); root != nil {
			roots[root] = true
		}
	}
	return roots
}

// forget takes out of live a variable and those that are read from it, and
// reports whether there was one.
func (l *layout) forget(live varSet, bound *model.Var) (used bool) {
	for v := range live {
		if v == bound || l.Root(v) == bound {
			delete(live, v)
			used = true
		}
	}
	return used
}

func (l *layout) note(live varSet, exprs ...model.Expr) {
	for _, e := range exprs {
		model.Walk(e, func(e model.Expr) bool {
			switch e := e.(type) {
			case *model.Ref:
				if !e.Var.Fresh && e.Var != analysis.Wildcard {
					l.declare(e.Var)
					live[e.Var] = true
				}
			case *model.Call:
				l.use(l.procs[e.Func])
			}
			return true
		})
	}
}

// live returns the variables that a block needs, and makes its frames.
func (l *layout) live(b *Block) varSet {
	for _, let := range b.Lets {
		l.declare(let.Var)
	}
	live := l.liveAtEnd(b.End)
	for _, let := range slices.Backward(b.Lets) {
		if !l.forget(live, let.Var) {
			let.Var = nil
		}
		if class := let.Step.Class(); class != Computes {
			let.Frame = l.frame(live, class)
		}
		l.noteStep(live, let.Step)
	}
	b.Free = l.sorted(l.roots(live))
	return live
}

func (l *layout) frame(live varSet, class Class) *Frame {
	f := &Frame{Live: l.sorted(live), Slots: l.sorted(l.roots(live))}
	if class == Allocates {
		f.Slots = slices.DeleteFunc(f.Slots, func(v *model.Var) bool { return Scalar(v.Sort) })
	}
	return f
}

func (l *layout) liveAtEnd(end End) varSet {
	live := varSet{}
	merge := func(other varSet) {
		for v := range other {
			live[v] = true
		}
	}
	switch end := end.(type) {
	case *Return:
		l.noteStep(live, end.Step)
	case *Protect:
		l.declare(end.Param)
		if merge(l.live(end.Handler)); end.Param != nil && !l.forget(live, end.Param) {
			end.Param = nil
		}
		end.Frame = l.frame(live, Recurses)
		merge(l.live(end.Body))
	case *Match:
		for _, c := range end.Cases {
			l.declare(model.Vars(c.Patterns...)...)
			inner := l.live(c.Body)
			l.note(inner, c.Guard)
			c.Binds = slices.DeleteFunc(c.Binds, func(v *model.Var) bool { return !l.forget(inner, v) })
			for _, v := range c.Binds {
				l.noteRoot(inner, l.Places[v], end)
			}
			for _, test := range c.Tests {
				l.noteRoot(inner, test.Place, end)
			}
			// What is read from a subject here needs that, and is not itself in scope before.
			for _, v := range model.Vars(c.Patterns...) {
				if inner[v] && !slices.Contains(end.Subjects, v) {
					delete(inner, v)
					l.noteRoot(inner, l.Places[v], end)
				}
			}
			merge(inner)
		}
		l.noteFault(live, end)
	}
	return live
}

// noteRoot makes live the subject that a place is in.
func (l *layout) noteRoot(live varSet, at *Place, m *Match) {
	for _, v := range m.Subjects {
		if own := l.Places[v]; v == at.Root || own != nil && own.Lazy && own.Root == at.Root {
			live[v] = true
		}
	}
}

func (l *layout) noteFault(live varSet, m *Match) {
	if m.Fault == nil || m.Fault.Equation != "" {
		return
	}
	// What only a message needs takes a slot, but is no part of the printed frame.
	needed := varSet{}
	for _, v := range append(slices.Clone(m.Subjects), m.Fault.Blamed) {
		if v != nil {
			needed[v] = true
		}
	}
	for _, w := range m.Fault.Wanted {
		l.note(needed, w.Term, w.Rough)
	}
	for v := range l.roots(needed) {
		live[v] = true
	}
}

func (l *layout) noteStep(live varSet, step Step) {
	switch s := step.(type) {
	case *Compute:
		l.note(live, s.Expr)
	case *Allocate:
		l.note(live, s.Expr)
	case *Run:
		l.notePart(live, s.Part)
		l.note(live, slices.Concat(s.Values, s.Extras)...)
	case *Enter:
		l.notePart(live, s.Entry)
		l.note(live, slices.Concat(s.Values, s.Extras)...)
	case *Apply:
		l.note(live, s.Args...)
	case *Invoke:
		l.note(live, s.Args...)
	case *Nested:
		for v := range l.live(s.Block) {
			live[v] = true
		}
	}
}

func (l *layout) notePart(live varSet, p *Part) {
	l.note(live, p.Term)
	for _, b := range p.Binds {
		l.note(live, b.Names)
	}
}

// place gives places to the frames of a block, above those that are kept.
func (l *layout) place(b *Block, kept int) {
	for _, let := range b.Lets {
		top := max(kept, 0)
		if f := let.Frame; f != nil {
			f.Offset = top
			if top = f.Top(); let.Step.Class() == Recurses {
				f.Name = l.frameName()
			}
		}
		l.placeStep(let.Step, top)
	}
	switch end := b.End.(type) {
	case *Return:
		end.Kept = kept
		l.placeStep(end.Step, kept)
	case *Match:
		for _, c := range end.Cases {
			l.place(c.Body, kept)
		}
	case *Protect:
		end.Offset = max(kept, 0)
		end.Frame.Name, end.Frame.Offset = l.frameName(), end.Offset+2
		for _, e := range l.Effects {
			if l.Nested(e) {
				end.Frame.Offset++
			}
		}
		l.place(end.Body, end.Frame.Top())
		l.place(end.Handler, kept)
	}
}

func (l *layout) frameName() string {
	l.frames++
	if last := l.Name[len(l.Name)-1]; last >= '0' && last <= '9' {
		return l.Name + "_" + strconv.Itoa(l.frames)
	}
	return l.Name + strconv.Itoa(l.frames)
}

func (l *layout) placeStep(step Step, kept int) {
	l.Room = max(l.Room, kept)
	switch s := step.(type) {
	case *Run:
		s.Part.Index, s.Part.Kept, l.Parts = len(l.Parts), kept, append(l.Parts, s.Part)
		if l.Room = max(l.Room, max(kept, 0)+len(s.Values)); s.Part.Interp != nil {
			l.reach(s.Part.Interp)
		}
	case *Enter:
		l.reach(s.Entry.Interp)
		l.addEntry(s.Entry)
	case *Apply:
		l.reach(s.Interp)
	case *Invoke:
		l.use(s.Proc)
		if fn := s.Func; (fn.Extern || fn.Effect != nil && fn.Effect.Extern) && !slices.Contains(l.Externs, fn) {
			l.Externs, l.Args = append(l.Externs, fn), max(l.Args, len(fn.Params))
		}
	case *Nested:
		l.place(s.Block, kept)
	}
}

// addEntry numbers an entry. Rules that enter a closure alike share its code.
func (l *layout) addEntry(entry *Part) {
	field := l.Places[model.VarOf(entry.Term)].Path[0]
	key := fmt.Sprintf("%p %p %d", entry.Interp, field.Con, field.Index)
	for _, b := range entry.Binds {
		if v := model.VarOf(b.Names); v != nil {
			key += fmt.Sprintf(", %d %p %t %t", l.Places[v].Path[0].Index, b.Variable, b.Value, b.Many)
		} else {
			key += fmt.Sprintf(", %p", entry)
		}
	}
	if l.entries[key] == nil {
		entry.Index, l.entries[key], l.Entries = len(l.Entries), entry, append(l.Entries, entry)
	}
	entry.Index = l.entries[key].Index
}
