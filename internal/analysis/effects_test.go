package analysis_test

import (
	"testing"

	"github.com/slift-lang/slift/internal/analysis"
)

const effectful = lambda + `
effect ticks : State Int = 0
effect log   : Writer Int
effect idle  : Reader Int = 0
extern rate  : Int -> Int

sort Stmt
interp Run : Stmt -> Int
Do   : Exp -> Stmt
Tick : Exp

E(Tick)   := Lit (even 2)
Run(Do e) := let Lit i = E(e); let _ = log.tell i; rate i

even : Int -> Int
even 0 := ticks.get
even i := odd (i - 1)

odd : Int -> Int
odd i := even (i - 1)

twice : Int -> Int
twice i := 2 * odd i

plain : Int -> Int
plain i := i + 1

force : Exp -> Exp
force e := E(e)

put : (Exp, Id) -> Exp
put e x := e[Lit 0/x]
`

func operations(ops analysis.Set) string {
	var names []string
	for op := range ops {
		names = append(names, op.Name)
	}
	return sorted(names)
}

func TestEffectsOfFunctions(t *testing.T) {
	lang := load(t, effectful)
	table := analysis.Effects(lang.Language)
	for _, c := range []struct {
		name, ops                          string
		recursive, interprets, substitutes bool
	}{
		{name: "plain"},
		{name: "even", ops: "get", recursive: true},
		{name: "odd", ops: "get", recursive: true},
		{name: "twice", ops: "get"},
		{name: "force", ops: "get", interprets: true, substitutes: true},
		{name: "put", substitutes: true},
		{name: "rate", ops: "rate"},
	} {
		f := lang.function(c.name)
		check(t, "operations of "+c.name, operations(table.OfFunc(f)), c.ops)
		check(t, c.name+" is recursive", table.Recursive(f), c.recursive)
		check(t, c.name+" interprets", table.Interprets(f), c.interprets)
		check(t, c.name+" substitutes", table.Substitutes(f), c.substitutes)
	}
}

func TestEffectsOfInterpretations(t *testing.T) {
	lang := load(t, effectful)
	table := analysis.Effects(lang.Language)
	eval := lang.Interp("E")
	run := lang.Interp("Run")
	check(t, "operations of E", operations(table.OfInterp(eval)), "get")
	check(t, "operations of Run", operations(table.OfInterp(run)), "get rate tell")
	check(t, "operations of E(Lit)", operations(table.OfExpr(lang.body("E", "Lit"))), "")
	check(t, "operations of E(App)", operations(table.OfExpr(lang.body("E", "App"))), "get")
	check(t, "Run reaches E", table.Reaches(run, eval), true)
	check(t, "Run reaches itself", table.Reaches(run, run), true)
	check(t, "E reaches Run", table.Reaches(eval, run), false)
	for _, e := range lang.Effects {
		check(t, "Run uses "+e.Name, table.OfInterp(run).Uses(e), e.Name != "idle")
	}
}
