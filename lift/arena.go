package lift

import (
	"maps"
	"slices"
	"unsafe"

	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// This file is what a run does for its arena, if it has one.
//
// No allocation collects. A term takes space in the arena while there is some, and
// otherwise on Go's heap, as do the results of built-in functions; either way it
// uses up the run's budget. When that is spent, the next safepoint suspends the run
// and the driver collects. So code may keep terms in Go variables between safepoints.

// inArena reports whether new terms go to the arena. While staging they must not,
// since code embeds them.
func (r *run) inArena() bool { return r.heap != nil && !r.rigid }

// Build returns c applied to operands, and counts its bytes. The term is in the
// arena if the run has one with space.
func (f *Frame) Build(at Site, c *term.Con, operands ...Term) Term {
	f.Alloc(at, (len(operands)+1)*term.Size)
	r := f.run
	if !r.inArena() || !c.Alias.IsZero() || !c.Compound() {
		return c.New(operands...)
	}
	t := r.heap.Term(c, len(operands))
	if t.IsZero() {
		r.driver.requestCollection(at)
		return c.New(operands...)
	}
	for i, v := range operands {
		*term.FieldOf(t, i) = v
	}
	return t
}

// newClosure is term.Suspend, counted, and in the arena if there is space.
func (f *Frame) newClosure(at Site, c *term.Con, t *term.Template, n int) (Term, []Term) {
	f.Alloc(at, (n+2)*term.Size)
	if r := f.run; r.inArena() {
		v := r.heap.Closure(c, t, n)
		if !v.IsZero() {
			return v, v.Env()
		}
		r.driver.requestCollection(at)
	}
	return term.Suspend(c, t, n)
}

// arenaText is c.OfText(s), in the arena if there is space.
func (f *Frame) arenaText(at Site, c *term.Con, s string) Term {
	t := f.run.heap.Text(c, s)
	if t.IsZero() {
		f.run.driver.requestCollection(at)
		return c.OfText(s)
	}
	return t
}

// Export returns t as a term that the host may keep. Without an arena that is t.
func (f *Frame) Export(at Site, t Term) Term {
	if f.run.heap == nil {
		return t
	}
	f.meterAt(at)
	t, terms := f.run.heap.Export(t)
	f.work(at, terms)
	return t
}

// Import returns a term from the host as one of this run. Without an arena that is t.
// With one, a cell that the run exported is itself again, and any other is a copy.
func (f *Frame) Import(at Site, t Term) Term {
	if f.run.heap == nil {
		return t
	}
	f.meterAt(at)
	t, terms := f.run.heap.Import(t)
	f.work(at, terms)
	return t
}

// detach returns t in a form that code may embed: on Go's heap, where it neither
// moves nor changes. Its cells are the same cells.
func (f *Frame) detach(at Site, t Term) Term {
	if f.run.heap == nil {
		return t
	}
	f.meterAt(at)
	t, terms := f.run.heap.Detach(t)
	f.work(at, terms)
	f.hasten(at, terms*consSize)
	return t
}

// hasten brings the next collection nearer by so many bytes, which do not count
// toward Options.Memory.
func (f *Frame) hasten(at Site, bytes int) {
	if f.run.budget < int64(bytes) {
		f.run.driver.requestCollection(at)
	} else {
		f.run.setBudget(f.run.budget - int64(bytes))
	}
}

// madeAtRunTime reports whether the syntax of t may hold data of a run.
func (t *template) madeAtRunTime() bool { return t.generation > freeGenerations }

var anchorCon = term.Declare(&term.Con{Name: "anchor"})

// anchor returns a closure of t that only a collector looks at. Code embeds nothing
// of a run but parts of the syntax that it was staged from, so a call that is on the
// stack keeps its constants alive by holding one.
func (t *template) anchor() Term {
	v, _ := term.Suspend(anchorCon, &t.Template, 0)
	return v
}

func (d *driver) startArena() {
	r := d.run
	if d.arena == nil {
		d.arena = d.mode.NewHeap((*heapView)(d))
	}
	r.heap = d.arena
	r.heap.Start(d.limit)
	if r.options.defaultMemory {
		r.root.Allow(Unlimited)
	}
	r.setBudget(r.heap.Allowance())
}

func (d *driver) requestCollection(at Site) {
	if !d.collectionDue {
		d.collectionDue = true
		d.at = at
		d.run.interrupt()
	}
}

// minOverdraft lets a run with a small arena come to its next safepoint.
const minOverdraft = 1 << 20

// overdraft returns how far past its budget the run may yet allocate.
func (d *driver) overdraft() int64 {
	if d.overdrawn {
		return 0
	}
	return max(d.arena.Spare(), d.limit/2, minOverdraft)
}

// overdraw asks for a collection, and lends the run the bytes to come to a safepoint.
func (d *driver) overdraw(at Site) {
	budget := d.run.budget + d.overdraft()
	if budget < 0 {
		panic(d.full(at))
	}
	d.overdrawn = true
	d.run.setBudget(budget)
	d.requestCollection(at)
}

// stressedRecords is the height of the stack above which stress collects only after
// an allocation, since a deep recursion would take quadratic time.
const stressedRecords = 1 << 10

func (d *driver) stressed() bool {
	return d.mode.Stress && (d.stack.records.len() < stressedRecords || d.run.budget+d.run.credit != d.allocated)
}

// collect collects the arena, and reports whether what is live fits the limit.
func (d *driver) collect() bool {
	r := d.run
	// What is no root must not be found later, when it points to a term that has gone.
	r.clearFrames(2 * cachedCalls)
	r.dropCaches()
	r.dropTexts(d.limit / 16)
	r.trimTrail()
	if !r.root.Caught(d.result) {
		r.raised = Term{}
	}
	// The values of a map have no place that a collector could write to.
	names := slices.Collect(maps.Keys(r.scopes))
	for _, name := range names {
		d.scoped = append(d.scoped, r.scopes[name])
	}
	r.root.meterAt(d.at).Spend(len(names) * lookupEffort)
	d.collecting = true
	fits := r.heap.Collect()
	d.collecting = false
	for i, name := range names {
		r.scopes[name] = d.scoped[i]
	}
	d.scoped = nil
	r.checkContext(d.at)
	r.setBudget(r.heap.Allowance())
	d.allocated = r.budget + r.credit
	d.collectionDue = false
	d.overdrawn = false
	return fits
}

// A heapView is a driver as a link.Run.
type heapView driver

// Roots implements link.Run. A heap may note the places, and write to them until the
// collection is over, so none can be a copy.
func (h *heapView) Roots(visit func([]Term)) {
	r := h.run
	one := func(place *Term) { visit(unsafe.Slice(place, 1)) }
	one(&h.result)
	one(&r.raised)
	one(&r.forcing)
	visit(r.extras)
	h.stack.slots.chunks(visit)
	h.stack.saved.chunks(visit)
	for i := range r.cells {
		one(&r.cells[i].Content)
	}
	for i := range r.nested {
		one(&r.nested[i].old)
	}
	visit(h.scoped)
	for i := range r.trail {
		visit(r.trail[i].values[:])
	}
}

func (h *heapView) Serials() *link.Serials { return &h.run.serials }

func (h *heapView) Meter() *term.Meter { return &h.run.meter }

func (*heapView) Embedded(t *term.Template) Term {
	if tpl := (*template)(unsafe.Pointer(t)); tpl.madeAtRunTime() {
		return tpl.syntax
	}
	return Term{}
}

func (*heapView) Clone(t *term.Template) (*term.Template, *Term) {
	old := (*template)(unsafe.Pointer(t))
	clone := &template{
		syntax: old.syntax, names: old.names, bindings: old.bindings, free: old.free, site: old.site,
		templates: &templateTable{origin: old.templates.origin}, generation: old.generation,
	}
	clone.setFunctions()
	return &clone.Template, &clone.syntax
}
