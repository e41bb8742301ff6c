package recheck

import (
	"math"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// A reader reads the text of some rules. Generated packages hold such texts, so the format may
// only grow. It is a sequence of these:
//
//	(effect KEY LASTING)              effects and functions are numbered in order, from 0
//	(function PARAMS EXPR)
//	(rule INTERP CON PARAMS EXPR)
//
// An expression is a slot's number; "text", #1, true or false; ~ and the bits of a float; _, which
// only messages use; or one of these:
//
//	(CON EXPR...)                     also nil, cons, none, some and tuple
//	(let SLOT EXPR EXPR)
//	(match KIND BLAMED EXPR... (case PATTERN... (if EXPR) EXPR)... (want EXPR PATTERN)...)
//	(call FUNCTION EXPR...)
//	(apply INTERP EXPR...)
//	(builtin INDEX NEEDS EXPR...)
//	(do OPERATION EFFECT EXPR...)     catch has a SLOT before its expressions
//	(OPERATION EXPR...)
//
// A case may lack its if, and a want its pattern. Slots are numbered as on a stack. Thus
// "T(Not e) := let Bool = T(e); Bool" can be
//
//	(rule T Not 1 (match type 0 (apply T 0) (case (Bool) (Bool)) (want (Bool))))
type reader struct {
	*rules
	text     string // what is left
	cons     map[string]*term.Con
	builtins []Builtin

	effects   []*effect
	functions map[int]*procedure
	defined   int // the number of the next function

	// scope is the number of slots that are bound here, and slots the most so far in the procedure.
	scope, slots int
}

// readRules returns the rules in a text that slift wrote, and panics on any other.
func readRules(text string, cons []*term.Con, builtins []Builtin) *rules {
	r := &reader{
		rules:     &rules{interps: map[string]*interpretation{}},
		text:      text,
		cons:      map[string]*term.Con{"nil": term.NilCon, "cons": term.ConsCon, "none": term.NoneCon, "some": term.SomeCon},
		builtins:  builtins,
		functions: map[int]*procedure{},
	}
	for _, c := range cons {
		r.cons[c.Name] = c
	}
	for r.takes("(") {
		r.declaration()
		r.takes(")")
	}
	return r.rules
}

func (r *reader) declaration() {
	switch r.word() {
	case "effect":
		key := r.quoted()
		lasting := r.word() == "true"
		declarations := lift.Scope(lift.EffectNamed(key+" declarations", false))
		r.effects = append(r.effects, &effect{lift.EffectNamed(key, lasting), declarations})
	case "function":
		r.procedure(r.function(r.defined))
		r.defined++
	case "rule":
		h := r.interp(r.word())
		con := r.cons[r.word()]
		rule := &procedure{}
		r.procedure(rule)
		h.rules[con] = rule
		h.sort = con.Sort
		h.extras = rule.params - len(con.Operands)
	}
}

func (r *reader) procedure(p *procedure) {
	p.params = r.number()
	r.scope = p.params
	r.slots = p.params
	p.body = r.expr()
	p.slots = r.slots
}

func (r *reader) function(number int) *procedure {
	if r.functions[number] == nil {
		r.functions[number] = &procedure{}
	}
	return r.functions[number]
}

func (r *reader) interp(name string) *interpretation {
	if r.interps[name] == nil {
		r.interps[name] = &interpretation{name: name, rules: map[*term.Con]*procedure{}}
	}
	return r.interps[name]
}

func (r *reader) expr() *expr {
	e := &expr{op: opConstant, scope: r.scope}
	switch {
	case r.takes("("):
		r.compound(e)
		r.scope = e.scope
	case r.sees(`"`):
		e.constant = term.Text(r.quoted())
	case r.takes("#"):
		e.constant = term.Int(must(strconv.ParseInt(r.word(), 10, 64)))
	case r.takes("~"):
		e.constant = term.Float(math.Float64frombits(must(strconv.ParseUint(r.word(), 10, 64))))
	case r.takes("_"):
		e.constant = notation.Wildcard
	case r.sees("true") || r.sees("false"):
		e.constant = term.Bool(r.word() == "true")
	default:
		e.op = opVariable
		e.slot = r.number()
	}
	return e
}

// compound reads what follows an opening parenthesis.
func (r *reader) compound(e *expr) {
	head := r.word()
	e.op = operation(head)
	if head == "do" {
		e.op = operation(r.word())
		e.effect = r.effects[r.number()]
	}
	switch e.op {
	case opLet, opCatch:
		e.slot = r.number()
		e.args = []*expr{r.expr()}
		r.bind(e.slot)
	case opMatch:
		r.match(e)
	case opCall:
		e.callee = r.function(r.number())
	case opApply:
		e.interp = r.interp(r.word())
	case opBuiltin:
		e.builtin = r.builtins[r.number()]
		e.needs = r.quoted()
	}
	for !r.takes(")") {
		e.args = append(e.args, r.expr())
	}
	e.con = r.cons[head]
	if head == "tuple" {
		e.con = term.TupleCon(len(e.args))
	}
	if e.con != nil {
		e.op = opBuild
	}
}

func (r *reader) match(e *expr) {
	m := &match{kind: matchKind(r.word())}
	m.blamed = r.number()
	for !r.sees("(case ") {
		e.args = append(e.args, r.expr())
	}
	for r.takes("(case ") {
		m.branches = append(m.branches, r.branch(len(e.args)))
		r.scope = e.scope
	}
	for r.takes("(want ") {
		w := wanted{term: r.expr()}
		if !r.sees(")") {
			w.pattern = r.pattern()
		}
		r.takes(")")
		m.wanted = append(m.wanted, w)
	}
	if m.kind == ofCallee {
		r.functionTypes = append(r.functionTypes, m.branches[0].patterns[0].con)
	}
	e.match = m
}

func (r *reader) branch(subjects int) *branch {
	b := &branch{}
	for range subjects {
		b.patterns = append(b.patterns, r.pattern())
	}
	if r.takes("(if ") {
		b.guard = r.expr()
		r.takes(")")
	}
	b.body = r.expr()
	r.takes(")")
	return b
}

func (r *reader) pattern() *expr {
	p := r.expr()
	p.variables(r.bind)
	return p
}

func (r *reader) bind(slot int) {
	r.scope = max(r.scope, slot+1)
	r.slots = max(r.slots, r.scope)
}

// sees reports whether the text goes on with a prefix, after any blanks.
func (r *reader) sees(prefix string) bool {
	r.text = strings.TrimLeft(r.text, " \n")
	return strings.HasPrefix(r.text, prefix)
}

// takes is sees, and passes the prefix.
func (r *reader) takes(prefix string) bool {
	seen := r.sees(prefix)
	if seen {
		r.text = r.text[len(prefix):]
	}
	return seen
}

func (r *reader) word() string {
	r.sees("")
	end := strings.IndexAny(r.text, " ()")
	word := r.text[:end]
	r.text = r.text[end:]
	return word
}

func (r *reader) number() int { return must(strconv.Atoi(r.word())) }

func (r *reader) quoted() string {
	r.sees("")
	quoted := must(strconv.QuotedPrefix(r.text))
	r.takes(quoted)
	return must(strconv.Unquote(quoted))
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}
