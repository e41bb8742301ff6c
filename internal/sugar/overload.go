package sugar

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

func overloaded(c *model.Con) bool { return c.Overload != nil }

func (g *Group) overloads() bool { return slices.ContainsFunc(g.Cons, overloaded) }

// split parts the rules that use each other, if some are overloaded. A use of such a construct needs only
// its signature, and its own uses end because a witness is finite. So the other rules are ordered as if it
// had none, and it follows them in a group of its own.
//
// A case of < that compares fields by >, where a > b is sugar for b < a, thus gives the groups {>} and {<}.
func (g *Group) split() []*Group {
	if !g.overloads() {
		return []*Group{g}
	}
	o := &orderer{visits: map[*model.Con]*visit{}}
	o.follows = func(c *model.Con) bool { return !overloaded(c) && slices.Contains(g.Cons, c) }
	o.visitAll(g.Cons)
	for _, c := range g.Cons {
		if overloaded(c) {
			o.groups = append(o.groups, &Group{Cons: []*model.Con{c}, Recursive: g.Recursive})
		}
	}
	if len(o.groups) > 1 {
		o.groups[0].Cycle = g.Cons
	}
	return o.groups
}
