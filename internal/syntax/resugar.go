package syntax

// resugarWord starts a declaration that has the shape of an alias.
const resugarWord = "resugar"

// A Resugaring is "resugar Point x y = Pair x y".
type Resugaring struct {
	Header
	Name Name
	Args []Expr
	Body Expr
}
