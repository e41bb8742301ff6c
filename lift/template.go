package lift

import (
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"unsafe"

	"github.com/slift-lang/slift/lift/term"
)

// A template is a term with the slots that its free names had. With their
// contents it makes a suspended term or a thunk; its code is staged on first use.
type template struct {
	term.Template
	// curried[n] takes n+1 arguments at once, and widths[n] as many of them as it can.
	curried, widths [maxSpine]atomic.Pointer[unit]
	units           atomic.Pointer[unit]

	syntax     Term
	names      []string
	bindings   []binding // without their slots
	site       Site
	templates  *templateTable
	generation int
}

func templateOf(v Term) *template { return (*template)(unsafe.Pointer(v.Template())) }

// Shape returns v, or the term that v suspends. Its operands are right only
// where they can hold no variable.
func Shape(v Term) Term {
	if v.Suspended() {
		return templateOf(v).syntax
	}
	return v
}

// capture returns the template of t and the slots that it captures, and reports
// whether each free name of t has one.
func (s Stage) capture(t Term) (tpl *template, slots []int, closed bool) {
	tpl = &template{syntax: t, site: SiteAt(int(s.site.On(t).Offset())), templates: s.templates, generation: s.generation + 1}
	tpl.Realize = tpl.realize
	free := term.FreeNames(t)
	for _, name := range free {
		if b, ok := s.find(name); ok {
			slots, b.slot = append(slots, b.slot), 0
			tpl.names, tpl.bindings = append(tpl.names, name), append(tpl.bindings, b)
		}
	}
	return tpl, slots, len(slots) == len(free)
}

func (t *template) realize(env []Term) Term {
	values := slices.Clone(env)
	for i, b := range t.bindings {
		if b.mode == ByThunk {
			values[i] = unwrap(values[i])
		} else if b.mode == ByValue {
			values[i].Mark()
		}
	}
	return term.Substitute(t.syntax, t.names, values)
}

// Quote returns the code whose result is t itself, with the content of its slot
// for each name.
func (s Stage) Quote(t Term) Code {
	if b, bound := s.lookup(t); bound {
		return b.content()
	}
	if !t.Compound() || t.Suspended() || s.env == nil && !t.Con().Binds() {
		return Constant(t)
	}
	if kind := t.Kind(); kind != term.ProgramKind && kind != term.MapKind {
		return s.quoteContainer(t)
	}
	tpl, slots, closed := s.capture(t)
	at, c, size := s.site, t.Con(), (len(slots)+2)*term.Size
	switch {
	case len(slots) == 0 && closed && c.Binds():
		v, _ := term.Suspend(c, &tpl.Template, 0)
		return Constant(v)
	case len(slots) == 0:
		return Constant(t)
	case !closed || t.Kind() == term.MapKind:
		return Func(func(f *Frame) Term {
			f.Alloc(at, size)
			return tpl.realize(f.gather(slots))
		})
	}
	return Func(func(f *Frame) Term {
		v, env := f.newClosure(at, c, &tpl.Template, len(slots))
		for i, slot := range slots {
			env[i] = f.slots[slot]
		}
		return v
	})
}

func (s Stage) quoteContainer(t Term) Code {
	parts, join := t.Args(), t.Con().New
	if t.Is(term.ConsCon) {
		parts, join = t.Slice(), term.List
	}
	at, codes := s.site, make([]Code, len(parts))
	for i, part := range parts {
		codes[i] = s.Quote(part)
	}
	return Func(func(f *Frame) Term {
		f.Alloc(at, len(codes)*consSize)
		values := make([]Term, len(codes))
		for i, c := range codes {
			values[i] = c.Run(f)
		}
		return join(values...)
	})
}

// gather returns the contents of slots, good until the next use of the scratch space.
func (f *Frame) gather(slots []int) []Term {
	values := f.run.scratch[:0]
	for _, slot := range slots {
		values = append(values, f.slots[slot])
	}
	f.run.scratch = values
	return values
}

// A templateTable finds the template of a term that a rule built before, which
// is what closes the loop of a recursive rule.
type templateTable struct {
	sync.Mutex
	recent map[templateKey][]*template
}

type templateKey struct {
	con    *term.Con
	offset int32
}

// maxRecent bounds the search when a rule builds a new term each time.
const maxRecent = 8

// shared is capture, but returns an earlier template if one is as good.
func (s Stage) shared(t Term) (*template, []int) {
	tpl, slots, _ := s.capture(t)
	// Fresh names differ from use to use, so number them.
	var fresh []string
	var numbered []Term
	for i, name := range tpl.names {
		if NameOf(name) != name {
			tpl.names[i] = "#" + strconv.Itoa(i)
			fresh, numbered = append(fresh, name), append(numbered, tpl.bindings[i].variable.OfText(tpl.names[i]))
		}
	}
	if len(fresh) > 0 {
		tpl.syntax = s.frame.substitute(s.site, t, fresh, numbered)
	}
	table, key := s.templates, templateKey{t.Con(), tpl.site.Offset()}
	table.Lock()
	defer table.Unlock()
	recent := table.recent[key]
	for _, old := range recent {
		if slices.Equal(old.names, tpl.names) && slices.Equal(old.bindings, tpl.bindings) && term.Equal(old.syntax, tpl.syntax) {
			return old, slots
		}
	}
	if table.recent == nil {
		table.recent = map[templateKey][]*template{}
	}
	table.recent[key] = append(recent[max(len(recent)-maxRecent+1, 0):], tpl)
	return tpl, slots
}

// Recur is Tail for a term that may lead back to the rule that builds it. The
// term is staged when it first runs.
func (s Stage) Recur(h *Interp, t Term) Code {
	tpl, slots := s.shared(s.placed(t))
	at := s.site
	return Func(func(f *Frame) Term {
		u := tpl.whole(f, h)
		return f.invoke(at, u, f.gather(slots))
	})
}
