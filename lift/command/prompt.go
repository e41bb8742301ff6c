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
// ends at the first line that completes it, or at an empty one.
func prompt(l *lift.Language, limits lift.Options, stdin io.Reader, stdout, stderr io.Writer) (status int) {
	lines, text := bufio.NewReader(stdin), ""
	for {
		if IsTerminal(stdin) && text == "" {
			fmt.Fprint(stdout, l.Name+"> ")
		} else if IsTerminal(stdin) {
			fmt.Fprint(stdout, "... ")
		}
		line, end := lines.ReadString('\n')
		if text += line; strings.TrimSpace(text) != "" {
			_, err := l.Parse("", text)
			if end == nil && strings.TrimSpace(line) != "" && errors.Is(err, notation.ErrIncomplete) {
				continue
			}
			ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
			err = RunWith(ctx, l, &source.File{Name: "<input>", Text: text}, limits, lines, stdout)
			if stop(); err != nil {
				fmt.Fprint(stderr, source.Report(err))
				status = 1
			}
		}
		if text = ""; end != nil {
			return status
		}
	}
}
