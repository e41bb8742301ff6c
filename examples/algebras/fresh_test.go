package algebras

import (
	"testing"

	"github.com/slift-lang/slift/internal/tools/lifter/liftertest"
)

func TestGeneratedFilesAreFresh(t *testing.T) {
	for _, dir := range []string{"expr", "doors", "fj"} {
		liftertest.CheckFresh(t, dir)
	}
}
