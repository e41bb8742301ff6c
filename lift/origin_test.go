package lift

import (
	"runtime"
	"testing"
)

func TestNumbersOfOriginsAreUsedAgain(t *testing.T) {
	kept := newOrigin(nil, 0)
	for range 3 {
		for range maxOrigins / 2 {
			number := newOrigin(nil, 0).number
			if number == 0 || number == kept.number {
				t.Fatalf("a new origin has the number %d", number)
			}
		}
		runtime.GC()
	}
	runtime.KeepAlive(kept)
}
