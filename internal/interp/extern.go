package interp

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// This file lets decoded JSON stand in for the program that embeds a language; see Options.Canned.

func hasExterns(lang *model.Language) bool {
	return slices.ContainsFunc(lang.Funcs, func(fn *model.Func) bool { return fn.Extern }) ||
		slices.ContainsFunc(lang.Effects, func(effect *model.Effect) bool { return effect.Extern })
}

// standIns returns the values of the run for the named extern, or ends the run if it has none.
func (r *run) standIns(name string, at lift.Site) map[string]any {
	var values map[string]any
	if r.canned {
		values = lift.HostFor[map[string]any](r.f, at, name)
	}
	if values == nil {
		panic(r.f.Unsupplied(at, name))
	}
	return values
}

// standIn returns the value under the name of an extern.
func (r *run) standIn(name string, at lift.Site) any {
	value, found := r.standIns(name, at)[name]
	if !found {
		panic(r.f.Fault(at, fmt.Sprintf("%s is extern; give its result as the value of %[1]q", name)))
	}
	return value
}

// callExtern returns the value under the function's name. If that is an object, and the one argument
// is a string, it returns the value under that.
func (r *run) callExtern(fn *model.Func, args []term.Value, at lift.Site) term.Value {
	if fn.Result.Equal(term.UnitSort) {
		r.standIns(fn.Name, at)
		return term.Unit
	}
	path := fn.Name
	value := r.standIn(fn.Name, at)
	table, isTable := value.(map[string]any)
	if isTable && len(args) == 1 && args[0].Kind() == term.StringKind {
		path += fmt.Sprintf("[%q]", args[0].Text())
		var found bool
		value, found = table[args[0].Text()]
		if !found {
			panic(r.f.Fault(at, path+" is missing"))
		}
	}
	return r.given(path, value, fn.Result, at)
}

// performExtern drops what a Writer is told, and answers a Reader with the value under its name.
func (r *run) performExtern(op *model.Func, at lift.Site) term.Value {
	name := op.Effect.Name
	switch op.Op {
	case model.Tell:
		r.standIns(name, at)
		return term.Unit
	case model.Ask:
		return r.given(name, r.standIn(name, at), op.Effect.Sort, at)
	}
	panic(r.f.Unsupplied(at, name))
}

// given returns the value at a path as a term of a sort, or ends the run.
func (r *run) given(path string, value any, sort *term.Sort, at lift.Site) term.Value {
	t, fits := fromJSON(value, sort)
	if !fits {
		panic(r.f.Fault(at, fmt.Sprintf("the value of %s is not of sort %s", path, sort)))
	}
	return r.f.Passed(at, t)
}

// fromJSON returns a value as a term, and reports whether it is one of the sort. A list also gives a tuple.
func fromJSON(value any, sort *term.Sort) (term.Value, bool) {
	if sort.Kind == term.OptionKind {
		t, fits := fromJSON(value, sort.Args[0])
		return term.Option(t, fits), fits || value == nil
	}
	switch value := value.(type) {
	case bool:
		return term.Bool(value), sort.Kind == term.BoolKind
	case string:
		return term.Text(value), sort.Kind == term.StringKind
	case json.Number:
		return fromNumber(value, sort.Kind)
	case []any:
		return fromList(value, sort)
	}
	return term.Value{}, false
}

func fromNumber(number json.Number, kind term.Kind) (term.Value, bool) {
	switch kind {
	case term.IntKind:
		i, err := number.Int64()
		return term.Int(i), err == nil
	case term.UintKind:
		u, err := strconv.ParseUint(number.String(), 10, 64)
		return term.Uint(u), err == nil
	case term.FloatKind:
		x, err := number.Float64()
		return term.Float(x), err == nil
	}
	return term.Value{}, false
}

func fromList(values []any, sort *term.Sort) (term.Value, bool) {
	build := term.Tuple
	sorts := sort.Args
	if sort.Kind == term.ListKind {
		build = term.List
		sorts = slices.Repeat(sort.Args, len(values))
	} else if sort.Kind != term.TupleKind || len(sorts) != len(values) {
		return term.Value{}, false
	}
	items := make([]term.Value, len(values))
	for i, value := range values {
		var fits bool
		items[i], fits = fromJSON(value, sorts[i])
		if !fits {
			return term.Value{}, false
		}
	}
	return build(items...), true
}
