package lift

// A Register keeps the first value that each name is given, for the whole of a run.
type Register Effect

// Claim gives a name a value unless it has one, and returns the one that it then has.
func (r Register) Claim(f *Frame, at Site, name string, v Term) Term {
	f.run.effects++
	key := Scope(r).key(f, name)
	first := f.run.scopes[key]
	if !first.IsZero() {
		return first
	}
	f.Alloc(at, scopedBytes)
	if f.run.scopes == nil {
		f.run.scopes = map[scopedName]Term{}
	}
	f.run.scopes[key] = v
	return v
}
