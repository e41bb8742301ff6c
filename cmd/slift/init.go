package main

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/tools/scaffold"
)

func initCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "init [DIR]",
		Short: "Start a new language",
		Long: `Init writes a small working language in DIR, by default this folder: NAME.tr, its
tests NAME.test, and a program example.NAME. If one of them exists, it writes nothing.`,
		Example: `  slift init calc
  slift init --name calc`,
		Args: between(0, 1, "at most one folder"),
	}
	name := cmd.Flags().String("name", "", "the language's `NAME` (default: that of DIR)")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		folder, where := ".", ""
		if len(args) > 0 {
			folder = filepath.Clean(args[0])
		}
		if folder != "." {
			where = ", in " + folder
		}
		if !cmd.Flags().Changed("name") {
			absolute, err := filepath.Abs(folder)
			if err != nil {
				return err
			}
			*name = filepath.Base(absolute)
		}
		if err := scaffold.CheckName(*name); err != nil {
			return usagef("%v; give another with --name", err)
		}
		paths, err := scaffold.Create(folder, *name)
		if err != nil {
			return err
		}
		return output(cmd, fmt.Sprintf(`wrote %s

Try these%s:
  slift run %[3]s.tr example.%[3]s
  slift derive %[3]s.tr
  slift repl %[3]s.tr
  slift test
`, strings.Join(paths, "\nwrote "), where, *name))
	}
	return cmd
}
