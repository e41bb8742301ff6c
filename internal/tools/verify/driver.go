package verify

import (
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
)

//go:embed driver.go.txt
var driverSource []byte

// ErrNoGo says that generated code cannot be built.
var ErrNoGo = errors.New("comparing generated code needs the go command, and there is none on the PATH; install Go 1.24 or later")

// A driver is a process that answers programs by a language's generated package.
type driver struct {
	dir string

	process  *exec.Cmd // nil until it is needed, and again once it has crashed
	requests io.WriteCloser
	replies  *json.Decoder
	stderr   strings.Builder
}

// newDriver generates and builds a package in a temporary folder, which close removes.
func newDriver(ctx context.Context, lang *model.Language, options codegen.Options) (*driver, error) {
	tool, err := exec.LookPath("go")
	if err != nil {
		return nil, ErrNoGo
	}
	dir, err := os.MkdirTemp("", "slift-verify-")
	if err != nil {
		return nil, err
	}
	d := &driver{dir: dir}
	if err := d.build(ctx, tool, lang, options); err != nil {
		d.close()
		return nil, err
	}
	return d, nil
}

func (d *driver) executable() string { return filepath.Join(d.dir, "driver.exe") }

func (d *driver) build(ctx context.Context, tool string, lang *model.Language, options codegen.Options) error {
	// With one import path and -trimpath, go compiles the runtime once for all languages.
	if err := errors.Join(
		os.WriteFile(filepath.Join(d.dir, "go.mod"), []byte("module slift.test\n\ngo 1.24\n"), 0o666),
		os.WriteFile(filepath.Join(d.dir, "main.go"), driverSource, 0o666),
	); err != nil {
		return err
	}
	options.Package, options.Runtime, options.Main = "language", "", false
	plan, err := codegen.Plan(handle.Of[derive.Language](lang), filepath.Join(d.dir, "language"), options)
	if err == nil {
		err = plan.Write()
	}
	if err != nil {
		return err
	}
	build := exec.CommandContext(ctx, tool, "build", "-trimpath", "-buildvcs=false", "-mod=mod", "-ldflags=-w", "-o", d.executable(), ".")
	build.Dir = d.dir
	build.Env = append(os.Environ(), "GOPROXY=off", "GOWORK=off", "GO111MODULE=on", "GOOS=", "GOARCH=")
	if output, err := build.CombinedOutput(); err != nil {
		return errors.Join(ctx.Err(), fmt.Errorf("the generated package does not build: %w\n%s", err, strings.TrimSpace(string(output))))
	}
	return nil
}

func (d *driver) start() error {
	process := exec.Command(d.executable())
	d.stderr.Reset()
	process.Stderr = &d.stderr
	requests, err := process.StdinPipe()
	if err != nil {
		return err
	}
	replies, err := process.StdoutPipe()
	if err == nil {
		err = process.Start()
	}
	if err != nil {
		return fmt.Errorf("cannot start the generated code: %w", err)
	}
	d.process, d.requests, d.replies = process, requests, json.NewDecoder(replies)
	return nil
}

// ask returns the answers of two runs of a program. If the process dies or hangs,
// that is the answer.
func (d *driver) ask(ctx context.Context, text, input string) (answers [2]Answer, err error) {
	if d.process == nil {
		if err := d.start(); err != nil {
			return answers, err
		}
	}
	bounded, cancel := context.WithTimeout(ctx, 6*patience)
	defer cancel()
	process := d.process.Process
	defer context.AfterFunc(bounded, func() { _ = process.Kill() })()

	request := struct {
		Text, Input          []byte
		Steps, Depth, Memory int64
		Patience             time.Duration
		Printed              int
	}{[]byte(text), []byte(input), limits.Steps, limits.Depth, limits.Memory, patience, printed}
	var replies [2]struct {
		Outcome                      Outcome
		Position                     string
		Type, Value, Output, Message []byte
	}
	err = json.NewEncoder(d.requests).Encode(request)
	if err == nil {
		err = d.replies.Decode(&replies)
	}
	if err != nil {
		d.stop()
		message, _, _ := strings.Cut(d.stderr.String(), "\n")
		if message == "" {
			message = "the process gave no answer"
		}
		crash := Answer{Outcome: Crashed, Message: message}
		return [2]Answer{crash, crash}, ctx.Err()
	}
	for i, r := range replies {
		answers[i] = Answer{
			Outcome: r.Outcome, Position: r.Position,
			Type: string(r.Type), Value: string(r.Value), Output: string(r.Output), Message: string(r.Message),
		}
	}
	return answers, nil
}

// stop ends the process. It holds nothing, so how it ends does not matter.
func (d *driver) stop() {
	if d.process != nil {
		_ = d.process.Process.Kill()
		_ = d.process.Wait()
		d.process = nil
	}
}

func (d *driver) close() {
	d.stop()
	_ = os.RemoveAll(d.dir)
}
