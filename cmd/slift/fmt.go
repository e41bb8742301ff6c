package main

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/rogpeppe/go-internal/diff"
	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/files"
	"github.com/slift-lang/slift/internal/tools/format"
	"github.com/slift-lang/slift/lift/source"
)

func fmtCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "fmt [DIR | FILE]...",
		Short: "Lay out language files in the standard way",
		Long: `Fmt prints each file in the standard layout, with its comments and its meaning kept.
A folder stands for the .tr and .meta files in and below it. With no argument, or
with -, it reads standard input. A file with a syntax error is reported and left alone.

As with gofmt, a file that differs makes the exit status 1 with -d, but not with -l.`,
		Example: `  slift fmt -w .
  slift fmt -d bool.tr`,
	}
	f := &formatter{cmd: cmd, updates: map[string][]byte{}}
	cmd.Flags().BoolVarP(&f.write, "write", "w", false, "write each result to its file")
	cmd.Flags().BoolVarP(&f.list, "list", "l", false, "list the files whose layout differs")
	cmd.Flags().BoolVarP(&f.diff, "diff", "d", false, "print the differences")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if len(args) == 0 {
			args = []string{"-"}
		}
		for _, arg := range args {
			if err := f.argument(arg); err != nil {
				return err
			}
		}
		if err := files.Replace(f.updates); err != nil || !f.failed {
			return err
		}
		return errReported
	}
	return cmd
}

type formatter struct {
	cmd               *cobra.Command
	write, list, diff bool
	updates           map[string][]byte
	failed            bool
}

func (f *formatter) argument(arg string) error {
	if arg == "-" && f.write {
		return usagef("-w needs a file or a folder")
	} else if arg == "-" {
		return f.format("<stdin>", f.cmd.InOrStdin())
	}
	if info, err := os.Stat(arg); err != nil || !info.IsDir() {
		return f.file(arg)
	}
	// The separator makes the walk follow a link that the user named.
	root := arg + string(filepath.Separator)
	return filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || path == root:
			return err
		case strings.HasPrefix(entry.Name(), "."):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case !entry.IsDir() && (filepath.Ext(path) == ".tr" || filepath.Ext(path) == ".meta"):
			return f.file(path)
		}
		return nil
	})
}

func (f *formatter) file(path string) error {
	in, err := os.Open(path)
	if err != nil {
		return err
	}
	defer in.Close()
	return f.format(path, in)
}

func (f *formatter) format(name string, in io.Reader) error {
	old, err := io.ReadAll(io.LimitReader(in, source.MaxSize+1))
	if err != nil {
		return err
	}
	text := ""
	file, err := source.Decode(name, old)
	if err == nil {
		text, err = format.Source(file)
	}
	switch {
	case err != nil:
		fmt.Fprint(f.cmd.ErrOrStderr(), source.Report(err))
		f.failed = true
		return nil
	case !f.write && !f.list && !f.diff:
		return output(f.cmd, text)
	case text == string(old):
		return nil
	}
	shown := ""
	if f.write {
		f.updates[name] = []byte(text)
	}
	if f.list {
		shown = name + "\n"
	}
	if f.diff {
		shown += string(diff.Diff(name+".orig", old, name, []byte(text)))
		f.failed = f.failed || !f.write
	}
	return output(f.cmd, shown)
}
