package lift

import "github.com/slift-lang/slift/lift/term"

// This file has the inline caches of tables.
//
// For a term with a text, a run remembers the item at which it last found that key. Each name and each
// string in a program is a term of its own, so that is a cache for each site, and it goes with the name
// through any function of the rules. Tables that were given the same keys in the same order, as objects
// of one class are, have them at the same items, so one guess serves them all.
//
// The guesses are in the run and not in the code, so goroutines share none. Any guess is safe, since the
// key at that item is compared. So two terms may meet at one guess, a collector may move a term, and
// none is ever cleared.

// guesses has the item for a term at the place that the low bits of its address give. The other bits
// are mixed into the top of the item, so that another term mostly reads one that no table has.
type guesses [guessCount]uint32

const (
	guessCount = 1 << 10
	// textNodeBytes is the least distance between two terms with texts.
	textNodeBytes = 2 * term.Size
	// guessedItemBits is how many bits of a guess are the item's alone.
	guessedItemBits = 22
)

func (g *guesses) get(key Term) uint {
	node := term.Address(key) / textNodeBytes
	return uint(g[node%guessCount] ^ uint32(node/guessCount<<guessedItemBits))
}

func (g *guesses) set(key Term, item int) {
	node := term.Address(key) / textNodeBytes
	g[node%guessCount] = uint32(item) ^ uint32(node/guessCount<<guessedItemBits)
}
