package lift

import "github.com/slift-lang/slift/lift/term"

// A cell that is only read and written by the code of the frame that made it need not be made:
// the slot of its name holds its content. Whether that is so shows only once all the code in
// its scope is staged. So a unit is first staged with every such cell in a slot. A cell escapes
// if a closure captures its name, if a rule needs it as a term, or if it is used behind a
// Barrier. The unit is then staged again, with real cells for those.

// A cellKey tells a place that makes a cell from the others in its unit, from one staging to the next.
type cellKey struct {
	offset      int32
	slots, rank int
}

// maxStagings is how often a unit is staged before all its cells are taken to escape.
const maxStagings = 3

// A CellPlan tells whether the content of a new cell is kept in a slot. The zero plan is for a real cell.
type CellPlan struct {
	key    cellKey
	inSlot bool
}

// Plan returns the plan for a cell of the construct. The rank tells it from the others.
func (s Stage) Plan(rank int) CellPlan {
	key := cellKey{s.site.Offset(), s.used(), rank}
	return CellPlan{key, s.staging().OwnRules && !s.escaped[key] && s.stagings < maxStagings}
}

// escape notes that a binding is needed as a term.
func (s Stage) escape(b binding) {
	if b.mode != byContent {
		return
	}
	if s.escaped == nil {
		s.escaped = map[cellKey]bool{}
	}
	s.escaped[b.cell] = true
	s.again = true
}

// Barrier returns s for code whose writes to the cells in scope must go through their Store,
// which may have to undo them.
func (s Stage) Barrier() Stage {
	s = s.fork()
	s.barrier = s.used()
	return s
}

// NewAs returns what the slot of a new cell's name holds, by its plan.
func (s Store) NewAs(f *Frame, at Site, plan *CellPlan, v Term) Term {
	if plan.inSlot {
		return v
	}
	return s.New(f, at, v)
}

// A filling says that some code gives a new cell, in a term of form, with the result of content in it.
type filling struct {
	form    *term.Con
	content Code
}

// Fills returns c, noting that all it does is to give a new cell in a term of form, with the
// result of content in it.
func (s Stage) Fills(c Code, form *term.Con, content Code) Code {
	return c.with(func(c *code) { c.more = &details{fills: &filling{form, content}} })
}

// Unwrap returns c, for a result that is only given to BindResult. If c Fills a cell that can
// be a slot, it returns the code of the content.
func (s Stage) Unwrap(c Code) Code {
	s.site = c.Site()
	plan := s.Plan(-1)
	if c.c.more == nil || c.c.more.fills == nil || !plan.inSlot {
		return c
	}
	fills := c.c.more.fills
	return fills.content.with(func(c *code) { c.more = &details{unwrapped: fills.form, plan: plan} })
}

// BindResult is Bind for the result of code from Unwrap.
func (s Stage) BindResult(variable *term.Con, name string, mode Mode, c Code) Stage {
	if c.c.more == nil || c.c.more.unwrapped == nil {
		return s.Bind(variable, name, mode)
	}
	return s.BindOperand(variable, name, c.c.more.unwrapped, c.c.more.plan)
}

// A Place is where some code finds a cell: in a slot, or as a constant. Or the slot is the cell.
type Place struct {
	slot   int // or -1
	inSlot bool
	cell   Term
}

// Locate returns the place of a cell, or of a hole for one.
func (s Stage) Locate(cell Term) Place {
	b, bound := s.lookup(cell)
	if !bound {
		return Place{slot: -1, cell: cell}
	}
	if b.slot < s.barrier {
		s.escape(b)
	}
	return Place{slot: b.slot, inSlot: b.mode == byContent}
}

// Cell returns the cell at a place, if there is one.
func (p *Place) Cell(f *Frame) Term {
	if uint(p.slot) < uint(len(f.slots)) {
		return f.slots[p.slot]
	}
	return p.cell
}

// Load returns the content of the cell at a place.
func (p *Place) Load(f *Frame) Term {
	if p.inSlot {
		return f.slots[p.slot]
	}
	f.run.effects++
	return p.Cell(f).Cell().Content
}

// Replace writes to a place and reports true, unless there is a real cell.
func (p *Place) Replace(f *Frame, v Term) bool {
	if p.inSlot {
		f.slots[p.slot] = v
	}
	return p.inSlot
}

// Content returns the code of p.Load.
//
//go:noinline
func (s Stage) Content(p Place) Code {
	if p.inSlot {
		return inSlot(p.slot)
	}
	return Func(func(f *Frame) Term {
		f.run.effects++
		return p.Cell(f).Cell().Content
	})
}

// Peek is Read for a content that is no map, or is only looked into at once.
func (s Store) Peek(f *Frame, cell Term) Term {
	f.run.effects++
	return cell.Cell().Content
}

// Peek is Get, as that of a Store is Read.
func (s State) Peek(f *Frame) Term {
	f.run.effects++
	return f.run.cells[s.index].Content
}

// Update writes a map with one more entry to a cell. If the map is the cell's own, and has not
// been read since the last Update, it changes in place.
func (s Store) Update(f *Frame, at Site, key, v, table, cell Term) {
	s.Write(f, cell, f.updated(at, cell.Cell(), s.lasting, key, v, table))
}

// Update is Put of a map with one more entry, as that of a Store is Write.
func (s State) Update(f *Frame, at Site, key, v, table Term) {
	s.write(f, f.updated(at, &f.run.cells[s.index], s.lasting, key, v, table))
}

func (f *Frame) updated(at Site, cell *term.Cell, lasting bool, key, v, table Term) Term {
	// The trail is about to keep the old content.
	if cell.Content != table || cell.Stamp < f.run.choice && !lasting {
		term.Share(table)
	}
	table, made := f.meterAt(at).Put(key, v, table)
	f.Alloc(at, made*branchSize)
	return table
}
