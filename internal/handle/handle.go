// Package handle lets the stages pass a language to each other in public, while
// its tree stays private and free to change.
//
// Each stage declares its result as a type of its own, so that Go checks the order
// of the stages:
//
//	type Language handle.Language
//
// Such a type has no field or method that another module can reach.
package handle

import (
	"sync"

	"github.com/slift-lang/slift/internal/model"
)

// A Language is a tree that has passed some stage.
type Language struct{ state *state }

// A Stage is a type that is declared as a Language.
type Stage interface{ ~struct{ state *state } }

type state struct {
	tree *model.Language

	// The next stage changes the tree in place, so it must run only once.
	once sync.Once
	next *state
	err  error
}

// Of returns a tree as the result of a stage that it has passed.
func Of[S Stage](tree *model.Language) *S { return &S{&state{tree: tree}} }

// Tree returns the tree behind the result of a stage.
func Tree[S Stage](l *S) *model.Language { return Language(*l).state.tree }

// Advance takes l through the next stage. Later calls give the first one's answer.
func Advance[Next, S Stage](l *S, stage func(*model.Language) error) (*Next, error) {
	s := Language(*l).state
	s.once.Do(func() {
		s.err = stage(s.tree)
		s.next = &state{tree: s.tree}
	})
	if s.err != nil {
		return nil, s.err
	}
	return &Next{s.next}, nil
}
