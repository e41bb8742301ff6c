// Package schema describes what a program is given: its inputs and functions, with their types.
//
// A schema knows neither Go's types nor those of any language. Package env finds one from a Go
// struct, and reads JSON by one that is built or parsed at run time. Its text is a file of
// inputs, from which slift's commands and the editor know what a program may use:
//
//	slift-inputs 1
//
//	order: Order
//	limits: map(string, int)
//
//	type Order {
//	  total: Decimal
//	  coupon: optional({code: string})
//	}
//	type Decimal
//
//	func risk(string): float
//	method rounded(Decimal, int): Decimal
package schema

// A Schema is the inputs and the functions that programs may use.
type Schema struct {
	Inputs []Field
	Funcs  []Func
}

// A Type is that of an input, a field, an argument or a result. It may lead back to itself by way
// of a struct that has a name.
type Type struct {
	Kind Kind
	// Name is that of an opaque type, and perhaps of a struct. Types of one name are one type.
	Name string
	// Key is that of a map. Elem is what a list, a map or an optional holds.
	Key, Elem *Type
	Fields    []Field
}

// A Field is an input, or a part of a struct.
type Field struct {
	Name string
	// Key is where a JSON object has it, if not under Name.
	Key  string
	Type *Type
}

// A Func is the signature of a function, a method or an operator.
type Func struct {
	// Name is a name, or the symbol of an operator.
	Name string
	// Method says that programs write the first argument before a dot.
	Method bool
	Params []*Type
	// Variadic says that the last of Params stands for any number of arguments.
	Variadic bool
	Result   *Type
}

// A Kind tells what the values of a type are.
type Kind uint8

// The kinds of type. Programs can only pass an opaque value on. Any is for parameters alone.
const (
	BoolKind Kind = iota + 1
	IntKind
	UintKind
	FloatKind
	StringKind
	TimeKind
	DurationKind
	ListKind
	MapKind
	OptionalKind
	StructKind
	OpaqueKind
	AnyKind
)

var kindNames = [...]string{
	BoolKind: "bool", IntKind: "int", UintKind: "uint", FloatKind: "float", StringKind: "string", TimeKind: "time",
	DurationKind: "duration", ListKind: "list", MapKind: "map", OptionalKind: "optional", StructKind: "struct",
	OpaqueKind: "opaque", AnyKind: "any",
}

// String returns the word for k.
func (k Kind) String() string {
	if k == 0 || int(k) >= len(kindNames) {
		return "unknown"
	}
	return kindNames[k]
}

// The types that have no parts. They must not be changed.
var (
	Bool     = &Type{Kind: BoolKind}
	Int      = &Type{Kind: IntKind}
	Uint     = &Type{Kind: UintKind}
	Float    = &Type{Kind: FloatKind}
	String   = &Type{Kind: StringKind}
	Time     = &Type{Kind: TimeKind}
	Duration = &Type{Kind: DurationKind}
	Any      = &Type{Kind: AnyKind}
)

// List returns the type of lists of elem.
func List(elem *Type) *Type { return &Type{Kind: ListKind, Elem: elem} }

// Map returns the type of maps, whose keys are integers, strings or Booleans.
func Map(key, elem *Type) *Type { return &Type{Kind: MapKind, Key: key, Elem: elem} }

// Optional returns the type of an elem that may be absent.
func Optional(elem *Type) *Type { return &Type{Kind: OptionalKind, Elem: elem} }

// Struct returns a type with fields. The name may be empty.
func Struct(name string, fields ...Field) *Type {
	return &Type{Kind: StructKind, Name: name, Fields: fields}
}
