package codegen

import (
	"cmp"
	"errors"
	"fmt"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/mod/module"

	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
)

// A planner fits a generated package into the user's module. Its paths are absolute.
type planner struct {
	lang *derive.Language
	// dir is the package's folder, and given is that as the user wrote it.
	dir, given string
	// options has every field filled in, also Runtime if that is the package's own copy.
	options Options
	build   *goBuild

	generated []goFile // the package and its command
	writes    map[string][]byte
	stale     map[string]bool
	steps     []error
}

// majorVersion matches the names that Go takes for the version of a module, at the end of a path.
var majorVersion = regexp.MustCompile(`^v([2-9]|[1-9][0-9]+)$`)

func newPlanner(lang *derive.Language, dir string, options Options) (*planner, error) {
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	if options.Package == "" {
		options.Package = packageIn(absolute)
	}
	if !isPackageName(options.Package) || options.Package == "main" && options.Main {
		return nil, fmt.Errorf("%q cannot be the name of this package; give one with --package", options.Package)
	}
	p := &planner{lang: lang, dir: absolute, given: dir, writes: map[string][]byte{}, stale: map[string]bool{}}
	m, err := p.module()
	if err != nil {
		return nil, err
	}
	options.ImportPath = m.importPath(absolute)
	options.Runtime = cmp.Or(options.Runtime, options.ImportPath+"/lift")
	for _, importPath := range []string{options.ImportPath, options.Runtime} {
		err := module.CheckImportPath(importPath)
		if err != nil {
			return nil, fmt.Errorf("cannot generate into %s: %w", dir, err)
		}
	}
	p.options, p.build = options, newGoBuild(m)
	return p, checkInternal(options)
}

// isPackageName leaves out documentation, since Go passes over the files of a package of that name.
func isPackageName(name string) bool {
	return token.IsIdentifier(name) && name != "_" && name != "documentation"
}

// packageIn returns the package that the user's own files in a folder are of, or
// else a name like the folder's.
func packageIn(dir string) string {
	_, users := goFilesIn(dir)
	users = slices.DeleteFunc(users, func(file goFile) bool { return !isPackageName(file.pkg) })
	for _, tells := range []func(goFile) bool{
		func(file goFile) bool { return !file.isTest() && file.isBuilt() },
		func(file goFile) bool { return !file.isTest() },
		goFile.isBuilt,
	} {
		i := slices.IndexFunc(users, tells)
		if i >= 0 {
			return strings.TrimSuffix(users[i].pkg, "_test")
		}
	}
	name := packageName(filepath.Base(dir))
	if name == "documentation" {
		return name + "lang"
	}
	return name
}

// module returns the module that the package will be in, and plans a new one if there is none.
func (p *planner) module() (*goModule, error) {
	root := folderWith("go.mod", p.dir)
	if root != "" {
		return readGoModule(root)
	}
	name := "example.com/" + fileName(handle.Tree(p.lang).Main().Name)
	// Go imports nothing from below a vendor folder, and takes v3 for a version.
	_, major, _ := module.SplitPathVersion(name)
	if path.Base(name) == "vendor" || major != "" || module.CheckPath(name) != nil {
		name += "-language"
	}
	// No two modules of a workspace may have one name.
	others := newGoBuild(&goModule{dir: p.dir}).members[1:]
	free := name
	for n := 2; slices.ContainsFunc(others, func(m *goModule) bool { return m.path() == free }); n++ {
		free = fmt.Sprintf("%s-%d", name, n)
	}
	content := fmt.Appendf(nil, "module %s\n\ngo %s\n", free, goVersion)
	p.writes[filepath.Join(p.dir, "go.mod")] = content
	return parseGoModule(p.dir, content)
}

// shown returns a path that starts as the user wrote it, if it is in the package's folder.
func (p *planner) shown(name string) string {
	rest, err := filepath.Rel(p.dir, name)
	if err != nil || !filepath.IsLocal(rest) {
		return name
	}
	return filepath.Join(p.given, rest)
}

// plan settles the package first, since a copy of the runtime depends on the files that will import it.
func (p *planner) plan() error {
	texts, err := Generate(p.lang, p.options)
	if err != nil {
		return err
	}
	for name, content := range texts {
		p.generated = append(p.generated, newGoFile(p.placeOf(name), content))
	}
	for _, g := range byFolder(p.generated) {
		err := p.addPackage(g, p.build.module)
		if err != nil {
			return withAdvice(err, "choose another folder")
		}
	}
	p.findStale()
	p.steps = append(p.steps, p.workspaceStep(), p.mainStep())

	own := runtimeFolder{filepath.Join(p.dir, "lift"), p.options.ImportPath + "/lift", p.build.module}
	if p.options.Runtime == own.importPath && !isHandWritten(own.dir) {
		return p.updateCopy(own)
	}
	// What is left of a copy that the package no longer uses is what others need of it.
	if len(own.present()) > 0 && own.module.nested(own.dir) == "" {
		err := p.updateCopy(own)
		if err != nil {
			return err
		}
	}
	return p.planShared()
}

// placeOf returns the path of a generated file. Go would call a command in cmd/v3 cmd,
// and could not write it beside that folder; so it gets another, unless it is there already.
func (p *planner) placeOf(name string) string {
	place := filepath.Join(p.dir, filepath.FromSlash(name))
	if majorVersion.MatchString(path.Base(path.Dir(name))) && !isFile(place) {
		return filepath.Join(filepath.Dir(place)+"-language", filepath.Base(place))
	}
	return place
}

// addPackage plans to write a package into a module, unless something is in its way.
func (p *planner) addPackage(g goPackage, m *goModule) error {
	err := cmp.Or(p.checkPlace(g, m), p.checkNeighbours(g))
	if err != nil {
		return err
	}
	for _, file := range g.files {
		p.writes[file.path] = file.content
	}
	return nil
}

// withAdvice adds to a refusal what the user can do: change what is in the way, or else the given thing.
func withAdvice(err error, otherwise string) error {
	var misplaced placeError
	switch {
	case errors.As(err, &misplaced):
		return fmt.Errorf("%w; %s", err, otherwise)
	case errors.Is(err, errNameTaken):
		return fmt.Errorf("%w; rename it, or %s", err, otherwise)
	}
	return fmt.Errorf("%w; move it, or %s", err, otherwise)
}

// findStale finds the files of the package and of its command that an earlier run wrote, and this one does not.
func (p *planner) findStale() {
	old, _ := goFilesIn(p.dir)
	commands, _ := os.ReadDir(filepath.Join(p.dir, "cmd"))
	for _, command := range commands {
		generated, _ := goFilesIn(filepath.Join(p.dir, "cmd", command.Name()))
		old = append(old, slices.DeleteFunc(generated, func(file goFile) bool { return !p.isOwnCommand(file) })...)
	}
	for _, file := range old {
		if p.writes[file.path] == nil {
			p.stale[file.path] = true
		}
	}
}

// isOwnCommand reports whether a file is the command of this package, or of one that is gone, as after a move.
func (p *planner) isOwnCommand(file goFile) bool {
	i := slices.IndexFunc(file.imports, func(i goImport) bool { return i.name == "language" })
	if file.base() != "main.go" || i < 0 {
		return false
	}
	language := file.imports[i].path
	if language == p.options.ImportPath {
		return true
	}
	exists := slices.ContainsFunc(p.build.origins(language), func(o packageOrigin) bool { return !o.isLocal() || hasGoFiles(o.dir) })
	return !exists && p.build.module.nested(filepath.Dir(file.path)) == ""
}

// isHandWritten reports whether a folder has slift's own runtime or a fork of it, and no copy by gen.
func isHandWritten(dir string) bool {
	for _, pkg := range []string{".", "term", "notation"} {
		generated, users := goFilesIn(filepath.Join(dir, pkg))
		if len(generated) > 0 || !slices.ContainsFunc(users, isFromRuntime) {
			return false
		}
	}
	return true
}

// planShared sees to a runtime that is not the package's own copy.
func (p *planner) planShared() error {
	origins := p.build.origins(p.options.Runtime)
	if len(origins) == 0 {
		p.steps = append(p.steps, p.unknownRuntimeStep())
		return nil
	}
	// Of modules whose paths start alike, the one counts that has the package or may have it.
	origin := origins[max(0, slices.IndexFunc(origins, func(o packageOrigin) bool { return o.dir == "" || hasGoFiles(o.dir) }))]
	c := runtimeFolder{origin.dir, p.options.Runtime, origin.module}
	if origin.module == p.build.module && !isHandWritten(c.dir) {
		return p.updateCopy(c)
	}
	extends := origin.isLocal() && origin.module != nil && len(c.present()) > 0 && p.lacking(c.dir) != ""
	if extends {
		err := p.extendCopy(c)
		if err != nil {
			return err
		}
		origin.dir = "" // it will lack nothing
	}
	p.steps = append(p.steps, cmp.Or(p.requireStep(origin), p.contentStep(origin)))
	return nil
}
