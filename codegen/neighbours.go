package codegen

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/module"
)

// This file finds what would keep a package from compiling where it is to stand.

// A goPackage is the files that gen writes into one folder.
type goPackage struct {
	dir   string
	files []goFile
}

func (g goPackage) name() string { return g.files[0].pkg }

// byFolder groups files into packages, in the order of their paths.
func byFolder(files []goFile) []goPackage {
	var packages []goPackage
	for _, file := range slices.SortedFunc(slices.Values(files), func(a, b goFile) int {
		return cmp.Or(cmp.Compare(filepath.Dir(a.path), filepath.Dir(b.path)), cmp.Compare(a.path, b.path))
	}) {
		dir := filepath.Dir(file.path)
		if len(packages) == 0 || packages[len(packages)-1].dir != dir {
			packages = append(packages, goPackage{dir: dir})
		}
		last := &packages[len(packages)-1]
		last.files = append(last.files, file)
	}
	return packages
}

// A placeError is about a folder that will not do, whatever is moved out of it.
type placeError struct{ dir, reason string }

func (e placeError) Error() string { return "cannot generate into " + e.dir + ": " + e.reason }

// checkPlace returns an error if the package could not be written to its folder of a module, or imported from there.
func (p *planner) checkPlace(g goPackage, m *goModule) error {
	importPath := m.importPath(g.dir)
	if err := module.CheckImportPath(importPath); err != nil {
		return placeError{p.shown(g.dir), err.Error()}
	}
	if strings.Contains("/"+importPath, "/vendor/") || g.dir == filepath.Join(m.dir, "vendor") {
		return placeError{p.shown(g.dir), fmt.Sprintf("Go keeps the name vendor for copies of other modules, and would not import %s", importPath)}
	}
	if first := path.Base(importPath)[:1]; strings.Contains("-+~", first) {
		return placeError{p.shown(g.dir), fmt.Sprintf("Go builds no folder whose name starts with %q", first)}
	}
	for dir := g.dir; !isFolder(dir) && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		_, err := os.Lstat(dir)
		if err == nil {
			return fmt.Errorf("%s is not a folder, and is in the way", p.shown(dir))
		}
	}
	if twin := twinOf(g.dir); twin != "" && g.dir != m.dir && hasGoFiles(twin) {
		return fmt.Errorf("%s is in the way, since Go cannot tell it from %s", p.shown(twin), p.shown(g.dir))
	}
	for _, origin := range p.build.origins(importPath) {
		if origin.tie <= tieRequired && origin.module != nil && !sameFolder(origin.dir, g.dir) && origin.module.path() != m.path() && hasGoFiles(origin.dir) {
			return placeError{p.shown(g.dir), fmt.Sprintf("the module %s has a package %s too", origin.module.path(), importPath)}
		}
	}
	return p.checkNested(g, m)
}

// twinOf returns the path of another file whose name differs from this one's by case alone, or "".
func twinOf(name string) string {
	dir, base := filepath.Split(name)
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		twin := filepath.Join(dir, entry.Name())
		if entry.Name() != base && strings.EqualFold(entry.Name(), base) && !sameFolder(twin, name) {
			return twin
		}
	}
	return ""
}

// checkNested returns an error if a go.mod of the user's cuts the package off from the other generated ones.
func (p *planner) checkNested(g goPackage, m *goModule) error {
	root := m.nested(g.dir)
	if root == "" {
		return nil
	}
	nested, err := readGoModule(root)
	if err != nil {
		return err
	}
	// A command imports the language, and the language imports the runtime.
	if g.name() == "main" && newGoBuild(nested).finds(p.options.ImportPath, p.dir) || p.build.finds(m.importPath(g.dir), g.dir) {
		return nil
	}
	return fmt.Errorf("%s is in the way, since it puts %s in another module", p.shown(filepath.Join(root, "go.mod")), p.shown(g.dir))
}

// checkNeighbours returns an error if the package cannot share its folder with the files that are there.
func (p *planner) checkNeighbours(g goPackage) error {
	generated, users := goFilesIn(g.dir)
	switch {
	case g.dir != p.dir && len(generated) > 0 && (isLanguage(generated) || generated[0].pkg != g.name()):
		return fmt.Errorf("%s holds another generated package, and is in the way", p.shown(g.dir))
	case g.dir == p.dir && !isLanguage(generated) && slices.ContainsFunc(generated, isPartOfOther):
		return placeError{p.shown(g.dir), "it holds the runtime or the command of another generated package"}
	}
	for _, file := range g.files {
		old, err := readRegular(file.path)
		if err == nil && !isGenerated(old) {
			return fmt.Errorf("%s was not written by slift gen, and is in the way", p.shown(file.path))
		}
	}
	users = slices.DeleteFunc(users, func(file goFile) bool { return file.isTest() && file.pkg == g.name()+"_test" })
	for _, user := range users {
		if err := p.checkNeighbour(g, user); err != nil {
			return err
		}
	}
	return p.checkNames(g, slices.DeleteFunc(users, func(file goFile) bool { return file.pkg != g.name() }))
}

func isPartOfOther(file goFile) bool { return file.base() == "main.go" || isFromRuntime(file) }

func (p *planner) checkNeighbour(g goPackage, user goFile) error {
	if !user.isBuilt() {
		return nil
	}
	if user.pkg != g.name() && user.pkg != "" {
		return fmt.Errorf("%s is of package %s, where gen would write package %s", p.shown(user.path), user.pkg, g.name())
	}
	if g.name() != "main" && g.dir != p.dir && user.importsPath(p.options.ImportPath) {
		return fmt.Errorf("%s imports the generated package, which would import it in turn", p.shown(user.path))
	}
	for _, file := range g.files {
		if strings.EqualFold(file.base(), user.base()) {
			return fmt.Errorf("%s is in the way, since Go cannot tell it from %s", p.shown(user.path), file.base())
		}
	}
	return nil
}

// errNameTaken ends the errors that the user mends by renaming something in a file.
var errNameTaken = errors.New("which the generated code needs")

// checkNames returns an error if the user's files and the generated ones give one name two
// meanings. Only imports may share a name, since each file has its own.
func (p *planner) checkNames(g goPackage, users []goFile) error {
	if len(users) == 0 {
		return nil
	}
	declared, imported := map[string]bool{}, map[string]bool{}
	for _, file := range g.files {
		for _, name := range file.declared() {
			declared[name] = name != "_" && name != "init"
		}
		for _, i := range file.imports {
			imported[i.name] = i.name != "_"
		}
	}
	for _, user := range users {
		for _, name := range user.declared() {
			if declared[name] || imported[name] {
				return fmt.Errorf("%s declares %s, %w", p.shown(user.path), name, errNameTaken)
			}
		}
		for _, i := range user.imports {
			// A package's name need not be that of its folder, but then no selector has that.
			if declared[i.name] && len(user.selected(i.name)) > 0 {
				return fmt.Errorf("%s imports a package as %s, %w", p.shown(user.path), i.name, errNameTaken)
			}
		}
	}
	return nil
}

// checkInternal returns an error if Go hides the runtime from the package.
func checkInternal(options Options) error {
	at := strings.LastIndex(options.Runtime+"/", "/internal/")
	if at < 0 {
		return nil
	}
	parent := options.Runtime[:at]
	if _, ok := below(parent, options.ImportPath); ok {
		return nil
	}
	return fmt.Errorf("the runtime %s is internal to %s, so %s cannot import it; choose a folder below that, or another runtime", options.Runtime, parent, options.ImportPath)
}
