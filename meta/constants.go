package meta

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// constantsWord stands for the list of the constructors of a sort that have no operands, in the
// whole language. So a module can ask what others have declared, without knowing of them.
const constantsWord = "constants"

// constants checks a use of that word. The list is filled once the clause has told its sort.
func (c *checker) constants(name syntax.Name, want *term.Sort) model.Expr {
	at := model.At{Pos: name.Pos}
	element := unknown()
	c.fit(name.Pos, constantsWord, listOf(element), want)
	all := &model.Build{At: at, Con: model.Nil}
	c.pending = append(c.pending, func() {
		sort := known(element, unknown())
		if sort.Kind != term.ProgramKind && !isBad(sort) {
			c.errorf(name.Pos, "%s is a list of terms of one sort that is declared with \"sort\", and its use here names none", constantsWord)
			return
		}
		var items []model.Expr
		for _, con := range c.lang.Cons {
			if len(con.Operands) > 0 {
				continue
			}
			c.translate(c.constructors[con])
			if con.Sort == sort {
				items = append(items, &model.Build{At: at, Con: con})
			}
		}
		*all = *list(at, items).(*model.Build)
	})
	return all
}
