package docs_test

import (
	"os"
	"testing"
)

func TestCommandsOnPricing(t *testing.T) {
	dir := workspace(t)
	err := os.CopyFS(dir, os.DirFS("../examples/pricing"))
	if err != nil {
		t.Fatal(err)
	}
	replayAll(t, dir, fences(read(t, "commands.md")["commands.md"], "console")[0])
}
