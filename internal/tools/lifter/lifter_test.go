package lifter_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/tools/lifter"
	"github.com/slift-lang/slift/internal/tools/lifter/liftertest"
	"github.com/slift-lang/slift/lift/source"
)

func TestGeneratedCodeRuns(t *testing.T) {
	dir := liftertest.Module(t, "testdata/shapes")
	liftertest.Generate(t, dir, liftertest.Directives(t, dir))
	if got, want := liftertest.Run(t, dir, "."), liftertest.Read(t, filepath.Join(dir, "want.txt")); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
	if code := liftertest.Read(t, filepath.Join(dir, "again_lift.go")); !strings.Contains(code, "a.MinusBase.MinusBase.NextA(") {
		t.Errorf("a second lifting does not bypass the first:\n%s", code)
	}
}

func TestFaults(t *testing.T) {
	pkg, err := lifter.Load(liftertest.Module(t, "testdata/faults"), "example.test/absent")
	liftertest.Check(t, err)
	for _, c := range []struct{ args, at, message string }{ // at is the text at the fault
		{"Nag=At[int]", "Nag=", "undefined: Nag; did you mean Neg?"},
		{"Neg=At[Thunc]", "Thunc]", "did you mean Thunk?"},
		{"Neg=other.Eval", "other.", "name it with --import"},
		{"--import example.test/absent Neg=At[int]", "example.test/absent", "example.test/absent"},
		{"Neg=At[int]]", "]", "expected 'EOF'"},
		{"Neg=value", "value", "value is not a type"},
		{"Neg=At", "At", "At is generic"},
		{"Plain=At[int]", "Plain=", "Plain is not an algebra"},
		{"At=At[int]", "At=", "At is not an algebra"},
		{"Neg[A,B]=At[int]", "Neg[", "one name for each of its sorts: 1, not 2"},
		{"Neg[func()]=At[int]", "func()]", "not a name for a sort"},
		{"Neg=Eval", "Neg(e E) E }", "Eval has no method Neg"},
		{"Neg=Pointer", "Neg=", "give the base as *Pointer"},
		{"Neg=Short", "Neg() Thunk", "but the algebra declares func(e E) E"},
		{"Neg=Uneven", "Neg(uneven", "Uneven does not implement Neg[WithEnv]"},
		{"Neg=Broken", "Neg(broken", "does not compile"},
		{"Neg=Circular", "Neg=", "does not compile without"},
		{"Unused=At[int]", "U any]", "cannot tell the carrier of U"},
		{"Neg=At[int] Neg=At[Thunk]", "Neg(e E) E }", "comes from both Neg=At[int] and Neg=At[Thunk]"},
		{"lib.Sealed=lib.Eval", "sealed() E", "is not exported"},
		{"--type Taken Neg=At[int]", "Taken ", "would declare it again"},
		{"--type Joint Neg=At[int]", "JointE ", "would declare it again"},

		{"--to X=Thunk If=Eval", "X=Thunk", "there is no sort X; the sorts are E and S"},
		{"--to Thunk --to WithEnv Neg=At[int]", "WithEnv", "has a carrier already"},
		{"--to int Neg=At[Thunk]", "int", "int is not a function type"},
		{"--to E=Thunk Neg=At[WithEnv]", "Thunk", "has no parameter of type Env"},
		{"--to Thunk Neg=At[Fallible]", "Thunk", "has no result for the error"},
		{"--to Thunk Neg=At[string]", "Thunk", "has other results"},
		{`--to "func(a, b Env) int" Neg=At[WithEnv]`, "func(a", "has no parameter env Env"},
		{`--to "func(a, b Env) int" "Neg=At[func(Env) int]"`, "func(a", "cannot tell which Env"},
		{"Neg=At[int] Pos=At[string]", "Pos=", "sort E has no joint carrier"},
		{"--to Thunk Ordered=At[int]", "Ordered=", "does not satisfy"},

		{"--to E=WithEnv --to S=func() If=Eval", "test E", "its context must come from the result"},
		{"--to E=Fallible --to S=func() If=Eval", "test E", "it can fail"},
		{"--to Thunk Callback=Eval", "body func", "not in a slice or a map"},
		{"--to Thunk Recursive=Eval", "loop Loop", "not in a slice or a map"},
		{"--to Thunk lib.Open=lib.Eval", "inside *E", "not in a slice or a map"},
		{"--to WithEnv Runner=Eval", "term E", "the method returns no sort"},
		{"--to Thunk Record=Eval", "fields map", "no order of evaluation"},
		{"Pair=Eval", "E any]", "cannot tell the carrier of E"},
		{"--to WithEnv Split=Eval", "Split(E)", "returns one sort and nothing else"},
		{"Neg=lib.Hidden", "secret", "would not compile"},
	} {
		_, err := pkg.Generate(liftertest.Parse(t, "--type Out "+c.args))
		var fault *source.Error
		if !errors.As(err, &fault) || fault.Pos.File == nil {
			t.Errorf("%s: got %v, want a fault with a position", c.args, err)
		} else if !strings.Contains(fault.Message, c.message) || !strings.HasPrefix(fault.Pos.File.Text[fault.Pos.Offset:], c.at) {
			t.Errorf("%s: got\n%swant %q at %q", c.args, source.Report(err), c.message, c.at)
		}
	}
}

func TestMalformedRequests(t *testing.T) {
	for args, want := range map[string]string{
		"A=B":                        "--type is required",
		"--type func A=B":            "not a Go identifier",
		"--type T":                   "nothing to lift",
		"--type T A":                 "not of the form Algebra=Base",
		"--type T -o t.txt A=B":      "does not end in .go",
		"--type T --import 1=x A=B":  "not of the form path or name=path",
		"--type T --import lib= A=B": "not of the form path or name=path",
	} {
		if err := liftertest.Parse(t, args).Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", args, err, want)
		}
	}
}

func TestOutputFile(t *testing.T) {
	dir := liftertest.Module(t, t.TempDir())
	t.Chdir(dir)
	request := liftertest.Parse(t, "--type Out Neg=Eval")
	refused := func(want string) {
		t.Helper()
		if err := lifter.Run(request); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	refused("no Go file")
	liftertest.Write(t, "p.go", "package p\n\nfunc (\n")
	refused("p.go:3:")
	liftertest.Write(t, "p.go", `package p
type Neg[E any] interface{ Neg(E) E }
type Eval struct{}
func (Eval) Neg(n int) int { return -n }
var usesTheOutput OutE = Out{}.Neg(1)
`)
	liftertest.Check(t, lifter.Run(request))
	fresh := liftertest.Read(t, "out_lift.go")
	header, _, _ := strings.Cut(fresh, "\n")
	for name, stale := range map[string]string{
		"cut short":          fresh[:len(fresh)-10],
		"of another package": header + "\npackage old\n",
		"out of date":        header + "\npackage p\nimport \"example.test/gone\"\ntype Out gone.T\ntype Eval int\n",
		"empty":              "",
	} {
		liftertest.Write(t, "out_lift.go", stale)
		if err := lifter.Run(request); err != nil || liftertest.Read(t, "out_lift.go") != fresh {
			t.Errorf("an output that is %s was not renewed: %v", name, err)
		}
	}

	const handWritten = "package p\n"
	liftertest.Write(t, "out_lift.go", handWritten)
	refused("will not replace it")
	if liftertest.Read(t, "out_lift.go") != handWritten {
		t.Error("a hand-written file was changed")
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 3 {
		t.Errorf("the directory holds %v, want go.mod and two Go files", entries)
	}
}
