package main

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// addCompletions tells the shell what each argument and flag takes. It goes by
// the words of the help, so a new command needs no more than those. A command
// that sets a completion of its own keeps it.
func addCompletions(root *cobra.Command) {
	for _, cmd := range root.Commands() {
		if cmd.ValidArgsFunction == nil {
			cmd.ValidArgsFunction = completeArgument
		}
		cmd.Flags().VisitAll(func(flag *pflag.Flag) {
			if flag.NoOptDefVal == "" {
				// The only error is that the flag has a completion already.
				_ = cmd.RegisterFlagCompletionFunc(flag.Name, completeFlag(flag))
			}
		})
	}
}

var (
	completeLanguage = cobra.FixedCompletions([]string{"tr", "meta"}, cobra.ShellCompDirectiveFilterFileExt)
	completeTests    = cobra.FixedCompletions([]string{"test", "tr", "meta"}, cobra.ShellCompDirectiveFilterFileExt)
	completeFolder   = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
	completeFile     = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault)
)

func completeArgument(cmd *cobra.Command, args []string, prefix string) ([]string, cobra.ShellCompDirective) {
	complete := cobra.NoFileCompletions
	switch use := cmd.Use; {
	case cmd.Name() == "test":
		complete = completeTests
	case strings.Contains(use, "FILE") && (len(args) == 0 || strings.HasSuffix(use, "...")):
		complete = completeLanguage
	case strings.Contains(use, "PROGRAM") && len(args) == 1 && !cmd.Flags().Changed("expr"):
		complete = completeFile
	case strings.Contains(use, "[DIR]") && len(args) == 0:
		complete = completeFolder
	}
	return complete(cmd, args, prefix)
}

func completeFlag(flag *pflag.Flag) cobra.CompletionFunc {
	switch value, _ := pflag.UnquoteUsage(flag); {
	case value == "DIR":
		return completeFolder
	case strings.HasSuffix(value, "FILE"):
		return completeFile
	case strings.Contains(value, "|"):
		return cobra.FixedCompletions(strings.Split(value, "|"), cobra.ShellCompDirectiveNoFileComp)
	}
	return cobra.NoFileCompletions
}
