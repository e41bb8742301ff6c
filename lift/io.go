package lift

import (
	"io"
	"strings"

	"github.com/slift-lang/slift/lift/term"
)

// Print writes s to the run's output.
func (Output) Print(f *Frame, at Site, s string) {
	f.callHost(at)
	f.work(at, len(s))
	if out := f.run.options.Output; out != nil {
		_, err := io.WriteString(out, s)
		f.CheckHost(at, "cannot write the output", err)
	}
}

// ReadLine returns some line of the run's input, without its end or a byte-order mark, or none.
// It reads no further than that line, so that a later run can go on from there.
func (Input) ReadLine(f *Frame, at Site) Term {
	f.callHost(at)
	in := f.run.options.Input
	if in == nil {
		return term.NoneCon.Constant()
	}
	var line strings.Builder
	for one := make([]byte, 1); ; {
		_, err := io.ReadFull(in, one)
		if err == io.EOF && line.Len() == 0 {
			return term.NoneCon.Constant()
		}
		if err == io.EOF || err == nil && one[0] == '\n' {
			return term.SomeCon.Of1(term.Text(strings.TrimPrefix(strings.TrimSuffix(line.String(), "\r"), "\ufeff")))
		}
		f.CheckHost(at, "cannot read the input", err)
		f.Alloc(at, 1)
		line.WriteByte(one[0])
		if line.Len()%pollEvery == 0 {
			f.work(at, pollEvery)
		}
	}
}
