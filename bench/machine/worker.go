package main

import (
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
)

//go:embed worker.go.txt
var workerSource []byte

// A worker is a process that runs programs by any of the choices.
type worker struct {
	dir      string
	process  *exec.Cmd
	requests io.WriteCloser
	replies  *json.Decoder
}

func command(dir, name string, args ...string) error {
	cmd := exec.Command(name, args...)
	cmd.Dir, cmd.Stderr = dir, os.Stderr
	return cmd.Run()
}

func newWorker() (*worker, error) {
	dir, err := os.MkdirTemp("", "slift-bench-")
	if err != nil {
		return nil, err
	}
	w := &worker{dir: dir, process: exec.Command(filepath.Join(dir, "worker.exe"))}
	if err = w.build(); err == nil {
		err = w.start()
	}
	if err != nil {
		return nil, errors.Join(err, os.RemoveAll(dir))
	}
	return w, nil
}

func (w *worker) build() error {
	slift := filepath.Join(w.dir, "slift.exe")
	err := errors.Join(
		command("..", "go", "build", "-o", slift, "./cmd/slift"),
		os.WriteFile(filepath.Join(w.dir, "go.mod"), []byte("module worker\n\ngo 1.24\n"), 0o666),
		os.WriteFile(filepath.Join(w.dir, "main.go"), workerSource, 0o666))
	// The last has the copy of the runtime that all of them use.
	for i, c := range slices.Backward(choices) {
		args := []string{"gen", "--stack", c.stack, "--heap", c.heap, "--out", filepath.Join(w.dir, c.stack+c.heap)}
		if i < len(choices)-1 {
			args = append(args, "--runtime", "worker/explicitcopying/lift")
		}
		if err == nil {
			err = command(".", slift, append(args, filepath.Join("script", "script.tr"))...)
		}
	}
	if err != nil {
		return err
	}
	return command(w.dir, "go", "build", "-trimpath", "-o", "worker.exe", ".")
}

func (w *worker) start() (err error) {
	if w.requests, err = w.process.StdinPipe(); err != nil {
		return err
	}
	replies, err := w.process.StdoutPipe()
	if err != nil {
		return err
	}
	w.replies, w.process.Stderr = json.NewDecoder(replies), os.Stderr
	return w.process.Start()
}

// run runs a program once by choices[i].
func (w *worker) run(i int, text string) (t turn, err error) {
	request := struct{ Package, Text string }{choices[i].stack + choices[i].heap, text}
	if err = json.NewEncoder(w.requests).Encode(request); err == nil {
		err = w.replies.Decode(&t)
	}
	if err != nil {
		return t, fmt.Errorf("the worker gave no answer for %v: %w", choices[i], err)
	}
	return t, nil
}

// close ends the worker, which holds nothing, so how it ends does not matter.
func (w *worker) close() {
	_ = w.requests.Close()
	_ = w.process.Wait()
	_ = os.RemoveAll(w.dir)
}
