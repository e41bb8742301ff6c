package syntax_test

import (
	"fmt"
	"testing"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// shape returns a body with brackets around each conditional, sequence and match.
func shape(e syntax.Expr) string {
	switch e := e.(type) {
	case nil:
		return "-"
	case syntax.Name:
		return e.Text
	case *syntax.Literal[string]:
		return e.Value
	case *syntax.If:
		return fmt.Sprintf("if(%s %s %s)", shape(e.Condition), shape(e.Then), shape(e.Else))
	case *syntax.Sequence:
		return fmt.Sprintf("do(%s %s)", shape(e.Step), shape(e.Rest))
	case *syntax.Match:
		return fmt.Sprintf("match(%s %s %s)", shape(e.Subject), shape(e.Branches[0].Body), shape(e.Else))
	}
	return fmt.Sprintf("%T", e)
}

func TestNesting(t *testing.T) {
	for text, want := range map[string]string{
		`a; b; c`:                                           "do(a do(b c))",
		`if a then b else if c then d else e`:               "if(a b if(c d e))",
		`if a then if b then c else d`:                      "if(a if(b c d) -)",
		`if a then b; c`:                                    "do(if(a b -) c)",
		`if a then b else c; d`:                             "do(if(a b c) d)",
		`if a then b else let x = c; d; e`:                  "if(a b match(c do(d e) -))",
		`if a then let x = b; c; d else e`:                  "if(a match(b do(c d) -) e)",
		`let x = let y = a; b; c; d`:                        "match(match(a b -) do(c d) -)",
		`let x = if a then b else c else "m"; d`:            "match(if(a b c) d m)",
		`if a then let x = b else "m"; c else d`:            "if(a match(b c m) d)",
		`if a then b : (x |> c) else d`:                     "if(a match(b c -) d)",
		`if a then b : (x |> c) else m else d`:              "if(a match(b c m) d)",
		`if a then b else c : (x |> d) else "m"; e`:         "do(if(a b match(c d m)) e)",
		`if a then if b then c : (x |> d) else e else f`:    "if(a if(b match(c d -) e) f)",
		`let y = if a then b : (x |> c) else d else m; e`:   "match(if(a match(b c -) d) e m)",
		`let y = if a then b : (x |> c) else "m" else d; e`: "match(if(a match(b c m) d) e -)",
	} {
		file, errs := syntax.Parse(&source.File{Text: "f := " + text})
		if len(errs) > 0 {
			t.Errorf("%s: %v", text, errs)
			continue
		}
		got := shape(file.Decls[0].(*syntax.Equation).Body)
		if got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}
