package lift

import (
	"sync"
	"sync/atomic"
	"weak"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A function that one program returns can run in another, and its faults are still in the text that
// defined it. A Site has no room for a pointer, so it has the number of that text.

// An origin is the text of one program. The code that is staged from it keeps it alive.
type origin struct {
	file   *source.File // nil if the program was built
	spans  notation.Spans
	size   int64 // in bytes; or for a program that was built, in parts
	number originNumber
	// constructs finds them when a message first names one. It is nil if the program was built.
	constructs func() map[term.Spot]Term
	memo       atomic.Pointer[memo] // nil until a built-in function keeps something
}

// An originNumber tells an origin from all others that are alive. A site with 0 is in the
// program that is running.
type originNumber uint16

const (
	maxOrigins = 1<<16 - 1
	// maxProbes bounds the search for a number that is free again.
	maxProbes = 8
)

var origins struct {
	sync.Mutex
	numbered []weak.Pointer[origin] // at each number less one
	probed   int
}

// newOrigin returns the origin of a program. It has no number if too many programs are alive.
func newOrigin(file *source.File, size int) *origin {
	o := &origin{file: file, size: int64(size)}
	origins.Lock()
	defer origins.Unlock()
	index := freeOriginIndex()
	if index < maxOrigins {
		origins.numbered[index] = weak.Make(o)
		o.number = originNumber(index + 1)
	}
	return o
}

// freeOriginIndex returns an index in origins.numbered that no live origin has, or maxOrigins.
func freeOriginIndex() int {
	n := len(origins.numbered)
	for range min(n, maxProbes) {
		origins.probed = (origins.probed + 1) % n
		if origins.numbered[origins.probed].Value() == nil {
			return origins.probed
		}
	}
	if n < maxOrigins {
		origins.numbered = append(origins.numbered, weak.Pointer[origin]{})
	}
	return n
}

// originOf returns the origin of a site, which is nil if nothing has kept it alive.
func (r *run) originOf(at Site) *origin {
	number := at.origin()
	if number == 0 || number == r.origin.number {
		return r.origin
	}
	origins.Lock()
	defer origins.Unlock()
	return origins.numbered[number-1].Value()
}

// note returns a remark about the construct at a site, in the text that the site is from.
func (r *run) note(at Site, message string) source.Note {
	o := r.originOf(at)
	if o == nil || o.file == nil {
		return source.Note{Message: message}
	}
	pos := o.file.At(min(max(int(at.Offset()), 0), len(o.file.Text)))
	return source.Note{Pos: pos, End: o.spans.End(at.spot()), Message: message}
}
