// Package command runs a program as a command line asks. It is the main function
// of generated commands, and "slift run" shares it so that both answer alike.
package command

import (
	"bufio"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
)

// Limits are those of a command: a person can stop it, so only the depth of a run is bounded.
var Limits = lift.Options{Steps: lift.Unlimited, Memory: lift.Unlimited, Depth: 4_000_000}

// Main runs the command for a language, and returns its exit status.
func Main(l *lift.Language, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	flags := flag.NewFlagSet(l.Name, flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		fmt.Fprintf(stderr, "usage: %s [--steps N] [--depth N] [--inputs FILE] [--values FILE|JSON] [PROGRAM | -e TEXT | -]\n\n"+
			"Checks a program, runs it and prints its result. With no argument, gives a prompt.\n", l.Name)
	}
	text := flags.String("e", "", "the program's text")
	inputs := flags.String("inputs", "", "")
	values := flags.String("values", "", "")
	limits := Limits
	flags.Int64Var(&limits.Steps, "steps", limits.Steps, "")
	flags.Int64Var(&limits.Depth, "depth", limits.Depth, "")
	err := flags.Parse(args)
	if errors.Is(err, flag.ErrHelp) {
		return 0
	} else if err != nil {
		return 2
	}
	given := false
	flags.Visit(func(f *flag.Flag) { given = given || f.Name == "e" })
	prompts := !given && flags.NArg() == 0
	switch {
	case given && flags.NArg() > 0 || flags.NArg() > 1 || limits.Steps < 1 || limits.Depth < 1 || *inputs == "-":
		flags.Usage()
		return 2
	case *values == "-" && (prompts || flags.Arg(0) == "-"):
		fmt.Fprintln(stderr, "standard input cannot give both the program and the values")
		return 2
	}
	e, err := readEnvironment(l, *inputs, *values, stdin)
	var file *source.File
	switch {
	case err != nil:
	case prompts:
		return prompt(e, limits, stdin, stdout, stderr)
	case given:
		file, err = source.Decode("<expr>", []byte(*text))
	default:
		file, err = Read(flags.Arg(0), stdin)
	}
	if err == nil {
		err = e.Run(context.Background(), file, limits, stdin, stdout)
	}
	if err == nil {
		return 0
	}
	fmt.Fprint(stderr, source.Report(err))
	if Unreadable(err) {
		return 2
	}
	return 1
}

// readEnvironment returns that of the arguments of --inputs and --values, which may be empty.
func readEnvironment(l *lift.Language, inputsPath, valuesArgument string, stdin io.Reader) (*Environment, error) {
	var inputs, values *source.File
	var err error
	if inputsPath != "" {
		inputs, err = Read(inputsPath, stdin)
	}
	if valuesArgument != "" && err == nil {
		values, err = ReadValues(valuesArgument, stdin)
	}
	if err != nil {
		return nil, err
	}
	return NewEnvironment(l, inputs, values)
}

// Unreadable reports whether err is that of a file which the call named wrongly.
func Unreadable(err error) bool {
	_, ok := err.(*fs.PathError)
	return ok
}

// Read returns the program in a file, or on stdin if the path is "-".
func Read(path string, stdin io.Reader) (*source.File, error) {
	if path == "-" {
		path = "<stdin>"
	} else {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		stdin = file
	}
	data, err := io.ReadAll(io.LimitReader(stdin, source.MaxSize+1))
	if err != nil {
		return nil, err
	}
	return source.Decode(path, data)
}

// A person expects checking to end, so a command bounds it: by so many steps and bytes of
// allocation, and so many more for each byte of the program.
const (
	checkSteps         = 10_000_000
	checkStepsPerByte  = 100
	checkMemory        = 1 << 29
	checkMemoryPerByte = 2 << 10
)

// Compile checks a program for a command to run. Checking gets a limit of its own on steps and
// on memory where the options have none.
func Compile(ctx context.Context, l *lift.Language, file *source.File, options lift.Options) (*lift.Program[lift.Host, lift.Term], error) {
	return lift.Compile(l, file.Text, lift.TermCodec(lift.Term{}), configFor[lift.Host](ctx, file, options))
}

func configFor[In any](ctx context.Context, file *source.File, options lift.Options) lift.Config[In] {
	config := lift.Config[In]{Name: file.Name, Options: options, Context: ctx}
	size := int64(len(file.Text))
	if options.Steps == lift.Unlimited {
		config.Checking.Steps = checkSteps + checkStepsPerByte*size
	}
	if options.Memory == lift.Unlimited {
		config.Checking.Memory = checkMemory + checkMemoryPerByte*size
	}
	return config
}

// Run checks and runs a program, and prints "value : type".
func Run(ctx context.Context, l *lift.Language, file *source.File, stdin io.Reader, stdout io.Writer) error {
	return RunWith(ctx, l, file, Limits, stdin, stdout)
}

// RunWith is Run within other limits.
func RunWith(ctx context.Context, l *lift.Language, file *source.File, options lift.Options, stdin io.Reader, stdout io.Writer) error {
	return (&Environment{lang: l}).Run(ctx, file, options, stdin, stdout)
}

// IsTerminal reports whether a stream is a character device, as a terminal is.
func IsTerminal[Stream any](stream Stream) bool {
	file, ok := any(stream).(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	if err != nil || info.Mode()&os.ModeCharDevice == 0 {
		return false
	}
	null, err := os.Stat(os.DevNull)
	return err != nil || !os.SameFile(info, null)
}

// flushing shows what was printed before it waits for input.
type flushing struct {
	out *bufio.Writer
	in  *bufio.Reader
}

func (f flushing) Read(p []byte) (int, error) {
	if f.in.Buffered() == 0 {
		// A failure stays with the writer, which reports it later.
		_ = f.out.Flush()
	}
	return f.in.Read(p)
}
