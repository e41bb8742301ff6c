package lifter

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/source"
)

// A scope is the package as one request sees it: without the old output.
type scope struct {
	from   *Package
	output string
	files  []*ast.File
	pkg    *types.Package
	errs   []types.Error // harmless unless they touch a type that is used

	// visible holds the package's declarations and the imports of all its
	// files. The arguments of the request are resolved in it.
	visible *types.Package
	faults  source.Errors
}

func (p *Package) scopeFor(r Request) *scope {
	s := &scope{from: p, output: filepath.Join(p.dir, filepath.Base(r.Path()))}
	for _, file := range p.files {
		if p.fset.File(file.Pos()).Name() != s.output {
			s.files = append(s.files, file)
		}
	}
	s.pkg, s.errs = p.check(s.files, types.Config{IgnoreFuncBodies: true, Importer: importerFunc(p.imported)})

	// The first declaration of a name wins, so --import settles a clash between files.
	s.visible = types.NewPackage(p.path, p.name)
	for _, name := range s.pkg.Scope().Names() {
		s.visible.Scope().Insert(s.pkg.Scope().Lookup(name))
	}
	for _, spec := range r.Imports {
		if err := s.addImport(cutLabel(spec)); err != nil {
			s.faults.Addf(argument("--import", spec).At(0), "%v", err)
		}
	}
	for _, file := range s.files {
		for _, spec := range file.Imports {
			name := ""
			if spec.Name != nil && isName(spec.Name.Name) {
				name = spec.Name.Name
			}
			_ = s.addImport(name, importPath(spec)) // a failure is among s.errs
		}
	}
	return s
}

func (s *scope) addImport(name, path string) error {
	pkg, err := s.from.imported(path)
	if err != nil {
		return err
	}
	if name == "" {
		name = pkg.Name()
	}
	s.visible.Scope().Insert(types.NewPkgName(token.NoPos, s.visible, name, pkg))
	return nil
}

// argument makes a word of the command line a text that faults can point into.
func argument(name, text string) *source.File { return &source.File{Name: name, Text: text} }

// A typeArg is a Go type written in an argument.
type typeArg struct {
	ast.Expr
	start source.Pos
	base  token.Pos // start, as the parser numbers it
}

func (a typeArg) at(p token.Pos) source.Pos {
	return a.start.File.At(min(a.start.Offset+max(int(p-a.base), 0), len(a.start.File.Text)))
}

// parseType reads the text that stands at start.
func (s *scope) parseType(start source.Pos, text string) (typeArg, bool) {
	arg := typeArg{start: start, base: token.Pos(s.from.fset.Base())}
	var err error
	arg.Expr, err = parser.ParseExprFrom(s.from.fset, start.File.Name, text, parser.SkipObjectResolution)
	var syntax scanner.ErrorList
	if errors.As(err, &syntax) {
		s.faults.Addf(arg.at(arg.base+token.Pos(syntax[0].Pos.Offset)), "%s", syntax[0].Msg)
	}
	return arg, err == nil
}

// resolve returns the type that arg denotes, or nil after a fault.
func (s *scope) resolve(arg typeArg) types.Type {
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
	err := types.CheckExpr(s.from.fset, s.visible, token.NoPos, arg.Expr, info)
	var fault types.Error
	switch tv := info.Types[arg.Expr]; {
	case errors.As(err, &fault):
		s.faults.Addf(arg.at(fault.Pos), "%s%s", fault.Msg, s.hint(fault.Msg))
	case tv.Type == nil || broken(tv.Type):
		s.brokenFault(arg.start, types.ExprString(arg.Expr))
	case !tv.IsType():
		s.faults.Addf(arg.start, "%s is not a type", types.ExprString(arg.Expr))
	default:
		return tv.Type
	}
	return nil
}

// resolveConcrete is resolve for a type that must have all its type arguments.
func (s *scope) resolveConcrete(start source.Pos, text string) types.Type {
	arg, ok := s.parseType(start, text)
	if !ok {
		return nil
	}
	t := s.resolve(arg)
	if len(openParams(t)) > 0 {
		s.faults.Addf(start, "%s is generic; give its type arguments", text)
		return nil
	}
	return t
}

// hint helps with an undefined name.
func (s *scope) hint(message string) string {
	name, ok := strings.CutPrefix(message, "undefined: ")
	if !ok || !isName(name) {
		return ""
	}
	if near := source.Suggest(name, slices.Values(s.visible.Scope().Names())); near != "" {
		return near
	}
	if !token.IsExported(name) {
		return "; if it is a package, name it with --import"
	}
	return ""
}

// openParams returns the type parameters of a generic type that has no arguments yet.
func openParams(t types.Type) []*types.TypeParam {
	generic, ok := t.(interface {
		TypeParams() *types.TypeParamList
		TypeArgs() *types.TypeList
	})
	if !ok || generic.TypeArgs().Len() > 0 {
		return nil
	}
	return slices.Collect(generic.TypeParams().TypeParams())
}

// broken reports whether a part of t failed to type-check. A struct is not
// entered: its fields do not show in generated code.
func broken(t types.Type) bool {
	_, isStruct := t.Underlying().(*types.Struct)
	return !isStruct && strings.Contains(t.Underlying().String(), types.Typ[types.Invalid].String())
}

// brokenFault reports a broken type with the errors that may be the cause.
func (s *scope) brokenFault(at source.Pos, what string) {
	const causesShown = 5
	s.faults.Addf(at, "%s depends on a declaration that does not compile without %s", what, s.output)
	for _, e := range s.errs[:min(len(s.errs), causesShown)] {
		s.faults.Addf(locate(e.Fset.Position(e.Pos), ""), "%s", e.Msg)
	}
	s.errs = nil
}

// at returns where obj is declared.
func (s *scope) at(obj types.Object) source.Pos {
	return locate(s.from.fset.Position(obj.Pos()), obj.Name())
}

// show writes a type for a message.
func (s *scope) show(t types.Type) string {
	return types.TypeString(t, func(p *types.Package) string {
		if p.Path() == s.from.path {
			return ""
		}
		return p.Name()
	})
}

// claim checks that the output may declare name.
func (s *scope) claim(name string) {
	if obj := s.pkg.Scope().Lookup(name); obj != nil {
		s.faults.Addf(s.at(obj), "%s is declared here, and %s would declare it again; choose another --type", name, s.output)
	}
}
