package meta

import (
	"errors"
	"io/fs"
	"iter"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"github.com/slift-lang/slift/internal/library"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// A module is a file on its way to being resolved.
type module struct {
	*model.Module
	tree    *syntax.File
	id      string
	imports []imported
	sees    map[*module]bool // itself and all that it imports, however indirectly

	scope
	implicit   []syntax.Name     // those that it or its imports declare
	notation   *formIndex        // for its quotations; made on demand
	lacks      []*library.Module // those that it has been told to import
	importable []*library.Module // those that its quotations may lack; found on demand
}

type imported struct {
	syntax.ImportItem
	module *module
}

func declarations[D syntax.Decl](m *module) iter.Seq[D] {
	return func(yield func(D) bool) {
		for _, d := range m.tree.Decls {
			if d, ok := d.(D); ok && !yield(d) {
				return
			}
		}
	}
}

func (m *module) decl(d syntax.Decl) model.Decl {
	return model.Decl{Module: m.Module, Pos: d.Head().Pos, Doc: d.Head().Doc}
}

// importOf returns the place in m that brings in another module.
func (m *module) importOf(other *module) source.Pos {
	for _, i := range m.imports {
		if i.module.sees[other] {
			return i.Module.Pos
		}
	}
	return m.File.At(0)
}

// joinOf returns the place of the import at which two modules first meet.
func (r *resolver) joinOf(a, b *module) source.Pos {
	m := r.modules[slices.IndexFunc(r.modules, func(m *module) bool { return m.sees[a] && m.sees[b] })]
	p, q := m.importOf(a), m.importOf(b)
	return m.File.At(max(p.Offset, q.Offset))
}

// load adds the module in a user's file, with all that it imports.
func (r *resolver) load(file *source.File, id string) *module {
	tree, errs := syntax.Parse(file)
	return r.add(tree, errs, id)
}

// add is load for a module that is parsed, with some syntax errors.
func (r *resolver) add(tree *syntax.File, errs source.Errors, id string) *module {
	file := tree.Source
	builtin := strings.HasPrefix(id, library.Prefix)
	base := filepath.Base(file.Name)
	m := &module{tree: tree, id: id, Module: &model.Module{
		Name: syntax.Normal(strings.TrimSuffix(base, filepath.Ext(base))), File: file, Doc: tree.Doc, Builtin: builtin,
	}}
	m.sees = map[*module]bool{m: true}
	r.loaded[id] = m
	r.readHeader(m)

	r.loading = append(r.loading, m)
	for d := range declarations[*syntax.Import](m) {
		for _, item := range d.Items {
			other := r.find(m, item.Module)
			if other == nil {
				r.incomplete = true
				continue
			}
			r.use(item.Module, other.File.At(0))
			m.imports = append(m.imports, imported{item, other})
			if !slices.Contains(m.Imports, other.Module) {
				m.Imports = append(m.Imports, other.Module)
			}
			for seen := range other.sees {
				m.sees[seen] = true
			}
		}
	}
	r.loading = r.loading[:len(r.loading)-1]
	var taken syntax.Taken
	for other := range m.sees {
		taken = taken.With(other.tree.Taken)
	}
	if taken != tree.Taken {
		m.tree, errs = syntax.ParseWith(file, taken)
	}
	r.errs = append(r.errs, errs...)

	r.modules = append(r.modules, m)
	r.lang.Modules = append(r.lang.Modules, m.Module)
	return m
}

// readHeader takes the module's name, and notes what its syntax errors spoil.
func (r *resolver) readHeader(m *module) {
	var named *syntax.Module
	for d := range declarations[*syntax.Module](m) {
		if named != nil {
			r.errorf(d.Pos, "the module is named twice; first at %s", model.Cite(named.Pos, "it is first named here"))
			continue
		}
		named, m.Name = d, d.Name.Text
	}
	for d := range declarations[*syntax.Broken](m) {
		r.spoil(d)
	}
	r.incomplete = r.incomplete || len(m.tree.Decls) == 0
}

// find returns the module that an import names, or reports why there is none.
func (r *resolver) find(from *module, name syntax.Name) *module {
	folders := r.folders(from)
	for _, folder := range folders {
		for _, suffix := range []string{".tr", ".meta"} {
			file := r.tree.Join(folder, name.Text+suffix)
			m, found := r.open(from, name, file, r.tree.Identity(file))
			if found {
				return m
			}
		}
	}
	file, builtIn := library.Path(name.Text)
	if builtIn {
		m, found := r.open(from, name, file, file)
		if found {
			return m
		}
	}
	known := slices.DeleteFunc(r.moduleNames(folders), func(s string) bool { return s == from.Name })
	r.errorf(name.Pos, "there is no module %s: no %[1]s.tr or %[1]s.meta beside this file, in a -I folder or in the library%s",
		name.Text, source.Suggest(name.Text, slices.Values(known)))
	return nil
}

// folders returns where to look before the library, whose modules import only each other.
func (r *resolver) folders(from *module) []string {
	if from.Builtin {
		return nil
	}
	return append([]string{r.tree.Dir(from.File.Name)}, r.options.Include...)
}

// open loads a file if it is there. The module is nil if it is at fault.
func (r *resolver) open(from *module, name syntax.Name, file, id string) (m *module, found bool) {
	if id == from.id {
		return nil, false
	}
	if m := r.loaded[id]; m != nil {
		if i := slices.Index(r.loading, m); i >= 0 {
			cycle := ""
			for _, step := range r.loading[i:] {
				cycle += step.Name + " imports "
			}
			r.errorf(name.Pos, "import cycle: %s%s", cycle, m.Name)
			return nil, true
		}
		return m, true
	}
	if strings.HasPrefix(id, library.Prefix) {
		tree, errs := library.Parse(file)
		return r.add(tree, errs, id), true
	}
	data, err := r.options.ReadFile(file)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return nil, false
	} else if err != nil {
		r.errorf(name.Pos, "module %s cannot be read: %v", name.Text, err)
		return nil, true
	}
	text, fault := decode(file, data)
	if fault != nil {
		r.errs = append(r.errs, fault)
		return nil, true
	}
	return r.load(text, id), true
}

func decode(name string, data []byte) (*source.File, *source.Error) {
	file, err := source.Decode(name, data)
	fault, _ := errors.AsType[*source.Error](err)
	return file, fault
}

// moduleNames returns the modules of the library and of some folders.
func (r *resolver) moduleNames(folders []string) []string {
	names := library.Names()
	for _, folder := range folders {
		for _, file := range r.tree.Names(folder) {
			suffix := path.Ext(file)
			if suffix == ".tr" || suffix == ".meta" {
				names = append(names, strings.TrimSuffix(file, suffix))
			}
		}
	}
	return names
}

// nameModules numbers a module that has the name of a later one, as the
// library's list does when a file list.tr imports it.
func (r *resolver) nameModules() {
	taken := map[string]bool{}
	for _, m := range slices.Backward(r.modules) {
		for base, n := m.Name, 2; taken[m.Name]; n++ {
			m.Name = base + strconv.Itoa(n)
		}
		taken[m.Name] = true
	}
}
