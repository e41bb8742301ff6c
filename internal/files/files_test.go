package files_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/internal/files"
)

// contents returns the text of each file below dir, and "/" for each folder.
func contents(t *testing.T, dir string) map[string]string {
	found := map[string]string{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		text, _ := os.ReadFile(filepath.Join(dir, name))
		if found[name] = string(text); entry.IsDir() {
			found[name] = "/"
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func TestAFailureChangesNothing(t *testing.T) {
	dir := t.TempDir()
	at := func(name string) string { return filepath.Join(dir, name) }
	if err := files.Replace(map[string][]byte{at("a"): []byte("old"), at("z"): []byte("a file")}); err != nil {
		t.Fatal(err)
	}
	before := contents(t, dir)
	err := files.Replace(map[string][]byte{at("a"): []byte("new"), at("b/c/d"): []byte("new"), at("z/below"): nil})
	if err == nil || !strings.HasPrefix(err.Error(), "cannot write "+at("z/below")) {
		t.Errorf("got %v", err)
	}
	if diff := cmp.Diff(before, contents(t, dir)); diff != "" {
		t.Error(diff)
	}
}

func TestLinksAndModesStay(t *testing.T) {
	dir := t.TempDir()
	target, link := filepath.Join(dir, "target"), filepath.Join(dir, "link")
	if err := os.WriteFile(target, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Symlink(target, link); err != nil {
		t.Skip(err)
	}
	if err := files.Replace(map[string][]byte{link: []byte("new")}); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(map[string]string{".": "/", "link": "new", "target": "new"}, contents(t, dir)); diff != "" {
		t.Error(diff)
	}
	if info, _ := os.Stat(target); info.Mode().Perm() != 0o600 {
		t.Errorf("the mode is %v", info.Mode())
	}
}
