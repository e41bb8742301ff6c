package main

import (
	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/render"
)

func deriveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "derive FILE",
		Short: "Print the rules derived from a language's translation rules",
		Example: `  slift derive bool.tr
  slift derive --standalone bool.tr > alone.meta`,
		Args: between(1, 1, "one language file"),
	}
	loader := newLoader(cmd)
	standalone := cmd.Flags().Bool("standalone", false, "print the whole language as one module, with no import and no translation rule")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		lang, err := loader.load(args[0])
		if err != nil {
			return err
		}
		if *standalone {
			return output(cmd, render.Standalone(lang))
		}
		return output(cmd, render.Derived(lang))
	}
	return cmd
}
