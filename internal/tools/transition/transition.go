// Package transition prints the rules that run a language as the transitions of an abstract
// machine. It reads the IR before any optimisation. A step that can recurse or suspend leaves
// what follows it as a frame, which holds the variables that are still live, and the static
// scope shows as an environment ρ. For the lambda calculus that gives the CEK machine.
package transition

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
)

const legend = `// The abstract machine of %s. It starts in %s and ends in ⟨[], v⟩.
//
//   E⟨e, ρ, κ⟩      interprets e in the environment ρ, with the stack of frames κ
//   f⟨a, b, κ⟩      calls a function, an extern or an operation
//   ⟨κ, v⟩          gives v to the top frame
//   let x ← a;      allocates
//
// A state that no rule fits is an error in the program.
`

// Machine returns the transition rules of a language that has programs.
func Machine(lang *model.Language) string {
	m := &machine{Program: ir.Literal(lang), names: map[*ir.Proc]string{}, taken: map[string]bool{}}
	start := lang.Run.Name + "⟨program, []⟩"
	if m.Scoped(lang.Run) {
		start = lang.Run.Name + "⟨program, {}, []⟩"
	}
	fmt.Fprintf(&m.out, legend, lang.Main().Name, start)
	others := slices.DeleteFunc(slices.Clone(lang.Interps), func(h *model.Interp) bool { return h == lang.Run })
	for _, h := range append([]*model.Interp{lang.Run}, others...) {
		m.interp(h)
	}
	for ; len(m.called) > 0; m.called = m.called[1:] {
		m.proc(m.called[0])
	}
	return m.out.String()
}

type machine struct {
	*ir.Program
	out    strings.Builder
	names  map[*ir.Proc]string
	taken  map[string]bool
	called []*ir.Proc // the functions that are yet to be printed
}

func (m *machine) interp(h *model.Interp) {
	var procs []*ir.Proc
	for _, c := range m.Lang.Cons {
		p := m.Rules[h.Rules[c]]
		if p != nil && p.Running {
			procs = append(procs, p)
		}
	}
	variable := m.Lang.VariableOf(h.Params[0])
	if variable != nil && len(procs) > 0 {
		extras := strings.Repeat("_, ", len(h.Params)-1)
		m.out.WriteString("\n")
		if h == m.Evaluator && h.Result.Equal(h.Params[0]) {
			fmt.Fprintf(&m.out, "%s⟨%s x, ρ, κ⟩ | ρ(x) is a value → ⟨κ, ρ(x)⟩\n", h.Name, variable.Name)
		}
		fmt.Fprintf(&m.out, "%s⟨%s x, ρ, %sκ⟩ | ρ(x) is closure(e, ρ1) → %[1]s⟨e, ρ1, %[3]sκ⟩\n", h.Name, variable.Name, extras)
	}
	for _, p := range procs {
		m.proc(p)
	}
}

// name returns what the frames of a Proc, or the states of a function, are named after.
func (m *machine) name(p *ir.Proc) string {
	if m.names[p] != "" {
		return m.names[p]
	}
	name := p.Name
	if p.Rule == nil {
		m.called = append(m.called, p)
	} else {
		name = p.Rule.Con.Name
		if m.taken[name] {
			name = p.Rule.Interp.Name + name
		}
	}
	for m.taken[name] {
		name += "'"
	}
	m.taken[name] = true
	m.names[p] = name
	return name
}

func (m *machine) proc(p *ir.Proc) {
	r := newReader(m, p)
	w := &writer{reader: r, name: m.name(p)}
	m.out.WriteString("\n")
	w.rule(p.Params, r.items(p.Body), func(args []phrase) string { return r.state(p, args, r.phrase(p.Scope)).text("κ") })
}

// A writer prints the items of one Proc.
type writer struct {
	*reader
	name   string
	frames int
	later  []func() // print the rules of the frames that have been pushed
}

const width = 100

// rule prints the transitions from a state with some variables. If the items at once take
// them apart, each case is a rule of its own.
func (w *writer) rule(vars []*ir.Var, items []*item, head func([]phrase) string) {
	cases := []*branch{{items: items}}
	first := items[0]
	isOwn := func(subject *ir.Var) bool { return slices.Contains(vars, subject) }
	if len(items) == 1 && first.kind == choice && !slices.ContainsFunc(first.subjects, func(v *ir.Var) bool { return !isOwn(v) }) {
		cases = first.branches
	}
	for _, c := range cases {
		args := make([]phrase, len(vars))
		for i, v := range vars {
			args[i] = w.pattern(v, c)
		}
		left := head(args) + c.guardText()
		outer := w.later
		w.later = nil
		w.out.WriteString(strings.Join(after(left+" →", w.block(c.items, "κ")), "\n") + "\n")
		for _, rule := range w.later {
			rule()
		}
		w.later = outer
	}
}

// after puts lines after a start: beside it if they fit on one line, and else below.
func after(start string, lines []string) []string {
	text := start + " " + lines[0]
	if len(lines) == 1 && len([]rune(text)) <= width {
		return []string{text}
	}
	all := []string{start}
	for _, line := range lines {
		all = append(all, "  "+line)
	}
	return all
}

// frame returns a new frame that keeps what some items need, beside what they are given.
func (w *writer) frame(items []*item, given *ir.Var) string {
	w.frames++
	name := w.name
	if strings.TrimRight(name, "0123456789") != name {
		name += "_"
	}
	name += strconv.Itoa(w.frames)
	live := slices.DeleteFunc(free(items), func(v *ir.Var) bool { return v == given })
	// Environments go last, and the rest as the rule has them.
	slices.SortStableFunc(live, func(a, b *ir.Var) int { return w.order[a] - w.order[b] })
	var data, environments []string
	for _, v := range live {
		if v.Kind == ir.ScopeKind {
			environments = append(environments, w.nameOf(v))
		} else {
			data = append(data, w.nameOf(v))
		}
	}
	if len(live) == 0 {
		return name
	}
	return name + "(" + strings.Join(append(data, environments...), ", ") + ")"
}

// block returns the lines of some items that go on with the stack k, or that are an
// expression if k is empty.
func (w *writer) block(items []*item, k string) []string {
	var lines []string
	for i, it := range items[:len(items)-1] {
		if it.waits() {
			rest := items[i+1:]
			frame := w.frame(rest, it.result)
			lines = append(lines, w.last(it, frame+" :: "+k)...)
			w.later = append(w.later, func() {
				w.rule([]*ir.Var{it.result}, rest, func(args []phrase) string { return "⟨" + frame + " :: κ, " + args[0].String() + "⟩" })
			})
			return lines
		}
		sign := " ="
		if it.kind == allocation {
			sign = " ←"
		}
		lines = append(lines, after("let "+w.binder(it.result, items[i+1:])+sign, w.last(it, ""))...)
		lines[len(lines)-1] += ";"
	}
	return append(lines, w.last(items[len(items)-1], k)...)
}

// last returns the lines of an item that gives its value to k.
func (w *writer) last(it *item, k string) []string {
	switch {
	case it.kind == choice:
		return w.choice(it, k)
	case it.kind == handler:
		return w.handler(it, k)
	case it.kind == transition:
		return []string{it.state.text(k)}
	case k == "":
		return []string{it.value.String()}
	}
	return []string{"⟨" + k + ", " + it.value.String() + "⟩"}
}

func (w *writer) choice(it *item, k string) []string {
	var names []string
	for _, v := range it.subjects {
		names = append(names, w.phrase(v).String())
	}
	subjects := strings.Join(names, ", ")
	lines := []string{"case " + subjects + " of"}
	for _, c := range it.branches {
		var patterns []string
		for _, v := range it.subjects {
			patterns = append(patterns, w.shape(v, c).String())
		}
		left := strings.Join(patterns, ", ")
		if len(it.branches) == 1 && c.guard == nil {
			return append([]string{"let " + left + " = " + subjects + ";"}, w.block(c.items, k)...)
		}
		for _, line := range after(left+c.guardText()+" →", w.block(c.items, k)) {
			lines = append(lines, "  "+line)
		}
	}
	return lines
}

func (w *writer) handler(it *item, k string) []string {
	frame := w.frame(it.branches[1].items, it.raised)
	lines := w.block(it.branches[0].items, frame+" :: "+k)
	w.later = append(w.later, func() {
		fmt.Fprintf(&w.out, "⟨%s :: κ, v⟩ → ⟨κ, v⟩\n", frame)
		w.rule([]*ir.Var{it.raised}, it.branches[1].items, func(args []phrase) string {
			if it.effect.Kind == model.Choice {
				return state{name: it.effect.Name + ".fail"}.text("… :: " + frame + " :: κ")
			}
			return state{name: it.effect.Name + ".raise", args: args}.text("… :: " + frame + " :: κ")
		})
	})
	return lines
}
