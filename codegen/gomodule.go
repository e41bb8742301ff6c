package codegen

import (
	"cmp"
	"fmt"
	"go/build"
	"go/version"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"
	"golang.org/x/mod/semver"
)

// This file finds modules and packages as the go command does, which need not be installed.

// A goModule is a folder with a go.mod.
type goModule struct {
	dir  string
	file *modfile.File
}

func parseGoModule(dir string, content []byte) (*goModule, error) {
	name := filepath.Join(dir, "go.mod")
	file, err := modfile.Parse(name, content, nil)
	if err != nil {
		// A later Go may have directives of its own.
		file, err = modfile.ParseLax(name, content, nil)
	}
	if err != nil {
		return nil, err
	}
	if file.Module == nil {
		return nil, fmt.Errorf("%s names no module", name)
	}
	return &goModule{dir, file}, nil
}

func readGoModule(dir string) (*goModule, error) {
	content, err := readRegular(filepath.Join(dir, "go.mod"))
	if err != nil {
		return nil, err
	}
	return parseGoModule(dir, content)
}

// folderWith returns the nearest folder, from dir up, that has a file of this name, or else "".
func folderWith(name, dir string) string {
	for !isFile(filepath.Join(dir, name)) {
		if dir == filepath.Dir(dir) {
			return ""
		}
		dir = filepath.Dir(dir)
	}
	return dir
}

func isFile(name string) bool {
	info, err := os.Stat(name)
	return err == nil && !info.IsDir()
}

func isFolder(name string) bool {
	info, err := os.Stat(name)
	return err == nil && info.IsDir()
}

// sameFolder sees through symbolic links.
func sameFolder(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return a == b || first != nil && second != nil && os.SameFile(first, second)
}

func (m *goModule) path() string { return m.file.Module.Mod.Path }

// importPath returns that of a folder in the module.
func (m *goModule) importPath(dir string) string {
	rest, _ := filepath.Rel(m.dir, dir)
	return path.Join(m.path(), filepath.ToSlash(rest))
}

// nested returns the folder of the module within m that has dir, or "" if m itself has it.
func (m *goModule) nested(dir string) string {
	root := folderWith("go.mod", dir)
	if len(root) <= len(m.dir) {
		return ""
	}
	return root
}

// goLine returns the version of Go that a go.mod or a go.work asks for, in the form of go/version.
func goLine(line *modfile.Go) string {
	if line == nil {
		return "go1.16"
	}
	return "go" + line.Version
}

// isUnpruned reports whether go.mod may leave out the modules that its dependencies require.
func (m *goModule) isUnpruned() bool { return version.Compare(goLine(m.file.Go), "go1.17") < 0 }

// needsNewerGo reports whether the go command wants a go line raised, for the sake of a module.
func needsNewerGo(line *modfile.Go, m *goModule) bool {
	wanted := goLine(m.file.Go)
	return version.Compare(wanted, "go1.21") >= 0 && version.Compare(wanted, goLine(line)) > 0
}

// goSetting returns a setting of the go command: from the environment, or as go env -w stored it.
func goSetting(name string) string {
	stored := os.Getenv("GOENV")
	if stored == "" {
		config, _ := os.UserConfigDir()
		stored = filepath.Join(config, "go", "env")
	}
	content, _ := readRegular(stored)
	for line := range strings.Lines(string(content)) {
		value, ok := strings.CutPrefix(line, name+"=")
		if ok {
			return cmp.Or(os.Getenv(name), strings.TrimSpace(value))
		}
	}
	return os.Getenv(name)
}

// modFlag returns the value of -mod in GOFLAGS.
func modFlag() string {
	mode := ""
	for _, flag := range strings.Fields(goSetting("GOFLAGS")) {
		value, ok := strings.CutPrefix(strings.TrimLeft(flag, "-"), "mod=")
		if ok {
			mode = value
		}
	}
	return mode
}

// A goBuild is the modules that the go command sees from within one of them.
type goBuild struct {
	module *goModule
	// members has that module, and then the others of the workspace.
	members []*goModule

	workPath  string            // of go.work; empty without a workspace
	work      *modfile.WorkFile // nil if it cannot be read
	workFault error
	listed    bool // whether go.work uses the module
}

func newGoBuild(m *goModule) *goBuild {
	b := &goBuild{module: m, members: []*goModule{m}, workPath: workspaceOf(m.dir)}
	if b.workPath == "" {
		return b
	}
	content, err := os.ReadFile(b.workPath)
	if err == nil {
		b.work, err = modfile.ParseWork(b.workPath, content, nil)
	}
	if err != nil {
		b.workFault = err
		return b
	}
	for _, use := range b.work.Use {
		dir := folderFrom(filepath.Dir(b.workPath), use.Path)
		if sameFolder(dir, m.dir) {
			b.listed = true
			continue
		}
		other, err := readGoModule(dir)
		if err == nil {
			b.members = append(b.members, other)
		}
	}
	return b
}

// workspaceOf returns the path of the go.work that holds in a folder, or "".
func workspaceOf(dir string) string {
	switch setting := goSetting("GOWORK"); setting {
	case "off":
		return ""
	case "", "auto":
		root := folderWith("go.work", dir)
		if root == "" {
			return ""
		}
		return filepath.Join(root, "go.work")
	default:
		return setting
	}
}

// folderFrom returns the folder that a go.mod or a go.work in dir means by a path.
func folderFrom(dir, name string) string {
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(dir, filepath.FromSlash(name))
}

// root returns the folder of the workspace, or else that of the module.
func (b *goBuild) root() string {
	if b.work != nil {
		return filepath.Dir(b.workPath)
	}
	return b.module.dir
}

// isVendored reports whether other modules' packages come from the folder vendor.
func (b *goBuild) isVendored() bool {
	mode := modFlag()
	if mode != "" {
		return mode == "vendor"
	}
	vendor := filepath.Join(b.root(), "vendor")
	list, _ := readRegular(filepath.Join(vendor, "modules.txt"))
	if b.work != nil {
		return strings.HasPrefix(string(list), "## workspace")
	}
	line := b.module.file.Go
	return isFolder(vendor) && line != nil && version.Compare(goLine(line), "go1.14") >= 0
}

// A moduleTie is how a build is tied to a module. A lower one prevails.
type moduleTie int

const (
	tieMember   moduleTie = iota // it is the module itself, or in its workspace
	tieRequired                  // a go.mod requires it
	tieReplaced                  // a replace names it, and nothing requires it
	tieNested                    // it only stands in a member's folder
)

// A packageOrigin is the module from which an import path comes.
type packageOrigin struct {
	tie moduleTie
	// source is the module to download, unless a folder of the user's has it.
	source module.Version
	// module is nil, and dir is empty, if it is not on the disk.
	module *goModule
	dir    string
}

func (o packageOrigin) isLocal() bool { return o.source.Path == "" }

// origins returns the modules that could have a package, the likeliest first: those that
// are part of the build, and of these the one with the longest path.
func (b *goBuild) origins(importPath string) []packageOrigin {
	type candidate struct {
		tie moduleTie
		mod module.Version
		dir string
	}
	var candidates []candidate
	for _, m := range b.members {
		candidates = append(candidates, candidate{tieMember, module.Version{Path: m.path()}, m.dir})
		for _, required := range m.file.Require {
			candidates = append(candidates, candidate{tie: tieRequired, mod: required.Mod})
		}
	}
	for _, replace := range b.replaces() {
		candidates = append(candidates, candidate{tie: tieReplaced, mod: replace.Old})
	}
	slices.SortStableFunc(candidates, func(x, y candidate) int {
		return cmp.Or(len(y.mod.Path)-len(x.mod.Path), cmp.Compare(x.tie, y.tie), semver.Compare(y.mod.Version, x.mod.Version))
	})
	candidates = slices.DeleteFunc(candidates, func(c candidate) bool {
		_, ok := below(c.mod.Path, importPath)
		return !ok
	})
	candidates = slices.CompactFunc(candidates, func(x, y candidate) bool { return x.mod.Path == y.mod.Path })

	var origins []packageOrigin
	for _, c := range candidates {
		origin := packageOrigin{tie: c.tie}
		if c.tie != tieMember {
			origin.source, c.dir = b.sourceOf(c.mod)
		}
		rest, _ := below(c.mod.Path, importPath)
		origins = append(origins, b.locate(origin, c.dir, rest))
	}
	slices.SortStableFunc(origins, func(x, y packageOrigin) int {
		return cmp.Compare(max(x.tie, tieRequired), max(y.tie, tieRequired))
	})
	return origins
}

// locate fills in where a package is, from its module's folder and its path below that.
func (b *goBuild) locate(origin packageOrigin, root, rest string) packageOrigin {
	if root == b.module.dir {
		origin.module = b.module // its go.mod may be yet to be written
	} else if root != "" {
		origin.module, _ = readGoModule(root)
	}
	if origin.module == nil {
		return origin
	}
	origin.dir = filepath.Join(root, filepath.FromSlash(rest))
	inner := origin.module.nested(origin.dir)
	if inner == "" {
		return origin
	}
	nested, err := readGoModule(inner)
	if err == nil {
		origin.tie, origin.module = tieNested, nested
	}
	return origin
}

// replaces returns the replace directives, those that prevail first. Their folders are absolute.
func (b *goBuild) replaces() []modfile.Replace {
	var all []modfile.Replace
	add := func(dir string, replaces []*modfile.Replace) {
		// One for a single version prevails over one for all.
		ordered := slices.SortedStableFunc(slices.Values(replaces), func(x, y *modfile.Replace) int {
			return cmp.Compare(y.Old.Version, x.Old.Version)
		})
		for _, replace := range ordered {
			target := replace.New
			if target.Version == "" {
				target.Path = folderFrom(dir, target.Path)
			}
			all = append(all, modfile.Replace{Old: replace.Old, New: target})
		}
	}
	if b.work != nil {
		add(b.root(), b.work.Replace)
	}
	for _, m := range b.members {
		add(m.dir, m.file.Replace)
	}
	return all
}

// sourceOf returns what is downloaded for a module, if anything, and the folder in which it then is.
func (b *goBuild) sourceOf(mod module.Version) (source module.Version, dir string) {
	replaces := b.replaces()
	i := slices.IndexFunc(replaces, func(r modfile.Replace) bool {
		return r.Old.Path == mod.Path && (r.Old.Version == "" || r.Old.Version == mod.Version)
	})
	if i >= 0 {
		mod = replaces[i].New
	}
	if mod.Version == "" {
		return module.Version{}, mod.Path
	}
	cache := goSetting("GOMODCACHE")
	roots := filepath.SplitList(cmp.Or(goSetting("GOPATH"), build.Default.GOPATH))
	if cache == "" && len(roots) > 0 {
		cache = filepath.Join(roots[0], "pkg", "mod")
	}
	name, _ := module.EscapePath(mod.Path)
	release, _ := module.EscapeVersion(mod.Version)
	return mod, filepath.Join(cache, filepath.FromSlash(name)+"@"+release)
}

// summed returns the modules for whose files the build has a checksum.
func (b *goBuild) summed() []module.Version {
	var names []string
	for _, m := range b.members {
		names = append(names, filepath.Join(m.dir, "go.sum"))
	}
	if b.work != nil {
		names = append(names, b.workPath+".sum")
	}
	var mods []module.Version
	for _, name := range names {
		content, _ := readRegular(name)
		for line := range strings.Lines(string(content)) {
			words := strings.Fields(line)
			if len(words) == 3 && !strings.HasSuffix(words[1], "/go.mod") {
				mods = append(mods, module.Version{Path: words[0], Version: words[1]})
			}
		}
	}
	return mods
}

// finds reports whether the build takes an import path from the given folder.
func (b *goBuild) finds(importPath, dir string) bool {
	return slices.ContainsFunc(b.origins(importPath), func(o packageOrigin) bool {
		return o.tie <= tieRequired && sameFolder(o.dir, dir)
	})
}
