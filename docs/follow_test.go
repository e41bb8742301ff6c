package docs_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	// The test runs slift as a command; this keeps go test from caching a stale result.
	_ "github.com/slift-lang/slift"
)

// A fence is a file if the text before it ends with the file's name and a colon.
var fencedBlock = regexp.MustCompile("(?ms)(?:`([\\w.]+\\.\\w+)`:\n\n)?^```(\\w+)\n(.*?)^```$")

// TestPages follows pages as a reader would, each in an empty folder and offline.
func TestPages(t *testing.T) {
	for _, name := range []string{"tutorial.md", "errors.md", "checking.md", "notation.md", "rules.md", "verify.md", "machine.md", "fast.md", "literals.md", "dynamic.md", "built-ins.md", "overloading.md", "ml.md", "expr.md", "environments.md", "data.md"} {
		t.Run(name, func(t *testing.T) { follow(t, name) })
	}
}

func follow(t *testing.T, name string) {
	page, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	dir := workspace(t)
	commands := 0
	for _, match := range fencedBlock.FindAllStringSubmatch(string(page), -1) {
		switch name, kind, text := match[1], match[2], match[3]; {
		case kind == "console":
			replayAll(t, dir, text)
			commands++
		case name != "":
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
				t.Fatal(err)
			}
		case kind != "text" && kind != "sh" && kind != "go":
			t.Fatalf("the text before this fence names no file:\n%s", text)
		}
	}
	if commands == 0 {
		t.Fatal("the page has no command")
	}
}

var (
	bin   string
	build = sync.OnceValues(func() ([]byte, error) {
		return exec.Command("go", "build", "-o", bin, "../cmd/slift").CombinedOutput()
	})
)

func TestMain(m *testing.M) {
	var err error
	bin, err = os.MkdirTemp("", "slift")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(bin)
	m.Run()
}

// workspace returns an empty folder, with slift on the path and Go offline.
func workspace(t *testing.T) string {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("the manual's commands need a POSIX shell")
	}
	if out, err := build(); err != nil {
		t.Fatalf("building slift: %v\n%s", err, out)
	}
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))
	t.Setenv("GOPROXY", "off")
	t.Setenv("GOWORK", "off")
	// Without -trimpath, each new folder would miss the build cache.
	t.Setenv("GOFLAGS", "-trimpath -buildvcs=false")
	return t.TempDir()
}

func replayAll(t *testing.T, dir, console string) {
	for _, step := range strings.Split("\n"+console, "\n$ ")[1:] {
		command, want, _ := strings.Cut(step, "\n")
		replay(t, dir, command, want)
	}
}

var diagnostic = regexp.MustCompile(`^\S+:\d+:\d+: `)

// replay runs a command, which must print what is wanted and fail only if that is a diagnostic.
func replay(t *testing.T, dir, command, want string) {
	t.Helper()
	cmd := exec.Command("sh", "-c", command)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if exit := (*exec.ExitError)(nil); err != nil && !errors.As(err, &exit) {
		t.Fatal(err)
	}
	if got := string(out); strings.TrimSpace(got) != strings.TrimSpace(want) {
		t.Errorf("$ %s\ngot:\n%s\nwant:\n%s", command, got, want)
	} else if failed := err != nil; failed != diagnostic.MatchString(want) {
		t.Errorf("$ %s\nends with %v", command, cmd.ProcessState)
	}
}
