package notation_test

import (
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

func nodeTree(n *notation.Node) string {
	var parts []string
	for _, child := range n.Children {
		parts = append(parts, nodeTree(child))
	}
	children := strings.Join(parts, " ")
	switch n.Kind {
	case notation.ConNode:
		return "(" + strings.TrimSpace(n.Con.Name+" "+children) + ")"
	case notation.LiteralNode:
		return tree(n.Value)
	case notation.NameNode:
		return n.Name
	case notation.FreshNode:
		return "@" + n.Name
	case notation.HoleNode:
		return n.Name + ":" + n.Sort.String()
	case notation.SpliceNode:
		return n.Name + "...:" + n.Sort.String()
	case notation.TypeofNode:
		return "(typeof " + children + ")"
	case notation.ListNode:
		return "[" + children + "]"
	}
	return "<" + children + ">"
}

func TestQuotations(t *testing.T) {
	holes := notation.Holes{Typeof: sortNamed("Exp"), Operands: map[string]*term.Sort{
		"e": nil, "x": nil, "rest": nil, "end": nil,
		"id": term.IdSort, "ty": sortNamed("Type"), "exp": sortNamed("Exp"),
		"es": term.SortOf(term.ListKind, nil), "maybe": sortNamed("?Exp"),
	}}
	for _, c := range []struct{ language, text, want string }{
		{plain, "let @x = e in @x y", "(Let @x e:Exp (App (Var @x) (Var y)))"},
		{plain, `\x : ty. x + !id + 1`, "(Abs x:Id ty:Type (Plus (Plus x:Exp (Deref id:Exp)) (Lit 1)))"},
		{plain, "$x @in", "(App (Get (Var x:Id)) (Var @in))"},
		{plain, "nil[list typeof e -> typeof (x e)]", "(Nil (Arrow (List (typeof e:Exp)) (typeof (App x:Exp e:Exp))))"},
		{plain, "{es}", "(Record es:[(Id, Exp)])"},
		{plain, "{a = e, rest...}", "(Record [<a e:Exp> rest...:[(Id, Exp)]])"},
		{plain, "Many [e, rest...] x maybe true", "(Many [e:Exp rest...:[Exp]] x:(Id, Int) maybe:Option Exp true)"},
		{plain, "while end do e end", "(While end:Exp e:Exp)"},
		{dangling, "unless e do x maybe", "(Unless e:Exp x:Exp maybe:Option Exp)"},
		{lisp, "(e (rest...) x es)", "(Call [e:Exp (Call rest:[Exp]) x:Exp es...:[Exp]])"},
		{"Do Stmt = Exp\nRun Exp = 'run' Stmt ',' Stmt", "run exp, e", "(Run (Do exp:Exp) e:Stmt)"},
		{plain, "1 + ty", "q:1:6: the operand ty is of sort Type, but Exp is wanted here"},
		{plain, "let exp = 1 in e", "q:1:6: the operand exp is of sort Exp, but Id is wanted here"},
		{plain, "1 +", "q:1:5: found the end of the quotation, but wanted an expression"},
		{plain, "-rest...", "q:1:3: found `rest...`, but wanted an expression; an operand with ... stands only at the end of a list of its sort"},
	} {
		l, file := sound(t, c.language), &source.File{Name: "q", Text: "`" + c.text + "` more"}
		var got string
		if n, err := l.ParseQuotation(file, 1, 1+len(c.text), l.start, holes); err != nil {
			got = err.Error()
		} else if got = nodeTree(n); n.Offset != 1 {
			t.Errorf("%s starts at %d", c.text, n.Offset)
		}
		if got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}
