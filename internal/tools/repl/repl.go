// Package repl runs the programs of a language as they are typed. The loop is
// the same on a terminal and on a pipe; only the source of its lines differs.
// The terminal is raw only while a line is edited, so a running program reads,
// prints and is interrupted as it would be under slift run.
package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// ErrFailed says that an entry from a pipe failed. Its error has been shown.
var ErrFailed = errors.New("an entry failed")

// Sources tell where a REPL gets what it reads at its start, and again for :reload.
type Sources struct {
	Language func() (*model.Language, error)
	// Inputs gives the file of inputs, or nil. It may be nil itself.
	Inputs func() (*source.File, error)
	// Values is the path or the text of a JSON object, or empty.
	Values string
}

// Run answers each entry of stdin.
func Run(ctx context.Context, sources Sources, stdin io.Reader, stdout, stderr io.Writer) error {
	r := &repl{sources: sources, in: &input{from: stdin}, out: &output{to: stdout}}
	if err := r.reload(); err != nil {
		return err
	}
	r.lines = &plainLines{in: r.in}
	interactive := false
	if lines := terminalLines(r, stdin, stdout); lines != nil {
		r.lines, interactive = lines, true
		fmt.Fprintln(r.out, "Type a program, or :help. Ctrl-D ends.")
		// An interrupt that comes between two programs must not end the REPL.
		stray := make(chan os.Signal, 1)
		signal.Notify(stray, os.Interrupt)
		defer signal.Stop(stray)
	}
	var failed error
	for !r.done && r.out.err == nil {
		text, err := r.entry()
		r.done = err == io.EOF
		if err == errCancelled {
			continue
		} else if err != nil && !r.done {
			return err
		}
		running, stop := signal.NotifyContext(ctx, os.Interrupt)
		err = r.answer(running, text)
		interrupted := running.Err() != nil
		if stop(); err == nil || r.out.err != nil {
			continue
		}
		if !interactive {
			failed = ErrFailed
		} else if interrupted {
			fmt.Fprintln(r.out) // after the ^C that the terminal shows
		}
		fmt.Fprint(stderr, source.Report(err))
	}
	if r.out.err != nil {
		return fmt.Errorf("cannot write the output: %w", r.out.err)
	}
	return failed
}

type repl struct {
	sources     Sources
	lang        *model.Language
	given       inputs.Given
	environment *command.Environment

	in    *input
	lines lineSource
	out   *output
	done  bool
}

// reload keeps the language as it was if the files are at fault.
func (r *repl) reload() error {
	lang, err := r.sources.Language()
	var types *source.File
	if err == nil && r.sources.Inputs != nil {
		types, err = r.sources.Inputs()
	}
	if err != nil {
		return err
	}
	return r.adopt(lang, types, r.sources.Values)
}

// entry reads up to the first line that finishes a program or is empty. Text
// that was pasted, or stands between ":{" and ":}", is one entry.
func (r *repl) entry() (string, error) {
	prompt, text, block := r.lang.Main().Name+"> ", "", false
	for {
		line, pasted, err := r.lines.readLine(prompt)
		prompt = strings.Repeat(".", max(len([]rune(r.lang.Main().Name)), 2)-1) + ".. "
		switch mark := strings.TrimSpace(line); {
		case mark == ":{" && text == "" && !block:
			block, line = true, ""
		case mark == ":}" && block:
			return text, err
		}
		text += line
		if err != nil || !block && !pasted && !r.unfinished(text) {
			return text, err
		}
	}
}

// unfinished reports whether the program in an entry asks for another line.
func (r *repl) unfinished(text string) bool {
	c, rest, err := split(text)
	if err != nil || c.argument != program {
		return false
	}
	return command.Unfinished(r.environment.Language(), rest) && !r.empty(rest)
}

// empty reports whether a text holds nothing but comments.
func (r *repl) empty(text string) bool {
	comments := r.lang.Grammar.Spec()
	if comments.LineComment == nil {
		comments.LineComment = []string{"//"}
	}
	marks := comments.BlockComment[:len(comments.BlockComment):len(comments.BlockComment)]
	for _, open := range comments.LineComment {
		marks = append(marks, [2]string{open, "\n"})
	}
	for skipped := true; skipped; {
		text, skipped = strings.TrimSpace(text), false
		for _, mark := range marks {
			if body, ok := strings.CutPrefix(text+"\n", mark[0]); ok && strings.Contains(body, mark[1]) {
				_, text, skipped = strings.Cut(body, mark[1])
				break
			}
		}
	}
	return text == ""
}

func (r *repl) answer(ctx context.Context, text string) error {
	c, rest, err := split(text)
	switch {
	case err != nil || c.name == "" && r.empty(rest):
		return err
	case c.argument == "" && strings.TrimSpace(rest) != "":
		return fmt.Errorf(":%s takes nothing after it", c.name)
	case c.argument != "" && strings.TrimSpace(rest) == "":
		return fmt.Errorf("usage: :%s %s", c.name, c.argument)
	}
	file, err := source.Decode("<input>", []byte(rest))
	if err != nil {
		return err
	}
	return c.run(r, ctx, file)
}

// An output remembers its first error, which ends the REPL.
type output struct {
	to  io.Writer
	err error
}

func (o *output) Write(p []byte) (n int, err error) {
	if o.err == nil {
		n, o.err = o.to.Write(p)
	}
	return n, o.err
}
