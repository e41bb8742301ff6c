// Package liftertest helps tests to run the lifter as go:generate would, but
// in their own process and with as few loads as possible.
package liftertest

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/slift-lang/slift/internal/tools/lifter"
)

var (
	directive = regexp.MustCompile(`(?m)^//go:generate slift lift (.*?)\r?$`)
	word      = regexp.MustCompile(`"[^"]*"|\S+`)
)

// Parse reads the arguments of "slift lift". Double quotes keep words together.
func Parse(t testing.TB, args string) (r lifter.Request) {
	t.Helper()
	words := word.FindAllString(args, -1)
	for i, w := range words {
		words[i] = strings.Trim(w, `"`)
	}
	flags := pflag.NewFlagSet("lift", pflag.ContinueOnError)
	r.Bind(flags)
	Check(t, flags.Parse(words))
	r.Fragments = flags.Args()
	return r
}

// Directives returns the requests of the go:generate lines in dir, in order.
func Directives(t testing.TB, dir string) (requests []lifter.Request) {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(dir, "*.go"))
	Check(t, err)
	for _, path := range paths {
		for _, match := range directive.FindAllStringSubmatch(Read(t, path), -1) {
			requests = append(requests, Parse(t, match[1]))
		}
	}
	return requests
}

// Module copies dir to a new module with the path "example.test".
func Module(t testing.TB, dir string) string {
	t.Helper()
	root := t.TempDir()
	t.Setenv("GOWORK", "off")
	Check(t, os.CopyFS(root, os.DirFS(dir)))
	Write(t, filepath.Join(root, "go.mod"), "module example.test\n\ngo 1.26\n")
	return root
}

// Generate writes the requested files into dir. It loads the package again
// only when a request needs the output of an earlier one.
func Generate(t testing.TB, dir string, requests []lifter.Request) {
	t.Helper()
	var imports []string
	for _, r := range requests {
		imports = append(imports, r.Imports...)
	}
	for len(requests) > 0 {
		pkg, err := lifter.Load(dir, imports...)
		Check(t, err)
		for loaded := len(requests); len(requests) > 0; requests = requests[1:] {
			code, err := pkg.Generate(requests[0])
			if err != nil && len(requests) < loaded {
				break
			}
			Check(t, err)
			Write(t, filepath.Join(dir, requests[0].Path()), string(code))
		}
	}
}

// Run runs a main package of the module in dir and returns its output.
func Run(t testing.TB, dir, pkg string) string {
	t.Helper()
	cmd := exec.Command("go", "run", "-gcflags=example.test/...=-N -l", pkg) // optimising takes longer than it saves
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("go run: %v\n%s", err, out)
	}
	return string(out)
}

// Read returns the text of a file.
func Read(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	Check(t, err)
	return string(data)
}

// Write sets the text of a file.
func Write(t testing.TB, path, text string) {
	t.Helper()
	Check(t, os.WriteFile(path, []byte(text), 0o644))
}

// Check ends the test on an error.
func Check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// CheckFresh checks that the generated files in dir are just what its directives write.
func CheckFresh(t testing.TB, dir string) {
	t.Helper()
	pkg, err := lifter.Load(dir)
	Check(t, err)
	requests := Directives(t, dir)
	for _, r := range requests {
		code, err := pkg.Generate(r)
		Check(t, err)
		if path := filepath.Join(dir, r.Path()); Read(t, path) != string(code) {
			t.Errorf("%s is stale; run go generate", path)
		}
	}
	if files, _ := filepath.Glob(filepath.Join(dir, "*_lift.go")); len(files) != len(requests) || len(files) == 0 {
		t.Errorf("%s has %d generated files and %d directives", dir, len(files), len(requests))
	}
}
