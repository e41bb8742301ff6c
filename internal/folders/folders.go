// Package folders gives the loader of modules one view of the disk and of an fs.FS.
package folders

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
)

// A Tree is the folders in which modules are found.
type Tree interface {
	// ReadFile reads a file. For one that is not there its error matches fs.ErrNotExist.
	ReadFile(file string) ([]byte, error)
	// Dir returns the folder of a file.
	Dir(file string) string
	// Join returns the path of a name, which may have slashes, in a folder.
	Join(folder, name string) string
	// Identity returns the same text for all paths to one file.
	Identity(file string) string
	// Names returns those in a folder, as far as it can be read.
	Names(folder string) []string
}

// Of returns the tree of a file system, or for nil that of the disk.
func Of(fsys fs.FS) Tree {
	if fsys == nil {
		return disk{}
	}
	return system{fsys}
}

type disk struct{}

func (disk) ReadFile(file string) ([]byte, error) { return os.ReadFile(file) }

func (disk) Dir(file string) string { return filepath.Dir(file) }

func (disk) Join(folder, name string) string { return filepath.Join(folder, filepath.FromSlash(name)) }

func (disk) Identity(file string) string {
	resolved, err := filepath.EvalSymlinks(file)
	if err == nil {
		file = resolved
	}
	absolute, err := filepath.Abs(file)
	if err != nil {
		return file
	}
	return absolute
}

func (disk) Names(folder string) []string { return system{os.DirFS(folder)}.Names(".") }

type system struct{ fsys fs.FS }

// ReadFile takes a path that leads out of the file system for that of no file.
func (s system) ReadFile(file string) ([]byte, error) {
	clean := path.Clean(file)
	if !fs.ValidPath(clean) {
		return nil, &fs.PathError{Op: "open", Path: file, Err: fs.ErrNotExist}
	}
	return fs.ReadFile(s.fsys, clean)
}

func (system) Dir(file string) string { return path.Dir(file) }

func (system) Join(folder, name string) string { return path.Join(folder, name) }

// Identity starts with "./", as that of no module of the library does.
func (system) Identity(file string) string { return "./" + path.Clean(file) }

func (s system) Names(folder string) []string {
	folder = path.Clean(folder)
	if !fs.ValidPath(folder) {
		return nil
	}
	entries, _ := fs.ReadDir(s.fsys, folder)
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}
