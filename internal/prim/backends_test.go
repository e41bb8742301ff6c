package prim_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// These tests range over the whole table, so a new record needs none of its own
// to be held to one meaning in every back end.

// How many calls of each record are written out. Go must compile the first kind.
const (
	computedCalls = 100
	writtenCalls  = 4
	foldedCalls   = 100
)

const input = "one line\n"

// everyCall returns a language that makes every call of each probe.
func everyCall(probes []*probe) *module {
	m := newModule()
	for _, p := range probes {
		// The sample of a computation or a cell cannot stand apart from the call.
		if p.kind != nil || len(p.params) == 0 {
			m.addWritten(p, p.choices())
			continue
		}
		m.addComputed(p)
		// Constants could mislead Go only about a call that it may work out itself.
		if p.Catches == nil && (!p.Go.TakesFrame || p.Folds) {
			m.addWritten(p, p.spread(writtenCalls))
		}
	}
	return m
}

func (m *module) load(t *testing.T) *model.Language {
	t.Helper()
	lang, err := language.LoadFile(&source.File{Name: "table.meta", Text: m.text.String()}, language.Options{})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	return lang
}

// answer returns what a program prints, and its error.
func answer(t *testing.T, l *lift.Language, program string) string {
	var out strings.Builder
	err := command.Run(t.Context(), l, &source.File{Name: "<expr>", Text: program}, strings.NewReader(input), &out)
	if errors.Is(err, lift.ErrSyntax) {
		t.Fatal(err)
	}
	return fmt.Sprintf("%q %q", out.String(), fmt.Sprint(err))
}

// broken is an input and an output that always fail.
type broken struct{}

func (broken) Read([]byte) (int, error)  { return 0, io.ErrClosedPipe }
func (broken) Write([]byte) (int, error) { return 0, io.ErrClosedPipe }

func TestFailsIsTruthful(t *testing.T) {
	m := everyCall(slices.DeleteFunc(probes(), func(p *probe) bool { return p.Catches != nil }))
	l := interp.New(m.load(t), interp.Options{})
	// Fill fails only on an inferred operand, which no sample is.
	failed := map[*prim.Func]bool{prim.Fill: true}
	for _, trial := range m.trials {
		program, err := command.Compile(t.Context(), l, &source.File{Text: trial.program}, lift.Options{Input: broken{}, Output: broken{}})
		if err != nil {
			t.Fatal(err)
		}
		_, err = program.Run(t.Context(), nil)
		switch {
		case err == nil && trial.Diverges:
			t.Errorf("%s: it returns, but its record says that it diverges", trial)
		case trial.Grows && errors.Is(err, lift.ErrMemoryLimit):
		case err != nil && !trial.Fails:
			t.Errorf("%s: its record says that it never fails, but: %v", trial, err)
		case err != nil:
			failed[trial.Func] = true
		}
	}
	for _, p := range probes() {
		if p.Fails && !failed[p.Func] {
			t.Errorf("%s %v fails on no sample: correct its record, or add a sample to prim.Bases", p.Name, p.Params)
		}
	}
}

func TestFolderAgrees(t *testing.T) {
	m := newModule()
	for _, p := range probes() {
		calls := writtenCalls
		if p.Folds || p.kind != nil || slices.ContainsFunc(p.Params, IsGeneric) {
			calls = foldedCalls
		}
		if !p.capturing() && p.Catches == nil {
			m.addWritten(p, p.spread(calls))
			m.addFolded(p, p.spread(calls))
		}
	}
	lang := m.load(t)
	l := interp.New(lang, interp.Options{})
	written := map[string]string{}
	for _, trial := range m.trials {
		got := answer(t, l, trial.program)
		want, seen := written[trial.meaning()]
		if !seen {
			written[trial.meaning()] = got
		} else if got != want {
			t.Errorf("%s: the derived rule gives %s, and the written one %s", trial, got, want)
		}
	}

	folded := map[*prim.Func]bool{}
	for _, p := range probes() {
		for c, rule := range lang.Run.Rules {
			if c.Name == fmt.Sprint("Folded", p.index) && slices.ContainsFunc(rule.Clauses, p.absentFrom) {
				folded[p.Func] = true
			}
		}
	}
	for _, f := range prim.Funcs {
		if f.Folds && !folded[f] {
			t.Errorf("%s %v is never folded", f.Name, f.Params)
		}
	}
}

// absentFrom reports whether a clause neither calls p's record nor leaves that to another rule.
func (p *probe) absentFrom(clause *model.Clause) bool {
	absent := true
	model.Walk(clause.Body, func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Apply:
			absent = false
		case *model.Call:
			absent = absent && e.Func.Prim != p.Func
		}
		return absent
	})
	return absent
}

// onePerShape returns the probes that are worth Go's time to compile: of those that are alike,
// only one for each shape of Go function.
func onePerShape(alike func(*probe) bool) []*probe {
	seen := map[string]bool{}
	return slices.DeleteFunc(probes(), func(p *probe) bool {
		if !alike(p) {
			return false
		}
		shape := fmt.Sprint(p.Go.Result, p.Go.TakesFrame, p.Go.Bare != nil, p.Diverges, p.Result.Kind)
		if p.Catches != nil {
			shape += fmt.Sprint(p.Catches.Go.Result)
		}
		repeated := seen[shape]
		seen[shape] = true
		return repeated
	})
}

func TestCatchersAgree(t *testing.T) {
	m := newModule()
	for _, p := range probes() {
		if p.Attempt != nil || p.Catches != nil {
			m.addComputed(p)
		}
	}
	l := interp.New(m.load(t), interp.Options{})
	type call struct {
		*prim.Func
		args string
	}
	// The records that catch come after all others.
	faults := map[call]string{}
	for _, trial := range m.trials {
		got, err := result(t.Context(), l, trial.program, lift.Options{})
		fault := faults[call{trial.Catches, fmt.Sprint(trial.args)}]
		switch {
		case trial.Catches == nil && err != nil:
			faults[call{trial.Func, fmt.Sprint(trial.args)}] = source.All(err)[0].Message
		case trial.Catches == nil:
		case trial.Name == prim.FaultOfName && got != fault, trial.Name == prim.AttemptName && (got == "none") != (fault != ""):
			t.Errorf("%s gives %q, %v; but the fault of the call is %q", trial, got, err, fault)
		}
	}
}

func TestGeneratedCodeAgrees(t *testing.T) {
	// The records that catch a fault by the frame share their code, and no function's depends on the stack.
	catchesByFrame := func(p *probe) bool { return p.Catches != nil && p.Go.TakesFrame }
	isFunction := func(p *probe) bool { return p.kind == nil }
	modules := map[string]*module{
		"host":     everyCall(slices.DeleteFunc(onePerShape(catchesByFrame), (*probe).capturing)),
		"explicit": everyCall(onePerShape(isFunction)),
	}
	program := build(t, modules)
	for stack, m := range modules {
		var programs strings.Builder
		for _, trial := range m.trials {
			fmt.Fprintln(&programs, trial.program)
		}
		cmd := exec.Command(program, stack)
		cmd.Stdin = strings.NewReader(programs.String())
		out, err := cmd.CombinedOutput()
		answers := strings.Split(strings.TrimSpace(string(out)), "\n")
		if err != nil || len(answers) != len(m.trials) {
			t.Fatalf("on the %s stack: %v\n%s", stack, err, out)
		}
		reference := interp.New(m.load(t), interp.Options{})
		for i, trial := range m.trials {
			want := answer(t, reference, trial.program)
			switch {
			case trial.capturing() && !strings.HasSuffix(answers[i], `"<nil>"`):
				t.Errorf("%s: the explicit stack gives %s", trial, answers[i])
			case !trial.capturing() && answers[i] != want:
				t.Errorf("%s: the %s stack gives %s, and the reference interpreter %s", trial, stack, answers[i], want)
			}
		}
	}
}

const root = "github.com/slift-lang/slift"

// driver prints the answer to each line of its input, on the stack that its argument names.
const driver = `package main

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"strings"

	"%[1]s/internal/prim/generated/explicit"
	"%[1]s/internal/prim/generated/host"
	"%[1]s/lift/command"
	"%[1]s/lift/source"
)

func main() {
	l := host.Language()
	if os.Args[1] == "explicit" {
		l = explicit.Language()
	}
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		var out strings.Builder
		err := command.Run(context.Background(), l, &source.File{Name: "<expr>", Text: lines.Text()}, strings.NewReader(%[2]q), &out)
		fmt.Printf("%%q %%q\n", out.String(), fmt.Sprint(err))
	}
}
`

// build returns the driver's executable. The packages are laid over this module,
// at paths that the build cache knows again.
func build(t *testing.T, modules map[string]*module) string {
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	dir := t.TempDir()
	generated, err := filepath.Abs("generated")
	check(err)
	overlay := map[string]string{}
	add := func(name string, content []byte) {
		file := filepath.Join(dir, fmt.Sprint(len(overlay), ".go"))
		check(os.WriteFile(file, content, 0o666))
		overlay[filepath.Join(generated, name)] = file
	}
	for stack, m := range modules {
		files, err := codegen.Generate(handle.Of[derive.Language](m.load(t)), codegen.Options{
			Package:    stack,
			ImportPath: root + "/internal/prim/generated/" + stack,
			Runtime:    root + "/lift",
			Machine:    codegen.Machine{Explicit: stack == "explicit"},
		})
		check(err)
		for name, content := range files {
			add(filepath.Join(stack, name), content)
		}
	}
	add("main.go", fmt.Appendf(nil, driver, root, input))

	description, err := json.Marshal(map[string]map[string]string{"Replace": overlay})
	check(err)
	overlayFile := filepath.Join(dir, "overlay.json")
	check(os.WriteFile(overlayFile, description, 0o666))
	program := filepath.Join(dir, "driver.exe")
	out, err := exec.Command("go", "build", "-overlay", overlayFile, "-o", program, "./generated").CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return program
}
