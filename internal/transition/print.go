package transition

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
)

const legend = `// The abstract machine of %s. It starts in %s and ends in ⟨[], v⟩.
//
//   E⟨e, ρ, κ⟩      interprets e in the environment ρ, with the stack of frames κ
//   f⟨a, b, κ⟩      calls a function, an extern or an operation
//   ⟨κ, v⟩          gives v to the top frame
//   let x ← a;      allocates: κ, ρ and what follows "keep" are the roots
//
// A state that no rule fits is an error in the program.
`

// String returns the machine as transition rules.
func (m *Machine) String() string {
	var out strings.Builder
	start := m.Lang.Run.Name + "⟨program, []⟩"
	if len(m.Interps[0].Staged) > 0 {
		start = m.Lang.Run.Name + "⟨program, {}, []⟩"
	}
	fmt.Fprintf(&out, legend, m.Lang.Main().Name, start)
	applied := map[*model.Interp]bool{}
	section := func(procs []*Proc) {
		for _, p := range procs {
			w := &writer{Proc: p, applied: applied}
			out.WriteString("\n" + w.rules())
		}
	}
	for _, h := range m.Interps {
		if variable := m.Lang.VariableOf(h.Params[0]); variable != nil && len(h.Staged) > 0 {
			extras := strings.Repeat("_, ", len(h.Params)-1)
			if out.WriteString("\n"); h.Values {
				fmt.Fprintf(&out, "%s⟨%s x, ρ, κ⟩ | ρ(x) is a value → ⟨κ, ρ(x)⟩\n", h.Name, variable.Name)
			}
			fmt.Fprintf(&out, "%s⟨%s x, ρ, %sκ⟩ | ρ(x) is closure(e, ρ1) → %[1]s⟨e, ρ1, %[3]sκ⟩\n", h.Name, variable.Name, extras)
		}
		if section(h.Staged); len(h.Staged) == 0 {
			section(h.OnTerms)
		}
	}
	section(m.Functions)
	for _, h := range m.Interps {
		if len(h.Staged) > 0 && (applied[h.Interp] || len(h.Staged) < len(h.OnTerms)) {
			fmt.Fprintf(&out, "\n// %s on a term that the rules above build, or have no case for. It has no environment, unless it is a closure.\n", h.Name)
			section(h.OnTerms)
		}
	}
	return out.String()
}

// String returns the transition rules of p.
func (p *Proc) String() string { return (&writer{Proc: p, applied: map[*model.Interp]bool{}}).rules() }

// A writer prints one Proc.
type writer struct {
	*Proc
	applied map[*model.Interp]bool
	out     strings.Builder
	later   []func()
	// closures numbers the environment of each variable that a pattern has opened.
	closures map[*model.Var]int
	patterns map[*model.Var]model.Expr
}

const width = 100

func (w *writer) rules() string {
	w.closures, w.patterns = map[*model.Var]int{}, map[*model.Var]model.Expr{}
	params := w.Params
	if w.Self != nil {
		params = slices.Concat([]*model.Var{w.Self}, params)
	}
	w.rule(params, w.Body, func(args []string) string {
		switch {
		case w.Direct:
			return w.Name + "(" + strings.Join(args, ", ") + ")"
		case w.Rule == nil:
			return state(w.Name, append(args, "κ")...)
		case w.Staged:
			args = slices.Insert(args, 1, "ρ")
		}
		return state(w.Rule.Interp.Name, append(args, "κ")...)
	})
	return w.out.String()
}

func state(name string, parts ...string) string {
	return name + "⟨" + strings.Join(parts, ", ") + "⟩"
}

// rule prints the transitions from a state with some variables. If the body at once
// takes them apart, each case is a rule of its own.
func (w *writer) rule(vars []*model.Var, b *Block, head func([]string) string) {
	cases := []*Case{{Body: b}}
	m, split := b.End.(*Match)
	if split = split && len(b.Lets) == 0 && !slices.ContainsFunc(m.Subjects, func(v *model.Var) bool { return !slices.Contains(vars, v) }); split {
		cases = m.Cases
	}
	for _, c := range cases {
		args := make([]string, len(vars))
		for i, v := range vars {
			if args[i] = w.name(v); split && c.Patterns != nil && slices.Contains(m.Subjects, v) {
				args[i] = w.pattern(v, c.Patterns[slices.Index(m.Subjects, v)], c.Body)
			}
		}
		left, arrow, k := head(args)+w.guard(c), " →", "κ"
		if w.Direct {
			arrow, k = " =", ""
		}
		outer := w.later
		w.later = nil
		w.out.WriteString(strings.Join(after(left+arrow, w.block(c.Body, k)), "\n") + "\n")
		for _, rule := range w.later {
			rule()
		}
		w.later = outer
	}
}

// after puts lines after a start: beside it if they fit on one line, and else below.
func after(start string, lines []string) []string {
	if text := start + " " + lines[0]; len(lines) == 1 && len([]rune(text)) <= width {
		return []string{text}
	}
	all := []string{start}
	for _, line := range lines {
		all = append(all, "  "+line)
	}
	return all
}

func (w *writer) name(v *model.Var) string {
	if v == nil {
		return "_"
	}
	return w.expr(model.Use(v))
}

func (w *writer) expr(e model.Expr) string { return render.Expr(e) }

// value is expr, with a closure that a pattern has opened written out.
func (w *writer) value(e model.Expr) string {
	v := model.VarOf(e)
	if w.closures[v] > 0 {
		return fmt.Sprintf("closure(%s, ρ%d)", w.expr(w.patterns[v]), w.closures[v])
	}
	if v != nil && v == w.Self {
		return w.expr(w.patterns[v])
	}
	return w.expr(e)
}

func (w *writer) values(exprs []model.Expr) []string {
	texts := make([]string, len(exprs))
	for i, e := range exprs {
		texts[i] = w.value(e)
	}
	return texts
}

func (w *writer) guard(c *Case) string {
	if c.Guard == nil {
		return ""
	}
	return " | " + w.expr(c.Guard)
}

// pattern returns the pattern that a variable has fitted, for a case with a body.
func (w *writer) pattern(v *model.Var, p model.Expr, body *Block) string {
	var blank func(model.Expr) model.Expr
	blank = func(e model.Expr) model.Expr {
		if v := model.VarOf(e); v != nil && v.Name == "_" {
			return &model.Typeof{} // which prints as a wildcard
		}
		return model.Rewrite(e, blank)
	}
	built, ok := p.(*model.Build)
	if w.patterns[v] = blank(p); ok && built.Con.Binds() && v != w.Self && w.Places[model.VarOf(built.Args[0])] != nil &&
		w.Places[model.VarOf(built.Args[0])].Path[0].Access != Plain {
		if w.closures[v] == 0 {
			w.closures[v] = len(w.closures) + 1
		}
		return w.value(model.Use(v))
	}
	text := w.expr(w.patterns[v])
	if model.VarOf(p) == nil && w.Rebuilt[v] != nil && slices.Contains(body.Free, v) && (v != w.Self || !w.Constant) {
		return v.Name + "@(" + text + ")"
	}
	return text
}

// kept returns the variables of a frame, with the environments that they need.
func (w *writer) kept(f *Frame) string {
	var names, envs []string
	add := func(list *[]string, name string) {
		if !slices.Contains(*list, name) {
			*list = append(*list, name)
		}
	}
	for _, v := range f.Live {
		root := w.Root(v)
		switch {
		case root == nil && v == w.Self:
			add(&envs, "ρ")
		case root == nil:
			if add(&names, v.Name); !Scalar(v.Sort) && !Textual(v.Sort) {
				add(&envs, "ρ")
			}
		case root == v && w.closures[v] > 0:
			add(&names, w.value(model.Use(v)))
		case w.closures[root] > 0:
			add(&names, v.Name)
			add(&envs, fmt.Sprint("ρ", w.closures[root]))
		default:
			add(&names, v.Name)
		}
	}
	return strings.Join(append(names, envs...), ", ")
}

func (w *writer) frame(f *Frame) string {
	if kept := w.kept(f); kept != "" {
		return f.Name + "(" + kept + ")"
	}
	return f.Name
}

// block returns the lines of a block that goes on with the stack k, or that is an
// expression if k is empty.
func (w *writer) block(b *Block, k string) (lines []string) {
	for i, let := range b.Lets {
		if let.Step.Class() == Recurses {
			frame, rest := w.frame(let.Frame), &Block{Lets: b.Lets[i+1:], End: b.End}
			lines = append(lines, w.transition(let.Step, frame+" :: "+k)...)
			w.later = append(w.later, func() {
				w.rule([]*model.Var{let.Var}, rest, func(args []string) string { return state("", frame+" :: κ", args[0]) })
			})
			return lines
		}
		start, end := "let "+w.name(let.Var)+" =", ";"
		if let.Frame != nil {
			if start = "let " + w.name(let.Var) + " ←"; len(let.Frame.Slots) > 0 {
				end = " keep " + w.kept(&Frame{Live: let.Frame.Slots}) + ";"
			}
		}
		lines = append(lines, after(start, w.transition(let.Step, ""))...)
		lines[len(lines)-1] += end
	}
	switch end := b.End.(type) {
	case *Return:
		return append(lines, w.transition(end.Step, k)...)
	case *Protect:
		return append(lines, w.protect(end, k)...)
	}
	return append(lines, w.match(b.End.(*Match), k)...)
}

func (w *writer) protect(p *Protect, k string) []string {
	frame := w.frame(p.Frame)
	lines := w.block(p.Body, frame+" :: "+k)
	w.later = append(w.later, func() {
		fmt.Fprintf(&w.out, "⟨%s :: κ, v⟩ → ⟨κ, v⟩\n", frame)
		w.rule([]*model.Var{p.Param}, p.Handler, func(args []string) string {
			if p.Effect.Kind == model.Choice {
				return state(p.Effect.Name+".fail", "… :: "+frame+" :: κ")
			}
			return state(p.Effect.Name+".raise", args[0], "… :: "+frame+" :: κ")
		})
	})
	return lines
}

func (w *writer) match(m *Match, k string) []string {
	names := make([]string, len(m.Subjects))
	for i, v := range m.Subjects {
		names[i] = w.name(v)
	}
	lines := []string{"case " + strings.Join(names, ", ") + " of"}
	for _, c := range m.Cases {
		patterns := []string{"_"}
		if c.Patterns != nil {
			patterns = nil
		}
		for i, p := range c.Patterns {
			patterns = append(patterns, w.pattern(m.Subjects[i], p, c.Body))
		}
		if len(m.Cases) == 1 && c.Guard == nil {
			return append([]string{"let " + strings.Join(patterns, ", ") + " = " + strings.Join(names, ", ") + ";"}, w.block(c.Body, k)...)
		}
		for _, line := range after(strings.Join(patterns, ", ")+w.guard(c)+" →", w.block(c.Body, k)) {
			lines = append(lines, "  "+line)
		}
	}
	return lines
}

// transition returns the state that a step goes to, or its expression if k is empty.
func (w *writer) transition(step Step, k string) []string {
	var text string
	switch s := step.(type) {
	case *Nested:
		return w.block(s.Block, k)
	case *Compute:
		text = w.value(s.Expr)
	case *Allocate:
		text = w.expr(s.Expr)
	case *Run:
		parts := []string{w.expr(s.Part.Term), w.environment("ρ", s.Part, s.Values)}
		if s.Part.Interp != nil {
			return []string{state(s.Part.Interp.Name, slices.Concat(parts, w.values(s.Extras), []string{k})...)}
		}
		text = "closure(" + strings.Join(parts, ", ") + ")"
	case *Enter:
		parts := []string{w.expr(s.Entry.Term), w.environment(fmt.Sprint("ρ", w.closures[s.Closure]), s.Entry, s.Values)}
		return []string{state(s.Entry.Interp.Name, slices.Concat(parts, w.values(s.Extras), []string{k})...)}
	case *Apply:
		w.applied[s.Interp] = true
		return []string{state(s.Interp.Name, append(w.values(s.Args), k)...)}
	case *Invoke:
		name := s.Func.Name
		if s.Proc != nil {
			name = s.Proc.Name
		} else if s.Func.Effect != nil {
			name = s.Func.Effect.Name + "." + name
		}
		return []string{state(name, append(w.values(s.Args), k)...)}
	}
	if k != "" {
		text = state("", k, text)
	}
	return []string{text}
}

func (w *writer) environment(env string, p *Part, values []model.Expr) string {
	for i, b := range p.Binds {
		env += "[" + w.expr(b.Names) + " ↦ " + w.value(values[i]) + "]"
	}
	return env
}
