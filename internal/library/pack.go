package library

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/fnv"
	"io"
	"math"
	"reflect"
	"slices"
	"sync"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// A packed tree is a stamp, and then the values of the tree, depth first, as varints:
//
//	a number or a Boolean   itself
//	a string                its length, and its bytes
//	a struct                its fields
//	a slice                 0 for nil; or its length plus 1, and its elements
//	a pointer               0 for nil; or 1, and what it points to, unless that is the source file
//	an interface            0 for nil; or its place in nodes plus 1, and the node
//
// Package gob would serve, but that it prepares its types anew for each stream, and would store
// the source file at each position.

// nodes lists the types that a syntax.Decl or a syntax.Expr can hold.
var nodes = append(
	typesOf[syntax.Decl](
		&syntax.Broken{}, &syntax.Module{}, &syntax.Import{}, &syntax.Hide{}, &syntax.SortDecl{}, &syntax.Variable{},
		&syntax.Shadowable{}, &syntax.Implicit{}, &syntax.Setting{}, &syntax.Start{}, &syntax.Interp{}, &syntax.After{},
		&syntax.Effect{}, &syntax.Binds{}, &syntax.Notation{}, &syntax.Typed{}, &syntax.Equation{},
	),
	typesOf[syntax.Expr](
		syntax.Name{}, &syntax.Fresh{}, &syntax.Operation{}, &syntax.Literal[int64]{}, &syntax.Literal[float64]{},
		&syntax.Literal[string]{}, &syntax.Quotation{}, &syntax.Apply{}, &syntax.Operator{}, &syntax.Parens{}, &syntax.List{},
		&syntax.Map{}, &syntax.Subst{}, &syntax.Match{}, &syntax.Handler{}, &syntax.If{}, &syntax.Sequence{},
		&syntax.Comprehension{}, &syntax.Or{}, &syntax.As{},
	)...,
)

var sourceType = reflect.TypeFor[*source.File]()

func typesOf[Node any](samples ...Node) []reflect.Type {
	var types []reflect.Type
	for _, sample := range samples {
		types = append(types, reflect.TypeOf(sample))
	}
	return types
}

// stamp returns what a packed tree starts with. It changes with the text, and with the types of trees.
func stamp(text *source.File) []byte {
	hash := fnv.New64a()
	hash.Write(layout())
	hash.Write([]byte(text.Text))
	return hash.Sum(nil)
}

// layout describes the types of trees.
var layout = sync.OnceValue(func() []byte {
	var out bytes.Buffer
	seen := map[reflect.Type]bool{sourceType: true}
	describe(&out, reflect.TypeFor[syntax.File](), seen)
	for _, node := range nodes {
		describe(&out, node, seen)
	}
	return out.Bytes()
})

func describe(out io.StringWriter, t reflect.Type, seen map[reflect.Type]bool) {
	out.WriteString(t.String())
	if seen[t] {
		return
	}
	seen[t] = true
	switch t.Kind() {
	case reflect.Pointer, reflect.Slice:
		describe(out, t.Elem(), seen)
	case reflect.Struct:
		for field := range t.Fields() {
			out.WriteString(field.Name)
			describe(out, field.Type, seen)
		}
	}
}

// pack returns a tree as bytes.
func pack(tree *syntax.File) []byte { return appendValue(stamp(tree.Source), reflect.ValueOf(*tree)) }

func appendValue(out []byte, v reflect.Value) []byte {
	if v.Kind() != reflect.Struct && v.IsZero() {
		return append(out, 0)
	}
	switch v.Kind() {
	case reflect.Bool:
		return append(out, 1)
	case reflect.Int, reflect.Int64:
		return binary.AppendUvarint(out, uint64(v.Int()))
	case reflect.Uint8:
		return binary.AppendUvarint(out, v.Uint())
	case reflect.Float64:
		return binary.AppendUvarint(out, math.Float64bits(v.Float()))
	case reflect.String:
		return append(binary.AppendUvarint(out, uint64(v.Len())), v.String()...)
	case reflect.Struct:
		for i := range v.NumField() {
			out = appendValue(out, v.Field(i))
		}
		return out
	case reflect.Slice:
		out = binary.AppendUvarint(out, uint64(v.Len()+1))
		for i := range v.Len() {
			out = appendValue(out, v.Index(i))
		}
		return out
	case reflect.Pointer:
		if v.Type() == sourceType {
			return append(out, 1)
		}
		return appendValue(append(out, 1), v.Elem())
	case reflect.Interface:
		place := slices.Index(nodes, v.Elem().Type())
		if place < 0 {
			panic(fmt.Sprintf("library: add %s to nodes", v.Elem().Type()))
		}
		return appendValue(binary.AppendUvarint(out, uint64(place+1)), v.Elem())
	}
	panic(fmt.Sprintf("library: a tree cannot hold a %s", v.Type()))
}

// unpack returns the tree that pack made of a text, or nil if data is not that.
func unpack(data []byte, text *source.File) *syntax.File {
	data, current := bytes.CutPrefix(data, stamp(text))
	if !current {
		return nil
	}
	tree := &syntax.File{}
	u := &unpacker{rest: data, source: reflect.ValueOf(text)}
	u.fill(reflect.ValueOf(tree).Elem())
	return tree
}

type unpacker struct {
	rest   []byte
	source reflect.Value
}

// fill reads the next value into v, which is zero.
func (u *unpacker) fill(v reflect.Value) {
	if v.Kind() == reflect.Struct {
		for i := range v.NumField() {
			u.fill(v.Field(i))
		}
		return
	}
	n, size := binary.Uvarint(u.rest)
	u.rest = u.rest[size:]
	if n == 0 {
		return
	}
	switch v.Kind() {
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Int, reflect.Int64:
		v.SetInt(int64(n))
	case reflect.Uint8:
		v.SetUint(n)
	case reflect.Float64:
		v.SetFloat(math.Float64frombits(n))
	case reflect.String:
		v.SetString(string(u.rest[:n]))
		u.rest = u.rest[n:]
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), int(n-1), int(n-1)))
		for i := range v.Len() {
			u.fill(v.Index(i))
		}
	case reflect.Pointer:
		if v.Type() == sourceType {
			v.Set(u.source)
			return
		}
		v.Set(reflect.New(v.Type().Elem()))
		u.fill(v.Elem())
	case reflect.Interface:
		node := reflect.New(nodes[n-1]).Elem()
		u.fill(node)
		v.Set(node)
	}
}
