package derive_test

import (
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/translate"
)

var (
	languages = flag.Int("languages", 16, "how many random languages to test")
	depth     = flag.Int("depth", 4, "how deep their rules are")
)

// A generator writes well-typed rules "R x y e1 e2 e3" of type int, in which e2 is
// in the scope of x, and e3 in that of x and y.
type generator struct {
	*rand.Rand
	rules, names int
}

// A scope holds the names that are bound, by type, and the operand binders among them.
type scope struct {
	names    []typedName
	operands string // "", "x" or "xy"
}

type typedName struct{ name, typ string }

var types = []string{"Int", "Int", "Bool", "Unit", "(Arrow Int Int)", "(Prod Int Bool)", "(Ref Int)", "(List Int)"}

func pick[T any](g *generator, items ...T) T { return items[g.IntN(len(items))] }

// bind returns a binder for a value of a type, and the scope within it.
func (g *generator) bind(s scope, typ string) (string, scope) {
	g.names++
	name := fmt.Sprint("@a", g.names%7)
	if typ == "Int" && s.operands != "xy" && g.IntN(2) == 0 {
		name = "xy"[len(s.operands):][:1]
		s.operands += name
	}
	s.names = slices.DeleteFunc(slices.Clone(s.names), func(n typedName) bool { return n.name == name })
	s.names = append(s.names, typedName{name, typ})
	return name, s
}

func (g *generator) leaf(s scope, typ string) string {
	choices := map[string][]string{
		"Int":  {"(Lit 1)", "(Lit 2)", "Tick", "Depth"},
		"Bool": {"True", "False"}, "Unit": {"Skip"},
		"(Arrow Int Int)": {"(Abs @i Int (Plus (Var @i) Tick))"}, "(Prod Int Bool)": {"(Pair Tick True)"},
		"(Ref Int)": {"(Alloc (Lit 3))"}, "(List Int)": {"(Nil Int)", "(Cons Tick (Nil Int))"},
	}[typ]
	for _, n := range s.names {
		if n.typ == typ {
			choices = append(choices, "(Var "+n.name+")", "(Var "+n.name+")")
		}
	}
	if typ == "Int" && g.IntN(2) == 0 {
		return fmt.Sprint("e", len(s.operands)+1)
	}
	return pick(g, choices...)
}

func (g *generator) expr(s scope, typ string, depth int) string {
	if depth == 0 {
		return g.leaf(s, typ)
	}
	sub := func(s scope, typ string) string { return g.expr(s, typ, depth-1-g.IntN(min(depth, 2))) }
	build := func(parts ...string) string { return "(" + strings.Join(parts, " ") + ")" }
	other := pick(g, types...)
	x, inner := g.bind(s, other)
	n, withInt := g.bind(s, "Int")
	switch g.IntN(20) {
	case 0, 1:
		return build("If", sub(s, "Bool"), sub(s, typ), sub(s, typ))
	case 2, 3, 4:
		return build(pick(g, "Let", "Let", "Lazy"), x, sub(s, other), sub(inner, typ))
	case 5:
		return build("App", build("Abs", x, other, sub(inner, typ)), sub(s, other))
	case 6:
		return build("Seq", sub(s, "Unit"), sub(s, typ))
	case 7:
		rest, both := g.bind(withInt, "(List Int)")
		return build("Match", sub(s, "(List Int)"), sub(s, typ), n, rest, sub(both, typ))
	case 8:
		return build("Try", build("If", sub(s, "Bool"), sub(s, typ), build("Raise", typ, `(Str "no")`)), "@why", sub(s, typ))
	case 9:
		return build("Choose", build("If", sub(s, "Bool"), build("Fail", typ), sub(s, typ)), sub(s, typ))
	case 10:
		return build("Deeper", sub(s, typ))
	}
	switch typ {
	case "Bool":
		return pick(g, build(pick(g, "Lt", "Eq"), sub(s, "Int"), sub(s, "Int")), build("Snd", sub(s, "(Prod Int Bool)")))
	case "Unit":
		return pick(g, build("Print", build("Show", sub(s, "Int"))), build("Assign", sub(s, "(Ref Int)"), sub(s, "Int")))
	case "(Arrow Int Int)":
		return build("Abs", n, "Int", sub(withInt, "Int"))
	case "(Prod Int Bool)":
		return build("Pair", sub(s, "Int"), sub(s, "Bool"))
	case "(Ref Int)":
		return build("Alloc", sub(s, "Int"))
	case "(List Int)":
		return build("Cons", sub(s, "Int"), sub(s, typ))
	}
	switch k := g.IntN(8); {
	case k < 2:
		return build("App", sub(s, "(Arrow Int Int)"), sub(s, "Int"))
	case k == 2:
		return pick(g, build("Fst", sub(s, "(Prod Int Bool)")), build("Deref", sub(s, "(Ref Int)")))
	case k < 6 && g.rules > 0:
		m, both := g.bind(withInt, "Int")
		return build(fmt.Sprint("R", g.IntN(g.rules)), n, m, sub(s, "Int"), sub(withInt, "Int"), sub(both, "Int"))
	}
	return build(pick(g, "Plus", "Minus", "Plus", "Div"), sub(s, "Int"), sub(s, "Int"))
}

func (g *generator) module(rules int) string {
	text := "import meter, maximum, ref, list, io, error, choice\n"
	for g.rules = 0; g.rules < rules; {
		body := g.expr(scope{}, "Int", *depth)
		if strings.Contains(body, "e2") && strings.Contains(body, "e3") {
			text += fmt.Sprintf("R%d : (Id, Id, Exp, Exp, Exp) -> Exp\nR%[1]d x y e1 e2 e3 => %s\n", g.rules, body)
			g.rules++
		}
	}
	return text
}

// program uses a rule with few names, so that they clash, and operands that show when they run.
func (g *generator) program(illTyped bool) string {
	operands := []string{"a", "b", "(a * 10 + b)", "(print (show (a * 10 + b)); Tick)", "(print (show Depth); b)"}
	if illTyped {
		operands = append(operands, "true", "(a, true)", "(\\c : int. a)")
	}
	return fmt.Sprintf("let a = 5 in let b = 7 in (R%d %s %s %s %s %s, Tick)", g.IntN(g.rules),
		pick(g, "a", "b"), pick(g, "a", "b"), pick(g, operands...), pick(g, operands...), pick(g, operands...))
}

// typeOf returns the type of a term as text, or "" if it has none.
func typeOf(l *lift.Language, program lift.Term) string {
	p, err := lift.CompileTerm(l, program, lift.TermCodec(lift.Term{}), lift.Config[lift.Host]{Options: lift.Options{Steps: 100_000}})
	if err != nil && strings.Contains(err.Error(), "limit") {
		return "limit"
	} else if err != nil {
		return ""
	}
	return l.Format(p.Type())
}

// The derived rules give the types, the values, the output and the failures that
// the translation to the host gives.
func TestRandomRules(t *testing.T) {
	for seed := range uint64(*languages) {
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
		text := g.module(4)
		lang := loadText(t, text)
		ways := modes(t, lang)
		for i := range 20 {
			program := g.program(i%4 == 0)
			parsed, err := ways["derived"].Parse("<expr>", program)
			if err != nil {
				t.Fatal(err)
			}
			got, want := typeOf(ways["derived"], parsed), typeOf(ways["derived"], translate.NewDesugarer(handle.Of[translate.Language](lang)).Desugar(parsed))
			for _, mode := range []string{"derived", "standalone"} {
				if got == want && got != "" {
					got, want = outcome(ways[mode], program), outcome(ways["desugared"], program)
				}
			}
			// Translation copies operands, so it may need far more steps.
			if got != want && !strings.Contains(want, "limit") {
				t.Fatalf("seed %d: %s\ngot %q, want %q\n%s\n%s", seed, program, got, want, text, render.Derived(lang))
			}
		}
	}
}

func outcome(l *lift.Language, program string) string {
	out, err := run(l, program)
	var fault *source.Error
	if errors.As(err, &fault) {
		return out + "; " + fault.Message
	}
	return out
}
