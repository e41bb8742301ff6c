package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// A thunk is a suspended term that can keep its value; link.ThunkCon gives the
// layout. It stays in slots, and turns into the term that it stands for on the way
// out. Only the run that made it writes to it, since a function value that has
// captured it may be the input of many runs at once.

func isThunk(t Term) bool { return t.Is(link.ThunkCon) }

func thunkEnv(thunk Term) []Term { return thunk.Env()[link.ThunkPlaces:] }

// Thunk returns the code whose result stands for t in a slot of mode ByThunk.
func (s Stage) Thunk(t Term) Code {
	b, bound := s.lookup(t)
	if bound && b.mode == ByThunk {
		return inSlot(b.slot)
	}
	tpl, slots := s.shared(t)
	s.addFree(tpl.free)
	at := s.site
	return s.weighing(len(slots), func(f *Frame) Term {
		// A fixed point makes its own thunk again: using that one ties the knot.
		own := f.run.forcing
		if !own.IsZero() && templateOf(own) == tpl && slices.Equal(thunkEnv(own), f.gather(slots)) {
			return own
		}
		thunk, env := f.newClosure(at, link.ThunkCon, &tpl.Template, link.ThunkPlaces+len(slots))
		env[link.ThunkOwner] = term.Int(f.run.identity())
		for i, slot := range slots {
			env[link.ThunkPlaces+i] = f.slots[slot]
		}
		if f.run.free.exist() {
			term.Reopen(thunk)
		}
		return thunk
	})
}

// force evaluates a thunk, and keeps the value if finding it had no effect.
func (f *Frame) force(at Site, h *Interp, thunk Term) Term {
	r := f.run
	u := templateOf(thunk).whole(f, at, h)
	if at.tail() || term.CapturedOf(thunk, link.ThunkOwner).Int() != r.identity() {
		return f.invoke(at, u, thunkEnv(thunk), false)
	}
	outer := r.forcing
	effects := r.effects
	r.forcing = thunk
	v := f.invoke(at, u, thunkEnv(thunk), false)
	if v.IsZero() {
		return f.Suspend(forceResumer{}, 0, 0, thunk, outer, term.Int(effects))
	}
	return r.forced(thunk, outer, effects, f.Keep(at, v))
}

// forced ends the evaluation of a thunk, which began within that of outer and after
// so many effects.
func (r *run) forced(thunk, outer Term, effects int64, v Term) Term {
	r.forcing = outer
	if r.effects == effects {
		*term.CapturedOf(thunk, link.ThunkValue) = v
	}
	return v
}

type forceResumer struct{}

func (forceResumer) Resume(f *Frame, _ int, saved []Term, result Term) Term {
	return f.run.forced(saved[0], saved[1], saved[2].Int(), f.Keep(templateOf(saved[0]).site, result))
}

// unwrap returns the term that a thunk stands for.
func unwrap(thunk Term) Term {
	t := templateOf(thunk)
	captured := thunkEnv(thunk)
	if !t.syntax.Compound() || t.syntax.Suspended() || len(captured) == 0 {
		return t.realize(captured, nil)
	}
	v, env := term.Suspend(t.syntax.Con(), &t.Template, len(captured))
	copy(env, captured)
	if !term.Closed(thunk) {
		term.Reopen(v)
	}
	return v
}
