package codegen

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/files"
)

// An Output is what generating a package into a folder would change.
type Output struct {
	dir    string
	writes map[string][]byte
	stale  []string // files that an earlier run wrote, and this one does not
	steps  []error  // what is left for the user to do
}

// Plan generates a package for a folder, and changes nothing yet. It fills in the
// import path, and the package's name if that is empty. It fails if the package
// could not compile beside the files that are there.
//
// If Options.Runtime is a folder of the same module, the plan also makes or updates the copy
// there. To a copy in another module of the user's it adds what the package needs.
func Plan(lang *derive.Language, dir string, options Options) (*Output, error) {
	p, err := newPlanner(lang, dir, options)
	if err != nil {
		return nil, err
	}
	err = p.plan()
	if err != nil {
		return nil, err
	}
	o := &Output{dir: dir, writes: map[string][]byte{}, steps: p.steps}
	for path, content := range p.writes {
		o.writes[p.shown(path)] = content
	}
	for _, path := range slices.Sorted(maps.Keys(p.stale)) {
		o.stale = append(o.stale, p.shown(path))
	}
	return o, nil
}

// changed returns the files whose new content differs, by more than the ends of lines.
func (o *Output) changed() map[string][]byte {
	changed := maps.Clone(o.writes)
	maps.DeleteFunc(changed, func(path string, content []byte) bool {
		old, _ := readRegular(path)
		return bytes.Equal(withLineFeeds(old), content)
	})
	return changed
}

// Changes returns the files that Write would make, change or remove.
func (o *Output) Changes() []string {
	changes := slices.AppendSeq(slices.Clone(o.stale), maps.Keys(o.changed()))
	slices.Sort(changes)
	return changes
}

// Write brings the folder up to date. If it cannot write a file, it changes none.
func (o *Output) Write() error {
	err := files.Replace(o.changed())
	if err != nil {
		return err
	}
	for _, path := range o.stale {
		err := os.Remove(path)
		if err != nil {
			return err
		}
		removeEmpty(filepath.Dir(path))
	}
	return nil
}

// removeEmpty removes a folder if it is empty, and so each around it. It stops at a symbolic link.
func removeEmpty(dir string) {
	info, err := os.Lstat(dir)
	if err != nil || !info.IsDir() {
		return
	}
	err = os.Remove(dir)
	if err == nil {
		removeEmpty(filepath.Dir(dir))
	}
}

// Unfinished returns an error if the written package will not build until the user has done
// something more, such as adding its module to a go.work. The error tells the command to run.
// Write changes no go.mod or go.work that exists.
func (o *Output) Unfinished() error {
	err := errors.Join(o.steps...)
	if err != nil {
		return fmt.Errorf("%s is generated, but does not build yet: %w", o.dir, err)
	}
	return nil
}
