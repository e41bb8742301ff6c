package random

// A strategy is how a name gets its value.
type strategy int

const (
	bySubstitution strategy = iota
	byReader                // an environment in a Reader
	byOperand               // an environment as an extra operand of E
)

// A design holds the choices that all rules of a host must agree on.
type design struct {
	strategy strategy
	byName   bool // a function takes its argument unevaluated
	binds    bool // binders and variables are declared
	globals  bool // a name that nothing binds is a number
	listEnv  bool // an environment is a list of pairs, not a map

	typed       bool
	readerCtx   bool // the types of names are in a Reader, not in a Scope
	subtyping   bool
	polymorphic bool

	statements, patterns, declarations bool

	// The effects of T.
	uses, notes, level, labels, faults bool
	// The effects of E. Every host has output.
	ticks, log, depth, store, exceptions, choice, control bool
}

func newDesign(d dice) design {
	s := design{
		strategy: pick(d, bySubstitution, bySubstitution, bySubstitution, bySubstitution, byReader, byOperand),
		byName:   d.chance(20), listEnv: d.chance(50),
		typed:      d.chance(85),
		statements: d.chance(30), patterns: d.chance(25), declarations: d.chance(25),
		ticks: d.chance(70), log: d.chance(20), depth: d.chance(30), store: d.chance(40),
		exceptions: d.chance(35), choice: d.chance(30), control: d.chance(5),
	}
	s.binds = s.strategy == bySubstitution || d.chance(50)
	s.globals = s.strategy == bySubstitution && d.chance(25)
	if !s.typed {
		return s
	}
	s.readerCtx = d.chance(25)
	s.subtyping = d.chance(25)
	s.polymorphic = s.strategy == bySubstitution && d.chance(30)
	if d.chance(50) {
		s.uses = d.chance(50)
		s.notes = d.chance(30)
		s.level = d.chance(40)
		s.labels = d.chance(30)
		s.faults = d.chance(40)
	}
	return s
}

// seldomIfCounting lowers a percentage if type rules write to an effect. Endless sugar and
// typeof then need not agree with their translation, so that less could be compared.
func (s design) seldomIfCounting(percent int) int {
	if s.uses || s.notes {
		return percent / 10
	}
	return percent
}

// valueSort is the sort that E gives.
func (s design) valueSort() string {
	if s.strategy == bySubstitution {
		return "Exp"
	}
	return "Val"
}

// value returns the constructor of the values that a construct, such as Pair, makes.
func (s design) value(construct string) string {
	if s.strategy == bySubstitution {
		return construct
	}
	return "V" + construct
}

func (s design) envSort() string {
	if s.listEnv {
		return "[(Id, Val)]"
	}
	return "Map Id Val"
}

// env writes the current environment.
func (s design) env() string {
	if s.strategy == byOperand {
		return "r"
	}
	return "env.ask"
}

// call writes the application of an interpretation that evaluates, or the head of its rule.
func (s design) call(interp, subject string) string {
	if s.strategy == byOperand {
		return interp + "(" + subject + ", r)"
	}
	return interp + "(" + subject + ")"
}

func (s design) eval(subject string) string { return s.call("E", subject) }

// callIn is call in another environment.
func (s design) callIn(interp, subject, env string) string {
	if s.strategy == byOperand {
		return interp + "(" + subject + ", " + env + ")"
	}
	return "env.local " + env + " (" + interp + "(" + subject + "))"
}

// A binding gives a value to a name, or a list of values to a list of names.
type binding struct {
	name, value string
	many        bool
}

// callWith is call with bindings, of which the later shadow the earlier.
func (s design) callWith(interp, subject string, bindings ...binding) string {
	if len(bindings) == 0 {
		return s.call(interp, subject)
	}
	if s.strategy != bySubstitution {
		return s.callIn(interp, subject, s.extended(s.env(), bindings...))
	}
	for i := range bindings {
		b := bindings[len(bindings)-1-i]
		subject += "[" + b.value + "/" + b.name + "]"
	}
	return s.call(interp, subject)
}

func (s design) evalWith(subject string, bindings ...binding) string {
	return s.callWith("E", subject, bindings...)
}

// extended writes an environment with more bindings.
func (s design) extended(env string, bindings ...binding) string {
	for _, b := range bindings {
		switch {
		case b.many:
			env = apply("extendAll", b.name, b.value, env)
		case s.listEnv:
			env = "((" + b.name + ", " + b.value + ") :: " + env + ")"
		default:
			env = apply("insert", b.name, b.value, env)
		}
	}
	return env
}

// delayed writes what a name is bound to if it stands for a term that is not evaluated yet.
func (s design) delayed(subject string) string {
	if s.strategy == bySubstitution {
		return subject
	}
	return apply("Delay", subject, s.env())
}

// passEnv writes the last argument of a function that evaluates, and envParam its sort.
func (s design) passEnv() string {
	if s.strategy == byOperand {
		return " r"
	}
	return ""
}

func (s design) envParam() string {
	if s.strategy == byOperand {
		return ", " + s.envSort()
	}
	return ""
}
