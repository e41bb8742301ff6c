package main

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
)

func genCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "gen --out DIR [FILE]",
		Short: "Generate a Go package that parses, checks and runs a language",
		Long: `Gen compiles the language in FILE, by default the only .tr file here, to a Go
package in DIR that needs the standard library alone. It adds a go.mod if DIR is in
no module. It replaces and removes only files that it wrote. If the package cannot
build until go.mod or go.work has changed, gen writes it, prints the command to run,
and fails.`,
		Example: `  slift gen --out pkg
  slift gen --out pkg --main bool.tr && go -C pkg run ./cmd/bool -e 'true and false'
  slift gen --out pkg --stack explicit --heap copying
  //go:generate slift gen --out rules rules.tr`,
		Args: between(0, 1, "at most one language file"),
	}
	loader, flags := newLoader(cmd), cmd.Flags()
	var options codegen.Options
	out := flags.StringP("out", "o", "", "write the package in `DIR`")
	check := flags.Bool("check", false, "write nothing, and fail if DIR is not up to date")
	flags.BoolVar(&options.Main, "main", false, "also write a command, DIR/cmd/MODULE, that answers as slift run does")
	flags.StringVar(&options.Package, "package", "", "the package's `NAME` (default: that of your files in DIR, or of DIR)")
	flags.StringVar(&options.Runtime, "runtime", "", "import the runtime from `IMPORTPATH`, in place of a copy in DIR/lift")
	machine := newMachineFlags(cmd, &options.Machine)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := machine.read(); err != nil {
			return err
		}
		if *out == "" {
			return usagef("gen needs --out DIR")
		}
		path, err := fileOrOnly(args)
		if err != nil {
			return err
		}
		lang, err := loader.runnable(path)
		if err != nil {
			return err
		}
		plan, err := codegen.Plan(handle.Of[derive.Language](lang), *out, options)
		if err != nil {
			return err
		}
		if *check {
			err = checkFresh(plan, *out)
		} else {
			err = plan.Write()
		}
		return cmp.Or(err, plan.Unfinished())
	}
	return cmd
}

func checkFresh(plan *codegen.Output, dir string) error {
	changes := plan.Changes()
	if len(changes) > 0 {
		return fmt.Errorf("%s is stale; without --check, gen would change:\n  %s", dir, strings.Join(changes, "\n  "))
	}
	return nil
}
