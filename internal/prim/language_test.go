package prim_test

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// This file writes a language from the table. For "+" on Int, as probe 0, it has:
//
//	Run(Computed0 i0 i1) := let x0 = pick0 i0; let x1 = pick0 i1; show (x0 + x1)
//	Run(Written0 n)      := n : (0 |> show ((2) + (2)), 1 |> show ((0) + (1)), ...)
//	Folded0 0 => Written0 0
//
// So the arguments are unknown until the run in the first rule, are constants to
// Go in the second, and are known to derivation in the third.

// A probe calls one record at one choice of sorts.
type probe struct {
	*prim.Func
	index   int
	kind    *prim.Kind   // nil for a built-in function
	params  []*term.Sort // without sort parameters
	samples [][]string   // the expressions to try for each argument
}

// probes returns those of every record.
func probes() []*probe {
	var all []*probe
	add := func(f *prim.Func, kind *prim.Kind, element *term.Sort) {
		p := &probe{Func: f, index: len(all), kind: kind}
		for i, param := range f.Params {
			p.params = append(p.params, instantiate(param, element))
			p.samples = append(p.samples, p.samplesFor(i))
		}
		all = append(all, p)
	}
	for _, f := range prim.Funcs {
		add(f, nil, term.StringSort)
		// A back end may hold each base sort in its own way.
		if slices.ContainsFunc(f.Params, IsGeneric) {
			add(f, nil, term.IntSort)
			add(f, nil, term.FloatSort)
		}
	}
	for _, kind := range probedKinds() {
		for _, op := range kind.Ops {
			add(op, kind, term.StringSort)
		}
	}
	return all
}

// probedKinds returns the kinds of effect that can carry strings. A Unifier cannot, and the
// languages in testdata/run that infer types hold it to one meaning.
func probedKinds() []*prim.Kind {
	return slices.DeleteFunc(slices.Clone(prim.Kinds), func(kind *prim.Kind) bool { return kind == prim.UnifierKind })
}

func IsGeneric(s *term.Sort) bool { return !instantiate(s, term.IntSort).Equal(s) }

// instantiate returns s with element in place of each sort parameter.
func instantiate(s, element *term.Sort) *term.Sort {
	if s.Kind == term.ParameterKind {
		return element
	}
	instance := &term.Sort{Kind: s.Kind, Name: s.Name}
	for _, arg := range s.Args {
		instance.Args = append(instance.Args, instantiate(arg, element))
	}
	return instance
}

// samples returns expressions of a sort. A cell is the variable that script binds.
func samples(s *term.Sort) []string {
	for _, base := range prim.Bases {
		if base.Sort.Equal(s) {
			return base.Samples
		}
	}
	var firsts, lasts []string
	for _, arg := range s.Args {
		parts := samples(arg)
		firsts = append(firsts, "("+parts[0]+")")
		lasts = append(lasts, "("+parts[len(parts)-1]+")")
	}
	switch s.Kind {
	case term.ListKind:
		return []string{"[" + strings.Join(samples(s.Args[0]), ", ") + "]", "[" + lasts[0] + "]", "[]"}
	case term.TupleKind:
		return []string{"(" + strings.Join(firsts, ", ") + ")", "(" + strings.Join(lasts, ", ") + ")"}
	case term.OptionKind:
		return []string{"some " + firsts[0], "none"}
	case term.MapKind:
		return []string{fmt.Sprintf("{%s = %s, %s = %s}", lasts[0], firsts[1], firsts[0], lasts[1]), "{}"}
	case term.CellKind:
		return []string{"cell"}
	case term.ArrayKind:
		return []string{"array"}
	case term.TableKind:
		return []string{"table"}
	}
	panic("there are no samples of the sort " + s.String())
}

// samplesFor returns the expressions to try for argument i.
func (p *probe) samplesFor(i int) []string {
	switch {
	case p.Func == prim.Catch && i == 1:
		return []string{`raised |> "caught " ++ raised`}
	case !p.Delayed(i):
		return samples(p.params[i])
	}
	// A computation does nothing, or performs one of the effect's operations. Only
	// one that has another after it may fail, since that is then p's to handle.
	computations := []string{samples(p.params[i])[0]}
	for _, op := range p.kind.Ops {
		if !op.Control() && (op.NeverFails || p.Delayed(i+1)) {
			computations = append(computations, "let inner = "+ordinaryCall(op, p.kind)+"; show inner")
		}
	}
	return computations
}

// choices returns every way to choose a sample for each argument.
func (p *probe) choices() [][]int {
	all := [][]int{nil}
	for _, options := range p.samples {
		var longer [][]int
		for _, choice := range all {
			for i := range options {
				longer = append(longer, append(slices.Clip(choice), i))
			}
		}
		all = longer
	}
	return all
}

// spread returns at most limit of p's choices, the first and the last among them.
func (p *probe) spread(limit int) [][]int {
	all := p.choices()
	if len(all) <= limit {
		return all
	}
	some := make([][]int, limit)
	for i := range some {
		some[i] = all[i*(len(all)-1)/(limit-1)]
	}
	return some
}

func (p *probe) arguments(choice []int) []string {
	args := make([]string, len(choice))
	for i, n := range choice {
		args[i] = "(" + p.samples[i][n] + ")"
	}
	return args
}

// capturing reports whether only the explicit stack can run p.
func (p *probe) capturing() bool { return p.kind == prim.ControlKind }

func effectName(kind *prim.Kind) string { return "the" + kind.Name }

// call returns the text of a call.
func call(f *prim.Func, kind *prim.Kind, args []string) string {
	isOperator := strings.ContainsAny(f.Name, "+-*/%<>=&|^")
	switch {
	case f.Catches != nil:
		return f.Name + " (" + call(f.Catches, nil, args) + ")"
	case kind != nil:
		return effectName(kind) + "." + f.Name + " " + strings.Join(args, " ")
	case isOperator && len(args) == 2:
		return args[0] + " " + f.Name + " " + args[1]
	}
	return f.Name + " " + strings.Join(args, " ")
}

// ordinaryCall returns a call of an operation on the first sample of each sort.
func ordinaryCall(op *prim.Func, kind *prim.Kind) string {
	var args []string
	for _, param := range op.Params {
		args = append(args, "("+samples(instantiate(param, term.StringSort))[0]+")")
	}
	return call(op, kind, args)
}

// script returns a body that makes the call and shows its result. After an
// operation it shows what the effect's other operations can see:
//
//	let cell = theStore.new "a"; let result = theStore.write cell "b";
//	let seen0 = theStore.new "a"; let seen1 = theStore.read cell; show (result, seen0, seen1)
func (p *probe) script(args []string) string {
	tested := call(p.Func, p.kind, args)
	switch {
	case p.kind == nil && p.Result.Equal(term.StringSort):
		return tested
	case p.kind == nil:
		return "show (" + tested + ")"
	case p.capturing():
		capture := ordinaryCall(prim.Capture, p.kind)
		return fmt.Sprintf("let (cell, again) = %s; again : (none |> show (%s), some v |> v)", capture, tested)
	}
	var before, after []string
	shown := []string{"result"}
	for _, op := range p.kind.Ops {
		if op.Result.Kind == term.CellKind {
			before = append(before, "let cell = "+ordinaryCall(op, p.kind)+";")
		}
		if op.NeverFails && !op.Control() && !op.Result.Equal(term.UnitSort) {
			seen := fmt.Sprint("seen", len(after))
			after = append(after, "let "+seen+" = "+ordinaryCall(op, p.kind)+";")
			shown = append(shown, seen)
		}
	}
	if p.kind == prim.StoreKind {
		before = append(before, `let array = theStore.fromList ["x", "y", "z"]; let table = theStore.table; let _ = theStore.enter table "a" "b";`)
	}
	if p.kind == prim.ScopeKind {
		// The call is made within one push, and the pushes and pops must balance.
		pops := map[*prim.Func]int{prim.Push: 1, prim.Pop: -1}[p.Func] + 1
		before = append(before, "let _ = "+ordinaryCall(prim.Push, p.kind)+";")
		after = append(after, strings.Repeat("let _ = "+ordinaryCall(prim.Pop, p.kind)+";", pops))
	}
	return fmt.Sprintf("%s let result = %s; %s show (%s)", strings.Join(before, " "), tested, strings.Join(after, " "), strings.Join(shown, ", "))
}

// A module is the text of a language, and the programs that reach its rules.
type module struct {
	text   strings.Builder
	trials []trial
	picks  []string // the sorts that have a function from an index to a sample
}

// A trial is a program that makes one call.
type trial struct {
	*probe
	program string
	args    []string
}

func (t trial) String() string { return t.program + ", which is " + call(t.Func, t.kind, t.args) }

// meaning is the same for the trials that make the same call.
func (t trial) meaning() string { return fmt.Sprint(t.index, t.args) }

func newModule() *module {
	m := &module{}
	m.line("sort Trial\ninterp Run : Trial -> String\nstart Trial run Run")
	for _, kind := range probedKinds() {
		declaration := "effect " + effectName(kind) + " : " + kind.Name
		if kind.TakesSort {
			declaration += " String"
		}
		if kind.TakesInitial {
			declaration += ` = "initial"`
		}
		m.line("%s", declaration)
	}
	return m
}

func (m *module) line(format string, args ...any) { fmt.Fprintf(&m.text, format+"\n", args...) }

// pick returns the function that gives the samples of a sort.
func (m *module) pick(s *term.Sort) string {
	if i := slices.Index(m.picks, s.String()); i >= 0 {
		return fmt.Sprint("pick", i)
	}
	name := fmt.Sprint("pick", len(m.picks))
	m.picks = append(m.picks, s.String())
	m.line("%s : Int -> %s", name, s)
	// A function that calls itself is not inlined, which keeps the generated code small.
	m.line("%s i | i < 0 := %[1]s (bitNot i)", name)
	m.line("%s i := nth [%s] i", name, strings.Join(samples(s), ", "))
	return name
}

// addComputed adds a construct whose operands choose the arguments as it runs.
func (m *module) addComputed(p *probe) {
	name := fmt.Sprint("Computed", p.index)
	head := name
	var lets string
	var args []string
	for i, param := range p.params {
		head += fmt.Sprint(" i", i)
		lets += fmt.Sprintf("let x%d = %s i%[1]d; ", i, m.pick(param))
		args = append(args, fmt.Sprint("x", i))
	}
	m.line("%s : (%s) -> Trial", name, strings.Repeat("Int, ", len(args)-1)+"Int")
	m.line("Run(%s) := %s%s", head, lets, p.script(args))
	for _, choice := range p.spread(computedCalls) {
		operands := strings.Trim(fmt.Sprint(choice), "[]")
		m.trials = append(m.trials, trial{p, name + " " + operands, p.arguments(choice)})
	}
}

// addWritten adds a construct that has some calls written out in its rule.
func (m *module) addWritten(p *probe, choices [][]int) {
	m.line("Written%d : Int -> Trial\nRun(Written%[1]d n) := n : (", p.index)
	for n, choice := range choices {
		args := p.arguments(choice)
		m.line("    %d |> (%s),", n, p.script(args))
		m.trials = append(m.trials, trial{p, fmt.Sprintf("Written%d %d", p.index, n), args})
	}
	m.line("  )")
}

// addFolded adds sugar for each call that addWritten wrote out.
func (m *module) addFolded(p *probe, choices [][]int) {
	m.line("Folded%d : Int -> Trial", p.index)
	for n, choice := range choices {
		m.line("Folded%d %d => Written%[1]d %d", p.index, n)
		m.trials = append(m.trials, trial{p, fmt.Sprintf("Folded%d %d", p.index, n), p.arguments(choice)})
	}
}
