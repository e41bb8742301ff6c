// Package library reads the built-in modules, and tells which of them has a name or a
// word that a user's module lacks. All that it knows comes from their own text.
package library

import (
	"cmp"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/slift-lang/slift/ext"
	"github.com/slift-lang/slift/host"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// Prefix starts the file name of a built-in module.
const Prefix = "<library>/"

// Paths returns the files in which the module of a name may be.
func Paths(name string) []string {
	return []string{Prefix + "host/" + name + "/" + name + ".meta", Prefix + "ext/" + name + ".meta"}
}

// Read returns the text of a file that Paths gave.
func Read(file string) ([]byte, error) {
	hosted, isHost := strings.CutPrefix(file, Prefix+"host/")
	if isHost {
		return host.Files.ReadFile(hosted)
	}
	return ext.Files.ReadFile(strings.TrimPrefix(file, Prefix+"ext/"))
}

// Names returns the names of the built-in modules.
func Names() []string {
	hosts, _ := fs.Glob(host.Files, "*/*.meta")
	extensions, _ := fs.Glob(ext.Files, "*.meta")
	var names []string
	for _, file := range slices.Concat(hosts, extensions) {
		names = append(names, strings.TrimSuffix(path.Base(file), ".meta"))
	}
	return names
}

// A Module is a built-in module as it is written.
type Module struct {
	Name string
	File *source.File
	// Needs holds the module itself, and all that it imports.
	Needs []*Module

	tree *syntax.File
}

// All returns the built-in modules, each after those that it needs.
// Only a fault is worth the time that the first call takes.
var All = sync.OnceValue(func() []*Module {
	var all []*Module
	for _, name := range Names() {
		load(name, &all)
	}
	slices.SortStableFunc(all, func(a, b *Module) int { return cmp.Compare(len(a.Needs), len(b.Needs)) })
	return all
})

// load returns a module, and adds it to all unless it is there.
func load(name string, all *[]*Module) *Module {
	known := slices.IndexFunc(*all, func(m *Module) bool { return m.Name == name })
	if known >= 0 {
		return (*all)[known]
	}
	m := &Module{Name: name}
	m.Needs = []*Module{m}
	*all = append(*all, m)
	for _, file := range Paths(name) {
		data, err := Read(file)
		if err == nil && m.File == nil {
			m.File = &source.File{Name: file, Text: string(data)}
		}
	}
	m.tree, _ = syntax.Parse(m.File)
	for _, d := range m.tree.Decls {
		imports, ok := d.(*syntax.Import)
		if !ok {
			continue
		}
		for _, item := range imports.Items {
			for _, needed := range load(item.Module.Text, all).Needs {
				if !slices.Contains(m.Needs, needed) {
					m.Needs = append(m.Needs, needed)
				}
			}
		}
	}
	return m
}

// Declares reports whether m declares a name, and the declaration passes a test.
func (m *Module) Declares(name string, test func(syntax.Decl) bool) bool {
	return slices.ContainsFunc(m.tree.Decls, func(d syntax.Decl) bool { return syntax.Declared(d) == name && test(d) })
}

// HasToken reports whether a notation of m has a token.
func (m *Module) HasToken(token string) bool {
	return slices.ContainsFunc(m.tree.Decls, func(d syntax.Decl) bool {
		n, ok := d.(*syntax.Notation)
		return ok && slices.ContainsFunc(n.Items, func(item syntax.Item) bool { return item.Text == token })
	})
}

// In returns what m is in a language, or nil if that does not have it.
func (m *Module) In(lang *model.Language) *model.Module {
	i := slices.IndexFunc(lang.Modules, func(other *model.Module) bool { return other.File.Name == m.File.Name })
	if i < 0 {
		return nil
	}
	return lang.Modules[i]
}

// Importable returns the modules that from, a module of lang, does not import and could:
// they bring no sort or constructor of a name that lang already has.
func Importable(lang *model.Language, from *model.Module) []*Module {
	clashes := func(m *Module) bool {
		isSort := func(d syntax.Decl) bool { _, ok := d.(*syntax.SortDecl); return ok }
		isOther := func(d syntax.Decl) bool { return !isSort(d) }
		return m.In(lang) == nil && (slices.ContainsFunc(lang.Sorts, func(s *model.Sort) bool { return m.Declares(s.Name, isSort) }) ||
			slices.ContainsFunc(lang.Cons, func(c *model.Con) bool { return m.Declares(c.Name, isOther) }))
	}
	return slices.DeleteFunc(slices.Clone(All()), func(m *Module) bool {
		loaded := m.In(lang)
		return loaded != nil && from.Sees(loaded) || slices.ContainsFunc(m.Needs, clashes)
	})
}
