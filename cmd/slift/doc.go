package main

import (
	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/tools/manual"
)

func docCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "doc --out DIR [FILE]",
		Short: "Write a language's manual as one page of HTML",
		Long: `Doc writes DIR/index.html, the manual of the language in FILE, by default the only
.tr file here: its syntax, its rules and their derivations, its modules and its
effects, with its doc comments. The page needs no other file and no network. Doc
replaces only a page that it wrote.`,
		Example: `  slift doc bool.tr -o manual`,
		Args:    between(0, 1, "at most one language file"),
	}
	loader := newLoader(cmd)
	out := cmd.Flags().StringP("out", "o", "", "write index.html in `DIR`")
	var maxPaths int
	maxPathsFlag(cmd, &maxPaths)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *out == "" {
			return usagef("doc needs --out DIR")
		} else if err := checkMaxPaths(maxPaths); err != nil {
			return err
		}
		path, err := fileOrOnly(args)
		if err != nil {
			return err
		}
		lang, err := loader.load(path)
		if err != nil {
			return err
		}
		return manual.Write(lang, *out, maxPaths)
	}
	return cmd
}
