package render

import "github.com/slift-lang/slift/internal/model"

// resugarings adds what it takes to print the values that are used.
func (u *usage) resugarings() {
	for size := -1; size != len(u.cons); {
		size = len(u.cons)
		for _, r := range u.lang.Resugarings {
			if u.cons[r.Root()] {
				u.con(r.Con)
				u.clauses([]*model.Clause{r.Clause})
			}
		}
	}
}

// resugarings returns the declarations by which the values that are used print as c. An
// abbreviation needs none, since it is declared itself.
func (n *names) resugarings(used *usage, c *model.Con) (text string) {
	for _, r := range used.lang.Resugarings {
		if r.Con == c && used.cons[r.Root()] && !c.Abbreviation {
			p := newPrinter(n, r.Clause)
			text += "resugar " + p.flat(&model.Build{Con: c, Args: r.Patterns}, bodyLevel) + " = " + p.flat(r.Body, bodyLevel) + "\n"
		}
	}
	return text
}
