package term_test

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/slift-lang/slift/lift/term"
)

var (
	exp, pat, typ = term.ProgramSort("Exp"), term.ProgramSort("Pat"), term.ProgramSort("Type")
	bindings      = term.SortOf(term.ListKind, term.SortOf(term.TupleKind, term.IdSort, exp))

	varCon  = term.Declare(&term.Con{Name: "Var", Sort: exp, Variable: true, Operands: operands(term.IdSort)})
	tvarCon = term.Declare(&term.Con{Name: "TVar", Sort: typ, Variable: true, Operands: operands(term.IdSort)})
	litCon  = declare("Lit", exp, operands(term.IntSort)...)
	appCon  = declare("App", exp, operands(exp, exp)...)
	castCon = declare("Cast", exp, operands(exp, typ)...)
	absCon  = declare("Abs", exp, term.Operand{Sort: term.IdSort}, term.Operand{Sort: exp, Binders: []int{0}})
	letCon  = declare("Let", exp, term.Operand{Sort: bindings}, term.Operand{Sort: exp, Binders: []int{0}})
	recCon  = declare("Rec", exp, term.Operand{Sort: bindings, Binders: []int{0}}, term.Operand{Sort: exp, Binders: []int{0}})
	starCon = declare("Star", exp, term.Operand{Sort: bindings, Sequential: true}, term.Operand{Sort: exp, Binders: []int{0}})
	caseCon = declare("Case", exp, term.Operand{Sort: pat}, term.Operand{Sort: exp, Binders: []int{0}})
	pvarCon = term.Declare(&term.Con{Name: "PVar", Sort: pat, Exports: []int{0}, Operands: operands(term.IdSort)})
	selfCon = term.Declare(&term.Con{Name: "Self", Sort: pat, Exports: []int{0}, Operands: []term.Operand{{Sort: term.IdSort}, {Sort: exp, Binders: []int{0}}}})
	ptagCon = term.Declare(&term.Con{Name: "PTag", Sort: pat, Exports: []int{1}, Operands: operands(term.IdSort, pat)})
)

func declare(name string, sort *term.Sort, operands ...term.Operand) *term.Con {
	return term.Declare(&term.Con{Name: name, Sort: sort, Operands: operands})
}

func operands(sorts ...*term.Sort) (list []term.Operand) {
	for _, sort := range sorts {
		list = append(list, term.Operand{Sort: sort})
	}
	return list
}

func use(name string) term.Value                  { return varCon.New(term.Text(name)) }
func lit(i int64) term.Value                      { return litCon.New(term.Int(i)) }
func app(f, a term.Value) term.Value              { return appCon.New(f, a) }
func abs(name string, body term.Value) term.Value { return absCon.New(term.Text(name), body) }

// bind2 returns a construct with two bindings and a body.
func bind2(c *term.Con, x string, a term.Value, y string, b, body term.Value) term.Value {
	return c.New(term.List(term.Tuple(term.Text(x), a), term.Tuple(term.Text(y), b)), body)
}

// match binds name through a pattern whose tag is no binder.
func match(tag, name string, body term.Value) term.Value {
	return caseCon.New(ptagCon.New(term.Text(tag), pvarCon.New(term.Text(name))), body)
}

// recursive binds name through a declaration, which binds it in its own body too.
func recursive(name string, own, body term.Value) term.Value {
	return caseCon.New(selfCon.New(term.Text(name), own), body)
}

func TestSubstitute(t *testing.T) {
	x, y, z, one := use("x"), use("y"), use("z"), lit(1)
	for name, c := range map[string]struct{ body, forX, want term.Value }{
		"free":               {app(x, y), one, app(one, y)},
		"shadowed":           {app(abs("x", x), x), one, app(abs("x", x), one)},
		"shadowed, open":     {app(abs("x", x), x), y, app(abs("x", x), y)},
		"capture":            {abs("y", app(x, y)), y, abs("z", app(y, z))},
		"other sort":         {castCon.New(x, tvarCon.New(term.Text("x"))), one, castCon.New(one, tvarCon.New(term.Text("x")))},
		"parallel":           {bind2(letCon, "x", x, "y", x, x), one, bind2(letCon, "x", one, "y", one, x)},
		"recursive":          {bind2(recCon, "y", x, "x", x, x), one, bind2(recCon, "y", x, "x", x, x)},
		"recursive capture":  {bind2(recCon, "y", y, "w", x, y), y, bind2(recCon, "z", z, "w", y, z)},
		"sequential":         {bind2(starCon, "x", x, "y", x, x), one, bind2(starCon, "x", one, "y", x, x)},
		"sequential capture": {bind2(starCon, "y", y, "y", app(x, y), y), y, bind2(starCon, "z", y, "z", app(y, z), z)},
		"exported":           {match("t", "x", x), one, match("t", "x", x)},
		"not exported":       {match("x", "y", x), one, match("x", "y", one)},
		"exported and bound": {recursive("y", y, app(x, y)), y, recursive("z", z, app(y, z))},
		"exported capture":   {match("y", "y", app(x, y)), y, match("y", "z", app(y, z))},
	} {
		if !term.Equal(term.Substitute(c.body, []string{"x"}, []term.Value{c.forX}), c.want) {
			t.Errorf("%s: a wrong result", name)
		}
	}
}

func TestSubstituteSeveral(t *testing.T) {
	x, y := use("x"), use("y")
	if !term.Equal(term.Substitute(app(x, y), []string{"x", "y"}, []term.Value{y, x}), app(y, x)) {
		t.Error("names are not replaced all at once")
	}
	if !term.Equal(term.Substitute(x, []string{"x", "x"}, []term.Value{lit(1), lit(2)}), lit(2)) {
		t.Error("a later name does not shadow an earlier one")
	}
}

func TestFreeNames(t *testing.T) {
	x, y := use("x"), use("y")
	inner := app(x, x)
	for i, c := range []struct {
		v    term.Value
		want []string
	}{
		{app(y, app(x, y)), []string{"y", "x"}},
		{abs("x", inner), nil},
		{inner, []string{"x"}}, // the walk above must not have marked it closed
		{bind2(letCon, "x", y, "y", x, x), []string{"y", "x"}},
		{bind2(starCon, "x", y, "y", x, y), []string{"y"}},
		{bind2(recCon, "x", y, "y", x, y), nil},
		{match("x", "y", app(x, y)), []string{"x"}},
	} {
		if got := term.FreeNames(c.v); !slices.Equal(got, c.want) {
			t.Errorf("case %d: got %v, want %v", i, got, c.want)
		}
	}
}

func TestEqual(t *testing.T) {
	x, y, one := use("x"), use("y"), lit(1)
	for i, c := range []struct {
		a, b term.Value
		want bool
	}{
		{abs("x", x), abs("y", y), true},
		{abs("x", y), abs("y", y), false},
		{abs("x", abs("y", x)), abs("y", abs("x", y)), true},
		{abs("x", abs("y", x)), abs("x", abs("x", x)), false},
		{bind2(letCon, "x", one, "x", one, x), bind2(letCon, "x", one, "y", one, y), false}, // a rule may let either win
		{recursive("x", x, x), recursive("y", y, y), true},
		{selfCon.New(term.Text("x"), x), selfCon.New(term.Text("y"), y), false},
		{bind2(starCon, "x", x, "y", x, y), bind2(starCon, "y", x, "x", y, x), true},
		{bind2(starCon, "x", x, "y", x, y), bind2(starCon, "y", y, "x", y, x), false},
		{match("t", "x", x), match("t", "y", y), true},
		{match("t", "x", x), match("u", "x", x), false},
		{app(x, one).At(3), app(x.At(4), one.At(5)), true},
		{term.List(one), term.List(one, one), false},
		{term.Float(math.NaN()), term.Float(math.NaN()), true},
		{term.NewCell(one, 0, 1), term.NewCell(one, 0, 2), false},
	} {
		if term.Equal(c.a, c.b) != c.want || term.Compare(c.a, c.b) != -term.Compare(c.b, c.a) {
			t.Errorf("case %d: equal should be %v, in either order", i, c.want)
		}
	}
}

func TestEqualOnHugeTerms(t *testing.T) {
	build := func(n int, step func(term.Value) term.Value) term.Value {
		v := lit(0)
		for range n {
			v = step(v)
		}
		return v
	}
	shared := func(v term.Value) term.Value { return app(v, v) }
	deep := func(v term.Value) term.Value { return app(v, lit(1)) }
	if !term.Equal(build(100, shared), build(100, shared)) || term.Equal(build(200_000, deep), build(200_001, deep)) {
		t.Error("a wrong answer")
	}
}

// randomTerm uses few names, so that they clash.
func randomTerm(r *rand.Rand, depth int) term.Value {
	name := func() string { return string(rune('x' + r.IntN(3))) }
	part := func() term.Value { return randomTerm(r, depth-1) }
	switch n := r.IntN(7); {
	case depth == 0 || n == 0:
		return use(name())
	case n == 1:
		return app(part(), part())
	case n == 2:
		return abs(name(), part())
	case n == 3:
		return match("t", name(), part())
	default:
		return bind2([]*term.Con{letCon, recCon, starCon}[n-4], name(), part(), name(), part(), part())
	}
}

func TestSubstitutionLaws(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	replace := func(body term.Value, name string, v term.Value) term.Value {
		return term.Substitute(body, []string{name}, []term.Value{v})
	}
	for i := range 2000 {
		body, v := randomTerm(r, 3), randomTerm(r, r.IntN(3))
		direct := replace(body, "x", v)
		if !term.Equal(direct, replace(replace(body, "x", use("new")), "new", v)) {
			t.Fatalf("case %d: going through a new name changes the result", i)
		}
		want := term.FreeNames(body)
		if at := slices.Index(want, "x"); at >= 0 {
			want = append(slices.Delete(want, at, at+1), term.FreeNames(v)...)
		}
		got := term.FreeNames(direct)
		slices.Sort(got)
		if slices.Sort(want); !slices.Equal(got, slices.Compact(want)) {
			t.Fatalf("case %d: the free names are %v, want %v", i, got, want)
		}
	}
}

func TestMapAgainstGo(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	m, model := term.EmptyMap, map[int64]int64{}
	for i := range int64(3000) {
		key := r.Int64N(200)
		before := m
		old, had := model[key]
		if r.IntN(3) == 0 {
			m = term.Remove(term.Int(key), m)
			delete(model, key)
		} else {
			m, model[key] = term.Insert(term.Int(key), term.Int(i), m), i
		}
		if v, ok := term.Lookup(term.Int(key), before); ok != had || v.Int() != old {
			t.Fatalf("step %d changed the map before it", i)
		}
		if float64(m.Height()) > 1.45*math.Log2(float64(len(model)+2)) {
			t.Fatalf("step %d: height %d for %d keys", i, m.Height(), len(model))
		}
	}
	var keys []int64
	sorted := term.EmptyMap
	for key, v := range m.Entries() {
		keys, sorted = append(keys, key.Int()), term.Insert(key, term.Int(model[key.Int()]), sorted)
		if v.Int() != model[key.Int()] {
			t.Errorf("key %d has a wrong value", key.Int())
		}
	}
	if !slices.Equal(keys, slices.Sorted(maps.Keys(model))) || !term.Equal(m, sorted) {
		t.Error("the keys, or equality, depend on the order of insertion")
	}
}

func TestAliases(t *testing.T) {
	alias := func(name string, body term.Value, sorts ...*term.Sort) *term.Con {
		return term.Declare(&term.Con{Name: name, Sort: exp, Operands: operands(sorts...), Alias: body})
	}
	twice := alias("Twice", app(term.Parameter(0), term.Parameter(0)), exp)
	four := alias("Four", twice.New(twice.New(term.Parameter(0))), exp)
	two := app(lit(1), lit(1))
	v := four.NewAt(7, lit(1))
	if !term.Equal(v, app(two, two)) || v.Offset() != 7 {
		t.Error("a wrong expansion")
	}
	if !v.Written().Is(four) || !v.Arg(0).Written().Is(twice) || two.Written() != two {
		t.Error("what was written is forgotten")
	}
	call := alias("Call", app(varCon.New(term.Parameter(1)), litCon.New(term.Parameter(0))), term.IntSort, term.IdSort)
	if !term.Equal(call.New(term.Int(5), term.Text("f")), app(use("f"), lit(5))) {
		t.Error("a parameter is lost as the lone operand of a base sort")
	}
}

func TestElaborate(t *testing.T) {
	blank, filled := term.Blank(), tvarCon.New(term.Text("a"))
	program := app(lit(1), castCon.NewAt(4, lit(2), blank))
	term.Fill(blank, filled)
	if cast := term.Elaborate(program).Arg(1); cast.Arg(1) != filled || cast.Offset() != 4 {
		t.Error("the blank is not replaced in place")
	}
}

func TestSuspendedTerms(t *testing.T) {
	v, env := term.Suspend(absCon, &term.Template{Realize: func(env []term.Value) term.Value { return abs("x", env[0]) }}, 1)
	env[0] = lit(3)
	if !v.Suspended() || v.Syntax().Suspended() || !term.Equal(v, abs("y", lit(3))) || term.FreeNames(v) != nil {
		t.Error("a suspended term differs from the one that it stands for")
	}
}

func TestSharedPartsAreVisitedOnce(t *testing.T) {
	shared := use("x")
	for range 100 {
		shared = app(shared, shared)
	}
	if free := term.FreeNames(shared); !slices.Equal(free, []string{"x"}) {
		t.Errorf("free names: %v", free)
	}
	for _, v := range []term.Value{lit(1), use("y")} {
		leaf := term.Substitute(shared, []string{"x"}, []term.Value{v})
		for range 100 {
			leaf = leaf.Arg(1)
		}
		if leaf != v {
			t.Errorf("the last leaf is a %s", leaf.Con().Name)
		}
	}
}

func TestIndexChangesNoSubstitution(t *testing.T) {
	program := func() term.Value {
		shared := app(use("x"), use("y"))
		return app(abs("x", app(shared, abs("y", shared))), bind2(starCon, "x", shared, "y", shared, app(use("z"), shared)))
	}
	plain, indexed := program(), program()
	term.Index(indexed)
	for i, name := range []string{"y", "w", "z", "x"} {
		plain = term.Substitute(plain, []string{name}, []term.Value{lit(int64(i))})
		indexed = term.Substitute(indexed, []string{name}, []term.Value{lit(int64(i))})
		if !term.Equal(plain, indexed) {
			t.Errorf("they differ after %s", name)
		}
	}
	if free := term.FreeNames(indexed); free != nil {
		t.Errorf("still free: %v", free)
	}
}

func TestRoomsAndIndexesDoNotMix(t *testing.T) {
	pinned, indexed := app(use("x"), use("y")), app(use("x"), use("y"))
	term.Pin(pinned)
	term.Index(indexed)
	room := make(term.Room, 3)
	room.Manage()
	for _, v := range []term.Value{pinned, room.Copy(indexed), indexed} {
		if got := term.Substitute(v, []string{"x"}, []term.Value{lit(1)}); !term.Equal(got, app(lit(1), use("y"))) {
			t.Errorf("x is left in %v", got)
		}
	}
	if term.Pinned(indexed) || term.Managed(indexed) != nil {
		t.Error("an indexed term passes for a collector's")
	}
}
