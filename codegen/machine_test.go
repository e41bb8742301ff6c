package codegen_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/tools/suite"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/source"
)

var (
	gallery = flag.Bool("gallery", false, "run every language of the gallery, and not only a few")
	race    = flag.Bool("race-generated", false, "run the generated code of TestEmbedding under the race detector")
)

// A module is a folder in which packages are generated beside those in testdata/module.
type module struct {
	*testing.T
	dir string
}

func newModule(t *testing.T) module {
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("building generated code needs the go command")
	}
	m := module{t, t.TempDir()}
	if err := os.CopyFS(m.dir, os.DirFS(filepath.Join("testdata", "machine", "module"))); err != nil {
		t.Fatal(err)
	}
	m.write("go.mod", "module slift.test\n\ngo 1.24\n")
	m.generate("hosted", filepath.Join("testdata", "machine", "hosted.meta"), heap.Copying)
	return m
}

func (m module) write(name, text string) {
	if err := os.WriteFile(filepath.Join(m.dir, name), []byte(text), 0o666); err != nil {
		m.Fatal(err)
	}
}

// generate adds a package. That of hosted has the copy of the runtime for all.
func (m module) generate(name, path string, kind heap.Kind) {
	options := codegen.Options{Main: name == "hosted", Machine: codegen.Machine{Explicit: true, Heap: kind}}
	if name != "hosted" {
		options.Runtime = "slift.test/hosted/lift"
	}
	lang, err := language.Load(path, language.Options{})
	if err != nil {
		m.Fatal(err)
	}
	plan, err := codegen.Plan(handle.Of[derive.Language](lang), filepath.Join(m.dir, name), options)
	if err == nil {
		err = plan.Write()
	}
	if err != nil {
		m.Fatal(err)
	}
}

// goCommand runs go. With -trimpath, its cache serves from one test run to the next.
func (m module) goCommand(input []byte, verb string, args ...string) []byte {
	var stderr strings.Builder
	cmd := exec.Command("go", append([]string{verb, "-trimpath"}, args...)...)
	cmd.Dir, cmd.Stdin, cmd.Stderr = m.dir, bytes.NewReader(input), &stderr
	cmd.Env = append(os.Environ(), "GOWORK=off", "GOFLAGS=-buildvcs=false")
	output, err := cmd.Output()
	if err != nil {
		m.Fatalf("go %s: %v\n%.5000s%.5000s", verb, err, &stderr, output)
	}
	return output
}

func TestEmbedding(t *testing.T) {
	t.Parallel()
	m := newModule(t)
	m.generate("hostedgo", filepath.Join("testdata", "machine", "hosted.meta"), heap.Go)
	m.goCommand(nil, "test", "-vet=off", "-count=1", fmt.Sprint("-race=", *race), "./embedding")
}

type request struct {
	Package, Text, Input string
	Runtime              codegen.Machine
	Steps, Depth         int64
	Inputs, Values       *source.File

	test *suite.Case
}

// runtimes returns those that a test file runs on.
func runtimes(path string) (all []codegen.Machine) {
	own := strings.HasPrefix(path, "testdata")
	for _, kind := range []heap.Kind{heap.Go, heap.MarkSweep, heap.Copying} {
		for _, r := range []codegen.Machine{{Explicit: true, Stress: true}, {Stress: true}, {Explicit: true}, {}} {
			r.Heap = kind
			switch {
			case !r.Explicit && (kind == heap.Go || strings.Contains(path, "jumps")):
			case own || *gallery || r.Stress && r.Explicit && kind != heap.Go:
				all = append(all, r)
			}
		}
	}
	return all
}

func TestSuites(t *testing.T) {
	t.Parallel()
	paths, _ := filepath.Glob(filepath.Join("testdata", "machine", "*.test"))
	for _, name := range []string{"scheme", "imp", "forth", "comprehension"} {
		if *gallery {
			name = "*"
		}
		found, _ := filepath.Glob(filepath.Join("..", "examples", name, "*.test"))
		if len(found) == 0 {
			t.Fatalf("the gallery has no %s", name)
		}
		paths = append(paths, found...)
	}
	slices.Sort(paths)
	m := newModule(t)
	var requests []request
	var imports, entries string
	for _, path := range slices.Compact(paths) {
		s, err := suite.Read(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range runtimes(path) {
			name := filepath.Base(filepath.Dir(path)) + strings.TrimSuffix(filepath.Base(path), suite.Extension) + fmt.Sprint(r.Heap == heap.Go)
			if !strings.Contains(entries, `"`+name+`"`) {
				m.generate(name, s.Language, r.Heap)
				imports += fmt.Sprintf("import %s \"slift.test/%[1]s\"\n", name)
				entries += fmt.Sprintf("languages[%q] = %[1]s.Language\n", name)
			}
			for _, c := range s.Cases {
				requests = append(requests, request{name, c.Program.Text, c.Input, r, c.Limits.Steps, c.Limits.Depth, c.Given.Types, c.Given.Values, c})
			}
		}
	}
	m.write(filepath.Join("answer", "languages.go"), "package main\n"+imports+"func init() {\n"+entries+"}\n")
	m.compare(requests)
	if *gallery {
		m.generate("hostedgo", filepath.Join("testdata", "machine", "hosted.meta"), heap.Go)
		m.goCommand(nil, "vet", "./...")
	}
}

func (m module) compare(requests []request) {
	var input bytes.Buffer
	for _, r := range requests {
		if err := json.NewEncoder(&input).Encode(r); err != nil {
			m.Fatal(err)
		}
	}
	replies := json.NewDecoder(bytes.NewReader(m.goCommand(input.Bytes(), "run", "./answer")))
	for _, r := range requests {
		var reply struct{ Output, Error string }
		if err := replies.Decode(&reply); err != nil {
			m.Fatal(err)
		}
		var failure error
		if reply.Error != "" {
			failure = errors.New(reply.Error)
		}
		if got := suite.Answer(reply.Output, failure); !slices.EqualFunc(got, r.test.Want, alike) {
			m.Errorf("%s on %+v:\n got %q\nwant %q", r.test.Pos, r.Runtime, got, r.test.Want)
		}
	}
	m.Logf("%d runs", len(requests))
}

// alike reports whether two lines of an answer agree. A machine counts steps and
// depth in its own way, so it may come to a limit at another place.
func alike(got, want string) bool {
	_, message, _ := strings.Cut(want, ": ")
	return got == want || strings.Contains(message, "than the limit of") && strings.HasSuffix(got, message)
}
