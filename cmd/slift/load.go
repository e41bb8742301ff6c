package main

import (
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// A loader reads languages as a command's -I flags say.
type loader struct{ language.Options }

func newLoader(cmd *cobra.Command) *loader {
	l := &loader{}
	cmd.Flags().StringArrayVarP(&l.Include, "include", "I", nil, "also look for imports in `DIR` (may be repeated)")
	return l
}

func (l *loader) load(path string) (*model.Language, error) {
	file, err := command.Read(path, strings.NewReader(""))
	if err != nil {
		return nil, err
	}
	defer collectSeldom()()
	return language.LoadFile(file, l.Options)
}

// runnable is load for a language that must have programs.
func (l *loader) runnable(path string) (*model.Language, error) {
	lang, err := l.load(path)
	if err == nil {
		err = language.Runnable(lang)
	}
	return lang, err
}

// fileOrOnly returns the one argument, or else the only .tr file in this folder.
func fileOrOnly(args []string) (string, error) {
	if len(args) > 0 {
		return args[0], nil
	}
	switch names, _ := fs.Glob(os.DirFS("."), "*.tr"); len(names) {
	case 0:
		return "", usagef("there is no .tr file here; name the language's file")
	case 1:
		return names[0], nil
	default:
		return "", usagef("there are several .tr files here (%s); name one", strings.Join(names, ", "))
	}
}

// A programFlag is -e, which gives a program in place of an argument.
type programFlag struct {
	cmd  *cobra.Command
	text string
}

func newProgramFlag(cmd *cobra.Command) *programFlag {
	p := &programFlag{cmd: cmd}
	cmd.Flags().StringVarP(&p.text, "expr", "e", "", "take the program from `TEXT`")
	return p
}

// read returns the program that -e or the one argument gives, or nil if neither does.
func (p *programFlag) read(args []string) (*source.File, error) {
	switch given := p.cmd.Flags().Changed("expr"); {
	case given && len(args) > 0:
		return nil, usagef("give a program file or -e, not both")
	case given:
		return source.Decode("<expr>", []byte(p.text))
	case len(args) > 0:
		return command.Read(args[0], p.cmd.InOrStdin())
	}
	return nil, nil
}

// require is read for a command that needs a program.
func (p *programFlag) require(args []string) (*source.File, error) {
	file, err := p.read(args)
	if file == nil && err == nil {
		err = usagef("give a program: a file, -e TEXT, or - for standard input")
	}
	return file, err
}

// between accepts so many arguments, and says what is wanted otherwise.
func between(least, most int, wanted string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return usagef("%s takes %s", cmd.Name(), wanted)
		}
		return nil
	}
}

// output writes a command's result.
func output(cmd *cobra.Command, text string) error {
	if _, err := fmt.Fprint(cmd.OutOrStdout(), text); err != nil {
		return fmt.Errorf("cannot write the output: %w", err)
	}
	return nil
}
