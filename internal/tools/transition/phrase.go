package transition

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
)

// A phrase is an expression to print, with the variables that it mentions.
type phrase struct {
	expr model.Expr
	uses []*ir.Var
}

func (p phrase) String() string { return render.Verbatim(p.expr) }

// words returns a phrase that prints as some text, and mentions what its parts do.
func words(text string, parts ...phrase) phrase {
	return phrase{expr: model.Use(&model.Var{Name: text}), uses: joined(parts...).uses}
}

// joined returns a phrase that has no expression, and mentions what some others do.
func joined(parts ...phrase) phrase {
	var all phrase
	for _, part := range parts {
		all.uses = append(all.uses, part.uses...)
	}
	return all
}

func exprs(phrases []phrase) []model.Expr {
	var all []model.Expr
	for _, p := range phrases {
		all = append(all, p.expr)
	}
	return all
}

func built(c *model.Con, args []phrase) phrase {
	return phrase{expr: &model.Build{Con: c, Args: exprs(args)}, uses: joined(args...).uses}
}

func called(fn *model.Func, args []phrase) phrase {
	return phrase{expr: &model.Call{Func: fn, Args: exprs(args)}, uses: joined(args...).uses}
}

// A reader finds the phrases of one Proc, and of the entries that it leads to.
type reader struct {
	*machine
	proc        *ir.Proc
	definitions map[*ir.Var]*ir.Step
	users       map[*ir.Var][]*ir.Step
	// contents gives the variable that fills the slot of each Bind.
	contents map[*ir.Step]*ir.Var

	// aliases gives what the parameters of an entry stand for. fields gives the operands of
	// a term that a test has taken apart, and environments the scope within a closure.
	aliases      map[*ir.Var]*ir.Var
	fields       map[*ir.Var][]*ir.Var
	environments map[*ir.Var]*ir.Var
	inlined      map[*ir.Var]bool

	varNames map[*ir.Var]string
	order    map[*ir.Var]int
}

func newReader(m *machine, p *ir.Proc) *reader {
	r := &reader{
		machine: m, proc: p, definitions: map[*ir.Var]*ir.Step{}, users: map[*ir.Var][]*ir.Step{}, contents: map[*ir.Step]*ir.Var{},
		aliases: map[*ir.Var]*ir.Var{}, fields: map[*ir.Var][]*ir.Var{}, environments: map[*ir.Var]*ir.Var{},
		inlined: map[*ir.Var]bool{}, varNames: map[*ir.Var]string{}, order: map[*ir.Var]int{},
	}
	r.index(p)
	r.number(p.Params...)
	if p.Scope != nil {
		r.varNames[p.Scope] = "ρ"
	}
	return r
}

// index notes the steps of a Proc.
func (r *reader) index(p *ir.Proc) {
	maps.Copy(r.definitions, p.Body.Definitions())
	binds := map[*ir.Var]*ir.Step{}
	var slot *ir.Var
	p.Body.Walk(func(s *ir.Step) {
		switch s.Op {
		case ir.Slot:
			slot = s.Result
		case ir.Bind:
			binds[slot] = s
		case ir.Set:
			r.contents[binds[s.Args[0]]] = s.Args[len(s.Args)-1]
		}
		if s.Op != ir.Stuck && s.Op != ir.Site {
			for _, v := range s.Reads() {
				r.users[v] = append(r.users[v], s)
			}
		}
	})
}

// number gives variables their places in the order of binding.
func (r *reader) number(vars ...*ir.Var) {
	for _, v := range vars {
		if r.order[v] == 0 {
			r.order[v] = len(r.order) + 1
		}
	}
}

// nameOf returns a name for v that no other variable of the Proc has.
func (r *reader) nameOf(v *ir.Var) string {
	if r.varNames[v] != "" {
		return r.varNames[v]
	}
	hint := strings.TrimPrefix(v.Name, "@")
	if hint == "" || hint == "_" {
		hint = "r"
	}
	name := hint
	taken := slices.Collect(maps.Values(r.varNames))
	for n := 1; slices.Contains(taken, name); n++ {
		name = strings.TrimRight(hint, "0123456789") + strconv.Itoa(n)
	}
	r.varNames[v] = name
	return name
}

// binder returns the name that a let gives a variable, or _ if some items do not use it.
func (r *reader) binder(v *ir.Var, items []*item) string {
	if v.Name == "" && !slices.Contains(free(items), v) {
		return "_"
	}
	return r.nameOf(v)
}

// resolve returns the variable that v is only another name for.
func (r *reader) resolve(v *ir.Var) *ir.Var {
	s := r.definitions[v]
	switch {
	case r.aliases[v] != nil:
		return r.resolve(r.aliases[v])
	case s == nil:
		return v
	}
	switch s.Op {
	case ir.Move, ir.Apart, ir.Hide, ir.Private, ir.Barrier:
		return r.resolve(s.Args[0])
	case ir.Rename, ir.Site:
		return r.resolve(s.Args[1])
	case ir.Field:
		whole := r.resolve(s.Args[0])
		if r.fields[whole] != nil {
			return r.fields[whole][s.Index]
		}
		return r.resolve(r.definitions[whole].Args[s.Index])
	}
	return v
}

// opened notes the fields that a test names, and returns the variables that it binds.
func (r *reader) opened(t *ir.Test) []*ir.Var {
	subject := r.resolve(t.Subject)
	r.fields[subject] = t.Fields
	r.number(t.Fields...)
	if t.Access != ir.Shaped {
		return t.Fields
	}
	if r.environments[subject] == nil {
		r.environments[subject] = &ir.Var{Name: "ρ1", Kind: ir.ScopeKind}
	}
	return append(slices.Clone(t.Fields), r.environments[subject])
}

// entered returns the Proc of an Enter, with its parameters standing for the arguments.
func (r *reader) entered(enter *ir.Step) *ir.Proc {
	entry := r.definitions[enter.Args[0]].Proc
	r.index(entry)
	for i, param := range entry.Params {
		r.aliases[param] = enter.Args[1+i]
	}
	r.aliases[entry.Scope] = r.environments[r.resolve(enter.Args[1])]
	return entry
}

func (r *reader) phrases(vars []*ir.Var) []phrase {
	var all []phrase
	for _, v := range vars {
		all = append(all, r.phrase(v))
	}
	return all
}

func (r *reader) phrase(v *ir.Var) phrase {
	if v == nil {
		return phrase{}
	}
	v = r.resolve(v)
	s := r.definitions[v]
	switch {
	case v == ir.Wildcard:
		return words("_")
	case v.IsConst():
		return phrase{expr: &model.Lit{Value: v.Const, Sort: v.Sort}}
	case s != nil && s.Op == ir.Fresh && v.Static:
		return words("@" + r.nameOf(v))
	case s != nil && (v.Static || r.inlined[v] || s.Op == ir.Fetch):
		return r.describe(s)
	}
	return phrase{expr: words(r.nameOf(v)).expr, uses: []*ir.Var{v}}
}

// describe returns the phrase for the value of a step that is no transition.
func (r *reader) describe(s *ir.Step) phrase {
	switch s.Op {
	case ir.Move, ir.Field:
		return r.phrase(s.Result)
	case ir.Fetch:
		code := r.code(s.Args[0])
		return r.closure(r.phrase(code.Args[1]), r.phrase(code.Args[0]))
	case ir.Bind:
		scope := r.phrase(s.Args[0])
		name := r.phrase(s.Args[1])
		content := r.phrase(r.contents[s])
		if s.Form != nil {
			content = built(s.Form, []phrase{content})
		}
		return words(scope.String()+"["+name.String()+" ↦ "+content.String()+"]", scope, name, content)
	case ir.Match:
		return r.conditional(s)
	}
	args := r.phrases(s.Args)
	switch {
	case s.Op == ir.Build, s.Op == ir.Hole && s.Con != nil:
		return built(s.Con, args)
	case s.Op == ir.Hole:
		return args[0]
	case s.Op == ir.Prim:
		return called(s.Func, args)
	case s.Op == ir.Call:
		return called(s.Proc.Func, args)
	case s.Op == ir.Subst:
		return phrase{expr: &model.Subst{Body: args[0].expr, Value: args[1].expr, Name: args[2].expr}, uses: joined(args...).uses}
	case s.Op == ir.Nth:
		return words(args[0].String()+"#"+strconv.Itoa(s.Index+1), args...)
	}
	return called(&model.Func{Name: otherNames[s.Op], Effect: s.Effect}, args)
}

// otherNames names the steps that a rule does not write as calls.
var otherNames = map[ir.Op]string{
	ir.Fresh: "fresh", ir.Aliases: "fresh", ir.Local: "enter", ir.Restore: "leave", ir.Listen: "mark", ir.Heard: "since",
}

// conditional returns a match that only computes, as the meta-language writes it.
func (r *reader) conditional(s *ir.Step) phrase {
	for _, c := range s.Cases {
		c.Body.Walk(func(inner *ir.Step) { r.inlined[inner.Result] = true })
	}
	items := r.match(s, true)
	text := strings.Join((&writer{reader: r}).block(items, ""), " ")
	return words("("+strings.Join(strings.Fields(text), " ")+")", phrase{uses: free(items)})
}

func (r *reader) closure(t, scope phrase) phrase {
	return words("closure("+t.String()+", "+scope.String()+")", t, scope)
}

// code returns the step that staged some code.
func (r *reader) code(v *ir.Var) *ir.Step {
	s := r.definitions[v]
	for s.Op == ir.Counted {
		s = r.definitions[s.Args[1]]
	}
	return s
}

// run returns the state that runs some code with its dynamic arguments.
func (r *reader) run(code *ir.Step, dynamic []phrase) state {
	scope := r.phrase(code.Args[0])
	if code.Op == ir.Stage {
		return r.applied(code.Interp, r.phrase(code.Args[1]), scope, dynamic)
	}
	return r.state(code.Proc, r.merged(code.Proc, r.phrases(code.Args[1:]), dynamic), scope)
}

// merged returns the static and the dynamic arguments of a Proc in the order of its parameters.
func (r *reader) merged(p *ir.Proc, static, dynamic []phrase) []phrase {
	var args []phrase
	for _, param := range p.Params {
		from := &dynamic
		if param.Static {
			from = &static
		}
		args = append(args, (*from)[0])
		*from = (*from)[1:]
	}
	return args
}

// state returns the state at the start of a rule or a function.
func (r *reader) state(p *ir.Proc, args []phrase, scope phrase) state {
	if p.Rule != nil {
		operands := len(p.Rule.Con.Operands)
		return r.applied(p.Rule.Interp, built(p.Rule.Con, args[:operands]), scope, args[operands:])
	}
	if p.Scope != nil && r.Scoped(r.Lang.Run) {
		args = append(args, scope)
	}
	return state{r.name(p), args}
}

func (r *reader) applied(h *model.Interp, t, scope phrase, extras []phrase) state {
	args := []phrase{t}
	if r.Scoped(h) {
		args = append(args, scope)
	}
	return state{h.Name, append(args, extras...)}
}

// shape returns the pattern that the tests of a branch make for a variable.
func (r *reader) shape(v *ir.Var, b *branch) phrase {
	i := slices.IndexFunc(b.tests, func(t *ir.Test) bool { return r.resolve(t.Subject) == v })
	if i < 0 {
		return words("_")
	}
	t := b.tests[i]
	if t.Con == nil {
		return r.phrase(t.Equals)
	}
	var fields []phrase
	for _, field := range t.Fields {
		fields = append(fields, r.pattern(field, b))
	}
	if t.Access == ir.Shaped {
		return r.closure(built(t.Con, fields), words(r.nameOf(r.environments[v])))
	}
	return built(t.Con, fields)
}

// pattern is shape, with a name for the variable itself where that is needed or is all there is.
func (r *reader) pattern(v *ir.Var, b *branch) phrase {
	tested := slices.ContainsFunc(b.tests, func(t *ir.Test) bool { return r.resolve(t.Subject) == v })
	if !tested {
		if b.guard != nil && slices.Contains(b.guard.uses, v) {
			return words(r.nameOf(v))
		}
		return words(r.binder(v, b.items))
	}
	if slices.Contains(free(b.items), v) || b.guard != nil && slices.Contains(b.guard.uses, v) {
		return words(r.nameOf(v) + "@(" + r.shape(v, b).String() + ")")
	}
	return r.shape(v, b)
}
