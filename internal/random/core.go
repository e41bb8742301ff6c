package random

import (
	"fmt"
	"strings"
)

// core declares the sorts, the effects, and the constructs that make and use the values of each type.
func (g *generator) core() {
	g.declare("sort Exp\nsort Type")
	g.declare("Int : Type\nBool : Type\nUnit : Type\nArrow : (Type, Type) -> Type\nProd : (Type, Type) -> Type\nList : Type -> Type")
	g.declare("interp E : (Exp%s) -> %s", g.envParam(), g.valueSort())
	g.runEffects()
	if g.strategy != bySubstitution {
		g.environments()
	}
	if g.typed {
		g.typing()
	}
	g.functions()
	g.data()
	if g.store {
		g.references()
	}
	if g.polymorphic {
		g.polymorphism()
	}
	if g.statements {
		g.statementSort()
	}
	if g.patterns {
		g.patternSort()
	}
	if g.declarations {
		g.declarationSort()
	}
	for range pick(g.dice, 0, 0, 0, 1, 1, 2) {
		g.measure()
	}
	if g.typed {
		g.note()
	}
	g.abbreviate()
}

func term(name string, t *typ, under ...*operand) *operand {
	return &operand{name: name, typ: t, under: under}
}

func binderOf(name string, t *typ) *operand { return &operand{name: name, role: asBinder, typ: t} }
func typeOf(name string, t *typ) *operand   { return &operand{name: name, role: asType, typ: t} }

// define declares a construct, with a type rule that follows its scheme. In the body of its
// evaluation rule, $Pair stands for the constructor of the values that Pair makes.
func (g *generator) define(c *construct, body string) {
	g.declare("%s", c.signature())
	clauses := c.bindsClauses()
	if g.binds && len(clauses) > 0 {
		g.declare("binds %s : %s", c, strings.Join(clauses, ", "))
	}
	_, run, _ := sortOf(c.result)
	g.declare("%s := %s", g.call(run, c.String()), g.values(body))
	if g.typed {
		g.typeRule(c)
	}
	g.constructs = append(g.constructs, c)
}

func (g *generator) basic(name string, result *typ, body string, operands ...*operand) {
	g.define(&construct{name: name, result: result, operands: operands}, body)
}

// values spells out the constructors of values in a text, and E(e1) to E(e3).
func (g *generator) values(text string) string {
	return strings.NewReplacer("$", g.value(""), "E(e1)", g.eval("e1"), "E(e2)", g.eval("e2"), "E(e3)", g.eval("e3")).Replace(text)
}

func (g *generator) runEffects() {
	g.declare("effect out : Output")
	for _, e := range []struct {
		present     bool
		declaration string
	}{
		{g.ticks, "ticks : " + pick(g.dice, "", "", "lasting ") + "State Int = 0"},
		{g.ticks, "stack : State [Int] = []"},
		{g.ticks, "table : State (Map Int Int) = {}"},
		{g.ticks, "saved : State [" + g.valueSort() + "] = []"},
		{g.log, "log : Writer Int"},
		{g.depth, "depth : Reader Int = 0"},
		{g.store, "store : Store " + g.valueSort()},
		{g.exceptions, "exception : Error Int"},
		{g.choice, "choice : Choice"},
		{g.control, "control : Control " + g.valueSort()},
	} {
		if e.present {
			g.declare("effect %s", e.declaration)
		}
	}
}

// environments declares the values of a host that does not substitute.
func (g *generator) environments() {
	env := g.envSort()
	g.declare("sort Val\nVLit : Int -> Val\nVTrue : Val\nVFalse : Val\nVSkip : Val\nVPair : (Val, Val) -> Val\nVNil : Type -> Val\nVCons : (Val, Val) -> Val")
	g.declare("Closure : (Id, Exp, %s) -> Val\nDelay : (Exp, %[1]s) -> Val", env)
	empty := "{}"
	g.declare("fetch : (Id, %s) -> Val", env)
	if g.listEnv {
		empty = "[]"
		g.declare("fetch x [] := error \"unbound\"\nfetch x ((y, v) :: _) | x == y := v\nfetch x (_ :: r) := fetch x r")
	} else {
		g.declare("fetch x r := lookup x r : (some v |> v, none |> error \"unbound\")")
	}
	g.declare("extendAll : ([Id], [Val], %s) -> %[1]s", env)
	g.declare("extendAll (x :: xs) (v :: vs) r := extendAll xs vs %s\nextendAll _ _ r := r", g.extended("r", binding{name: "x", value: "v"}))
	if g.strategy == byReader {
		g.declare("effect env : Reader (%s) = %s", env, empty)
		return
	}
	g.declare("sort Program\nMain : Exp -> Program\ninterp Run : Program -> Val\nRun(Main e) := E(e, %s)", empty)
	if g.typed {
		g.declare("interp Check : Program -> Type\nCheck(Main e) := T(e)\nstart Program run Run check Check")
	} else {
		g.declare("start Program run Run")
	}
}

// enter writes the call of a function value with an argument.
func (g *generator) enter(function, argument string) string {
	x, body := g.name("x"), g.name("e")
	b := binding{name: x, value: argument}
	if g.strategy == bySubstitution {
		return fmt.Sprintf("let Abs %s _ %s = %s; %s", x, body, function, g.evalWith(body, b))
	}
	env := g.name("r")
	return fmt.Sprintf("let Closure %s %s %s = %s; %s", x, body, env, function, g.callIn("E", body, g.extended(env, b)))
}

// functions declares names, functions and the constructs that control evaluation.
func (g *generator) functions() {
	g.declare("Var : Id -> Exp")
	if g.binds {
		g.declare("variable Var")
	}
	if g.globals {
		g.declare("E(Var x) := let _ = out.print (nameOf x); Lit 9")
	}
	closure := "Abs x t e1"
	if g.strategy != bySubstitution {
		closure = "Closure x e1 " + g.env()
		g.declare("%s := fetch x %s : (Delay e saved |> %s, v |> v)", g.eval("Var x"), g.env(), g.callIn("E", "e", "saved"))
	}
	x := binderOf("x", paramA)
	g.basic("Abs", arrow(paramA, paramB), closure, x, typeOf("t", paramA), term("e1", paramB, x))
	call := pick(g.dice, g.enter("E(e1)", "(E(e2))"), "let f = E(e1); let v = E(e2); "+g.enter("f", "v"), "let v = E(e2); "+g.enter("E(e1)", "v"))
	if g.byName {
		call = g.enter("E(e1)", g.delayed("e2"))
	}
	g.basic("App", paramB, call, term("e1", arrow(paramA, paramB)), term("e2", paramA))
	g.basic("Let", paramB, "let v = E(e1); "+g.evalWith("e2", binding{name: "x", value: "v"}), x, term("e1", paramA), term("e2", paramB, x))
	g.basic("If", paramA, "E(e1) : ($True |> E(e2), $False |> E(e3))", term("e1", boolType), term("e2", paramA), term("e3", paramA))
	if g.chance(30) {
		again := binding{name: "x", value: g.delayed("(Fix x t e1)")}
		g.basic("Fix", paramA, g.evalWith("e1", again), x, typeOf("t", paramA), term("e1", paramA, x))
	}
	g.declare("evalAll : ([Exp]%s) -> [%s]", g.envParam(), g.valueSort())
	g.declare("evalAll []%s := []\nevalAll (e :: es)%[1]s := let v = %s; v :: evalAll es%[1]s", g.passEnv(), g.eval("e"))
}

func (g *generator) data() {
	number, other := term("e1", intType), term("e2", intType)
	g.basic("Lit", intType, "$Lit n", &operand{name: "n", role: asNumber, typ: intType})
	g.basic("True", boolType, "$True")
	g.basic("False", boolType, "$False")
	g.basic("Skip", unitType, "$Skip")
	g.basic("Plus", intType, "let $Lit i = E(e1); let $Lit j = E(e2); $Lit (i + j)", number, other)
	g.basic("Less", boolType, "let $Lit i = E(e1); E(e2) : ($Lit j | i < j |> $True, $Lit _ |> $False)", number, other)
	g.basic("Say", intType, `let $Lit i = E(e1); let _ = out.print (show i ++ " "); $Lit i`, number)
	if g.ticks {
		g.basic("Tick", intType, "let i = ticks.get; let _ = ticks.put (i + 1); $Lit i")
	}
	pair := term("e1", prod(paramA, paramB))
	g.basic("Pair", pair.typ, "let v = E(e1); let w = E(e2); $Pair v w", term("e1", paramA), term("e2", paramB))
	g.basic("Fst", paramA, "let $Pair v _ = E(e1); v", pair)
	g.basic("Nil", listOf(paramA), "$Nil t", typeOf("t", paramA))
	g.basic("Cons", listOf(paramA), "$Cons (E(e1)) (E(e2))", term("e1", paramA), term("e2", listOf(paramA)))
	x, y := binderOf("x", paramA), binderOf("y", listOf(paramA))
	both := g.evalWith("e3", binding{name: "x", value: "v"}, binding{name: "y", value: "w"})
	g.basic("Match", paramB, "E(e1) : ($Nil _ |> E(e2), $Cons v w |> "+both+")", term("e1", y.typ), term("e2", paramB), x, y, term("e3", paramB, x, y))
}

func (g *generator) references() {
	g.declare("Ref : Type -> Type\n%s : Cell %s -> %[2]s", g.value("Loc"), g.valueSort())
	if g.strategy == bySubstitution {
		g.declare("E(Loc l) := Loc l")
	}
	if g.strategy == bySubstitution && g.typed {
		g.declare("T(Loc l) := error \"a location has no type\"")
	}
	cell := term("e1", ref(paramA))
	g.basic("Alloc", cell.typ, "let v = E(e1); $Loc (store.new v)", term("e1", paramA))
	g.basic("Deref", paramA, "let $Loc l = E(e1); store.read l", cell)
	g.basic("Assign", paramA, "let $Loc l = E(e1); let v = E(e2); let _ = store.write l v; v", cell, term("e2", paramA))
}

// polymorphism declares System F. The rule for TAbs renames, so that no type in the context is captured.
func (g *generator) polymorphism() {
	g.declare("TVar : Id -> Type\nvariable TVar\nAll : (Id, Type) -> Type\nbinds All a t : a in t")
	g.declare("TAbs : (Id, Exp) -> Exp\nbinds TAbs a e : a in e\nTApp : (Exp, Type) -> Exp")
	g.declare("E(TAbs a e) := TAbs a e\nE(TApp e t) := let TAbs a body = E(e); E(body[t/a])")
	g.declare("T(TAbs a e) := %s", pick(g.dice, "All @k (T(e[TVar @k/a]))", "let t = T(e[TVar @k/a]); All @k t", "All a (T(e))"))
	g.declare("T(TApp e t) := let All a u = T(e); u[t/a]")
	// A type that has a name within a term, whose rules both substitute.
	name := &operand{name: "a", role: asTypeBinder, typ: unitType}
	c := &construct{name: "LetType", result: paramB, operands: []*operand{name, typeOf("t", paramA), term("e", paramB, name)}}
	g.declare("%s\nbinds %s : a in e\nE(%[2]s) := E(e[t/a])\nT(%[2]s) := T(e[t/a])", c.signature(), c)
	g.constructs = append(g.constructs, c)
}

func (g *generator) statementSort() {
	g.declare("sort Stmt\ninterp X : (Stmt%s) -> ()", g.envParam())
	if g.typed {
		g.declare("interp C : Stmt -> ()")
	}
	first, second := term("s1", stmtType), term("s2", stmtType)
	runFirst, runSecond := g.call("X", "s1"), g.call("X", "s2")
	g.basic("Do", stmtType, `let $Lit i = E(e1); out.print (show i ++ "; ")`, term("e1", intType))
	g.basic("Then", stmtType, "let _ = "+runFirst+"; "+runSecond, first, second)
	g.basic("When", stmtType, "E(e1) : ($True |> "+runFirst+", $False |> "+runSecond+")", term("e1", boolType), first, second)
	g.basic("After", paramA, "let _ = "+runFirst+"; E(e1)", first, term("e1", paramA))
}

func (g *generator) patternSort() {
	g.declare("sort Pat\nPAny : Pat\nPVar : Id -> Pat\nPLit : Int -> Pat\nPPair : (Pat, Pat) -> Pat")
	if g.binds {
		g.declare("binds PVar x : x\nbinds PPair p q : p, q")
	}
	g.declare("fits : (Pat, %s) -> Option [(Id, %[1]s)]", g.valueSort())
	g.declare("%s", g.values(`fits PAny _ := some []
fits (PVar x) v := some [(x, v)]
fits (PLit i) ($Lit j) | i == j := some []
fits (PPair p q) ($Pair v w) := (fits p v, fits q w) : ((some xs, some ys) |> some (xs ++ ys), _ |> none)
fits _ _ := none`))
	if g.typed {
		g.declare(`interp Names : (Pat, Type) -> [(Id, Type)]
Names(PAny, t) := []
Names(PVar x, t) := [(x, t)]
Names(PLit i, t) := let Int = t; []
Names(PPair p q, t) := let Prod u w = t; Names(p, u) ++ Names(q, w)`)
	}
	g.declare("PFirst p => PPair p PAny")
	p := &operand{name: "p", role: asPattern, typ: paramA}
	matched := g.evalWith("e2", binding{name: "(firsts found)", value: "(seconds found)", many: true})
	g.basic("Case", paramB, "let v = E(e1); fits p v : (some found |> "+matched+", none |> E(e3))",
		term("e1", paramA), p, term("e2", paramB, p), term("e3", paramB))
}

func (g *generator) declarationSort() {
	g.declare("sort Decl\nVal : (Id, Exp) -> Decl\nRec : (Id, Type, Exp) -> Decl")
	decls := &operand{name: "ds", role: asDecls, typ: unitType}
	c := &construct{name: "Block", result: paramA, operands: []*operand{decls, term("e", paramA, decls)}}
	g.constructs = append(g.constructs, c)
	g.declare("%s", c.signature())
	if g.binds {
		g.declare("binds Val x e : x\nbinds Rec x t e : x, x in e\nbinds %s : %s", c, strings.Join(c.bindsClauses(), ", "))
	}
	const first, recursive, rest = "Block (Val x e1 :: ds) e", "Block (Rec x t e1 :: ds) e", "(Block ds e)"
	g.declare("%s := %s", g.eval("Block [] e"), g.eval("e"))
	g.declare("%s := let v = %s; %s", g.eval(first), g.eval("e1"), g.evalWith(rest, binding{name: "x", value: "v"}))
	again := binding{name: "x", value: g.delayed("(Block [Rec x t e1] e1)")}
	g.declare("%s := %s", g.eval(recursive), g.evalWith(rest, again))
	if g.typed {
		g.declare("T(Block [] e) := T(e)\nT(%s) := let t = T(e1); %s", first, g.assuming("x", "t", "T"+rest))
		g.declare("T(%s) := %s", recursive, g.assuming("x", "t", "let _ = check e1 t; T"+rest))
	}
}
