package schema

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/slift-lang/slift/lift/internal/ident"
)

// IsName reports whether a text can name an input, a field, a type or a function: it is of letters,
// digits and underscores, and does not start with a digit.
func IsName(text string) bool { return ident.Is(text) }

// Check returns an error, which names the input or the field, if s is malformed.
func (s *Schema) Check() error {
	_, err := s.declarations()
	return err
}

// maxNesting bounds how deep a type without a name may be.
const maxNesting = 100

// A checker goes through each type of a schema once.
type checker struct {
	seen map[*Type]bool
	// named has the types with names in the order of their first use. Those past done are yet to be checked.
	named []*Type
	done  int
}

// declarations checks s, and returns one type of each name that it uses.
func (s *Schema) declarations() ([]*Type, error) {
	c := &checker{seen: map[*Type]bool{}}
	err := c.fields("", s.Inputs, 0)
	for i := 0; i < len(s.Funcs) && err == nil; i++ {
		err = c.function(s.Funcs[i])
	}
	for ; c.done < len(c.named) && err == nil; c.done++ {
		t := c.named[c.done]
		err = c.fields(t.Name+".", t.Fields, 0)
	}
	if err != nil {
		return nil, err
	}
	var distinct []*Type
	first := map[string]*Type{}
	for _, t := range c.named {
		switch {
		case first[t.Name] == nil:
			first[t.Name] = t
			distinct = append(distinct, t)
		case first[t.Name].declaration() != t.declaration():
			return nil, fmt.Errorf("two different types are named %s", t.Name)
		}
	}
	return distinct, nil
}

func (c *checker) fields(prefix string, fields []Field, depth int) error {
	given := map[string]bool{}
	for _, field := range fields {
		switch {
		case !IsName(field.Name):
			return fmt.Errorf("%s%s is not a name; choose one, and make this its key", prefix, strconv.Quote(field.Name))
		case given[field.Name]:
			return fmt.Errorf("%s%s is given twice", prefix, field.Name)
		}
		given[field.Name] = true
		err := c.typ(prefix+field.Name, field.Type, depth)
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *checker) function(f Func) error {
	err := f.checkShape()
	if err != nil {
		return err
	}
	for i, param := range f.Params {
		if param != nil && param.Kind == AnyKind {
			continue
		}
		err := c.typ(fmt.Sprintf("argument %d of %s", i+1, f.Name), param, 0)
		if err != nil {
			return err
		}
	}
	return c.typ("the result of "+f.Name, f.Result, 0)
}

// checkShape checks all of f but its types.
func (f Func) checkShape() error {
	fixed := len(f.Params)
	if f.Variadic {
		fixed--
	}
	switch {
	case f.Name == "":
		return errors.New("a function has no name")
	case fixed < 0:
		return fmt.Errorf("%s is variadic, but has no parameter", f.Name)
	case f.Method && fixed == 0:
		return fmt.Errorf("the method %s has no parameter for its receiver", f.Name)
	case f.Method && !IsName(f.Name):
		return fmt.Errorf("%q is not a name for a method", f.Name)
	}
	return nil
}

func (c *checker) typ(place string, t *Type, depth int) error {
	switch {
	case t == nil || t.Kind < BoolKind || t.Kind > AnyKind:
		return fmt.Errorf("%s has no type", place)
	case depth > maxNesting:
		return fmt.Errorf("the type of %.60s is nested too deep; only a struct with a name may lead back to itself", place)
	case t.Kind == AnyKind:
		return fmt.Errorf("%s cannot be of any type; only an argument can", place)
	case t.hasName() && (!IsName(t.Name) || isBuiltIn(t.Name)):
		return fmt.Errorf("%q cannot be the name of the type of %s", t.Name, place)
	case t.hasName() && !c.seen[t]:
		c.seen[t] = true
		c.named = append(c.named, t)
	case t.hasName():
	case t.Kind == StructKind:
		return c.fields(place+".", t.Fields, depth+1)
	case t.Kind == MapKind && !isKey(t.Key):
		return fmt.Errorf("the keys of %s must be integers, strings or Booleans", place)
	case t.Kind == ListKind || t.Kind == MapKind || t.Kind == OptionalKind:
		return c.typ(place, t.Elem, depth+1)
	}
	return nil
}

func isKey(t *Type) bool {
	return t != nil && slices.Contains([]Kind{IntKind, UintKind, StringKind, BoolKind}, t.Kind)
}

func isBuiltIn(name string) bool { return slices.Contains(kindNames[:], name) }
