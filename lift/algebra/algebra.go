// Package algebra lifts and joins object algebras at run time, after
// Inostroza and van der Storm, "Modular Interpreters with Implicit Context
// Propagation".
//
// Here an algebra is a struct of functions, one for each constructor:
//
//	type Arith[E any] struct {
//		Lit func(n int) E
//		Add func(l, r E) E
//	}
//
// The type that stands for E is its carrier. [Lift] turns an algebra over one
// carrier into an algebra over a wider one, which has more parameters, a final
// error, or is a function where the first is a value. The base never sees the
// extra context: its operands are closed over it at each evaluation. [Union]
// assembles a language from such parts.
//
// All types are compared when the algebra is built, so a term cannot meet a
// mismatch when it runs. Evaluations share no state. They go through package
// reflect and are slow; where the algebras are known when compiling, the
// command "slift lift" writes the same lifting as plain Go.
package algebra

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
)

// Lift returns the algebra To whose constructors are those of base, lifted to
// To's carriers. Constructors are matched by name, also in embedded structs;
// those that To lacks are left out. The error lists every mismatch.
//
// Parameters of a carrier are matched by type. Several of one type are matched
// in order if both carriers have as many, and need a [Placement] otherwise.
func Lift[To, From any](base From, placements ...Placement) (To, error) {
	return build[To]([]any{base}, placements)
}

// Union returns the algebra To, taking each constructor from the one part that
// has it, and lifting it as [Lift] does. A part is a struct of functions or a
// pointer to one, and a nil function counts as absent. To override a
// constructor, assign to its field in the result.
func Union[To any](parts ...any) (To, error) {
	return build[To](parts, nil)
}

// A Placement says where the parameters of one carrier stand in another.
// Reflection cannot see the names that would tell two of one type apart.
type Placement struct {
	base, target reflect.Type
	places       []int
}

// Place says that parameter i of the carrier From is parameter places[i] of
// the carrier To, counting from 0.
func Place[From, To any](places ...int) Placement {
	return Placement{reflect.TypeFor[From](), reflect.TypeFor[To](), slices.Clone(places)}
}

// A provider is a constructor of a part.
type provider struct {
	part reflect.Type
	fn   reflect.Value
}

func build[To any](parts []any, placements []Placement) (To, error) {
	var algebra, zero To
	target := reflect.ValueOf(&algebra).Elem()
	if target.Kind() != reflect.Struct {
		return zero, fmt.Errorf("algebra: %v is not a struct of functions", target.Type())
	}
	providers, errs := collect(parts)
	for _, p := range placements {
		errs = append(errs, p.check())
	}
	if err := errors.Join(errs...); err != nil {
		return zero, err
	}
	var constructors []*constructor
	raises := false
	for _, field := range reflect.VisibleFields(target.Type()) {
		if field.Anonymous && field.Type.Kind() == reflect.Struct {
			continue
		}
		c, err := plan(target, field, providers[field.Name], placements)
		if err != nil {
			errs = append(errs, fmt.Errorf("algebra: %s: %w", field.Name, err))
			continue
		}
		constructors, raises = append(constructors, c), raises || c.raises()
	}
	if err := errors.Join(append(errs, hidden(target.Type(), target.Type(), nil)...)...); err != nil {
		return zero, err
	}
	for _, c := range constructors {
		c.field.Set(c.lifted(raises))
	}
	return algebra, nil
}

// collect returns the constructors of the parts by name.
func collect(parts []any) (providers map[string][]provider, errs []error) {
	providers = map[string][]provider{}
	for i, part := range parts {
		v := reflect.Indirect(reflect.ValueOf(part))
		if v.Kind() != reflect.Struct {
			errs = append(errs, fmt.Errorf("algebra: part %d, of type %T, is nil or not a struct of functions", i+1, part))
			continue
		}
		for _, field := range reflect.VisibleFields(v.Type()) {
			fn, err := v.FieldByIndexErr(field.Index)
			if err == nil && field.IsExported() && fn.Kind() == reflect.Func && !fn.IsNil() {
				// The copy keeps later changes to the part from showing.
				providers[field.Name] = append(providers[field.Name], provider{v.Type(), reflect.ValueOf(fn.Interface())})
			}
		}
	}
	return providers, errs
}

// hidden reports the constructors of t, embedded at index in root, that share
// a name with another. No name selects them, so they would be left nil.
func hidden(root, t reflect.Type, index []int) (errs []error) {
	for field := range t.Fields() {
		at := slices.Concat(index, field.Index)
		if field.Anonymous && field.Type.Kind() == reflect.Struct {
			errs = append(errs, hidden(root, field.Type, at)...)
		} else if visible, _ := root.FieldByName(field.Name); !slices.Equal(visible.Index, at) {
			errs = append(errs, fmt.Errorf("algebra: %s: it is declared in %v and again in %v", field.Name, t, root))
		}
	}
	return errs
}
