// Package library reads the built-in modules, and tells which of them has a name or a
// word that a user's module lacks. All that it knows comes from their own text.
package library

import (
	"cmp"
	"io/fs"
	"maps"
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

// files gives the file of each built-in module. A folder only groups modules: all share one space of names.
var files = sync.OnceValue(func() map[string]string {
	byName := map[string]string{}
	for folder, system := range map[string]fs.FS{"host/": host.Files, "ext/": ext.Files} {
		outer, _ := fs.Glob(system, "*.*")
		inner, _ := fs.Glob(system, "*/*.*")
		for _, file := range slices.Concat(outer, inner) {
			suffix := path.Ext(file)
			if suffix == ".meta" || suffix == ".tr" {
				byName[strings.TrimSuffix(path.Base(file), suffix)] = Prefix + folder + file
			}
		}
	}
	return byName
})

// Path returns the file of the module of a name, if there is one.
func Path(name string) (file string, found bool) {
	file, found = files()[name]
	return file, found
}

// Read returns the text of a file that Path gave.
func Read(file string) ([]byte, error) {
	hosted, isHost := strings.CutPrefix(file, Prefix+"host/")
	if isHost {
		return host.Files.ReadFile(hosted)
	}
	return ext.Files.ReadFile(strings.TrimPrefix(file, Prefix+"ext/"))
}

// Names returns the names of the built-in modules, in order.
func Names() []string { return slices.Sorted(maps.Keys(files())) }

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
	file, _ := Path(name)
	m.tree, _ = Parse(file)
	m.File = m.tree.Source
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

// changes reports whether m overrides something, or hides a constructor that programs of lang can write.
func (m *Module) changes(lang *model.Language) bool {
	visible := func(name syntax.Name) bool {
		return slices.ContainsFunc(lang.Cons, func(c *model.Con) bool { return c.Name == name.Text && !c.Hidden })
	}
	return slices.ContainsFunc(m.tree.Decls, func(d syntax.Decl) bool {
		hide, hides := d.(*syntax.Hide)
		return d.Head().Override || hides && (hide.Keep || slices.ContainsFunc(hide.Names, visible))
	})
}

// Importable returns the modules that from, a module of lang, does not import and could:
// they bring no sort or constructor of a name that lang already has, and change nothing that it has.
func Importable(lang *model.Language, from *model.Module) []*Module {
	clashes := func(m *Module) bool {
		isSort := func(d syntax.Decl) bool { _, ok := d.(*syntax.SortDecl); return ok }
		isOther := func(d syntax.Decl) bool { return !isSort(d) }
		return m.In(lang) == nil && (m.changes(lang) || slices.ContainsFunc(lang.Sorts, func(s *model.Sort) bool { return m.Declares(s.Name, isSort) }) ||
			slices.ContainsFunc(lang.Cons, func(c *model.Con) bool { return m.Declares(c.Name, isOther) }))
	}
	return slices.DeleteFunc(slices.Clone(All()), func(m *Module) bool {
		loaded := m.In(lang)
		return loaded != nil && from.Sees(loaded) || slices.ContainsFunc(m.Needs, clashes)
	})
}
