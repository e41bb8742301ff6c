package main

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

var update = flag.Bool("update", false, "rewrite the files that scripts compare with")

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"slift": main}) }

// TestScripts runs testdata/script. In a script, $REPO is this repository, and
// "status N COMMAND..." is exec for a command that must exit with N.
func TestScripts(t *testing.T) {
	repo, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	caches, err := exec.Command("go", "env", "GOCACHE", "GOMODCACHE").Output()
	if err != nil {
		t.Fatal(err)
	}
	cache, modules, _ := strings.Cut(strings.TrimSpace(string(caches)), "\n")
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata/script",
		UpdateScripts:       *update,
		RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Vars = append(env.Vars, "REPO="+repo, "GOCACHE="+cache, "GOMODCACHE="+modules, "GOPROXY=off", "GOFLAGS=-mod=mod")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "save": save, "repeat": repeat, "windows": windows},
	})
}

func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	if exit, ok := ts.Exec(args[1], args[2:]...).(*exec.ExitError); ok {
		got = exit.ExitCode()
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// save is "save HOW... FROM TO": it copies a file as some editor would save it.
func save(ts *testscript.TestScript, _ bool, args []string) {
	from, to := args[len(args)-2], args[len(args)-1]
	text := ts.ReadFile(from)
	for _, how := range args[:len(args)-2] {
		var err error
		switch how {
		case "bom":
			text = "\uFEFF" + text
		case "utf16":
			text, err = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
		case "latin1":
			text, err = charmap.ISO8859_1.NewEncoder().String(text)
		case "decomposed":
			text = norm.NFD.String(text)
		default:
			change := map[string][2]string{"crlf": {"\n", " \r\n"}, "cr": {"\n", "\r"}, "tabs": {"  ", "\t"}, "nbsp": {" ", "\u00a0"}}[how]
			text = strings.ReplaceAll(strings.TrimSuffix(text, "\n"), change[0], change[1])
		}
		ts.Check(err)
	}
	ts.Check(os.WriteFile(ts.MkAbs(to), []byte(text), 0o666))
}

// repeat is "repeat N TEXT FILE": it appends TEXT to FILE so many times.
func repeat(ts *testscript.TestScript, _ bool, args []string) {
	n, err := strconv.Atoi(args[0])
	ts.Check(err)
	old, _ := os.ReadFile(ts.MkAbs(args[2]))
	ts.Check(os.WriteFile(ts.MkAbs(args[2]), append(old, strings.Repeat(args[1], n)...), 0o666))
}

// windows is "windows FILE...": it ends the files' lines as a checkout on Windows does.
func windows(ts *testscript.TestScript, _ bool, names []string) {
	for _, name := range names {
		text := strings.ReplaceAll(ts.ReadFile(name), "\n", "\r\n")
		ts.Check(os.WriteFile(ts.MkAbs(name), []byte(text), 0o666))
	}
}
