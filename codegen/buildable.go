package codegen

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/module"
)

// This file finds what is left for the user to do before the written files build. It
// is mostly a change to go.mod or go.work, which gen does not make.

// runIn returns an error that tells a cause, and the command that mends it.
func runIn(dir, command, cause string, args ...any) error {
	return fmt.Errorf("%s; in %s, run:\n  %s", fmt.Sprintf(cause, args...), dir, command)
}

// shellPath returns the path from one folder to another, as the argument of a command.
func shellPath(from, to string) string {
	name, err := filepath.Rel(from, to)
	switch {
	case err != nil:
		name = to
	case filepath.IsLocal(name) && name != ".":
		name = "./" + name
	}
	name = filepath.ToSlash(name)
	if strings.ContainsAny(name, " \t&()'<>;|") {
		return `"` + name + `"`
	}
	return name
}

// workspaceStep returns what a go.work lacks.
func (p *planner) workspaceStep() error {
	b := p.build
	if b.workFault != nil && !strings.Contains(b.workFault.Error(), "unknown directive") {
		return fmt.Errorf("the workspace cannot be read; mend it, or set GOWORK=off: %w", b.workFault)
	}
	if b.work == nil {
		return nil // a later Go may have directives of its own
	}
	command := "go work use " + shellPath(b.root(), b.module.dir)
	if b.listed && needsNewerGo(b.work.Go, b.module) {
		return runIn(b.root(), command, "%s asks for an older Go than the module does", b.workPath)
	}
	// The workspace also has a module that one of its own requires, and replaces by this folder.
	if b.listed || len(b.members) > 1 && newGoBuild(b.members[1]).finds(p.options.ImportPath, p.dir) {
		return nil
	}
	return runIn(b.root(), command, "%s does not use its module", b.workPath)
}

// mainStep returns an error for a package main that has no function main.
func (p *planner) mainStep() error {
	folders := map[string]bool{}
	if p.options.Package == "main" {
		folders[p.dir] = true
	}
	for name := range p.stale {
		if filepath.Base(name) == "main.go" {
			folders[filepath.Dir(name)] = true
		}
	}
	for _, dir := range slices.Sorted(maps.Keys(folders)) {
		_, users := goFilesIn(dir)
		users = slices.DeleteFunc(users, goFile.isTest)
		hasMain := slices.ContainsFunc(users, func(file goFile) bool { return slices.Contains(file.declared(), "main") })
		switch {
		case hasMain:
		case dir == p.dir:
			return fmt.Errorf("a package main needs a function main; add one in %s, or give another --package", p.shown(dir))
		case len(users) > 0 && users[0].pkg == "main":
			return fmt.Errorf("%s is left without a function main; remove it, or generate its command with --main", p.shown(users[0].path))
		}
	}
	return nil
}

// requireStep returns what the build lacks to use the runtime of a module that is not its own.
func (p *planner) requireStep(origin packageOrigin) error {
	b, runtime := p.build, p.options.Runtime
	goMod := filepath.Join(b.module.dir, "go.mod")
	switch {
	case origin.tie == tieMember:
		return nil
	case origin.tie == tieNested && b.work != nil:
		return runIn(b.root(), "go work use "+shellPath(b.root(), origin.module.dir), "%s does not use the module that has %s", b.workPath, runtime)
	case origin.tie == tieNested:
		command := fmt.Sprintf("go mod edit -replace %s=%s && %s", origin.module.path(), shellPath(b.module.dir, origin.module.dir), b.thenVendor("go mod tidy"))
		return runIn(b.module.dir, command, "%s does not require the module that has %s", goMod, runtime)
	case origin.isLocal() && origin.module == nil:
		return fmt.Errorf("the module that has %s is replaced by a folder without a go.mod; mend the replace", runtime)
	case b.updatesItself(origin.isLocal()):
		return nil
	case origin.tie == tieReplaced:
		return runIn(b.module.dir, b.thenVendor("go mod tidy"), "%s replaces the module that has %s, but does not require it", goMod, runtime)
	case b.work == nil && origin.module != nil && needsNewerGo(b.module.file.Go, origin.module):
		return runIn(b.module.dir, b.thenVendor("go mod tidy"), "%s asks for an older Go than the module that has %s", goMod, runtime)
	case !origin.isLocal() && !b.isVendored() && b.work == nil && !slices.Contains(b.summed(), origin.source):
		return runIn(b.module.dir, "go mod tidy", "go.sum has no checksum of the module that has %s", runtime)
	}
	return nil
}

// unknownRuntimeStep returns what the build lacks to use a runtime of which no go.mod tells.
func (p *planner) unknownRuntimeStep() error {
	b, runtime := p.build, p.options.Runtime
	// In a workspace, and before Go 1.17, it is enough that a dependency requires the module.
	isImplied := b.work != nil || b.module.isUnpruned()
	isSummed := slices.ContainsFunc(b.summed(), func(mod module.Version) bool {
		_, ok := below(mod.Path, runtime)
		return ok
	})
	if isImplied && isSummed || b.updatesItself(false) {
		return nil
	}
	return runIn(b.module.dir, b.thenVendor("go get "+runtime), "%s does not require a module that has %s", filepath.Join(b.module.dir, "go.mod"), runtime)
}

// contentStep returns an error if the runtime that the build takes from another module lacks something.
func (p *planner) contentStep(origin packageOrigin) error {
	b, runtime := p.build, p.options.Runtime
	if origin.tie != tieMember && b.isVendored() {
		lack := p.lacking(filepath.Join(b.root(), "vendor", filepath.FromSlash(runtime)))
		if lack != "" {
			return runIn(b.root(), b.vendorCommand(), "the folder vendor lacks %s", lack)
		}
		return nil
	}
	if origin.dir == "" {
		return nil // Go will download it
	}
	lack := p.lacking(origin.dir)
	switch {
	case lack == "":
		return nil
	case origin.isLocal():
		return fmt.Errorf("%s lacks %s; put the runtime of this release of slift there, or leave out --runtime", origin.dir, lack)
	case runtime == ownRuntime:
		return runIn(b.module.dir, "go get "+runtime+"@latest", "%s is older than this slift, and lacks %s", origin.source, lack)
	}
	return fmt.Errorf("%s lacks %s; leave out --runtime, or require a version in which a file imports that package and gen has run again", origin.source, lack)
}

// lacking returns a package or a name that the generated files use, and that the runtime in a folder lacks; or "".
func (p *planner) lacking(dir string) string {
	used := map[string][]string{}
	for _, file := range p.generated {
		for _, imported := range file.imports {
			pkg, ok := below(p.options.Runtime, imported.path)
			if ok {
				used[pkg] = append(used[pkg], file.selected(imported.name)...)
			}
		}
	}
	for _, pkg := range slices.Sorted(maps.Keys(used)) {
		importPath := strings.TrimSuffix(p.options.Runtime+"/"+pkg, "/.")
		present := declaredIn(slices.Concat(goFilesIn(filepath.Join(dir, filepath.FromSlash(pkg)))))
		if len(present) == 0 {
			return "the package " + importPath
		}
		missing := slices.DeleteFunc(used[pkg], func(name string) bool { return present[name] })
		if len(missing) == 0 {
			continue
		}
		// A variable may have the name of a package, and then its fields are no names of the runtime.
		known := declaredIn(runtimeSources()[pkg])
		i := slices.IndexFunc(missing, func(name string) bool { return known[name] })
		if i >= 0 {
			return missing[i] + " of " + importPath
		}
	}
	return ""
}

func declaredIn(files []goFile) map[string]bool {
	names := map[string]bool{}
	for _, file := range slices.DeleteFunc(slices.Clone(files), goFile.isTest) {
		for _, name := range file.declared() {
			names[name] = true
		}
	}
	return names
}

// updatesItself reports whether a build will bring go.mod up to date, for a module in a folder or one to download.
func (b *goBuild) updatesItself(isLocal bool) bool {
	return modFlag() == "mod" && b.work == nil && (isLocal || goSetting("GOPROXY") != "off")
}

func (b *goBuild) vendorCommand() string {
	if b.work != nil {
		return "go work vendor"
	}
	return "go mod vendor"
}

// thenVendor returns a command that changes go.mod, with what has to follow it.
func (b *goBuild) thenVendor(command string) string {
	if b.isVendored() {
		return command + " && " + b.vendorCommand()
	}
	return command
}
