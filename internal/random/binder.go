package random

// This file writes the operands that bind names.

// entering returns the binder of a piece, whose names only the program knows.
func entering(piece *operand) binder {
	return func(s scope) scope {
		s.under = with(s.under, piece)
		return s
	}
}

func (b binder) then(next binder) binder {
	return func(s scope) scope { return next(b(s)) }
}

func bindsNothing(s scope) scope { return s }

// naming writes a name or a pattern.
func (w *writer) naming(s scope, r role, t *typ) (string, binder) {
	switch r {
	case asBinder:
		return w.binder(s, t)
	case asTypeBinder:
		return w.typeBinder(s)
	}
	piece := w.perhapsPiece(35, s, asPattern, t)
	if piece != nil {
		return piece.name, entering(piece)
	}
	return w.pattern(s, t)
}

// binder writes a name for a value of a type.
func (w *writer) binder(s scope, t *typ) (string, binder) {
	name, outer := w.newName(), binder(bindsNothing)
	piece := w.perhapsPiece(40, s, asBinder, t)
	if piece != nil {
		name, outer = piece.name, entering(piece)
	}
	return name, outer.then(func(s scope) scope { return s.bind(name, t) })
}

// typeBinder writes a name for a type.
func (w *writer) typeBinder(s scope) (string, binder) {
	name, outer := pick(w.dice, "a", "k", "k", "m"), binder(bindsNothing)
	if w.inRule {
		name = w.name("@k")
	}
	piece := w.perhapsPiece(40, s, asTypeBinder, unitType)
	if piece != nil {
		name, outer = piece.name, entering(piece)
	}
	return name, outer.then(func(s scope) scope {
		s.types = with(s.types, &typ{name: "TVar", bound: name})
		return s
	})
}

func (w *writer) pattern(s scope, t *typ) (string, binder) {
	switch {
	case t.name == "Prod" && w.chance(70):
		left, first := w.pattern(s, t.args[0])
		right, second := w.pattern(first(s), t.args[1])
		return apply("PPair", left, right), first.then(second)
	case t.name == "Prod" && w.chance(50):
		left, bind := w.pattern(s, t.args[0])
		return apply("PFirst", left), bind
	case t == intType && w.chance(30):
		return apply("PLit", w.number(s)), bindsNothing
	case w.chance(15):
		return "PAny", bindsNothing
	}
	name, bind := w.binder(s, t)
	return apply("PVar", name), bind
}

// definitions writes a list of names with terms, or of declarations.
func (w *writer) definitions(s scope, r role, t *typ, depth int) (string, binder) {
	piece := w.perhapsPiece(35, s, r, t)
	if piece != nil {
		return piece.name, entering(piece)
	}
	all := binder(bindsNothing)
	var elements []string
	for range w.IntN(4) {
		inner := all(s)
		if r == asParallel {
			inner = s
		}
		if r == asDecls {
			t = w.someType(inner)
		}
		name, bind := w.binder(all(s), t)
		if r == asDecls {
			elements = append(elements, w.declaration(inner, name, bind, t, depth-1))
		} else {
			elements = append(elements, "("+name+", "+w.term(inner, t, depth-1)+")")
		}
		all = all.then(bind)
	}
	return list(elements...), all
}

// declaration writes the declaration of a name of a type.
func (w *writer) declaration(s scope, name string, bind binder, t *typ, depth int) string {
	var m menu
	m.add(true, 3, func() string { return apply("Val", name, w.term(s, t, depth)) })
	m.add(t.name == "Arrow", 3, func() string { return apply("Rec", name, w.typeText(s, t), w.construction(bind(s), t, depth)) })
	for _, c := range w.declSugar {
		m.add(c.result.equal(t), 4, func() string { return apply(c.name, name, w.term(s, c.operands[0].typ, depth)) })
	}
	return m.draw(w.dice)
}
