package expr

// If is the syntax of a statement with a condition. It has two sorts.
type If[E, S any] interface {
	IfThen(test E, body S) S
}

// ExecIf assumes nothing about expressions or statements.
type ExecIf struct{}

func (ExecIf) IfThen(test Ev, body func()) func() {
	return func() {
		if test() != Int(0) {
			body()
		}
	}
}

// Assign is the syntax of a statement that sets a cell.
type Assign[E, S any] interface {
	Assign(cell Cell, value E) S
}

// ExecAssign gives statements a store, and expressions none.
type ExecAssign struct{}

func (ExecAssign) Assign(cell Cell, value Ev) func(store *Store) {
	return func(store *Store) { store.Cells[cell] = value() }
}
