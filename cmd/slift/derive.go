package main

import (
	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/transition"
)

func deriveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "derive FILE",
		Short: "Print the rules derived from a language's translation rules",
		Example: `  slift derive bool.tr
  slift derive --standalone bool.tr > alone.meta
  slift derive --machine bool.tr`,
		Args: between(1, 1, "one language file"),
	}
	loader := newLoader(cmd)
	standalone := cmd.Flags().Bool("standalone", false, "print the whole language as one module, with no import and no translation rule")
	machine := cmd.Flags().Bool("machine", false, "print the transition rules of the abstract machine that runs the language")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *machine && *standalone {
			return usagef("give --machine or --standalone, not both")
		}
		lang, err := loader.load(args[0])
		if err != nil {
			return err
		}
		if *machine {
			if err := language.Runnable(lang); err != nil {
				return err
			}
			return output(cmd, transition.Derive(lang).String())
		}
		if *standalone {
			return output(cmd, render.Standalone(lang))
		}
		return output(cmd, render.Derived(lang))
	}
	return cmd
}
