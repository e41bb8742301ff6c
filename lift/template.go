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
	bindings   []binding       // without their slots
	free       []term.Variable // those that had no slot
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

// newTemplate returns a template of some syntax that captures nothing yet.
func newTemplate(syntax Term, site Site, st *stager) *template {
	t := &template{syntax: syntax, site: site.On(syntax).outermost().Nested(), templates: st.templates, generation: st.generation + 1}
	t.setFunctions()
	return t
}

func (t *template) setFunctions() {
	t.Realize = func(env []Term) Term { return t.realize(env, nil) }
	t.Metered = realizeMetered
	t.Parts = t.parts
}

func realizeMetered(t *term.Template, env []Term, meter *term.Meter) Term {
	return (*template)(unsafe.Pointer(t)).realize(env, meter)
}

// capture returns the template of t, and the slots that it captures.
func (s Stage) capture(t Term) (tpl *template, slots []int) {
	tpl = newTemplate(t, s.site, s.stager)
	for _, use := range s.meter().FreeVariables(t) {
		s.hold(bindingBytes)
		s.frame.spend(s.site, lookupEffort)
		b, bound := s.find(use)
		if !bound {
			tpl.free = append(tpl.free, use)
			continue
		}
		s.escape(b)
		slots = append(slots, b.slot)
		tpl.names = append(tpl.names, use.Name)
		tpl.bindings = append(tpl.bindings, binding{variable: b.variable, mode: b.mode, form: b.form})
	}
	return tpl, slots
}

// realize returns the plain term that an environment stands for.
func (t *template) realize(env []Term, meter *term.Meter) Term {
	meter.Spend(len(t.bindings))
	values := make([]Term, len(t.bindings))
	for i, b := range t.bindings {
		values[i] = b.term(env[i])
		if b.mode == ByValue {
			values[i].Mark()
		}
	}
	plain, _ := meter.SubstituteCounting(t.syntax, t.names, values)
	return plain
}

// parts returns terms that have the free names of that term.
func (t *template) parts(env []Term) []Term {
	var parts []Term
	for _, use := range t.free {
		parts = append(parts, use.Con.OfText(use.Name))
	}
	for i, b := range t.bindings {
		parts = append(parts, b.term(env[i]))
	}
	return parts
}

// Quote returns the code whose result is t itself, with the content of its slot
// for each name.
//
//go:noinline
func (s Stage) Quote(t Term) Code {
	t = s.opened(t)
	b, bound := s.lookup(t)
	switch {
	case bound:
		return s.content(b)
	case !t.Compound() || t.Suspended() || s.env == nil && !t.Con().Binds() && !t.Con().Opaque:
		s.addFree(s.meter().FreeVariables(t))
		return Constant(t)
	case t.Kind() != term.ProgramKind && t.Kind() != term.MapKind:
		return s.quoteContainer(t)
	}

	tpl, slots := s.capture(t)
	s.addFree(tpl.free)
	at := s.site
	c := t.Con()
	// Only rules that come with a Staging can take a suspended term with free names.
	suspends := t.Kind() != term.MapKind && (len(tpl.free) == 0 || s.frame.run.lang.Staging != nil)
	switch {
	case len(slots) == 0 && suspends && (c.Binds() || c.Opaque && s.frame.run.lang.Staging != nil):
		v, _ := term.Suspend(c, &tpl.Template, 0)
		if len(tpl.free) > 0 {
			term.Reopen(v)
		}
		return Constant(v)
	case len(slots) == 0:
		return Constant(t)
	case !suspends:
		return Func(func(f *Frame) Term {
			f.Alloc(at, (len(slots)+2)*term.Size)
			meter := f.meterAt(at)
			v := tpl.realize(f.gather(slots), meter)
			f.allocSyntax(at, meter.Made)
			return v
		})
	}
	return s.weighing(len(slots), func(f *Frame) Term {
		v, env := f.newClosure(at, c, &tpl.Template, len(slots))
		for i, slot := range slots {
			env[i] = f.slots[slot]
		}
		if f.run.free.exist() {
			term.Reopen(v)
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
		s.frame.spend(at, lookupEffort)
		codes[i] = s.Quote(part)
	}
	return s.weighing(len(codes)*itemEffort, func(f *Frame) Term {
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
	recent  map[templateKey][]*template
	layouts layoutTable
	origin  *origin // of the templates' syntax
}

type templateKey struct {
	con  *term.Con
	spot term.Spot
}

// maxRecent bounds the search when a rule builds a new term each time.
const maxRecent = 8

// shared is capture, but returns an earlier template if one is as good.
func (s Stage) shared(t Term) (*template, []int) {
	tpl, slots := s.capture(t)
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
	table, key := s.templates, templateKey{t.Con(), tpl.site.spot()}
	table.Lock()
	defer table.Unlock()
	recent := table.recent[key]
	for _, old := range recent {
		if slices.Equal(old.names, tpl.names) && slices.Equal(old.bindings, tpl.bindings) && s.meter().Equal(old.syntax, tpl.syntax) {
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
	return s.weighing(len(slots), func(f *Frame) Term {
		u := tpl.whole(f, at, h)
		return f.invoke(at, u, f.gather(slots), true)
	})
}
