package main

import (
	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// inputsHelp ends the help of each command that takes a program and --inputs.
const inputsHelp = `

A file of inputs gives the types of the names that a program gets from Go. It is the
one that --inputs names, or else NAME.inputs beside a program or a language of that name.`

// inputFlags are --inputs and --values. Each is empty unless it is given.
type inputFlags struct {
	cmd           *cobra.Command
	types, values string
}

// newInputFlags adds --inputs to a command.
func newInputFlags(cmd *cobra.Command) *inputFlags {
	f := &inputFlags{cmd: cmd}
	cmd.Flags().StringVar(&f.types, "inputs", "", "take the types of the inputs of programs from `FILE`")
	return f
}

// withValues adds --values.
func (f *inputFlags) withValues() *inputFlags {
	f.cmd.Flags().StringVar(&f.values, "values", "", "take the values of the inputs from the JSON object in `FILE`, or from such a text")
	return f
}

// check refuses standard input for the types, and for the values if a program is there.
func (f *inputFlags) check(stdinHasProgram bool) error {
	switch {
	case f.types == "-":
		return usagef("--inputs takes a file, and not standard input")
	case f.values == "-" && stdinHasProgram:
		return usagef("standard input cannot give both the program and the values")
	}
	return nil
}

// readTypes returns the file that --inputs names, or else the first that is named for one of some files, or nil.
func (f *inputFlags) readTypes(owners ...string) (*source.File, error) {
	if f.types != "" {
		return command.Read(f.types, nil)
	}
	return inputs.Find(owners...)
}

// read returns what a program is given. The arguments are the language's file, and perhaps the program's.
func (f *inputFlags) read(args []string) (given inputs.Given, err error) {
	program := ""
	if len(args) > 1 {
		program = args[1]
	}
	err = f.check(program == "-")
	if err == nil {
		given.Types, err = f.readTypes(program, args[0])
	}
	if err == nil && f.values != "" {
		given.Values, err = command.ReadValues(f.values, f.cmd.InOrStdin())
	}
	return given, err
}
