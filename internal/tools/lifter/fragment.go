package lifter

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/source"
)

// A fragment is an algebra with the base that implements it.
type fragment struct {
	start        source.Pos // of its argument
	algebra      types.Type // generic, without arguments
	params       []*types.TypeParam
	base         types.Type
	field        string     // holds the base in the generated struct
	sorts        []*sort    // for each type parameter
	carriers     []*carrier // the base's, for each type parameter
	constructors []*constructor
}

// A constructor is a method of an algebra.
type constructor struct {
	method *types.Func // as the algebra declares it
	slots  []slot      // for each parameter
	result int         // the index of its sort in the fragment, or noSort
	plan   *plan
}

// A slot says where a parameter or result holds operands: its type is the
// sort inside so many slices and maps.
type slot struct{ sort, depth int }

const noSort = -1

// readFragments resolves the arguments and finds the carriers of each base.
func (u *union) readFragments(args []string) {
	u.claim(u.name)
	owners := map[string]*fragment{}
	for _, arg := range args {
		f := u.readFragment(arg)
		if f == nil {
			continue
		}
		for _, c := range f.constructors {
			name := c.method.Name()
			if other := owners[name]; other != nil {
				u.faults.Addf(u.at(c.method), "constructor %s comes from both %s and %s; lift an interface that leaves it out of one",
					name, other.start.File.Text, arg)
			}
			owners[name] = f
		}
		u.fragments = append(u.fragments, f)
	}
	fields := namer{}
	for name := range owners {
		fields[name] = true
	}
	for _, f := range u.fragments {
		f.field = fields.fresh(upperFirst(typeName(f.algebra)) + "Base")
	}
}

func (u *union) readFragment(arg string) *fragment {
	text := argument("argument", arg)
	algebra, base, _ := strings.Cut(arg, "=")
	f := &fragment{start: text.At(0)}
	before := len(u.faults)
	names := u.readAlgebra(f, algebra)
	f.base = u.resolveConcrete(text.At(len(algebra)+1), base)
	if len(u.faults) > before {
		return nil
	}
	for method := range f.algebra.Underlying().(*types.Interface).Methods() {
		f.constructors = append(f.constructors, f.readConstructor(method))
	}
	if u.findCarriers(f); len(u.faults) > before {
		return nil
	}
	for _, name := range names {
		f.sorts = append(f.sorts, u.sortNamed(name))
	}
	return f
}

// readAlgebra resolves "Algebra" or "Algebra[Sort, ...]" and returns the names of the sorts.
func (u *union) readAlgebra(f *fragment, text string) (names []string) {
	arg, ok := u.parseType(f.start, text)
	if !ok {
		return nil
	}
	var renamed []ast.Expr
	switch e := arg.Expr.(type) {
	case *ast.IndexExpr:
		arg.Expr, renamed = e.X, []ast.Expr{e.Index}
	case *ast.IndexListExpr:
		arg.Expr, renamed = e.X, e.Indices
	}
	f.algebra = u.resolve(arg)
	if f.algebra == nil {
		return nil
	}
	f.params = openParams(f.algebra)
	iface, ok := f.algebra.Underlying().(*types.Interface)
	switch name := types.ExprString(arg.Expr); {
	case !ok || !iface.IsMethodSet() || len(f.params) == 0:
		u.faults.Addf(f.start, "%s is not an algebra: an interface of methods with a type parameter for each sort", name)
	case renamed != nil && len(renamed) != len(f.params):
		u.faults.Addf(f.start, "%s needs one name for each of its sorts: %d, not %d", name, len(f.params), len(renamed))
	case renamed == nil:
		for _, param := range f.params {
			names = append(names, param.Obj().Name())
		}
	}
	for _, e := range renamed {
		name := types.ExprString(e)
		if !isName(name) {
			u.faults.Addf(arg.at(e.Pos()), "%s is not a name for a sort; carriers are given with --to", name)
		}
		names = append(names, name)
	}
	return names
}

func (f *fragment) readConstructor(method *types.Func) *constructor {
	c := &constructor{method: method, result: noSort}
	sig := method.Signature()
	for param := range sig.Params().Variables() {
		c.slots = append(c.slots, f.slotOf(param.Type()))
	}
	if sig.Results().Len() == 1 {
		if s := f.slotOf(sig.Results().At(0).Type()); s.depth == 0 {
			c.result = s.sort
		}
	}
	return c
}

func (f *fragment) slotOf(t types.Type) slot {
	var seen []types.Type // a type may be its own element
	for ; t != nil && !slices.Contains(seen, t); t = element(t, 1) {
		if param, ok := types.Unalias(t).(*types.TypeParam); ok {
			return slot{param.Index(), len(seen)}
		}
		seen = append(seen, t)
	}
	return slot{sort: noSort}
}

// element returns the type inside depth slices and maps, or nil.
func element(t types.Type, depth int) types.Type {
	for range depth {
		switch container := t.Underlying().(type) {
		case *types.Slice:
			t = container.Elem()
		case *types.Map:
			t = container.Elem()
		default:
			return nil
		}
	}
	return t
}

// findCarriers reads the carriers off the base's methods, and checks that with
// them the base implements the algebra.
func (u *union) findCarriers(f *fragment) {
	found := make([]types.Type, len(f.params))
	note := func(sort int, t types.Type) {
		// Of equal types, prefer the spelling that names the parameters.
		if sort != noSort && t != nil && (found[sort] == nil || types.Identical(t, found[sort]) && detail(t) > detail(found[sort])) {
			found[sort] = t
		}
	}
	before := len(u.faults)
	for _, c := range f.constructors {
		method := u.baseMethod(f, c)
		if method == nil {
			continue
		}
		sig := method.Signature()
		if c.result != noSort {
			note(c.result, sig.Results().At(0).Type())
		}
		for i, s := range c.slots {
			note(s.sort, element(sig.Params().At(i).Type(), s.depth))
		}
	}
	if len(u.faults) > before {
		return
	}
	for i, t := range found {
		param := f.params[i].Obj()
		switch {
		case t == nil:
			u.faults.Addf(u.at(param), "cannot tell the carrier of %s in %s: no constructor takes or returns one", param.Name(), u.show(f.base))
		case broken(t):
			u.brokenFault(f.start, "the carrier of "+u.show(f.base))
		default:
			f.carriers = append(f.carriers, carrierOf(t))
		}
	}
	if len(u.faults) > before {
		return
	}
	instance, _ := types.Instantiate(nil, f.algebra, found, false) // fails only if asked to validate
	for _, c := range f.constructors {
		have, want := u.method(f.base, c), u.method(instance, c)
		if !types.Identical(have.Type(), want.Type()) {
			u.faults.Addf(u.at(have), "%s does not implement %s: %s is %s, not %s",
				u.show(f.base), u.show(instance), have.Name(), u.show(have.Type()), u.show(want.Type()))
		}
	}
}

// detail ranks the spellings of a carrier: declared, with names, or neither.
func detail(t types.Type) int {
	sig, literal := t.(*types.Signature)
	switch {
	case !literal:
		return 2
	case sig.Params().Len() > 0 && sig.Params().At(0).Name() != "":
		return 1
	}
	return 0
}

// baseMethod returns the base's method for c if it has the right shape.
func (u *union) baseMethod(f *fragment, c *constructor) *types.Func {
	name, base := c.method.Name(), u.show(f.base)
	method := u.method(f.base, c)
	switch {
	case !c.method.Exported() && c.method.Pkg().Path() != u.pkg.Path():
		u.faults.Addf(u.at(c.method), "constructor %s is not exported, so package %s cannot implement it", name, u.pkg.Name())
	case method == nil && u.method(types.NewPointer(f.base), c) != nil:
		u.faults.Addf(f.start, "method %s of %s has a pointer receiver; give the base as *%s", name, base, base)
	case method == nil && u.embedsBroken(f.base):
		u.brokenFault(f.start, base)
	case method == nil:
		u.faults.Addf(u.at(c.method), "%s has no method %s", base, name)
	case broken(method.Type()):
		u.brokenFault(u.at(method), name)
	case method.Signature().Params().Len() != len(c.slots),
		method.Signature().Results().Len() != c.method.Signature().Results().Len():
		u.faults.Addf(u.at(method), "%s of %s is %s, but the algebra declares %s", name, base, u.show(method.Type()), u.show(c.method.Type()))
	default:
		return method
	}
	return nil
}

func (u *union) embedsBroken(t types.Type) bool {
	fields := structOf(t)
	return fields != nil && slices.ContainsFunc(slices.Collect(fields.Fields()), func(v *types.Var) bool {
		return v.Embedded() && broken(v.Type())
	})
}

// method returns the method of t that is named like c, or nil.
func (u *union) method(t types.Type, c *constructor) *types.Func {
	obj, _, _ := types.LookupFieldOrMethod(t, false, u.pkg, c.method.Name())
	method, _ := obj.(*types.Func)
	return method
}

// structOf returns the struct that t is or points to, or nil.
func structOf(t types.Type) *types.Struct {
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	s, _ := t.Underlying().(*types.Struct)
	return s
}
