// Package godata lets programs read Go's data where it lies, and call Go's functions.
//
// Three kinds of type meet here. A Go type gives a schema type (gotype.go), which is also what a
// file of inputs has. A schema type gives a type of the language, by the constructors that the
// language has declared for it (langtype.go). And a schema type with a Go type gives an accessor, which
// tells how to read such data as a value (accessor.go).
//
// Reading a number or a string gives a plain term. Reading a struct, a slice or a map gives a
// proxy: a suspended term that only points to the data (read.go). To the rules it is an ordinary
// record or list, since a pattern realises one level of it (proxy.go). Generated code mostly does
// not do even that, and asks for a field, an element or the length alone (inplace.go).
//
// A [World] holds what is known before any program is, and a [Reader] what one run needs.
package godata

import (
	"errors"
	"fmt"
	"iter"
	"maps"
	"reflect"
	"sync"
	"sync/atomic"

	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// A Setup is what a World is made from.
type Setup struct {
	Language string // its name
	// Vocabulary has the constructors that the language gives to each kind of data.
	Vocabulary map[string][]*term.Con
	Variable   *term.Con
	HasTypes   bool
	// IsName reports whether programs can write a text as a variable.
	IsName func(string) bool

	// Root is the Go type of what each run is given. Its fields are the inputs, unless there is a Schema.
	Root   reflect.Type
	Schema *schema.Schema
	Mapping
	Funcs []Offer
	// Canned lets the data of a run give the results of the Schema's functions that are not offered.
	Canned bool
}

// A World is the inputs and the functions of some programs. Many runs may use it at once.
type World struct {
	language   string
	vocabulary vocabulary
	variable   *term.Con
	typed      bool

	schema   *schema.Schema
	rootType *schema.Type
	root     *accessor
	inputs   map[string]*Input
	named    map[string]*named
	// functions has those of each name in the order in which they were offered. That of a method starts with a dot.
	functions map[string][]*function

	// Checking puts the number of a field or a function in the program. It is base and an index in
	// numbered, and no other World has that number.
	base     int64
	numbered []numbered
	// shortcuts has one for each of numbered.
	shortcuts []shortcut

	// unreadCon and invocationCon are for terms that stand in for an input; see replace.go.
	unreadCon, invocationCon *term.Con

	// mutex guards what follows, which grows as results and dynamic data are met.
	mutex     sync.Mutex
	deriver   *deriver
	accessors map[accessorKey]*accessor
	outputs   map[reflect.Type]*Output
}

// An Input is a name that programs may use.
type Input struct {
	Name string
	Type term.Value // zero in a language without types
	// index is that among the fields of the root, unless the input is a function.
	index    int
	function *function
}

// IsFunction reports whether the input is a function, which a run need not read.
func (in *Input) IsFunction() bool { return in.function != nil }

// A named is a struct or an opaque type. A struct without a name is known by its text.
type named struct {
	*schema.Type
	term   term.Value   // its type in the language
	labels []term.Value // the names of its fields
	fields term.Value   // as the built-in function goFields gives them
	// equal is the function that was offered for ==, or nil.
	equal *function
}

// numbered is a function, or else a field.
type numbered struct {
	function *function
	owner    *named
	index    int
}

// indexBits is how many of the low bits of a number are an index.
const indexBits = 32

var worlds atomic.Int64

// New checks a Setup. An error names the field or the function at fault.
func New(setup Setup) (*World, error) {
	w := &World{
		language: setup.Language, vocabulary: newVocabulary(setup.Vocabulary), variable: setup.Variable, typed: setup.HasTypes,
		inputs: map[string]*Input{}, named: map[string]*named{}, functions: map[string][]*function{},
		// The bit above all indices keeps an ordinary integer from being taken for a number.
		base:      1<<62 | worlds.Add(1)<<indexBits,
		accessors: map[accessorKey]*accessor{}, outputs: map[reflect.Type]*Output{},
	}
	w.declareStandIns()
	functions, err := w.describe(setup)
	if err != nil {
		return nil, err
	}
	for i, field := range w.schema.Inputs {
		typ, err := w.termOf(field.Name, field.Type)
		if err != nil {
			return nil, err
		}
		w.inputs[field.Name] = &Input{Name: field.Name, Type: typ, index: i}
	}
	for _, f := range functions {
		err := w.add(f)
		if err != nil {
			return nil, err
		}
	}
	for _, name := range w.writtenNames() {
		if !setup.IsName(name) {
			return nil, fmt.Errorf("%q is not a name in %s; give that input or function another", name, w.language)
		}
	}
	w.rootType = schema.Struct("", w.schema.Inputs...)
	w.root = w.accessorOf(w.rootType, setup.Root)
	w.findShortcuts()
	return w, nil
}

// describe finds the schema of a Setup, and returns its functions.
func (w *World) describe(setup Setup) ([]*function, error) {
	var err error
	w.schema = &schema.Schema{}
	w.deriver, err = newDeriver(setup.Mapping, setup.Schema)
	if err != nil {
		return nil, err
	}
	if setup.Schema != nil {
		w.schema.Inputs = setup.Schema.Inputs
	} else {
		w.schema.Inputs, err = w.deriver.inputsOf(setup.Root)
	}
	if err != nil {
		return nil, err
	}
	functions, err := w.deriver.functionsOf(setup)
	if err != nil {
		return nil, err
	}
	for _, f := range functions {
		w.schema.Funcs = append(w.schema.Funcs, f.Func)
	}
	return functions, errors.Join(w.deriver.checkChoices(), w.schema.Check())
}

// writtenNames returns those that programs write as a variable, or before the arguments of a call.
func (w *World) writtenNames() []string {
	var names []string
	for _, field := range w.schema.Inputs {
		names = append(names, field.Name)
	}
	for _, f := range w.schema.Funcs {
		if operators[f.Name] == nil && (!f.Method || w.vocabulary.calls == nil) {
			names = append(names, f.Name)
		}
	}
	return names
}

// Schema returns the types of the inputs and the functions. The caller must not change it.
func (w *World) Schema() *schema.Schema { return w.schema }

// Input returns the one with a name, or nil.
func (w *World) Input(name string) *Input { return w.inputs[name] }

// Names yields those of the inputs.
func (w *World) Names() iter.Seq[string] { return maps.Keys(w.inputs) }

// HasFunctions reports whether any is offered.
func (w *World) HasFunctions() bool { return len(w.schema.Funcs) > 0 }

// number gives a field or a function its number.
func (w *World) number(n numbered) int64 {
	w.numbered = append(w.numbered, n)
	return w.base + int64(len(w.numbered)-1)
}

// lookup returns what has a number, or nil if that is not from w, which may be nil.
func (w *World) lookup(number int64) *numbered {
	if w == nil || uint64(number-w.base) >= uint64(len(w.numbered)) {
		return nil
	}
	return &w.numbered[number-w.base]
}

// A Fault ends a run when this package panics with it. The runtime gives it a place.
type Fault struct {
	Message string
	Cause   error // that of a Go function, or nil
}

func (f *Fault) Error() string { return f.Message }

func faultf(format string, args ...any) *Fault { return &Fault{Message: fmt.Sprintf(format, args...)} }
