package verify

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A subject is a closed expression that runs to a value.
type subject struct {
	*node
	typ term.Value
	// doubtful says that its value was not shown to have that very type.
	doubtful bool
	stateful bool // its value has a cell
	cost     int
	taken    int
}

// subjects holds a small subject for each type and outermost construct.
type subjects struct {
	all   []*subject
	byKey map[subjectKey]*subject
	// urgent ones come first: their values seem not to have their types, or their types invite capture.
	urgent []*subject
}

type subjectKey struct {
	kind     kind
	shape    *shape
	doubtful bool
}

func (s *subject) key() subjectKey { return subjectKey{s.kind, s.shape, s.doubtful} }

// weight favours a subject that is small and little used, and that has much to go wrong.
func (s *subject) weight() float64 {
	weight := 1 / float64((s.cost+2)*(s.cost+2)*(2+s.taken))
	if s.doubtful {
		weight *= 6
	}
	if s.stateful {
		weight *= 3
	}
	// A type with a variable in it can be used at several types.
	if slices.ContainsFunc(subterms(s.typ), nominal) {
		weight *= 3
	}
	if !s.typ.Compound() {
		weight /= 8
	}
	return weight
}

const maxSubjects = 500

func (ss *subjects) add(d dice, s *subject) {
	if ss.byKey == nil {
		ss.byKey = map[subjectKey]*subject{}
	}
	old := ss.byKey[s.key()]
	switch {
	case old != nil:
		if s.cost <= old.cost || s.cost <= old.cost+4 && d.chance(10) {
			old.node = s.node
			old.cost = s.cost
		}
	case len(ss.all) < maxSubjects:
		ss.all = append(ss.all, s)
		ss.byKey[s.key()] = s
	default:
		i := d.IntN(maxSubjects)
		if ss.all[i].weight() < s.weight() {
			delete(ss.byKey, ss.all[i].key())
			ss.all[i] = s
			ss.byKey[s.key()] = s
		}
	}
}

func (ss *subjects) take(d dice) *subject {
	if len(ss.urgent) > 0 {
		s := ss.urgent[0]
		ss.urgent = ss.urgent[1:]
		return s
	}
	s := ss.all[d.weighted(len(ss.all), func(i int) float64 { return ss.all[i].weight() })]
	s.taken++
	return s
}

// How many chains of uses a subject gets in one exercise.
const (
	plainRounds    = 2
	doubtfulRounds = 4
	extraRounds    = 3 // after each use that changed the value
	maxRounds      = 12
)

// exercise names a subject, and uses the name in several ways. If the value has state,
// one use may break what another relies on, so a use that changed it stays before the next:
//
//	let x = ref nil in let y = (x := 1 :: nil) in if head !x then 1 else 2
func (p *prober) exercise(s *subject) {
	name := pick(p.dice, p.names)
	use := p.reference(p.frame.slot, []string{name})
	root, body := p.bind(p.anyLet(), name, s.typ, s.node, use)
	if root == nil {
		root = s.node
	}
	at := p.frame.at + body
	t := p.test(p.frame.around(root))
	rounds := plainRounds
	if s.doubtful {
		rounds = doubtfulRounds
	}
	other := p.names[(slices.Index(p.names, name)+1)%len(p.names)]
	for round := 0; round < min(rounds, maxRounds) && t.ended(); round++ {
		used := p.chain(t, at)
		if body == 0 || !s.doubtful || used == t {
			continue
		}
		sequence, rest := p.bind(p.anyLet(), other, used.typeAt(at), used.places[at].node, use)
		if sequence == nil {
			continue
		}
		after := p.test(t.root().replace(at, sequence))
		changed := after.ended() && kindOf(after.run.value) != kindOf(t.run.value)
		if changed {
			rounds += extraRounds
		}
		// State that is not in cells does not show in the value.
		if changed || after.ended() && p.chance(25) {
			t = after
			at += rest
		}
	}
}

// urgentExercises is how often an urgent subject is exercised at once.
const urgentExercises = 3

// misfit reports whether the value of a probe seems not to have the probe's type, in a
// way that is new. This is only a hint, and far less careful than the oracle.
func (p *prober) misfit(t *probe) bool {
	r := t.run
	if r.valueType.IsZero() || !r.doubtful() {
		return false
	}
	pair := [2]kind{kindOf(r.valueType), kindOf(r.typ)}
	if p.doubts[pair] {
		return false
	}
	p.doubts[pair] = true
	value := p.written(r.value, p.frame.slot, maxSubjectCost)
	asked, _ := p.bind(p.anyAnnotatedLet(), p.names[0], r.typ, value, value)
	if asked == nil {
		return lessGeneral(r.valueType, r.typ)
	}
	return !p.test(p.frame.around(asked)).accepted
}

// lessGeneral reports whether a has a definite type in some place where b may have a variable.
func lessGeneral(a, b term.Value) bool {
	if !a.Is(b.Con()) {
		return nominal(b) && !nominal(a)
	}
	for i, part := range a.Args() {
		if lessGeneral(part, b.Arg(i)) {
			return true
		}
	}
	return false
}
