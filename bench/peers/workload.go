package main

import (
	"embed"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"
)

//go:embed programs
var programs embed.FS

// A workload is one algorithm. Its file has a description, an empty line, these three
// lines, and a section for each engine, in which $N stands for the size.
//
//	language script
//	full 30 gives 832040
//	small 15 gives 610
type workload struct {
	name     string
	language string
	full     size
	small    size
	sections map[string]string
}

// A size is a value for $N, and the answer that every engine must give for it.
type size struct {
	n      int
	answer int64
}

func readWorkloads(folder string) ([]workload, error) {
	files, err := fs.Glob(programs, path.Join("programs", folder, "*.txtar"))
	if err != nil {
		return nil, err
	}
	var workloads []workload
	for _, file := range files {
		w, err := readWorkload(file)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file, err)
		}
		workloads = append(workloads, w)
	}
	return workloads, nil
}

func readWorkload(file string) (workload, error) {
	w := workload{name: strings.TrimSuffix(path.Base(file), ".txtar"), sections: map[string]string{}}
	data, err := programs.ReadFile(file)
	if err != nil {
		return w, err
	}
	archive := txtar.Parse(data)
	for _, section := range archive.Files {
		w.sections[section.Name] = string(section.Data)
	}
	_, header, _ := strings.Cut(string(archive.Comment), "\n\n")
	_, err = fmt.Sscanf(header, "language %s\nfull %d gives %d\nsmall %d gives %d\n",
		&w.language, &w.full.n, &w.full.answer, &w.small.n, &w.small.answer)
	return w, err
}

// program returns the text that an engine runs, or "" if the workload has none for it.
func (w workload) program(e engine) string {
	for _, name := range e.sections {
		if w.sections[name] != "" {
			return w.sections[name]
		}
	}
	return ""
}
