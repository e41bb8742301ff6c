package env

import (
	"reflect"

	"github.com/slift-lang/slift/lift/internal/godata"
	"github.com/slift-lang/slift/lift/schema"
)

// An Option adds something to an environment.
type Option struct{ apply func(*godata.Setup) }

func apply(options []Option) godata.Setup {
	var setup godata.Setup
	for _, option := range options {
		if option.apply != nil {
			option.apply(&setup)
		}
	}
	return setup
}

// Func offers a Go function to programs. It may take a context.Context first, and return an error after
// its result. An error or a panic in it ends the run.
//
// Several functions may have one name, and the first that takes the types of the arguments is called.
// The name may be one of the operators + - * / % < == in and [], if an operand is a struct or opaque.
// The other comparisons follow from < and ==.
func Func[F any](name string, function F) Option {
	return offer(godata.Offer{Name: name, Func: reflect.ValueOf(function)})
}

// Method is Func for a function whose first argument programs write before a dot, such as the method
// expression (*Order).Total. A context comes after that argument.
//
// If the first argument is the struct of the inputs, programs call it as a function, without that.
func Method[F any](name string, function F) Option {
	return offer(godata.Offer{Name: name, Method: true, Func: reflect.ValueOf(function)})
}

func offer(o godata.Offer) Option {
	return Option{func(setup *godata.Setup) { setup.Funcs = append(setup.Funcs, o) }}
}

// Opaque lets programs only pass on and compare the values of a type. An interface with methods, and
// a struct with no exported field, are so without it.
func Opaque[T any]() Option {
	return Option{func(setup *godata.Setup) { setup.Opaque = append(setup.Opaque, reflect.TypeFor[T]()) }}
}

// Typed gives a type to the field of Struct that has a name in Go. It is for a field that holds JSON:
// an any, a map[string]any or a json.RawMessage.
func Typed[Struct any](field string, t *schema.Type) Option {
	return choose(godata.FieldChoice{Struct: reflect.TypeFor[Struct](), Name: field, Type: t})
}

// Omit leaves out the field of Struct that has a name in Go, as the tag `slift:"-"` does. It is for a
// struct that is not yours to change.
func Omit[Struct any](field string) Option {
	return choose(godata.FieldChoice{Struct: reflect.TypeFor[Struct](), Name: field, Omitted: true})
}

func choose(choice godata.FieldChoice) Option {
	if choice.Struct.Kind() == reflect.Pointer {
		choice.Struct = choice.Struct.Elem()
	}
	return Option{func(setup *godata.Setup) { setup.Fields = append(setup.Fields, choice) }}
}

// Canned is for trying programs without the Go functions of their schema. The result of one that is not
// offered is the value of its name in the data, or for a method in the object that it is called on.
// Whoever gives the data then decides what those functions return.
func Canned() Option {
	return Option{func(setup *godata.Setup) { setup.Canned = true }}
}
