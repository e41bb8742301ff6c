package main

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// version is set for a release, by -ldflags "-X main.version=v1.2.3".
var version string

// currentVersion falls back on what Go recorded: a module's version, or one made from the commit.
func currentVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print slift's version",
		Args:  between(0, 0, "no argument"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			return output(cmd, fmt.Sprintf("slift %s (%s, %s/%s)\n", currentVersion(), runtime.Version(), runtime.GOOS, runtime.GOARCH))
		},
	}
}
