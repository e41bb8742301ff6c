// Package scaffold starts a new language: a small one that works, with tests and
// a program, for its author to change. It only ever adds files.
package scaffold

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
)

// In the names and the texts of the templates, NAME stands for the language's.
//
//go:embed template
var templates embed.FS

// CheckName returns an error if name cannot be both a module's name and the
// extension of its programs.
func CheckName(name string) error {
	for n, part := range strings.Split(name, "-") {
		if n > 0 && part != "" && strings.Trim(part, "0123456789") == "" {
			continue
		}
		for i, r := range part + "_" {
			if !unicode.IsLetter(r) && (i == 0 || r != '_' && !unicode.IsDigit(r) && !unicode.IsMark(r)) {
				return fmt.Errorf("%q cannot name a language: use words of letters, digits and _ that start with a letter, joined by -", name)
			}
		}
	}
	if slices.Contains([]string{"tr", "meta", "test", "go"}, strings.ToLower(name)) {
		return fmt.Errorf("%q cannot name a language, since the name is also the extension of its programs", name)
	}
	return nil
}

// Create writes a language in a folder, and returns the paths of its files. If
// one exists or cannot be written, it leaves none.
func Create(folder, name string) (paths []string, err error) {
	entries, err := templates.ReadDir("template")
	if err == nil {
		err = os.MkdirAll(folder, 0o777)
	}
	for i := 0; err == nil && i < len(entries); i++ {
		path := filepath.Join(folder, strings.ReplaceAll(strings.TrimSuffix(entries[i].Name(), ".txt"), "NAME", name))
		var text []byte
		text, err = templates.ReadFile("template/" + entries[i].Name())
		if err == nil {
			err = create(path, strings.ReplaceAll(string(text), "NAME", name), &paths)
		}
	}
	if err != nil {
		for _, path := range paths {
			os.Remove(path)
		}
		return nil, fmt.Errorf("%w; nothing was written", err)
	}
	return paths, nil
}

func create(path, text string, made *[]string) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s exists already", path)
	} else if err != nil {
		return err
	}
	*made = append(*made, path)
	_, err = file.WriteString(text)
	return errors.Join(err, file.Close())
}
