package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const sliftModule = "github.com/slift-lang/slift"

// A workshop is a folder in which workers are generated and built, each when it is first wanted.
type workshop struct {
	settings
	repository string
	dir        string
	built      map[string]bool // the paths of executables
}

func openWorkshop(s settings) (*workshop, error) {
	root, _, err := execute(".", "go", "list", "-m", "-f", "{{.Dir}}", sliftModule)
	if err != nil {
		return nil, fmt.Errorf("run this in the folder bench: %w", err)
	}
	shop := &workshop{settings: s, repository: strings.TrimSpace(root), built: map[string]bool{}}
	// Commands run in other folders, so every path must be absolute.
	paths := []*string{&shop.work, &shop.profile, &shop.runtime}
	if filepath.Base(s.slift) != s.slift {
		paths = append(paths, &shop.slift)
	}
	for _, path := range paths {
		if *path == "" {
			continue
		}
		*path, err = filepath.Abs(*path)
		if err != nil {
			return nil, err
		}
	}
	if s.profile != "" {
		err = os.MkdirAll(shop.profile, 0o777)
		if err != nil {
			return nil, err
		}
	}
	if s.work != "" {
		shop.dir = shop.work
		return shop, os.MkdirAll(shop.dir, 0o777)
	}
	shop.dir, err = os.MkdirTemp("", "slift-bench-")
	return shop, err
}

func (shop *workshop) close() {
	if shop.work == "" {
		// What cannot be removed is left to the system, among its temporary files.
		_ = os.RemoveAll(shop.dir)
	}
}

// execute runs a command, and returns its output and the CPU time of it and its children.
func execute(dir, name string, args ...string) (string, time.Duration, error) {
	var stderr bytes.Buffer
	cmd := exec.Command(name, args...)
	cmd.Dir = dir
	cmd.Stderr = &stderr
	cmd.Env = append(os.Environ(), "GOWORK=off")
	output, err := cmd.Output()
	if err != nil {
		return "", 0, fmt.Errorf("%s: %w\n%s", cmd, err, &stderr)
	}
	return string(output), cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(), nil
}

// command builds a package of the repository, unless that is done, and returns the executable.
func (shop *workshop) command(dir string) (string, error) {
	executable := filepath.Join(shop.dir, filepath.Base(dir)+".exe")
	if shop.built[executable] {
		return executable, nil
	}
	_, _, err := execute(filepath.Join(shop.repository, dir), "go", "build", "-o", executable, ".")
	shop.built[executable] = err == nil
	return executable, err
}

func (shop *workshop) sliftCommand() (string, error) {
	if shop.slift != "" {
		return shop.slift, nil
	}
	return shop.command("cmd/slift")
}

// generate makes dir a module, with a language in the package language, and returns the time that gen took.
func (shop *workshop) generate(dir, module, name string, genFlags []string) (time.Duration, error) {
	l, known := languages[name]
	if !known {
		return 0, fmt.Errorf("there is no language %q", name)
	}
	command, err := shop.sliftCommand()
	if err != nil {
		return 0, err
	}
	goMod := "module " + module + "\n\ngo 1.26.0\n"
	args := slices.Concat([]string{"gen", "--out", "language"}, strings.Fields(shop.genFlags), genFlags)
	if shop.runtime != "" {
		goMod += fmt.Sprintf("\nrequire %s v0.0.0\n\nreplace %[1]s => %q\n", sliftModule, shop.runtime)
		args = append(args, "--runtime", sliftModule+"/lift")
	}
	err = writeFile(filepath.Join(dir, "go.mod"), []byte(goMod))
	if err != nil {
		return 0, err
	}
	_, spent, err := execute(dir, command, append(args, filepath.Join(shop.repository, l.file))...)
	return spent, err
}

// goBuild builds packages of a generated module, and returns the time that it took.
func (shop *workshop) goBuild(dir string, args ...string) (time.Duration, error) {
	flags := []string{"build", "-buildvcs=false"}
	if shop.work == "" {
		// This lets the build cache know the code again in another temporary folder.
		flags = append(flags, "-trimpath")
	}
	_, spent, err := execute(dir, "go", append(flags, args...)...)
	return spent, err
}

// generatedWorker builds a language with one of the drivers, unless that is done, and returns the executable.
func (shop *workshop) generatedWorker(e engine, language, driver string) (string, error) {
	dir := filepath.Join(shop.dir, strings.Join([]string{e.name, language, driver}, "-"))
	executable := filepath.Join(dir, "worker.exe")
	if shop.built[executable] {
		return executable, nil
	}
	_, err := shop.generate(dir, "worker", language, e.genFlags)
	if err != nil {
		return "", err
	}
	err = shop.addDriver(dir, driver)
	if err != nil {
		return "", err
	}
	_, err = shop.goBuild(dir, "-o", executable, ".")
	shop.built[executable] = err == nil
	return executable, err
}

// addDriver copies a main function and the package worker into a generated module.
func (shop *workshop) addDriver(dir, driver string) error {
	err := copyFile(shop.source("drivers", driver+".go.txt"), filepath.Join(dir, "main.go"))
	if err != nil {
		return err
	}
	files, err := os.ReadDir(shop.source("worker"))
	if err != nil {
		return err
	}
	for _, file := range files {
		err = copyFile(shop.source("worker", file.Name()), filepath.Join(dir, "worker", file.Name()))
		if err != nil {
			return err
		}
	}
	return nil
}

// source returns the path of a file beside this command's code.
func (shop *workshop) source(parts ...string) string {
	return filepath.Join(shop.repository, "bench", "peers", filepath.Join(parts...))
}

func copyFile(from, to string) error {
	data, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return writeFile(to, data)
}

func writeFile(path string, data []byte) error {
	err := os.MkdirAll(filepath.Dir(path), 0o777)
	if err != nil {
		return err
	}
	return os.WriteFile(path, data, 0o666)
}
