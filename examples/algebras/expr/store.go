package expr

// A Store holds cells. It is shared by pointer, so an update outlives the operand that made it.
type Store struct{ Cells []Val }

// A Cell is a place in a Store.
type Cell int

func (Cell) isVal() {}

// Storage is the syntax of mutable cells.
type Storage[E any] interface {
	Create(initial E) E
	Update(cell, value E) E
	Inspect(cell E) E
}

// StoreEv is an evaluation with a store.
type StoreEv func(store *Store) Val

// EvalStorage evaluates cells. An update has the value that it stores.
type EvalStorage struct{}

func (EvalStorage) Create(initial StoreEv) StoreEv {
	return func(store *Store) Val {
		v := initial(store)
		store.Cells = append(store.Cells, v)
		return Cell(len(store.Cells) - 1)
	}
}

func (EvalStorage) Update(cell, value StoreEv) StoreEv {
	return func(store *Store) Val {
		c, v := cell(store).(Cell), value(store)
		store.Cells[c] = v
		return v
	}
}

func (EvalStorage) Inspect(cell StoreEv) StoreEv {
	return func(store *Store) Val {
		c := cell(store).(Cell)
		return store.Cells[c]
	}
}
