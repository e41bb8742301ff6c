package command

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
)

// prompt runs each program of the input, and returns 1 if any failed. A program
// ends at the first line after which it is not Unfinished.
func prompt(e *Environment, limits lift.Options, stdin io.Reader, stdout, stderr io.Writer) (status int) {
	l := e.Language()
	lines, text := bufio.NewReader(stdin), ""
	for {
		if IsTerminal(stdin) && text == "" {
			fmt.Fprint(stdout, l.Name+"> ")
		} else if IsTerminal(stdin) {
			fmt.Fprint(stdout, "... ")
		}
		line, end := lines.ReadString('\n')
		text += line
		if strings.TrimSpace(text) != "" {
			if end == nil && Unfinished(l, text) {
				continue
			}
			ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
			err := e.Run(ctx, &source.File{Name: "<input>", Text: text}, limits, lines, stdout)
			stop()
			if err != nil {
				fmt.Fprint(stderr, source.Report(err))
				status = 1
			}
		}
		text = ""
		if end != nil {
			return status
		}
	}
}

// Unfinished reports whether a prompt should read another line after those of text. It should if
// more text might mend the program, or if the last line is in an indented block, which may have more
// lines. An empty line always ends a program.
func Unfinished(l *lift.Language, text string) bool {
	text = strings.TrimSuffix(text, "\n")
	start := strings.LastIndexByte(text, '\n') + 1
	if strings.TrimSpace(text[start:]) == "" {
		return false
	}
	if l.Grammar().Spec().Layout.Indent != "" && indentation(text[start:]) > indentation(text) {
		return true
	}
	_, err := l.Parse("", text)
	return errors.Is(err, notation.ErrIncomplete)
}

func indentation(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }
