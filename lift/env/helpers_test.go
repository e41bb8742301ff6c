package env_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/slift-lang/slift"
	"github.com/slift-lang/slift/examples/policy/rules"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/env"
	"github.com/slift-lang/slift/lift/source"
)

var interpretedPolicy = sync.OnceValues(func() (*lift.Language, error) { return interpreter("../../examples/policy/policy.tr") })

func interpreter(path string) (*lift.Language, error) {
	loaded, err := slift.Load(path)
	if err != nil {
		return nil, err
	}
	return loaded.Interpreter()
}

// language returns the interpreter of a module's text.
func language(t *testing.T, text string) *lift.Language {
	t.Helper()
	path := filepath.Join(t.TempDir(), "small.tr")
	must(t, os.WriteFile(path, []byte(text), 0o666))
	l, err := interpreter(path)
	must(t, err)
	return l
}

// inBoth runs a test on a language on expr, in generated code and in the reference interpreter.
func inBoth(t *testing.T, test func(*testing.T, *lift.Language)) {
	t.Run("generated", func(t *testing.T) { test(t, rules.Language()) })
	t.Run("interpreted", func(t *testing.T) {
		l, err := interpretedPolicy()
		must(t, err)
		test(t, l)
	})
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newEnv[In any](t *testing.T, l *lift.Language, options ...env.Option) *env.Env[In] {
	t.Helper()
	e, err := env.New[In](l, options...)
	must(t, err)
	return e
}

func run[Out, In any](e *env.Env[In], text string, in In) (out Out, err error) {
	p, err := env.Compile[Out](e, text)
	if err != nil {
		return out, err
	}
	return p.Run(context.Background(), in)
}

// failure returns an error as a test file has it.
func failure(err error) string {
	fault := (*source.Error)(nil)
	if !errors.As(err, &fault) {
		return fmt.Sprint("! ", err)
	}
	line, column := fault.Pos.LineColumn()
	return fmt.Sprintf("! %d:%d: %s", line, column, fault.Message)
}

// answer returns "value : type", or the failure.
func answer[In any](e *env.Env[In], text string, in In) string {
	p, err := env.Compile[lift.Term](e, text)
	if err != nil {
		return failure(err)
	}
	v, err := p.Run(context.Background(), in)
	if err != nil {
		return failure(err)
	}
	return strings.Join(strings.Fields(e.Language().Answer(v, p.Type())), " ")
}

// expect checks a table, each of whose lines is a program, " => " and its answer.
func expect[In any](t *testing.T, e *env.Env[In], in In, table string) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(table)) {
		text, want, _ := strings.Cut(line, " => ")
		text = strings.TrimSpace(text)
		got := answer(e, text, in)
		if got != strings.TrimSpace(want) {
			t.Errorf("%s\n got: %s\nwant: %s", text, got, strings.TrimSpace(want))
		}
	}
}

func ptr[T any](v T) *T { return &v }
