package main

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A buildTime is the CPU time from a language's file to its compiled package.
type buildTime struct {
	lines   int // of the package, without the runtime
	gen     time.Duration
	runtime time.Duration
	own     time.Duration
}

func printBuildTimes(out io.Writer, shop *workshop) error {
	names := slices.Sorted(maps.Keys(languages))
	names = slices.DeleteFunc(names, func(name string) bool { return !shop.workloads.match(name) })
	if len(names) == 0 {
		return errors.New("-only leaves no language to build")
	}
	fmt.Fprint(out, "### Generating and building\n\n")
	printHeading(out, "language", "lines", "slift gen", "building the runtime", "building the package", "in all")
	for _, name := range names {
		var least buildTime
		for round := range shop.rounds {
			t, err := buildCold(shop, name)
			if err != nil {
				return err
			}
			if round == 0 || t.total() < least.total() {
				least = t
			}
		}
		printLine(out, name, strconv.Itoa(least.lines),
			milliseconds(least.gen), seconds(least.runtime), seconds(least.own), seconds(least.total()))
	}
	return nil
}

func (t buildTime) total() time.Duration { return t.gen + t.runtime + t.own }

func seconds(d time.Duration) string { return fmt.Sprintf("%.2f s", d.Seconds()) }

// buildCold gives the module a name that the build cache has never seen, so that the package
// and its copy of the runtime are compiled anew, and the standard library is not.
func buildCold(shop *workshop, name string) (buildTime, error) {
	var t buildTime
	module := "cold-" + strings.ToLower(rand.Text())
	dir := filepath.Join(shop.dir, module)
	defer os.RemoveAll(dir)

	var err error
	t.gen, err = shop.generate(dir, module, name, nil)
	if err != nil {
		return t, err
	}
	_, err = buildImports(shop, dir, ".Standard")
	if err != nil {
		return t, err
	}
	t.runtime, err = buildImports(shop, dir, "and .DepOnly (not .Standard)")
	if err != nil {
		return t, err
	}
	t.own, err = shop.goBuild(dir, "./language")
	if err != nil {
		return t, err
	}
	t.lines, err = countLines(filepath.Join(dir, "language"))
	return t, err
}

// buildImports builds the packages under the generated one that meet a condition of go list.
func buildImports(shop *workshop, dir, condition string) (time.Duration, error) {
	format := "{{if " + condition + "}}{{.ImportPath}}{{end}}"
	packages, _, err := execute(dir, "go", "list", "-deps", "-f", format, "./language")
	if err != nil {
		return 0, err
	}
	return shop.goBuild(dir, strings.Fields(packages)...)
}

func countLines(dir string) (int, error) {
	files, err := filepath.Glob(filepath.Join(dir, "*.go"))
	if err != nil {
		return 0, err
	}
	lines := 0
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			return 0, err
		}
		lines += bytes.Count(data, []byte("\n"))
	}
	return lines, nil
}
