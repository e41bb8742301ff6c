package lift

// A unit is code that runs in a frame of its own: first the captured slots of
// its template, then its arguments, then the slots that it binds.
type unit struct {
	run  func(*Frame) Term
	size int
	// owner, unless 0, is the construct that the code belongs to, which enters it without a call.
	owner siteKey

	// What the unit is of its template: the whole term under interp, or the
	// body after entering spine times.
	interp *Interp
	entry  *Entry
	spine  int
	params int
	first  int // the slot of the first argument
	next   *unit

	// lang is the language whose rules staged the unit. A function value may pass to
	// a program of another, whose code is for another stack or heap.
	lang *Language
	// anchor, unless zero, leads a collector to the data that the code embeds.
	anchor Term
}

// newUnit stages one unit.
func newUnit(st *stager, site Site, stage func(Stage) Code) *unit {
	f := st.frame
	outer := f.beginStaging()
	staged := f.run.overhead.code
	var code Code
	// Staging starts again if it finds that a cell in a slot escapes.
	for st.again = true; st.again; st.stagings++ {
		st.again = false
		st.attempt = attempt{stagedTables: f.run.takeTables()}
		f.run.overhead.code = staged
		s := newStage(st, site.outermost())
		code = s.endWeighing(weight{}, stage(s), 0).code
	}
	f.run.setBounds(outer)
	// An engine may stage more of the unit as it runs.
	if f.run.lang.Engine == nil {
		f.run.giveBack(&st.stagedTables)
	}
	return &unit{run: code.Func(), size: st.size, lang: f.run.lang}
}

// stagedTables find again what has been staged for one unit. Each map is nil until it is needed.
type stagedTables struct {
	staged map[operandKey]weighed
	// uses counts how often each operand has been staged under a binder.
	uses      map[Term]int
	functions functionTable
}

// mostSpareEntries bounds the tables that are used again, since clearing a map takes time for all its room.
const mostSpareEntries = 64

// takeTables returns empty tables.
func (r *run) takeTables() stagedTables {
	tables := r.spareTables
	r.spareTables = stagedTables{}
	return tables
}

// giveBack takes the tables from a stager that is done, for takeTables.
func (r *run) giveBack(tables *stagedTables) {
	if len(tables.staged)+len(tables.functions.ids) > mostSpareEntries {
		return
	}
	clear(tables.staged)
	clear(tables.uses)
	clear(tables.functions.ids)
	clear(tables.functions.versions)
	r.spareTables = *tables
	*tables = stagedTables{}
}

// beginStaging returns the bounds to put back when staging is done. On a machine
// Depth counts calls, so the levels of staging get a limit of their own.
func (f *Frame) beginStaging() bounds {
	r := f.run
	outer := f.stiffen()
	if r.driver != nil && !outer.rigid {
		r.maxDepth = f.depth + min(max(r.options.Depth, DefaultDepth), maxCalls)*stagingLevels
		r.setMark()
	}
	return outer
}

// unit returns the unit that applies h to t, or to its body after entering spine
// times. It stages the unit if that is new, for an entry from a site.
func (t *template) unit(f *Frame, at Site, h *Interp, entry *Entry, spine int) *unit {
	for u := t.units.Load(); u != nil; u = u.next {
		if u.interp == h && u.entry == entry && u.spine == spine && u.lang == f.run.lang {
			return u
		}
	}
	params := 0
	u := newUnit(&stager{frame: f, templates: t.templates, generation: t.generation}, t.site, func(s Stage) Code {
		for i, b := range t.bindings {
			s = s.rebind(t.names[i], b)
		}
		body := t.syntax
		_, bound := s.lookup(body)
		switch {
		case entry == nil && !bound && !body.Suspended():
			return s.construct(h, body)
		case entry != nil && entry.Stage != nil:
			params = 1 + entry.Params
			return s.enter(entry, body)
		}
		for range spine {
			s, body = entry.Open(s, body)
		}
		params = s.used() - len(t.bindings)
		return s.Tail(h, body)
	})
	u.owner = f.ownerOf(at, t.syntax, t.site.origin())
	u.interp = h
	u.entry = entry
	u.spine = spine
	u.params = params
	u.first = len(t.bindings)
	if f.run.heap != nil && t.madeAtRunTime() {
		u.anchor = t.anchor()
	}
	// Two runs may stage the same unit, and either will do.
	for {
		u.next = t.units.Load()
		if t.units.CompareAndSwap(u.next, u) {
			return u
		}
	}
}

func (t *template) whole(f *Frame, at Site, h *Interp) *unit { return t.unit(f, at, h, nil, 0) }
