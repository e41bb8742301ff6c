package lift

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"sync/atomic"
	"unsafe"

	"github.com/slift-lang/slift/lift/internal/godata"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// This file gives a program its inputs. What they cost a program does not depend on how many are
// offered: checking looks each name up, and a run gets the values of those alone that it names.

// A Var is a name that a program may use, and the way to get its value from an In.
type Var[In any] struct {
	_ [0]func() // a Var is not comparable
	*getter[In]
}

type getter[In any] struct {
	name string
	typ  Term
	get  func(In, *term.Box) Term
	// checked is the latest list of inputs that started with this one, and was found sound.
	checked atomic.Pointer[getters[In]]
}

// NewVar returns the input with the given name, of the codec's type. A run calls get once, at its
// start, and only if the program uses the name.
func NewVar[In, T any](name string, codec Codec[T], get func(In) T) Var[In] {
	g := &getter[In]{name: source.Normal(name), typ: codec.Type}
	encode := codec.Encode
	box := codec.box
	if get != nil && encode != nil {
		g.get = func(in In, b *term.Box) Term {
			if box != nil && b != nil {
				return box(get(in), b)
			}
			return encode(get(in))
		}
	}
	return Var[In]{getter: g}
}

// getters are some Vars that a language can take.
type getters[In any] struct {
	lang  *Language
	vars  []Var[In]
	index map[string]int
}

// checkedGetters returns vars, which are not none, or an error unless l can take them.
func checkedGetters[In any](l *Language, vars []Var[In]) (*getters[In], error) {
	first := vars[0].getter
	if first != nil {
		known := first.checked.Load()
		if known != nil && known.lang == l && slices.EqualFunc(known.vars, vars, func(a, b Var[In]) bool { return a.getter == b.getter }) {
			return known, nil
		}
	}
	err := l.CheckInputs()
	if err != nil {
		return nil, err
	}
	all := &getters[In]{lang: l, vars: slices.Clone(vars), index: make(map[string]int, len(vars))}
	for i, v := range vars {
		in := cmp.Or(v.getter, &getter[In]{})
		_, given := all.index[in.name]
		switch {
		case in.get == nil:
			return nil, fmt.Errorf("the input %q has no getter or no codec", in.name)
		case !l.IsName(in.name):
			return nil, fmt.Errorf("the input %q is not a name in %s", in.name, l.Name)
		case given:
			return nil, fmt.Errorf("the input %q is given twice", in.name)
		case l.Check != nil && in.typ.IsZero():
			return nil, fmt.Errorf("the input %q has no type", in.name)
		}
		all.index[in.name] = i
	}
	first.checked.Store(all)
	return all, nil
}

// CheckInputs returns an error unless the programs of l can have inputs.
func (l *Language) CheckInputs() error {
	if l.Variable == nil || l.Check != nil && l.InputScope == (Scope{}) {
		return fmt.Errorf("the programs of %s cannot have inputs: it needs a variable constructor whose type is found in a Scope", l.Name)
	}
	return nil
}

// IsName reports whether the programs of l can write a text as a variable.
func (l *Language) IsName(text string) bool {
	if l.Variable == nil {
		return false
	}
	v, err := l.Grammar().Parse(&source.File{Text: text}, l.Variable.Sort)
	return err == nil && v.Is(l.Variable) && v.Text() == text
}

// offered is all the inputs that a program may use. Either part may be nil, and a getter hides an
// input of the World.
type offered[In any] struct {
	getters *getters[In]
	world   *godata.World
	// isWord says that an In is a pointer or a map.
	isWord bool
}

func (o *offered[In]) declare(l *Language, vars []Var[In], world *godata.World) (err error) {
	kind := reflect.TypeFor[In]().Kind()
	o.world = world
	o.isWord = kind == reflect.Pointer || kind == reflect.Map
	if len(vars) > 0 {
		o.getters, err = checkedGetters(l, vars)
	}
	return err
}

func (o *offered[In]) isEmpty() bool { return o.getters == nil && o.world == nil }

// An input is a getter, or else one of the World. The zero input is none.
type input[In any] struct {
	getter *getter[In]
	field  *godata.Input
}

func (in input[In]) name() string {
	if in.getter != nil {
		return in.getter.name
	}
	return in.field.Name
}

func (o *offered[In]) find(name string) input[In] {
	if o.getters != nil {
		i, found := o.getters.index[name]
		if found {
			return input[In]{getter: o.getters.vars[i].getter}
		}
	}
	if o.world != nil {
		return input[In]{field: o.world.Input(name)}
	}
	return input[In]{}
}

// declarations tell the phases the types of a program's inputs.
type declarations interface {
	// typeOf gives the zero Term for a name that is no input.
	typeOf(name string) Term
	names(yield func(string) bool)
}

func (o *offered[In]) typeOf(name string) Term {
	switch in := o.find(name); {
	case in.getter != nil:
		return in.getter.typ
	case in.field != nil:
		return in.field.Type
	}
	return Term{}
}

func (o *offered[In]) names(yield func(string) bool) {
	if o.getters != nil {
		for name := range o.getters.index {
			if !yield(name) {
				return
			}
		}
	}
	if o.world != nil {
		o.world.Names()(yield)
	}
}

// inputState is the part of a run that has to do with inputs.
type inputState struct {
	declared  declarations // nil unless the run is a phase of a program that has inputs
	hasInputs bool
	values    []Term
	boxes     []term.Box
	listCells listCells
	reader    godata.Reader
	// holder is a pointer to an In, for one that is no pointer itself. release empties it.
	holder  holder
	holding bool
}

type holder interface{ release() }

type holderOf[In any] struct{ in In }

func (h *holderOf[In]) release() { *h = holderOf[In]{} }

func (r *run) closeInputs() {
	r.declared = nil
	if r.hasInputs {
		r.hasInputs = false
		clearTerms(r.values)
		r.listCells.release()
	}
	if r.reader.World != nil {
		r.reader.Close()
	}
	if r.holding {
		r.holding = false
		r.holder.release()
	}
}

// declareInputs gives the inputs their types, for a phase.
func (p *Program[In, Out]) declareInputs(f *Frame) {
	if !p.offered.isEmpty() {
		f.run.declared = &p.offered
	}
	if p.offered.world != nil {
		f.readerAt(Site{}).Open(p.offered.world, nil, false)
	}
}

// chooseInputs finds those that the program, which has been checked, names.
func (p *Program[In, Out]) chooseInputs(f *Frame) {
	if p.offered.isEmpty() {
		return
	}
	// An extern could keep a term of a run, and so could a rule that is written in Go.
	hasGoRules := p.lang.Engine == nil && !p.lang.staging().OwnRules
	p.reuses = !p.result.keepsTerms() && !p.lang.Externs && !hasGoRules
	for _, use := range f.meterAt(SiteOn(p.syntax.Spot())).FreeVariables(p.syntax) {
		switch in := p.offered.find(use.Name); {
		case use.Con != p.lang.Variable || in == input[In]{}:
		case in.field != nil && in.field.IsFunction():
			p.functions = append(p.functions, in.field)
		default:
			p.inputs = append(p.inputs, in)
		}
	}
	// Getters are called in the order in which they were given.
	rank := func(in input[In]) int {
		if in.getter == nil {
			return -1
		}
		return p.offered.getters.index[in.getter.name]
	}
	slices.SortStableFunc(p.inputs, func(a, b input[In]) int { return rank(a) - rank(b) })
}

// code returns the program as it is run.
func (p *Program[In, Out]) code() Term {
	if p.functions == nil {
		return p.syntax
	}
	return p.offered.world.WithFunctions(p.syntax, p.functions)
}

// prepare returns the function that runs some code, with the values of some inputs.
func (p *Program[In, Out]) prepare(f *Frame, code Term, inputs []input[In]) func(*Frame, []Term) Term {
	if p.offered.world != nil && f.run.world() == nil {
		f.readerAt(Site{}).Open(p.offered.world, nil, false)
	}
	names := make([]string, len(inputs))
	for i, in := range inputs {
		names[i] = in.name()
	}
	return p.lang.prepare(f, p.lang.Run, code, names)
}

// Inputs returns, in order, the names of the inputs that the program uses.
func (p *Program[In, Out]) Inputs() []string {
	var names []string
	for _, in := range p.inputs {
		names = append(names, in.name())
	}
	for _, function := range p.functions {
		names = append(names, function.Name)
	}
	slices.Sort(names)
	return names
}

// Fields returns, in order, the paths that the program names in its inputs, such as "order.total",
// or "order.items[].price" for a field of any element. A run reads only the data at these paths, and
// within it. An input in which no field is named is a path by itself.
func (p *Program[In, Out]) Fields() []string {
	var paths []string
	if p.offered.world != nil {
		paths = p.offered.world.Paths(p.syntax, func(name string) bool { return p.offered.find(name).getter == nil })
	}
	for _, in := range p.inputs {
		if in.getter != nil {
			paths = append(paths, in.getter.name)
		}
	}
	slices.Sort(paths)
	return paths
}

// runOn gets the inputs from in, and runs the program.
func (p *Program[In, Out]) runOn(f *Frame, in In, reuses bool) Term {
	if p.offered.isEmpty() {
		return p.run(f, nil)
	}
	r := f.run
	r.hasInputs = true
	r.listCells.reusable = reuses
	r.values = slices.Grow(r.values[:0], len(p.inputs))[:len(p.inputs)]
	if p.offered.getters != nil {
		p.callGetters(r, in, reuses)
	}
	if p.offered.world == nil {
		return p.run(f, r.values)
	}
	reader := f.readerAt(SiteOn(p.syntax.Spot()))
	if p.offered.isWord {
		reader.Open(p.offered.world, reader.Hold(*(*unsafe.Pointer)(unsafe.Pointer(&in))), reuses)
	} else {
		reader.Open(p.offered.world, p.hold(r, in, reuses), reuses)
	}
	if p.readFields(r, p.inputs, r.values) != nil {
		return p.runWithFaults(f)
	}
	return p.run(f, r.values)
}

func (p *Program[In, Out]) callGetters(r *run, in In, reuses bool) {
	if reuses && len(r.boxes) < len(p.inputs) {
		r.boxes = make([]term.Box, len(p.inputs))
	}
	for i, input := range p.inputs {
		switch {
		case input.getter == nil:
		case reuses:
			r.values[i] = input.getter.get(in, &r.boxes[i])
		default:
			r.values[i] = input.getter.get(in, nil)
		}
	}
}

// hold returns the address of a copy of in. The next run has the same place, unless a pointer into
// it could outlive this one: in the result, or by way of a function.
func (p *Program[In, Out]) hold(r *run, in In, reuses bool) unsafe.Pointer {
	reuses = reuses && p.result.output.IsScalar && !p.offered.world.HasFunctions()
	h, fits := r.holder.(*holderOf[In])
	if !fits || !reuses {
		h = new(holderOf[In])
	}
	if reuses {
		r.holder = h
		r.holding = true
	}
	h.in = in
	return unsafe.Pointer(&h.in)
}

// readFields sets the values of those inputs that are of the World, until one cannot be read.
func (p *Program[In, Out]) readFields(r *run, inputs []input[In], values []Term) (fault *godata.Fault) {
	done := false
	defer func() {
		if done {
			return
		}
		recovered := recover()
		fault, _ = recovered.(*godata.Fault)
		if fault == nil {
			panic(recovered)
		}
	}()
	for i, in := range inputs {
		if in.field != nil {
			values[i] = r.reader.Input(in.field)
		}
	}
	done = true
	return nil
}

// runWithFaults runs the program although an input cannot be read. That is an error only where the
// run comes to it, so the program is prepared anew, with the fault in place of each use of the name.
func (p *Program[In, Out]) runWithFaults(f *Frame) Term {
	r := f.run
	messages := map[string]string{}
	var inputs []input[In]
	var values []Term
	for i, in := range p.inputs {
		fault := p.readFields(r, p.inputs[i:i+1], r.values[i:i+1])
		if fault != nil {
			messages[in.name()] = fault.Message
		} else {
			inputs = append(inputs, in)
			values = append(values, r.values[i])
		}
	}
	return p.prepare(f, p.offered.world.WithFaults(p.code(), messages), inputs)(f, values)
}
