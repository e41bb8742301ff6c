// Package files replaces users' files so that a fault loses nothing: all new
// contents are on the disk before the first old file is touched, and each then
// takes its place by a rename.
package files

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"syscall"
)

// ErrInterrupted says that a signal came before any file was changed.
var ErrInterrupted = errors.New("interrupted; no file was changed")

// Replace gives each path its content, making folders as needed. A file that
// has that content already is left alone, and one that exists keeps its mode.
func Replace(contents map[string][]byte) (err error) {
	interrupt := make(chan os.Signal, 1)
	signal.Notify(interrupt, os.Interrupt, syscall.SIGTERM)
	defer signal.Stop(interrupt)

	var made []string // temporary files and new folders, in order
	defer func() {
		if err != nil {
			for _, path := range slices.Backward(made) {
				os.Remove(path)
			}
		}
	}()
	var moves [][2]string
	for _, path := range slices.Sorted(maps.Keys(contents)) {
		// Reading a pipe would wait for ever.
		old, err := os.Stat(path)
		if err == nil && !old.Mode().IsRegular() {
			return failure(path, errors.New("it is not a regular file"))
		}
		if content, err := os.ReadFile(path); err == nil && bytes.Equal(content, contents[path]) {
			continue
		}
		target, err := filepath.EvalSymlinks(path)
		if err != nil {
			target = path
		}
		if err := makeFolder(filepath.Dir(target), &made); err != nil {
			return failure(path, err)
		}
		if err := writeBeside(target, old, contents[path], &made); err != nil {
			return failure(path, err)
		}
		moves = append(moves, [2]string{made[len(made)-1], target})
	}
	select {
	case <-interrupt:
		return ErrInterrupted
	default:
	}
	for _, move := range moves {
		if err := os.Rename(move[0], move[1]); err != nil {
			return failure(move[1], err)
		}
	}
	return nil
}

// failure names the user's file, and not a temporary one.
func failure(path string, err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		err = inner
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

func makeFolder(path string, made *[]string) error {
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := makeFolder(filepath.Dir(path), made); err != nil {
		return err
	}
	*made = append(*made, path)
	return os.Mkdir(path, 0o777)
}

// writeBeside writes a temporary file that can be renamed to target, of which old tells if it exists.
func writeBeside(target string, old fs.FileInfo, content []byte, made *[]string) error {
	if old != nil {
		// A rename would also replace a file that the user may not write.
		file, err := os.OpenFile(target, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		file.Close()
	}
	// Go tools pass over a name that starts with a dot, should it be left behind.
	name := filepath.Join(filepath.Dir(target), fmt.Sprintf(".%s.%d.tmp", filepath.Base(target), os.Getpid()))
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o666)
	if err != nil {
		return err
	}
	*made = append(*made, name)
	if _, err = file.Write(content); err == nil && old != nil {
		err = cmp.Or(file.Chmod(old.Mode().Perm()), file.Sync())
	}
	if closed := file.Close(); err == nil {
		err = closed
	}
	return err
}
