package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/diff"
	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/files"
	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/tools/inspect"
	"github.com/slift-lang/slift/internal/tools/suite"
	"github.com/slift-lang/slift/lift/source"
)

func testCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "test [DIR | FILE]...",
		Short: "Run a language's test files",
		Long: `Test runs each NAME.test in and below the folders given, by default this one,
against NAME.tr or NAME.meta beside it, or else the only language there.

  language other.tr     names another language
  steps 10000000        limits the programs after it; so does depth N
  inputs shop.inputs    the types of their inputs; by default NAME.inputs
  values order.json     the values of those; or a JSON object on this line
  # a comment
  > 1 + readint         a line of a program
  @ sum.calc            or a program in a file
  < 2                   a line of its input
  = 3 : int             a line of its output
  ! 1:5: message        its error

An empty line or a comment ends a test. Write the programs, let --update fill in
the answers, and read them.`,
		Example: `  slift test
  slift test --update bool.test`,
	}
	t := &tester{loader: newLoader(cmd), cmd: cmd, updates: map[string][]byte{}}
	cmd.Flags().BoolVar(&t.update, "update", false, "write each program's answer into its test file")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		defer collectSeldom()()
		if len(args) == 0 {
			args = []string{"."}
		}
		failed := false
		for _, arg := range args {
			paths, err := suite.Find(arg)
			if err != nil {
				return err
			} else if len(paths) == 0 {
				return usagef("there is no %s file in or below %s", suite.Extension, arg)
			}
			for _, path := range paths {
				failed = !t.file(cmd.Context(), path) || failed
			}
		}
		if err := files.Replace(t.updates); err != nil {
			return err
		}
		if err := output(cmd, t.updated); err != nil || !failed {
			return err
		}
		return errReported
	}
	return cmd
}

type tester struct {
	*loader
	cmd     *cobra.Command
	update  bool
	updates map[string][]byte
	updated string // the lines that tell of them, once they are written
}

// file runs one test file, and reports whether it passed or could be updated.
func (t *tester) file(ctx context.Context, path string) bool {
	out := t.cmd.OutOrStdout()
	s, answers, err := t.answers(ctx, path)
	if err != nil {
		fmt.Fprint(t.cmd.ErrOrStderr(), source.Report(err))
		fmt.Fprintf(out, "FAIL     %s\n", path)
		return false
	}
	wrong := 0
	for i, c := range s.Cases {
		if slices.Equal(c.Want, answers[i]) {
			continue
		}
		if wrong++; !t.update {
			_, hunks, _ := strings.Cut(string(diff.Diff("", text(c.Want), "", text(answers[i]))), "@@\n")
			fmt.Fprintf(out, "%s%s", source.Report(source.Errorf(c.Pos, "wrong answer (- expected, + actual)")), hunks)
		}
	}
	switch {
	case wrong == 0:
		fmt.Fprintf(out, "ok       %s: %d passed\n", path, len(s.Cases))
	case t.update:
		t.updates[path] = []byte(s.Updated(answers))
		t.updated += fmt.Sprintf("updated  %s: %d of %d changed\n", path, wrong, len(s.Cases))
	default:
		fmt.Fprintf(out, "FAIL     %s: %d of %d failed\n", path, wrong, len(s.Cases))
	}
	return wrong == 0 || t.update
}

func text(lines []string) []byte { return []byte(strings.Join(append(lines, ""), "\n")) }

func (t *tester) answers(ctx context.Context, path string) (*suite.Suite, [][]string, error) {
	s, err := suite.Read(path)
	if err != nil {
		return nil, nil, err
	}
	lang, err := t.runnable(s.Language)
	if err != nil {
		return nil, nil, err
	}
	interpreters := map[string]*inspect.Interpreter{}
	answers := make([][]string, len(s.Cases))
	for i, c := range s.Cases {
		name := cmp.Or(c.Interp.Text, lang.Run.Name)
		if interpreters[name] == nil {
			interpreters[name], err = inspect.NewInterpreter(lang, name, interp.Options{})
			if err != nil {
				return nil, nil, source.Errorf(c.Interp.Pos, "%v", err)
			}
		}
		// A fault in what a program is given is the test's, and no answer to record.
		err = interpreters[name].Check(c.Given)
		if err != nil {
			return nil, nil, err
		}
		var output strings.Builder
		err = interpreters[name].Run(ctx, c.Given, c.Program, c.Limits, strings.NewReader(c.Input), &output)
		answers[i] = suite.Answer(output.String(), err)
	}
	return s, answers, nil
}
