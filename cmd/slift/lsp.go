package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/tools/lsp"
)

func lspCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Serve an editor by the Language Server Protocol",
		Long: `Lsp talks to an editor on standard input and output. For .tr and .meta files it gives
diagnostics, derived rules on hover, definitions, completion, symbols and formatting.

A .inputs file gets diagnostics. Any other file is a program, and gets diagnostics,
types on hover, and completion of keywords and inputs. The language of sum.calc is the
one that --language calc=FILE names; or else calc.tr or calc.meta in the program's
folder, a folder above it or a -I folder; or else the one that --language FILE names;
or else the only .tr file in its folder.` + inputsHelp,
		Example: `  slift lsp
  slift lsp --language rule=lang/pricing.tr`,
		Args: between(0, 0, "no argument"),
	}
	loader := newLoader(cmd)
	flags := newInputFlags(cmd)
	languages := cmd.Flags().StringArray("language", nil, "the language of programs, as `[EXT=]FILE` (may be repeated)")
	// Some editors add this flag to any server that they start.
	cmd.Flags().Bool("stdio", true, "")
	cmd.Flags().Lookup("stdio").Hidden = true
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		err := flags.check(true)
		if err != nil {
			return err
		}
		options := lsp.Options{Include: loader.Include, Inputs: flags.types, Languages: map[string]string{}, Version: currentVersion(), Log: cmd.ErrOrStderr()}
		for _, given := range *languages {
			extension, path, found := strings.Cut(given, "=")
			if !found || strings.ContainsAny(extension, `/\`) {
				extension, path = "", given
			}
			if path == "" {
				return usagef("--language takes FILE or EXT=FILE")
			}
			options.Languages[strings.TrimPrefix(extension, ".")] = path
		}
		return lsp.Serve(cmd.Context(), cmd.InOrStdin(), cmd.OutOrStdout(), options)
	}
	return cmd
}
