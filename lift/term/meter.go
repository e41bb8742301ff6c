package term

// A Meter counts the work and the memory of walks over terms, and lets its owner stop one that
// takes too much of either. Terms share their parts, so nothing bounds a walk beforehand.
//
// Its methods are the functions of this package that have the same names, counted. A nil
// Meter counts nothing.
type Meter struct {
	// Left is the work that may be done before Refill is called. A unit is a few nanoseconds.
	Left int64
	// Made is about the bytes of the terms that walks have made, and Bytes those that they have
	// needed besides. The owner clears both.
	Made, Bytes int64
	// Refill gives Left a positive value, or panics to stop the walk.
	Refill func()

	idle *closedSubstitution
}

// Spend counts work.
func (m *Meter) Spend(work int) {
	if m == nil {
		return
	}
	m.Left -= int64(work)
	if m.Left < 0 {
		m.Refill()
	}
}

// The work of going through one term in a comparison, and in a walk that minds the names in scope;
// and that of giving a binder a new name.
const (
	compareWork = 2
	visitWork   = 8
	renameWork  = 128
)

// bytesPerWork is how many bytes of two texts are compared in a unit of work.
const bytesPerWork = 32

// need counts bytes that a walk takes for itself.
func (m *Meter) need(bytes int) {
	if m != nil {
		m.Bytes += int64(bytes)
	}
}

// make counts new terms.
func (m *Meter) make(terms int) {
	if m != nil {
		m.Made += int64(terms) * cellSize * Size
	}
}

// unmetered counts nothing.
var unmetered *Meter
