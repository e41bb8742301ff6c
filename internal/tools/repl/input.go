package repl

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
)

// An input is standard input, which the REPL and its programs read in turn. A
// read cannot be interrupted, so one that a program gives up on goes on, and
// its bytes go to the next reader.
type input struct {
	from    io.Reader
	buffer  []byte
	pending chan chunk
}

type chunk struct {
	data []byte
	err  error
}

// fill waits until the buffer is not empty.
func (in *input) fill(ctx context.Context) error {
	for len(in.buffer) == 0 {
		if in.pending == nil {
			in.pending = make(chan chunk, 1)
			go func(result chan<- chunk) {
				data := make([]byte, 4096)
				n, err := in.from.Read(data)
				result <- chunk{data[:n], err}
			}(in.pending)
		}
		select {
		case <-ctx.Done():
			return context.Cause(ctx)
		case c := <-in.pending:
			in.buffer, in.pending = c.data, nil
			if len(c.data) == 0 && c.err != nil {
				return c.err
			}
		}
	}
	return nil
}

// take removes the first n bytes of the buffer.
func (in *input) take(n int) []byte {
	taken := in.buffer[:n]
	in.buffer = in.buffer[n:]
	return taken
}

// until returns a reader that fails once ctx is done.
func (in *input) until(ctx context.Context) io.Reader { return programInput{in, ctx} }

type programInput struct {
	*input
	ctx context.Context
}

func (in programInput) Read(p []byte) (int, error) {
	if err := in.fill(in.ctx); err != nil {
		return 0, err
	}
	return copy(p, in.take(min(len(p), len(in.buffer)))), nil
}

// A lineSource gives lines with their ends, and tells if they were pasted.
type lineSource interface {
	readLine(prompt string) (line string, pasted bool, err error)
}

// errCancelled says that Ctrl-C dropped the entry.
var errCancelled = errors.New("cancelled")

// plainLines reads lines as they come.
type plainLines struct {
	in      *input
	prompts io.Writer // nil on a pipe
}

func (p *plainLines) readLine(prompt string) (string, bool, error) {
	if p.prompts != nil {
		fmt.Fprint(p.prompts, prompt)
	}
	var line []byte
	var err error
	for err == nil && !bytes.HasSuffix(line, []byte("\n")) {
		err = p.in.fill(context.Background())
		n := bytes.IndexByte(p.in.buffer, '\n') + 1
		if n == 0 {
			n = len(p.in.buffer)
		}
		line = append(line, p.in.take(n)...)
	}
	return strings.TrimPrefix(string(line), "\uFEFF"), false, err
}
