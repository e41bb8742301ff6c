package notation

import "github.com/slift-lang/slift/lift/term"

// isCode reports whether v, a result, prints as <function>. A Holder does only if there is
// something in it that has not been evaluated. A function in it does not count, since it is a
// value; and what another Holder holds is for that one to tell.
func (p *printer) isCode(v term.Value) bool {
	if !v.Con().Opaque || !v.Con().Holder {
		return v.Con().Opaque
	}
	seen := map[term.Value]bool{}
	work := append([]term.Value(nil), p.meter.Syntax(v).Args()...)
	for len(work) > 0 {
		part := work[len(work)-1]
		work = work[:len(work)-1]
		p.meter.Spend(partWork)
		switch {
		case part.IsZero() || seen[part]:
		case part.Con().Reducible:
			return true
		case part.Kind() == term.MapKind:
			seen[part] = true
			for key, value := range part.Entries() {
				work = append(work, key, value)
			}
		case part.Compound() && !part.Con().Opaque:
			seen[part] = true
			work = append(work, p.meter.Syntax(part).Args()...)
		}
	}
	return false
}

// partWork is the work of looking at one part of a Holder.
const partWork = 16
