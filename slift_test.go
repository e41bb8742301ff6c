package slift

import (
	"errors"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"
)

func withModules(main string) fstest.MapFS {
	return fstest.MapFS{
		"lang/main.tr":     {Data: []byte(main)},
		"lang/near.tr":     {Data: []byte("import \"../base/negation\"\nNear e => Not e\n")},
		"lang/wrong.tr":    {Data: []byte("import stlc\nA e => Iff e e e\nB => App True True\n")},
		"base/negation.tr": {Data: []byte("import stlc\nNot e => If e False True\n")},
		"lib/far.meta":     {Data: []byte("import stlc\nFar => True\n")},
	}
}

func TestLoadFS(t *testing.T) {
	// The module negation is one, by whatever path it is reached.
	fsys := withModules("import near, far, \"../lang/../base/negation\"\nAll => Near (Not Far)\n")
	for _, path := range []string{"lang/main.tr", "./lang/main.tr"} {
		l, err := LoadFS(fsys, path, "../outside", "lib/")
		if err != nil {
			t.Fatal(err)
		}
		if !strings.Contains(l.Derived(), "E(All)") {
			t.Errorf("the rules are:\n%s", l.Derived())
		}
	}
}

func TestLoadFSFaults(t *testing.T) {
	for main, want := range map[string][]string{
		"import neer":  {"lang/main.tr:1:8: there is no module neer", "did you mean near?"},
		"import farr":  {"did you mean far?"},
		"import main":  {"there is no module main"},
		"import wrong": {"lang/wrong.tr:2:8: ", "lang/wrong.tr:3:"},
		// These are on the disk, from the folder in which the test runs.
		`import "../examples/bool/bool"`: {"there is no module ../examples/bool/bool"},
		"import pricing":                 {"there is no module pricing"},
		`import "../../../lib/far"`:      {"there is no module ../../../lib/far"},
	} {
		_, err := LoadFS(withModules(main), "lang/main.tr", "lib", "examples/pricing")
		for _, piece := range want {
			if err == nil || !strings.Contains(err.Error(), piece) {
				t.Errorf("%s: got %v, want %s", main, err, piece)
			}
		}
	}
	_, err := LoadFS(withModules("import pricin"), "lang/main.tr", "examples/pricing")
	if err == nil || strings.Contains(err.Error(), "pricing?") {
		t.Errorf("a module on the disk is suggested: %v", err)
	}
	_, err = LoadFS(withModules(""), "examples/bool/bool.tr")
	if !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a file on the disk gave %v", err)
	}
	_, err = LoadFS(nil, "examples/bool/bool.tr")
	if err == nil {
		t.Error("nil stands for the disk")
	}
}
