package lifter

import (
	"fmt"
	"go/format"
	"go/parser"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/source"
)

// An emitter writes the declarations of the output.
type emitter struct {
	*union
	out      strings.Builder
	imports  map[string]imported // by path
	declared namer               // what an import must not be called
	reserved namer               // what a local variable must not hide

	failure, catch string // the names of the helpers for errors
	raises         bool   // some constructor raises an error as a panic
	catches        bool   // some constructor uses catch
}

type imported struct {
	pkg  *types.Package
	name string
}

func (u *union) emit() ([]byte, error) {
	e := &emitter{union: u, imports: map[string]imported{}, declared: namer{u.name: true}}
	for _, s := range u.sorts {
		if s.alias != nil {
			e.declared[s.alias.Obj().Name()] = true
		}
	}
	e.reserved = maps.Clone(e.declared)
	for _, name := range u.pkg.Scope().Names() {
		e.declared[name] = true
		if _, isType := u.pkg.Scope().Lookup(name).(*types.TypeName); isType {
			e.reserved[name] = true
		}
	}
	e.failure, e.catch = e.global(lowerFirst(u.name)+"Failure"), e.global("catch"+upperFirst(u.name))
	for _, f := range u.fragments {
		for _, c := range f.constructors {
			e.raises = e.raises || slices.ContainsFunc(c.plan.operands, (*operand).raises)
		}
	}

	// A first draft finds the imports, which local names must then avoid.
	e.declarations()
	e.out.Reset()
	e.preamble()
	e.declarations()
	code, err := format.Source([]byte(e.out.String()))
	if err != nil {
		return nil, fmt.Errorf("the code for %s is malformed: %w", u.name, err)
	}
	if err := e.verify(code); err != nil {
		return nil, err
	}
	return code, nil
}

func (e *emitter) printf(format string, args ...any) { fmt.Fprintf(&e.out, format, args...) }

// comment writes a paragraph, wrapped.
func (e *emitter) comment(format string, args ...any) {
	const width = 80
	line := "//"
	for word := range strings.FieldsSeq(fmt.Sprintf(format, args...)) {
		if line != "//" && len(line)+1+len(word) > width {
			e.printf("%s\n", line)
			line = "//"
		}
		line += " " + word
	}
	e.printf("%s\n", line)
}

// global takes a name for a declaration or an import.
func (e *emitter) global(hint string) string {
	name := e.declared.fresh(hint)
	e.reserved[name] = true
	return name
}

// typ writes t as Go and imports what it needs.
func (e *emitter) typ(t types.Type) string {
	return types.TypeString(t, func(pkg *types.Package) string {
		if pkg.Path() == e.pkg.Path() {
			return ""
		}
		if _, ok := e.imports[pkg.Path()]; !ok {
			e.imports[pkg.Path()] = imported{pkg, e.global(pkg.Name())}
		}
		return e.imports[pkg.Path()].name
	})
}

func (e *emitter) preamble() {
	e.printf("%s\n\npackage %s\n\n", header, e.pkg.Name())
	if len(e.imports) == 0 {
		return
	}
	e.printf("import (\n")
	for _, path := range slices.Sorted(maps.Keys(e.imports)) {
		if name := e.imports[path].name; !strings.HasSuffix("/"+path, "/"+name) || name != e.imports[path].pkg.Name() {
			e.printf("%s ", name)
		}
		e.printf("%q\n", path)
	}
	e.printf(")\n\n")
}

func (e *emitter) declarations() {
	for _, s := range e.sorts {
		if s.alias != nil {
			e.comment("%s is the joint carrier of sort %s in %s.", s.alias.Obj().Name(), s.name, e.name)
			e.printf("type %s = %s\n\n", s.alias.Obj().Name(), e.typ(s.alias.Rhs()))
		}
	}
	e.structure()
	for _, f := range e.fragments {
		for _, c := range f.constructors {
			e.constructor(f, c)
		}
	}
	e.errorHelpers()
}

// structure writes the type, and assertions that keep it true to its algebras.
func (e *emitter) structure() {
	var algebras, names []string
	for _, f := range e.fragments {
		instance, _ := f.instance() // planning has checked it
		algebras = append(algebras, e.typ(instance))
		names = append(names, typeName(f.algebra))
	}
	e.comment("%s implements %s by lifting. Its fields are the bases; it is ready for use when they are.", e.name, list(names))
	e.printf("type %s struct {\n", e.name)
	for _, f := range e.fragments {
		var methods []string
		for _, c := range f.constructors {
			methods = append(methods, c.method.Name())
		}
		e.printf("%s %s `%s:\"%s:%s\"`\n", f.field, e.typ(f.base), tagKey, e.name, strings.Join(methods, ","))
	}
	e.printf("}\n\n")
	for _, algebra := range algebras {
		e.printf("var _ %s = %s{}\n", algebra, e.name)
	}
}

// errorHelpers writes the two ends of the panic that takes an error through a
// base. The panic is known by its method, so that every generated file and
// package algebra agree on it without an import.
func (e *emitter) errorHelpers() {
	if e.raises {
		e.printf("\n")
		e.comment("%s is the panic that takes an operand's error through a base that has no result for it.", e.failure)
		e.printf(`type %[1]s struct{ error }

// OperandError returns the operand's error.
func (f %[1]s) OperandError() error { return f.error }
`, e.failure)
	}
	if e.catches {
		e.printf("\n")
		e.comment("%s, when deferred, turns the panic of a failed operand back into its error.", e.catch)
		e.printf(`func %s(err *error) {
	switch r := recover().(type) {
	case nil:
	case interface{ OperandError() error }:
		*err = r.OperandError()
	default:
		panic(r)
	}
}
`, e.catch)
	}
}

// verify type-checks the output in its package, so that no file is written
// that does not compile, as when it would need another package's unexported type.
func (e *emitter) verify(code []byte) error {
	file, err := parser.ParseFile(e.from.fset, e.output, code, parser.SkipObjectResolution)
	if err != nil {
		return err
	}
	importer := func(path string) (*types.Package, error) {
		if used, ok := e.imports[path]; ok {
			used.pkg.MarkComplete() // an indirect import holds all that the output can name
			return used.pkg, nil
		}
		return e.from.imported(path)
	}
	_, errs := e.from.check(append(slices.Clone(e.files), file), types.Config{Importer: importerFunc(importer)})
	text := &source.File{Name: e.output + " (not written)", Text: string(code)}
	for _, fault := range errs {
		if file.FileStart <= fault.Pos && fault.Pos <= file.FileEnd {
			return source.Errorf(text.At(int(fault.Pos-file.FileStart)), "the lifted code would not compile: %s", fault.Msg)
		}
	}
	return nil
}
